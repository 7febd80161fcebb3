#include "ui/explore/graph-view.h"

#include "engine/plot/explore/snap.h"

#include <math.h>

#define GRIP 0.9 /* ems, from the handle */
#define WHEEL_FACTOR 1.25
#define PIXELS_A_NOTCH 30
#define KEY_FACTOR 1.6
#define KEY_SHARE 0.1

struct _LacGraphView
{
  GtkWidget parent_instance;
  LacChart *chart;
  LacExploration *exploration;

  graphene_point_t pointer;
  graphene_point_t grab; /* where the handle was when the drag began */
  gboolean holding;
  double dragged[2]; /* how far the drag has been followed */
  double pinched;
};

G_DEFINE_FINAL_TYPE (LacGraphView, lac_graph_view, GTK_TYPE_WIDGET)

/* NULL unless the plot is of the present exploration. */
static const LacFrame *
get_frame (LacGraphView *self)
{
  const LacPlot *plot = lac_chart_get_plot (self->chart);
  const LacExploration *plotted =
      plot != NULL ? ((const LacGraph *) plot->data)->exploration : NULL;

  if (plotted == NULL || self->exploration == NULL || plotted->of != self->exploration->of
      || memcmp (plotted->axes, self->exploration->axes, sizeof plotted->axes) != 0)
    return NULL;
  return lac_chart_get_frame (self->chart);
}

static gboolean
is_map (const LacGraphView *self)
{
  return self->exploration->of->form->n_variables > 1;
}

/* A centre that is out of view has its handle at the edge. Returns whether it is in view. */
static gboolean
locate_handle (LacGraphView *self, const LacFrame *frame, graphene_point_t *handle)
{
  const LacExploration *exploration = self->exploration;
  double x =
      lac_frame_map_x (frame, lac_ruler_measure (lac_graph_get_ruler (frame->plot, 0),
                                                 exploration->centre + exploration->axes[0]));
  double y =
      is_map (self)
          ? lac_frame_map_y (frame, lac_ruler_measure (lac_graph_get_ruler (frame->plot, 1),
                                                       exploration->centre + exploration->axes[1]))
          : frame->bottom - 0.7 * frame->theme.em;

  *handle = GRAPHENE_POINT_INIT (CLAMP (x, frame->left, frame->right),
                                 CLAMP (y, frame->top, frame->bottom));
  return x >= frame->left && x <= frame->right && y >= frame->top && y <= frame->bottom;
}

static gboolean
is_on_handle (LacGraphView *self, const LacFrame *frame, double x, double y)
{
  double grip = GRIP * frame->theme.em;
  graphene_point_t handle;
  gboolean line = locate_handle (self, frame, &handle) && !is_map (self);

  if (fabs (y - handle.y) <= grip)
    return fabs (x - handle.x) <= (is_map (self) ? 1 : 1.7) * grip;
  return line && fabs (x - handle.x) <= 0.7 * grip && y >= frame->top && y <= frame->x_label.y;
}

static void
paint_handle (LacGraphView *self, const LacFrame *frame, cairo_t *cr)
{
  const LacTheme *theme = &frame->theme;
  double em = theme->em;
  double line = lac_theme_get_hairline (theme);
  g_auto (LacText) letter = lac_text_new (theme, "$a$", 1.05, FALSE, -1);
  graphene_point_t at;
  gboolean in_view = locate_handle (self, frame, &at);

  lac_theme_set_ink (theme, cr, LAC_CENTRE_INK, in_view ? 1 : 0.6);
  if (is_map (self))
    {
      cairo_set_line_width (cr, 0.24 * em);
      cairo_arc (cr, at.x, at.y, 0.75 * em, 0, 2 * G_PI);
      cairo_stroke (cr);
      lac_text_draw (&letter, cr, at.x + 1.2 * em, at.y - 0.9 * em, 0.5, 0.5);
      return;
    }
  if (in_view)
    lac_theme_add_box (theme, cr, at.x - line, frame->top + 0.5 * em, 2 * line,
                       at.y - frame->top - 0.5 * em);
  cairo_fill (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_width (cr, 1.3 * em);
  cairo_move_to (cr, at.x - 0.7 * em, at.y);
  cairo_line_to (cr, at.x + 0.7 * em, at.y);
  cairo_stroke (cr);

  cairo_set_source_rgb (cr, !theme->dark, !theme->dark, !theme->dark);
  lac_text_draw (&letter, cr, at.x, at.y - 0.1 * em, 0.5, 0.5);
  for (int side = -1; side <= 1; side += 2)
    {
      cairo_move_to (cr, at.x + side * 1.05 * em, at.y);
      cairo_line_to (cr, at.x + side * 0.65 * em, at.y - 0.27 * em);
      cairo_line_to (cr, at.x + side * 0.65 * em, at.y + 0.27 * em);
      cairo_fill (cr);
    }
}

static void
lac_graph_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LacGraphView *self = LAC_GRAPH_VIEW (widget);
  const LacFrame *frame;
  graphene_point_t corner;
  cairo_t *cr;

  gtk_widget_snapshot_child (widget, GTK_WIDGET (self->chart), snapshot);
  frame = get_frame (self);
  if (frame == NULL
      || !gtk_widget_compute_point (GTK_WIDGET (self->chart), widget, graphene_point_zero (),
                                    &corner))
    return;
  cr =
      gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget),
                                                                gtk_widget_get_height (widget)));
  cairo_translate (cr, corner.x, corner.y);
  paint_handle (self, frame, cr);
  cairo_destroy (cr);
}

