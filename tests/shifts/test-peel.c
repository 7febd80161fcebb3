/* The steps on their own: peeling one image, lifting the shifts, and joining the exponents. */
#include "engine/arith/small-field.h"
#include "engine/solve/shifts/exponents.h"
#include "engine/solve/shifts/peel.h"
#include "engine/solve/shifts/shift-product.h"
#include "tests/support/solving.h"

#define P 1009

static void
add_power (nmod_poly_t h, LacPower power)
{
  g_auto (nmod_poly_t) term;

  nmod_poly_init_mod (term, h->mod);
  nmod_poly_set_coeff_ui (term, (slong) power.exponent, power.coefficient);
  nmod_poly_taylor_shift (term, term, nmod_neg (power.shift, h->mod));
  nmod_poly_add (h, h, term);
}

/* The powers ascend by shift and exponent. Those that are not peeled come last. */
static void
assert_peels (const LacPower *powers, guint count, guint peeled, slong rest)
{
  LacPeelingEvent record = { 0 };
  g_autoptr (GArray) terms = NULL;
  g_auto (nmod_poly_t) h;

  nmod_poly_init (h, P);
  nmod_poly_set_coeff_ui (h, 0, 7);
  for (guint i = 0; i < count; i++)
    add_power (h, powers[i]);
  lac_peeling_event_init (&record);
  lac_peel (&record, h, lac_peel_effort_for_image (P), NULL);
  terms = lac_peeling_dup_terms (&record, P);
  g_assert_cmpint (record.rest, ==, rest);
  g_assert_cmpmem (terms->data, terms->len * sizeof (LacPower), powers, peeled * sizeof (LacPower));
  lac_peeling_event_clear (&record);
}

static void
test_groups (void)
{
  const LacPower apart[] = { { 0, 1008, 5 }, { 2, 300, 1 }, { 2, 700, 9 }, { 1008, 500, 3 } };
  const LacPower close[] = { { 0, 598, 4 }, { 0, 600, 5 }, { 3, 599, 1 }, { 8, 600, 2 } };
  const LacPower cancelling[] = { { 1, 400, 1 }, { 2, 400, P - 2 }, { 3, 400, 1 } };
  const LacPower low[] = { { 5, 90, 1 }, { 6, 3, 1 } };

  assert_peels (apart, 4, 4, 0);
  assert_peels (close, 4, 4, 0);
  assert_peels (cancelling, 3, 3, 0);
  assert_peels (low, 2, 1, 3);
}

/* Whatever is peeled, the powers and a rest of the recorded degree add up to the image. */
static void
test_random_images (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  int cases = solving_count_cases (150), whole = 0;

  for (int i = 0; i < cases; i++)
    {
      LacPeelingEvent record = { 0 };
      g_auto (nmod_poly_t) h;

      nmod_poly_init (h, P);
      for (int n = g_rand_int_range (rand, 1, 40); n > 0; n--)
        add_power (h, (LacPower) { lac_random_word (rand, 6), 1 + lac_random_word (rand, P - 1),
                                   lac_random_word (rand, P) });
      lac_peeling_event_init (&record);
      lac_peel (&record, h, lac_peel_effort_for_image (P), NULL);
      nmod_poly_neg (h, h);
      for (guint k = 0; k < record.powers->len; k++)
        add_power (h, g_array_index (record.powers, LacPower, k));
      g_assert_cmpint (MAX (nmod_poly_degree (h), 0), ==, record.rest);
      whole += record.rest == 0;
      lac_peeling_event_clear (&record);
    }
  g_assert_cmpint (whole, >, cases / 2);
}

static void
add_shifts (LacProducts *products, const slong *shifts, guint count, ulong p)
{
  g_autoptr (GArray) terms = g_array_new (FALSE, FALSE, sizeof (LacPower));

  for (guint k = 0; k < count; k++)
    {
      LacPower term = { (ulong) (shifts[k] + (slong) p) % p, 1, 1 };

      g_array_append_val (terms, term);
    }
  g_array_sort (terms, lac_compare_words);
  g_assert_true (lac_products_add (products, terms, p));
}

static void
test_odd_prime (void)
{
  const slong shifts[] = { -7, 40, 11, 12 };
  const LacShiftsEvent *best;
  g_auto (LacProducts) products;
  ulong p = 1000;

  lac_products_init (&products);
  add_shifts (&products, shifts, 4, p = n_nextprime (p, 1));
  for (int i = 0; i < 3; i++)
    add_shifts (&products, shifts, 2, p = n_nextprime (p, 1));
  g_assert_null (lac_products_get_best (&products));
  for (int i = 0; i < 3; i++)
    add_shifts (&products, shifts, 2, p = n_nextprime (p, 1));
  best = lac_products_get_best (&products);
  g_assert_cmpuint (best->shifts->len, ==, 2);
  g_assert_true (fmpq_equal_si (&g_array_index (best->shifts, fmpq, 0), -7));
  g_assert_true (fmpq_equal_si (&g_array_index (best->shifts, fmpq, 1), 40));
}

/* Modulo 12, which is all that these primes need share, the first three exponents are alike. */
static void
test_shared_labels (void)
{
  const ulong exponents[] = { 1200000005, 3600000017, 4800000041, 7000000002 };
  g_autoptr (LacExponents) known = NULL;
  fmpz settled[4] = { 0 };
  ulong residues[4];

  for (ulong p = 1009; known == NULL || !lac_exponents_settle (known, settled, 12); p += 12)
    {
      if (!n_is_prime (p))
        continue;
      for (int i = 0; i < 4; i++)
        residues[(i + p / 12) % 4] = (exponents[i] - 1) % (p - 1) + 1;
      if (known == NULL)
        known = lac_exponents_new (residues, 4, p);
      else
        g_assert_cmpint (lac_exponents_join (known, residues, p), ==, LAC_JOIN_DONE);
    }
  for (int i = 0; i < 4; i++)
    g_assert_true (fmpz_equal_ui (settled + i, exponents[i]));

  for (int i = 0; i < 4; i++)
    residues[i] = 2 * i + 2;
  g_assert_cmpint (lac_exponents_join (known, residues, 2003), ==, LAC_JOIN_CONTRADICTED);
}

static void
test_small_field (void)
{
  const ulong primes[] = { 3, P, 65521 };
  const ulong exponents[] = { 0, 1, 65520, 1008, 40000, 1 };

  for (gsize i = 0; i < G_N_ELEMENTS (primes); i++)
    {
      LacField field = lac_field (primes[i]);
      ulong points[] = { 0, 1, 2, field.p - 1 }, coefficients[6], values[4];

      for (int j = 0; j < 6; j++)
        coefficients[j] = (field.p - 1 + 7 * j) % field.p;
      lac_small_field_evaluate (field, values, coefficients, exponents, 6, points, 4);
      for (int k = 0; k < 4; k++)
        {
          ulong sum = 0;

          for (int j = 0; j < 6; j++)
            sum += lac_field_mul (field, coefficients[j],
                                  lac_field_pow (field, points[k], exponents[j]));
          g_assert_cmpuint (values[k], ==, sum % field.p);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/peel/groups", test_groups);
  g_test_add_func ("/peel/random-images", test_random_images);
  g_test_add_func ("/peel/odd-prime", test_odd_prime);
  g_test_add_func ("/peel/shared-labels", test_shared_labels);
  g_test_add_func ("/peel/small-field", test_small_field);
  return g_test_run ();
}
