/* A stack machine: tasks push further tasks, and leave their gates on a stack of values. */
#include "engine/parse/language/lower.h"

#include "engine/parse/language/builder.h"
#include "engine/parse/language/calls.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef enum
{
  VISIT,  /* leave the node's gate */
  BUILD,  /* the same, from the `count` gates of its operands */
  REPEAT, /* one term of a sum or product is done, and `count` are to come */
  RETURN, /* the body of a call is done */
} Step;

typedef struct
{
  Step step;
  guint32 node;
  guint32 count;
} Task;

/* What a symbol stands for. */
typedef struct
{
  guint32 global; /* the gate of its definition */
  guint32 local;  /* its gate as a parameter or an index, if `scope` is the current one; LAC_NONE
                   * for a parameter of the polynomial itself */
  guint32 scope;
  gboolean running; /* as a function */
  guint32 unknown;  /* its place among the unknowns, if it has been one */
  guint64 needs;    /* the unknowns, modulo 64, that its definition may depend on */
} Meaning;

typedef struct
{
  guint32 symbol;
  guint32 local;
  guint32 scope;
} Shadowed;

struct LacLowering
{
  LacTree *tree;
  LacFault *fault;
  LacBuilder builder;
  GArray *tasks;     /* Task */
  GArray *values;    /* guint32 */
  GArray *operands;  /* guint32: the nodes that a task is about to visit */
  GArray *meanings;  /* Meaning, by symbol */
  GArray *shadowed;  /* Shadowed: what parameters and indices hide */
  GHashTable *calls; /* GBytes of arguments and function → gate */
  guint32 scope;     /* the depth of calls */
  guint32 outermost; /* the loop or call that is being written out */
  GArray *unknowns;  /* LacUnknown */
  guint64 needs;     /* of the definition at hand */
};

LacLowering *
lac_lowering_new (LacTree *tree, LacFault *fault)
{
  LacLowering *self = g_new0 (LacLowering, 1);

  self->tree = tree;
  self->fault = fault;
  lac_builder_init (&self->builder, fault);
  self->tasks = g_array_new (FALSE, FALSE, sizeof (Task));
  self->values = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->operands = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->meanings = g_array_new (FALSE, FALSE, sizeof (Meaning));
  self->shadowed = g_array_new (FALSE, FALSE, sizeof (Shadowed));
  self->calls =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  self->unknowns = g_array_new (FALSE, FALSE, sizeof (LacUnknown));
  return self;
}

void
lac_lowering_free (LacLowering *lowering)
{
  lac_builder_clear (&lowering->builder);
  g_array_unref (lowering->tasks);
  g_array_unref (lowering->values);
  g_array_unref (lowering->operands);
  g_array_unref (lowering->meanings);
  g_array_unref (lowering->shadowed);
  g_hash_table_unref (lowering->calls);
  g_array_unref (lowering->unknowns);
  g_free (lowering);
}

static const LacNode *
node_at (const LacLowering *self, guint32 index)
{
  return lac_tree_node (self->tree, index);
}

static Meaning *
meaning_of (const LacLowering *self, guint32 name)
{
  return &g_array_index (self->meanings, Meaning, node_at (self, name)->left);
}

/* `format` has one %s, for the text of the node. */
G_GNUC_PRINTF (3, 0)
static guint32
refuse (LacLowering *self, guint32 node, const char *format)
{
  g_autofree char *quote = lac_span_quote (self->tree->text, node_at (self, node)->span);

  lac_fail (self->fault, node_at (self, node)->span, format, quote);
  return LAC_NONE;
}

static void
push_task (LacLowering *self, Step step, guint32 node, guint32 count)
{
  LAC_PUSH (self->tasks, Task) = (Task){ step, node, count };
}

static void
push_value (LacLowering *self, guint32 gate)
{
  LAC_PUSH (self->values, guint32) = gate;
}

static guint32 *
last_values (const LacLowering *self, guint32 count)
{
  return &g_array_index (self->values, guint32, self->values->len - count);
}

static void
replace_values (LacLowering *self, guint32 count, guint32 gate)
{
  *last_values (self, count) = gate;
  self->values->len -= count - 1;
}

static void
plan (LacLowering *self, guint32 node, const guint32 *operands, guint32 count)
{
  push_task (self, BUILD, node, count);
  while (count-- > 0)
    push_task (self, VISIT, operands[count], 0);
}

