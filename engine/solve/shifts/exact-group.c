#include "engine/solve/shifts/exact-group.h"

#include "engine/arith/roots.h"
#include "engine/solve/shifts/peel.h"

#include <flint/fmpq_mat.h>
#include <flint/fmpq_vec.h>

#define MAX_ORDER 32
#define MAX_GUESSED_ORDER 12
#define MAX_CANCELLED 16
/* The bound on the numerator and the denominator of a short fraction. */
#define SHORT (1 << 22)
#define LARGE_PRIME ((UWORD (1) << 62) - 57)

/* Whether the residue is that of a short fraction, and then its sign. */
static gboolean
is_short (int *sign, ulong residue, ulong p)
{
  ulong previous = p, cofactor = 1, previous_cofactor = 0;

  for (*sign = residue != 0; residue >= SHORT && cofactor < SHORT; *sign = -*sign)
    {
      ulong quotient = previous / residue, remainder = previous % residue;
      ulong next = previous_cofactor + quotient * cofactor;

      previous = residue;
      residue = remainder;
      previous_cofactor = cofactor;
      cofactor = next;
    }
  return cofactor < SHORT;
}

/* Of the roots of a polynomial of degree 2 or more. */
static ulong
get_sum_of_squares (const nmod_poly_t f)
{
  const ulong *top = f->coeffs + f->length - 1;
  ulong first = nmod_div (top[-1], top[0], f->mod), second = nmod_div (top[-2], top[0], f->mod);

  return nmod_sub (nmod_mul (first, first, f->mod), nmod_add (second, second, f->mod), f->mod);
}

/* A polynomial in x² or x³ offers many recurrences with complex roots, which are slow to find. */
static gboolean
may_have_real_roots (const nmod_poly_t f)
{
  int sign;

  return f->length < 3 || _nmod_vec_is_zero (f->coeffs, f->length - 1)
         || !is_short (&sign, get_sum_of_squares (f), f->mod.n) || sign > 0;
}

static gboolean
has_short_roots (const nmod_poly_t f)
{
  g_autoptr (GArray) roots = NULL;
  int sign;

  if (f->length < 3 || !is_short (&sign, get_sum_of_squares (f), f->mod.n) || sign <= 0)
    return FALSE;
  roots = lac_roots_mod (f);
  for (guint i = 0; i < roots->len; i++)
    if (!is_short (&sign, g_array_index (roots, ulong, i), f->mod.n))
      return FALSE;
  return TRUE;
}

LacGroupShape
lac_find_group_shape (const fmpq_poly_t f, gboolean guess)
{
  ulong p = LARGE_PRIME;
  LacPeelingEvent record = { 0 };
  g_auto (nmod_poly_t) image;
  g_auto (LacPeeler) peeler;
  LacGroupShape shape = { 0 };

  while (fmpz_fdiv_ui (f->coeffs + f->length - 1, p) == 0)
    p = n_nextprime (p, 1);
  nmod_poly_init (image, p);
  for (slong k = f->length - 1; k > 0; k--)
    nmod_poly_set_coeff_ui (image, k, fmpz_fdiv_ui (f->coeffs + k, p));
  lac_peeler_init (&peeler, image,
                   guess ? (LacPeelEffort) { 0, MAX_GUESSED_ORDER, 0, has_short_roots }
                         : (LacPeelEffort) { 1, MAX_ORDER, MAX_CANCELLED, may_have_real_roots });
  lac_peeling_event_init (&record);
  if (lac_peeler_take_group (&peeler, &record))
    shape = (LacGroupShape) { g_array_index (record.groups, LacGroup, 0).top,
                              g_array_index (record.groups, LacGroup, 0).order };
  lac_peeling_event_clear (&record);
  return shape;
}

/* f_(E − j) / C(E, j), which is the v_j of peel.h over E!. */
static fmpq *
dup_values (const fmpq_poly_t f, LacGroupShape shape)
{
  fmpq *values = _fmpq_vec_init (2 * shape.order);
  g_auto (fmpz_t) binomial = LAC_FMPZ_INIT;

  for (slong j = 0; j < 2 * shape.order; j++)
    {
      fmpq_poly_get_coeff_fmpq (values + j, f, shape.top - j);
      fmpz_bin_uiui (binomial, shape.top, j);
      fmpq_div_fmpz (values + j, values + j, binomial);
    }
  return values;
}

