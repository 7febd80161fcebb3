#include "engine/solve/steps/dense.h"

#include "engine/arith/field.h"
#include "engine/form/scale.h"
#include "engine/form/size.h"
#include "engine/form/uniqueness.h"
#include "engine/solve/steps/check.h"
#include "engine/solve/steps/low-degree.h"
#include "engine/solve/steps/residues.h"
#include "engine/solve/steps/small-primes.h"

#include <glib/gi18n-lib.h>
#include <flint/fmpq_vec.h>
#include <math.h>

#define SPARE_POINTS 2
#define MAX_FAILED_CHECKS 3
#define LEAST_SMALL_FLOOR 10
/* Above this degree nobody follows by hand, and a false start costs a whole search. */
#define MAX_SMALL_DEGREE 30

typedef enum
{
  IMAGE_FOUND,
  IMAGE_SKIPPED,
  IMAGE_OF_HIGHER_DEGREE,
} Outcome;

/* Every coefficient of Σ c_i (x − a/b)^e_i has a denominator that divides b^degree times the
 * product of the t + 1 denominators of the c_i, and an absolute value of at most
 * (t + 1)·2^B_H·(1 + 2^B_A)^degree. The numerator is below the product of the two. */
double
lac_dense_bits_needed (const LacBounds *bounds, slong degree)
{
  double shift = (double) bounds->of[LAC_BOUND_SHIFT];
  double height = (double) bounds->of[LAC_BOUND_HEIGHT];
  double n = (double) MAX (degree, 0);
  double count = MIN ((double) bounds->of[LAC_BOUND_TERMS], n) + 1;
  double denominator = n * shift + count * height;
  double value = log2 (count) + height + n * (shift + 1);

  return ceil (2 * (denominator + value)) + 1 + LAC_COEFFICIENT_MARGIN;
}

gboolean
lac_form_needs_no_search (const LacForm *form)
{
  slong t = form->parts->length;

  return lac_form_is_unique (form)
         && fmpz_cmp_si (form->parts->exponents + t - 1, MIN (2 * t, LAC_MAX_DENSE_DEGREE)) > 0;
}

/* Interpolates at degree + 1 points, and tests the outcome at a few random ones. */
static Outcome
compute_image (nmod_poly_t image, LacRun *run, slong length)
{
  ulong p = nmod_poly_modulus (image);
  slong count = length + SPARE_POINTS;
  g_autofree ulong *points = g_new0 (ulong, count);
  g_autofree ulong *values = g_new (ulong, count);
  LacEvent *event;

  for (slong k = 0; k < count; k++)
    points[k] = k < length ? (ulong) k : lac_random_word (run->rand, p);
  lac_run_emit_prime (run, p, (LacPrimeEvent) { 0 });
  if (!lac_run_probe (run, values, points, count, p))
    return IMAGE_SKIPPED;
  nmod_poly_interpolate_nmod_vec (image, points, values, length);
  for (slong k = length; k < count; k++)
    if (nmod_poly_evaluate_nmod (image, points[k]) != values[k])
      {
        lac_run_emit_verdict (run, p, LAC_VERDICT_FEWER_TERMS, -1);
        run->evidence = LAC_EVIDENCE_HIGHER_DEGREE;
        return IMAGE_OF_HIGHER_DEGREE;
      }

  event = lac_event_new (LAC_EVENT_IMAGE);
  event->image.probes = count;
  event->image.degree = nmod_poly_degree (image);
  lac_run_emit (run, event, p);
  lac_run_emit_verdict (run, p, LAC_VERDICT_GOOD, -1);
  return IMAGE_FOUND;
}

static Outcome
add_prime (LacResidues *table, LacRun *run, ulong p, double bits_needed)
{
  g_autofree ulong *residues = g_new (ulong, table->length);
  g_auto (nmod_poly_t) image;
  LacEvent *event;
  Outcome outcome;

  nmod_poly_init (image, p);
  outcome = compute_image (image, run, table->length);
  if (outcome != IMAGE_FOUND)
    return outcome;
  for (slong k = 0; k < table->length; k++)
    residues[k] = nmod_poly_get_coeff_ui (image, (k + 1) % table->length);
  lac_residues_add (table, residues, p);

  event = lac_event_new (LAC_EVENT_RESIDUE);
  event->residue.bits = table->bits;
  event->residue.bits_needed = bits_needed;
  lac_run_emit (run, event, p);
  return IMAGE_FOUND;
}

