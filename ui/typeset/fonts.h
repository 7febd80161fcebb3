/* Prose (engine/text/markup.h) in the fonts of the screen. */
#pragma once

#include <pango/pango.h>

/* The typeface of mathematics, and how much larger it is set to match the text around it. */
#define LAC_MATH_FAMILY "STIX Two Text,STIXGeneral,serif"
#define LAC_MATH_SCALE 1.12

/* Pango markup that sets the mathematics in its typeface. The rest stays text, whatever it is. */
char *lac_prose_to_markup (const char *prose);

/* The size of a context's font in pixels. */
double lac_context_get_em (PangoContext *context);
