#include "engine/arith/multiply.h"

/* With a factor this short, dot products beat the transforms. */
#define SHORT_FACTOR 48
/* A transform this long stays in the first cache. */
#define CACHED_SIZE 2048

static slong
round_up (slong length)
{
  return length <= 1 ? 1 : WORD (1) << g_bit_storage (length - 1);
}

/* The butterflies leave numbers below 4p, which must fit a word. */
static slong
get_longest_transform (ulong p)
{
  return p >> 62 == 0 ? WORD (1) << __builtin_ctzl (p - 1) : 0;
}

gboolean
lac_prime_suits_transforms (ulong p, slong length)
{
  return get_longest_transform (p) >= length;
}

static void
fill_roots (LacField field, ulong *roots, slong count, ulong root_of_unity)
{
  roots[0] = field.one;
  for (slong done = 1; done < count; done *= 2)
    {
      ulong step = lac_field_pow (field, root_of_unity, count / (2 * done));

      for (slong j = 0; j < done; j++)
        roots[done + j] = lac_field_mul (field, roots[j], step);
    }
}

void
lac_multiplier_init (LacMultiplier *multiplier, ulong p, slong length)
{
  LacField field = lac_field (p);
  slong size = MIN (round_up (length), get_longest_transform (p));
  ulong nonsquare = 2, root;

  *multiplier = (LacMultiplier) { field };
  nmod_init (&multiplier->mod, p);
  if (size <= 2 * (slong) SHORT_FACTOR)
    return;
  while (n_jacobi_unsigned (nonsquare, p) != -1)
    nonsquare++;
  root = lac_field_pow (field, lac_field_from_plain (field, nonsquare), (p - 1) / size);
  multiplier->size = size;
  multiplier->roots = g_new (ulong, size);
  fill_roots (field, multiplier->roots, size / 2, root);
  fill_roots (field, multiplier->roots + size / 2, size / 2, lac_field_inv (field, root));
}

void
lac_multiplier_clear (LacMultiplier *multiplier)
{
  g_free (multiplier->roots);
}

/* A factor below p, with the quotient that Montgomery's reduction needs of it. */
typedef struct
{
  ulong value;
  ulong quotient;
} Twiddle;

static inline Twiddle
twiddle (LacField field, ulong value)
{
  return (Twiddle) { value, value * field.p_inverse };
}

/* a·w / R for any word a, below 2p. */
static inline ulong
times (ulong a, Twiddle w, ulong p)
{
  return (ulong) ((LacWide) a * w.value >> 64) - (ulong) ((LacWide) (a * w.quotient) * p >> 64) + p;
}

/* From below 4p to below 2p. */
static inline ulong
halve_range (ulong a, ulong p)
{
  return MIN (a, a - 2 * p);
}

static inline void
split (ulong *x, ulong *y, Twiddle w, ulong p)
{
  ulong low = halve_range (*x, p), high = times (*y, w, p);

  *x = low + high;
  *y = low - high + 2 * p;
}

static inline void
join (ulong *x, ulong *y, Twiddle w, ulong p)
{
  ulong difference = *x - *y + 2 * p;

  *x = halve_range (*x + *y, p);
  *y = times (difference, w, p);
}

/* Two levels at once, on `count` blocks of 4·quarter numbers. Block j holds a residue modulo
 * z^(4·quarter) − roots[j]². */
static void
split_blocks (LacField field, const ulong *roots, ulong *a, slong quarter, slong first, slong count)
{
  for (slong j = first; j < first + count; j++, a += 3 * quarter)
    {
      Twiddle outer = twiddle (field, roots[j]);
      Twiddle left = twiddle (field, roots[2 * j]), right = twiddle (field, roots[2 * j + 1]);

      for (const ulong *end = a + quarter; a < end; a++)
        {
          ulong a0 = a[0], a1 = a[quarter], a2 = a[2 * quarter], a3 = a[3 * quarter];

          split (&a0, &a2, outer, field.p);
          split (&a1, &a3, outer, field.p);
          split (&a0, &a1, left, field.p);
          split (&a2, &a3, right, field.p);
          a[0] = a0, a[quarter] = a1, a[2 * quarter] = a2, a[3 * quarter] = a3;
        }
    }
}

