#include "app/window/model/problem.h"

#include "engine/box/expression.h"
#include "engine/box/program.h"
#include "ui/base/worker.h"

#define TYPING_PAUSE_MS 50

struct _LacProblem
{
  GObject parent_instance;

  LacDocument *document;
  LacDocument *saved; /* NULL when no saved state is known */
  GFile *file;
  gboolean approved;
  LacPresets *presets;                   /* may be NULL */
  LacReadOptions options[LAC_N_SOURCES]; /* those of each source that is not in use */
  GStrv environment;

  LacReading *reading;
  GCancellable *parsing;
  guint pause;
};

G_DEFINE_FINAL_TYPE (LacProblem, lac_problem, G_TYPE_OBJECT)

enum
{
  CHANGED,
  REPLACED,
  ADJUSTED,
  READ,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

typedef struct
{
  char *text;
  LacReadOptions options;
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  g_free (request->text);
  lac_read_options_clear (&request->options);
  g_free (request);
}

static void
free_reading (gpointer data)
{
  LacReading *reading = data;

  g_clear_pointer (&reading->expression, lac_expression_free);
  g_clear_error (&reading->error);
  g_free (reading->in_order[LAC_ORDER_ASCENDING]);
  g_free (reading->in_order[LAC_ORDER_DESCENDING]);
  g_free (reading);
}

static char *
read_in_order (const Request *request, LacOrder order, GCancellable *cancellable)
{
  LacReadOptions options = request->options;
  g_autoptr (LacExpression) expression = NULL;

  options.coefficients = order;
  expression = lac_parse (request->text, &options, NULL, cancellable, NULL);
  return expression != NULL ? g_strdup (expression->reading) : NULL;
}

static gpointer
parse (gpointer data, GCancellable *cancellable, GError **error)
{
  const Request *request = data;
  LacReading *reading = g_new0 (LacReading, 1);

  reading->expression =
      lac_parse (request->text, &request->options, &reading->place, cancellable, &reading->error);
  if (g_error_matches (reading->error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_ORDER))
    for (LacOrder order = LAC_ORDER_ASCENDING; order <= LAC_ORDER_DESCENDING; order++)
      reading->in_order[order] = read_in_order (request, order, cancellable);
  return reading;
}

static void
take_reading (gpointer owner, gpointer request, gpointer reading, const GError *error)
{
  LacProblem *self = owner;

  self->reading = reading;
  g_signal_emit (self, signals[READ], 0);
}

void
lac_problem_read_now (LacProblem *self)
{
  static const LacWork work = { parse, take_reading, free_request, free_reading };
  Request *request;

  if (self->pause == 0)
    return;
  g_clear_handle_id (&self->pause, g_source_remove);
  request = g_new (Request, 1);
  request->text = g_strdup (lac_document_get_source_text (self->document));
  lac_read_options_init_copy (&request->options, &self->document->reading);
  lac_work_start (&work, self, &self->parsing, request);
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
  if (self->reading == NULL || self->reading->expression == NULL)
    return lac_read_options_get_box_variables (&self->document->reading);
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
lac_problem_is_blank (LacProblem *self)
{
  const LacDocument *document = self->document;

  return self->file == NULL && *document->title == '\0' && *document->note == '\0'
         && *document->expression == '\0' && *document->command == '\0'
         && *document->mystery == '\0';
}

gboolean
lac_problem_is_modified (LacProblem *self)
{
  return !lac_problem_is_blank (self)
         && (self->saved == NULL || !lac_document_equal (self->document, self->saved));
}

gboolean
lac_problem_is_live (LacProblem *self)
{
  return self->document->source == LAC_SOURCE_EXPRESSION
         && self->document->settings.method == LAC_METHOD_FAST;
}

gboolean
lac_problem_has_polynomial_of (LacProblem *self, const LacDocument *other)
{
  return lac_document_same_polynomial (self->document, other);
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

static void
forget_presets_and_options (LacProblem *self)
{
  g_clear_pointer (&self->presets, lac_presets_free);
  for (int i = 0; i < LAC_N_SOURCES; i++)
    {
      lac_read_options_clear (&self->options[i]);
      self->options[i] = (LacReadOptions) { 0 };
    }
}

/* Takes the state's document and presets. */
static void
take_state (LacProblem *self, const LacProblemState *state)
{
  g_clear_pointer (&self->document, lac_document_free);
  forget_presets_and_options (self);
  self->document = state->document;
  self->presets = state->presets;
  self->approved = state->approved;
  for (int i = 0; i < LAC_N_SOURCES; i++)
    lac_read_options_init_copy (&self->options[i], &state->options[i]);
  set_saved (self, state->modified ? NULL : lac_document_copy (self->document), state->file);
  read_again (self);
  lac_problem_read_now (self);
  g_signal_emit (self, signals[REPLACED], 0);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
lac_problem_replace (LacProblem *self, LacDocument *document, GFile *file, gboolean modified)
{
  take_state (self,
              &(LacProblemState) { document, file, NULL, modified, *document->command == '\0' });
}

void
lac_problem_open_example (LacProblem *self, LacDocument *document)
{
  take_state (self, &(LacProblemState) { document, NULL, lac_presets_new (document), FALSE, TRUE });
}

LacProblemState *
lac_problem_dup_state (LacProblem *self)
{
  LacProblemState state = { lac_document_copy (self->document),
                            self->file != NULL ? g_object_ref (self->file) : NULL,
                            lac_presets_copy (self->presets), lac_problem_is_modified (self),
                            self->approved };

  for (int i = 0; i < LAC_N_SOURCES; i++)
    lac_read_options_init_copy (&state.options[i], &self->options[i]);
  return g_memdup2 (&state, sizeof state);
}

void
lac_problem_restore (LacProblem *self, const LacProblemState *state)
{
  LacProblemState copy = *state;

  copy.document = lac_document_copy (state->document);
  copy.presets = lac_presets_copy (state->presets);
  take_state (self, &copy);
}

void
lac_problem_state_free (LacProblemState *state)
{
  lac_document_free (state->document);
  g_clear_object (&state->file);
  lac_presets_free (state->presets);
  for (int i = 0; i < LAC_N_SOURCES; i++)
    lac_read_options_clear (&state->options[i]);
  g_free (state);
}

/* What the user has saved is theirs, whoever first filled it in. */
void
lac_problem_mark_saved (LacProblem *self, LacDocument *saved, GFile *file)
{
  g_clear_pointer (&self->presets, lac_presets_free);
  set_saved (self, saved, file);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
announce (LacProblem *self, gboolean adjusted)
{
  if (adjusted)
    g_signal_emit (self, signals[ADJUSTED], 0);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
change_polynomial (LacProblem *self)
{
  read_again (self);
  announce (self, self->presets != NULL && lac_presets_follow (self->presets, self->document));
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
  if (text != lac_document_get_source_text (document))
    {
      announce (self, FALSE);
      return;
    }
  if (field != LAC_TEXT_COMMAND)
    {
      document->reading.coefficients = LAC_ORDER_UNKNOWN;
      document->reading.rounded = FALSE;
      if (*text == '\0' || field == LAC_TEXT_MYSTERY)
        g_clear_pointer (&document->reading.variables, g_strfreev);
    }
  change_polynomial (self);
}

void
lac_problem_set_source (LacProblem *self, LacSource source)
{
  LacDocument *document = self->document;

  if (document->source == source)
    return;
  self->options[document->source] = document->reading;
  document->reading = self->options[source];
  self->options[source] = (LacReadOptions) { 0 };
  document->source = source;
  change_polynomial (self);
}

void
lac_problem_set_read_options (LacProblem *self, const LacReadOptions *options)
{
  g_auto (LacReadOptions) old = self->document->reading;

  lac_read_options_init_copy (&self->document->reading, options);
  change_polynomial (self);
  lac_problem_read_now (self);
}

void
lac_problem_set_settings (LacProblem *self, const LacSettings *settings)
{
  g_auto (LacSettings) old = self->document->settings;

  lac_settings_init_copy (&self->document->settings, settings);
  announce (self, TRUE);
}

void
lac_problem_preset_bounds (LacProblem *self, const LacBounds *bounds)
{
  lac_presets_set_bounds (&self->presets, self->document, bounds);
  announce (self, TRUE);
}

void
lac_problem_set_environment (LacProblem *self, const char *const *environment)
{
  g_strfreev (self->environment);
  self->environment = g_strdupv ((GStrv) environment);
}

const char *const *
lac_problem_get_environment (LacProblem *self)
{
  return (const char *const *) self->environment;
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
                                  folder != NULL ? g_file_peek_path (folder) : NULL,
                                  lac_problem_get_environment (self),
                                  g_strv_length ((GStrv) lac_problem_get_variables (self)), error);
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
  forget_presets_and_options (self);
  lac_document_free (self->document);
  g_strfreev (self->environment);
  G_OBJECT_CLASS (lac_problem_parent_class)->finalize (object);
}

static void
lac_problem_class_init (LacProblemClass *class)
{
  static const char *const names[] = { "changed", "replaced", "adjusted", "read" };

  G_OBJECT_CLASS (class)->finalize = lac_problem_finalize;
  for (int i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], LAC_TYPE_PROBLEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
lac_problem_init (LacProblem *self)
{
  lac_problem_replace (self, lac_document_new_blank (), NULL, FALSE);
}

LacProblem *
lac_problem_new (void)
{
  return g_object_new (LAC_TYPE_PROBLEM, NULL);
}
