#include "engine/analyse/positive-roots.h"

#include "engine/analyse/real-roots.h"

#include <flint/fmpz_poly_factor.h>

/* Balls give up on a place at this many bits, beyond twice those of the coefficients. */
#define DECIDING_BITS 4000
/* Exact arithmetic is quicker while the degree is at most so many times the terms. */
#define DENSE_DEGREE_A_TERM 20
/* A common factor is sought among the blocks that gaps longer than this leave. */
#define BLOCK_GAP 100

static void
free_root (gpointer data)
{
  LacPositiveRoot *root = data;

  if (root == NULL)
    return;
  lac_bracket_free (root->bracket);
  fmpq_clear (root->value);
  fmpz_clear (root->root);
  g_free (root);
}

/* Takes the bracket. Without one the root is 1. */
static void
add_root (GPtrArray *roots, LacBracket *bracket, const fmpz_t power, slong multiplicity)
{
  LacPositiveRoot *root = g_new (LacPositiveRoot, 1);

  *root = (LacPositiveRoot) { bracket, { { 1, 1 } }, LAC_FMPZ_INIT, multiplicity };
  fmpz_set (root->root, power);
  g_ptr_array_add (roots, root);
}

slong
lac_positive_root_get_logarithm (arb_t logarithm, const LacPositiveRoot *root, slong least)
{
  slong precision;

  if (root->bracket == NULL)
    {
      precision = least + (slong) fmpq_height_bits (root->value);
      arb_set_fmpq (logarithm, root->value, precision);
      arb_log (logarithm, logarithm, precision);
      return precision;
    }
  precision = lac_bracket_get_ball (logarithm, root->bracket);
  precision = MAX (precision, least);
  if (root->bracket->sum->decaying)
    arb_mul_fmpz (logarithm, logarithm, root->root, precision);
  else
    {
      arb_log (logarithm, logarithm, precision);
      arb_div_fmpz (logarithm, logarithm, root->root, precision);
    }
  return precision;
}

gboolean
lac_positive_root_narrow (LacPositiveRoot *root)
{
  return root->bracket != NULL && lac_bracket_narrow (root->bracket);
}

static slong
get_deciding_bits (const LacPowerSum *sum)
{
  return DECIDING_BITS + 2 * FLINT_ABS (_fmpz_vec_max_bits (sum->coefficients, sum->length));
}

/* The squarefree factors have no root in common, so just one changes sign around each. */
static slong
find_multiplicity (const fmpz_poly_factor_t factors, const LacBracket *bracket)
{
  for (slong k = 0; k + 1 < factors->num; k++)
    {
      g_autoptr (LacPowerSum) factor = lac_power_sum_new_from_polynomial (factors->p + k);

      if (lac_power_sum_get_sign (factor, bracket->low)
          != lac_power_sum_get_sign (factor, bracket->high))
        return factors->exp[k];
    }
  return factors->exp[factors->num - 1];
}

/* The sum is a polynomial in u^step. */
static GPtrArray *
find_exactly (const LacPowerSum *sum, const fmpz_t step, GCancellable *cancellable)
{
  GPtrArray *roots = g_ptr_array_new_with_free_func (free_root);
  g_autoptr (LacPowerSum) deflated = lac_power_sum_new (sum->length);
  g_autoptr (GPtrArray) brackets = NULL;
  g_auto (fmpz_poly_t) f;
  fmpz_poly_factor_t factors;

  _fmpz_vec_set (deflated->coefficients, sum->coefficients, sum->length);
  _fmpz_vec_scalar_divexact_fmpz (deflated->exponents, sum->exponents, sum->length, step);
  fmpz_poly_init (f);
  lac_power_sum_get_polynomial (f, deflated, 0, sum->length);
  fmpz_poly_factor_init (factors);
  fmpz_poly_factor_squarefree (factors, f);
  fmpz_poly_one (f);
  for (slong k = 0; k < factors->num; k++)
    fmpz_poly_mul (f, f, factors->p + k);

  brackets = lac_isolate_by_descartes (f, cancellable);
  for (guint i = 0; i < brackets->len; i++)
    {
      LacBracket *bracket = g_steal_pointer (&brackets->pdata[i]);

      add_root (roots, bracket, step, find_multiplicity (factors, bracket));
    }
  fmpz_poly_factor_clear (factors);
  return roots;
}

