/* Lists and tables of coefficients. */
#include "tests/parse/check.h"

/* Each with its polynomial when the constant comes last. */
static const Case lists[] = {
  { "[1 -3 -2]", "x^2 - 3x - 2" },
  { "1 -3 -2", "x^2 - 3x - 2" },
  { "1\n-3\n-2\n", "x^2 - 3x - 2" },
  { "    3  -18   36    1\n", "3x^3 - 18x^2 + 36x + 1" },
  { "3 1 2 3", "3x^3 + x^2 + 2x + 3" },
  { "  2  1 12", "2x^2 + x + 12" },
  { "   1  -3", "x - 3" },
  { "2  -1  3", "2x^2 - x + 3" },
  { "p = [1, 0, -1/2]'; % a comment", "x^2 - 1/2" },
  { "p := {2^10, (1 + 2)/5}:", "1024x + 3/5" },
  { "(1, 5)", "x + 5" },
  { "[1; 2; 3]", "x^2 + 2x + 3" },
  { "0, 4, -10,\n10, 1", "4x^3 - 10x^2 + 10x + 1" },
  { "0 0", "0" },
  { "? Vec(f)\n%2 = [1, -6]~", "x - 6" },
  { "$\\left[ 1, \\  \\frac{1}{2}\\right]$", "x + 1/2" },
  /* NumPy, Octave, MATLAB, Julia and R */
  { "[ 1.e+00 -3.\n -2.5]", "x^2 - 3x - 2.5" },
  { "array([1, 2], dtype=int32)", "x + 2" },
  { "import numpy as np\np = np.array([1, 2])", "x + 2" },
  { "[[1]\n [2]]", "x + 2" },
  { "octave:1> p\np =\n\n Columns 1 through 2:\n\n   1  -14\n\n Column 3:\n\n   91\n\noctave:2> ",
    "x^2 - 14x + 91" },
  { "p =\n\n   1.0e+03 *\n\n    0.0010   -2.5000", "x - 2500" },
  { "2-element Vector{Rational{Int64}}:\n  1//2\n -3//1", "x/2 - 3" },
  { "[1]  1 -3\n[3] -2", "x^2 - 3x - 2" },
  /* Spreadsheets */
  { "coefficient\r\n1\r\n-6\r\n\r\n12\r\n", "x^2 - 6x + 12" },
  { "Coefficients of (x-2)^2,,\nDegree: 2,,\n,,\na2,a1,a0\n1,-4,4,\n,,", "x^2 - 4x + 4" },
  { "coefficients\n-1\n-2", "-x - 2" },
  { "Coefficients: -1, 2", "-x + 2" },
  { "\"p\";\"1,5\";\"-1.234\"", "1.5x - 1234" },
  { "sep=;\n1,125;2;1 000", "1.125x^2 + 2x + 1000" },
  { "\"1,234.5\",\"2,000\",3", "1234.5x^2 + 2000x + 3" },
  { "c\n1,5\n-2\n0,25", "1.5x^2 - 2x + 0.25" },
  { "\t1,5\t-2", "1.5x - 2" },
  { "coefficient\n1,5\n2,5", "1.5x + 2.5" },
  { ",coefficient,remark\n0,3,first\n1,4,", "3x + 4" },
  { "| 1 | −2 |", "x - 2" },
  { "[np.float64(1.0), np.float64(-2.5e-01)]", "x - 1/4" },
  { "[Fraction(1, 2), Fraction(-3, 4)]", "x/2 - 3/4" },
  { "½\n-¼\n3", "x^2/2 - x/4 + 3" },
  { ",coefficient\n1,3\n2,4", "3x + 4" },
};

/* The text fixes the order. */
static const Case ordered[] = {
  { "poly1d([ 1, -6, 12])", "x^2 - 6x + 12" },
  { "import numpy as np\np = np.poly1d([1., 2.], variable='t')\np*t", "x^2 + 2x" },
  { "Polynomial([ 1., 12.,\n  -6.], domain=[-1,  1], window=[-1.,  1.], symbol='x')",
    "1 + 12x - 6x^2" },
  { "np.polynomial.Polynomial([1, 2], domain=[0, 4], window=[0.0, 4.0])", "1 + 2x" },
  { "Polynomial([1//2, 3], :t) + t", "1/2 + 4x" },
  { "poly2sym([1 -3 -2])", "x^2 - 3x - 2" },
  { "poly1[1,-6]", "x - 6" },
  { "exponent,coefficient\n5,-1\n0,7\n1,1/2", "-x^5 + x/2 + 7" },
  { "Terms;;\n;;\n\"Koeffizient\";\"Exponent\";Notiz\n1,5;3;erster\n\n-2;0;\n", "1.5x^3 - 2" },
  { ",degree,coeff\n0,4,2\n1,1,3", "2x^4 + 3x" },
  { "# exponent coefficient\n2.0e+00 3.0e+00", "3x^2" },
  { "| Power of x | Coefficient |\n|---|---|\n| 2 | 3 |", "3x^2" },
  { "1,t,t^5\n4,0,-2", "4 - 2x^5" },
  { "Title\nx²;x;const\n1,5;1;3\n", "1.5x^2 + x + 3" },
  { "power\t0\t9\ncoefficient\t4\t-1", "4 - x^9" },
  { "x^3,x,intercept\n1,2,3", "x^3 + 2x + 3" },
};

