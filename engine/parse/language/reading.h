/* What was understood, as math markup. */
#pragma once

#include "engine/parse/language/tree.h"

/* The node, and the definitions that it uses as far as there is room. The tree must have been
 * lowered without error. The result is short whatever the tree. */
char *lac_reading_write (const LacTree *tree, guint32 root);
