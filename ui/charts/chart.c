#include "ui/charts/chart.h"

#include "engine/text/markup.h"
#include "ui/charts/mark-labels.h"
#include "ui/typeset/fonts.h"

#include <adwaita.h>
#include <math.h>

struct _LacChart
{
  GtkWidget parent_instance;
  LacPlot *plot;
  LacHighlight highlight;
  LacFrame *frame;
  GPtrArray *marks; /* in reading order; made when first needed */
  /* The mark that was picked last. It is a copy, so it can be found again in the next plot. */
  LacMark cursor;
  gboolean has_cursor;
  gboolean by_keyboard;
  gint64 used; /* when it was last clicked or focused, or 0 */
};

G_DEFINE_FINAL_TYPE (LacChart, lac_chart, GTK_TYPE_WIDGET)

static const LacFrame *
lay_out (LacChart *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  LacTheme theme = lac_theme_for_widget (widget);

  g_clear_pointer (&self->frame, lac_frame_free);
  if (self->plot != NULL)
    self->frame = lac_frame_new (self->plot, &theme, gtk_widget_get_width (widget),
                                 gtk_widget_get_height (widget), TRUE);
  return self->frame;
}

const LacFrame *
lac_chart_get_frame (LacChart *self)
{
  return self->frame != NULL ? self->frame : lay_out (self);
}

/* The index of the cursor among the marks, or else of a selected mark, or else −1. */
static int
find_cursor (LacChart *self)
{
  int lit = -1;

  if (self->marks == NULL)
    self->marks = lac_plot_list_marks (self->plot);
  for (guint i = 0; i < self->marks->len; i++)
    {
      const LacMark *mark = self->marks->pdata[i];

      if (mark->id >= 0 && mark->id != self->highlight.id)
        continue;
      if (self->has_cursor && mark->id == self->cursor.id && mark->row == self->cursor.row
          && mark->tag == self->cursor.tag && mark->x == self->cursor.x)
        return i;
      if (mark->id >= 0 && (lit < 0 || mark->row == self->highlight.row))
        lit = i;
    }
  return lit;
}

static void
update_accessible_name (LacChart *self)
{
  gboolean on_mark = self->has_cursor && gtk_widget_is_focus (GTK_WIDGET (self));
  int cursor = on_mark ? find_cursor (self) : -1;
  g_autofree char *prose = cursor >= 0
                               ? lac_plot_dup_tooltip (self->plot, self->marks->pdata[cursor])
                               : g_strdup (self->plot->title);
  g_autofree char *name = lac_prose_to_plain (prose);

  /* A screen reader speaks the name of the focused widget whenever it changes. */
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void
pick (LacChart *self, const LacMark *mark, gboolean by_keyboard)
{
  self->cursor = *mark;
  self->has_cursor = TRUE;
  self->by_keyboard = by_keyboard;
  self->highlight.id = mark->id;
  update_accessible_name (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "picked", self->plot->link, mark->id, mark->row);
}

static void
on_pressed (LacChart *self, int presses, double x, double y)
{
  const LacMark *mark =
      self->plot != NULL ? lac_frame_pick (lac_chart_get_frame (self), x, y) : NULL;

  self->used = g_get_monotonic_time ();
  if (mark == NULL)
    return;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  pick (self, mark, FALSE);
}

/* The mark in the next lane that has any: the same term if it is there, or else the nearest. */
static int
find_in_next_lane (const LacChart *self, int from, int step)
{
  const LacMark *start = self->marks->pdata[from];
  const LacMark *best = start;
  int found = from;

  for (int i = from; i >= 0 && (guint) i < self->marks->len; i += step)
    {
      const LacMark *mark = self->marks->pdata[i];

      if (mark->y == start->y)
        continue;
      if (best != start && mark->y != best->y)
        break;
      if (mark->id >= 0 && mark->id == start->id)
        return i;
      if (best == start || fabs (mark->x - start->x) < fabs (best->x - start->x))
        {
          best = mark;
          found = i;
        }
    }
  return found;
}

/* The index of the mark that a key leads to, or −1 if the key is not the chart's. */
static int
follow_key (LacChart *self, guint key)
{
  gboolean back = key == GDK_KEY_Left || key == GDK_KEY_Up;
  gboolean vertical = key == GDK_KEY_Up || key == GDK_KEY_Down;
  int cursor;

  if (!back && !vertical && key != GDK_KEY_Right && key != GDK_KEY_Home && key != GDK_KEY_End)
    return -1;
  cursor = find_cursor (self);
  if (self->marks->len == 0)
    return -1;
  if (key == GDK_KEY_End)
    return self->marks->len - 1;
  if (key == GDK_KEY_Home || cursor < 0)
    return 0;
  if (vertical && self->plot->y.scale == LAC_SCALE_SLOTS)
    return find_in_next_lane (self, cursor, back ? -1 : 1);
  return CLAMP (cursor + (back ? -1 : 1), 0, (int) self->marks->len - 1);
}

static gboolean
on_key_pressed (LacChart *self, guint key, guint code, GdkModifierType state)
{
  int target;

  if (self->plot == NULL || (state & gtk_accelerator_get_default_mod_mask ()) != 0)
    return GDK_EVENT_PROPAGATE;
  target = follow_key (self, key);
  if (target < 0)
    return GDK_EVENT_PROPAGATE;
  pick (self, self->marks->pdata[target], TRUE);
  return GDK_EVENT_STOP;
}

static void
on_focus_changed (LacChart *self)
{
  self->by_keyboard = FALSE;
  if (gtk_widget_has_focus (GTK_WIDGET (self)))
    self->used = g_get_monotonic_time ();
  if (self->plot != NULL)
    update_accessible_name (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
lac_chart_query_tooltip (GtkWidget *widget, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
  LacChart *self = LAC_CHART (widget);
  const LacFrame *frame = lac_chart_get_frame (self);
  const LacMark *mark = frame != NULL && !keyboard ? lac_frame_pick (frame, x, y) : NULL;
  g_autofree char *prose = NULL;
  g_autofree char *markup = NULL;

  if (mark != NULL)
    prose = lac_plot_dup_tooltip (self->plot, mark);
  else if (frame != NULL && y <= frame->top)
    prose = g_strdup (self->plot->caption);
  else if (frame != NULL && self->plot->describe_place != NULL && x >= frame->left
           && y <= frame->bottom)
    prose = self->plot->describe_place (self->plot, lac_frame_unmap_x (frame, x),
                                        lac_frame_unmap_y (frame, y));
  if (prose == NULL)
    return FALSE;
  markup = lac_prose_to_markup (prose);
  gtk_tooltip_set_markup (tooltip, markup);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle) { x - 4, y - 4, 8, 8 });
  return TRUE;
}

static void
lac_chart_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LacChart *self = LAC_CHART (widget);
  const LacFrame *frame = lay_out (self);
  int cursor = frame != NULL && self->by_keyboard ? find_cursor (self) : -1;
  graphene_rect_t bounds;
  cairo_t *cr;

  if (frame == NULL || !gtk_widget_compute_bounds (widget, widget, &bounds))
    return;
  cr = gtk_snapshot_append_cairo (snapshot, &bounds);
  lac_paint (frame, cr, self->highlight);
  if (cursor >= 0)
    lac_paint_callout (frame, cr, self->marks->pdata[cursor]);
  cairo_destroy (cr);
}

