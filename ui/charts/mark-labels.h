/* The words and numbers on a chart's marks. */
#pragma once

#include "ui/charts/frame.h"

typedef struct LacMarkLabels LacMarkLabels;

/* Places a label at every mark if there are few, and otherwise at those with the id `lit` and
 * those that stand out. A label that would cover another, or a mark, is left out. */
LacMarkLabels *lac_mark_labels_new (const LacFrame *frame, int lit);
void lac_mark_labels_free (LacMarkLabels *labels);

/* Keeps what is drawn next from striking through the labels. */
void lac_mark_labels_clip (const LacMarkLabels *labels, cairo_t *cr);
void lac_mark_labels_paint (const LacMarkLabels *labels, cairo_t *cr);

/* The tooltip of a mark, drawn beside it for a reader who has no pointer. */
void lac_paint_callout (const LacFrame *frame, cairo_t *cr, const LacMark *mark);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacMarkLabels, lac_mark_labels_free)
