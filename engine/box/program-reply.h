/* What a box program prints: its replies, and quotations of it for messages. */
#pragma once

#include "engine/box/box.h"

/* Reads a line, which may hold any bytes, as `count` residues modulo p. The word "error" is
 * LAC_BOX_ERROR_BAD_PRIME, and anything else LAC_BOX_ERROR_FAILED. */
gboolean lac_program_read_reply (ulong *values, slong count, ulong p, const char *line,
                                 gsize length, GError **error);

/* Any bytes as trimmed UTF-8 that is safe to show, also on a terminal. */
char *lac_program_quote (const char *bytes, gsize length);
/* The same for the first few of them, on one line. */
char *lac_program_quote_start (const char *bytes, gsize length);

/* Sets LAC_BOX_ERROR_FAILED and returns FALSE. */
gboolean lac_program_fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);
