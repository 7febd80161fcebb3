/* The grammar's stacks of operands, operators and brackets. */
#pragma once

#include "engine/parse/language/grammar.h"

/* An operator that waits for its right operand, or (LIST and CALL) an open bracket. */
typedef struct
{
  LacNodeKind kind;
  LacSpan span;
  guint32 first; /* a bracket's first operand */
  guint32 rows;  /* how many of its operands are rows that a semicolon ended */
} LacPending;

/* The sum that is being read within a bracket, or outside all. */
typedef struct
{
  guint32 terms;
  guint32 first_piece; /* its node */
  gboolean in_loop;    /* where a name may be an index */
} LacOpenSum;

typedef struct
{
  LacTree *tree;
  LacFault *fault;
  LacPhrase *phrase;
  guint32 defined;
  LacToken token;
  LacToken previous;
  GArray *pending;  /* LacPending */
  GArray *operands; /* guint32 */
  guint depth;
  LacLowering *lowering;
  GArray *sums;       /* LacOpenSum, for each depth */
  guint32 kept_nodes; /* the lengths below which the tree is not cut back */
  guint32 kept_items;
  guint32 run_end; /* of the latest name that is read a letter at a time */
} LacParser;

typedef enum
{
  LAC_WANT_OPERAND,
  LAC_WANT_OPERATOR,
  LAC_FINISHED, /* or failed */
} LacParserState;

static inline LacPending *
lac_parser_top_pending (LacParser *parser)
{
  return &g_array_index (parser->pending, LacPending, parser->pending->len - 1);
}

static inline guint32 *
lac_parser_top_operand (LacParser *parser)
{
  return &g_array_index (parser->operands, guint32, parser->operands->len - 1);
}

static inline LacOpenSum *
lac_parser_top_sum (LacParser *parser)
{
  return &g_array_index (parser->sums, LacOpenSum, parser->depth);
}

/* Moves to the next token, which is one letter of a name that is split. */
void lac_parser_advance (LacParser *parser);

/* `format` has one %s, for the text of the span. */
LacParserState lac_parser_refuse (LacParser *parser, LacSpan span, const char *format)
    G_GNUC_PRINTF (3, 0);

void lac_parser_push_pending (LacParser *parser, LacNodeKind kind);
void lac_parser_push_operand (LacParser *parser, guint32 node);

/* Applies the waiting operators that bind at least as tightly as the operator `least`. */
void lac_parser_reduce (LacParser *parser, LacNodeKind least);

/* An operator that is not written, and one that is the current token. */
LacParserState lac_parser_push_operator (LacParser *parser, LacNodeKind kind);
LacParserState lac_parser_read_operator (LacParser *parser, LacNodeKind kind);

/* Each of these takes the current token. */
LacParserState lac_parser_open_bracket (LacParser *parser, LacNodeKind kind);
LacParserState lac_parser_close_bracket (LacParser *parser);
LacParserState lac_parser_read_separator (LacParser *parser);

LacParserState lac_parser_refuse_unclosed (LacParser *parser);
