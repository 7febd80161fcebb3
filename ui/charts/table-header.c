#include "ui/charts/table-header.h"

#include "engine/text/markup.h"
#include "ui/typeset/fonts.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define SAMPLED_LINES 6
#define TITLE_SCALE 0.87 /* as in views.css */

typedef struct
{
  GtkWidget *title; /* the button that sorts */
  GtkWidget *arrow;
  int width; /* the least; 0 hides the column */
  gboolean descending;
} Column;

struct _LacTableHeader
{
  GtkBox parent_instance;
  const LacTableInfo *info;
  GtkAdjustment *sideways;
  Column *columns;
  GList *sorting; /* indices of columns; the later ones break ties */
};

G_DEFINE_FINAL_TYPE (LacTableHeader, lac_table_header, GTK_TYPE_BOX)

/* The header and the rows line up because their children ask for the same widths. */
void
lac_table_header_fit_row (LacTableHeader *self, GtkWidget *row)
{
  GtkWidget *cell = gtk_widget_get_first_child (row);

  for (guint i = 0; cell != NULL; i++, cell = gtk_widget_get_next_sibling (cell))
    {
      gtk_widget_set_visible (cell, self->columns[i].width > 0);
      gtk_widget_set_size_request (cell, self->columns[i].width, -1);
    }
}

gboolean
lac_table_header_is_sorted (LacTableHeader *self)
{
  return self->sorting != NULL;
}

int
lac_table_header_compare (LacTableHeader *self, const LacTable *table, guint a, guint b)
{
  for (const GList *link = self->sorting; link != NULL; link = link->next)
    {
      guint column = GPOINTER_TO_UINT (link->data);
      int sign = lac_table_compare (table, column, a, b);

      if (sign != 0)
        return self->columns[column].descending ? -sign : sign;
    }
  return 0;
}

static void
show_sorting (const Column *column, gboolean sorted)
{
  GtkAccessibleSort direction =
      column->descending ? GTK_ACCESSIBLE_SORT_DESCENDING : GTK_ACCESSIBLE_SORT_ASCENDING;

  gtk_widget_set_visible (column->arrow, sorted);
  gtk_image_set_from_icon_name (GTK_IMAGE (column->arrow),
                                column->descending ? "pan-down-symbolic" : "pan-up-symbolic");
  gtk_accessible_update_property (GTK_ACCESSIBLE (column->title), GTK_ACCESSIBLE_PROPERTY_SORT,
                                  sorted ? direction : GTK_ACCESSIBLE_SORT_NONE, -1);
}

/* A second click reverses the order. */
static void
on_title_clicked (LacTableHeader *self, GtkWidget *title)
{
  for (guint i = 0; i < self->info->n_columns; i++)
    {
      Column *column = &self->columns[i];
      gpointer key = GUINT_TO_POINTER (i);

      if (column->title == title)
        {
          column->descending = g_list_index (self->sorting, key) == 0 && !column->descending;
          self->sorting = g_list_prepend (g_list_remove (self->sorting, key), key);
        }
      show_sorting (column, column->title == title);
    }
  g_signal_emit_by_name (self, "sorted");
}

static void
reveal_title (LacTableHeader *self, GParamSpec *pspec, GtkWidget *title)
{
  graphene_rect_t bounds;

  if (gtk_widget_has_focus (title) && gtk_widget_compute_bounds (title, GTK_WIDGET (self), &bounds))
    gtk_adjustment_clamp_page (self->sideways, bounds.origin.x,
                               bounds.origin.x + bounds.size.width);
}

static void
add_title (LacTableHeader *self, Column *column, const char *heading)
{
  g_autofree char *markup = lac_prose_to_markup (heading);
  g_autofree char *name = lac_prose_to_plain (heading);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, NULL);
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "halign", GTK_ALIGN_END, NULL);

  column->arrow =
      g_object_new (GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  gtk_box_append (box, column->arrow);
  gtk_box_append (box, label);
  column->title =
      g_object_new (GTK_TYPE_BUTTON, "accessible-role", GTK_ACCESSIBLE_ROLE_COLUMN_HEADER, "child",
                    box, "has-frame", FALSE, "hexpand", TRUE, "focus-on-click", FALSE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (column->title), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
  show_sorting (column, FALSE);
  g_signal_connect_swapped (column->title, "clicked", G_CALLBACK (on_title_clicked), self);
  g_signal_connect_swapped (column->title, "notify::has-focus", G_CALLBACK (reveal_title), self);
  gtk_box_append (GTK_BOX (self), column->title);
}

static double
measure_prose (GtkWidget *view, const char *prose, gboolean bold)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (view, NULL);
  g_autofree char *regular = lac_prose_to_markup (prose);
  g_autofree char *markup = g_strdup_printf (bold ? "<b>%s</b>" : "%s", regular);
  int width;

  pango_layout_set_markup (layout, markup, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

/* Cells do not measure their text, so a few lines across the table stand for all. */
void
lac_table_header_fit (LacTableHeader *self, const LacTable *table)
{
  GtkWidget *view = gtk_widget_get_parent (GTK_WIDGET (self));
  double em = lac_context_get_em (gtk_widget_get_pango_context (view));
  guint lines = table != NULL ? table->ids->len : 0;
  guint samples = MIN (lines, SAMPLED_LINES);

  for (guint i = 0; lines > 0 && i < self->info->n_columns; i++)
    {
      /* The arrow gets an em. */
      double width =
          TITLE_SCALE * measure_prose (view, _ (self->info->columns[i].heading), TRUE) + em;

      for (guint j = 0; j < samples; j++)
        {
          g_autofree char *cell =
              lac_table_dup_cell (table, j * (lines - 1) / MAX (samples - 1, 1), i);

          width = fmax (width, measure_prose (view, cell, FALSE));
        }
      self->columns[i].width = lac_table_column_is_blank (table, i) ? 0 : (int) (width + 1.2 * em);
    }
  lac_table_header_fit_row (self, GTK_WIDGET (self));
}

GtkWidget *
lac_table_header_get_title (LacTableHeader *self, guint column)
{
  return self->columns[column].title;
}

static void
lac_table_header_finalize (GObject *object)
{
  LacTableHeader *self = LAC_TABLE_HEADER (object);

  g_clear_object (&self->sideways);
  g_list_free (self->sorting);
  g_free (self->columns);
  G_OBJECT_CLASS (lac_table_header_parent_class)->finalize (object);
}

static void
lac_table_header_class_init (LacTableHeaderClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lac_table_header_finalize;
  g_signal_new ("sorted", LAC_TYPE_TABLE_HEADER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "header");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_ROW);
}

static void
lac_table_header_init (LacTableHeader *self)
{
}

LacTableHeader *
lac_table_header_new (const LacTableInfo *info, GtkAdjustment *sideways)
{
  LacTableHeader *self = g_object_new (LAC_TYPE_TABLE_HEADER, NULL);

  self->info = info;
  self->sideways = g_object_ref (sideways);
  self->columns = g_new0 (Column, info->n_columns);
  for (guint i = 0; i < info->n_columns; i++)
    add_title (self, &self->columns[i], _ (info->columns[i].heading));
  return self;
}
