#include "engine/parse/language/calls.h"

#include <glib/gi18n-lib.h>
#include <string.h>

LacBuiltin
lac_call_get_builtin (const LacTree *tree, const LacNode *call)
{
  const LacName *symbol = lac_tree_symbol (tree, call->left);

  return symbol->parameters != LAC_NONE ? LAC_BUILTIN_NONE : symbol->builtin;
}

static const LacNode *
item (const LacTree *tree, const LacNode *list, guint32 position)
{
  return lac_tree_node (tree, lac_tree_item (tree, list, position));
}

static void
append_items (GArray *operands, const LacTree *tree, const LacNode *list, guint32 count)
{
  g_array_append_vals (operands, &g_array_index (tree->items, guint32, list->left), count);
}

static LacLoop
loop_over (const LacTree *tree, guint32 term, const LacNode *list, guint32 from)
{
  return (LacLoop) { term, lac_tree_item (tree, list, from), lac_tree_item (tree, list, from + 1),
                     lac_tree_item (tree, list, from + 2) };
}

gboolean
lac_call_get_loop (LacLoop *loop, const LacTree *tree, guint32 arguments)
{
  const LacNode *list = lac_tree_node (tree, arguments);
  const LacNode *head = item (tree, list, 0);
  const LacNode *tail = item (tree, list, list->right - 1);
  guint32 term = lac_tree_item (tree, list, 0);

  if (list->right == 4) /* term, k, a, b */
    *loop = loop_over (tree, term, list, 1);
  else if (list->right == 3 && head->kind == LAC_NODE_EQUALS) /* k = a, b, term */
    *loop = (LacLoop) { lac_tree_item (tree, list, 2), head->left, head->right,
                        lac_tree_item (tree, list, 1) };
  else if (list->right == 2 && tail->kind == LAC_NODE_LIST && tail->right == 3)
    *loop = loop_over (tree, term, tail, 0); /* term, {k, a, b} */
  else if (list->right == 2 && tail->kind == LAC_NODE_EQUALS
           && lac_tree_node (tree, tail->right)->kind == LAC_NODE_RANGE) /* term, k = a..b */
    {
      const LacNode *range = lac_tree_node (tree, tail->right);

      *loop = (LacLoop) { term, tail->left, range->left, range->right };
    }
  else
    return FALSE;
  return lac_tree_node (tree, loop->index)->kind == LAC_NODE_NAME;
}

/* Appends the entries of a square matrix, row by row, and returns its order, or 0. */
static guint32
get_matrix (GArray *entries, const LacTree *tree, guint32 arguments)
{
  const LacNode *rows = lac_tree_node (tree, arguments);

  if (rows->right != 1)
    return 0;
  while (rows->right == 1)
    {
      const LacNode *only = item (tree, rows, 0);

      if (only->kind == LAC_NODE_CALL
          && lac_tree_symbol (tree, only->left)->builtin == LAC_BUILTIN_MATRIX)
        rows = lac_tree_node (tree, only->right);
      else if (only->kind == LAC_NODE_LIST)
        rows = only;
      else
        {
          /* The brackets around a single entry only group it. */
          append_items (entries, tree, rows, 1);
          return 1;
        }
    }
  for (guint32 i = 0; i < rows->right; i++)
    {
      const LacNode *row = item (tree, rows, i);

      if (row->kind != LAC_NODE_LIST || row->right != rows->right)
        return 0;
      append_items (entries, tree, row, row->right);
    }
  return rows->right;
}

/* Z, Q or R, perhaps with further variables, as in 'ZZ[y]'. */
static gboolean
is_rational_domain (const LacTree *tree, const LacNode *option)
{
  g_autofree char *text =
      g_strndup (tree->text + option->span.start, option->span.end - option->span.start);

  return g_regex_match_simple ("^domain\\s*=\\s*['\"]?(ZZ|QQ|RR)(\\[[\\w, ]+\\])?['\"]?$", text, 0,
                               0);
}

/* Only variables and a domain within Q may follow the first argument. */
static gboolean
check_options (const LacTree *tree, const LacNode *list, LacFault *fault)
{
  for (guint32 i = 1; i < list->right; i++)
    {
      const LacNode *option = item (tree, list, i);

      if (option->kind != LAC_NODE_EQUALS)
        {
          gboolean names = option->kind == LAC_NODE_NAME || option->kind == LAC_NODE_LIST;

          for (guint32 k = 0; option->kind == LAC_NODE_LIST && k < option->right; k++)
            names &= item (tree, option, k)->kind == LAC_NODE_NAME;
          if (!names)
            return lac_fail (fault, option->span, _ ("Only variables may be named here."));
        }
      else if (!is_rational_domain (tree, option))
        return lac_fail (
            fault, option->span,
            _ ("The coefficients must be rational numbers, and this declares another domain."));
    }
  return TRUE;
}

