/* The picture in which the primes strike out one small fraction after another. */
#include "engine/arith/reconstruct.h"
#include "engine/form/size.h"
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"

#define MOST_PRIMES 5
/* Up to this B_A, every fraction within the bound has room. */
#define LISTED_BOUND 4
#define MOST_DENOMINATOR 40
#define LONG_PRIME 1000

static const LacPrimeRow *
get_row (const LacScene *scene, const GArray *rows, guint index)
{
  return lac_summary_get_row (scene->summary, g_array_index (rows, int, index));
}

static void
add_fraction (GArray *fractions, slong numerator, ulong denominator)
{
  if (n_gcd (FLINT_ABS (numerator), denominator) != 1)
    return;
  g_array_set_size (fractions, fractions->len + 1);
  fmpq_init (&g_array_index (fractions, fmpq, fractions->len - 1));
  fmpq_set_si (&g_array_index (fractions, fmpq, fractions->len - 1), numerator, denominator);
}

static int
compare_simplicity (gconstpointer a, gconstpointer b)
{
  double first =
      fmpz_get_d (fmpq_numref ((const fmpq *) a)) * fmpz_get_d (fmpq_denref ((const fmpq *) a));
  double second =
      fmpz_get_d (fmpq_numref ((const fmpq *) b)) * fmpz_get_d (fmpq_denref ((const fmpq *) b));

  return (ABS (first) > ABS (second)) - (ABS (first) < ABS (second));
}

static int
compare_values (gconstpointer a, gconstpointer b)
{
  return fmpq_cmp (a, b);
}

static void
list_within (GArray *fractions, slong bound)
{
  for (ulong b = 1; b < 1 << LISTED_BOUND; b++)
    for (slong a = -(1 << LISTED_BOUND); a <= 1 << LISTED_BOUND; a++)
      {
        g_auto (fmpq_t) fraction = LAC_FMPQ_INIT;

        fmpq_set_si (fraction, a, b);
        if (lac_size (fraction) <= bound)
          add_fraction (fractions, a, b);
      }
  g_array_sort (fractions, compare_values);
}

static void
list_fitting (GArray *fractions, const LacPrimeRow *row)
{
  slong p = row->p;

  for (slong b = 1; b <= MOST_DENOMINATOR; b++)
    for (slong k = -2; k <= 1 && b % p != 0; k++)
      add_fraction (fractions, b * (slong) row->judged->shift % p + k * p, b);
  g_array_sort (fractions, compare_simplicity);
  g_array_set_size (fractions, MIN (fractions->len, p < LONG_PRIME ? 8 : 6));
}

static void
include (GArray *fractions, const fmpq_t fraction)
{
  for (guint i = 0; i < fractions->len; i++)
    if (fmpq_equal (&g_array_index (fractions, fmpq, i), fraction))
      return;
  add_fraction (fractions, 0, 1);
  fmpq_set (&g_array_index (fractions, fmpq, fractions->len - 1), fraction);
}

static gboolean
fits (const fmpq_t fraction, const LacPrimeRow *row)
{
  ulong residue;

  return lac_rational_mod (&residue, fraction, row->p) && residue == row->judged->shift;
}

/* A fraction's remainders, down to the first that is wrong. The guess is followed to the end,
 * since it may outvote a few primes. */
static void
write_column (LacBoard *board, const LacScene *scene, const GArray *rows, const fmpq_t fraction,
              gboolean guess, int x)
{
  gboolean alive = TRUE;

  for (guint i = 0; i < rows->len && (alive || guess); i++)
    if (g_array_index (rows, int, i) != LAC_GAP)
      {
        const LacPrimeRow *row = get_row (scene, rows, i);
        int look = fits (fraction, row) ? LAC_INK_BLUE : LAC_INK_RED;
        ulong residue;

        alive &= fits (fraction, row) || (guess && row->outvoted);
        if (lac_rational_mod (&residue, fraction, row->p))
          lac_board_write (board, x, i + 1, look, "$%ld$", lac_signed (residue, row->p));
        else
          lac_board_write (board, x, i + 1, look, "–");
      }
  lac_board_write (board, x, 0,
                   alive   ? LAC_LOOK_CHOSEN
                   : guess ? LAC_INK_ORANGE | LAC_LOOK_BOXED
                           : LAC_LOOK_PLAIN | LAC_LOOK_STRUCK,
                   "$%s$", lac_board_fraction (board, fraction));
}

