/* pdflatex compiles the exports with no error, no overfull box and no missing character.
 * LACUNA_KEEP_PAGES names a folder in which to keep the sources and PDFs. */
#include "engine/form/random.h"
#include "engine/solve/solve.h"
#include "tests/support/fixture.h"

#include <glib/gstdio.h>
#include <libintl.h>
#include <locale.h>

#define HOSTILE_TEXT                                                                               \
  "50% a_b #1 & $x$ ^~ \\input{no-such-file} \\end{document} <b>} ] \"'`-- é ß ǎ ế Ж 中 😀 α² −1\t\f"

static void
remove_folder (const char *folder)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  for (const char *name = g_dir_read_name (dir); name != NULL; name = g_dir_read_name (dir))
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      g_remove (path);
    }
  g_rmdir (folder);
}

static void
assert_compiles (const char *name, const char *source)
{
  const char *kept = g_getenv ("LACUNA_KEEP_PAGES");
  g_autofree char *folder = kept != NULL ? g_strdup (kept) : g_dir_make_tmp ("lacuna-XXXXXX", NULL);
  g_autofree char *path = g_strdup_printf ("%s/%s.tex", folder, name);
  const char *argv[] = {
    "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", path, NULL
  };
  g_autofree char *log = NULL;

  g_assert_true (g_str_is_ascii (source));
  g_assert_true (g_file_set_contents (path, source, -1, NULL));
  log = run_program (argv, folder, "");
  g_assert_nonnull (strstr (log, "Output written"));
  if (strstr (log, "Overfull") != NULL || strstr (log, "too large") != NULL)
    g_test_fail_printf ("%s: %.200s", path,
                        strstr (log, strstr (log, "Overfull") != NULL ? "Overfull" : "too large"));
  else if (kept == NULL)
    remove_folder (folder);
}

/* Starting TeX takes longer than a document does, so documents that share a preamble are joined. */
static void
add_document (GString *joined, const char *document)
{
  const char *body = strstr (document, "\\begin{document}\n") + strlen ("\\begin{document}\n");
  const char *start = joined->len == 0 ? document : body;

  g_assert_true (g_str_has_suffix (document, "\\end{document}\n"));
  if (joined->len > 0)
    g_string_truncate (joined, joined->len - strlen ("\\end{document}\n"));
  else
    g_string_append (joined, "\\tracinglostchars=3\n");
  if (start == body && strstr (document, "{beamer}") == NULL)
    g_string_append (joined, "\\clearpage\n");
  g_string_append (joined, start);
}

static void
assert_formulas_compile (const char *name, const char *formulas, const char *size)
{
  g_autofree char *source =
      g_strdup_printf ("\\tracinglostchars=3\\documentclass[%s]{article}\\usepackage{amsmath}\n"
                       "\\begin{document}\n%s\\end{document}\n",
                       size, formulas);

  assert_compiles (name, source);
}

static gboolean
keep_new_frame (const GMatchInfo *match, GString *out, gpointer seen)
{
  g_autofree char *frame = g_match_info_fetch (match, 0);
  char *title = g_match_info_fetch (match, 1);
  char *end = title;

  for (const char *c = title; *c != '\0'; c++)
    if (!g_ascii_isdigit (*c))
      *end++ = *c;
  *end = '\0';
  if (g_hash_table_add (seen, title))
    g_string_append (out, frame);
  return FALSE;
}

/* A picture is slow to compile, so a slide is kept only if its title is new but for the numbers. A
 * report has the same pictures as the slides, and only the first keeps them. */
static char *
thin_out (const char *document, LacFormat format, gboolean first, GHashTable *seen)
{
  g_autoptr (GRegex) frames = g_regex_new (
      "\\\\begin{frame}\\[t\\]\\n(\\\\frametitle.*?)\\n.*?\\\\end{frame}", G_REGEX_DOTALL, 0, NULL);
  g_autoptr (GRegex) pictures =
      g_regex_new ("\\\\begin{tikzpicture}.*?\\\\end{tikzpicture}", G_REGEX_DOTALL, 0, NULL);

  if (format == LAC_FORMAT_BEAMER)
    return g_regex_replace_eval (frames, document, -1, 0, 0, keep_new_frame, seen, NULL);
  return first ? g_strdup (document)
               : g_regex_replace_literal (pictures, document, -1, 0, "picture", 0, NULL);
}

static void
assert_runs_compile (const char *name, GPtrArray *runs)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (LacFormat format = LAC_FORMAT_LATEX; format <= LAC_FORMAT_BEAMER; format++)
    {
      g_autofree char *stem = g_strconcat (name, "-", lac_format_get_info (format)->name, NULL);
      g_autoptr (GString) joined = g_string_new (NULL);

      for (guint i = 0; i < runs->len; i++)
        {
          const Run *run = g_ptr_array_index (runs, i);
          g_autofree char *text = NULL;

          if (format == LAC_FORMAT_LATEX && lac_trace_get_result (run->trace) == NULL)
            continue;
          text = lac_export (format, run->trace, &run->subject);
          if (format == LAC_FORMAT_LATEX)
            g_string_append_printf (joined, "Then\n%s\n", text);
          else
            {
              g_autofree char *thinned = thin_out (text, format, i == 0, seen);

              add_document (joined, thinned);
            }
        }
      if (format == LAC_FORMAT_LATEX)
        assert_formulas_compile (stem, joined->str, "10pt");
      else
        assert_compiles (stem, joined->str);
    }
}

static GPtrArray *
run_list_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) run_free);
}

