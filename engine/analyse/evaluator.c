#include "engine/analyse/evaluator.h"

#include "engine/form/size.h"

#include <flint/fmpq_vec.h>

#define FIRST_PRECISION 64
#define ACCURACY 30 /* bits */
/* Longer exponents are not raised to, but multiplied by the logarithm of their base. */
#define DIRECT_BITS 12

/* The constant is the term whose exponents are NULL. */
struct LacEvaluator
{
  const LacForm *form;
  LacTerm *terms;
  slong length;
  gboolean direct;
  slong spare; /* the bits that cancellation may plausibly cost */

  slong precision;
  slong rounded;        /* the precision of `coefficients` */
  arb_ptr coefficients; /* or, unless direct, their logarithms */
  fmpq *bases;          /* s·(x − α) for each part and variable */
  arb_ptr balls;        /* the same, or their logarithms */
  arb_ptr logarithms;   /* of the terms */
  int *signs;
  LacMagnitude result;
};

static slong
count_bases (const LacEvaluator *self)
{
  return self->form->n_parts * self->form->n_variables;
}

LacEvaluator *
lac_evaluator_new (const LacForm *form, slong part)
{
  LacEvaluator *self = g_new0 (LacEvaluator, 1);
  slong exponent_bits = 0;
  slong coefficient_bits = lac_size (form->constant);

  self->form = form;
  self->terms = g_new (LacTerm, lac_form_count_terms (form) + 1);
  if (part == LAC_WHOLE_FORM && !fmpq_is_zero (form->constant))
    self->terms[self->length++] = (LacTerm) { -1, NULL, form->constant };
  for (slong i = 0; i < lac_form_count_terms (form); i++)
    {
      LacTerm term = lac_form_get_term (form, i);

      if (part != LAC_WHOLE_FORM && term.part != part)
        continue;
      self->terms[self->length++] = term;
      exponent_bits = MAX (exponent_bits, _fmpz_vec_max_bits (term.exponents, form->n_variables));
      coefficient_bits = MAX (coefficient_bits, lac_size (term.coefficient));
    }
  self->direct = exponent_bits <= DIRECT_BITS;
  self->spare =
      256 + 2 * coefficient_bits + (self->direct ? 2L << exponent_bits : 2 * exponent_bits);
  self->precision = FIRST_PRECISION;
  self->coefficients = _arb_vec_init (self->length + 1);
  self->logarithms = _arb_vec_init (self->length + 1);
  self->signs = g_new (int, self->length + 1);
  self->bases = _fmpq_vec_init (count_bases (self));
  self->balls = _arb_vec_init (count_bases (self));
  arb_init (self->result.decades);
  return self;
}

void
lac_evaluator_free (LacEvaluator *self)
{
  _arb_vec_clear (self->coefficients, self->length + 1);
  _arb_vec_clear (self->logarithms, self->length + 1);
  _fmpq_vec_clear (self->bases, count_bases (self));
  _arb_vec_clear (self->balls, count_bases (self));
  arb_clear (self->result.decades);
  g_free (self->signs);
  g_free (self->terms);
  g_free (self);
}

/* log|q|, to full relative accuracy however near |q| is to 1. */
static void
take_logarithm (arb_t logarithm, const fmpq_t q, slong precision)
{
  g_auto (fmpz_t) excess = LAC_FMPZ_INIT;
  gboolean near;

  fmpz_abs (excess, fmpq_numref (q));
  fmpz_sub (excess, excess, fmpq_denref (q));
  near = fmpz_bits (excess) + 1 < fmpz_bits (fmpq_denref (q));
  arb_fmpz_div_fmpz (logarithm, near ? excess : fmpq_numref (q), fmpq_denref (q), precision);
  if (near)
    arb_log1p (logarithm, logarithm, precision);
  else
    {
      arb_abs (logarithm, logarithm);
      arb_log (logarithm, logarithm, precision);
    }
}

static void
round_numbers (LacEvaluator *self)
{
  void (*convert) (arb_t, const fmpq_t, slong) = self->direct ? arb_set_fmpq : take_logarithm;

  for (slong i = 0; self->rounded < self->precision && i < self->length; i++)
    convert (self->coefficients + i, self->terms[i].coefficient, self->precision);
  self->rounded = MAX (self->rounded, self->precision);
  for (slong i = 0; i < count_bases (self); i++)
    if (self->direct || !fmpq_is_zero (self->bases + i))
      convert (self->balls + i, self->bases + i, self->precision);
    else
      arb_zero (self->balls + i);
}

static void
add_directly (arb_t sum, const LacEvaluator *self)
{
  slong n = self->form->n_variables;
  g_auto (arb_t) product = LAC_ARB_INIT;
  g_auto (arb_t) power = LAC_ARB_INIT;

  arb_zero (sum);
  for (slong i = 0; i < self->length; i++)
    {
      const LacTerm *term = self->terms + i;
      /* In one variable each power builds on the one before. */
      gboolean onward = n == 1 && i > 0 && term[-1].part == term->part;

      if (!onward)
        arb_one (product);
      for (slong v = 0; term->exponents != NULL && v < n; v++)
        {
          ulong exponent =
              fmpz_get_ui (term->exponents + v) - (onward ? fmpz_get_ui (term[-1].exponents) : 0);

          arb_pow_ui (power, self->balls + term->part * n + v, exponent, self->precision);
          arb_mul (product, product, power, self->precision);
        }
      arb_addmul (sum, product, self->coefficients + i, self->precision);
    }
}

