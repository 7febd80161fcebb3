#include "app/window/model/runner.h"

#include "engine/text/markup.h"

#define POLL_MS 120
/* A live run that is over this soon shows only its answer. */
#define MOMENT_MS 250
/* A step stays for as long as its narration takes to read. */
#define STEP_MS 1200
#define CHARACTER_MS 30
/* A longer story plays its main steps only. */
#define MAX_STEPS_PLAYED 150

struct _LacRunner
{
  GObject parent_instance;

  LacAttempt *shown;
  gboolean live;
  LacSummary *summary;
  guint poll;

  LacAttempt *coming; /* a live run in its first moment */
  guint moment;

  LacStory *story;
  guint step;
  guint player;
  gboolean revealed;
  guint last_secret_step; /* the last that does not give the answer away */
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
  self->summary = lac_summary_new (lac_runner_get_trace (self), length);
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

  summarize (self, lac_trace_get_length (lac_runner_get_trace (self)));
  g_signal_emit (self, signals[CHANGED], 0);
  return G_SOURCE_CONTINUE;
}

static void
forget (LacRunner *self)
{
  g_clear_handle_id (&self->poll, g_source_remove);
  g_clear_handle_id (&self->player, g_source_remove);
  g_clear_handle_id (&self->moment, g_source_remove);
  g_clear_pointer (&self->story, lac_story_free);
  g_clear_pointer (&self->summary, lac_summary_unref);
  g_clear_pointer (&self->shown, lac_attempt_unref);
  g_clear_pointer (&self->coming, lac_attempt_unref);
}

/* Takes the attempt. */
static void
begin (LacRunner *self, LacAttempt *attempt, gboolean live)
{
  forget (self);
  self->shown = attempt;
  self->live = live;
  if (attempt != NULL)
    summarize (self, 0);
  g_signal_emit (self, signals[STARTED], 0);
}

static void
show_progress (LacRunner *self)
{
  /* Below drawing and input, so that a fast trace cannot crowd them out. */
  self->poll = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, POLL_MS, poll_trace, self, NULL);
  g_signal_emit (self, signals[CHANGED], 0);
}

gboolean
lac_runner_is_secret (LacRunner *self)
{
  return self->story != NULL && !self->revealed
         && self->shown->document->source == LAC_SOURCE_MYSTERY
         && lac_trace_get_result (lac_runner_get_trace (self)) != NULL;
}

static guint
get_last_step (LacRunner *self)
{
  return lac_runner_is_secret (self) ? self->last_secret_step
                                     : lac_story_get_length (self->story) - 1;
}

/* The last candidate is the answer, and a dense polynomial is as good as one. */
static guint
find_last_secret_step (LacRunner *self)
{
  LacTrace *trace = lac_runner_get_trace (self);
  guint known = lac_trace_get_length (trace) - 1, step = 0;

  while (known > 0 && lac_trace_get_event (trace, known)->kind != LAC_EVENT_CANDIDATE)
    known--;
  for (guint i = 0; i < known; i++)
    if (lac_trace_get_event (trace, i)->kind == LAC_EVENT_DENSE)
      known = i > 0 ? i - 1 : 0;
  while (step + 1 < lac_story_get_length (self->story)
         && lac_story_get_step (self->story, step + 1)->length <= known)
    step++;
  return step;
}

void
lac_runner_set_revealed (LacRunner *self, gboolean revealed)
{
  gboolean was_secret = lac_runner_is_secret (self);

  self->revealed = revealed;
  if (was_secret != lac_runner_is_secret (self))
    lac_runner_seek (self, revealed ? G_MAXINT64 : self->step);
}

static void
show_outcome (LacRunner *self)
{
  g_clear_handle_id (&self->poll, g_source_remove);
  self->story = lac_story_new (lac_runner_get_trace (self), lac_runner_get_variables (self));
  self->last_secret_step = find_last_secret_step (self);
  go_to_step (self, lac_runner_is_secret (self) ? 0 : get_last_step (self));
  announce (self, FINISHED);
  if (lac_runner_is_secret (self))
    g_signal_emit (self, signals[STEPPED], 0);
}

