/* The list model holds only placeholders. A cell finds its text by its position, when it comes on
 * screen, so a new table or a new order rewrites the visible cells and touches nothing else. */
#include "ui/charts/table-view.h"

#include "ui/typeset/fonts.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A column view makes widgets for about 200 lines at once, which takes several frames. So the
 * first lines come and go a few in each frame. */
#define LINES_WITH_WIDGETS 210
#define LINES_A_STEP 14
#define SAMPLED_LINES 6

struct _LacTableView
{
  GtkWidget parent_instance;
  GtkWidget *scroller;
  GtkWidget *menu;
  GtkColumnView *view;
  GListStore *placeholders;
  GtkSingleSelection *selection;
  GPtrArray *cells; /* GtkListItem */

  const LacTableInfo *info;
  LacTable *table;
  GArray *order; /* guint: the line at each position */
  int id;
  double em;      /* that the columns were fitted to */
  guint resizing; /* the tick callback that adds and removes placeholders */
  gboolean updating;
};

/* Column sorters see a line only through an object. */
typedef struct
{
  GtkSorter *sorter;
  GObject *first;
  GObject *second;
  guint lines[2];
} Comparison;

G_DEFINE_FINAL_TYPE (LacTableView, lac_table_view, GTK_TYPE_WIDGET)

static guint
get_line (const LacTableView *self, guint position)
{
  return g_array_index (self->order, guint, position);
}

static guint
get_column (gpointer object)
{
  return GPOINTER_TO_UINT (g_object_get_data (object, "column"));
}

static void
fill_cell (LacTableView *self, GtkListItem *item)
{
  GtkWidget *cell = gtk_list_item_get_child (item);
  guint position = gtk_list_item_get_position (item);
  g_autofree char *prose = NULL;
  g_autofree char *markup = NULL;

  if (!gtk_widget_get_mapped (cell))
    return;
  if (position < self->order->len)
    prose = lac_table_dup_cell (self->table, get_line (self, position), get_column (cell));
  markup = lac_prose_to_markup (prose != NULL ? prose : "");
  gtk_inscription_set_markup (GTK_INSCRIPTION (cell), markup);
}

static void
on_cell_mapped (GtkWidget *cell, GtkListItem *item)
{
  fill_cell (LAC_TABLE_VIEW (gtk_widget_get_ancestor (cell, LAC_TYPE_TABLE_VIEW)), item);
}

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item, LacTableView *self)
{
  GtkWidget *cell = gtk_inscription_new (NULL);
  guint column = get_column (factory);

  g_object_set (cell, "xalign", 1.0, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_MIDDLE,
                NULL);
  g_object_set_data (G_OBJECT (cell), "column", GUINT_TO_POINTER (column));
  g_signal_connect_object (cell, "map", G_CALLBACK (on_cell_mapped), item, 0);
  gtk_list_item_set_child (item, cell);
}

static void
on_bind (LacTableView *self, GtkListItem *item)
{
  g_ptr_array_add (self->cells, item);
  fill_cell (self, item);
}

static void
on_unbind (LacTableView *self, GtkListItem *item)
{
  g_ptr_array_remove_fast (self->cells, item);
}

static guint
count_placeholders (const LacTableView *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->placeholders));
}

static void
scroll_to (LacTableView *self, guint position)
{
  gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->view)),
                              "list.scroll-to-item", "u", position);
}

static void
show_selection (LacTableView *self)
{
  guint shown = MIN (count_placeholders (self), self->order->len);
  guint position = gtk_single_selection_get_selected (self->selection);

  if (position < shown && lac_table_get_id (self->table, get_line (self, position)) == self->id)
    return;
  for (position = 0; position < shown; position++)
    if (self->id >= 0 && lac_table_get_id (self->table, get_line (self, position)) == self->id)
      break;
  gtk_single_selection_set_selected (self->selection,
                                     position < shown ? position : GTK_INVALID_LIST_POSITION);
  if (position < shown)
    scroll_to (self, position);
}

