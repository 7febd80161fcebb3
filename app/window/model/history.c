#include "app/window/model/history.h"

#include "app/window/model/autosave.h"
#include "engine/text/spell.h"

#define MAX_ENTRIES 40
#define MAX_TOTAL_BYTES 100000000
/* The run of a longer text holds too much memory to keep, and is repeated when it is wanted. */
#define MAX_BYTES_WITH_RUN 300000
#define MAX_TERMS 3
#define MAX_DIGITS 8
/* A live answer was only a stage of the typing if so small an edit follows it so soon. */
#define PASSING_SECONDS 3
#define PASSING_BYTES 12

typedef struct
{
  guint id;
  LacProblemState *state;
  gsize bytes;
  LacAttempt *attempt; /* finished, or NULL */
  char *answer;
  LacAutosave *draft;   /* while it is set aside unsaved */
  gint64 passing_until; /* in monotonic time */
} Entry;

struct _LacHistory
{
  GObject parent_instance;

  LacProblem *problem;
  LacRunner *runner;
  LacAutosave *draft; /* NULL once closed */
  GPtrArray *entries; /* the oldest first */
  Entry *current;     /* what the problem was last noted as, unless it has been replaced since */
  guint last_id;
};

G_DEFINE_FINAL_TYPE (LacHistory, lac_history, G_TYPE_OBJECT)

enum
{
  CHANGED,
  DRAFT_FAILED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
clear_entry (Entry *entry)
{
  g_clear_pointer (&entry->state, lac_problem_state_free);
  g_clear_pointer (&entry->attempt, lac_attempt_unref);
  g_clear_pointer (&entry->answer, g_free);
  if (entry->draft != NULL)
    lac_autosave_close (g_steal_pointer (&entry->draft), TRUE);
}

static void
free_entry (gpointer entry)
{
  clear_entry (entry);
  g_free (entry);
}

static Entry *
get_entry (LacHistory *self, guint index)
{
  return g_ptr_array_index (self->entries, index);
}

static gboolean
is_same_file (GFile *a, GFile *b)
{
  return a == b || (a != NULL && b != NULL && g_file_equal (a, b));
}

static gboolean
is_small_edit (const char *old, const char *text)
{
  gsize old_end = strlen (old), end = strlen (text), start = 0;

  while (start < MIN (old_end, end) && old[start] == text[start])
    start++;
  while (MIN (old_end, end) > start && old[old_end - 1] == text[end - 1])
    {
      old_end--;
      end--;
    }
  return MAX (old_end, end) - start <= PASSING_BYTES && (start > 0 || text[end] != '\0');
}

static gboolean
was_passing (const Entry *entry, const LacDocument *document)
{
  return g_get_monotonic_time () < entry->passing_until
         && entry->state->document->source == document->source
         && is_small_edit (entry->state->document->expression, document->expression);
}

/* The entry that the problem is to be noted in, or NULL if it needs a new one. */
static Entry *
find_entry (LacHistory *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);

  if (self->current != NULL
      && lac_document_same_polynomial (self->current->state->document, document))
    return self->current;
  if (self->current != NULL && was_passing (self->current, document))
    g_ptr_array_remove (self->entries, g_steal_pointer (&self->current));
  for (guint i = 0; i < self->entries->len; i++)
    if (lac_document_equal (get_entry (self, i)->state->document, document)
        && is_same_file (get_entry (self, i)->state->file, lac_problem_get_file (self->problem)))
      return get_entry (self, i);
  return NULL;
}

static void
forget_oldest (LacHistory *self)
{
  gsize bytes = 0;
  guint count = 0;

  for (guint i = self->entries->len; i-- > 0; count++)
    {
      Entry *entry = get_entry (self, i);

      bytes += entry->bytes;
      if ((count >= MAX_ENTRIES || bytes > MAX_TOTAL_BYTES) && entry->draft == NULL
          && entry != self->current)
        g_ptr_array_remove_index (self->entries, i);
    }
}

/* The run on show, if it is over and is that of the problem as it stands. */
static LacAttempt *
get_attempt (LacHistory *self)
{
  return lac_runner_get_story (self->runner) != NULL
                 && lac_problem_matches (self->problem, lac_runner_get_document (self->runner))
             ? lac_runner_get_attempt (self->runner)
             : NULL;
}

static void
note_problem (LacHistory *self)
{
  const LacDocument *document = lac_problem_get_document (self->problem);
  LacAttempt *attempt = get_attempt (self);
  const LacResult *result = attempt != NULL ? lac_runner_get_result (self->runner) : NULL;
  Entry *entry = find_entry (self);
  gboolean typed = entry == NULL && attempt != NULL && lac_runner_is_live (self->runner);

  if (entry == NULL)
    {
      entry = g_new0 (Entry, 1);
      entry->id = ++self->last_id;
      g_ptr_array_add (self->entries, entry);
    }
  clear_entry (entry);
  entry->state = lac_problem_dup_state (self->problem);
  entry->bytes = strlen (document->expression);
  entry->passing_until = typed ? g_get_monotonic_time () + PASSING_SECONDS * G_TIME_SPAN_SECOND : 0;
  if (attempt != NULL && entry->bytes <= MAX_BYTES_WITH_RUN)
    entry->attempt = lac_attempt_ref (attempt);
  if (result != NULL && document->source != LAC_SOURCE_MYSTERY)
    entry->answer =
        lac_spell_form (result->form, (LacNames) attempt->variables, MAX_TERMS, MAX_DIGITS);
  self->current = entry;
}

