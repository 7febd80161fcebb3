#include "engine/parse/language/scope.h"

#include "engine/parse/language/doubts.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  guint32 global; /* the gate of its definition */
  guint32 local;  /* at `depth`: its gate as a parameter or an index, or LAC_NONE as a variable */
  guint32 depth;
  guint32 unknown; /* its place among the unknowns, if it has been one */
  guint64 needs;   /* of its definition */
} Meaning;

typedef struct
{
  guint32 symbol;
  guint32 local;
  guint32 depth;
} Shadowed;

void
lac_scope_init (LacScope *self, LacTree *tree, LacCircuit *circuit, LacFault *fault)
{
  *self = (LacScope) {
    .tree = tree,
    .circuit = circuit,
    .fault = fault,
    .meanings = g_array_new (FALSE, FALSE, sizeof (Meaning)),
    .shadowed = g_array_new (FALSE, FALSE, sizeof (Shadowed)),
    .unknowns = g_array_new (FALSE, FALSE, sizeof (LacUnknown)),
  };
}

void
lac_scope_clear (LacScope *self)
{
  g_array_unref (self->meanings);
  g_array_unref (self->shadowed);
  g_array_unref (self->unknowns);
}

static void
meet_new_symbols (LacScope *self)
{
  while (self->meanings->len < self->tree->symbols->len)
    LAC_PUSH (self->meanings, Meaning) = (Meaning) { LAC_NONE, LAC_NONE, LAC_NONE, LAC_NONE, 0 };
}

static Meaning *
meaning_of (const LacScope *self, guint32 name)
{
  return &g_array_index (self->meanings, Meaning, lac_tree_node (self->tree, name)->left);
}

void
lac_scope_begin (LacScope *self)
{
  meet_new_symbols (self);
  self->needs = 0;
}

void
lac_scope_define (LacScope *self, guint32 name, guint32 gate)
{
  LacName *symbol = lac_tree_symbol (self->tree, name);

  meet_new_symbols (self);
  meaning_of (self, name)->global = gate;
  meaning_of (self, name)->needs = self->needs;
  symbol->bound = symbol->mentioned = TRUE;
}

void
lac_scope_free_name (LacScope *self, guint32 name)
{
  meet_new_symbols (self);
  meaning_of (self, name)->depth = 0;
}

void
lac_scope_bind (LacScope *self, guint32 name, guint32 gate)
{
  Meaning *meaning = meaning_of (self, name);
  Shadowed shadowed = { lac_tree_node (self->tree, name)->left, meaning->local, meaning->depth };

  g_array_append_val (self->shadowed, shadowed);
  lac_tree_symbol (self->tree, name)->bound = TRUE;
  meaning->local = gate;
  meaning->depth = self->depth;
}

void
lac_scope_unbind (LacScope *self, guint32 count)
{
  while (count-- > 0)
    {
      const Shadowed *shadowed = &g_array_index (self->shadowed, Shadowed, --self->shadowed->len);
      Meaning *meaning = &g_array_index (self->meanings, Meaning, shadowed->symbol);

      meaning->local = shadowed->local;
      meaning->depth = shadowed->depth;
    }
}

static gboolean
has_value (const LacScope *self, const char *name)
{
  guint32 symbol = lac_tree_find (self->tree, name);
  const Meaning *meaning =
      symbol != LAC_NONE ? &g_array_index (self->meanings, Meaning, symbol) : NULL;

  return meaning != NULL
         && (meaning->depth == self->depth ? meaning->local : meaning->global) != LAC_NONE;
}

/* In sum(kx^k, k, 1, 3), "kx" is not meant as a variable. */
static gboolean
may_be_product (const LacScope *self, const char *name)
{
  const char *last = g_utf8_prev_char (name + strlen (name));
  g_autofree char *front = g_strndup (name, last - name);

  return g_unichar_isalpha (g_utf8_get_char (last))
         && (has_value (self, front) || (g_utf8_strlen (front, -1) == 1 && has_value (self, last)));
}

static guint32
use_unknown (LacScope *self, guint32 name)
{
  Meaning *meaning = meaning_of (self, name);

  if (meaning->unknown == LAC_NONE)
    {
      meaning->unknown = self->unknowns->len;
      LAC_PUSH (self->unknowns, LacUnknown) =
          (LacUnknown) { name, lac_circuit_variable (self->circuit, meaning->unknown),
                         meaning->depth != self->depth
                             && may_be_product (self, lac_tree_symbol (self->tree, name)->name),
                         meaning->depth == self->depth };
    }
  self->needs |= (guint64) 1 << meaning->unknown % 64;
  return g_array_index (self->unknowns, LacUnknown, meaning->unknown).gate;
}

/* After u = x − 3 and f(x) = u², systems disagree on f(2). */
static gboolean
needs_hidden_variable (const LacScope *self, const Meaning *definition)
{
  if (self->shadowed->len == 0
      || lac_circuit_get_gate (self->circuit, definition->global)->constant)
    return FALSE;
  for (guint i = 0; i < MIN (self->unknowns->len, 64); i++)
    {
      const LacUnknown *unknown = &g_array_index (self->unknowns, LacUnknown, i);
      const Meaning *variable = meaning_of (self, unknown->node);

      if ((definition->needs >> i & 1) && variable->depth == self->depth
          && variable->local != unknown->gate && variable->local != LAC_NONE)
        return TRUE;
    }
  return FALSE;
}

guint32
lac_scope_look_up (LacScope *self, guint32 name)
{
  const LacName *symbol = lac_tree_symbol (self->tree, name);
  const Meaning *meaning = meaning_of (self, name);

  if (meaning->depth == self->depth)
    return meaning->local != LAC_NONE ? meaning->local : use_unknown (self, name);
  if (symbol->parameters != LAC_NONE)
    return lac_tree_refuse (
        self->tree, name,
        _ ("“%s” is a function: define it before it is used, and give it arguments."), self->fault);
  if (meaning->global != LAC_NONE && needs_hidden_variable (self, meaning))
    return lac_tree_refuse (
        self->tree, name,
        _ ("“%s” depends on the variable, whose name means something else here: make it a function."),
        self->fault);
  if (meaning->global != LAC_NONE
      && !lac_circuit_get_gate (self->circuit, meaning->global)->constant
      && !lac_doubts_check_applied (self->tree, name, self->fault))
    return LAC_NONE;
  self->needs |= meaning->needs;
  if (meaning->global != LAC_NONE)
    return meaning->global;
  if (symbol->builtin == LAC_BUILTIN_TRANSCENDENTAL)
    return lac_tree_refuse (
        self->tree, name,
        _ ("The function “%s” is not supported, since it seldom gives a polynomial with rational coefficients."),
        self->fault);
  return use_unknown (self, name);
}
