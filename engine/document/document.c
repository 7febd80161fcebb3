#include "engine/document/document.h"

#include "engine/document/keys.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define LATEST_VERSION 2
#define CHECK_DIGITS 8
#define SEALED_WIDTH 76

typedef enum
{
  KEY_EXPRESSION = LAC_SOURCE_EXPRESSION,
  KEY_COMMAND = LAC_SOURCE_PROGRAM,
  KEY_MYSTERY = LAC_SOURCE_MYSTERY,
  KEY_VERSION,
  KEY_TITLE,
  KEY_NOTE,
  KEY_SOURCE,
  KEY_METHOD,
  KEY_BOUNDS,
  KEY_PRIMES,
  KEY_MAX_TERMS,
  KEY_SEED,
  /* From version 2 on. */
  KEY_SHIFTS,
  KEY_ABOUT,
  KEY_VARIABLES,
  KEY_COEFFICIENTS,
  KEY_ROUNDED,
  N_KEYS,
} Key;

static const char *const key_names[N_KEYS] = { "Expression", "Command", "Mystery",   "Version",
                                               "Title",      "Note",    "Source",    "Method",
                                               "Bounds",     "Primes",  "MaxTerms",  "Seed",
                                               "Shifts",     "About",   "Variables", "Coefficients",
                                               "Rounded" };
static const char *const source_names[LAC_N_SOURCES] = { "expression", "program", "mystery" };

GQuark
lac_document_error_quark (void)
{
  return g_quark_from_static_string ("lac-document-error");
}

LacDocument *
lac_document_new (void)
{
  LacDocument blank = { "", "", LAC_SOURCE_EXPRESSION, "", "", "" };

  lac_settings_init (&blank.settings);
  return lac_document_copy (&blank);
}

LacDocument *
lac_document_copy (const LacDocument *document)
{
  LacDocument *copy = g_new (LacDocument, 1);

  *copy = (LacDocument) {
    .title = g_strdup (document->title),
    .note = g_strdup (document->note),
    .source = document->source,
    .expression = g_strdup (document->expression),
    .command = g_strdup (document->command),
    .mystery = g_strdup (document->mystery),
  };
  lac_read_options_init_copy (&copy->reading, &document->reading);
  lac_settings_init_copy (&copy->settings, &document->settings);
  return copy;
}

void
lac_document_free (LacDocument *document)
{
  if (document == NULL)
    return;
  g_free (document->title);
  g_free (document->note);
  g_free (document->expression);
  g_free (document->command);
  g_free (document->mystery);
  lac_read_options_clear (&document->reading);
  lac_settings_clear (&document->settings);
  g_free (document);
}

static void
write_settings (GString *out, const LacSettings *settings)
{
  g_autofree char *bounds = lac_settings_dup_bounds (settings);
  g_autofree char *primes = lac_settings_dup_primes (settings);

  lac_keys_write (out, key_names[KEY_METHOD], lac_settings_get_method_name (settings));
  lac_keys_write (out, key_names[KEY_BOUNDS], bounds);
  lac_keys_write (out, key_names[KEY_PRIMES], primes);
  g_string_append_printf (out, "%s=%ld\n%s=%u\n", key_names[KEY_MAX_TERMS],
                          (long) settings->max_terms, key_names[KEY_SEED], settings->seed);
}

static void
write_unless_default (GString *out, Key key, const char *value, const char *otherwise)
{
  if (!g_str_equal (value, otherwise))
    lac_keys_write (out, key_names[key], value);
}

/* Empty for a document that version 1 can hold. */
static char *
dup_newer_keys (const LacDocument *document)
{
  g_autofree char *shifts = lac_settings_dup_shifts (&document->settings);
  g_autofree char *about = lac_settings_dup_about (&document->settings);
  g_autofree char *variables = lac_read_options_dup_variables (&document->reading);
  GString *out = g_string_new (NULL);

  write_unless_default (out, KEY_SHIFTS, shifts, "1");
  write_unless_default (out, KEY_ABOUT, about, "");
  write_unless_default (out, KEY_VARIABLES, variables, "");
  write_unless_default (out, KEY_COEFFICIENTS, lac_read_options_get_order_name (&document->reading),
                        "");
  write_unless_default (out, KEY_ROUNDED, document->reading.rounded ? "true" : "false", "false");
  return g_string_free (out, FALSE);
}

