/* An operator-precedence parser whose stacks are on the heap. */
#include "engine/parse/language/grammar.h"

#include "engine/parse/language/builtins.h"
#include "engine/parse/language/doubts.h"

#include <glib/gi18n-lib.h>

/* The terms of a piece of a long sum. The first piece is more than a reading shows. */
#define PIECE_TERMS 256

/* An operator that waits for its right operand, or (LIST and CALL) an open bracket. */
typedef struct
{
  LacNodeKind kind;
  LacSpan span;
  guint32 first; /* a bracket's first operand */
  guint32 rows;  /* how many of its operands are rows that a semicolon ended */
} Pending;

typedef struct
{
  LacTree *tree;
  LacFault *fault;
  LacPhrase *phrase;
  guint32 defined;
  LacToken token;
  LacToken previous;
  GArray *pending;  /* Pending */
  GArray *operands; /* guint32 */
  guint depth;
  LacLowering *lowering;
  guint32 terms;       /* outside all brackets */
  guint32 first_piece; /* its node, and the length of the tree's items after it */
  guint32 first_items;
  guint32 kept_nodes;
  guint32 run_end; /* of the latest name that is read a letter at a time */
} Parser;

typedef enum
{
  WANT_OPERAND,
  WANT_OPERATOR,
  FINISHED, /* or failed */
} State;

static const guint8 precedence[LAC_NODE_CALL + 1] = {
  [LAC_NODE_EQUALS] = 1,   [LAC_NODE_RANGE] = 2,  [LAC_NODE_ADD] = 3,    [LAC_NODE_SUBTRACT] = 3,
  [LAC_NODE_MULTIPLY] = 4, [LAC_NODE_DIVIDE] = 4, [LAC_NODE_NEGATE] = 5, [LAC_NODE_POWER] = 6,
};

static void
cut_run (Parser *parser)
{
  const char *text = parser->tree->text;
  LacSpan *span = &parser->token.span;

  if (span->start >= parser->run_end)
    {
      const LacName *symbol =
          lac_tree_find_symbol (parser->tree, text + span->start, text + span->end);

      if (symbol == NULL || !symbol->split)
        return;
      parser->run_end = span->end;
    }
  span->end = lac_skip_letter (text + span->start) - text;
}

static void
advance (Parser *parser)
{
  parser->previous = parser->token;
  parser->token = lac_token_at (parser->tree->text, parser->token.span.end);
  if (parser->tree->has_runs && parser->token.kind == LAC_TOKEN_NAME)
    cut_run (parser);
}

/* `format` has one %s, for the text of the span. */
G_GNUC_PRINTF (3, 0)
static State
refuse (Parser *parser, LacSpan span, const char *format)
{
  g_autofree char *quote = lac_span_quote (parser->tree->text, span);

  lac_fail (parser->fault, span, format, quote);
  return FINISHED;
}

static Pending *
top_pending (Parser *parser)
{
  return &g_array_index (parser->pending, Pending, parser->pending->len - 1);
}

static guint32 *
top_operand (Parser *parser)
{
  return &g_array_index (parser->operands, guint32, parser->operands->len - 1);
}

static void
push_pending (Parser *parser, LacNodeKind kind)
{
  LAC_PUSH (parser->pending, Pending) =
      (Pending){ kind, parser->token.span, parser->operands->len, 0 };
}

static void
push_operand (Parser *parser, guint32 node)
{
  LAC_PUSH (parser->operands, guint32) = node;
}

static void
join_operands (Parser *parser, LacNodeKind kind)
{
  guint32 right = *top_operand (parser), *left = top_operand (parser) - 1;
  LacSpan span = { lac_tree_node (parser->tree, *left)->span.start,
                   lac_tree_node (parser->tree, right)->span.end };

  *left = lac_tree_add (parser->tree, kind, *left, right, span);
  parser->operands->len--;
}

/* Applies the waiting operators that bind at least as tightly as `least`, which is above 0. */
static void
reduce (Parser *parser, guint least)
{
  while (parser->pending->len > 0 && precedence[top_pending (parser)->kind] >= least)
    {
      Pending pending = *top_pending (parser);
      guint32 *operand = top_operand (parser);

      parser->pending->len--;
      pending.span.end = lac_tree_node (parser->tree, *operand)->span.end;
      if (pending.kind == LAC_NODE_NEGATE)
        *operand = lac_tree_add (parser->tree, LAC_NODE_NEGATE, *operand, 0, pending.span);
      else
        join_operands (parser, pending.kind);
    }
}

static State
push_operator (Parser *parser, LacNodeKind kind)
{
  reduce (parser, precedence[kind] + (kind == LAC_NODE_POWER));
  push_pending (parser, kind);
  return WANT_OPERAND;
}

