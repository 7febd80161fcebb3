/* The run as an article: the main steps of its story, each with its picture, and then the tables.
 */
#include "engine/export/page.h"
#include "engine/export/writer.h"
#include "engine/form/size.h"
#include "engine/plot/build.h"
#include "engine/plot/explore/exploration.h"
#include "engine/plot/pictures.h"
#include "engine/story/remark.h"
#include "engine/text/display.h"
#include "engine/text/markup.h"
#include "engine/text/tex.h"

#include <glib/gi18n-lib.h>

#define LINE_WIDTH 39.0
/* A result up to both sizes is printed with every digit. */
#define FULL_TERMS 250
#define FULL_BITS 100000
#define ABRIDGED_LINES 8
/* A result with more terms gets a table too. */
#define LISTED_TERMS 4
#define FIGURE_HEIGHT 42
#define TALLEST 82

static void
add_preamble (LacPage *page)
{
  g_string_append (page->out, "\\documentclass[11pt,a4paper]{article}\n"
                              "\\usepackage[margin=28mm]{geometry}\n"
                              "\\usepackage{booktabs}\n"
                              "\\usepackage[font=small,labelfont=bf]{caption}\n");
  lac_page_add_packages (page, TALLEST);
  /* A long number cannot be broken, so a line is left short rather than stretched. */
  g_string_append (page->out, "\\setlength{\\emergencystretch}{0.5\\linewidth}\n"
                              "\\AtBeginDocument{\\raggedright\\setlength{\\parskip}{1ex}}\n"
                              "\\widowpenalty=10000 \\clubpenalty=10000 \\raggedbottom\n"
                              "\\renewcommand{\\floatpagefraction}{0.8}\n"
                              "\\makeatletter\\setlength{\\@fptop}{0pt}\\makeatother\n");
  lac_page_add_prose (page, "\\renewcommand{\\figurename}{", C_ ("report", "Figure"), "}\n");
  lac_page_add_prose (page, "\\renewcommand{\\tablename}{", C_ ("report", "Table"), "}\n");
  g_string_append (page->out, "\n\\title{");
  lac_tex_append_text (page->out, lac_page_get_title (page));
  g_string_append (page->out,
                   "}\n\\author{}\n\\date{\\vspace{-3em}}\n\n\\begin{document}\n\\maketitle\n");
  if (page->subject->note != NULL && *page->subject->note != '\0')
    {
      g_string_append (page->out, "\n\\begin{quote}\\small\n");
      lac_page_add_text (page, page->subject->note);
      g_string_append (page->out, "\\end{quote}\n");
    }
}

static void
add_section (LacPage *page, const char *title)
{
  lac_page_add_prose (page, "\n\\section{", title, "}\n\n");
}

/* `sentence` has one %s, for the number of the table. */
static void
refer_to_table (LacPage *page, const char *sentence, const char *label)
{
  g_autofree char *escaped = lac_prose_to_latex (sentence);
  g_autofree char *reference = g_strdup_printf ("\\ref{tab:%s}", label);
  g_autoptr (GString) text = g_string_new (escaped);

  g_string_replace (text, "\\%s", reference, 1);
  g_string_replace (text, " \\ref", "~\\ref", 1);
  g_string_append_printf (page->out, "%s\n", text->str);
}

/* Takes the plot. It does not float, since the words before it speak of it. */
static void
add_figure (LacPage *page, LacPlot *taken, const char *warning)
{
  g_autoptr (LacPlot) plot = taken;

  g_string_append (page->out,
                   "\\par\\nopagebreak\\medskip\n\\begin{minipage}{\\linewidth}\\centering\n"
                   "\\captionsetup{type=figure}\n");
  lac_page_add_plot (page, plot, FIGURE_HEIGHT, FALSE);
  lac_page_add_prose (page, "\\caption{\\emph{", plot->title,
                      g_str_has_suffix (plot->title, "?") ? "}\n" : ".}\n");
  if (warning != NULL)
    lac_page_say (page, "%s", warning);
  lac_page_add_prose (page, "", plot->caption, "}\n\\end{minipage}\\par\\bigskip\n\n");
}

static void
mention_restarts (LacPage *page)
{
  guint restarts = 0;

  for (guint i = 0; i < lac_story_get_length (page->story); i++)
    restarts += lac_story_get_step (page->story, i)->kind == LAC_STEP_RESTART;
  if (restarts > 0)
    lac_page_say (page,
                  g_dngettext (GETTEXT_PACKAGE,
                               "The run had to turn back %u time; this account is a summary.",
                               "The run had to turn back %u times; this account is a summary.",
                               restarts),
                  restarts);
}

static gboolean
fits_in_full (const LacForm *form)
{
  return lac_form_count_terms (form) <= FULL_TERMS && lac_form_get_size (form) <= FULL_BITS;
}

static void
add_form (LacPage *page, const LacForm *form)
{
  if (lac_page_add_short_form (page))
    return;
  if (fits_in_full (form))
    lac_display_append_form (page->out, form, page->variables, page->width);
  else
    {
      lac_page_add_abridged_form (page, ABRIDGED_LINES);
      lac_page_say (page,
                    _ ("It is abridged here; the export of the formula alone has every digit."));
    }
}

