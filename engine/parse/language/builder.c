#include "engine/parse/language/builder.h"

#include "engine/parse/language/lexer.h"
#include "engine/parse/language/rounding.h"

#include <glib/gi18n-lib.h>

#define MIN_RECENT_BITS 8
#define MAX_RECENT_BITS 20

void
lac_builder_init (LacBuilder *builder, gboolean rounded, LacFault *fault)
{
  *builder = (LacBuilder) { .fault = fault, .rounded = rounded };
  builder->circuit = lac_circuit_new ();
  builder->constants = lac_constants_new (builder->circuit, fault);
  builder->divisions = g_array_new (FALSE, FALSE, sizeof (LacDivision));
  for (guint i = 0; i < G_N_ELEMENTS (builder->small); i++)
    builder->small[i] = LAC_NONE;
}

void
lac_builder_clear (LacBuilder *builder)
{
  lac_constants_free (builder->constants);
  lac_circuit_unref (builder->circuit);
  g_free (builder->recent);
  g_array_unref (builder->divisions);
}

gboolean
lac_builder_unroll (LacBuilder *builder, guint64 steps, LacSpan span)
{
  if (steps > LAC_MAX_UNROLLED - builder->unrolled)
    return lac_fail_limit (
        builder->fault, span,
        _ ("Written out, the sums, products and functions exceed the limit of %d steps."),
        LAC_MAX_UNROLLED);
  builder->unrolled += steps;
  return TRUE;
}

static gboolean
is_constant (const LacBuilder *builder, LacOperand operand)
{
  return lac_circuit_get_gate (builder->circuit, operand.gate)->constant;
}

static guint32
refuse (LacBuilder *builder, LacSpan span, const char *message)
{
  lac_fail (builder->fault, span, "%s", message);
  return LAC_NONE;
}

gboolean
lac_builder_get_integer (LacBuilder *builder, fmpz_t value, LacOperand operand,
                         const char *complaint)
{
  g_auto (fmpq_t) exact = LAC_FMPQ_INIT;

  if (!is_constant (builder, operand)
      || !lac_constants_evaluate (builder->constants, exact, operand.gate, operand.span)
      || !fmpz_is_one (fmpq_denref (exact)))
    return lac_fail (builder->fault, operand.span, "%s", _ (complaint));
  fmpz_swap (value, fmpq_numref (exact));
  return TRUE;
}

gboolean
lac_builder_get_natural (LacBuilder *builder, fmpz_t value, LacOperand operand,
                         const char *complaint)
{
  return lac_builder_get_integer (builder, value, operand, complaint)
         && (fmpz_sgn (value) >= 0 || lac_fail (builder->fault, operand.span, "%s", _ (complaint)));
}

/* A slot holds a gate plus one. The table starts afresh each time the circuit outgrows it. */
static guint32 *
find_recent (LacBuilder *builder, LacGateKind kind, guint32 left, guint64 right)
{
  guint64 hash = ((guint64) left << 32 ^ right << 4 ^ kind) * UWORD (0x9e3779b97f4a7c15);
  guint bits =
      CLAMP (g_bit_storage (builder->circuit->gates->len) & ~3U, MIN_RECENT_BITS, MAX_RECENT_BITS);

  if (bits > builder->recent_bits)
    {
      g_free (builder->recent);
      builder->recent = g_new0 (guint32, 1 << bits);
      builder->recent_bits = bits;
    }
  return builder->recent + (hash >> (64 - bits));
}

static guint32
share_integer (LacBuilder *builder, const fmpz_t value)
{
  guint32 *slot = find_recent (builder, LAC_GATE_INTEGER, 0, fmpz_get_ui (value));
  const LacGate *gate = *slot > 0 ? lac_circuit_get_gate (builder->circuit, *slot - 1) : NULL;

  if (gate == NULL || gate->kind != LAC_GATE_INTEGER
      || !fmpz_equal (lac_circuit_get_integer (builder->circuit, gate->left), value))
    *slot = 1 + lac_circuit_integer (builder->circuit, value);
  return *slot - 1;
}