/* The roots on one side of 1, where u = exp(side·z). */
static void
add_by_balls (GPtrArray *roots, const LacPowerSum *sum, const fmpz side, GCancellable *cancellable)
{
  g_autoptr (LacPowerSum) decaying = lac_power_sum_new (sum->length);
  g_autoptr (GPtrArray) brackets = NULL;

  decaying->decaying = TRUE;
  for (slong i = 0; i < sum->length; i++)
    {
      slong from = side < 0 ? i : sum->length - 1 - i;

      fmpz_set (decaying->coefficients + i, sum->coefficients + from);
      if (side < 0)
        fmpz_set (decaying->exponents + i, sum->exponents + from);
      else
        fmpz_sub (decaying->exponents + i, lac_power_sum_get_degree (sum), sum->exponents + from);
    }
  brackets = lac_isolate_by_rolle (decaying, get_deciding_bits (sum), cancellable);
  for (guint i = 0; i < brackets->len; i++)
    {
      LacBracket *bracket =
          g_steal_pointer (&brackets->pdata[side < 0 ? brackets->len - 1 - i : i]);

      add_root (roots, bracket, &side, bracket->low_sign != 0);
    }
}

static GPtrArray *
find_by_balls (const LacPowerSum *sum, GCancellable *cancellable)
{
  GPtrArray *roots = g_ptr_array_new_with_free_func (free_root);
  const fmpz one = 1;
  int sign;
  slong order = lac_power_sum_get_order_at_one (sum, &sign);

  add_by_balls (roots, sum, -1, cancellable);
  if (order > 0)
    add_root (roots, NULL, &one, order);
  add_by_balls (roots, sum, 1, cancellable);
  return roots;
}

/* Whether a root of the sum is the one in the bracket, which may hold no other. */
static gboolean
is_in_bracket (LacPositiveRoot *root, const fmpq_t u)
{
  g_auto (arb_t) z = LAC_ARB_INIT;
  g_auto (arb_t) end = LAC_ARB_INIT;

  for (slong precision = 64;; precision *= 2)
    {
      gboolean above, below;

      arb_set_fmpq (z, u, precision);
      if (root->bracket->sum->decaying)
        {
          arb_log (z, z, precision);
          arb_mul_fmpz (z, z, root->root, precision);
        }
      else
        arb_pow_fmpz (z, z, root->root, precision);
      arb_set_arf (end, root->bracket->low);
      above = arb_ge (z, end);
      if (arb_lt (z, end))
        return FALSE;
      arb_set_arf (end, root->bracket->high);
      below = arb_le (z, end);
      if (arb_gt (z, end) || (above && below))
        return above && below;
    }
}

/* A root m/n > 1 needs m^gap to divide the lowest coefficient, and one below 1 likewise n the top.
 */
static gboolean
may_have_rational_root (const LacPowerSum *sum)
{
  g_auto (fmpz_t) top_gap = LAC_FMPZ_INIT;
  slong last = sum->length - 1;

  fmpz_sub (top_gap, sum->exponents + last, sum->exponents + last - 1);
  return fmpz_cmp_ui (sum->exponents + 1, fmpz_bits (sum->coefficients)) < 0
         || fmpz_cmp_ui (top_gap, fmpz_bits (sum->coefficients + last)) < 0;
}

