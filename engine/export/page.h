/* What the report and the slides share. Not for use outside this folder. */
#pragma once

#include "engine/export/export.h"
#include "engine/plot/plot.h"
#include "engine/story/story.h"

typedef struct
{
  GString *out;

  LacSummary *summary;
  const LacSubject *subject;
  LacNames variables; /* the names that the formulas use */
  LacStory *story;
  double width; /* of a line, in em */
} LacPage;

void lac_page_init (LacPage *page, GString *out, LacSummary *summary, const LacSubject *subject,
                    double width);
void lac_page_clear (LacPage *page);

/* The packages, and the environment `fit`, which shrinks what is too wide, or taller than
 * this percentage of the page. */
void lac_page_add_packages (LacPage *page, int tallest);

/* The user's title, or a general one. */
const char *lac_page_get_title (const LacPage *page);

/* Prose (markup.h) between two pieces of LaTeX. */
void lac_page_add_prose (LacPage *page, const char *before, const char *prose, const char *after);
/* A sentence of prose, on a source line of its own. */
void lac_page_say (LacPage *page, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* The same for a sentence that may be NULL, which it frees. */
void lac_page_take (LacPage *page, char *sentence);
/* A user's text as paragraphs. */
void lac_page_add_text (LacPage *page, const char *text);

/* What the box was, and the method. */
void lac_page_add_box (LacPage *page);
/* The result on about so many lines, with only its first and last terms if need be, and only the
 * ends of long numbers. */
void lac_page_add_abridged_form (LacPage *page, guint lines);
/* The result with short spellings such as 10^{30}, if that leaves nothing out; else FALSE. */
gboolean lac_page_add_short_form (LacPage *page);

/* Prose for the part of the story that a step belongs to. */
const char *lac_page_get_heading (const LacPage *page, const LacStep *step);
/* The height is in millimetres, and is less for a picture of few rows. */
void lac_page_add_plot (LacPage *page, const LacPlot *plot, int height, gboolean enlarged);

/* Each table is a float with the label tab:`label`, and is left out, with FALSE, if it has no
 * rows. A long one keeps its first and last rows, and its caption says so. */
gboolean lac_page_add_primes_table (LacPage *page, const char *label);
gboolean lac_page_add_residues_table (LacPage *page, const char *label);
gboolean lac_page_add_images_table (LacPage *page, const char *label);
gboolean lac_page_add_terms_table (LacPage *page, const char *label);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacPage, lac_page_clear)
