/* The quick searches for α_p, against the paper's literal one: interpolate at every γ. */
#include "engine/arith/field.h"
#include "engine/solve/steps/profile.h"
#include "engine/solve/steps/sparse-shift.h"
#include "tests/support/solving.h"

static slong
count_terms_literally (const nmod_poly_t image, ulong gamma)
{
  ulong p = nmod_poly_modulus (image);
  g_autofree ulong *points = g_new (ulong, p);
  g_autofree ulong *values = g_new (ulong, p);
  g_auto (nmod_poly_t) shifted;
  slong terms = 0;

  for (ulong x = 0; x < p; x++)
    {
      points[x] = x;
      values[x] = nmod_poly_evaluate_nmod (image, (x + gamma) % p);
    }
  nmod_poly_init (shifted, p);
  nmod_poly_interpolate_nmod_vec (shifted, points, values, (slong) p);
  for (slong k = 1; k < shifted->length; k++)
    terms += shifted->coeffs[k] != 0;
  return terms;
}

/* `terms` terms about a random shift: scattered, or in one block at the top. */
static void
plant_shift (nmod_poly_t image, GRand *rand, slong degree, slong terms, gboolean block)
{
  ulong p = nmod_poly_modulus (image);

  for (slong i = 0; i < terms; i++)
    nmod_poly_set_coeff_ui (image,
                            block || i == 0 ? degree - i : g_rand_int_range (rand, 0, degree),
                            1 + lac_random_word (rand, p - 1));
  nmod_poly_taylor_shift (image, image, lac_random_word (rand, p));
}

static void
test_exhaustive_search (void)
{
  static const ulong primes[] = { 5, 7, 11, 11, 13, 17, 31, 47 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint outcomes[3] = { 0 };

  for (int i = 0; i < solving_count_cases (2000); i++)
    {
      ulong p = primes[i % G_N_ELEMENTS (primes)];
      gboolean ambiguous = i % 80 == 2; /* too rare to leave to chance */
      slong degree = ambiguous ? 9 : g_rand_int_range (rand, 3, (int) p);
      slong max_terms = (degree - 1) / 2;
      g_autoptr (GArray) candidates = NULL;
      g_auto (nmod_poly_t) image;
      guint sparse = 0;

      nmod_poly_init (image, p);
      if (ambiguous)
        nmod_poly_set_str (image, "10 11  0 10 0 0 0 4 0 0 2 1");
      plant_shift (image, rand, degree, ambiguous ? 0 : max_terms + g_rand_int_range (rand, 0, 3),
                   i % 3 == 0);
      candidates = lac_find_sparse_shifts (image, max_terms, NULL);
      for (guint k = 0; k < candidates->len; k++)
        {
          const LacCandidate *candidate = &g_array_index (candidates, LacCandidate, k);

          g_assert_cmpint (candidate->terms, ==, count_terms_literally (image, candidate->shift));
        }
      for (ulong gamma = 0; gamma < p; gamma++)
        sparse += count_terms_literally (image, gamma) <= max_terms;
      g_assert_cmpuint (lac_count_sparse_shifts (candidates, max_terms), ==, sparse);
      outcomes[MIN (sparse, 2)]++;
    }
  g_assert_true (outcomes[0] > 0 && outcomes[1] > 0 && outcomes[2] > 0);
}

static void
test_guess_seldom_misses (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  int missed = 0;

  for (int i = 0; i < 300; i++)
    {
      slong degree = g_rand_int_range (rand, 3, 503);
      slong max_terms = (degree - 1) / 2;
      g_autoptr (GArray) candidates = NULL;
      g_auto (nmod_poly_t) image;

      nmod_poly_init (image, 503);
      plant_shift (image, rand, degree, max_terms, i % 2);
      candidates = lac_guess_sparse_shift (image, max_terms, rand, 1);
      missed += lac_count_sparse_shifts (candidates, max_terms) == 0;
    }
  g_assert_cmpint (missed, <=, 3);
}

static void
test_profile (void)
{
  static const slong expected[] = { 5, 4, 4, 2, 4, 4, 5 };
  g_autoptr (LacBox) box = solving_box_new (PAPER_EXAMPLE);
  g_autoptr (LacSummary) summary = solving_run (PAPER_EXAMPLE, "7,131,9739", "9,2,4,4");
  const LacPrimeRow *middle = solving_find_row (summary, LAC_PHASE_SHIFT, 131);
  g_autoptr (LacProfile) kept =
      lac_profile_new (solving_find_row (summary, LAC_PHASE_SHIFT, 7), NULL, NULL, NULL);
  g_autoptr (LacProfile) bare = lac_profile_new (middle, NULL, NULL, NULL);
  g_autoptr (LacProfile) whole = lac_profile_new (middle, box, NULL, NULL);
  g_autoptr (LacProfile) sample =
      lac_profile_new (solving_find_row (summary, LAC_PHASE_SHIFT, 9739), box, NULL, NULL);

  for (guint gamma = 0; gamma < 7; gamma++)
    g_assert_cmpint (g_array_index (kept->counts, LacCandidate, gamma).terms, ==, expected[gamma]);
  g_assert_cmpuint (kept->grid[3 * 7 + 5], ==, 5);
  g_assert_true (kept->complete && whole->complete && !bare->complete && !sample->complete);
  g_assert_cmpuint (whole->counts->len, ==, 131);
  g_assert_cmpint (g_array_index (whole->counts, LacCandidate, 3).terms, ==, 2);
  g_assert_cmpuint (g_array_index (sample->counts, LacCandidate, 1).shift, ==, 3);
  g_assert_cmpuint (sample->counts->len, >, 100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sparse-shift/exhaustive-search", test_exhaustive_search);
  g_test_add_func ("/sparse-shift/guess-seldom-misses", test_guess_seldom_misses);
  g_test_add_func ("/sparse-shift/profile", test_profile);
  return g_test_run ();
}
