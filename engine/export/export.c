#include "engine/export/writer.h"

#include <glib/gi18n-lib.h>

/* A format with no writer of its own is an expression on one line. */
static const struct
{
  LacFormatInfo info;
  LacWriter write;
} formats[LAC_N_FORMATS] = {
  [LAC_FORMAT_TEXT] = { { "text", N_ ("Plain Text"), "txt", TRUE } },
  [LAC_FORMAT_JSON] = { { "json", "JSON", "json", FALSE }, lac_write_json },
  [LAC_FORMAT_LATEX] = { { "latex", N_ ("LaTeX Formula"), "tex", TRUE }, lac_write_latex },
  [LAC_FORMAT_LATEX_REPORT] = { { "latex-report", N_ ("LaTeX Report"), "tex", FALSE },
                                lac_write_report },
  [LAC_FORMAT_BEAMER] = { { "beamer", N_ ("Beamer Slides"), "tex", FALSE }, lac_write_slides },
  [LAC_FORMAT_PARI] = { { "pari", "PARI/GP", "gp", TRUE } },
  [LAC_FORMAT_MAXIMA] = { { "maxima", "Maxima", "mac", TRUE } },
  [LAC_FORMAT_MAPLE] = { { "maple", "Maple", "mpl", TRUE } },
  [LAC_FORMAT_MATHEMATICA] = { { "mathematica", "Mathematica", "wl", TRUE } },
  [LAC_FORMAT_SYMPY] = { { "sympy", "SymPy", "py", TRUE } },
  [LAC_FORMAT_CSV] = { { "csv", N_ ("Table of Primes (CSV)"), "csv", FALSE }, lac_write_csv },
};

const LacFormatInfo *
lac_format_get_info (LacFormat format)
{
  return &formats[format].info;
}

char *
lac_export (LacFormat format, LacTrace *trace, const LacSubject *subject)
{
  GString *out;

  g_return_val_if_fail (lac_trace_is_finished (trace), NULL);
  g_return_val_if_fail (!formats[format].info.needs_result || lac_trace_get_result (trace), NULL);

  out = g_string_new (NULL);
  if (formats[format].write != NULL)
    {
      g_autoptr (LacSummary) summary = lac_summary_new (trace, G_MAXUINT);

      formats[format].write (out, summary, subject);
    }
  else
    {
      lac_write_expression (out, format, lac_trace_get_result (trace)->form, subject->variables);
      g_string_append_c (out, '\n');
    }
  return g_string_free (out, FALSE);
}

char *
lac_export_text (const LacForm *form, LacNames variables)
{
  GString *out = g_string_new (NULL);

  lac_write_expression (out, LAC_FORMAT_TEXT, form, variables);
  return g_string_free (out, FALSE);
}
