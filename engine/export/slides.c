/* The main steps of the story as beamer frames: the words above, a chart or the outline below. */
#include "engine/export/page.h"
#include "engine/export/writer.h"
#include "engine/story/remark.h"
#include "engine/text/spell.h"
#include "engine/text/tex.h"
#include "engine/trace/labels.h"

#include <glib/gi18n-lib.h>

#define LINE_WIDTH 35.0
#define RESULT_LINES 2
/* What a title page has room for, in characters. */
#define TITLE_LENGTH 120
#define NOTE_LENGTH 400
#define NO_PLOT LAC_N_PLOTS

static void
add_shortened (LacPage *page, const char *before, const char *text, glong length, const char *after)
{
  g_autofree char *valid = g_utf8_make_valid (text != NULL ? text : "", -1);
  gboolean cut = g_utf8_strlen (valid, -1) > length;

  if (cut)
    *g_utf8_offset_to_pointer (valid, length) = '\0';
  g_string_append (page->out, before);
  lac_tex_append_text (page->out, valid);
  g_string_append_printf (page->out, "%s%s", cut ? "\\dots" : "", after);
}

/* All of a frame is in `fit`, so no language's longer sentences can push it off the slide. */
static void
begin_body (LacPage *page)
{
  g_string_append (page->out,
                   "\\centering\\begin{fit}\\begin{minipage}[t]{\\linewidth}\\raggedright\n");
}

static void
end_frame (LacPage *page)
{
  g_string_append (page->out, "\\end{minipage}\\end{fit}\n\\end{frame}\n");
}

static void
add_preamble (LacPage *page)
{
  g_string_append (page->out, "\\documentclass[aspectratio=169]{beamer}\n");
  lac_page_add_packages (page);
  g_string_append (page->out,
                   "\\usefonttheme[onlymath]{serif}\n"
                   "\\definecolor{ink}{HTML}{1A5FB4}\n"
                   "\\usecolortheme[named=ink]{structure}\n"
                   "\\setbeamertemplate{navigation symbols}{}\n"
                   "\\setbeamertemplate{footline}{\\hfill\\insertframenumber\\quad\\vskip4pt}\n\n"
                   "\\begin{document}\n\n\\begin{frame}[plain]\n");
  begin_body (page);
  add_shortened (page, "\\centering\n\\structure{\\LARGE ", lac_page_get_title (page), TITLE_LENGTH,
                 "\\par}\n");
  add_shortened (page, "\\bigskip\n", page->subject->note, NOTE_LENGTH, "\n");
  end_frame (page);
}

static LacPlotKind
choose_plot (const LacStep *step)
{
  gboolean shift_phase = step->event != NULL && step->event->phase == LAC_PHASE_SHIFT;

  switch (step->kind)
    {
    case LAC_STEP_PROBES:
      return LAC_PLOT_PROBES;
    case LAC_STEP_IMAGE:
      return shift_phase ? LAC_PLOT_PROBES : LAC_PLOT_LANES;

    case LAC_STEP_VERDICT:
      if (step->view == LAC_VIEW_SHIFT)
        return LAC_PLOT_PROFILE;
      return shift_phase                    ? LAC_PLOT_DEGREES
             : step->view == LAC_VIEW_TERMS ? LAC_PLOT_LANES
                                            : NO_PLOT;
    case LAC_STEP_RESIDUE:
      if (step->fresh)
        return shift_phase && step->prime->p <= LAC_PAGE_GRID_PRIME ? LAC_PLOT_GRID : NO_PLOT;
      return shift_phase ? LAC_PLOT_SHIFT_RESIDUES : LAC_PLOT_BITS;
    case LAC_STEP_EXPONENTS:
      return LAC_PLOT_LANES;
    case LAC_STEP_SEARCH:
      return LAC_PLOT_CANDIDATES;
    case LAC_STEP_RESULT:
      return LAC_PLOT_SIZES;
    case LAC_STEP_FAILURE:
      return LAC_PLOT_COUNTS;
    default:
      return NO_PLOT;
    }
}

static int
find_heading (const LacOutlineLine *lines, int line)
{
  while (lines[line].depth > 0)
    line--;
  return line;
}

/* The part of the outline that holds `line`, which is lit. */
static void
add_outline (LacPage *page, int line)
{
  guint count;
  const LacOutlineLine *lines = lac_story_get_outline (page->story, &count);
  int heading = find_heading (lines, line);

  g_string_append (page->out, "\\bigskip\n\\begin{enumerate}\n");
  for (int i = heading + 1; i < (int) count && lines[i].depth > 0; i++)
    lac_page_add_prose (page, i == line ? "\\item \\structure{" : "\\item \\textcolor{black!55}{",
                        lines[i].prose, "}\n");
  g_string_append (page->out, "\\end{enumerate}\n");
}

