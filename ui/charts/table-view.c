/* The list model holds only placeholders. A cell finds its text by its position, when it comes on
 * screen, so a new table or a new order rewrites the visible cells and touches nothing else. */
#include "ui/charts/table-view.h"

#include "engine/text/markup.h"
#include "ui/charts/table-header.h"
#include "ui/typeset/fonts.h"

#include <glib/gi18n-lib.h>

/* A list view makes widgets for about 200 lines at once, which takes several frames. So the
 * first lines come and go a few in each frame. */
#define LINES_WITH_WIDGETS 210
#define LINES_A_STEP 14

struct _LacTableView
{
  GtkWidget parent_instance;
  LacTableHeader *header;
  GtkWidget *scroller;
  GtkWidget *menu;
  GtkWidget *list;
  GListStore *placeholders;
  GtkSingleSelection *selection;
  GPtrArray *rows; /* GtkListItem, each with a box of cells */

  const LacTableInfo *info;
  LacTable *table;
  GArray *order; /* guint: the line at each position */
  int id;
  double em;      /* that the columns were fitted to */
  guint resizing; /* the tick callback that adds and removes placeholders */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (LacTableView, lac_table_view, GTK_TYPE_WIDGET)

static guint
get_line (const LacTableView *self, guint position)
{
  return g_array_index (self->order, guint, position);
}

static GtkAdjustment *
get_hadjustment (const LacTableView *self)
{
  return gtk_scrolled_window_get_hadjustment (GTK_SCROLLED_WINDOW (self->scroller));
}

static void
fill_row (const LacTableView *self, GtkListItem *item)
{
  GtkWidget *row = gtk_list_item_get_child (item);
  GtkWidget *cell = gtk_widget_get_first_child (row);
  guint position = gtk_list_item_get_position (item);

  if (!gtk_widget_get_mapped (row))
    return;
  for (guint i = 0; cell != NULL; i++, cell = gtk_widget_get_next_sibling (cell))
    {
      g_autofree char *prose = NULL;
      g_autofree char *markup = NULL;

      if (position < self->order->len)
        prose = lac_table_dup_cell (self->table, get_line (self, position), i);
      markup = lac_prose_to_markup (prose != NULL ? prose : "");
      gtk_inscription_set_markup (GTK_INSCRIPTION (cell), markup);
    }
}

static void
on_row_mapped (GtkWidget *row, GtkListItem *item)
{
  fill_row (LAC_TABLE_VIEW (gtk_widget_get_ancestor (row, LAC_TYPE_TABLE_VIEW)), item);
}

static void
on_setup (LacTableView *self, GtkListItem *item)
{
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "accessible-role", GTK_ACCESSIBLE_ROLE_ROW, NULL);

  for (guint i = 0; i < self->info->n_columns; i++)
    {
      GtkWidget *cell =
          g_object_new (GTK_TYPE_INSCRIPTION, "xalign", 1.0, "min-chars", 0, "hexpand", TRUE,
                        "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_MIDDLE, NULL);

      gtk_accessible_update_relation (GTK_ACCESSIBLE (cell), GTK_ACCESSIBLE_RELATION_DESCRIBED_BY,
                                      lac_table_header_get_title (self->header, i), NULL, -1);
      gtk_box_append (GTK_BOX (row), cell);
    }
  g_signal_connect_object (row, "map", G_CALLBACK (on_row_mapped), item, 0);
  gtk_list_item_set_child (item, row);
}

static void
on_bind (LacTableView *self, GtkListItem *item)
{
  g_ptr_array_add (self->rows, item);
  lac_table_header_fit_row (self->header, gtk_list_item_get_child (item));
  fill_row (self, item);
}

static void
on_unbind (LacTableView *self, GtkListItem *item)
{
  g_ptr_array_remove_fast (self->rows, item);
}

static guint
count_placeholders (const LacTableView *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->placeholders));
}

