#include "engine/solve/fast/smooth.h"

#include "engine/arith/word-map.h"

#define MAX_PRIME ((UWORD (1) << 62) - 1)
#define MAX_CEILING (UWORD (1) << 31)
#define TRIES_A_CEILING 6
#define BINARY_SHIFT 52
#define MIN_TERMS_FOR_TRANSFORMS 128

void
lac_smooth_init (LacSmoothPrimes *source, int coarseness, ulong floor, GRand *rand)
{
  *source = (LacSmoothPrimes) { rand, UWORD (1) << MIN (11 + 5 * coarseness, 21), .floor = floor };
  source->used = g_hash_table_new (NULL, NULL);
}

void
lac_smooth_clear (LacSmoothPrimes *source)
{
  g_hash_table_unref (source->used);
}

static void
multiply (LacFactored *n, ulong prime)
{
  n->value *= prime;
  n->primes[n->length++] = prime;
}

static gboolean
is_used (const LacSmoothPrimes *source, ulong prime)
{
  return g_hash_table_contains (source->used, GSIZE_TO_POINTER (prime));
}

static ulong
next_unused (const LacSmoothPrimes *source, const LacFactored *order, ulong after)
{
  do
    after = n_nextprime (after, 1);
  while (is_used (source, after) || order->value % after == 0);
  return after;
}

static ulong
take (LacSmoothPrimes *source, const LacFactored *order)
{
  for (int i = 0; i < order->length; i++)
    g_hash_table_add (source->used, GSIZE_TO_POINTER (order->primes[i]));
  g_hash_table_add (source->used, GSIZE_TO_POINTER (order->value + 1));
  return order->value + 1;
}

/* Fills the room above the label with factors of about one size. All but the last are random, and
 * the last is searched for. */
static gboolean
try_to_complete (const LacSmoothPrimes *source, LacFactored *order)
{
  ulong room = MAX_PRIME / order->value;

  for (ulong left = n_clog (room, source->ceiling); left > 1; left--)
    {
      ulong size = n_root (room, left);
      ulong prime = next_unused (source, order, size / 2 + lac_random_word (source->rand, size));

      if (prime > 2 * size)
        return FALSE;
      multiply (order, prime);
      room /= prime;
    }
  for (ulong last =
           next_unused (source, order, room / 2 + lac_random_word (source->rand, room / 4));
       last <= room; last = next_unused (source, order, last))
    if (n_is_prime (order->value * last + 1))
      {
        multiply (order, last);
        return TRUE;
      }
  return FALSE;
}

/* For a number with small factors. */
static LacFactored
factor (ulong n)
{
  LacFactored factored = { 1 };

  for (ulong prime = 2; prime * prime <= n; prime++)
    for (; n % prime == 0; n /= prime)
      multiply (&factored, prime);
  if (n > 1)
    multiply (&factored, n);
  return factored;
}

static gboolean
has_unused_factor (const LacSmoothPrimes *source, const LacFactored *order)
{
  for (int i = 0; i < order->length; i++)
    if (!is_used (source, order->primes[i]))
      return TRUE;
  return FALSE;
}

static ulong
draw_small (LacSmoothPrimes *source, LacFactored *order, ulong label, gboolean new_factor)
{
  for (ulong p = (source->floor + label - 1) / label * label + 1;; p += label)
    {
      if (!n_is_prime (p))
        continue;
      *order = factor (p - 1);
      if (new_factor && !has_unused_factor (source, order))
        continue;
      source->floor = lac_raise_small_floor (p, ++source->drawn);
      return take (source, order);
    }
}

ulong
lac_smooth_draw (LacSmoothPrimes *source, LacFactored *order, const LacFactored *label)
{
  if (source->floor != 0)
    return draw_small (source, order, label->value, TRUE);
  for (; source->ceiling <= MAX_CEILING; source->ceiling *= 2)
    for (int i = 0; i < TRIES_A_CEILING; i++)
      {
        *order = *label;
        if (try_to_complete (source, order))
          return take (source, order);
      }
  return 0;
}

ulong
lac_smooth_draw_binary (LacSmoothPrimes *source, LacFactored *order)
{
  const ulong half = UWORD (1) << (61 - BINARY_SHIFT);
  ulong start = lac_random_word (source->rand, half);

  for (ulong i = 0; i < half; i++)
    {
      ulong n = (half + (start + i) % half) << BINARY_SHIFT;

      if (!n_is_prime (n + 1) || is_used (source, n + 1))
        continue;
      *order = factor (n);
      return take (source, order);
    }
  return 0;
}

ulong
lac_smooth_draw_any (LacSmoothPrimes *source, ulong label)
{
  ulong room = MAX_PRIME / label;
  LacFactored order;

  if (source->floor != 0)
    return draw_small (source, &order, label, FALSE);
  if (source->cofactor == 0)
    source->cofactor = room - lac_random_word (source->rand, room / 4);
  while (source->cofactor > 1)
    {
      ulong p = --source->cofactor * label + 1;

      if (n_is_prime (p) && !is_used (source, p))
        return p;
    }
  return 0;
}

static gboolean
are_distinct (const ulong *exponents, slong count, ulong modulus)
{
  g_auto (LacWordMap) seen = lac_word_map (count);

  for (slong i = 0; i < count; i++)
    if (!lac_word_map_insert (&seen, exponents[i] % modulus, 0))
      return FALSE;
  return TRUE;
}

LacFactored
lac_choose_label (const LacFactored *order, const ulong *exponents, slong count)
{
  LacFactored label = { 1 };
  ulong value = order->value;
  ulong twos = count >= MIN_TERMS_FOR_TRANSFORMS ? UWORD (2) << g_bit_storage (count) : 2;

  for (int i = order->length - 1; i >= 0; i--)
    {
      ulong prime = order->primes[i];
      gboolean needed = label.length > 0 && label.primes[label.length - 1] == prime;

      if (needed || (prime == 2 && value / 2 % twos != 0)
          || !are_distinct (exponents, count, value / prime))
        multiply (&label, prime);
      else
        value /= prime;
    }
  return label;
}
