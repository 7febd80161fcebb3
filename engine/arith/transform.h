/* Discrete Fourier transforms of any length over Z_p, on plain residues. */
#pragma once

#include "engine/internal.h"

/* values[k] = f(root^k) for k < order, where `root` has exactly that order and f has at most
 * `order` coefficients. One polynomial product, by Bluestein's method. */
void lac_transform (ulong *values, const ulong *f, slong length, ulong root, slong order, ulong p);

/* values[θ] = f(θ) for all θ in Z_p, where f has at most p coefficients. */
void lac_values_on_field (ulong *values, const ulong *f, slong length, ulong p);

/* The inverse: sets f, whose modulus is p, to the polynomial of degree < p with these values. */
void lac_interpolate_on_field (nmod_poly_t f, const ulong *values);
