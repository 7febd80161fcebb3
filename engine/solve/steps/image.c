#include "engine/solve/steps/image.h"

#include "engine/arith/transform.h"

static void
emit_image (LacRun *run, const nmod_poly_t image, const ulong *values)
{
  ulong p = nmod_poly_modulus (image);
  LacEvent *event = lac_event_new (LAC_EVENT_IMAGE);

  event->image.probes = p;
  event->image.degree = nmod_poly_degree (image);
  if (p <= LAC_KEPT_IMAGE_PRIME)
    {
      event->image.values = g_memdup2 (values, p * sizeof (ulong));
      event->image.coefficients = g_new0 (ulong, p);
      _nmod_vec_set (event->image.coefficients, image->coeffs, image->length);
    }
  lac_run_emit (run, event, p);
}

gboolean
lac_image_compute (nmod_poly_t image, LacRun *run, ulong offset)
{
  ulong p = nmod_poly_modulus (image);
  g_autofree ulong *points = g_new (ulong, p);
  g_autofree ulong *values = g_new (ulong, p);

  for (ulong k = 0; k < p; k++)
    points[k] = n_addmod (k, offset, p);
  if (!lac_run_probe (run, values, points, (slong) p, p))
    return FALSE;
  g_clear_pointer (&points, g_free);
  lac_interpolate_on_field (image, values);
  if (run->phase == LAC_PHASE_SHIFT)
    emit_image (run, image, values);
  return TRUE;
}

slong
lac_image_count_terms (const nmod_poly_t image)
{
  slong count = 0;

  for (slong k = 1; k < image->length; k++)
    count += image->coeffs[k] != 0;
  return count;
}

GArray *
lac_image_dup_terms (const nmod_poly_t image)
{
  GArray *terms = g_array_new (FALSE, FALSE, sizeof (LacTermImage));

  for (slong k = 1; k < image->length; k++)
    if (image->coeffs[k] != 0)
      {
        LacTermImage term = { k, image->coeffs[k] };

        g_array_append_val (terms, term);
      }
  return terms;
}

slong
lac_image_count_terms_at (const nmod_poly_t image, ulong gamma)
{
  g_auto (nmod_poly_t) shifted;

  nmod_poly_init_mod (shifted, image->mod);
  nmod_poly_taylor_shift (shifted, image, gamma);
  return lac_image_count_terms (shifted);
}
