/* The story of a peeling, and its pictures. */
#include "engine/plot/peeling/builders.h"
#include "engine/story/story.h"
#include "tests/shifts/planted.h"

#define TWO_CENTRES "(x + 1)^50 + (x - 2)^70"

static char *
dup_main_words (LacSummary *summary)
{
  g_autoptr (LacStory) story = lac_story_new (summary->trace, LAC_NAMES ("x"));
  GString *words = g_string_new (NULL);

  for (guint i = 0; i < lac_story_get_length (story); i++)
    {
      g_autofree char *narration = lac_story_dup_narration (story, i);
      g_autoptr (LacPlot) picture = lac_story_dup_picture (story, i);
      g_autofree char *description = lac_plot_dup_description (picture);

      g_assert_cmpstr (narration, !=, "");
      g_assert_cmpstr (description, !=, "");
      if (lac_story_get_step (story, i)->main)
        g_string_append_printf (words, "[%s] %s\n", lac_plot_get_name (picture), narration);
    }
  return g_string_free (words, FALSE);
}

/* The phrases must come in this order. */
static void
assert_tells (const char *text, const char *const *phrases)
{
  g_autoptr (LacSummary) summary = planted_solve (text, LAC_MAX_SHIFTS, 1);
  g_autofree char *words = dup_main_words (summary);

  for (const char *rest = words; *phrases != NULL; phrases++)
    if ((rest = strstr (rest, *phrases)) == NULL)
      g_error ("“%s” is missing from:\n%s", *phrases, words);
}

static void
test_stories (void)
{
  assert_tells (TWO_CENTRES,
                LAC_NAMES ("[binomial]", "[group-reading]", "$-50\\alpha c = -11$",
                           "[suggested-shifts]", "[group-subtraction]", "from 50 to 10",
                           "$\\alpha = 2$", "[peeling]", "[shift-product]", "$-1$, $2$",
                           "[peeled-lanes]", "[peeled-exponents]", "[linear-system]", "[parts]"));
  assert_tells ("(x + 1)^1000003 - 2x^1000003 + (x - 1)^1000003",
                LAC_NAMES ("leading terms have cancelled", "order 3", "$-1$, $0$, $1$"));
  assert_tells ("(x + 1)^1000003 + 5(x - 2)^1000002", LAC_NAMES ("too close together"));
  assert_tells ("(x + 2)^7 + (x - 1)^5", LAC_NAMES ("[rest]", "[parts]"));
  assert_tells ("(x + 1)^(10^18) + (x - 2)^(10^17) + 3x^2 + x",
                LAC_NAMES ("degree 2 is left over", "[rest]"));
  assert_tells ("(x + 1)^(30! + 9) + (x - 2)^(2*30! + 9) + (x - 2)^(3*30! + 9)",
                LAC_NAMES ("[shift-product]", "[parts]"));
}

static LacPlot *
build (LacBuildFunc builder, LacSummary *summary)
{
  return lac_plot_build (builder, &(LacScene) { summary, LAC_NAMES ("x"), LAC_SELECTION_INIT });
}

/* Modulo 61 the lower power is (x − 2)^10, so the 39 coefficients between the two agree. */
static void
test_suggestions (void)
{
  g_autoptr (LacSummary) summary = planted_solve (TWO_CENTRES, 2, 1);
  g_autoptr (LacPlot) plot = build (lac_build_suggested_shifts, summary);
  const LacSeries *alone = plot->series->pdata[1];

  g_assert_cmpuint (alone->marks->len, ==, 39);
  for (guint i = 0; i < alone->marks->len; i++)
    g_assert_cmpfloat (lac_series_get_mark (alone, i)->y, ==, -1);
}

/* The rest brings a part that comes before both peeled ones. */
static void
test_colours (void)
{
  g_autoptr (LacSummary) summary =
      planted_solve ("(x - 1)^1000003 + (x - 2)^777777 + (x + 5)^2", LAC_MAX_SHIFTS, 1);
  g_autoptr (LacPlot) plot = build (lac_build_peeled_lanes, summary);
  slong part = 1;

  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      if (lac_series_is_guide (series))
        continue;
      g_assert_cmpint (series->ink, ==, lac_part_get_ink (part));
      g_assert_cmpint (series->shape, ==, lac_part_get_shape (part++));
    }
  g_assert_cmpint (part, ==, 3);
}

/* A live view asks for the charts after any event. */
static void
test_every_moment (void)
{
  const LacBuildFunc builders[] = {
    lac_build_group_reading,    lac_build_suggested_shifts, lac_build_group_subtraction,
    lac_build_peeling,          lac_build_peeled_lanes,     lac_build_shift_product,
    lac_build_peeled_exponents, lac_build_linear_system,    lac_build_rest,
  };
  g_autoptr (LacSummary) whole =
      planted_solve ("(x + 1)^(20! + 9)/67 + (x - 2)^(10^17) + 3x^2 + x", LAC_MAX_SHIFTS, 1);
  g_autoptr (LacSummary) one = planted_solve (PAPER_EXAMPLE, LAC_MAX_SHIFTS, 1);

  for (gsize b = 0; b < G_N_ELEMENTS (builders); b++)
    {
      guint shown = 0;

      for (guint length = 0; length <= whole->length; length++)
        {
          g_autoptr (LacSummary) summary = lac_summary_new (whole->trace, length);
          g_autoptr (LacPlot) plot = build (builders[b], summary);

          shown += plot != NULL;
        }
      g_assert_cmpuint (shown, >, 0);
      g_assert_cmpuint (shown, <, whole->length);
      g_assert_null (build (builders[b], one));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/telling/stories", test_stories);
  g_test_add_func ("/telling/suggestions", test_suggestions);
  g_test_add_func ("/telling/colours", test_colours);
  g_test_add_func ("/telling/every-moment", test_every_moment);
  return g_test_run ();
}
