#include "engine/parse/language/operations.h"

#include "engine/parse/language/calls.h"
#include "engine/parse/language/derivative.h"
#include "engine/parse/language/families.h"
#include "engine/parse/language/unknowns.h"

#include <glib/gi18n-lib.h>

static LacOperand
operand (const LacTree *tree, guint32 gate, guint32 node)
{
  return (LacOperand) { gate, lac_tree_node (tree, node)->span };
}

static guint32
fold (LacBuilder *builder, LacGateKind kind, const guint32 *gates, guint32 count)
{
  guint32 total = gates[0];

  for (guint32 i = 1; i < count; i++)
    total = lac_circuit_binary (builder->circuit, kind, total, gates[i]);
  return total;
}

/* The last of the gates is the point, and the others are the coefficients, highest first. */
static guint32
build_from_coefficients (LacBuilder *builder, const guint32 *gates, guint32 count)
{
  guint32 total = lac_build_small (builder, 0);

  for (guint32 i = 0; i + 1 < count; i++)
    total = lac_build_term (builder, total, gates[i], gates[count - 1], count - 2 - i);
  return total;
}

/* Anywhere but in PARI's derivn(f, n), a name there is a variable that has been given a value. */
static gboolean
may_start_with_order (const LacTree *tree, const LacNode *call)
{
  const LacNode *list = lac_tree_node (tree, call->right);

  return list->right < 2
         || lac_tree_node (tree, lac_tree_item (tree, list, 1))->kind == LAC_NODE_NUMBER
         || g_str_equal (lac_tree_symbol (tree, call->left)->name, "derivn");
}

/* After the polynomial come variables, each with an order if that is not 1. The order may come
 * first, and the only variable so far may be left out. */
static guint32
build_derivative (LacBuilder *builder, const GArray *unknowns, LacSpan span, const guint32 *gates,
                  guint32 count, gboolean order_may_lead)
{
  guint32 f = gates[0], i = 1;
  gboolean has_value =
      !order_may_lead && lac_circuit_get_gate (builder->circuit, gates[1])->constant;

  do
    {
      guint32 variable = LAC_NONE, order = LAC_NONE;

      for (; i < count; i++)
        {
          guint32 *slot =
              lac_circuit_get_gate (builder->circuit, gates[i])->constant ? &order : &variable;

          if (*slot != LAC_NONE)
            break;
          *slot = gates[i];
        }
      if (variable == LAC_NONE && unknowns->len == 1 && count <= 2)
        variable = g_array_index (unknowns, LacUnknown, 0).gate;
      if (has_value || variable == LAC_NONE
          || lac_circuit_get_gate (builder->circuit, variable)->kind != LAC_GATE_VARIABLE)
        {
          lac_fail (
              builder->fault, span,
              _ ("A derivative needs a variable that has no value, as in diff(x^5, x) or diff(x^5, x, 2)."));
          return LAC_NONE;
        }
      f = lac_build_derivative (
          builder, f, variable,
          (LacOperand) { order != LAC_NONE ? order : lac_build_small (builder, 1), span });
    }
  while (i < count && f != LAC_NONE);
  return f;
}

/* The gates are n, the kind and the point. */
static guint32
build_chebyshev_by_kind (LacBuilder *builder, LacOperand n, LacOperand kind, guint32 point)
{
  const char *complaint = N_ ("The kind of a Chebyshev polynomial is 1 or 2.");
  g_auto (fmpz_t) value = LAC_FMPZ_INIT;

  if (!lac_builder_get_integer (builder, value, kind, complaint))
    return LAC_NONE;
  if (fmpz_is_one (value) || fmpz_equal_ui (value, 2))
    return lac_build_family (
        builder, fmpz_is_one (value) ? LAC_BUILTIN_CHEBYSHEV_T : LAC_BUILTIN_CHEBYSHEV_U, n, point);
  lac_fail (builder->fault, kind.span, "%s", _ (complaint));
  return LAC_NONE;
}

static guint32
build_builtin (LacBuilder *builder, const LacTree *tree, const GArray *unknowns,
               const LacNode *call, const guint32 *gates, guint32 count)
{
  const LacNode *list = lac_tree_node (tree, call->right);
  LacBuiltin builtin = lac_call_get_builtin (tree, call);
  LacOperand first = operand (tree, gates[0], lac_tree_item (tree, list, 0));
  LacOperand second = operand (tree, gates[count > 1], lac_tree_item (tree, list, list->right > 1));

  switch (builtin)
    {
    case LAC_BUILTIN_DET:
      return lac_circuit_det (builder->circuit, gates, n_sqrt (count));
    case LAC_BUILTIN_BINOMIAL:
      return lac_build_binomial (builder, first, second);
    case LAC_BUILTIN_FACTORIAL:
      return lac_build_factorial (builder, first);
    case LAC_BUILTIN_QUOTIENT:
      return count == 1 ? gates[0] : lac_build_quotient (builder, first, second);
    case LAC_BUILTIN_POWER:
      return lac_build_power (builder, first, second);
    case LAC_BUILTIN_ADD:
      return fold (builder, LAC_GATE_ADD, gates, count);
    case LAC_BUILTIN_MULTIPLY:
      return fold (builder, LAC_GATE_MULTIPLY, gates, count);
    case LAC_BUILTIN_SAME:
    case LAC_BUILTIN_POLY:
    case LAC_BUILTIN_DESCENDING:
    case LAC_BUILTIN_ASCENDING:
      return count == 1 ? gates[0] : build_from_coefficients (builder, gates, count);
    case LAC_BUILTIN_DERIVATIVE:
      return build_derivative (builder, unknowns, call->span, gates, count,
                               may_start_with_order (tree, call));
    case LAC_BUILTIN_CHEBYSHEV:
      return count == 2 ? lac_build_family (builder, LAC_BUILTIN_CHEBYSHEV_T, first, gates[1])
                        : build_chebyshev_by_kind (builder, first, second, gates[2]);
    default:
      return lac_build_family (builder, builtin, first, gates[1]);
    }
}

guint32
lac_build_node (LacBuilder *builder, const LacTree *tree, const GArray *unknowns,
                const LacNode *node, const guint32 *gates, guint32 count)
{
  switch (node->kind)
    {
    case LAC_NODE_NEGATE:
      return lac_build_shared (builder, LAC_GATE_NEGATE, gates[0], 0);
    case LAC_NODE_FACTORIAL:
      return lac_build_factorial (builder, operand (tree, gates[0], node->left));
    case LAC_NODE_ADD:
      return fold (builder, LAC_GATE_ADD, gates, 2);
    case LAC_NODE_SUBTRACT:
      return fold (builder, LAC_GATE_SUBTRACT, gates, 2);
    case LAC_NODE_MULTIPLY:
      return lac_build_shared (builder, LAC_GATE_MULTIPLY, gates[0], gates[1]);
    case LAC_NODE_DIVIDE:
      return lac_build_quotient (builder, operand (tree, gates[0], node->left),
                                 operand (tree, gates[1], node->right));
    case LAC_NODE_POWER:
      return lac_build_power (builder, operand (tree, gates[0], node->left),
                              operand (tree, gates[1], node->right));
    default:
      return build_builtin (builder, tree, unknowns, node, gates, count);
    }
}
