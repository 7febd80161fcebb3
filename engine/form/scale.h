/* The bases s·(x − α) in which a form may be written. (2x − 1)^n is short, but as a multiple of
 * (x − 1/2)^n it has a coefficient of n bits. */
#pragma once

#include "engine/form/form.h"

#define LAC_MAX_SCALES 3
/* Where those fail, u/v and b·u/v are tried for u and v up to this. */
#define LAC_MAX_SMALL_SCALE 100

/* For α = a/b the usual scales 1, b and −b/a, without those that repeat an earlier one up to sign.
 */
typedef struct
{
  fmpq values[LAC_MAX_SCALES];
  int length;
} LacScales;

void lac_scales_init (LacScales *scales, const fmpq_t shift);
void lac_scales_clear (LacScales *scales);
/* Up to sign. */
gboolean lac_scales_contain (const LacScales *scales, const fmpq_t scale);

/* These three take a form with one part in one variable. */

/* The form at another scale, or NULL if a coefficient would then have a size above `max_size`, or
 * all of them more than 64 MiB. */
LacForm *lac_form_dup_at_scale (const LacForm *form, const fmpq_t scale, slong max_size);

/* Rewrites the form at the scale that makes its coefficients shortest, the earliest on a tie. */
void lac_form_shorten (LacForm *form);

/* Rewrites the form as it is reported: at the shortest usual scale, or with `plain` at the scale 1.
 * A scale at which no coefficient has a size above `max_size` goes before any other, and an unusual
 * one stays only if every usual one passes the limits. */
void lac_form_choose_scale (LacForm *form, slong max_size, gboolean plain);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacScales, lac_scales_clear)
