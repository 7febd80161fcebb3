/* Pictures in which amounts are laid end to end, beside the amount that is needed. */
#include "engine/plot/board.h"
#include "engine/plot/pictures.h"

#include <math.h>

#define THICKNESS 0.36 /* on either side of a row */
#define RIVALS 3
/* The share of a bar below which a piece has no room for its text. */
#define NARROWEST_TEXT 0.045
#define MOST_PIECES 16
#define SPELLED_BITS 16

/* Bars run from x = 0 to 1 at most, between their names and their sums. */
static LacBoard
begin_bars (LacPlot *plot, const char *name, const char *title, const char *caption)
{
  LacBoard board = lac_board_begin (plot, name, g_strdup (title), caption);

  plot->x.min = -0.4;
  plot->x.max = 1.4;
  return board;
}

static void
draw_piece (LacBoard *board, double from, double to, double y, LacInk ink, const char *text)
{
  double seam = fmin (0.003, (to - from) / 4);

  lac_series_add_rectangle (lac_board_get_series (board, LAC_STYLE_REGION, ink), from + seam,
                            y - THICKNESS, to - seam, y + THICKNESS);
  if (text != NULL && to - from >= NARROWEST_TEXT * fmax (1, strlen (text) / 1.5))
    lac_board_write (board, (from + to) / 2, y, LAC_LOOK_PLAIN, "$%s$", text);
}

static void
draw_pair (LacBoard *board, double y, slong first, slong second, double unit, LacInk ink)
{
  draw_piece (board, 0, first * unit, y, LAC_INK_BLUE, lac_board_word (board, first));
  draw_piece (board, first * unit, (first + second) * unit, y, ink, lac_board_word (board, second));
}

static int
compare_counts (gconstpointer first, gconstpointer second)
{
  const LacCandidate *a = first;
  const LacCandidate *b = second;

  return a->terms != b->terms ? (a->terms > b->terms) - (a->terms < b->terms)
                              : (a->shift > b->shift) - (a->shift < b->shift);
}

/* The sparsest shift beside each of the next sparsest. Returns the rows that it took. */
static int
draw_rivals (LacBoard *board, const LacPrimeRow *row, double unit)
{
  g_autoptr (LacProfile) profile = lac_profile_new (row, NULL, NULL, NULL);
  const LacCandidate *counts = (const LacCandidate *) profile->counts->data;
  int rivals = MIN ((int) profile->counts->len - 1, RIVALS);

  g_array_sort (profile->counts, compare_counts);
  for (int i = 1; i <= rivals; i++)
    {
      lac_board_write (board, -0.03, i, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT,
                       _ ("$\\gamma = %lu$ and $\\gamma = %lu$"), counts->shift, counts[i].shift);
      draw_pair (board, i, counts->terms, counts[i].terms, unit, LAC_INK_GREY);
      lac_board_write (board, 1.03, i, LAC_LOOK_PLAIN | LAC_LOOK_LEFT, "$%ld + %ld %s %ld$",
                       counts->terms, counts[i].terms,
                       counts->terms + counts[i].terms > row->image->degree ? ">" : "\\le",
                       row->image->degree);
    }
  return MAX (rivals, 0);
}

