/* Any text as ASCII LaTeX that prints it and runs none of it. */
#pragma once

#include "engine/internal.h"

/* For text mode, in the T1 font encoding. A character that pdflatex has no glyph for is printed as
 * its code point, and a long word gets places to break. */
void lac_tex_append_text (GString *out, const char *text);
char *lac_tex_escape (const char *text);

/* Math markup, whose variables and \text may hold any letter. */
void lac_tex_append_math (GString *out, const char *markup);