gboolean
lac_document_equal (const LacDocument *a, const LacDocument *b)
{
  g_autofree char *newer_a = dup_newer_keys (a);
  g_autofree char *newer_b = dup_newer_keys (b);
  g_autoptr (GString) settings_a = g_string_new (newer_a);
  g_autoptr (GString) settings_b = g_string_new (newer_b);

  write_settings (settings_a, &a->settings);
  write_settings (settings_b, &b->settings);
  return a->source == b->source && g_string_equal (settings_a, settings_b)
         && g_str_equal (a->title, b->title) && g_str_equal (a->note, b->note)
         && g_str_equal (a->expression, b->expression) && g_str_equal (a->command, b->command)
         && g_str_equal (a->mystery, b->mystery);
}

/* Hides a mystery from a glance, not from an effort: Base64 of check digits and the text. */
static char *
seal (const char *text)
{
  g_autofree char *sum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, text, -1);
  g_autofree char *plain = g_strdup_printf ("%.*s%s", CHECK_DIGITS, sum, text);
  g_autofree char *sealed = g_base64_encode ((const guchar *) plain, strlen (plain));
  GString *lines = g_string_new (NULL);

  for (gsize at = 0, length = strlen (sealed); at < length; at += SEALED_WIDTH)
    {
      if (at > 0)
        g_string_append_c (lines, '\n');
      g_string_append_len (lines, sealed + at, MIN (SEALED_WIDTH, length - at));
    }
  return g_string_free (lines, FALSE);
}

static char *
unseal (const char *sealed)
{
  gsize length;
  g_autofree char *plain = (char *) g_base64_decode (sealed, &length);
  g_autofree char *text = NULL;
  g_autofree char *sum = NULL;

  if (*sealed == '\0')
    return g_strdup ("");
  if (length < CHECK_DIGITS || !g_utf8_validate_len (plain, length, NULL))
    return NULL;
  text = g_strndup (plain + CHECK_DIGITS, length - CHECK_DIGITS);
  sum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, text, -1);
  return memcmp (sum, plain, CHECK_DIGITS) == 0 ? g_steal_pointer (&text) : NULL;
}

static void
write_source (GString *out, const LacDocument *document, LacSource source)
{
  const char *texts[] = { document->expression, document->command, document->mystery };
  g_autofree char *sealed = NULL;

  if (*texts[source] == '\0' && source != document->source)
    return;
  if (source == LAC_SOURCE_MYSTERY && *texts[source] != '\0')
    texts[source] = sealed = seal (texts[source]);
  lac_keys_write_block (out, key_names[source], texts[source]);
}

char *
lac_document_to_text (const LacDocument *document)
{
  GString *out = g_string_new (LAC_KEYS_HEADING "\n");
  g_autofree char *newer_keys = dup_newer_keys (document);

  lac_keys_write (out, key_names[KEY_VERSION], *newer_keys != '\0' ? "2" : "1");
  if (*document->title != '\0')
    lac_keys_write (out, key_names[KEY_TITLE], document->title);
  if (*document->note != '\0')
    lac_keys_write (out, key_names[KEY_NOTE], document->note);
  lac_keys_write (out, key_names[KEY_SOURCE], source_names[document->source]);
  write_settings (out, &document->settings);
  g_string_append (out, newer_keys);
  /* The source in use comes last, as a block, so a file that is cut off anywhere is refused. */
  for (int i = 1; i <= LAC_N_SOURCES; i++)
    write_source (out, document, (document->source + i) % LAC_N_SOURCES);
  return g_string_free (out, FALSE);
}

