/* The dense phase, for a polynomial whose degree is too low for small primes to find its shift. */
#pragma once

#include "engine/solve/steps/run.h"

/* Supposes that f has at most this degree, recovers it modulo word-size primes, and ends the run
 * with its sparsest form or an error. Returns FALSE, with the run going on, if the degree turns out
 * to be higher. With `guaranteed`, which needs all four bounds, it gathers as many bits as they
 * call for; otherwise it stops when the coefficients settle. */
gboolean lac_solve_dense (LacRun *run, slong degree, const LacBounds *bounds, gboolean guaranteed);

/* Whether a form with one part in one variable is reported as unique. The degree 2t would be
 * enough, but where the exhaustive search can go, programs that read the JSON expect `searched`. */
gboolean lac_form_needs_no_search (const LacForm *form);

/* Opens a dense phase, and tells by one large prime whether f has at most this degree. */
gboolean lac_dense_confirm_degree (LacRun *run, slong degree, const LacBounds *bounds);

/* Fails the run because f has this degree, which is past the exhaustive search, and no unique form
 * within the limit on the terms. */
void lac_dense_fail_on_degree (LacRun *run, slong degree);

/* The bits of modulus that recover every coefficient of a polynomial of this degree whose form
 * keeps to the bounds. */
double lac_dense_bits_needed (const LacBounds *bounds, slong degree);
