/* The powers that were peeled off: of one image step by step, and of all images side by side. */
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/peeling/builders.h"
#include "engine/plot/peeling/peeled.h"

#define MOST_NAMED_SHIFTS 6
#define MOST_LABELLED_POWERS 12
#define MOST_LANES 8
/* The share of a row over which the marks of different shifts are spread. */
#define SPREAD 0.5

/* A series for each shift, and a last one for the powers about none of them. */
typedef struct
{
  GPtrArray *shifts;
  LacSeries **series;
  gboolean spread; /* whether marks of different shifts are kept from hiding each other */
} Palette;

static void
palette_clear (Palette *self)
{
  g_clear_pointer (&self->shifts, g_ptr_array_unref);
  g_free (self->series);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Palette, palette_clear)

/* The legend names the shifts modulo p; or, if p is 0, over Q. */
static Palette
palette_new (LacPlot *plot, ulong p)
{
  GPtrArray *shifts = lac_list_coloured_shifts (plot->summary->trace);
  Palette self = { shifts, g_new (LacSeries *, shifts->len + 1) };

  for (guint k = 0; k < shifts->len; k++)
    {
      g_autofree char *shift = lac_spell_ratio (shifts->pdata[k], LAC_LABEL_DIGITS);
      g_autofree char *label = NULL;
      ulong residue;

      if (shifts->len <= MOST_NAMED_SHIFTS && p == 0)
        label = g_strdup_printf ("$\\alpha = %s$", shift);
      else if (shifts->len <= MOST_NAMED_SHIFTS && lac_rational_mod (&residue, shifts->pdata[k], p))
        label = g_strdup_printf ("$\\alpha \\equiv %ld$", lac_signed (residue, p));
      self.series[k] = lac_plot_add_series (plot, label, LAC_STYLE_POINTS, lac_part_get_shape (k),
                                            lac_part_get_ink (k));
    }
  self.series[shifts->len] =
      lac_plot_add_series (plot, shifts->len > 0 ? _ ("Another shift") : NULL, LAC_STYLE_POINTS,
                           LAC_SHAPE_RING, LAC_INK_TEXT);
  return self;
}

/* Sets the mark's x, and its id too if it selects the part. */
static void
add_power (LacPlot *plot, const Palette *palette, const LacPower *power, LacMark mark,
           const char *variable, gboolean labelled)
{
  ulong p = lac_summary_get_row (plot->summary, mark.row)->p;
  int place = lac_find_shift_modulo (palette->shifts, power->shift, p);
  LacSeries *series = palette->series[place >= 0 ? (guint) place : palette->shifts->len];
  g_autofree char *spelled = lac_spell_powers (power, 1, p, variable, 1);

  mark.x = (double) power->exponent;
  if (palette->spread && place >= 0 && palette->shifts->len > 1)
    mark.y += SPREAD * (place / (palette->shifts->len - 1.0) - 0.5);
  if (plot->link == LAC_LINK_PART)
    mark.id = place;
  if (labelled)
    lac_series_add_text (series, mark, "$%s$", spelled);
  else
    lac_series_add (series, mark);
  lac_series_set_tooltip (series, "$%s \\pmod{%lu}$", spelled, p);
}

