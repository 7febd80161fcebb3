/* A text that is only a list of coefficients. Its order is never guessed. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/dialects/cells.h"
#include "engine/parse/dialects/list-frame.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* So many numbers in a row are a list, even if something else follows. */
#define CONVINCING 3
#define GLANCE 1000

static char
find_separator_in_brackets (const LacListFrame *frame)
{
  char separator = LAC_CELLS_BLANKS;
  int depth = 0;

  for (const char *at = frame->start; at < frame->end && separator != ','; at++)
    {
      depth += lac_is_one_of (*at, "([{") - lac_is_one_of (*at, ")]}");
      if (depth == 0 && lac_is_one_of (*at, ",;"))
        separator = *at;
    }
  return separator;
}

/* A spreadsheet saves a single column with no separator, and so has no need to quote 1,5. */
static gboolean
is_column_with_commas (const LacListFrame *frame)
{
  gboolean comma = FALSE, whole = FALSE;

  for (const char *at = frame->start; at <= frame->end; at++)
    if (at == frame->end || *at == '\n')
      {
        whole |= !comma && at > frame->start && g_ascii_isdigit (at[-1]);
        comma = FALSE;
      }
    else if (*at == ',')
      {
        if (comma || at == frame->start || !g_ascii_isdigit (at[-1]) || !g_ascii_isdigit (at[1]))
          return FALSE;
        comma = TRUE;
      }
  return whole
         || (frame->header != NULL && lac_heading_find (frame->header) == LAC_HEADING_COEFFICIENT
             && strchrnul (frame->header, ',') > lac_skip_line (frame->header));
}

static char
find_separator (LacListFrame *frame)
{
  char separator;

  if (frame->bracketed)
    return find_separator_in_brackets (frame);
  if (frame->end[-1] == ';')
    frame->end--;
  separator = lac_cells_find_separator (frame->start, frame->end);
  return separator == ',' && is_column_with_commas (frame) ? LAC_CELLS_LINES : separator;
}

/* Whether the cell counts its row, from 0 or from 1 as the first row does. Other numbers may be
 * exponents. */
static gboolean
counts_rows (const LacCells *cells, const LacCell *cell, const char *number)
{
  guint64 value;

  return g_ascii_string_to_unsigned (number, 10, 0, G_MAXUINT32, &value, NULL)
         && value == cell->row + (*lac_cells_get (cells, 0)->start == '1');
}

/* Keeps only the column under "coefficient", if the others hold remarks or number the rows. */
static void
select_column (LacCells *cells, const LacCells *header)
{
  g_autoptr (GString) number = g_string_new (NULL);
  const LacCell *heading = NULL;
  guint kept = 0;

  for (guint i = 0; i < header->cells->len; i++)
    if (lac_heading_find (lac_cells_get (header, i)->start) == LAC_HEADING_COEFFICIENT)
      heading = lac_cells_get (header, i);
  for (guint i = 0; heading != NULL && i < cells->cells->len; i++)
    {
      const LacCell *cell = lac_cells_get (cells, i);

      kept += cell->column == heading->column;
      if (cell->column != heading->column && lac_cell_read (number, cells, cell) != LAC_CELL_OTHER
          && (cell->column >= lac_cells_get (header, 0)->column
              || !counts_rows (cells, cell, number->str)))
        return;
    }
  if (kept < cells->rows)
    return;
  for (guint i = kept = 0; i < cells->cells->len; i++)
    if (lac_cells_get (cells, i)->column == heading->column)
      *lac_cells_get (cells, kept++) = *lac_cells_get (cells, i);
  g_array_set_size (cells->cells, kept);
}

static gboolean
refuse_gap (const LacCells *cells, const char *start, const char *end)
{
  lac_draft_refuse (cells->draft, start, end,
                    _ ("A coefficient is missing here: write 0 if it is zero."));
  return FALSE;
}

