#include "app/window/model/runner.h"

#include "app/job.h"
#include "engine/text/markup.h"

#define POLL_MS 120
/* A step stays for as long as its narration takes to read. */
#define STEP_MS 1200
#define CHARACTER_MS 30
/* A longer story plays its main steps only. */
#define MAX_STEPS_PLAYED 150

struct _LacRunner
{
  GObject parent_instance;

  LacDocument *document;
  GStrv variables;
  char *reading;
  char *remarks;
  LacBox *box;
  LacJob *job;
  LacSummary *summary;
  guint poll;

  LacStory *story;
  guint step;
  guint player;
};

G_DEFINE_FINAL_TYPE (LacRunner, lac_runner, G_TYPE_OBJECT)

enum
{
  STARTED,
  STEPPED,
  FINISHED,
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
announce (LacRunner *self, int signal)
{
  g_signal_emit (self, signals[CHANGED], 0);
  g_signal_emit (self, signals[signal], 0);
}

static void
summarize (LacRunner *self, guint length)
{
  if (self->summary != NULL && self->summary->length == length)
    return;
  g_clear_pointer (&self->summary, lac_summary_unref);
  self->summary = lac_summary_new (lac_job_get_trace (self->job), length);
}

static void
go_to_step (LacRunner *self, guint step)
{
  self->step = step;
  summarize (self, lac_story_get_step (self->story, step)->length);
}

static gboolean
poll_trace (gpointer data)
{
  LacRunner *self = data;

  summarize (self, lac_trace_get_length (lac_job_get_trace (self->job)));
  g_signal_emit (self, signals[CHANGED], 0);
  return G_SOURCE_CONTINUE;
}

static void
finish (LacJob *job, gpointer data)
{
  LacRunner *self = data;

  g_clear_handle_id (&self->poll, g_source_remove);
  lac_box_close (self->box);
  self->story = lac_story_new (lac_job_get_trace (job), (LacNames) self->variables);
  go_to_step (self, lac_story_get_length (self->story) - 1);
  announce (self, FINISHED);
}

static void
forget (LacRunner *self)
{
  g_clear_handle_id (&self->poll, g_source_remove);
  g_clear_handle_id (&self->player, g_source_remove);
  g_clear_pointer (&self->story, lac_story_free);
  g_clear_pointer (&self->summary, lac_summary_unref);
  g_clear_pointer (&self->job, lac_job_free);
  g_clear_pointer (&self->box, lac_box_unref);
  g_clear_pointer (&self->document, lac_document_free);
  g_clear_pointer (&self->variables, g_strfreev);
  g_clear_pointer (&self->reading, g_free);
  g_clear_pointer (&self->remarks, g_free);
}

void
lac_runner_start (LacRunner *self, LacProblem *problem, LacBox *box)
{
  forget (self);
  self->document = lac_document_copy (lac_problem_get_document (problem));
  self->variables = g_strdupv ((GStrv) lac_problem_get_variables (problem));
  if (self->document->source == LAC_SOURCE_EXPRESSION)
    self->reading = g_strdup (lac_problem_get_reading (problem)->expression->reading);
  self->box = lac_box_ref (box);
  self->job = lac_job_start (box, &self->document->settings, 0, finish, self);
  /* Below drawing and input, so that a fast trace cannot crowd them out. */
  self->poll = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, POLL_MS, poll_trace, self, NULL);
  summarize (self, 0);
  g_signal_emit (self, signals[STARTED], 0);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
lac_runner_stop (LacRunner *self)
{
  if (self->job == NULL || lac_trace_is_finished (lac_job_get_trace (self->job)))
    return;
  self->remarks = lac_box_dup_remarks (self->box);
  lac_job_stop (self->job);
}

const char *
lac_runner_get_remarks (LacRunner *self)
{
  return self->remarks;
}

void
lac_runner_clear (LacRunner *self)
{
  forget (self);
  g_signal_emit (self, signals[STARTED], 0);
  g_signal_emit (self, signals[CHANGED], 0);
}

gboolean
lac_runner_is_running (LacRunner *self)
{
  return self->poll != 0;
}

const LacDocument *
lac_runner_get_document (LacRunner *self)
{
  return self->document;
}

LacTrace *
lac_runner_get_trace (LacRunner *self)
{
  return self->job != NULL ? lac_job_get_trace (self->job) : NULL;
}

LacSummary *
lac_runner_get_summary (LacRunner *self)
{
  return self->summary;
}

LacNames
lac_runner_get_variables (LacRunner *self)
{
  return (LacNames) self->variables;
}

const char *
lac_runner_get_reading (LacRunner *self)
{
  return self->reading;
}

LacBox *
lac_runner_get_box (LacRunner *self)
{
  return self->document != NULL && self->document->source != LAC_SOURCE_PROGRAM ? self->box : NULL;
}

const LacResult *
lac_runner_get_result (LacRunner *self)
{
  return self->story != NULL ? lac_trace_get_result (lac_job_get_trace (self->job)) : NULL;
}

const LacStory *
lac_runner_get_story (LacRunner *self)
{
  return self->story;
}

guint
lac_runner_get_step (LacRunner *self)
{
  return self->step;
}

gboolean
lac_runner_is_at_end (LacRunner *self)
{
  return self->step + 1 == lac_story_get_length (self->story);
}

void
lac_runner_seek (LacRunner *self, gint64 step)
{
  gint64 last = lac_story_get_length (self->story) - 1;

  g_clear_handle_id (&self->player, g_source_remove);
  go_to_step (self, CLAMP (step, 0, last));
  announce (self, STEPPED);
}

static gboolean play_on (gpointer data);

static void
play_from (LacRunner *self, guint step)
{
  g_autofree char *prose = lac_story_dup_narration (self->story, step);
  g_autofree char *words = lac_prose_to_plain (prose);

  go_to_step (self, step);
  if (!lac_runner_is_at_end (self))
    self->player =
        g_timeout_add (STEP_MS + CHARACTER_MS * g_utf8_strlen (words, -1), play_on, self);
  announce (self, STEPPED);
}

static gboolean
play_on (gpointer data)
{
  LacRunner *self = data;
  guint length = lac_story_get_length (self->story);
  guint step = self->step + 1;

  while (length > MAX_STEPS_PLAYED && step + 1 < length
         && !lac_story_get_step (self->story, step)->main)
    step++;
  self->player = 0;
  play_from (self, step);
  return G_SOURCE_REMOVE;
}

gboolean
lac_runner_is_playing (LacRunner *self)
{
  return self->player != 0;
}

void
lac_runner_set_playing (LacRunner *self, gboolean playing)
{
  g_clear_handle_id (&self->player, g_source_remove);
  if (playing)
    play_from (self, lac_runner_is_at_end (self) ? 0 : self->step);
  else
    g_signal_emit (self, signals[CHANGED], 0);
}

static void
lac_runner_finalize (GObject *object)
{
  forget (LAC_RUNNER (object));
  G_OBJECT_CLASS (lac_runner_parent_class)->finalize (object);
}

static void
lac_runner_class_init (LacRunnerClass *class)
{
  static const char *const names[] = { "started", "stepped", "finished", "changed" };

  G_OBJECT_CLASS (class)->finalize = lac_runner_finalize;
  for (int i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], LAC_TYPE_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
lac_runner_init (LacRunner *self)
{
}

LacRunner *
lac_runner_new (void)
{
  return g_object_new (LAC_TYPE_RUNNER, NULL);
}
