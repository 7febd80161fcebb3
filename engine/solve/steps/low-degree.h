/* The sparsest shifts of a polynomial that is known densely, by exhaustive search.
 *
 * A shift removes the term in x^k exactly when it is a root of the k-th derivative, so the rational
 * roots of f′ … f^(n − 1) are all the shifts that remove anything. */
#pragma once

#include "engine/trace/event.h"

/* The highest degree at which irrational shifts are looked for. */
#define LAC_MAX_IRRATIONAL_DEGREE 64

/* Appends 0 and every such root to `candidates`, as LacRationalCandidate: the sparsest first, and
 * among those the one with the smallest form, or the smallest shift where the forms are too
 * long to compare. Incomplete when cancelled. */
void lac_find_rational_shifts (GArray *candidates, const fmpq_poly_t f, GCancellable *cancellable);

/* The fewest terms that an irrational shift leaves, with its minimal polynomial, if they are fewer
 * than `terms`. Otherwise returns 0 and leaves the polynomial alone. */
slong lac_find_irrational_shift (fmpz_poly_t minimal, const fmpq_poly_t f, slong terms,
                                 GCancellable *cancellable);

/* f, written in powers of x − shift. */
LacForm *lac_form_new_from_dense (const fmpq_poly_t f, const fmpq_t shift);
