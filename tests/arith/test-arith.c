/* The hand-written arithmetic, against FLINT's. */
#include "engine/arith/evaluate.h"
#include "engine/arith/logarithm.h"
#include "engine/arith/reconstruct.h"
#include "engine/arith/roots.h"
#include "engine/arith/transform.h"
#include "engine/arith/vandermonde.h"
#include "engine/solve/fast/smooth.h"

#include <flint/nmod_mat.h>

static const ulong primes[] = {
  2, 3, 7, 65537, (UWORD (1) << 61) - 1, UWORD (9223372036854775783)
};

static ulong *
random_residues (GRand *rand, slong count, ulong p)
{
  ulong *residues = g_new (ulong, count);

  for (slong i = 0; i < count; i++)
    residues[i] = g_rand_int_range (rand, 0, 4) == 0 ? p - 1 : lac_random_word (rand, p);
  return residues;
}

static ulong *
dup_in_field (LacField field, const ulong *plain, slong count)
{
  ulong *converted = g_new (ulong, count);

  for (slong i = 0; i < count; i++)
    converted[i] = lac_field_from_plain (field, plain[i]);
  return converted;
}

static ulong
naive_value (const LacSparse *f, ulong point, ulong p)
{
  ulong value = 0;
  nmod_t mod;

  nmod_init (&mod, p);
  for (slong i = 0; i < f->length; i++)
    value = nmod_addmul (value, f->coefficients[i], nmod_pow_ui (point, f->exponents[i], mod), mod);
  return value;
}

static void
check_sparse (GRand *rand, ulong p, slong length, guint bits, gboolean geometric)
{
  const slong count = 37;
  LacField field = lac_field (p);
  g_autofree ulong *coefficients = random_residues (rand, length, p);
  g_autofree ulong *exponents = random_residues (rand, length, UWORD (1) << bits);
  g_autofree ulong *points = random_residues (rand, count, p);
  g_autofree ulong *values = g_new (ulong, count);
  g_autofree ulong *converted = NULL;
  LacSparse f = { coefficients, exponents, length, 0 };

  for (slong i = 0; i < length; i++)
    f.degree = MAX (f.degree, exponents[i]);
  for (slong k = 1; geometric && k < count; k++)
    points[k] = n_mulmod2 (points[k - 1], points[count - 1], p);
  converted = dup_in_field (field, points, count);
  lac_sparse_evaluate (field, values, &f, converted, count, NULL);
  for (slong k = 0; k < count; k++)
    g_assert_cmpuint (values[k], ==, naive_value (&f, points[k], p));
}

static void
test_sparse_evaluation (void)
{
  static const slong lengths[] = { 1, 2, 9, 130, 700 };
  static const guint bits[] = { 1, 4, 9, 30, 62 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (gsize i = 0; i < G_N_ELEMENTS (primes); i++)
    for (gsize j = 0; j < G_N_ELEMENTS (lengths); j++)
      for (gsize k = 0; k < 2 * G_N_ELEMENTS (bits); k++)
        check_sparse (rand, primes[i], lengths[j], bits[k / 2], k % 2);
}

static void
test_determinant (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int i = 0; i < 120; i++)
    {
      LacField field = lac_field (primes[i % G_N_ELEMENTS (primes)]);
      slong order = g_rand_int_range (rand, 1, 8);
      g_autofree ulong *entries = random_residues (rand, order * order, field.p);
      g_autofree ulong *converted = dup_in_field (field, entries, order * order);
      nmod_mat_t matrix;

      nmod_mat_init (matrix, order, order, field.p);
      for (slong k = 0; k < order * order; k++)
        nmod_mat_entry (matrix, k / order, k % order) = entries[k];
      g_assert_cmpuint (lac_field_to_plain (field, lac_field_det (field, converted, order, NULL)),
                        ==, nmod_mat_det (matrix));
      nmod_mat_clear (matrix);
    }
}

static void
test_transform (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (ulong p = 2; p < 700; p = n_nextprime (p, 1))
    {
      g_autofree ulong *values = random_residues (rand, (slong) p, p);
      g_autofree ulong *again = g_new (ulong, p);
      g_auto (nmod_poly_t) f;

      nmod_poly_init (f, p);
      lac_interpolate_on_field (f, values);
      g_assert_cmpint (nmod_poly_degree (f), <, p);
      for (ulong x = 0; x < p; x++)
        g_assert_cmpuint (nmod_poly_evaluate_nmod (f, x), ==, values[x]);

      nmod_poly_truncate (f, (slong) lac_random_word (rand, p + 1) + (p % 4 == 1 ? (slong) p : 0));
      lac_values_on_field (again, f->coeffs, f->length, p);
      for (ulong x = 0; x < p; x++)
        g_assert_cmpuint (nmod_poly_evaluate_nmod (f, x), ==, again[x]);
    }
}

