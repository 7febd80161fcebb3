/* The quasi-linear arithmetic, against FLINT's or against the definition. */
#include "engine/arith/berlekamp-massey.h"
#include "engine/arith/evaluate.h"
#include "engine/arith/multiply.h"
#include "engine/arith/roots.h"

/* The largest that suits transforms, two with short ones, and three that do not suit. */
static const ulong primes[] = {
  UWORD (4611686018326724609), 65537, 257, 2, 13, UWORD (9223372036854775783),
};

static void
set_random (nmod_poly_t f, GRand *rand, slong length)
{
  ulong p = nmod_poly_modulus (f);

  for (slong k = 0; k < length; k++)
    nmod_poly_set_coeff_ui (f, k, g_rand_boolean (rand) ? p - 1 : lac_random_word (rand, p));
}

static void
check_part_of_product (const LacMultiplier *multiplier, GRand *rand, int most)
{
  g_auto (nmod_poly_t) a;
  g_auto (nmod_poly_t) b;
  slong from = g_rand_int_range (rand, 0, most);
  slong to = from + g_rand_int_range (rand, 1, 2 * most);
  g_autofree ulong *sum = g_new0 (ulong, to - from);

  nmod_poly_init_mod (a, multiplier->mod);
  nmod_poly_init_mod (b, multiplier->mod);
  set_random (a, rand, g_rand_int_range (rand, 0, most));
  set_random (b, rand, g_rand_int_range (rand, 0, most));
  sum[0] = 1;
  lac_add_product (multiplier, sum, from, to, a->coeffs, a->length, b->coeffs, b->length);
  sum[0] = nmod_sub (sum[0], 1, multiplier->mod);
  nmod_poly_mul (a, a, b);
  for (slong k = from; k < to; k++)
    g_assert_cmpuint (sum[k - from], ==, nmod_poly_get_coeff_ui (a, k));
}

static void
test_parts_of_products (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  g_assert_true (n_is_prime (primes[0]) && lac_prime_suits_transforms (primes[0], 1 << 20));
  for (gsize i = 0; i < G_N_ELEMENTS (primes); i++)
    {
      g_auto (LacMultiplier) multiplier;

      lac_multiplier_init (&multiplier, primes[i], 1 << 14);
      for (int k = 0; k < 100; k++)
        check_part_of_product (&multiplier, rand, 20 << k % 10);
    }
}

static void
check_many_power_sums (GRand *rand, ulong p, slong length, slong count)
{
  LacField field = lac_field (p);
  g_autofree ulong *weights = g_new (ulong, length), *ratios = g_new (ulong, length);
  g_autofree ulong *terms = g_new (ulong, length), *values = g_new (ulong, count);

  for (slong i = 0; i < length; i++)
    {
      terms[i] = weights[i] = lac_random_word (rand, p);
      ratios[i] = i % 100 == 0 ? 0 : i % 100 == 2 ? ratios[i - 1] : lac_random_word (rand, p);
    }
  lac_power_sums_evaluate (field, values, count, weights, ratios, length, NULL);
  for (slong k = 0; k < count; k++)
    {
      ulong sum = 0;

      for (slong i = 0; i < length; i++)
        {
          sum = lac_field_add (field, sum, terms[i]);
          terms[i] = lac_field_mul (field, terms[i], ratios[i]);
        }
      g_assert_cmpuint (values[k], ==, sum);
    }
}

static void
test_many_power_sums (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  check_many_power_sums (rand, primes[0], 1024, 1024);
  check_many_power_sums (rand, primes[0], 600, 5001);
  check_many_power_sums (rand, primes[0], 4097, 1500);
  check_many_power_sums (rand, primes[5], 4100, 8200);
}

/* Massey's algorithm as he wrote it. */
static slong
find_length_slowly (const ulong *values, slong count, nmod_t mod)
{
  g_auto (nmod_poly_t) connection;
  g_auto (nmod_poly_t) correction;
  g_auto (nmod_poly_t) change;
  slong length = 0;

  nmod_poly_init_mod (connection, mod);
  nmod_poly_init_mod (correction, mod);
  nmod_poly_init_mod (change, mod);
  nmod_poly_one (connection);
  nmod_poly_one (correction);
  for (slong n = 0; n < count; n++)
    {
      ulong discrepancy = 0;

      nmod_poly_shift_left (correction, correction, 1);
      for (slong i = 0; i < connection->length; i++)
        discrepancy = nmod_addmul (discrepancy, connection->coeffs[i], values[n - i], mod);
      nmod_poly_scalar_mul_nmod (change, correction, discrepancy);
      if (discrepancy != 0 && 2 * length <= n)
        {
          nmod_poly_scalar_mul_nmod (correction, connection, n_invmod (discrepancy, mod.n));
          length = n + 1 - length;
        }
      nmod_poly_sub (connection, connection, change);
    }
  return length;
}

