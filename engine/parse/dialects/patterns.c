#include "engine/parse/dialects/patterns.h"

#include <string.h>

#define HORIZON 200

void
lac_patterns_init (LacPatterns *patterns, const LacPattern *table, guint length)
{
  *patterns = (LacPatterns) { table, length, g_new0 (GRegex *, length) };
}

void
lac_patterns_clear (LacPatterns *patterns)
{
  for (guint i = 0; i < patterns->length; i++)
    g_clear_pointer (&patterns->compiled[i], g_regex_unref);
  g_free (patterns->compiled);
}

gboolean
lac_patterns_match (LacPatterns *patterns, LacMatch *match, const char *at, const char *stops)
{
  char start[HORIZON + 1];
  gsize length = strnlen (at, HORIZON);
  gboolean cut;

  while ((at[length] & 0xC0) == 0x80)
    length--;
  memcpy (start, at, length);
  start[length] = '\0';
  length = strcspn (start, stops);
  start[length] = '\0';
  cut = strchr (stops, at[length]) == NULL;

  for (guint i = 0; i < patterns->length; i++)
    {
      const LacPattern *pattern = &patterns->table[i];
      g_autoptr (GMatchInfo) info = NULL;
      int end;

      if (strstr (start, pattern->hint) == NULL)
        continue;
      if (patterns->compiled[i] == NULL)
        patterns->compiled[i] = g_regex_new (pattern->pattern, G_REGEX_ANCHORED, 0, NULL);
      if (!g_regex_match (patterns->compiled[i], start, cut ? G_REGEX_MATCH_NOTEOL : 0, &info))
        continue;
      g_match_info_fetch_pos (info, 0, NULL, &end);
      *match = (LacMatch) { pattern, at + end };
      if (pattern->replacement != NULL)
        match->replacement = g_match_info_expand_references (info, pattern->replacement, NULL);
      return TRUE;
    }
  return FALSE;
}

void
lac_match_clear (LacMatch *match)
{
  g_clear_pointer (&match->replacement, g_free);
}
