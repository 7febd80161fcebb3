#include "engine/solve/variables/fibres.h"

#include "engine/arith/reconstruct.h"
#include "engine/solve/steps/low-degree.h"

/* The fibres that are searched for roots: so many, or until their squared degrees add up to this.
 */
#define SEARCHED_FIBRES 8
#define SEARCH_WORK 20000

typedef struct
{
  const LacForm *form;
  slong v;
  GArray *terms; /* LacTerm, fibre by fibre, and ascending in each */
  GArray *fibres;
  fmpz *zeros; /* the exponents of the constant */
} Fibres;

typedef struct
{
  const LacTerm *terms;
  slong count;
  slong degree;
} Fibre;

static int
compare_integers (gconstpointer a, gconstpointer b)
{
  return fmpz_cmp (a, b);
}

slong
lac_form_count_powers (const LacForm *form, slong v)
{
  g_autoptr (GArray) array = g_array_new (FALSE, FALSE, sizeof (fmpz)); /* borrowed */
  const fmpz *sorted;
  slong count = 0;

  for (slong i = 0; i < form->parts->length; i++)
    g_array_append_vals (array, form->parts->exponents + i * form->n_variables + v, 1);
  g_array_sort (array, compare_integers);
  sorted = (fmpz *) array->data;
  for (guint i = 0; i < array->len; i++)
    count += !fmpz_is_zero (sorted + i) && (i == 0 || !fmpz_equal (sorted + i, sorted + i - 1));
  return count;
}

LacVariableSet
lac_form_get_movable (const LacForm *form)
{
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  slong t = form->parts->length;
  LacVariableSet movable = 0;

  for (slong v = 0; v < form->n_variables; v++)
    {
      lac_form_get_degree (degree, form, v);
      if (fmpz_is_zero (degree)
          || (fmpz_cmp_si (degree, 2 * t) < 0
              && fmpz_get_si (degree) < t + lac_form_count_powers (form, v)))
        movable |= LAC_VARIABLE_BIT (v);
    }
  return movable;
}

static int
compare_others (const LacTerm *a, const LacTerm *b, const Fibres *self)
{
  for (slong u = 0; u < self->form->n_variables; u++)
    if (u != self->v && !fmpz_equal (a->exponents + u, b->exponents + u))
      return fmpz_cmp (a->exponents + u, b->exponents + u);
  return 0;
}

static int
compare_terms (gconstpointer a, gconstpointer b, gpointer data)
{
  const LacTerm *first = a, *second = b;
  const Fibres *self = data;
  int order = compare_others (first, second, self);

  return order != 0 ? order : fmpz_cmp (first->exponents + self->v, second->exponents + self->v);
}

static void
fibres_init (Fibres *self, const LacForm *form, slong v)
{
  LacTerm term;

  *self = (Fibres) { form, v, g_array_new (FALSE, FALSE, sizeof (LacTerm)),
                     g_array_new (FALSE, FALSE, sizeof (Fibre)), g_new0 (fmpz, form->n_variables) };
  term = (LacTerm) { 0, self->zeros, form->constant };
  g_array_append_val (self->terms, term);
  for (slong i = 0; i < form->parts->length; i++)
    {
      term = lac_form_get_term (form, i);
      g_array_append_val (self->terms, term);
    }
  g_array_sort_with_data (self->terms, compare_terms, self);
  for (guint start = 0, end = 1; start < self->terms->len; start = end++)
    {
      const LacTerm *terms = (LacTerm *) self->terms->data;
      Fibre fibre;

      while (end < self->terms->len && compare_others (terms + start, terms + end, self) == 0)
        end++;
      fibre = (Fibre) { terms + start, end - start, fmpz_get_si (terms[end - 1].exponents + v) };
      g_array_append_val (self->fibres, fibre);
    }
}

static void
fibres_clear (Fibres *self)
{
  g_array_unref (self->terms);
  g_array_unref (self->fibres);
  g_free (self->zeros);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Fibres, fibres_clear)

static void
get_polynomial (fmpq_poly_t f, const Fibre *fibre, slong v)
{
  fmpq_poly_zero (f);
  fmpq_poly_fit_length (f, fibre->degree + 1);
  _fmpz_vec_zero (f->coeffs, fibre->degree + 1);
  for (slong i = 0; i < fibre->count; i++)
    fmpz_lcm (f->den, f->den, fmpq_denref (fibre->terms[i].coefficient));
  for (const LacTerm *term = fibre->terms; term < fibre->terms + fibre->count; term++)
    {
      fmpz *coefficient = f->coeffs + fmpz_get_si (term->exponents + v);

      fmpz_divexact (coefficient, f->den, fmpq_denref (term->coefficient));
      fmpz_mul (coefficient, coefficient, fmpq_numref (term->coefficient));
    }
  _fmpq_poly_set_length (f, fibre->degree + 1);
  _fmpq_poly_normalise (f);
}

