/* A chart as data: what is drawn, whatever draws it. All its text is prose (text/markup.h). */
#pragma once

#include "engine/plot/axis.h"
#include "engine/plot/ink.h"
#include "engine/plot/scene.h"

typedef enum
{
  LAC_PLOT_DEGREES,        /* deg f^(p) of each prime of a shift phase, against the degree needed */
  LAC_PLOT_COUNTS,         /* the term count of each prime, against t */
  LAC_PLOT_PROBES,         /* f(θ) mod p, for the chosen prime if it is small */
  LAC_PLOT_PROFILE,        /* the terms of f^(p)(x + γ) over γ, for the chosen prime */
  LAC_PLOT_GRID,           /* its non-zero coefficients by γ and exponent, if it is small */
  LAC_PLOT_SHIFT_RESIDUES, /* the bits of the modulus and the guess at α, prime by prime */
  LAC_PLOT_CANDIDATES,     /* low degree: the terms at each rational shift that removes one */
  LAC_PLOT_LANES,          /* the exponents modulo p − 1, one lane a prime */
  LAC_PLOT_BITS,           /* the bits gathered for the exponents and the coefficients */
  LAC_PLOT_SPECTRUM,       /* the terms of the result on a logarithmic exponent axis */
  LAC_PLOT_SIZES,          /* the lengths of the dense, sparse and shifted forms */
  LAC_N_PLOTS,
} LacPlotKind;

typedef enum
{
  LAC_STYLE_POINTS,
  LAC_STYLE_STEMS, /* points on stalks from the x axis */
  LAC_STYLE_LINE,  /* points, joined */
  LAC_STYLE_BARS,  /* from the y axis to each mark */
  LAC_STYLE_CELLS, /* a unit square around each mark */
  /* The rest are guides: their marks cannot be selected. */
  LAC_STYLE_RULE,   /* a dashed level that holds from each mark's x to the next, or to the end */
  LAC_STYLE_TRACKS, /* a thin line from the y axis to each mark */
} LacStyle;

typedef struct
{
  double x; /* positions on the axes */
  double y;
  int id;    /* what it selects under the plot's link, or −1 */
  int row;   /* the prime of the summary that it speaks of, or −1 */
  slong tag; /* whatever else its texts need */
} LacMark;

typedef struct
{
  char *label; /* for the legend, or NULL */
  LacStyle style;
  LacShape shape;
  LacInk ink;
  GArray *marks; /* LacMark */
} LacSeries;

/* A named stretch of the x axis. */
typedef struct
{
  double from;
  double to;
  const char *label;
} LacBand;

typedef struct LacPlot LacPlot;
typedef char *(*LacMarkFunc) (const LacPlot *plot, const LacMark *mark);

struct LacPlot
{
  LacPlotKind kind;
  char *title;
  char *caption; /* a sentence or two on how to read it */
  LacAxis x;
  LacAxis y;
  GPtrArray *series; /* LacSeries, back to front; none is empty */
  GArray *bands;     /* LacBand */
  LacLink link;

  LacSummary *summary;
  char *variable; /* math markup */
  LacMarkFunc tooltip;
  LacMarkFunc label;
};

/* NULL when the scene has no data for this chart. The plot outlives the scene. */
LacPlot *lac_plot_new (LacPlotKind kind, const LacScene *scene);
void lac_plot_unref (LacPlot *plot);

/* An untranslated stem for a file name or a LaTeX label. */
const char *lac_plot_get_name (const LacPlot *plot);

/* All that a mark stands for. */
char *lac_plot_dup_tooltip (const LacPlot *plot, const LacMark *mark);
/* A word or number to print beside the mark where there is room, or NULL. */
char *lac_plot_dup_label (const LacPlot *plot, const LacMark *mark);
/* The caption and the first marks as plain text, for a screen reader. */
char *lac_plot_dup_description (const LacPlot *plot);

/* The marks that can be selected, in reading order. They belong to the plot. */
GPtrArray *lac_plot_list_marks (const LacPlot *plot);
guint lac_plot_count_marks (const LacPlot *plot);

static inline gboolean
lac_series_is_guide (const LacSeries *series)
{
  return series->style >= LAC_STYLE_RULE;
}

static inline const LacMark *
lac_series_get_mark (const LacSeries *series, guint index)
{
  return &g_array_index (series->marks, LacMark, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacPlot, lac_plot_unref)