/* Only a header shows that a row starts or ends with an empty cell. */
static gboolean
check_ends (const LacCells *cells, const LacCells *header)
{
  const LacCell *first = lac_cells_get (cells, 0), *last = first + cells->cells->len - 1;
  const char *after = last->end + (*last->end == '"');

  if (header->rows == 0 || cells->rows > 1 || header->cells->len <= cells->cells->len)
    return TRUE;
  if (lac_cells_get (header, 0)->column < first->column)
    return refuse_gap (cells, first->start - 1, first->start);
  return *after != cells->separator || refuse_gap (cells, after, after + 1);
}

/* A heading over each number is no title if it has powers. term-table.c has read the plain ones. */
static gboolean
check_no_powers (const LacCells *cells, const LacCells *header)
{
  const char *start, *end;

  if (header->rows == 0 || cells->rows > 1 || header->cells->len != cells->cells->len)
    return TRUE;
  start = lac_cells_get (header, 0)->start;
  end = lac_cells_get (header, header->cells->len - 1)->end;
  return memchr (start, '^', end - start) == NULL
         || lac_fail (
             cells->draft->fault, lac_draft_span (cells->draft, start, end),
             _ ("These headings are not all powers of one variable, such as x^2, x and 1: write the polynomial as a sum."));
}

/* Without brackets or a title, 0,5 is rather a decimal, and 1 000 a thousand. */
static gboolean
looks_like_list (const LacCells *cells, const LacListFrame *frame)
{
  g_autoptr (GString) number = g_string_new (NULL);
  gboolean all_signed = TRUE, separated = lac_is_one_of (cells->separator, ",;\t|");
  guint count = cells->cells->len;

  for (guint i = 0; i < count && lac_fault_tick (cells->draft->fault); i++)
    {
      const LacCell *cell = lac_cells_get (cells, i);
      LacCellKind kind = lac_cell_read (number, cells, cell);

      if (kind == LAC_CELL_OTHER)
        return (separated && i >= CONVINCING && !g_ascii_isdigit (*cell->start))
               || (count > 1 && !frame->doubtful && frame->header != NULL
                   && lac_heading_find (frame->header) == LAC_HEADING_COEFFICIENT);
      if (kind == LAC_CELL_AMBIGUOUS && lac_is_one_of (cells->separator, ", ")
          && lac_draft_before (cells->draft, cell->start) != '"')
        return FALSE;
      all_signed &= lac_is_one_of (*cell->start, "+-");
    }
  if (count == 2 && cells->separator == ',' && !frame->named && !frame->labelled
      && lac_cells_get (cells, 0)->end + 1 == lac_cells_get (cells, 1)->start
      && g_ascii_isdigit (*lac_cells_get (cells, 1)->start)
      && (!frame->bracketed || frame->start[-1] == '('))
    return FALSE;
  return count >= 2 && !(frame->doubtful && all_signed && !separated && !frame->bracketed);
}

/* Whether the row of `cell` ends with the separator, as the lines of a long list do. */
static gboolean
is_continued (const LacCells *cells, const LacCell *cell)
{
  const char *next = lac_skip_blanks (cell->end + (*cell->end == '"'));

  return *next == cells->separator && *lac_skip_blanks (next + 1) == '\n';
}

/* The cells must make one row or one column, with none missing. */
static gboolean
check_shape (const LacCells *cells)
{
  const LacCell *last = lac_cells_get (cells, cells->cells->len - 1);
  gboolean column = cells->rows == cells->cells->len, flowing = !is_continued (cells, last);

  for (const LacCell *cell = lac_cells_get (cells, 0); cell < last; cell++)
    {
      const LacCell *next = cell + 1;

      if (next->row == cell->row && next->column > cell->column + 1)
        return refuse_gap (cells, cell->end, next->start);
      if (next->row > cell->row && !cells->wrapped && !(column && next->column == cell->column)
          && !(flowing && is_continued (cells, cell)))
        return lac_fail (
            cells->draft->fault, lac_draft_span (cells->draft, next->start, next->end),
            _ ("These numbers are neither one row nor one column. For a sparse polynomial, head two columns with “exponent” and “coefficient”."));
    }
  return TRUE;
}