/* The steps of Ben-Or and Tiwari's method undo each other, at both kinds of smooth prime. */
static void
check_power_sums (GRand *rand, gboolean binary, slong t)
{
  static const LacFactored two = { 2, { 2 }, 1 };
  LacSmoothPrimes source;
  LacFactored order;
  LacField field;
  ulong g;
  g_autofree ulong *logs = NULL, *weights = NULL;
  g_autofree ulong *nodes = g_new (ulong, t), *found = g_new (ulong, t), *sums = g_new (ulong, t);
  g_autoptr (GArray) roots = NULL;
  g_auto (LacVandermonde) system;
  g_auto (nmod_poly_t) master;

  lac_smooth_init (&source, (int) t % 3, 0, rand);
  field = lac_field (binary ? lac_smooth_draw_binary (&source, &order)
                            : lac_smooth_draw (&source, &order, &two));
  lac_smooth_clear (&source);
  g = lac_random_of_order (field, &order, rand);
  logs = g_new (ulong, t);
  for (slong i = 0; i < t; i++)
    logs[i] = i == 0 ? 0 : lac_random_word (rand, field.p - 1);
  weights = random_residues (rand, t, field.p);
  lac_field_powers (field, nodes, g, logs, t);
  lac_vandermonde_init (&system, field, nodes, t, 2);

  lac_logarithms (found, field, g, &order, nodes, t);
  g_assert_true (_nmod_vec_equal (found, logs, t));

  for (slong k = 0; k < t; k++)
    {
      lac_field_pow_each (field, found, nodes, t, k);
      sums[k] = lac_field_dot (field, weights, found, t);
    }
  lac_vandermonde_solve (&system, found, sums);
  g_assert_true (_nmod_vec_equal (found, weights, t));

  for (slong i = 0; i < t; i++)
    found[i] = lac_field_to_plain (field, nodes[i]);
  nmod_poly_init (master, field.p);
  nmod_poly_product_roots_nmod_vec (master, found, t);
  roots = lac_roots_mod (master);
  qsort (found, t, sizeof (ulong), lac_compare_words);
  g_assert_cmpmem (roots->data, roots->len * sizeof (ulong), found, t * sizeof (ulong));
}

static void
test_power_sums (void)
{
  static const slong lengths[] = { 1, 2, 3, 11, 12, 40, 257, 1100 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (gsize i = 0; i < 2 * G_N_ELEMENTS (lengths); i++)
    check_power_sums (rand, i % 2, lengths[i / 2]);
}

static void
test_roots_of_what_does_not_split (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  LacSmoothPrimes source;
  LacFactored order;

  lac_smooth_init (&source, 0, 0, rand);
  for (int i = 0; i < 5; i++)
    {
      ulong p = lac_smooth_draw_binary (&source, &order);
      g_autoptr (GArray) roots = NULL;
      g_auto (nmod_poly_t) f;

      nmod_poly_init (f, p);
      for (slong k = 0; k < 60; k++)
        nmod_poly_set_coeff_ui (f, k, lac_random_word (rand, p));
      nmod_poly_shift_left (f, f, 2);
      roots = lac_roots_mod (f);
      g_assert_cmpuint (g_array_index (roots, ulong, 0), ==, 0);
      for (guint k = 1; k < roots->len; k++)
        {
          g_assert_cmpuint (g_array_index (roots, ulong, k), >,
                            g_array_index (roots, ulong, k - 1));
          g_assert_cmpuint (nmod_poly_evaluate_nmod (f, g_array_index (roots, ulong, k)), ==, 0);
        }
    }
  lac_smooth_clear (&source);
}

static void
test_moduli_with_common_factors (void)
{
  static const ulong moduli[] = { 6, 10, 12, 16, 18, 22, 1, 28, 30, 36 };
  const ulong value = 54321;
  ulong wrong = (value + 1) % 40;
  g_auto (LacCongruences) system;

  lac_congruences_init (&system, 1);
  for (gsize i = 0; i < G_N_ELEMENTS (moduli); i++)
    {
      ulong residue = value % moduli[i];

      g_assert_true (lac_congruences_add (&system, &residue, moduli[i]));
    }
  g_assert_false (lac_congruences_add (&system, &wrong, 40));
  g_assert_cmpint (fmpz_get_si (system.modulus), ==, 55440);
  g_assert_cmpint (fmpz_get_si (system.values), ==, value);
}

static void
test_guess_outlives_a_wrong_residue (void)
{
  static const slong rationals[][2] = { { 0, 1 }, { -22, 7 }, { 1, 30030 }, { 1234567, 1 } };

  for (gsize i = 0; i < G_N_ELEMENTS (rationals); i++)
    {
      g_auto (fmpq_t) truth = LAC_FMPQ_INIT;
      g_auto (fmpq_t) guess = LAC_FMPQ_INIT;
      g_auto (LacCongruences) system;

      fmpq_set_si (truth, rationals[i][0], rationals[i][1]);
      lac_congruences_init (&system, 1);
      for (ulong p = 61; p < 105; p = n_nextprime (p, 1))
        {
          ulong residue = 17;

          if (p != 71)
            lac_rational_mod (&residue, truth, p);
          lac_congruences_add (&system, &residue, p);
        }
      g_assert_cmpint (lac_guess_rational (guess, system.values, system.modulus), >, 20);
      g_assert_true (fmpq_equal (guess, truth));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/arith/sparse-evaluation", test_sparse_evaluation);
  g_test_add_func ("/arith/determinant", test_determinant);
  g_test_add_func ("/arith/transform", test_transform);
  g_test_add_func ("/arith/power-sums", test_power_sums);
  g_test_add_func ("/arith/roots-of-what-does-not-split", test_roots_of_what_does_not_split);
  g_test_add_func ("/arith/moduli-with-common-factors", test_moduli_with_common_factors);
  g_test_add_func ("/arith/guess-outlives-a-wrong-residue", test_guess_outlives_a_wrong_residue);
  return g_test_run ();
}
