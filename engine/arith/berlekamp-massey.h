/* The shortest linear recurrence of a growing sequence over Z_p: Berlekamp and Massey's algorithm,
 * in quasi-linear time. Every number here is plain. */
#pragma once

#include "engine/arith/multiply.h"

typedef struct
{
  LacField field;
  GArray *values;         /* ulong: the sequence so far */
  slong length;           /* L, of the recurrence */
  nmod_poly_t connection; /* C, with Σ C_i·values[n − i] = 0 for every n ≥ L */
  nmod_poly_t correction; /* C before L last grew, times z for each value since */
  ulong inverse;          /* of the discrepancy that made it grow, in Montgomery form */
} LacRecurrence;

void lac_recurrence_init (LacRecurrence *recurrence, LacField field);
void lac_recurrence_clear (LacRecurrence *recurrence);
void lac_recurrence_add (LacRecurrence *recurrence, const ulong *values, slong count);

/* The monic polynomial of degree L whose roots are the ratios of the sequence's geometric parts. */
void lac_recurrence_get_characteristic (nmod_poly_t f, const LacRecurrence *recurrence);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacRecurrence, lac_recurrence_clear)
