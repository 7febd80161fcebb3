/* Forms drawn from a seed, for mysteries, tests and the benchmark. */
#pragma once

#include "engine/form/form.h"

/* A form with `length` terms whose shift and coefficients have the given sizes (at least 3) and
 * whose exponents lie below 2^exponent_bits, which must exceed 2·length + 1. Its degree is above
 * 2·length, so it is the sparsest form of its polynomial. */
LacForm *lac_form_new_random (GRand *rand, slong length, slong shift_size, slong coefficient_size,
                              slong exponent_bits);

/* `n_parts` such forms about different shifts, added up. With more than one, every exponent is
 * raised by four times the number of all terms, so that the sum is the only shortest form. */
LacForm *lac_form_new_random_parts (GRand *rand, slong n_parts, slong length, slong shift_size,
                                    slong coefficient_size, slong exponent_bits);
