/* A formula broken into lines: between terms where it can be, inside brackets or a long number
 * where it must be, and shrunk as a last resort. It never runs past its width. */
#pragma once

#include <pango/pangocairo.h>

typedef struct LacTypeset LacTypeset;

/* Sets math markup on one line, at `em` pixels. */
LacTypeset *lac_typeset_new (PangoContext *context, const char *markup, double em);
void lac_typeset_free (LacTypeset *typeset);

/* Breaks it anew, into lines of at most `width`; on one line if that is negative. */
void lac_typeset_set_width (LacTypeset *typeset, double width);

double lac_typeset_get_width (const LacTypeset *typeset);
double lac_typeset_get_height (const LacTypeset *typeset);
guint lac_typeset_count_lines (const LacTypeset *typeset);
/* The operator, bracket or digits with which a line begins; "" if it is something else. */
const char *lac_typeset_get_line_start (const LacTypeset *typeset, guint line);

/* In the current source, with the top left corner at (x, y). */
void lac_typeset_draw (const LacTypeset *typeset, cairo_t *cr, double x, double y);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacTypeset, lac_typeset_free)
