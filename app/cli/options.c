#include "app/cli/options.h"

#include "app/cli/console.h"

#include <glib/gi18n.h>
#include <math.h>

/* What the command line holds before it is checked. */
typedef struct
{
  char *format;
  char *time_limit;
  gboolean help;
  gboolean version;
} Raw;

static void
raw_clear (Raw *raw)
{
  g_free (raw->format);
  g_free (raw->time_limit);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Raw, raw_clear)

/* Every value is taken as a file name is: as bytes, which no locale can refuse. There are no short
 * options, and unknown ones are left alone, so that -x^2 stays an expression. */
static GOptionContext *
create_context (CliOptions *options, Raw *raw)
{
  const GOptionArg bytes = G_OPTION_ARG_FILENAME;
  const GOptionEntry entries[] = {
    { "file", 0, 0, bytes, &options->file,
      N_ ("Read an expression or a document; - is standard input"), N_ ("PATH") },
    { "box-command", 0, 0, bytes, &options->command, N_ ("Use a program as the black box"),
      N_ ("COMMAND") },
    { "allow-program", 0, 0, G_OPTION_ARG_NONE, &options->allow_program,
      N_ ("Let a document start its program") },
    { "variables", 0, 0, bytes, &options->variables, N_ ("The variables and their order"),
      "x,y,…" },
    { "coefficients", 0, 0, bytes, &options->coefficients,
      N_ ("The input is a list of coefficients, ascending or descending"), N_ ("ORDER") },
    { "rounded", 0, 0, G_OPTION_ARG_NONE, &options->rounded,
      N_ ("Take long decimals for the short fractions that round to them") },
    { "shifts", 0, 0, bytes, &options->shifts, N_ ("Allow up to N shifts (default 1)"), "N|auto" },
    { "about", 0, 0, bytes, &options->about, N_ ("Write the polynomial about this centre"),
      "A[,B…]" },
    { "roots", 0, 0, G_OPTION_ARG_NONE, &options->roots, N_ ("Also give the real roots") },
    { "method", 0, 0, bytes, &options->method,
      N_ ("fast for the automatic method (the default), or paper"), N_ ("METHOD") },
    { "bounds", 0, 0, bytes, &options->bounds,
      N_ ("Shift bits, terms, coefficient bits, exponent bits"), "A,T,H,N" },
    { "primes", 0, 0, bytes, &options->primes,
      N_ ("certified (the default), small, random or a list"), N_ ("SOURCE") },
    { "max-terms", 0, 0, bytes, &options->max_terms,
      N_ ("Search for at most N terms (default 20000)"), "N" },
    { "time-limit", 0, 0, bytes, &raw->time_limit, N_ ("Give up after this time"), N_ ("SECONDS") },
    { "seed", 0, 0, bytes, &options->seed, N_ ("Seed of the run’s random choices (default 1)"),
      "N" },
    { "threads", 0, 0, bytes, &options->threads, N_ ("Use N threads (default: one for each core)"),
      "N" },
    { "format", 0, 0, bytes, &raw->format, N_ ("How to print the result (default text)"),
      N_ ("FORMAT") },
    { "version", 0, 0, G_OPTION_ARG_NONE, &raw->version, N_ ("Show the version") },
    { "help", 0, 0, G_OPTION_ARG_NONE, &raw->help, N_ ("Show this help") },
    G_OPTION_ENTRY_NULL,
  };
  GOptionContext *context =
      g_option_context_new (N_ ("(EXPRESSION | --file PATH | --box-command COMMAND)"));

  g_option_context_set_translation_domain (context, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_set_ignore_unknown_options (context, TRUE);
  return context;
}

static char *
list_formats (void)
{
  GString *list = g_string_new (NULL);

  for (int i = 0; i < LAC_N_FORMATS; i++)
    g_string_append_printf (list, "%s%s", i > 0 ? " " : "", lac_format_get_info (i)->name);
  return g_string_free (list, FALSE);
}

static char *
dup_help (GOptionContext *context)
{
  g_autofree char *formats = list_formats ();
  g_autofree char *help = NULL;

  g_option_context_set_summary (
      context,
      N_ ("Finds the sparsest form c0 + c1 (x - a)^e1 + … + ct (x - a)^et of a polynomial."));
  help = g_option_context_get_help (context, TRUE, NULL);
  return g_strdup_printf (
      "%s%s\n  %s\n\n%s\n"
      "  lacuna-cli 'x^3 - 6x^2 + 12x + 1'\n"
      "  lacuna-cli --format latex '(2x - 1)^(10^30) + 1'\n"
      "  lacuna-cli --method paper --bounds 4,,,20 --primes small --file f.txt\n\n%s\n",
      help, _ ("Formats:"), formats, _ ("Examples:"),
      _ ("Exit status:\n  0  solved\n  1  no form within the bounds, limits or time\n  2  bad input or usage\n  3  the box failed"));
}

/* Fails with a message that has one %s, for the argument. */
static gboolean
refuse (GError **error, const char *message, const char *argument)
{
  g_autofree char *text = cli_decode_argument (argument);

  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, message, text);
  return FALSE;
}

static gboolean
read_operands (CliOptions *options, Raw *raw, char **operands, GError **error)
{
  gboolean literal = FALSE;

  for (; *operands != NULL; operands++)
    {
      const char *operand = *operands;

      if (!literal && g_str_equal (operand, "--"))
        literal = TRUE;
      else if (!literal && (g_str_equal (operand, "-h") || g_str_equal (operand, "-?")))
        raw->help = TRUE;
      else if (!literal && g_str_has_prefix (operand, "--") && g_ascii_isalpha (operand[2])
               && g_ascii_isalpha (operand[3]))
        return refuse (error, _ ("There is no option “%s”."), operand);
      else if (options->expression != NULL)
        return refuse (
            error,
            _ ("“%s” is a second expression. Put quotes around an expression that has spaces."),
            operand);
      else
        options->expression = g_strdup (operand);
    }
  return TRUE;
}

