/* Math markup: the one notation for mathematics that people read, on screen and on paper.
 *
 * It is a subset of LaTeX with amsmath, so it compiles as it stands: ASCII letters, digits and
 * punctuation; ^ and _; groups in braces; \frac; \left and \right; \text, \mathit and
 * \operatorname with LaTeX's escapes; \binom, \sum, \prod, \det, \deg, \log, \bmod and \pmod; the
 * Greek letters; \cdot, \cdots, \ldots, \times, \pm, \le, \ge, \ne, \equiv, \approx, \to and
 * \mid; the spaces \, and \quad. A variable or a \text may hold letters outside ASCII, which
 * lac_prose_to_latex () spells out.
 *
 * "Prose" is plain UTF-8 text with math markup between dollar signs; \$ is a dollar sign, and
 * \\ a backslash. */
#pragma once

#include "engine/internal.h"

typedef enum
{
  LAC_MATH_ROW,      /* children, left to right */
  LAC_MATH_VARIABLE, /* `text`, in italics */
  LAC_MATH_TEXT,     /* `text`, upright: numbers, words, punctuation and spaces */
  LAC_MATH_OPERATOR, /* `text`, a binary operator or relation: spaced, and a place to break */
  LAC_MATH_FRACTION, /* numerator, denominator */
  LAC_MATH_BINOMIAL, /* top, bottom */
  LAC_MATH_SCRIPTS,  /* base, subscript, superscript; an absent script is an empty row */
  LAC_MATH_FENCE,    /* one child between brackets; `text` is the pair, such as "()" */
} LacMathKind;

typedef struct
{
  LacMathKind kind;
  char *text;          /* Unicode, with a true minus sign */
  GPtrArray *children; /* LacMath */
} LacMath;

/* Never fails: what is not understood stays as text. Returns a row. Plain brackets that
 * match make a fence too, and a sign with nothing before it is text. No field is NULL. */
LacMath *lac_math_parse (const char *markup);
void lac_math_free (LacMath *math);

/* For a label: Pango markup with italics and scripts, and every other character escaped. */
char *lac_prose_to_pango (const char *prose);
/* For a screen reader or a terminal: plain Unicode. */
char *lac_prose_to_plain (const char *prose);
/* For a document: ASCII LaTeX in which the text stays text. */
char *lac_prose_to_latex (const char *prose);
/* Makes any text, such as a user's, safe to put into prose. */
char *lac_prose_escape (const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacMath, lac_math_free)
