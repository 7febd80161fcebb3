/* Pictures of g(z) = ∏ (z − e_i), by which the paper finds the exponents. */
#include "engine/arith/reconstruct.h"
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"

#include <math.h>

#define MOST_PRIMES 6
/* The coefficients below the leading one, and the factors, that are written out. */
#define SHOWN 3
#define CURVE_ROOTS 5
#define CURVE_POINTS 160
#define CURVE_BITS 26

/* The top coefficients of a prime's g modulo p − 1, after the leading 1. */
static void
multiply_out (ulong *top, const LacPrimeRow *row)
{
  const GArray *terms = row->image->terms;
  ulong modulus = row->p - 1;

  memset (top, 0, SHOWN * sizeof (ulong));
  for (guint i = 0; i < terms->len; i++)
    {
      ulong minus = n_negmod (g_array_index (terms, LacTermImage, i).exponent % modulus, modulus);

      for (int k = SHOWN - 1; k >= 0; k--)
        top[k] = n_addmod (top[k], k > 0 ? n_mulmod2 (minus, top[k - 1], modulus) : minus, modulus);
    }
}

static void
append_power (GString *text, slong power)
{
  if (power > 1)
    g_string_append_printf (text, "z^{%ld}", power);
  else if (power == 1)
    g_string_append_c (text, 'z');
}

/* Even a coefficient 0 or 1 is written, so that the rows can be compared. */
static const char *
spell_monic (LacBoard *board, const LacCongruences *top, slong degree)
{
  GString *text = g_string_new (NULL);
  g_auto (fmpz_t) least = LAC_FMPZ_INIT;
  int shown = degree <= SHOWN ? degree : SHOWN - 1;

  append_power (text, degree);
  for (int k = 0; k < shown; k++)
    {
      fmpz_smod (least, top->values + k, top->modulus);
      g_string_append (text, fmpz_sgn (least) < 0 ? " - " : " + ");
      fmpz_abs (least, least);
      g_string_append (text, lac_board_integer (board, least));
      append_power (text, degree - 1 - k);
    }
  if (shown < degree)
    g_string_append (text, " + \\cdots");
  return lac_board_keep (board, g_string_free (text, FALSE));
}

static const char *
spell_product (LacBoard *board, const LacPrimeRow *row)
{
  g_auto (LacCongruences) alone;
  ulong top[SHOWN];

  multiply_out (top, row);
  lac_congruences_init (&alone, SHOWN);
  lac_congruences_add (&alone, top, row->p - 1);
  return spell_monic (board, &alone, row->image->terms->len);
}

static const char *
spell_factors (LacBoard *board, const GArray *terms)
{
  g_autoptr (GArray) shown = lac_list_ends (terms->len, SHOWN);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < shown->len; i++)
    if (g_array_index (shown, int, i) == LAC_GAP)
      g_string_append (text, "\\cdots ");
    else
      g_string_append_printf (
          text, "(z - %lu)",
          g_array_index (terms, LacTermImage, g_array_index (shown, int, i)).exponent);
  return lac_board_keep (board, g_string_free (text, FALSE));
}

