/* What the steps of a story say and show. */
#include "engine/plot/build.h"
#include "engine/story/story.h"
#include "engine/text/markup.h"
#include "tests/support/fixture.h"

#include <math.h>

/* What three lines hold at a projector. */
#define NARRATION_LENGTH 330

static void
add_plain (GString *text, const char *prose, const char *after)
{
  g_autofree char *plain = lac_prose_to_plain (prose);

  if (strpbrk (plain, "$\\{}") != NULL)
    g_error ("Markup shows in: %s", plain);
  g_string_append_printf (text, "%s%s", plain, after);
}

static int
compare_places (gconstpointer first, gconstpointer second)
{
  const LacMark *a = *(const LacMark *const *) first;
  const LacMark *b = *(const LacMark *const *) second;

  return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->x > b->x) - (a->x < b->x);
}

/* Its name and title, and its texts by ascending y and x, between semicolons. */
static void
add_picture (GString *text, const LacPlot *plot)
{
  g_autoptr (GPtrArray) marks = g_ptr_array_new ();

  g_assert_true (isfinite (plot->x.max - plot->x.min) && isfinite (plot->y.max - plot->y.min));
  g_assert_nonnull (plot->caption);
  g_string_append_printf (text, "[%s: ", lac_plot_get_name (plot));
  add_plain (text, plot->title, "; ");
  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      for (guint j = 0; j < series->marks->len; j++)
        if (lac_series_get_mark (series, j)->text != NULL)
          g_ptr_array_add (marks, (gpointer) lac_series_get_mark (series, j));
    }
  g_ptr_array_sort (marks, compare_places);
  for (guint i = 0; i < marks->len; i++)
    add_plain (text, ((LacMark *) marks->pdata[i])->text, "; ");
  g_string_append (text, "]\n");
}

/* Each step as plain text: its words, and then its picture. Every step must be well formed. */
static char *
tell_trace (LacTrace *trace, LacNames variables)
{
  g_autoptr (LacStory) story = lac_story_new (trace, variables);
  GString *text = g_string_new (NULL);
  guint length = 0;
  guint main_steps = 0;
  guint n_lines;

  lac_story_get_outline (story, &n_lines);
  for (guint i = 0; i < lac_story_get_length (story); i++)
    {
      const LacStep *step = lac_story_get_step (story, i);
      g_autoptr (LacSummary) summary = lac_summary_new (trace, step->length);
      g_autoptr (LacPlot) picture = lac_story_dup_picture (story, i);
      g_autofree char *prose = lac_story_dup_narration (story, i);
      g_autofree char *plain = lac_prose_to_plain (prose);

      g_assert_cmpuint (step->length, >=, length);
      g_assert_cmpint (step->row, <, (int) summary->rows->len);
      g_assert_cmpint (step->line, <, (int) n_lines);
      g_assert_true (step->view == LAC_VIEW_RESULT || summary->result == NULL);
      if (!g_str_has_suffix (plain, ".")
          || (summary->error == NULL && g_utf8_strlen (plain, -1) > NARRATION_LENGTH))
        g_error ("Not a few short sentences: %s", plain);
      g_string_append (text, step->withdrawn ? "WITHDRAWN " : "");
      add_plain (text, prose, "\n");
      add_picture (text, picture);
      length = step->length;
      main_steps += step->main;
    }
  g_assert_cmpuint (length, ==, lac_trace_get_length (trace));
  g_assert_cmpuint (main_steps, <=, 40);
  g_test_message ("%s", text->str);
  return g_string_free (text, FALSE);
}

static char *
tell (const Run *run)
{
  return tell_trace (run->trace, run->subject.variables);
}

/* `options` are the primes, the shifts and the centre, each NULL for the default. */
static char *
tell_automatic (const char *expression, LacNames variables, const char *const *options)
{
  g_autoptr (LacBox) box = solving_box_new (expression);
  g_autoptr (LacSummary) summary = NULL;
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, NULL, NULL);
  g_assert_true (options[0] == NULL || lac_settings_parse_primes (&settings, options[0], NULL));
  g_assert_true (options[1] == NULL || lac_settings_parse_shifts (&settings, options[1], NULL));
  g_assert_true (options[2] == NULL || lac_settings_parse_about (&settings, options[2], NULL));
  summary = solving_run_box (box, &settings);
  return tell_trace (summary->trace, variables);
}