static void
join_blocks (LacField field, const ulong *roots, ulong *a, slong quarter, slong first, slong count)
{
  for (slong j = first; j < first + count; j++, a += 3 * quarter)
    {
      Twiddle outer = twiddle (field, roots[j]);
      Twiddle left = twiddle (field, roots[2 * j]), right = twiddle (field, roots[2 * j + 1]);

      for (const ulong *end = a + quarter; a < end; a++)
        {
          ulong a0 = a[0], a1 = a[quarter], a2 = a[2 * quarter], a3 = a[3 * quarter];

          join (&a0, &a1, left, field.p);
          join (&a2, &a3, right, field.p);
          join (&a0, &a2, outer, field.p);
          join (&a1, &a3, outer, field.p);
          a[0] = a0, a[quarter] = a1, a[2 * quarter] = a2, a[3 * quarter] = a3;
        }
    }
}

/* The size is a power of four. */
static void
split_whole (LacField field, const ulong *roots, ulong *a, slong size, slong block)
{
  if (size <= CACHED_SIZE)
    {
      for (slong count = 1; count < size; count *= 4)
        split_blocks (field, roots, a, size / count / 4, block * count, count);
      return;
    }
  split_blocks (field, roots, a, size / 4, block, 1);
  for (slong i = 0; i < 4; i++)
    split_whole (field, roots, a + i * (size / 4), size / 4, 4 * block + i);
}

static void
join_whole (LacField field, const ulong *roots, ulong *a, slong size, slong block)
{
  if (size <= CACHED_SIZE)
    {
      for (slong count = size / 4; count >= 1; count /= 4)
        join_blocks (field, roots, a, size / count / 4, block * count, count);
      return;
    }
  for (slong i = 0; i < 4; i++)
    join_whole (field, roots, a + i * (size / 4), size / 4, 4 * block + i);
  join_blocks (field, roots, a, size / 4, block, 1);
}

static gboolean
is_power_of_four (slong size)
{
  return __builtin_ctzl (size) % 2 == 0;
}

/* The values of f at the roots of z^size − 1, each below 4p. */
static void
transform (const LacMultiplier *multiplier, ulong *values, slong size, const ulong *f, slong length)
{
  LacField field = multiplier->field;
  slong half = size / 2;

  memcpy (values, f, length * sizeof (ulong));
  memset (values + length, 0, (size - length) * sizeof (ulong));
  if (is_power_of_four (size))
    {
      split_whole (field, multiplier->roots, values, size, 0);
      return;
    }
  for (slong i = 0; i < half; i++)
    {
      ulong high = values[half + i];

      values[half + i] = values[i] - high + field.p;
      values[i] += high;
    }
  for (slong i = 0; i < 2; i++)
    split_whole (field, multiplier->roots, values + i * half, half, i);
}

/* The inverse, on numbers below 2p, but for a factor of `size`. */
static void
transform_back (const LacMultiplier *multiplier, ulong *values, slong size)
{
  LacField field = multiplier->field;
  const ulong *inverses = multiplier->roots + multiplier->size / 2;
  slong half = size / 2;

  if (is_power_of_four (size))
    {
      join_whole (field, inverses, values, size, 0);
      return;
    }
  for (slong i = 0; i < 2; i++)
    join_whole (field, inverses, values + i * half, half, i);
  for (slong i = 0; i < half; i++)
    {
      ulong high = values[half + i];

      values[half + i] = values[i] - high + 2 * field.p;
      values[i] += high;
    }
}

static void
add_cyclic_product (const LacMultiplier *multiplier, slong size, ulong *sum, slong from, slong to,
                    const ulong *a, slong a_length, const ulong *b, slong b_length)
{
  LacField field = multiplier->field;
  g_autofree ulong *values = g_new (ulong, 2 * size);
  gboolean square = a == b && a_length == b_length;
  const ulong *others = square ? values : values + size;
  ulong inverse_size = field.p - (field.p - 1) / size;
  ulong scale = lac_field_from_plain (field, lac_field_from_plain (field, inverse_size));

  transform (multiplier, values, size, a, a_length);
  if (!square)
    transform (multiplier, values + size, size, b, b_length);
  for (slong i = 0; i < size; i++)
    values[i] =
        lac_field_mul (field, halve_range (values[i], field.p), halve_range (others[i], field.p));
  transform_back (multiplier, values, size);
  for (slong k = from; k < to; k++)
    sum[k - from] = lac_field_add (field, sum[k - from], lac_field_mul (field, values[k], scale));
}

