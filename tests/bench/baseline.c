#include "tests/bench/baseline.h"

#include "tests/bench/measure.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_vec.h>

#define DIGIT_BITS 8
#define DIGITS (1 << DIGIT_BITS)

/* Logarithms in a group of order 2^bits. FLINT's own take a time quadratic in `bits`; halving the
 * order, with tables for the digits, is several times quicker. */
typedef struct
{
  const fmpz_mod_ctx_struct *ring;
  slong n_digits;
  fmpz *table;     /* ω^(−d·DIGITS^j) at j·DIGITS + d */
  GHashTable *top; /* from the last row of the table to d */
} Logarithms;

static guint
hash_integer (gconstpointer n)
{
  return (guint) fmpz_get_ui (n);
}

static gboolean
equal_integers (gconstpointer a, gconstpointer b)
{
  return fmpz_equal (a, b);
}

static void
logarithms_init (Logarithms *self, const fmpz_t omega, slong bits, const fmpz_mod_ctx_t ring)
{
  g_auto (fmpz_t) step = LAC_FMPZ_INIT;

  *self = (Logarithms) { ring, bits / DIGIT_BITS };
  self->table = _fmpz_vec_init (self->n_digits * DIGITS);
  self->top = g_hash_table_new (hash_integer, equal_integers);
  fmpz_mod_inv (step, omega, ring);
  for (fmpz *row = self->table; row < self->table + self->n_digits * DIGITS; row += DIGITS)
    {
      fmpz_one (row);
      for (int d = 1; d < DIGITS; d++)
        fmpz_mod_mul (row + d, row + d - 1, step, ring);
      fmpz_mod_mul (step, step, row + DIGITS - 1, ring);
    }
  for (int d = 0; d < DIGITS; d++)
    g_hash_table_insert (self->top, self->table + (self->n_digits - 1) * DIGITS + d,
                         GINT_TO_POINTER (d));
}

/* The `count` digits of the logarithm of a unit of order DIGITS^count. */
static void
find_digits (const Logarithms *self, guint8 *digits, const fmpz_t unit, slong count)
{
  g_auto (fmpz_t) part = LAC_FMPZ_INIT;
  slong low = count / 2;

  if (count == 1)
    {
      digits[0] = -GPOINTER_TO_INT (g_hash_table_lookup (self->top, unit));
      return;
    }
  fmpz_set (part, unit);
  for (slong i = 0; i < (count - low) * DIGIT_BITS; i++)
    fmpz_mod_mul (part, part, part, self->ring);
  find_digits (self, digits, part, low);
  fmpz_set (part, unit);
  for (slong j = 0; j < low; j++)
    fmpz_mod_mul (part, part, self->table + (self->n_digits - count + j) * DIGITS + digits[j],
                  self->ring);
  find_digits (self, digits + low, part, count - low);
}

static void
find_exponents (fmpz *exponents, const fmpz *nodes, slong t, const fmpz_t omega, slong bits,
                const fmpz_mod_ctx_t ring)
{
  g_autofree guint8 *digits = g_new0 (guint8, bits / DIGIT_BITS);
  Logarithms logarithms;

  logarithms_init (&logarithms, omega, bits, ring);
  for (slong i = 0; i < t; i++)
    {
      find_digits (&logarithms, digits, nodes + i, logarithms.n_digits);
      for (slong j = logarithms.n_digits - 1; j >= 0; j--)
        {
          fmpz_mul_2exp (exponents + i, exponents + i, DIGIT_BITS);
          fmpz_add_ui (exponents + i, exponents + i, digits[j]);
        }
    }
  g_hash_table_unref (logarithms.top);
  _fmpz_vec_clear (logarithms.table, logarithms.n_digits * DIGITS);
}

static void
find_coefficients (fmpz *coefficients, const fmpz_mod_poly_t master, const fmpz *nodes,
                   const fmpz *sums, slong t, const fmpz_mod_ctx_t ring)
{
  fmpz *slopes = _fmpz_vec_init (t);
  fmpz_mod_poly_t work;

  fmpz_mod_poly_init (work, ring);
  for (slong k = 0; k < t; k++)
    fmpz_mod_poly_set_coeff_fmpz (work, t - 1 - k, sums + k, ring);
  fmpz_mod_poly_mul (work, work, master, ring);
  fmpz_mod_poly_shift_right (work, work, t, ring);
  fmpz_mod_poly_evaluate_fmpz_vec (coefficients, work, nodes, t, ring);
  fmpz_mod_poly_derivative (work, master, ring);
  fmpz_mod_poly_evaluate_fmpz_vec (slopes, work, nodes, t, ring);
  for (slong i = 0; i < t; i++)
    fmpz_mod_divides (coefficients + i, coefficients + i, slopes + i, ring);
  fmpz_mod_poly_clear (work, ring);
  _fmpz_vec_clear (slopes, t);
}

