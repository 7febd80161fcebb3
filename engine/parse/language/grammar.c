/* An operator-precedence parser whose stacks are on the heap. */
#include "engine/parse/language/grammar.h"

#include "engine/parse/language/builtins.h"
#include "engine/parse/language/calls.h"
#include "engine/parse/language/doubts.h"
#include "engine/parse/language/stacks.h"

#include <glib/gi18n-lib.h>

/* The terms of a piece of a long sum. The first piece is more than a reading shows. */
#define PIECE_TERMS 256

static LacParserState
refuse_token (LacParser *parser)
{
  return lac_parser_refuse (parser, parser->token.span, _ ("“%s” cannot be part of a polynomial."));
}

/* x[1] and x(1) are an indexed name or a value, and hardly ever a product. */
static gboolean
check_no_index (LacParser *parser, guint32 name)
{
  LacName *symbol = lac_tree_symbol (parser->tree, name);
  const char *text = parser->tree->text;
  LacToken inside = lac_token_at (text, parser->token.span.end);
  LacToken close = lac_token_at (text, inside.span.end);

  symbol->applied |= inside.kind == LAC_TOKEN_NAME && close.kind == LAC_TOKEN_CLOSE;
  if (inside.kind != LAC_TOKEN_NUMBER || close.kind != LAC_TOKEN_CLOSE
      || parser->previous.span.end != parser->token.span.start)
    return TRUE;
  if (!symbol->stands_alone && symbol->body == LAC_NONE
      && strlen (lac_skip_letter (symbol->name)) > 1)
    return lac_refuse_function (parser->tree, name, parser->fault);
  lac_parser_refuse (
      parser, (LacSpan) { parser->previous.span.start, close.span.end },
      _ ("“%s” looks like an index or a call of an unknown function; write * for a product."));
  return FALSE;
}

/* Mathematica's D takes square brackets, and before round ones the letter is a variable. */
static gboolean
opens_builtin (const LacParser *parser, const LacName *symbol)
{
  return symbol->builtin != LAC_BUILTIN_NONE && symbol->body == LAC_NONE
         && (!g_str_equal (symbol->name, "D")
             || parser->tree->text[parser->token.span.start] == '[');
}

static gboolean
is_blank_between_operands (const LacParser *parser)
{
  LacTokenKind left = parser->previous.kind, right = parser->token.kind;

  return parser->previous.span.end < parser->token.span.start && !parser->token.starts_line
         && (left == LAC_TOKEN_NAME || left == LAC_TOKEN_NUMBER || left == LAC_TOKEN_CLOSE)
         && (right == LAC_TOKEN_NAME || right == LAC_TOKEN_OPEN);
}

/* As in expand(f, modulus=7) and Expand[f, Modulus -> 7]. */
static gboolean
is_modulus_option (const LacParser *parser, const LacName *symbol)
{
  return parser->depth > 0 && g_ascii_strcasecmp (symbol->name, "modulus") == 0
         && (parser->token.kind == LAC_TOKEN_EQUALS
             || g_str_has_prefix (parser->tree->text + parser->token.span.start, "->"));
}

static LacParserState
read_name (LacParser *parser)
{
  guint32 node = lac_tree_add_name (parser->tree, parser->token.span);
  LacName *symbol = lac_tree_symbol (parser->tree, node);
  LacPhrase *phrase = parser->phrase;

  if (lac_tree_node (parser->tree, node)->left == parser->defined && phrase->sign_lines > 0
      && phrase->mention == LAC_NONE)
    phrase->mention = node;
  symbol->mentioned |= parser->token.span.end > parser->run_end;
  symbol->apart |= is_blank_between_operands (parser);
  lac_parser_push_operand (parser, node);
  lac_parser_advance (parser);
  symbol->apart |= is_blank_between_operands (parser);
  if (is_modulus_option (parser, symbol)
      || (symbol->builtin == LAC_BUILTIN_MODULAR
          && (parser->token.kind == LAC_TOKEN_NUMBER || parser->token.kind == LAC_TOKEN_NAME)))
    {
      lac_fail (parser->fault, parser->previous.span,
                _ ("The coefficients must be rational numbers, not residues modulo something."));
      return LAC_FINISHED;
    }
  if (parser->token.kind != LAC_TOKEN_OPEN || (parser->token.starts_line && parser->depth == 0))
    symbol->stands_alone = TRUE;
  else if (symbol->parameters != LAC_NONE)
    return lac_parser_open_bracket (parser, LAC_NODE_CALL);
  else if (opens_builtin (parser, symbol))
    {
      symbol->called = TRUE;
      return lac_parser_open_bracket (parser, LAC_NODE_CALL);
    }
  else if (phrase->mention == LAC_NONE && !check_no_index (parser, node))
    return LAC_FINISHED;
  return LAC_WANT_OPERATOR;
}