static void
on_finished (LacHistory *self)
{
  const Entry *entry;

  if (self->draft == NULL || get_attempt (self) == NULL)
    return;
  /* Typing may only pass through the text of an unsaved entry, which must keep its draft. */
  entry = find_entry (self);
  if (entry == NULL || entry->draft == NULL)
    note_problem (self);
  forget_oldest (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_draft_failed (const GError *error, gpointer self)
{
  g_signal_emit (self, signals[DRAFT_FAILED], 0, error);
}

static void
set_aside (LacHistory *self)
{
  if (!lac_problem_is_blank (self->problem))
    {
      note_problem (self);
      self->current->passing_until = 0;
      if (lac_problem_is_modified (self->problem))
        {
          lac_autosave_follow (self->draft, NULL);
          self->current->draft = self->draft;
          self->draft = lac_autosave_new (on_draft_failed, self);
          lac_autosave_follow (self->draft, self->problem);
        }
    }
  self->current = NULL;
  lac_runner_clear (self->runner);
}

void
lac_history_set_aside (LacHistory *self)
{
  set_aside (self);
  forget_oldest (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
take_draft (LacHistory *self, LacAutosave *draft)
{
  lac_autosave_close (self->draft, TRUE);
  self->draft = draft;
  lac_autosave_follow (draft, self->problem);
}

static Entry *
find_by_id (LacHistory *self, guint id)
{
  for (guint i = 0; i < self->entries->len; i++)
    if (get_entry (self, i)->id == id)
      return get_entry (self, i);
  return NULL;
}

void
lac_history_restore (LacHistory *self, guint id)
{
  Entry *entry = find_by_id (self, id);

  if (entry == NULL)
    return;
  entry->passing_until = 0;
  set_aside (self);
  lac_problem_restore (self->problem, entry->state);
  if (entry->draft != NULL)
    take_draft (self, g_steal_pointer (&entry->draft));
  self->current = entry;
  if (entry->attempt != NULL)
    lac_runner_show (self->runner, entry->attempt);
  g_signal_emit (self, signals[CHANGED], 0);
}

gboolean
lac_history_recover (LacHistory *self, const char *draft)
{
  LacDocument *document;
  g_autoptr (GFile) file = NULL;
  LacAutosave *adopted = lac_autosave_adopt (draft, &document, &file, on_draft_failed, self);

  if (adopted == NULL)
    return FALSE;
  lac_history_set_aside (self);
  lac_problem_replace (self->problem, document, file, TRUE);
  take_draft (self, adopted);
  return TRUE;
}

void
lac_history_note_saved (LacHistory *self, GFile *file)
{
  for (guint i = 0; i < self->entries->len; i++)
    if (is_same_file (get_entry (self, i)->state->file, file))
      get_entry (self, i)->state->modified = TRUE;
  if (self->current != NULL)
    {
      note_problem (self);
      g_signal_emit (self, signals[CHANGED], 0);
    }
}

guint
lac_history_get_length (LacHistory *self)
{
  return self->entries->len;
}

LacHistoryItem
lac_history_get_item (LacHistory *self, guint index)
{
  const Entry *entry = get_entry (self, self->entries->len - 1 - index);

  return (LacHistoryItem) { entry->id,     entry->state->document, entry->state->file,
                            entry->answer, entry->draft != NULL,   entry == self->current };
}

guint
lac_history_count_unsaved (LacHistory *self)
{
  guint count = 0;

  for (guint i = 0; i < self->entries->len; i++)
    count += get_entry (self, i)->draft != NULL;
  return count;
}

void
lac_history_close (LacHistory *self, gboolean discard)
{
  if (self->draft != NULL)
    lac_autosave_close (g_steal_pointer (&self->draft), discard);
  for (guint i = 0; i < self->entries->len; i++)
    if (get_entry (self, i)->draft != NULL)
      lac_autosave_close (g_steal_pointer (&get_entry (self, i)->draft), discard);
  self->current = NULL;
  g_ptr_array_set_size (self->entries, 0);
}

static void
lac_history_finalize (GObject *object)
{
  LacHistory *self = LAC_HISTORY (object);

  lac_history_close (self, FALSE);
  g_ptr_array_unref (self->entries);
  g_object_unref (self->runner);
  g_object_unref (self->problem);
  G_OBJECT_CLASS (lac_history_parent_class)->finalize (object);
}

static void
lac_history_class_init (LacHistoryClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lac_history_finalize;
  signals[CHANGED] = g_signal_new ("changed", LAC_TYPE_HISTORY, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
  signals[DRAFT_FAILED] = g_signal_new ("draft-failed", LAC_TYPE_HISTORY, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_ERROR);
}

static void
lac_history_init (LacHistory *self)
{
  self->entries = g_ptr_array_new_with_free_func (free_entry);
}

LacHistory *
lac_history_new (LacProblem *problem, LacRunner *runner)
{
  LacHistory *self = g_object_new (LAC_TYPE_HISTORY, NULL);

  self->problem = g_object_ref (problem);
  self->runner = g_object_ref (runner);
  self->draft = lac_autosave_new (on_draft_failed, self);
  lac_autosave_follow (self->draft, problem);
  g_signal_connect_object (runner, "finished", G_CALLBACK (on_finished), self, G_CONNECT_SWAPPED);
  return self;
}
