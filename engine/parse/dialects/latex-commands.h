/* The LaTeX commands that can be part of a polynomial, and their arguments. */
#pragma once

#include "engine/parse/dialects/draft.h"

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

/* Past the group that starts at `at`, after any spaces, or NULL. */
const char *lac_latex_skip_group (const char *at);

/* Appends the letters and digits of [at, end), which may be Greek or styled. */
gboolean lac_latex_append_word (GString *word, const char *at, const char *end);

/* Whether a sum or product starts at `at`, after any spacing, and the rest of the term from there
 * on has no use for the index of the earlier \prod whose command ends at `product`. */
gboolean lac_latex_starts_other_loop (const char *at, const char *product);

/* Whether the fraction at `at` is the end of 2\frac{1}{2}, which is two and a half to some, and a
 * product to others. */
gboolean lac_latex_is_mixed_number (const LacDraft *draft, const char *at, const char *arguments);