/* The recurrence's polynomial, with its roots negated so that they are the shifts. */
static gboolean
find_recurrence (fmpq_poly_t recurrence, const fmpq *values, slong order)
{
  fmpq_mat_t hankel, next, solution;
  gboolean solved;

  fmpq_mat_init (hankel, order, order);
  fmpq_mat_init (next, order, 1);
  fmpq_mat_init (solution, order, 1);
  for (slong i = 0; i < order; i++)
    {
      for (slong j = 0; j < order; j++)
        fmpq_set (fmpq_mat_entry (hankel, i, j), values + i + j);
      fmpq_set (fmpq_mat_entry (next, i, 0), values + i + order);
    }
  solved = fmpq_mat_solve_fraction_free (solution, hankel, next);
  fmpq_poly_set_coeff_si (recurrence, order, 1);
  for (slong i = 0; solved && i < order; i++)
    {
      if ((order - i) % 2 == 0)
        fmpq_neg (fmpq_mat_entry (solution, i, 0), fmpq_mat_entry (solution, i, 0));
      fmpq_poly_set_coeff_fmpq (recurrence, i, fmpq_mat_entry (solution, i, 0));
    }
  fmpq_mat_clear (hankel);
  fmpq_mat_clear (next);
  fmpq_mat_clear (solution);
  return solved;
}

/* A root of multiplicity m stands for the m highest exponents. */
static LacForm *
list_powers (const fmpq_poly_t recurrence, slong top)
{
  LacForm *powers = lac_form_new_empty (1);
  g_auto (fmpz_poly_t) integral;
  g_auto (fmpz_poly_t) derivative;
  g_auto (fmpq_t) value = LAC_FMPQ_INIT;
  g_autoptr (GArray) roots = NULL;

  fmpz_poly_init (integral);
  fmpz_poly_init (derivative);
  fmpq_poly_get_numerator (integral, recurrence);
  roots = lac_rational_roots (integral);
  for (guint k = 0; k < roots->len; k++)
    {
      const fmpq *root = &g_array_index (roots, fmpq, k);
      slong multiplicity = 0;
      LacPart *part;

      fmpz_poly_set (derivative, integral);
      for (fmpq_zero (value); fmpq_is_zero (value); multiplicity++)
        {
          fmpz_poly_derivative (derivative, derivative);
          fmpz_poly_evaluate_fmpq (value, derivative, root);
        }
      part = lac_form_add_part (powers, multiplicity);
      fmpq_set (part->shifts, root);
      for (slong m = 0; m < multiplicity; m++)
        fmpz_set_si (part->exponents + m, top - m);
    }
  return powers;
}

/* Matches the coefficients of x^top and of the order − 1 below it. */
static void
find_coefficients (LacForm *powers, const fmpq_poly_t f, LacGroupShape shape)
{
  g_auto (fmpz_t) binomial = LAC_FMPZ_INIT;
  fmpq_mat_t system, wanted, solution;
  slong column = 0;

  fmpq_mat_init (system, shape.order, shape.order);
  fmpq_mat_init (wanted, shape.order, 1);
  fmpq_mat_init (solution, shape.order, 1);
  for (const LacPart *part = powers->parts; part < powers->parts + powers->n_parts; part++)
    for (slong m = 0; m < part->length; m++, column++)
      for (slong j = m; j < shape.order; j++)
        {
          fmpq *entry = fmpq_mat_entry (system, j, column);

          fmpq_neg (entry, part->shifts);
          fmpq_pow_si (entry, entry, j - m);
          fmpz_bin_uiui (binomial, shape.top - m, j - m);
          fmpq_mul_fmpz (entry, entry, binomial);
        }
  for (slong j = 0; j < shape.order; j++)
    fmpq_poly_get_coeff_fmpq (fmpq_mat_entry (wanted, j, 0), f, shape.top - j);
  fmpq_mat_solve_fraction_free (solution, system, wanted);
  column = 0;
  for (LacPart *part = powers->parts; part < powers->parts + powers->n_parts; part++)
    for (slong m = 0; m < part->length; m++)
      fmpq_set (part->coefficients + m, fmpq_mat_entry (solution, column++, 0));
  fmpq_mat_clear (system);
  fmpq_mat_clear (wanted);
  fmpq_mat_clear (solution);
}

LacForm *
lac_find_exact_group (const fmpq_poly_t f, LacGroupShape shape)
{
  fmpq *values = dup_values (f, shape);
  g_autoptr (LacForm) powers = NULL;
  g_auto (fmpq_poly_t) recurrence;

  fmpq_poly_init (recurrence);
  if (find_recurrence (recurrence, values, shape.order))
    powers = list_powers (recurrence, shape.top);
  _fmpq_vec_clear (values, 2 * shape.order);
  if (powers == NULL || lac_form_count_terms (powers) < shape.order)
    return NULL;
  find_coefficients (powers, f, shape);
  lac_form_normalise (powers);
  return g_steal_pointer (&powers);
}
