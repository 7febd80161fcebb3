#include "engine/solve/steps/sparse-shift.h"

#include "engine/arith/field.h"
#include "engine/arith/parallel.h"
#include "engine/arith/roots.h"
#include "engine/arith/transform.h"
#include "engine/solve/steps/derivatives.h"
#include "engine/solve/steps/image.h"

#define TOP_DERIVATIVES 3
#define SCREENED_DERIVATIVES 24
#define RANDOM_DERIVATIVES 12
#define MOST_VOTED 3

typedef struct
{
  const nmod_poly_struct *image;
  LacDerivatives derivatives;
  slong max_terms;
  GArray *candidates;
  GHashTable *seen;
} Search;

static void
search_init (Search *search, const nmod_poly_t image, slong max_terms)
{
  LacCandidate unshifted = { 0, lac_image_count_terms (image) };

  *search = (Search) { image, .max_terms = max_terms };
  lac_derivatives_init (&search->derivatives, image);
  search->candidates = g_array_new (FALSE, FALSE, sizeof (LacCandidate));
  search->seen = g_hash_table_new (NULL, NULL);
  g_array_append_val (search->candidates, unshifted);
  g_hash_table_add (search->seen, GSIZE_TO_POINTER (0));
}

static int
compare_candidates (gconstpointer a, gconstpointer b)
{
  const LacCandidate *first = a, *second = b;

  if (first->terms != second->terms)
    return first->terms < second->terms ? -1 : 1;
  return lac_compare_words (&first->shift, &second->shift);
}

static GArray *
search_finish (Search *search)
{
  lac_derivatives_clear (&search->derivatives);
  g_hash_table_unref (search->seen);
  g_array_sort (search->candidates, compare_candidates);
  return search->candidates;
}

static gboolean
has_found (const Search *search)
{
  return lac_count_sparse_shifts (search->candidates, search->max_terms) > 0;
}

static void
confirm (Search *search, ulong gamma)
{
  LacCandidate candidate = { gamma, lac_image_count_terms_at (search->image, gamma) };

  g_array_append_val (search->candidates, candidate);
}

/* Confirms each new root of the derivative of this degree that leaves at most `allowed` terms
 * among the top `screened`. */
static void
try_roots (Search *search, slong degree, slong screened, slong allowed)
{
  g_auto (nmod_poly_t) derivative;
  g_autoptr (GArray) roots = NULL;

  nmod_poly_init_mod (derivative, search->image->mod);
  lac_derivatives_get (derivative, &search->derivatives, degree);
  roots = lac_roots_mod (derivative);
  for (guint i = 0; i < roots->len; i++)
    {
      ulong gamma = g_array_index (roots, ulong, i);

      if (g_hash_table_add (search->seen, GSIZE_TO_POINTER (gamma))
          && lac_derivatives_count_top_terms (&search->derivatives, gamma, screened) <= allowed)
        confirm (search, gamma);
    }
}

/* Beside the leading term there is room for max_terms − 1, so one of the next `max_terms`
 * coefficients vanishes. */
GArray *
lac_find_sparse_shifts (const nmod_poly_t image, slong max_terms, GCancellable *cancellable)
{
  slong screened = MIN (nmod_poly_degree (image), max_terms + SCREENED_DERIVATIVES);
  Search search;

  search_init (&search, image, max_terms);
  for (slong j = 1; j <= max_terms && !g_cancellable_is_cancelled (cancellable); j++)
    try_roots (&search, j, screened, max_terms);
  return search_finish (&search);
}

typedef struct
{
  const Search *search;
  slong degrees[RANDOM_DERIVATIVES];
  guint8 *vanishes; /* a row of p flags for each derivative */
} Ballot;

static void
mark_roots (slong start, slong end, gpointer data)
{
  const Ballot *ballot = data;
  ulong p = nmod_poly_modulus (ballot->search->image);
  g_autofree ulong *values = g_new (ulong, p);
  g_auto (nmod_poly_t) derivative;

  nmod_poly_init (derivative, p);
  for (slong i = start; i < end; i++)
    {
      lac_derivatives_get (derivative, &ballot->search->derivatives, ballot->degrees[i]);
      lac_values_on_field (values, derivative->coeffs, derivative->length, p);
      for (ulong gamma = 0; gamma < p; gamma++)
        ballot->vanishes[i * p + gamma] = values[gamma] == 0;
    }
}

/* When the top terms are all present, the shift is still a root of half of all derivatives, and a
 * chance root of one is seldom a root of another. One derivative is drawn from each stretch of
 * degrees, so that a block of consecutive terms cannot hold them all. */
static void
try_recurring_roots (Search *search, GRand *rand, guint threads)
{
  ulong p = nmod_poly_modulus (search->image);
  slong span = nmod_poly_degree (search->image) - 1;
  g_autofree guint8 *vanishes = g_new (guint8, RANDOM_DERIVATIVES * p);
  Ballot ballot = { search, .vanishes = vanishes };

  for (slong i = 0; i < RANDOM_DERIVATIVES; i++)
    ballot.degrees[i] = 1 + (i * span + (slong) lac_random_word (rand, span)) / RANDOM_DERIVATIVES;
  lac_parallel_for (threads, RANDOM_DERIVATIVES, 60.0 * RANDOM_DERIVATIVES * (double) p, mark_roots,
                    &ballot);

  for (slong i = 1; i < RANDOM_DERIVATIVES; i++)
    for (ulong gamma = 0; gamma < p; gamma++)
      vanishes[gamma] += vanishes[i * p + gamma];
  for (guint i = 0; i < search->candidates->len; i++)
    vanishes[g_array_index (search->candidates, LacCandidate, i).shift] = 0;

  for (int tried = 0; tried < MOST_VOTED && !has_found (search); tried++)
    {
      ulong best = 0;

      for (ulong gamma = 1; gamma < p; gamma++)
        if (vanishes[gamma] > vanishes[best])
          best = gamma;
      if (vanishes[best] < 2)
        return;
      vanishes[best] = 0;
      confirm (search, best);
    }
}

GArray *
lac_guess_sparse_shift (const nmod_poly_t image, slong max_terms, GRand *rand, guint threads)
{
  slong degree = nmod_poly_degree (image);
  slong screened = MIN (degree, SCREENED_DERIVATIVES);
  slong allowed = screened < degree ? screened - 3 : max_terms;
  Search search;

  search_init (&search, image, max_terms);
  for (slong j = 1; j <= MIN (max_terms, TOP_DERIVATIVES) && !has_found (&search); j++)
    try_roots (&search, j, screened, allowed);
  if (!has_found (&search) && max_terms > TOP_DERIVATIVES)
    try_recurring_roots (&search, rand, threads);
  return search_finish (&search);
}

guint
lac_count_sparse_shifts (const GArray *candidates, slong max_terms)
{
  guint count = 0;

  for (guint i = 0; i < candidates->len; i++)
    count += g_array_index (candidates, LacCandidate, i).terms <= max_terms;
  return count;
}
