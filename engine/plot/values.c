/* Pictures of a polynomial that is known in full: an image, or f at a low degree. */
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"

#define MOST_POINTS 13
#define MOST_POWERS 9
#define MOST_LONG_POWERS 5
#define SHORT_BITS 14
#define SHOWN_TERMS 6

void
lac_build_image (LacPlot *plot, const LacScene *scene)
{
  const LacPrimeRow *row = lac_scene_get_row (scene, LAC_PHASE_SHIFT);
  g_auto (LacBoard) board = { 0 };
  g_autoptr (GArray) points = NULL;
  nmod_t mod;

  if (row == NULL || row->image == NULL || row->image->values == NULL)
    return;
  board = lac_board_begin (
      plot, "image", g_strdup (_ ("One polynomial takes all those values")),
      _ ("The image $f^{(p)}$ has a degree below $p$, and agrees with the box at every point."));
  points = lac_list_ends (row->p, MOST_POINTS);
  nmod_init (&mod, row->p);
  lac_board_remark (&board, 0, "$f^{(%lu)}(%s) = %s$", row->p, plot->variable,
                    lac_board_keep (&board, lac_spell_signed_image (
                                                row->image->coefficients, row->p,
                                                lac_scene_get_variable (scene), SHOWN_TERMS)));
  lac_board_write (&board, 0, 1.5, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, "$\\theta$");
  lac_board_write (&board, 0, 2.5, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("the box"));
  lac_board_write (&board, 0, 3.5, LAC_LOOK_HEADING | LAC_LOOK_RIGHT,
                   "$f^{(%lu)}(\\theta) \\bmod %lu$", row->p, row->p);
  for (guint i = 0; i < points->len; i++)
    {
      int point = g_array_index (points, int, i);

      if (point == LAC_GAP)
        {
          lac_board_write (&board, i + 1, 1.5, LAC_LOOK_HEADING, "$\\cdots$");
          continue;
        }
      lac_board_write (&board, i + 1, 1.5, LAC_LOOK_HEADING, "$%d$", point);
      lac_board_write (&board, i + 1, 2.5, LAC_LOOK_PLAIN, "$%lu$", row->image->values[point]);
      lac_board_write (&board, i + 1, 3.5, LAC_LOOK_CHOSEN, "$%lu$",
                       _nmod_poly_evaluate_nmod (row->image->coefficients, row->p, point, mod));
    }
  lac_board_lay_out (&board, 3);
}

static const fmpq *
find_coefficient (const LacForm *form, slong power)
{
  for (slong i = 0; i < form->parts->length; i++)
    if (fmpz_equal_si (form->parts->exponents + i, power))
      return form->parts->coefficients + i;
  return power == 0 && !fmpq_is_zero (form->constant) ? form->constant : NULL;
}

static gboolean
is_short (const fmpq_poly_t f)
{
  return FLINT_ABS (_fmpz_vec_max_bits (f->coeffs, f->length)) + fmpz_bits (f->den) <= SHORT_BITS;
}

void
lac_build_dense (LacPlot *plot, const LacScene *scene)
{
  gboolean at_recovery = scene->event != NULL && scene->event->kind == LAC_EVENT_DENSE;
  const LacDenseEvent *dense = at_recovery ? &scene->event->dense : scene->summary->dense;
  const LacForm *form = at_recovery ? NULL : lac_summary_get_simple_form (scene->summary);
  g_auto (LacBoard) board =
      lac_board_begin (plot, "dense", g_strdup (_ ("Every coefficient of $f$")),
                       _ ("At a low degree there is room for a coefficient of every power."));
  slong degree = dense != NULL ? MAX (fmpq_poly_degree (dense->f), 0) : -1;
  g_autoptr (GArray) columns = lac_list_ends (
      degree + 1, dense != NULL && is_short (dense->f) ? MOST_POWERS : MOST_LONG_POWERS);
  g_auto (fmpq_t) coefficient = LAC_FMPQ_INIT;

  if (dense == NULL)
    return;
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("power"));
  lac_board_write (&board, 0, 1, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, _ ("about $%s$"), "0");
  if (form != NULL)
    lac_board_write (&board, 0, 2, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, _ ("about $%s$"),
                     lac_board_fraction (&board, form->parts->shifts));
  for (guint i = 0; i < columns->len; i++)
    {
      slong power = degree - g_array_index (columns, int, i);
      const fmpq *shifted = form != NULL ? find_coefficient (form, power) : NULL;

      if (g_array_index (columns, int, i) == LAC_GAP)
        {
          lac_board_write (&board, i + 1, 0, LAC_LOOK_HEADING, "$\\cdots$");
          continue;
        }
      fmpq_poly_get_coeff_fmpq (coefficient, dense->f, power);
      lac_board_write (&board, i + 1, 0, LAC_LOOK_HEADING, "$%ld$", power);
      lac_board_write (&board, i + 1, 1, form != NULL ? LAC_LOOK_PLAIN : LAC_LOOK_CHOSEN, "$%s$",
                       lac_board_fraction (&board, coefficient));
      if (form != NULL)
        lac_board_write (&board, i + 1, 2, shifted != NULL ? LAC_LOOK_CHOSEN : LAC_LOOK_HEADING,
                         "$%s$", shifted != NULL ? lac_board_fraction (&board, shifted) : "0");
    }
  lac_board_lay_out (&board, 4);
}