static void
add_placeholders (LacTableView *self, guint count)
{
  g_autoptr (GPtrArray) added = g_ptr_array_new_full (count, g_object_unref);

  for (guint i = 0; i < count; i++)
    g_ptr_array_add (added, g_object_new (G_TYPE_OBJECT, NULL));
  g_list_store_splice (self->placeholders, count_placeholders (self), 0, added->pdata, count);
}

/* Scrolling moves the lines' widgets out of the way; removal would have them made anew. */
static void
cut_placeholders (LacTableView *self, guint kept)
{
  gtk_single_selection_set_selected (self->selection, GTK_INVALID_LIST_POSITION);
  if (count_placeholders (self) > LINES_WITH_WIDGETS)
    scroll_to (self, 0);
  g_list_store_splice (self->placeholders, kept, count_placeholders (self) - kept, NULL, 0);
}

/* Takes one step towards as many placeholders as there are lines. */
static gboolean
resize (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  LacTableView *self = LAC_TABLE_VIEW (widget);
  int shown = count_placeholders (self);
  int wanted = self->order->len;

  self->updating = TRUE;
  if (wanted > shown)
    add_placeholders (self,
                      MIN (wanted - shown, shown < LINES_WITH_WIDGETS ? LINES_A_STEP : wanted));
  else if (wanted < shown)
    cut_placeholders (self, MAX (wanted, MIN (shown - 2 * LINES_A_STEP, LINES_WITH_WIDGETS)));

  show_selection (self);
  self->updating = FALSE;
  if (count_placeholders (self) != self->order->len)
    return G_SOURCE_CONTINUE;
  self->resizing = 0;
  return G_SOURCE_REMOVE;
}

static int
compare_in_column (gconstpointer first, gconstpointer second, gpointer sorter)
{
  const LacTableView *self = g_object_get_data (sorter, "table");
  const guint *a = g_object_get_data ((GObject *) first, "line");
  const guint *b = g_object_get_data ((GObject *) second, "line");

  return lac_table_compare (self->table, get_column (sorter), *a, *b);
}

static int
compare_lines (gconstpointer a, gconstpointer b, gpointer data)
{
  Comparison *comparison = data;

  comparison->lines[0] = *(const guint *) a;
  comparison->lines[1] = *(const guint *) b;
  return gtk_sorter_compare (comparison->sorter, comparison->first, comparison->second);
}

static void
sort_lines (LacTableView *self)
{
  g_autoptr (GObject) first = g_object_new (G_TYPE_OBJECT, NULL);
  g_autoptr (GObject) second = g_object_new (G_TYPE_OBJECT, NULL);
  Comparison comparison = { gtk_column_view_get_sorter (self->view), first, second };

  g_array_set_size (self->order, self->table != NULL ? self->table->ids->len : 0);
  for (guint i = 0; i < self->order->len; i++)
    g_array_index (self->order, guint, i) = i;
  g_object_set_data (first, "line", &comparison.lines[0]);
  g_object_set_data (second, "line", &comparison.lines[1]);
  if (gtk_sorter_get_order (comparison.sorter) != GTK_SORTER_ORDER_NONE)
    g_array_sort_with_data (self->order, compare_lines, &comparison);
}

static void
refresh (LacTableView *self)
{
  sort_lines (self);
  for (guint i = 0; i < self->cells->len; i++)
    fill_cell (self, self->cells->pdata[i]);
  if (self->resizing == 0 && resize (GTK_WIDGET (self), NULL, NULL))
    self->resizing = gtk_widget_add_tick_callback (GTK_WIDGET (self), resize, NULL, NULL);
}

static void
on_selection_changed (LacTableView *self)
{
  guint position = gtk_single_selection_get_selected (self->selection);

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "table.copy", position < self->order->len);
  if (self->updating || position >= self->order->len)
    return;
  self->id = lac_table_get_id (self->table, get_line (self, position));
  g_signal_emit_by_name (self, "picked", self->info->link, self->id, -1);
}

