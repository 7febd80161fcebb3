/* The coefficients of a form about the centre, as bars that vanish together at the shift. */
#include "engine/plot/explore/exploration.h"

#include "engine/analyse/recentre.h"
#include "engine/plot/build.h"
#include "engine/plot/explore/digits.h"

#include <flint/fmpq_vec.h>
#include <math.h>

#define MOST_MONOMIALS 400 /* that are given a place although they vanish */

typedef struct
{
  LacExploration *exploration;
  LacForm *about;
  LacForm *places; /* its terms are the slots after the constant's; NULL if slot k is the power k */
} Bars;

static void
free_bars (gpointer data)
{
  Bars *bars = data;

  lac_exploration_free (bars->exploration);
  lac_form_free (bars->about);
  g_clear_pointer (&bars->places, lac_form_free);
  g_free (bars);
}

/* sign·log10 (1 + |c|), which goes to 0 as c does. */
static double
measure (const fmpq_t c)
{
  double decades = fmpq_is_zero (c) ? 0 : lac_count_decades (c);

  return fmpq_sgn (c) * (decades > DBL_DIG ? decades : log10 (1 + pow (10, decades)));
}

static void
add_height_ticks (GArray *ticks, const LacAxis *axis, guint most)
{
  slong step = lround (fmax (lac_round_step (axis->max - axis->min, most), 1));

  for (slong k = -lround (ceil (-axis->min / step)) * step; k <= axis->max; k += step)
    {
      g_auto (fmpz_t) sign = LAC_FMPZ_INIT;
      double position =
          ABS (k) > DBL_DIG || k == 0 ? k : copysign (log10 (1 + pow (10, ABS (k))), k);

      fmpz_set_si (sign, (k > 0) - (k < 0));
      if (position >= axis->min && position <= axis->max)
        lac_ticks_add (ticks, position,
                       ABS (k) > 2 ? g_strdup_printf ("$%s10^{%ld}$", k < 0 ? "-" : "", ABS (k))
                                   : lac_math_to_prose (lac_spell_decimal (sign, ABS (k))));
    }
}

/* The term of a slot, with the coefficient 1. */
static char *
spell_monomial (const Bars *bars, slong slot)
{
  slong n = bars->about->n_variables;
  g_autoptr (LacForm) monomial = lac_form_new_empty (n);
  LacPart *part = lac_form_add_part (monomial, 1);

  if (slot == 0)
    return g_strdup ("1");
  for (slong v = 0; v < n; v++)
    {
      fmpq_set (part->shifts + v, bars->about->parts->shifts + v);
      fmpq_set (part->scales + v, bars->about->parts->scales + v);
    }
  if (bars->places != NULL)
    _fmpz_vec_set (part->exponents, bars->places->parts->exponents + (slot - 1) * n, n);
  else
    fmpz_set_si (part->exponents, slot);
  fmpq_one (part->coefficients);
  return lac_spell_form (monomial, (LacNames) bars->exploration->of->variables, 1,
                         LAC_LABEL_DIGITS);
}

/* A mark's tag is the index of its term, −1 for the constant, or −2 if it vanishes. */
static char *
spell_coefficient (const Bars *bars, const LacMark *mark, guint max_digits)
{
  if (mark->tag == -2)
    return g_strdup ("0");
  return lac_spell_ratio (mark->tag < 0 ? bars->about->constant
                                        : bars->about->parts->coefficients + mark->tag,
                          max_digits);
}

static char *
describe_bar (const LacPlot *plot, const LacMark *mark)
{
  g_autofree char *monomial = spell_monomial (plot->data, lround (mark->x));
  g_autofree char *coefficient = spell_coefficient (plot->data, mark, LAC_CELL_DIGITS);

  if (mark->x == 0)
    return g_strdup_printf (_ ("The constant is $%s$"), coefficient);
  return g_strdup_printf (_ ("The coefficient of $%s$ is $%s$"), monomial, coefficient);
}

static char *
label_bar (const LacPlot *plot, const LacMark *mark)
{
  return mark->tag == -2
             ? NULL
             : lac_math_to_prose (spell_coefficient (plot->data, mark, LAC_LABEL_DIGITS));
}

static char *
name_slot (gconstpointer data, int slot)
{
  const Bars *bars = data;

  return slot == 0
             ? g_strdup (bars->about->n_variables == 2 ? "$(0, 0)$" : "$0$")
             : lac_math_to_prose (lac_spell_exponents (bars->places, slot - 1, LAC_LABEL_DIGITS));
}

/* The terms that occur about some centre, if they are few; otherwise those about this one. */
static LacForm *
choose_places (const LacForm *form, const LacForm *about)
{
  g_autoptr (LacForm) positive = NULL;
  g_autoptr (LacForm) all = NULL;
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  fmpq *centre;

  lac_form_get_degree (degree, about, 0);
  if (form->n_variables == 1)
    return !fmpz_is_zero (degree) && fmpz_cmp_ui (degree, LAC_MAX_DENSE_DEGREE) <= 0
               ? NULL
               : lac_form_copy (about);
  if (lac_form_count_terms (form) > MOST_MONOMIALS)
    return lac_form_copy (about);

  /* Nothing cancels where every number is positive. */
  positive = lac_form_copy (form);
  centre = _fmpq_vec_init (form->n_variables);
  for (slong v = 0; v < form->n_variables; v++)
    {
      fmpq_set_si (positive->parts->shifts + v, -1, 1);
      fmpq_one (positive->parts->scales + v);
    }
  for (slong i = 0; i < positive->parts->length; i++)
    fmpq_one (positive->parts->coefficients + i);
  all = lac_form_recentre (positive, centre);
  _fmpq_vec_clear (centre, form->n_variables);
  return all != NULL && lac_form_count_terms (all) <= MOST_MONOMIALS ? g_steal_pointer (&all)
                                                                     : lac_form_copy (about);
}

