/* The LaTeX commands that can be part of a polynomial. */
#pragma once

#include "engine/internal.h"

typedef enum
{
  LAC_LATEX_UNKNOWN,
  LAC_LATEX_SPACE,     /* changes only the look */
  LAC_LATEX_LAYOUT,    /* the same, with an argument */
  LAC_LATEX_DELIMITER, /* sizes the bracket that follows */
  LAC_LATEX_JOIN,      /* may stand between the digits of a number */
  LAC_LATEX_SIGN,      /* an operator or a bracket, spelt `text` */
  LAC_LATEX_NAME,      /* a letter or a function, spelt `text` */
  LAC_LATEX_STYLE,     /* its argument is a name */
  LAC_LATEX_FRACTION,
  LAC_LATEX_BINOMIAL,
  LAC_LATEX_LOOP,
  LAC_LATEX_BEGIN,
  LAC_LATEX_END,
  LAC_LATEX_LINE_BREAK,
  LAC_LATEX_MATH_SHIFT,
} LacLatexKind;

typedef struct
{
  LacLatexKind kind;
  const char *text; /* in the typed language */
} LacLatexCommand;

/* `name` has no backslash. */
LacLatexCommand lac_latex_command_find (const char *name);

/* The end of the command whose backslash is at `at`. */
const char *lac_latex_skip_command (const char *at);