static void
copy_line (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LacTableView *self = LAC_TABLE_VIEW (widget);
  guint position = gtk_single_selection_get_selected (self->selection);
  g_autofree char *text = lac_table_dup_line (self->table, get_line (self, position));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), text);
}

static void
on_secondary_click (LacTableView *self, int presses, double x, double y)
{
  GtkWidget *hit = gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT);

  for (guint i = 0; hit != NULL && i < self->cells->len; i++)
    {
      GtkWidget *cell = gtk_list_item_get_child (self->cells->pdata[i]);

      if (hit == cell || hit == gtk_widget_get_parent (cell))
        {
          gtk_single_selection_set_selected (self->selection,
                                             gtk_list_item_get_position (self->cells->pdata[i]));
          gtk_popover_set_pointing_to (GTK_POPOVER (self->menu), &(GdkRectangle){ x, y, 1, 1 });
          gtk_popover_popup (GTK_POPOVER (self->menu));
          return;
        }
    }
}

/* A column view has no setting for titles with markup, nor for titles on the right, where the
 * numbers are. */
static void
restyle_titles (GtkWidget *widget)
{
  if (GTK_IS_LABEL (widget))
    {
      gtk_label_set_use_markup (GTK_LABEL (widget), TRUE);
      gtk_widget_set_direction (gtk_widget_get_parent (widget), GTK_TEXT_DIR_RTL);
    }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    restyle_titles (child);
}

static void
add_column (LacTableView *self, guint index)
{
  g_autofree char *title = lac_prose_to_markup (_ (self->info->columns[index].heading));
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (title, factory);
  g_autoptr (GtkCustomSorter) sorter = gtk_custom_sorter_new (NULL, NULL, NULL);

  g_object_set_data (G_OBJECT (factory), "column", GUINT_TO_POINTER (index));
  g_signal_connect_object (factory, "setup", G_CALLBACK (on_setup), self, 0);
  g_signal_connect_object (factory, "bind", G_CALLBACK (on_bind), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (on_unbind), self, G_CONNECT_SWAPPED);
  g_object_set_data (G_OBJECT (sorter), "column", GUINT_TO_POINTER (index));
  g_object_set_data (G_OBJECT (sorter), "table", self);
  gtk_custom_sorter_set_sort_func (sorter, compare_in_column, sorter, NULL);
  gtk_column_view_column_set_sorter (column, GTK_SORTER (sorter));

  gtk_column_view_append_column (self->view, column);
}

static double
measure_prose (LacTableView *self, const char *prose)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  g_autofree char *markup = lac_prose_to_markup (prose);
  int width;

  pango_layout_set_markup (layout, markup, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

/* Cells do not measure their text, so a few lines across the table stand for all. */
static void
fit_columns (LacTableView *self)
{
  GListModel *columns = gtk_column_view_get_columns (self->view);
  double em = lac_context_get_em (gtk_widget_get_pango_context (GTK_WIDGET (self)));
  guint lines = self->order->len;
  guint samples = MIN (lines, SAMPLED_LINES);

  self->em = em;
  for (guint i = 0; lines > 0 && i < self->info->n_columns; i++)
    {
      g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, i);
      gboolean shown = !lac_table_column_is_blank (self->table, i);
      double width = 0.9 * measure_prose (self, _ (self->info->columns[i].heading)) + em;

      for (guint j = 0; j < samples; j++)
        {
          g_autofree char *cell =
              lac_table_dup_cell (self->table, j * (lines - 1) / MAX (samples - 1, 1), i);

          width = fmax (width, measure_prose (self, cell));
        }
      /* GTK 4.8 gives a hidden column its share of the width. */
      g_object_set (column, "visible", shown, "expand", shown, "fixed-width",
                    shown ? (int) (width + 1.2 * em) : -1, NULL);
    }
}

