/* Rewrites the terms of low degree of a form, which is where a shorter form can differ from it. */
#pragma once

#include "engine/solve/steps/run.h"

/* The shortest form that is found for the same polynomial with no more shifts than the run allows;
 * or NULL if that is the form itself, or if there is none. Emits REST for a new one. A new shift is
 * taken only for fewer terms and no more bits, except that beside several shifts the rest may have
 * one of its own.
 *
 * The result has no more terms than any form with one shift. If `sparsest` tells that the given
 * form is the best of those, the search for them is not repeated. */
LacForm *lac_shorten_rest (LacRun *run, const LacForm *form, gboolean sparsest);
