/* The compiled box, against a gate-by-gate reading of the same circuit. */
#include "engine/arith/field.h"
#include "engine/box/expression.h"
#include "engine/parse/parse.h"
#include "tests/support/solving.h"

#include <flint/nmod_mat.h>

#define MAX_VARIABLES 3

static guint32
random_gate (GRand *rand, const LacCircuit *circuit)
{
  int count = (int) circuit->gates->len;

  return g_rand_int_range (rand, g_rand_boolean (rand) ? 0 : MAX (0, count - 4), count);
}

static guint32
append_random_gate (GRand *rand, LacCircuit *circuit)
{
  LacGateKind kind = g_rand_int_range (rand, 0, LAC_GATE_DET + 1);
  guint32 operands[9];
  g_auto (fmpz_t) n = LAC_FMPZ_INIT;

  for (int i = 0; i < 9; i++)
    operands[i] = random_gate (rand, circuit);
  fmpz_set_si (n, g_rand_int_range (rand, 0, 12));
  fmpz_pow_ui (n, n, g_rand_boolean (rand) ? 1 : 30);

  switch (kind)
    {
    case LAC_GATE_INTEGER:
      return lac_circuit_integer (circuit, n);
    case LAC_GATE_VARIABLE:
      return lac_circuit_variable (circuit, g_rand_int_range (rand, 0, MAX_VARIABLES));
    case LAC_GATE_NEGATE:
      return lac_circuit_negate (circuit, operands[0]);
    case LAC_GATE_POWER:
      return lac_circuit_power (circuit, operands[0], n);
    case LAC_GATE_DET:
      return lac_circuit_det (circuit, operands, g_rand_int_range (rand, 1, 4));
    case LAC_GATE_DIVIDE:
      fmpz_set_si (n, g_rand_boolean (rand) ? 11 : -13);
      return lac_circuit_binary (circuit, kind, operands[0], lac_circuit_integer (circuit, n));
    default:
      return lac_circuit_binary (circuit, kind, operands[0], operands[1]);
    }
}

static ulong
interpret_det (const LacCircuit *circuit, const LacGate *gate, const ulong *values, ulong p)
{
  nmod_mat_t matrix;
  ulong det;

  nmod_mat_init (matrix, gate->right, gate->right, p);
  for (guint32 k = 0; k < gate->right * gate->right; k++)
    nmod_mat_entry (matrix, k / gate->right, k % gate->right) =
        values[g_array_index (circuit->entries, guint32, gate->left + k)];
  det = nmod_mat_det (matrix);
  nmod_mat_clear (matrix);
  return det;
}

static ulong
interpret_gate (const LacCircuit *circuit, const LacGate *gate, const ulong *values,
                const ulong *point, nmod_t mod)
{
  switch (gate->kind)
    {
    case LAC_GATE_INTEGER:
      return fmpz_fdiv_ui (lac_circuit_get_integer (circuit, gate->left), mod.n);
    case LAC_GATE_VARIABLE:
      return point[gate->left];
    case LAC_GATE_NEGATE:
      return nmod_neg (values[gate->left], mod);
    case LAC_GATE_ADD:
      return nmod_add (values[gate->left], values[gate->right], mod);
    case LAC_GATE_SUBTRACT:
      return nmod_sub (values[gate->left], values[gate->right], mod);
    case LAC_GATE_MULTIPLY:
      return nmod_mul (values[gate->left], values[gate->right], mod);
    case LAC_GATE_DIVIDE:
      return nmod_div (values[gate->left], values[gate->right], mod);
    case LAC_GATE_POWER:
      return nmod_pow_fmpz (values[gate->left], lac_circuit_get_integer (circuit, gate->right),
                            mod);
    default:
      return interpret_det (circuit, gate, values, mod.n);
    }
}

