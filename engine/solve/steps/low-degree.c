#include "engine/solve/steps/low-degree.h"

#include "engine/arith/field.h"
#include "engine/arith/roots.h"
#include "engine/arith/transform.h"
#include "engine/form/scale.h"
#include "engine/form/size.h"
#include "engine/solve/steps/derivatives.h"

#include <flint/fmpz_poly_factor.h>

/* A derivative without a rational root still has a root modulo about 63% of primes, so one in
 * 60,000 passes this many, and is then factored for nothing. */
#define SCREENS 24

typedef struct
{
  const fmpq_poly_struct *f;
  fmpz_poly_t integral; /* f without its denominator */
  GPtrArray *forms;     /* LacForm: f at each shift that is known */
  LacDerivatives screens[SCREENS];
  int n_screens;
} Search;

LacForm *
lac_form_new_from_dense (const fmpq_poly_t f, const fmpq_t shift)
{
  g_auto (fmpq_poly_t) shifted;
  g_auto (fmpq_t) factor = LAC_FMPQ_INIT;
  LacForm *form;
  slong length = 0;

  /* f(x + a/b) is F(bx + a) for F(y) = f(y/b), and a shift by an integer is the fast one. */
  fmpq_poly_init (shifted);
  fmpz_one (fmpq_numref (factor));
  fmpz_set (fmpq_denref (factor), fmpq_denref (shift));
  fmpq_poly_rescale (shifted, f, factor);
  if (shifted->length > 1)
    _fmpz_poly_taylor_shift (shifted->coeffs, fmpq_numref (shift), shifted->length);
  fmpq_inv (factor, factor);
  fmpq_poly_rescale (shifted, shifted, factor);

  for (slong k = 1; k < shifted->length; k++)
    length += !fmpz_is_zero (shifted->coeffs + k);
  form = lac_form_new (length);
  fmpq_set (form->parts->shifts, shift);
  fmpq_poly_get_coeff_fmpq (form->constant, shifted, 0);
  for (slong k = 1, i = 0; k < shifted->length; k++)
    if (!fmpz_is_zero (shifted->coeffs + k))
      {
        fmpz_set_si (form->parts->exponents + i, k);
        fmpq_poly_get_coeff_fmpq (form->parts->coefficients + i++, shifted, k);
      }
  return form;
}

/* The multiplicity of the form's shift as a root of the k-th derivative: the gap from k up to the
 * next exponent. */
static slong
get_multiplicity (const LacForm *form, slong k)
{
  slong i = 0;

  while (fmpz_cmp_si (form->parts->exponents + i, k) < 0)
    i++;
  return fmpz_get_si (form->parts->exponents + i) - k;
}

/* Screens are made as they are needed: primes above the degree that spare the leading term. */
static const LacDerivatives *
get_screen (Search *search, int index)
{
  if (index == search->n_screens)
    {
      ulong p =
          index > 0 ? search->screens[index - 1].field.p : (ulong) search->integral->length + 30;
      g_auto (nmod_poly_t) image;

      do
        p = n_nextprime (p, 1);
      while (fmpz_fdiv_ui (fmpz_poly_lead (search->integral), p) == 0);
      nmod_poly_init (image, p);
      fmpz_poly_get_nmod_poly (image, search->integral);
      lac_derivatives_init (search->screens + search->n_screens++, image);
    }
  return search->screens + index;
}

/* Whether the k-th derivative has a root modulo the screen's prime, once the known ones are gone.
 * The denominator of a rational root divides the leading coefficient, so not the prime. */
static gboolean
passes_screen (const Search *search, const LacDerivatives *screen, slong k)
{
  ulong p = screen->field.p;
  g_autofree ulong *values = g_new (ulong, p);
  g_auto (nmod_poly_t) derivative;

  nmod_poly_init (derivative, p);
  lac_derivatives_get (derivative, screen, screen->degree - k);
  for (guint i = 0; i < search->forms->len; i++)
    {
      const LacForm *form = search->forms->pdata[i];
      ulong root = 0;

      lac_rational_mod (&root, form->parts->shifts, p);
      for (slong m = get_multiplicity (form, k); m > 0; m--)
        nmod_poly_div_root (derivative, derivative, root);
    }
  lac_values_on_field (values, derivative->coeffs, derivative->length, p);
  for (ulong gamma = 0; gamma < p; gamma++)
    if (values[gamma] == 0)
      return TRUE;
  return FALSE;
}

