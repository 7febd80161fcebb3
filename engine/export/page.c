#include "engine/export/page.h"

#include "engine/export/pgfplots.h"
#include "engine/text/display.h"
#include "engine/text/markup.h"
#include "engine/text/spell.h"
#include "engine/text/tex.h"

#include <glib/gi18n-lib.h>

#define ABRIDGED_DIGITS 20
#define ABRIDGED_TERMS 10
/* The share of a line that whole terms can be expected to fill. */
#define LINE_FILL 0.8
/* A formula that would have to shrink more than this is not printed. */
#define MOST_SHRINKING 1.8
/* In millimetres. */
#define ROW_HEIGHT 7
#define AXIS_HEIGHT 6

void
lac_page_init (LacPage *page, GString *out, LacSummary *summary, const LacSubject *subject,
               double width)
{
  LacNames variables = (LacNames) lac_display_choose_variables (subject->variables);

  *page = (LacPage) { out,  summary, subject, variables, lac_story_new (summary->trace, variables),
                      width };
}

void
lac_page_clear (LacPage *page)
{
  g_clear_pointer (&page->story, lac_story_free);
  g_strfreev ((GStrv) page->variables);
}

void
lac_page_add_packages (LacPage *page, int tallest)
{
  g_string_append_printf (
      page->out,
      "\\usepackage[T1]{fontenc}\n"
      "\\usepackage{lmodern}\n"
      "\\usepackage{amsmath}\n"
      "\\usepackage{pgfplots}\n"
      "\\pgfplotsset{compat=1.16}\n\n"
      "%% Shrinks its content if that is too wide or too tall.\n"
      "\\newsavebox{\\fitbox}\n"
      "\\newenvironment{fit}{\\begin{lrbox}{\\fitbox}}{\\end{lrbox}%%\n"
      "  \\ifdim\\wd\\fitbox>\\linewidth\n"
      "    \\sbox{\\fitbox}{\\resizebox{0.999\\linewidth}{!}{\\usebox{\\fitbox}}}\\fi\n"
      "  \\ifdim\\dimexpr\\ht\\fitbox+\\dp\\fitbox>0.%d\\textheight\n"
      "    \\sbox{\\fitbox}{\\resizebox*{!}{0.%d\\textheight}{\\usebox{\\fitbox}}}\\fi\n"
      "  \\usebox{\\fitbox}}\n\n",
      tallest, tallest);
}

const char *
lac_page_get_title (const LacPage *page)
{
  const char *title = page->subject->title;
  const LacResult *result = page->summary->result;

  if (title != NULL && *title != '\0')
    return title;
  return result != NULL && result->sparsest >= LAC_SPARSEST_FOUND
             ? _ ("A shifted form of a black-box polynomial")
             : _ ("The sparsest form of a black-box polynomial");
}

void
lac_page_add_prose (LacPage *page, const char *before, const char *prose, const char *after)
{
  g_autofree char *latex = lac_prose_to_latex (prose);

  g_string_append_printf (page->out, "%s%s%s", before, latex, after);
}

void
lac_page_take (LacPage *page, char *sentence)
{
  if (sentence != NULL)
    lac_page_add_prose (page, "", sentence, "\n");
  g_free (sentence);
}

