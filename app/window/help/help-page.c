#include "app/window/help/help-page.h"

#include "app/window/help/markdown.h"

#define INDENT 24
/* A column keeps room for its shorter cells, so that the long ones do the wrapping. */
#define LEAST_CELL_CHARACTERS 14

static gboolean
on_link (GtkWidget *label, const char *target)
{
  return g_uri_peek_scheme (target) == NULL
         && gtk_widget_activate_action (label, "help.open", "s", target);
}

static GtkWidget *
new_text (const LacBlock *block, GtkAccessibleRole role)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "accessible-role", role, "wrap", TRUE, "wrap-mode",
                    PANGO_WRAP_WORD_CHAR, "xalign", block->xalign, "yalign", 0.0, NULL);

  gtk_label_set_markup (GTK_LABEL (label), block->markup->str);
  g_signal_connect (label, "activate-link", G_CALLBACK (on_link), NULL);
  return label;
}

static GtkWidget *
new_heading (const LacBlock *block)
{
  static const char *const styles[] = { "page-title", "section-title", "subsection-title" };
  GtkWidget *label = new_text (block, GTK_ACCESSIBLE_ROLE_HEADING);

  gtk_widget_add_css_class (label, styles[MIN (block->level, G_N_ELEMENTS (styles)) - 1]);
  g_object_set_data_full (G_OBJECT (label), "anchor", lac_block_dup_anchor (block), g_free);
  return label;
}

/* Code keeps its lines, and can be copied. */
static GtkWidget *
new_code (const LacBlock *block)
{
  g_autofree char *text = g_strchomp (g_strdup (block->text->str));
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "selectable", TRUE, NULL);
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", label, "vscrollbar-policy",
                                      GTK_POLICY_NEVER, "overflow", GTK_OVERFLOW_HIDDEN, NULL);

  gtk_widget_add_css_class (scroller, "code");
  return scroller;
}

static GtkWidget *
indent (GtkWidget *widget, const LacBlock *block)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *bullet =
      g_object_new (GTK_TYPE_LABEL, "label", block->bullet, "valign", GTK_ALIGN_START, NULL);

  gtk_widget_add_css_class (bullet, "bullet");
  gtk_widget_add_css_class (box, "item");
  gtk_widget_set_margin_start (box, INDENT * ((int) block->depth - 1));
  gtk_widget_set_hexpand (widget, TRUE);
  gtk_box_append (GTK_BOX (box), bullet);
  gtk_box_append (GTK_BOX (box), widget);
  return box;
}

static void
append (GtkWidget *page, GtkWidget *widget, const LacBlock *block)
{
  if (block->quoted)
    gtk_widget_add_css_class (widget, "quote");
  gtk_box_append (GTK_BOX (page), block->depth > 0 ? indent (widget, block) : widget);
}

static void
add_cell (GtkGrid *table, const LacBlock *block)
{
  GtkWidget *label = new_text (block, GTK_ACCESSIBLE_ROLE_LABEL);

  gtk_label_set_width_chars (GTK_LABEL (label),
                             MIN (g_utf8_strlen (block->text->str, -1), LEAST_CELL_CHARACTERS) / 2);
  gtk_widget_set_hexpand (label, block->column > 0);
  if (block->row == 0)
    gtk_widget_add_css_class (label, "head");
  gtk_grid_attach (table, label, (int) block->column, (int) block->row, 1, 1);
}

GtkWidget *
lac_help_page_new (const GPtrArray *blocks)
{
  GtkWidget *page = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *table = NULL;

  gtk_widget_add_css_class (page, "help-page");
  for (guint i = 0; i < blocks->len; i++)
    {
      const LacBlock *block = g_ptr_array_index (blocks, i);

      if (block->kind == LAC_BLOCK_CELL && block->row == 0 && block->column == 0)
        {
          table = gtk_grid_new ();
          append (page, table, block);
        }
      if (block->kind == LAC_BLOCK_CELL)
        add_cell (GTK_GRID (table), block);
      else if (block->kind == LAC_BLOCK_HEADING)
        append (page, new_heading (block), block);
      else if (block->kind == LAC_BLOCK_CODE)
        append (page, new_code (block), block);
      else
        append (page, new_text (block, GTK_ACCESSIBLE_ROLE_LABEL), block);
    }
  return page;
}

GtkWidget *
lac_help_page_find_heading (GtkWidget *page, const char *anchor)
{
  GtkWidget *child = gtk_widget_get_first_child (page);

  while (child != NULL && g_strcmp0 (g_object_get_data (G_OBJECT (child), "anchor"), anchor) != 0)
    child = gtk_widget_get_next_sibling (child);
  return child;
}