guint32
lac_build_shared (LacBuilder *builder, LacGateKind kind, guint32 left, guint32 right)
{
  guint32 *slot = find_recent (builder, kind, left, right);
  const LacGate *gate = *slot > 0 ? lac_circuit_get_gate (builder->circuit, *slot - 1) : NULL;

  if (gate == NULL || gate->kind != kind || gate->left != left || gate->right != right)
    *slot = 1
            + (kind == LAC_GATE_NEGATE ? lac_circuit_negate (builder->circuit, left)
                                       : lac_circuit_binary (builder->circuit, kind, left, right));
  return *slot - 1;
}

static guint32
share_power (LacBuilder *builder, guint32 base, const fmpz_t exponent)
{
  guint32 *slot = find_recent (builder, LAC_GATE_POWER, base,
                               fmpz_abs_fits_ui (exponent) ? fmpz_get_ui (exponent) : 0);
  const LacGate *gate = *slot > 0 ? lac_circuit_get_gate (builder->circuit, *slot - 1) : NULL;

  if (gate == NULL || gate->kind != LAC_GATE_POWER || gate->left != base
      || !fmpz_equal (lac_circuit_get_integer (builder->circuit, gate->right), exponent))
    *slot = 1 + lac_circuit_power (builder->circuit, base, exponent);
  return *slot - 1;
}

guint32
lac_build_term (LacBuilder *builder, guint32 total, guint32 coefficient, guint32 base,
                ulong exponent)
{
  g_auto (fmpz_t) value = LAC_FMPZ_INIT;

  fmpz_set_ui (value, exponent);
  return lac_circuit_binary (builder->circuit, LAC_GATE_ADD, total,
                             lac_build_shared (builder, LAC_GATE_MULTIPLY, coefficient,
                                               share_power (builder, base, value)));
}

guint32
lac_build_integer (LacBuilder *builder, const fmpz_t value)
{
  guint32 *gate;

  if (fmpz_sgn (value) < 0 || fmpz_cmp_ui (value, G_N_ELEMENTS (builder->small)) >= 0)
    return fmpz_abs_fits_ui (value) ? share_integer (builder, value)
                                    : lac_circuit_integer (builder->circuit, value);
  gate = &builder->small[fmpz_get_ui (value)];
  if (*gate == LAC_NONE)
    *gate = lac_circuit_integer (builder->circuit, value);
  return *gate;
}

guint32
lac_build_small (LacBuilder *builder, ulong value)
{
  g_auto (fmpz_t) integer = LAC_FMPZ_INIT;

  fmpz_set_ui (integer, value);
  return lac_build_integer (builder, integer);
}

/* base^|exponent| */
static guint32
raise_to (LacBuilder *builder, guint32 base, const fmpz_t exponent, LacSpan span)
{
  g_auto (fmpz_t) size = LAC_FMPZ_INIT;

  if (fmpz_bits (exponent) > LAC_MAX_EXPONENT_BITS)
    {
      lac_fail_limit (builder->fault, span, _ ("This exponent is too large: the limit is %d bits."),
                      LAC_MAX_EXPONENT_BITS);
      return LAC_NONE;
    }
  if (fmpz_bits (exponent) > FLINT_BITS
      && !lac_constants_charge (builder->constants, exponent, span))
    return LAC_NONE;
  fmpz_abs (size, exponent);
  return share_power (builder, base, size);
}

guint32
lac_build_number (LacBuilder *builder, const char *text, LacSpan span)
{
  g_auto (fmpz_t) mantissa = LAC_FMPZ_INIT;
  g_auto (fmpz_t) exponent = LAC_FMPZ_INIT;
  g_auto (fmpq_t) fraction = LAC_FMPQ_INIT;
  guint32 digits, scale;

  if (!lac_number_read (mantissa, exponent, text, span, builder->fault))
    return LAC_NONE;
  if ((builder->rounded || builder->first_rounded.end == 0)
      && lac_unround (fraction, mantissa, exponent))
    {
      if (builder->first_rounded.end == 0)
        builder->first_rounded = span;
      if (builder->rounded)
        {
          digits = lac_build_integer (builder, fmpq_numref (fraction));
          return lac_build_shared (builder, LAC_GATE_DIVIDE, digits,
                                   lac_build_integer (builder, fmpq_denref (fraction)));
        }
    }
  digits = lac_build_integer (builder, mantissa);
  if (fmpz_is_zero (exponent))
    return digits;
  scale = raise_to (builder, lac_build_small (builder, 10), exponent, span);
  if (scale == LAC_NONE)
    return LAC_NONE;
  return lac_build_shared (builder, fmpz_sgn (exponent) > 0 ? LAC_GATE_MULTIPLY : LAC_GATE_DIVIDE,
                           digits, scale);
}

