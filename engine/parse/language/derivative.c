#include "engine/parse/language/derivative.h"

#include "engine/circuit/share.h"

#include <glib/gi18n-lib.h>

/* No gate is made twice, and constant factors are drawn outward. Otherwise the k-th derivative of a
 * product would have 2^k terms. */
typedef struct
{
  LacBuilder *builder;
  guint32 variable;
  guint32 zero;
  guint32 one;
  LacSpan span;
  GHashTable *derivatives; /* gate → gate */
  GHashTable *made;        /* Made */
  GArray *wanted;          /* guint32 */
} Differentiator;

typedef struct
{
  guint32 kind;
  guint32 left;
  guint32 right;
  guint32 gate;
} Made;

static guint
hash_made (gconstpointer data)
{
  const Made *made = data;

  return (made->left * 0x9e3779b1U ^ made->right) * 0x85ebca6bU + made->kind;
}

static gboolean
equal_made (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, offsetof (Made, gate)) == 0;
}

static LacGate
get_gate (const Differentiator *self, guint32 index)
{
  return *lac_circuit_get_gate (self->builder->circuit, index);
}

static guint32
make (Differentiator *self, LacGateKind kind, guint32 left, guint32 right)
{
  Made wanted = { kind, left, right, 0 };
  const Made *made = g_hash_table_lookup (self->made, &wanted);

  if (made != NULL)
    return made->gate;
  wanted.gate = lac_circuit_binary (self->builder->circuit, kind, left, right);
  g_hash_table_add (self->made, g_memdup2 (&wanted, sizeof wanted));
  return wanted.gate;
}

static guint32
plus (Differentiator *self, guint32 a, guint32 b)
{
  return a == self->zero ? b : b == self->zero ? a : make (self, LAC_GATE_ADD, a, b);
}

static guint32
minus (Differentiator *self, guint32 a, guint32 b)
{
  return b == self->zero ? a : make (self, LAC_GATE_SUBTRACT, a, b);
}

static guint32
plain_product (Differentiator *self, guint32 a, guint32 b)
{
  return a == self->one ? b : b == self->one ? a : make (self, LAC_GATE_MULTIPLY, a, b);
}

/* Returns the constant factor of a gate, and leaves the rest. */
static guint32
take_constant (const Differentiator *self, guint32 *index)
{
  LacGate gate = get_gate (self, *index);
  guint32 whole = *index;

  if (!gate.constant && (gate.kind != LAC_GATE_MULTIPLY || !get_gate (self, gate.left).constant))
    return self->one;
  *index = gate.constant ? self->one : gate.right;
  return gate.constant ? whole : gate.left;
}

static guint32
times (Differentiator *self, guint32 a, guint32 b)
{
  guint32 constant;

  if (a == self->zero || b == self->zero)
    return self->zero;
  constant = take_constant (self, &a);
  constant = plain_product (self, constant, take_constant (self, &b));
  return plain_product (self, constant, plain_product (self, a, b));
}

/* The derivative of a gate, or LAC_NONE if that is yet to be worked out. */
static guint32
slope (const Differentiator *self, guint32 index)
{
  gpointer found;

  if (index == self->variable)
    return self->one;
  if (index < self->variable || get_gate (self, index).constant)
    return self->zero;
  return g_hash_table_lookup_extended (self->derivatives, GUINT_TO_POINTER (index), NULL, &found)
             ? GPOINTER_TO_UINT (found)
             : LAC_NONE;
}

static guint32
slope_of_power (Differentiator *self, LacGate gate)
{
  LacBuilder *builder = self->builder;
  g_auto (fmpz_t) exponent = LAC_FMPZ_INIT;
  guint32 factor, power;

  fmpz_set (exponent, lac_circuit_get_integer (builder->circuit, gate.right));
  if (fmpz_is_zero (exponent) || slope (self, gate.left) == self->zero
      || !lac_constants_charge (builder->constants, exponent, self->span))
    return self->zero;
  factor = lac_build_integer (builder, exponent);
  fmpz_sub_ui (exponent, exponent, 1);
  power = fmpz_is_zero (exponent) ? self->one
                                  : lac_circuit_power (builder->circuit, gate.left, exponent);
  return times (self, times (self, factor, power), slope (self, gate.left));
}

