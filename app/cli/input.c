#include "app/cli/input.h"

#include "app/cli/console.h"
#include "engine/box/expression.h"
#include "engine/box/program.h"

#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <unistd.h>

/* Where a problem came from. */
typedef struct
{
  char *name; /* for messages; NULL for the command line */
  char *folder;
  gboolean is_document;
} Origin;

static void
origin_clear (Origin *origin)
{
  g_free (origin->name);
  g_free (origin->folder);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Origin, origin_clear)

static void
replace (char **field, char *text)
{
  g_free (*field);
  *field = text;
}

static LacDocument *
read_standard_input (Origin *origin, GError **error)
{
  g_autoptr (GInputStream) stream = g_unix_input_stream_new (STDIN_FILENO, FALSE);
  g_autofree char *text = lac_read_text (stream, NULL, error);
  LacDocument *document;

  origin->name = g_strdup (_ ("standard input"));
  if (text == NULL)
    return NULL;
  origin->is_document = lac_text_is_document (text);
  if (origin->is_document)
    return lac_document_parse (text, error);
  document = lac_document_new ();
  replace (&document->expression, g_steal_pointer (&text));
  return document;
}

static LacDocument *
read_file (Origin *origin, const char *path, GError **error)
{
  /* The local file system by name: the default one would load modules and ask the session bus. */
  g_autoptr (GFile) file = g_vfs_get_file_for_path (g_vfs_get_local (), path);

  origin->name = g_filename_display_name (path);
  origin->folder = g_path_get_dirname (path);
  return lac_document_load (file, &origin->is_document, NULL, error);
}

static LacDocument *
read_source (Origin *origin, const CliOptions *options, GError **error)
{
  LacDocument *document;

  if (options->file != NULL)
    return g_str_equal (options->file, "-") ? read_standard_input (origin, error)
                                            : read_file (origin, options->file, error);
  document = lac_document_new ();
  if (options->command != NULL)
    {
      document->source = LAC_SOURCE_PROGRAM;
      replace (&document->command, g_strdup (options->command));
    }
  else
    replace (&document->expression, cli_decode_argument (options->expression));
  return document;
}

static void
complain (const Origin *origin, const char *message)
{
  if (origin->name != NULL)
    cli_say ("%s: %s", origin->name, message);
  else
    cli_say ("%s", message);
}

static void
complain_of_expression (const Origin *origin, const char *text, const LacPlace *place,
                        const GError *error)
{
  g_autofree char *message = NULL;

  if (place->line == 0)
    {
      complain (origin, error->message);
      return;
    }
  message = g_strdup_printf (origin->is_document ? _ ("line %u, column %u of the expression: %s")
                                                 : _ ("line %u, column %u: %s"),
                             place->line, place->column, error->message);
  complain (origin, message);
  cli_show_excerpt (text, place);
  if (origin->name == NULL && g_file_test (text, G_FILE_TEST_IS_REGULAR))
    cli_say (_ ("To read the file “%s”, put --file before its name."), text);
}

static void
say_how_it_was_read (const LacExpression *expression, const LacDocument *document)
{
  g_autoptr (GString) line = g_string_new (NULL);

  for (guint i = 0; i < expression->notes->len; i++)
    g_string_append_printf (line, "%s%s", i > 0 ? " " : "", (char *) expression->notes->pdata[i]);
  if (line->len > 0)
    cli_say ("%s", line->str);
  if (expression->looks_rounded && !document->reading.rounded)
    cli_say (
        "%s",
        _ ("The decimals look rounded, but were read exactly as written. Add --rounded to take the short fractions that they suggest."));
}

static gboolean
open_expression (CliProblem *problem, const Origin *origin)
{
  const LacDocument *document = problem->document;
  const char *text =
      document->source == LAC_SOURCE_MYSTERY ? document->mystery : document->expression;
  g_autoptr (GError) error = NULL;
  LacPlace place = { 0 };

  problem->expression = lac_parse (text, &document->reading, &place, NULL, &error);
  if (problem->expression == NULL)
    {
      complain_of_expression (origin, text, &place, error);
      if (g_error_matches (error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_ORDER))
        cli_say (
            "%s",
            _ ("Add --coefficients ascending if the constant comes first, or --coefficients descending if it comes last."));
      return FALSE;
    }
  say_how_it_was_read (problem->expression, document);
  problem->box = lac_expression_box_new (problem->expression->circuit);
  return TRUE;
}

static gboolean
open_program (CliProblem *problem, const Origin *origin, gboolean allowed)
{
  g_autoptr (GError) error = NULL;

  if (origin->is_document && !allowed)
    {
      g_autofree char *message = g_strdup_printf (
          _ ("This document runs the program “%s”. If you trust it, add --allow-program."),
          problem->document->command);

      complain (origin, message);
      return FALSE;
    }
  problem->box = lac_program_box_new (
      problem->document->command, origin->folder, NULL,
      g_strv_length ((GStrv) lac_read_options_get_box_variables (&problem->document->reading)),
      &error);
  if (problem->box == NULL)
    complain (origin, error->message);
  return problem->box != NULL;
}

static gboolean
check_settings (const CliProblem *problem, const Origin *origin, const CliOptions *options)
{
  LacSettings settings = problem->document->settings; /* borrowed */
  g_autoptr (GError) error = NULL;

  /* Asked for in so many words, "auto" is a wish for several shifts like any other number. */
  if (options->shifts != NULL)
    settings.max_shifts = MIN (settings.max_shifts, 2);
  if (!lac_settings_check (&settings, lac_box_count_variables (problem->box), &error))
    {
      complain (origin, error->message);
      return FALSE;
    }
  if (options->primes != NULL && settings.method != LAC_METHOD_PAPER
      && settings.primes != LAC_PRIMES_SMALL)
    cli_say ("%s",
             _ ("Of the values of --primes, only “small” has an effect without --method paper."));
  return TRUE;
}

gboolean
cli_problem_load (CliProblem *problem, const CliOptions *options)
{
  g_auto (Origin) origin = { 0 };
  g_autoptr (GError) error = NULL;

  problem->document = read_source (&origin, options, &error);
  if (problem->document == NULL || !cli_options_apply (options, problem->document, &error))
    {
      complain (&origin, error->message);
      return FALSE;
    }
  return (problem->document->source == LAC_SOURCE_PROGRAM
              ? open_program (problem, &origin, options->allow_program)
              : open_expression (problem, &origin))
         && check_settings (problem, &origin, options);
}

void
cli_problem_clear (CliProblem *problem)
{
  g_clear_pointer (&problem->box, lac_box_unref);
  g_clear_pointer (&problem->expression, lac_expression_free);
  g_clear_pointer (&problem->document, lac_document_free);
}

LacSubject
cli_problem_get_subject (const CliProblem *problem)
{
  const LacDocument *document = problem->document;
  gboolean shown = problem->expression != NULL && document->source != LAC_SOURCE_MYSTERY;

  return (LacSubject) {
    .variables = problem->expression != NULL
                     ? (LacNames) problem->expression->variables
                     : lac_read_options_get_box_variables (&document->reading),
    .title = document->title,
    .note = document->note,
    .reading = shown ? problem->expression->reading : NULL,
    .command = document->source == LAC_SOURCE_PROGRAM ? document->command : NULL,
  };
}
