/* Finished runs for the tests of charts, tables and views. */
#pragma once

#include "engine/plot/plot.h"
#include "engine/text/markup.h"
#include "tests/support/solving.h"

LacSummary *run_paper_example (void);

/* The same run as it stood just after its first event of this kind. */
LacSummary *rewind_to (const LacSummary *summary, LacEventKind kind);

/* (x − 1)^(e_1) + … with `terms` terms, whose exponents are spread over 60 bits. */
char *spell_long_sum (guint terms);

/* A stopped run that drew this many primes for the shift, every third of too low a degree. */
LacSummary *run_many_primes (guint primes);

/* The series with this label; fails if there is none. */
const LacSeries *find_series (const LacPlot *plot, const char *label);

/* Compares prose as a screen reader would get it. Takes `prose`. */
#define assert_reads(prose, expected)                                                              \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *taken = (prose);                                                              \
    g_autofree char *plain = lac_prose_to_plain (taken);                                           \
    g_assert_cmpstr (g_strchug (plain), ==, (expected));                                           \
  }                                                                                                \
  G_STMT_END