void
lac_build_products (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows =
      lac_shorten_rows (lac_scene_list_accepted (scene, LAC_PHASE_TERMS), MOST_PRIMES);
  g_auto (LacBoard) board = lac_board_begin (
      plot, "products", g_strdup (_ ("Each prime gives $g(z)$ modulo $p - 1$")),
      _ ("A product is the same in any order, so no remainder has to be matched with an exponent."));

  if (rows->len == 0)
    return;
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING, "$p$");
  lac_board_write (&board, 1, 0, LAC_LOOK_HEADING, _ ("a factor for each remainder"));
  lac_board_write (&board, 2, 0, LAC_LOOK_HEADING, _ ("multiplied out"));
  lac_board_write (&board, 3, 0, LAC_LOOK_HEADING, _ ("modulo"));
  for (guint i = 0; i < rows->len; i++)
    if (g_array_index (rows, int, i) == LAC_GAP)
      lac_board_write (&board, 0, i + 1, LAC_LOOK_HEADING, "$\\cdots$");
    else
      {
        const LacPrimeRow *row = lac_summary_get_row (scene->summary, g_array_index (rows, int, i));

        lac_board_write (&board, 0, i + 1, LAC_LOOK_PLAIN, "$%lu$", row->p);
        lac_board_write (&board, 1, i + 1, LAC_LOOK_PLAIN, "$%s$",
                         spell_factors (&board, row->image->terms));
        lac_board_link (&board, LAC_STYLE_ARROWS, LAC_LOOK_HEADING, 1, i + 1, 2, i + 1);
        lac_board_write (&board, 2, i + 1, LAC_INK_BLUE, "$%s$", spell_product (&board, row));
        lac_board_write (&board, 3, i + 1, LAC_LOOK_PLAIN, "$%lu$", row->p - 1);
      }
  lac_board_lay_out (&board, 4);
}

void
lac_build_joined_product (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows = lac_scene_list_accepted (scene, LAC_PHASE_TERMS);
  g_autoptr (GArray) shown = lac_list_ends (rows->len, MOST_PRIMES);
  g_auto (LacBoard) board = lac_board_begin (
      plot, "joined-product", g_strdup (_ ("Joining $g$, coefficient by coefficient")),
      _ ("The moduli share factors, so together they fix each coefficient only modulo their least common multiple $Q$."));
  const char *headings[] = { "$p - 1$", _ ("$g$ modulo $p - 1$"), _ ("shared"), "$Q$",
                             _ ("$g$ modulo $Q$") };
  g_auto (LacCongruences) joined;
  guint y = 0;

  lac_congruences_init (&joined, SHOWN);
  for (guint i = 0; rows->len > 0 && i < G_N_ELEMENTS (headings); i++)
    lac_board_write (&board, i, 0, LAC_LOOK_HEADING, "%s", headings[i]);
  for (guint i = 0; i < rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (scene->summary, g_array_index (rows, int, i));
      ulong shared = n_gcd (row->p - 1, fmpz_fdiv_ui (joined.modulus, row->p - 1));
      ulong top[SHOWN];

      multiply_out (top, row);
      lac_congruences_add (&joined, top, row->p - 1);
      if (g_array_index (shown, int, y) == LAC_GAP)
        lac_board_write (&board, 0, ++y, LAC_LOOK_HEADING, "$\\cdots$");
      if (g_array_index (shown, int, y) != (int) i)
        continue;
      lac_board_write (&board, 0, ++y, LAC_LOOK_PLAIN, "$%lu$", row->p - 1);
      lac_board_write (&board, 1, y, LAC_LOOK_PLAIN, "$%s$", spell_product (&board, row));
      if (i > 0)
        lac_board_write (&board, 2, y, LAC_INK_ORANGE, "$%lu$", shared);
      lac_board_write (&board, 3, y, LAC_LOOK_PLAIN, "$%s$",
                       lac_board_integer (&board, joined.modulus));
      lac_board_write (&board, 4, y, i + 1 < rows->len ? LAC_INK_BLUE : LAC_LOOK_CHOSEN, "$%s$",
                       spell_monic (&board, &joined, row->image->terms->len));
    }
  lac_board_lay_out (&board, 3);
}

/* Whether each root has room for its name on one axis. */
static gboolean
are_apart (const LacExponentsEvent *found)
{
  const fmpz *last = found->exponents + found->length - 1;

  if (found->length > CURVE_ROOTS || fmpz_bits (last) > CURVE_BITS)
    return FALSE;
  for (const fmpz *root = found->exponents; root < last; root++)
    if (CURVE_ROOTS * (fmpz_get_si (root + 1) - fmpz_get_si (root))
        < fmpz_get_si (last) - fmpz_get_si (found->exponents))
      return FALSE;
  return TRUE;
}

