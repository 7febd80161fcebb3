/* The answer: constant + Σ coefficients[i]·(scale·(x − shift))^exponents[i]. */
#pragma once

#include "engine/internal.h"

typedef struct
{
  fmpq_t shift;
  fmpq_t scale;
  fmpq_t constant;
  slong length;       /* t, the number of non-constant terms */
  fmpz *exponents;    /* positive and ascending */
  fmpq *coefficients; /* not zero */
} LacForm;

/* Scale 1, and every other number 0. */
LacForm *lac_form_new (slong length);
LacForm *lac_form_copy (const LacForm *form);
void lac_form_free (LacForm *form);

/* Whether the two are written alike, number for number. */
gboolean lac_form_equal (const LacForm *a, const LacForm *b);

/* A form with `length` terms whose shift and coefficients have the given sizes (at least 3) and
 * whose exponents lie below 2^exponent_bits, which must exceed 2·length + 1. Its degree is above
 * 2·length, so it is the sparsest form of its polynomial. */
LacForm *lac_form_new_random (GRand *rand, slong length, slong shift_size, slong coefficient_size,
                              slong exponent_bits);

/* The paper's size of a/b: the bits of |a|, the bits of b, and one for the sign. */
slong lac_size (const fmpq_t q);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacForm, lac_form_free)
