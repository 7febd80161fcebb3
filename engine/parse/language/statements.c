#include "engine/parse/language/statements.h"

#include "engine/parse/language/divisions.h"
#include "engine/parse/language/doubts.h"
#include "engine/parse/language/grammar.h"
#include "engine/parse/language/lower.h"
#include "engine/parse/language/reading.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* A run of letters in an exponent stops a pass before it has met the later runs. */
#define MAX_PASSES 8

typedef struct
{
  guint32 name;       /* the node of the name that it defines, or LAC_NONE */
  guint32 parameters; /* a list of names, or LAC_NONE */
  guint32 start;      /* its offset, and that of its body */
  guint32 body_start;
  LacPhrase body;
} Statement;

/* Reads "name =" or "name(a, b) =" if that is what stands at `*offset`. */
static gboolean
read_head (Statement *statement, LacTree *tree, guint32 *offset)
{
  LacToken name = lac_token_at (tree->text, *offset);
  LacToken token = lac_token_at (tree->text, name.span.end);
  g_autoptr (GArray) parameters = g_array_new (FALSE, FALSE, sizeof (guint32));

  if (name.kind != LAC_TOKEN_NAME)
    return FALSE;
  if (token.kind == LAC_TOKEN_OPEN)
    {
      do
        {
          guint32 parameter;

          token = lac_token_at (tree->text, token.span.end);
          if (token.kind != LAC_TOKEN_NAME)
            return FALSE;
          parameter = lac_tree_add_name (tree, token.span);
          g_array_append_val (parameters, parameter);
          token = lac_token_at (tree->text, token.span.end);
        }
      while (token.kind == LAC_TOKEN_COMMA);
      if (token.kind != LAC_TOKEN_CLOSE)
        return FALSE;
      token = lac_token_at (tree->text, token.span.end);
    }
  if (token.kind != LAC_TOKEN_EQUALS)
    return FALSE;

  statement->name = lac_tree_add_name (tree, name.span);
  statement->parameters =
      parameters->len == 0
          ? LAC_NONE
          : lac_tree_add_list (tree, (guint32 *) parameters->data, parameters->len, name.span);
  for (guint i = 0; i < parameters->len; i++)
    {
      LacName *symbol = lac_tree_symbol (tree, g_array_index (parameters, guint32, i));

      symbol->stands_alone = symbol->mentioned = symbol->bound = TRUE;
    }
  *offset = token.span.end;
  return TRUE;
}

static gboolean
is_last_line (const char *at)
{
  at += strcspn (at, ";\n");
  return at[strspn (at, "; \t\n")] == '\0';
}

/* A line that starts with a sign continues a definition, unless it goes on to use the name that is
 * being defined: "u = x − 3" and then "−u^5" are two statements. */
static gboolean
read_statement (Statement *statement, LacTree *tree, guint32 offset, LacLowering *lowering,
                LacFault *fault)
{
  LacPhrase *body = &statement->body;
  guint32 defined = LAC_NONE;

  statement->name = statement->parameters = LAC_NONE;
  statement->start = offset;
  /* In "y = f(x) = …", the first name is only a label. */
  if (read_head (statement, tree, &offset))
    {
      Statement second;
      guint32 after = offset;

      if (statement->parameters == LAC_NONE && read_head (&second, tree, &after)
          && second.parameters != LAC_NONE)
        {
          statement->name = second.name;
          statement->parameters = second.parameters;
          offset = after;
        }
      defined = lac_tree_node (tree, statement->name)->left;
    }
  statement->body_start = offset;
  /* The body of a function must stay whole, unless it is certain never to be called. */
  if (statement->parameters != LAC_NONE && lac_tree_symbol (tree, statement->name)->body == LAC_NONE
      && is_last_line (tree->text + offset))
    lac_lowering_set_parameters (lowering, statement->parameters);
  else if (statement->parameters != LAC_NONE)
    lowering = NULL;
  if (!lac_grammar_parse (body, tree, offset, LAC_NONE, defined, lowering, fault))
    return FALSE;
  if (body->mention == LAC_NONE)
    return TRUE;
  if (body->sign_lines > 1 || lac_tree_symbol (tree, statement->name)->body != LAC_NONE)
    return lac_fail (fault, (LacSpan) { body->sign_line, body->sign_line + 1 },
                     _ ("It is unclear where the definition above ends: end it with a semicolon."));
  return lac_grammar_parse (body, tree, offset, body->sign_line, defined, lowering, fault);
}

static gboolean
check_parameters (const LacTree *tree, const Statement *statement, LacFault *fault)
{
  g_autoptr (GHashTable) seen = NULL;
  const LacNode *list;

  if (statement->parameters == LAC_NONE)
    return TRUE;
  seen = g_hash_table_new (NULL, NULL);
  list = lac_tree_node (tree, statement->parameters);
  for (guint32 i = 0; i < list->right; i++)
    if (!g_hash_table_add (seen, lac_tree_symbol (tree, lac_tree_item (tree, list, i))))
      return lac_fail (fault, lac_tree_node (tree, lac_tree_item (tree, list, i))->span,
                       _ ("This parameter is named twice."));
  return TRUE;
}

/* After "f(x) = a x²", a closing "a = 3" is meant as a remark, not as the polynomial. So is the
 * "R2 = 0.99" under a trend line. */
static gboolean
check_not_afterthought (const LacTree *tree, const Statement *before, const Statement *last,
                        LacFault *fault)
{
  const LacName *symbol = lac_tree_symbol (tree, last->name);
  const LacNode *body = lac_tree_node (tree, last->body.root);

  if (symbol->body != LAC_NONE)
    return TRUE;
  if (symbol->first_at >= last->start)
    return before->name == LAC_NONE || last->parameters != LAC_NONE || body->kind != LAC_NODE_NUMBER
           || lac_fail (
               fault, (LacSpan) { last->start, body->span.end },
               _ ("This only gives a name to a number: remove it, so that the polynomial comes last."));
  return lac_fail (
      fault, lac_tree_node (tree, last->name)->span,
      _ ("This name is defined after it is used: put the definitions first, and the polynomial last."));
}

