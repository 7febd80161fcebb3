/* Pasted text to the typed language. Each pass rewrites one family of notations, or refuses what
 * is ambiguous or cut short; the grammar knows none of them. */
#pragma once

#include "engine/parse/dialects/draft.h"

/* Runs the passes, in the order in which they are declared here. */
gboolean lac_dialect_translate (LacDraft *draft);

/* characters.c: Unicode signs, scripts, spaces and styled letters; a terminal's colour codes. */
void lac_pass_characters (LacDraft *draft);

/* session.c: prompts and labels. Keeps the last output of a session, or else its inputs. */
void lac_pass_session (LacDraft *draft);

/* comments.c */
void lac_pass_quotes (LacDraft *draft);             /* a whole text printed as a string */
void lac_pass_comments (LacDraft *draft);           /* those that mean the same in every dialect */
void lac_pass_backslash_comments (LacDraft *draft); /* PARI/GP's; also finds out `latex` */
void lac_pass_continuations (LacDraft *draft);

/* layout.c */
void lac_pass_two_dimensional (LacDraft *draft); /* only refuses */
void lac_pass_flint (LacDraft *draft);

/* latex-over.c, latex.c */
void lac_pass_latex_over (LacDraft *draft);
void lac_pass_latex (LacDraft *draft);

/* declarations.c: imports, rings, variables, and the ways to define a function. */
void lac_pass_braces (LacDraft *draft);
void lac_pass_declarations (LacDraft *draft);

/* notation.c: assignments, terminators, floating-point numbers, and marks of truncation. */
void lac_pass_notation (LacDraft *draft);

/* singular.c: 3x15. */
void lac_pass_singular (LacDraft *draft);
