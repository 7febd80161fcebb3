/* The picture of why a second shift cannot be sparse: the terms about one, written about another.
 */
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"

#define MOST_POWERS 8

/* The sparsest shift after α_p. */
static ulong
find_rival (const LacProfile *profile, ulong shift)
{
  const LacCandidate *best = NULL;

  for (guint i = 0; i < profile->counts->len; i++)
    {
      const LacCandidate *count = &g_array_index (profile->counts, LacCandidate, i);

      if (count->shift != shift && (best == NULL || count->terms < best->terms))
        best = count;
    }
  return best != NULL ? best->shift : shift;
}

static void
write_column (LacBoard *board, int x, slong power, ulong top, ulong sum, ulong p, gboolean alone)
{
  lac_board_write (board, x, 0, LAC_LOOK_HEADING, "$%s^{%ld}$", board->plot->variable, power);
  lac_board_write (board, x, 1, LAC_INK_BLUE, "$%ld$", lac_signed (top, p));
  if (alone)
    return;
  if (sum != top)
    lac_board_write (board, x, 2, LAC_INK_ORANGE, "$%ld$", lac_signed (n_submod (sum, top, p), p));
  lac_board_write (board, x, 3, sum != 0 ? LAC_LOOK_PLAIN : LAC_INK_RED | LAC_LOOK_BOXED, "$%ld$",
                   lac_signed (sum, p));
}

void
lac_build_spread (LacPlot *plot, const LacScene *scene)
{
  const LacPrimeRow *row = lac_scene_get_row (scene, LAC_PHASE_SHIFT);
  g_autoptr (LacProfile) profile = NULL;
  g_autoptr (GArray) columns = NULL;
  g_autofree ulong *top = NULL;
  g_auto (LacBoard) board = { 0 };
  slong degree, others, step;
  ulong rival;
  nmod_t mod;

  if (row == NULL || row->judged == NULL || !row->judged->has_shift
      || row->image->coefficients == NULL)
    return;
  profile = lac_profile_new (row, NULL, NULL, NULL);
  degree = row->image->degree;
  others = row->judged->terms - 1;
  rival = find_rival (profile, row->judged->shift);
  nmod_init (&mod, row->p);
  step = lac_signed (nmod_sub (rival, row->judged->shift, mod), row->p);
  top = g_new0 (ulong, row->p);
  top[degree] = row->image->coefficients[degree];
  _nmod_poly_taylor_shift_horner (top, nmod_sub (rival, row->judged->shift, mod), degree + 1, mod);

  board = lac_board_begin (
      plot, "spread",
      g_strdup_printf (_ ("Moving from $\\gamma = %lu$ to $\\gamma = %lu$ spreads the terms out"),
                       row->judged->shift, rival),
      _ ("The coefficients, modulo $p$, of the sparse image when it is written about the next best shift."));
  lac_board_write (&board, 0, 1, LAC_INK_BLUE | LAC_LOOK_RIGHT, "$%ld(%s %c %ld)^{%ld}$",
                   lac_signed (top[degree], row->p), plot->variable, step < 0 ? '-' : '+',
                   FLINT_ABS (step), degree);
  if (others > 0)
    {
      lac_board_write (&board, 0, 2, LAC_INK_ORANGE | LAC_LOOK_RIGHT,
                       g_dngettext (GETTEXT_PACKAGE, "%ld other term", "%ld other terms", others),
                       others);
      lac_board_write (&board, 0, 3, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, _ ("together"));
    }
  columns = lac_list_ends (degree, MOST_POWERS);
  for (guint i = 0; i < columns->len; i++)
    {
      slong power = degree - g_array_index (columns, int, i);

      if (g_array_index (columns, int, i) == LAC_GAP)
        lac_board_write (&board, i + 1, 0, LAC_LOOK_HEADING, "$\\cdots$");
      else
        write_column (&board, i + 1, power, top[power], profile->grid[rival * row->p + power],
                      row->p, others == 0);
    }
  lac_board_remark (&board, others > 0 ? 4.3 : 2.3,
                    _ ("Powers filled: $%ld$. Cancelled: at most $%ld$. Left: at least $%ld$."),
                    degree, others, degree - others);
  lac_board_lay_out (&board, 4);
}
