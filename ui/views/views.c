#include "ui/views/views.h"

#include "ui/ui-resources.h"
#include "ui/views/profiler.h"
#include "ui/views/view-page.h"

#include <glib/gi18n-lib.h>

#define N_VIEWS (LAC_VIEW_EXPLORE + 1)

struct _LacViews
{
  GtkWidget parent_instance;
  GtkWidget *switcher;
  GtkWidget *stack;
  GtkWidget *pages[N_VIEWS];

  LacSummary *summary;
  GStrv variables;
  LacSelection selection;
  LacStep step; /* zero before the playback begins */
  LacProfiler *profiler;
  gboolean presenting;
  guint pending; /* the idle source that updates the visible page */
};

G_DEFINE_FINAL_TYPE (LacViews, lac_views, GTK_TYPE_WIDGET)

static LacScene
get_scene (LacViews *self, gboolean with_profile, gboolean improve)
{
  LacScene scene = { self->summary, (LacNames) self->variables, self->selection };

  /* The last step's picture is for the projector; at the desk the whole result is wanted. */
  if (scene.summary != NULL && scene.summary->length == self->step.length
      && lac_views_get_view (self) == self->step.view
      && (self->presenting || scene.summary->result == NULL))
    {
      scene.picture = self->step.picture;
      scene.event = self->step.event;
      scene.detail = self->step.detail;
    }
  if (with_profile && scene.summary != NULL)
    scene.profile = lac_profiler_get (self->profiler, scene.summary,
                                      lac_scene_choose_row (&scene, LAC_PHASE_SHIFT), improve);
  return scene;
}

LacScene
lac_views_get_scene (LacViews *self)
{
  return get_scene (self, TRUE, FALSE);
}

static gboolean
update_visible_page (gpointer data)
{
  LacViews *self = data;
  LacView view = lac_views_get_view (self);
  LacScene scene = get_scene (self, view == LAC_VIEW_SHIFT, TRUE);

  self->pending = 0;
  lac_explorer_set_summary (lac_views_get_explorer (self), self->summary, scene.variables);
  if (view != LAC_VIEW_EXPLORE)
    lac_view_page_update (LAC_VIEW_PAGE (self->pages[view]), &scene, self->presenting);
  return G_SOURCE_REMOVE;
}

/* Changes that come together cost one update, which is done before the next frame. */
static void
queue_update (LacViews *self)
{
  if (self->pending == 0)
    self->pending = g_idle_add_full (G_PRIORITY_HIGH_IDLE, update_visible_page, self, NULL);
}

static void
on_profile_improved (gpointer profile, gpointer self)
{
  queue_update (self);
}

static void
on_switched (LacViews *self)
{
  queue_update (self);
  g_signal_emit_by_name (self, "view-changed");
}

static void
on_picked (LacViews *self, int link, int id, int row)
{
  if (row >= 0)
    lac_views_select_prime (self, row);
  if (link == LAC_LINK_PRIME)
    lac_views_select_prime (self, id);
  else if (link != LAC_LINK_NONE)
    self->selection.of[link] = id;
  queue_update (self);
}

static void
lac_views_dispose (GObject *object)
{
  LacViews *self = LAC_VIEWS (object);

  g_clear_pointer (&self->switcher, gtk_widget_unparent);
  g_clear_pointer (&self->stack, gtk_widget_unparent);
  g_clear_pointer (&self->profiler, lac_profiler_free);
  g_clear_pointer (&self->summary, lac_summary_unref);
  g_clear_pointer (&self->variables, g_strfreev);
  g_clear_handle_id (&self->pending, g_source_remove);
  G_OBJECT_CLASS (lac_views_parent_class)->dispose (object);
}

