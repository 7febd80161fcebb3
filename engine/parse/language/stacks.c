#include "engine/parse/language/stacks.h"

#include <glib/gi18n-lib.h>

static const guint8 precedence[LAC_NODE_CALL + 1] = {
  [LAC_NODE_EQUALS] = 1,   [LAC_NODE_RANGE] = 2,  [LAC_NODE_ADD] = 3,    [LAC_NODE_SUBTRACT] = 3,
  [LAC_NODE_MULTIPLY] = 4, [LAC_NODE_DIVIDE] = 4, [LAC_NODE_NEGATE] = 5, [LAC_NODE_POWER] = 6,
};

static void
cut_run (LacParser *parser)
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

void
lac_parser_advance (LacParser *parser)
{
  parser->previous = parser->token;
  parser->token = lac_token_at (parser->tree->text, parser->token.span.end);
  if (parser->tree->has_runs && parser->token.kind == LAC_TOKEN_NAME)
    cut_run (parser);
}

LacParserState
lac_parser_refuse (LacParser *parser, LacSpan span, const char *format)
{
  g_autofree char *quote = lac_span_quote (parser->tree->text, span);

  lac_fail (parser->fault, span, format, quote);
  return LAC_FINISHED;
}

void
lac_parser_push_pending (LacParser *parser, LacNodeKind kind)
{
  LAC_PUSH (parser->pending, LacPending) =
      (LacPending) { kind, parser->token.span, parser->operands->len, 0 };
}

void
lac_parser_push_operand (LacParser *parser, guint32 node)
{
  LAC_PUSH (parser->operands, guint32) = node;
}

static void
join_operands (LacParser *parser, LacNodeKind kind)
{
  guint32 right = *lac_parser_top_operand (parser), *left = lac_parser_top_operand (parser) - 1;
  LacSpan span = { lac_tree_node (parser->tree, *left)->span.start,
                   lac_tree_node (parser->tree, right)->span.end };

  *left = lac_tree_add (parser->tree, kind, *left, right, span);
  parser->operands->len--;
}

static void
reduce_to_level (LacParser *parser, guint least)
{
  while (parser->pending->len > 0 && precedence[lac_parser_top_pending (parser)->kind] >= least)
    {
      LacPending pending = *lac_parser_top_pending (parser);
      guint32 *operand = lac_parser_top_operand (parser);

      parser->pending->len--;
      pending.span.end = lac_tree_node (parser->tree, *operand)->span.end;
      if (pending.kind == LAC_NODE_NEGATE)
        *operand = lac_tree_add (parser->tree, LAC_NODE_NEGATE, *operand, 0, pending.span);
      else
        join_operands (parser, pending.kind);
    }
}

void
lac_parser_reduce (LacParser *parser, LacNodeKind least)
{
  reduce_to_level (parser, precedence[least]);
}

LacParserState
lac_parser_push_operator (LacParser *parser, LacNodeKind kind)
{
  reduce_to_level (parser, precedence[kind] + (kind == LAC_NODE_POWER));
  lac_parser_push_pending (parser, kind);
  return LAC_WANT_OPERAND;
}

LacParserState
lac_parser_read_operator (LacParser *parser, LacNodeKind kind)
{
  lac_parser_push_operator (parser, kind);
  lac_parser_advance (parser);
  return LAC_WANT_OPERAND;
}

LacParserState
lac_parser_open_bracket (LacParser *parser, LacNodeKind kind)
{
  LacBuiltin builtin =
      kind == LAC_NODE_CALL
          ? lac_tree_symbol (parser->tree, *lac_parser_top_operand (parser))->builtin
          : LAC_BUILTIN_NONE;
  gboolean in_loop = lac_parser_top_sum (parser)->in_loop || builtin == LAC_BUILTIN_SUM
                     || builtin == LAC_BUILTIN_PRODUCT;

  LAC_PUSH (parser->sums, LacOpenSum) = (LacOpenSum) { .in_loop = in_loop };
  if (++parser->depth > LAC_MAX_NESTING)
    {
      lac_fail_limit (parser->fault, parser->token.span,
                      _ ("Brackets are nested deeper than the limit of %d levels."),
                      LAC_MAX_NESTING);
      return LAC_FINISHED;
    }
  lac_parser_push_pending (parser, kind);
  lac_parser_advance (parser);
  return LAC_WANT_OPERAND;
}

/* Replaces the operands from `first` on by the list of them. */
static void
gather (LacParser *parser, guint32 first, LacSpan span)
{
  guint32 *items = &g_array_index (parser->operands, guint32, first);

  *items = lac_tree_add_list (parser->tree, items, parser->operands->len - first, span);
  parser->operands->len = first + 1;
}

static void
end_row (LacParser *parser, LacPending *bracket)
{
  gather (parser, bracket->first + bracket->rows++,
          (LacSpan) { bracket->span.start, parser->token.span.end });
}

LacParserState
lac_parser_close_bracket (LacParser *parser)
{
  const char *text = parser->tree->text;
  LacPending bracket;
  char open;

  if (parser->depth == 0)
    return lac_parser_refuse (parser, parser->token.span, _ ("The bracket “%s” closes nothing."));
  lac_parser_reduce (parser, LAC_NODE_EQUALS);
  bracket = *lac_parser_top_pending (parser);
  open = text[bracket.span.start];
  if (text[parser->token.span.start] != (open == '(' ? ')' : open == '[' ? ']' : '}'))
    return lac_parser_refuse (parser, parser->token.span,
                              _ ("The bracket “%s” does not match the one that is open."));
  parser->pending->len--;
  parser->sums->len--;
  parser->depth--;

  bracket.span.end = parser->token.span.end;
  if (bracket.rows > 0)
    end_row (parser, &bracket);
  if (bracket.kind == LAC_NODE_CALL || parser->operands->len - bracket.first > 1)
    gather (parser, bracket.first, bracket.span);
  lac_tree_node (parser->tree, *lac_parser_top_operand (parser))->span = bracket.span;
  if (bracket.kind == LAC_NODE_CALL)
    join_operands (parser, LAC_NODE_CALL);
  lac_parser_advance (parser);
  return LAC_WANT_OPERATOR;
}

LacParserState
lac_parser_refuse_unclosed (LacParser *parser)
{
  while (precedence[lac_parser_top_pending (parser)->kind] > 0)
    parser->pending->len--;
  return lac_parser_refuse (parser, lac_parser_top_pending (parser)->span,
                            _ ("The bracket “%s” is never closed."));
}

LacParserState
lac_parser_read_separator (LacParser *parser)
{
  lac_parser_reduce (parser, LAC_NODE_EQUALS);
  lac_parser_top_sum (parser)->terms = 0;
  if (parser->token.kind == LAC_TOKEN_SEMICOLON)
    {
      if (parser->tree->text[lac_parser_top_pending (parser)->span.start] != '[')
        return lac_parser_refuse_unclosed (parser);
      end_row (parser, lac_parser_top_pending (parser));
    }
  lac_parser_advance (parser);
  return LAC_WANT_OPERAND;
}