static void
update_aspect (LacGraphView *self)
{
  const LacFrame *frame = get_frame (self);
  double aspect;

  if (frame == NULL || frame->width <= 0)
    return;
  aspect = CLAMP ((frame->right - frame->left) / (frame->bottom - frame->top), 0.2, 8);
  if (fabs (log (aspect / self->exploration->aspect)) < 0.02)
    return;
  self->exploration->aspect = aspect;
  g_signal_emit_by_name (self, "resized");
}

static void
lac_graph_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                        int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (GTK_WIDGET (LAC_GRAPH_VIEW (widget)->chart), orientation, for_size, minimum,
                      natural, NULL, NULL);
}

static void
lac_graph_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LacGraphView *self = LAC_GRAPH_VIEW (widget);

  gtk_widget_allocate (GTK_WIDGET (self->chart), width, height, baseline, NULL);
  update_aspect (self);
}

void
lac_graph_view_set_plot (LacGraphView *self, LacPlot *plot)
{
  /* The reader may have moved on while it was made. */
  if (plot != NULL)
    lac_graph_follow (plot, self->exploration);
  lac_chart_set_plot (self->chart, plot, (LacHighlight) { -1, -1 });
  update_aspect (self);
}

static void
announce_move (LacGraphView *self, const LacFrame *frame)
{
  lac_graph_view_set_plot (self, lac_plot_ref ((LacPlot *) frame->plot));
  g_signal_emit_by_name (self, "moved");
}

void
lac_graph_view_pan (LacGraphView *self, double right, double up)
{
  const LacFrame *frame = get_frame (self);

  if (frame == NULL)
    return;
  lac_exploration_pan (self->exploration, right, up);
  announce_move (self, frame);
}

static void
zoom_at (LacGraphView *self, double x, double y, double factor)
{
  const LacFrame *frame = get_frame (self);

  if (frame == NULL)
    return;
  lac_exploration_zoom (self->exploration, factor,
                        CLAMP ((x - frame->left) / (frame->right - frame->left), 0, 1) - 0.5,
                        0.5 - CLAMP ((y - frame->top) / (frame->bottom - frame->top), 0, 1));
  announce_move (self, frame);
}

void
lac_graph_view_zoom (LacGraphView *self, double factor)
{
  const LacFrame *frame = get_frame (self);

  if (frame != NULL)
    zoom_at (self, (frame->left + frame->right) / 2, (frame->top + frame->bottom) / 2, factor);
}

void
lac_graph_view_step_centre (LacGraphView *self, int direction)
{
  const LacFrame *frame = get_frame (self);

  if (frame == NULL)
    return;
  lac_step_centre (self->exploration, frame->plot, 0, direction);
  g_signal_emit_by_name (self, "centred");
}

static void
move_centre (LacGraphView *self, const LacFrame *frame, double x, double y)
{
  lac_snap_centre (self->exploration, frame->plot, 0,
                   lac_frame_unmap_x (frame, CLAMP (x, frame->left + 2, frame->right - 2)),
                   1 / frame->x.unit);
  if (is_map (self))
    lac_snap_centre (self->exploration, frame->plot, 1,
                     lac_frame_unmap_y (frame, CLAMP (y, frame->top + 2, frame->bottom - 2)),
                     -1 / frame->y.unit);
  g_signal_emit_by_name (self, "centred");
}

static void
on_drag_begun (LacGraphView *self, double x, double y)
{
  const LacFrame *frame = get_frame (self);
  graphene_point_t handle;

  self->dragged[0] = self->dragged[1] = 0;
  self->holding = frame != NULL && is_on_handle (self, frame, x, y);
  gtk_widget_grab_focus (GTK_WIDGET (self->chart));
  if (!self->holding)
    return;
  locate_handle (self, frame, &handle);
  self->grab = handle;
}

static void
on_dragged (LacGraphView *self, double dx, double dy, GtkGesture *drag)
{
  const LacFrame *frame = get_frame (self);
  double right = self->dragged[0] - dx;
  double up = dy - self->dragged[1];

  if (frame == NULL || (right == 0 && up == 0))
    return;
  gtk_gesture_set_state (drag, GTK_EVENT_SEQUENCE_CLAIMED);
  self->dragged[0] = dx;
  self->dragged[1] = dy;
  if (self->holding)
    move_centre (self, frame, self->grab.x + dx, self->grab.y + dy);
  else
    lac_graph_view_pan (self, right / (frame->right - frame->left),
                        up / (frame->bottom - frame->top));
}

