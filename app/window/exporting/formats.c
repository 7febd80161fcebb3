#include "app/window/exporting/formats.h"

#include <glib/gi18n.h>

static void
append_item (GMenu *menu, const char *label, const char *action, LacFormat format)
{
  g_autofree char *detailed = g_strconcat (action, "::", lac_format_get_info (format)->name, NULL);

  g_menu_append (menu, label, detailed);
}

static GMenuModel *
list_formula_formats (const char *action)
{
  static const LacFormat formats[] = { LAC_FORMAT_LATEX,  LAC_FORMAT_TEXT,  LAC_FORMAT_PARI,
                                       LAC_FORMAT_MAXIMA, LAC_FORMAT_MAPLE, LAC_FORMAT_MATHEMATICA,
                                       LAC_FORMAT_SYMPY };
  GMenu *menu = g_menu_new ();

  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    append_item (menu, _ (lac_format_get_info (formats[i])->label), action, formats[i]);
  return G_MENU_MODEL (menu);
}

GMenuModel *
lac_copy_menu_new (void)
{
  return list_formula_formats ("win.copy");
}

GMenuModel *
lac_about_menu_new (void)
{
  GMenu *menu = g_menu_new ();
  g_autoptr (GMenuModel) copy = list_formula_formats ("win.copy-about");
  g_autoptr (GMenu) files = g_menu_new ();

  append_item (files, _ ("_Export…"), "win.export-about", LAC_FORMAT_LATEX);
  g_menu_append_section (menu, _ ("Copy As"), copy);
  g_menu_append_section (menu, NULL, G_MENU_MODEL (files));
  return G_MENU_MODEL (menu);
}

GMenuModel *
lac_export_menu_new (void)
{
  GMenu *menu = g_menu_new ();
  g_autoptr (GMenu) latex = g_menu_new ();
  g_autoptr (GMenu) data = g_menu_new ();
  g_autoptr (GMenu) clipboard = g_menu_new ();
  g_autoptr (GMenuModel) copy = lac_copy_menu_new ();

  append_item (latex, _ ("LaTeX _Formula…"), "win.export", LAC_FORMAT_LATEX);
  append_item (latex, _ ("LaTeX _Report…"), "win.export", LAC_FORMAT_LATEX_REPORT);
  append_item (latex, _ ("Beamer _Slides…"), "win.export", LAC_FORMAT_BEAMER);
  g_menu_append (data, _ ("F_igures…"), "win.export-figure");
  append_item (data, _ ("_Table of Primes…"), "win.export", LAC_FORMAT_CSV);
  append_item (data, _ ("_JSON…"), "win.export", LAC_FORMAT_JSON);
  g_menu_append_submenu (clipboard, _ ("_Copy As"), copy);
  g_menu_append_section (menu, NULL, G_MENU_MODEL (latex));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (data));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (clipboard));
  return G_MENU_MODEL (menu);
}

LacFormat
lac_format_find (const char *name)
{
  LacFormat format = 0;

  while (format < LAC_N_FORMATS && !g_str_equal (lac_format_get_info (format)->name, name))
    format++;
  return format;
}

LacExportRequest *
lac_export_request_new (LacFormat format, LacProblem *problem, LacRunner *runner)
{
  const LacDocument *solved = lac_runner_get_document (runner);
  const LacDocument *current =
      lac_problem_matches (problem, solved) ? lac_problem_get_document (problem) : solved;
  LacExportRequest borrowed = {
    .format = format,
    .trace = lac_runner_get_trace (runner),
    .variables = (GStrv) lac_runner_get_variables (runner),
    .title = *current->title != '\0' ? current->title : NULL,
    .note = *current->note != '\0' ? current->note : NULL,
    .reading = (char *) lac_runner_get_reading (runner),
    .command = solved->source == LAC_SOURCE_PROGRAM ? solved->command : NULL,
  };

  return lac_export_request_copy (&borrowed);
}

LacExportRequest *
lac_export_request_copy (const LacExportRequest *request)
{
  LacExportRequest copy = {
    .format = request->format,
    .trace = lac_trace_ref (request->trace),
    .variables = g_strdupv (request->variables),
    .title = g_strdup (request->title),
    .note = g_strdup (request->note),
    .reading = g_strdup (request->reading),
    .command = g_strdup (request->command),
    .form = request->form != NULL ? lac_form_copy (request->form) : NULL,
    .only_form = request->only_form,
  };

  return g_memdup2 (&copy, sizeof copy);
}

void
lac_export_request_free (gpointer data)
{
  LacExportRequest *request = data;

  lac_trace_unref (request->trace);
  g_strfreev (request->variables);
  g_free (request->title);
  g_free (request->note);
  g_free (request->reading);
  g_free (request->command);
  g_clear_pointer (&request->form, lac_form_free);
  g_free (request);
}

/* A run that has nothing but this answer. */
static LacTrace *
make_trace (const LacExportRequest *request)
{
  LacTrace *trace = lac_trace_new (lac_trace_get_settings (request->trace));
  LacEvent *event = lac_event_new (LAC_EVENT_RESULT);

  event->result.form = lac_form_copy (request->form);
  event->result.sparsest = LAC_SPARSEST_GIVEN;
  lac_trace_append (trace, event);
  return trace;
}

gpointer
lac_export_request_run (gpointer data, GCancellable *cancellable, GError **error)
{
  const LacExportRequest *request = data;
  LacSubject subject = { (LacNames) request->variables, request->title, request->note,
                         request->reading, request->command };
  g_autoptr (LacTrace) trace =
      request->form != NULL && lac_format_get_info (request->format)->needs_result
          ? make_trace (request)
          : lac_trace_ref (request->trace);

  return lac_export (request->format, trace, &subject);
}
