/* What each name stands for while a tree is lowered. Names are given as nodes. */
#pragma once

#include "engine/parse/language/unknowns.h"

typedef struct
{
  LacTree *tree;
  LacCircuit *circuit;
  LacFault *fault;
  GArray *meanings; /* by symbol */
  GArray *shadowed; /* what parameters and indices hide */
  GArray *unknowns; /* LacUnknown */
  guint32 depth;    /* of calls: a body sees none of its caller's parameters */
  guint64 needs;    /* the unknowns, modulo 64, that the expression at hand may depend on */
} LacScope;

void lac_scope_init (LacScope *self, LacTree *tree, LacCircuit *circuit, LacFault *fault);
void lac_scope_clear (LacScope *self);

/* Starts on an expression, for which the tree may have grown. */
void lac_scope_begin (LacScope *self);

/* Defines a name as the gate of the expression at hand, or with LAC_NONE as a function. */
void lac_scope_define (LacScope *self, guint32 name, guint32 gate);

/* Makes a name a variable outside all calls, whatever its definition. */
void lac_scope_free_name (LacScope *self, guint32 name);

/* Gives a parameter or an index its value, and takes the latest `count` of them back. */
void lac_scope_bind (LacScope *self, guint32 name, guint32 gate);
void lac_scope_unbind (LacScope *self, guint32 count);

/* The name's gate, or LAC_NONE on failure. */
guint32 lac_scope_look_up (LacScope *self, guint32 name);

/* Whether this is within a loop or a call. */
static inline gboolean
lac_scope_is_inner (const LacScope *self)
{
  return self->shadowed->len > 0;
}
