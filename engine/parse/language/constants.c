#include "engine/parse/language/constants.h"

#include "engine/arith/field.h"

#include <flint/fmpq_mat.h>
#include <flint/nmod_mat.h>
#include <glib/gi18n-lib.h>
#include <math.h>

/* An exact determinant cannot be interrupted, so it has to be small. */
#define MAX_EXACT_ORDER 32

struct LacConstants
{
  const LacCircuit *circuit;
  LacFault *fault;
  GHashTable *values; /* gate → fmpq */
  GArray *wanted;     /* guint32: gates whose values are being worked out */
  gsize bytes;
  nmod_t modulus;   /* chosen when the first residue is needed */
  GArray *residues; /* ulong, one for each gate so far */
};

static void
free_value (gpointer value)
{
  fmpq_clear (value);
  g_free (value);
}

LacConstants *
lac_constants_new (const LacCircuit *circuit, LacFault *fault)
{
  LacConstants *constants = g_new0 (LacConstants, 1);

  constants->circuit = circuit;
  constants->fault = fault;
  constants->values = g_hash_table_new_full (NULL, NULL, NULL, free_value);
  constants->wanted = g_array_new (FALSE, FALSE, sizeof (guint32));
  constants->residues = g_array_new (FALSE, FALSE, sizeof (ulong));
  return constants;
}

void
lac_constants_free (LacConstants *constants)
{
  g_hash_table_unref (constants->values);
  g_array_unref (constants->wanted);
  g_array_unref (constants->residues);
  g_free (constants);
}

static gboolean
check_bits (LacConstants *constants, double bits, LacSpan span)
{
  return bits <= LAC_MAX_COEFFICIENT_BITS
         || lac_fail_limit (constants->fault, span,
                            _ ("This number is too large to work out: the limit is %d bits."),
                            LAC_MAX_COEFFICIENT_BITS);
}

gboolean
lac_constants_charge (LacConstants *constants, const fmpz_t value, LacSpan span)
{
  constants->bytes += fmpz_bits (value) / 8;
  if (constants->bytes > LAC_MAX_CONSTANT_BYTES)
    return lac_fail_limit (
        constants->fault, span,
        _ ("The exponents, factorials and binomials together exceed the limit of %d MiB."),
        LAC_MAX_CONSTANT_BYTES >> 20);
  return lac_fault_poll (constants->fault);
}

static double
log2_of (const fmpz_t n)
{
  g_auto (fmpz_t) size = LAC_FMPZ_INIT;

  fmpz_abs (size, n);
  return fmpz_is_zero (size) ? 0 : fmpz_dlog (size) / G_LN2;
}

static double
height (const fmpq_t q)
{
  return MAX (log2_of (fmpq_numref (q)), log2_of (fmpq_denref (q)));
}

/* n ≥ 0, or a number that is past every limit. */
static double
saturate (const fmpz_t n)
{
  return fmpz_bits (n) < 60 ? fmpz_get_d (n) : 1e18;
}

gboolean
lac_constants_factorial (LacConstants *constants, fmpz_t value, const fmpz_t n, LacSpan span)
{
  double count = saturate (n);

  if (!check_bits (constants, count * log2 ((count + 1) / G_E), span))
    return FALSE;
  fmpz_fac_ui (value, fmpz_get_ui (n));
  return lac_constants_charge (constants, value, span);
}

gboolean
lac_constants_binomial (LacConstants *constants, fmpz_t value, const fmpz_t n, const fmpz_t k,
                        LacSpan span)
{
  g_auto (fmpz_t) low = LAC_FMPZ_INIT;
  mpz_t exact;

  fmpz_sub (low, n, k);
  if (fmpz_cmp (k, low) < 0)
    fmpz_set (low, k);
  /* (n choose k) ≤ (e·n/k)^k */
  if (!check_bits (constants, saturate (low) * (log2_of (n) - log2_of (low) + 1 / G_LN2), span))
    return FALSE;
  mpz_init (exact);
  fmpz_get_mpz (exact, n);
  if (fmpz_abs_fits_ui (n))
    mpz_bin_uiui (exact, fmpz_get_ui (n), fmpz_get_ui (low));
  else
    mpz_bin_ui (exact, exact, fmpz_get_ui (low));
  fmpz_set_mpz (value, exact);
  mpz_clear (exact);
  return lac_constants_charge (constants, value, span);
}

