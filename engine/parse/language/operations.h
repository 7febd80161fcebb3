/* The gate of an operator or a built-in function, from the gates of its operands. */
#pragma once

#include "engine/parse/language/builder.h"

/* The operands of a call are those of lac_call_get_operands (), and it is no loop. `unknowns` holds
 * each LacUnknown so far. Returns LAC_NONE on failure. */
guint32 lac_build_node (LacBuilder *builder, const LacTree *tree, const GArray *unknowns,
                        const LacNode *node, const guint32 *gates, guint32 count);
