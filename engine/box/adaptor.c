#include "engine/box/adaptor.h"

#include "engine/arith/field.h"

#include <glib/gi18n-lib.h>
#include <flint/fmpq_vec.h>

/* The points that the layers gather for one request, which bounds their memory. */
#define LAYER_BATCH 16384

typedef struct
{
  LacBox *box;
  slong n;
  slong variable; /* of a slice */
  guint32 seed;
  fmpq *centre; /* of a packing */
  fmpz *strides;
  guint64 variables; /* of the layers */
  slong degree;
} Adaptor;

static void
close_adaptor (gpointer data)
{
  lac_box_close (((Adaptor *) data)->box);
}

static char *
dup_remarks (gpointer data)
{
  return lac_box_dup_remarks (((Adaptor *) data)->box);
}

static void
free_adaptor (gpointer data)
{
  Adaptor *self = data;

  if (self->centre != NULL)
    {
      _fmpq_vec_clear (self->centre, self->n);
      _fmpz_vec_clear (self->strides, self->n);
    }
  lac_box_unref (self->box);
  g_free (self);
}

/* An adaptor is as concurrent as its box, so each kind has two classes. */
#define DEFINE_CLASSES(evaluate)                                                                   \
  static const LacBoxClass classes[] = {                                                           \
    { evaluate, close_adaptor, dup_remarks, free_adaptor, FALSE },                                 \
    { evaluate, close_adaptor, dup_remarks, free_adaptor, TRUE },                                  \
  }

static LacBox *
adapt (const LacBoxClass classes[2], slong n_variables, Adaptor adaptor)
{
  adaptor.n = lac_box_count_variables (adaptor.box);
  lac_box_ref (adaptor.box);
  return lac_box_new (classes + (lac_box_is_concurrent (adaptor.box) ? 1 : 0), n_variables,
                      g_memdup2 (&adaptor, sizeof adaptor));
}

static gboolean
refuse (ulong p, GError **error)
{
  g_set_error (error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME,
               _ ("The box cannot work modulo %lu, which divides a denominator."), p);
  return FALSE;
}

/* Steele, Lea and Flood's mixing function. The value is never 0, the commonest of shifts. */
ulong
lac_get_fixed_value (guint32 seed, slong variable, ulong p)
{
  ulong z = p + ((ulong) seed << 8 | (ulong) variable) * UWORD (0x9e3779b97f4a7c15);

  z = (z ^ z >> 30) * UWORD (0xbf58476d1ce4e5b9);
  z = (z ^ z >> 27) * UWORD (0x94d049bb133111eb);
  return 1 + (z ^ z >> 31) % (p - 1);
}

static gboolean
evaluate_slice (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
                GCancellable *cancellable, GError **error)
{
  const Adaptor *self = data;
  g_autofree ulong *whole = g_new (ulong, count * self->n);

  for (slong v = 0; v < self->n; v++)
    {
      ulong fixed = lac_get_fixed_value (self->seed, v, p);

      for (slong k = 0; k < count; k++)
        whole[k * self->n + v] = v == self->variable ? points[k] : fixed;
    }
  return lac_box_evaluate (self->box, values, whole, count, p, cancellable, error);
}

LacBox *
lac_slice_box_new (LacBox *box, slong variable, guint32 seed)
{
  DEFINE_CLASSES (evaluate_slice);

  return adapt (classes, 1, (Adaptor) { box, .variable = variable, .seed = seed });
}

static gboolean
evaluate_packed (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
                 GCancellable *cancellable, GError **error)
{
  const Adaptor *self = data;
  LacField field = lac_field (p);
  g_autofree ulong *whole = g_new (ulong, count * self->n);
  g_autofree ulong *bases = g_new (ulong, count);
  g_autofree ulong *powers = g_new (ulong, count);

  for (slong k = 0; k < count; k++)
    bases[k] = lac_field_from_plain (field, points[k]);
  for (slong v = 0; v < self->n; v++)
    {
      ulong shift;

      if (!lac_rational_mod (&shift, self->centre + v, p))
        return refuse (p, error);
      lac_field_pow_each (field, powers, bases, count, lac_exponent_mod (self->strides + v, p));
      for (slong k = 0; k < count; k++)
        whole[k * self->n + v] =
            lac_field_add (field, shift, lac_field_to_plain (field, powers[k]));
    }
  return lac_box_evaluate (self->box, values, whole, count, p, cancellable, error);
}

