#include "engine/box/expression.h"
#include "tests/parse/check.h"

static const Case values[] = {
  /* Precedence. What is expected is FLINT's notation: the length, and then c0, c1, … */
  { "-x^2", "3  0 0 -1" },
  { "x^2^0", "2  0 1" },
  { "2**3**2", "1  512" },
  { "1/2x", "2  0 1/2" },
  { "x/2/3", "2  0 1/6" },
  { "1 - x - 2", "2  -1 -1" },
  { "2^3x", "2  0 8" },
  { "x^2(x + 1)", "4  0 0 1 1" },
  { "x(x + 1)^2", "4  0 1 2 1" },
  { "2*-x + -+-1", "2  1 -2" },
  { "{[x + 1](x - 1)}", "3  -1 0 1" },
  { "-3!^2 + x^2!", "3  -36 0 1" },
  { "2^-2x", "2  0 1/4" },
  { "0^0 + x^0", "1  2" },
  { "x^(6/3) + x^1.0", "3  0 1 1" },
  { "x^((-1)^(10^30 + 1) + 2)", "2  0 1" },
  /* Numbers */
  { "0.1 + .25x + 2.x^2", "3  1/10 1/4 2" },
  { "1.5e3 + 25E-1x + 1e+1x^2", "3  1500 5/2 10" },
  { "2e + 1", "2  1 2" },
  { "007 + 123456789012345678901234567890x", "2  7 123456789012345678901234567890" },
  /* Statements */
  { "u = x - 3; u^2", "3  9 -6 1" },
  { "u = x - 3\n-u^2", "3  -9 6 -1" },
  { "f = x^2\n- 3", "3  -3 0 1" },
  { "f = x^2 +\n\n3;;", "3  3 0 1" },
  { "u = x; u = u + 1; 2u", "2  2 2" },
  { "y = f(t) = t^2 + 1", "3  1 0 1" },
  { "g(a, b) = a - b\nf(x) = g(x, 1)^2\nf(f(t))", "5  0 0 4 -4 1" },
  { "f(t) = 2t; f", "2  0 2" },
  { "a = 2; f(x) = a x; b = f(x); a = 3; b + f(x)", "2  0 5" },
  { "u = x - 1; f(x) = u^2; f(x)", "3  1 -2 1" },
  { "x = 3; f(x) = x^2", "3  0 0 1" },
  { "sum = 2; sum(x + 1)", "2  2 2" },
  { "k = 5; f(x) = k x; sum(f(x), k, 1, 2)", "2  0 10" },
  { "x # note\n/* more\n */ + 1", "2  1 1" },
  /* Functions */
  { "sum(k x^k, k, 1, 3)", "4  0 1 2 3" },
  { "prod(x - k, k, -1, 1)", "4  0 -1 0 1" },
  { "sum(sum(x^j, j, 0, k), k, 0, 2)", "3  3 2 1" },
  { "sum(sum(k, k, 1, k), k, 1, 3)", "1  10" },
  { "sum(x, k, 1, 0) + prod(x, k, 1, 0)", "1  1" },
  { "binomial(5, 2) + binomial(2, 5) + binomial(5, -1)", "1  10" },
  { "binomial(x, 2) + binomial(-1/2, 2)", "3  3/8 -1/2 1/2" },
  { "binomial(10^20, 10^20 - 1)", "1  100000000000000000000" },
  { "det([[x, 1, 0], [2, x, 1], [0, 3, x]])", "4  0 -5 0 1" },
  { "det([[x]]) + x^det([[2, 1], [2, 2]])", "3  0 1 1" },
  { "x/det([[2, 1], [2, 2]])", "2  0 1/2" },
};

