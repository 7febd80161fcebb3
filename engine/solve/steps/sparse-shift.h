/* Sparse shifts of one image, found without trying every γ.
 *
 * The coefficient of x^k in h(x + γ) is the k-th derivative of h at γ, over k!. A shift that leaves
 * few terms is therefore a root of many derivatives. */
#pragma once

#include "engine/trace/event.h"

/* Both return LacCandidate, sparsest first, with exact counts; some may leave more terms than
 * `max_terms`. The image's degree must be at least 2·max_terms. */

/* Holds every γ that leaves at most `max_terms` terms. */
GArray *lac_find_sparse_shifts (const nmod_poly_t image, slong max_terms,
                                GCancellable *cancellable);

/* Stops at the first such γ, and on rare occasions misses it. Its time hardly depends on
 * `max_terms`. */
GArray *lac_guess_sparse_shift (const nmod_poly_t image, slong max_terms, GRand *rand,
                                guint threads);

/* The number of candidates that leave at most `max_terms` terms. */
guint lac_count_sparse_shifts (const GArray *candidates, slong max_terms);
