/* usage: bench PATH/TO/lacuna-cli [WORD]
 *
 * Measures each row, or those whose name holds the word. docs/performance.md explains the columns.
 */
#include "engine/box/expression.h"
#include "engine/export/export.h"
#include "engine/form/random.h"
#include "engine/parse/parse.h"
#include "tests/bench/baseline.h"
#include "tests/bench/measure.h"
#include "tests/support/solving.h"

#include <glib/gstdio.h>
#include <sys/wait.h>

#define MAX_REPEATS 21

typedef enum
{
  ALONE,
  AGAINST_BEN_OR_TIWARI,
  EXPANDED, /* to degree 3000, against fmpq_poly_compose () */
  LONG_SUM, /* of `terms` short terms, for the parser */
  REFUSED,
  COUNTED, /* the text is not its own answer, which is to have `terms` terms */
} Kind;

typedef struct
{
  const char *name;
  Kind kind;
  int repeats;
  slong terms, exponent_bits, coefficient_size; /* of a random form, unless there is a text */
  const char *text;
  const char *bounds; /* for the paper's method, with certified primes */
} Row;

static const Row rows[] = {
  { "10 terms, 64-bit exponents", ALONE, 21, 10, 64, 128 },
  { "10 terms, 256-bit exponents", ALONE, 21, 10, 256, 128 },
  { "100 terms, 64-bit exponents", AGAINST_BEN_OR_TIWARI, 21, 100, 64, 128 },
  { "1,000 terms, 64-bit exponents", AGAINST_BEN_OR_TIWARI, 5, 1000, 64, 128 },
  { "100 terms, 256-bit exponents", AGAINST_BEN_OR_TIWARI, 11, 100, 256, 128 },
  { "1,000 terms, 256-bit exponents", AGAINST_BEN_OR_TIWARI, 3, 1000, 256, 128 },
  { "10,000 terms, 64-bit exponents", ALONE, 3, 10000, 64, 128 },
  { "100,000 terms, 64-bit exponents", ALONE, 1, 100000, 64, 128 },
  { "10 terms, 4,096-bit exponents", ALONE, 11, 10, 4096, 128 },
  { "10 terms, 40,960-bit exponents", ALONE, 5, 10, 40960, 128 },
  { "10 terms, 4,096-bit coefficients", ALONE, 11, 10, 64, 4096 },
  { "10 terms, 40,960-bit coefficients", ALONE, 5, 10, 64, 40960 },
  { "4 terms expanded to degree 3,000", EXPANDED, 3, 4, 11, 128 },
  { "3 MB of short terms", LONG_SUM, 3, 400000, .text = "800000*x^9" },
  { "30 MB of short terms", LONG_SUM, 1, 4000000, .text = "8000000*x^9" },
  { "5,000 consecutive powers", COUNTED, 1, 5000, .text = "sum(x^k, k, 5002, 10001)" },
  { "dense: Chebyshev's T_512 + x", COUNTED, 3, 257,
    .text = "g(u) = 2*u^2 - 1; g(g(g(g(g(g(g(g(g(x))))))))) + x" },
  { "dense: 150 double roots + x", COUNTED, 3, 151, .text = "prod(x - k, k, 1, 150)^2 + x" },
  { "dense: 1,000 roots", COUNTED, 1, 500, .text = "prod(x - k, k, 1, 1000)" },
  { "dense: form past the limit", REFUSED, 1, .text = "prod(k*x - 1, k, 1, 1000)" },
  { "a small scale", ALONE, 11, .text = "(6*x - 4)^1000000000000000000 + 5*(6*x - 4)^77" },
  { "no sparse shift", REFUSED, 3, .text = "(x^3 + 2*x + 5)^(10^18)" },
  { "coefficients past the limit", REFUSED, 1, .text = "3^(10^18)*(x - 1)^50 + (x - 1)^7" },
  { "paper: its example", ALONE, 11, .text = PAPER_EXAMPLE, .bounds = "4,2,4,4" },
  { "paper: 3 terms of degree 10^6", ALONE, 5, .bounds = "5,3,6,20",
    .text = "(x + 2/3)^999983 - 7/2*(x + 2/3)^777777 + 3*(x + 2/3)^1000 + 1/5" },
};

