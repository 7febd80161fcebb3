/* Mathematics set on one line: glyphs and rules around a baseline. Lengths are in pixels. */
#pragma once

#include "engine/text/markup.h"

#include <pango/pangocairo.h>

typedef struct
{
  PangoContext *context;
  double em;
  guint level; /* 0 on the main line; more in scripts, which are set tighter */
} LacMathStyle;

typedef struct
{
  double width;
  double ascent;
  double descent;
  GArray *pieces;
} LacGlyphs;

LacGlyphs *lac_glyphs_new (const LacMath *math, LacMathStyle style);
LacGlyphs *lac_glyphs_new_text (const char *text, LacMathStyle style);
/* The opening (side 0) or closing (side 1) bracket of a fence, tall enough for `inside`. */
LacGlyphs *lac_glyphs_new_bracket (const LacMath *fence, int side, const LacGlyphs *inside,
                                   LacMathStyle style);
void lac_glyphs_free (LacGlyphs *glyphs);

/* Sets the scripts of a LAC_MATH_SCRIPTS node to the right of `base`. */
void lac_glyphs_add_scripts (LacGlyphs *base, const LacMath *scripts, LacMathStyle style);

/* The space before a child of a row. */
double lac_math_get_gap (const LacMath *row, guint index, LacMathStyle style);
/* Whether a child of a row is an operator between two operands, and not a sign. */
gboolean lac_math_is_binary (const LacMath *row, guint index);

/* In the current source. */
void lac_glyphs_draw (const LacGlyphs *glyphs, cairo_t *cr, double x, double baseline);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacGlyphs, lac_glyphs_free)
