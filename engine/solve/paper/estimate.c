/* The cost of the paper's method: each prime p takes p probes. */
#include "engine/solve/paper/estimate.h"

#include "engine/solve/paper/paper.h"

#include <math.h>

/* Past this many primes the sum is taken over groups of them. */
#define MAX_STEPS 2000

/* A model of the primes that a phase draws, one by one. */
typedef struct
{
  const LacSettings *settings;
  LacPlan plan;
  double position; /* certified: q; small and random: p */
  double drawn;
} Model;

static Model
model_phase (const LacSettings *settings, LacPhase phase)
{
  Model model = { settings, lac_plan_for_phase (phase, &settings->bounds) };
  slong size = lac_plan_get_size (&model.plan);
  double least = 2.0 * (double) settings->bounds.of[LAC_BOUND_TERMS] + 2;

  if (settings->primes == LAC_PRIMES_CERTIFIED)
    model.position = (double) lac_oracle_find_n (size, 1);
  else if (settings->primes == LAC_PRIMES_RANDOM)
    model.position = least + 2.0 * (double) size * log (least + 8.0 * (double) size);
  else
    model.position = least;
  return model;
}

/* Primes near x lie log x apart, and the least prime kq + 1 has k near log p. */
static double
draw (Model *model, double count)
{
  const GArray *list = model->settings->prime_list;
  double p = model->position;

  if (model->settings->primes == LAC_PRIMES_LIST)
    p = (double) g_array_index (list, ulong, (guint) MIN (model->drawn, list->len - 1));
  else if (model->settings->primes == LAC_PRIMES_CERTIFIED)
    p *= log (p * log (p));
  if (model->settings->primes != LAC_PRIMES_RANDOM)
    model->position += count * log (model->position);
  model->drawn += count;
  return MAX (p, 2);
}

/* The probes until P and Q have their bits and `primes` primes have been drawn. A new p − 1 adds to
 * Q only what it does not share with the earlier ones: about its largest prime factor. */
static double
estimate_phase (Model model, double bits, double exponent_bits, double primes)
{
  double step = MAX (1, MAX (primes, MAX (bits, exponent_bits) / 8) / MAX_STEPS);
  double probes = 0;

  while (bits > 0 || exponent_bits > 0 || model.drawn < primes)
    {
      double q = model.position;
      double p = draw (&model, step);

      probes += step * p;
      bits -= step * log2 (p);
      exponent_bits -=
          step * (model.settings->primes == LAC_PRIMES_CERTIFIED ? log2 (q) : 0.45 * log2 (p));
    }
  return probes;
}

gboolean
lac_estimate_probes (LacEstimate *estimate, const LacSettings *settings)
{
  const slong *bound = settings->bounds.of;
  Model shift, terms;
  double shift_bits, bits, exponent_bits, shift_probes;

  if (settings->method != LAC_METHOD_PAPER || !lac_bounds_are_given (&settings->bounds))
    return FALSE;
  shift = model_phase (settings, LAC_PHASE_SHIFT);
  terms = model_phase (settings, LAC_PHASE_TERMS);
  shift_bits = 2.0 * (double) bound[LAC_BOUND_SHIFT] + 1;
  bits = 2.0 * (double) bound[LAC_BOUND_HEIGHT] + 1;
  exponent_bits = lac_paper_exponent_bits (bound[LAC_BOUND_TERMS], bound[LAC_BOUND_DEGREE]);

  shift_probes = settings->about == NULL ? estimate_phase (shift, shift_bits, 0, 0) : 0;
  estimate->least = estimate->most = shift_probes + estimate_phase (terms, bits, exponent_bits, 0);
  if (settings->primes == LAC_PRIMES_CERTIFIED)
    {
      double dense =
          estimate_phase (shift, 0, 0, (double) (shift.plan.beta1 + shift.plan.beta2 + 1));
      double loose = estimate_phase (terms, bits, exponent_bits,
                                     (double) (terms.plan.beta1 + terms.plan.beta2 + 1));

      estimate->most = MAX (settings->about == NULL ? dense : 0, shift_probes + loose);
    }
  return TRUE;
}
