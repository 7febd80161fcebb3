/* Pictures of exponents on a clock of p − 1 hours. */
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"

#include <math.h>

#define TURNS 3
#define INNER_RADIUS 0.46
#define PITCH 0.31
#define CROWDED_SIZE 0.58
#define SPIRAL_POINTS 180
/* The hours up to which every exponent on the spiral, and every power on the dial, has room. */
#define FULL_SPIRAL 10
#define FULL_DIAL 16
#define DIAL_PLACES 12
#define SHOWN_ROOTS 3
/* Where the lines beside a clock begin and end. */
#define LINES_LEFT 1.95
#define LINES_RIGHT 6.0

static LacBoard
begin_clock (LacPlot *plot, const char *name, char *title, const char *caption)
{
  LacBoard board = lac_board_begin (plot, name, title, caption);

  lac_plot_set_diagram (plot, TRUE);
  plot->x.min = plot->y.min = -1.35;
  plot->x.max = LINES_RIGHT;
  plot->y.max = 1.35;
  return board;
}

static double
get_line (int line, int lines)
{
  return 0.52 * ((lines - 1) / 2.0 - line);
}

static void
write_on_spiral (LacBoard *board, double turns, int look, const char *number)
{
  double radius = INNER_RADIUS + PITCH * turns;

  lac_board_write (board, lac_clock_x (radius, turns), lac_clock_y (radius, turns),
                   look | LAC_LOOK_SMALL, "$%s$", number);
}

/* The exponents from 1 on, wound round the clock, with a ray through one hour and nothing written
 * on it. */
static void
draw_spiral (LacBoard *board, ulong hours, ulong hour)
{
  LacSeries *spiral =
      lac_board_get_series (board, LAC_STYLE_CURVE, LAC_LOOK_HEADING | LAC_LOOK_THIN);
  LacSeries *ray = lac_board_get_series (board, LAC_STYLE_REGION, LAC_INK_BLUE);
  double turn = (double) hour / (double) hours;
  double outer = INNER_RADIUS + PITCH * (TURNS - 0.5 + turn);
  ulong stride = hours <= FULL_SPIRAL ? 1 : (hours + 5) / 6;

  for (int i = 0; i <= SPIRAL_POINTS; i++)
    {
      double turns = (double) TURNS * i / SPIRAL_POINTS;
      /* It runs between the numbers, and not through them. */
      double radius = INNER_RADIUS + PITCH * (turns + 0.5);

      lac_series_add_point (spiral, lac_clock_x (radius, turns), lac_clock_y (radius, turns));
    }
  lac_series_add_point (ray, 0, 0);
  for (int side = -1; side <= 1; side++)
    lac_series_add_point (ray, lac_clock_x (outer, turn + 0.03 * side),
                          lac_clock_y (outer, turn + 0.03 * side));

  /* Three digits on neighbouring turns would run into each other. */
  for (ulong e = stride;
       hours < LAC_READABLE_PRIME && e <= (hours <= FULL_SPIRAL ? TURNS * hours : hours);
       e += stride)
    if (stride == 1 ? e % hours != hour % hours
                    : fabs (remainder ((double) e / (double) hours - turn, 1)) > 0.14)
      write_on_spiral (board, (double) e / (double) hours, LAC_LOOK_PLAIN,
                       lac_board_word (board, e));
}

/* The number on the ray, so many turns out. A long one is left to the lines beside the clock. */
static void
write_on_ray (LacBoard *board, ulong hours, ulong hour, int turns, int look, const char *number,
              const char *stand_in)
{
  write_on_spiral (board, turns + (double) hour / (double) hours, look,
                   strlen (number) <= 3 ? number : stand_in);
  /* Else the three would crowd each other, and every text would shrink with them. */
  if (hours > FULL_SPIRAL)
    lac_board_get_series (board, LAC_STYLE_TEXT, look | LAC_LOOK_SMALL)->size = CROWDED_SIZE;
}

