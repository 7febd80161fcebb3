/* The Explore view in the real window, with a real pointer. */
#include "tests/app/harness.h"

#include "ui/explore/graph-view.h"

static LacExplorer *
get_explorer (LacWindow *window)
{
  return lac_views_get_explorer (find (window, "views"));
}

static LacChart *
get_graph (LacWindow *window)
{
  return lac_graph_view_get_chart (find (window, "graph"));
}

static void
wait_for_work (LacWindow *window)
{
  settle (window);
  WAIT_UNTIL (!lac_explorer_is_busy (get_explorer (window)));
  settle (window);
}

static void
explore (LacWindow *window, const char *expression)
{
  solve (window, expression);
  lac_views_show (find (window, "views"), LAC_VIEW_EXPLORE);
  wait_for_work (window);
}

/* Moves the pointer to a position on the graph's axes, and then does what xdotool is told. */
static void
point_at (LacWindow *window, double x, double y, const char *then)
{
  const LacFrame *frame = lac_chart_get_frame (get_graph (window));
  graphene_point_t at =
      GRAPHENE_POINT_INIT (lac_frame_map_x (frame, x), lac_frame_map_y (frame, y));
  g_autofree char *command = NULL;
  g_auto (GStrv) argv = NULL;
  double left;
  double top;

  g_assert_true (
      gtk_widget_compute_point (GTK_WIDGET (get_graph (window)), GTK_WIDGET (window), &at, &at));
  gtk_native_get_surface_transform (GTK_NATIVE (window), &left, &top);
  /* With no window manager, the window is at the corner of the screen. */
  command = g_strdup_printf ("xdotool mousemove %.0f %.0f %s", at.x + left, at.y + top, then);
  argv = g_strsplit (g_strchomp (command), " ", -1);
  run_program ((const char *const *) argv);
  gdk_display_sync (gtk_widget_get_display (GTK_WIDGET (window)));
  wait_for_work (window);
}

static guint
count_bars (LacWindow *window)
{
  const LacPlot *plot = lac_chart_get_plot (find (window, "bars"));
  const LacSeries *bars = plot->series->pdata[0];

  g_assert_cmpint (bars->style, ==, LAC_STYLE_COLUMNS);
  return bars->marks->len;
}

static void
test_dragging_the_centre (LacWindow *window)
{
  explore (window, PAPER_EXPANDED);
  ASSERT_CONTAINS (text_of (window, "roots_label"), "1.92822…");
  ASSERT_CONTAINS (text_of (window, "roots_label"), "3 (multiplicity 5)");
  enter (window, "centre_entry", "2");
  wait_for_work (window);
  g_assert_cmpuint (count_bars (window), ==, 16);

  point_at (window, 2, -1, "mousedown 1");
  point_at (window, 2.505, -1, "");
  g_assert_cmpstr (text_of (window, "centre_entry"), ==, "5/2");
  g_assert_cmpuint (count_bars (window), ==, 16);
  ASSERT_CONTAINS (text_of (window, "about_formula"), "\\frac{5}{2}");
  point_at (window, 2.97, -1, "mouseup 1");
  g_assert_cmpstr (text_of (window, "centre_entry"), ==, "3");
  g_assert_cmpuint (count_bars (window), ==, 2);
  g_assert_cmpstr (text_of (window, "about_formula"), ==, "f(x) = (x - 3)^{15} - 2(x - 3)^{5}");
}