static void
assert_values (const LacCircuit *circuit, guint32 gate, const ulong *found, const ulong *points,
               slong count, ulong p)
{
  g_autofree ulong *values = g_new0 (ulong, gate + 1);
  nmod_t mod;

  nmod_init (&mod, p);
  for (slong k = 0; k < count; k++)
    {
      for (guint32 g = 0; g <= gate; g++)
        values[g] = interpret_gate (circuit, lac_circuit_get_gate (circuit, g), values,
                                    points + k * circuit->n_variables, mod);
      g_assert_cmpuint (found[k], ==, values[gate]);
    }
}

static void
compare_with_interpreter (const LacCircuit *circuit, LacBox *box, const ulong *points, slong count,
                          ulong p)
{
  g_autofree ulong *found = g_new (ulong, count);

  g_assert_true (lac_box_evaluate (box, found, points, count, p, NULL, NULL));
  assert_values (circuit, circuit->output, found, points, count, p);
}

static gboolean
evaluate_unless_bad (LacBox *box, ulong *values, const ulong *points, slong count, ulong p)
{
  g_autoptr (GError) error = NULL;

  if (lac_box_evaluate (box, values, points, count, p, NULL, &error))
    return TRUE;
  g_assert_error (error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME);
  return FALSE;
}

static void
test_random_circuits (void)
{
  static const ulong primes[] = { 2, 3, 7, 101, UWORD (9223372036854775783) };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < solving_count_cases (1500); i++)
    {
      g_autoptr (LacCircuit) circuit = lac_circuit_new ();
      g_autoptr (LacBox) box = NULL;

      circuit->output = lac_circuit_variable (circuit, i % MAX_VARIABLES);
      for (int size = g_rand_int_range (rand, 0, 40); size > 0; size--)
        circuit->output = append_random_gate (rand, circuit);
      box = lac_expression_box_new (circuit);
      for (gsize j = 0; j < G_N_ELEMENTS (primes); j++)
        {
          ulong points[4 * MAX_VARIABLES] = { 0, 1, primes[j] - 1 };

          for (gsize k = 3; k < G_N_ELEMENTS (points); k++)
            points[k] = lac_random_word (rand, primes[j]);
          compare_with_interpreter (circuit, box, points, 4, primes[j]);
        }
    }
}

