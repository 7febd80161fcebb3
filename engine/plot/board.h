/* A plot used as a blackboard: numbers in rows and columns, or around a drawing. */
#pragma once

#include "engine/plot/build.h"

/* A look is a LacInk, with any of these. Text that is not grey can be selected. */
typedef enum
{
  LAC_LOOK_HEADING = LAC_INK_GREY,
  LAC_LOOK_PLAIN = LAC_INK_TEXT,
  LAC_LOOK_BOXED = 1 << 4,
  LAC_LOOK_STRUCK = 1 << 5,
  LAC_LOOK_LEFT = 1 << 6,
  LAC_LOOK_RIGHT = 1 << 7,
  LAC_LOOK_SMALL = 1 << 8,
  LAC_LOOK_THIN = 1 << 9,
  LAC_LOOK_DASHED = 1 << 10,
  LAC_LOOK_CHOSEN = LAC_INK_BLUE | LAC_LOOK_BOXED,
} LacLook;

/* Stands for the items that a shortened list leaves out. */
#define LAC_GAP (-1)

typedef struct
{
  LacPlot *plot;
  GHashTable *series; /* by style and look */
  GPtrArray *kept;
} LacBoard;

/* Hides the axes, and lets y run down. Takes the title. */
LacBoard lac_board_begin (LacPlot *plot, const char *name, char *title, const char *caption);
void lac_board_clear (LacBoard *board);

LacSeries *lac_board_get_series (LacBoard *board, LacStyle style, int look);
void lac_board_write (LacBoard *board, double x, double y, int look, const char *format, ...)
    G_GNUC_PRINTF (5, 6);
/* A line of prose across all the columns. */
void lac_board_remark (LacBoard *board, double y, const char *format, ...) G_GNUC_PRINTF (3, 4);
void lac_board_link (LacBoard *board, LacStyle style, int look, double x1, double y1, double x2,
                     double y2);

/* For a table, once it is written with x = 0, 1, … for its columns: makes each as wide as its
 * texts, and puts `gap` characters between them. */
void lac_board_lay_out (LacBoard *board, double gap);

/* Math markup that lasts as long as the board. Long numbers show only their ends. */
const char *lac_board_keep (LacBoard *board, char *text);
const char *lac_board_integer (LacBoard *board, const fmpz_t n);
const char *lac_board_word (LacBoard *board, slong n);
const char *lac_board_fraction (LacBoard *board, const fmpq_t q);

/* The ints 0 … count − 1, or if they are more than `most`, both ends with a LAC_GAP between. */
GArray *lac_list_ends (slong count, int most);
/* The same for a list of rows, which it takes. */
GArray *lac_shorten_rows (GArray *rows, int most);

/* The ink of the term that a picture shows in this place. */
LacInk lac_term_get_ink (slong place);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacBoard, lac_board_clear)
