#include "engine/solve/variables/slices.h"

#include "engine/box/adaptor.h"
#include "engine/solve/fast/fast.h"
#include "engine/solve/steps/image.h"
#include "engine/solve/steps/sparse-shift.h"
#include "engine/solve/variables/lines.h"

#define FIRST_DEGREE 4
/* A shift that has not settled by this many bits may be no number at all. */
#define PATIENT_BITS 80
#define DECIDING_VOTES 3
#define MAX_VOTES 24

/* Whether the degree is at most `limit`, and so is set. */
static gboolean
measure_degree (LacRun *run, LacVariable *variable, slong v, slong expected, slong limit)
{
  g_auto (nmod_poly_t) h;

  if (!lac_interpolate_line (h, run, LAC_VARIABLE_BIT (v), expected, limit))
    return FALSE;
  fmpz_set_si (variable->degree, MAX (nmod_poly_degree (h), 0));
  return TRUE;
}

void
lac_measure_low_degrees (LacRun *run, GArray *variables)
{
  for (guint v = 0; v < variables->len; v++)
    measure_degree (run, lac_variables_get (variables, v), v, FIRST_DEGREE, LAC_LOW_DEGREE);
}

static LacForm *
keep_powers (const LacForm *powers, LacResidues *table, gpointer data)
{
  return lac_form_copy (powers);
}

/* The slices' coefficients differ from prime to prime, so their terms phase stops at the exponents.
 * FALSE if there are more than `max_terms`. */
static gboolean
count_powers (LacRun *slices, LacVariable *variable, const fmpq_t shift, slong estimate,
              slong max_terms)
{
  g_autoptr (LacForm) powers = NULL;
  g_auto (LacRun) quiet;

  lac_run_init_inner (&quiet, slices, slices->box);
  quiet.quiet = TRUE;
  quiet.small_primes = FALSE;
  lac_fast_find_terms (&powers, &quiet,
                       &(LacTermsQuery) { shift, estimate, max_terms, .lift = keep_powers });
  if (!lac_run_pass_error (&quiet) || powers == NULL)
    return FALSE;
  lac_form_get_degree (variable->degree, powers, 0);
  variable->powers = powers->parts->length;
  return TRUE;
}

/* The sparse shift of one random slice modulo p, or −1. */
static slong
find_slice_shift (LacRun *run, slong v, ulong p)
{
  g_autoptr (LacBox) box = lac_slice_box_new (run->box, v, g_rand_int (run->rand));
  g_autoptr (GArray) candidates = NULL;
  g_auto (nmod_poly_t) image;
  g_auto (LacRun) quiet;
  slong most = 0;

  nmod_poly_init (image, p);
  lac_run_init_inner (&quiet, run, box);
  quiet.quiet = TRUE;
  if (lac_image_compute (image, &quiet, 0) && (most = (nmod_poly_degree (image) - 1) / 2) > 0)
    candidates = lac_guess_sparse_shift (image, most, run->rand, run->threads);
  lac_run_pass_error (&quiet);
  return candidates != NULL && lac_count_sparse_shifts (candidates, most) == 1
             ? (slong) g_array_index (candidates, LacCandidate, 0).shift
             : -1;
}

/* Each slice of (x + y)^n is sparse, but about a point of its own. */
static gboolean
depends_on_others (LacRun *run, slong v, ulong p)
{
  int lead = 0;

  for (int i = 0; i < MAX_VOTES && ABS (lead) < DECIDING_VOTES && lac_run_goes_on (run); i++)
    {
      slong first = find_slice_shift (run, v, p = n_nextprime (p, 1));
      slong second = first >= 0 ? find_slice_shift (run, v, p) : -1;

      if (second >= 0)
        lead += first != second ? 1 : -1;
    }
  return lead > 0;
}

/* Without a sparse shift, every centre leaves more than half as many terms as the degree. */
static void
settle_dependent (LacRun *run, LacVariable *variable, slong v)
{
  slong limit = lac_run_get_limit (run, LAC_BOUND_TERMS);

  if (!measure_degree (run, variable, v, 4 * LAC_LOW_DEGREE, 2 * limit))
    lac_run_fail_limit (run, LAC_BOUND_TERMS);
}

/* Whether the shift phase's guess has given the degree. It is kept if it is sparse enough to be the
 * slices' only sparse shift. */
static gboolean
try_guess (LacRun *slices, LacFastShift *search, LacVariable *variable)
{
  slong limit = lac_run_get_limit (slices, LAC_BOUND_TERMS);
  slong estimate = MIN ((slong) search->terms, limit);

  if (search->has_excluded && fmpq_equal (search->excluded, search->residues.guess))
    return FALSE;
  search->allowed = MIN (MAX (4 * search->allowed, 4 * estimate + 32), limit);
  if (!count_powers (slices, variable, search->residues.guess, estimate, search->allowed))
    return FALSE;
  if (fmpz_cmp_si (variable->degree, 2 * variable->powers) >= 0)
    {
      fmpq_set (variable->shift, search->residues.guess);
      variable->source = LAC_SHIFT_FROM_SLICES;
    }
  else
    variable->powers = -1;
  return TRUE;
}

static void
find_shift (LacRun *run, LacRun *slices, LacVariable *variable, slong v)
{
  g_auto (LacFastShift) search;

  lac_fast_shift_init (&search);
  search.refuted_degree = LAC_LOW_DEGREE;
  search.pause_bits = PATIENT_BITS;
  while (lac_run_goes_on (run))
    switch (lac_fast_find_shift (&search, slices))
      {
      case LAC_FAST_FOUND:
        if (try_guess (slices, &search, variable) || slices->error != NULL)
          return;
        slices->evidence = LAC_EVIDENCE_TOO_MANY_TERMS;
        lac_run_emit_restart (slices, LAC_RESTART_WRONG_SHIFT);
        lac_fast_shift_start_over (&search, slices);
        break;
      case LAC_FAST_LOW_DEGREE:
        if (measure_degree (run, variable, v, search.last_degree, search.last_degree))
          return;
        search.refuted_degree = search.last_degree;
        slices->evidence = LAC_EVIDENCE_HIGHER_DEGREE;
        lac_run_emit_restart (slices, LAC_RESTART_NOT_DENSE);
        break;
      case LAC_FAST_PAUSED:
        if (depends_on_others (run, v, search.p))
          {
            settle_dependent (run, variable, v);
            return;
          }
        search.pause_bits = 0;
        break;
      default:
        return;
      }
}

void
lac_study_slices (LacRun *run, GArray *variables, slong v)
{
  g_autoptr (LacBox) box = lac_slice_box_new (run->box, v, run->settings->seed);
  LacVariable *variable = lac_variables_get (variables, v);
  g_auto (LacRun) slices;

  lac_run_init_inner (&slices, run, box);
  slices.slice.variable = (int) v;
  if (variable->source != LAC_SHIFT_GIVEN)
    find_shift (run, &slices, variable, v);
  else
    count_powers (&slices, variable, variable->shift, 0, lac_run_get_limit (run, LAC_BOUND_TERMS));
  lac_run_pass_error (&slices);
}
