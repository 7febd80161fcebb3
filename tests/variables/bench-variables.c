/* usage: bench-variables [WORD]
 *
 * Measures each row in several variables, or those whose name holds the word. */
#include "tests/bench/measure.h"
#include "tests/variables/planted.h"

#define REPEATS 3
#define EXPANDED_TERMS 5000

typedef struct
{
  const char *name;
  Planting planting;
  gboolean expanded;
  const char *text; /* in place of a planted form */
  slong terms;      /* that the text comes to, or 0 if it is refused */
} Row;

static const Row rows[] = {
  { "1,000 terms, 6 of degree 30, shift 0", { 6, 1000, 30, 0, 0, 20 } },
  { "1,000 terms, 6 of degree 30, hidden shifts", { 6, 1000, 30, 0, 16, 20 } },
  { "1,000 terms, 6 with 64-bit exponents", { 6, 1000, 0, 64, 16, 20 } },
  { "(1 + x1 + ... + x5)^17", { 5 }, .text = "(1 + x1 + x2 + x3 + x4 + x5)^17", .terms = 5985 },
  { "10 terms in 4, expanded to 5,000", { 4, 10, 10, 0, 8, 20 }, TRUE },
  { "no sparse form, huge degree", { 2 }, .text = "(x1 + x2 + 1)^(10^18)" },
  { "no sparse form, low degree", { 4 }, .text = "(x1*x2 + x2*x3^2 + x3*x4 + x4^2 + x1 + 3)^30" },
};

/* An expanded row takes the first form whose expansion is within a tenth above its size. */
static char *
plant (LacForm **form, const Row *row, GRand *rand)
{
  for (;;)
    {
      g_autofree char *text = NULL;
      slong terms = 0;

      *form = planted_form_new (rand, &row->planting);
      text = row->expanded ? planted_dup_expanded (*form, &terms) : planted_dup_text (*form);
      if (!row->expanded || (terms >= EXPANDED_TERMS && terms <= EXPANDED_TERMS * 11 / 10))
        return g_steal_pointer (&text);
      lac_form_free (*form);
    }
}

static void
measure_row (gconstpointer data)
{
  const Row *row = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  double seconds[REPEATS], probes[REPEATS], terms[REPEATS];

  for (int i = 0; i < REPEATS; i++)
    {
      g_autoptr (LacForm) form = NULL;
      g_autofree char *text = row->text != NULL ? g_strdup (row->text) : plant (&form, row, rand);
      double started = measure_now ();
      g_autoptr (LacBox) box = planted_box_new (text, row->planting.n_variables);
      g_autoptr (LacSummary) summary = NULL;
      g_auto (LacSettings) settings;
      slong expected = form != NULL ? form->parts->length : row->terms;

      lac_settings_init (&settings);
      settings.seed = i;
      if (row->terms > 0)
        settings.max_terms = 30000;
      summary = solving_run_box (box, &settings);
      seconds[i] = measure_now () - started;
      probes[i] = (double) lac_trace_get_probes (summary->trace);
      terms[i] = (double) expected;
      if (expected == 0)
        {
          g_assert_error (summary->error, LAC_SOLVE_ERROR, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT);
          continue;
        }
      g_assert_no_error (summary->error);
      g_assert_cmpint (summary->result->form->parts->length, <=, expected);
      if (form != NULL)
        planted_assert_equal (summary->result->form, form);
    }
  g_print ("%-44s %9.1f %9.0f", row->name, 1000 * measure_median (seconds, REPEATS),
           measure_median (probes, REPEATS));
  if (terms[0] > 0)
    g_print (" %9.1f", measure_median (probes, REPEATS) / measure_median (terms, REPEATS));
  g_print ("\n");
}

int
main (int argc, char **argv)
{
  g_print ("FLINT %s, %u threads. Times are medians in ms, parsing included; every answer is "
           "checked.\n\n%-44s %9s %9s %9s\n",
           flint_version, g_get_num_processors (), "", "solve", "probes", "a term");
  for (const Row *row = rows; row < rows + G_N_ELEMENTS (rows); row++)
    if (argc < 2 || strstr (row->name, argv[1]) != NULL)
      measure_apart (measure_row, row);
  return 0;
}
