#include "engine/plot/board.h"

#include "engine/plot/numbers.h"
#include "engine/text/markup.h"

#include <math.h>

#define INK_MASK 15
#define STYLE_SHIFT 16
#define SMALL_SIZE 0.8
/* The tag of a remark. */
#define ACROSS 1
#define MOST_COLUMNS 32
/* A smaller table is not stretched over the whole chart. In characters, and in rows. */
#define LEAST_WIDTH 58
#define LEAST_HEIGHT 5

LacBoard
lac_board_begin (LacPlot *plot, const char *name, char *title, const char *caption)
{
  plot->name = name;
  plot->title = title;
  plot->caption = g_strdup (caption);
  lac_plot_set_rows (plot);
  return (LacBoard) { plot, g_hash_table_new (NULL, NULL),
                      g_ptr_array_new_with_free_func (g_free) };
}

void
lac_board_clear (LacBoard *board)
{
  g_clear_pointer (&board->series, g_hash_table_unref);
  g_clear_pointer (&board->kept, g_ptr_array_unref);
}

LacSeries *
lac_board_get_series (LacBoard *board, LacStyle style, int look)
{
  gpointer key = GINT_TO_POINTER (style << STYLE_SHIFT | look);
  LacSeries *series = g_hash_table_lookup (board->series, key);

  if (series != NULL)
    return series;
  series = lac_plot_add_series (board->plot, NULL, style, LAC_SHAPE_DISC, look & INK_MASK);
  series->boxed = (look & LAC_LOOK_BOXED) != 0;
  series->struck = (look & LAC_LOOK_STRUCK) != 0;
  series->thin = (look & LAC_LOOK_THIN) != 0;
  series->dashed = (look & LAC_LOOK_DASHED) != 0;
  series->size = look & LAC_LOOK_SMALL ? SMALL_SIZE : 1;
  series->align = look & LAC_LOOK_LEFT    ? LAC_ALIGN_LEFT
                  : look & LAC_LOOK_RIGHT ? LAC_ALIGN_RIGHT
                                          : LAC_ALIGN_CENTRE;
  g_hash_table_insert (board->series, key, series);
  return series;
}

void
lac_board_write (LacBoard *board, double x, double y, int look, const char *format, ...)
{
  LacStyle style = (look & INK_MASK) == LAC_INK_GREY ? LAC_STYLE_NOTES : LAC_STYLE_TEXT;
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  lac_series_add_text (lac_board_get_series (board, style, look), (LacMark) { x, y, -1, -1 }, "%s",
                       text);
}

void
lac_board_remark (LacBoard *board, double y, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  lac_series_add_text (lac_board_get_series (board, LAC_STYLE_TEXT, LAC_LOOK_PLAIN),
                       (LacMark) { 0.5, y, -1, -1, ACROSS }, "%s", text);
}

void
lac_board_link (LacBoard *board, LacStyle style, int look, double x1, double y1, double x2,
                double y2)
{
  lac_series_add_link (lac_board_get_series (board, style, look), x1, y1, x2, y2);
}

static void
measure_columns (const LacPlot *plot, double *widths)
{
  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      for (guint j = 0; lac_series_is_text (series) && j < series->marks->len; j++)
        {
          const LacMark *mark = lac_series_get_mark (series, j);
          g_autofree char *plain = lac_prose_to_plain (mark->text);
          int column = CLAMP ((int) mark->x, 0, MOST_COLUMNS - 1);

          if (mark->tag != ACROSS)
            widths[column] = fmax (widths[column], series->size * g_utf8_strlen (plain, -1));
        }
    }
}

void
lac_board_lay_out (LacBoard *board, double gap)
{
  LacPlot *plot = board->plot;
  double widths[MOST_COLUMNS] = { 0 };
  double starts[MOST_COLUMNS];
  double end = -gap;
  double bottom = 0;

  measure_columns (plot, widths);
  for (int column = 0; column < MOST_COLUMNS; column++)
    {
      starts[column] = end + gap;
      end += widths[column] > 0 ? gap + widths[column] : 0;
    }
  for (guint i = 0; i < plot->series->len; i++)
    {
      const LacSeries *series = plot->series->pdata[i];

      for (guint j = 0; j < series->marks->len; j++)
        {
          LacMark *mark = &g_array_index (series->marks, LacMark, j);
          int column = isnan (mark->x) ? 0 : CLAMP ((int) mark->x, 0, MOST_COLUMNS - 1);

          bottom = fmax (bottom, mark->y);
          if (mark->tag == ACROSS)
            mark->x = end / 2;
          else if (!isnan (mark->x))
            mark->x = starts[column] + lac_series_get_xalign (series) * widths[column];
        }
    }
  plot->x.min = fmin (0, (end - LEAST_WIDTH) / 2);
  plot->x.max = end - plot->x.min;
  plot->y.min = fmin (0, (bottom + 1 - LEAST_HEIGHT) / 2);
  plot->y.max = bottom - plot->y.min;
}

const char *
lac_board_keep (LacBoard *board, char *text)
{
  g_ptr_array_add (board->kept, text);
  return text;
}

const char *
lac_board_integer (LacBoard *board, const fmpz_t n)
{
  return lac_board_keep (board, lac_spell_briefly (n));
}

const char *
lac_board_word (LacBoard *board, slong n)
{
  g_auto (fmpz_t) number = LAC_FMPZ_INIT;

  fmpz_set_si (number, n);
  return lac_board_integer (board, number);
}

const char *
lac_board_fraction (LacBoard *board, const fmpq_t q)
{
  const char *numerator = lac_board_integer (board, fmpq_numref (q));

  if (fmpz_is_one (fmpq_denref (q)))
    return numerator;
  return lac_board_keep (
      board, g_strconcat (numerator, "/", lac_board_integer (board, fmpq_denref (q)), NULL));
}

GArray *
lac_list_ends (slong count, int most)
{
  GArray *ends = g_array_new (FALSE, FALSE, sizeof (int));

  for (int i = 0; i < MIN (count, most); i++)
    {
      int item = count <= most || i < most / 2 ? i : i == most / 2 ? LAC_GAP : count - (most - i);

      g_array_append_val (ends, item);
    }
  return ends;
}

GArray *
lac_shorten_rows (GArray *rows, int most)
{
  GArray *ends = lac_list_ends (rows->len, most);

  for (guint i = 0; i < ends->len; i++)
    if (g_array_index (ends, int, i) != LAC_GAP)
      g_array_index (ends, int, i) = g_array_index (rows, int, g_array_index (ends, int, i));
  g_array_unref (rows);
  return ends;
}

LacInk
lac_term_get_ink (slong place)
{
  static const LacInk inks[] = { LAC_INK_BLUE, LAC_INK_ORANGE, LAC_INK_PURPLE, LAC_INK_GREEN };

  return inks[place % G_N_ELEMENTS (inks)];
}
