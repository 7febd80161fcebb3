/* The charts of the Result view. */
#include "engine/form/expansion.h"
#include "engine/plot/build.h"
#include "engine/text/notation.h"

#include <math.h>

#define MOST_STEMS 100
#define MOST_NAMED_PARTS 8

enum
{
  DENSE,
  SPARSE,
  SHIFTED,
  N_FORMS,
};

static char *
describe_term (const LacPlot *plot, const LacMark *mark)
{
  const LacForm *form = plot->summary->result->form;
  g_autofree char *exponent = lac_spell_exponents (form, mark->id, LAC_CELL_DIGITS);
  g_autofree char *coefficient =
      lac_spell_rational (lac_form_get_term (form, mark->id).coefficient, LAC_CELL_DIGITS);

  return g_strdup_printf ("$e_{%d} = %s$\n$c_{%d} = %s$", mark->id + 1, exponent, mark->id + 1,
                          coefficient);
}

static char *
label_term (const LacPlot *plot, const LacMark *mark)
{
  g_autofree char *exponent =
      lac_spell_exponents (plot->summary->result->form, mark->id, LAC_LABEL_DIGITS);

  if (strlen (exponent) > 2 * LAC_LABEL_DIGITS)
    return g_strdup_printf ("$e_{%d}$", mark->id + 1);
  return g_strdup_printf ("$e_{%d} = %s$", mark->id + 1, exponent);
}

/* The bits that it takes to write the numerator and any denominator. */
static double
count_bits (const fmpq_t coefficient)
{
  const fmpz *denominator = fmpq_denref (coefficient);

  return (double) (fmpz_bits (fmpq_numref (coefficient))
                   + (fmpz_is_one (denominator) ? 0 : fmpz_bits (denominator)));
}

static LacSeries *
add_part_series (LacPlot *plot, const LacForm *form, slong part, LacStyle style)
{
  g_autofree char *shift = lac_spell_ratio (form->parts[part].shifts, LAC_LABEL_DIGITS);
  g_autofree char *label = g_strdup_printf ("$\\alpha = %s$", shift);

  return lac_plot_add_series (plot, form->n_parts <= MOST_NAMED_PARTS ? label : NULL, style,
                              lac_part_get_shape (part), lac_part_get_ink (part));
}

void
lac_build_spectrum (LacPlot *plot, const LacScene *scene)
{
  const LacForm *form = scene->summary->result != NULL ? scene->summary->result->form : NULL;
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  double lowest = INFINITY;
  LacStyle style;

  if (form == NULL || lac_form_count_terms (form) == 0)
    return;
  style = lac_form_count_terms (form) <= MOST_STEMS ? LAC_STYLE_STEMS : LAC_STYLE_POINTS;
  if (form->n_parts == 1)
    {
      lac_plot_add_series (plot, "$c_i > 0$", style, LAC_SHAPE_UP, LAC_INK_BLUE);
      lac_plot_add_series (plot, "$c_i < 0$", style, LAC_SHAPE_DOWN, LAC_INK_ORANGE);
    }
  for (slong part = 0; form->n_parts > 1 && part < form->n_parts; part++)
    add_part_series (plot, form, part, style);
  for (slong i = 0; i < lac_form_count_terms (form); i++)
    {
      LacTerm term = lac_form_get_term (form, i);
      double x;

      _fmpz_vec_sum (degree, term.exponents, form->n_variables);
      x = lac_log_position_fmpz (degree);
      lowest = MIN (lowest, x);
      lac_series_add (
          plot->series->pdata[form->n_parts > 1 ? term.part : fmpq_sgn (term.coefficient) < 0],
          (LacMark) { x, count_bits (term.coefficient), i, -1 });
    }

  plot->title = g_strdup (_ ("Where are the terms?"));
  plot->caption = g_strdup (_ ("Each term stands at its exponent, as tall as its coefficient is "
                               "long. The gaps between them make the polynomial lacunary."));
  plot->x.label = g_strdup (form->n_variables > 1 ? _ ("Total degree (logarithmic)")
                                                  : _ ("Exponent $e_i$ (logarithmic)"));
  plot->x.scale = LAC_SCALE_LOG;
  if (lac_form_count_terms (form) > MOST_STEMS)
    plot->x.min = floor (lowest);
  plot->y.label = g_strdup (_ ("Bits of $c_i$"));
  plot->link = LAC_LINK_TERM;
  plot->tooltip = describe_term;
  plot->label = label_term;
}

