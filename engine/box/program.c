#include "engine/box/program.h"

#include "engine/box/program-process.h"
#include "engine/box/program-reply.h"

#include <glib/gi18n-lib.h>

#define PATIENCE_VARIABLE "LACUNA_BOX_TIMEOUT"
#define DEFAULT_PATIENCE 30
/* Requests grow while the replies are quick, so that a slow program is not taken for a hung one. */
#define FIRST_BATCH 4
#define LARGEST_BATCH 16384
#define QUICK_REPLY (G_TIME_SPAN_SECOND / 10)
/* Room for padded columns, but not for endless output. */
#define REPLY_BYTES_PER_VALUE 64
#define REPLY_SLACK 1024
#define WITNESS_POINTS 4
#define WITNESS_INTERVAL 32

/* Earlier answers, to be asked for again. */
typedef struct
{
  ulong p;
  slong count;
  ulong *points;
  ulong values[WITNESS_POINTS];
} Witness;

typedef struct
{
  LacProcess *process;
  slong n_variables;
  GMutex mutex;
  GCond idle;
  gboolean busy; /* the thread that set this owns the rest */
  GString *request;
  GString *reply;
  slong batch;
  ulong batch_bits; /* of the largest prime that `batch` has been tried with */
  guint64 answered;
  Witness witness;
} Program;

static gboolean
take_turn (Program *program, GCancellable *cancellable, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&program->mutex);

  while (program->busy)
    {
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      g_cond_wait_until (&program->idle, &program->mutex,
                         g_get_monotonic_time () + 20 * G_TIME_SPAN_MILLISECOND);
    }
  program->busy = TRUE;
  return TRUE;
}

static void
end_turn (Program *program)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&program->mutex);

  program->busy = FALSE;
  g_cond_signal (&program->idle);
}

static gboolean
ask (Program *program, ulong *values, const ulong *points, slong count, ulong p,
     GCancellable *cancellable, GError **error)
{
  char number[24];

  g_string_printf (program->request, "%lu", p);
  for (slong i = 0; i < count * program->n_variables; i++)
    g_string_append_len (program->request, number,
                         g_snprintf (number, sizeof number, " %lu", points[i]));
  g_string_append_c (program->request, '\n');
  return lac_process_exchange (program->process, program->reply, program->request,
                               count * REPLY_BYTES_PER_VALUE + REPLY_SLACK, cancellable, error)
         && lac_program_read_reply (values, count, p, program->reply->str, program->reply->len,
                                    error);
}

static char *
spell_point (const ulong *point, slong n)
{
  GString *text = g_string_new (n > 1 ? "(" : "");

  for (slong v = 0; v < n; v++)
    g_string_append_printf (text, "%s%lu", v > 0 ? ", " : "", point[v]);
  return g_string_free (g_string_append (text, n > 1 ? ")" : ""), FALSE);
}

static gboolean
recall_witness (Program *program, GCancellable *cancellable, GError **error)
{
  const Witness *witness = &program->witness;
  ulong values[WITNESS_POINTS];
  g_autoptr (GError) cause = NULL;

  if (!ask (program, values, witness->points, witness->count, witness->p, cancellable, &cause))
    {
      if (g_error_matches (cause, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME))
        return lac_program_fail (
            error,
            _ ("The box program is inconsistent: modulo %lu it gave values first, and “error” later."),
            witness->p);
      g_propagate_error (error, g_steal_pointer (&cause));
      return FALSE;
    }
  for (slong i = 0; i < witness->count; i++)
    if (values[i] != witness->values[i])
      {
        g_autofree char *point =
            spell_point (witness->points + i * program->n_variables, program->n_variables);

        return lac_program_fail (
            error,
            _ ("The box program is inconsistent: modulo %lu, at the point %s, it gave %lu first and %lu later."),
            witness->p, point, witness->values[i], values[i]);
      }
  return TRUE;
}

/* Often at first and then now and then, asks an earlier question again and keeps this one. */
static gboolean
check_consistency (Program *program, const ulong *values, const ulong *points, slong count, ulong p,
                   GCancellable *cancellable, GError **error)
{
  guint64 n = ++program->answered;
  Witness *witness = &program->witness;

  if ((n & (n - 1)) != 0 && n % WITNESS_INTERVAL != 0)
    return TRUE;
  if (witness->count > 0 && !recall_witness (program, cancellable, error))
    return FALSE;
  witness->p = p;
  witness->count = MIN (count, WITNESS_POINTS);
  _nmod_vec_set (witness->points, points + (count - witness->count) * program->n_variables,
                 witness->count * program->n_variables);
  _nmod_vec_set (witness->values, values + count - witness->count, witness->count);
  return TRUE;
}

