#include "engine/arith/logarithm.h"

#include "engine/arith/word-map.h"

/* A group this small is searched whole, whether or not its order is prime. */
#define SMALL_ORDER 2048

static gboolean
has_order (LacField field, ulong g, const LacFactored *order)
{
  for (int i = 0; i < order->length; i++)
    if ((i == 0 || order->primes[i] != order->primes[i - 1])
        && lac_field_pow (field, g, order->value / order->primes[i]) == field.one)
      return FALSE;
  return TRUE;
}

ulong
lac_random_of_order (LacField field, const LacFactored *order, GRand *rand)
{
  ulong g;

  do
    g = lac_field_pow (field, 1 + lac_random_word (rand, field.p - 1),
                       (field.p - 1) / order->value);
  while (!has_order (field, g, order));
  return g;
}

/* Baby steps and giant steps, with more baby steps the more units share them. */
static void
search_group (ulong *logs, LacField field, ulong g, ulong order, const ulong *units, slong count)
{
  ulong babies = MIN (order, n_sqrt (order * count) + 1);
  g_auto (LacWordMap) map = lac_word_map ((slong) babies);
  g_autofree ulong *powers = g_new (ulong, babies);
  ulong giant = lac_field_pow (field, g, order - babies);

  lac_field_progression (field, powers, g, (slong) babies);
  for (ulong j = 0; j < babies; j++)
    lac_word_map_insert (&map, powers[j], j);

  for (slong i = 0; i < count; i++)
    {
      ulong unit = units[i];

      logs[i] = 0;
      for (ulong passed = 0; passed < order; passed += babies)
        {
          const LacWordSlot *slot = lac_word_map_find (&map, unit);

          if (slot->key != 0)
            {
              logs[i] = passed + slot->value;
              break;
            }
          unit = lac_field_mul (field, unit, giant);
        }
    }
}

/* With order = low·high, finds each logarithm modulo `low` in the quotient group, and then the
 * rest of it in the subgroup of order `high`. The two need not be coprime. */
static void
split_group (ulong *logs, LacField field, ulong g, ulong order, const ulong *factors, int n_factors,
             const ulong *units, slong count)
{
  g_autofree ulong *projected = NULL;
  g_autofree ulong *high_logs = NULL;
  ulong low = factors[0];
  ulong high;
  int n_low = 1;

  if (n_factors == 1 || order <= SMALL_ORDER)
    {
      search_group (logs, field, g, order, units, count);
      return;
    }
  while (n_low < n_factors - 1 && low * factors[n_low] <= order / low)
    low *= factors[n_low++];
  high = order / low;
  projected = g_new (ulong, count);
  high_logs = g_new (ulong, count);

  lac_field_pow_each (field, projected, units, count, high);
  split_group (logs, field, lac_field_pow (field, g, high), low, factors, n_low, projected, count);

  lac_field_powers (field, projected, lac_field_pow (field, g, order - 1), logs, count);
  for (slong i = 0; i < count; i++)
    projected[i] = lac_field_mul (field, projected[i], units[i]);
  split_group (high_logs, field, lac_field_pow (field, g, low), high, factors + n_low,
               n_factors - n_low, projected, count);

  for (slong i = 0; i < count; i++)
    logs[i] += low * high_logs[i];
}

void
lac_logarithms (ulong *logs, LacField field, ulong g, const LacFactored *order, const ulong *units,
                slong count)
{
  if (count > 0)
    split_group (logs, field, g, order->value, order->primes, order->length, units, count);
}