/* A rational root times the leading coefficient is a whole number. */
static gboolean
guess_rational (fmpq_t guess, LacPositiveRoot *root, const LacPowerSum *sum,
                GCancellable *cancellable)
{
  g_auto (arb_t) u = LAC_ARB_INIT;
  slong least = 0;

  fmpz_abs (fmpq_denref (guess), sum->coefficients + sum->length - 1);
  while (!g_cancellable_is_cancelled (cancellable))
    {
      slong precision = lac_positive_root_get_logarithm (u, root, least);

      arb_exp (u, u, precision);
      arb_mul_fmpz (u, u, fmpq_denref (guess), precision);
      if (!arb_contains_int (u))
        return FALSE;
      if (arb_get_unique_fmpz (fmpq_numref (guess), u))
        {
          fmpq_canonicalise (guess);
          return fmpq_sgn (guess) > 0 && !fmpq_is_one (guess);
        }
      if (!lac_positive_root_narrow (root))
        least = 2 * precision;
    }
  return FALSE;
}

static void
recognise_rationals (GPtrArray *roots, const LacPowerSum *sum, GCancellable *cancellable)
{
  g_auto (fmpq_t) guess = LAC_FMPQ_INIT;
  int sign;
  gboolean one_is_root = lac_power_sum_get_order_at_one (sum, &sign) > 0;

  for (guint i = 0; i < roots->len; i++)
    {
      LacPositiveRoot *root = roots->pdata[i];

      if (root->bracket == NULL || root->multiplicity == 0)
        continue;
      fmpq_one (guess);
      if ((one_is_root && is_in_bracket (root, guess))
          || (may_have_rational_root (sum) && guess_rational (guess, root, sum, cancellable)
              && lac_power_sum_has_root (sum, guess) && is_in_bracket (root, guess)))
        {
          fmpq_set (root->value, guess);
          g_clear_pointer (&root->bracket, lac_bracket_free);
        }
    }
}

static guint
count_undecided (const GPtrArray *roots)
{
  guint count = 0;

  for (guint i = 0; i < roots->len; i++)
    count += ((LacPositiveRoot *) roots->pdata[i])->multiplicity == 0;
  return count;
}

/* Sets `block` to the one that starts here. Returns its end, or 0 if it is too long. */
static slong
get_block (fmpz_poly_t block, const LacPowerSum *sum, slong start)
{
  g_auto (fmpz_t) gap = LAC_FMPZ_INIT;
  slong end = start + 1;

  for (; end < sum->length; end++)
    {
      fmpz_sub (gap, sum->exponents + end, sum->exponents + end - 1);
      if (fmpz_cmp_si (gap, BLOCK_GAP) > 0)
        break;
    }
  fmpz_sub (gap, sum->exponents + end - 1, sum->exponents + start);
  if (fmpz_cmp_si (gap, LAC_MAX_ROOT_DEGREE) > 0)
    return 0;
  lac_power_sum_get_polynomial (block, sum, start, end);
  return end;
}

/* The sum over the common factor of its blocks; NULL if there is none, or too many terms remain. */
static LacPowerSum *
divide_blocks (fmpz_poly_t factor, const LacPowerSum *sum)
{
  g_autoptr (LacPowerSum) terms = lac_power_sum_new (LAC_MAX_ROOT_TERMS);
  g_auto (fmpz_poly_t) block;
  LacPowerSum *quotient;
  slong length = 0;

  fmpz_poly_init (block);
  for (slong start = 0; start < sum->length; fmpz_poly_gcd (factor, factor, block))
    if ((start = get_block (block, sum, start)) == 0)
      return NULL;
  if (fmpz_poly_degree (factor) < 1)
    return NULL;
  for (slong start = 0, end; start < sum->length; start = end)
    {
      end = get_block (block, sum, start);
      fmpz_poly_div (block, block, factor);
      for (slong k = 0; k < block->length; k++)
        if (!fmpz_is_zero (block->coeffs + k))
          {
            if (length == LAC_MAX_ROOT_TERMS)
              return NULL;
            fmpz_add_ui (terms->exponents + length, sum->exponents + start, k);
            fmpz_set (terms->coefficients + length++, block->coeffs + k);
          }
    }
  quotient = lac_power_sum_new (length);
  _fmpz_vec_swap (quotient->exponents, terms->exponents, length);
  _fmpz_vec_swap (quotient->coefficients, terms->coefficients, length);
  return quotient;
}

