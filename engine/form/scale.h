/* The bases s·(x − α) in which a form may be written. (2x − 1)^n is short, but as a multiple of
 * (x − 1/2)^n it has a coefficient of n bits. */
#pragma once

#include "engine/form/form.h"

#define LAC_MAX_SCALES 3

/* For α = a/b the scales 1, b and −b/a, without those that repeat an earlier one up to sign. */
typedef struct
{
  fmpq values[LAC_MAX_SCALES];
  int length;
} LacScales;

void lac_scales_init (LacScales *scales, const fmpq_t shift);
void lac_scales_clear (LacScales *scales);

/* Rewrites the form at the scale that makes its coefficients shortest, the earliest on a tie. */
void lac_form_shorten (LacForm *form);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacScales, lac_scales_clear)
