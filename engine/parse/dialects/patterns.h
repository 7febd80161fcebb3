/* A table of regular expressions for the starts of lines and statements. Each is compiled only
 * when a text contains its hint, so plain polynomials pay for none. */
#pragma once

#include "engine/internal.h"

#define LAC_NAME "[\\p{L}_]\\w*"

typedef struct
{
  const char *hint; /* part of every match */
  const char *pattern;
  int kind;
  const char *replacement; /* with \1 for a group; may be NULL */
} LacPattern;

typedef struct
{
  const LacPattern *table;
  guint length;
  GRegex **compiled;
} LacPatterns;

typedef struct
{
  const LacPattern *pattern;
  const char *end;
  char *replacement;
} LacMatch;

void lac_patterns_init (LacPatterns *patterns, const LacPattern *table, guint length);
void lac_patterns_clear (LacPatterns *patterns);

/* Finds the first pattern that matches at `at`. It sees the next few hundred bytes up to a
 * character of `stops`, and "$" matches only at such a character or at the end of the text. */
gboolean lac_patterns_match (LacPatterns *patterns, LacMatch *match, const char *at,
                             const char *stops);

void lac_match_clear (LacMatch *match);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacPatterns, lac_patterns_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacMatch, lac_match_clear)