/* `phrases` are joined by |, and must come in that order. */
static void
assert_tells (const char *text, const char *phrases)
{
  g_auto (GStrv) list = g_strsplit (phrases, "|", -1);
  const char *at = text;

  for (char **phrase = list; *phrase != NULL; phrase++)
    {
      at = strstr (at, *phrase);
      if (at == NULL)
        g_error ("“%s” is missing from:\n%s", *phrase, text);
    }
}

static void
test_paper_example (void)
{
  g_autoptr (Run) run = run_expression (PAPER_EXAMPLE, "small", "4,2,4,4");
  g_autofree char *text = tell (run);

  assert_tells (
      text,
      "A black box|B_T = 2|p = 7|f⁽⁷⁾(x) = −2x⁵ + 2x⁴ + 3x³ − x² + x − 3"
      "|the box; 4; 0; 1; 0; 6; 0; 3;|Fermat|2¹¹ ≡ 2⁵ ≡ 4 (mod 7)"
      "|dips at γ = 3, where −2x⁵ + x³|−2(x − 2)⁵; −2; −1; −3; −1; 1;|together; −2; −1; −2; 0; −1;"
      "|at least 4|2 + 4 > 5|2; 2; falls short"
      "|α ≡ 3 (mod 7); −3; −2; −1; 3; 2; 0; −2; −3; 1; 2; 3;|2·3 ≡ −1"
      "|α ≡ 3 (mod 11); 5; 3;|P = 77|The shift is α = 3|2⁹ = 512|7; 11; 13; 9.9 bits"
      "|can serve again|11; −x⁵; 1; Good; Terms lost"
      "|17; (z − 5)(z − 15); z² − 4z − 5; 16|6; 144; z² − 20z − 69"
      "|2; 1584; z² − 20z + 75|2·17² = 578|6; 2; 4; 3; 11; 10.6 bits"
      "|e₁ = 5, e₂ = 15|what happened at 11|e₂ = 15 ≡ 5 (mod 10)"
      "|c₀ = 0, c₁ = −2, c₂ = 1|15 ≡ 3 (mod 6)|all agree|at most 15 in 10¹⁸|agrees|fails"
      "|f(x) = (x − 3)¹⁵ − 2(x − 3)⁵");
  /* Nothing comes early. */
  g_assert_true (strstr (text, "−2x⁵ + 2x⁴") > strstr (text, "We call it the image"));
  g_assert_true (strstr (text, "20z + 75") > strstr (text, "We join"));
  g_assert_true (strstr (text, "e₂ = 15") > strstr (text, "So we know g"));
  g_assert_true (strstr (text, "(x − 3)") > strstr (text, "all agree"));
  g_assert_null (strstr (text, "WITHDRAWN"));
  g_assert_null (strstr (text, "[ledger"));
}

/* Modulo 13 the probes are 3·11^k − 9^k + 4^k, and 2^7, 2^8 and 2^2 are those ratios. */
static void
test_by_hand (void)
{
  g_autofree char *text = tell_automatic ("(x - 2)^50 - (x - 2)^20 + 3(x - 2)^7", LAC_NAMES ("x"),
                                          (const char *[]) { "small", NULL, NULL });

  assert_tells (text, "α = 2|p = 13 and w = 2|; 3; 2; 12; 0; 9; 2; 10; 1;|t = 3"
                      "|−2·10 + 3·2 + 6·9 ≡ 1|r³ + 2r² − 3r − 6 ≡ (r − 9)(r − 4)(r − 11)"
                      "|3 × 11ᵏ; 3; −6; −1|r = 11; 0; 0; 0; 0; 0; 0 sequences"
                      "|r = 11 ≡ w⁷|L = 4|label 3; 8 = 2·L + 0; 22 = 5·L + 2"
                      "|e₁ = 7, e₂ = 20, e₃ = 50|840; 7; 20; 50|c₁ = 3, c₂ = −1, c₃ = 1|agrees");
  g_assert_null (strstr (text, " g "));
  g_assert_null (strstr (text, "confuse"));
}