typedef struct
{
  const Row *row;
  const char *cli;
  char *input;  /* the file with the problem */
  char *answer; /* the file with the right answer as text */
  char *output;
} Work;

static LacForm *
make_form (const Row *row, guint32 seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  LacForm *form =
      lac_form_new_random (rand, row->terms, 32, row->coefficient_size, row->exponent_bits);

  if (row->kind == EXPANDED)
    fmpz_set_ui (form->parts->exponents + form->parts->length - 1, 3000);
  return form;
}

static slong
get_term_limit (const Row *row)
{
  return MAX (LAC_DEFAULT_MAX_TERMS, row->text == NULL ? row->terms : 0);
}

static char *
make_long_sum (slong terms)
{
  GString *text = g_string_new ("0");

  for (slong i = 0; i < terms; i++)
    g_string_append (text, i % 2 == 0 ? " + 3*x^9" : " - -x^9");
  return g_string_free (text, FALSE);
}

/* Times the parser, and the solver with its probes, and checks the answer. */
static void
solve_text (const Row *row, const char *text, const char *answer, double *parse, double *solve,
            double *probes)
{
  double started = measure_now ();
  g_autoptr (LacExpression) expression = lac_parse (text, NULL, NULL, NULL, NULL);
  g_autoptr (LacBox) box = NULL;
  g_autoptr (LacSummary) summary = NULL;
  g_auto (LacSettings) settings;

  *parse = measure_now () - started;
  solving_settings_init (&settings, row->bounds != NULL ? "certified" : NULL, row->bounds);
  settings.max_terms = get_term_limit (row);
  box = lac_expression_box_new (expression->circuit);
  summary = solving_run_box (box, &settings);
  *solve = lac_trace_get_seconds (summary->trace);
  *probes = (double) lac_trace_get_probes (summary->trace);
  if (row->kind == REFUSED)
    g_assert_true (summary->error != NULL && summary->error->domain == LAC_SOLVE_ERROR);
  else if (row->kind == COUNTED)
    g_assert_true (summary->result != NULL && summary->result->form->parts->length == row->terms);
  else
    solving_assert_answer (summary, answer);
}

/* Each repeat has another random form, and the baseline runs on it straight after. */
static void
measure_in_process (gconstpointer data)
{
  const Work *work = data;
  const Row *row = work->row;
  double parse[MAX_REPEATS], solve[MAX_REPEATS], probes[MAX_REPEATS], baseline[MAX_REPEATS] = { 0 };
  double megabytes = 0, seconds, against, typical;

  for (int i = 0; i < row->repeats; i++)
    {
      g_autoptr (LacForm) form = row->text == NULL ? make_form (row, i) : NULL;
      g_autofree char *answer =
          form != NULL ? lac_export_text (form, LAC_NAMES ("x")) : g_strdup (row->text);
      g_autofree char *sum = row->kind == LONG_SUM ? make_long_sum (row->terms) : NULL;
      char *expanded = NULL;
      const char *text = sum != NULL ? sum : answer;
      g_auto (fmpq_poly_t) f;

      fmpq_poly_init (f);
      if (row->kind == EXPANDED)
        {
          baseline_expand (f, form);
          text = expanded = fmpq_poly_get_str_pretty (f, "x");
        }
      solve_text (row, text, answer, parse + i, solve + i, probes + i);
      if (row->kind == EXPANDED)
        baseline[i] = baseline_compose (f, form);
      else if (row->kind == AGAINST_BEN_OR_TIWARI)
        baseline[i] = baseline_interpolate (form, row->exponent_bits);

      megabytes = (double) strlen (text) / 1e6;
      parse[i] = megabytes / parse[i];
      if (i == 0
          && !(g_file_set_contents (work->input, text, -1, NULL)
               && g_file_set_contents (work->answer, answer, -1, NULL)))
        g_error ("Could not write %s", work->input);
      flint_free (expanded);
    }

  seconds = measure_median (solve, row->repeats);
  against = measure_median (baseline, row->repeats);
  typical = measure_median (probes, row->repeats);
  g_print ("%-34s %9.1f %9.0f %9.0f", row->name, 1000 * seconds, typical, probes[row->repeats - 1]);
  if (against > 0)
    g_print (" %9.1f %6.1f", 1000 * against, against / seconds);
  else
    g_print (" %9s %6s", "-", "-");
  if (row->kind == EXPANDED || row->kind == LONG_SUM)
    g_print (" %4.0f MB at %3.0f MB/s", megabytes, measure_median (parse, row->repeats));
  else
    g_print (" %19s", "-");
}