static void
lac_table_view_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  LacTableView *self = LAC_TABLE_VIEW (widget);

  GTK_WIDGET_CLASS (lac_table_view_parent_class)->css_changed (widget, change);
  if (self->table != NULL && self->em != lac_context_get_em (gtk_widget_get_pango_context (widget)))
    fit_columns (self);
}

static void
lac_table_view_dispose (GObject *object)
{
  LacTableView *self = LAC_TABLE_VIEW (object);

  self->updating = TRUE;

  g_clear_pointer (&self->menu, gtk_widget_unparent);
  g_clear_pointer (&self->scroller, gtk_widget_unparent);
  G_OBJECT_CLASS (lac_table_view_parent_class)->dispose (object);
}

static void
lac_table_view_finalize (GObject *object)
{
  LacTableView *self = LAC_TABLE_VIEW (object);

  g_clear_pointer (&self->table, lac_table_free);
  g_array_unref (self->order);
  g_ptr_array_unref (self->cells);
  G_OBJECT_CLASS (lac_table_view_parent_class)->finalize (object);
}

static void
lac_table_view_class_init (LacTableViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_table_view_dispose;
  G_OBJECT_CLASS (class)->finalize = lac_table_view_finalize;
  widget_class->css_changed = lac_table_view_css_changed;
  g_signal_new ("picked", LAC_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                3, G_TYPE_INT, G_TYPE_INT, G_TYPE_INT);
  gtk_widget_class_install_action (widget_class, "table.copy", NULL, copy_line);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "table.copy",
                                       NULL);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "table");
}

static void
add_menu (LacTableView *self)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  GtkGesture *click = gtk_gesture_click_new ();

  g_menu_append (menu, _ ("_Copy Row With Every Digit"), "table.copy");
  self->menu = gtk_popover_menu_new_from_model (G_MENU_MODEL (menu));
  gtk_popover_set_has_arrow (GTK_POPOVER (self->menu), FALSE);
  gtk_widget_set_parent (self->menu, GTK_WIDGET (self));
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), GDK_BUTTON_SECONDARY);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_secondary_click), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
}

static void
lac_table_view_init (LacTableView *self)
{
  self->cells = g_ptr_array_new ();
  self->order = g_array_new (FALSE, FALSE, sizeof (guint));
  self->placeholders = g_list_store_new (G_TYPE_OBJECT);
  self->selection = gtk_single_selection_new (G_LIST_MODEL (self->placeholders));
  gtk_single_selection_set_autoselect (self->selection, FALSE);
  gtk_single_selection_set_can_unselect (self->selection, TRUE);

  self->view = GTK_COLUMN_VIEW (gtk_column_view_new (GTK_SELECTION_MODEL (self->selection)));
  gtk_column_view_set_reorderable (self->view, FALSE);
  gtk_widget_add_css_class (GTK_WIDGET (self->view), "data-table");
  self->scroller = gtk_scrolled_window_new ();
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->scroller), GTK_WIDGET (self->view));
  gtk_widget_set_parent (self->scroller, GTK_WIDGET (self));
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "table.copy", FALSE);
  add_menu (self);

  g_signal_connect_object (self->selection, "notify::selected", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (gtk_column_view_get_sorter (self->view), "changed", G_CALLBACK (refresh),
                           self, G_CONNECT_SWAPPED);
}

GtkWidget *
lac_table_view_new (LacTableKind kind)
{
  LacTableView *self = g_object_new (LAC_TYPE_TABLE_VIEW, NULL);

  self->info = lac_table_get_info (kind);
  for (guint i = 0; i < self->info->n_columns; i++)
    add_column (self, i);
  restyle_titles (GTK_WIDGET (self->view));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (self->info->title), -1);
  return GTK_WIDGET (self);
}

void
lac_table_view_set_table (LacTableView *self, LacTable *table, int id)
{
  g_clear_pointer (&self->table, lac_table_free);
  self->table = table;
  self->id = id;
  refresh (self);
  fit_columns (self);
}