static const Refusal refusals[] = {
  { "x + f(x + 1)", "f", "function" },
  { "x + p(x)", "p", "function" },
  { "x + foo(x + 1)", "foo", "function" },
  { "sinx + x", "sinx", "one name or a product" },
  { "x + speed", "speed", "one name or a product" },
  { "Solve x^2 + 1", "Solve", "like a word" },
  { "x^2 + 1 and x", "and", "like a word" },
  { "u = x + y; f(y) = u; f(2)", "u", "depends on the variable" },
  { "x + sin(x)", "sin", "“sin”" },
  { "sqrt(2)", "sqrt", "“sqrt”" },
  { "foo(1 + 2)", "foo", "not supported" },
  { "GegenbauerC[5, 2, x]", "GegenbauerC", "not supported" },
  { "lengendre(5, x)", "lengendre", "Did you mean “legendre”" },
  { "Polcyclo(5)", "Polcyclo", "Did you mean “polcyclo”" },
  { "x^2 + 1 (mod 7)", "mod", "rational" },
  { "y = x^2 + y", "y", "also defined" },
  { "x^2 + nan", "nan", "cannot be part" },
  { "e^2 + 2e+1", "2e+1", "hold the variable" },
  { "0x1F*t", "0x1F", "another notation" },
  { "1.5D+03*t", "1.5D+03", "another notation" },
  { "x^2, x", ",", "keep one" },
  { "x/(x - x)", "(x - x)", "zero" },
  { "(x^2 - 1)/(x - 1) + x/(x^2 + 1)", "(x^2 + 1)", "not exact" },
  { "(x^(10^18) + 1)/(x - 1)", "(x - 1)", "not exact" },
  { "(x^2 + y^2)/(x - y)", "(x - y)", "not exact" },
  { "n = 10^18; (x^(3n) - 1)/(x^n + 1)", "(x^n + 1)", "not exact" },
  { "n = 3^25; x/(x^(2n) + x^n + 1)", "(x^(2n) + x^n + 1)", "not exact" },
  { "x/polcyclo(2003)", "polcyclo(2003)", "not exact" },
  { "x/polcyclo(10^9 + 7)", "polcyclo(10^9 + 7)", "not exact" },
  { "x^2 y^2/xy", "xy", "where this divisor ends" },
  { "d/dx (x^3)", "d", "derivative" },
  { "\\frac{d}{dx} x^3", "{dx}", "derivative" },
  { "diff(1/x, x)", "x", "not exact" },
  { "diff(x y)", "diff(x y)", "needs a variable" },
  { "f(t) = diff(t^2, t); f(x + 1)", "diff(t^2, t)", "needs a variable" },
  { "g(t) = diff(x*t^3, t); g(1)", "diff(x*t^3, t)", "needs a variable" },
  { "sum(diff(k^2*x, k), k, 1, 4)", "diff(k^2*x, k)", "needs a variable" },
  { "x^2 + inf", "inf", "cannot be part" },
  { "lnx + x^2", "lnx", "one name or a product" },
  { "diff(x, x, -1)", "diff(x, x, -1)", "order" },
  { "legendre(x, 5)", "x", "index" },
  { "polchebyshev(5, 3)", "3", "kind" },
  { "polcyclo(0)", "0", "from 1" },
  { "S(S + 1)", "S", "known function" },
  { "x + x[1]", "x[1]", "index" },
  { "x^(1/2)", "(1/2)", "exponent" },
  { "x^x", "x", "exponent" },
  { "x^-1", "-1", "negative exponent" },
  { "1/(x + 1)", "(x + 1)", "not exact" },
  { "x/0", "0", "zero" },
  { "x/(1/2 - 0.5)", "(1/2 - 0.5)", "zero" },
  { "x*0^-1", "0", "zero" },
  { "x/(9^(10^18) - 3^(2*10^18))", "(9^(10^18) - 3^(2*10^18))", "zero" },
  { "x/det([[1, 2], [2, 4]])", "det([[1, 2], [2, 4]])", "zero" },
  { "x!", "x", "factorial" },
  { "(-1)!", "(-1)", "factorial" },
  { "5!!", "!!", "cannot be part" },
  { "binomial(3)", "binomial(3)", "number of arguments" },
  { "binomial(-3, -4)", "-4", "disagree" },
  { "sum(x, k, 1)", "sum(x, k, 1)", "two bounds" },
  { "sum(k, k, 1, x)", "x", "bounds" },
  { "sum(x, k, 3, 1)", "sum(x, k, 3, 1)", "backwards" },
  { "det([[1, x], [2]])", "det([[1, x], [2]])", "square" },
  { "det([[1, x]])", "det([[1, x]])", "square" },
  { "f(x) = f(x - 1); f(x)", "f", "define it before" },
  { "f(x) = x; f(x) = f(x); f(x)", "f", "itself" },
  { "u = x; f(x) = u; f(2)", "u", "depends on the variable" },
  { "f(x, x) = x; f(1, 2)", "x", "twice" },
  { "(x + (1)", "(", "never closed" },
  { "(x + 1]", "]", "does not match" },
  { "x + 1)", ")", "closes nothing" },
  { "x +", "+", "incomplete" },
  { "x * / 2", "/", "missing" },
  { "2 3x", "2 3", "two numbers" },
  { "1.2.3", "1.2.3", "two numbers" },
  { "(x - 3)15", "15", "factor or an exponent" },
  { "0,5x", ",", "decimals" },
  { "(0,5)x", "(0,5)", "list" },
  { "x^2 = 1", "=", "equation" },
  { "x^2\nx^3", "x", "second expression" },
  { "x^2; -x", "-", "second expression" },
  { "f = x^2 + 12\n34x", "34", "neither continues" },
  { "u = x\n- 3\n-u^2", "-", "unclear" },
  { "f(x) = a x^2; a = 3", "a", "after it is used" },
  { "sum(kx^k, k, 1, 3)", "kx", "one name or a product" },
  { "c = 3; f = cx^2", "cx", "one name or a product" },
  { "x @ 2", "@", "cannot be part" },
  { "x /* note", "/*", "never closed" },
  { " # nothing", "", "empty" },
};

