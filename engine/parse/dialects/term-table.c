/* A sparse polynomial as a table: a row for each term, under the headings "exponent" and
 * "coefficient", or the same on its side; or a row of coefficients under their powers. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/dialects/cells.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_TITLE_LINES 40
#define LONGEST_HEADER 300

static const char *
next_line (const char *line)
{
  line = lac_skip_line (line);
  return line + strspn (line, "\n \t,;");
}

static gboolean
is_header (LacDraft *draft, const char *line, char separator)
{
  g_auto (LacCells) cells = { draft, separator };
  guint count[LAC_HEADINGS] = { 0 };

  lac_cells_read (&cells, line, lac_skip_line (line));
  for (guint i = 0; i < cells.cells->len; i++)
    count[lac_heading_find (lac_cells_get (&cells, i)->start)]++;
  /* Blanks also separate the words of a title, and a comma its phrases. */
  return count[LAC_HEADING_EXPONENT] == 1 && count[LAC_HEADING_COEFFICIENT] == 1
         && (separator != LAC_CELLS_BLANKS || count[LAC_HEADING_OTHER] == 0)
         && strcspn (line, LAC_DIGITS "=\n") == strcspn (line, "\n");
}

static gboolean
heads_row (const char *line, LacHeading heading)
{
  const char *end = lac_skip_name (line + strspn (line, "# \t\"|"));

  return lac_heading_find (line) == heading && lac_cells_start_at (end);
}

static gboolean
is_on_its_side (const char *line)
{
  return (heads_row (line, LAC_HEADING_EXPONENT)
          && heads_row (next_line (line), LAC_HEADING_COEFFICIENT))
         || (heads_row (line, LAC_HEADING_COEFFICIENT)
             && heads_row (next_line (line), LAC_HEADING_EXPONENT));
}

static int
compare_cells (gconstpointer a, gconstpointer b)
{
  const LacCell *left = a, *right = b;

  if (left->row != right->row)
    return left->row < right->row ? -1 : 1;
  return (left->column > right->column) - (left->column < right->column);
}

static void
transpose (LacCells *cells)
{
  for (guint i = 0; i < cells->cells->len; i++)
    {
      LacCell *cell = lac_cells_get (cells, i);

      *cell = (LacCell) { cell->start, cell->end, cell->column, cell->row };
    }
  g_array_sort (cells->cells, compare_cells);
}

static gboolean
read_exponent (GString *exponent, const LacCells *cells, const LacCell *cell)
{
  if (!lac_cell_require_number (exponent, cells, cell))
    return FALSE;
  if (exponent->str[strspn (exponent->str, LAC_DIGITS)] != '\0')
    g_string_append_c (g_string_prepend_c (exponent, '('), ')');
  return TRUE;
}

/* Finds the two cells of the row that starts at `*index`, and moves past it. A further column may
 * hold remarks, or number the rows from the left, but other numbers must not be ignored. */
static gboolean
read_row (const LacCell **found, const LacCells *cells, guint *index, const LacCell **header)
{
  const LacCell *first = lac_cells_get (cells, *index), *cell = first;
  g_autoptr (GString) number = g_string_new (NULL);

  for (; *index < cells->cells->len && cell->row == first->row; ++*index, cell++)
    if (cell->column == header[LAC_HEADING_EXPONENT]->column)
      found[LAC_HEADING_EXPONENT] = cell;
    else if (cell->column == header[LAC_HEADING_COEFFICIENT]->column)
      found[LAC_HEADING_COEFFICIENT] = cell;
    else if (cell->column >= lac_cells_get (cells, 0)->column
             && lac_cell_read (number, cells, cell) != LAC_CELL_OTHER)
      return lac_fail (
          cells->draft->fault, lac_draft_span (cells->draft, cell->start, cell->end),
          _ ("This number is neither an exponent nor a coefficient: remove its column."));
  if (found[LAC_HEADING_EXPONENT] != NULL && found[LAC_HEADING_COEFFICIENT] != NULL)
    return TRUE;
  lac_draft_refuse (cells->draft, first->start, first->end,
                    _ ("Each term of the table needs an exponent and a coefficient."));
  return FALSE;
}

