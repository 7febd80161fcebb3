#include "engine/solve/steps/profile.h"

#include "engine/arith/field.h"
#include "engine/arith/transform.h"
#include "engine/solve/steps/image.h"

/* Each γ costs a product of length p: all of them up to the first size, and past it a sample of
 * about the same cost. */
#define MAX_COMPLETE_PRIME 2048
#define SAMPLE_WORK (1 << 22)
#define MIN_SAMPLE 4
#define MAX_SAMPLE 256

static void
add_count (LacProfile *profile, ulong gamma, slong terms)
{
  LacCandidate count = { gamma, terms };

  g_array_append_val (profile->counts, count);
}

static void
fill_grid (LacProfile *profile, const ulong *coefficients)
{
  ulong p = profile->p;
  nmod_t mod;

  nmod_init (&mod, p);
  profile->grid = g_new (ulong, p * p);
  profile->complete = TRUE;
  for (ulong gamma = 0; gamma < p; gamma++)
    {
      ulong *row = profile->grid + gamma * p;
      slong terms = 0;

      _nmod_vec_set (row, gamma == 0 ? coefficients : row - p, (slong) p);
      _nmod_poly_taylor_shift_horner (row, gamma > 0, (slong) p, mod);
      for (ulong k = 1; k < p; k++)
        terms += row[k] != 0;
      add_count (profile, gamma, terms);
    }
}

static gboolean
is_counted (const LacProfile *profile, guint among, ulong gamma)
{
  for (guint i = 0; i < among; i++)
    if (g_array_index (profile->counts, LacCandidate, i).shift == gamma)
      return TRUE;
  return FALSE;
}

static gboolean
add_sample (LacProfile *profile, LacBox *box, GCancellable *cancellable, GError **error)
{
  ulong p = profile->p;
  ulong size = p <= MAX_COMPLETE_PRIME ? p : CLAMP (SAMPLE_WORK / p, MIN_SAMPLE, MAX_SAMPLE);
  guint known = profile->counts->len;
  g_autofree ulong *points = g_new (ulong, p);
  g_autofree ulong *values = g_new (ulong, p);
  g_auto (nmod_poly_t) image;

  nmod_poly_init (image, p);
  for (ulong k = 0; k < p; k++)
    points[k] = k;
  for (ulong done = 0, step = lac_box_get_request_size (box, (slong) p); done < p; done += step)
    if (!lac_box_evaluate (box, values + done, points + done, (slong) MIN (step, p - done), p,
                           cancellable, error))
      return FALSE;
  lac_interpolate_on_field (image, values);

  for (ulong i = 0; i < size; i++)
    {
      ulong gamma = (2 * i + 1) * p / (2 * size);

      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (!is_counted (profile, known, gamma))
        add_count (profile, gamma, lac_image_count_terms_at (image, gamma));
    }
  profile->complete = size == p;
  return TRUE;
}

LacProfile *
lac_profile_new (const LacPrimeRow *row, LacBox *box, GCancellable *cancellable, GError **error)
{
  g_autoptr (LacProfile) profile = NULL;

  g_return_val_if_fail (row->image != NULL && row->phase == LAC_PHASE_SHIFT, NULL);

  profile = g_new0 (LacProfile, 1);
  profile->p = row->p;
  profile->counts = g_array_new (FALSE, FALSE, sizeof (LacCandidate));
  if (row->image->coefficients != NULL)
    {
      fill_grid (profile, row->image->coefficients);
      return g_steal_pointer (&profile);
    }

  if (row->judged != NULL)
    g_array_append_vals (profile->counts, row->judged->candidates->data,
                         row->judged->candidates->len);
  if (box != NULL && !add_sample (profile, box, cancellable, error))
    return NULL;
  g_array_sort (profile->counts, lac_compare_words);
  return g_steal_pointer (&profile);
}

void
lac_profile_free (LacProfile *profile)
{
  g_array_unref (profile->counts);
  g_free (profile->grid);
  g_free (profile);
}
