#include "engine/parse/dialects/cells.h"

#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *const words[LAC_HEADINGS] = {
  [LAC_HEADING_OTHER] = "",
  [LAC_HEADING_EXPONENT] =
      "exponent exponents exp expo power powers pow degree degrees deg exposant exposants"
      " puissance degré exponenten potenz grad",
  [LAC_HEADING_COEFFICIENT] =
      "coefficient coefficients coef coefs coeff coeffs koeffizient koeffizienten",
};

LacHeading
lac_heading_find (const char *at)
{
  const char *start = at + strspn (at, "# \t\"|");
  g_autofree char *word = g_utf8_strdown (start, MIN (lac_skip_name (start) - start, 40));

  for (LacHeading heading = LAC_HEADING_EXPONENT; heading < LAC_HEADINGS; heading++)
    if (lac_words_contain (words[heading], word))
      return heading;
  return LAC_HEADING_OTHER;
}

char
lac_cells_find_separator (const char *start, const char *end)
{
  gboolean quoted = FALSE, tab = FALSE, comma = FALSE, spaced_comma = FALSE, in_line = FALSE;

  for (const char *at = start; at < end; at++)
    {
      quoted = *at != '\n' && quoted != (*at == '"');
      if (!quoted && (*at == ';' || *at == '|'))
        return *at;
      if (!quoted && *at == ',')
        {
          comma = TRUE;
          spaced_comma |= g_ascii_isspace (at[1]);
        }
      tab |= *at == '\t' && in_line && !g_ascii_isspace (at[1 + (at[1] == ' ')]) && at + 1 < end;
      in_line = *at != '\n' && (in_line || !g_ascii_isspace (*at));
    }
  return tab && !spaced_comma ? '\t' : comma ? ',' : LAC_CELLS_BLANKS;
}

/* Octave and MATLAB announce each piece of a long row, and R numbers it. */
static const char *
skip_wrap_mark (const char *line)
{
  const char *at = lac_skip_blanks (line);

  if (g_str_has_prefix (at, "Column") && g_ascii_isdigit (*lac_skip_blanks (lac_skip_name (at))))
    return lac_skip_line (at);
  if (at[0] != '[' || !g_ascii_isdigit (at[1]))
    return line;
  at += 1 + strspn (at + 1, LAC_DIGITS);
  return at[0] == ']' && at[1] == ' ' ? at + 1 : line;
}

/* Past what a line starts with that is no cell. */
static const char *
start_line (LacCells *cells, const char *line)
{
  const char *at = skip_wrap_mark (line), *rule = line + strspn (line, "|+-=: ");

  cells->wrapped |= at != line;
  if ((rule - lac_skip_blanks (line) >= 3 && (*rule == '\n' || *rule == '\0'))
      || g_str_has_prefix (line, "```") || (line[0] == '#' && line[1] == ' ' && cells->rows > 0))
    return lac_skip_line (line);
  return at;
}

static gboolean
separates (const LacCells *cells, char c)
{
  if (cells->separator == LAC_CELLS_BLANKS)
    return g_ascii_isspace (c);
  return c == cells->separator || (c == '\n' && !cells->bracketed);
}

static const char *
skip_cell (const LacCells *cells, const char *at, const char *end)
{
  gboolean quoted = FALSE;
  int depth = 0;

  for (; at < end && (*at != '\n' || cells->bracketed); at++)
    {
      if (!quoted && depth <= 0 && separates (cells, *at))
        break;
      quoted ^= *at == '"';
      if (cells->bracketed)
        depth += lac_is_one_of (*at, "([{") - lac_is_one_of (*at, ")]}");
    }
  return at;
}

static void
trim (LacCell *cell)
{
  cell->end = lac_rewind_spaces (cell->start, cell->end);
  while (cell->start < cell->end && g_ascii_isspace (*cell->start))
    cell->start++;
}

static gboolean
is_alone (const LacCells *cells, const LacCell *cell)
{
  return lac_draft_before (cells->draft, cell->start) == '\n' && *cell->end == '\n';
}

static gboolean
add_cell (LacCells *cells, LacCell cell)
{
  trim (&cell);
  /* An empty row has no quotation marks: these stand for a single column's empty cell. */
  if (cell.end - cell.start > 1 + is_alone (cells, &cell) && lac_is_one_of (*cell.start, "\"'")
      && cell.end[-1] == *cell.start)
    {
      cell.start++;
      cell.end--;
      trim (&cell);
    }
  if (cell.start == cell.end)
    return FALSE;
  if (cells->cells->len == LAC_MAX_UNROLLED)
    lac_fail_limit (cells->draft->fault, lac_draft_span (cells->draft, cell.start, cell.end),
                    _ ("The list is longer than the limit of %d entries."), LAC_MAX_UNROLLED);
  g_array_append_val (cells->cells, cell);
  return TRUE;
}

void
lac_cells_read (LacCells *cells, const char *start, const char *end)
{
  gboolean filled = FALSE, gap = FALSE;
  guint32 column = 0;

  cells->cells = g_array_new (FALSE, FALSE, sizeof (LacCell));
  for (const char *at = start; at < end && lac_fault_tick (cells->draft->fault); at++)
    {
      const char *first = at;

      if (!cells->bracketed && (at == start || at[-1] == '\n'))
        first = MIN (start_line (cells, at), end);
      at = skip_cell (cells, first, end);
      if (add_cell (cells, (LacCell) { first, at, cells->rows, column }))
        {
          filled = TRUE;
          cells->skipped_rows |= gap;
          column++;
        }
      else
        column += cells->separator != LAC_CELLS_BLANKS;
      if (at < end && *at == '\n' && !cells->bracketed)
        {
          gap = !filled && cells->rows > 0;
          cells->rows += filled;
          filled = FALSE;
          column = 0;
        }
    }
  cells->rows += filled;
}

void
lac_cells_clear (LacCells *cells)
{
  g_clear_pointer (&cells->cells, g_array_unref);
}

gboolean
lac_cells_start_at (const char *at)
{
  const char *digits;

  at = skip_wrap_mark (at);
  at += strspn (at, " \t,;|\"'");
  digits = at + lac_is_one_of (*at, "+-");
  if (!g_ascii_isdigit (digits[*digits == '.']))
    return FALSE;
  at = digits + strspn (digits, LAC_DIGITS "./'");
  if (lac_is_one_of (*at, "eE") && g_ascii_isdigit (at[1 + lac_is_one_of (at[1], "+-")]))
    at += 2 + strspn (at + 2, LAC_DIGITS);
  if (*at == ' ')
    return !g_ascii_isalpha (*lac_skip_blanks (at));
  return *at == '\0' || lac_is_one_of (*at, "\t\n,;|\"");
}