static void
test_examples (void)
{
  g_autoptr (GPtrArray) paths = list_examples ();
  g_autoptr (GPtrArray) runs = run_list_new ();

  for (guint i = 0; i < paths->len; i++)
    g_ptr_array_add (runs, run_document (g_ptr_array_index (paths, i)));
  assert_runs_compile ("examples", runs);
}

static void
add_random_run (GPtrArray *runs, slong length, slong shift_size, slong size, slong bits)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (length);
  g_autoptr (LacForm) form = lac_form_new_random (rand, length, shift_size, size, bits);
  g_autofree char *text = lac_export_text (form, LAC_NAMES ("x"));
  Run *run = run_expression (text, NULL, NULL);

  g_assert_true (lac_form_equal (lac_trace_get_result (run->trace)->form, form));
  g_ptr_array_add (runs, run);
}

/* A run that did nothing but find the form. */
static void
add_general_run (GPtrArray *runs, const char *numbers, LacNames variables)
{
  Run *run = run_expression ("0", NULL, NULL);
  LacEvent *event = lac_event_new (LAC_EVENT_RESULT);

  event->result.form = form_from_text_in (g_strv_length ((GStrv) variables), numbers);
  lac_trace_unref (run->trace);
  run->trace = lac_trace_new (&run->document->settings);
  lac_trace_append (run->trace, event);
  run->subject = (LacSubject) { variables };
  g_ptr_array_add (runs, run);
}

/* Its first run gives the joined documents their title. */
static void
test_extremes (void)
{
  static const char *const one[] = { "x", NULL }, *const two[] = { "alpha", "width", NULL };
  static const char *const hostile_names[] = { HOSTILE_TEXT, NULL };
  g_autoptr (GPtrArray) runs = run_list_new ();
  g_autofree char *word = g_strnfill (300, 'W');
  g_autofree char *note = g_strconcat (HOSTILE_TEXT "\n\n", word, NULL);
  Run *hostile = run_expression (PAPER_EXAMPLE, "certified", "4,2,4,4");
  Run *failed = run_expression (PAPER_EXAMPLE, "7", "4,2,4,4");
  Run *broken = run_expression ("0", NULL, NULL);

  hostile->subject = (LacSubject) { hostile_names, note, note, NULL, note };
  g_ptr_array_add (runs, hostile);
  g_assert_nonnull (lac_trace_get_error (failed->trace));
  g_ptr_array_add (runs, failed);
  lac_trace_unref (broken->trace);
  broken->trace = lac_trace_new (&broken->document->settings);
  lac_trace_fail (broken->trace, g_error_new_literal (LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED, note));
  g_ptr_array_add (runs, broken);
  g_ptr_array_add (runs, run_expression ("0", NULL, NULL));
  g_ptr_array_add (runs, run_expression ("(θ - 1/7)^100 + 1234θ", "small", ",,,"));
  add_general_run (runs, "-1 1 7 -3 2 1 50 | 1/2 2 2 70 1 71 1 72 1 73 1 74 1 75 1 76", one);
  add_general_run (runs, "2 1 -3/7 7 -16 1 0 2 5 1 4 1 2 0", two);
  add_random_run (runs, 200, 32, 128, 64);
  add_random_run (runs, 3, 3322, 3322, 1661);
  assert_runs_compile ("extremes", runs);
}

static void
test_formulas (void)
{
  static const char *const variables[] = { "x", "W", "omega_12", "width", HOSTILE_TEXT };
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  g_autoptr (GString) formulas = g_string_new (NULL);

  for (int i = 0; i <= 300; i++)
    {
      g_autoptr (LacForm) form = i < 300 ? form_new_awkward (rand, i % 12, 30 + i)
                                         : lac_form_new_random (rand, 1000, 32, 128, 64);
      g_autofree char *text =
          export_form (LAC_FORMAT_LATEX, form, LAC_NAMES (variables[i % G_N_ELEMENTS (variables)]));

      g_string_append_printf (formulas, "Then\n%s\n", text);
    }
  assert_formulas_compile ("formulas-10pt", formulas->str, "10pt");
  assert_formulas_compile ("formulas-12pt", formulas->str, "12pt");
}

/* The catalogues are the build's own. gettext ignores LANGUAGE in some C locales. */
static void
test_translation (gconstpointer language)
{
  g_autoptr (GPtrArray) runs = run_list_new ();

  g_setenv ("LANGUAGE", language, TRUE);
  setlocale (LC_ALL, "C"); /* makes gettext forget the last language */
  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, g_test_get_filename (G_TEST_BUILT, "..", "po", NULL));
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  if (*dgettext (GETTEXT_PACKAGE, "") == '\0')
    {
      g_test_skip ("The catalogue cannot be loaded in this locale.");
      return;
    }
  g_ptr_array_add (runs, run_expression (PAPER_EXAMPLE, "small", "4,,4,4"));
  g_ptr_array_add (runs, run_expression ("x^3 - 3x", "certified", "4,2,4,4"));
  add_random_run (runs, 20, 200, 200, 200);
  assert_runs_compile (language, runs);
}

int
main (int argc, char **argv)
{
  setlocale (LC_ALL, "");
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/latex/formulas", test_formulas);
  g_test_add_func ("/latex/examples", test_examples);
  g_test_add_func ("/latex/extremes", test_extremes);
  g_test_add_data_func ("/latex/french", "fr", test_translation);
  g_test_add_data_func ("/latex/german", "de", test_translation);
  return g_test_run ();
}