static guint32
count_operands (const LacGate *gate)
{
  switch (gate->kind)
    {
    case LAC_GATE_INTEGER:
      return 0;
    case LAC_GATE_NEGATE:
    case LAC_GATE_POWER:
      return 1;
    case LAC_GATE_DET:
      return gate->right * gate->right;
    default:
      return 2;
    }
}

static guint32
operand (const LacConstants *constants, const LacGate *gate, guint32 position)
{
  if (gate->kind == LAC_GATE_DET)
    return g_array_index (constants->circuit->entries, guint32, gate->left + position);
  return position == 0 ? gate->left : gate->right;
}

static const fmpq *
known_value (const LacConstants *constants, guint32 index)
{
  return g_hash_table_lookup (constants->values, GUINT_TO_POINTER (index));
}

static gboolean
exact_power (LacConstants *constants, fmpq_t value, const fmpq_t base, const fmpz_t exponent,
             LacSpan span)
{
  if (!check_bits (constants, height (base) * saturate (exponent), span))
    return FALSE;
  if (fmpz_bits (exponent) < 30)
    fmpq_pow_si (value, base, fmpz_get_si (exponent));
  else /* the base is 0, 1 or −1 */
    fmpq_pow_si (value, base, fmpz_is_odd (exponent) ? 1 : 2);
  return TRUE;
}

static gboolean
exact_det (LacConstants *constants, fmpq_t value, const LacGate *gate, LacSpan span)
{
  guint32 order = gate->right;
  double bits = 0;
  fmpq_mat_t matrix;

  if (order > MAX_EXACT_ORDER)
    return lac_fail_limit (constants->fault, span,
                           _ ("A determinant in an exponent or a bound is limited to %d rows."),
                           MAX_EXACT_ORDER);
  for (guint32 i = 0; i < order * order; i++)
    bits += height (known_value (constants, operand (constants, gate, i)));
  if (!check_bits (constants, bits * order, span))
    return FALSE;
  fmpq_mat_init (matrix, order, order);
  for (guint32 i = 0; i < order * order; i++)
    fmpq_set (fmpq_mat_entry (matrix, i / order, i % order),
              known_value (constants, operand (constants, gate, i)));
  fmpq_mat_det (value, matrix);
  fmpq_mat_clear (matrix);
  return TRUE;
}

/* The values of the gate's operands are known. */
static gboolean
exact_gate (LacConstants *constants, fmpq_t value, const LacGate *gate, LacSpan span)
{
  const fmpq *left = known_value (constants, gate->left);
  const fmpq *right = known_value (constants, gate->right);

  switch (gate->kind)
    {
    case LAC_GATE_INTEGER:
      fmpz_set (fmpq_numref (value), lac_circuit_get_integer (constants->circuit, gate->left));
      return TRUE;
    case LAC_GATE_NEGATE:
      fmpq_neg (value, left);
      return TRUE;
    case LAC_GATE_ADD:
      fmpq_add (value, left, right);
      return TRUE;
    case LAC_GATE_SUBTRACT:
      fmpq_sub (value, left, right);
      return TRUE;
    case LAC_GATE_MULTIPLY:
      fmpq_mul (value, left, right);
      return TRUE;
    case LAC_GATE_DIVIDE:
      fmpq_div (value, left, right);
      return TRUE;
    case LAC_GATE_POWER:
      return exact_power (constants, value, left,
                          lac_circuit_get_integer (constants->circuit, gate->right), span);
    default:
      return exact_det (constants, value, gate, span);
    }
}

static gboolean
work_out (LacConstants *constants, guint32 index, LacSpan span)
{
  fmpq *value = g_new (fmpq, 1);

  fmpq_init (value);
  g_hash_table_insert (constants->values, GUINT_TO_POINTER (index), value);
  return exact_gate (constants, value, lac_circuit_get_gate (constants->circuit, index), span)
         && check_bits (constants, height (value), span)
         && lac_constants_charge (constants, fmpq_numref (value), span)
         && lac_constants_charge (constants, fmpq_denref (value), span);
}

