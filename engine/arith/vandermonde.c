#include "engine/arith/vandermonde.h"

#include "engine/arith/evaluate.h"
#include "engine/arith/parallel.h"

typedef struct
{
  const LacVandermonde *system;
  const ulong *coefficients;
  ulong *values;
} Evaluation;

static void
evaluate_range (slong start, slong end, gpointer data)
{
  const Evaluation *job = data;

  lac_dense_evaluate (job->system->field, job->values + start, job->coefficients,
                      job->system->length, job->system->nodes + start, end - start, NULL);
}

static void
evaluate_at_nodes (const LacVandermonde *system, ulong *values, const ulong *coefficients)
{
  Evaluation job = { system, coefficients, values };
  double length = (double) system->length;

  lac_parallel_for (system->threads, system->length, length * length / 2, evaluate_range, &job);
}

void
lac_vandermonde_init (LacVandermonde *system, LacField field, const ulong *nodes, slong length,
                      guint threads)
{
  g_autofree ulong *scratch = g_new (ulong, length + 1);

  *system = (LacVandermonde){ field, length, nodes, .threads = threads };
  system->scales = g_new (ulong, length);
  nmod_poly_init (system->master, field.p);

  for (slong i = 0; i < length; i++)
    scratch[i] = lac_field_to_plain (field, nodes[i]);
  nmod_poly_product_roots_nmod_vec (system->master, scratch, length);

  _nmod_poly_derivative (scratch, system->master->coeffs, length + 1, system->master->mod);
  for (slong i = 0; i < length; i++)
    scratch[i] = lac_field_from_plain (field, scratch[i]);
  evaluate_at_nodes (system, system->scales, scratch);
  lac_field_inv_each (field, system->scales, length);
}

void
lac_vandermonde_clear (LacVandermonde *system)
{
  nmod_poly_clear (system->master);
  g_free (system->scales);
}

/* Σ s_k / z^(k + 1) = Σ w_i / (z − v_i), so the polynomial part of its product with the master
 * polynomial is a numerator whose residues are the weights. */
void
lac_vandermonde_solve (const LacVandermonde *system, ulong *weights, const ulong *sums)
{
  slong length = system->length;
  g_autofree ulong *reversed = g_new (ulong, length + 1);
  g_autofree ulong *numerator = g_new (ulong, length);

  if (length == 0)
    return;
  _nmod_poly_reverse (reversed, system->master->coeffs, length + 1, length + 1);
  _nmod_poly_mullow (numerator, reversed, length, sums, length, length, system->master->mod);
  _nmod_poly_reverse (numerator, numerator, length, length);

  evaluate_at_nodes (system, weights, numerator);
  for (slong i = 0; i < length; i++)
    weights[i] = lac_field_mul (system->field, weights[i], system->scales[i]);
}