static guint32
divide (LacBuilder *builder, guint32 top, LacOperand bottom, gboolean by_exponent)
{
  guint32 gate;

  if (is_constant (builder, bottom) && lac_constants_is_zero (builder->constants, bottom.gate))
    return refuse (builder, bottom.span, _ ("This divisor is zero."));
  gate = lac_build_shared (builder, LAC_GATE_DIVIDE, top, bottom.gate);
  if (!is_constant (builder, bottom))
    LAC_PUSH (builder->divisions, LacDivision) = (LacDivision) { gate, bottom.span, by_exponent };
  return gate;
}

guint32
lac_build_quotient (LacBuilder *builder, LacOperand top, LacOperand bottom)
{
  return divide (builder, top.gate, bottom, FALSE);
}

guint32
lac_build_power (LacBuilder *builder, LacOperand base, LacOperand exponent)
{
  g_auto (fmpz_t) value = LAC_FMPZ_INIT;
  guint32 power;

  if (!lac_builder_get_integer (builder, value, exponent,
                                N_ ("An exponent must be a constant whole number.")))
    return LAC_NONE;
  power = raise_to (builder, base.gate, value, exponent.span);
  if (power == LAC_NONE || fmpz_sgn (value) >= 0)
    return power;
  return divide (builder, lac_build_small (builder, 1),
                 (LacOperand) { power, is_constant (builder, base) ? base.span : exponent.span },
                 TRUE);
}

guint32
lac_build_factorial (LacBuilder *builder, LacOperand n)
{
  g_auto (fmpz_t) count = LAC_FMPZ_INIT;
  g_auto (fmpz_t) value = LAC_FMPZ_INIT;

  if (!lac_builder_get_natural (builder, count, n,
                                N_ ("A factorial needs a constant whole number from 0 up."))
      || !lac_constants_factorial (builder->constants, value, count, n.span))
    return LAC_NONE;
  return lac_build_integer (builder, value);
}

/* n (n − 1) … (n − k + 1) / k!, for any n. */
static guint32
build_falling (LacBuilder *builder, LacOperand n, LacOperand k, const fmpz_t count)
{
  guint32 divisor = lac_build_factorial (builder, k);
  guint32 product = lac_build_small (builder, 1);

  if (divisor == LAC_NONE || !lac_builder_unroll (builder, 3 * fmpz_get_ui (count), k.span))
    return LAC_NONE;
  for (ulong i = 0; i < fmpz_get_ui (count); i++)
    {
      guint32 factor = lac_circuit_binary (builder->circuit, LAC_GATE_SUBTRACT, n.gate,
                                           lac_build_small (builder, i));

      product = lac_circuit_binary (builder->circuit, LAC_GATE_MULTIPLY, product, factor);
    }
  return lac_circuit_binary (builder->circuit, LAC_GATE_DIVIDE, product, divisor);
}

guint32
lac_build_binomial (LacBuilder *builder, LacOperand n, LacOperand k)
{
  g_auto (fmpq_t) top = LAC_FMPQ_INIT;
  g_auto (fmpz_t) count = LAC_FMPZ_INIT;
  g_auto (fmpz_t) value = LAC_FMPZ_INIT;
  gboolean natural = is_constant (builder, n);

  if (!lac_builder_get_integer (builder, count, k,
                                N_ ("The k of binomial(n, k) must be a constant whole number."))
      || (natural && !lac_constants_evaluate (builder->constants, top, n.gate, n.span)))
    return LAC_NONE;
  natural = natural && fmpz_is_one (fmpq_denref (top)) && fmpq_sgn (top) >= 0;
  if (!natural && fmpz_sgn (count) < 0)
    return refuse (builder, k.span,
                   _ ("Systems disagree on binomial(n, k) for this n and a negative k."));
  if (!natural)
    return build_falling (builder, n, k, count);
  if (fmpz_sgn (count) >= 0 && fmpz_cmp (count, fmpq_numref (top)) <= 0
      && !lac_constants_binomial (builder->constants, value, fmpq_numref (top), count,
                                  (LacSpan) { n.span.start, k.span.end }))
    return LAC_NONE;
  return lac_build_integer (builder, value);
}