/* The sum of the determinants that have one row differentiated. */
static guint32
slope_of_det (Differentiator *self, LacGate gate)
{
  LacCircuit *circuit = self->builder->circuit;
  gsize order = gate.right;
  g_autofree guint32 *entries = g_new0 (guint32, order * order);
  guint32 total = self->zero;

  for (gsize row = 0; row < order && lac_builder_unroll (self->builder, order * order, self->span);
       row++)
    {
      gboolean vanishes = TRUE;

      memcpy (entries, &g_array_index (circuit->entries, guint32, gate.left),
              order * order * sizeof (guint32));
      for (guint32 *entry = entries + row * order; entry < entries + (row + 1) * order; entry++)
        {
          *entry = slope (self, *entry);
          vanishes &= *entry == self->zero;
        }
      if (!vanishes)
        total = plus (self, total, lac_circuit_det (circuit, entries, order));
    }
  return total;
}

/* The derivatives of its operands are known. */
static guint32
slope_of_gate (Differentiator *self, guint32 index)
{
  LacGate gate = get_gate (self, index);
  guint32 part;

  switch (gate.kind)
    {
    case LAC_GATE_NEGATE:
      return minus (self, self->zero, slope (self, gate.left));
    case LAC_GATE_ADD:
      return plus (self, slope (self, gate.left), slope (self, gate.right));
    case LAC_GATE_SUBTRACT:
      return minus (self, slope (self, gate.left), slope (self, gate.right));
    case LAC_GATE_MULTIPLY:
      part = times (self, slope (self, gate.left), gate.right);
      return plus (self, part, times (self, gate.left, slope (self, gate.right)));
    case LAC_GATE_DIVIDE:
      part = minus (self, slope (self, gate.left), times (self, index, slope (self, gate.right)));
      return part == self->zero ? part : make (self, LAC_GATE_DIVIDE, part, gate.right);
    case LAC_GATE_POWER:
      return slope_of_power (self, gate);
    case LAC_GATE_DET:
      return slope_of_det (self, gate);
    default: /* another variable */
      return self->zero;
    }
}

static guint32
differentiate (Differentiator *self, guint32 f)
{
  LacBuilder *builder = self->builder;
  GArray *wanted = self->wanted;

  for (LAC_PUSH (wanted, guint32) = f; wanted->len > 0 && lac_fault_tick (builder->fault);)
    {
      guint height = wanted->len;
      guint32 index = g_array_index (wanted, guint32, height - 1), pair[2], count;
      const guint32 *operands = lac_gate_get_operands (
          builder->circuit, lac_circuit_get_gate (builder->circuit, index), pair, &count);

      if (slope (self, index) != LAC_NONE)
        {
          wanted->len--;
          continue;
        }
      for (guint32 i = 0; i < count; i++)
        if (slope (self, operands[i]) == LAC_NONE)
          LAC_PUSH (wanted, guint32) = operands[i];
      if (wanted->len == height && lac_builder_unroll (builder, 4, self->span))
        g_hash_table_insert (self->derivatives, GUINT_TO_POINTER (index),
                             GUINT_TO_POINTER (slope_of_gate (self, index)));
    }
  return builder->fault->error == NULL ? slope (self, f) : LAC_NONE;
}

guint32
lac_build_derivative (LacBuilder *builder, guint32 f, guint32 variable, LacOperand order)
{
  g_autoptr (GHashTable) derivatives = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) made = g_hash_table_new_full (hash_made, equal_made, g_free, NULL);
  g_autoptr (GArray) wanted = g_array_new (FALSE, FALSE, sizeof (guint32));
  Differentiator self = { builder, variable, 0, 0, order.span, derivatives, made, wanted };
  g_auto (fmpz_t) count = LAC_FMPZ_INIT;

  self.zero = lac_build_small (builder, 0);
  self.one = lac_build_small (builder, 1);
  if (!lac_builder_get_natural (
          builder, count, order,
          N_ ("The order of a derivative must be a constant whole number from 0 up.")))
    return LAC_NONE;
  for (; !fmpz_is_zero (count) && f != self.zero && f != LAC_NONE; fmpz_sub_ui (count, count, 1))
    f = lac_builder_unroll (builder, 1, order.span) ? differentiate (&self, f) : LAC_NONE;
  return f;
}
