#include "engine/solve/steps/low-degree.h"

#include "engine/arith/field.h"
#include "engine/arith/roots.h"
#include "engine/arith/transform.h"
#include "engine/form/scale.h"
#include "engine/form/size.h"
#include "engine/solve/steps/derivatives.h"

#include <flint/fmpz_poly_factor.h>

/* A derivative without a rational root still has a root modulo about 63% of primes, so one in
 * 1,600 passes this many, and is then searched for nothing. */
#define SCREENS 16
/* The word operations, about a second's, that may go to writing forms out only to compare them. */
#define SIZING_WORK 1e9

/* A shift that is known, and what it leaves of f. */
typedef struct
{
  fmpq_t shift;
  guint8 *present; /* for each exponent, whether it has a term */
  slong terms;
  slong size; /* of the form, or G_MAXLONG if it has not been written out */
} Shift;

typedef struct
{
  const fmpq_poly_struct *f;
  fmpz_poly_t integral; /* f without its denominator */
  nmod_poly_t image;    /* modulo a large prime, where the terms are counted */
  GArray *shifts;       /* Shift */
  LacDerivatives screens[SCREENS];
  int n_screens;
} Search;

/* For a denominator whose primes all divide the much shorter `radical`, which spares a long gcd. */
static void
reduce_fraction (fmpq_t q, const fmpz_t radical)
{
  g_auto (fmpz_t) common = LAC_FMPZ_INIT;

  for (fmpz_set (common, radical); !fmpz_is_one (common); fmpz_mul (common, common, common))
    {
      fmpz_gcd (common, common, fmpq_numref (q));
      fmpz_gcd (common, common, fmpq_denref (q));
      fmpz_divexact (fmpq_numref (q), fmpq_numref (q), common);
      fmpz_divexact (fmpq_denref (q), fmpq_denref (q), common);
    }
}

LacForm *
lac_form_new_from_dense (const fmpq_poly_t f, const fmpq_t shift)
{
  const fmpz *b = fmpq_denref (shift);
  g_auto (fmpz_poly_t) shifted;
  g_auto (fmpz_t) power = LAC_FMPZ_INIT;
  g_auto (fmpz_t) radical = LAC_FMPZ_INIT;
  LacForm *form;
  slong length = 0;

  /* b^n·f(x + a/b) is F(bx + a) for F(y) = b^n·f(y/b), and a shift by an integer is the fast one.
   */
  fmpz_poly_init (shifted);
  fmpq_poly_get_numerator (shifted, f);
  fmpz_one (power);
  for (slong k = shifted->length - 1; k >= 0; k--, fmpz_mul (power, power, b))
    fmpz_mul (shifted->coeffs + k, shifted->coeffs + k, power);
  fmpz_poly_taylor_shift (shifted, shifted, fmpq_numref (shift));

  for (slong k = 1; k < shifted->length; k++)
    length += !fmpz_is_zero (shifted->coeffs + k);
  form = lac_form_new (length);
  fmpq_set (form->parts->shifts, shift);
  fmpz_set (power, f->den);
  fmpz_mul (radical, f->den, b);
  for (slong k = shifted->length - 1; k >= 0; k--, fmpz_mul (power, power, b))
    if (!fmpz_is_zero (shifted->coeffs + k))
      {
        fmpq *coefficient = k > 0 ? form->parts->coefficients + --length : form->constant;

        if (k > 0)
          fmpz_set_si (form->parts->exponents + length, k);
        fmpz_swap (fmpq_numref (coefficient), shifted->coeffs + k);
        fmpz_set (fmpq_denref (coefficient), power);
        reduce_fraction (coefficient, radical);
      }
  return form;
}

/* Screens are made as they are needed: primes above the degree that spare the leading term. They
 * grow, because modulo a prime near its degree a classical polynomial has many roots. */