static const Case readings[] = {
  { "1/2x", "\\frac{1}{2} x" },
  { "-3/5*x", "-\\frac{3}{5} x" },
  { "-x^2 + (-x)^2", "-x^{2} + \\left(-x\\right)^{2}" },
  { "x^2^3 - (x^2)^3", "x^{2^{3}} - \\left(x^{2}\\right)^{3}" },
  { "x - (1 - x) + -2", "x - \\left(1 - x\\right) + \\left(-2\\right)" },
  { "theta*2*Rational(1, 2)^3", "\\theta \\cdot 2 \\cdot \\left(\\frac{1}{2}\\right)^{3}" },
  { "1e3^2", "\\left(1 \\cdot 10^{3}\\right)^{2}" },
  { "sum(x^k + 1, k, 0, 3) + 1", "\\left(\\sum_{k = 0}^{3} \\left(x^{k} + 1\\right)\\right) + 1" },
  { "a = 1; u = x - 3; f = u^2", "u^{2},\\quad u = x - 3" },
};

static void
test_values (void)
{
  g_auto (fmpq_poly_t) expected;

  fmpq_poly_init (expected);
  for (guint i = 0; i < G_N_ELEMENTS (values); i++)
    {
      g_assert_cmpint (fmpq_poly_set_str (expected, values[i].expected), ==, 0);
      assert_expands_to (values[i].text, expected);
    }
}

static void
test_refusals (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (refusals); i++)
    assert_refused (&refusals[i]);
}

static void
test_readings (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (readings); i++)
    {
      g_autoptr (LacExpression) expression = lac_parse (readings[i].text, NULL, NULL, NULL, NULL);

      g_assert_cmpstr (expression->reading, ==, readings[i].expected);
    }
}

