/* The result as one displayed LaTeX equation. */
#include "engine/export/writer.h"
#include "engine/text/display.h"
#include "engine/text/tex.h"

/* Fits the standard classes at 10, 11 and 12 points. */
#define PAGE_WIDTH 31.0

void
lac_write_latex (GString *out, LacSummary *summary, const LacSubject *subject)
{
  const char *variable = lac_display_choose_variable (subject->variable);

  if (variable != subject->variable)
    {
      g_autofree char *name = lac_tex_escape (subject->variable);

      g_string_append_printf (out, "%% x: %s\n", g_strdelimit (name, "\n", ' '));
    }
  lac_display_append_form (out, summary->result->form, variable, PAGE_WIDTH);
}
