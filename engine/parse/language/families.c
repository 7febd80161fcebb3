#include "engine/parse/language/families.h"

#include <flint/fmpz_factor.h>
#include <glib/gi18n-lib.h>

/* Up to this degree a polynomial may be written out with its coefficients. */
#define MAX_WRITTEN_DEGREE 10000
/* Of the index of a cyclotomic polynomial, and of a prime that trial division does not find. */
#define MAX_PRIMES 8
#define MAX_PRIME_BITS 2048
#define TRIAL_PRIMES 3000

static guint32
binary (LacBuilder *builder, LacGateKind kind, guint32 left, guint32 right)
{
  return lac_circuit_binary (builder->circuit, kind, left, right);
}

/* 2ab − c */
static guint32
twice_less (LacBuilder *builder, guint32 a, guint32 b, guint32 c)
{
  guint32 product = binary (builder, LAC_GATE_MULTIPLY, a, b);

  return binary (builder, LAC_GATE_SUBTRACT, binary (builder, LAC_GATE_ADD, product, product), c);
}

/* Both kinds obey P_(j+k) = 2·T_j·P_k − P_(k−j), which doubles the index at each step. The pairs
 * are T_k, T_(k+1) and U_(k−1), U_k. */
static guint32
build_chebyshev (LacBuilder *builder, gboolean second_kind, const fmpz_t n, guint32 x, LacSpan span)
{
  guint32 zero = lac_build_small (builder, 0), one = lac_build_small (builder, 1);
  guint32 t[2] = { one, x }, u[2] = { zero, one };

  if (fmpz_bits (n) > LAC_MAX_EXPONENT_BITS)
    lac_fail_limit (builder->fault, span, _ ("This exponent is too large: the limit is %d bits."),
                    LAC_MAX_EXPONENT_BITS);
  if (builder->fault->error != NULL || !lac_builder_unroll (builder, 12 * fmpz_bits (n), span))
    return LAC_NONE;
  for (slong i = (slong) fmpz_bits (n) - 1; i >= 0; i--)
    {
      int bit = fmpz_tstbit (n, i);
      guint32 odd;

      if (second_kind)
        {
          odd = twice_less (builder, t[0], u[1], one);
          u[bit] = twice_less (builder, t[bit], u[bit], zero);
          u[!bit] = odd;
        }
      odd = twice_less (builder, t[0], t[1], x);
      t[bit] = twice_less (builder, t[bit], t[bit], one);
      t[!bit] = odd;
    }
  return second_kind ? u[1] : t[0];
}

static guint32
write_out (LacBuilder *builder, const fmpz *coefficients, slong length, guint32 x, LacSpan span)
{
  guint32 total = lac_build_small (builder, 0);

  if (!lac_builder_unroll (builder, 2 * length, span))
    return LAC_NONE;
  for (slong k = 0; k < length; k++)
    {
      if (!lac_constants_charge (builder->constants, coefficients + k, span))
        return LAC_NONE;
      if (!fmpz_is_zero (coefficients + k))
        total =
            lac_build_term (builder, total, lac_build_integer (builder, coefficients + k), x, k);
    }
  return total;
}

/* From exact coefficients, since the recurrence of Legendre's divides by every number up to n. */
static guint32
build_orthogonal (LacBuilder *builder, LacBuiltin family, const fmpz_t n, guint32 x, LacSpan span)
{
  g_auto (fmpq_poly_t) f;
  g_auto (fmpz_poly_t) whole;
  guint32 top;

  fmpq_poly_init (f);
  fmpz_poly_init (whole);
  if (fmpz_cmp_ui (n, MAX_WRITTEN_DEGREE) > 0)
    {
      lac_fail_limit (builder->fault, span,
                      _ ("Legendre and Hermite polynomials are limited to degree %d."),
                      MAX_WRITTEN_DEGREE);
      return LAC_NONE;
    }
  if (family != LAC_BUILTIN_LEGENDRE)
    {
      (family == LAC_BUILTIN_HERMITE ? fmpz_poly_hermite_h
                                     : fmpz_poly_hermite_he) (whole, fmpz_get_ui (n));
      return write_out (builder, whole->coeffs, whole->length, x, span);
    }
  fmpq_poly_legendre_p (f, fmpz_get_ui (n));
  top = write_out (builder, f->coeffs, f->length, x, span);
  return top == LAC_NONE
             ? top
             : binary (builder, LAC_GATE_DIVIDE, top, lac_build_integer (builder, f->den));
}

/* Appends the primes of n > 0, unless they are too hard to find. */
static gboolean
find_primes (fmpz_factor_t primes, const fmpz_t n)
{
  g_auto (fmpz_t) rest = LAC_FMPZ_INIT;
  g_auto (fmpz_t) factor = LAC_FMPZ_INIT;
  n_factor_t last;

  fmpz_set (rest, n);
  for (ulong i = 0, p = 2; i < TRIAL_PRIMES && !fmpz_abs_fits_ui (rest);
       i++, p = n_nextprime (p, 1))
    {
      fmpz_set_ui (factor, p);
      if (fmpz_remove (rest, rest, factor) > 0)
        _fmpz_factor_append (primes, factor, 1);
    }
  while (!fmpz_abs_fits_ui (rest) && fmpz_is_perfect_power (factor, rest) > 0)
    fmpz_swap (rest, factor);
  if (!fmpz_abs_fits_ui (rest))
    {
      _fmpz_factor_append (primes, rest, 1);
      return fmpz_bits (rest) <= MAX_PRIME_BITS && fmpz_is_probabprime (rest);
    }
  n_factor_init (&last);
  if (!fmpz_is_one (rest))
    n_factor (&last, fmpz_get_ui (rest), 1);
  for (int i = 0; i < last.num; i++)
    _fmpz_factor_append_ui (primes, last.p[i], 1);
  return TRUE;
}

