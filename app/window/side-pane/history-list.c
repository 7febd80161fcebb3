#include "app/window/side-pane/history-list.h"

#include "app/window/widgets/label-text.h"

#include <glib/gi18n.h>

#define MAX_NAME_LENGTH 80

struct _LacHistoryList
{
  AdwBin parent_instance;

  GtkExpander *history_expander;
  GtkListBox *history_rows;

  LacHistory *history;
};

G_DEFINE_FINAL_TYPE (LacHistoryList, lac_history_list, ADW_TYPE_BIN)

static char *
dup_name (const LacHistoryItem *item)
{
  const LacDocument *document = item->document;
  g_autofree char *base = item->file != NULL ? g_file_get_basename (item->file) : NULL;
  g_autofree char *file = base != NULL ? g_filename_display_name (base) : NULL;
  const char *text = document->source == LAC_SOURCE_MYSTERY
                         ? _ ("Mystery")
                         : lac_document_get_source_text (document);
  const char *name = *document->title != '\0' ? document->title : file != NULL ? file : text;
  g_autofree char *start = lac_abridge (*name != '\0' ? name : _ ("Untitled"), MAX_NAME_LENGTH);

  return g_strconcat (item->unsaved ? "• " : "", g_strdelimit (start, "\r\n\t", ' '), NULL);
}

static GtkWidget *
new_line (void)
{
  return g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
}

static GtkListBoxRow *
add_row (LacHistoryList *self)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);

  gtk_box_append (GTK_BOX (box), new_line ());
  gtk_box_append (GTK_BOX (box), new_line ());
  gtk_widget_add_css_class (gtk_widget_get_first_child (box), "hint");
  gtk_list_box_append (self->history_rows, row);
  return GTK_LIST_BOX_ROW (row);
}

static void
fill_row (GtkListBoxRow *row, const LacHistoryItem *item)
{
  GtkWidget *name_label = gtk_widget_get_first_child (gtk_list_box_row_get_child (row));
  GtkWidget *answer_label = gtk_widget_get_next_sibling (name_label);
  g_autofree char *name = dup_name (item);
  g_autofree char *answer = g_strconcat ("$", item->answer, "$", NULL);

  gtk_label_set_text (GTK_LABEL (name_label), name);
  lac_label_set_prose (GTK_LABEL (answer_label), item->answer != NULL ? answer : "");
  gtk_widget_set_visible (answer_label, item->answer != NULL);
  lac_widget_set_css_class (row, "current", item->current);
  lac_widget_set_accessible_name (row, name);
}

/* The rows are reused, so that the one with the focus stays. */
static void
show_history (LacHistoryList *self)
{
  guint length = lac_history_get_length (self->history);
  GtkListBoxRow *row;

  gtk_widget_set_visible (GTK_WIDGET (self), length > 0);
  if (!gtk_expander_get_expanded (self->history_expander))
    return;
  for (guint i = 0; i < length; i++)
    {
      LacHistoryItem item = lac_history_get_item (self->history, i);

      row = gtk_list_box_get_row_at_index (self->history_rows, i);
      fill_row (row != NULL ? row : add_row (self), &item);
    }
  while ((row = gtk_list_box_get_row_at_index (self->history_rows, length)) != NULL)
    gtk_list_box_remove (self->history_rows, GTK_WIDGET (row));
}

static void
on_row_activated (LacHistoryList *self, GtkListBoxRow *row)
{
  LacHistoryItem item = lac_history_get_item (self->history, gtk_list_box_row_get_index (row));

  gtk_widget_activate_action (GTK_WIDGET (self), "win.restore", "u", item.id);
}

void
lac_history_list_expand (LacHistoryList *self)
{
  gtk_expander_set_expanded (self->history_expander, TRUE);
}

void
lac_history_list_bind (LacHistoryList *self, LacHistory *history)
{
  self->history = history;
  g_signal_connect_object (history, "changed", G_CALLBACK (show_history), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->history_expander, "notify::expanded", G_CALLBACK (show_history),
                           self, G_CONNECT_SWAPPED);
}

static void
lac_history_list_class_init (LacHistoryListClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/history-list.ui");
  gtk_widget_class_bind_template_child (widget_class, LacHistoryList, history_expander);
  gtk_widget_class_bind_template_child (widget_class, LacHistoryList, history_rows);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
lac_history_list_init (LacHistoryList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
