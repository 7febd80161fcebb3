/* The positive roots of a dense polynomial, by bisection and Descartes' rule of signs. */
#include "engine/analyse/bracket.h"

typedef struct
{
  const fmpz_poly_struct *f;
  LacPowerSum *sum;
  GPtrArray *roots;
  GCancellable *cancellable;
} Search;

/* The exponent of the lowest bit that is set. */
static slong
get_unit (const arf_t z)
{
  return arf_abs_bound_lt_2exp_si (z) - arf_bits (z);
}

/* A bound on the roots between the ends, which is exact if it is 0 or 1. */
static slong
count_sign_changes (const fmpz_poly_t f, const arf_t low, const arf_t high)
{
  slong unit = MIN (get_unit (low), get_unit (high)), changes = 0;
  g_auto (fmpz_t) start = LAC_FMPZ_INIT;
  g_auto (fmpz_t) width = LAC_FMPZ_INIT;
  g_auto (fmpz_t) power = { 1 };
  g_auto (fmpz_poly_t) moved;
  const fmpz one = 1;
  int last = 0;

  arf_get_fmpz_fixed_si (start, low, unit);
  arf_get_fmpz_fixed_si (width, high, unit);
  fmpz_sub (width, width, start);

  /* Takes the interval to (0, 1), and that to (0, ∞). */
  fmpz_poly_init (moved);
  fmpz_poly_set (moved, f);
  for (slong k = 0; k < f->length; k++)
    fmpz_mul_2exp (moved->coeffs + k, moved->coeffs + k, unit * (unit > 0 ? k : k + 1 - f->length));
  fmpz_poly_taylor_shift (moved, moved, start);
  for (slong k = 0; k < f->length; k++, fmpz_mul (power, power, width))
    fmpz_mul (moved->coeffs + k, moved->coeffs + k, power);
  fmpz_poly_reverse (moved, moved, f->length);
  fmpz_poly_taylor_shift (moved, moved, &one);

  for (slong k = 0; k < moved->length; k++)
    if (!fmpz_is_zero (moved->coeffs + k))
      {
        changes += last == -fmpz_sgn (moved->coeffs + k);
        last = fmpz_sgn (moved->coeffs + k);
      }
  return changes;
}

/* Neither end is a root. Two roots that are very close need a long run of halvings, so the ends
 * that are still to come wait in an array and not on the call stack. */
static void
bisect (Search *search, arf_t low, const arf_t bound)
{
  g_autoptr (GArray) ends = g_array_new (FALSE, TRUE, sizeof (arf_struct));

  g_array_set_clear_func (ends, (GDestroyNotify) arf_clear);
  arf_set ((arf_struct *) g_array_set_size (ends, 1)->data, bound);
  while (ends->len > 0 && !g_cancellable_is_cancelled (search->cancellable))
    {
      const arf_struct *high = &g_array_index (ends, arf_struct, ends->len - 1);
      slong changes = count_sign_changes (search->f, low, high);
      arf_t middle = LAC_ARF_INIT;

      if (changes > 1)
        {
          lac_choose_middle (middle, low, high);
          while (lac_power_sum_get_sign (search->sum, middle) == 0)
            lac_choose_middle (middle, middle, high);
          g_array_append_vals (ends, middle, 1);
          continue;
        }
      if (changes == 1)
        g_ptr_array_add (
            search->roots,
            lac_bracket_new (search->sum, low, high, lac_power_sum_get_sign (search->sum, low)));
      arf_set (low, high);
      g_array_set_size (ends, ends->len - 1);
    }
}

/* Every root is below 2 to this power. */
static slong
bound_roots (const fmpz_poly_t f)
{
  g_auto (fmpz_t) bound = LAC_FMPZ_INIT;

  fmpz_poly_bound_roots (bound, f);
  return (slong) fmpz_bits (bound) + 1;
}

GPtrArray *
lac_isolate_by_descartes (const fmpz_poly_t f, GCancellable *cancellable)
{
  g_autoptr (LacPowerSum) sum = lac_power_sum_new_from_polynomial (f);
  Search search = { f, sum, g_ptr_array_new_with_free_func ((GDestroyNotify) lac_bracket_free),
                    cancellable };
  g_auto (arf_t) low = LAC_ARF_INIT;
  g_auto (arf_t) high = LAC_ARF_INIT;
  g_auto (fmpz_poly_t) reversed;

  fmpz_poly_init (reversed);
  fmpz_poly_reverse (reversed, f, f->length);
  arf_set_si_2exp_si (low, 1, -bound_roots (reversed));
  arf_set_si_2exp_si (high, 1, bound_roots (f));
  bisect (&search, low, high);
  return search.roots;
}