/* In "512, -1,280, 0" and "1,5, 2,5" the commas are of two kinds. */
static gboolean
check_commas (const LacCells *cells)
{
  const char *tight = NULL;
  gboolean spaced = FALSE;

  for (guint i = 1; cells->separator == ',' && !cells->bracketed && i < cells->cells->len; i++)
    {
      const LacCell *cell = lac_cells_get (cells, i);
      const char *comma = cell[-1].end;

      spaced |= cell->row == cell[-1].row && g_str_has_prefix (comma, ", ");
      if (tight == NULL && *comma == ',' && g_ascii_isdigit (comma[1]))
        tight = comma;
    }
  return !spaced || tight == NULL
         || lac_fail (
             cells->draft->fault, lac_draft_span (cells->draft, tight, tight + 1),
             _ ("Other commas here have a space after them, so this one may be part of a number: add a space, or write the number without it."));
}

static void
write_out (const LacCells *cells, const LacListFrame *frame, LacOrder order)
{
  LacDraft *draft = cells->draft;
  const char *done = draft->text;
  gboolean started = FALSE;

  if (frame->factor != NULL)
    {
      lac_draft_replace (draft, done, frame->factor, "");
      done = strchr (frame->factor, '*') + 1;
      lac_draft_replace (draft, done, done, "(");
      lac_draft_note (draft, lac_note_shown_rounded);
    }
  for (guint i = 0, count = cells->cells->len; i < count && lac_fault_tick (draft->fault); i++)
    {
      char exponent[16];

      g_snprintf (exponent, sizeof exponent, "%u",
                  order == LAC_ORDER_DESCENDING ? count - 1 - i : i);
      done = lac_cell_write_term (cells, done, lac_cells_get (cells, i), exponent, &started);
    }
  lac_draft_replace (draft, done, draft->end, started ? "" : "0");
  if (frame->factor != NULL)
    lac_draft_replace (draft, draft->end, draft->end, ")");
  draft->listed = TRUE;
}

static gboolean
check_numbers (const LacCells *cells)
{
  g_autoptr (GString) number = g_string_new (NULL);

  for (guint i = 0; i < cells->cells->len && lac_fault_tick (cells->draft->fault); i++)
    lac_cell_require_number (number, cells, lac_cells_get (cells, i));
  return cells->draft->fault->error == NULL;
}

/* Spares a long sum the splitting into cells. */
static gboolean
starts_sum (const LacListFrame *frame)
{
  for (const char *at = frame->start; at < frame->end && at - frame->start < GLANCE; at++)
    if ((at[0] == '*' && g_ascii_isalpha (at[1])) || (g_ascii_isalpha (at[0]) && at[1] == '^'))
      return TRUE;
  return FALSE;
}

static void
read_cells (LacCells *cells, LacCells *header, LacListFrame *frame)
{
  cells->bracketed = frame->bracketed;
  header->separator = cells->separator = find_separator (frame);
  lac_cells_read (cells, frame->start, frame->end);
  lac_cells_find_decimal_sign (cells);
  if (frame->header == NULL || frame->bracketed || !lac_is_one_of (cells->separator, ",;\t|"))
    return;
  lac_cells_read (header, frame->header, lac_skip_line (frame->header));
  if (cells->rows > 1)
    select_column (cells, header);
}