static const Case sums[] = {
  { "1 - 3 - 2", "-4" },
  { "[1-3-2]", "-4" },
  { "x^2\n-3\n-2", "x^2 - 5" },
  { "x\n-3\n-2", "x - 5" },
  { "[x^5 -3 -2]", "x^5 - 5" },
  { "theta^2\n-3\n-2", "x^2 - 5" },
  { "deg: 3\ncoef: 2\ncoef*x^deg", "2x^3" },
  { "(2)(3)", "6" },
  { "degree = 3; coefficient = 2\ncoefficient*x^degree", "2x^3" },
};

/* Whether or not an order is given. */
static const Refusal faults[] = {
  { "1, 2, 3, …", "…", "truncated" },
  { "1,2,3,#N/A,4", "#N/A", "not a number" },
  { "coefficient\nNaN\n1\n2", "NaN", "not a number" },
  { "coefficient\nabout 1\n1\n2", "about", "not a number" },
  { "a,b,c\n1,2,", ",", "missing" },
  { "a,b,c\n,1,2", ",", "missing" },
  { "index,coefficient\n1,5\n2,6", "2", "head two columns" },
  { "coefficient\n1\n\"\"\n2", "\"\"", "not a number" },
  { "1,,3", ",,", "missing" },
  { "0 1\n1 12\n2 -6", "1", "head two columns" },
  { "0,1,\n1,12,\n", "1", "head two columns" },
  { "1.234;5", "1.234", "thousands or decimals" },
  { "\"1,234\",5", "1,234", "thousands or decimals" },
  { "exponent,coefficient\n1,2\n3,", "3", "needs an exponent and a coefficient" },
  { "exponent,coefficient\n1,2,5", "5", "neither" },
  { "exponent;coefficient\n1;50%", "50%", "not a number" },
  { "Polynomial([1, 2], domain=[0, 4])", ", domain=[0, 4]", "domain" },
  { "Polynomial([1, 2], True)", ",", "Only a variable" },
};

static const Refusal faults_when_ascending[] = {
  { "x^2 + 1", "x^2 + 1", "not a list" },
  { "1\n-2\n-x", "-x", "not a number" },
  { "inf,1,2", "inf", "not a number" },
  { "Degree: 2\n1\n2\n3", "Degree: 2", "not a list" },
  { "[1 2; 3 4]", "1 2", "not a number" },
  { "1,000,000", "000", "thousands" },
  { "poly1d([1, 2])", "poly1d(", "opposite order" },
  { "x^2,xy,y^2\n1,2,3", "x^2,xy,y^2", "powers of one variable" },
  { "(x-1)^2,(x-1),1\n1,2,3", "(x-1)^2,(x-1),1", "powers of one variable" },
  { ",coefficient\n0,1\n2,5\n7,3", "2", "head two columns" },
  { "sqrt(2)\n2\n3", "sqrt(2)", "not a number" },
  { "√2\n2\n3", "√2", "not a number" },
  { "(5)\n2\n3", "(5)", "not a number" },
  { "2-Jan\n2\n3", "2-Jan", "not a number" },
  { "512, 0, -1,280, 0", ",", "part of a number" },
  { "1,5, 2,5, 3", ",", "part of a number" },
};

static void
test_both_orders (void)
{
  g_auto (fmpq_poly_t) expected, reversed;

  fmpq_poly_init (expected);
  fmpq_poly_init (reversed);
  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    {
      const char *text = lists[i].text;
      g_autoptr (GError) error = NULL;
      g_autoptr (LacExpression) expression = lac_parse (text, NULL, NULL, NULL, &error);

      if (!g_error_matches (error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_ORDER))
        {
          g_test_message ("%s\n  gives %s", text, error ? error->message : expression->reading);
          g_test_fail ();
        }
      expand (expected, lists[i].expected);
      assert_expands_with (text, &(LacReadOptions) { .coefficients = LAC_ORDER_DESCENDING },
                           expected);
      /* A leading 0 counts as an entry. */
      fmpq_poly_reverse (reversed, expected, fmpq_poly_length (expected) + (*text == '0'));
      assert_expands_with (text, &(LacReadOptions) { .coefficients = LAC_ORDER_ASCENDING },
                           reversed);
    }
}

static void
test_own_order (void)
{
  assert_cases (ordered, G_N_ELEMENTS (ordered));
}

static void
test_sums (void)
{
  assert_cases (sums, G_N_ELEMENTS (sums));
}

static void
test_faults (void)
{
  LacReadOptions ascending = { .coefficients = LAC_ORDER_ASCENDING };

  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      assert_refused (&faults[i]);
      assert_refused_with (&faults[i], &ascending);
    }
  for (guint i = 0; i < G_N_ELEMENTS (faults_when_ascending); i++)
    assert_refused_with (&faults_when_ascending[i], &ascending);
}

static void
test_variable (void)
{
  LacReadOptions options = { (char *[]) { (char *) "t2", NULL }, LAC_ORDER_DESCENDING };
  g_autoptr (LacExpression) expression = lac_parse ("1 0", &options, NULL, NULL, NULL);

  g_assert_nonnull (expression);
  g_assert_cmpstr (expression->variables[0], ==, "t2");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lists/both-orders", test_both_orders);
  g_test_add_func ("/lists/own-order", test_own_order);
  g_test_add_func ("/lists/sums", test_sums);
  g_test_add_func ("/lists/faults", test_faults);
  g_test_add_func ("/lists/variable", test_variable);
  return g_test_run ();
}