static gboolean
lift_polynomial (fmpq_poly_t f, LacResidues *table, slong margin, GCancellable *cancellable)
{
  g_autoptr (LacForm) all = lac_form_new (table->length - 1); /* every power, zeros too */

  if (!lac_residues_lift (all, table, margin, cancellable))
    return FALSE;
  fmpq_poly_fit_length (f, table->length);
  _fmpq_vec_get_fmpz_vec_fmpz (f->coeffs, f->den, all->parts->coefficients, all->parts->length);
  _fmpq_poly_set_length (f, all->parts->length);
  _fmpq_poly_normalise (f);
  fmpq_poly_shift_left (f, f, 1);
  fmpq_poly_set_coeff_fmpq (f, 0, all->constant);
  return TRUE;
}

/* Much quicker than writing the form out, and no scale changes it. */
static slong
get_constant_size (const fmpq_poly_t f, const fmpq_t shift)
{
  g_auto (fmpq_t) constant = LAC_FMPQ_INIT;

  fmpq_poly_evaluate_fmpq (constant, f, shift);
  return lac_size (constant);
}

static LacForm *
write_form (LacRun *run, const fmpq_poly_t f, const fmpq_t shift)
{
  LacForm *form = lac_form_new_from_dense (f, shift);

  if (run->settings->method == LAC_METHOD_FAST)
    lac_form_choose_scale (form, lac_run_get_limit (run, LAC_BOUND_HEIGHT), FALSE);
  return form;
}

/* The form at the first of the sparsest shifts that keeps to the bounds, which is moved to the
 * front; or, if none does, at the first. NULL if that is far too long to write out. */
static LacForm *
choose_form (LacRun *run, const fmpq_poly_t f, GArray *candidates)
{
  LacRationalCandidate *all = (LacRationalCandidate *) candidates->data;
  slong first_size = get_constant_size (f, all[0].shift);
  gboolean tied = candidates->len > 1 && all[1].terms == all[0].terms;

  for (guint i = 0; tied && i < candidates->len && all[i].terms == all[0].terms; i++)
    {
      g_autoptr (LacForm) form = NULL;

      if (!lac_run_goes_on (run))
        return NULL;
      if (lac_size (all[i].shift) > lac_run_get_limit (run, LAC_BOUND_SHIFT)
          || (i == 0 ? first_size : get_constant_size (f, all[i].shift))
                 > lac_run_get_limit (run, LAC_BOUND_HEIGHT))
        continue;
      form = write_form (run, f, all[i].shift);
      if (lac_run_allows_form (run, form))
        {
          fmpq_swap (all[0].shift, all[i].shift);
          return g_steal_pointer (&form);
        }
    }
  return first_size <= LAC_MAX_COEFFICIENT_BITS ? write_form (run, f, all[0].shift) : NULL;
}

/* Searches f's shifts, and ends the run if the best form is equal to the box. */
static gboolean
conclude_if_equal (LacRun *run, const fmpq_poly_t f, gboolean guaranteed)
{
  LacEvent *dense = lac_event_new (LAC_EVENT_DENSE);
  g_autoptr (LacEvent) event = lac_event_new (LAC_EVENT_RESULT);
  LacResult *result = &event->result;
  GArray *candidates = dense->dense.candidates;

  fmpq_poly_set (dense->dense.f, f);
  lac_find_rational_shifts (candidates, f, run->cancellable);
  result->form = choose_form (run, f, candidates);
  if (result->form == NULL)
    lac_run_fail (
        run, LAC_SOLVE_ERROR_LIMIT,
        /* Translators: the two numbers are those of the terms and of the bits. */
        _ ("The coefficients are too large at the sparsest shift (terms: %ld): the limit is %d bits."),
        g_array_index (candidates, LacRationalCandidate, 0).terms, LAC_MAX_COEFFICIENT_BITS);
  for (guint i = 1; i < candidates->len && result->form != NULL; i++)
    {
      const LacRationalCandidate *tie = &g_array_index (candidates, LacRationalCandidate, i);
      fmpq shift = { 0, 1 };

      if (tie->terms > result->form->parts->length)
        break;
      fmpq_set (&shift, tie->shift);
      g_array_append_val (result->other_shifts, shift);
    }
  if (result->form == NULL || !lac_run_goes_on (run))
    {
      lac_event_free (dense);
      return FALSE;
    }
  lac_run_emit (run, dense, 0);

  result->sparsest =
      lac_form_needs_no_search (result->form) ? LAC_SPARSEST_UNIQUE : LAC_SPARSEST_SEARCHED;
  if (result->sparsest != LAC_SPARSEST_UNIQUE && fmpq_poly_degree (f) <= LAC_MAX_IRRATIONAL_DEGREE)
    result->irrational_terms = lac_find_irrational_shift (
        result->irrational_shift, f, result->form->parts->length, run->cancellable);

  if (!lac_check_equal (run, result->form))
    return FALSE;
  lac_conclude (run, g_steal_pointer (&event), guaranteed);
  return TRUE;
}