static const char *
get_announcement (const LacResult *result)
{
  slong terms = lac_form_count_terms (result->form);

  if (result->sparsest >= LAC_SPARSEST_FOUND)
    return g_dngettext (GETTEXT_PACKAGE, "The form has %ld term besides the constant:",
                        "The form has %ld terms besides the constant:", terms);
  return g_dngettext (GETTEXT_PACKAGE, "The sparsest form has %ld term besides the constant:",
                      "The sparsest form has %ld terms besides the constant:", terms);
}

static void
add_result (LacPage *page, const LacResult *result)
{
  lac_page_say (page, get_announcement (result), lac_form_count_terms (result->form));
  add_form (page, result->form);
  lac_page_take (page, lac_remark_dup_sparsest (result));
  lac_page_say (page, "%s", lac_remark_get_certainty (result));
}

/* A picture shows the run as it stood, and the reader of a report must not take that for final. */
static const char *
get_warning (const LacPage *page, const LacStep *step)
{
  g_autoptr (LacSummary) then = NULL;

  if (step->withdrawn)
    return _ ("What this step concludes is withdrawn later.");
  if (step->picture != lac_build_ledger && step->picture != lac_build_degrees
      && step->picture != lac_build_images)
    return NULL;
  then = lac_summary_new (page->summary->trace, step->length);
  for (guint i = 0; i < then->rows->len; i++)
    if (lac_row_is_withdrawn (lac_summary_get_row (page->summary, i))
        && !lac_row_is_withdrawn (lac_summary_get_row (then, i)))
      return _ ("Some of the primes that are good here are withdrawn later.");
  return NULL;
}

static void
add_step (LacPage *page, guint index)
{
  const LacStep *step = lac_story_get_step (page->story, index);

  if (step->withdrawn)
    lac_page_add_prose (page, "\\textbf{", _ ("Withdrawn later"), ".}\n");
  if (step->kind == LAC_STEP_RESULT && step[-1].kind != LAC_STEP_RESULT)
    add_result (page, &step->event->result);
  else
    lac_page_take (page, lac_story_dup_narration (page->story, index));
  if (step->kind == LAC_STEP_PROBLEM)
    {
      lac_page_add_box (page);
      mention_restarts (page);
    }
  add_figure (page, lac_story_dup_picture (page->story, index), get_warning (page, step));
}

static void
add_graph (LacPage *page, const LacForm *form)
{
  g_autoptr (LacExploration) exploration = lac_exploration_new (form, page->variables);

  lac_exploration_prepare_print (exploration);
  add_section (page, _ ("The graph"));
  lac_page_take (page, lac_exploration_describe_roots (exploration));
  add_figure (page, lac_exploration_plot_graph (exploration, NULL), NULL);
}

/* The sentences come first, and the tables float after their paragraph. */
static void
add_record (LacPage *page)
{
  const LacResult *result = page->summary->result;
  ulong probes = lac_trace_get_probes (page->summary->trace);
  g_autoptr (GString) floats = g_string_new (NULL);
  LacPage aside = *page;

  aside.out = floats;
  add_section (page, _ ("The record"));
  lac_page_say (page,
                g_dngettext (GETTEXT_PACKAGE, "The whole run took %lu probe of the box.",
                             "The whole run took %lu probes of the box.", probes),
                probes);
  if (lac_page_add_primes_table (&aside, "primes"))
    refer_to_table (page, _ ("Table %s lists its primes."), "primes");
  if (lac_page_add_residues_table (&aside, "residues"))
    refer_to_table (page, _ ("Table %s joins the remainders of the shift."), "residues");
  if (lac_page_add_images_table (&aside, "images"))
    refer_to_table (page, _ ("Table %s shows what the primes reveal of the terms."), "images");
  if (result != NULL && lac_form_count_terms (result->form) > LISTED_TERMS
      && lac_page_add_terms_table (&aside, "result"))
    refer_to_table (page, _ ("Table %s lists the terms."), "result");
  g_string_append_printf (page->out, "\n%s", floats->str);
}

void
lac_write_report (GString *out, LacSummary *summary, const LacSubject *subject)
{
  g_auto (LacPage) page;
  const char *heading = NULL;

  lac_page_init (&page, out, summary, subject, LINE_WIDTH);
  add_preamble (&page);
  for (guint i = 0; i < lac_story_get_length (page.story); i++)
    {
      const LacStep *step = lac_story_get_step (page.story, i);

      if (!step->main)
        continue;
      if (g_strcmp0 (heading, lac_page_get_heading (&page, step)) != 0)
        {
          heading = lac_page_get_heading (&page, step);
          add_section (&page, heading);
        }
      add_step (&page, i);
    }
  if (summary->result != NULL)
    add_graph (&page, summary->result->form);
  add_record (&page);
  g_string_append (out, "\n\\end{document}\n");
}
