/* The ways to write the arguments of the built-in functions. */
#pragma once

#include "engine/parse/language/builtins.h"

/* A sum or product; all four are nodes. */
typedef struct
{
  guint32 term;
  guint32 index; /* a name */
  guint32 first;
  guint32 last;
} LacLoop;

/* LAC_BUILTIN_NONE for a function of the user's. */
LacBuiltin lac_call_get_builtin (const LacTree *tree, const LacNode *call);

/* Takes apart a list of arguments, and returns FALSE if it has no shape that is known. */
gboolean lac_call_get_loop (LacLoop *loop, const LacTree *tree, guint32 arguments);

/* Appends the nodes whose values a call needs, or says why the call is wrong. They are the bounds
 * of a loop, the entries of a matrix, the coefficients of a list (highest first) and then its
 * variable, and otherwise the arguments, with a family's variable if that is left out. */
gboolean lac_call_get_operands (GArray *operands, const LacTree *tree, const LacNode *call,
                                LacFault *fault);