static void
write_out (LacCells *cells)
{
  LacDraft *draft = cells->draft;
  g_autoptr (GString) exponent = g_string_new (NULL);
  const LacCell *header[LAC_HEADINGS] = { NULL };
  const char *done = draft->text;
  gboolean started = FALSE;
  guint index = 0;

  for (; index < cells->cells->len
         && lac_cells_get (cells, index)->row == lac_cells_get (cells, 0)->row;
       index++)
    header[lac_heading_find (lac_cells_get (cells, index)->start)] = lac_cells_get (cells, index);
  if (header[LAC_HEADING_EXPONENT] == NULL || header[LAC_HEADING_COEFFICIENT] == NULL
      || index == cells->cells->len)
    return;
  lac_cells_find_decimal_sign (cells);
  lac_draft_note (draft, N_ ("The table was read as a term for each exponent and coefficient."));
  while (index < cells->cells->len && lac_fault_tick (draft->fault))
    {
      const LacCell *found[LAC_HEADINGS] = { NULL };

      if (read_row (found, cells, &index, header)
          && read_exponent (exponent, cells, found[LAC_HEADING_EXPONENT]))
        done = lac_cell_write_term (cells, done, found[LAC_HEADING_COEFFICIENT], exponent->str,
                                    &started);
    }
  lac_draft_replace (draft, done, draft->end, started ? "" : "0");
  draft->listed = TRUE;
}

/* The exponent of a heading such as x^2, x or 1, or NULL. All must have the same `letter`. */
static char *
find_power (const LacCell *heading, char *letter)
{
  g_autofree char *text = g_strndup (heading->start, heading->end - heading->start);
  const char *digits;
  gsize length;

  if (lac_words_contain ("1 const Const constant Constant intercept Intercept (Intercept)", text))
    return g_strdup ("0");
  if (!g_ascii_isalpha (*text) || (*letter != '\0' && *letter != *text))
    return NULL;
  *letter = *text;
  if (text[1] != '^')
    return text[1] == '\0' ? g_strdup ("1") : NULL;
  digits = text + 2 + (text[2] == '{');
  length = strspn (digits, LAC_DIGITS);
  return length > 0 && g_str_equal (digits + length, text[2] == '{' ? "}" : "")
             ? g_strndup (digits, length)
             : NULL;
}

static gboolean
write_under_powers (LacCells *cells, const char *line)
{
  LacDraft *draft = cells->draft;
  g_auto (LacCells) header = { draft, cells->separator };
  g_autoptr (GPtrArray) exponents = g_ptr_array_new_with_free_func (g_free);
  const char *done = draft->text;
  gboolean started = FALSE;
  char variable[2] = { 0 };

  lac_cells_read (&header, line, lac_skip_line (line));
  for (guint i = 0; i < header.cells->len; i++)
    g_ptr_array_add (exponents, find_power (lac_cells_get (&header, i), variable));
  if (exponents->len < 2 || *variable == '\0' || g_ptr_array_find (exponents, NULL, NULL))
    return FALSE;
  lac_cells_read (cells, lac_skip_line (line), draft->end);
  if (cells->rows != 1 || cells->cells->len != exponents->len)
    return FALSE;
  cells->variable = variable;
  lac_cells_find_decimal_sign (cells);
  for (guint i = 0; i < exponents->len; i++)
    done =
        lac_cell_write_term (cells, done, lac_cells_get (cells, i), exponents->pdata[i], &started);
  cells->variable = NULL;
  lac_draft_replace (draft, done, draft->end, started ? "" : "0");
  return draft->listed = TRUE;
}

void
lac_pass_tables (LacDraft *draft)
{
  const char *line = draft->text;

  for (guint i = 0; i < MAX_TITLE_LINES && line < draft->end; i++)
    {
      const char *end = lac_skip_line (line), *start = line + strspn (line, "# ");
      gboolean on_its_side = is_on_its_side (start);

      if (on_its_side || end - line <= LONGEST_HEADER)
        {
          g_auto (LacCells) cells = { draft, lac_cells_find_separator (start, end) };

          if (on_its_side || is_header (draft, start, cells.separator))
            {
              lac_cells_read (&cells, start, draft->end);
              if (on_its_side)
                transpose (&cells);
              write_out (&cells);
              return;
            }
          if (cells.separator != LAC_CELLS_BLANKS && lac_cells_start_at (next_line (line))
              && write_under_powers (&cells, start))
            return;
        }
      line = end + (end < draft->end);
    }
}
