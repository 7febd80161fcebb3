/* An interval of positive numbers that holds one root of a sum, and can be narrowed at will. */
#pragma once

#include "engine/analyse/power-sum.h"

typedef struct
{
  LacPowerSum *sum;
  arf_t low;
  arf_t high;
  int low_sign; /* the sum's, which changes once; 0 if the interval cannot be narrowed */
  slong gain;   /* the bits that the next secant step is expected to add */
} LacBracket;

LacBracket *lac_bracket_new (LacPowerSum *sum, const arf_t low, const arf_t high, int low_sign);
void lac_bracket_free (LacBracket *bracket);

/* A point strictly between two positive numbers: halfway in magnitude if they are far apart. */
void lac_choose_middle (arf_t middle, const arf_t low, const arf_t high);

/* At least halves the interval, and near the root doubles its digits. FALSE if it cannot. */
gboolean lac_bracket_narrow (LacBracket *bracket);

/* The interval as a ball. Returns a precision that suits its width. */
slong lac_bracket_get_ball (arb_t ball, const LacBracket *bracket);

/* The LacBracket around the roots z > 0, ascending. The first takes a decaying sum, and gives a
 * place that cannot be narrowed wherever `max_bits` do not decide. The second takes a squarefree
 * polynomial with f(0) ≠ 0. After a cancellation the results mean nothing. */
GPtrArray *lac_isolate_by_rolle (LacPowerSum *sum, slong max_bits, GCancellable *cancellable);
GPtrArray *lac_isolate_by_descartes (const fmpz_poly_t f, GCancellable *cancellable);