void
lac_build_fermat (LacPlot *plot, const LacScene *scene)
{
  const LacPrimeRow *row = lac_scene_get_row (scene, LAC_PHASE_SHIFT);
  g_auto (LacBoard) board = { 0 };
  const char *x = plot->variable;
  int look = LAC_LOOK_PLAIN | LAC_LOOK_LEFT;
  ulong hours, hour;

  if (row == NULL || row->image == NULL || row->p < 3)
    return;
  hours = row->p - 1;
  hour = MAX (row->image->degree, 1);
  board = begin_clock (
      plot, "exponent-clock",
      g_strdup_printf (_ ("Modulo %lu, exponents go round a clock of %lu hours"), row->p, hours),
      _ ("The exponents $1, 2, 3, \\ldots$ wind round the clock. Powers whose exponents fall on one hour have the same values."));
  draw_spiral (&board, hours, hour);
  for (int turns = 0; turns < TURNS; turns++)
    write_on_ray (&board, hours, hour, turns, LAC_LOOK_CHOSEN,
                  lac_board_word (&board, hour + turns * hours), "\\cdot");

  lac_board_write (&board, LINES_LEFT, get_line (0, 5), look,
                   _ ("Fermat: $\\theta^{%lu} \\equiv 1$, unless $\\theta \\equiv 0$"), hours);
  lac_board_write (
      &board, LINES_LEFT, get_line (1, 5), look,
      _ ("so $\\theta^{%lu} = \\theta^{%lu} \\cdot \\theta^{%lu} \\equiv \\theta^{%lu}$ for every $\\theta$"),
      hour + hours, hour, hours, hour);
  lac_board_write (&board, LINES_LEFT, get_line (2, 5), look,
                   "$2^{%lu} \\equiv 2^{%lu} \\equiv %lu \\pmod{%lu}$", hour + hours, hour,
                   n_powmod2 (2, hour, row->p), row->p);
  lac_board_write (&board, LINES_LEFT, get_line (3, 5), LAC_INK_BLUE | LAC_LOOK_LEFT,
                   _ ("$%s^{%lu}$, $%s^{%lu}$, … all look like $%s^{%lu}$"), x, hour + hours, x,
                   hour + 2 * hours, x, hour);
  lac_board_write (&board, LINES_LEFT, get_line (4, 5), LAC_INK_BLUE | LAC_LOOK_LEFT,
                   _ ("and $(%s - \\alpha)^{%lu}$ like $(%s - \\alpha)^{%lu}$"), x, hour + hours, x,
                   hour);
}

static void
write_verdicts (LacBoard *board, const LacScene *scene, const LacPrimeRow *row, slong terms)
{
  const LacPrimeRow *before = lac_scene_find_prime (scene, LAC_PHASE_SHIFT, row->p);

  if (before != NULL && before->verdict == LAC_VERDICT_GOOD && !lac_row_is_withdrawn (before))
    lac_board_write (board, LINES_LEFT, get_line (3, 5), LAC_INK_BLUE | LAC_LOOK_LEFT,
                     _ ("For the shift: good, the dip only deepens"));
  lac_board_write (board, LINES_LEFT, get_line (4, 5), LAC_INK_RED | LAC_LOOK_LEFT,
                   _ ("For the terms: useless, it shows $%u$ of $%ld$"), row->image->terms->len,
                   terms);
}

void
lac_build_collision (LacPlot *plot, const LacScene *scene)
{
  const LacPrimeRow *row = lac_scene_get_row (scene, LAC_PHASE_TERMS);
  slong length, pair[2];
  const fmpz *exponents = lac_summary_get_exponents (scene->summary, &length);
  g_auto (LacBoard) board = { 0 };
  ulong hours, hour;
  int turns = -1;

  if (row == NULL || !lac_row_find_loss (row, exponents, length, pair))
    return;
  hours = row->p - 1;
  hour = lac_exponent_mod (exponents + pair[0], row->p);
  board = begin_clock (
      plot, "lost-term", g_strdup_printf (_ ("How the prime %lu lost a term"), row->p),
      _ ("Two exponents on one hour merge their terms, and a coefficient that $p$ divides takes its term with it."));
  draw_spiral (&board, hours, hour);
  for (int i = 0; i < 2 && pair[i] >= 0; i++)
    {
      const fmpz *exponent = exponents + pair[i];
      const char *number = lac_board_integer (&board, exponent);
      int last = pair[1] >= 0 ? TURNS - 2 + i : TURNS - 1;
      int own = fmpz_cmp_ui (exponent, TURNS * hours) > 0
                    ? last
                    : (int) ((fmpz_get_ui (exponent) - 1) / hours);

      turns = CLAMP (own, turns + 1, last);
      write_on_ray (&board, hours, hour, turns, lac_term_get_ink (i) | LAC_LOOK_BOXED, number,
                    lac_board_keep (&board, g_strdup_printf ("e_{%ld}", pair[i] + 1)));
      lac_board_write (&board, LINES_LEFT, get_line (i, 5), lac_term_get_ink (i) | LAC_LOOK_LEFT,
                       "$e_{%ld} = %s \\equiv %lu \\pmod{%lu}$", pair[i] + 1, number, hour, hours);
    }
  if (pair[1] >= 0)
    lac_board_write (&board, LINES_LEFT, get_line (2, 5), LAC_LOOK_PLAIN | LAC_LOOK_LEFT,
                     _ ("The two terms merge: $(c_{%ld} + c_{%ld})%s^{%lu}$"), pair[0] + 1,
                     pair[1] + 1, plot->variable, hour);
  else
    lac_board_write (&board, LINES_LEFT, get_line (1, 5), LAC_LOOK_PLAIN | LAC_LOOK_LEFT,
                     _ ("No term is at that hour, so $%lu$ divides $c_{%ld}$"), row->p,
                     pair[0] + 1);
  write_verdicts (&board, scene, row, length);
}

static gboolean
is_near_a_root (const LacPowerSums *sums, ulong hours, ulong hour, double distance)
{
  for (slong i = 0; i < MIN (sums->n_terms, SHOWN_ROOTS); i++)
    if (fabs (remainder (((double) hour - (double) sums->terms[i].exponent) / (double) hours, 1))
        < distance)
      return TRUE;
  return FALSE;
}