/* Returns whether the count is exact, and not a lower bound. */
static gboolean
count_terms (fmpz_t count, const LacForm *form, int which)
{
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;

  if (which == SPARSE)
    return lac_form_count_expanded (count, form);
  fmpz_set_si (count, which == DENSE ? 1 : lac_count_summands (form));
  for (slong v = 0; which == DENSE && v < form->n_variables; v++)
    {
      lac_form_get_expanded_degree (degree, form, v);
      fmpz_addmul (count, degree, count);
    }
  return TRUE;
}

static char *
name_form (gconstpointer data, int which)
{
  /* Translators: three ways to write a polynomial. */
  return g_strdup (which == DENSE ? _ ("Dense") : which == SPARSE ? _ ("Sparse") : _ ("Shifted"));
}

static char *
label_form (const LacPlot *plot, const LacMark *mark)
{
  g_auto (fmpz_t) count = LAC_FMPZ_INIT;
  gboolean exact = count_terms (count, plot->summary->result->form, mark->tag);

  return lac_math_to_prose (lac_spell_count (count, exact));
}

static char *
describe_form (const LacPlot *plot, const LacMark *mark)
{
  g_autofree char *count = label_form (plot, mark);

  if (mark->tag == DENSE)
    return g_strdup_printf (_ ("Dense: a coefficient for every power, zero or not: %s"), count);
  if (mark->tag == SPARSE)
    return g_strdup_printf (_ ("Sparse: only the non-zero terms, multiplied out: %s"), count);
  return g_strdup_printf (_ ("Shifted: the non-zero terms in shifted powers: %s"), count);
}

void
lac_build_sizes (LacPlot *plot, const LacScene *scene)
{
  const LacForm *form = scene->summary->result != NULL ? scene->summary->result->form : NULL;
  LacSeries *counted =
      lac_plot_add_series (plot, NULL, LAC_STYLE_BARS, LAC_SHAPE_SQUARE, LAC_INK_GREY);
  LacSeries *bounded = lac_plot_add_series (plot, _ ("A lower bound: too many to count"),
                                            LAC_STYLE_BARS, LAC_SHAPE_RING, LAC_INK_GREY);
  LacSeries *found =
      lac_plot_add_series (plot, NULL, LAC_STYLE_BARS, LAC_SHAPE_SQUARE, LAC_INK_BLUE);
  g_auto (fmpz_t) dense = LAC_FMPZ_INIT;
  GArray *forms;
  gboolean logarithmic;

  if (form == NULL || lac_form_count_terms (form) == 0)
    return;
  forms = g_array_new (FALSE, FALSE, sizeof (int));
  count_terms (dense, form, DENSE);
  logarithmic = fmpz_cmp_si (dense, 100 * lac_form_count_terms (form) + 1) > 0;
  for (int which = 0; which < N_FORMS; which++)
    {
      g_auto (fmpz_t) count = LAC_FMPZ_INIT;
      gboolean exact = count_terms (count, form, which);
      double x = logarithmic ? lac_log_position_fmpz (count) : fmpz_get_d (count);

      if (fmpz_is_zero (count))
        continue;
      g_array_append_val (forms, which);
      lac_series_add (which == SHIFTED ? found
                      : exact          ? counted
                                       : bounded,
                      (LacMark) { x, forms->len - 1, -1, -1, which });
    }
  lac_axis_set_slots (&plot->y, forms, name_form, NULL);
  plot->name = "sizes";
  plot->title = g_strdup (plot->summary->result->sparsest == LAC_SPARSEST_GIVEN
                              ? _ ("How long is each form?")
                              : _ ("How much shorter is it?"));
  plot->caption = g_strdup (_ (
      "Dense writes every power, sparse only those that are not zero, and shifted is our form. The constant counts too."));
  plot->x.label =
      g_strdup (logarithmic ? _ ("Terms to write (logarithmic)") : _ ("Terms to write"));
  plot->x.scale = logarithmic ? LAC_SCALE_LOG : LAC_SCALE_LINEAR;
  plot->y.label = g_strdup (_ ("Form"));
  plot->tooltip = describe_form;
  plot->label = label_form;
}
