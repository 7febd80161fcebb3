/* usage: bench-shifts [WORD]
 *
 * Measures each row, or those whose name holds the word: the medians over as many random forms as
 * the row has repeats, with 32-bit shifts and 128-bit coefficients. A row about one shift also
 * gives the ratio to the time that the same problems take when only one shift is allowed. */
#include "engine/export/export.h"
#include "tests/bench/measure.h"
#include "tests/shifts/planted.h"

#define MAX_REPEATS 21

typedef struct
{
  const char *name;
  int repeats;
  slong terms, shifts, exponent_bits;
  const char *text; /* in place of a random form; to be refused if it has no terms */
} Row;

static const Row rows[] = {
  { "10 terms, 3 shifts, 64-bit exponents", 21, 10, 3, 64 },
  { "100 terms, 10 shifts, 64-bit exponents", 7, 100, 10, 64 },
  { "100 terms, 3 shifts, 64-bit exponents", 7, 100, 3, 64 },
  { "30 terms, 30 shifts, 64-bit exponents", 7, 30, 30, 64 },
  { "10 terms, 3 shifts, 1,024-bit exponents", 5, 10, 3, 1024 },
  { "10 terms about one shift", 21, 10, 1, 64 },
  { "1,000 terms about one shift", 7, 1000, 1, 64 },
  { "degree 12 about one shift", 21, 6, 1, .text = "(x^2 - 1)^6" },
  { "no such form", 3, .text = "(x^3 + 2*x + 5)^(10^18)" },
};

static double
solve (const Row *row, const char *text, slong max_shifts, double *probes)
{
  g_autoptr (LacSummary) summary = planted_solve (text, max_shifts, 1);

  if (row->terms > 0)
    planted_assert_found (summary, text, row->terms);
  else
    g_assert_error (summary->error, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT);
  *probes = (double) lac_trace_get_probes (summary->trace);
  return lac_trace_get_seconds (summary->trace);
}

static void
measure (const Row *row)
{
  double seconds[MAX_REPEATS], alone[MAX_REPEATS], probes[MAX_REPEATS], typical;

  for (int i = 0; i < row->repeats; i++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (i);
      g_autoptr (LacForm) form =
          row->text == NULL
              ? planted_form_new (rand, row->terms, row->shifts, 32, 128, row->exponent_bits)
              : NULL;
      g_autofree char *text =
          form != NULL ? lac_export_text (form, LAC_NAMES ("x")) : g_strdup (row->text);

      if (row->shifts == 1)
        alone[i] = solve (row, text, 1, probes + i);
      seconds[i] = solve (row, text, LAC_MAX_SHIFTS, probes + i);
    }
  typical = measure_median (seconds, row->repeats);
  g_print ("%-42s %10.2f ms %9.0f probes", row->name, 1000 * typical,
           measure_median (probes, row->repeats));
  if (row->shifts == 1)
    g_print (" %6.2f times", typical / measure_median (alone, row->repeats));
  g_print ("\n");
}

int
main (int argc, char **argv)
{
  for (gsize i = 0; i < G_N_ELEMENTS (rows); i++)
    if (argc < 2 || strstr (rows[i].name, argv[1]) != NULL)
      measure (rows + i);
  return 0;
}
