/* The names of the built-in functions in each system. */
#pragma once

#include "engine/parse/language/tree.h"

LacBuiltin lac_builtin_find (const char *name);

/* Says why the name at this node, which is used as a function, cannot be one. Returns FALSE. */
gboolean lac_refuse_function (const LacTree *tree, guint32 name, LacFault *fault);
