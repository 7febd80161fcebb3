#include "engine/parse/dialects/list-frame.h"

#include "engine/parse/dialects/cells.h"
#include "engine/parse/language/builtins.h"
#include "engine/parse/language/lexer.h"

#include <string.h>

#define MAX_TITLE_LINES 40
#define LONGEST_TITLE 300
#define MAX_WRAPPERS 3
#define SHORTEST_WORD 4

static const char wrappers[] =
    "array asarray vector Vector Vec Vecsmall list List tuple matrix Matrix c";

static const char missing_values[] = "nan inf infinity na n/a null none -inf - ?";

static gboolean
has_word (const char *line, const char *end)
{
  for (const char *at = line; at < end; at = MAX (lac_skip_name (at), at + 1))
    if ((*at & 0xC0) != 0x80 && lac_skip_name (at) - at >= SHORTEST_WORD
        && !lac_is_one_of (*lac_skip_name (at), "(["))
      return TRUE;
  return FALSE;
}

/* What stands for a number that could not be had is an entry, and no title. */
static gboolean
is_missing_value (const char *at)
{
  const char *start = at + strspn (at, " \t,;\"");
  g_autofree char *word = g_ascii_strdown (start, MIN (strcspn (start, "\t,;\"\n"), 16));

  return *start == '#' || g_str_has_prefix (at, "\"\"\n")
         || lac_words_contain (missing_values, word);
}

/* So is what a spreadsheet or its user made of a number, such as 5%, (5), 2-Jan, ½ or sqrt(2). */
static gboolean
is_unusual_number (const char *line, const char *end)
{
  const char *start = line + strspn (line, " \t\"+-({");
  g_autofree char *name = g_strndup (start, MIN (lac_skip_name (start) - start, 16));

  if (strcspn (start, LAC_DIGITS "\n") == strcspn (start, "\n") || lac_cells_start_at (line)
      || has_word (line, end))
    return FALSE;
  return *name == '\0' || lac_builtin_find (name) == LAC_BUILTIN_TRANSCENDENTAL;
}

/* Nor can a title follow the heading of a single column. */
static gboolean
is_under_heading (const LacListFrame *frame, const char *line)
{
  const char *end;

  if (frame->header == NULL || lac_heading_find (frame->header) != LAC_HEADING_COEFFICIENT)
    return FALSE;
  end = lac_skip_name (frame->header + (*frame->header == '"'));
  return end + (*end == '"') + 1 == line && lac_heading_find (line) == LAC_HEADING_OTHER
         && strcspn (line, LAC_DIGITS "\n") < strcspn (line, "\n")
         && strcspn (line, "\t,;\n") == strcspn (line, "\n");
}

/* Past "p =", or the label in "Coefficients: 1, 2" and "coefficient;1;2". Else `line`. */
static const char *
skip_head (const char *line)
{
  const char *at = line + strspn (line, " \t;\"");

  if (lac_skip_name (at) == at || is_missing_value (at))
    return line;
  while (lac_skip_name (at) > at)
    at = lac_skip_name (at) + strspn (lac_skip_name (at), " ");
  if (at[0] == '(' && *lac_skip_name (at + 1) == ')')
    at = lac_skip_blanks (lac_skip_name (at + 1) + 1);
  at += *at == '"';
  if (g_str_has_prefix (at, ":=") || g_str_has_prefix (at, "<-"))
    return at + 2;
  return lac_is_one_of (*at, "=:,;\t") ? at + 1 : line;
}

/* To the bracket of "[" or "np.array(", or NULL. */
static const char *
skip_wrapper (const char *at)
{
  const char *name = *lac_skip_name (at) == '.' ? lac_skip_name (at) + 1 : at;
  const char *end = lac_skip_name (name);
  g_autofree char *word = g_strndup (name, MIN (end - name, 16));

  if (lac_is_one_of (*at, "([{"))
    return at;
  return lac_is_one_of (*end, "([") && lac_words_contain (wrappers, word) ? end : NULL;
}

/* Whether nothing that matters follows a list: a terminator, a transposition, NumPy's type or
 * MATLAB's comment. */
static gboolean
is_tail (const char *at, const char *end)
{
  at += strspn (at, " \t\n,;:.'~$");
  if (*at == '%')
    at = lac_skip_spaces (lac_skip_line (at));
  return at >= end || g_str_has_prefix (at, "dtype");
}

static gboolean
find_brackets (LacListFrame *frame, const LacDraft *draft, const char *at)
{
  const char *end = draft->end;

  for (guint i = 0; i < MAX_WRAPPERS; i++)
    {
      const char *open = skip_wrapper (lac_skip_spaces (at));
      const char *close = open != NULL ? lac_find_closing (open) : NULL;

      if (close == NULL || close >= end || !is_tail (close + 1, end))
        break;
      frame->start = at = open + 1;
      frame->end = end = close;
      frame->bracketed = TRUE;
    }
  return frame->bracketed;
}

static gboolean
take_title (LacListFrame *frame, const char *line, const char *end)
{
  gsize length = end - line;
  gboolean word = has_word (line, end), operators = strcspn (line, "^*+=/\n") < length;

  frame->header = line;
  frame->labelled = TRUE;
  frame->doubtful |= !word || operators || memchr (line, '-', length) != NULL;
  return !lac_is_one_of (lac_rewind_spaces (line, end)[-1], "+*/^([{")
         && (word || !operators
             || (strcspn (line, "\t,;\n") < length && memchr (line, '=', length) == NULL));
}

/* As in "1.0e+03 *". */
static gboolean
is_factor (const char *at, const char *end)
{
  const char *star = lac_skip_blanks (at + strspn (at, LAC_DIGITS ".e+-"));

  return g_str_has_prefix (at, "1.0") && *star == '*' && lac_skip_blanks (star + 1) == end;
}

static const char *
next_entry (const char *end)
{
  return end + strspn (end, " \t\n,;\"");
}

/* "Degree: 3" is a title above more words. Above more numbers, there is no telling. */
static gboolean
start_entries (LacListFrame *frame, const char *line, const char *start, const char *end)
{
  frame->start = start;
  if (start == line || start[-1] == '=')
    return TRUE;
  frame->labelled = TRUE;
  return *next_entry (end) == '\0' || lac_rewind_spaces (line, end)[-1] == ',';
}

gboolean
lac_list_frame_find (LacListFrame *frame, const LacDraft *draft)
{
  const char *line = draft->text;

  *frame = (LacListFrame) { .end = lac_rewind_spaces (draft->text, draft->end) };
  for (guint i = 0; i < MAX_TITLE_LINES && line < draft->end; i++)
    {
      const char *end = lac_skip_line (line), *start = skip_head (line);
      const char *first = start + strspn (start, " \t,;");

      if (is_factor (first, end))
        frame->factor = first;
      else if (first == end)
        frame->named |= start > line;
      else if (find_brackets (frame, draft, start))
        return TRUE;
      else if (is_missing_value (line) || is_unusual_number (line, end)
               || is_under_heading (frame, line))
        return start_entries (frame, line, line, end);
      else if (lac_cells_start_at (start)
               && (start == line || lac_skip_name (next_entry (end)) == next_entry (end)))
        return start_entries (frame, line, start, end);
      else if (end - line > LONGEST_TITLE || !take_title (frame, line, end))
        return FALSE;
      line = end + (end < draft->end);
    }
  return FALSE;
}
