/* The tokens of the typed language. Every other notation has been rewritten into it (dialect.h). */
#pragma once

#include "engine/parse/language/fault.h"

#define LAC_DIGITS "0123456789"

typedef enum
{
  LAC_TOKEN_END,
  LAC_TOKEN_NUMBER,
  LAC_TOKEN_NAME,
  LAC_TOKEN_STRING,
  LAC_TOKEN_PLUS,
  LAC_TOKEN_MINUS,
  LAC_TOKEN_TIMES,
  LAC_TOKEN_DIVIDE,
  LAC_TOKEN_POWER,
  LAC_TOKEN_FACTORIAL,
  LAC_TOKEN_OPEN,
  LAC_TOKEN_CLOSE,
  LAC_TOKEN_COMMA,
  LAC_TOKEN_SEMICOLON,
  LAC_TOKEN_EQUALS,
  LAC_TOKEN_RANGE,
  LAC_TOKEN_OTHER,
} LacTokenKind;

typedef struct
{
  LacTokenKind kind;
  LacSpan span;
  gboolean starts_line;
} LacToken;

/* The first token at or after `offset`. */
LacToken lac_token_at (const char *text, guint32 offset);

/* The end of the name that starts at `at`, which is `at` itself if none does. */
const char *lac_skip_name (const char *at);

/* The end of the letter that starts a name, with its index if it has one: x, x1, x_1 or x_max. */
const char *lac_skip_letter (const char *at);

/* Whether `word` is one of the `words`, which spaces separate. */
gboolean lac_words_contain (const char *words, const char *word);

/* Reads a number token as mantissa·10^exponent. */
gboolean lac_number_read (fmpz_t mantissa, fmpz_t exponent, const char *text, LacSpan span,
                          LacFault *fault);
