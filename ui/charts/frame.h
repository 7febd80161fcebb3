/* Where everything of a chart goes at one size: title, legend, axes and the area of the marks. */
#pragma once

#include "engine/plot/plot.h"
#include "ui/charts/theme.h"

/* Prose at its place. */
typedef struct
{
  LacText text;
  double x;
  double y;
  const LacSeries *series; /* of an entry of the legend, or of a text */
  const LacMark *mark;     /* of a text */
} LacPlaced;

GArray *lac_placed_array_new (void);

/* Positions on an axis to pixels. */
typedef struct
{
  double origin;
  double unit; /* negative where the axis runs upwards */
} LacMapping;

typedef struct
{
  const LacPlot *plot;
  LacTheme theme;
  double width;
  double height;
  double left; /* the area of the marks */
  double top;
  double right;
  double bottom;
  LacMapping x;
  LacMapping y;
  double radius; /* of a mark */

  LacPlaced title;
  LacPlaced caption; /* without a layout where there is no room for it */
  LacPlaced x_label;
  LacPlaced y_label;
  GArray *legend;  /* LacPlaced */
  GArray *x_ticks; /* LacPlaced */
  GArray *y_ticks;
  GArray *texts; /* LacPlaced by their centres: the marks that are texts */
} LacFrame;

/* The width of a sample in the legend, in ems. */
#define LAC_LEGEND_SAMPLE 1.5

/* Borrows the plot and the theme's context. */
LacFrame *lac_frame_new (const LacPlot *plot, const LacTheme *theme, double width, double height,
                         gboolean with_caption);
void lac_frame_free (LacFrame *frame);

static inline double
lac_frame_map_x (const LacFrame *frame, double position)
{
  return frame->x.origin + frame->x.unit * position;
}

static inline double
lac_frame_map_y (const LacFrame *frame, double position)
{
  return frame->y.origin + frame->y.unit * position;
}

static inline double
lac_frame_unmap_x (const LacFrame *frame, double x)
{
  return (x - frame->x.origin) / frame->x.unit;
}

static inline double
lac_frame_unmap_y (const LacFrame *frame, double y)
{
  return (y - frame->y.origin) / frame->y.unit;
}

/* The mark that a pointer at (x, y) means, or NULL. */
const LacMark *lac_frame_pick (const LacFrame *frame, double x, double y);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacFrame, lac_frame_free)
