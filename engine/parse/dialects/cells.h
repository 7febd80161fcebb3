/* The cells of a list or table of numbers, as programs print them and spreadsheets save them. */
#pragma once

#include "engine/parse/dialects/draft.h"

/* Cells end at blanks, or only at the ends of lines. Any other separator is its own character. */
#define LAC_CELLS_BLANKS ' '
#define LAC_CELLS_LINES '\n'

typedef struct
{
  const char *start; /* without blanks and quotation marks, and never empty */
  const char *end;
  guint32 row; /* among those that hold a cell */
  guint32 column;
} LacCell;

typedef struct
{
  LacDraft *draft;
  char separator;
  gboolean bracketed;   /* the cells are one row, however many lines it takes */
  const char *variable; /* if they name one */

  GArray *cells; /* LacCell, in the order of the text */
  guint32 rows;
  gboolean skipped_rows; /* an empty row lies between two others */
  gboolean wrapped;      /* the rows are announced as pieces of one row */
  gboolean point;        /* some number shows that the decimal sign is a point */
  gboolean comma;
} LacCells;

typedef enum
{
  LAC_HEADING_OTHER,
  LAC_HEADING_EXPONENT,
  LAC_HEADING_COEFFICIENT,
  LAC_HEADINGS,
} LacHeading;

/* What the heading at `at` stands over, by its first word, as in "Power of x". */
LacHeading lac_heading_find (const char *at);

/* The separator that [start, end) uses outside brackets. */
char lac_cells_find_separator (const char *start, const char *end);

/* Splits [start, end). The caller has set the first group of fields, and zeroed the rest. */
void lac_cells_read (LacCells *cells, const char *start, const char *end);
void lac_cells_clear (LacCells *cells);

static inline LacCell *
lac_cells_get (const LacCells *cells, guint index)
{
  return &g_array_index (cells->cells, LacCell, index);
}

/* Whether a number that is a cell of its own starts at `at`, after any empty cells. */
gboolean lac_cells_start_at (const char *at);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacCells, lac_cells_clear)

/* cell-numbers.c */

typedef enum
{
  LAC_CELL_NUMBER,
  LAC_CELL_AMBIGUOUS, /* 1,234 */
  LAC_CELL_OTHER,
} LacCellKind;

/* Fills in `point` and `comma`, which the two functions below rely on. */
void lac_cells_find_decimal_sign (LacCells *cells);

/* Sets `number` to the cell's value in the typed language, if it is a LAC_CELL_NUMBER. */
LacCellKind lac_cell_read (GString *number, const LacCells *cells, const LacCell *cell);

/* The same, but refuses any other cell, and notes how a number was understood. */
gboolean lac_cell_require_number (GString *number, const LacCells *cells, const LacCell *cell);

/* Replaces the text from `from` to the end of the cell by the term that has this coefficient, in a
 * sum that `*started` says has a term already. Returns the end of the cell. */
const char *lac_cell_write_term (const LacCells *cells, const char *from, const LacCell *cell,
                                 const char *exponent, gboolean *started);
