/* The manual in the window. */
#include "tests/app/harness.h"

#include "app/window/help/help-page.h"
#include "app/window/help/help-window.h"
#include "app/window/help/markdown.h"

static GtkWindow *
find_help (void)
{
  return find_dialog (NULL, LAC_TYPE_HELP_WINDOW);
}

static GtkWidget *
get_page (GtkWindow *help)
{
  settle (help);
  return adw_bin_get_child (find (help, "paper"));
}

static const char *
get_title (GtkWindow *help)
{
  return gtk_label_get_text (GTK_LABEL (gtk_widget_get_first_child (get_page (help))));
}

static char *
read_page (const char *name)
{
  g_autoptr (GFile) file = g_file_new_build_filename (SOURCE_DIR, "docs", name, NULL);

  return read_file (file);
}

static void
test_markdown (void)
{
  g_autoptr (GPtrArray) blocks = lac_markdown_parse ("## A *b*, c\n\n"
                                                     "3. B_T < x^(2^n), `a_b^c` <x>\n"
                                                     "4. [in](a.md#b) [out](../run)\n\n"
                                                     "| l | r |\n| --- | ---: |\n| 1 | 2 |\n");
  LacBlock **block = (LacBlock **) blocks->pdata;
  g_autofree char *anchor = lac_block_dup_anchor (block[0]);

  g_assert_cmpuint (blocks->len, ==, 7);
  g_assert_cmpstr (anchor, ==, "a-b-c");
  ASSERT_CONTAINS (block[1]->markup->str, "B<sub>T</sub> &lt; x<sup>2<sup>n</sup></sup>, ");
  ASSERT_CONTAINS (block[1]->markup->str, ">a_b^c<");
  ASSERT_CONTAINS (block[1]->markup->str, "&lt;x&gt;");
  g_assert_cmpstr (block[2]->bullet, ==, "4.");
  g_assert_cmpstr (block[2]->markup->str, ==, "<a href='a.md#b'>in</a> out");
  g_assert_true (block[6]->row == 1 && block[6]->column == 1 && block[6]->xalign == 1);
}

static void
assert_link_leads_somewhere (const char *from, const char *page, const char *anchor)
{
  g_autofree char *source = read_page (*page != '\0' ? page : from);
  g_autoptr (GPtrArray) blocks = lac_markdown_parse (source);
  g_autoptr (GtkWidget) widget = g_object_ref_sink (lac_help_page_new (blocks));

  if (*anchor != '\0' && lac_help_page_find_heading (widget, anchor) == NULL)
    g_error ("%s links to %s#%s, which is no heading", from, page, anchor);
}

/* Markup that Pango refuses would be a warning. */
static void
test_every_page (LacWindow *window)
{
  g_autoptr (GRegex) links = g_regex_new ("\\]\\(([-\\w]+\\.md|)(?:#([^)]*))?\\)", 0, 0, NULL);
  g_autoptr (GDir) docs = g_dir_open (SOURCE_DIR "/docs", 0, NULL);
  GtkWindow *help = lac_help_window_new ();

  gtk_window_present (help);
  for (const char *name; (name = g_dir_read_name (docs)) != NULL;)
    if (g_str_has_suffix (name, ".md"))
      {
        g_autofree char *source = read_page (name);
        g_autofree char *title = NULL;
        g_autoptr (GMatchInfo) match = NULL;

        gtk_widget_activate_action (GTK_WIDGET (help), "help.open", "s", name);
        title = g_strconcat ("# ", get_title (help), "\n", NULL);
        if (!g_str_has_prefix (source, title))
          g_error ("Help does not show %s", name);
        g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (help)), <=, 980);
        for (g_regex_match (links, source, 0, &match); g_match_info_matches (match);
             g_match_info_next (match, NULL))
          {
            g_autofree char *page = g_match_info_fetch (match, 1);
            g_autofree char *anchor = g_match_info_fetch (match, 2);

            assert_link_leads_somewhere (name, page, anchor != NULL ? anchor : "");
          }
      }
  gtk_window_destroy (help);
}

static void
test_links_and_back (LacWindow *window)
{
  GtkWindow *help;
  GtkAdjustment *scroll;
  gboolean handled = FALSE;

  press (window, "F1");
  WAIT_UNTIL ((help = find_help ()) != NULL);
  scroll = gtk_scrolled_window_get_vadjustment (find (help, "scroller"));
  g_assert_cmpstr (get_title (help), ==, "User guide");
  gtk_widget_activate_action (GTK_WIDGET (help), "help.open", "s", "#keys");
  WAIT_UNTIL (gtk_adjustment_get_value (scroll) > 500);

  g_signal_emit_by_name (gtk_widget_get_first_child (get_page (help)), "activate-link",
                         "documents.md", &handled);
  g_assert_true (handled);
  g_assert_cmpstr (get_title (help), ==, "Documents");
  g_assert_cmpfloat (gtk_adjustment_get_value (scroll), ==, 0);
  click (help, "back_button");
  g_assert_cmpstr (get_title (help), ==, "User guide");
  WAIT_UNTIL (gtk_adjustment_get_value (scroll) > 500);

  activate (window, "app.help");
  gtk_window_close (help);
  g_assert_null (find_help ());
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/help/markdown", test_markdown);
  add_window_test ("/help/every-page", test_every_page);
  add_window_test ("/help/links-and-back", test_links_and_back);
  return run_window_tests ();
}
