/* Boxes made from a box in several variables, by choosing where it is probed. Each holds a
 * reference to that box, and works modulo odd primes. */
#pragma once

#include "engine/box/box.h"

/* f as a polynomial in one variable. The others take the values of lac_get_fixed_value (), which
 * change with the prime: only the shift and the exponents are the same modulo every prime. */
LacBox *lac_slice_box_new (LacBox *box, slong variable, guint32 seed);
ulong lac_get_fixed_value (guint32 seed, slong variable, ulong p);

/* Kronecker's substitution about a centre: F(z) = f(…, α_v + z^D_v, …), for positive strides D_v.
 */
LacBox *lac_packed_box_new (LacBox *box, const fmpq *centre, const fmpz *strides);

/* f_d + f_(d − 1): the two highest homogeneous parts of f in the variables whose bits are set in
 * `variables`, where it has the total degree d ≥ 1. A probe of it is d + 1 probes of f. */
LacBox *lac_layers_box_new (LacBox *box, guint64 variables, slong degree);

/* For h of degree at most d < p, Σ top[k]·h(k) over 0 ≤ k ≤ d is its coefficient of s^d, and
 * Σ next[k]·h(k) that of s^(d − 1). */
void lac_get_layer_weights (ulong *top, ulong *next, slong degree, nmod_t mod);