static gboolean
fills_slot (const Bars *bars, slong term, slong slot)
{
  slong n = bars->about->n_variables;
  const fmpz *exponents = bars->about->parts->exponents + term * n;

  if (bars->places == NULL)
    return fmpz_equal_si (exponents, slot);
  return _fmpz_vec_equal (exponents, bars->places->parts->exponents + (slot - 1) * n, n);
}

static void
add_bars (LacPlot *plot, const Bars *bars)
{
  const LacPart *part = bars->about->parts;
  LacSeries *columns =
      lac_plot_add_series (plot, NULL, LAC_STYLE_COLUMNS, LAC_SHAPE_DISC, LAC_INK_PURPLE);
  LacSeries *zeros =
      lac_plot_add_series (plot, NULL, LAC_STYLE_POINTS, LAC_SHAPE_RING, LAC_INK_GREY);

  lac_series_add (fmpq_is_zero (bars->about->constant) ? zeros : columns,
                  (LacMark) { 0, measure (bars->about->constant), -1, -1,
                              fmpq_is_zero (bars->about->constant) ? -2 : -1 });
  for (slong slot = 1, i = 0;
       bars->places != NULL ? slot <= bars->places->parts->length : i < part->length; slot++)
    if (i < part->length && fills_slot (bars, i, slot))
      {
        lac_series_add (columns, (LacMark) { slot, measure (part->coefficients + i), -1, -1, i });
        i++;
      }
    else
      lac_series_add (zeros, (LacMark) { slot, 0, -1, -1, -2 });
}

static void
draw_bars (LacPlot *plot, const LacExploration *exploration, const LacForm *about,
           const char *centre)
{
  Bars *bars = g_new (Bars, 1);
  LacForm *plain = lac_form_dup_unscaled (about);
  slong terms = about->parts->length + !fmpq_is_zero (about->constant);
  double reach = fmax (exploration->tallest, 1.05);

  /* A scale at the shift alone would make the bars jump. */
  *bars =
      (Bars) { lac_exploration_copy (exploration), plain != NULL ? plain : lac_form_copy (about),
               choose_places (exploration->of->form, about) };
  plot->data = bars;
  plot->free_data = free_bars;
  plot->tooltip = describe_bar;
  plot->label = label_bar;
  plot->title = g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "%ld term about $%s$", "%ld terms about $%s$", terms), terms,
      centre);
  plot->caption = g_strdup (_ (
      "A bar for each coefficient, on a signed logarithmic scale. A ring is one that vanishes."));
  plot->x.label = g_strdup (about->n_variables > 1 ? _ ("Exponents") : _ ("Exponent"));
  if (bars->places != NULL)
    {
      GArray *keys = g_array_new (FALSE, FALSE, sizeof (int));

      for (int slot = 0; slot <= bars->places->parts->length; slot++)
        g_array_append_val (keys, slot);
      lac_axis_set_slots (&plot->x, keys, name_slot, bars);
    }
  add_bars (plot, bars);

  reach = fmax (reach, fabs (measure (bars->about->constant)));
  for (slong i = 0; i < bars->about->parts->length; i++)
    reach = fmax (reach, fabs (measure (bars->about->parts->coefficients + i)));
  plot->y = (LacAxis) { g_strdup (_ ("Coefficient")), LAC_SCALE_REAL, -reach, reach,
                        .add_ticks = add_height_ticks };
}

static void
draw_bound (LacPlot *plot, const LacExploration *exploration, const char *centre)
{
  LacSeries *words = lac_plot_add_series (plot, NULL, LAC_STYLE_TEXT, LAC_SHAPE_DISC, LAC_INK_TEXT);
  LacSeries *figure =
      lac_plot_add_series (plot, NULL, LAC_STYLE_TEXT, LAC_SHAPE_DISC, LAC_INK_PURPLE);
  g_auto (fmpz_t) least = LAC_FMPZ_INIT;
  g_autofree char *number = NULL;

  lac_plot_set_rows (plot);
  plot->title = g_strdup_printf (_ ("Terms about $%s$"), centre);
  plot->caption = g_strdup (_ ("A polynomial of high degree cannot be short about two centres."));
  words->size = 0.75;
  lac_series_add_text (words, (LacMark) { 0, 0, -1, -1 }, "%s", _ ("Too long to write out"));
  lac_form_bound_terms_about (least, exploration->of->form, exploration->centre);
  if (fmpz_cmp_ui (least, 2) < 0)
    return;
  number = lac_spell_exponent (least, LAC_CELL_DIGITS);
  lac_series_add_text (figure, (LacMark) { 0, 1, -1, -1 }, _ ("at least $%s$ terms"), number);
}

LacPlot *
lac_exploration_plot_coefficients (const LacExploration *exploration, const LacForm *about)
{
  LacPlot *plot = lac_plot_new_empty ("coefficients");
  g_autofree char *centre = lac_exploration_spell_centre (exploration);

  if (about != NULL)
    draw_bars (plot, exploration, about, centre);
  else
    draw_bound (plot, exploration, centre);
  lac_plot_finish (plot);
  return plot;
}
