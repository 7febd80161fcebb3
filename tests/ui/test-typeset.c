/* The typesetter's sizes and line breaks. */
#include "engine/text/markup.h"
#include "engine/text/spell.h"
#include "ui/typeset/fonts.h"
#include "ui/typeset/formula.h"
#include "ui/typeset/typeset.h"

#define EM 20.0

static LacTypeset *
typeset_at (const char *markup, double width)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  LacTypeset *typeset = lac_typeset_new (context, markup, EM);

  g_object_unref (context);
  lac_typeset_set_width (typeset, width);
  return typeset;
}

static char *
repeat (const char *first, const char *piece, guint times, const char *last)
{
  GString *text = g_string_new (first);

  for (guint i = 0; i < times; i++)
    g_string_append (text, piece);
  return g_string_free (g_string_append (text, last), FALSE);
}

static void
test_breaks_between_terms (void)
{
  g_autofree char *markup = repeat ("x", " + 12(x - 3)^{15}", 12, "");

  for (int width = 10 * EM; width < 40 * EM; width += 23)
    {
      g_autoptr (LacTypeset) typeset = typeset_at (markup, width);

      g_assert_cmpuint (lac_typeset_count_lines (typeset), >, 1);
      g_assert_cmpfloat (lac_typeset_get_width (typeset), <=, width);
      for (guint line = 1; line < lac_typeset_count_lines (typeset); line++)
        g_assert_cmpstr (lac_typeset_get_line_start (typeset, line), ==, "+");
    }
}

static void
test_breaks_inside_long_brackets (void)
{
  g_autofree char *markup = repeat ("\\left(x", " - 7x^2", 30, "\\right)^{9}");
  g_autoptr (LacTypeset) typeset = typeset_at (markup, 15 * EM);

  g_assert_cmpuint (lac_typeset_count_lines (typeset), >, 3);
  g_assert_cmpstr (lac_typeset_get_line_start (typeset, 1), ==, "−");
}

static void
test_long_numbers (void)
{
  g_autofree char *digits = repeat ("", "1234567890", 30, "");
  g_autofree char *power = repeat ("x^{", "1234567890", 30, "}");
  g_autoptr (LacTypeset) wrapped = typeset_at (digits, 20 * EM);
  g_autoptr (LacTypeset) shrunk = typeset_at (power, 20 * EM);
  g_autoptr (LacTypeset) abridged = NULL;
  g_autofree char *spelling = NULL;
  g_auto (fmpz_t) n = { 7 };

  g_assert_cmpuint (lac_typeset_count_lines (wrapped), >=, 300 / 40);
  g_assert_cmpfloat (lac_typeset_get_width (wrapped), <=, 20 * EM);
  g_assert_cmpfloat_with_epsilon (lac_typeset_get_width (shrunk), 20 * EM, 0.01);

  fmpz_pow_ui (n, n, 120000);
  spelling = lac_spell_integer (n, 20);
  abridged = typeset_at (spelling, -1);
  g_assert_cmpfloat (lac_typeset_get_width (abridged), <, 20 * EM);
}

static void
test_stacks (void)
{
  g_autoptr (LacTypeset) plain = typeset_at ("1234", -1);
  g_autoptr (LacTypeset) raised = typeset_at ("12^{34}", -1);
  g_autoptr (LacTypeset) stacked = typeset_at ("\\frac{1234}{5678}", -1);
  g_autoptr (LacTypeset) empty = typeset_at ("", 100);

  g_assert_cmpfloat (lac_typeset_get_height (raised), >, lac_typeset_get_height (plain));
  g_assert_cmpfloat (lac_typeset_get_width (raised), <, lac_typeset_get_width (plain));
  g_assert_cmpfloat (lac_typeset_get_height (stacked), >, 1.4 * lac_typeset_get_height (plain));
  g_assert_cmpfloat (lac_typeset_get_width (stacked), <, 1.2 * lac_typeset_get_width (plain));
  g_assert_cmpfloat (lac_typeset_get_height (empty), ==, 0);
}

static int
measure (GtkWidget *widget, GtkOrientation orientation, int for_size)
{
  int natural;

  gtk_widget_measure (widget, orientation, for_size, NULL, &natural, NULL, NULL);
  return natural;
}

static void
test_widget (void)
{
  g_autoptr (GtkWidget) formula = g_object_ref_sink (lac_formula_new ());
  int width;

  lac_formula_set_markup (LAC_FORMULA (formula), "(x - 3)^{15} - 2(x - 3)^5");
  width = measure (formula, GTK_ORIENTATION_HORIZONTAL, -1);
  g_assert_cmpint (measure (formula, GTK_ORIENTATION_VERTICAL, width), ==,
                   measure (formula, GTK_ORIENTATION_VERTICAL, -1));
  g_assert_cmpint (measure (formula, GTK_ORIENTATION_VERTICAL, width - 10), >,
                   1.5 * measure (formula, GTK_ORIENTATION_VERTICAL, -1));
  gtk_test_accessible_assert_property (formula, GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       "(x − 3)¹⁵ − 2(x − 3)⁵");
}

static void
test_text_stays_text (void)
{
  g_autofree char *escaped = lac_prose_escape ("<b>5$ & 6$ \\");
  g_autofree char *prose = g_strconcat (escaped, "$x^2$ costs $", NULL);
  g_autofree char *markup = lac_prose_to_markup (prose);
  g_autofree char *text = NULL;

  g_assert_true (pango_parse_markup (markup, -1, 0, NULL, &text, NULL, NULL));
  g_assert_cmpstr (text, ==, "<b>5$ & 6$ \\x2 costs $");
}

static void
test_parts (void)
{
  static const int order[] = { 0, 0, 1, 1, 2, -1 };
  g_autoptr (GArray) parts =
      g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (int)), order, G_N_ELEMENTS (order));
  g_autoptr (LacTypeset) whole = typeset_at (
      "f(x) = -2 \\cdot 10^{30}(x + 1)^{9} - (x + 1) + x^{7} + x - (x - 2)^{n + 1} + 3", -1);
  g_autoptr (LacTypeset) abridged =
      typeset_at ("f(x) = (x + 1)^{9} + \\cdots - (x - 2)^{5} + 3", -1);
  double height = lac_typeset_get_height (whole);

  lac_typeset_mark_parts (whole, parts);
  for (guint i = 0; i < G_N_ELEMENTS (order); i++)
    g_assert_cmpint (lac_typeset_get_part (whole, i), ==, order[i]);
  g_assert_cmpfloat (lac_typeset_get_height (whole), >, height);

  lac_typeset_mark_parts (abridged, parts);
  for (guint i = 0; i < 4; i++)
    g_assert_cmpint (lac_typeset_get_part (abridged, i), ==, ((int[]) { 0, -1, 2, -1 })[i]);
}

int
main (int argc, char **argv)
{
  gtk_test_init (&argc, &argv, NULL);
  g_test_add_func ("/typeset/breaks-between-terms", test_breaks_between_terms);
  g_test_add_func ("/typeset/breaks-inside-long-brackets", test_breaks_inside_long_brackets);
  g_test_add_func ("/typeset/long-numbers", test_long_numbers);
  g_test_add_func ("/typeset/stacks", test_stacks);
  g_test_add_func ("/typeset/parts", test_parts);
  g_test_add_func ("/typeset/widget", test_widget);
  g_test_add_func ("/typeset/text-stays-text", test_text_stays_text);
  return g_test_run ();
}