static void
shadow (LacLowering *self, guint32 name, guint32 gate)
{
  Meaning *meaning = meaning_of (self, name);
  Shadowed shadowed = { node_at (self, name)->left, meaning->local, meaning->scope };

  g_array_append_val (self->shadowed, shadowed);
  lac_tree_symbol (self->tree, name)->bound = TRUE;
  meaning->local = gate;
  meaning->scope = self->scope;
}

static void
unshadow (LacLowering *self, guint32 count)
{
  while (count-- > 0)
    {
      const Shadowed *shadowed = &g_array_index (self->shadowed, Shadowed, --self->shadowed->len);
      Meaning *meaning = &g_array_index (self->meanings, Meaning, shadowed->symbol);

      meaning->local = shadowed->local;
      meaning->scope = shadowed->scope;
    }
}

static gboolean
has_value (const LacLowering *self, const char *name)
{
  guint32 symbol = lac_tree_find (self->tree, name);
  const Meaning *meaning =
      symbol != LAC_NONE ? &g_array_index (self->meanings, Meaning, symbol) : NULL;

  return meaning != NULL
         && (meaning->scope == self->scope ? meaning->local : meaning->global) != LAC_NONE;
}

/* In sum(kx^k, k, 1, 3), "kx" is not meant as a variable. */
static gboolean
may_be_product (const LacLowering *self, const char *name)
{
  const char *last = g_utf8_prev_char (name + strlen (name));
  g_autofree char *front = g_strndup (name, last - name);

  return g_unichar_isalpha (g_utf8_get_char (last))
         && (has_value (self, front) || (g_utf8_strlen (front, -1) == 1 && has_value (self, last)));
}

static guint32
use_unknown (LacLowering *self, guint32 name)
{
  Meaning *meaning = meaning_of (self, name);

  if (meaning->unknown == LAC_NONE)
    {
      meaning->unknown = self->unknowns->len;
      LAC_PUSH (self->unknowns, LacUnknown) =
          (LacUnknown){ name, lac_circuit_variable (self->builder.circuit, meaning->unknown),
                        meaning->scope != self->scope
                            && may_be_product (self, lac_tree_symbol (self->tree, name)->name) };
    }
  self->needs |= (guint64) 1 << meaning->unknown % 64;
  return g_array_index (self->unknowns, LacUnknown, meaning->unknown).gate;
}

/* After u = x − 3 and f(x) = u², systems disagree on f(2). */
static gboolean
needs_hidden_variable (const LacLowering *self, const Meaning *definition)
{
  if (self->shadowed->len == 0
      || lac_circuit_get_gate (self->builder.circuit, definition->global)->constant)
    return FALSE;
  for (guint i = 0; i < MIN (self->unknowns->len, 64); i++)
    {
      const LacUnknown *unknown = &g_array_index (self->unknowns, LacUnknown, i);
      const Meaning *variable = meaning_of (self, unknown->node);

      if ((definition->needs >> i & 1) && variable->scope == self->scope
          && variable->local != unknown->gate && variable->local != LAC_NONE)
        return TRUE;
    }
  return FALSE;
}

static guint32
look_up (LacLowering *self, guint32 name)
{
  const LacName *symbol = lac_tree_symbol (self->tree, name);
  const Meaning *meaning = meaning_of (self, name);

  if (meaning->scope == self->scope)
    return meaning->local != LAC_NONE ? meaning->local : use_unknown (self, name);
  if (symbol->parameters != LAC_NONE)
    return refuse (self, name,
                   _ ("“%s” is a function: define it before it is used, and give it arguments."));
  if (meaning->global != LAC_NONE && needs_hidden_variable (self, meaning))
    return refuse (
        self, name,
        _ ("“%s” depends on the variable, whose name means something else here: make it a function."));
  self->needs |= meaning->needs;
  if (meaning->global != LAC_NONE)
    return meaning->global;
  if (symbol->builtin == LAC_BUILTIN_TRANSCENDENTAL)
    return refuse (self, name,
                   _ ("The function “%s” does not give a polynomial with rational coefficients."));
  return use_unknown (self, name);
}

static void
visit_call (LacLowering *self, guint32 index)
{
  const LacNode *call = node_at (self, index);
  GArray *operands = g_array_set_size (self->operands, 0);

  if (lac_call_get_operands (operands, self->tree, call, self->fault))
    plan (self, index, (guint32 *) operands->data, operands->len);
}

