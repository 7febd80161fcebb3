/* The operations of the language on gates, each with the checks that keep the result a polynomial
 * with rational coefficients. */
#pragma once

#include "engine/parse/language/constants.h"
#include "engine/parse/language/tree.h"

/* A gate that divides by a polynomial. */
typedef struct
{
  guint32 gate;
  LacSpan span;
  gboolean by_exponent; /* a negative one */
} LacDivision;

typedef struct
{
  LacCircuit *circuit;
  LacConstants *constants;
  LacFault *fault;
  guint32 small[256]; /* the gates of 0, 1, …, or LAC_NONE */
  guint32 *recent;    /* gates by their hash, each until another takes its place */
  guint recent_bits;
  GArray *divisions; /* LacDivision */
  guint32 unrolled;
  gboolean rounded;      /* whether decimals that look rounded become fractions */
  LacSpan first_rounded; /* of those decimals; empty if there is none */
} LacBuilder;

/* A gate, and the text that it came from. */
typedef struct
{
  guint32 gate;
  LacSpan span;
} LacOperand;

void lac_builder_init (LacBuilder *builder, gboolean rounded, LacFault *fault);
void lac_builder_clear (LacBuilder *builder);

/* Counts steps toward LAC_MAX_UNROLLED. */
gboolean lac_builder_unroll (LacBuilder *builder, guint64 steps, LacSpan span);

/* The value of an operand that must be a constant integer. `complaint`, marked with N_(), is the
 * error otherwise. */
gboolean lac_builder_get_integer (LacBuilder *builder, fmpz_t value, LacOperand operand,
                                  const char *complaint);

/* The same for an integer from 0 up. */
gboolean lac_builder_get_natural (LacBuilder *builder, fmpz_t value, LacOperand operand,
                                  const char *complaint);

/* A gate of one or two operands, which is a recent one if that is the same. So a text of millions
 * of short terms costs about one gate for each. */
guint32 lac_build_shared (LacBuilder *builder, LacGateKind kind, guint32 left, guint32 right);

/* total + coefficient·base^exponent */
guint32 lac_build_term (LacBuilder *builder, guint32 total, guint32 coefficient, guint32 base,
                        ulong exponent);

/* Each returns a gate, or LAC_NONE on failure. */
guint32 lac_build_integer (LacBuilder *builder, const fmpz_t value);
guint32 lac_build_small (LacBuilder *builder, ulong value);
guint32 lac_build_number (LacBuilder *builder, const char *text, LacSpan span);
guint32 lac_build_quotient (LacBuilder *builder, LacOperand top, LacOperand bottom);
guint32 lac_build_power (LacBuilder *builder, LacOperand base, LacOperand exponent);
guint32 lac_build_factorial (LacBuilder *builder, LacOperand n);
guint32 lac_build_binomial (LacBuilder *builder, LacOperand n, LacOperand k);
