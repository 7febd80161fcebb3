#include "engine/parse/language/tree.h"

#include "engine/parse/language/builtins.h"

#include <string.h>

static void
free_symbol (gpointer data)
{
  LacName *symbol = data;

  g_free (symbol->name);
  g_free (symbol);
}

guint32
lac_tree_find (const LacTree *tree, const char *name)
{
  gpointer index;

  return g_hash_table_lookup_extended (tree->indices, name, NULL, &index) ? GPOINTER_TO_UINT (index)
                                                                          : LAC_NONE;
}

LacName *
lac_tree_find_symbol (const LacTree *tree, const char *start, const char *end)
{
  guint32 index = lac_tree_find (
      tree, g_string_append_len (g_string_truncate (tree->key, 0), start, end - start)->str);

  return index != LAC_NONE ? g_ptr_array_index (tree->symbols, index) : NULL;
}

static guint32
intern (LacTree *tree, const char *name, gsize length)
{
  guint32 index;
  LacName *symbol;

  g_string_append_len (g_string_truncate (tree->key, 0), name, length);
  index = lac_tree_find (tree, tree->key->str);
  if (index != LAC_NONE)
    return index;

  symbol = g_new (LacName, 1);
  *symbol = (LacName) {
    .name = g_strdup (tree->key->str),
    .builtin = lac_builtin_find (tree->key->str),
    .first_at = LAC_NONE,
    .body = LAC_NONE,
    .parameters = LAC_NONE,
  };
  g_hash_table_insert (tree->indices, symbol->name, GUINT_TO_POINTER (tree->symbols->len));
  g_ptr_array_add (tree->symbols, symbol);
  return tree->symbols->len - 1;
}

void
lac_tree_init (LacTree *tree, const char *text, const char *implied_variable)
{
  *tree = (LacTree) {
    .text = text,
    .nodes = g_array_new (FALSE, FALSE, sizeof (LacNode)),
    .items = g_array_new (FALSE, FALSE, sizeof (guint32)),
    .symbols = g_ptr_array_new_with_free_func (free_symbol),
    .indices = g_hash_table_new (g_str_hash, g_str_equal),
    .key = g_string_new (NULL),
    .parameters = LAC_NONE,
  };
  tree->x =
      lac_tree_add (tree, LAC_NODE_NAME, intern (tree, implied_variable, strlen (implied_variable)),
                    0, (LacSpan) { 0, 0 });
  lac_tree_symbol (tree, tree->x)->stands_alone = TRUE;
}

void
lac_tree_clear (LacTree *tree)
{
  g_array_unref (tree->nodes);
  g_array_unref (tree->items);
  g_ptr_array_unref (tree->symbols);
  g_hash_table_unref (tree->indices);
  g_string_free (tree->key, TRUE);
}

void
lac_tree_rewind (LacTree *tree)
{
  g_array_set_size (tree->nodes, tree->x + 1);
  g_array_set_size (tree->items, 0);
  tree->parameters = LAC_NONE;
  for (guint i = 0; i < tree->symbols->len; i++)
    {
      LacName *symbol = g_ptr_array_index (tree->symbols, i);

      symbol->body = symbol->parameters = LAC_NONE;
      symbol->running = FALSE;
      symbol->last_at = 0;
    }
}

guint32
lac_tree_add (LacTree *tree, LacNodeKind kind, guint32 left, guint32 right, LacSpan span)
{
  LAC_PUSH (tree->nodes, LacNode) = (LacNode) { kind, left, right, span };
  return tree->nodes->len - 1;
}

guint32
lac_tree_add_name (LacTree *tree, LacSpan span)
{
  guint32 symbol = intern (tree, tree->text + span.start, span.end - span.start);
  LacName *name = g_ptr_array_index (tree->symbols, symbol);

  name->first_at = MIN (name->first_at, span.start);
  name->last_at = span.start;
  return lac_tree_add (tree, LAC_NODE_NAME, symbol, 0, span);
}

guint32
lac_tree_add_list (LacTree *tree, const guint32 *items, guint32 count, LacSpan span)
{
  g_array_append_vals (tree->items, items, count);
  return lac_tree_add (tree, LAC_NODE_LIST, tree->items->len - count, count, span);
}

guint32
lac_tree_refuse (const LacTree *tree, guint32 node, const char *format, LacFault *fault)
{
  g_autofree char *quote = lac_span_quote (tree->text, lac_tree_node (tree, node)->span);

  lac_fail (fault, lac_tree_node (tree, node)->span, format, quote);
  return LAC_NONE;
}

char *
lac_name_quote (const char *name)
{
  return lac_span_quote (name, (LacSpan) { 0, strlen (name) });
}

char *
lac_tree_quote_name (const LacTree *tree, guint32 name)
{
  return lac_name_quote (lac_tree_symbol (tree, name)->name);
}
