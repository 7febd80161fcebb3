/* The first thing that went wrong while reading a text, and where. */
#pragma once

#include "engine/internal.h"

/* Limits beside those of engine/internal.h. */
#define LAC_MAX_DIGITS 1000000            /* of one number as it is written */
#define LAC_MAX_UNROLLED 10000000         /* steps in writing out sums, products and calls */
#define LAC_MAX_CONSTANT_BYTES (64 << 20) /* of all exponents, factorials and binomials */

#define LAC_PARSE_ERROR (lac_parse_error_quark ())
GQuark lac_parse_error_quark (void);

typedef enum
{
  LAC_PARSE_ERROR_EMPTY,
  LAC_PARSE_ERROR_ENCODING,
  LAC_PARSE_ERROR_SYNTAX,
  LAC_PARSE_ERROR_LIMIT,
  LAC_PARSE_ERROR_ORDER, /* a list of coefficients, in an order that the user must tell */
} LacParseError;

/* The bytes [start, end) of a text. */
typedef struct
{
  guint32 start;
  guint32 end;
} LacSpan;

typedef struct
{
  GCancellable *cancellable;
  GError *error;
  gboolean placed;
  LacSpan span;
  guint ticks;
} LacFault;

/* Each records an error, unless there is one already, and returns FALSE. */
gboolean lac_fail (LacFault *fault, LacSpan span, const char *format, ...) G_GNUC_PRINTF (3, 4);
gboolean lac_fail_limit (LacFault *fault, LacSpan span, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Whether work may go on: nothing has failed and nobody has cancelled. */
gboolean lac_fault_poll (LacFault *fault);

/* The same for steps of a few nanoseconds: it looks at the cancellable now and then. */
static inline gboolean
lac_fault_tick (LacFault *fault)
{
  return ++fault->ticks % 256 == 0 ? lac_fault_poll (fault) : fault->error == NULL;
}

/* The start of a span, on one line, to quote in a message. */
char *lac_span_quote (const char *text, LacSpan span);
