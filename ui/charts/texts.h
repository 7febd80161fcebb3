/* The marks of a chart that are texts. */
#pragma once

#include "ui/charts/frame.h"

/* The steps of laying them out. `size` is in ems. */
void lac_texts_set (LacFrame *frame, double size);
/* Draws in each axis that is not fixed until the texts lie within the frame. */
void lac_texts_make_room (LacFrame *frame);
/* Returns the factor by which they could grow before two touch. */
double lac_texts_place (LacFrame *frame);

/* The text at this position of the axes, or NULL. */
const LacPlaced *lac_texts_find (const LacFrame *frame, double x, double y);

void lac_paint_texts (const LacFrame *frame, cairo_t *cr, const LacSeries *series);
/* Adds a rounded box around a text to the path. */
void lac_add_text_box (const LacFrame *frame, cairo_t *cr, const LacPlaced *text);
