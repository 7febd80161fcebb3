#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/roots-option.h"
#include "app/cli/terminal-run.h"
#include "app/install.h"
#include "engine/story/remark.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <malloc.h>
#include <unistd.h>

/* For the formats that hold the form alone. */
static void
say_remarks (const LacResult *result)
{
  g_autofree char *ties = lac_remark_dup_ties (result);
  g_autofree char *irrational = lac_remark_dup_irrational (result);
  g_autofree char *claim =
      result->sparsest == LAC_SPARSEST_FOUND ? lac_remark_dup_sparsest (result) : NULL;

  cli_say_prose (claim);
  cli_say_prose (ties);
  cli_say_prose (irrational);
  if (isatty (STDERR_FILENO))
    cli_say_prose (lac_remark_get_certainty (result));
}

static gboolean
may_have_several_shifts (LacTrace *trace, const LacSubject *subject)
{
  const LacSettings *settings = lac_trace_get_settings (trace);
  const GError *error = lac_trace_get_error (trace);

  return error->domain == LAC_SOLVE_ERROR
         && (error->code == LAC_SOLVE_ERROR_NO_SPARSE_SHIFT || error->code == LAC_SOLVE_ERROR_LIMIT)
         && settings->method == LAC_METHOD_FAST && settings->max_shifts == 1
         && settings->about == NULL && subject->variables[1] == NULL;
}

static CliStatus
report (LacTrace *trace, LacFormat format, const LacSubject *subject, gboolean last)
{
  const GError *error = lac_trace_get_error (trace);
  gboolean form_alone = lac_format_get_info (format)->needs_result;
  g_autofree char *text = error == NULL || !form_alone ? lac_export (format, trace, subject) : NULL;
  gboolean printed = text == NULL || cli_print (text, last);

  if (error != NULL)
    {
      cli_say ("%s", error->message);
      if (may_have_several_shifts (trace, subject))
        cli_say ("%s", _ ("To allow more than one shift, add --shifts auto."));
      return error->domain == LAC_BOX_ERROR ? CLI_BOX_FAILED : CLI_NO_FORM;
    }
  if (printed && form_alone)
    say_remarks (lac_trace_get_result (trace));
  return printed ? CLI_SOLVED : CLI_BAD_INPUT;
}

/* The roots may take far longer than the form, which waits for them only in JSON. */
static CliStatus
report_with_roots (LacTrace *trace, LacFormat format, LacSubject subject, double time_left)
{
  CliStatus status = CLI_SOLVED;
  g_autoptr (GArray) roots = NULL;
  g_autofree char *list = NULL;
  gboolean late;

  if (format != LAC_FORMAT_JSON)
    status = report (trace, format, &subject, format != LAC_FORMAT_TEXT);
  if (status != CLI_SOLVED)
    return status;
  subject.roots = roots = cli_find_roots (lac_trace_get_result (trace)->form, time_left, &late);
  list = roots != NULL ? cli_list_roots (roots) : g_strdup ("");
  if (format == LAC_FORMAT_JSON)
    status = report (trace, format, &subject, TRUE);
  else if (format == LAC_FORMAT_TEXT)
    status = cli_print (list, TRUE) ? CLI_SOLVED : CLI_BAD_INPUT;
  else if (roots != NULL)
    cli_say ("%s", g_strchomp (list));
  return status == CLI_SOLVED && late ? CLI_NO_FORM : status;
}

static CliStatus
solve (const CliOptions *options)
{
  g_auto (CliProblem) problem = { 0 };
  g_autoptr (LacTrace) trace = NULL;
  CliWatchdog *watchdog = cli_watchdog_arm (options->time_limit, NULL);
  gboolean loaded = cli_problem_load (&problem, options);
  double time_left = cli_watchdog_disarm (watchdog);
  LacSubject subject;

  if (!loaded)
    return CLI_BAD_INPUT;
  trace = cli_run (problem.box, &problem.document->settings, time_left);
  subject = cli_problem_get_subject (&problem);
  if (time_left > 0)
    time_left = MAX (time_left - lac_trace_get_seconds (trace), 0.001);
  if (options->roots && lac_trace_get_result (trace) != NULL)
    return report_with_roots (trace, options->format, subject, time_left);
  return report (trace, options->format, &subject, TRUE);
}

int
main (int argc, char **argv)
{
  g_auto (CliOptions) options = { 0 };
  g_autoptr (GError) error = NULL;

#ifdef M_TOP_PAD
  /* A thread's heap otherwise grows by one system call a page, which a small problem notices. */
  mallopt (M_TOP_PAD, 1 << 20);
#endif
  setlocale (LC_ALL, "");
  lac_bind_translations ();
  g_set_prgname ("lacuna-cli");

  if (!cli_check_output ())
    return CLI_BAD_INPUT;
  if (!cli_options_parse (&options, argv, &error))
    {
      cli_say ("%s\n%s", error->message, _ ("Try “lacuna-cli --help”."));
      return CLI_BAD_INPUT;
    }
  if (options.reply != NULL)
    return cli_print (options.reply, TRUE) ? CLI_SOLVED : CLI_BAD_INPUT;
  return solve (&options);
}