void
lac_build_rivals (LacPlot *plot, const LacScene *scene)
{
  const LacPrimeRow *row = lac_scene_get_row (scene, LAC_PHASE_SHIFT);
  g_auto (LacBoard) board = { 0 };
  slong degree, few;
  double unit;
  int y;

  if (row == NULL || row->image == NULL || row->judged == NULL || row->judged->degree_needed < 3)
    return;
  degree = MAX (row->image->degree, 0);
  few = row->judged->degree_needed / 2;
  unit = 1.0 / (double) MAX (degree + few, 2 * few);
  board = begin_bars (
      plot, "rival-shifts", _ ("Can two shifts both be sparse?"),
      _ ("Over the rationals, the term counts of two shifts add up to more than the degree (Lakshman and Saunders)."));
  lac_board_write (&board, -0.03, 0, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("Terms left by"));
  y = 1 + (row->judged->verdict != LAC_VERDICT_LOW_DEGREE ? draw_rivals (&board, row, unit) : 0);
  lac_board_write (&board, -0.03, y, LAC_INK_RED | LAC_LOOK_RIGHT, _ ("two sparse shifts?"));
  draw_pair (&board, y, few, few, unit, LAC_INK_RED);
  lac_board_write (&board, 1.03, y, LAC_INK_RED | LAC_LOOK_LEFT, "%s",
                   2 * few <= degree ? _ ("falls short") : _ ("gets past"));
  lac_board_write (&board, degree * unit, 0,
                   LAC_LOOK_PLAIN | (degree * unit < 0.15 ? LAC_LOOK_LEFT : 0), _ ("degree $%ld$"),
                   degree);
  lac_board_link (&board, LAC_STYLE_CURVE, LAC_LOOK_PLAIN | LAC_LOOK_DASHED, degree * unit, 0.4,
                  degree * unit, y + 0.5);
  plot->y.min = MIN (0, (y - 4) / 2.0);
  plot->y.max = y - plot->y.min;
}

static double
get_bits (const LacScene *scene, const GArray *rows, guint index, gboolean exponents)
{
  const LacResidueEvent *residue =
      lac_summary_get_row (scene->summary, g_array_index (rows, int, index))->residue;

  return exponents ? residue->exponent_bits : residue->bits;
}

/* Two bars from row y on: what the bound asks for, and a piece for what each prime has added. */
static void
draw_gathered (LacBoard *board, const LacScene *scene, const GArray *rows, gboolean exponents,
               double needed, const char *range, double y)
{
  double gathered = get_bits (scene, rows, rows->len - 1, exponents);
  double unit = 1 / fmax (needed, gathered);
  double from = 0;

  lac_board_write (board, -0.03, y, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, C_ ("bits", "needed"));
  draw_piece (board, 0, needed * unit, y, LAC_INK_ORANGE, NULL);
  if (needed * unit > 0.25)
    lac_board_write (board, needed * unit / 2, y, LAC_LOOK_PLAIN,
                     exponents ? _ ("both signs: $%s$") : "$%s$", range);
  lac_board_write (board, 1.03, y, LAC_LOOK_PLAIN | LAC_LOOK_LEFT, _ ("%.1f bits"),
                   floor (10 * needed) / 10);
  lac_board_write (board, -0.03, y + 1, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, "%s",
                   exponents ? _ ("factors of $Q$") : _ ("factors of $P$"));
  for (guint i = 0; i < rows->len; i++)
    {
      double to = get_bits (scene, rows, i, exponents);
      ulong p = lac_summary_get_row (scene->summary, g_array_index (rows, int, i))->p;

      if (to <= from || (i >= MOST_PIECES && i + 1 < rows->len))
        continue;
      draw_piece (board, from * unit, to * unit, y + 1, LAC_INK_BLUE,
                  i < MOST_PIECES
                      ? lac_board_word (board, exponents ? lround (exp2 (to - from)) : (slong) p)
                      : NULL);
      from = to;
    }
  lac_board_write (board, 1.03, y + 1, LAC_LOOK_PLAIN | LAC_LOOK_LEFT, _ ("%.1f bits"),
                   floor (10 * gathered) / 10);
}

static const char *
spell_power (LacBoard *board, slong bits)
{
  return lac_board_keep (board, bits <= SPELLED_BITS
                                    ? g_strdup_printf ("2^{%ld} = %ld", bits, WORD (1) << bits)
                                    : g_strdup_printf ("2^{%ld}", bits));
}