static LacParserState
read_literal (LacParser *parser, LacNodeKind kind, guint quotes)
{
  LacSpan span = parser->token.span;

  lac_parser_push_operand (
      parser, lac_tree_add (parser->tree, kind, span.start + quotes, span.end - quotes, span));
  lac_parser_advance (parser);
  return LAC_WANT_OPERATOR;
}

static LacParserState
expect_operand (LacParser *parser)
{
  switch (parser->token.kind)
    {
    case LAC_TOKEN_NUMBER:
      return lac_doubts_check_number (parser->tree, parser->token.span, parser->fault)
                 ? read_literal (parser, LAC_NODE_NUMBER, 0)
                 : LAC_FINISHED;
    case LAC_TOKEN_STRING:
      return read_literal (parser, LAC_NODE_STRING, 1);
    case LAC_TOKEN_NAME:
      return read_name (parser);
    case LAC_TOKEN_OPEN:
      return lac_parser_open_bracket (parser, LAC_NODE_LIST);
    case LAC_TOKEN_MINUS:
      /* Some typesetters repeat an operator after a line break. */
      if (parser->token.starts_line && parser->previous.kind == LAC_TOKEN_MINUS)
        return lac_parser_refuse (
            parser, parser->token.span,
            _ ("The sign “%s” stands on both sides of a line break: remove one, or use brackets."));
      lac_parser_push_pending (parser, LAC_NODE_NEGATE);
      G_GNUC_FALLTHROUGH;
    case LAC_TOKEN_PLUS:
      lac_parser_advance (parser);
      return LAC_WANT_OPERAND;
    case LAC_TOKEN_OTHER:
      return refuse_token (parser);
    case LAC_TOKEN_END:
      if (parser->previous.kind == LAC_TOKEN_OPEN)
        return lac_parser_refuse_unclosed (parser);
      return lac_parser_refuse (
          parser, parser->previous.span,
          _ ("The text is incomplete or truncated: something must follow “%s”."));
    default:
      return lac_parser_refuse (parser, parser->token.span,
                                _ ("A number, a name or a bracket is missing before “%s”."));
    }
}

static gboolean
is_pending (LacParser *parser, LacNodeKind kind)
{
  return parser->pending->len > 0 && lac_parser_top_pending (parser)->kind == kind;
}

/* From the left operand of the pending operator up to `end`. */
static void
doubt (LacParser *parser, LacDoubt kind, guint32 end)
{
  lac_doubts_add (
      parser->tree, kind,
      (LacSpan) { lac_tree_node (parser->tree, lac_parser_top_operand (parser)[-1])->span.start,
                  end });
}

static LacParserState
read_divide_or_power (LacParser *parser, LacNodeKind kind)
{
  LacSpan last = parser->previous.span;

  if (is_pending (parser, LAC_NODE_POWER)
      && (kind == LAC_NODE_POWER
          || (parser->tree->text[last.start] == '1' && last.end == last.start + 1)))
    doubt (parser, kind == LAC_NODE_POWER ? LAC_DOUBT_TOWER : LAC_DOUBT_ROOT,
           lac_token_at (parser->tree->text, parser->token.span.end).span.end);
  return lac_parser_read_operator (parser, kind);
}

