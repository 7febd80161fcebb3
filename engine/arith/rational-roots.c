#include "engine/arith/roots.h"

#include "engine/arith/field.h"
#include "engine/arith/reconstruct.h"

/* By so many bits a fraction must fall short of the modulus to be worth testing. */
#define MARGIN 20

ulong
lac_choose_prime_for (const fmpz_poly_t f)
{
  const ulong golden = UWORD (0x9e3779b97f4a7c15);
  ulong p = 0;

  for (slong k = 0; k < f->length; k++)
    p = (p + (p >> 29) + fmpz_fdiv_ui (f->coeffs + k, golden)) * golden;
  p = (UWORD (1) << 61) + (p >> 4);
  do
    p = n_nextprime (p, 1);
  while (f->length > 0 && fmpz_fdiv_ui (fmpz_poly_lead (f), p) == 0);
  return p;
}

static void
evaluate_mod (fmpz_t value, const fmpz_poly_t f, const fmpz_t point, const fmpz_t modulus)
{
  fmpz_zero (value);
  for (slong k = f->length - 1; k >= 0; k--)
    {
      fmpz_mul (value, value, point);
      fmpz_add (value, value, f->coeffs + k);
      fmpz_mod (value, value, modulus);
    }
}

/* Divides by b·x − a from the top, and gives up at the first remainder. */
static gboolean
is_root (const fmpz_poly_t f, const fmpq_t q)
{
  g_auto (fmpz_t) carry = LAC_FMPZ_INIT;
  g_auto (fmpz_t) remainder = LAC_FMPZ_INIT;

  if (!fmpq_is_zero (q) && !fmpz_divisible (f->coeffs, fmpq_numref (q)))
    return FALSE;
  for (slong k = f->length - 1; k > 0 && fmpz_is_zero (remainder); k--)
    {
      fmpz_add (carry, carry, f->coeffs + k);
      fmpz_fdiv_qr (carry, remainder, carry, fmpq_denref (q));
      fmpz_mul (carry, carry, fmpq_numref (q));
    }
  fmpz_add (carry, carry, f->coeffs);
  return fmpz_is_zero (remainder) && fmpz_is_zero (carry);
}

/* For a rational root r, lead·r is an integer. By Fujiwara's bound, it has at most these bits. */
static slong
bound_scaled_root (const fmpz_poly_t f)
{
  slong lead = (slong) fmpz_bits (fmpz_poly_lead (f));
  slong root = 0;

  for (slong k = 0; k < f->length - 1; k++)
    root = MAX (root, ((slong) fmpz_bits (f->coeffs + k) - lead + 1) / (f->length - 1 - k) + 1);
  return lead + root + 1;
}

/* Newton's iteration from a simple root modulo p. A short fraction shows itself early. */
static gboolean
lift_root (fmpq_t root, const fmpz_poly_t f, const fmpz_poly_t derivative, ulong residue, ulong p)
{
  slong digits = (bound_scaled_root (f) + 1) / 61 + 1;
  g_auto (fmpz_t) modulus = LAC_FMPZ_INIT;
  g_auto (fmpz_t) point = LAC_FMPZ_INIT;
  g_auto (fmpz_t) value = LAC_FMPZ_INIT;
  g_auto (fmpz_t) slope = LAC_FMPZ_INIT;

  fmpz_set_ui (modulus, p);
  fmpz_set_ui (point, residue);
  for (int halvings = (int) n_clog (digits, 2) - 1; halvings >= 0; halvings--)
    {
      if (lac_reconstruct_rational (root, point, modulus, MARGIN) && is_root (f, root))
        return TRUE;
      evaluate_mod (slope, derivative, point, modulus);
      fmpz_invmod (slope, slope, modulus);
      fmpz_set_ui (modulus, p);
      fmpz_pow_ui (modulus, modulus, ((digits - 1) >> halvings) + 1);
      evaluate_mod (value, f, point, modulus);
      fmpz_submul (point, value, slope);
      fmpz_mod (point, point, modulus);
    }
  fmpz_mul (point, point, fmpz_poly_lead (f));
  fmpz_smod (point, point, modulus);
  fmpq_set_fmpz_frac (root, point, fmpz_poly_lead (f));
  return is_root (f, root);
}

static int
compare_rationals (gconstpointer a, gconstpointer b)
{
  return fmpq_cmp (a, b);
}

GArray *
lac_simple_rational_roots (const fmpz_poly_t f)
{
  GArray *roots = lac_rational_array_new (sizeof (fmpq));
  g_autoptr (GArray) residues = NULL;
  g_auto (fmpz_poly_t) primitive;
  g_auto (fmpz_poly_t) derivative;
  g_auto (nmod_poly_t) image;
  gboolean reversed;

  fmpz_poly_init (primitive);
  fmpz_poly_init (derivative);
  fmpz_poly_primitive_part (primitive, f);

  /* The lifting goes as far as the leading coefficient is long, so the shorter end leads. */
  reversed = !fmpz_is_zero (primitive->coeffs)
             && fmpz_cmpabs (primitive->coeffs, fmpz_poly_lead (primitive)) < 0;
  if (reversed)
    fmpz_poly_reverse (primitive, primitive, primitive->length);
  fmpz_poly_derivative (derivative, primitive);
  nmod_poly_init (image, lac_choose_prime_for (primitive));
  fmpz_poly_get_nmod_poly (image, primitive);
  residues = lac_roots_mod (image);
  nmod_poly_derivative (image, image);

  for (guint i = 0; i < residues->len; i++)
    {
      ulong residue = g_array_index (residues, ulong, i);
      fmpq root = { 0, 1 };

      if (nmod_poly_evaluate_nmod (image, residue) == 0
          || !lift_root (&root, primitive, derivative, residue, image->mod.n))
        {
          fmpq_clear (&root);
          continue;
        }
      if (reversed)
        fmpq_inv (&root, &root);
      g_array_append_val (roots, root);
    }
  g_array_sort (roots, compare_rationals);
  return roots;
}

GArray *
lac_rational_roots (const fmpz_poly_t f)
{
  g_auto (fmpz_poly_t) squarefree;

  fmpz_poly_init (squarefree);
  fmpz_poly_derivative (squarefree, f);
  fmpz_poly_gcd (squarefree, f, squarefree);
  fmpz_poly_div (squarefree, f, squarefree);
  return lac_simple_rational_roots (squarefree);
}
