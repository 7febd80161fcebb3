/* Assertions on what a text is read as. A failure prints the text and lets the test go on. */
#pragma once

#include "engine/parse/parse.h"

typedef struct
{
  const char *text;
  const char *expected;
} Case;

typedef struct
{
  const char *text;
  const char *culprit; /* the text at the error's place */
  const char *cause;   /* part of its message */
} Refusal;

/* Expands the text over Q, by other means than the box's. The variables become x, x^10, x^100 and
 * so on. */
gboolean expand (fmpq_poly_t f, const char *text);

void assert_expands_to (const char *text, const fmpq_poly_t expected);
void assert_cases (const Case *cases, guint count);
void assert_refused (const Refusal *refusal);

/* The same with options, which may be NULL. */
void assert_expands_with (const char *text, const LacReadOptions *options,
                          const fmpq_poly_t expected);
void assert_refused_with (const Refusal *refusal, const LacReadOptions *options);
