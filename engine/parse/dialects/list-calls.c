/* Calls that make a polynomial from a list, and so fix its order. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/dialects/cells.h"
#include "engine/parse/dialects/patterns.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MODULE "(?:\\w+\\.)*"
#define POLYNOMIAL MODULE "(?:Immutable|Sparse)?Polynomial"

/* Each ends before the bracket of its list. Without a replacement, the language knows the call. */
static const LacPattern calls[] = {
  { "poly1d", MODULE "poly1d\\(\\s*(?=\\[)", LAC_ORDER_DESCENDING, "Pol(" },
  { "poly2sym", "poly2sym\\s*\\(\\s*(?=\\[)", LAC_ORDER_DESCENDING, "Pol(" },
  { "poly1[", "poly1(?=\\[)", LAC_ORDER_DESCENDING, "Pol(" },
  { "Polynomial", POLYNOMIAL "\\(\\s*(?=\\[)", LAC_ORDER_ASCENDING, "Polrev(" },
  { "Polynomial", POLYNOMIAL "(?=\\()", LAC_ORDER_UNKNOWN, "" },
  { "Polrev", "Polrev\\(\\s*(?=\\[)", LAC_ORDER_ASCENDING },
  { "_poly", MODULE "fmp[zq]_poly\\(\\s*(?=\\[)", LAC_ORDER_ASCENDING },
  { "Pol", MODULE "Poly?\\(\\s*(?=\\[)", LAC_ORDER_DESCENDING },
};

typedef enum
{
  VARIABLE,
  DOMAIN,
  WINDOW,
  KINDS,
} Option;

/* NumPy prints -1, -1. or -1.0 alike. */
#define BOUND "\\s*(-?\\d+(?:\\.\\d*[1-9])?)(?:\\.?0*)\\s*"

static const LacPattern options[] = {
  { "domain", ",\\s*domain\\s*=\\s*\\[" BOUND "," BOUND "\\]", DOMAIN, "\\1,\\2" },
  { "window", ",\\s*window\\s*=\\s*\\[" BOUND "," BOUND "\\]", WINDOW, "\\1,\\2" },
  { ",",
    ",\\s*(?!True|False)(?:(?:symbol|variable)\\s*=\\s*)?['\":]?(" LAC_NAME ")['\"]?(?=\\s*[,)])",
    VARIABLE, ",\\1" },
};

/* MATLAB needs no commas. */
static void
separate_entries (LacDraft *draft, const char *open, const char *close)
{
  g_auto (LacCells) cells = { draft, LAC_CELLS_BLANKS, .bracketed = TRUE };
  g_autoptr (GString) number = g_string_new (NULL);

  if (memchr (open, ',', close - open) != NULL)
    return;
  lac_cells_read (&cells, open + 1, close);
  for (guint i = 0; i < cells.cells->len; i++)
    if (!lac_cell_require_number (number, &cells, lac_cells_get (&cells, i)))
      return;
  for (guint i = 1; i < cells.cells->len; i++)
    lac_draft_replace (draft, lac_cells_get (&cells, i - 1)->end, lac_cells_get (&cells, i)->start,
                       ",");
}

/* NumPy evaluates the list at the image of x under the map from its domain to its window. */
static const char *
read_options (LacDraft *draft, LacPatterns *patterns, const char *start)
{
  g_auto (LacMatch) variable = { 0 }, domain = { 0 }, window = { 0 };
  LacMatch *found[KINDS] = { [VARIABLE] = &variable, [DOMAIN] = &domain, [WINDOW] = &window };
  const char *at = lac_skip_spaces (start);

  for (LacMatch match = { 0 }; *at == ',' && lac_patterns_match (patterns, &match, at, ";");)
    {
      lac_match_clear (found[match.pattern->kind]);
      *found[match.pattern->kind] = match;
      at = lac_skip_spaces (match.end);
    }
  if (*at == ',')
    return lac_draft_refuse (draft, at, at + 1, _ ("Only a variable may follow the coefficients."));
  if (!g_str_equal (domain.pattern != NULL ? domain.replacement : "-1,1",
                    window.pattern != NULL ? window.replacement : "-1,1"))
    return lac_draft_refuse (
        draft, start, at,
        _ ("The domain differs from the window, so these are not the coefficients of the powers of x: call convert() on the polynomial first."));
  return lac_draft_replace (draft, start, at, variable.pattern != NULL ? variable.replacement : "");
}

static const char *
read_call (LacDraft *draft, LacPatterns *patterns, const char *at, const LacMatch *match)
{
  LacOrder order = match->pattern->kind, given = draft->options->coefficients;
  const char *close;

  if (order == LAC_ORDER_UNKNOWN)
    return lac_draft_replace (draft, at, match->end, match->replacement);
  if (given != LAC_ORDER_UNKNOWN && given != order)
    return lac_draft_refuse (
        draft, at, match->end,
        _ ("This takes its coefficients in the opposite order to the one given."));
  draft->listed = TRUE;
  if (match->replacement == NULL)
    return match->end;
  close = lac_find_closing (match->end);
  if (close == NULL)
    return draft->end;
  lac_draft_replace (draft, at, match->end, match->replacement);
  separate_entries (draft, match->end, close);
  if (match->end[-1] == '1')
    return lac_draft_replace (draft, close + 1, close + 1, ")");
  return read_options (draft, patterns, close + 1);
}

/* The start of the dotted name around `at`. */
static const char *
rewind_name (const char *start, const char *at)
{
  while (at > start && (g_ascii_isalnum (at[-1]) || lac_is_one_of (at[-1], "_.")))
    at--;
  while (!g_ascii_isalpha (*at))
    at++;
  return at;
}

void
lac_pass_list_calls (LacDraft *draft)
{
  g_auto (LacPatterns) call_patterns, option_patterns;

  lac_patterns_init (&call_patterns, calls, G_N_ELEMENTS (calls));
  lac_patterns_init (&option_patterns, options, G_N_ELEMENTS (options));
  /* All their names have this in common. */
  for (const char *at = draft->text, *hit;
       lac_draft_continues (draft, at) && (hit = strstr (at, "ol")) != NULL;)
    {
      g_auto (LacMatch) match = { 0 };

      at = rewind_name (at, hit);
      if (lac_patterns_match (&call_patterns, &match, at, ";"))
        at = read_call (draft, &option_patterns, at, &match);
      else
        at = lac_skip_name (hit);
    }
}