/* How many values a coefficient of g can have. */
static const char *
spell_range (LacBoard *board, slong bits, slong terms)
{
  ulong base;

  if (bits * MAX (terms, 1) > SPELLED_BITS)
    return lac_board_keep (board, g_strdup_printf ("2(1 + 2^{%ld})^{%ld}", bits, terms));
  base = 1 + (UWORD (1) << bits);
  return lac_board_keep (
      board, g_strdup_printf ("2 \\cdot %lu^{%ld} = %lu", base, terms, 2 * n_pow (base, terms)));
}

void
lac_build_shift_bits (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows = lac_scene_list_accepted (scene, LAC_PHASE_SHIFT);
  const LacResidueEvent *residue = scene->summary->residue;
  g_auto (LacBoard) board = { 0 };
  slong bound;

  if (rows->len == 0 || residue == NULL || residue->bits_needed <= 0)
    return;
  bound = scene->summary->start->bounds.of[LAC_BOUND_SHIFT];
  board = begin_bars (
      plot, "shift-bits", _ ("When can only one fraction fit?"),
      _ ("The bits that the bound on the shift asks for, and those of the product $P$ of the good primes."));
  lac_board_remark (&board, 0, _ ("If $a/b$ and $a'/b'$ both fit, then $P$ divides $ab' - a'b$."));
  lac_board_remark (
      &board, 1,
      _ ("Each number is below $2^{%ld}$, so $|ab' - a'b| < 2 \\cdot 2^{%ld} \\cdot 2^{%ld} = 2^{%ld}$."),
      bound, bound, bound, 2 * bound + 1);
  lac_board_remark (&board, 2,
                    _ ("So once $P \\ge 2^{%ld}$, the difference is $0$: they are one fraction."),
                    2 * bound + 1);
  draw_gathered (&board, scene, rows, FALSE, residue->bits_needed,
                 spell_power (&board, 2 * bound + 1), 3.4);
}

void
lac_build_term_bits (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows = lac_scene_list_accepted (scene, LAC_PHASE_TERMS);
  const LacResidueEvent *residue = scene->summary->residue;
  g_auto (LacBoard) board = { 0 };
  const slong *bounds;
  slong terms;

  if (rows->len == 0 || residue == NULL || residue->exponent_bits_needed <= 0)
    return;
  bounds = scene->summary->start->bounds.of;
  terms = lac_summary_get_row (scene->summary, g_array_index (rows, int, 0))->judged->terms;
  board = begin_bars (
      plot, "term-bits", _ ("Are there enough bits?"),
      _ ("The bits that the bounds ask for, and the factor that each prime adds to the moduli $Q$ and $P$."));
  lac_board_remark (&board, -1, _ ("$g = %s$, and each $e_i \\le 2^{%ld}$."),
                    terms == 1 ? "z - e_1"
                    : terms == 2
                        ? "z^2 - (e_1 + e_2)z + e_1 e_2"
                        : "z^t - (e_1 + \\cdots + e_t)z^{t-1} + \\cdots \\pm e_1 \\cdots e_t",
                    bounds[LAC_BOUND_DEGREE]);
  lac_board_remark (&board, 0,
                    _ ("Without signs, its coefficients add up to $%s \\le (1 + 2^{%ld})^{%ld}$."),
                    terms == 1   ? "1 + e_1"
                    : terms == 2 ? "(1 + e_1)(1 + e_2)"
                                 : "(1 + e_1) \\cdots (1 + e_t)",
                    bounds[LAC_BOUND_DEGREE], terms);
  draw_gathered (&board, scene, rows, TRUE, residue->exponent_bits_needed,
                 spell_range (&board, bounds[LAC_BOUND_DEGREE], terms), 1);
  lac_board_remark (
      &board, 3.4, _ ("A fraction $c_i$ of $%ld$ bits takes $2 \\cdot %ld + 1$, as the shift did."),
      bounds[LAC_BOUND_HEIGHT], bounds[LAC_BOUND_HEIGHT]);
  draw_gathered (&board, scene, rows, FALSE, residue->bits_needed,
                 spell_power (&board, 2 * bounds[LAC_BOUND_HEIGHT] + 1), 4.4);
}
