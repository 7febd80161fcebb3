/* The syntax of a document: a heading, then "Key=value" lines. A value of several lines stands
 * between two lines of quotation marks. Nothing is escaped, unlike in a GKeyFile, so LaTeX and
 * shell commands can be pasted in as they are. */
#pragma once

#include "engine/document/document.h"

#define LAC_KEYS_HEADING "[Lacuna]"

typedef struct
{
  const char *at;
  guint line; /* the number of the line last read */
} LacKeyReader;

typedef struct
{
  char *key;
  char *value;
  guint line;
} LacKeyEntry;

/* Returns whether the text starts with the heading, after any comments. */
gboolean lac_key_reader_init (LacKeyReader *reader, const char *text);

/* Returns FALSE at the end of the text, and on an error. */
gboolean lac_key_reader_next (LacKeyReader *reader, LacKeyEntry *entry, GError **error);

void lac_key_entry_clear (LacKeyEntry *entry);

/* On one line where that keeps the value, and otherwise as a block. */
void lac_keys_write (GString *out, const char *key, const char *value);
void lac_keys_write_block (GString *out, const char *key, const char *value);

/* Sets LAC_DOCUMENT_ERROR_DAMAGED and returns FALSE. */
gboolean lac_keys_fail (GError **error, guint line, const char *format, ...) G_GNUC_PRINTF (3, 4);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacKeyEntry, lac_key_entry_clear)
