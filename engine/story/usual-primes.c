/* The steps of the primes. One that has something new to teach gets steps of its own, and the
 * others are folded into one step for each stretch. */
#include "engine/plot/build.h"
#include "engine/plot/pictures.h"
#include "engine/story/outline.h"
#include "engine/story/usual.h"
#include "engine/story/words.h"

/* The grid of coefficients can be read up to this prime, and a table of images up to these terms.
 */
#define GRID_PRIME 7
#define LISTED_TERMS 12
#define MAIN_FOLDS 5

static gboolean
is_told (const LacUsual *usual, LacNarrateFunc narrate)
{
  return lac_script_count (usual->script, narrate) > 0;
}

static const LacPrimeRow *
get_row (const LacUsual *usual, int index)
{
  return lac_summary_get_row (usual->script->whole, index);
}

static gboolean
brings_in_image (const LacUsual *usual, const LacPrimeRow *row)
{
  return row->phase == LAC_PHASE_SHIFT && row->image != NULL
         && !is_told (usual, lac_narrate_probes);
}

/* The power sums of a prime that the outcome rests on, or NULL. */
static const LacPowerSums *
get_lasting_sums (const LacPrimeRow *row)
{
  return row->current && row->image != NULL ? row->image->sums : NULL;
}

static gboolean
brings_in_recurrence (const LacUsual *usual, const LacPrimeRow *row)
{
  const LacPowerSums *sums = get_lasting_sums (row);

  return sums != NULL && sums->first && sums->n_terms > 0
         && !is_told (usual, lac_narrate_progression);
}

static gboolean
brings_in_labels (const LacUsual *usual, const LacPrimeRow *row)
{
  const LacPowerSums *sums = get_lasting_sums (row);

  return sums != NULL && !sums->first && sums->generator != 0 && sums->n_terms > 1
         && row->residue != NULL && !is_told (usual, lac_narrate_labels);
}

/* A prime that shows more terms than the earlier ones teaches that primes lose terms. */
static LacVerdict
get_lesson (const LacUsual *usual, const LacPrimeRow *row)
{
  gboolean demotes = row->phase == LAC_PHASE_TERMS && row->judged->verdict == LAC_VERDICT_GOOD
                     && usual->richest >= 0 && row->judged->terms > usual->richest;

  return demotes ? LAC_VERDICT_FEWER_TERMS : row->judged->verdict;
}

/* The second good prime of a shift phase is where Chinese remaindering comes in. */
static gboolean
has_new_verdict (const LacUsual *usual, const LacPrimeRow *row)
{
  LacVerdict lesson;

  if (row->judged == NULL)
    return FALSE;
  lesson = get_lesson (usual, row);
  return usual->verdicts[row->phase][lesson]
         < (row->phase == LAC_PHASE_SHIFT && lesson == LAC_VERDICT_GOOD ? 2U : 1U);
}

static gboolean
is_next_folded (const LacUsual *usual)
{
  const LacEvent *next = lac_usual_peek (usual);
  const LacPrimeRow *row;

  if (next == NULL || next->kind != LAC_EVENT_PRIME)
    return FALSE;
  row = get_row (usual, usual->script->row + 1);
  return row->judged != NULL && !has_new_verdict (usual, row) && !brings_in_image (usual, row)
         && !brings_in_recurrence (usual, row) && !brings_in_labels (usual, row);
}

/* Without a bound, the step of the shift has the same picture as that of its last primes. */
static gboolean
is_left_to_shift (const LacUsual *usual)
{
  const LacEvent *next = lac_usual_peek (usual);

  return next != NULL && next->kind == LAC_EVENT_SHIFT && !lac_usual_is_paper (usual);
}

static void
tell_image (LacUsual *usual, const LacPrimeRow *row)
{
  const LacDenseEvent *dense = usual->script->whole->dense;

  if (brings_in_image (usual, row))
    {
      lac_usual_add (usual, lac_narrate_probes, lac_build_probes, LAC_LINE_IMAGE);
      if (row->image->values != NULL)
        lac_usual_add (usual, lac_narrate_image, lac_build_image, LAC_LINE_IMAGE);
      if (row->p > 2 && (dense == NULL || fmpq_poly_degree (dense->f) >= (slong) row->p))
        lac_usual_add (usual, lac_narrate_fermat, lac_build_fermat, LAC_LINE_IMAGE);
    }
  else if (brings_in_recurrence (usual, row))
    {
      lac_usual_add (usual, lac_narrate_progression, lac_build_progression, LAC_LINE_RECURRENCE);
      lac_usual_add (usual, lac_narrate_recurrence, lac_build_recurrence, LAC_LINE_RECURRENCE);
      lac_usual_add (usual, lac_narrate_sequences, lac_build_sequences, LAC_LINE_ROOTS);
      if (row->image->sums->n_terms <= LAC_WIPED_TERMS)
        lac_usual_add (usual, lac_narrate_wiping, lac_build_wiping, LAC_LINE_ROOTS);
      lac_usual_add (usual, lac_narrate_logarithms, lac_build_logarithms, LAC_LINE_ROOTS);
    }
}

/* The rivals make sense only once they have been explained. */
static LacBuildFunc
choose_low_degree_picture (const LacUsual *usual, const LacPrimeRow *row)
{
  if (row->image->degree < 1)
    return lac_build_ledger;
  if (is_told (usual, lac_narrate_rivals) && row->image->degree < row->judged->degree_needed - 1)
    return lac_build_rivals;
  return row->image->coefficients != NULL ? lac_build_profile : lac_build_degrees;
}

