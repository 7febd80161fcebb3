/* Faults that are common in programs of this kind. These tests run at a scale factor of 2. */
#include "tests/app/harness.h"

#include "ui/typeset/fonts.h"

#include <math.h>

static void
resize (LacWindow *window, int width, int height)
{
  gtk_window_set_default_size (GTK_WINDOW (window), width, height);
  WAIT_UNTIL (gtk_widget_get_width (GTK_WIDGET (window)) <= width);
  settle (window);
}

static void
paste (LacWindow *window, const char *text)
{
  GtkWidget *view = find (window, "expression_view");

  gdk_clipboard_set_text (gtk_widget_get_clipboard (view), text);
  gtk_widget_activate_action (view, "clipboard.paste", NULL);
  WAIT_UNTIL (
      strstr (lac_problem_get_document (lac_window_get_problem (window))->expression, text));
}

static void
test_latex_is_ascii (LacWindow *window)
{
  g_autofree char *latex = NULL;

  solve (window, "−(α − 2)⁹ − 1");
  latex = copy_as (window, "latex");
  g_assert_true (g_str_is_ascii (latex));
  ASSERT_CONTAINS (latex, "-(\\alpha - 2)^{9} - 1");
}

static void
test_long_formula (LacWindow *window)
{
  g_autofree char *expression = make_expression (200);
  g_autofree char *wide = NULL;
  g_autofree char *narrow = NULL;
  g_autofree char *text = NULL;
  GtkWidget *formula = find (window, "answer_formula");
  int needed;

  solve (window, expression);
  wide = copy_as (window, "latex");
  resize (window, 800, 600);
  for (LacView view = LAC_VIEW_PRIMES; view <= LAC_VIEW_EXPLORE; view++)
    {
      lac_views_show (find (window, "views"), view);
      settle (window);
      g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (window)), <=, 800);
      g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (window)), <=, 600);
    }
  gtk_widget_measure (formula, GTK_ORIENTATION_VERTICAL, gtk_widget_get_width (formula), &needed,
                      NULL, NULL, NULL);
  g_assert_cmpint (needed, <=, gtk_widget_get_height (formula));
  g_assert_cmpint (needed, <, 200);

  /* The screen's line breaks do not reach an export. */
  narrow = copy_as (window, "latex");
  text = copy_as (window, "text");
  g_assert_cmpstr (narrow, ==, wide);
  g_assert_cmpstr (text, ==, expression);
}

static void
test_huge_number (LacWindow *window)
{
  g_autofree char *digits = g_strnfill (100000, '7');
  g_autofree char *text = NULL;

  enter (window, "expression_view", "x^5 + ");
  paste (window, digits);
  g_assert_true (is_shown (window, "summary_label"));
  g_assert_cmpstr (text_of (window, "expression_view"), ==, "x^5 + ");
  activate (window, "win.run");
  wait_for_run (window);
  g_assert_cmpuint (strlen (text_of (window, "reading_formula")), <, 200);
  g_assert_cmpuint (strlen (text_of (window, "answer_formula")), <, 200);
  text = copy_as (window, "text");
  g_assert_true (g_str_has_suffix (text, digits));

  click (window, "remove_button");
  g_assert_cmpstr (lac_problem_get_document (lac_window_get_problem (window))->expression, ==,
                   "x^5 + ");
}

static void
shorten_text (GdkFrameClock *clock, LacWindow *window)
{
  g_signal_handlers_disconnect_by_func (clock, shorten_text, window);
  enter (window, "expression_view", "x");
}

/* Key presses arrive like this, at the start of a frame. GTK's warning would end the test. */
static void
test_long_text_replaced_in_a_frame (LacWindow *window)
{
  GtkScrollable *view = find (window, "expression_view");
  g_autofree char *expression = make_expression (60);

  paste (window, expression);
  wait_for_run (window);
  WAIT_UNTIL (gtk_adjustment_get_value (gtk_scrollable_get_vadjustment (view)) > 0);
  g_signal_connect (gtk_widget_get_frame_clock (GTK_WIDGET (window)), "before-paint",
                    G_CALLBACK (shorten_text), window);
  settle (window);
  wait_for_run (window);
  g_assert_cmpstr (text_of (window, "answer_formula"), ==, "f(x) = x");
}

static void
test_power_tower (LacWindow *window)
{
  paste (window, "x^(9^9^9^9)");
  wait_for_reading (window);
  g_assert_true (is_shown (window, "syntax_error"));
  ASSERT_CONTAINS (text_of (window, "syntax_error"), "limit");
}

static void
test_text_on_hidpi (LacWindow *window)
{
  double em = lac_context_get_em (gtk_widget_get_pango_context (GTK_WIDGET (window)));

  open_example (window, "paper");
  g_assert_cmpint (gtk_widget_get_scale_factor (GTK_WIDGET (window)), ==, 2);
  g_assert_cmpfloat (em, >=, 12);
  g_assert_cmpfloat_with_epsilon (
      lac_context_get_em (gtk_widget_get_pango_context (find (window, "views"))), em, 0.1);
  g_assert_cmpint (gtk_widget_get_height (find (window, "answer_formula")), >, 1.5 * em);
}

/* Relative luminance and contrast as WCAG defines them. */
static double
linearize (double channel)
{
  return channel <= 0.04045 ? channel / 12.92 : pow ((channel + 0.055) / 1.055, 2.4);
}

static double
get_luminance (const GdkRGBA *color)
{
  return 0.2126 * linearize (color->red) + 0.7152 * linearize (color->green)
         + 0.0722 * linearize (color->blue);
}

static void
test_errors_are_readable (LacWindow *window)
{
  GtkStyleContext *style = gtk_widget_get_style_context (find (window, "syntax_error"));

  enter (window, "expression_view", "x +");
  wait_for_reading (window);
  for (int dark = 0; dark < 2; dark++)
    {
      GdkRGBA ink, paper;
      double contrast;

      activate (window, dark ? "app.color-scheme::dark" : "app.color-scheme::light");
      settle (window);
      gtk_style_context_get_color (style, &ink);
      g_assert_true (gtk_style_context_lookup_color (style, "window_bg_color", &paper));
      contrast = (get_luminance (&ink) + 0.05) / (get_luminance (&paper) + 0.05);
      g_assert_cmpfloat (dark ? contrast : 1 / contrast, >=, 4.5);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_window_test ("/faults/latex-is-ascii", test_latex_is_ascii);
  add_window_test ("/faults/long-formula", test_long_formula);
  add_window_test ("/faults/huge-number", test_huge_number);
  add_window_test ("/faults/long-text-replaced", test_long_text_replaced_in_a_frame);
  add_window_test ("/faults/power-tower", test_power_tower);
  add_window_test ("/faults/text-on-hidpi", test_text_on_hidpi);
  add_window_test ("/faults/errors-are-readable", test_errors_are_readable);
  return run_window_tests ();
}
