/* The answer to every problem:
 *
 *   constant + Σ over parts Σ over terms  c · ∏ over variables (s_v·(x_v − α_v))^e_v
 *
 * Several shifts are several parts, and several variables are one part with a shift and a scale in
 * each. With one variable `shifts` and `scales` point to one number, and `exponents` has one for
 * each term. */
#pragma once

#include "engine/internal.h"

/* The terms about one centre. They ascend in the lexicographic order of their exponents. */
typedef struct
{
  fmpq *shifts; /* one for each variable */
  fmpq *scales; /* likewise, and not zero */
  slong length;
  fmpz *exponents;    /* one for each variable of each term, not all zero in any term */
  fmpq *coefficients; /* not zero */
} LacPart;

/* The parts ascend by their shifts. There is at least one, which is empty only in a constant. */
typedef struct
{
  slong n_variables;
  slong n_parts;
  LacPart *parts;
  fmpq_t constant;
} LacForm;

/* A term where it lies in its form. */
typedef struct
{
  slong part;
  const fmpz *exponents;
  const fmpq *coefficient;
} LacTerm;

/* The variables' names in their order, as plain text, with NULL after the last. */
typedef const char *const *LacNames;
#define LAC_NAMES(...) ((const char *const[]) { __VA_ARGS__, NULL })

/* One part in one variable, with scale 1 and every other number 0. */
LacForm *lac_form_new (slong length);
/* No part yet: add at least one. */
LacForm *lac_form_new_empty (slong n_variables);
/* With scales 1 and every other number 0. It moves the earlier parts in memory. */
LacPart *lac_form_add_part (LacForm *form, slong length);
LacForm *lac_form_copy (const LacForm *form);
void lac_form_free (LacForm *form);

/* Restores all that is promised above for a form whose parts have different centres, but whose
 * terms may be in any order, repeated, constant or zero. */
void lac_form_normalise (LacForm *form);

/* Whether the two are written alike, number for number. */
gboolean lac_form_equal (const LacForm *a, const LacForm *b);

/* Whether it has one part in one variable. */
static inline gboolean
lac_form_is_simple (const LacForm *form)
{
  return form->n_parts == 1 && form->n_variables == 1;
}

/* t, the number of non-constant terms. They are counted through one part after another. */
slong lac_form_count_terms (const LacForm *form);
LacTerm lac_form_get_term (const LacForm *form, slong index);

/* The highest exponent that is written on a variable. */
void lac_form_get_degree (fmpz_t degree, const LacForm *form, slong variable);

/* Whether any shift is not zero. */
gboolean lac_form_is_shifted (const LacForm *form);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacForm, lac_form_free)
