/* What the automatic method is measured against. */
#pragma once

#include "engine/form/form.h"

/* Textbook Ben-Or–Tiwari on FLINT's fmpz_mod, with one prime σ·2^bits + 1 just above the degree.
 * It is given the shift, t and `bits`; its prime and its 2t probes are free; and it recovers the
 * coefficients only modulo its prime. Returns the seconds spent, having checked its answer. */
double baseline_interpolate (const LacForm *form, slong bits);

/* Expands the form, whose degree must be modest. */
void baseline_expand (fmpq_poly_t f, const LacForm *form);

/* The seconds that fmpq_poly_compose () takes to shift f, given the shift. Checks its answer. */
double baseline_compose (const fmpq_poly_t f, const LacForm *form);
