/* The operations of the language on gates, each with the checks that keep the result a polynomial
 * with rational coefficients. */
#pragma once

#include "engine/parse/language/constants.h"
#include "engine/parse/language/tree.h"

typedef struct
{
  LacCircuit *circuit;
  LacConstants *constants;
  LacFault *fault;
  guint32 small[256]; /* the gates of 0, 1, …, or LAC_NONE */
  guint32 unrolled;
} LacBuilder;

/* A gate, and the text that it came from. */
typedef struct
{
  guint32 gate;
  LacSpan span;
} LacOperand;

void lac_builder_init (LacBuilder *builder, LacFault *fault);
void lac_builder_clear (LacBuilder *builder);

/* Counts steps toward LAC_MAX_UNROLLED. */
gboolean lac_builder_unroll (LacBuilder *builder, guint64 steps, LacSpan span);

/* The value of an operand that must be a constant integer. `complaint`, marked with N_(), is the
 * error otherwise. */
gboolean lac_builder_get_integer (LacBuilder *builder, fmpz_t value, LacOperand operand,
                                  const char *complaint);

/* Each returns a gate, or LAC_NONE on failure. */
guint32 lac_build_integer (LacBuilder *builder, const fmpz_t value);
guint32 lac_build_small (LacBuilder *builder, ulong value);
guint32 lac_build_number (LacBuilder *builder, const char *text, LacSpan span);
guint32 lac_build_quotient (LacBuilder *builder, LacOperand top, LacOperand bottom);
guint32 lac_build_power (LacBuilder *builder, LacOperand base, LacOperand exponent);
guint32 lac_build_factorial (LacBuilder *builder, LacOperand n);
guint32 lac_build_binomial (LacBuilder *builder, LacOperand n, LacOperand k);
