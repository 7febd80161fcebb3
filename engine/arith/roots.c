#include "engine/arith/roots.h"

#include "engine/arith/field.h"
#include "engine/arith/reconstruct.h"
#include "engine/arith/transform.h"

#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly_factor.h>

/* Below this degree FLINT's splitting is as quick as a round of Graeffe transforms. */
#define GRAEFFE_MIN_DEGREE 12
#define GRAEFFE_MAX_ODD_PART 4096

/* One step on f + ε·tangent, ε² = 0, which squares every root. With f = e(z²) + z·o(z²), the new
 * f is e² − z·o². The new tangent lacks its factor 2. */
static void
square_roots_of (nmod_poly_t f, nmod_poly_t tangent, nmod_poly_struct *scratch)
{
  nmod_poly_struct *halves[] = { scratch, scratch + 1, scratch + 2, scratch + 3 };
  nmod_poly_struct *product = scratch + 4;

  for (int i = 0; i < 4; i++)
    {
      const nmod_poly_struct *whole = i < 2 ? f : tangent;
      slong length = (whole->length + 1 - i % 2) / 2;

      nmod_poly_fit_length (halves[i], length);
      for (slong k = 0; k < length; k++)
        halves[i]->coeffs[k] = whole->coeffs[2 * k + i % 2];
      _nmod_poly_set_length (halves[i], length);
      _nmod_poly_normalise (halves[i]);
    }
  for (int i = 0; i < 2; i++)
    {
      nmod_poly_struct *whole = i == 0 ? f : tangent;

      nmod_poly_mul (whole, halves[0], halves[2 * i]);
      nmod_poly_mul (product, halves[1], halves[2 * i + 1]);
      nmod_poly_shift_left (product, product, 1);
      nmod_poly_sub (whole, whole, product);
    }
}

/* n_primitive_root_prime () is wrong above 53 bits in FLINT 2.9. */
static ulong
find_root_of_unity (ulong order, nmod_t mod)
{
  n_factor_t factors;

  n_factor_init (&factors);
  n_factor (&factors, order, 1);
  for (ulong a = 2;; a++)
    {
      ulong root = nmod_pow_ui (a, (mod.n - 1) / order, mod);
      int i = 0;

      while (i < factors.num && nmod_pow_ui (root, order / factors.p[i], mod) != 1)
        i++;
      if (i == factors.num)
        return root;
    }
}

/* The tangent Graeffe method of Grenet, van der Hoeven and Lecerf. Raises the roots of
 * f(z + offset) to the power (p − 1)/order, which puts them among the roots of unity of that order,
 * where one transform finds them. A simple root γ there gives back its origin as
 * γ·f′(γ)/tangent(γ). Appends those origins. */
static void
find_some_roots (GArray *roots, const nmod_poly_t original, ulong offset)
{
  nmod_t mod = original->mod;
  ulong order = mod.n - 1;
  g_auto (nmod_poly_t) f;
  g_auto (nmod_poly_t) tangent;
  nmod_poly_struct scratch[5];
  g_autofree ulong *values = NULL;
  ulong unity, gamma = 1;

  nmod_poly_init_mod (f, mod);
  nmod_poly_init_mod (tangent, mod);
  for (int i = 0; i < 5; i++)
    nmod_poly_init_mod (scratch + i, mod);

  nmod_poly_taylor_shift (f, original, offset);
  nmod_poly_derivative (tangent, f);
  for (; order % 2 == 0 && order / 2 >= 4 * (ulong) f->length; order /= 2)
    square_roots_of (f, tangent, scratch);
  nmod_poly_derivative (scratch, f);

  unity = find_root_of_unity (order, mod);
  values = g_new (ulong, 3 * order);
  for (int i = 0; i < 3; i++)
    {
      const nmod_poly_struct *g = i == 0 ? f : i == 1 ? scratch : tangent;

      lac_transform (values + i * order, g->coeffs, g->length, unity, (slong) order, mod.n);
    }
  for (ulong k = 0; k < order; k++, gamma = nmod_mul (gamma, unity, mod))
    if (values[k] == 0 && values[order + k] != 0 && values[2 * order + k] != 0)
      {
        ulong quotient = nmod_div (values[order + k], values[2 * order + k], mod);
        ulong root = nmod_add (nmod_mul (gamma, quotient, mod), offset, mod);

        g_array_append_val (roots, root);
      }

  for (int i = 0; i < 5; i++)
    nmod_poly_clear (scratch + i);
}

/* Moves roots out of f while the rounds make progress. A root of unity of that order has all its
 * 2-power roots in Z_p, so what a round finds is a root even if f does not split. */
static void
remove_roots_by_graeffe (GArray *roots, nmod_poly_t f)
{

  ulong offset = UWORD (0x9e3779b97f4a7c15) % f->mod.n;
  g_auto (nmod_poly_t) found;

  nmod_poly_init_mod (found, f->mod);
  while (nmod_poly_degree (f) >= GRAEFFE_MIN_DEGREE)
    {
      guint before = roots->len;

      offset = nmod_mul (offset, offset, f->mod);
      find_some_roots (roots, f, offset);
      if (roots->len == before)
        return;
      nmod_poly_product_roots_nmod_vec (found, &g_array_index (roots, ulong, before),
                                        roots->len - before);
      nmod_poly_div (f, f, found);
    }
}

static gboolean
suits_graeffe (const nmod_poly_t f)
{
  ulong order = f->mod.n - 1;

  return nmod_poly_degree (f) >= GRAEFFE_MIN_DEGREE && order > (ulong) f->length << 16
         && order >> __builtin_ctzl (order) <= GRAEFFE_MAX_ODD_PART;
}

GArray *
lac_roots_mod (const nmod_poly_t f)
{
  GArray *roots = g_array_new (FALSE, FALSE, sizeof (ulong));
  g_auto (nmod_poly_t) rest;
  nmod_poly_factor_t factors;

  nmod_poly_init_mod (rest, f->mod);
  nmod_poly_set (rest, f);
  if (suits_graeffe (f))
    remove_roots_by_graeffe (roots, rest);

  nmod_poly_factor_init (factors);
  nmod_poly_roots (factors, rest, 0);
  for (slong i = 0; i < factors->num; i++)
    {
      ulong root = nmod_neg (factors->p[i].coeffs[0], f->mod);

      g_array_append_val (roots, root);
    }
  nmod_poly_factor_clear (factors);

  /* FLINT's order depends on its version, and a trace must not. */
  g_array_sort (roots, lac_compare_words);
  return roots;
}

static int
compare_rationals (gconstpointer a, gconstpointer b)
{
  return fmpq_cmp (a, b);
}

GArray *
lac_rational_roots (const fmpz_poly_t f)
{
  GArray *roots = lac_rational_array_new (sizeof (fmpq));
  fmpz_poly_factor_t factors;

  fmpz_poly_factor_init (factors);
  fmpz_poly_factor (factors, f);
  for (slong i = 0; i < factors->num; i++)
    if (fmpz_poly_degree (factors->p + i) == 1)
      {
        fmpq root;

        fmpq_init (&root);
        fmpq_set_fmpz_frac (&root, factors->p[i].coeffs, factors->p[i].coeffs + 1);
        fmpq_neg (&root, &root);
        g_array_append_val (roots, root);
      }
  fmpz_poly_factor_clear (factors);
  g_array_sort (roots, compare_rationals);
  return roots;
}