/* Returns the largest term, or −1 if all are zero. */
static slong
measure_terms (LacEvaluator *self)
{
  slong n = self->form->n_variables;
  slong largest = -1;

  for (slong i = 0; i < self->length; i++)
    {
      const LacTerm *term = self->terms + i;

      self->signs[i] = fmpq_sgn (term->coefficient);
      arb_set (self->logarithms + i, self->coefficients + i);
      for (slong v = 0; term->exponents != NULL && v < n; v++)
        {
          int sign = fmpq_sgn (self->bases + term->part * n + v);

          if (!fmpz_is_zero (term->exponents + v))
            self->signs[i] *= fmpz_is_odd (term->exponents + v) ? sign : sign * sign;
          arb_addmul_fmpz (self->logarithms + i, self->balls + term->part * n + v,
                           term->exponents + v, self->precision);
        }
      if (self->signs[i] != 0
          && (largest < 0
              || arf_cmp (arb_midref (self->logarithms + i),
                          arb_midref (self->logarithms + largest))
                     > 0))
        largest = i;
    }
  return largest;
}

/* The logarithm of one term over another. Within a part, what their exponents share cancels
 * exactly. */
static void
compare_terms (arb_t ratio, const LacEvaluator *self, slong i, slong k)
{
  slong n = self->form->n_variables;
  g_auto (fmpz_t) gap = LAC_FMPZ_INIT;

  if (i == k)
    arb_zero (ratio);
  else if (self->terms[i].part != self->terms[k].part)
    arb_sub (ratio, self->logarithms + i, self->logarithms + k, self->precision);
  else
    {
      arb_sub (ratio, self->coefficients + i, self->coefficients + k, self->precision);
      for (slong v = 0; v < n; v++)
        {
          fmpz_sub (gap, self->terms[i].exponents + v, self->terms[k].exponents + v);
          arb_addmul_fmpz (ratio, self->balls + self->terms[i].part * n + v, gap, self->precision);
        }
    }
}

/* The value is sum·exp(scale). */
static void
add_by_logarithms (arb_t sum, arb_t scale, LacEvaluator *self)
{
  slong largest = measure_terms (self);
  g_auto (arb_t) ratio = LAC_ARB_INIT;
  g_auto (arb_t) negligible = LAC_ARB_INIT;

  arb_zero (sum);
  if (largest < 0)
    return;
  arb_set (scale, self->logarithms + largest);
  arb_set_si (negligible, -self->precision);
  for (slong i = 0; i < self->length; i++)
    {
      if (self->signs[i] == 0)
        continue;
      compare_terms (ratio, self, i, largest);
      if (arb_lt (ratio, negligible))
        arb_add_error_2exp_si (sum, -self->precision);
      else
        {
          arb_exp (ratio, ratio, self->precision);
          arb_addmul_si (sum, ratio, self->signs[i], self->precision);
        }
    }
}

/* Returns the precision past which to give up. */
static slong
set_bases (LacEvaluator *self, const fmpq *point)
{
  slong n = self->form->n_variables;
  slong bits = 0;

  for (slong i = 0; i < count_bases (self); i++)
    {
      const LacPart *part = self->form->parts + i / n;

      fmpq_sub (self->bases + i, point + i % n, part->shifts + i % n);
      fmpq_mul (self->bases + i, self->bases + i, part->scales + i % n);
      bits = MAX (bits, lac_size (self->bases + i));
    }
  return self->spare + 8 * bits;
}

const LacMagnitude *
lac_evaluator_measure (LacEvaluator *self, const fmpq *point)
{
  LacMagnitude *result = &self->result;
  slong limit = set_bases (self, point);
  slong usual = self->precision;
  g_auto (arb_t) sum = LAC_ARB_INIT;
  g_auto (arb_t) scale = LAC_ARB_INIT;
  slong accuracy;

  for (;; self->precision *= 2)
    {
      round_numbers (self);
      if (self->direct)
        add_directly (sum, self);
      else
        add_by_logarithms (sum, scale, self);
      accuracy = arb_rel_accuracy_bits (sum);
      result->decided = arb_is_zero (sum) || accuracy >= ACCURACY;
      if (result->decided || self->precision >= limit)
        break;
    }
  result->sign = result->decided ? arf_sgn (arb_midref (sum)) : 0;

  /* The next point is likely to need as much as this one. */
  if (result->sign == 0)
    self->precision = usual;
  else if (accuracy > self->precision / 2 + 2 * ACCURACY)
    self->precision = MAX (self->precision / 2, FIRST_PRECISION);
  if (result->sign == 0)
    return result;

  arb_abs (sum, sum);
  arb_log (sum, sum, FIRST_PRECISION);
  arb_add (sum, sum, scale, FIRST_PRECISION);
  arb_const_log10 (scale, FIRST_PRECISION);
  arb_div (result->decades, sum, scale, FIRST_PRECISION);
  return result;
}