/* Φ_r(z) for the product r of the primes, as the product of the (z^d − 1)^μ(r/d). */
static guint32
build_by_divisors (LacBuilder *builder, const fmpz_factor_t primes, guint32 z, LacSpan span)
{
  guint32 one = lac_build_small (builder, 1), sides[2] = { one, one };
  g_auto (fmpz_t) d = LAC_FMPZ_INIT;

  if (!lac_builder_unroll (builder, (guint64) 3 << primes->num, span))
    return LAC_NONE;
  for (ulong omitted = 0; omitted < UWORD (1) << primes->num; omitted++)
    {
      guint32 *side = sides + __builtin_parityl (omitted);

      fmpz_one (d);
      for (slong i = 0; i < primes->num; i++)
        if ((omitted >> i & 1) == 0)
          fmpz_mul (d, d, primes->p + i);
      if (!lac_constants_charge (builder->constants, d, span))
        return LAC_NONE;
      *side = binary (
          builder, LAC_GATE_MULTIPLY, *side,
          binary (builder, LAC_GATE_SUBTRACT, lac_circuit_power (builder->circuit, z, d), one));
    }
  return lac_build_quotient (builder, (LacOperand) { sides[0], span },
                             (LacOperand) { sides[1], span });
}

/* Φ_r(±1) for a square-free r > 2, where the product above is 0/0; LAC_NONE at any other z. */
static guint32
build_at_unit (LacBuilder *builder, const fmpz_factor_t primes, guint32 z)
{
  guint32 one = lac_build_small (builder, 1);
  slong twos = fmpz_equal_ui (primes->p, 2);

  if (!lac_circuit_get_gate (builder->circuit, z)->constant)
    return LAC_NONE;
  if (lac_constants_is_zero (builder->constants, binary (builder, LAC_GATE_SUBTRACT, z, one)))
    return primes->num == 1 ? lac_build_integer (builder, primes->p) : one;
  if (lac_constants_is_zero (builder->constants, binary (builder, LAC_GATE_ADD, z, one)))
    return twos == 1 && primes->num == 2 ? lac_build_integer (builder, primes->p + 1) : one;
  return LAC_NONE;
}

/* Φ_n(x) is Φ_r(x^(n/r)), for the product r of the primes in n. */
static guint32
build_from_primes (LacBuilder *builder, const fmpz_t n, const fmpz_factor_t primes, guint32 x,
                   LacSpan span)
{
  g_auto (fmpz_t) radical = LAC_FMPZ_INIT;
  g_auto (fmpz_t) step = LAC_FMPZ_INIT;
  g_auto (fmpz_poly_t) f;
  guint32 z, value;

  fmpz_poly_init (f);
  fmpz_factor_expand (radical, primes);
  fmpz_divexact (step, n, radical);
  if (!lac_constants_charge (builder->constants, step, span))
    return LAC_NONE;
  z = lac_circuit_power (builder->circuit, x, step);
  if (fmpz_cmp_ui (radical, MAX_WRITTEN_DEGREE) <= 0)
    {
      fmpz_poly_cyclotomic (f, fmpz_get_ui (radical));
      return write_out (builder, f->coeffs, f->length, z, span);
    }
  value = build_at_unit (builder, primes, z);
  return value != LAC_NONE ? value : build_by_divisors (builder, primes, z, span);
}

static guint32
build_cyclotomic (LacBuilder *builder, const fmpz_t n, guint32 x, LacSpan span)
{
  guint32 gate = LAC_NONE;
  fmpz_factor_t primes;

  fmpz_factor_init (primes);
  primes->sign = 1;
  if (fmpz_is_zero (n))
    lac_fail (builder->fault, span, _ ("Cyclotomic polynomials are numbered from 1."));
  else if (fmpz_bits (n) > LAC_MAX_EXPONENT_BITS)
    lac_fail_limit (builder->fault, span, _ ("This exponent is too large: the limit is %d bits."),
                    LAC_MAX_EXPONENT_BITS);
  else if (!find_primes (primes, n) || primes->num > MAX_PRIMES)
    lac_fail_limit (
        builder->fault, span,
        _ ("This index is too hard to factor, or has more than the limit of %d different primes."),
        MAX_PRIMES);
  else
    gate = build_from_primes (builder, n, primes, x, span);
  fmpz_factor_clear (primes);
  return gate;
}

guint32
lac_build_family (LacBuilder *builder, LacBuiltin family, LacOperand n, guint32 point)
{
  g_auto (fmpz_t) index = LAC_FMPZ_INIT;

  if (!lac_builder_get_natural (
          builder, index, n,
          N_ ("The index of this polynomial comes first, and must be a constant whole number from 0 up.")))
    return LAC_NONE;
  if (family == LAC_BUILTIN_CHEBYSHEV_T || family == LAC_BUILTIN_CHEBYSHEV_U)
    return build_chebyshev (builder, family == LAC_BUILTIN_CHEBYSHEV_U, index, point, n.span);
  if (family == LAC_BUILTIN_CYCLOTOMIC)
    return build_cyclotomic (builder, index, point, n.span);
  return build_orthogonal (builder, family, index, point, n.span);
}
