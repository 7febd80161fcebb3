/* A cell as a number. Spreadsheets write numbers as their locale does, so the cells are the only
 * evidence of whether 1.234 is a thousand. */
#include "engine/parse/dialects/cells.h"

#include "engine/parse/language/builtins.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Octave and spreadsheets show at least so many characters of a number that they round. */
#define SHOWN_MANTISSA 6

typedef struct
{
  const char *start; /* after the sign */
  const char *end;   /* before the exponent or the denominator */
  char decimal;      /* the decimal sign that it shows, by having it or the other one; or 0 */
  char doubtful;     /* or its only mark, if that may be either */
} Digits;

static char
other_mark (char mark)
{
  return mark == '.' ? ',' : '.';
}

static Digits
find_digits (const LacCell *cell)
{
  Digits digits = { .start = cell->start + lac_is_one_of (*cell->start, "+-") };
  const char *first = NULL, *last = NULL;

  for (digits.end = digits.start;
       digits.end < cell->end
       && (g_ascii_isdigit (*digits.end) || lac_is_one_of (*digits.end, ".,' "));
       digits.end++)
    if (lac_is_one_of (*digits.end, ".,"))
      {
        first = first != NULL ? first : digits.end;
        last = digits.end;
      }
  digits.end = lac_rewind_spaces (digits.start, digits.end);
  if (first == NULL)
    return digits;
  if (first != last)
    digits.decimal = *first == *last ? other_mark (*last) : *last;
  else if (first > digits.start && first - digits.start <= 3 && *digits.start != '0'
           && cell->end - first == 4 && digits.end == cell->end)
    digits.doubtful = *first;
  else
    digits.decimal = *first;
  return digits;
}

void
lac_cells_find_decimal_sign (LacCells *cells)
{
  for (guint i = 0; i < cells->cells->len && lac_fault_tick (cells->draft->fault); i++)
    {
      Digits digits = find_digits (lac_cells_get (cells, i));

      if (digits.end - digits.start > 1)
        {
          cells->point |= digits.decimal == '.';
          cells->comma |= digits.decimal == ',';
        }
    }
}

/* 0 if there is no telling. Semicolons are what a spreadsheet writes beside decimal commas. */
static char
choose_decimal_sign (const LacCells *cells, const Digits *digits)
{
  if (digits->doubtful == '\0')
    return digits->decimal != '\0' ? digits->decimal : '.';
  if (cells->point || cells->comma)
    return cells->point == cells->comma ? '\0' : cells->point ? '.' : ',';
  return (cells->separator == ';') == (digits->doubtful == ',') ? digits->doubtful : '\0';
}

/* Every mark before the decimal sign must set off three digits. */
static gboolean
append_digits (GString *number, const Digits *digits, char decimal, gboolean may_group)
{
  gboolean fraction = FALSE, any = FALSE;

  for (const char *at = digits->start; at < digits->end; at++)
    if (g_ascii_isdigit (*at))
      {
        g_string_append_c (number, *at);
        any = TRUE;
      }
    else if (*at == decimal && !fraction)
      {
        g_string_append (number, g_ascii_isdigit (at[1]) ? "." : "");
        fraction = TRUE;
      }
    else if (fraction || !may_group || !any || strspn (at + 1, LAC_DIGITS) != 3
             || (at - digits->start > 3 && g_ascii_isdigit (at[-4])))
      return FALSE;
  return any;
}

static gboolean
is_exponent_or_denominator (const char *at, const char *end)
{
  if (!lac_is_one_of (*at, "eE/"))
    return FALSE;
  at += 1 + (*at != '/' && lac_is_one_of (at[1], "+-"));
  return at < end && at + strspn (at, LAC_DIGITS) == end;
}

/* Past the name in np.float64(1.5) or Fraction(1, 2), or else `at`. */
static const char *
skip_constructor (const char *at)
{
  const char *name = *lac_skip_name (at) == '.' ? lac_skip_name (at) + 1 : at;
  const char *end = lac_skip_name (name);
  g_autofree char *word = *end == '(' && end > name ? g_strndup (name, end - name) : NULL;
  LacBuiltin builtin = word != NULL ? lac_builtin_find (word) : LAC_BUILTIN_NONE;

  return builtin == LAC_BUILTIN_SAME || builtin == LAC_BUILTIN_QUOTIENT ? end : at;
}

/* As the {1/2} that stands for ½ is, and Python's Fraction(1, 2) and np.float64(1.5). */
static gboolean
is_wrapped_number (const LacCells *cells, const LacCell *cell)
{
  const char *start = cell->start + (*cell->start == '-');
  const char *open = cells->bracketed ? skip_constructor (start) : start;

  if (open == start)
    return *open == '{' && open + 2 + strspn (open + 1, LAC_DIGITS "/") == cell->end
           && cell->end[-1] == '}';
  return open + 2 + strspn (open + 1, LAC_DIGITS "+-.,e ") == cell->end && cell->end[-1] == ')';
}