void
lac_page_say (LacPage *page, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  lac_page_take (page, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

void
lac_page_add_text (LacPage *page, const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (char **line = lines; *line != NULL; line++)
    {
      lac_tex_append_text (page->out, *line);
      g_string_append_c (page->out, '\n');
    }
}

/* Between terms if they allow it, and else in one piece that shrinks. */
static void
add_equation (LacPage *page, const char *right)
{
  g_autofree char *left = lac_display_dup_function (page->variables);

  if (lac_display_can_break (left, right, page->width))
    {
      lac_display_append_equation (page->out, left, right, page->width);
      return;
    }
  g_string_append_printf (page->out, "\\begin{center}\n\\begin{fit}$\\displaystyle %s = ", left);
  lac_tex_append_math (page->out, right);
  g_string_append (page->out, "$\\end{fit}\n\\end{center}\n");
}

static void
add_reading (LacPage *page, const char *reading)
{
  g_autofree char *left = lac_display_dup_function (page->variables);

  if (!g_strv_equal (page->variables, page->subject->variables)
      || (!lac_display_can_break (left, reading, page->width)
          && lac_display_measure (reading) > MOST_SHRINKING * page->width))
    {
      lac_page_say (page, _ ("Here the box evaluates an expression, which the method never sees."));
      return;
    }
  lac_page_say (page, _ ("Here the box evaluates this expression, which the method never sees:"));
  add_equation (page, reading);
}

void
lac_page_add_box (LacPage *page)
{
  const LacSubject *subject = page->subject;

  if (subject->reading != NULL)
    add_reading (page, subject->reading);
  else if (subject->command != NULL)
    {
      lac_page_say (page, _ ("Here the box is a program:"));
      g_string_append (page->out, "\\begin{flushleft}\\ttfamily\n");
      lac_page_add_text (page, subject->command);
      g_string_append (page->out, "\\end{flushleft}\n");
    }
  for (guint v = 0; page->variables[v] != NULL; v++)
    if (!g_str_equal (page->variables[v], subject->variables[v]))
      {
        g_autofree char *symbol = lac_spell_variable (page->variables[v]);
        g_autofree char *name = lac_prose_escape (subject->variables[v]);

        lac_page_say (page, _ ("We write $%s$ for the variable “%s”."), symbol, name);
      }
  if (lac_trace_get_settings (page->summary->trace)->method == LAC_METHOD_PAPER)
    lac_page_say (
        page,
        _ ("We follow the method of Giesbrecht and Roche, “Interpolation of Shifted-Lacunary Polynomials” (arXiv:0810.5685)."));
  else
    lac_page_say (page,
                  _ ("We use Lacuna’s automatic method, which needs no bounds on the answer."));
}

void
lac_page_add_abridged_form (LacPage *page, guint lines)
{
  g_autofree char *right = NULL;

  for (guint terms = ABRIDGED_TERMS; terms > 0; terms--)
    {
      g_free (right);
      right = lac_spell_form (page->summary->result->form, page->variables, terms, ABRIDGED_DIGITS);
      if (lac_display_measure (right) <= lines * LINE_FILL * page->width)
        break;
    }
  add_equation (page, right);
}

gboolean
lac_page_add_short_form (LacPage *page)
{
  g_autofree char *left = lac_display_dup_function (page->variables);
  g_autofree char *right = lac_spell_form (page->summary->result->form, page->variables,
                                           ABRIDGED_TERMS, ABRIDGED_DIGITS);

  if (strstr (right, "dots") != NULL || !lac_display_can_break (left, right, page->width))
    return FALSE;
  lac_display_append_equation (page->out, left, right, page->width);
  return TRUE;
}

const char *
lac_page_get_heading (const LacPage *page, const LacStep *step)
{
  guint count;
  const LacOutlineLine *lines = lac_story_get_outline (page->story, &count);
  int line = step->line;

  while (line > 0 && lines[line].depth > 0)
    line--;
  if (line >= 0)
    return lines[line].prose;
  if (step->kind == LAC_STEP_FAILURE)
    return _ ("The outcome");
  return step->kind == LAC_STEP_RESULT ? _ ("The result") : _ ("The problem");
}

void
lac_page_add_plot (LacPage *page, const LacPlot *plot, int height, gboolean enlarged)
{
  gboolean rows = plot->y.hidden && plot->y.scale == LAC_SCALE_SLOTS;
  g_autofree char *length =
      g_strdup_printf ("%dmm", rows ? MIN (height, (int) (ROW_HEIGHT * (plot->y.max - plot->y.min)))
                               : plot->x.hidden ? height
                                                : height + AXIS_HEIGHT);
  g_autofree char *picture = lac_plot_to_pgfplots (plot, "0.9\\linewidth", length, FALSE);

  g_string_append_printf (page->out, "\\begin{fit}\\scalebox{%s}{%%\n%s}\\end{fit}\n",
                          enlarged ? "1.25" : "1", picture);
}