LacForm *
lac_form_move (const LacForm *form, slong v, const fmpq_t step, GCancellable *cancellable)
{
  slong n = form->n_variables, length = 0;
  g_autoptr (GPtrArray) pieces = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_form_free);
  LacForm *moved = lac_form_new_empty (n);
  g_auto (fmpq_t) change = LAC_FMPQ_INIT;
  g_auto (fmpq_poly_t) f;
  g_auto (Fibres) self;
  LacPart *part;

  fmpq_poly_init (f);
  fibres_init (&self, form, v);
  for (guint j = 0; j < self.fibres->len && !g_cancellable_is_cancelled (cancellable); j++)
    {
      get_polynomial (f, &g_array_index (self.fibres, Fibre, j), v);
      g_ptr_array_add (pieces, lac_form_new_from_dense (f, step));
      length += ((LacForm *) pieces->pdata[j])->parts->length + 1;
    }

  part = lac_form_add_part (moved, length);
  for (slong u = 0; u < n; u++)
    {
      fmpq_set (part->shifts + u, form->parts->shifts + u);
      fmpq_set (part->scales + u, form->parts->scales + u);
    }
  fmpq_div (change, step, part->scales + v);
  fmpq_add (part->shifts + v, part->shifts + v, change);
  for (guint j = 0, k = 0; j < pieces->len; j++)
    {
      LacForm *piece = pieces->pdata[j];

      for (slong i = -1; i < piece->parts->length; i++, k++)
        {
          _fmpz_vec_set (part->exponents + k * n,
                         g_array_index (self.fibres, Fibre, j).terms->exponents, n);
          fmpz_set_si (part->exponents + k * n + v,
                       i < 0 ? 0 : fmpz_get_si (piece->parts->exponents + i));
          fmpq_swap (part->coefficients + k,
                     i < 0 ? piece->constant : piece->parts->coefficients + i);
        }
    }
  lac_form_normalise (moved);
  return moved;
}

static int
compare_richness (gconstpointer a, gconstpointer b)
{
  const Fibre *first = a, *second = b;

  /* Of equals the last comes first: the other variables' shifts disturb it least. */
  return (int) (first->count != second->count ? second->count - first->count
                                              : second->terms - first->terms);
}

static void
add_step (GArray *steps, const fmpq_t step)
{
  fmpq copy = { 0, 1 };

  for (guint i = 0; i < steps->len; i++)
    if (fmpq_equal (&g_array_index (steps, fmpq, i), step))
      return;
  fmpq_set (&copy, step);
  g_array_append_val (steps, copy);
}

static void
add_roots (GArray *steps, const Fibres *self, const Fibre *fibre, GCancellable *cancellable)
{
  g_autoptr (GArray) roots = lac_rational_array_new (sizeof (LacRationalCandidate));
  g_auto (fmpq_poly_t) f;

  fmpq_poly_init (f);
  get_polynomial (f, fibre, self->v);
  /* In every fibre but the constant's, the lowest coefficient is a term too. */
  if (fibre->terms->exponents != self->zeros)
    fmpq_poly_integral (f, f);
  lac_find_rational_shifts (roots, f, cancellable);
  for (guint i = 0; i < roots->len; i++)
    if (!fmpq_is_zero (g_array_index (roots, LacRationalCandidate, i).shift))
      add_step (steps, g_array_index (roots, LacRationalCandidate, i).shift);
}

GArray *
lac_form_list_steps (const LacForm *form, slong v, GCancellable *cancellable)
{
  GArray *steps = lac_rational_array_new (sizeof (fmpq));
  slong searched = 0, work = 0;
  g_auto (Fibres) self;

  fibres_init (&self, form, v);
  g_array_sort (self.fibres, compare_richness);
  for (guint j = 0; j < self.fibres->len && searched < SEARCHED_FIBRES && work < SEARCH_WORK; j++)
    {
      const Fibre *fibre = &g_array_index (self.fibres, Fibre, j);

      if (fibre->count < 2 || fibre->degree > LAC_MAX_DENSE_DEGREE)
        continue;
      add_roots (steps, &self, fibre, cancellable);
      searched++;
      work += fibre->degree * fibre->degree;
    }
  return steps;
}