static void
finish (LacJob *job, gpointer data)
{
  LacRunner *self = data;

  if (self->coming != NULL && self->coming->job == job)
    begin (self, g_steal_pointer (&self->coming), TRUE);
  lac_box_close (self->shown->box);
  show_outcome (self);
}

static gboolean
end_moment (gpointer data)
{
  LacRunner *self = data;

  begin (self, g_steal_pointer (&self->coming), TRUE);
  show_progress (self);
  return G_SOURCE_REMOVE;
}

void
lac_runner_start (LacRunner *self, LacProblem *problem, LacBox *box)
{
  forget (self);
  begin (self, lac_attempt_start (problem, box, finish, self), FALSE);
  show_progress (self);
}

void
lac_runner_start_live (LacRunner *self, LacProblem *problem, LacBox *box)
{
  g_clear_handle_id (&self->moment, g_source_remove);
  g_clear_pointer (&self->coming, lac_attempt_unref);
  self->coming = lac_attempt_start (problem, box, finish, self);
  self->moment = g_timeout_add (MOMENT_MS, end_moment, self);
}

void
lac_runner_show (LacRunner *self, LacAttempt *attempt)
{
  begin (self, lac_attempt_ref (attempt), FALSE);
  show_outcome (self);
}

void
lac_runner_stop (LacRunner *self)
{
  if (self->coming != NULL)
    end_moment (self);
  if (self->shown != NULL)
    lac_attempt_stop (self->shown);
}

const char *
lac_runner_get_remarks (LacRunner *self)
{
  return self->shown != NULL ? self->shown->remarks : NULL;
}

void
lac_runner_clear (LacRunner *self)
{
  begin (self, NULL, FALSE);
  g_signal_emit (self, signals[CHANGED], 0);
}

gboolean
lac_runner_is_running (LacRunner *self)
{
  return self->poll != 0;
}

gboolean
lac_runner_is_live (LacRunner *self)
{
  return self->live;
}

gboolean
lac_runner_is_up_to_date (LacRunner *self, LacProblem *problem)
{
  const LacAttempt *latest = self->coming != NULL ? self->coming : self->shown;

  return latest != NULL && lac_problem_matches (problem, latest->document);
}

LacAttempt *
lac_runner_get_attempt (LacRunner *self)
{
  return self->shown;
}

const LacDocument *
lac_runner_get_document (LacRunner *self)
{
  return self->shown != NULL ? self->shown->document : NULL;
}

LacTrace *
lac_runner_get_trace (LacRunner *self)
{
  return self->shown != NULL ? lac_job_get_trace (self->shown->job) : NULL;
}

LacSummary *
lac_runner_get_summary (LacRunner *self)
{
  return self->summary;
}

LacNames
lac_runner_get_variables (LacRunner *self)
{
  return self->shown != NULL ? (LacNames) self->shown->variables : NULL;
}

const char *
lac_runner_get_reading (LacRunner *self)
{
  return self->shown != NULL ? self->shown->reading : NULL;
}

LacBox *
lac_runner_get_box (LacRunner *self)
{
  return self->shown != NULL && self->shown->document->source != LAC_SOURCE_PROGRAM
             ? self->shown->box
             : NULL;
}

const LacResult *
lac_runner_get_result (LacRunner *self)
{
  return self->story != NULL && !lac_runner_is_secret (self)
             ? lac_trace_get_result (lac_runner_get_trace (self))
             : NULL;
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
  return self->step == get_last_step (self);
}

void
lac_runner_seek (LacRunner *self, gint64 step)
{
  gint64 last = get_last_step (self);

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

  while (length > MAX_STEPS_PLAYED && step < get_last_step (self)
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
