#include "tests/support/fixture.h"

#include "engine/box/expression.h"
#include "engine/box/program.h"

static Run *
run_new (LacDocument *document)
{
  Run *run = g_new (Run, 1);
  g_autoptr (LacBox) box = NULL;
  g_autoptr (GError) error = NULL;

  run->document = document;
  run->expression = lac_parse (document->expression, &document->reading, NULL, NULL, &error);
  g_assert_no_error (error);
  run->trace = lac_trace_new (&document->settings);
  run->subject = (LacSubject) { (LacNames) run->expression->variables, document->title,
                                document->note, run->expression->reading };
  box = lac_expression_box_new (run->expression->circuit);
  lac_solve (run->trace, box, NULL);
  return run;
}

Run *
run_expression (const char *text, const char *primes, const char *bounds)
{
  LacDocument *document = lac_document_new ();

  g_free (document->expression);
  document->expression = g_strdup (text);
  lac_settings_clear (&document->settings);
  solving_settings_init (&document->settings, primes, bounds);
  return run_new (document);
}

static Run *
run_command (LacDocument *document, const char *path)
{
  Run *run = g_new0 (Run, 1);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (LacBox) box = NULL;
  LacNames variables = lac_read_options_get_box_variables (&document->reading);

  run->document = document;
  run->trace = lac_trace_new (&document->settings);
  run->subject =
      (LacSubject) { variables, document->title, document->note, NULL, document->command };
  box = lac_program_box_new (document->command, folder, NULL, g_strv_length ((GStrv) variables),
                             NULL);
  g_assert_nonnull (box);
  lac_solve (run->trace, box, NULL);
  return run;
}

Run *
run_document (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;
  LacDocument *document = lac_document_load (file, NULL, NULL, &error);

  g_assert_no_error (error);
  return document->source == LAC_SOURCE_PROGRAM ? run_command (document, path) : run_new (document);
}

void
run_free (Run *run)
{
  lac_trace_unref (run->trace);
  g_clear_pointer (&run->expression, lac_expression_free);
  lac_document_free (run->document);
  g_free (run);
}

