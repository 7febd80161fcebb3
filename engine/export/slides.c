/* The main steps of the story as beamer frames: the words above, the picture below. */
#include "engine/export/page.h"
#include "engine/export/writer.h"
#include "engine/story/remark.h"
#include "engine/text/tex.h"

#include <glib/gi18n-lib.h>

#define LINE_WIDTH 35.0
#define RESULT_LINES 2
/* What a title page has room for, in characters. */
#define TITLE_LENGTH 120
#define NOTE_LENGTH 400
/* What two lines of title and a subtitle leave of a slide, in per cent. */
#define TALLEST 72
/* Heights in millimetres. */
#define PICTURE 42
#define LOW_PICTURE 32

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
  lac_page_add_packages (page, TALLEST);
  g_string_append (page->out,
                   "\\usefonttheme[onlymath]{serif}\n"
                   "\\setbeamerfont{frametitle}{size=\\large}\n"
                   "\\definecolor{ink}{HTML}{1A5FB4}\n"
                   "\\usecolortheme[named=ink]{structure}\n"
                   "\\setbeamertemplate{navigation symbols}{}\n"
                   "\\setbeamertemplate{footline}{\\hfill\\insertframenumber\\quad\\vskip4pt}\n\n"
                   "\\begin{document}\n\n\\begin{frame}[plain]\n");
  begin_body (page);
  add_shortened (page, "\\centering\n\\structure{\\LARGE ", lac_page_get_title (page), TITLE_LENGTH,
                 "\\par}\n");
  add_shortened (page, "\\bigskip\n", page->subject->note, NOTE_LENGTH, "\n");
  g_string_append (page->out, "\\par\\bigskip\\footnotesize\n");
  lac_page_add_box (page);
  end_frame (page);
}

static void
add_result (LacPage *page, const LacResult *result)
{
  lac_page_add_abridged_form (page, RESULT_LINES);
  lac_page_take (page, lac_remark_dup_sparsest (result));
  lac_page_say (page, "%s", lac_remark_get_certainty (result));
}

static void
add_frame (LacPage *page, guint index)
{
  const LacStep *step = lac_story_get_step (page->story, index);
  g_autoptr (LacPlot) plot = lac_story_dup_picture (page->story, index);
  gboolean has_form = step->kind == LAC_STEP_RESULT && step[-1].kind != LAC_STEP_RESULT;

  lac_page_add_prose (page, "\n\\begin{frame}[t]\n\\frametitle{", plot->title, "}\n");
  lac_page_add_prose (page, "\\framesubtitle{", lac_page_get_heading (page, step), "");
  if (step->withdrawn)
    lac_page_add_prose (page, "\\quad\\alert{", _ ("Withdrawn later"), "}");
  g_string_append (page->out, "}\n");
  begin_body (page);
  g_string_append (page->out, "\\small\n");
  if (has_form)
    add_result (page, &step->event->result);
  else
    lac_page_take (page, lac_story_dup_narration (page->story, index));
  g_string_append (page->out, "\n\\bigskip\\centering\n");
  lac_page_add_plot (page, plot, has_form ? LOW_PICTURE : PICTURE, plot->x.hidden);
  end_frame (page);
}

void
lac_write_slides (GString *out, LacSummary *summary, const LacSubject *subject)
{
  g_auto (LacPage) page;

  lac_page_init (&page, out, summary, subject, LINE_WIDTH);
  add_preamble (&page);
  for (guint i = 0; i < lac_story_get_length (page.story); i++)
    if (lac_story_get_step (page.story, i)->main)
      add_frame (&page, i);
  g_string_append (out, "\n\\end{document}\n");
}