static gboolean
ask_in_batches (Program *program, ulong *values, const ulong *points, slong count, ulong p,
                GCancellable *cancellable, GError **error)
{
  /* A program may be far slower modulo a far larger prime. */
  if (FLINT_BIT_COUNT (p) > 2 * program->batch_bits)
    {
      program->batch = FIRST_BATCH;
      program->batch_bits = FLINT_BIT_COUNT (p);
    }
  for (slong done = 0, size; done < count; done += size)
    {
      gint64 start = g_get_monotonic_time (), elapsed;

      size = MIN (program->batch, count - done);
      if (!ask (program, values + done, points + done * program->n_variables, size, p, cancellable,
                error))
        return FALSE;
      elapsed = g_get_monotonic_time () - start;
      if (elapsed < QUICK_REPLY && size == program->batch)
        program->batch = MIN (4 * size, LARGEST_BATCH);
      else if (elapsed > 10 * QUICK_REPLY)
        program->batch = (size + 1) / 2;
      if (!check_consistency (program, values + done, points + done * program->n_variables, size, p,
                              cancellable, error))
        return FALSE;
    }
  return TRUE;
}

static char *
dup_remarks (gpointer data)
{
  Program *program = data;
  g_autofree char *errors = lac_process_dup_errors (program->process);

  return errors != NULL
             ? g_strdup_printf (_ ("The program’s standard error ends with:\n%s"), errors)
             : NULL;
}

/* What the program has half read or half written must not reach the next evaluation. */
static void
abandon (Program *program, GError *cause)
{
  g_autofree char *remarks = NULL;

  lac_process_stop (program->process);
  program->witness.count = 0;
  program->answered = 0;
  remarks = dup_remarks (program);
  if (remarks != NULL && cause->domain == LAC_BOX_ERROR)
    {
      g_autofree char *message = cause->message;

      cause->message = g_strconcat (message, " ", remarks, NULL);
    }
}

static gboolean
evaluate (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
          GCancellable *cancellable, GError **error)
{
  Program *program = data;
  GError *cause = NULL;

  if (!take_turn (program, cancellable, error))
    return FALSE;
  if (!ask_in_batches (program, values, points, count, p, cancellable, &cause)
      && !g_error_matches (cause, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME))
    abandon (program, cause);
  end_turn (program);
  if (cause != NULL)
    g_propagate_error (error, cause);
  return cause == NULL;
}

static void
close_program (gpointer data)
{
  Program *program = data;

  lac_process_close (program->process);
}

static void
free_program (gpointer data)
{
  Program *program = data;

  lac_process_free (program->process);
  g_mutex_clear (&program->mutex);
  g_cond_clear (&program->idle);
  g_string_free (program->request, TRUE);
  g_string_free (program->reply, TRUE);
  g_free (program->witness.points);
  g_free (program);
}

static guint
get_patience (const char *const *environment)
{
  const char *setting = environment != NULL
                            ? g_environ_getenv ((GStrv) environment, PATIENCE_VARIABLE)
                            : g_getenv (PATIENCE_VARIABLE);
  guint64 seconds;

  return setting != NULL && g_ascii_string_to_unsigned (setting, 10, 0, G_MAXINT, &seconds, NULL)
             ? seconds
             : DEFAULT_PATIENCE;
}

LacBox *
lac_program_box_new (const char *command, const char *folder, const char *const *environment,
                     slong n_variables, GError **error)
{
  static const LacBoxClass class = { evaluate, close_program, dup_remarks, free_program, FALSE };
  g_autoptr (GError) cause = NULL;
  Program *program;
  GStrv argv;

  if (!g_shell_parse_argv (command, NULL, &argv, &cause))
    {
      g_set_error_literal (
          error, cause->domain, cause->code,
          cause->code == G_SHELL_ERROR_EMPTY_STRING
              ? _ ("The box command is empty.")
              : _ ("The box command has an unmatched quotation mark, or ends in a backslash."));
      return NULL;
    }
  program = g_new0 (Program, 1);
  program->process = lac_process_new (argv, folder, environment, get_patience (environment));
  program->n_variables = n_variables;
  program->witness.points = g_new (ulong, WITNESS_POINTS * n_variables);
  g_mutex_init (&program->mutex);
  g_cond_init (&program->idle);
  program->request = g_string_new (NULL);
  program->reply = g_string_new (NULL);
  return lac_box_new (&class, n_variables, program);
}
