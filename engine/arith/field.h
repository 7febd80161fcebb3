/* Z_p for a prime p < 2^63 in Montgomery form, where a is held as aR with R = 2^64.
 *
 * A product divides by R once, so a plain number times one in Montgomery form is a plain number.
 * Unless a declaration says otherwise, arguments and results here are in Montgomery form. */
#pragma once

#include "engine/internal.h"

G_STATIC_ASSERT (FLINT_BITS == 64);

typedef unsigned __int128 LacWide;

typedef struct
{
  ulong p;
  ulong p_inverse; /* modulo R */
  ulong one;       /* R mod p */
  ulong r_squared;
} LacField;

LacField lac_field (ulong p);

/* n / R, for n < pR. */
static inline ulong
lac_field_reduce (LacField field, LacWide n)
{
  ulong high = (ulong) (n >> 64);
  ulong excess = (ulong) (((LacWide) ((ulong) n * field.p_inverse) * field.p) >> 64);

  return high - excess + (high < excess ? field.p : 0);
}

static inline ulong
lac_field_mul (LacField field, ulong a, ulong b)
{
  return lac_field_reduce (field, (LacWide) a * b);
}

static inline ulong
lac_field_add (LacField field, ulong a, ulong b)
{
  ulong sum = a + b;

  return MIN (sum, sum - field.p);
}

static inline ulong
lac_field_sub (LacField field, ulong a, ulong b)
{
  ulong difference = a - b;

  return MIN (difference, difference + field.p);
}

static inline ulong
lac_field_from_plain (LacField field, ulong a)
{
  return lac_field_mul (field, a, field.r_squared);
}

static inline ulong
lac_field_to_plain (LacField field, ulong a)
{
  return lac_field_reduce (field, a);
}

/* Σ a[i]·b[i], at one machine product a term: the sum is reduced only at the end. */
static inline ulong
lac_field_dot (LacField field, const ulong *a, const ulong *b, slong length)
{
  LacWide sum = 0;
  ulong carries = 0;
  ulong high;
  slong i = 0;

  /* Four products of numbers below 2^63 fit two words. */
  for (; i + 4 <= length; i += 4)
    carries +=
        __builtin_add_overflow (sum,
                                (LacWide) a[i] * b[i] + (LacWide) a[i + 1] * b[i + 1]
                                    + (LacWide) a[i + 2] * b[i + 2] + (LacWide) a[i + 3] * b[i + 3],
                                &sum);
  for (; i < length; i++)
    carries += __builtin_add_overflow (sum, (LacWide) a[i] * b[i], &sum);
  high = lac_field_add (field, lac_field_mul (field, carries, field.r_squared),
                        lac_field_mul (field, (ulong) (sum >> 64), field.one));
  return lac_field_reduce (field, (LacWide) high << 64 | (ulong) sum);
}

/* The exponents of these four are plain integers, and 0^0 is 1. */
ulong lac_field_pow (LacField field, ulong base, ulong exponent);
/* out[i] = bases[i]^exponent. The arrays must not overlap. */
void lac_field_pow_each (LacField field, ulong *out, const ulong *bases, slong count,
                         ulong exponent);
/* out[i] = base^exponents[i], from one window table. The arrays must not overlap. */
void lac_field_powers (LacField field, ulong *out, ulong base, const ulong *exponents, slong count);
/* out[i] = base^i. */
void lac_field_progression (LacField field, ulong *out, ulong base, slong count);

/* The products that lac_field_powers () spends on `count` exponents of `bits` bits. */
slong lac_field_powers_cost (slong count, guint bits);

/* No argument may be zero. The second inverts in place, for the price of one inversion. */
ulong lac_field_inv (LacField field, ulong a);
void lac_field_inv_each (LacField field, ulong *values, slong count);

/* The determinant of a square matrix stored by rows, which is destroyed. */
ulong lac_field_det (LacField field, ulong *matrix, slong order, GCancellable *cancellable);

/* Plain arithmetic: q mod p, or FALSE if p divides its denominator. */
gboolean lac_rational_mod (ulong *residue, const fmpq_t q, ulong p);

/* The paper's rem1: the residue of a positive exponent in 1 … p − 1, which keeps 0^e = 0. The
 * exponent 0 stays 0. */
ulong lac_exponent_mod (const fmpz_t exponent, ulong p);

/* A random number below `limit`. GLib's generator gives the same numbers in every version. */
ulong lac_random_word (GRand *rand, ulong limit);

/* Orders two ulong, or two structs that start with one. */
int lac_compare_words (gconstpointer a, gconstpointer b);

/* A 62-bit prime 2q + 1, where q is prime too. */
ulong lac_random_safe_prime (GRand *entropy);