static void
scroll_to (LacTableView *self, guint position)
{
  gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", position);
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
compare_lines (gconstpointer a, gconstpointer b, gpointer data)
{
  const LacTableView *self = data;

  return lac_table_header_compare (self->header, self->table, *(const guint *) a,
                                   *(const guint *) b);
}

static void
sort_lines (LacTableView *self)
{
  g_array_set_size (self->order, self->table != NULL ? self->table->ids->len : 0);
  for (guint i = 0; i < self->order->len; i++)
    g_array_index (self->order, guint, i) = i;
  if (lac_table_header_is_sorted (self->header))
    g_array_sort_with_data (self->order, compare_lines, self);
}

static void
refresh (LacTableView *self)
{
  sort_lines (self);
  for (guint i = 0; i < self->rows->len; i++)
    fill_row (self, self->rows->pdata[i]);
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

  for (guint i = 0; hit != NULL && i < self->rows->len; i++)
    {
      GtkWidget *row = gtk_list_item_get_child (self->rows->pdata[i]);

      if (hit == row || gtk_widget_is_ancestor (hit, row))
        {
          gtk_single_selection_set_selected (self->selection,
                                             gtk_list_item_get_position (self->rows->pdata[i]));
          gtk_popover_set_pointing_to (GTK_POPOVER (self->menu), &(GdkRectangle) { x, y, 1, 1 });
          gtk_popover_popup (GTK_POPOVER (self->menu));
          return;
        }
    }
}

static void
fit_columns (LacTableView *self)
{
  self->em = lac_context_get_em (gtk_widget_get_pango_context (GTK_WIDGET (self)));
  lac_table_header_fit (self->header, self->table);
  for (guint i = 0; i < self->rows->len; i++)
    lac_table_header_fit_row (self->header, gtk_list_item_get_child (self->rows->pdata[i]));
}

/* The header scrolls sideways with the rows, so it asks for no width. */
static void
lac_table_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                        int *natural, int *minimum_baseline, int *natural_baseline)
{
  LacTableView *self = LAC_TABLE_VIEW (widget);
  int header = 0;

  if (orientation == GTK_ORIENTATION_VERTICAL)
    gtk_widget_measure (GTK_WIDGET (self->header), orientation, -1, &header, NULL, NULL, NULL);
  gtk_widget_measure (self->scroller, orientation, -1, minimum, natural, NULL, NULL);
  *minimum += header;
  *natural += header;
}

static void
lac_table_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LacTableView *self = LAC_TABLE_VIEW (widget);
  GtkAdjustment *sideways = get_hadjustment (self);
  GtkRequisition least;
  GtkAllocation header = { 0 };

  gtk_widget_get_preferred_size (GTK_WIDGET (self->header), &least, NULL);
  gtk_widget_size_allocate (self->scroller,
                            &(GtkAllocation) { 0, least.height, width, height - least.height }, -1);
  header.x = -(int) gtk_adjustment_get_value (sideways);
  header.width = MAX (least.width, (int) gtk_adjustment_get_upper (sideways));
  header.height = least.height;
  gtk_widget_size_allocate (GTK_WIDGET (self->header), &header, -1);
  gtk_popover_present (GTK_POPOVER (self->menu));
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
  if (self->header != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->header)));
  G_OBJECT_CLASS (lac_table_view_parent_class)->dispose (object);
}

static void
lac_table_view_finalize (GObject *object)
{
  LacTableView *self = LAC_TABLE_VIEW (object);

  g_clear_pointer (&self->table, lac_table_free);
  g_array_unref (self->order);
  g_ptr_array_unref (self->rows);
  G_OBJECT_CLASS (lac_table_view_parent_class)->finalize (object);
}

static void
lac_table_view_class_init (LacTableViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_table_view_dispose;
  G_OBJECT_CLASS (class)->finalize = lac_table_view_finalize;
  widget_class->measure = lac_table_view_measure;
  widget_class->size_allocate = lac_table_view_size_allocate;
  widget_class->css_changed = lac_table_view_css_changed;
  g_signal_new ("picked", LAC_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                3, G_TYPE_INT, G_TYPE_INT, G_TYPE_INT);
  gtk_widget_class_install_action (widget_class, "table.copy", NULL, copy_line);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "table.copy",
                                       NULL);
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
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  self->rows = g_ptr_array_new ();
  self->order = g_array_new (FALSE, FALSE, sizeof (guint));
  self->placeholders = g_list_store_new (G_TYPE_OBJECT);
  self->selection = gtk_single_selection_new (G_LIST_MODEL (self->placeholders));
  gtk_single_selection_set_autoselect (self->selection, FALSE);
  gtk_single_selection_set_can_unselect (self->selection, TRUE);

  self->list = gtk_list_view_new (GTK_SELECTION_MODEL (self->selection), factory);
  self->scroller = gtk_scrolled_window_new ();
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->scroller), self->list);
  gtk_widget_set_parent (self->scroller, GTK_WIDGET (self));
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "table.copy", FALSE);
  add_menu (self);

  g_signal_connect_object (self->selection, "notify::selected", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "setup", G_CALLBACK (on_setup), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "bind", G_CALLBACK (on_bind), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (on_unbind), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (get_hadjustment (self), "value-changed",
                           G_CALLBACK (gtk_widget_queue_allocate), self, G_CONNECT_SWAPPED);
}

GtkWidget *
lac_table_view_new (LacTableKind kind)
{
  LacTableView *self = g_object_new (LAC_TYPE_TABLE_VIEW, NULL);

  self->info = lac_table_get_info (kind);
  self->header = lac_table_header_new (self->info, get_hadjustment (self));
  gtk_widget_insert_before (GTK_WIDGET (self->header), GTK_WIDGET (self), self->scroller);
  g_signal_connect_swapped (self->header, "sorted", G_CALLBACK (refresh), self);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->list), GTK_ACCESSIBLE_PROPERTY_LABEL,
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