static void
test_panning_and_zooming (LacWindow *window)
{
  const LacPlot *plot;
  double from;
  double length;

  explore (window, PAPER_EXPANDED);
  plot = lac_chart_get_plot (get_graph (window));
  from = plot->x.min;
  length = plot->x.max - from;

  point_at (window, 4, 1, "mousedown 1");
  point_at (window, 3.5, 1, "mouseup 1");
  plot = lac_chart_get_plot (get_graph (window));
  g_assert_cmpfloat_with_epsilon (plot->x.min, from + 0.5, 0.03);
  g_assert_cmpstr (text_of (window, "centre_entry"), ==, "3");

  point_at (window, 4, 0, "click 4");
  plot = lac_chart_get_plot (get_graph (window));
  g_assert_cmpfloat (plot->x.max - plot->x.min, <, 0.9 * length);
  g_assert_cmpfloat_with_epsilon ((4 - plot->x.min) / (plot->x.max - plot->x.min),
                                  (3.5 - from) / length, 0.02);

  press (window, "0");
  wait_for_work (window);
  g_assert_cmpfloat (lac_chart_get_plot (get_graph (window))->x.min, ==, from);
}

static char *
copy_about (LacWindow *window)
{
  char *text = NULL;

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), "");
  activate (window, "win.copy-about::text");
  WAIT_UNTIL ((g_free (text), text = read_clipboard (window), *text != '\0'));
  return text;
}

static void
test_typing_and_copying (LacWindow *window)
{
  g_autofree char *about = NULL;
  g_autofree char *plain = NULL;

  explore (window, "(2x - 1)^9 + 5");
  gtk_check_button_set_active (find (window, "plain_button"), TRUE);
  wait_for_work (window);
  ASSERT_CONTAINS (text_of (window, "about_formula"), "= 512");
  plain = copy_as (window, "text");
  g_assert_cmpstr (plain, ==, "512*(x - 1/2)^9 + 5");

  explore (window, "x^2 - 6x + 11");
  g_assert_false (is_shown (window, "plain_button"));
  enter (window, "centre_entry", "-1");
  enter (window, "centre_entry", "-1/");
  wait_for_work (window);
  g_assert_true (gtk_widget_has_css_class (find (window, "centre_entry"), "error"));
  about = copy_about (window);
  g_assert_cmpstr (about, ==, "(x + 1)^2 - 8*(x + 1) + 18");
}

static void
test_several_variables (LacWindow *window)
{
  explore (window, "(x - 2)^2 + (y + 3)^2 + (z - 1)^2 - 16");
  point_at (window, 2, -3, "mousedown 1");
  point_at (window, 4, -1, "mouseup 1");
  g_assert_cmpstr (text_of (window, "centre_entry"), ==, "4, -1, 1");
  g_assert_cmpuint (count_bars (window), ==, 6);

  gtk_drop_down_set_selected (find (window, "up"), 2);
  wait_for_work (window);
  ASSERT_CONTAINS (lac_chart_get_plot (get_graph (window))->title, "at $y = -1$");
}

static void
test_stopping (LacWindow *window)
{
  g_autofree char *slow = make_expression (300);

  solve (window, slow);
  lac_views_show (find (window, "views"), LAC_VIEW_EXPLORE);
  WAIT_UNTIL (lac_explorer_is_busy (get_explorer (window)));
  g_signal_emit_by_name (find (window, "halt_button"), "clicked");
  g_assert_false (lac_explorer_is_busy (get_explorer (window)));
  ASSERT_CONTAINS (text_of (window, "roots_label"), "not computed");
  g_signal_emit_by_name (find (window, "halt_button"), "clicked");
  g_assert_true (lac_explorer_is_busy (get_explorer (window)));

  /* Nothing of the answer shows at an earlier step, and nothing is computed for it. */
  activate (window, "win.first");
  lac_views_show (find (window, "views"), LAC_VIEW_EXPLORE);
  settle (window);
  g_assert_false (is_shown (window, "about_formula"));
  g_assert_false (lac_explorer_is_busy (get_explorer (window)));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/explore/dragging-the-centre", test_dragging_the_centre);
  add_window_test ("/explore/panning-and-zooming", test_panning_and_zooming);
  add_window_test ("/explore/typing-and-copying", test_typing_and_copying);
  add_window_test ("/explore/several-variables", test_several_variables);
  add_window_test ("/explore/stopping", test_stopping);
  return run_window_tests ();
}