static void
draw_curve (LacPlot *plot, const LacExponentsEvent *found)
{
  LacSeries *zero = lac_plot_add_series (plot, NULL, LAC_STYLE_CURVE, LAC_SHAPE_DISC, LAC_INK_GREY);
  LacSeries *curve =
      lac_plot_add_series (plot, NULL, LAC_STYLE_CURVE, LAC_SHAPE_DISC, LAC_INK_BLUE);
  LacSeries *drops =
      lac_plot_add_series (plot, NULL, LAC_STYLE_UPRIGHTS, LAC_SHAPE_DISC, LAC_INK_ORANGE);
  LacSeries *roots =
      lac_plot_add_series (plot, NULL, LAC_STYLE_POINTS, LAC_SHAPE_DIAMOND, LAC_INK_ORANGE);
  double first = fmpz_get_d (found->exponents);
  double last = fmpz_get_d (found->exponents + found->length - 1);
  double margin = found->length > 1 ? 0.3 * (last - first) / (double) found->length : first / 2;

  zero->thin = TRUE;
  lac_series_add_link (zero, first - margin, 0, last + margin, 0);
  for (int i = 0; i <= CURVE_POINTS; i++)
    {
      double z = first - margin + (last - first + 2 * margin) * i / CURVE_POINTS;
      double value = 1;

      for (slong k = 0; k < found->length; k++)
        value *= (z - fmpz_get_d (found->exponents + k)) / (last - first + margin);
      lac_series_add_point (curve, z, value);
    }
  for (int k = 0; k < found->length; k++)
    {
      slong root = fmpz_get_si (found->exponents + k);
      g_autofree char *tick = g_strdup_printf ("$e_{%d} = %ld$", k + 1, root);

      lac_series_add_point (drops, root, 0);
      lac_series_add (roots, (LacMark) { root, 0, k, -1 });
      lac_series_set_tooltip (roots, "%s", tick);
      lac_axis_add_tick (&plot->x, root, tick);
    }
  plot->x.scale = plot->y.scale = LAC_SCALE_REAL;
  plot->x.label = g_strdup ("$z$");
  plot->y.hidden = TRUE;
}

void
lac_build_product_roots (LacPlot *plot, const LacScene *scene)
{
  const LacExponentsEvent *found = scene->summary->exponents;
  const char *caption = _ ("The roots of $g$ are the exponents.");
  g_autoptr (GArray) shown = NULL;
  g_auto (LacBoard) board = { 0 };
  g_auto (fmpq_poly_t) g;
  g_autofree char *spelled = NULL;
  char *title;

  fmpq_poly_init (g);
  if (found == NULL || found->length == 0)
    return;
  fmpq_poly_set_fmpz_poly (g, found->g);
  spelled = lac_spell_polynomial (g, "z", SHOWN + 1, LAC_LABEL_DIGITS);
  title = g_strdup_printf (_ ("The roots of $g(z) = %s$"), spelled);
  if (are_apart (found))
    {
      plot->name = "product-roots";
      plot->title = title;
      plot->caption = g_strdup (caption);
      draw_curve (plot, found);
      return;
    }
  board = lac_board_begin (plot, "product-roots", title, caption);
  shown = lac_list_ends (found->length, MOST_PRIMES);
  for (guint i = 0; i < shown->len; i++)
    if (g_array_index (shown, int, i) == LAC_GAP)
      lac_board_write (&board, 0, i, LAC_LOOK_HEADING, "$\\cdots$");
    else
      {
        const char *root =
            lac_board_integer (&board, found->exponents + g_array_index (shown, int, i));

        lac_board_write (&board, 0, i, LAC_LOOK_PLAIN, "$g(%s) = 0$", root);
        lac_board_write (&board, 1, i, LAC_LOOK_CHOSEN, "$e_{%d} = %s$",
                         g_array_index (shown, int, i) + 1, root);
      }
  lac_board_lay_out (&board, 6);
}