static State
read_operator (Parser *parser, LacNodeKind kind)
{
  push_operator (parser, kind);
  advance (parser);
  return WANT_OPERAND;
}

static State
open_bracket (Parser *parser, LacNodeKind kind)
{
  if (++parser->depth > LAC_MAX_NESTING)
    {
      lac_fail_limit (parser->fault, parser->token.span,
                      _ ("Brackets are nested deeper than the limit of %d levels."),
                      LAC_MAX_NESTING);
      return FINISHED;
    }
  push_pending (parser, kind);
  advance (parser);
  return WANT_OPERAND;
}

/* Replaces the operands from `first` on by the list of them. */
static void
gather (Parser *parser, guint32 first, LacSpan span)
{
  guint32 *items = &g_array_index (parser->operands, guint32, first);

  *items = lac_tree_add_list (parser->tree, items, parser->operands->len - first, span);
  parser->operands->len = first + 1;
}

static void
end_row (Parser *parser, Pending *bracket)
{
  gather (parser, bracket->first + bracket->rows++,
          (LacSpan){ bracket->span.start, parser->token.span.end });
}

static State
close_bracket (Parser *parser)
{
  const char *text = parser->tree->text;
  Pending bracket;
  char open;

  if (parser->depth == 0)
    return refuse (parser, parser->token.span, _ ("The bracket “%s” closes nothing."));
  reduce (parser, 1);
  bracket = *top_pending (parser);
  open = text[bracket.span.start];
  if (text[parser->token.span.start] != (open == '(' ? ')' : open == '[' ? ']' : '}'))
    return refuse (parser, parser->token.span,
                   _ ("The bracket “%s” does not match the one that is open."));
  parser->pending->len--;
  parser->depth--;

  bracket.span.end = parser->token.span.end;
  if (bracket.rows > 0)
    end_row (parser, &bracket);
  if (bracket.kind == LAC_NODE_CALL || parser->operands->len - bracket.first > 1)
    gather (parser, bracket.first, bracket.span);
  lac_tree_node (parser->tree, *top_operand (parser))->span = bracket.span;
  if (bracket.kind == LAC_NODE_CALL)
    join_operands (parser, LAC_NODE_CALL);
  advance (parser);
  return WANT_OPERATOR;
}

static State
refuse_unclosed (Parser *parser)
{
  while (precedence[top_pending (parser)->kind] > 0)
    parser->pending->len--;
  return refuse (parser, top_pending (parser)->span, _ ("The bracket “%s” is never closed."));
}

static State
refuse_token (Parser *parser)
{
  return refuse (parser, parser->token.span, _ ("“%s” cannot be part of a polynomial."));
}

/* x[1] and x(1) are an indexed name or a value, and hardly ever a product. */
static gboolean
check_no_index (Parser *parser, guint32 name)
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
  refuse (parser, (LacSpan){ parser->previous.span.start, close.span.end },
          _ ("“%s” looks like an index or a call of an unknown function; write * for a product."));
  return FALSE;
}

/* Mathematica's D takes square brackets, and before round ones the letter is a variable. */
static gboolean
opens_builtin (const Parser *parser, const LacName *symbol)
{
  return symbol->builtin != LAC_BUILTIN_NONE && symbol->body == LAC_NONE
         && (!g_str_equal (symbol->name, "D")
             || parser->tree->text[parser->token.span.start] == '[');
}

static gboolean
is_blank_between_operands (const Parser *parser)
{
  LacTokenKind left = parser->previous.kind, right = parser->token.kind;

  return parser->previous.span.end < parser->token.span.start && !parser->token.starts_line
         && (left == LAC_TOKEN_NAME || left == LAC_TOKEN_NUMBER || left == LAC_TOKEN_CLOSE)
         && (right == LAC_TOKEN_NAME || right == LAC_TOKEN_OPEN);
}

static State
read_name (Parser *parser)
{
  guint32 node = lac_tree_add_name (parser->tree, parser->token.span);
  LacName *symbol = lac_tree_symbol (parser->tree, node);
  LacPhrase *phrase = parser->phrase;

  if (lac_tree_node (parser->tree, node)->left == parser->defined && phrase->sign_lines > 0
      && phrase->mention == LAC_NONE)
    phrase->mention = node;
  symbol->mentioned |= parser->token.span.end > parser->run_end;
  symbol->apart |= is_blank_between_operands (parser);
  push_operand (parser, node);
  advance (parser);
  symbol->apart |= is_blank_between_operands (parser);
  if (symbol->builtin == LAC_BUILTIN_MODULAR
      && (parser->token.kind == LAC_TOKEN_NUMBER || parser->token.kind == LAC_TOKEN_NAME))
    {
      lac_refuse_function (parser->tree, node, parser->fault);
      return FINISHED;
    }
  if (parser->token.kind != LAC_TOKEN_OPEN || (parser->token.starts_line && parser->depth == 0))
    symbol->stands_alone = TRUE;
  else if (symbol->parameters != LAC_NONE)
    return open_bracket (parser, LAC_NODE_CALL);
  else if (opens_builtin (parser, symbol))
    {
      symbol->called = TRUE;
      return open_bracket (parser, LAC_NODE_CALL);
    }
  else if (phrase->mention == LAC_NONE && !check_no_index (parser, node))
    return FINISHED;
  return WANT_OPERATOR;
}

