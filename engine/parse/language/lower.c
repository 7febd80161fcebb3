/* A stack machine: tasks push further tasks, and leave their gates on a stack of values. */
#include "engine/parse/language/lower.h"

#include "engine/parse/language/calls.h"
#include "engine/parse/language/operations.h"
#include "engine/parse/language/scope.h"

#include <glib/gi18n-lib.h>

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

struct LacLowering
{
  LacTree *tree;
  LacFault *fault;
  LacBuilder builder;
  GArray *tasks;    /* Task */
  GArray *values;   /* guint32 */
  GArray *operands; /* guint32: the nodes that a task is about to visit */
  LacScope scope;
  GHashTable *calls; /* GBytes of arguments and function → gate */
  guint32 outermost; /* the loop or call that is being written out */
};

LacLowering *
lac_lowering_new (LacTree *tree, LacFault *fault)
{
  LacLowering *self = g_new0 (LacLowering, 1);

  self->tree = tree;
  self->fault = fault;
  lac_builder_init (&self->builder, tree->rounded, fault);
  self->tasks = g_array_new (FALSE, FALSE, sizeof (Task));
  self->values = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->operands = g_array_new (FALSE, FALSE, sizeof (guint32));
  lac_scope_init (&self->scope, tree, self->builder.circuit, fault);
  self->calls =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  return self;
}

void
lac_lowering_free (LacLowering *lowering)
{
  lac_builder_clear (&lowering->builder);
  g_array_unref (lowering->tasks);
  g_array_unref (lowering->values);
  g_array_unref (lowering->operands);
  lac_scope_clear (&lowering->scope);
  g_hash_table_unref (lowering->calls);
  g_free (lowering);
}

static const LacNode *
node_at (const LacLowering *self, guint32 index)
{
  return lac_tree_node (self->tree, index);
}

/* `format` has one %s, for the text of the node. */
G_GNUC_PRINTF (3, 0)
static void
refuse (LacLowering *self, guint32 node, const char *format)
{
  lac_tree_refuse (self->tree, node, format, self->fault);
}

static void
push_task (LacLowering *self, Step step, guint32 node, guint32 count)
{
  LAC_PUSH (self->tasks, Task) = (Task) { step, node, count };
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
      if (!lac_scope_is_inner (&self->scope)
          || lac_builder_unroll (&self->builder, (digits.end - digits.start) / 16, node->span))
        push_value (self, lac_build_number (&self->builder, self->tree->text, digits));
      break;
    case LAC_NODE_NAME:
      push_value (self, lac_scope_look_up (&self->scope, index));
      break;
    case LAC_NODE_LOWERED:
      self->scope.needs = G_MAXUINT64;
      push_value (self, node->right);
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
      plan (self, index, (guint32[]) { node->left, node->right }, 2);
    }
}

static LacOperand
operand (const LacLowering *self, guint32 gate, guint32 node)
{
  return (LacOperand) { gate, node_at (self, node)->span };
}

/* The last values are the total so far and the index's gate. */
static void
next_term (LacLowering *self, guint32 index, guint32 remaining)
{
  LacLoop loop;

  lac_call_get_loop (&loop, self->tree, node_at (self, index)->right);
  if (!lac_scope_is_inner (&self->scope))
    self->outermost = index;
  lac_scope_bind (&self->scope, loop.index, *last_values (self, 1));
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

  lac_scope_unbind (&self->scope, 1);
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
      self->scope.needs = G_MAXUINT64;
      replace_values (self, count + 1, GPOINTER_TO_UINT (known));
      return;
    }
  if (lac_tree_symbol (self->tree, name)->running)
    {
      refuse (self, name, _ ("“%s” is defined in terms of itself."));
      return;
    }
  lac_tree_symbol (self->tree, name)->running = TRUE;
  if (!lac_scope_is_inner (&self->scope))
    self->outermost = index;
  self->scope.depth++;
  for (guint32 i = 0; i < count; i++)
    lac_scope_bind (&self->scope,
                    lac_tree_item (self->tree, node_at (self, function->parameters), i),
                    last_values (self, count + 1)[i]);
  push_task (self, RETURN, index, count);
  push_task (self, VISIT, function->body, 0);
}

static void
finish_call (LacLowering *self, guint32 index, guint32 count)
{
  guint32 result = *last_values (self, 1);

  self->values->len--;
  lac_scope_unbind (&self->scope, count);
  self->scope.depth--;
  lac_tree_symbol (self->tree, node_at (self, index)->left)->running = FALSE;
  g_hash_table_insert (self->calls, call_key (self, count), GUINT_TO_POINTER (result));
  replace_values (self, count + 1, result);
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
    replace_values (self, count,
                    lac_build_node (&self->builder, self->tree, self->scope.unknowns, node,
                                    last_values (self, count), count));
}

guint32
lac_lowering_run (LacLowering *self, guint32 root)
{
  lac_scope_begin (&self->scope);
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
      else if (!lac_scope_is_inner (&self->scope)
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

  lac_scope_define (&lowering->scope, name,
                    parameters == LAC_NONE ? lac_lowering_run (lowering, body) : LAC_NONE);
  if (symbol->body != LAC_NONE || symbol->stands_alone || symbol->called)
    g_hash_table_remove_all (lowering->calls);
  symbol->body = body;
  symbol->parameters = parameters;
  return lowering->fault->error == NULL;
}

void
lac_lowering_set_parameters (LacLowering *lowering, guint32 parameters)
{
  const LacNode *list = node_at (lowering, parameters);

  lowering->tree->parameters = parameters;
  for (guint32 i = 0; i < list->right; i++)
    lac_scope_free_name (&lowering->scope, lac_tree_item (lowering->tree, list, i));
}

gboolean
lac_lowering_finish (LacLowering *lowering, guint32 root)
{
  lowering->builder.circuit->output = lac_lowering_run (lowering, root);
  return lowering->fault->error == NULL;
}

LacBuilder *
lac_lowering_get_builder (LacLowering *lowering)
{
  return &lowering->builder;
}

const GArray *
lac_lowering_get_unknowns (const LacLowering *lowering)
{
  return lowering->scope.unknowns;
}
