#include "engine/arith/roots.h"

#include "engine/arith/node-tree.h"
#include "engine/arith/transform.h"

#include <flint/nmod_poly_factor.h>

/* Below this degree FLINT's splitting is as quick as a round of Graeffe transforms. */
#define GRAEFFE_MIN_DEGREE 12
#define GRAEFFE_MAX_ODD_PART 4096

/* One step on f + ε·tangent, ε² = 0, which squares every root. With f = e(z²) + z·o(z²), the new
 * f is e² − z·o². The new tangent lacks its factor 2. Both have room for `length` coefficients, and
 * the scratch for three times as many. */
static void
square_roots_of (const LacMultiplier *multiplier, ulong *f, ulong *tangent, slong length,
                 ulong *scratch)
{
  slong even = (length + 1) / 2, odd = length / 2;
  ulong *wholes[] = { f, tangent };
  ulong *product = scratch + 2 * length;

  for (int i = 0; i < 2; i++)
    for (slong k = 0; k < length; k++)
      scratch[i * length + k % 2 * even + k / 2] = wholes[i][k];
  for (int i = 0; i < 2; i++)
    {
      const ulong *halves = scratch + i * length;

      _nmod_vec_zero (wholes[i], length);
      _nmod_vec_zero (product, length);
      lac_add_product (multiplier, wholes[i], 0, length, scratch, even, halves, even);
      lac_add_product (multiplier, product + 1, 0, length - 1, scratch + even, odd, halves + even,
                       odd);
      _nmod_vec_sub (wholes[i], wholes[i], product, length, multiplier->mod);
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
find_some_roots (GArray *roots, const LacMultiplier *multiplier, const nmod_poly_t original,
                 ulong offset)
{
  nmod_t mod = original->mod;
  slong length = original->length;
  ulong order = mod.n - 1;
  g_autofree ulong *f = g_new0 (ulong, 5 * length);
  ulong *tangent = f + length, *scratch = tangent + length;
  g_autofree ulong *values = NULL;
  ulong unity, gamma = 1;

  _nmod_vec_set (f, original->coeffs, length);
  _nmod_poly_taylor_shift (f, offset, length, mod);
  _nmod_poly_derivative (tangent, f, length, mod);
  for (; order % 2 == 0 && order / 2 >= 4 * (ulong) length; order /= 2)
    square_roots_of (multiplier, f, tangent, length, scratch);
  _nmod_poly_derivative (scratch, f, length, mod);

  unity = find_root_of_unity (order, mod);
  values = g_new (ulong, 3 * order);
  lac_transform (values, f, length, unity, (slong) order, mod.n);
  lac_transform (values + order, scratch, length - 1, unity, (slong) order, mod.n);
  lac_transform (values + 2 * order, tangent, length, unity, (slong) order, mod.n);
  for (ulong k = 0; k < order; k++, gamma = nmod_mul (gamma, unity, mod))
    if (values[k] == 0 && values[order + k] != 0 && values[2 * order + k] != 0)
      {
        ulong quotient = nmod_div (values[order + k], values[2 * order + k], mod);
        ulong root = nmod_add (nmod_mul (gamma, quotient, mod), offset, mod);

        g_array_append_val (roots, root);
      }
}

/* With both polynomials reversed, an exact division is a division of series. */
static void
divide_by_roots (nmod_poly_t f, const LacMultiplier *multiplier, const ulong *roots, slong count)
{
  slong length = f->length - count;
  g_autofree ulong *reversed = g_new (ulong, f->length);
  g_auto (LacNodeTree) tree;

  lac_node_tree_init (&tree, multiplier, roots, count, 1);
  _nmod_poly_reverse (reversed, f->coeffs, f->length, f->length);
  lac_divide_series (multiplier, f->coeffs, length, reversed, length,
                     lac_node_tree_get_product (&tree), count);
  _nmod_poly_reverse (f->coeffs, f->coeffs, length, length);
  _nmod_poly_set_length (f, length);
}

/* Moves roots out of f while the rounds make progress. A root of unity of that order has all its
 * 2-power roots in Z_p, so what a round finds is a root even if f does not split. */
static void
remove_roots_by_graeffe (GArray *roots, nmod_poly_t f)
{
  ulong offset = UWORD (0x9e3779b97f4a7c15) % f->mod.n;
  g_auto (LacMultiplier) multiplier;

  lac_multiplier_init (&multiplier, f->mod.n, f->length);
  while (nmod_poly_degree (f) >= GRAEFFE_MIN_DEGREE)
    {
      guint before = roots->len;

      offset = nmod_mul (offset, offset, f->mod);
      find_some_roots (roots, &multiplier, f, offset);
      if (roots->len == before)
        return;
      divide_by_roots (f, &multiplier, &g_array_index (roots, ulong, before), roots->len - before);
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