LacBox *
lac_packed_box_new (LacBox *box, const fmpq *centre, const fmpz *strides)
{
  DEFINE_CLASSES (evaluate_packed);
  slong n = lac_box_count_variables (box);
  Adaptor adaptor = { box, .centre = _fmpq_vec_init (n), .strides = _fmpz_vec_init (n) };

  for (slong v = 0; v < n; v++)
    fmpq_set (adaptor.centre + v, centre + v);
  _fmpz_vec_set (adaptor.strides, strides, n);
  return adapt (classes, 1, adaptor);
}

/* Lagrange's polynomial for the point k is ∏ (s − j) over j ≠ k, divided by ±k!·(d − k)!. */
void
lac_get_layer_weights (ulong *top, ulong *next, slong degree, nmod_t mod)
{
  g_autofree ulong *inverses = g_new (ulong, degree + 1);
  ulong sum = (ulong) (degree * (degree + 1) / 2) % mod.n;

  inverses[degree] = nmod_inv (n_factorial_mod2_preinv (degree, mod.n, mod.ninv), mod);
  for (slong k = degree; k > 0; k--)
    inverses[k - 1] = nmod_mul (inverses[k], k, mod);
  for (slong k = 0; k <= degree; k++)
    {
      top[k] = nmod_mul (inverses[k], inverses[degree - k], mod);
      if ((degree - k) % 2 != 0)
        top[k] = nmod_neg (top[k], mod);
      next[k] = nmod_mul (top[k], nmod_sub (k, sum, mod), mod);
    }
}

/* Along s·y, the coefficient of s^j is f_j(y). */
static gboolean
evaluate_layers (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
                 GCancellable *cancellable, GError **error)
{
  const Adaptor *self = data;
  slong length = self->degree + 1, total = count * length;
  slong batch = lac_box_get_request_size (self->box, MIN (total, LAYER_BATCH));
  g_autofree ulong *top = g_new (ulong, length);
  g_autofree ulong *next = g_new (ulong, length);
  g_autofree ulong *whole = g_new (ulong, batch * self->n);
  g_autofree ulong *line = g_new (ulong, batch);
  nmod_t mod;

  if (p < (ulong) length)
    return refuse (p, error);
  nmod_init (&mod, p);
  lac_get_layer_weights (top, next, self->degree, mod);
  _nmod_vec_add (top, top, next, length, mod);
  _nmod_vec_zero (values, count);
  for (slong start = 0; start < total; start += batch)
    {
      slong size = MIN (batch, total - start);

      for (slong i = 0; i < size; i++)
        for (slong v = 0; v < self->n; v++)
          {
            ulong y = points[(start + i) / length * self->n + v];

            whole[i * self->n + v] =
                self->variables >> v & 1 ? nmod_mul (y, (start + i) % length, mod) : y;
          }
      if (!lac_box_evaluate (self->box, line, whole, size, p, cancellable, error))
        return FALSE;
      for (slong i = 0; i < size; i++)
        {
          ulong *value = values + (start + i) / length;

          *value = nmod_add (*value, nmod_mul (top[(start + i) % length], line[i], mod), mod);
        }
    }
  return TRUE;
}

LacBox *
lac_layers_box_new (LacBox *box, guint64 variables, slong degree)
{
  DEFINE_CLASSES (evaluate_layers);

  return adapt (classes, lac_box_count_variables (box),
                (Adaptor) { box, .variables = variables, .degree = degree });
}