/* Shows with one fraction that fits what its remainder means. */
static void
explain_remainder (LacBoard *board, const GArray *fractions, const LacPrimeRow *row, double y)
{
  for (guint i = 0; i < fractions->len; i++)
    {
      const fmpq *fraction = &g_array_index (fractions, fmpq, i);
      slong shift = lac_signed (row->judged->shift, row->p);

      if (!fmpz_is_one (fmpq_denref (fraction)) && fits (fraction, row))
        {
          lac_board_remark (
              board, y,
              _ ("$%s$ has the remainder $%ld$, because $%s \\cdot %s%ld%s \\equiv %s \\pmod{%lu}$."),
              lac_board_fraction (board, fraction), shift,
              lac_board_integer (board, fmpq_denref (fraction)), shift < 0 ? "(" : "", shift,
              shift < 0 ? ")" : "", lac_board_integer (board, fmpq_numref (fraction)), row->p);
          return;
        }
    }
}

static void
write_modulus (LacBoard *board, const LacResidueEvent *residue, double y)
{
  g_auto (fmpz_t) least = LAC_FMPZ_INIT;

  fmpz_smod (least, residue->residue, residue->modulus);
  lac_board_remark (board, y, _ ("Together: $\\alpha \\equiv %s$ modulo the product $P = %s$."),
                    lac_board_integer (board, least), lac_board_integer (board, residue->modulus));
}

void
lac_build_sieve (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows =
      lac_shorten_rows (lac_scene_list_accepted (scene, LAC_PHASE_SHIFT), MOST_PRIMES);
  g_autoptr (GArray) fractions = lac_rational_array_new (sizeof (fmpq));
  g_auto (LacBoard) board = { 0 };
  const LacPrimeRow *last = rows->len > 0 ? get_row (scene, rows, rows->len - 1) : NULL;
  gboolean every;

  if (last == NULL)
    return;
  every = last->residue->bits_needed > 0 && last->start->bounds.of[LAC_BOUND_SHIFT] <= LISTED_BOUND;
  board = lac_board_begin (
      plot, "fractions",
      g_strdup (every ? _ ("Which fractions within the bound still fit?")
                      : _ ("Which of the simplest fractions still fit?")),
      _ ("Below each fraction are its remainders. It is struck out at the first prime where that is not $\\alpha_p$."));
  if (every)
    list_within (fractions, last->start->bounds.of[LAC_BOUND_SHIFT]);
  else
    list_fitting (fractions, get_row (scene, rows, 0));
  if (!every)
    include (fractions, last->residue->guess);

  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING | LAC_LOOK_LEFT, _ ("Could $\\alpha$ be"));
  for (guint i = 0; i < rows->len; i++)
    if (g_array_index (rows, int, i) == LAC_GAP)
      lac_board_write (&board, 0, i + 1, LAC_LOOK_HEADING | LAC_LOOK_LEFT, "$\\cdots$");
    else
      {
        const LacPrimeRow *row = get_row (scene, rows, i);

        lac_board_write (&board, 0, i + 1,
                         LAC_LOOK_PLAIN | LAC_LOOK_LEFT | (row->outvoted ? LAC_LOOK_STRUCK : 0),
                         "$\\alpha \\equiv %ld \\pmod{%lu}$",
                         lac_signed (row->judged->shift, row->p), row->p);
      }
  for (guint i = 0; i < fractions->len; i++)
    {
      const fmpq *fraction = &g_array_index (fractions, fmpq, i);

      write_column (&board, scene, rows, fraction, fmpq_equal (fraction, last->residue->guess),
                    i + 1);
    }
  if (rows->len == 1)
    explain_remainder (&board, fractions, last, 2.5);
  else
    write_modulus (&board, last->residue, rows->len + 1.3);
  lac_board_lay_out (&board, 2);
}