/* Each hour k has the power w^k beside it. */
static void
draw_dial (LacBoard *board, const LacPowerSums *sums, ulong p)
{
  ulong hours = p - 1;
  ulong stride = hours <= FULL_DIAL ? 1 : (hours + DIAL_PLACES - 1) / DIAL_PLACES;

  lac_series_add_arc (lac_board_get_series (board, LAC_STYLE_CURVE, LAC_LOOK_HEADING), 0, 0, 0.95,
                      0, 1);
  for (ulong hour = 0; hour + stride / 2 < hours && (hour == 0 || p < LAC_READABLE_PRIME);
       hour += stride)
    {
      double turn = (double) hour / (double) hours;

      if (p < LAC_READABLE_PRIME && is_near_a_root (sums, hours, hour, stride == 1 ? 0.01 : 0.06))
        continue;
      lac_board_write (board, lac_clock_x (0.74, turn), lac_clock_y (0.74, turn),
                       LAC_LOOK_HEADING | LAC_LOOK_SMALL, "$%lu$", hour);
      lac_board_write (board, lac_clock_x (1.2, turn), lac_clock_y (1.2, turn),
                       LAC_LOOK_PLAIN | LAC_LOOK_SMALL, "$%lu$",
                       n_powmod2 (sums->generator, hour, p));
    }
}

static void
draw_hand (LacBoard *board, const LacPowerSums *sums, slong term, ulong p)
{
  double turn = (double) sums->terms[term].exponent / (double) (p - 1);
  gboolean crowded = p >= LAC_READABLE_PRIME;
  double length;

  for (slong i = 0; i < term; i++)
    crowded |=
        fabs (remainder (turn - (double) sums->terms[i].exponent / (double) (p - 1), 1)) < 0.06;
  /* Hands that lie on each other differ in length. Others stop short of their hour. */
  length = crowded ? 0.95 - 0.25 * (double) term : 0.56;
  lac_board_link (board, LAC_STYLE_ARROWS, lac_term_get_ink (term), 0, 0,
                  lac_clock_x (length, turn), lac_clock_y (length, turn));
  if (crowded)
    return;
  lac_board_write (board, lac_clock_x (0.74, turn), lac_clock_y (0.74, turn),
                   lac_term_get_ink (term) | LAC_LOOK_SMALL, "$%lu$", sums->terms[term].exponent);
  lac_board_write (board, lac_clock_x (1.2, turn), lac_clock_y (1.2, turn),
                   lac_term_get_ink (term) | LAC_LOOK_BOXED | LAC_LOOK_SMALL, "$%lu$",
                   sums->terms[term].node);
}

void
lac_build_logarithms (LacPlot *plot, const LacScene *scene)
{
  const LacPrimeRow *row = lac_scene_get_row (scene, LAC_PHASE_TERMS);
  const LacPowerSums *sums = row != NULL && row->image != NULL ? row->image->sums : NULL;
  g_auto (LacBoard) board = { 0 };
  const char *w;
  int shown, lines;

  if (sums == NULL || !sums->first || sums->n_terms == 0)
    return;
  board = begin_clock (
      plot, "logarithms", g_strdup (_ ("At which hour is each root?")),
      _ ("The powers of $w$ pass every non-zero remainder once in $p - 1$ steps, so a root $w^e$ tells $e$ modulo $p - 1$."));
  w = lac_board_word (&board, sums->generator);
  shown = MIN (sums->n_terms, SHOWN_ROOTS);
  lines = shown + 2 + (shown < sums->n_terms);
  if (shown < sums->n_terms)
    lac_board_write (&board, LINES_LEFT, get_line (lines - 1, lines),
                     LAC_LOOK_HEADING | LAC_LOOK_LEFT,
                     _ ("and likewise the rest of the $%ld$ roots"), sums->n_terms);
  draw_dial (&board, sums, row->p);
  lac_board_write (&board, LINES_LEFT, get_line (0, lines), LAC_LOOK_PLAIN | LAC_LOOK_LEFT,
                   _ ("Inside: the hour $k$, of $%s$"), lac_board_word (&board, row->p - 1));
  lac_board_write (&board, LINES_LEFT, get_line (1, lines), LAC_LOOK_PLAIN | LAC_LOOK_LEFT,
                   _ ("Outside: $w^k \\bmod p$, for $w = %s$"), w);
  for (int i = 0; i < shown; i++)
    {
      const char *exponent = lac_board_word (&board, sums->terms[i].exponent);

      draw_hand (&board, sums, i, row->p);
      lac_board_write (&board, LINES_LEFT, get_line (i + 2, lines),
                       lac_term_get_ink (i) | LAC_LOOK_LEFT,
                       _ ("$r = %s \\equiv w^{%s}$, so $e \\equiv %s$"),
                       lac_board_word (&board, sums->terms[i].node), exponent, exponent);
    }
}
