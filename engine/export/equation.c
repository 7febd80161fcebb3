/* The result as one displayed LaTeX equation. */
#include "engine/export/writer.h"
#include "engine/text/display.h"
#include "engine/text/tex.h"

/* Fits the standard classes at 10, 11 and 12 points. */
#define PAGE_WIDTH 31.0

void
lac_write_latex (GString *out, LacSummary *summary, const LacSubject *subject)
{
  g_auto (GStrv) variables = lac_display_choose_variables (subject->variables);

  for (guint v = 0; variables[v] != NULL; v++)
    if (!g_str_equal (variables[v], subject->variables[v]))
      {
        g_autofree char *name = lac_tex_escape (subject->variables[v]);

        g_string_append_printf (out, "%% %s: %s\n", variables[v], g_strdelimit (name, "\n", ' '));
      }
  lac_display_append_form (out, summary->result->form, (LacNames) variables, PAGE_WIDTH);
}
