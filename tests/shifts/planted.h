/* Forms with several shifts that are known by construction, and runs that look for them. */
#pragma once

#include "tests/support/solving.h"

/* The terms are dealt out to the shifts in turn. The sizes are as for lac_form_new_random (). */
LacForm *planted_form_new (GRand *rand, slong terms, slong shifts, slong shift_size,
                           slong coefficient_size, slong exponent_bits);

LacSummary *planted_solve (const char *text, slong max_shifts, guint32 seed);

/* Fails unless the run found the polynomial of this text, in at most so many terms. */
void planted_assert_found (const LacSummary *summary, const char *text, slong max_terms);
