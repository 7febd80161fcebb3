/* Pasted text to the typed language. Each pass rewrites one family of notations, or refuses what
 * is ambiguous or cut short; the grammar knows none of them. A pass that chooses between readings
 * leaves a note. */
#pragma once

#include "engine/parse/dialects/draft.h"
#include "engine/parse/dialects/patterns.h"

/* Runs the passes, in the order in which they are declared here. */
gboolean lac_dialect_translate (LacDraft *draft);

/* tags.c: HTML and MathML. */
void lac_pass_markup (LacDraft *draft);

/* characters.c: Unicode signs, scripts, spaces and styled letters; a terminal's colour codes. */
void lac_pass_characters (LacDraft *draft);

/* session.c: prompts and labels. Keeps the last output of a session, or else its inputs. */
void lac_pass_session (LacDraft *draft);

/* term-table.c: exponents and coefficients under a header, which may look like a comment. */
void lac_pass_tables (LacDraft *draft);

/* comments.c: a whole text printed as a string. */
void lac_pass_quotes (LacDraft *draft);

/* copies.c: a formula that a web page gives several times over. */
void lac_pass_wikipedia (LacDraft *draft);
void lac_pass_copies (LacDraft *draft);

/* spreadsheet.c: =A1^3. */
void lac_pass_spreadsheet (LacDraft *draft);

/* comments.c */
void lac_pass_comments (LacDraft *draft);           /* those that mean the same in every dialect */
void lac_pass_backslash_comments (LacDraft *draft); /* PARI/GP's; also finds out `latex` */
void lac_pass_continuations (LacDraft *draft);

/* repeating.c: 0.(3). */
void lac_pass_repeating (LacDraft *draft);

/* latex-order.c, latex.c */
void lac_pass_scripts (LacDraft *draft); /* x^2_1 */
void lac_pass_latex_over (LacDraft *draft);
void lac_pass_latex (LacDraft *draft);

/* list-calls.c, lists.c: coefficients without their powers. */
void lac_pass_list_calls (LacDraft *draft);
void lac_pass_flint (LacDraft *draft);
void lac_pass_lists (LacDraft *draft);

/* layout.c: only refuses. */
void lac_pass_two_dimensional (LacDraft *draft);

/* declarations.c: imports, rings, variables, and the ways to define a function. */
void lac_pass_braces (LacDraft *draft);
void lac_pass_declarations (LacDraft *draft);
/* Takes in the variables that [start, end) declares, for an input that is about to be dropped. */
void lac_declarations_recall (LacDraft *draft, LacPatterns *patterns, const char *start,
                              const char *end);
void lac_declarations_init (LacPatterns *patterns);

/* punctuation.c: assignments, terminators, floating-point numbers, and marks of truncation. */
void lac_pass_notation (LacDraft *draft);

/* singular.c: 3x15y. */
void lac_pass_singular (LacDraft *draft);

/* layout.c: only notes. */
void lac_pass_joined_lines (LacDraft *draft);
