/* What the builders of charts and tables share. Not for use outside this folder. */
#pragma once

#include "engine/arith/field.h"
#include "engine/plot/plot.h"
#include "engine/text/spell.h"
#include "engine/trace/labels.h"

#include <glib/gi18n-lib.h>

/* The digits that a number may take in a label on a chart, and in a tooltip or a table. */
#define LAC_LABEL_DIGITS 10
#define LAC_CELL_DIGITS 20

/* Each fills in an empty plot, and leaves it without marks if the scene has no data for it. */
void lac_build_degrees (LacPlot *plot, const LacScene *scene);
void lac_build_counts (LacPlot *plot, const LacScene *scene);
void lac_build_probes (LacPlot *plot, const LacScene *scene);
void lac_build_profile (LacPlot *plot, const LacScene *scene);
void lac_build_grid (LacPlot *plot, const LacScene *scene);
void lac_build_shift_residues (LacPlot *plot, const LacScene *scene);
void lac_build_candidates (LacPlot *plot, const LacScene *scene);
void lac_build_lanes (LacPlot *plot, const LacScene *scene);
void lac_build_bits (LacPlot *plot, const LacScene *scene);
void lac_build_spectrum (LacPlot *plot, const LacScene *scene);
void lac_build_sizes (LacPlot *plot, const LacScene *scene);

LacSeries *lac_plot_add_series (LacPlot *plot, const char *label, LacStyle style, LacShape shape,
                                LacInk ink);
/* A y of NAN goes to the position that the axis names `missing`. */
void lac_series_add (LacSeries *series, LacMark mark);
/* Extends a rule by the level of one more slot. */
void lac_series_add_level (LacSeries *rule, int slot, double y);

/* Takes `keys`. */
void lac_axis_set_slots (LacAxis *axis, GArray *keys, char *(*name) (gconstpointer data, int key),
                         gconstpointer data);
/* One slot for each of the rows, named by its prime. Takes `rows`. */
void lac_axis_set_primes (LacAxis *axis, const LacSummary *summary, GArray *rows);

/* The verdict, or LAC_N_VERDICTS before there is one; and its words. */
LacVerdict lac_row_get_verdict (const LacPrimeRow *row);
const char *lac_get_verdict_words (LacVerdict verdict);
/* The same with what it is good for, or that it was withdrawn. */
const char *lac_row_get_label (const LacPrimeRow *row);

/* The term of a row's image with this exponent in 1 … p − 1, or NULL. */
const LacTermImage *lac_row_find_term (const LacPrimeRow *row, ulong exponent);

/* Finds two exponents that the row's image has merged, or one that it lacks and then −1. */
gboolean lac_row_find_loss (const LacPrimeRow *row, const fmpz *exponents, slong length,
                            slong pair[2]);

/* Puts math markup, which it takes, between dollar signs. */
char *lac_math_to_prose (char *markup);
/* Adds a line to a tooltip. */
void lac_add_line (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);