static void
visit (LacLowering *self, guint32 index)
{
  const LacNode *node = node_at (self, index);
  LacSpan digits = { node->left, node->right };

  switch (node->kind)
    {
    case LAC_NODE_NUMBER:
      if (self->shadowed->len == 0
          || lac_builder_unroll (&self->builder, (digits.end - digits.start) / 16, node->span))
        push_value (self, lac_build_number (&self->builder, self->tree->text, digits));
      break;
    case LAC_NODE_NAME:
      push_value (self, look_up (self, index));
      break;
    case LAC_NODE_NEGATE:
    case LAC_NODE_FACTORIAL:
      plan (self, index, &node->left, 1);
      break;
    case LAC_NODE_CALL:
      visit_call (self, index);
      break;
    case LAC_NODE_LIST:
      refuse (self, index,
              _ ("“%s” is a list, not a polynomial; decimals are written with a point."));
      break;
    case LAC_NODE_STRING:
    case LAC_NODE_EQUALS:
    case LAC_NODE_RANGE:
      refuse (self, index, _ ("“%s” cannot be part of a polynomial."));
      break;
    default:
      plan (self, index, (guint32[]){ node->left, node->right }, 2);
    }
}

static LacOperand
operand (const LacLowering *self, guint32 gate, guint32 node)
{
  return (LacOperand){ gate, node_at (self, node)->span };
}

/* The last values are the total so far and the index's gate. */
static void
next_term (LacLowering *self, guint32 index, guint32 remaining)
{
  LacLoop loop;

  lac_call_get_loop (&loop, self->tree, node_at (self, index)->right);
  if (self->shadowed->len == 0)
    self->outermost = index;
  shadow (self, loop.index, *last_values (self, 1));
  push_task (self, REPEAT, index, remaining);
  push_task (self, VISIT, loop.term, 0);
}

static void
start_loop (LacLowering *self, guint32 index)
{
  const char *complaint = N_ ("The bounds of a sum or product must be constant whole numbers.");
  const LacNode *call = node_at (self, index);
  LacBuilder *builder = &self->builder;
  guint32 *gates = last_values (self, 2);
  g_auto (fmpz_t) first = LAC_FMPZ_INIT;
  g_auto (fmpz_t) count = LAC_FMPZ_INIT;
  LacLoop loop;

  lac_call_get_loop (&loop, self->tree, call->right);
  if (!lac_builder_get_integer (builder, first, operand (self, gates[0], loop.first), complaint)
      || !lac_builder_get_integer (builder, count, operand (self, gates[1], loop.last), complaint))
    return;
  fmpz_sub (count, count, first);
  fmpz_add_ui (count, count, 1);
  gates[0] =
      lac_build_small (builder, lac_call_get_builtin (self->tree, call) == LAC_BUILTIN_PRODUCT);
  gates[1] = lac_build_integer (builder, first);
  if (fmpz_sgn (count) < 0)
    refuse (self, index, _ ("The bounds of “%s” run backwards."));
  else if (fmpz_is_zero (count))
    self->values->len--;
  else if (lac_constants_charge (builder->constants, first, call->span)
           && lac_builder_unroll (builder, fmpz_bits (count) < 32 ? fmpz_get_ui (count) : LAC_NONE,
                                  call->span))
    next_term (self, index, fmpz_get_ui (count) - 1);
}

static void
repeat (LacLowering *self, guint32 index, guint32 remaining)
{
  LacCircuit *circuit = self->builder.circuit;
  const LacNode *call = node_at (self, index);
  guint32 *gates = last_values (self, 3);
  gboolean sum = lac_call_get_builtin (self->tree, call) == LAC_BUILTIN_SUM;
  g_auto (fmpz_t) next = LAC_FMPZ_INIT;

  unshadow (self, 1);
  gates[0] =
      lac_circuit_binary (circuit, sum ? LAC_GATE_ADD : LAC_GATE_MULTIPLY, gates[0], gates[2]);
  self->values->len -= remaining > 0 ? 1 : 2;
  if (remaining == 0)
    return;
  fmpz_add_ui (
      next, lac_circuit_get_integer (circuit, lac_circuit_get_gate (circuit, gates[1])->left), 1);
  gates[1] = lac_build_integer (&self->builder, next);
  if (lac_constants_charge (self->builder.constants, next, call->span))
    next_term (self, index, remaining - 1);
}