static LacExpression *
parse_in (const char *text, const char *variables, GError **error)
{
  g_auto (LacReadOptions) options = { 0 };

  g_assert_true (lac_read_options_parse_variables (&options, variables, NULL));
  return lac_parse (text, &options, NULL, NULL, error);
}

/* At 2, 3, 5, 7. */
static ulong
value_of (const LacExpression *expression)
{
  g_autoptr (LacBox) box = lac_expression_box_new (expression->circuit);
  ulong value;

  g_assert_true (lac_box_evaluate (box, &value, (ulong[]) { 2, 3, 5, 7 }, 1, 1000003, NULL, NULL));
  return value;
}

static void
test_variables (void)
{
  static const struct
  {
    const char *text, *given, *variables;
    ulong value;
    guint notes;
  } cases[] = {
    { "7", "", "x", 7, 0 },
    { "f(t) = t^2", "", "t", 4, 0 },
    { "2 größe^2", "", "größe", 8, 1 },
    { "\\theta^2", "", "θ", 4, 0 },
    { "x1^2 + x1", "", "x1", 6, 0 },
    { "3*x2 + 1", "", "x2", 7, 0 },
    { "𝑧₁² + 1", "", "z_1", 5, 0 },
    { "xy^2 + xy", "", "xy", 6, 1 },
    { "sum(size^k, k, 1, 2)", "", "size", 6, 1 },
    { "P(G, x) = x^2", "", "x", 4, 0 },
    { "y^2 + x", "", "x,y", 11, 1 },
    { "x10^2 + x9*x1", "", "x1,x9,x10", 31, 1 },
    { "f(b, a) = a b^2", "", "a,b", 18, 1 },
    { "f(x, y) = xy^2", "", "x,y", 18, 2 },
    { "f(x) = ax^2", "", "a,x", 18, 2 },
    { "xy^2 + x", "", "x,y", 20, 2 },
    { "2*xy^2 + x + y", "", "x,y", 41, 2 },
    { "2*xy^2 + x", "", "x,xy", 20, 1 },
    { "xy(x + y)", "", "x,y", 30, 2 },
    { "a(x - 1)^2 + k", "", "a,k,x", 35, 1 },
    { "\\frac{ax_1^2}{1} + b", "", "a,b,x_1", 53, 2 },
    { "x1x2^2 + x1", "", "x1,x2", 20, 2 },
    { "a0_0^2 + a0_1", "", "a0_0,a0_1", 7, 1 },
    { "var1^2 + var2", "", "var1,var2", 7, 1 },
    { "alpha^2 + beta", "", "alpha,beta", 7, 1 },
    { "αβ^2 + α", "", "α,β", 20, 2 },
    { "sum(kx^k, k, 1, 2) + x", "", "x", 12, 1 },
    { "a = 1; b = 2; y + x^(ab) + x^(ba)", "", "x,y", 11, 2 },
    { "v = y; u = x; g(y) = u y; g(7) + v", "", "x,y", 17, 1 },
    { "det([[a, b], [c, d]]) + 2", "", "a,b,c,d", 1, 1 },
    { "Poly(x*y, x, y, domain='ZZ')", "", "x,y", 6, 1 },
    { "y^2 + x", "y,x", "y,x", 7, 1 },
    { "y^2", "x,y,z", "x,y,z", 9, 1 },
    { "2*xy^2", "x,y", "x,y", 36, 2 },
    { "xy^2 + z", "xy,z", "xy,z", 7, 1 },
    { "Pol([1, 1])", "t", "t", 3, 0 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (LacExpression) expression = parse_in (cases[i].text, cases[i].given, &error);
      g_autofree char *variables = NULL;
      ulong value;

      g_assert_no_error (error);
      variables = g_strjoinv (",", expression->variables);
      value = value_of (expression);
      if (!g_str_equal (variables, cases[i].variables) || value != cases[i].value
          || expression->notes->len != cases[i].notes)
        g_test_fail_printf ("%s is %lu in %s, with %u notes", cases[i].text, value, variables,
                            expression->notes->len);
    }
}

static void
test_variable_not_given (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (parse_in ("x + z", "x,y", &error));
  g_assert_cmpstr (error->message, ==, "“z” is not among the variables that were given: x, y.");
}

static void
test_notes (void)
{
  static const Case cases[] = {
    { "1 + 1/2x", "“1/2x” only the first factor" },
    { "x^1/2", "“x^1/2” the exponent is 1" },
    { "x^2^3", "“x^2^3” the powers" },
    { "x + I", "“I” is a variable" },
    { "1/2 x + x^2/3 + \\frac{1}{2}x", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LacExpression) expression = parse_in (cases[i].text, "", NULL);
      GPtrArray *notes = expression->notes;

      if (cases[i].expected == NULL
              ? notes->len > 0
              : notes->len == 0 || strstr (notes->pdata[notes->len - 1], cases[i].expected) == NULL)
        g_test_fail_printf ("%s has the wrong notes", cases[i].text);
    }
}

static void
test_rounded (void)
{
  static const Case cases[] = {
    { "3.333333333", "\\frac{10}{3}" },
    { "0.9876543210", "\\frac{80}{81}" },
    { "8.868312757", "\\frac{2155}{243}" },
    { "0.6666666666", "\\frac{2}{3}" },
    { "0.3333", "\\frac{1}{3}" },
    { "1.693508781e-5", "\\frac{1}{59049}" },
    { "0.30000000000000004", "\\frac{3}{10}" },
    { "1.9999999999999998", "2" },
    { "0.333", NULL },
    { "2.0001", NULL },
    { "1.9999", NULL },
    { "0.12500000", NULL },
    { "3.14159265358979", NULL },
    { "1.414213562", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strconcat (cases[i].text, "*x", NULL);
      g_autofree char *reading =
          g_strconcat (cases[i].expected != NULL ? cases[i].expected : cases[i].text, " x", NULL);
      g_autoptr (LacExpression) exact = parse_in (text, "", NULL);
      g_autoptr (LacExpression) rounded =
          lac_parse (text, &(LacReadOptions) { .rounded = TRUE }, NULL, NULL, NULL);
      g_autoptr (LacExpression) fraction = parse_in (reading, "", NULL);

      g_assert_cmpstr (rounded->reading, ==, reading);
      g_assert_cmpint (exact->looks_rounded, ==, cases[i].expected != NULL);
      g_assert_cmpuint (value_of (rounded), ==, value_of (fraction));
      g_assert_cmpint (value_of (exact) != value_of (fraction), ==, exact->looks_rounded);
    }
}

/* Only the ends of such a sum stay in the tree. */
static void
test_long_sum (void)
{
  g_autoptr (GString) text = g_string_new ("a = 3\nf = 0");
  g_autoptr (LacExpression) expression = NULL;
  g_autofree char *variables = NULL;

  for (int i = 0; i < 3000; i++)
    g_string_append (text, i == 1000    ? " + a y"
                           : i == 2000  ? " + det([[z]])"
                           : i % 3 == 0 ? " - x^2"
                                        : " + 2x");
  expression = parse_in (g_string_append (text, " + 7")->str, "", NULL);
  variables = g_strjoinv (",", expression->variables);
  g_assert_cmpstr (variables, ==, "x,y,z");
  g_assert_cmpuint (value_of (expression), ==, 1998 * 4 - 1000 * 4 + 9 + 5 + 7);
  g_assert_true (g_str_has_prefix (expression->reading, "0 - x^{2} + 2 x"));
  g_assert_true (g_str_has_suffix (expression->reading, " + \\cdots + 7"));
  g_assert_cmpuint (expression->circuit->gates->len, <, 3100);
}

static void
test_long_sums_within (void)
{
  static const struct
  {
    const char *before, *after;
    ulong value;
  } cases[] = {
    { "k = 1; x = 9; f(x) = 0", "", 2000 },        { "k = 1; f(x) = 0", "; f(5)", 5000 },
    { "k = 1; 1 + expand((0", ")/2)^2", 1000001 }, { "k = 1; det([[3, 0], [1, 0", "]])", 6000 },
    { "k = 1; sum((0", "), k, 2, 3)", 10000 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GString) text = g_string_new (cases[i].before);
      g_autoptr (LacExpression) expression = NULL;

      for (int term = 0; term < 1000; term++)
        g_string_append (text, " + k*x");
      expression = parse_in (g_string_append (text, cases[i].after)->str, "", NULL);
      g_assert_cmpuint (value_of (expression), ==, cases[i].value);
    }
}

static void
test_place (void)
{
  LacPlace place;

  g_assert_null (lac_parse ("(%o1) x² −\r\n  𝑥·12\\\n34 − ½·@", NULL, &place, NULL, NULL));
  g_assert_cmpuint (place.line, ==, 3);
  g_assert_cmpuint (place.column, ==, 8);
}

/* Writes a random expression that binds at least as tightly as `least`. */
static void
write_random (GString *out, fmpq_poly_t f, GRand *rand, int depth, int least)
{
  int level = depth == 0 ? 4 : g_rand_int_range (rand, 0, 5), n = g_rand_int_range (rand, 1, 4);
  g_auto (fmpq_poly_t) g;

  fmpq_poly_init (g);
  g_string_append (out, level < least ? "(" : "");
  if (level == 4)
    {
      g_string_append (out, n == 1 ? "x" : n == 2 ? "7" : "0.5");
      fmpq_poly_set_str (f, n == 1 ? "2  0 1" : n == 2 ? "1  7" : "1  1/2");
    }
  else if (level == 2)
    {
      write_random (g_string_append (out, "-"), f, rand, depth - 1, 3);
      fmpq_poly_neg (f, f);
    }
  else
    write_random (out, f, rand, depth - 1, level == 3 ? 4 : level);

  if (level == 3)
    {
      g_string_append_printf (out, "^%d", n);
      fmpq_poly_pow (f, f, n);
    }
  else if (level == 1 && n == 1)
    {
      g_string_append (out, "/3");
      fmpq_poly_scalar_div_si (f, f, 3);
    }
  else if (level < 2)
    {
      g_string_append (out, level == 1 ? "*" : n == 1 ? " + " : " - ");
      write_random (out, g, rand, depth - 1, level + 1);
      (level == 1 ? fmpq_poly_mul : n == 1 ? fmpq_poly_add : fmpq_poly_sub) (f, f, g);
    }
  g_string_append (out, level < least ? ")" : "");
}

/* The reading is LaTeX, so it must itself read as the same polynomial. */
static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_auto (fmpq_poly_t) f;

  fmpq_poly_init (f);
  for (int i = 0; i < 3000; i++)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (LacExpression) expression = NULL;

      write_random (text, f, rand, 4, 0);
      assert_expands_to (text->str, f);
      expression = lac_parse (text->str, NULL, NULL, NULL, NULL);
      assert_expands_to (expression->reading, f);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/language/values", test_values);
  g_test_add_func ("/language/refusals", test_refusals);
  g_test_add_func ("/language/readings", test_readings);
  g_test_add_func ("/language/variables", test_variables);
  g_test_add_func ("/language/variable-not-given", test_variable_not_given);
  g_test_add_func ("/language/notes", test_notes);
  g_test_add_func ("/language/rounded", test_rounded);
  g_test_add_func ("/language/long-sum", test_long_sum);
  g_test_add_func ("/language/long-sums-within", test_long_sums_within);
  g_test_add_func ("/language/place", test_place);
  g_test_add_func ("/language/random", test_random);
  return g_test_run ();
}
