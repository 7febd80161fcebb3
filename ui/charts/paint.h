/* A chart onto any cairo surface: the screen, SVG, PDF or PNG. */
#pragma once

#include "ui/charts/frame.h"

/* What stands out as selected; −1 for nothing. */
typedef struct
{
  int id;  /* the marks with this id */
  int row; /* the lane of this prime */
} LacHighlight;

void lac_paint (const LacFrame *frame, cairo_t *cr, LacHighlight highlight);