GPtrArray *
list_examples (void)
{
  g_autofree char *folder =
      g_test_build_filename (G_TEST_DIST, "..", "resources", "examples", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  GPtrArray *paths = g_ptr_array_new_with_free_func (g_free);

  g_assert_nonnull (dir);
  for (const char *name = g_dir_read_name (dir); name != NULL; name = g_dir_read_name (dir))
    if (g_str_has_suffix (name, ".lacuna"))
      g_ptr_array_add (paths, g_build_filename (folder, name, NULL));
  g_assert_cmpuint (paths->len, >, 0);
  return paths;
}

static void
read_part (LacForm *form, const char *numbers, gboolean first)
{
  g_auto (GStrv) words = g_strsplit (numbers, " ", -1);
  slong n = form->n_variables;
  LacPart *part = lac_form_add_part (form, (g_strv_length (words) - 2 * n - first) / (n + 1));
  GStrv word = words;

  for (slong v = 0; v < n; v++)
    {
      fmpq_set_str (part->shifts + v, *word++, 10);
      fmpq_set_str (part->scales + v, *word++, 10);
    }
  if (first)
    fmpq_set_str (form->constant, *word++, 10);
  for (slong i = 0; i < part->length; i++)
    {
      fmpq_set_str (part->coefficients + i, *word++, 10);
      for (slong v = 0; v < n; v++)
        fmpz_set_str (part->exponents + i * n + v, *word++, 10);
    }
}

LacForm *
form_from_text_in (slong n_variables, const char *numbers)
{
  g_auto (GStrv) parts = g_strsplit (numbers, " | ", -1);
  LacForm *form = lac_form_new_empty (n_variables);

  for (guint k = 0; parts[k] != NULL; k++)
    read_part (form, parts[k], k == 0);
  return form;
}

LacForm *
form_from_text (const char *numbers)
{
  return form_from_text_in (1, numbers);
}

static void
draw_positive (fmpz_t n, GRand *rand, slong most_bits)
{
  static const int percents[] = { 0, 0, 1, 5, 20, 100 };
  slong bits = most_bits * percents[g_rand_int_range (rand, 0, G_N_ELEMENTS (percents))] / 100;

  fmpz_one (n);
  for (slong i = g_rand_int_range (rand, 0, bits + 1); i > 0; i--)
    {
      fmpz_mul_2exp (n, n, 1);
      fmpz_add_ui (n, n, g_rand_boolean (rand));
    }
}

static void
draw_rational (fmpq_t q, GRand *rand, slong bits)
{
  draw_positive (fmpq_numref (q), rand, bits);
  draw_positive (fmpq_denref (q), rand, bits);
  fmpq_canonicalise (q);
  if (g_rand_boolean (rand))
    fmpq_neg (q, q);
}

LacForm *
form_new_awkward (GRand *rand, slong length, slong bits)
{
  LacForm *form = lac_form_new (length);

  if (g_rand_int_range (rand, 0, 4) > 0)
    draw_rational (form->parts->shifts, rand, bits);
  if (g_rand_boolean (rand))
    draw_rational (form->constant, rand, bits);
  if (!fmpq_is_zero (form->parts->shifts) && g_rand_int_range (rand, 0, 3) == 0)
    {
      fmpq_inv (form->parts->scales, form->parts->shifts);
      fmpq_neg (form->parts->scales, form->parts->scales);
    }
  else if (g_rand_boolean (rand))
    fmpz_set (fmpq_numref (form->parts->scales), fmpq_denref (form->parts->shifts));
  for (slong i = 0; i < length; i++)
    {
      draw_rational (form->parts->coefficients + i, rand, bits);
      draw_positive (form->parts->exponents + i, rand, bits);
      if (i > 0)
        fmpz_add (form->parts->exponents + i, form->parts->exponents + i,
                  form->parts->exponents + i - 1);
    }
  return form;
}

char *
export_form (LacFormat format, const LacForm *form, LacNames variables)
{
  g_auto (LacSettings) settings;
  g_autoptr (LacTrace) trace = NULL;
  LacEvent *event = lac_event_new (LAC_EVENT_RESULT);

  lac_settings_init (&settings);
  trace = lac_trace_new (&settings);
  event->result.form = lac_form_copy (form);
  lac_trace_append (trace, event);
  return lac_export (format, trace, &(LacSubject) { variables });
}

static ulong
reduce (const fmpq_t q, nmod_t mod)
{
  return nmod_div (fmpz_fdiv_ui (fmpq_numref (q), mod.n), fmpz_fdiv_ui (fmpq_denref (q), mod.n),
                   mod);
}

ulong
evaluate_form (const LacForm *form)
{
  nmod_t mod;
  ulong base;
  ulong sum;

  nmod_init (&mod, TEST_PRIME);
  base = nmod_mul (reduce (form->parts->scales, mod),
                   nmod_sub (TEST_POINT, reduce (form->parts->shifts, mod), mod), mod);
  sum = reduce (form->constant, mod);
  for (slong i = 0; i < form->parts->length; i++)
    {
      ulong power = nmod_pow_ui (base, fmpz_fdiv_ui (form->parts->exponents + i, mod.n - 1), mod);

      sum = nmod_add (sum, nmod_mul (reduce (form->parts->coefficients + i, mod), power, mod), mod);
    }
  return sum;
}

ulong
evaluate_text (const char *text)
{
  g_autoptr (LacBox) box = solving_box_new (text);
  const ulong point = TEST_POINT;
  ulong value = 0;

  g_assert_true (lac_box_evaluate (box, &value, &point, 1, TEST_PRIME, NULL, NULL));
  return value;
}

char *
run_program (const char *const *argv, const char *folder, const char *input)
{
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE
                                 | G_SUBPROCESS_FLAGS_STDERR_MERGE);
  g_autoptr (GSubprocess) process = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) sent = g_bytes_new (input, strlen (input));
  g_autoptr (GBytes) received = NULL;
  char *output;

  g_subprocess_launcher_set_cwd (launcher, folder);
  process = g_subprocess_launcher_spawnv (launcher, argv, &error);
  g_assert_no_error (error);
  g_subprocess_communicate (process, sent, NULL, &received, NULL, &error);
  g_assert_no_error (error);
  /* TeX prints in its font encoding. */
  output = g_utf8_make_valid (g_bytes_get_data (received, NULL), g_bytes_get_size (received));
  if (!g_subprocess_get_successful (process))
    g_error ("%s failed:\n%s", argv[0], output + MAX ((gssize) strlen (output) - 2000, 0));
  return output;
}