void
lac_build_peeling (LacPlot *plot, const LacScene *scene)
{
  int row = lac_scene_choose_peeled_row (scene);
  const LacPeelingEvent *peeling = lac_row_get_peeling (scene->summary, row);
  g_autofree char *remains = NULL;
  g_auto (Palette) palette = { 0 };
  LacSeries *tracks, *rest;
  ulong p;

  if (peeling == NULL)
    return;
  p = lac_summary_get_row (scene->summary, row)->p;
  plot->link = LAC_LINK_PART;
  tracks = lac_plot_add_series (plot, NULL, LAC_STYLE_TRACKS, LAC_SHAPE_DISC, LAC_INK_GREY);
  palette = palette_new (plot, p);
  for (guint g = 0; g < peeling->groups->len; g++)
    {
      const LacGroup *group = lac_peeling_get_group (peeling, g);

      lac_series_add_point (tracks, (double) group->degree, g);
      palette.spread = lac_group_has_several_shifts (peeling, group);
      for (guint i = 0; i < group->count; i++)
        add_power (plot, &palette, lac_group_get_power (peeling, group, i),
                   (LacMark) { 0, g, -1, row }, lac_scene_get_variable (scene),
                   peeling->powers->len <= MOST_LABELLED_POWERS && group->count == 1);
    }
  lac_series_add_point (tracks, (double) peeling->rest, peeling->groups->len);
  remains = peeling->rest > 0 ? g_strdup_printf (_ ("A rest of degree %ld"), peeling->rest)
                              : g_strdup (_ ("A constant"));
  rest = lac_plot_add_series (plot, remains, LAC_STYLE_POINTS,
                              peeling->rest > 0 ? LAC_SHAPE_CROSS : LAC_SHAPE_RING, LAC_INK_GREY);
  lac_series_add (rest, (LacMark) { peeling->rest, peeling->groups->len, -1, row });
  lac_series_set_tooltip (rest, "%s", remains);

  plot->name = "peeling";
  plot->title = g_strdup_printf (_ ("Peeling the image modulo %lu"), p);
  plot->caption = g_strdup (_ (
      "Each line reaches up to the degree of what remains. Its marks are the powers that come off next."));
  plot->x.label = g_strdup_printf (_ ("Power of $%s$"), plot->variable);
  plot->x.max = (double) p - 1;
  plot->y.label = g_strdup (_ ("Groups taken off"));
  plot->y.scale = LAC_SCALE_SLOTS;
}

void
lac_build_peeled_lanes (LacPlot *plot, const LacScene *scene)
{
  const LacEvent *powers = lac_summary_find_latest (scene->summary, LAC_EVENT_POWERS);
  GArray *rows;
  g_auto (Palette) palette = { 0 };
  LacSeries *tracks;

  if (lac_summary_find_latest (scene->summary, LAC_EVENT_SHIFTS) == NULL)
    return;
  rows = g_array_new (FALSE, FALSE, sizeof (int));
  plot->link = LAC_LINK_PRIME;
  tracks = lac_plot_add_series (plot, NULL, LAC_STYLE_TRACKS, LAC_SHAPE_DISC, LAC_INK_GREY);
  palette = palette_new (plot, 0);
  for (int i = 0; i < (int) scene->summary->rows->len && rows->len < MOST_LANES; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (scene->summary, i);
      const LacPeelingEvent *peeling = lac_row_get_peeling (scene->summary, i);
      g_autoptr (GArray) terms = NULL;

      if (peeling == NULL || row->judged == NULL || row->verdict != LAC_VERDICT_GOOD
          || (powers != NULL && peeling->n_terms < lac_form_count_terms (powers->powers.form)))
        continue;
      terms = lac_peeling_dup_terms (peeling, row->p);
      palette.spread = FALSE;
      for (guint g = 0; g < peeling->groups->len; g++)
        palette.spread |=
            lac_group_has_several_shifts (peeling, lac_peeling_get_group (peeling, g));
      lac_series_add_point (tracks, (double) row->p - 1, rows->len);
      for (guint k = 0; k < terms->len; k++)
        add_power (plot, &palette, &g_array_index (terms, LacPower, k),
                   (LacMark) { 0, rows->len, i, i }, lac_scene_get_variable (scene), FALSE);
      g_array_append_val (rows, i);
    }
  plot->name = "peeled-lanes";
  plot->title = g_strdup (_ ("The exponents about each shift, modulo $p - 1$"));
  plot->caption = g_strdup (_ (
      "One lane for each of the first good primes. A power moves from lane to lane, but keeps its shift, and so its mark."));
  plot->x.label = g_strdup (_ ("Exponent modulo $p - 1$"));
  lac_axis_set_primes (&plot->y, scene->summary, rows);
}