/* As poly1d([1, 2])(x + 1) and SciPy's legendre(3)(x) are. */
static gboolean
is_polynomial_applied (LacParser *parser)
{
  const LacTree *tree = parser->tree;
  const LacNode *call = lac_tree_node (tree, *lac_parser_top_operand (parser));
  LacBuiltin builtin;

  if (call->kind != LAC_NODE_CALL || call->span.end != parser->token.span.start
      || tree->text[call->span.end] != '(' || tree->text[call->span.start] == '(')
    return FALSE;
  builtin = lac_call_get_builtin (tree, call);
  return (builtin >= LAC_BUILTIN_POLY && builtin <= LAC_BUILTIN_ASCENDING)
         || (builtin >= LAC_BUILTIN_CHEBYSHEV && builtin <= LAC_BUILTIN_CYCLOTOMIC
             && lac_tree_node (tree, call->right)->right == 1);
}

static LacParserState
juxtapose (LacParser *parser)
{
  LacSpan both = { parser->previous.span.start, parser->token.span.end };

  if (parser->token.starts_line && parser->depth == 0)
    return LAC_FINISHED;
  if (is_polynomial_applied (parser))
    {
      lac_doubts_refuse_applied (parser->tree, both, parser->fault);
      return LAC_FINISHED;
    }
  if (parser->token.kind != LAC_TOKEN_NUMBER)
    {
      lac_parser_reduce (parser, LAC_NODE_NEGATE);
      /* All agree on 1/2 x, with its space. */
      if (is_pending (parser, LAC_NODE_DIVIDE)
          && (parser->previous.span.end == parser->token.span.start
              || lac_tree_node (parser->tree, *lac_parser_top_operand (parser))->kind
                     != LAC_NODE_NUMBER))
        doubt (parser, LAC_DOUBT_DIVISOR, parser->token.span.end);
      return lac_parser_push_operator (parser, LAC_NODE_MULTIPLY);
    }
  if (parser->previous.kind == LAC_TOKEN_NUMBER)
    return lac_parser_refuse (
        parser, both,
        _ ("There are two numbers in a row in “%s”: join them, or put an operator between them."));
  return lac_parser_refuse (
      parser, parser->token.span,
      _ ("The number %s could be a factor or an exponent: put * or ^ before it."));
}

static void
lower_piece (LacParser *parser, LacOpenSum *sum)
{
  LacTree *tree = parser->tree;
  guint unknowns = lac_lowering_get_unknowns (parser->lowering)->len;
  guint32 *node, gate;
  LacSpan span;

  lac_parser_reduce (parser, LAC_NODE_ADD);
  node = lac_parser_top_operand (parser);
  span = lac_tree_node (tree, *node)->span;
  if (sum->terms == PIECE_TERMS)
    sum->first_piece = *node;
  gate = lac_lowering_run (parser->lowering, *node);
  if (gate == LAC_NONE)
    return;
  /* An unknown refers to the node of its first mention. */
  if (sum->terms == PIECE_TERMS || lac_lowering_get_unknowns (parser->lowering)->len > unknowns)
    {
      parser->kept_nodes = tree->nodes->len;
      parser->kept_items = tree->items->len;
    }
  tree->nodes->len = parser->kept_nodes;
  tree->items->len = parser->kept_items;
  *node = lac_tree_add (tree, LAC_NODE_LOWERED, sum->first_piece, gate, span);
}

static LacParserState
read_sign (LacParser *parser, LacNodeKind kind)
{
  LacOpenSum *sum = lac_parser_top_sum (parser);

  if (parser->token.starts_line && parser->depth == 0 && parser->phrase->mention == LAC_NONE)
    {
      parser->phrase->sign_lines++;
      parser->phrase->sign_line = parser->token.span.start;
    }
  if (parser->lowering != NULL && !sum->in_loop && parser->phrase->mention == LAC_NONE
      && ++sum->terms % PIECE_TERMS == 0)
    lower_piece (parser, sum);
  return lac_parser_read_operator (parser, kind);
}

static LacParserState
read_relation (LacParser *parser, LacNodeKind kind)
{
  lac_parser_top_sum (parser)->terms = 0;
  return lac_parser_read_operator (parser, kind);
}

