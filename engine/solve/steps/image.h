/* The image f^(p) of the box modulo a small prime. */
#pragma once

#include "engine/solve/steps/run.h"

/* Computes f^(p)(x + offset): the polynomial of degree < p that agrees with the box on all of Z_p.
 * The prime is the image's modulus, and must be the one last drawn. Costs p probes, and fails as
 * lac_run_probe () does. In the shift phase it emits the IMAGE event. */
gboolean lac_image_compute (nmod_poly_t image, LacRun *run, ulong offset);

/* The paper's τ: the number of non-zero, non-constant terms. */
slong lac_image_count_terms (const nmod_poly_t image);

/* Those terms, as LacTermImage by ascending exponent. */
GArray *lac_image_dup_terms (const nmod_poly_t image);

/* τ of image(x + γ). */
slong lac_image_count_terms_at (const nmod_poly_t image, ulong gamma);