/* a·b/b is a, also where b vanishes, which at these primes it often does. */
static void
test_random_quotients (void)
{
  static const ulong primes[] = { 2, 3, 5, 7, 17 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  int cases = solving_count_cases (400), answered = 0;

  for (int i = 0; i < cases; i++)
    {
      g_autoptr (LacCircuit) circuit = lac_circuit_new ();
      g_autoptr (LacBox) box = NULL;
      ulong p = primes[i % G_N_ELEMENTS (primes)], points[8 * MAX_VARIABLES], found[8];
      guint32 a = lac_circuit_variable (circuit, 0), b;

      for (int size = g_rand_int_range (rand, 0, 30); size > 0; size--)
        a = append_random_gate (rand, circuit);
      b = lac_circuit_binary (circuit, LAC_GATE_ADD, random_gate (rand, circuit), 0);
      circuit->output = lac_circuit_binary (circuit, LAC_GATE_MULTIPLY,
                                            lac_circuit_binary (circuit, LAC_GATE_DIVIDE, a, b), b);
      box = lac_expression_box_new (circuit);
      for (gsize k = 0; k < G_N_ELEMENTS (points); k++)
        points[k] = lac_random_word (rand, p);
      if (evaluate_unless_bad (box, found, points, 8, p))
        {
          assert_values (circuit, a, found, points, 8, p);
          answered++;
        }
    }
  g_assert_cmpint (answered, >, cases * 9 / 10);
}

static char *
write_monomials (GRand *rand, int terms)
{
  static const char *const bases[] = { "(x - 1)", "(2y + 1)", "z", "(x - 1)" };
  GString *text = g_string_new ("0");

  for (int i = 0; i < terms; i++)
    {
      g_string_append_printf (text, " %c %d/11", "+-"[g_rand_boolean (rand)],
                              g_rand_int_range (rand, 0, 9));
      for (gsize v = 0; v < G_N_ELEMENTS (bases); v++)
        if (g_rand_int_range (rand, 0, 4) > 0)
          g_string_append_printf (text, "*%s^(%d^%d)", bases[v], g_rand_int_range (rand, 0, 5),
                                  terms % 2 == 0 ? 1 : g_rand_int_range (rand, 1, 60));
    }
  return g_string_free (g_string_append (text, " + x*y*z"), FALSE);
}

/* Each variable stays fixed, runs through a progression about its shift, or moves at random. */
static void
test_monomials (void)
{
  static const ulong primes[] = { 3, 101, UWORD (9223372036854775783) };
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (int i = 0; i < solving_count_cases (200); i++)
    {
      g_autofree char *sum = write_monomials (rand, g_rand_int_range (rand, 5, 60));
      g_autofree char *text = g_strconcat (sum, i % 2 == 0 ? "" : " - x*y*z", NULL);
      g_autoptr (LacExpression) expression = lac_parse (text, NULL, NULL, NULL, NULL);
      g_autoptr (LacBox) box = lac_expression_box_new (expression->circuit);
      ulong p = primes[i % 3], shifts[] = { 1, p / 2, 0 }, points[3 * 40];

      for (int v = 0; v < 3; v++)
        {
          int pattern = g_rand_int_range (rand, 0, 5);
          ulong offset = lac_random_word (rand, p),
                ratio = pattern < 2 ? 1 : lac_random_word (rand, p);

          for (int k = 0; k < 40; k++, offset = n_mulmod2 (offset, ratio, p))
            points[3 * k + v] =
                pattern == 4 ? lac_random_word (rand, p) : n_addmod (shifts[v], offset, p);
        }
      compare_with_interpreter (expression->circuit, box, points, 40, p);
    }
}

/* All of Z_p at once goes through a table, and one point at a time does not. */
static void
test_table_agrees_with_single_points (void)
{
  g_autoptr (LacBox) box = solving_box_new ("sum(k*(x - 2/3)^(k^7), k, 0, 300)");
  ulong points[1009], all[1009];

  for (ulong x = 0; x < 1009; x++)
    points[x] = x;
  g_assert_true (lac_box_evaluate (box, all, points, 1009, 1009, NULL, NULL));
  for (ulong x = 0; x < 1009; x++)
    {
      ulong value;

      g_assert_true (lac_box_evaluate (box, &value, &x, 1, 1009, NULL, NULL));
      g_assert_cmpuint (value, ==, all[x]);
    }
}

static void
test_bad_primes (void)
{
  g_autoptr (LacBox) box = solving_box_new ("(x - 1/7)^3 + x/(2^4 - 5)");

  for (ulong p = 2; p < 20; p = n_nextprime (p, 1))
    {
      g_autoptr (GError) error = NULL;
      ulong point = 1, value;

      lac_box_evaluate (box, &value, &point, 1, p, NULL, &error);
      g_assert_cmpint (g_error_matches (error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME), ==,
                       p == 7 || p == 11);
    }
}

static void
test_usable_after_cancelling (void)
{
  g_autoptr (LacBox) box = solving_box_new ("x^2 + 1");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  ulong point = 3, value;

  g_cancellable_cancel (cancellable);
  g_assert_false (lac_box_evaluate (box, &value, &point, 1, 7, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_true (lac_box_evaluate (box, &value, &point, 1, 7, NULL, NULL));
  g_assert_cmpuint (value, ==, 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/box/random-circuits", test_random_circuits);
  g_test_add_func ("/box/random-quotients", test_random_quotients);
  g_test_add_func ("/box/monomials", test_monomials);
  g_test_add_func ("/box/table-agrees-with-single-points", test_table_agrees_with_single_points);
  g_test_add_func ("/box/bad-primes", test_bad_primes);
  g_test_add_func ("/box/usable-after-cancelling", test_usable_after_cancelling);
  return g_test_run ();
}
