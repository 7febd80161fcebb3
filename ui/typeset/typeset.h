/* A formula broken into lines: between terms where it can be, inside brackets or a long number
 * where it must be, and shrunk as a last resort. It never runs past its width. */
#pragma once

#include "engine/form/form.h"

#include <pango/pangocairo.h>

typedef struct LacTypeset LacTypeset;

/* Sets math markup on one line, at `em` pixels. */
LacTypeset *lac_typeset_new (PangoContext *context, const char *markup, double em);
void lac_typeset_free (LacTypeset *typeset);

/* Breaks it anew, into lines of at most `width`; on one line if that is negative. */
void lac_typeset_set_width (LacTypeset *typeset, double width);

/* Makes it no wider than this without breaking it further. */
void lac_typeset_shrink (LacTypeset *typeset, double width);

/* int: the part of each summand of the form as it is written, and −1 for the constant. */
GArray *lac_list_summand_parts (const LacForm *form);
/* Gives the summands after any equals sign the colours and shapes of those parts. An ellipsis
 * stands for the ones in the middle. */
void lac_typeset_mark_parts (LacTypeset *typeset, const GArray *parts);

double lac_typeset_get_width (const LacTypeset *typeset);
double lac_typeset_get_height (const LacTypeset *typeset);
guint lac_typeset_count_lines (const LacTypeset *typeset);
/* The operator, bracket or digits with which a line begins; "" if it is something else. */
const char *lac_typeset_get_line_start (const LacTypeset *typeset, guint line);
/* The part that a summand is marked with, or −1. */
int lac_typeset_get_part (const LacTypeset *typeset, guint summand);

/* In the current source, with the top left corner at (x, y). Parts are in their colours for a
 * light or a dark ground. */
void lac_typeset_draw (const LacTypeset *typeset, cairo_t *cr, double x, double y, gboolean dark);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacTypeset, lac_typeset_free)