/* The last values are the arguments and the function's symbol: together they name the result. */
static GBytes *
call_key (const LacLowering *self, guint32 count)
{
  return g_bytes_new (last_values (self, count + 1), (count + 1) * sizeof (guint32));
}

static void
start_call (LacLowering *self, guint32 index, guint32 count)
{
  guint32 name = node_at (self, index)->left;
  const LacName *function = lac_tree_symbol (self->tree, name);
  g_autoptr (GBytes) key = NULL;
  gpointer known;

  push_value (self, node_at (self, name)->left);
  key = call_key (self, count);
  if (g_hash_table_lookup_extended (self->calls, key, NULL, &known))
    {
      self->needs = G_MAXUINT64;
      replace_values (self, count + 1, GPOINTER_TO_UINT (known));
      return;
    }
  if (meaning_of (self, name)->running)
    {
      refuse (self, name, _ ("“%s” is defined in terms of itself."));
      return;
    }
  meaning_of (self, name)->running = TRUE;
  if (self->shadowed->len == 0)
    self->outermost = index;
  self->scope++;
  for (guint32 i = 0; i < count; i++)
    shadow (self, lac_tree_item (self->tree, node_at (self, function->parameters), i),
            last_values (self, count + 1)[i]);
  push_task (self, RETURN, index, count);
  push_task (self, VISIT, function->body, 0);
}

static void
finish_call (LacLowering *self, guint32 index, guint32 count)
{
  guint32 result = *last_values (self, 1);

  self->values->len--;
  unshadow (self, count);
  self->scope--;
  meaning_of (self, node_at (self, index)->left)->running = FALSE;
  g_hash_table_insert (self->calls, call_key (self, count), GUINT_TO_POINTER (result));
  replace_values (self, count + 1, result);
}

static guint32
fold (LacLowering *self, LacGateKind kind, const guint32 *gates, guint32 count)
{
  guint32 total = gates[0];

  for (guint32 i = 1; i < count; i++)
    total = lac_circuit_binary (self->builder.circuit, kind, total, gates[i]);
  return total;
}

/* The last of the gates is the point, and the others are the coefficients, highest first. */
static guint32
horner (LacLowering *self, const guint32 *gates, guint32 count)
{
  LacCircuit *circuit = self->builder.circuit;
  guint32 total = gates[0];

  for (guint32 i = 1; i + 1 < count; i++)
    total = lac_circuit_binary (
        circuit, LAC_GATE_ADD,
        lac_circuit_binary (circuit, LAC_GATE_MULTIPLY, total, gates[count - 1]), gates[i]);
  return total;
}

static guint32
build_builtin (LacLowering *self, const LacNode *call, const guint32 *gates, guint32 count)
{
  const LacNode *list = node_at (self, call->right);
  LacOperand first = operand (self, gates[0], lac_tree_item (self->tree, list, 0));
  LacOperand last =
      operand (self, gates[count - 1], lac_tree_item (self->tree, list, list->right - 1));

  switch (lac_call_get_builtin (self->tree, call))
    {
    case LAC_BUILTIN_DET:
      return lac_circuit_det (self->builder.circuit, gates, n_sqrt (count));
    case LAC_BUILTIN_BINOMIAL:
      return lac_build_binomial (&self->builder, first, last);
    case LAC_BUILTIN_FACTORIAL:
      return lac_build_factorial (&self->builder, first);
    case LAC_BUILTIN_QUOTIENT:
      return count == 1 ? gates[0] : lac_build_quotient (&self->builder, first, last);
    case LAC_BUILTIN_POWER:
      return lac_build_power (&self->builder, first, last);
    case LAC_BUILTIN_ADD:
      return fold (self, LAC_GATE_ADD, gates, count);
    case LAC_BUILTIN_MULTIPLY:
      return fold (self, LAC_GATE_MULTIPLY, gates, count);
    case LAC_BUILTIN_DESCENDING:
    case LAC_BUILTIN_ASCENDING:
      return horner (self, gates, count);
    default:
      return gates[0];
    }
}

