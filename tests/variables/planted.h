/* Forms in several variables drawn from a seed, and runs on them. */
#pragma once

#include "tests/support/solving.h"

typedef struct
{
  slong n_variables;
  slong terms;            /* at most: equal exponents merge */
  slong degree;           /* in each variable; or 0, and then */
  slong exponent_bits;    /* the exponents lie below this power of two */
  slong shift_bits;       /* of numerator and denominator together, or 0 for the shift 0 */
  slong coefficient_bits; /* likewise */
} Planting;

LacForm *planted_form_new (GRand *rand, const Planting *planting);

/* x1, x2, …, as many as the form has variables. */
GStrv planted_dup_names (slong n_variables);

/* The form as it is written, and multiplied out by FLINT. `terms`, which may be NULL, receives the
 * number of non-constant terms of that. */
char *planted_dup_text (const LacForm *form);
char *planted_dup_expanded (const LacForm *form, slong *terms);

/* The non-constant terms of the form's polynomial about another centre, by FLINT. */
slong planted_count_terms_about (const LacForm *form, const slong *centre);

/* A box for text in x1, x2, …, which need not all occur. */
LacBox *planted_box_new (const char *text, slong n_variables);

/* A run on such a box, which must succeed. */
LacSummary *planted_solve (const char *text, slong n_variables, guint32 seed);

/* Fails unless the two forms have the same values. */
void planted_assert_equal (const LacForm *a, const LacForm *b);