static gboolean
read_format (CliOptions *options, const char *text, GError **error)
{
  g_autofree char *formats = NULL;
  g_autofree char *name = NULL;

  for (options->format = 0; options->format < LAC_N_FORMATS; options->format++)
    if (g_ascii_strcasecmp (text, lac_format_get_info (options->format)->name) == 0)
      return TRUE;
  formats = list_formats ();
  name = cli_decode_argument (text);
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
               _ ("“%s” is not a format. The formats are: %s."), name, formats);
  return FALSE;
}

static gboolean
read_time_limit (CliOptions *options, const char *text, GError **error)
{
  char *end;

  options->time_limit = g_ascii_strtod (text, &end);
  if (*end != '\0' || !isfinite (options->time_limit) || options->time_limit <= 0)
    return refuse (
        error, _ ("The time limit “%s” is not a positive number of seconds, such as 10 or 0.5."),
        text);
  return TRUE;
}

/* Leaves `value` as it is when the option was not given. */
static gboolean
read_count (guint64 *value, const char *option, const char *text, guint64 least, guint64 most,
            GError **error)
{
  g_autofree char *shown = NULL;

  if (text == NULL || g_ascii_string_to_unsigned (text, 10, least, most, value, NULL))
    return TRUE;
  shown = cli_decode_argument (text);
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
               /* Translators: the first %s is an option, such as --seed. */
               _ ("%s takes a whole number from %lu to %lu, not “%s”."), option, (ulong) least,
               (ulong) most, shown);
  return FALSE;
}

static gboolean
read_setting (LacSettings *settings, gboolean (*parse) (LacSettings *, const char *, GError **),
              const char *argument, GError **error)
{
  g_autofree char *text = argument != NULL ? cli_decode_argument (argument) : NULL;

  return text == NULL || parse (settings, text, error);
}

static gboolean
read_choice (LacReadOptions *reading, gboolean (*parse) (LacReadOptions *, const char *, GError **),
             const char *argument, GError **error)
{
  g_autofree char *text = argument != NULL ? cli_decode_argument (argument) : NULL;

  return text == NULL || parse (reading, text, error);
}

gboolean
cli_options_apply (const CliOptions *options, LacDocument *document, GError **error)
{
  LacSettings *settings = &document->settings;
  guint64 max_terms = settings->max_terms;
  guint64 seed = settings->seed;
  guint64 threads = settings->threads;

  if (!read_setting (settings, lac_settings_parse_method, options->method, error)
      || !read_setting (settings, lac_settings_parse_bounds, options->bounds, error)
      || !read_setting (settings, lac_settings_parse_primes, options->primes, error)
      || !read_setting (settings, lac_settings_parse_shifts, options->shifts, error)
      || !read_setting (settings, lac_settings_parse_about, options->about, error)
      || !read_choice (&document->reading, lac_read_options_parse_variables, options->variables,
                       error)
      || !read_choice (&document->reading, lac_read_options_parse_order, options->coefficients,
                       error)
      || !read_count (&max_terms, "--max-terms", options->max_terms, 1, LAC_MAX_TERMS, error)
      || !read_count (&seed, "--seed", options->seed, 0, G_MAXUINT32, error)
      || !read_count (&threads, "--threads", options->threads, 0, LAC_MAX_THREADS, error))
    return FALSE;
  settings->max_terms = max_terms;
  document->reading.rounded |= options->rounded;
  settings->seed = seed;
  settings->threads = threads;
  return TRUE;
}

static gboolean
check_source (const CliOptions *options, GError **error)
{
  int sources =
      (options->expression != NULL) + (options->file != NULL) + (options->command != NULL);

  if (sources != 1)
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                         sources == 0
                             ? _ ("Give an expression, --file or --box-command.")
                             : _ ("Give only one of an expression, --file and --box-command."));
  return sources == 1;
}

gboolean
cli_options_parse (CliOptions *options, char **argv, GError **error)
{
  g_auto (Raw) raw = { 0 };
  g_auto (GStrv) arguments = g_strdupv (argv);
  g_autoptr (GOptionContext) context = create_context (options, &raw);
  g_autoptr (LacDocument) trial = lac_document_new ();

  if (!g_option_context_parse_strv (context, &arguments, error)
      || !read_operands (options, &raw, arguments + (*arguments != NULL), error))
    return FALSE;
  if (raw.help || raw.version)
    {
      options->reply = raw.help ? dup_help (context) : g_strdup ("lacuna-cli " VERSION "\n");
      return TRUE;
    }
  return (raw.format == NULL || read_format (options, raw.format, error))
         && (raw.time_limit == NULL || read_time_limit (options, raw.time_limit, error))
         && cli_options_apply (options, trial, error) && check_source (options, error);
}

void
cli_options_clear (CliOptions *options)
{
  g_free (options->reply);
  g_free (options->expression);
  g_free (options->file);
  g_free (options->command);
  g_free (options->method);
  g_free (options->bounds);
  g_free (options->primes);
  g_free (options->max_terms);
  g_free (options->seed);
  g_free (options->threads);
  g_free (options->shifts);
  g_free (options->about);
  g_free (options->variables);
  g_free (options->coefficients);
}
