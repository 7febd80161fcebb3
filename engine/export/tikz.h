/* What a chart in LaTeX draws with TikZ alone, its texts and paths, and how it writes numbers. */
#pragma once

#include "engine/plot/plot.h"

void lac_tikz_write_number (GString *text, double value);

/* Every % in `format` stands for the next number. */
void lac_tikz_write_numbers (GString *text, const char *format, const double *numbers);
void lac_tikz_write_prose (GString *text, const char *before, const char *prose, const char *after);
glong lac_tikz_count_characters (const char *prose);

/* Widens the margins of the x axis, as shares of its range, to hold the texts at its ends. */
void lac_tikz_reserve_for_texts (const LacPlot *plot, double *before, double *after);

/* The scale at which no text runs into its neighbour in a row. */
double lac_tikz_choose_text_scale (const LacPlot *plot);

/* The styles that are drawn with TikZ alone. */
void lac_tikz_write_drawing (GString *text, const LacPlot *plot, const LacSeries *series,
                             double text_scale);
/* The links that end at texts, which lac_tikz_write_drawing () leaves until all texts are there. */
void lac_tikz_write_links (GString *text, const LacPlot *plot);
