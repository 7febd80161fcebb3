#include "tests/parse/check.h"

#include <pthread.h>
#include <string.h>

#define SMALL_STACK (256 << 10)

static char *
nest (const char *before, const char *middle, const char *after, guint count)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    g_string_append (text, before);
  g_string_append (text, middle);
  for (guint i = 0; i < count; i++)
    g_string_append (text, after);
  return g_string_free (text, FALSE);
}

/* Returns the number of gates. */
static guint
assert_accepted (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LacExpression) expression = lac_parse (text, NULL, NULL, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (strlen (expression->reading), <, 1000);
  return expression->circuit->gates->len;
}

static void
assert_past_limit (const char *text, const char *limit)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (lac_parse (text, NULL, NULL, NULL, &error));
  g_assert_error (error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_LIMIT);
  if (strstr (error->message, limit) == NULL)
    g_test_fail_printf ("%.60s: %s", text, error->message);
}

static void
test_input (void)
{
  g_autofree char *text = g_strnfill (LAC_MAX_INPUT_BYTES + 1, ' ');
  g_autoptr (GFile) endless = g_file_new_for_path ("/dev/zero");
  g_autoptr (GFileInputStream) stream = g_file_read (endless, NULL, NULL);
  g_autoptr (GError) error = NULL;

  text[1] = 'x';
  assert_past_limit (text, "64 MiB");
  assert_accepted (text + 1);
  g_assert_null (lac_read_text (G_INPUT_STREAM (stream), NULL, &error));
  g_assert_error (error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_LIMIT);
}

static gpointer
parse_deep (gpointer unused)
{
  static const char *const shapes[][2] = {
    { "1 + x*(", ")" },       { "(", ")*x + 1" },        { "expand(", ")" },
    { "sum(", ", k, 1, 1)" }, { "\\left(", "\\right)" },
  };
  static const char *const chains[] = { "- ", "x + ", "x*", "x/2 - " };
  g_autofree char *tower = nest ("", "x", "^1", 100000);

  for (guint i = 0; i < G_N_ELEMENTS (shapes); i++)
    {
      g_autofree char *deepest = nest (shapes[i][0], "x", shapes[i][1], LAC_MAX_NESTING);
      g_autofree char *deeper = nest (shapes[i][0], "x", shapes[i][1], LAC_MAX_NESTING + 1);

      assert_accepted (deepest);
      assert_past_limit (deeper, "10000 levels");
    }
  for (guint i = 0; i < G_N_ELEMENTS (chains); i++)
    {
      g_autofree char *chain = nest (chains[i], "x", "", 100000);

      assert_accepted (chain);
    }
  assert_accepted (tower);
  return NULL;
}

static void
test_nesting (void)
{
  pthread_attr_t attributes;
  pthread_t thread;

  pthread_attr_init (&attributes);
  pthread_attr_setstacksize (&attributes, SMALL_STACK);
  g_assert_cmpint (pthread_create (&thread, &attributes, parse_deep, NULL), ==, 0);
  pthread_join (thread, NULL);
  pthread_attr_destroy (&attributes);
}

static void
test_exponent (void)
{
  assert_accepted ("x^(2^65536 - 1)");
  assert_past_limit ("x^(2^65536)", "65536 bits");
  assert_past_limit ("x^(9^9^9^9)", "limit");
  assert_past_limit ("x^(10^18)!", "1048576 bits");
}

static void
test_constants (void)
{
  g_autofree char *longest = g_strnfill (LAC_MAX_DIGITS + 1, '7');

  g_assert_cmpuint (assert_accepted ("3^(10^18)*x/(2^(10^30) - 1) + 1e1000000000000"), <, 30);
  assert_accepted (longest + 1);
  assert_past_limit (longest, "1000000 digits");
  assert_accepted ("70000!");
  assert_past_limit ("80000!", "1048576 bits");
  assert_past_limit ("binomial(10^9, 10^8)", "1048576 bits");
  assert_past_limit ("x^(2^1000000*2^1000000/2^1999999)", "1048576 bits");
  assert_past_limit ("sum(x^(2^60000 + k), k, 1, 100000)", "64 MiB");
}

static void
test_unrolling (void)
{
  g_autoptr (GString) names = g_string_new ("a0 = x\n");
  g_autoptr (GString) calls = g_string_new ("f0(x) = x\n");
  g_autoptr (GString) branches = g_string_new ("f0(x) = x\n");

  for (int i = 0; i < 100; i++)
    {
      g_string_append_printf (names, "a%d = a%d*a%d\n", i + 1, i, i);
      g_string_append_printf (calls, "f%d(x) = f%d(x)*f%d(x)\n", i + 1, i, i);
      g_string_append_printf (branches, "f%d(x) = f%d(x + 1 + 1 + 1)*f%d(x - 1)\n", i + 1, i, i);
    }
  g_assert_cmpuint (assert_accepted (names->str), <=, 101);
  g_assert_cmpuint (assert_accepted (calls->str), <=, 101);
  assert_past_limit (branches->str, "10000000 steps");
  assert_accepted ("sum(k*x^k, k, 1, 100000)");
  assert_past_limit ("sum(x, k, 1, 10^100)", "10000000 steps");
  assert_past_limit ("sum(prod(x, j, 1, 10^6), k, 1, 9*10^6)", "10000000 steps");
}

static void
test_functions (void)
{
  g_assert_cmpuint (assert_accepted ("chebyshevu(2^1000, x)"), <, 13000);
  assert_past_limit ("chebyshevt(2^65536, x)", "65536 bits");
  assert_past_limit ("legendre(10001, x)", "degree 10000");
  assert_past_limit ("polcyclo(100!)", "8 different primes");
  assert_past_limit ("polcyclo((2^89 - 1)*(2^107 - 1))", "too hard to factor");
}

static void
test_variables (void)
{
  g_autoptr (GString) text = g_string_new ("1");

  for (int v = 0; v < LAC_MAX_VARIABLES; v++)
    g_string_append_printf (text, " + x_%d", v);
  assert_accepted (text->str);
  assert_past_limit (g_string_append (text, " + y")->str, "too many variables");
}

static gpointer
cancel_soon (gpointer cancellable)
{
  g_usleep (2000);
  g_cancellable_cancel (cancellable);
  return NULL;
}

static void
test_cancel (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  GThread *thread = g_thread_new ("cancel", cancel_soon, cancellable);
  LacPlace place;

  g_assert_null (lac_parse ("sum(60000!*x, k, 1, 600)", NULL, &place, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpuint (place.line, ==, 0);
  g_thread_join (thread);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/limits/input", test_input);
  g_test_add_func ("/limits/nesting", test_nesting);
  g_test_add_func ("/limits/exponent", test_exponent);
  g_test_add_func ("/limits/constants", test_constants);
  g_test_add_func ("/limits/unrolling", test_unrolling);
  g_test_add_func ("/limits/variables", test_variables);
  g_test_add_func ("/limits/functions", test_functions);
  g_test_add_func ("/limits/cancel", test_cancel);
  return g_test_run ();
}