/* A long line that a terminal broke, even inside a number, must not pass for two statements. */
static gboolean
check_not_wrapped (const LacTree *tree, const Statement *before, const Statement *last,
                   LacFault *fault)
{
  g_autofree char *name = NULL;

  if (before->name == LAC_NONE || before->body.next.kind == LAC_TOKEN_SEMICOLON
      || lac_tree_symbol (tree, before->name)->last_at >= last->body_start)
    return TRUE;
  name = lac_tree_quote_name (tree, before->name);
  return lac_fail (
      fault, before->body.next.span,
      _ ("This line neither continues the definition of “%s” nor uses it: join the lines, or end the first with a semicolon."),
      name);
}

/* What the last statement stands for: a function is taken at its own parameters. */
static guint32
polynomial_of (const LacTree *tree, LacLowering *lowering, guint32 root)
{
  if (lac_tree_node (tree, root)->kind != LAC_NODE_NAME
      || lac_tree_symbol (tree, root)->parameters == LAC_NONE)
    return root;
  lac_lowering_set_parameters (lowering, lac_tree_symbol (tree, root)->parameters);
  return lac_tree_symbol (tree, root)->body;
}

static LacToken
skip_semicolons (const char *text, LacToken token)
{
  while (token.kind == LAC_TOKEN_SEMICOLON)
    token = lac_token_at (text, token.span.end);
  return token;
}

/* Returns the node of the polynomial, or LAC_NONE. */
static guint32
read_statements (LacTree *tree, LacLowering *lowering, LacFault *fault)
{
  const char *text = tree->text;
  LacToken token = skip_semicolons (text, lac_token_at (text, 0));
  Statement statement = { .name = LAC_NONE }, before;

  if (token.kind == LAC_TOKEN_END)
    {
      g_set_error_literal (&fault->error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_EMPTY,
                           _ ("The input is empty: there is no polynomial in it."));
      return LAC_NONE;
    }
  do
    {
      before = statement;
      if (!read_statement (&statement, tree, token.span.start, lowering, fault))
        return LAC_NONE;
      token = skip_semicolons (text, statement.body.next);
      if (statement.name != LAC_NONE)
        {
          if (check_parameters (tree, &statement, fault)
              && (token.kind != LAC_TOKEN_END
                  || check_not_afterthought (tree, &before, &statement, fault)))
            lac_lowering_define (lowering, statement.name, statement.parameters,
                                 statement.body.root);
        }
      else if (token.kind != LAC_TOKEN_END)
        lac_fail (
            fault, token.span,
            _ ("A second expression starts here: join the two with an operator, or give the first a name."));
      else
        check_not_wrapped (tree, &before, &statement, fault);
      if (fault->error != NULL)
        return LAC_NONE;
    }
  while (token.kind != LAC_TOKEN_END);

  return polynomial_of (tree, lowering,
                        statement.name != LAC_NONE ? statement.name : statement.body.root);
}

static LacExpression *
make_expression (const LacTree *tree, guint32 root, LacLowering *lowering,
                 const LacReadContext *context, LacFault *fault)
{
  const LacBuilder *builder = lac_lowering_get_builder (lowering);
  g_autoptr (LacExpression) expression = g_new0 (LacExpression, 1);

  expression->circuit = lac_circuit_ref (builder->circuit);
  expression->notes = g_ptr_array_new_with_free_func (g_free);
  expression->reading = lac_reading_write (tree, root);
  expression->looks_rounded = builder->first_rounded.end > 0;
  lac_unknowns_name (lac_lowering_get_unknowns (lowering), tree, context, expression);
  if (expression->looks_rounded && tree->rounded)
    {
      g_autofree char *quote = lac_span_quote (tree->text, builder->first_rounded);

      g_ptr_array_add (
          expression->notes,
          g_strdup_printf (_ ("Rounded decimals such as %s are read as short fractions."), quote));
    }
  if (!lac_doubts_settle (tree, (const char *const *) expression->variables, expression->notes,
                          fault)
      || !lac_builder_check_divisions (builder, tree->text))
    return NULL;
  return g_steal_pointer (&expression);
}

/* Which runs of letters are products is known only once the names without a definition are. */
LacExpression *
lac_statements_read (const char *text, const LacReadContext *context, LacFault *fault)
{
  const char *const *given = lac_read_context_get_variables (context);
  g_auto (LacTree) tree;

  lac_tree_init (&tree, text, given != NULL ? given[0] : "x");
  tree.rounded = context->options != NULL && context->options->rounded;
  for (int pass = 1;; pass++)
    {
      g_autoptr (LacLowering) lowering = lac_lowering_new (&tree, fault);
      guint32 root = read_statements (&tree, lowering, fault);
      gboolean finished = root != LAC_NONE && lac_lowering_finish (lowering, root);
      const GArray *unknowns = lac_lowering_get_unknowns (lowering);

      if ((finished
           || (pass < MAX_PASSES
               && g_error_matches (fault->error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_SYNTAX)))
          && lac_unknowns_split (unknowns, &tree, context))
        {
          g_clear_error (&fault->error);
          fault->placed = FALSE;
          lac_tree_rewind (&tree);
          continue;
        }
      if (!lac_unknowns_check (unknowns, &tree, context, fault))
        return NULL;
      return make_expression (&tree, root, lowering, context, fault);
    }
}
