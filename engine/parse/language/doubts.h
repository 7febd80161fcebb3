/* Text that the grammar can read, but that its writer may have meant otherwise. */
#pragma once

#include "engine/parse/language/tree.h"

/* Keeps the first of each kind. */
void lac_doubts_add (LacTree *tree, LacDoubt kind, LacSpan span);

/* Refuses a number token that is only the start of a number in another notation, such as 0.1(6). */
gboolean lac_doubts_check_number (LacTree *tree, LacSpan span, LacFault *fault);

/* Before a bracket, and nowhere else, a name such as f, T_4 or A000217 is a function far more often
 * than a factor. */
gboolean lac_is_function_letter (const char *name);

/* For a name that is defined as a polynomial. With a bracket right after it, Sage and NumPy
 * substitute, where Lacuna multiplies. Refuses it where that is the likelier meaning. */
gboolean lac_doubts_check_applied (LacTree *tree, guint32 name, LacFault *fault);

/* The same refusal, for a span that ends with the opening bracket. */
gboolean lac_doubts_refuse_applied (const LacTree *tree, LacSpan span, LacFault *fault);

/* Refuses 2e+1 where e is among the variables, and else says how each doubtful piece was read. */
gboolean lac_doubts_settle (const LacTree *tree, const char *const *variables, GPtrArray *notes,
                            LacFault *fault);
