/* Words about one prime, for its tooltip and its table row. */
#pragma once

#include "engine/plot/plot.h"

/* The tooltip of a mark that stands for a prime. */
char *lac_describe_prime (const LacPlot *plot, const LacMark *mark);

/* Math markup for how the prime was built, k·q + 1 or L·M + 1; NULL if it was not. */
char *lac_spell_origin (const LacPrimeRow *row);

/* A sentence of prose on why the prime got its verdict. */
char *lac_row_dup_reason (const LacPrimeRow *row);

/* Prose on why a prime that was drawn before was drawn again; NULL the first time. */
char *lac_row_dup_return (const LacPrimeRow *row);

/* Prose for the phase of a row, and its variable if it concerns one of several. */
char *lac_row_dup_phase (const LacPrimeRow *row, LacNames variables);
