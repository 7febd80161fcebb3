/* The words and pictures of runs in several variables. `--verbose` prints them. */
#include "engine/plot/variables/findings.h"
#include "engine/story/story.h"
#include "engine/text/markup.h"
#include "tests/support/fixture.h"

static void
append_plain (GString *text, const char *prose)
{
  g_autofree char *plain = lac_prose_to_plain (prose);

  if (strpbrk (plain, "$\\{}") != NULL)
    g_error ("Markup is left in: %s", plain);
  g_string_append_printf (text, "%s | ", plain);
}

/* Each step on a line: its words, and then the texts and tooltips of its picture. */
static char *
tell (const char *expression)
{
  g_autoptr (Run) run = run_expression (expression, NULL, NULL);
  g_autoptr (LacStory) story = lac_story_new (run->trace, run->subject.variables);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < lac_story_get_length (story); i++)
    {
      g_autofree char *prose = lac_story_dup_narration (story, i);
      g_autoptr (LacPlot) plot = lac_story_dup_picture (story, i);
      g_autoptr (GPtrArray) marks = lac_plot_list_marks (plot);

      append_plain (text, prose);
      g_string_append_printf (text, "[%s] ", lac_plot_get_name (plot));
      for (guint k = 0; k < MIN (marks->len, 24); k++)
        {
          g_autofree char *tooltip = lac_plot_dup_tooltip (plot, marks->pdata[k]);

          append_plain (text, g_strdelimit (tooltip, "\n", ' '));
        }
      g_string_append_c (text, '\n');
    }
  if (g_test_verbose ())
    g_print ("%s\n", text->str);
  return g_string_free (text, FALSE);
}

/* The phrases are joined by @, and must come in that order. */
static void
assert_tells (const char *expression, const char *phrases)
{
  g_autofree char *text = tell (expression);
  g_auto (GStrv) list = g_strsplit (phrases, "@", -1);
  const char *at = text;

  for (char **phrase = list; *phrase != NULL; phrase++)
    if ((at = strstr (at, *phrase)) == NULL)
      g_error ("“%s” is missing from:\n%s", *phrase, text);
}

static void
test_moves (void)
{
  assert_tells ("x^2 + x*y + y^2 - 4x - 5y + 4",
                "all are low@[packing]@y = u³@[unpacking]@= 1 + 1·3@[vanishing]@2γ_x + γ_y − 4"
                "@γ_x + 2γ_y − 5@from 5 to 3@[move]@[centre]");
  assert_tells ("x^3 + 3x^2 - 9x + y", "[vanishing]@[move]");
  assert_tells ("(x - 1)^(10^18)*(y - 2)^2 + y", "[slices]@α_x = 1@[vanishing]@2γ_y − 4");
}

static void
test_slices (void)
{
  assert_tells ("(x - 1/2)^(10^18)*(y + 3)^77 + (y + 3)^1000",
                "all are higher@but x@[slicing]@agree on α_x = 1/2@[slices]@but y@agree on α_y = −3"
                "@[packing]@x − 1/2 = u@[unpacking]@[plane]@could only add terms");
  assert_tells ("(x + y)^100", "slices in x have no sparse shift in common@only 100");
}

static void
test_layers (void)
{
  assert_tells ("((a - 1)*(b - 2))^20 + (a - 1)^10*(b - 2)^30", "[layers]@f₄₀@α_b = 2");
  assert_tells (
      "(a - 1)^20*(b + 2)^30*(c - 3)^10*(d - 4)^5 + (e - 5)^7",
      "top degree 65@α_a = 1@[layers]@−30α_b | 60 | α_b = −2@top degree is 7@α_e = 5@[plane]");
}

static void
test_plane (void)
{
  g_autoptr (Run) run = run_expression ("x^2 - 4x + y^2 + 6y + z^3", NULL, NULL);
  g_autoptr (LacSummary) summary = lac_summary_new (run->trace, G_MAXUINT);
  g_autoptr (LacSummary) one = solving_run (PAPER_EXAMPLE, NULL, NULL);
  LacScene scene = { summary, run->subject.variables, LAC_SELECTION_INIT };
  g_autoptr (LacPlot) first = lac_plot_build (lac_build_plane, &scene);
  g_autoptr (LacPlot) second = NULL;

  g_assert_true (lac_plot_has_point (first, 1, 0) && lac_plot_has_point (first, 0, 2));
  g_assert_false (lac_plot_has_point (first, 0, 3));
  g_assert_cmpuint (lac_plot_count_marks (first), ==, 5 + 3);
  scene.selection.of[LAC_LINK_VARIABLE] = 1;
  second = lac_plot_build (lac_build_plane, &scene);
  g_assert_true (lac_plot_has_point (second, 0, 3));

  scene = (LacScene) { one, LAC_NAMES ("x"), LAC_SELECTION_INIT };
  g_assert_null (lac_plot_build (lac_build_plane, &scene));
  g_assert_null (lac_plot_build (lac_build_centre, &scene));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/told/moves", test_moves);
  g_test_add_func ("/told/slices", test_slices);
  g_test_add_func ("/told/layers", test_layers);
  g_test_add_func ("/told/plane", test_plane);
  return g_test_run ();
}