static ulong
get_large_floor (LacRun *run)
{
  return (UWORD (1) << 61) + lac_random_word (run->rand, UWORD (1) << 60);
}

gboolean
lac_dense_confirm_degree (LacRun *run, slong degree, const LacBounds *bounds)
{
  ulong p = get_large_floor (run);
  Outcome outcome = IMAGE_SKIPPED;
  g_auto (LacResidues) table;

  lac_residues_init (&table, degree + 1);
  lac_run_emit_phase (run, LAC_PHASE_DENSE, (LacPhaseEvent) { *bounds });
  while (outcome == IMAGE_SKIPPED && lac_run_goes_on (run))
    outcome = add_prime (&table, run, p = n_nextprime (p, 1), 0);
  return outcome == IMAGE_FOUND;
}

void
lac_dense_fail_on_degree (LacRun *run, slong degree)
{
  if (lac_run_get_limit (run, LAC_BOUND_TERMS) <= degree / 2)
    lac_run_fail_limit (run, LAC_BOUND_TERMS);
  lac_run_fail (
      run, LAC_SOLVE_ERROR_LIMIT,
      _ ("The polynomial has degree %ld, and no shift was found that leaves at most %ld terms. Longer forms are searched for only up to the limit of degree %d."),
      degree, degree / 2, LAC_MAX_DENSE_DEGREE);
}

static gboolean
solve_exhaustively (LacRun *run, slong degree, const LacBounds *bounds, gboolean guaranteed)
{
  double bits_needed = guaranteed ? lac_dense_bits_needed (bounds, degree) : 0;
  gboolean small = run->small_primes && degree <= MAX_SMALL_DEGREE;
  ulong floor = small ? (ulong) MAX (2 * degree, LEAST_SMALL_FLOOR) : 0;
  slong margin = small ? LAC_HASTY_COEFFICIENT_MARGIN : LAC_COEFFICIENT_MARGIN;
  g_auto (LacResidues) table;
  g_auto (fmpq_poly_t) f;
  int failed_checks = 0;

  lac_residues_init (&table, MAX (degree, 0) + 1);
  fmpq_poly_init (f);
  lac_run_emit_phase (run, LAC_PHASE_DENSE, (LacPhaseEvent) { *bounds });

  for (guint drawn = 1; lac_run_goes_on (run); drawn++)
    {
      ulong p = n_nextprime (floor != 0 ? floor : get_large_floor (run), 1);
      Outcome outcome = add_prime (&table, run, p, bits_needed);
      gboolean full = lac_residues_are_full (&table, LAC_MAX_COEFFICIENT_BITS);

      floor = p <= LAC_MAX_SMALL_PRIME ? lac_raise_small_floor (p, drawn) : p;
      if (outcome == IMAGE_OF_HIGHER_DEGREE)
        return FALSE;
      if (outcome == IMAGE_SKIPPED || (table.bits < bits_needed && !full))
        continue;

      if (lac_residues_are_due (&table, LAC_MAX_COEFFICIENT_BITS)
          && lift_polynomial (f, &table, margin, run->cancellable))
        {
          if (conclude_if_equal (run, f, guaranteed && table.bits >= bits_needed)
              || run->error != NULL)
            break;
          if (margin == LAC_COEFFICIENT_MARGIN && ++failed_checks == MAX_FAILED_CHECKS)
            return FALSE;
          margin = MIN (2 * margin, LAC_COEFFICIENT_MARGIN);
          lac_run_emit_restart (run, LAC_RESTART_MORE_PRIMES);
          lac_run_emit_phase (run, LAC_PHASE_DENSE, (LacPhaseEvent) { *bounds, .resumed = TRUE });
        }
      else if (full)
        lac_run_fail (
            run, LAC_SOLVE_ERROR_LIMIT,
            _ ("The polynomial has degree %ld, but its coefficients are too large: the limits are %d bits for one and 64 MiB for all."),
            degree, LAC_MAX_COEFFICIENT_BITS);
    }
  return TRUE;
}

gboolean
lac_solve_dense (LacRun *run, slong degree, const LacBounds *bounds, gboolean guaranteed)
{
  if (degree <= LAC_MAX_DENSE_DEGREE)
    return solve_exhaustively (run, degree, bounds, guaranteed);
  if (lac_dense_confirm_degree (run, degree, bounds))
    lac_dense_fail_on_degree (run, degree);
  return run->error != NULL;
}
