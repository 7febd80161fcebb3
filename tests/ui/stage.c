#include "tests/ui/stage.h"

Stage
stage_open (LacSummary *summary, LacBox *box, const char *variable)
{
  Stage stage = { GTK_WINDOW (gtk_window_new ()), g_object_new (LAC_TYPE_VIEWS, NULL) };

  lac_views_set_problem (stage.views, box, LAC_NAMES (variable));
  lac_views_set_summary (stage.views, summary);
  gtk_window_set_child (stage.window, GTK_WIDGET (stage.views));
  gtk_window_set_decorated (stage.window, FALSE);
  gtk_window_set_default_size (stage.window, 900, 480);
  gtk_window_present (stage.window);
  stage_settle (&stage);
  return stage;
}

void
stage_close (Stage *stage)
{
  gtk_window_destroy (stage->window);
}

static void
note_frame (gboolean *drawn)
{
  *drawn = TRUE;
}

static void
draw_frame (Stage *stage)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (stage->window));
  gboolean drawn = FALSE;
  gulong handler;

  while (g_main_context_iteration (NULL, FALSE)
         || !gtk_widget_get_mapped (GTK_WIDGET (stage->views)))
    continue;
  handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (note_frame), &drawn);
  gtk_widget_queue_draw (GTK_WIDGET (stage->window));
  while (!drawn)
    g_main_context_iteration (NULL, TRUE);
  g_signal_handler_disconnect (clock, handler);
}

static guint
count_table_lines (Stage *stage)
{
  g_autoptr (GPtrArray) tables = stage_list (stage, GTK_TYPE_LIST_VIEW);
  guint lines = 0;

  for (guint i = 0; i < tables->len; i++)
    lines += g_list_model_get_n_items (G_LIST_MODEL (gtk_list_view_get_model (tables->pdata[i])));
  return lines;
}

void
stage_settle (Stage *stage)
{
  guint lines;

  do
    {
      lines = count_table_lines (stage);
      draw_frame (stage);
    }
  while (lines != count_table_lines (stage));
}

void
stage_show (Stage *stage, LacView view)
{
  lac_views_show (stage->views, view);
  stage_settle (stage);
}

static void
collect (GtkWidget *widget, GType type, GPtrArray *found)
{
  if (!gtk_widget_get_mapped (widget))
    return;
  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type))
    g_ptr_array_add (found, widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    collect (child, type, found);
}

GPtrArray *
stage_list (Stage *stage, GType type)
{
  GPtrArray *found = g_ptr_array_new ();

  collect (GTK_WIDGET (stage->views), type, found);
  return found;
}

gpointer
stage_find (Stage *stage, GType type)
{
  g_autoptr (GPtrArray) found = stage_list (stage, type);

  g_assert_cmpuint (found->len, >, 0);
  return found->pdata[0];
}

LacChart *
stage_find_chart (Stage *stage, LacPlotKind kind)
{
  g_autoptr (GPtrArray) charts = stage_list (stage, LAC_TYPE_CHART);

  for (guint i = 0; i < charts->len; i++)
    if (lac_chart_get_plot (charts->pdata[i])->kind == kind)
      return charts->pdata[i];
  return NULL;
}

static gpointer
find_controller (LacChart *chart, GType type)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (chart));

  for (guint i = 0;; i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (G_OBJECT_TYPE (controller) == type)
        return controller;
    }
}

void
stage_click (Stage *stage, LacChart *chart, double x, double y)
{
  const LacFrame *frame = lac_chart_get_frame (chart);

  g_signal_emit_by_name (find_controller (chart, GTK_TYPE_GESTURE_CLICK), "pressed", 1,
                         lac_frame_map_x (frame, x), lac_frame_map_y (frame, y));
  stage_settle (stage);
}

gboolean
stage_press (Stage *stage, LacChart *chart, guint key)
{
  gboolean taken = FALSE;

  gtk_widget_grab_focus (GTK_WIDGET (chart));
  g_signal_emit_by_name (find_controller (chart, GTK_TYPE_EVENT_CONTROLLER_KEY), "key-pressed", key,
                         0, 0, &taken);
  stage_settle (stage);
  return taken;
}

int
stage_get_selected (Stage *stage, LacLink link)
{
  return lac_views_get_scene (stage->views).selection.of[link];
}
