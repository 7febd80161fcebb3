#include "engine/solve/fast/fast.h"

#include "engine/solve/fast/lifting.h"
#include "engine/solve/fast/prony.h"
#include "engine/solve/fast/smooth.h"
#include "engine/solve/steps/check.h"
#include "engine/solve/steps/dense.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Exponents are believed once they all fall this many bits short of their modulus. */
#define EXPONENT_MARGIN 16
/* Small primes start with this margin, and double it whenever it proves too hasty. */
#define HASTY_EXPONENT_MARGIN 2
#define LEAST_FLOOR 12
/* A larger label would leave later primes too little room for new factors. */
#define MAX_LABEL (UWORD (1) << 44)
#define MIN_TERMS_FOR_BINARY_PRIME 16
/* More than one large prime has. So many rule out a hidden term before anything else is blamed. */
#define TRUSTED_BITS 64
#define MAX_ATTEMPTS 8
#define MAX_VANISHING_PRIMES 3

typedef enum
{
  ATTEMPT_GOES_ON,
  ATTEMPT_ENDED, /* with a form, or with the run's failure */
  ATTEMPT_TOO_MANY_TERMS,
  ATTEMPT_NOT_UNIQUE,
  ATTEMPT_HASTY, /* what was believed on a small margin was wrong */
  ATTEMPT_HIDDEN_TERM,
  ATTEMPT_UNLUCKY,
} Status;

/* The terms keep the order that the first prime gave them until the exponents are settled. */
typedef struct
{
  LacRun *run;
  const LacTermsQuery *query;
  LacSmoothPrimes primes;
  LacFactored label;
  LacCongruences exponents;
  LacResidues coefficients;
  guint vanishing; /* primes in a row at which a coefficient was zero */
  slong exponent_margin;
  slong coefficient_margin;
} Attempt;

static Status
give_up (Attempt *self, Status status, LacEvidence evidence)
{
  self->run->evidence = evidence;
  return status;
}

static gboolean
start_image (Attempt *self, LacProny *image, ulong p)
{
  guint accepted = self->coefficients.primes != NULL ? self->coefficients.primes->len : 0;

  if (!lac_prony_init (image, self->run, self->query->shift, p, self->label.value))
    return FALSE;
  if (accepted < LAC_KEPT_POWER_SUMS && !self->run->quiet)
    image->record = g_new0 (LacPowerSums, 1);
  return TRUE;
}

static void
accept_image (Attempt *self, LacProny *image)
{
  LacEvent *event = lac_event_new (LAC_EVENT_RESIDUE);

  image->coefficients[image->length] = image->constant;
  lac_residues_add (&self->coefficients, image->coefficients, image->field.p);
  self->vanishing = 0;

  lac_prony_emit (image, self->label.value);
  lac_run_emit_verdict (self->run, image->field.p, LAC_VERDICT_GOOD, image->length);
  event->residue.bits = self->coefficients.bits;
  event->residue.exponent_bits = lac_log2 (self->exponents.modulus);
  lac_run_emit (self->run, event, image->field.p);
}

static Status
use_first_prime (Attempt *self, gboolean binary)
{
  static const LacFactored two = { 2, { 2 }, 1 };

  while (lac_run_goes_on (self->run))
    {
      g_auto (LacProny) image = { 0 };
      LacFactored order;
      ulong p = binary ? lac_smooth_draw_binary (&self->primes, &order)
                       : lac_smooth_draw (&self->primes, &order, &two);
      LacPronyOutcome outcome;

      if (p == 0)
        return give_up (self, ATTEMPT_UNLUCKY, LAC_EVIDENCE_BAD_PRIMES);
      binary = FALSE;
      if (!start_image (self, &image, p))
        continue;
      outcome =
          lac_prony_find_terms (&image, &order, self->query->estimate, self->query->max_terms);
      if (outcome == LAC_PRONY_SKIPPED)
        continue;
      /* Only modulo a small prime can a recurrence hold by accident. */
      if (outcome == LAC_PRONY_NO_TERMS && p <= LAC_MAX_SMALL_PRIME)
        {
          lac_run_emit_verdict (self->run, p, LAC_VERDICT_FEWER_TERMS, -1);
          return give_up (self, ATTEMPT_HIDDEN_TERM, LAC_EVIDENCE_NO_RECURRENCE);
        }
      if (outcome != LAC_PRONY_FOUND)
        {
          lac_run_emit_verdict (self->run, p, LAC_VERDICT_NO_SPARSE_SHIFT, -1);
          return give_up (self, ATTEMPT_TOO_MANY_TERMS, LAC_EVIDENCE_TOO_MANY_TERMS);
        }

      lac_congruences_init (&self->exponents, image.length);
      lac_congruences_add (&self->exponents, image.exponents, p - 1);
      lac_residues_init (&self->coefficients, image.length + 1);
      self->label = lac_choose_label (&order, image.exponents, image.length);
      accept_image (self, &image);
      return self->label.value <= MAX_LABEL
                 ? ATTEMPT_GOES_ON
                 : give_up (self, ATTEMPT_UNLUCKY, LAC_EVIDENCE_BAD_PRIMES);
    }
  return ATTEMPT_ENDED;
}

