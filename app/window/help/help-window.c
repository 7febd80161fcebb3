#include "app/window/help/help-window.h"

#include "app/window/help/help-page.h"
#include "app/window/help/markdown.h"
#include "ui/base/upright.h"

/* In the order of the list. Each is also in lacuna.gresource.xml. */
static const char *const pages[] = {
  "guide.md",        "syntax.md",   "functions.md",      "explore.md",           "lesson.md",
  "export.md",       "methods.md",  "several-shifts.md", "several-variables.md", "real-roots.md",
  "documents.md",    "protocol.md", "command-line.md",   "performance.md",       "building.md",
  "architecture.md",
};

typedef struct
{
  guint page;
  double offset;
} Place;

struct _LacHelpWindow
{
  AdwWindow parent_instance;

  GtkListBox *contents;
  GtkScrolledWindow *scroller;
  AdwBin *paper;

  guint page;
  GArray *trail; /* Place: where each link was followed from */

  /* Where to scroll once the page has been laid out: to the heading, and else to the offset. */
  GtkWidget *heading;
  double offset;
  guint scrolling;
};

G_DEFINE_FINAL_TYPE (LacHelpWindow, lac_help_window, ADW_TYPE_WINDOW)

static GPtrArray *
read_page (guint page)
{
  g_autofree char *path = g_strconcat (LAC_RESOURCES "/docs/", pages[page], NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);

  return lac_markdown_parse (g_bytes_get_data (bytes, NULL));
}

static gboolean
scroll (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LacHelpWindow *self = LAC_HELP_WINDOW (widget);
  GtkWidget *page = adw_bin_get_child (self->paper);
  graphene_rect_t bounds;

  if (gtk_widget_get_height (page) == 0)
    return G_SOURCE_CONTINUE;
  if (self->heading != NULL && gtk_widget_compute_bounds (self->heading, page, &bounds))
    self->offset = bounds.origin.y;
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), self->offset);
  self->scrolling = 0;
  return G_SOURCE_REMOVE;
}

/* `anchor` may be NULL. */
static void
show_place (LacHelpWindow *self, Place place, const char *anchor)
{
  g_autoptr (GPtrArray) blocks = read_page (place.page);
  GtkWidget *page = lac_help_page_new (blocks);
  GtkWidget *focus = gtk_root_get_focus (GTK_ROOT (self));

  if (focus == NULL || !gtk_widget_is_ancestor (focus, GTK_WIDGET (self->contents)))
    gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (self->scroller));
  adw_bin_set_child (self->paper, page);
  self->page = place.page;
  self->offset = place.offset;
  self->heading = anchor != NULL ? lac_help_page_find_heading (page, anchor) : NULL;
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  if (self->scrolling == 0)
    self->scrolling = gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll, NULL, NULL);
  gtk_list_box_select_row (self->contents,
                           gtk_list_box_get_row_at_index (self->contents, (int) place.page));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "help.back", self->trail->len > 0);
}

static void
go_to (LacHelpWindow *self, guint page, const char *anchor)
{
  Place here = { self->page,
                 gtk_adjustment_get_value (gtk_scrolled_window_get_vadjustment (self->scroller)) };

  g_array_append_val (self->trail, here);
  show_place (self, (Place) { page }, anchor);
}

static void
open_link (GtkWidget *widget, const char *action, GVariant *target)
{
  LacHelpWindow *self = LAC_HELP_WINDOW (widget);
  g_auto (GStrv) parts = g_strsplit (g_variant_get_string (target, NULL), "#", 2);

  for (guint page = 0; parts[0] != NULL && page < G_N_ELEMENTS (pages); page++)
    if (*parts[0] == '\0' ? page == self->page : g_str_equal (parts[0], pages[page]))
      {
        go_to (self, page, parts[1]);
        return;
      }
}

static void
go_back (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LacHelpWindow *self = LAC_HELP_WINDOW (widget);
  Place place = g_array_index (self->trail, Place, self->trail->len - 1);

  g_array_set_size (self->trail, self->trail->len - 1);
  show_place (self, place, NULL);
}

static void
on_row_selected (LacHelpWindow *self, GtkListBoxRow *row)
{
  if (row != NULL && gtk_list_box_row_get_index (row) != (int) self->page)
    go_to (self, gtk_list_box_row_get_index (row), NULL);
}

static void
lac_help_window_finalize (GObject *object)
{
  g_array_unref (LAC_HELP_WINDOW (object)->trail);
  G_OBJECT_CLASS (lac_help_window_parent_class)->finalize (object);
}

static void
lac_help_window_class_init (LacHelpWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lac_help_window_finalize;
  g_type_ensure (LAC_TYPE_UPRIGHT);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/help-window.ui");
  gtk_widget_class_bind_template_child (widget_class, LacHelpWindow, contents);
  gtk_widget_class_bind_template_child (widget_class, LacHelpWindow, scroller);
  gtk_widget_class_bind_template_child (widget_class, LacHelpWindow, paper);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_install_action (widget_class, "help.open", "s", open_link);
  gtk_widget_class_install_action (widget_class, "help.back", NULL, go_back);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Left, GDK_ALT_MASK, "help.back", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
}

static void
lac_help_window_init (LacHelpWindow *self)
{
  self->trail = g_array_new (FALSE, FALSE, sizeof (Place));
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint page = 0; page < G_N_ELEMENTS (pages); page++)
    {
      g_autoptr (GPtrArray) blocks = read_page (page);
      const LacBlock *title = g_ptr_array_index (blocks, 0);

      gtk_list_box_append (self->contents,
                           g_object_new (GTK_TYPE_LABEL, "label", title->text->str, "xalign", 0.0,
                                         "wrap", TRUE, "max-width-chars", 18, NULL));
    }
  show_place (self, (Place) { 0 }, NULL);
}

GtkWindow *
lac_help_window_new (void)
{
  return g_object_new (LAC_TYPE_HELP_WINDOW, NULL);
}
