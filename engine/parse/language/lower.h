/* Syntax trees to gates: names are looked up, and sums, products and calls are written out. */
#pragma once

#include "engine/parse/language/builder.h"
#include "engine/parse/language/unknowns.h"

typedef struct LacLowering LacLowering;

LacLowering *lac_lowering_new (LacTree *tree, LacFault *fault);
void lac_lowering_free (LacLowering *lowering);

/* Gives a name its meaning from here on. `parameters` is a list of names, or LAC_NONE. */
gboolean lac_lowering_define (LacLowering *lowering, guint32 name, guint32 parameters,
                              guint32 body);

/* The node's gate under the definitions so far, or LAC_NONE. Uses no recursion. */
guint32 lac_lowering_run (LacLowering *self, guint32 root);

/* The text stands for a function with this list of parameters, which are variables from here on. */
void lac_lowering_set_parameters (LacLowering *lowering, guint32 parameters);

/* Makes a node the output of the circuit, whose variables are numbered as the unknowns are. */
gboolean lac_lowering_finish (LacLowering *lowering, guint32 root);

LacBuilder *lac_lowering_get_builder (LacLowering *lowering);

/* Each LacUnknown that was met so far. */
const GArray *lac_lowering_get_unknowns (const LacLowering *lowering);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacLowering, lac_lowering_free)