static Status
use_later_prime (Attempt *self, gboolean for_exponents)
{
  g_auto (LacProny) image = { 0 };
  LacFactored order;
  ulong p = for_exponents ? lac_smooth_draw (&self->primes, &order, &self->label)
                          : lac_smooth_draw_any (&self->primes, self->label.value);
  LacPronyOutcome outcome = LAC_PRONY_SKIPPED;

  if (p == 0)
    return give_up (self, ATTEMPT_UNLUCKY, LAC_EVIDENCE_BAD_PRIMES);
  if (start_image (self, &image, p))
    outcome = lac_prony_follow_terms (&image, &self->label, &self->exponents,
                                      for_exponents ? &order : NULL);

  /* A coefficient that is zero at every prime is two hidden terms that cancel under one label. */
  if (outcome == LAC_PRONY_VANISHED && p > LAC_MAX_SMALL_PRIME
      && ++self->vanishing == MAX_VANISHING_PRIMES)
    return give_up (self, ATTEMPT_HIDDEN_TERM, LAC_EVIDENCE_TERMS_DISAGREE);
  if (outcome == LAC_PRONY_SKIPPED || outcome == LAC_PRONY_VANISHED)
    return lac_run_goes_on (self->run) ? ATTEMPT_GOES_ON : ATTEMPT_ENDED;
  if (outcome == LAC_PRONY_TOO_MANY
      || (for_exponents && !lac_congruences_add (&self->exponents, image.exponents, p - 1)))
    {
      lac_run_emit_verdict (self->run, p, LAC_VERDICT_FEWER_TERMS, -1);
      return give_up (self, ATTEMPT_HIDDEN_TERM, LAC_EVIDENCE_TERMS_DISAGREE);
    }
  accept_image (self, &image);
  return ATTEMPT_GOES_ON;
}

static gboolean
are_settled (const Attempt *self, slong margin)
{
  const LacCongruences *exponents = &self->exponents;
  const fmpz *limit = self->query->exponent_limit;
  gboolean covered = limit != NULL && fmpz_cmp (exponents->modulus, limit) >= 0;

  for (const fmpz *e = exponents->values; e < exponents->values + exponents->length; e++)
    if (fmpz_is_zero (e)
        || (fmpz_bits (e) + margin > fmpz_bits (exponents->modulus)
            && !(covered && fmpz_cmp (e, limit) < 0)))
      return FALSE;
  return TRUE;
}

static Status
settle_exponents (Attempt *self)
{
  const fmpz *limit = self->query->exponent_limit;
  ulong bits = limit != NULL ? fmpz_bits (limit) : 0;
  ulong most =
      MAX (bits, (ulong) lac_run_get_limit (self->run, LAC_BOUND_DEGREE)) + 1 + EXPONENT_MARGIN;
  Status status = ATTEMPT_GOES_ON;

  while (status == ATTEMPT_GOES_ON && !are_settled (self, self->exponent_margin))
    if (fmpz_bits (self->exponents.modulus) > most && self->coefficients.bits > TRUSTED_BITS)
      {
        lac_run_fail_limit (self->run, LAC_BOUND_DEGREE);
        status = ATTEMPT_ENDED;
      }
    else
      status = use_later_prime (self, TRUE);
  return status;
}

static int
compare_exponents (gconstpointer a, gconstpointer b, gpointer exponents)
{
  return fmpz_cmp ((fmpz *) exponents + *(const slong *) a,
                   (fmpz *) exponents + *(const slong *) b);
}

