/* Text to expression. */
#pragma once

#include "engine/parse/circuit.h"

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
} LacParseError;

/* Where an error lies in the text that was given. */
typedef struct
{
  gsize start; /* the bytes [start, end) */
  gsize end;
  guint line;   /* from 1; 0 when the error has no place */
  guint column; /* in characters, from 1 */
} LacPlace;

typedef struct
{
  LacCircuit *circuit;
  char *variable; /* its name as plain UTF-8; "x" for a constant */
  char *reading;  /* what was understood, as math markup (engine/format/markup.h), abridged */
} LacExpression;

/* Fails if so many bytes are past the input limit. */
gboolean lac_check_input_size (gsize bytes, GError **error);

/* g_utf8_validate_len(), but quick on ASCII. */
gboolean lac_is_utf8 (const char *bytes, gsize length);

/* Turns the bytes of a file into UTF-8 with "\n" line ends. */
char *lac_decode (const char *bytes, gsize length, GError **error);

/* Turns every kind of line end into "\n", in place, and returns `text`. */
char *lac_unify_line_ends (char *text);

/* Reads a whole stream, up to the input limit, and decodes it. */
char *lac_read_text (GInputStream *stream, GCancellable *cancellable, GError **error);

/* Parses UTF-8 text in any dialect, on any thread. The error's message gives the cause alone, and
 * `place`, which may be NULL, gives where. */
LacExpression *lac_parse (const char *text, LacPlace *place, GCancellable *cancellable,
                          GError **error);

void lac_expression_free (LacExpression *expression);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacExpression, lac_expression_free)
