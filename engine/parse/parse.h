/* Text to expression. */
#pragma once

#include "engine/parse/language/fault.h"
#include "engine/parse/language/parsed.h"
#include "engine/parse/language/read-options.h"

/* Where an error lies in the text that was given. */
typedef struct
{
  gsize start; /* the bytes [start, end) */
  gsize end;
  guint line;   /* from 1; 0 when the error has no place */
  guint column; /* in characters, from 1 */
} LacPlace;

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

/* Parses UTF-8 text in any dialect, on any thread. `options` may be NULL. The error's message gives
 * the cause alone, and `place`, which may be NULL, gives where. */
LacExpression *lac_parse (const char *text, const LacReadOptions *options, LacPlace *place,
                          GCancellable *cancellable, GError **error);
