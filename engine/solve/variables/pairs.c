#include "engine/solve/variables/pairs.h"

#include "engine/arith/reconstruct.h"
#include "engine/arith/roots.h"

#include <flint/fmpq_mpoly.h>

#define MAX_CURVE_DEGREE 8

typedef struct
{
  const LacForm *form;
  slong variables[2];
  fmpq_mpoly_ctx_t context;
  GArray *curves; /* fmpq_mpoly_struct, by ascending degree */
  slong most;
} Pair;

static fmpq_mpoly_struct *
get_curve (const Pair *self, guint index)
{
  return &g_array_index (self->curves, fmpq_mpoly_struct, index);
}

static void
offer_curve (Pair *self, const fmpq_mpoly_t curve)
{
  slong degree = fmpq_mpoly_total_degree_si (curve, self->context);
  guint place = self->curves->len;
  fmpq_mpoly_t copy;

  while (place > 0
         && fmpq_mpoly_total_degree_si (get_curve (self, place - 1), self->context) > degree)
    place--;
  if (degree < 1 || degree > MAX_CURVE_DEGREE || place >= self->most)
    return;
  fmpq_mpoly_init (copy, self->context);
  fmpq_mpoly_set (copy, curve, self->context);
  g_array_insert_vals (self->curves, place, copy, 1);
}

/* The coefficients after a step are the partial derivatives, up to factorials. Destroys f. */
static void
offer_derivatives (Pair *self, fmpq_mpoly_t f, gboolean has_constant)
{
  fmpq_mpoly_t g;

  fmpq_mpoly_init (g, self->context);
  for (; !fmpq_mpoly_is_zero (f, self->context); fmpq_mpoly_derivative (f, f, 0, self->context))
    for (fmpq_mpoly_set (g, f, self->context); !fmpq_mpoly_is_zero (g, self->context);
         fmpq_mpoly_derivative (g, g, 1, self->context), has_constant = FALSE)
      if (!has_constant)
        offer_curve (self, g);
  fmpq_mpoly_clear (g, self->context);
}

static gboolean
agree_elsewhere (const Pair *self, const fmpz *a, const fmpz *b)
{
  for (slong u = 0; u < self->form->n_variables; u++)
    if (u != self->variables[0] && u != self->variables[1] && !fmpz_equal (a + u, b + u))
      return FALSE;
  return TRUE;
}

/* The terms that agree in all other exponents make one polynomial in the two variables. */
static void
gather_curves (Pair *self)
{
  static const fmpz zeros[LAC_MAX_VARIABLES];
  const LacPart *part = self->form->parts;
  slong n = self->form->n_variables;
  g_autofree gboolean *used = g_new0 (gboolean, part->length + 1);
  fmpq_mpoly_t f;

  fmpq_mpoly_init (f, self->context);
  for (slong i = 0; i < part->length; i++)
    {
      if (used[i])
        continue;
      for (slong j = i; j < part->length; j++)
        if (agree_elsewhere (self, part->exponents + i * n, part->exponents + j * n))
          {
            const ulong exponents[] = { fmpz_get_ui (part->exponents + j * n + self->variables[0]),
                                        fmpz_get_ui (part->exponents + j * n
                                                     + self->variables[1]) };

            fmpq_mpoly_set_coeff_fmpq_ui (f, part->coefficients + j, exponents, self->context);
            used[j] = TRUE;
          }
      offer_derivatives (self, f, agree_elsewhere (self, part->exponents + i * n, zeros));
    }
  fmpq_mpoly_clear (f, self->context);
}

/* Of a polynomial in only this one of the two variables. None if it is constant. */
static GArray *
find_roots (const Pair *self, const fmpq_mpoly_t f, slong variable)
{
  g_auto (fmpz_poly_t) h;

  fmpz_poly_init (h);
  if (fmpq_mpoly_is_fmpq (f, self->context))
    return lac_rational_array_new (sizeof (fmpq));
  for (slong i = 0; i < fmpq_mpoly_length (f, self->context); i++)
    fmpz_poly_set_coeff_fmpz (h, fmpq_mpoly_get_term_var_exp_si (f, i, variable, self->context),
                              f->zpoly->coeffs + i);
  return lac_rational_roots (h);
}

static void
add_point (GArray *steps, const fmpq_t x, const fmpq_t y)
{
  const fmpq *known = (fmpq *) steps->data;
  fmpq point[] = { { 0, 1 }, { 0, 1 } };

  for (guint i = 0; i < steps->len; i += 2)
    if (fmpq_equal (known + i, x) && fmpq_equal (known + i + 1, y))
      return;
  fmpq_set (point, x);
  fmpq_set (point + 1, y);
  g_array_append_vals (steps, point, 2);
}

static void
intersect (GArray *steps, Pair *self, const fmpq_mpoly_t a, const fmpq_mpoly_t b)
{
  g_autoptr (GArray) xs = NULL;
  fmpq_mpoly_t f, g;

  fmpq_mpoly_init (f, self->context);
  fmpq_mpoly_init (g, self->context);
  if (!fmpq_mpoly_resultant (f, a, b, 1, self->context))
    fmpq_mpoly_zero (f, self->context);
  xs = find_roots (self, f, 0);
  for (const fmpq *x = (fmpq *) xs->data; x < (fmpq *) xs->data + xs->len; x++)
    if (fmpq_mpoly_evaluate_one_fmpq (f, a, 0, x, self->context)
        && fmpq_mpoly_evaluate_one_fmpq (g, b, 0, x, self->context)
        && fmpq_mpoly_gcd (f, f, g, self->context))
      {
        g_autoptr (GArray) ys = find_roots (self, f, 1);

        for (guint k = 0; k < ys->len; k++)
          add_point (steps, x, &g_array_index (ys, fmpq, k));
      }
  fmpq_mpoly_clear (f, self->context);
  fmpq_mpoly_clear (g, self->context);
}

GArray *
lac_form_list_pair_steps (const LacForm *form, slong v, slong w, slong curves,
                          GCancellable *cancellable)
{
  GArray *steps = lac_rational_array_new (sizeof (fmpq));
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (fmpq_mpoly_struct));
  Pair self = { form, { v, w }, .curves = all, .most = curves };

  fmpq_mpoly_ctx_init (self.context, 2, ORD_LEX);
  gather_curves (&self);
  for (guint i = 1; i < MIN (all->len, curves) && !g_cancellable_is_cancelled (cancellable); i++)
    for (guint j = 0; j < i; j++)
      intersect (steps, &self, get_curve (&self, i), get_curve (&self, j));
  for (guint i = 0; i < all->len; i++)
    fmpq_mpoly_clear (get_curve (&self, i), self.context);
  fmpq_mpoly_ctx_clear (self.context);
  return steps;
}
