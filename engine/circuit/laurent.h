/* Laurent series over Z_p that know their own precision, as floating-point numbers might. The
 * valuation has any size, so t^(10^18) is as cheap as t. Coefficients are plain residues. */
#pragma once

#include "engine/internal.h"

/* t^valuation·(unit + O(t^known)). The unit has a constant term unless `known` is 0. */
typedef struct
{
  gboolean zero; /* exactly, and the rest means nothing */
  fmpz_t valuation;
  slong known;
  nmod_poly_t unit;
} LacLaurent;

/* Each starts as zero. */
LacLaurent *lac_laurent_new_vector (gsize count, nmod_t mod);
void lac_laurent_free_vector (LacLaurent *vector, gsize count);

/* Whether it is certainly not zero. */
static inline gboolean
lac_laurent_is_divisor (const LacLaurent *a)
{
  return !a->zero && a->known > 0;
}

void lac_laurent_set (LacLaurent *out, const LacLaurent *a);
/* From the first `known` coefficients of a power series. */
void lac_laurent_set_coefficients (LacLaurent *out, const ulong *coefficients, slong known);

/* In each of these, `out` may be `a`. */
void lac_laurent_scale (LacLaurent *out, const LacLaurent *a, ulong factor);
void lac_laurent_add (LacLaurent *out, const LacLaurent *a, const LacLaurent *b);
void lac_laurent_mul (LacLaurent *out, const LacLaurent *a, const LacLaurent *b);
/* `b` must be a divisor. */
void lac_laurent_div (LacLaurent *out, const LacLaurent *a, const LacLaurent *b);
/* For a positive exponent. */
void lac_laurent_pow (LacLaurent *out, const LacLaurent *a, const fmpz_t exponent);

/* The determinant of a square matrix stored by rows, which is destroyed. */
void lac_laurent_det (LacLaurent *out, LacLaurent *matrix, slong order, GCancellable *cancellable);
