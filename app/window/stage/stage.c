#include "app/window/stage/stage.h"

#include "app/window/stage/headline.h"
#include "app/window/stage/outline-list.h"
#include "app/window/stage/playback-bar.h"

struct _LacStage
{
  GtkBox parent_instance;

  LacHeadline *headline;
  AdwFlap *outline_flap;
  LacViews *views;
  LacOutlineList *outline;
  LacPlaybackBar *playback_bar;

  LacRunner *runner;
  LacSummary *shown;
  gboolean stepped; /* whether this run's playback has begun */
};

G_DEFINE_FINAL_TYPE (LacStage, lac_stage, GTK_TYPE_BOX)

static void
begin_run (LacStage *self)
{
  self->stepped = FALSE;
  adw_flap_set_reveal_flap (self->outline_flap, FALSE);
  lac_views_set_problem (self->views, lac_runner_get_box (self->runner),
                         lac_runner_get_variables (self->runner));
}

static void
show_summary (LacStage *self)
{
  LacSummary *summary = lac_runner_get_summary (self->runner);

  if (summary == self->shown)
    return;
  g_clear_pointer (&self->shown, lac_summary_unref);
  if (summary == NULL)
    return;
  self->shown = lac_summary_ref (summary);
  lac_views_set_summary (self->views, summary);
}

static void
follow_step (LacStage *self)
{
  const LacStep *step =
      lac_story_get_step (lac_runner_get_story (self->runner), lac_runner_get_step (self->runner));

  lac_views_set_step (self->views, step);

  /* The paper's outline comes out with the first step, where there is room for it. */
  if (!self->stepped && !adw_flap_get_folded (self->outline_flap)
      && lac_runner_get_document (self->runner)->settings.method == LAC_METHOD_PAPER)
    adw_flap_set_reveal_flap (self->outline_flap, TRUE);
  self->stepped = TRUE;
}

/* Beside an answer, Explore has a better use for the room than a sentence that repeats it. */
static void
show_narration (LacStage *self)
{
  const LacSummary *summary = lac_runner_get_summary (self->runner);

  lac_playback_bar_set_narrating (self->playback_bar,
                                  summary == NULL || summary->result == NULL
                                      || lac_views_get_view (self->views) != LAC_VIEW_EXPLORE);
}

static void
on_folded (LacStage *self)
{
  if (adw_flap_get_folded (self->outline_flap))
    adw_flap_set_reveal_flap (self->outline_flap, FALSE);
}

LacViews *
lac_stage_get_views (LacStage *self)
{
  return self->views;
}

GAction *
lac_stage_new_outline_action (LacStage *self)
{
  return G_ACTION (g_property_action_new ("show-outline", self->outline_flap, "reveal-flap"));
}

void
lac_stage_set_presenting (LacStage *self, gboolean presenting)
{
  lac_views_set_presenting (self->views, presenting);
  lac_playback_bar_set_presenting (self->playback_bar, presenting);
}

void
lac_stage_focus_playback (LacStage *self)
{
  lac_playback_bar_focus (self->playback_bar);
}

void
lac_stage_bind (LacStage *self, LacProblem *problem, LacRunner *runner)
{
  self->runner = runner;
  lac_headline_bind (self->headline, problem, runner, lac_views_get_explorer (self->views));
  lac_outline_list_bind (self->outline, runner);
  lac_playback_bar_bind (self->playback_bar, runner);
  g_signal_connect_object (runner, "started", G_CALLBACK (begin_run), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "changed", G_CALLBACK (show_summary), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "changed", G_CALLBACK (show_narration), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->views, "view-changed", G_CALLBACK (show_narration), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "stepped", G_CALLBACK (follow_step), self, G_CONNECT_SWAPPED);
}

static void
lac_stage_dispose (GObject *object)
{
  g_clear_pointer (&LAC_STAGE (object)->shown, lac_summary_unref);
  G_OBJECT_CLASS (lac_stage_parent_class)->dispose (object);
}

static void
lac_stage_class_init (LacStageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_stage_dispose;
  g_type_ensure (LAC_TYPE_HEADLINE);
  g_type_ensure (LAC_TYPE_OUTLINE_LIST);
  g_type_ensure (LAC_TYPE_PLAYBACK_BAR);
  g_type_ensure (LAC_TYPE_VIEWS);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/stage.ui");
  gtk_widget_class_bind_template_child (widget_class, LacStage, headline);
  gtk_widget_class_bind_template_child (widget_class, LacStage, outline_flap);
  gtk_widget_class_bind_template_child (widget_class, LacStage, views);
  gtk_widget_class_bind_template_child (widget_class, LacStage, outline);
  gtk_widget_class_bind_template_child (widget_class, LacStage, playback_bar);
  gtk_widget_class_bind_template_callback (widget_class, on_folded);
}

static void
lac_stage_init (LacStage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
