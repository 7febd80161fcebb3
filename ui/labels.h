/* The words and numbers on a chart's marks. */
#pragma once

#include "ui/frame.h"

/* Labels every mark if there are few, and otherwise those with the id `lit` and those that stand
 * out. A label that would cover another, or a mark, is left out. */
void lac_paint_labels (const LacFrame *frame, cairo_t *cr, int lit);

/* The tooltip of a mark, drawn beside it for a reader who has no pointer. */
void lac_paint_callout (const LacFrame *frame, cairo_t *cr, const LacMark *mark);