/* FALSE if so many bits cannot tell. Two roots are found equal only if they are rational. */
static gboolean
compare_roots (int *order, LacPositiveRoot *a, LacPositiveRoot *b, slong max_bits)
{
  g_auto (arb_t) log_a = LAC_ARB_INIT;
  g_auto (arb_t) log_b = LAC_ARB_INIT;

  if (a->bracket == NULL && b->bracket == NULL)
    {
      *order = fmpq_cmp (a->value, b->value);
      return TRUE;
    }
  for (slong precision = 64; precision < max_bits;)
    {
      int narrowed = lac_positive_root_narrow (a) + lac_positive_root_narrow (b);

      precision = lac_positive_root_get_logarithm (log_a, a, narrowed ? precision : 2 * precision);
      precision = lac_positive_root_get_logarithm (log_b, b, precision);
      *order = arb_gt (log_a, log_b) - arb_lt (log_a, log_b);
      if (*order != 0)
        return TRUE;
    }
  return FALSE;
}

/* The roots of a product, from those of its factors. NULL if two cannot be told apart. */
static GPtrArray *
merge_roots (GPtrArray *a, GPtrArray *b, slong max_bits)
{
  g_autoptr (GPtrArray) roots = g_ptr_array_new_with_free_func (free_root);

  for (guint i = 0, k = 0; i < a->len || k < b->len;)
    {
      int order = i == a->len ? 1 : -1;
      gpointer *next;

      if (i < a->len && k < b->len && !compare_roots (&order, a->pdata[i], b->pdata[k], max_bits))
        return NULL;
      if (order == 0)
        ((LacPositiveRoot *) a->pdata[i])->multiplicity +=
            ((LacPositiveRoot *) b->pdata[k++])->multiplicity;
      next = order > 0 ? &b->pdata[k++] : &a->pdata[i++];
      g_ptr_array_add (roots, g_steal_pointer (next));
    }
  return g_steal_pointer (&roots);
}

/* A multiple root at a huge degree mostly comes from a factor of low degree. By the gap theorem,
 * such a factor divides each block of the sum. */
static GPtrArray *
find_by_blocks (const LacPowerSum *sum, GCancellable *cancellable)
{
  g_autoptr (LacPowerSum) quotient = NULL;
  g_autoptr (LacPowerSum) common = NULL;
  g_autoptr (GPtrArray) a = NULL;
  g_autoptr (GPtrArray) b = NULL;
  g_auto (fmpz_poly_t) factor;

  fmpz_poly_init (factor);
  quotient = divide_blocks (factor, sum);
  if (quotient == NULL)
    return NULL;
  common = lac_power_sum_new_from_polynomial (factor);
  a = lac_find_positive_roots (common, cancellable);
  b = lac_find_positive_roots (quotient, cancellable);
  return merge_roots (a, b, get_deciding_bits (sum));
}

GPtrArray *
lac_find_positive_roots (const LacPowerSum *sum, GCancellable *cancellable)
{
  g_auto (fmpz_t) step = LAC_FMPZ_INIT;
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  GPtrArray *roots, *better = NULL;
  gboolean low;

  if (sum->length == 1)
    return g_ptr_array_new_with_free_func (free_root);
  _fmpz_vec_content (step, sum->exponents, sum->length);
  fmpz_divexact (degree, lac_power_sum_get_degree (sum), step);
  low = fmpz_cmp_si (degree, LAC_MAX_ROOT_DEGREE) <= 0;

  if (low && fmpz_cmp_si (degree, DENSE_DEGREE_A_TERM * sum->length) <= 0)
    roots = find_exactly (sum, step, cancellable);
  else
    roots = find_by_balls (sum, cancellable);
  if (count_undecided (roots) > 0)
    better = low ? find_exactly (sum, step, cancellable) : find_by_blocks (sum, cancellable);
  if (better != NULL)
    {
      g_ptr_array_unref (roots);
      roots = better;
    }
  recognise_rationals (roots, sum, cancellable);
  return roots;
}