static void
on_drag_ended (LacGraphView *self)
{
  self->holding = FALSE;
}

static void
on_motion (LacGraphView *self, double x, double y)
{
  const LacFrame *frame = get_frame (self);
  gboolean on_handle = self->holding || (frame != NULL && is_on_handle (self, frame, x, y));

  self->pointer = GRAPHENE_POINT_INIT (x, y);
  /* A tooltip would cover the handle. */
  gtk_widget_set_has_tooltip (GTK_WIDGET (self->chart), !on_handle);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->chart), !on_handle      ? NULL
                                                             : is_map (self) ? "move"
                                                                             : "ew-resize");
}

/* With Ctrl, the wheel is the window's. */
static gboolean
on_scrolled (LacGraphView *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  double notch =
      gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_WHEEL ? 1 : PIXELS_A_NOTCH;

  if (gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (scroll))
      & GDK_CONTROL_MASK)
    return GDK_EVENT_PROPAGATE;
  if (fabs (dx) > fabs (dy))
    lac_graph_view_pan (self, KEY_SHARE * dx / notch, 0);
  else
    zoom_at (self, self->pointer.x, self->pointer.y, pow (WHEEL_FACTOR, dy / notch));
  return GDK_EVENT_STOP;
}

static void
on_pinch_begun (LacGraphView *self)
{
  self->pinched = 1;
}

static void
on_pinched (LacGraphView *self, double scale, GtkGesture *pinch)
{
  double x;
  double y;

  if (scale > 0 && gtk_gesture_get_bounding_box_center (pinch, &x, &y))
    {
      zoom_at (self, x, y, self->pinched / scale);
      self->pinched = scale;
    }
}

static gboolean
on_key_pressed (LacGraphView *self, guint key, guint code, GdkModifierType state)
{
  int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int up = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);

  if (state & gtk_accelerator_get_default_mod_mask () & ~GDK_SHIFT_MASK)
    return GDK_EVENT_PROPAGATE;
  if ((state & GDK_SHIFT_MASK) && (right != 0 || up != 0))
    lac_graph_view_pan (self, KEY_SHARE * right, KEY_SHARE * up);
  else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
    lac_graph_view_zoom (self, 1 / KEY_FACTOR);
  else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
    lac_graph_view_zoom (self, KEY_FACTOR);
  else if (key == GDK_KEY_0 || key == GDK_KEY_KP_0)
    gtk_widget_activate_action (GTK_WIDGET (self), "explore.show-all", NULL);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
lac_graph_view_dispose (GObject *object)
{
  LacGraphView *self = LAC_GRAPH_VIEW (object);

  if (self->chart != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->chart)));
  G_OBJECT_CLASS (lac_graph_view_parent_class)->dispose (object);
}

static void
lac_graph_view_class_init (LacGraphViewClass *class)
{
  static const char *const signals[] = { "moved", "centred", "resized" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_graph_view_dispose;
  widget_class->measure = lac_graph_view_measure;
  widget_class->size_allocate = lac_graph_view_size_allocate;
  widget_class->snapshot = lac_graph_view_snapshot;
  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], LAC_TYPE_GRAPH_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 0);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
attach (LacGraphView *self, gpointer controller, const char *signal, GCallback callback)
{
  g_signal_connect_swapped (controller, signal, callback, self);
  if (gtk_event_controller_get_widget (controller) == NULL)
    gtk_widget_add_controller (GTK_WIDGET (self->chart), controller);
}

static void
lac_graph_view_init (LacGraphView *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *pinch = gtk_gesture_zoom_new ();

  self->chart = LAC_CHART (lac_chart_new ());
  gtk_widget_add_css_class (GTK_WIDGET (self->chart), "card");
  gtk_widget_set_parent (GTK_WIDGET (self->chart), GTK_WIDGET (self));
  attach (self, drag, "drag-begin", G_CALLBACK (on_drag_begun));
  attach (self, drag, "drag-update", G_CALLBACK (on_dragged));
  attach (self, drag, "drag-end", G_CALLBACK (on_drag_ended));
  attach (self, pinch, "begin", G_CALLBACK (on_pinch_begun));
  attach (self, pinch, "scale-changed", G_CALLBACK (on_pinched));
  attach (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (on_motion));
  attach (self, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES), "scroll",
          G_CALLBACK (on_scrolled));
  attach (self, gtk_event_controller_key_new (), "key-pressed", G_CALLBACK (on_key_pressed));
}

void
lac_graph_view_set_exploration (LacGraphView *self, LacExploration *exploration)
{
  if (exploration != NULL && self->exploration != NULL)
    exploration->aspect = self->exploration->aspect;
  self->exploration = exploration;
  self->holding = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

LacChart *
lac_graph_view_get_chart (LacGraphView *self)
{
  return self->chart;
}

gboolean
lac_graph_view_is_dragging_centre (LacGraphView *self)
{
  return self->holding;
}