static State
read_literal (Parser *parser, LacNodeKind kind, guint quotes)
{
  LacSpan span = parser->token.span;

  push_operand (parser,
                lac_tree_add (parser->tree, kind, span.start + quotes, span.end - quotes, span));
  advance (parser);
  return WANT_OPERATOR;
}

static State
expect_operand (Parser *parser)
{
  switch (parser->token.kind)
    {
    case LAC_TOKEN_NUMBER:
      return lac_doubts_check_number (parser->tree, parser->token.span, parser->fault)
                 ? read_literal (parser, LAC_NODE_NUMBER, 0)
                 : FINISHED;
    case LAC_TOKEN_STRING:
      return read_literal (parser, LAC_NODE_STRING, 1);
    case LAC_TOKEN_NAME:
      return read_name (parser);
    case LAC_TOKEN_OPEN:
      return open_bracket (parser, LAC_NODE_LIST);
    case LAC_TOKEN_MINUS:
      /* Some typesetters repeat an operator after a line break. */
      if (parser->token.starts_line && parser->previous.kind == LAC_TOKEN_MINUS)
        return refuse (
            parser, parser->token.span,
            _ ("The sign “%s” stands on both sides of a line break: remove one, or use brackets."));
      push_pending (parser, LAC_NODE_NEGATE);
      G_GNUC_FALLTHROUGH;
    case LAC_TOKEN_PLUS:
      advance (parser);
      return WANT_OPERAND;
    case LAC_TOKEN_OTHER:
      return refuse_token (parser);
    case LAC_TOKEN_END:
      if (parser->previous.kind == LAC_TOKEN_OPEN)
        return refuse_unclosed (parser);
      return refuse (parser, parser->previous.span,
                     _ ("The text is incomplete or truncated: something must follow “%s”."));
    default:
      return refuse (parser, parser->token.span,
                     _ ("A number, a name or a bracket is missing before “%s”."));
    }
}

static gboolean
is_pending (Parser *parser, LacNodeKind kind)
{
  return parser->pending->len > 0 && top_pending (parser)->kind == kind;
}

/* From the left operand of the pending operator up to `end`. */
static void
doubt (Parser *parser, LacDoubt kind, guint32 end)
{
  lac_doubts_add (
      parser->tree, kind,
      (LacSpan){ lac_tree_node (parser->tree, top_operand (parser)[-1])->span.start, end });
}

static State
read_divide_or_power (Parser *parser, LacNodeKind kind)
{
  LacSpan last = parser->previous.span;

  if (is_pending (parser, LAC_NODE_POWER)
      && (kind == LAC_NODE_POWER
          || (parser->tree->text[last.start] == '1' && last.end == last.start + 1)))
    doubt (parser, kind == LAC_NODE_POWER ? LAC_DOUBT_TOWER : LAC_DOUBT_ROOT,
           lac_token_at (parser->tree->text, parser->token.span.end).span.end);
  return read_operator (parser, kind);
}

static State
juxtapose (Parser *parser)
{
  LacSpan both = { parser->previous.span.start, parser->token.span.end };

  if (parser->token.starts_line && parser->depth == 0)
    return FINISHED;
  if (parser->token.kind != LAC_TOKEN_NUMBER)
    {
      reduce (parser, precedence[LAC_NODE_NEGATE]);
      /* All agree on 1/2 x, with its space. */
      if (is_pending (parser, LAC_NODE_DIVIDE)
          && (parser->previous.span.end == parser->token.span.start
              || lac_tree_node (parser->tree, *top_operand (parser))->kind != LAC_NODE_NUMBER))
        doubt (parser, LAC_DOUBT_DIVISOR, parser->token.span.end);
      return push_operator (parser, LAC_NODE_MULTIPLY);
    }
  if (parser->previous.kind == LAC_TOKEN_NUMBER)
    return refuse (
        parser, both,
        _ ("There are two numbers in a row in “%s”: join them, or put an operator between them."));
  return refuse (parser, parser->token.span,
                 _ ("The number %s could be a factor or an exponent: put * or ^ before it."));
}