gboolean
lac_text_is_document (const char *text)
{
  LacKeyReader reader;

  return lac_key_reader_init (&reader, text);
}

static int
find_name (const char *const *names, int count, const char *name)
{
  for (int i = 0; i < count; i++)
    if (g_ascii_strcasecmp (names[i], name) == 0)
      return i;
  return -1;
}

static gboolean
read_number (guint64 *number, const LacKeyEntry *entry, guint64 least, guint64 most, GError **error)
{
  return g_ascii_string_to_unsigned (entry->value, 10, least, most, number, NULL)
         || lac_keys_fail (error, entry->line, _ ("%s must be a whole number from %lu to %lu."),
                           entry->key, (gulong) least, (gulong) most);
}

/* Other key files allow both, and neither can be right in a setting. */
static gboolean
check_setting (const LacKeyEntry *entry, GError **error)
{
  if (*entry->value == '"' || *entry->value == '\'' || g_str_has_prefix (entry->value, "“"))
    return lac_keys_fail (error, entry->line, _ ("Write the value of %s without quotes."),
                          entry->key);
  if (strpbrk (entry->value, "#;") != NULL || strstr (entry->value, "//") != NULL)
    return lac_keys_fail (
        error, entry->line,
        _ ("A comment cannot follow the value of %s. Give it a line of its own, which starts with #."),
        entry->key);
  return TRUE;
}

/* A later version may change everything after this line. */
static gboolean
read_version (guint64 *version, LacKeyReader *reader, GError **error)
{
  g_auto (LacKeyEntry) entry = { 0 };

  if (!lac_key_reader_next (reader, &entry, NULL)
      || find_name (key_names, N_KEYS, entry.key) != KEY_VERSION)
    return lac_keys_fail (error, entry.line, _ ("The first key must be Version."));
  if (!check_setting (&entry, error) || !read_number (version, &entry, 1, G_MAXUINT32, error))
    return FALSE;
  if (*version <= LATEST_VERSION)
    return TRUE;
  g_set_error (
      error, LAC_DOCUMENT_ERROR, LAC_DOCUMENT_ERROR_NEWER,
      _ ("The document was written by a newer Lacuna: it has format version %u, and this one reads version %d."),
      (guint) *version, LATEST_VERSION);
  return FALSE;
}

static gboolean
take_text (char **field, char *text)
{
  g_free (*field);
  *field = text;
  return text != NULL;
}

/* For the keys that are spelled as the command line's options are. */
static gboolean
read_option (LacDocument *document, Key key, const char *value, GError **error)
{
  switch (key)
    {
    case KEY_METHOD:
      return lac_settings_parse_method (&document->settings, value, error);
    case KEY_BOUNDS:
      return lac_settings_parse_bounds (&document->settings, value, error);
    case KEY_PRIMES:
      return lac_settings_parse_primes (&document->settings, value, error);
    case KEY_SHIFTS:
      return lac_settings_parse_shifts (&document->settings, value, error);
    case KEY_ABOUT:
      return lac_settings_parse_about (&document->settings, value, error);
    case KEY_VARIABLES:
      return lac_read_options_parse_variables (&document->reading, value, error);
    default:
      return lac_read_options_parse_order (&document->reading, value, error);
    }
}

