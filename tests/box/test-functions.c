/* Quotients, derivatives and named polynomials, against the same polynomial written another way. */
#include "engine/arith/field.h"
#include "engine/box/expression.h"
#include "tests/support/solving.h"

#define POINTS 24
#define MAX_VARIABLES 3

static const char *const pairs[][2] = {
  { "(x^100 - 1)/(x - 1)", "sum(x^k, k, 0, 99)" },
  { "n = 13^30; (x^(3n) - 1)/(x^n - 1)", "n = 13^30; x^(2n) + x^n + 1" },
  { "((x - 1)^(10^18) + (x - 1)^(10^17))/(x - 1)^(10^17)", "(x - 1)^(9*10^17) + 1" },
  { "(x^3 - 1)^90/sum(binomial(90, k) (-x)^k, k, 0, 90)", "(x^2 + x + 1)^90" },
  { "x^5/(x - 1) - 1/(x - 1)", "x^4 + x^3 + x^2 + x + 1" },
  { "x^4 (x + x^-1)^4", "(x^2 + 1)^4" },
  { "(x - x)/x", "0" },
  { "(x^2 - 1)/((x^2 - 1)/(x + 1))", "x + 1" },
  { "(x^9 - y^9)/(x - y)", "sum(x^k y^(8 - k), k, 0, 8)" },
  { "sum(k x^k y^(k + 1), k, 1, 20)/(x y)", "sum(k x^(k - 1) y^k, k, 1, 20)" },
  { "det([[1, a, a^3], [1, b, b^3], [1, c, c^3]])/det([[1, a, a^2], [1, b, b^2], [1, c, c^2]])",
    "a + b + c" },
  { "det([[x, x, 1], [x, x, 1], [x^2, x^2, 2]])/x^3 + x", "x" },

  { "diff((x - 1)^(10^18) + x^2, x)", "10^18 (x - 1)^(10^18 - 1) + 2x" },
  { "diff(x^(10^18), x, 300)", "prod(10^18 - k, k, 0, 299) x^(10^18 - 300)" },
  { "diff(x^5, x, 10^100) + diff(x^5, x, 0)", "x^5" },
  { "u = 3x - 1; deriv(-u^2/2) + derivn(u^3, 2)", "51(3x - 1)" },
  { "D[x^3 y^2, {x, 2}, y]", "12x y" },
  { "Derivative(x**3*y**2, (x, 2), (y, 2)) + diff(y^2, x)", "12x + 0*y" },
  { "diff(x^3 y^3, x, x, y, 2)", "36x y" },
  { "f(t) = diff(t^3, t); f(x)", "3x^2" },
  { "diff(det([[x, 1, x^2], [2, x, 1], [0, 3, x]]), x)", "diff(x^3 - 5x + 6x^2, x)" },
  { "diff((x^6 - 1)/(x - 1), x, 2)", "20x^3 + 12x^2 + 6x + 2" },
  { "diff((x^2 - 1)^30, x, 30)", "2^30*30! legendre(30, x)" },
  { "D(D + 1)", "x^2 + x" },

  /* The right sides are as PARI/GP, SymPy and Maxima print them. */
  { "polchebyshev(5) + chebyshev_t(5, x) + ChebyshevT[5, x]", "3(16*x^5 - 20*x^3 + 5*x)" },
  { "polchebyshev(4, 2) + polchebyshev(4, 2, x) + chebyshevu(4, x)", "3(16*x^4 - 12*x^2 + 1)" },
  { "pollegendre(4) + legendre_p(4, x) + LegendreP[4, x]", "3(35/8*x^4 - 15/4*x^2 + 3/8)" },
  { "polhermite(4) + hermite(4, x) + HermiteH[4, x]", "3(16*x^4 - 48*x^2 + 12)" },
  { "hermite_prob(4, x)", "x**4 - 6*x**2 + 3" },
  { "polcyclo(12) + cyclotomic_poly(12, x) + Cyclotomic[12, x]", "3(x^4 - x^2 + 1)" },

  { "chebyshevt(10^18, chebyshevt(3^40, x))", "chebyshevt(10^18*3^40, x)" },
  { "n = 10^30; diff(chebyshevt(n, x), x)", "n = 10^30; n chebyshevu(n - 1, x)" },
  { "polcyclo(3^300, x + 1)", "(x + 1)^(2*3^299) + (x + 1)^(3^299) + 1" },
  { "p = 2^127 - 1; (x^p - 1) polcyclo(p^2)", "p = 2^127 - 1; x^(p^2) - 1" },
  { "polcyclo(10007, 1) + polcyclo(20014, -1) + polcyclo(15015, 1) + polcyclo(10007, -1)",
    "20016" },
};

