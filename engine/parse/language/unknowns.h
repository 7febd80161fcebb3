/* The names of a text that have no definition: which are variables, and in what order. */
#pragma once

#include "engine/parse/language/context.h"
#include "engine/parse/language/parsed.h"
#include "engine/parse/language/tree.h"

typedef struct
{
  guint32 node; /* its first mention */
  guint32 gate;
  gboolean may_be_product; /* with a name that has a value there */
  gboolean is_parameter;   /* of the function that the text stands for */
} LacUnknown;

/* Marks the unknowns that are products of their letters. If there are new ones, it returns TRUE and
 * the text must be read again. `unknowns` is an array of LacUnknown, here and below. */
gboolean lac_unknowns_split (const GArray *unknowns, LacTree *tree, const LacReadContext *context);

/* Refuses an unknown that is no variable. That is the likely cause of any syntax error that the
 * fault holds already, and takes its place. */
gboolean lac_unknowns_check (const GArray *unknowns, const LacTree *tree,
                             const LacReadContext *context, LacFault *fault);

/* Gives the expression its variables and the notes on them, and numbers the circuit's to match. */
void lac_unknowns_name (const GArray *unknowns, const LacTree *tree, const LacReadContext *context,
                        LacExpression *expression);