static void
test_turns (void)
{
  static const char *const cases[][4] = {
    { PAPER_EXAMPLE, "4,2,4,4", "certified", "q from 527|p = 18·541 + 1 = 9739|[check" },
    { PAPER_EXAMPLE, "4,2,4,4", "11,7,13,17,19,23,29,31,37",
      "2 terms where the earlier ones showed 1|what happened at 11" },
    { PAPER_EXAMPLE, "4,1,4,4", "small", "B_T = 1|without an answer" },
    { PAPER_EXAMPLE, "4,,4,4", "11,7,13,17,19,23,29,31,37",
      "WITHDRAWN|raise it to B_T = 2|is withdrawn|Withdrawn|The sparsest form" },
    { "1000(x - 3)^100 + (x - 3)^9", "4,2,,7", "small", "is a guess|raise it to B_H" },
    { "(x - 2)^29 + 13(x - 2)^9", "4,2,6,5", "13,17,19,23,29,31,37,41,43", "so 13 divides c₁" },
    { "x^9 + 2x^8 + 4x^5 + 10x", "2,4,6,4", "small", "both γ = 0 and γ = 1" },
    { "(x + 2)^23 + 5(x + 2)^21", "4,2,5,5", "small", "γ = 5 ≡ −2|Modulo 11|not exceed 2B_T = 4" },
    { "(x - 1)^15/7", "4,1,5,4", "7,11,13,17,19,23,29", "no values modulo 7" },
    { "(7x - 1)^5", "5,1,17,3", "small", "7 divides the denominator" },
    { "x^3 - 3x", NULL, NULL, "in full|x³ − 3x|root of a derivative|−1, 1 are just as sparse" },
    { "(2t - 1)^(10^30) + 5", NULL, NULL,
      "confuse the variable t|α = 1/2|recurrence|e₁ = 10³⁰|s = 2|(2t − 1)" },
    { "(x + 1)^50 + (x - 2)^70", NULL, NULL,
      "WITHDRAWN|γ = 60 ≡ −1|α = 2|dips modulo 61, 67|61; 50; 11; −1; Withdrawn" },
    { "0", NULL, NULL, "f(x) = 0" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Run) run = run_expression (cases[i][0], cases[i][2], cases[i][1]);
      g_autofree char *text = tell (run);

      assert_tells (text, cases[i][3]);
    }
}

/* Its coefficients need more primes than its exponents. */
static void
test_exponents_told_once (void)
{
  g_autoptr (Run) run = run_expression ("(2x + 3)^11 - 4(2x + 3)^3 + 1", "small", ",,,");
  g_autofree char *text = tell (run);

  assert_tells (text, "We join the remainders of each coefficient|So we know g|e₁ = 3, e₂ = 11");
  g_assert_true (strstr (text, "So we know g") == g_strrstr (text, "So we know g"));
}

static void
test_right_form_refused (void)
{
  g_autoptr (LacBox) box = solving_box_new ("(x^2 + x + 1)^60 + (x^3 - 2)^50");
  g_autoptr (LacSummary) summary = NULL;
  g_autofree char *text = NULL;
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, NULL, NULL);
  settings.max_terms = 3;
  settings.max_shifts = 2;
  summary = solving_run_box (box, &settings);
  text = tell_trace (summary->trace, LAC_NAMES ("x"));
  assert_tells (text, "all agree|not the sparse one|without an answer|at most 3 terms");

  /* A run that is only cut short there has found nothing against the form. */
  ((GError *) summary->error)->code = LAC_SOLVE_ERROR_TIME;
  g_free (text);
  text = tell_trace (summary->trace, LAC_NAMES ("x"));
  g_assert_null (strstr (text, "not the sparse one"));
}

/* A form that is only found, or about a given centre, is never called the sparsest. The box's own
 * answers agree with each. */