static LacParserState
read_factorial (LacParser *parser)
{
  guint32 *operand = lac_parser_top_operand (parser);
  LacSpan span = { lac_tree_node (parser->tree, *operand)->span.start, parser->token.span.end };

  *operand = lac_tree_add (parser->tree, LAC_NODE_FACTORIAL, *operand, 0, span);
  lac_parser_advance (parser);
  return LAC_WANT_OPERATOR;
}

static LacParserState
refuse_comma (LacParser *parser)
{
  LacSpan span = parser->token.span;

  if (parser->previous.kind == LAC_TOKEN_NUMBER && parser->previous.span.end == span.start
      && g_ascii_isdigit (parser->tree->text[span.end]))
    return lac_parser_refuse (
        parser, span,
        _ ("“%s” only separates arguments: write decimals with a point, and digits without separators."));
  return lac_parser_refuse (parser, span,
                            _ ("“%s” makes this a list of several things: keep one polynomial."));
}

static LacParserState
expect_operator (LacParser *parser)
{
  gboolean inside = parser->depth > 0;
  LacSpan span = parser->token.span;

  switch (parser->token.kind)
    {
    case LAC_TOKEN_PLUS:
      return read_sign (parser, LAC_NODE_ADD);
    case LAC_TOKEN_MINUS:
      return read_sign (parser, LAC_NODE_SUBTRACT);
    case LAC_TOKEN_TIMES:
      return lac_parser_read_operator (parser, LAC_NODE_MULTIPLY);
    case LAC_TOKEN_DIVIDE:
      return read_divide_or_power (parser, LAC_NODE_DIVIDE);
    case LAC_TOKEN_POWER:
      return read_divide_or_power (parser, LAC_NODE_POWER);
    case LAC_TOKEN_FACTORIAL:
      return read_factorial (parser);
    case LAC_TOKEN_NUMBER:
    case LAC_TOKEN_NAME:
    case LAC_TOKEN_OPEN:
      return juxtapose (parser);
    case LAC_TOKEN_CLOSE:
      return lac_parser_close_bracket (parser);
    case LAC_TOKEN_RANGE:
      return inside ? read_relation (parser, LAC_NODE_RANGE) : refuse_token (parser);
    case LAC_TOKEN_EQUALS:
      if (inside)
        return read_relation (parser, LAC_NODE_EQUALS);
      return lac_parser_refuse (
          parser, span,
          _ ("This is an equation: keep one side of “%s”, or put only a name before it."));
    case LAC_TOKEN_COMMA:
      return inside ? lac_parser_read_separator (parser) : refuse_comma (parser);
    case LAC_TOKEN_SEMICOLON:
      return inside ? lac_parser_read_separator (parser) : LAC_FINISHED;
    case LAC_TOKEN_END:
      return inside ? lac_parser_refuse_unclosed (parser) : LAC_FINISHED;
    default:
      return refuse_token (parser);
    }
}

gboolean
lac_grammar_parse (LacPhrase *phrase, LacTree *tree, guint32 offset, guint32 stop, guint32 defined,
                   LacLowering *lowering, LacFault *fault)
{
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (LacPending));
  g_autoptr (GArray) operands = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (GArray) sums = g_array_new (FALSE, TRUE, sizeof (LacOpenSum));
  LacParser parser = {
    .tree = tree,
    .fault = fault,
    .phrase = phrase,
    .defined = defined,
    .lowering = lowering,
    .token = { .span = { offset - (offset > 0), offset } },
    .pending = pending,
    .operands = operands,
    .sums = g_array_set_size (sums, 1),
  };
  LacParserState state = LAC_WANT_OPERAND;

  *phrase = (LacPhrase) { .mention = LAC_NONE };
  lac_parser_advance (&parser);
  while (lac_fault_tick (fault) && state != LAC_FINISHED)
    if (state == LAC_WANT_OPERAND)
      state = expect_operand (&parser);
    else
      state = parser.token.span.start == stop ? LAC_FINISHED : expect_operator (&parser);
  if (fault->error != NULL)
    return FALSE;
  lac_parser_reduce (&parser, LAC_NODE_EQUALS);
  phrase->root = *lac_parser_top_operand (&parser);
  phrase->next = parser.token;
  return TRUE;
}