static gboolean
read_entry (LacDocument *document, Key key, LacKeyEntry *entry, GError **error)
{
  LacSettings *settings = &document->settings;
  g_autoptr (GError) cause = NULL;
  guint64 number;
  int source;

  if (key >= KEY_SOURCE && !check_setting (entry, error))
    return FALSE;
  switch (key)
    {
    case KEY_TITLE:
      return take_text (&document->title, g_steal_pointer (&entry->value));
    case KEY_NOTE:
      return take_text (&document->note, g_steal_pointer (&entry->value));
    case KEY_EXPRESSION:
      return take_text (&document->expression, g_steal_pointer (&entry->value));
    case KEY_COMMAND:
      return take_text (&document->command, g_steal_pointer (&entry->value));
    case KEY_MYSTERY:
      return take_text (&document->mystery, unseal (entry->value))
             || lac_keys_fail (error, entry->line, _ ("The hidden polynomial has been altered."));
    case KEY_SOURCE:
      source = find_name (source_names, LAC_N_SOURCES, entry->value);
      document->source = MAX (source, 0);
      return source >= 0
             || lac_keys_fail (error, entry->line,
                               _ ("Source must be “expression”, “program” or “mystery”."));
    case KEY_ROUNDED:
      document->reading.rounded = g_ascii_strcasecmp (entry->value, "true") == 0;
      return document->reading.rounded || g_ascii_strcasecmp (entry->value, "false") == 0
             || lac_keys_fail (error, entry->line, _ ("Rounded must be “true” or “false”."));
    case KEY_MAX_TERMS:
      if (!read_number (&number, entry, 1, LAC_MAX_TERMS, error))
        return FALSE;
      settings->max_terms = number;
      return TRUE;
    case KEY_SEED:
      if (!read_number (&number, entry, 0, G_MAXUINT32, error))
        return FALSE;
      settings->seed = number;
      return TRUE;
    default:
      return read_option (document, key, entry->value, &cause)
             || lac_keys_fail (error, entry->line, "%s", cause->message);
    }
}

static gboolean
refuse_key (const LacKeyEntry *entry, GError **error)
{
  g_autofree char *start =
      g_utf8_substring (entry->key, 0, MIN (g_utf8_strlen (entry->key, -1), 40));

  return lac_keys_fail (error, entry->line, _ ("“%s” is not a key of this format."), start);
}

static gboolean
settle_source (LacDocument *document, const gboolean *seen, guint line, GError **error)
{
  int given = seen[KEY_EXPRESSION] + seen[KEY_COMMAND] + seen[KEY_MYSTERY];

  if (!seen[KEY_SOURCE] && given > 1)
    return lac_keys_fail (error, line,
                          _ ("There are several sources, and no Source key to choose one."));
  for (int i = 0; i < LAC_N_SOURCES; i++)
    if (!seen[KEY_SOURCE] && seen[i])
      document->source = i;
  return seen[document->source]
         || lac_keys_fail (error, line, _ ("The key %s is missing: the file may be cut off."),
                           key_names[document->source]);
}

static gboolean
read_entries (LacDocument *document, guint64 version, LacKeyReader *reader, GError **error)
{
  gboolean seen[N_KEYS] = { [KEY_VERSION] = TRUE };
  g_auto (LacKeyEntry) entry = { 0 };
  GError *cause = NULL;

  while (lac_key_reader_next (reader, &entry, &cause))
    {
      int key = find_name (key_names, N_KEYS, entry.key);

      if (key < 0)
        return refuse_key (&entry, error);
      if (key >= KEY_SHIFTS && version < 2)
        return lac_keys_fail (error, entry.line, _ ("The key %s needs Version=2."), key_names[key]);
      if (seen[key])
        return lac_keys_fail (error, entry.line, _ ("The key %s is given twice."), key_names[key]);
      seen[key] = TRUE;
      if (!read_entry (document, key, &entry, error))
        return FALSE;
    }
  if (cause == NULL)
    return settle_source (document, seen, reader->line, error);
  g_propagate_error (error, cause);
  return FALSE;
}

LacDocument *
lac_document_parse (const char *text, GError **error)
{
  g_autoptr (LacDocument) document = lac_document_new ();
  LacKeyReader reader;
  guint64 version = 0;

  if (!lac_key_reader_init (&reader, text))
    lac_keys_fail (error, MAX (reader.line, 1), _ ("The file does not start with %s."),
                   LAC_KEYS_HEADING);
  else if (read_version (&version, &reader, error)
           && read_entries (document, version, &reader, error))
    return g_steal_pointer (&document);
  return NULL;
}