static void
check_output (const Work *work, int status)
{
  g_autofree char *output = NULL;
  g_autofree char *answer = NULL;

  g_assert_cmpint (WEXITSTATUS (status), ==, work->row->kind == REFUSED);
  g_assert_true (g_file_get_contents (work->output, &output, NULL, NULL));
  g_assert_true (g_file_get_contents (work->answer, &answer, NULL, NULL));
  g_assert_true (work->row->kind == REFUSED || work->row->kind == COUNTED
                 || strstr (output, answer) != NULL);
}

static void
measure_command (gconstpointer data)
{
  const Work *work = data;
  const Row *row = work->row;
  g_autofree char *limit = g_strdup_printf ("--max-terms=%ld", get_term_limit (row));
  const char *argv[] = {
    work->cli,  limit,       "--file", work->input, row->bounds != NULL ? "--method=paper" : NULL,
    "--bounds", row->bounds, NULL
  };
  double seconds[MAX_REPEATS], megabytes = 0, whole, stop = 0;
  int status = 0;

  for (int i = 0; i < row->repeats; i++)
    {
      MeasuredProcess process = measure_process (argv, work->output, 0);

      seconds[i] = process.seconds;
      megabytes = MAX (megabytes, process.megabytes);
      status |= process.status;
    }
  check_output (work, status);
  whole = measure_median (seconds, row->repeats);
  for (int i = 1; i < 5; i++)
    {
      MeasuredProcess process = measure_process (argv, work->output, whole * i / 5);

      stop = MAX (stop, process.seconds);
    }
  g_print (" %9.1f %7.0f %7.1f\n", 1000 * whole, megabytes, 1000 * stop);
}

int
main (int argc, char **argv)
{
  g_autofree char *folder = NULL;
  Work work = { .cli = argv[1] };

  if (argc < 2 || (folder = g_dir_make_tmp ("lacuna-bench-XXXXXX", NULL)) == NULL)
    {
      g_printerr ("usage: bench PATH/TO/lacuna-cli [WORD]\n");
      return 2;
    }
  work.input = g_build_filename (folder, "input", NULL);
  work.answer = g_build_filename (folder, "answer", NULL);
  work.output = g_build_filename (folder, "output", NULL);

  g_print ("FLINT %s, %u threads. Times are medians in ms; every answer is checked.\n\n",
           flint_version, g_get_num_processors ());
  g_print ("%-34s %9s %9s %9s %9s %6s %19s %9s %7s %7s\n", "", "solve", "probes", "at most",
           "baseline", "ratio", "parsing", "process", "peak MB", "stop");
  for (work.row = rows; work.row < rows + G_N_ELEMENTS (rows); work.row++)
    if (argc < 3 || strstr (work.row->name, argv[2]) != NULL)
      {
        measure_apart (measure_in_process, &work);
        measure_apart (measure_command, &work);
      }

  g_remove (work.input);
  g_remove (work.answer);
  g_remove (work.output);
  return g_rmdir (folder) == 0 ? 0 : 1;
}