static void
choose_prime (fmpz_t p, fmpz_t omega, slong bits)
{
  ulong sigma = 0;

  do
    {
      fmpz_set_ui (p, ++sigma);
      fmpz_mul_2exp (p, p, bits);
      fmpz_add_ui (p, p, 1);
    }
  while (!fmpz_is_probabprime (p));
  fmpz_set_ui (omega, 2);
  while (fmpz_jacobi (omega, p) != -1)
    fmpz_add_ui (omega, omega, 1);
  fmpz_powm_ui (omega, omega, sigma, p);
}

static void
probe (fmpz *sums, const LacForm *form, const fmpz_t omega, const fmpz_mod_ctx_t ring)
{
  g_auto (fmpz_t) term = LAC_FMPZ_INIT;
  g_auto (fmpz_t) node = LAC_FMPZ_INIT;

  for (slong i = 0; i < form->parts->length; i++)
    {
      fmpq_mod_fmpz (term, form->parts->coefficients + i, fmpz_mod_ctx_modulus (ring));
      fmpz_mod_pow_fmpz (node, omega, form->parts->exponents + i, ring);
      for (slong k = 0; k < 2 * form->parts->length; k++)
        {
          fmpz_mod_add (sums + k, sums + k, term, ring);
          fmpz_mod_mul (term, term, node, ring);
        }
    }
}

static void
check_terms (const LacForm *form, const fmpz *exponents, const fmpz *coefficients, const fmpz_t p)
{
  g_auto (fmpz_t) expected = LAC_FMPZ_INIT;

  for (slong i = 0; i < form->parts->length; i++)
    {
      slong k = 0;

      while (k < form->parts->length && !fmpz_equal (exponents + k, form->parts->exponents + i))
        k++;
      fmpq_mod_fmpz (expected, form->parts->coefficients + i, p);
      if (k == form->parts->length || !fmpz_equal (coefficients + k, expected))
        g_error ("The baseline's answer is wrong");
    }
}

double
baseline_interpolate (const LacForm *form, slong bits)
{
  slong t = form->parts->length;
  fmpz *sums = _fmpz_vec_init (5 * t);
  fmpz *nodes = sums + 2 * t, *exponents = nodes + t, *coefficients = exponents + t;
  g_auto (fmpz_t) p = LAC_FMPZ_INIT;
  g_auto (fmpz_t) omega = LAC_FMPZ_INIT;
  fmpz_mod_ctx_t ring;
  fmpz_mod_poly_t master;
  double seconds;

  choose_prime (p, omega, bits);
  fmpz_mod_ctx_init (ring, p);
  fmpz_mod_poly_init (master, ring);
  probe (sums, form, omega, ring);

  seconds = -measure_now ();
  fmpz_mod_poly_minpoly (master, sums, 2 * t, ring);
  if (!fmpz_mod_poly_find_distinct_nonzero_roots (nodes, master, ring))
    g_error ("The baseline found too few roots");
  find_exponents (exponents, nodes, t, omega, bits, ring);
  find_coefficients (coefficients, master, nodes, sums, t, ring);
  seconds += measure_now ();

  check_terms (form, exponents, coefficients, p);
  fmpz_mod_poly_clear (master, ring);
  fmpz_mod_ctx_clear (ring);
  _fmpz_vec_clear (sums, 5 * t);
  return seconds;
}

static void
set_unshifted (fmpq_poly_t g, const LacForm *form)
{
  fmpq_poly_set_fmpq (g, form->constant);
  for (slong i = 0; i < form->parts->length; i++)
    fmpq_poly_set_coeff_fmpq (g, fmpz_get_si (form->parts->exponents + i),
                              form->parts->coefficients + i);
}

static double
compose_with_shift (fmpq_poly_t result, const fmpq_poly_t f, const fmpq_t shift)
{
  g_auto (fmpq_poly_t) line;
  double started;

  fmpq_poly_init (line);
  fmpq_poly_set_coeff_si (line, 1, 1);
  fmpq_poly_set_coeff_fmpq (line, 0, shift);
  started = measure_now ();
  fmpq_poly_compose (result, f, line);
  return measure_now () - started;
}

void
baseline_expand (fmpq_poly_t f, const LacForm *form)
{
  g_auto (fmpq_t) back = LAC_FMPQ_INIT;

  fmpq_neg (back, form->parts->shifts);
  set_unshifted (f, form);
  compose_with_shift (f, f, back);
}

double
baseline_compose (const fmpq_poly_t f, const LacForm *form)
{
  g_auto (fmpq_poly_t) shifted;
  g_auto (fmpq_poly_t) expected;
  double seconds;

  fmpq_poly_init (shifted);
  fmpq_poly_init (expected);
  seconds = compose_with_shift (shifted, f, form->parts->shifts);
  set_unshifted (expected, form);
  if (!fmpq_poly_equal (shifted, expected))
    g_error ("The composition is wrong");
  return seconds;
}