static void
add_short_product (LacField field, ulong *sum, slong from, slong to, const ulong *a, slong a_length,
                   const ulong *b, slong b_length)
{
  ulong reversed[SHORT_FACTOR];

  for (slong i = 0; i < b_length; i++)
    reversed[i] = lac_field_from_plain (field, b[b_length - 1 - i]);
  for (slong k = from; k < to; k++)
    {
      slong low = MAX (0, k - b_length + 1), high = MIN (k + 1, a_length);

      sum[k - from] = lac_field_add (
          field, sum[k - from],
          lac_field_dot (field, a + low, reversed + (b_length - 1 - k + low), high - low));
    }
}

void
lac_add_product (const LacMultiplier *multiplier, ulong *sum, slong from, slong to, const ulong *a,
                 slong a_length, const ulong *b, slong b_length)
{
  g_autofree ulong *whole = NULL;
  slong unused, size;

  a_length = MIN (a_length, to);
  b_length = MIN (b_length, to);
  to = MIN (to, a_length + b_length - 1);
  if (a_length <= 0 || b_length <= 0 || from >= to)
    return;
  if (a_length < b_length)
    {
      lac_add_product (multiplier, sum, from, to, b, b_length, a, a_length);
      return;
    }
  if (b_length <= SHORT_FACTOR)
    {
      add_short_product (multiplier->field, sum, from, to, a, a_length, b, b_length);
      return;
    }

  /* The lowest coefficients of `a` may not reach the part. What wraps around falls below it. */
  unused = MAX (0, from - b_length + 1);
  a += unused, a_length -= unused, from -= unused, to -= unused;
  size = round_up (MAX (to, a_length + b_length - 1 - from));
  if (size <= multiplier->size)
    {
      add_cyclic_product (multiplier, size, sum, from, to, a, a_length, b, b_length);
      return;
    }
  whole = g_new (ulong, a_length + b_length - 1);
  if (a_length >= b_length)
    _nmod_poly_mul (whole, a, a_length, b, b_length, multiplier->mod);
  else
    _nmod_poly_mul (whole, b, b_length, a, a_length, multiplier->mod);
  _nmod_vec_add (sum, sum, whole + from, to - from, multiplier->mod);
}

/* Takes the series y = a / (1 + z·q) from `known` coefficients to `length`, at most twice as many,
 * by Newton's step y += inverse·(a − y − z·q·y). The rest of y must be zero. */
static void
extend_quotient (const LacMultiplier *multiplier, ulong *y, slong known, slong length,
                 const ulong *inverse, const ulong *a, slong a_length, const ulong *q,
                 slong q_length)
{
  slong count = length - known;
  g_autofree ulong *error = g_new0 (ulong, count + 1);

  lac_add_product (multiplier, error, known - 1, length - 1, q, q_length, y, known);
  for (slong k = 0; k < count; k++)
    error[k] = lac_field_sub (multiplier->field, known + k < a_length ? a[known + k] : 0, error[k]);
  lac_add_product (multiplier, y + known, 0, count, error, count, inverse, count);
}

static void
invert_series (const LacMultiplier *multiplier, ulong *inverse, slong length, const ulong *q,
               slong q_length)
{
  const ulong one = 1;
  slong half = (length + 1) / 2;

  inverse[0] = one;
  if (length == 1)
    return;
  invert_series (multiplier, inverse, half, q, q_length);
  extend_quotient (multiplier, inverse, half, length, inverse, &one, 1, q, q_length);
}

void
lac_divide_series (const LacMultiplier *multiplier, ulong *quotient, slong length, const ulong *a,
                   slong a_length, const ulong *q, slong q_length)
{
  slong half = (length + 1) / 2;
  g_autofree ulong *inverse = g_new0 (ulong, half);

  if (length == 0)
    return;
  _nmod_vec_zero (quotient, length);
  invert_series (multiplier, inverse, half, q, q_length);
  lac_add_product (multiplier, quotient, 0, half, a, a_length, inverse, half);
  extend_quotient (multiplier, quotient, half, length, inverse, a, a_length, q, q_length);
}