static void
lower_piece (Parser *parser)
{
  LacTree *tree = parser->tree;
  guint unknowns = lac_lowering_get_unknowns (parser->lowering)->len;
  guint32 *sum, gate;
  LacSpan span;

  reduce (parser, 1);
  sum = top_operand (parser);
  span = lac_tree_node (tree, *sum)->span;
  if (parser->terms == PIECE_TERMS)
    {
      parser->first_piece = *sum;
      parser->first_items = tree->items->len;
    }
  gate = lac_lowering_run (parser->lowering, *sum);
  if (gate == LAC_NONE)
    return;
  /* An unknown refers to the node of its first mention. */
  if (parser->terms == PIECE_TERMS || lac_lowering_get_unknowns (parser->lowering)->len > unknowns)
    parser->kept_nodes = tree->nodes->len;
  tree->nodes->len = parser->kept_nodes;
  tree->items->len = parser->first_items;
  *sum = lac_tree_add (tree, LAC_NODE_LOWERED, parser->first_piece, gate, span);
}

static State
read_sign (Parser *parser, LacNodeKind kind)
{
  if (parser->token.starts_line && parser->depth == 0 && parser->phrase->mention == LAC_NONE)
    {
      parser->phrase->sign_lines++;
      parser->phrase->sign_line = parser->token.span.start;
    }
  if (parser->lowering != NULL && parser->depth == 0 && parser->phrase->mention == LAC_NONE
      && ++parser->terms % PIECE_TERMS == 0)
    lower_piece (parser);
  return read_operator (parser, kind);
}

static State
read_factorial (Parser *parser)
{
  guint32 *operand = top_operand (parser);
  LacSpan span = { lac_tree_node (parser->tree, *operand)->span.start, parser->token.span.end };

  *operand = lac_tree_add (parser->tree, LAC_NODE_FACTORIAL, *operand, 0, span);
  advance (parser);
  return WANT_OPERATOR;
}

static State
read_separator (Parser *parser)
{
  reduce (parser, 1);
  if (parser->token.kind == LAC_TOKEN_SEMICOLON)
    {
      if (parser->tree->text[top_pending (parser)->span.start] != '[')
        return refuse_unclosed (parser);
      end_row (parser, top_pending (parser));
    }
  advance (parser);
  return WANT_OPERAND;
}

static State
refuse_comma (Parser *parser)
{
  LacSpan span = parser->token.span;

  if (parser->previous.kind == LAC_TOKEN_NUMBER && parser->previous.span.end == span.start
      && g_ascii_isdigit (parser->tree->text[span.end]))
    return refuse (
        parser, span,
        _ ("“%s” only separates arguments: write decimals with a point, and digits without separators."));
  return refuse (parser, span,
                 _ ("“%s” makes this a list of several things: keep one polynomial."));
}

static State
expect_operator (Parser *parser)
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
      return read_operator (parser, LAC_NODE_MULTIPLY);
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
      return close_bracket (parser);
    case LAC_TOKEN_RANGE:
      return inside ? read_operator (parser, LAC_NODE_RANGE) : refuse_token (parser);
    case LAC_TOKEN_EQUALS:
      return inside
                 ? read_operator (parser, LAC_NODE_EQUALS)
                 : refuse (
                     parser, span,
                     _ ("This is an equation: keep one side of “%s”, or put only a name before it."));
    case LAC_TOKEN_COMMA:
      return inside ? read_separator (parser) : refuse_comma (parser);
    case LAC_TOKEN_SEMICOLON:
      return inside ? read_separator (parser) : FINISHED;
    case LAC_TOKEN_END:
      return inside ? refuse_unclosed (parser) : FINISHED;
    default:
      return refuse_token (parser);
    }
}

gboolean
lac_grammar_parse (LacPhrase *phrase, LacTree *tree, guint32 offset, guint32 stop, guint32 defined,
                   LacLowering *lowering, LacFault *fault)
{
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (Pending));
  g_autoptr (GArray) operands = g_array_new (FALSE, FALSE, sizeof (guint32));
  Parser parser = {
    .tree = tree,
    .fault = fault,
    .phrase = phrase,
    .defined = defined,
    .lowering = lowering,
    .token = { .span = { offset - (offset > 0), offset } },
    .pending = pending,
    .operands = operands,
  };
  State state = WANT_OPERAND;

  *phrase = (LacPhrase){ .mention = LAC_NONE };
  advance (&parser);
  while (lac_fault_tick (fault) && state != FINISHED)
    if (state == WANT_OPERAND)
      state = expect_operand (&parser);
    else
      state = parser.token.span.start == stop ? FINISHED : expect_operator (&parser);
  if (fault->error != NULL)
    return FALSE;
  reduce (&parser, 1);
  phrase->root = *top_operand (&parser);
  phrase->next = parser.token;
  return TRUE;
}