static const char *
choose_title (const LacPage *page, const LacStep *step)
{
  guint count;
  const LacOutlineLine *lines = lac_story_get_outline (page->story, &count);

  if (step->line >= 0)
    return lines[find_heading (lines, step->line)].prose;
  if (step->kind == LAC_STEP_FAILURE)
    return _ ("The outcome");
  return step->kind < LAC_STEP_PHASE ? _ ("The problem") : _ ("The result");
}

static void
add_result (LacPage *page, const LacResult *result)
{
  lac_page_add_abridged_form (page, RESULT_LINES);
  lac_page_take (page, lac_remark_dup_sparsest (result));
  lac_page_say (page, "%s", lac_remark_get_certainty (result));
}

static void
add_bounds (LacPage *page, const LacBounds *bounds)
{
  g_string_append (page->out, "\\bigskip\\centering\n\\begin{tabular}{ll}\n");
  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    if (bounds->of[bound] != LAC_AUTOMATIC)
      {
        lac_page_add_prose (page, "\\structure{", lac_bound_get_label (bound), "}");
        g_string_append_printf (page->out, " & $%s = %ld$ \\\\[1ex]\n",
                                lac_bound_get_symbol (bound), bounds->of[bound]);
      }
  g_string_append (page->out, "\\end{tabular}\n");
}

static void
add_picture (LacPage *page, guint index, gboolean crowded)
{
  const LacStep *step = lac_story_get_step (page->story, index);
  LacPlotKind kind = choose_plot (step);
  g_autoptr (LacPlot) plot = kind != NO_PLOT
                                 ? lac_page_dup_plot (page, kind, step->length, step->row)
                                 : lac_story_dup_picture (page->story, index);

  if (step->kind == LAC_STEP_PROBLEM)
    {
      g_string_append (page->out, "\\medskip\n");
      lac_page_add_box (page);
    }
  else if (step->kind == LAC_STEP_BOUNDS)
    add_bounds (page, &step->event->start.bounds);
  else if (plot != NULL)
    {
      g_string_append (page->out, "\\bigskip\\centering\n");
      /* The words of its step do not say what the grid shows. */
      if (kind == LAC_PLOT_GRID)
        lac_page_add_prose (page, "{\\small ", plot->title, "\\par}\\smallskip\n");
      lac_page_add_plot (page, plot,
                         kind == LAC_PLOT_SIZES             ? "36mm"
                         : crowded || kind == LAC_PLOT_GRID ? "43mm"
                                                            : "52mm");
    }
  else if (step->line >= 0)
    add_outline (page, step->line);
}

/* Whether a step's words lean on those of the step before it. */
static gboolean
shares_frame (const LacStory *story, guint index)
{
  const LacStep *step =
      index < lac_story_get_length (story) ? lac_story_get_step (story, index) : NULL;

  return step != NULL
         && (step->kind == LAC_STEP_PROBES || step->kind == LAC_STEP_TRIAL
             || (step->kind == LAC_STEP_VERDICT && step->fresh && step->view != LAC_VIEW_SHIFT));
}

static void
add_frame (LacPage *page, guint first, guint last)
{
  const LacStep *step = lac_story_get_step (page->story, last);

  lac_page_add_prose (page, "\n\\begin{frame}[t]\n\\frametitle{", choose_title (page, step), "}\n");
  begin_body (page);
  if (step->kind == LAC_STEP_RESULT)
    add_result (page, &step->event->result);
  else
    for (guint i = first; i <= last; i++)
      lac_page_take (page, lac_story_dup_narration (page->story, i));
  g_string_append_c (page->out, '\n');
  add_picture (page, last, last > first);
  end_frame (page);
}

void
lac_write_slides (GString *out, LacSummary *summary, const LacSubject *subject)
{
  g_auto (LacPage) page;

  lac_page_init (&page, out, summary, subject, LINE_WIDTH);
  add_preamble (&page);
  for (guint first = 0, last = 0; first < lac_story_get_length (page.story); first = ++last)
    {
      while (shares_frame (page.story, last + 1))
        last++;
      if (lac_story_get_step (page.story, first)->main)
        add_frame (&page, first, last);
    }
  g_string_append (out, "\n\\end{document}\n");
}
