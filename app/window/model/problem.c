#include "app/window/model/problem.h"

#include "engine/box/expression.h"
#include "engine/box/program.h"
#include "ui/base/worker.h"

#define TYPING_PAUSE_MS 120

struct _LacProblem
{
  GObject parent_instance;

  LacDocument *document;
  LacDocument *saved; /* NULL when no saved state is known */
  GFile *file;
  gboolean approved;

  LacReading *reading;
  GCancellable *parsing;
  guint pause;
};

G_DEFINE_FINAL_TYPE (LacProblem, lac_problem, G_TYPE_OBJECT)

enum
{
  CHANGED,
  REPLACED,
  READ,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static const char *
get_source_text (const LacDocument *document)
{
  const char *texts[] = { document->expression, document->command, document->mystery };

  return texts[document->source];
}

static void
free_reading (gpointer data)
{
  LacReading *reading = data;

  g_clear_pointer (&reading->expression, lac_expression_free);
  g_clear_error (&reading->error);
  g_free (reading);
}

static gpointer
parse (gpointer text, GCancellable *cancellable, GError **error)
{
  LacReading *reading = g_new0 (LacReading, 1);

  reading->expression = lac_parse (text, NULL, &reading->place, cancellable, &reading->error);
  return reading;
}

static void
take_reading (gpointer owner, gpointer text, gpointer reading, const GError *error)
{
  LacProblem *self = owner;

  self->reading = reading;
  g_signal_emit (self, signals[READ], 0);
}

void
lac_problem_read_now (LacProblem *self)
{
  static const LacWork work = { parse, take_reading, g_free, free_reading };

  if (self->pause == 0)
    return;
  g_clear_handle_id (&self->pause, g_source_remove);
  lac_work_start (&work, self, &self->parsing, g_strdup (get_source_text (self->document)));
}

static gboolean
end_pause (gpointer self)
{
  lac_problem_read_now (self);
  return G_SOURCE_REMOVE;
}

static void
forget_reading (LacProblem *self)
{
  lac_work_cancel (&self->parsing);
  g_clear_handle_id (&self->pause, g_source_remove);
  g_clear_pointer (&self->reading, free_reading);
}

static void
read_again (LacProblem *self)
{
  forget_reading (self);
  if (self->document->source != LAC_SOURCE_PROGRAM)
    self->pause = g_timeout_add (TYPING_PAUSE_MS, end_pause, self);
}

const LacReading *
lac_problem_get_reading (LacProblem *self)
{
  return self->reading;
}

LacNames
lac_problem_get_variables (LacProblem *self)
{
  static const char *const only_x[] = { "x", NULL };

  if (self->reading == NULL || self->reading->expression == NULL)
    return only_x;
  return (LacNames) self->reading->expression->variables;
}

const LacDocument *
lac_problem_get_document (LacProblem *self)
{
  return self->document;
}

GFile *
lac_problem_get_file (LacProblem *self)
{
  return self->file;
}

char *
lac_problem_dup_name (LacProblem *self)
{
  g_autofree char *name = NULL;

  if (*self->document->title != '\0')
    return g_strdup (self->document->title);
  if (self->file == NULL)
    return NULL;
  name = g_file_get_basename (self->file);
  return g_filename_display_name (name);
}

gboolean
lac_problem_is_modified (LacProblem *self)
{
  return self->saved == NULL || !lac_document_equal (self->document, self->saved);
}

gboolean
lac_problem_has_polynomial_of (LacProblem *self, const LacDocument *other)
{
  return self->document->source == other->source
         && g_str_equal (get_source_text (self->document), get_source_text (other));
}

gboolean
lac_problem_matches (LacProblem *self, const LacDocument *other)
{
  LacDocument with_my_settings = *other;

  with_my_settings.settings = self->document->settings;
  return lac_problem_has_polynomial_of (self, other)
         && lac_document_equal (&with_my_settings, other);
}

static void
set_saved (LacProblem *self, LacDocument *saved, GFile *file)
{
  g_clear_pointer (&self->saved, lac_document_free);
  self->saved = saved;
  g_set_object (&self->file, file);
}

void
lac_problem_replace (LacProblem *self, LacDocument *document, GFile *file, gboolean modified)
{
  g_clear_pointer (&self->document, lac_document_free);
  self->document = document;
  self->approved = *document->command == '\0';
  set_saved (self, modified ? NULL : lac_document_copy (document), file);
  read_again (self);
  lac_problem_read_now (self);
  g_signal_emit (self, signals[REPLACED], 0);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
lac_problem_mark_saved (LacProblem *self, LacDocument *saved, GFile *file)
{
  set_saved (self, saved, file);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
lac_problem_take_text (LacProblem *self, LacTextField field, char *text)
{
  LacDocument *document = self->document;
  char **fields[] = { &document->title, &document->note, &document->expression, &document->command,
                      &document->mystery };
  g_autofree char *old = *fields[field];

  *fields[field] = text;
  if (g_str_equal (old, text))
    return;
  if (field == LAC_TEXT_EXPRESSION || field == LAC_TEXT_MYSTERY)
    read_again (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
lac_problem_set_source (LacProblem *self, LacSource source)
{
  if (self->document->source == source)
    return;
  self->document->source = source;
  read_again (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
lac_problem_set_settings (LacProblem *self, const LacSettings *settings)
{
  lac_settings_clear (&self->document->settings);
  lac_settings_init_copy (&self->document->settings, settings);
  g_signal_emit (self, signals[CHANGED], 0);
}

gboolean
lac_problem_needs_approval (LacProblem *self)
{
  return self->document->source == LAC_SOURCE_PROGRAM && !self->approved;
}

void
lac_problem_approve_program (LacProblem *self)
{
  self->approved = TRUE;
}

LacBox *
lac_problem_new_box (LacProblem *self, GError **error)
{
  g_return_val_if_fail (!lac_problem_needs_approval (self), NULL);

  if (self->document->source == LAC_SOURCE_PROGRAM)
    {
      g_autoptr (GFile) folder = self->file != NULL ? g_file_get_parent (self->file) : NULL;

      return lac_program_box_new (self->document->command,
                                  folder != NULL ? g_file_peek_path (folder) : NULL, NULL, 1,
                                  error);
    }
  if (self->reading->expression != NULL)
    return lac_expression_box_new (self->reading->expression->circuit);
  g_propagate_error (error, g_error_copy (self->reading->error));
  return NULL;
}

static void
lac_problem_finalize (GObject *object)
{
  LacProblem *self = LAC_PROBLEM (object);

  forget_reading (self);
  set_saved (self, NULL, NULL);
  lac_document_free (self->document);
  G_OBJECT_CLASS (lac_problem_parent_class)->finalize (object);
}

static void
lac_problem_class_init (LacProblemClass *class)
{
  static const char *const names[] = { "changed", "replaced", "read" };

  G_OBJECT_CLASS (class)->finalize = lac_problem_finalize;
  for (int i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], LAC_TYPE_PROBLEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
lac_problem_init (LacProblem *self)
{
  lac_problem_replace (self, lac_document_new (), NULL, FALSE);
}

LacProblem *
lac_problem_new (void)
{
  return g_object_new (LAC_TYPE_PROBLEM, NULL);
}