/* FLINT's polynomial, or else the box `expected`, gives the right values. */
static void
assert_agrees (const char *text, LacBox *expected, const fmpq_poly_t f)
{
  static const ulong primes[] = { 3, 5, 7, 11, 23, UWORD (9223372036854775783) };
  g_autoptr (LacBox) box = solving_box_new (text);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  gboolean several = lac_box_count_variables (box) > 1;

  for (gsize i = 0; i < G_N_ELEMENTS (primes); i++)
    {
      ulong p = primes[i], points[POINTS * MAX_VARIABLES], found[POINTS], right[POINTS];
      g_auto (nmod_poly_t) image;

      nmod_poly_init (image, p);
      for (ulong k = 0; k < G_N_ELEMENTS (points); k++)
        points[k] = several ? lac_random_word (rand, p) : k % p;
      if (expected != NULL)
        g_assert_true (lac_box_evaluate (expected, right, points, POINTS, p, NULL, NULL));
      else
        {
          fmpq_poly_get_nmod_poly (image, f);
          nmod_poly_evaluate_nmod_vec (right, image, points, POINTS);
        }
      if (!lac_box_evaluate (box, found, points, POINTS, p, NULL, NULL)
          || memcmp (found, right, sizeof found) != 0)
        g_test_fail_printf ("%s is wrong modulo %lu", text, p);
    }
}

static void
test_pairs (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (pairs); i++)
    {
      g_autoptr (LacBox) expected = solving_box_new (pairs[i][1]);

      assert_agrees (pairs[i][0], expected, NULL);
    }
}

static void
assert_member (const char *family, ulong n, void (*make) (fmpz_poly_t, ulong))
{
  g_autofree char *text = g_strdup_printf ("%s(%lu, x)", family, n);
  g_auto (fmpz_poly_t) whole;
  g_auto (fmpq_poly_t) f;

  fmpz_poly_init (whole);
  fmpq_poly_init (f);
  make (whole, n);
  fmpq_poly_set_fmpz_poly (f, whole);
  assert_agrees (text, NULL, f);
}

static void
test_families (void)
{
  static const ulong large[] = { 10007, 15015, 20014, 30030, 45045 };

  for (ulong n = 0; n < 70; n++)
    {
      assert_member ("chebyshevt", n, fmpz_poly_chebyshev_t);
      assert_member ("chebyshevu", n, fmpz_poly_chebyshev_u);
      assert_member ("hermite", n, fmpz_poly_hermite_h);
      assert_member ("cyclotomic", n + 1, fmpz_poly_cyclotomic);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (large); i++)
    assert_member ("cyclotomic", large[i], fmpz_poly_cyclotomic);
}

/* Reading would refuse 1/x, so the circuit is made by hand. */
static void
test_pole (void)
{
  g_autoptr (LacCircuit) circuit = lac_circuit_new ();
  g_autoptr (LacBox) box = lac_expression_box_new (circuit);
  g_autoptr (GError) error = NULL;
  guint32 one = lac_circuit_integer (circuit, (fmpz[]) { 1 });
  ulong point = 0, value;

  circuit->output =
      lac_circuit_binary (circuit, LAC_GATE_DIVIDE, one, lac_circuit_variable (circuit, 0));
  g_assert_false (lac_box_evaluate (box, &value, &point, 1, 2003, NULL, &error));
  g_assert_error (error, LAC_BOX_ERROR, LAC_BOX_ERROR_FAILED);
  g_assert_nonnull (strstr (error->message, "not exact"));
}

static void
test_solving (void)
{
  g_autoptr (LacSummary) summary = solving_run (
      "n = 100!; ((x - 2)^(3n) - 1)/((x - 2)^n - 1) - (x - 2)^(2n) - (x - 2)^n + (x - 2)^9", NULL,
      NULL);

  solving_assert_answer (summary, "(x - 2)^9 + 1");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/functions/pairs", test_pairs);
  g_test_add_func ("/functions/families", test_families);
  g_test_add_func ("/functions/pole", test_pole);
  g_test_add_func ("/functions/solving", test_solving);
  return g_test_run ();
}