gboolean
lac_constants_evaluate (LacConstants *constants, fmpq_t value, guint32 gate, LacSpan span)
{
  const LacGate *root = lac_circuit_get_gate (constants->circuit, gate);
  GArray *wanted = constants->wanted;

  if (root->kind == LAC_GATE_INTEGER)
    {
      fmpz_one (fmpq_denref (value));
      return exact_gate (constants, value, root, span);
    }
  g_array_append_val (wanted, gate);
  while (wanted->len > 0)
    {
      guint height_before = wanted->len;
      guint32 index = g_array_index (wanted, guint32, height_before - 1);
      const LacGate *next = lac_circuit_get_gate (constants->circuit, index);

      if (known_value (constants, index) != NULL)
        {
          wanted->len--;
          continue;
        }
      for (guint32 i = 0; i < count_operands (next); i++)
        {
          guint32 below = operand (constants, next, i);

          if (known_value (constants, below) == NULL)
            g_array_append_val (wanted, below);
        }
      if (wanted->len == height_before && !work_out (constants, index, span))
        return FALSE;
    }
  fmpq_set (value, known_value (constants, gate));
  return TRUE;
}

static ulong
residue (const LacConstants *constants, const LacGate *gate, guint32 position)
{
  return g_array_index (constants->residues, ulong, operand (constants, gate, position));
}

static ulong
residue_of_det (const LacConstants *constants, const LacGate *gate)
{
  guint32 order = gate->right;
  nmod_mat_t matrix;
  ulong value;

  nmod_mat_init (matrix, order, order, constants->modulus.n);
  for (guint32 i = 0; i < order * order; i++)
    nmod_mat_entry (matrix, i / order, i % order) = residue (constants, gate, i);
  value = nmod_mat_det (matrix);
  nmod_mat_clear (matrix);
  return value;
}

static ulong
residue_of_gate (const LacConstants *constants, const LacGate *gate)
{
  const LacCircuit *circuit = constants->circuit;
  nmod_t mod = constants->modulus;
  ulong left;

  if (gate->kind == LAC_GATE_INTEGER)
    return fmpz_fdiv_ui (lac_circuit_get_integer (circuit, gate->left), mod.n);
  left = residue (constants, gate, 0);
  switch (gate->kind)
    {
    case LAC_GATE_NEGATE:
      return nmod_neg (left, mod);
    case LAC_GATE_ADD:
      return nmod_add (left, residue (constants, gate, 1), mod);
    case LAC_GATE_SUBTRACT:
      return nmod_sub (left, residue (constants, gate, 1), mod);
    case LAC_GATE_MULTIPLY:
      return nmod_mul (left, residue (constants, gate, 1), mod);
    case LAC_GATE_DIVIDE:
      return nmod_mul (left, nmod_pow_ui (residue (constants, gate, 1), mod.n - 2, mod), mod);
    case LAC_GATE_POWER:
      {
        const fmpz *exponent = lac_circuit_get_integer (circuit, gate->right);

        return left == 0 ? (ulong) fmpz_is_zero (exponent)
                         : nmod_pow_ui (left, fmpz_fdiv_ui (exponent, mod.n - 1), mod);
      }
    default:
      return residue_of_det (constants, gate);
    }
}

gboolean
lac_constants_is_zero (LacConstants *constants, guint32 gate)
{
  const LacCircuit *circuit = constants->circuit;
  const LacGate *root = lac_circuit_get_gate (circuit, gate);
  const LacGate *base =
      root->kind == LAC_GATE_POWER ? lac_circuit_get_gate (circuit, root->left) : root;

  if (base->kind == LAC_GATE_INTEGER
      && !fmpz_is_zero (lac_circuit_get_integer (circuit, base->left)))
    return FALSE;
  if (constants->modulus.n == 0)
    {
      g_autoptr (GRand) entropy = g_rand_new ();

      nmod_init (&constants->modulus, lac_random_safe_prime (entropy));
    }
  while (constants->residues->len <= gate)
    {
      const LacGate *next = lac_circuit_get_gate (circuit, constants->residues->len);
      ulong value = next->constant ? residue_of_gate (constants, next) : 0;

      if (!lac_fault_tick (constants->fault))
        return FALSE;
      g_array_append_val (constants->residues, value);
    }
  return g_array_index (constants->residues, ulong, gate) == 0;
}