static void
add_shift (Search *search, const fmpq_t shift)
{
  for (guint i = 0; i < search->forms->len; i++)
    if (fmpq_equal (((LacForm *) search->forms->pdata[i])->parts->shifts, shift))
      return;
  g_ptr_array_add (search->forms, lac_form_new_from_dense (search->f, shift));
}

static void
search_derivative (Search *search, slong k)
{
  g_auto (fmpz_poly_t) derivative;
  g_autoptr (GArray) roots = NULL;

  fmpz_poly_init (derivative);
  for (int i = 0; i < SCREENS; i++)
    if (!passes_screen (search, get_screen (search, i), k))
      return;
  fmpz_poly_nth_derivative (derivative, search->integral, k);
  roots = lac_rational_roots (derivative);
  for (guint i = 0; i < roots->len; i++)
    add_shift (search, &g_array_index (roots, fmpq, i));
}

static slong
get_size (const LacForm *form)
{
  slong size = lac_size (form->parts->shifts) + lac_size (form->constant);

  for (slong i = 0; i < form->parts->length; i++)
    size += (slong) fmpz_bits (form->parts->exponents + i);
  return size + lac_form_get_coefficient_size (form);
}

static int
compare_forms (gconstpointer a, gconstpointer b)
{
  const LacForm *first = *(LacForm *const *) a, *second = *(LacForm *const *) b;
  slong difference = first->parts->length - second->parts->length;

  if (difference == 0)
    difference = get_size (first) - get_size (second);
  return difference != 0 ? (difference > 0) - (difference < 0)
                         : fmpq_cmp (first->parts->shifts, second->parts->shifts);
}

void
lac_find_rational_shifts (GArray *candidates, const fmpq_poly_t f, GCancellable *cancellable)
{
  g_autoptr (GPtrArray) forms = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_form_free);
  g_auto (fmpq_t) zero = LAC_FMPQ_INIT;
  Search search = { f, .forms = forms };

  fmpz_poly_init (search.integral);
  fmpq_poly_get_numerator (search.integral, f);
  add_shift (&search, zero);
  for (slong k = fmpq_poly_degree (f) - 1; k >= 1 && !g_cancellable_is_cancelled (cancellable); k--)
    search_derivative (&search, k);

  g_ptr_array_sort (forms, compare_forms);
  for (guint i = 0; i < forms->len; i++)
    {
      const LacForm *form = forms->pdata[i];
      LacRationalCandidate candidate = { LAC_FMPQ_INIT, form->parts->length };

      fmpq_set (candidate.shift, form->parts->shifts);
      g_array_append_val (candidates, candidate);
    }
  for (int i = 0; i < search.n_screens; i++)
    lac_derivatives_clear (search.screens + i);
  fmpz_poly_clear (search.integral);
}

/* An irreducible factor that divides m derivatives has roots that remove m terms. Inserting it once
 * for each of them makes FLINT's list of factors do the counting. */
slong
lac_find_irrational_shift (fmpz_poly_t minimal, const fmpq_poly_t f, slong terms,
                           GCancellable *cancellable)
{
  slong degree = fmpq_poly_degree (f);
  slong best = 0;
  g_auto (fmpz_poly_t) derivative;
  fmpz_poly_factor_t all;

  fmpz_poly_init (derivative);
  fmpq_poly_get_numerator (derivative, f);
  fmpz_poly_factor_init (all);
  for (slong k = 1; k < degree - 1 && !g_cancellable_is_cancelled (cancellable); k++)
    {
      fmpz_poly_factor_t factors;

      fmpz_poly_derivative (derivative, derivative);
      fmpz_poly_factor_init (factors);
      fmpz_poly_factor (factors, derivative);
      for (slong i = 0; i < factors->num; i++)
        if (fmpz_poly_degree (factors->p + i) > 1)
          fmpz_poly_factor_insert (all, factors->p + i, 1);
      fmpz_poly_factor_clear (factors);
    }

  for (slong i = 0; i < all->num; i++)
    {
      slong left = degree - all->exp[i];

      if (left < terms
          && (best == 0 || left < best || (left == best && all->p[i].length < minimal->length)))
        {
          best = left;
          fmpz_poly_set (minimal, all->p + i);
        }
    }
  fmpz_poly_factor_clear (all);
  return best;
}