/* As 2^10 and (1 + 2)/5 are. To MATLAB, 1 -2 is two entries even beside commas. */
static gboolean
is_calculation (const LacCells *cells, const LacCell *cell)
{
  gboolean digit = FALSE;

  if (!cells->bracketed || (cells->separator == LAC_CELLS_BLANKS && *cell->start != '['))
    return FALSE;
  for (const char *at = cell->start; at < cell->end; at++)
    if (g_ascii_isdigit (*at) && (at[1] != ' ' || !g_ascii_isdigit (*lac_skip_blanks (at + 1))))
      digit = TRUE;
    else if (!lac_is_one_of (*at, "+-*/^!.()[]{} \t\n")
             || (at > cell->start && g_ascii_isspace (at[-1]) && lac_is_one_of (*at, "+-")
                 && g_ascii_isdigit (at[1])))
      return FALSE;
  return digit;
}

LacCellKind
lac_cell_read (GString *number, const LacCells *cells, const LacCell *cell)
{
  Digits digits = find_digits (cell);
  char decimal = cells->bracketed ? '.' : choose_decimal_sign (cells, &digits);
  gboolean quoted = lac_draft_before (cells->draft, cell->start) == '"';
  gboolean loose = !quoted && lac_is_one_of (cells->separator, ", ");

  /* 1,000 is hardly the entries 1 and 000. */
  if (decimal == '\0'
      || (loose && cell->column > 0 && *cell->start == '0' && strspn (cell->start, LAC_DIGITS) > 1))
    return LAC_CELL_AMBIGUOUS;
  g_string_assign (number, *cell->start == '-' ? "-" : "");
  if (append_digits (number, &digits, decimal, !loose && !cells->bracketed)
      && (digits.end == cell->end || is_exponent_or_denominator (digits.end, cell->end)))
    {
      g_string_append_len (number, digits.end, cell->end - digits.end);
      return LAC_CELL_NUMBER;
    }
  if (!is_calculation (cells, cell) && !is_wrapped_number (cells, cell))
    return LAC_CELL_OTHER;
  g_string_append_c (
      g_string_append_len (g_string_assign (number, "("), cell->start, cell->end - cell->start),
      ')');
  return LAC_CELL_NUMBER;
}

static void
note_spelling (const LacCells *cells, const LacCell *cell, const char *number)
{
  Digits digits = find_digits (cell);
  const char *point = strchr (number, '.');

  if (cells->bracketed)
    return;
  if (point != NULL && choose_decimal_sign (cells, &digits) == ',')
    lac_draft_note (cells->draft, N_ ("Commas within numbers were read as decimal signs."));
  if (point != NULL && digits.end - digits.start >= SHOWN_MANTISSA && digits.end < cell->end
      && digits.end[1] == '+')
    lac_draft_note (cells->draft, lac_note_shown_rounded);
}

gboolean
lac_cell_require_number (GString *number, const LacCells *cells, const LacCell *cell)
{
  LacCellKind kind = lac_cell_read (number, cells, cell);
  LacDraft *draft = cells->draft;
  LacSpan span = lac_draft_span (draft, cell->start, cell->end);
  g_autofree char *quote = NULL;

  if (kind == LAC_CELL_NUMBER)
    {
      note_spelling (cells, cell, number->str);
      return TRUE;
    }
  quote = lac_span_quote (draft->text, span);
  if (strstr (quote, "...") != NULL)
    return lac_fail (draft->fault, span, "%s", _ (lac_message_truncated));
  if (kind == LAC_CELL_OTHER)
    return lac_fail (draft->fault, span,
                     _ ("“%s” stands among the coefficients, but is not a number."), quote);
  return lac_fail (
      draft->fault, span,
      _ ("It is unclear whether “%s” has thousands or decimals: save the numbers without thousands separators, or give a decimal one more 0."),
      quote);
}

const char *
lac_cell_write_term (const LacCells *cells, const char *from, const LacCell *cell,
                     const char *exponent, gboolean *started)
{
  LacDraft *draft = cells->draft;
  g_autoptr (GString) term = g_string_new (NULL);
  gboolean negative;

  if (!lac_cell_require_number (term, cells, cell))
    return cell->end;
  negative = *term->str == '-';
  lac_draft_replace (draft, from, cell->start, "");
  if (term->str[strspn (term->str, "-0.")] == '\0')
    return lac_draft_replace (draft, cell->start, cell->end, "");
  if (!g_str_equal (exponent, "0"))
    {
      if (g_str_equal (term->str + negative, "1"))
        g_string_truncate (term, negative);
      else
        g_string_append_c (term, '*');
      g_string_append (term,
                       cells->variable != NULL ? cells->variable : lac_draft_get_variable (draft));
      if (!g_str_equal (exponent, "1"))
        g_string_append (g_string_append_c (term, '^'), exponent);
    }
  if (*started && !negative)
    g_string_prepend_c (term, '+');
  *started = TRUE;
  return lac_draft_replace (draft, cell->start, cell->end, term->str);
}