static void
test_claims (void)
{
  static const struct
  {
    const char *expression;
    const char *options[3];
    const char *phrases;
  } cases[] = {
    { PAPER_EXAMPLE, { NULL, NULL, "1" }, "α = 1 was given|; agrees|About the given centre" },
    { "x^2 + 1", { "small", NULL, "1/2" }, "; agrees|another one may leave fewer terms" },
    { "(x + 2)^5 + (x - 1)^5", { NULL, "auto" }, "; agrees|not ruled out" },
    { "(x - 1)^2 + (y + 2)^2 + (x - 1)(y + 2)", { NULL }, "; agrees|not ruled out" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = tell_automatic (
          cases[i].expression,
          strchr (cases[i].expression, 'y') != NULL ? LAC_NAMES ("x", "y") : LAC_NAMES ("x"),
          cases[i].options);

      assert_tells (text, cases[i].phrases);
      g_assert_null (strstr (text, "sparsest form"));
    }
}

static void
test_broken_box (void)
{
  g_autoptr (LacTrace) trace = NULL;
  g_autofree char *text = NULL;
  g_auto (LacSettings) settings;
  LacEvent *prime = lac_event_new (LAC_EVENT_PRIME);
  LacEvent *verdict = lac_event_new (LAC_EVENT_VERDICT);

  lac_settings_init (&settings);
  trace = lac_trace_new (&settings);
  prime->p = verdict->p = 61;
  verdict->verdict = (LacVerdictEvent) { LAC_VERDICT_BOX_ERROR, -1 };
  lac_trace_append (trace, lac_event_new (LAC_EVENT_PHASE));
  lac_trace_append (trace, prime);
  lac_trace_append (trace, verdict);
  lac_trace_fail (trace, g_error_new_literal (LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED, "No program."));
  text = tell_trace (trace, LAC_NAMES ("x"));
  assert_tells (text, "No program.|61; Not judged");
  g_assert_null (strstr (text, "modulo 61"));
}

static void
test_examples (void)
{
  g_autoptr (GPtrArray) paths = list_examples ();

  for (guint i = 0; i < paths->len; i++)
    {
      g_autoptr (Run) run = run_document (g_ptr_array_index (paths, i));
      g_autofree char *text = tell (run);

      assert_tells (text, lac_trace_get_result (run->trace) != NULL ? "Can we trust|[check"
                                                                    : "without an answer");
    }
}

/* The lesson has a row for each step of two examples, with the title that the screen shows. */
static void
test_lesson (void)
{
  g_autoptr (GPtrArray) paths = list_examples ();
  g_autofree char *folder = g_path_get_dirname (paths->pdata[0]);
  g_autofree char *page = g_build_filename (folder, "..", "..", "docs", "lesson.md", NULL);
  g_autofree char *lesson = NULL;
  g_autoptr (GString) rows = g_string_new (NULL);
  g_autoptr (GString) listed = g_string_new (NULL);
  g_autoptr (GRegex) row = g_regex_new ("^\\| \\d+ \\| .*? \\|", G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  for (LacNames name = LAC_NAMES ("paper.lacuna", "recurrence.lacuna"); *name != NULL; name++)
    {
      g_autofree char *path = g_build_filename (folder, *name, NULL);
      g_autoptr (Run) run = run_document (path);
      g_autoptr (LacStory) story = lac_story_new (run->trace, run->subject.variables);

      for (guint i = 0; i < lac_story_get_length (story); i++)
        {
          g_autoptr (LacPlot) picture = lac_story_dup_picture (story, i);

          g_string_append_printf (rows, "| %u | ", i + 1);
          add_plain (rows, picture->title, " |\n");
        }
    }
  g_assert_true (g_file_get_contents (page, &lesson, NULL, NULL));
  for (g_regex_match (row, lesson, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *start = g_match_info_fetch (match, 0);

      g_string_append_printf (listed, "%s\n", start);
    }
  g_assert_cmpstr (listed->str, ==, rows->str);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/story/paper-example", test_paper_example);
  g_test_add_func ("/story/by-hand", test_by_hand);
  g_test_add_func ("/story/turns", test_turns);
  g_test_add_func ("/story/exponents-told-once", test_exponents_told_once);
  g_test_add_func ("/story/right-form-refused", test_right_form_refused);
  g_test_add_func ("/story/claims", test_claims);
  g_test_add_func ("/story/broken-box", test_broken_box);
  g_test_add_func ("/story/examples", test_examples);
  g_test_add_func ("/story/lesson", test_lesson);
  return g_test_run ();
}
