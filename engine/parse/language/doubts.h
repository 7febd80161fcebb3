/* Text that the grammar can read, but that its writer may have meant otherwise. */
#pragma once

#include "engine/parse/language/tree.h"

/* Keeps the first of each kind. */
void lac_doubts_add (LacTree *tree, LacDoubt kind, LacSpan span);

/* Refuses a number token that is only the start of a number in another notation, such as 0.1(6). */
gboolean lac_doubts_check_number (LacTree *tree, LacSpan span, LacFault *fault);

/* Refuses 2e+1 where e is among the variables, and else says how each doubtful piece was read. */
gboolean lac_doubts_settle (const LacTree *tree, const char *const *variables, GPtrArray *notes,
                            LacFault *fault);