/* Puts the exponents, and the residues of their coefficients, in ascending order. */
static LacForm *
sort_terms (Attempt *self)
{
  slong t = self->exponents.length;
  LacForm *form = lac_form_new (t);
  g_autoptr (GArray) places = g_array_sized_new (FALSE, FALSE, sizeof (slong), t);
  g_autofree ulong *old = g_new (ulong, (guint) t);

  for (slong i = 0; i < t; i++)
    g_array_append_val (places, i);
  g_array_sort_with_data (places, compare_exponents, self->exponents.values);

  fmpq_set (form->parts->shifts, self->query->shift);
  for (slong i = 0; i < t; i++)
    fmpz_set (form->parts->exponents + i,
              self->exponents.values + g_array_index (places, slong, i));
  for (slong i = 0; i < t; i++)
    fmpz_set (self->exponents.values + i, form->parts->exponents + i);
  for (guint k = 0; k < self->coefficients.primes->len; k++)
    {
      ulong *row = &g_array_index (self->coefficients.residues, ulong, k * (t + 1));

      _nmod_vec_set (old, row, t);
      for (slong i = 0; i < t; i++)
        row[i] = old[g_array_index (places, slong, i)];
    }
  return form;
}

/* One more prime. It follows the exponents too, for as long as they rest on a small margin. */
static Status
use_prime_for_coefficients (Attempt *self, const LacForm *form)
{
  Status status = use_later_prime (self, !are_settled (self, EXPONENT_MARGIN));

  if (status == ATTEMPT_GOES_ON
      && !_fmpz_vec_equal (self->exponents.values, form->parts->exponents, form->parts->length))
    return give_up (self, ATTEMPT_HASTY, LAC_EVIDENCE_EXPONENTS_CHANGED);
  return status;
}

/* The exponents alone rule the form out, once a further large prime has borne them out. */
static Status
confirm_not_unique (Attempt *self, const LacForm *form)
{
  guint known = self->coefficients.primes->len;
  Status status = ATTEMPT_GOES_ON;

  self->primes.floor = 0;
  while (status == ATTEMPT_GOES_ON && self->coefficients.primes->len == known)
    status = use_prime_for_coefficients (self, form);
  return status == ATTEMPT_GOES_ON ? give_up (self, ATTEMPT_NOT_UNIQUE, LAC_EVIDENCE_NOT_UNIQUE)
                                   : status;
}

static Status
lift_and_check (Attempt *self, LacForm **result, LacForm *form, LacScaleSearch *scales,
                gboolean last)
{
  if (self->query->lift != NULL)
    {
      *result = self->query->lift (form, &self->coefficients, self->query->data);
      return *result != NULL ? ATTEMPT_ENDED : ATTEMPT_GOES_ON;
    }
  if (!lac_lift_at_some_scale (form, scales, self->run, &self->coefficients,
                               self->coefficient_margin, last))
    return ATTEMPT_GOES_ON;
  if (lac_check_equal (self->run, form))
    *result = lac_form_copy (form);
  if (*result != NULL || self->run->error != NULL)
    return ATTEMPT_ENDED;
  return self->coefficient_margin < LAC_COEFFICIENT_MARGIN ? ATTEMPT_HASTY : ATTEMPT_UNLUCKY;
}

static Status
settle_coefficients (Attempt *self, LacForm **result, LacForm *form)
{
  slong limit = lac_run_get_limit (self->run, LAC_BOUND_HEIGHT);
  g_auto (LacScaleSearch) scales = LAC_SCALE_SEARCH_INIT;
  Status status = ATTEMPT_GOES_ON;

  for (; status == ATTEMPT_GOES_ON; status = use_prime_for_coefficients (self, form))
    {
      gboolean full = lac_residues_are_full (&self->coefficients, limit)
                      && self->coefficients.bits > TRUSTED_BITS;

      if (lac_residues_are_due (&self->coefficients, limit)
          && (status = lift_and_check (self, result, form, &scales, full)) != ATTEMPT_GOES_ON)
        return status;
      if (full)
        {
          lac_fail_on_coefficients (self->run, form);
          return ATTEMPT_ENDED;
        }
    }
  return status;
}

