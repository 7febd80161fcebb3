/* The grammar of the typed language: tokens to a syntax tree, a statement at a time. */
#pragma once

#include "engine/parse/language/lexer.h"
#include "engine/parse/language/lower.h"

typedef struct
{
  guint32 root;
  LacToken next; /* the first token that is not part of it */
  /* For the body of a definition: */
  guint32 sign_lines; /* how many of its lines start with a sign, up to a mention of the name */
  guint32 sign_line;  /* the offset of the last of those signs */
  guint32 mention;    /* the first node after such a line that has the name, or LAC_NONE */
} LacPhrase;

/* Parses one expression from `offset` on, and not past the token at `stop`. `defined` is the
 * symbol whose definition it is, or LAC_NONE. With a lowering, a very long sum goes to it piece by
 * piece, and only its ends stay in the tree. Uses no recursion. */
gboolean lac_grammar_parse (LacPhrase *phrase, LacTree *tree, guint32 offset, guint32 stop,
                            guint32 defined, LacLowering *lowering, LacFault *fault);