static gboolean
get_coefficients (GArray *operands, const LacTree *tree, const LacNode *list, gboolean ascending)
{
  const LacNode *coefficients = item (tree, list, 0);
  guint32 variable = list->right > 1 && item (tree, list, 1)->kind != LAC_NODE_EQUALS
                         ? lac_tree_item (tree, list, 1)
                         : tree->x;

  if (coefficients->kind != LAC_NODE_LIST)
    append_items (operands, tree, list, 1);
  else
    {
      for (guint32 i = 0, n = coefficients->right; i < n; i++)
        {
          guint32 coefficient = lac_tree_item (tree, coefficients, ascending ? n - 1 - i : i);

          g_array_append_val (operands, coefficient);
        }
      g_array_append_val (operands, variable);
    }
  return list->right <= 2 && lac_tree_node (tree, variable)->kind == LAC_NODE_NAME
         && item (tree, list, list->right - 1)->kind != LAC_NODE_EQUALS;
}

/* The items of a pair such as {x, 2}, or else the node, as for Mathematica's gradient {{x, y}}. */
static void
append_flattened (GArray *operands, const LacTree *tree, guint32 index)
{
  const LacNode *node = lac_tree_node (tree, index);

  if (node->kind == LAC_NODE_LIST && node->right == 2 && tree->text[node->span.start + 1] != '{')
    append_items (operands, tree, node, 2);
  else
    g_array_append_val (operands, index);
}

static gboolean
get_family_operands (GArray *operands, const LacTree *tree, const LacNode *list, LacBuiltin family)
{
  guint32 full = family == LAC_BUILTIN_CHEBYSHEV ? 3 : 2;

  append_items (operands, tree, list, list->right);
  if (list->right < full)
    g_array_append_val (operands, tree->x);
  return list->right <= full;
}

static gboolean
has_right_count (const LacTree *tree, const LacName *symbol, guint32 count)
{
  if (symbol->parameters != LAC_NONE)
    return count == lac_tree_node (tree, symbol->parameters)->right;
  switch (symbol->builtin)
    {
    case LAC_BUILTIN_ADD:
    case LAC_BUILTIN_MULTIPLY:
      return TRUE;
    case LAC_BUILTIN_BINOMIAL:
    case LAC_BUILTIN_POWER:
      return count == 2;
    case LAC_BUILTIN_QUOTIENT:
      return count <= 2;
    default:
      return count == 1;
    }
}

gboolean
lac_call_get_operands (GArray *operands, const LacTree *tree, const LacNode *call, LacFault *fault)
{
  const LacName *symbol = lac_tree_symbol (tree, call->left);
  const LacNode *list = lac_tree_node (tree, call->right);
  g_autofree char *name = NULL;
  LacLoop loop;

  switch (lac_call_get_builtin (tree, call))
    {
    case LAC_BUILTIN_SUM:
    case LAC_BUILTIN_PRODUCT:
      if (!lac_call_get_loop (&loop, tree, call->right))
        return lac_fail (
            fault, call->span,
            _ ("A sum or product takes a term, an index and two bounds, as in sum(x^k, k, 0, 9)."));
      g_array_append_vals (operands, (guint32[]) { loop.first, loop.last }, 2);
      return TRUE;
    case LAC_BUILTIN_DET:
      return get_matrix (operands, tree, call->right) > 0
             || lac_fail (fault, call->span,
                          _ ("A determinant needs a square matrix, as in det([[x, 1], [1, x]])."));
    case LAC_BUILTIN_POLY:
      get_coefficients (operands, tree, list, FALSE);
      if (operands->len > 1
          && (!g_str_has_suffix (symbol->name, "Poly")
              || (list->right > 2 && item (tree, list, 2)->kind != LAC_NODE_EQUALS)))
        break;
      return check_options (tree, list, fault);
    case LAC_BUILTIN_DESCENDING:
    case LAC_BUILTIN_ASCENDING:
      if (get_coefficients (operands, tree, list, symbol->builtin == LAC_BUILTIN_ASCENDING))
        return TRUE;
      break;
    case LAC_BUILTIN_DERIVATIVE:
      append_items (operands, tree, list, 1);
      for (guint32 i = 1; i < list->right; i++)
        append_flattened (operands, tree, lac_tree_item (tree, list, i));
      return TRUE;
    case LAC_BUILTIN_CHEBYSHEV ... LAC_BUILTIN_CYCLOTOMIC:
      if (get_family_operands (operands, tree, list, symbol->builtin))
        return TRUE;
      break;
    case LAC_BUILTIN_MATRIX:
      return lac_fail (fault, call->span, _ ("A matrix can only stand directly inside det()."));
    case LAC_BUILTIN_SERIES:
      return lac_fail (
          fault, call->span,
          _ ("This O(…) term makes the text a truncated power series, not a polynomial."));
    case LAC_BUILTIN_MODULAR:
      return lac_fail (
          fault, call->span,
          _ ("The coefficients must be rational numbers, not residues modulo something."));
    case LAC_BUILTIN_TRANSCENDENTAL:
      /* Looking the name up refuses it. */
      g_array_append_val (operands, call->left);
      return TRUE;
    default:
      append_items (operands, tree, list, list->right);
      if (has_right_count (tree, symbol, list->right))
        return TRUE;
    }
  name = lac_tree_quote_name (tree, call->left);
  return lac_fail (fault, call->span, _ ("“%s” is given the wrong number of arguments."), name);
}
