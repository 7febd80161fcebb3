/* The window in high contrast, which libadwaita settles once as it starts. */
#include "tests/app/harness.h"

static double
get_opacity_of_text (LacWindow *window, const char *id)
{
  GdkRGBA ink;

  gtk_style_context_get_color (gtk_widget_get_style_context (find (window, id)), &ink);
  return ink.alpha;
}

static void
test_hints_are_not_dimmed (LacWindow *window)
{
  g_assert_true (adw_style_manager_get_high_contrast (adw_style_manager_get_default ()));
  type_and_wait (window, "x^2");
  g_assert_cmpfloat (get_opacity_of_text (window, "facts_label"), ==,
                     get_opacity_of_text (window, "headline"));
  /* From libadwaita 1.9 on, this one would be a warning at every start. */
  g_assert_false (g_resources_get_info (LAC_RESOURCES "/style-hc.css", 0, NULL, NULL, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_setenv ("ADW_DEBUG_HIGH_CONTRAST", "1", TRUE);
  add_window_test ("/contrast/hints-are-not-dimmed", test_hints_are_not_dimmed);
  return run_window_tests ();
}
