/* Solving from text, and comparing what comes out with what is known. */
#pragma once

#include "engine/solve/solve.h"
#include "engine/trace/summary.h"

#define PAPER_EXAMPLE "(x - 3)^15 - 2*(x - 3)^5"

/* How many random cases to run: `quick`, times LACUNA_TEST_MULTIPLIER if that is set. */
int solving_count_cases (int quick);

/* The text must parse. */
LacBox *solving_box_new (const char *text);

/* The automatic method if `primes` is NULL, else the paper's. `bounds` may be NULL. */
void solving_settings_init (LacSettings *settings, const char *primes, const char *bounds);
LacSummary *solving_run_box (LacBox *box, const LacSettings *settings);
LacSummary *solving_run (const char *text, const char *primes, const char *bounds);

/* Fails unless the run's result, written as text, is `expected`. */
void solving_assert_answer (const LacSummary *summary, const char *expected);

/* Fails unless the result has the form's shift and exponents, and is the same polynomial. */
void solving_assert_form (const LacSummary *summary, const LacForm *expected);

/* Fails unless the run ended with this error, and its message holds `words`. */
void solving_assert_failure (const LacSummary *summary, GQuark domain, int code, const char *words);

/* The first row for p in the phase, which must exist. */
const LacPrimeRow *solving_find_row (const LacSummary *summary, LacPhase phase, ulong p);

guint solving_count_restarts (const LacSummary *summary, LacRestart reason);
