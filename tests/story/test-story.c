#include "engine/story/story.h"
#include "engine/text/markup.h"
#include "tests/support/fixture.h"

/* The narration as plain text, one step a line. Every step must be well formed. */
static char *
tell (const Run *run)
{
  g_autoptr (LacStory) story = lac_story_new (run->trace, run->subject.variables);
  GString *text = g_string_new (NULL);
  guint length = 0;
  guint main_steps = 0;
  guint n_lines;

  lac_story_get_outline (story, &n_lines);
  for (guint i = 0; i < lac_story_get_length (story); i++)
    {
      const LacStep *step = lac_story_get_step (story, i);
      g_autoptr (LacSummary) summary = lac_summary_new (run->trace, step->length);
      g_autofree char *prose = lac_story_dup_narration (story, i);
      g_autofree char *plain = lac_prose_to_plain (prose);

      g_assert_cmpuint (step->length, >=, length);
      g_assert_cmpint (step->row, <, (int) summary->rows->len);
      g_assert_cmpint (step->line, <, (int) n_lines);
      g_assert_true ((step->view == LAC_VIEW_RESULT) == (summary->result != NULL));
      if (strpbrk (plain, "$\\{}") != NULL || !g_str_has_suffix (plain, ".")
          || (summary->error == NULL && g_regex_match_simple ("\\. .*\\. ", plain, 0, 0)))
        g_error ("Not one or two plain sentences: %s", plain);
      /* The views show no roots and no best shift before the words come to them. */
      if (strstr (plain, "together they give g(z)") != NULL)
        g_assert_null (summary->exponents);
      if (strstr (plain, "these remainders, which gives") != NULL)
        g_assert_null (summary->dense);
      g_string_append_printf (text, "%s\n", plain);
      length = step->length;
      main_steps += step->main;
    }
  g_assert_cmpuint (length, ==, lac_trace_get_length (run->trace));
  g_assert_cmpuint (main_steps, <=, 48);

  return g_string_free (text, FALSE);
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
      text, "A black box|B_T = 2|p = 7|4, 0, 1, 0, 6, 0, 3|f⁽⁷⁾(x) = 5x⁵ + 2x⁴ + 3x³ + 6x² + x + 4"
            "|degree 5 is at least 2B_T + 1 = 5|dips at γ = 3|f⁽⁷⁾(x + 3) = 5x⁵ + x³|α₇ = 3"
            "|−1/2 does, because 2·3 ≡ −1|α ≡ 3 (mod 77)|The shift is α = 3|exponent only modulo 6"
            "|g(z) = z² − 20z + 75|e₁ = 5, e₂ = 15"
            "|c₀ = 0, c₁ = −2, c₂ = 1|They agree|f(x) = (x − 3)¹⁵ − 2(x − 3)⁵");
  g_assert_true (strstr (text, "(x − 3)") > strstr (text, "They agree"));
}

static void
test_turns (void)
{
  static const char *const cases[][4] = {
    { PAPER_EXAMPLE, "4,2,4,4", "certified", "q from 527|p = 9739 = 18·541 + 1" },
    { PAPER_EXAMPLE, "4,2,4,4", "11,7,13,17,19,23,29,31,37",
      "2 terms where the earlier primes showed 1" },
    { PAPER_EXAMPLE, "4,2,4,4", "small", "A term is missing" },
    { PAPER_EXAMPLE, "4,1,4,4", "small", "B_T = 1|without an answer" },
    { "1000(x - 3)^100 + (x - 3)^9", "4,2,,7", "small", "is a guess|raise it to B_H" },
    { "x^9 + 2x^8 + 4x^5 + 10x", "2,4,6,4", "small", "Both γ = 0 and γ = 1" },
    { "(x + 2)^23 + 5(x + 2)^21", "4,2,5,5", "small", "Modulo 11|below 2B_T + 1 = 5" },
    { "(x - 1)^15/7", "4,1,5,4", "7,11,13,17,19,23,29", "no values modulo 7" },
    { "(7x - 1)^5", "5,1,17,3", "small", "7 divides the denominator" },
    { "x^3 - 3x", NULL, NULL, "in full|x³ − 3x|root of a derivative|−1, 1 are just as sparse" },
    { "(2t - 1)^(10^30) + 5", NULL, NULL,
      "α = 1/2|large prime p = p|recurrence|e₁ = 10³⁰|s = 2|(2t − 1)" },
    { "0", NULL, NULL, "f(x) = 0" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (Run) run = run_expression (cases[i][0], cases[i][2], cases[i][1]);
      g_autofree char *text = tell (run);

      assert_tells (text, cases[i][3]);
    }
}

static void
test_examples (void)
{
  g_autoptr (GPtrArray) paths = list_examples ();

  for (guint i = 0; i < paths->len; i++)
    {
      g_autoptr (Run) run = run_document (g_ptr_array_index (paths, i));
      g_autofree char *text = tell (run);

      assert_tells (text, lac_trace_get_result (run->trace) != NULL ? "The sparsest form is"
                                                                    : "without an answer");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/story/paper-example", test_paper_example);
  g_test_add_func ("/story/turns", test_turns);
  g_test_add_func ("/story/examples", test_examples);
  return g_test_run ();
}
