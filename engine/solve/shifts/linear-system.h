/* The coefficient phase: with the shifts and exponents known, the coefficients solve one linear
 * system modulo each 62-bit prime, and a spare probe tests the solution. */
#pragma once

#include "engine/solve/steps/run.h"

/* The sizes of all the coefficients of a form with several shifts, added up. */
#define LAC_MAX_PEELED_COEFFICIENT_BITS (1 << 21)

/* f as a sum of these powers, at a scale for each part, and of a polynomial of degree at most
 * `rest`, which is written about 0. The powers' exponents must exceed `rest`. NULL if f is no such
 * sum, or if the run has failed. */
LacForm *lac_find_coefficients (LacRun *run, const LacForm *powers, slong rest);