static void
lac_chart_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  g_clear_pointer (&LAC_CHART (widget)->frame, lac_frame_free);
}

static void
forget_plot (LacChart *self)
{
  g_clear_pointer (&self->frame, lac_frame_free);
  g_clear_pointer (&self->marks, g_ptr_array_unref);
  g_clear_pointer (&self->plot, lac_plot_unref);
}

static void
lac_chart_finalize (GObject *object)
{
  forget_plot (LAC_CHART (object));
  G_OBJECT_CLASS (lac_chart_parent_class)->finalize (object);
}

static void
lac_chart_class_init (LacChartClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lac_chart_finalize;
  widget_class->size_allocate = lac_chart_size_allocate;
  widget_class->snapshot = lac_chart_snapshot;
  widget_class->query_tooltip = lac_chart_query_tooltip;
  g_signal_new ("picked", LAC_TYPE_CHART, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 3,
                G_TYPE_INT, G_TYPE_INT, G_TYPE_INT);
  gtk_widget_class_set_css_name (widget_class, "chart");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
lac_chart_init (LacChart *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkGesture *click = gtk_gesture_click_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->highlight = (LacHighlight) { -1, -1 };
  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_has_tooltip (widget, TRUE);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (on_focus_changed), NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify",
                           G_CALLBACK (gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (widget, keys);
}

GtkWidget *
lac_chart_new (void)
{
  return g_object_new (LAC_TYPE_CHART, NULL);
}

void
lac_chart_set_plot (LacChart *self, LacPlot *plot, LacHighlight highlight)
{
  g_autofree char *description = plot != NULL ? lac_plot_dup_description (plot) : NULL;

  forget_plot (self);
  self->plot = plot;
  self->highlight = highlight;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (plot == NULL)
    return;
  update_accessible_name (self);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
}

LacPlot *
lac_chart_get_plot (LacChart *self)
{
  return self->plot;
}

static LacChart *
find_latest (GtkWidget *widget, LacChart *latest)
{
  if (!gtk_widget_get_mapped (widget))
    return latest;
  if (LAC_IS_CHART (widget) && (latest == NULL || LAC_CHART (widget)->used > latest->used))
    return LAC_CHART (widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    latest = find_latest (child, latest);
  return latest;
}

const LacPlot *
lac_chart_find_in_view (GtkWidget *widget)
{
  const LacChart *chart = find_latest (widget, NULL);

  return chart != NULL ? chart->plot : NULL;
}