static guint32
build_gate (LacLowering *self, const LacNode *node, const guint32 *gates, guint32 count)
{
  LacBuilder *builder = &self->builder;

  switch (node->kind)
    {
    case LAC_NODE_NEGATE:
      return lac_circuit_negate (builder->circuit, gates[0]);
    case LAC_NODE_FACTORIAL:
      return lac_build_factorial (builder, operand (self, gates[0], node->left));
    case LAC_NODE_ADD:
      return fold (self, LAC_GATE_ADD, gates, 2);
    case LAC_NODE_SUBTRACT:
      return fold (self, LAC_GATE_SUBTRACT, gates, 2);
    case LAC_NODE_MULTIPLY:
      return fold (self, LAC_GATE_MULTIPLY, gates, 2);
    case LAC_NODE_DIVIDE:
      return lac_build_quotient (builder, operand (self, gates[0], node->left),
                                 operand (self, gates[1], node->right));
    case LAC_NODE_POWER:
      return lac_build_power (builder, operand (self, gates[0], node->left),
                              operand (self, gates[1], node->right));
    default:
      return build_builtin (self, node, gates, count);
    }
}

static void
build (LacLowering *self, guint32 index, guint32 count)
{
  const LacNode *node = node_at (self, index);
  LacBuiltin builtin =
      node->kind == LAC_NODE_CALL ? lac_call_get_builtin (self->tree, node) : LAC_BUILTIN_SAME;

  if (builtin == LAC_BUILTIN_NONE)
    start_call (self, index, count);
  else if (builtin == LAC_BUILTIN_SUM || builtin == LAC_BUILTIN_PRODUCT)
    start_loop (self, index);
  else
    replace_values (self, count, build_gate (self, node, last_values (self, count), count));
}

static void
meet_new_symbols (LacLowering *self)
{
  Meaning nothing = { LAC_NONE, LAC_NONE, LAC_NONE, FALSE, LAC_NONE, 0 };

  while (self->meanings->len < self->tree->symbols->len)
    g_array_append_val (self->meanings, nothing);
}

/* Returns the node's gate, or LAC_NONE. */
static guint32
run (LacLowering *self, guint32 root)
{
  meet_new_symbols (self);
  self->needs = 0;
  push_task (self, VISIT, root, 0);
  while (lac_fault_tick (self->fault) && self->tasks->len > 0)
    {
      Task task = g_array_index (self->tasks, Task, --self->tasks->len);

      if (task.step == BUILD)
        build (self, task.node, task.count);
      else if (task.step == REPEAT)
        repeat (self, task.node, task.count);
      else if (task.step == RETURN)
        finish_call (self, task.node, task.count);
      else if (self->shadowed->len == 0
               || lac_builder_unroll (&self->builder, 1, node_at (self, self->outermost)->span))
        visit (self, task.node);
    }
  return self->fault->error == NULL ? g_array_index (self->values, guint32, --self->values->len)
                                    : LAC_NONE;
}

gboolean
lac_lowering_define (LacLowering *lowering, guint32 name, guint32 parameters, guint32 body)
{
  LacName *symbol = lac_tree_symbol (lowering->tree, name);
  guint32 gate = parameters == LAC_NONE ? run (lowering, body) : LAC_NONE;

  meet_new_symbols (lowering);
  meaning_of (lowering, name)->global = gate;
  meaning_of (lowering, name)->needs = lowering->needs;
  symbol->bound = symbol->mentioned = TRUE;
  if (symbol->body != LAC_NONE || symbol->stands_alone || symbol->called)
    g_hash_table_remove_all (lowering->calls);
  symbol->body = body;
  symbol->parameters = parameters;
  return lowering->fault->error == NULL;
}

LacCircuit *
lac_lowering_finish (LacLowering *lowering, guint32 root)
{
  const LacTree *tree = lowering->tree;
  guint32 count = tree->parameters != LAC_NONE ? node_at (lowering, tree->parameters)->right : 0;
  LacCircuit *circuit = lowering->builder.circuit;

  meet_new_symbols (lowering);
  for (guint32 i = 0; i < count; i++)
    meaning_of (lowering, lac_tree_item (tree, node_at (lowering, tree->parameters), i))->scope = 0;
  circuit->output = run (lowering, root);
  return circuit->output != LAC_NONE ? circuit : NULL;
}

const GArray *
lac_lowering_get_unknowns (const LacLowering *lowering)
{
  return lowering->unknowns;
}
