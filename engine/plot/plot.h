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
  LAC_STYLE_STEMS,   /* points on stalks from the x axis */
  LAC_STYLE_LINE,    /* points, joined */
  LAC_STYLE_COLUMNS, /* an upright bar from y = 0 to each mark */
  LAC_STYLE_BARS,    /* from the y axis to each mark */
  LAC_STYLE_CELLS,   /* a unit square around each mark */
  LAC_STYLE_TEXT,    /* each mark's text */
  /* The rest are guides: their marks cannot be selected. */
  LAC_STYLE_RULE,     /* a dashed level that holds from each mark's x to the next, or to the end */
  LAC_STYLE_TRACKS,   /* a thin line from the y axis to each mark */
  LAC_STYLE_NOTES,    /* each mark's text */
  LAC_STYLE_UPRIGHTS, /* a dashed line from the bottom to the top, at each mark's x */
  /* In the rest, the marks are the corners of paths, and one whose x is NAN ends a path. */
  LAC_STYLE_CURVE,
  LAC_STYLE_ARROWS,
  LAC_STYLE_REGION,
} LacStyle;

/* Which part of a text lies at its mark. */
typedef enum
{
  LAC_ALIGN_CENTRE,
  LAC_ALIGN_LEFT,
  LAC_ALIGN_RIGHT,
} LacAlign;

typedef struct
{
  double x; /* positions on the axes */
  double y;
  int id;              /* what it selects under the plot's link, or −1 */
  int row;             /* the prime of the summary that it speaks of, or −1 */
  slong tag;           /* whatever else its texts need */
  const char *text;    /* or NULL to ask the plot's `label`; it belongs to the series */
  const char *tooltip; /* likewise */
} LacMark;

typedef struct
{
  char *label; /* for the legend, or NULL */
  LacStyle style;
  LacShape shape;
  LacInk ink;
  GArray *marks; /* LacMark */
  GStringChunk *strings;

  gboolean struck; /* withdrawn or ruled out: faded, and struck through */
  gboolean dashed; /* of paths */
  gboolean thin;
  gboolean hatched; /* of regions */
  double bend;      /* a path of two marks bows to its left by this share of its length */
  LacAlign align;   /* of texts */
  gboolean boxed;
  gboolean bold;
  double size; /* against the plot's other texts; 0 stands for 1 */
} LacSeries;

/* A named stretch of the x axis. */
typedef struct
{
  double from;
  double to;
  const char *label;
} LacBand;

typedef struct LacPlot LacPlot;
typedef void (*LacBuildFunc) (LacPlot *plot, const LacScene *scene);
typedef char *(*LacMarkFunc) (const LacPlot *plot, const LacMark *mark);

struct LacPlot
{
  LacPlotKind kind; /* LAC_N_PLOTS if it has none */
  const char *name;
  char *title;
  char *caption; /* a sentence or two on how to read it */
  LacAxis x;
  LacAxis y;
  gboolean equal_scales; /* a unit is as long on both axes */
  GPtrArray *series;     /* LacSeries, back to front; none is empty */
  GArray *bands;         /* LacBand */
  LacLink link;

  LacSummary *summary;
  char *variable; /* math markup */
  LacMarkFunc tooltip;
  LacMarkFunc label;
  /* The tooltip of a position where no mark is, or NULL. */
  char *(*describe_place) (const LacPlot *plot, double x, double y);
  gpointer data; /* the builder's own */
  GDestroyNotify free_data;
};

/* NULL when the scene has no data for this chart. The plot outlives the scene. */
LacPlot *lac_plot_new (LacPlotKind kind, const LacScene *scene);
/* The same for a chart that has no kind. Its builder sets the name. */
LacPlot *lac_plot_build (LacBuildFunc build, const LacScene *scene);
/* For a chart of something other than a run: fill it in, and then finish it. */
LacPlot *lac_plot_new_empty (const char *name);
/* Drops the empty series and fits the axes to the rest. */
void lac_plot_finish (LacPlot *plot);
LacPlot *lac_plot_ref (LacPlot *plot);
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

static inline gboolean
lac_series_is_text (const LacSeries *series)
{
  return series->style == LAC_STYLE_TEXT || series->style == LAC_STYLE_NOTES;
}

static inline gboolean
lac_series_is_path (const LacSeries *series)
{
  return series->style >= LAC_STYLE_CURVE;
}

/* FALSE beyond an axis that is fixed. Such a mark is neither drawn nor selected. */
static inline gboolean
lac_plot_shows (const LacPlot *plot, const LacMark *mark)
{
  return !(plot->x.fixed && (mark->x < plot->x.min || mark->x > plot->x.max))
         && !(plot->y.fixed && (mark->y < plot->y.min || mark->y > plot->y.max));
}

/* Whether a point or a text is drawn at exactly this position. */
gboolean lac_plot_has_point (const LacPlot *plot, double x, double y);

/* The index after the last mark of the path that begins at `start`. */
guint lac_series_find_path_end (const LacSeries *series, guint start);

/* The share of a text's width that lies to the left of its mark. */
static inline double
lac_series_get_xalign (const LacSeries *series)
{
  return series->align == LAC_ALIGN_CENTRE ? 0.5 : series->align == LAC_ALIGN_RIGHT;
}

static inline const LacMark *
lac_series_get_mark (const LacSeries *series, guint index)
{
  return &g_array_index (series->marks, LacMark, index);
}

/* Drawing into a plot, beyond single marks. */

/* Adds a mark with this prose: its text, or in other styles its label. */
void lac_series_add_text (LacSeries *series, LacMark mark, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
/* For the mark that was added last. */
void lac_series_set_tooltip (LacSeries *series, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* A mark that selects nothing, or the next corner of a path. */
void lac_series_add_point (LacSeries *series, double x, double y);
void lac_series_break (LacSeries *series);
/* Each adds a whole path. A link stops short of a text or a point at either end. */
void lac_series_add_link (LacSeries *series, double x1, double y1, double x2, double y2);
void lac_series_add_rectangle (LacSeries *series, double x1, double y1, double x2, double y2);
/* Angles are in turns, clockwise from twelve o'clock. */
void lac_series_add_arc (LacSeries *series, double x, double y, double radius, double from,
                         double to);
double lac_clock_x (double radius, double turn);
double lac_clock_y (double radius, double turn);

/* Both hide the axes. In a diagram y runs up; rows are at y = 0, 1, … from the top down. */
void lac_plot_set_diagram (LacPlot *plot, gboolean equal_scales);
void lac_plot_set_rows (LacPlot *plot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacPlot, lac_plot_unref)