static const LacDerivatives *
get_screen (Search *search, int index)
{
  if (index == search->n_screens)
    {
      ulong p = index > 0 ? search->screens[index - 1].field.p * 6 / 5
                          : (ulong) search->integral->length + 30;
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
  lac_values_on_field (values, derivative->coeffs, derivative->length, p);
  for (guint i = 0; i < search->shifts->len; i++)
    {
      const Shift *known = &g_array_index (search->shifts, Shift, i);
      ulong root = 0;
      slong next = k;

      while (!known->present[next])
        next++;
      if (next == k || !lac_rational_mod (&root, known->shift, p))
        continue;
      /* A new root behind a known one would make the next term vanish too. */
      lac_derivatives_get (derivative, screen, screen->degree - next);
      values[root] = nmod_poly_evaluate_nmod (derivative, root);
    }
  for (ulong gamma = 0; gamma < p; gamma++)
    if (values[gamma] == 0)
      return TRUE;
  return FALSE;
}

static void
add_shift (Search *search, const fmpq_t shift)
{
  Shift known = { LAC_FMPQ_INIT, .size = G_MAXLONG };
  g_auto (nmod_poly_t) shifted;
  ulong residue = 0;

  nmod_poly_init_mod (shifted, search->image->mod);
  for (guint i = 0; i < search->shifts->len; i++)
    if (fmpq_equal (g_array_index (search->shifts, Shift, i).shift, shift))
      return;
  fmpq_set (known.shift, shift);
  lac_rational_mod (&residue, shift, shifted->mod.n);
  nmod_poly_taylor_shift (shifted, search->image, residue);
  known.present = g_new0 (guint8, shifted->length);
  for (slong k = 1; k < shifted->length; k++)
    known.terms += known.present[k] = shifted->coeffs[k] != 0;
  g_array_append_val (search->shifts, known);
}

static void
clear_shift (gpointer data)
{
  Shift *known = data;

  fmpq_clear (known->shift);
  g_free (known->present);
}

/* The higher derivatives have been searched, and a repeated root is a root of the next one. */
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
  roots = lac_simple_rational_roots (derivative);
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

/* Where the forms' sizes are not known, those of the shifts stand in. */
static int
compare_shifts (gconstpointer a, gconstpointer b)
{
  const Shift *first = a, *second = b;
  slong difference = first->terms - second->terms;

  if (difference == 0)
    difference = first->size - second->size;
  if (difference == 0 && first->size == G_MAXLONG)
    difference = lac_size (first->shift) - lac_size (second->shift);
  return difference != 0 ? (difference > 0) - (difference < 0)
                         : fmpq_cmp (first->shift, second->shift);
}

static void
sort_shifts (Search *search, GCancellable *cancellable)
{
  Shift *all = (Shift *) search->shifts->data;
  guint count = search->shifts->len;
  double length = (double) search->f->length;
  double bits = (double) FLINT_ABS (fmpz_poly_max_bits (search->integral));
  double work = 0;

  g_array_sort (search->shifts, compare_shifts);
  for (guint i = 0; i < count && !g_cancellable_is_cancelled (cancellable); i++)
    {
      double size = (double) lac_size (all[i].shift);
      g_autoptr (LacForm) form = NULL;

      if ((i == 0 || all[i - 1].terms != all[i].terms)
          && (i + 1 == count || all[i + 1].terms != all[i].terms))
        continue;
      work += length * length * (10 + (bits + length * size) / 128 * (1 + size / 128));
      if (work > SIZING_WORK)
        break;
      form = lac_form_new_from_dense (search->f, all[i].shift);
      all[i].size = get_size (form);
    }
  g_array_sort (search->shifts, compare_shifts);
}

void
lac_find_rational_shifts (GArray *candidates, const fmpq_poly_t f, GCancellable *cancellable)
{
  g_autoptr (GArray) shifts = g_array_new (FALSE, FALSE, sizeof (Shift));
  g_auto (fmpq_t) zero = LAC_FMPQ_INIT;
  Search search = { f, .shifts = shifts };

  g_array_set_clear_func (shifts, clear_shift);
  fmpz_poly_init (search.integral);
  fmpq_poly_get_numerator (search.integral, f);
  nmod_poly_init (search.image, lac_choose_prime_for (search.integral));
  fmpz_poly_get_nmod_poly (search.image, search.integral);
  add_shift (&search, zero);
  for (slong k = fmpq_poly_degree (f) - 1; k >= 1 && !g_cancellable_is_cancelled (cancellable); k--)
    search_derivative (&search, k);

  sort_shifts (&search, cancellable);
  for (guint i = 0; i < shifts->len; i++)
    {
      const Shift *known = &g_array_index (shifts, Shift, i);
      LacRationalCandidate candidate = { LAC_FMPQ_INIT, known->terms };

      fmpq_set (candidate.shift, known->shift);
      g_array_append_val (candidates, candidate);
    }
  for (int i = 0; i < search.n_screens; i++)
    lac_derivatives_clear (search.screens + i);
  nmod_poly_clear (search.image);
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
