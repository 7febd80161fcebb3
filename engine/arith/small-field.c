#include "engine/arith/small-field.h"

#include <math.h>

/* A product of two indices fits 32 bits, and the tables fit the cache. */
#define MAX_PRIME (1 << 16)
#define SET_UP_COST 1000
#define TABLE_COST 2

double
lac_small_field_cost (LacField field, slong length, slong count)
{
  if (field.p < 3 || field.p > MAX_PRIME || count == 0)
    return INFINITY;
  return (double) (SET_UP_COST + TABLE_COST * field.p) / (double) count + (double) length + 2;
}

/* The remainder by a multiplication, as Lemire, Kaser and Kurz have it. */
static inline guint32
reduce_index (guint32 n, ulong order, ulong reciprocal)
{
  return (guint32) (((LacWide) (reciprocal * n) * order) >> 64);
}

void
lac_small_field_evaluate (LacField field, ulong *values, const ulong *coefficients,
                          const ulong *exponents, slong length, const ulong *points, slong count)
{
  ulong order = field.p - 1, reciprocal = UWORD_MAX / order + 1, constant = 0;
  g_autofree ulong *powers = g_new (ulong, order);
  g_autofree guint32 *logarithms = g_new0 (guint32, field.p);
  g_autofree guint32 *reduced = g_new (guint32, length);

  lac_field_progression (
      field, powers, lac_field_from_plain (field, n_primitive_root_prime (field.p)), (slong) order);
  for (guint32 k = 0; k < order; k++)
    logarithms[powers[k]] = k;
  for (slong i = 0; i < length; i++)
    {
      reduced[i] = exponents[i] % order;
      if (exponents[i] == 0)
        constant = lac_field_add (field, constant, coefficients[i]);
    }
  for (slong k = 0; k < count; k++)
    {
      guint32 logarithm = logarithms[points[k]];
      ulong sum = 0;

      for (slong i = 0; i < length; i++)
        sum += coefficients[i] * powers[reduce_index (logarithm * reduced[i], order, reciprocal)];
      values[k] = points[k] != 0 ? lac_field_reduce (field, sum) : constant;
    }
}