static void
lac_views_class_init (LacViewsClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();

  G_OBJECT_CLASS (class)->dispose = lac_views_dispose;
  g_signal_new ("view-changed", LAC_TYPE_VIEWS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BOX_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "views");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);

  /* Naming the resource makes the linker take it from the static library. */
  g_resources_register (lac_ui_get_resource ());
  gtk_css_provider_load_from_resource (style, "/io/github/lacuna/ui/views.css");
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void
lac_views_init (LacViews *self)
{
  const char *titles[N_VIEWS] = { C_ ("view", "Primes"), C_ ("view", "Shift"), C_ ("view", "Terms"),
                                  C_ ("view", "Result"), C_ ("view", "Explore") };
  GtkWidget *widget = GTK_WIDGET (self);

  gtk_orientable_set_orientation (GTK_ORIENTABLE (gtk_widget_get_layout_manager (widget)),
                                  GTK_ORIENTATION_VERTICAL);
  self->stack = g_object_new (GTK_TYPE_STACK, "vexpand", TRUE, "hhomogeneous", FALSE,
                              "vhomogeneous", FALSE, NULL);
  self->pages[LAC_VIEW_EXPLORE] = g_object_new (LAC_TYPE_EXPLORER, NULL);
  gtk_stack_add_titled (GTK_STACK (self->stack), self->pages[LAC_VIEW_EXPLORE], NULL,
                        titles[LAC_VIEW_EXPLORE]);
  for (LacView view = LAC_VIEW_PRIMES; view <= LAC_VIEW_RESULT; view++)
    {
      self->pages[view] = lac_view_page_new (view);
      gtk_stack_add_titled (GTK_STACK (self->stack), self->pages[view], NULL, titles[view]);
      g_signal_connect_swapped (self->pages[view], "picked", G_CALLBACK (on_picked), self);
    }
  self->switcher = g_object_new (GTK_TYPE_STACK_SWITCHER, "stack", self->stack, "halign",
                                 GTK_ALIGN_CENTER, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->switcher), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Views of the run"), -1);
  gtk_widget_set_parent (self->switcher, widget);
  gtk_widget_set_parent (self->stack, widget);
  g_signal_connect_swapped (self->stack, "notify::visible-child", G_CALLBACK (on_switched), self);
  lac_views_set_problem (self, NULL, NULL);
  lac_views_show (self, LAC_VIEW_PRIMES);
}

void
lac_views_set_problem (LacViews *self, LacBox *box, LacNames variables)
{
  GStrv names = g_strdupv ((GStrv) (variables != NULL ? variables : LAC_NAMES ("x")));

  g_strfreev (self->variables);
  self->variables = names;
  g_clear_pointer (&self->profiler, lac_profiler_free);
  self->profiler = lac_profiler_new (box, on_profile_improved, self);
  self->selection = (LacSelection) LAC_SELECTION_INIT;
  self->step = (LacStep) { 0 };
  lac_views_set_summary (self, NULL);
}

void
lac_views_set_summary (LacViews *self, LacSummary *summary)
{
  if (summary != NULL)
    lac_summary_ref (summary);
  g_clear_pointer (&self->summary, lac_summary_unref);
  self->summary = summary;
  queue_update (self);
}

void
lac_views_show (LacViews *self, LacView view)
{
  gtk_stack_set_visible_child (GTK_STACK (self->stack), self->pages[view]);
}

LacView
lac_views_get_view (LacViews *self)
{
  GtkWidget *visible = gtk_stack_get_visible_child (GTK_STACK (self->stack));
  LacView view = LAC_VIEW_EXPLORE;

  while (view > LAC_VIEW_PRIMES && self->pages[view] != visible)
    view--;
  return view;
}

void
lac_views_select_prime (LacViews *self, int row)
{
  if (row != self->selection.of[LAC_LINK_PRIME])
    self->selection.of[LAC_LINK_GAMMA] = -1;
  self->selection.of[LAC_LINK_PRIME] = row;
  queue_update (self);
}

void
lac_views_set_step (LacViews *self, const LacStep *step)
{
  self->step = *step;
  self->selection.of[LAC_LINK_PART] = step->slice.part;
  if (step->slice.variable >= 0)
    self->selection.of[LAC_LINK_VARIABLE] = step->slice.variable;
  lac_views_select_prime (self, step->row);
  lac_views_show (self, step->view);
}

void
lac_views_set_presenting (LacViews *self, gboolean presenting)
{
  self->presenting = presenting;
  queue_update (self);
}

LacExplorer *
lac_views_get_explorer (LacViews *self)
{
  return LAC_EXPLORER (self->pages[LAC_VIEW_EXPLORE]);
}
