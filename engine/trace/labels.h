/* What people call the primes, phases, verdicts and bounds of a trace. */
#pragma once

#include "engine/trace/summary.h"

/* The prime of a row, as math markup. One too long for an axis goes by its number: p_4. */
char *lac_spell_prime (const LacSummary *summary, int row);
/* Every digit, after that name if it has one: p_4 = 3178…. */
char *lac_spell_named_prime (ulong p, int row);

/* Translated words, as plain text. */
const char *lac_phase_get_label (LacPhase phase);
const char *lac_verdict_get_label (LacVerdict verdict);
const char *lac_bound_get_label (LacBound bound); /* "Terms at most" */
/* Math markup: "B_T". */
const char *lac_bound_get_symbol (LacBound bound);