void
lac_pass_lists (LacDraft *draft)
{
  LacOrder order = draft->options->coefficients;
  const char *start = lac_skip_spaces (draft->text);
  g_auto (LacCells) cells = { draft }, header = { draft };
  LacListFrame frame;

  if (draft->listed || *start == '\0')
    return;
  if (lac_list_frame_find (&frame, draft) && (order != LAC_ORDER_UNKNOWN || !starts_sum (&frame)))
    read_cells (&cells, &header, &frame);
  if (cells.rows == 0 && order != LAC_ORDER_UNKNOWN)
    lac_draft_refuse (draft, start, lac_skip_line (start),
                      _ ("An order of coefficients was given, but this is not a list of numbers."));
  /* A fault of the list itself comes first, since no order would mend it. */
  if (cells.rows == 0 || (order == LAC_ORDER_UNKNOWN && !looks_like_list (&cells, &frame))
      || !check_numbers (&cells) || !check_commas (&cells) || !check_shape (&cells)
      || !check_ends (&cells, &header) || !check_no_powers (&cells, &header))
    return;
  if (order == LAC_ORDER_UNKNOWN)
    {
      lac_draft_refuse (
          draft, lac_cells_get (&cells, 0)->start,
          lac_cells_get (&cells, cells.cells->len - 1)->end,
          _ ("This is a list of coefficients, and nothing tells whether the constant comes first or last."));
      draft->fault->error->code = LAC_PARSE_ERROR_ORDER;
      return;
    }
  write_out (&cells, &frame, order);
  if (frame.labelled && !cells.wrapped)
    lac_draft_note (draft, N_ ("The words before the numbers were taken for a title."));
  if (cells.skipped_rows && !cells.wrapped)
    lac_draft_note (draft, N_ ("Empty rows were skipped, and do not count as zeros."));
}

static gboolean
is_integer_or_fraction (const LacCell *cell)
{
  const char *digits = cell->start + (*cell->start == '-');

  return g_ascii_isdigit (*digits) && digits + strspn (digits, LAC_DIGITS "/") == cell->end;
}

/* The cell that two spaces precede, if one space precedes every other. Else 0. */
static guint
find_wide_gap (const LacCells *cells)
{
  guint wide = 0;

  for (guint i = 0; i < cells->cells->len; i++)
    {
      const LacCell *cell = lac_cells_get (cells, i);
      gsize gap = i > 0 ? cell->start - cell[-1].end : 0;

      if (!is_integer_or_fraction (cell))
        return 0;
      if (gap == 2 && wide == 0 && strncmp (cell[-1].end, "  ", 2) == 0)
        wide = i;
      else if (gap > 1 && memchr (cell[-1].end, '\n', gap) == NULL)
        return 0;
    }
  return wide;
}

/* FLINT prints the length, two spaces, and the coefficients from the constant up. A row in columns
 * of equal width has other gaps, or starts with the same one. */
void
lac_pass_flint (LacDraft *draft)
{
  const char *start = lac_skip_spaces (draft->text);
  g_auto (LacCells) cells = { draft, LAC_CELLS_BLANKS, .bracketed = TRUE };
  guint64 length = g_ascii_strtoull (start, NULL, 10);
  guint wide, indent = 0;

  if (draft->listed || draft->options->coefficients != LAC_ORDER_UNKNOWN
      || !g_ascii_isdigit (*start) || start[strspn (start, LAC_DIGITS "-/ \t\n")] != '\0')
    return;
  lac_cells_read (&cells, start, draft->end);
  while (lac_draft_before (draft, start - indent) == ' ')
    indent++;
  wide = indent == 2 || (indent > 2 && cells.cells->len == 2) ? 0 : find_wide_gap (&cells);
  if (wide == 2 && cells.cells->len == length + 2)
    lac_draft_refuse (
        draft, start, lac_cells_get (&cells, 1)->end,
        _ ("The coefficients must be rational numbers, not residues modulo something."));
  else if (wide == 1 && cells.cells->len > 2 && cells.cells->len <= length)
    lac_draft_refuse (
        draft, start, lac_cells_get (&cells, 0)->end,
        _ ("This length does not match the coefficients that follow it: the FLINT polynomial may be truncated."));
  else if (wide == 1 && cells.cells->len == length + 1)
    {
      g_array_remove_index (cells.cells, 0);
      write_out (&cells, &(LacListFrame) { 0 }, LAC_ORDER_ASCENDING);
      lac_draft_note (
          draft,
          N_ ("The numbers were read as FLINT prints them: the length, and then the coefficients from the constant up."));
    }
}
