#include "engine/solve/variables/lines.h"

#include "engine/arith/field.h"
#include "engine/solve/variables/joint.h"

void
lac_line_init (LacLine *line, LacRun *run, LacVariableSet moving, ulong p)
{
  *line = (LacLine) { 0 };
  nmod_init (&line->mod, p);
  for (slong v = 0; v < lac_box_count_variables (run->box); v++)
    {
      ulong random = 1 + lac_random_word (run->rand, p - 1);

      line->start[v] = lac_set_has (moving, v) ? 0 : random;
      line->direction[v] = lac_set_has (moving, v) ? random : 0;
    }
}

gboolean
lac_line_evaluate (ulong *values, const LacLine *line, LacRun *run, slong first, slong count)
{
  slong n = lac_box_count_variables (run->box);
  g_autofree ulong *points = g_new (ulong, count * n);

  for (slong k = 0; k < count; k++)
    for (slong v = 0; v < n; v++)
      points[k * n + v] =
          nmod_add (line->start[v], nmod_mul (line->direction[v], first + k, line->mod), line->mod);
  return lac_run_evaluate (run, values, points, count, line->mod.n);
}

/* With a random direction, values of a polynomial of higher degree fit a lower one only by chance,
 * so one spare value is enough. */
gboolean
lac_interpolate_line (nmod_poly_t h, LacRun *run, LacVariableSet moving, slong expected,
                      slong limit)
{
  g_autofree ulong *values = NULL;
  g_autofree ulong *places = NULL;
  slong have = 0, degree = MIN (expected, limit);
  LacLine line;

  nmod_poly_init (h, 2);
  while (lac_run_goes_on (run))
    {
      if (have == 0)
        {
          lac_line_init (&line, run, moving, lac_draw_large_prime (run));
          h->mod = line.mod;
        }
      values = g_renew (ulong, values, degree + 2);
      places = g_renew (ulong, places, degree + 2);
      if (!lac_line_evaluate (values + have, &line, run, have, degree + 2 - have))
        {
          have = 0;
          continue;
        }
      for (; have < degree + 2; have++)
        places[have] = have;
      nmod_poly_interpolate_nmod_vec_fast (h, places, values, have);
      if (nmod_poly_degree (h) <= degree)
        return TRUE;
      if (degree == limit)
        break;
      degree = MIN ((degree < LAC_LOW_DEGREE ? 2 : 4) * MAX (degree, 1), limit);
    }
  return FALSE;
}