static void
tell_shift_verdict (LacUsual *usual, const LacPrimeRow *row)
{
  const LacVerdictEvent *judged = row->judged;
  gboolean small = row->p <= GRID_PRIME;

  if (judged->verdict == LAC_VERDICT_LOW_DEGREE)
    lac_usual_add (usual, lac_narrate_shift_rejection, choose_low_degree_picture (usual, row),
                   LAC_LINE_DEGREE);
  else if (judged->verdict != LAC_VERDICT_GOOD)
    lac_usual_add (usual, lac_narrate_shift_rejection, lac_build_profile, LAC_LINE_DIP);
  else if (!is_told (usual, lac_narrate_dip))
    {
      int before = row->residue != NULL;

      lac_usual_add (usual, lac_narrate_dip, small ? lac_build_grid : lac_build_profile,
                     LAC_LINE_DIP)
          ->length -= before;
      if (row->image->coefficients != NULL)
        lac_usual_add (usual, lac_narrate_spread, lac_build_spread, LAC_LINE_DEGREE)->length -=
            before;
      lac_usual_add (usual, lac_narrate_rivals, lac_build_rivals, LAC_LINE_DEGREE)->length -=
          before;
      if (row->residue != NULL && !is_left_to_shift (usual))
        lac_usual_add (usual, lac_narrate_first_remainder, lac_build_sieve, LAC_LINE_FRACTION);
    }
  else if (row->residue != NULL && !is_left_to_shift (usual))
    lac_usual_add (usual, lac_narrate_next_remainder, lac_build_sieve, LAC_LINE_FRACTION);
}

static LacBuildFunc
choose_terms_picture (const LacPrimeRow *row)
{
  return row->judged->terms > LISTED_TERMS && row->image != NULL && row->image->terms != NULL
             ? lac_build_lanes
             : lac_build_images;
}

static int
get_terms_line (const LacUsual *usual)
{
  return lac_usual_is_paper (usual)                 ? LAC_LINE_COUNT
         : is_told (usual, lac_narrate_progression) ? LAC_LINE_LABELS
                                                    : LAC_LINE_RECURRENCE;
}

static void
tell_verdict (LacUsual *usual, const LacPrimeRow *row)
{
  if (row->judged->verdict == LAC_VERDICT_BOX_ERROR)
    lac_usual_add (usual, lac_narrate_refusal, lac_build_ledger, 1)->view = LAC_VIEW_PRIMES;
  else if (row->phase == LAC_PHASE_SHIFT)
    tell_shift_verdict (usual, row);
  else if (row->phase == LAC_PHASE_DENSE)
    lac_usual_add (usual, lac_narrate_dense_verdict, lac_build_ledger, LAC_LINE_RECOVERY);
  else
    lac_usual_add (usual, lac_narrate_terms_verdict, choose_terms_picture (row),
                   get_terms_line (usual))
        ->detail = usual->richest;
}

static void
tell_fold (LacUsual *usual, const LacPrimeRow *row)
{
  gboolean main = row->current && lac_script_count (usual->script, lac_narrate_fold) < MAIN_FOLDS;
  const GArray *steps = usual->script->steps;
  LacStep *step;

  if (row->phase == LAC_PHASE_TERMS && usual->folded == usual->script->row && row->residue != NULL
      && g_array_index (steps, LacStep, steps->len - 1).narrate == lac_narrate_labels
      && row->p < LAC_READABLE_PRIME)
    step = lac_usual_add (usual, lac_narrate_fold, lac_build_labels, LAC_LINE_LABELS);
  else if (row->phase == LAC_PHASE_TERMS)
    step =
        lac_usual_add (usual, lac_narrate_fold, choose_terms_picture (row), get_terms_line (usual));
  else if (row->phase == LAC_PHASE_SHIFT && row->residue != NULL)
    step = lac_usual_add (usual, lac_narrate_fold, lac_build_sieve, LAC_LINE_FRACTION);
  else
    step = lac_usual_add (usual, lac_narrate_fold, lac_build_ledger, 1);
  step->detail = usual->folded;
  step->main = main;
}

/* A prime ends with its residue, or else with its verdict. */
static void
tell_end (LacUsual *usual, const LacPrimeRow *row)
{
  GArray *steps = usual->script->steps;
  gboolean worked =
      row->phase == LAC_PHASE_TERMS && g_array_index (steps, LacStep, steps->len - 1).prime == row;
  LacVerdict lesson = get_lesson (usual, row);

  if (brings_in_labels (usual, row))
    lac_usual_add (usual, lac_narrate_labels, lac_build_labels, LAC_LINE_LABELS);
  else if (!worked && has_new_verdict (usual, row))
    tell_verdict (usual, row);
  else if (!worked && usual->folded < 0)
    usual->folded = usual->script->row;
  usual->verdicts[row->phase][lesson]++;
  if (row->phase == LAC_PHASE_TERMS && row->judged->verdict == LAC_VERDICT_GOOD)
    usual->richest = MAX (usual->richest, row->judged->terms);

  if (usual->folded < 0 || is_next_folded (usual))
    return;
  if (!is_left_to_shift (usual))
    tell_fold (usual, row);
  usual->folded = -1;
}

void
lac_script_prime (LacUsual *usual)
{
  const LacPrimeRow *row = get_row (usual, usual->script->row);
  LacEventKind kind = usual->script->event->kind;
  GArray *steps = usual->script->steps;
  guint first = steps->len;

  if (row->phase > LAC_PHASE_DENSE)
    return;
  if (kind == LAC_EVENT_IMAGE)
    tell_image (usual, row);
  if (kind != (row->residue != NULL ? LAC_EVENT_RESIDUE : LAC_EVENT_VERDICT) || row->broken_off)
    return;
  tell_end (usual, row);
  for (guint i = first; i < steps->len; i++)
    g_array_index (steps, LacStep, i).withdrawn = lac_row_is_withdrawn (row);
}