/* Long runs of zeros make the length jump, and the steps uneven. */
static void
check_recurrence (GRand *rand, ulong p, slong count, int sparseness)
{
  g_autofree ulong *values = g_new (ulong, count);
  g_auto (LacRecurrence) recurrence;
  g_auto (nmod_poly_t) f;

  for (slong k = 0; k < count; k++)
    values[k] = g_rand_int_range (rand, 0, sparseness) == 0 ? lac_random_word (rand, p) : 0;
  lac_recurrence_init (&recurrence, lac_field (p));
  for (slong done = 0, step; done < count; done += step)
    {
      step = 1 + (slong) lac_random_word (rand, count - done);
      lac_recurrence_add (&recurrence, values + done, step);
    }
  nmod_poly_init (f, p);
  lac_recurrence_get_characteristic (f, &recurrence);
  g_assert_cmpint (nmod_poly_degree (f), ==, find_length_slowly (values, count, f->mod));
  for (slong k = 0; k + f->length <= count; k++)
    {
      ulong sum = 0;

      for (slong i = 0; i < f->length; i++)
        sum = nmod_addmul (sum, f->coeffs[i], values[k + i], f->mod);
      g_assert_cmpuint (sum, ==, 0);
    }
}

static void
test_recurrences (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (gsize i = 0; i < G_N_ELEMENTS (primes); i++)
    for (int k = 0; k < 24; k++)
      check_recurrence (rand, primes[i], g_rand_int_range (rand, 1, 8 << k % 8), 1 << k % 3 * 3);
}

static void
set_random_integer (fmpz_t n, GRand *rand, int words)
{
  fmpz_set_si (n, g_rand_int_range (rand, -9, 10));
  for (int i = g_rand_int_range (rand, 0, words + 1); i > 0; i--)
    {
      fmpz_mul_2exp (n, n, 32);
      fmpz_add_ui (n, n, g_rand_int (rand));
    }
}

/* Planted roots of any height, some repeated, times quadratics that have no real root. */
static void
test_rational_roots (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (int i = 0; i < 200; i++)
    {
      g_autoptr (GArray) roots = NULL;
      g_auto (fmpz_poly_t) f;
      g_auto (fmpz_poly_t) factor;
      g_auto (fmpq_t) value = LAC_FMPQ_INIT;
      guint distinct = 0;

      fmpz_poly_init (f);
      fmpz_poly_init (factor);
      fmpz_poly_set_si (f, -6);
      for (int k = 0; k < i % 9; k++)
        {
          g_auto (fmpq_t) root = LAC_FMPQ_INIT;

          set_random_integer (fmpq_numref (root), rand, i % 7);
          set_random_integer (fmpq_denref (root), rand, i % 5);
          if (fmpz_is_zero (fmpq_denref (root)))
            continue;
          fmpq_canonicalise (root);
          fmpz_poly_evaluate_fmpq (value, f, root);
          distinct += !fmpq_is_zero (value);
          fmpz_poly_zero (factor);
          fmpz_poly_set_coeff_fmpz (factor, 1, fmpq_denref (root));
          fmpz_neg (factor->coeffs, fmpq_numref (root));
          fmpz_poly_pow (factor, factor, 1 + k % 3 / 2);
          fmpz_poly_mul (f, f, factor);
          fmpz_poly_set_si (factor, 1 + k);
          fmpz_poly_set_coeff_si (factor, 2, 1 + i);
          fmpz_poly_mul (f, f, factor);
        }
      roots = lac_rational_roots (f);
      g_assert_cmpuint (roots->len, ==, distinct);
      for (const fmpq *root = (fmpq *) roots->data; distinct-- > 0; root++)
        {
          fmpz_poly_evaluate_fmpq (value, f, root);
          g_assert_true (fmpq_is_zero (value) && (distinct == 0 || fmpq_cmp (root, root + 1) < 0));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/products/parts", test_parts_of_products);
  g_test_add_func ("/products/many-power-sums", test_many_power_sums);
  g_test_add_func ("/products/recurrences", test_recurrences);
  g_test_add_func ("/products/rational-roots", test_rational_roots);
  return g_test_run ();
}