static Status
settle_form (Attempt *self, LacForm **result)
{
  Status status = settle_exponents (self);
  g_autoptr (LacForm) form = NULL;

  if (status != ATTEMPT_GOES_ON)
    return status;
  form = sort_terms (self);
  lac_run_emit_exponents (self->run, form->parts->exponents, form->parts->length, NULL);
  if (!self->query->unique || lac_form_needs_no_search (form))
    return settle_coefficients (self, result, form);
  status = confirm_not_unique (self, form);
  if (status == ATTEMPT_NOT_UNIQUE)
    *result = g_steal_pointer (&form);
  return status;
}

/* Goes on with the same primes and more, on wider margins. */
static Status
take_more_care (Attempt *self)
{
  self->exponent_margin = MIN (2 * self->exponent_margin, EXPONENT_MARGIN);
  self->coefficient_margin = MIN (2 * self->coefficient_margin, LAC_COEFFICIENT_MARGIN);
  lac_run_emit_restart (self->run, LAC_RESTART_MORE_PRIMES);
  lac_run_emit_phase (self->run, LAC_PHASE_TERMS,
                      (LacPhaseEvent) { self->run->bounds, .resumed = TRUE });
  return use_later_prime (self, !are_settled (self, EXPONENT_MARGIN));
}

/* `floor` is where the primes start, or 0 for 62-bit ones. */
static Status
attempt (LacForm **result, LacRun *run, const LacTermsQuery *query, ulong floor, int coarseness)
{
  gboolean hasty = floor != 0 && query->lift == NULL;
  slong likely_terms = query->estimate > 0 ? query->estimate : query->max_terms;
  Attempt self = {
    run,
    query,
    .exponent_margin = hasty ? HASTY_EXPONENT_MARGIN : EXPONENT_MARGIN,
    .coefficient_margin = hasty ? LAC_HASTY_COEFFICIENT_MARGIN : LAC_COEFFICIENT_MARGIN,
  };
  Status status;

  lac_smooth_init (&self.primes, coarseness, floor, run->rand);
  lac_run_emit_phase (run, LAC_PHASE_TERMS, (LacPhaseEvent) { run->bounds });
  if (query->shift == run->centre)
    lac_run_emit_shift (run, run->centre);
  status = use_first_prime (&self, floor == 0 && coarseness == 0
                                       && likely_terms >= MIN_TERMS_FOR_BINARY_PRIME);
  while (status == ATTEMPT_GOES_ON)
    if ((status = settle_form (&self, result)) == ATTEMPT_HASTY)
      status = take_more_care (&self);

  lac_residues_clear (&self.coefficients);
  lac_congruences_clear (&self.exponents);
  lac_smooth_clear (&self.primes);
  return status;
}

/* Modulo about t², t exponents are more often distinct than not. */
static ulong
get_first_floor (const LacRun *run, slong estimate)
{
  ulong floor = MAX (LEAST_FLOOR, (ulong) estimate * (ulong) (estimate + 1));

  return run->small_primes && floor < LAC_MAX_SMALL_FLOOR ? floor : 0;
}

LacFastOutcome
lac_fast_find_terms (LacForm **form, LacRun *run, const LacTermsQuery *query)
{
  ulong floor = get_first_floor (run, query->estimate);

  *form = NULL;
  for (int coarseness = 0;;)
    {
      Status status = attempt (form, run, query, floor, coarseness);

      if (run->error != NULL)
        {
          g_clear_pointer (form, lac_form_free);
          return LAC_FAST_FAILED;
        }
      if (status == ATTEMPT_ENDED)
        return LAC_FAST_FOUND;
      if (status == ATTEMPT_TOO_MANY_TERMS)
        return LAC_FAST_TOO_MANY_TERMS;
      if (status == ATTEMPT_NOT_UNIQUE)
        return LAC_FAST_NOT_UNIQUE;
      if (floor == 0 && ++coarseness == MAX_ATTEMPTS)
        break;
      floor = (ulong) pow ((double) floor, 1.3);
      floor = floor < LAC_MAX_SMALL_FLOOR ? floor : 0;
      lac_run_emit_restart (run, status == ATTEMPT_HIDDEN_TERM ? LAC_RESTART_HIDDEN_TERM
                                                               : LAC_RESTART_MORE_PRIMES);
    }
  lac_run_fail_box (
      run, _ ("The box’s values modulo different primes do not belong to one polynomial."));
  return LAC_FAST_FAILED;
}
