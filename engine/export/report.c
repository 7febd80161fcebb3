/* The run as an article: the main steps of its story, phase by phase, with tables and figures. */
#include "engine/export/page.h"
#include "engine/export/writer.h"
#include "engine/form/size.h"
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

static void
add_preamble (LacPage *page)
{
  g_string_append (page->out, "\\documentclass[11pt,a4paper]{article}\n"
                              "\\usepackage[margin=28mm]{geometry}\n"
                              "\\usepackage{booktabs}\n"
                              "\\usepackage[font=small,labelfont=bf]{caption}\n");
  lac_page_add_packages (page);
  g_string_append (page->out, "\\setlength{\\emergencystretch}{0.5\\linewidth}\n"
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

static void
add_figure (LacPage *page, LacPlotKind kind, int row)
{
  g_autoptr (LacPlot) plot = lac_page_dup_plot (page, kind, G_MAXUINT, row);

  if (plot == NULL)
    return;
  g_string_append (page->out, "\\begin{figure}[!htbp]\n\\centering\n");
  lac_page_add_plot (page, plot, kind == LAC_PLOT_SIZES ? "38mm" : "50mm");
  lac_page_add_prose (page, "\\caption{\\emph{", plot->title,
                      g_str_has_suffix (plot->title, "?") ? "}\n" : ".}\n");
  lac_page_add_prose (page, "", plot->caption, "}\n\\end{figure}\n");
}

static void
tell_kind (LacPage *page, LacStepKind kind)
{
  for (guint i = 0; i < lac_story_get_length (page->story); i++)
    if (lac_story_get_step (page->story, i)->kind == kind
        && lac_story_get_step (page->story, i)->main)
      lac_page_take (page, lac_story_dup_narration (page->story, i));
}

static void
add_problem (LacPage *page)
{
  guint restarts = 0;

  add_section (page, _ ("The problem"));
  tell_kind (page, LAC_STEP_PROBLEM);
  lac_page_add_box (page);
  tell_kind (page, LAC_STEP_BOUNDS);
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

/* The sentences go on the page, and the tables into `floats`, to follow their paragraph. */
static void
add_phase_tables (LacPage *page, LacPhase phase, GString *floats)
{
  const char *label = lac_phase_get_name (phase);
  LacPage aside = *page;

  aside.out = floats;
  g_string_append_c (page->out, '\n');
  if (lac_page_add_primes_table (&aside, phase, label))
    refer_to_table (page, _ ("Table %s lists the primes of this phase."), label);
  if (phase == LAC_PHASE_SHIFT && lac_page_add_residues_table (&aside, "residues"))
    refer_to_table (page, _ ("Table %s joins their remainders one by one."), "residues");
  if (phase == LAC_PHASE_TERMS && lac_page_add_images_table (&aside, "images"))
    refer_to_table (page, _ ("Table %s shows what the good ones reveal."), "images");
}

static void
add_phase_figures (LacPage *page, LacPhase phase, int row)
{
  if (phase == LAC_PHASE_TERMS)
    add_figure (page, LAC_PLOT_LANES, -1);
  else if (phase == LAC_PHASE_DENSE)
    add_figure (page, LAC_PLOT_CANDIDATES, -1);
  else
    {
      if (row >= 0 && lac_summary_get_row (page->summary, row)->p <= LAC_PAGE_GRID_PRIME)
        add_figure (page, LAC_PLOT_GRID, row);
      if (row >= 0)
        add_figure (page, LAC_PLOT_PROFILE, row);
      add_figure (page, LAC_PLOT_DEGREES, -1);
    }
}

static gboolean
is_told_in (const LacStep *step, LacPhase phase)
{
  return step->main && step->kind >= LAC_STEP_PHASE && step->kind <= LAC_STEP_RESTART
         && step->kind != LAC_STEP_CHECK && step->event->phase == phase;
}

static gboolean
starts_paragraph (const LacStep *step)
{
  return step->kind == LAC_STEP_PRIME || step->kind == LAC_STEP_PRODUCT
         || step->kind == LAC_STEP_SEARCH
         || (step->kind == LAC_STEP_VERDICT && !step->fresh
             && step->prime->phase != LAC_PHASE_DENSE);
}

static gboolean
concludes (const LacStep *step)
{
  return step->kind == LAC_STEP_RESIDUE
             ? !step->fresh
             : step->kind > LAC_STEP_RESIDUE && step->kind != LAC_STEP_RESTART;
}

/* The tables are introduced between the primes that are worked through and what all add up to. */
static void
add_phase (LacPage *page, LacPhase phase, const char *title)
{
  g_autoptr (GString) floats = g_string_new (NULL);
  gboolean opened = FALSE;
  gboolean tabled = FALSE;
  int pictured = -1;

  for (guint i = 0; i < lac_story_get_length (page->story); i++)
    {
      const LacStep *step = lac_story_get_step (page->story, i);

      if (!is_told_in (step, phase))
        continue;
      if (!opened)
        add_section (page, title);
      else if (concludes (step) && !tabled)
        add_phase_tables (page, phase, floats);
      else if (starts_paragraph (step))
        g_string_append_c (page->out, '\n');
      opened = TRUE;
      tabled |= concludes (step);
      if (step->kind == LAC_STEP_TRIAL)
        pictured = step->row;
      lac_page_take (page, lac_story_dup_narration (page->story, i));
    }
  if (!opened)
    return;
  if (!tabled)
    add_phase_tables (page, phase, floats);
  g_string_append_printf (page->out, "\n%s", floats->str);
  add_phase_figures (page, phase, pictured);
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

static void
add_result (LacPage *page, const LacResult *result)
{
  const LacForm *form = result->form;

  add_section (page, _ ("The result"));
  tell_kind (page, LAC_STEP_CHECK);
  lac_page_say (
      page,
      g_dngettext (
          GETTEXT_PACKAGE, "The sparsest form has %ld term besides the constant:",
          "The sparsest form has %ld terms besides the constant:", lac_form_count_terms (form)),
      lac_form_count_terms (form));
  add_form (page, form);
  lac_page_take (page, lac_remark_dup_sparsest (result));
  tell_kind (page, LAC_STEP_REMARKS);
  lac_page_say (page, "%s", lac_remark_get_certainty (result));
  if (lac_form_count_terms (form) > LISTED_TERMS)
    refer_to_table (page, _ ("Table %s lists the terms."), "result");
}

void
lac_write_report (GString *out, LacSummary *summary, const LacSubject *subject)
{
  g_auto (LacPage) page;
  ulong probes = lac_trace_get_probes (summary->trace);

  lac_page_init (&page, out, summary, subject, LINE_WIDTH);
  add_preamble (&page);
  add_problem (&page);
  add_phase (&page, LAC_PHASE_SHIFT, _ ("Finding the shift"));
  add_phase (&page, LAC_PHASE_DENSE, _ ("Recovering a polynomial of low degree"));
  add_phase (&page, LAC_PHASE_TERMS, _ ("Finding the terms"));
  if (summary->result != NULL)
    add_result (&page, summary->result);
  else
    {
      add_section (&page, _ ("The outcome"));
      tell_kind (&page, LAC_STEP_CHECK);
      tell_kind (&page, LAC_STEP_FAILURE);
    }
  lac_page_say (&page,
                g_dngettext (GETTEXT_PACKAGE, "The whole run took %lu probe of the box.",
                             "The whole run took %lu probes of the box.", probes),
                probes);
  g_string_append_c (out, '\n');
  if (summary->result != NULL && lac_form_count_terms (summary->result->form) > LISTED_TERMS)
    lac_page_add_terms_table (&page, "result");
  add_figure (&page, LAC_PLOT_SIZES, -1);
  g_string_append (out, "\n\\end{document}\n");
}
