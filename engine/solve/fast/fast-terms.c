#include "engine/solve/fast/fast.h"

#include "engine/form/scale.h"
#include "engine/form/uniqueness.h"
#include "engine/solve/fast/prony.h"
#include "engine/solve/fast/smooth.h"
#include "engine/solve/steps/check.h"

#include <glib/gi18n-lib.h>

/* Exponents are believed once they all fall this many bits short of their modulus. */
#define EXPONENT_MARGIN 16
/* A larger label would leave later primes too little room for new factors. */
#define MAX_LABEL (UWORD (1) << 44)
#define MIN_TERMS_FOR_BINARY_PRIME 16
#define MAX_ATTEMPTS 8
#define MAX_VANISHING_PRIMES 3

typedef enum
{
  ATTEMPT_GOES_ON,
  ATTEMPT_ENDED, /* with a form, or with the run's failure */
  ATTEMPT_TOO_MANY_TERMS,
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
} Attempt;

static void
accept_image (Attempt *self, LacProny *image)
{
  LacEvent *event = lac_event_new (LAC_EVENT_RESIDUE);

  image->coefficients[image->length] = image->constant;
  lac_residues_add (&self->coefficients, image->coefficients, image->field.p);
  self->vanishing = 0;

  lac_prony_emit (image);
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
        return ATTEMPT_UNLUCKY;
      binary = FALSE;
      if (!lac_prony_init (&image, self->run, self->query->shift, p, 0))
        continue;
      outcome =
          lac_prony_find_terms (&image, &order, self->query->estimate, self->query->max_terms);
      if (outcome == LAC_PRONY_SKIPPED)
        continue;
      if (outcome == LAC_PRONY_TOO_MANY)
        {
          lac_run_emit_verdict (self->run, p, LAC_VERDICT_NO_SPARSE_SHIFT, -1);
          return ATTEMPT_TOO_MANY_TERMS;
        }

      lac_congruences_init (&self->exponents, image.length);
      lac_congruences_add (&self->exponents, image.exponents, p - 1);
      lac_residues_init (&self->coefficients, image.length + 1);
      accept_image (self, &image);
      self->label = lac_choose_label (&order, image.exponents, image.length);
      return self->label.value <= MAX_LABEL ? ATTEMPT_GOES_ON : ATTEMPT_UNLUCKY;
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
    return ATTEMPT_UNLUCKY;
  if (lac_prony_init (&image, self->run, self->query->shift, p, self->label.value))
    outcome = lac_prony_follow_terms (&image, &self->label, &self->exponents,
                                      for_exponents ? &order : NULL);

  /* A coefficient that is zero at every prime is two hidden terms that cancel under one label. */
  if (outcome == LAC_PRONY_VANISHED && ++self->vanishing == MAX_VANISHING_PRIMES)
    return ATTEMPT_HIDDEN_TERM;
  if (outcome == LAC_PRONY_SKIPPED || outcome == LAC_PRONY_VANISHED)
    return lac_run_goes_on (self->run) ? ATTEMPT_GOES_ON : ATTEMPT_ENDED;
  if (outcome == LAC_PRONY_TOO_MANY
      || (for_exponents && !lac_congruences_add (&self->exponents, image.exponents, p - 1)))
    {
      lac_run_emit_verdict (self->run, p, LAC_VERDICT_FEWER_TERMS, -1);
      return ATTEMPT_HIDDEN_TERM;
    }
  accept_image (self, &image);
  return ATTEMPT_GOES_ON;
}

static gboolean
are_settled (const LacCongruences *exponents, const fmpz *limit)
{
  if (limit != NULL && fmpz_cmp (exponents->modulus, limit) >= 0)
    {
      slong below = 0;

      for (slong i = 0; i < exponents->length; i++)
        below +=
            !fmpz_is_zero (exponents->values + i) && fmpz_cmp (exponents->values + i, limit) < 0;
      if (below == exponents->length)
        return TRUE;
    }
  for (slong i = 0; i < exponents->length; i++)
    if (fmpz_is_zero (exponents->values + i)
        || fmpz_bits (exponents->values + i) + EXPONENT_MARGIN > fmpz_bits (exponents->modulus))
      return FALSE;
  return TRUE;
}

static Status
settle_exponents (Attempt *self)
{
  ulong most = lac_run_get_limit (self->run, LAC_BOUND_DEGREE) + 1 + EXPONENT_MARGIN;
  Status status = ATTEMPT_GOES_ON;

  while (status == ATTEMPT_GOES_ON && !are_settled (&self->exponents, self->query->exponent_limit))
    if (fmpz_bits (self->exponents.modulus) > most && self->coefficients.primes->len > 1)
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

static gboolean
lift_at_some_scale (Attempt *self, LacForm *form)
{
  g_auto (LacScales) scales;

  lac_scales_init (&scales, self->query->shift);
  for (int i = 0; i < scales.length; i++)
    {
      fmpq_set (form->parts->scales, scales.values + i);
      if (lac_residues_lift (form, &self->coefficients, LAC_COEFFICIENT_MARGIN,
                             self->run->cancellable))
        {
          lac_form_shorten (form);
          return TRUE;
        }
    }
  return FALSE;
}

static void
append_abridged (GString *text, char *digits)
{
  gsize length = strlen (digits);

  if (length <= 120)
    g_string_append (text, digits);
  else
    g_string_append_printf (text, "%.20s…%s", digits, digits + length - 20);
  flint_free (digits);
}

/* The trace's SHIFT and EXPONENTS events hold what the message has no room for. */
static void
fail_on_coefficients (LacRun *run, const LacForm *form)
{
  g_autoptr (GString) shift = g_string_new (NULL);
  g_autoptr (GString) exponents = g_string_new (NULL);

  if (run->bounds.of[LAC_BOUND_HEIGHT] != LAC_AUTOMATIC)
    lac_run_fail_limit (run, LAC_BOUND_HEIGHT);
  append_abridged (shift, fmpq_get_str (NULL, 10, form->parts->shifts));
  for (slong i = 0; i < form->parts->length; i++)
    if (i < 12 || i == form->parts->length - 1)
      {
        g_string_append (exponents, i == 0 ? "" : i > 12 ? ", …, " : ", ");
        append_abridged (exponents, fmpz_get_str (NULL, 10, form->parts->exponents + i));
      }
  lac_run_fail (
      run, LAC_SOLVE_ERROR_LIMIT,
      /* Translators: the first %s is a number, the second a list of numbers. */
      _ ("The coefficients are too large: the limits are %d bits for one and 64 MiB for all. The shift is %s. Exponents: %s."),
      LAC_MAX_COEFFICIENT_BITS, shift->str, exponents->str);
}

static Status
lift_and_check (Attempt *self, LacForm **result, LacForm *form)
{
  if (self->query->lift != NULL)
    *result = self->query->lift (form, &self->coefficients, self->query->data);
  else if (lift_at_some_scale (self, form))
    {
      if (!lac_check_equal (self->run, form))
        return self->run->error != NULL ? ATTEMPT_ENDED : ATTEMPT_UNLUCKY;
      *result = lac_form_copy (form);
    }
  return *result != NULL ? ATTEMPT_ENDED : ATTEMPT_GOES_ON;
}

static Status
settle_coefficients (Attempt *self, LacForm **result, LacForm *form)
{
  slong limit = lac_run_get_limit (self->run, LAC_BOUND_HEIGHT);
  Status status = ATTEMPT_GOES_ON;

  for (; status == ATTEMPT_GOES_ON; status = use_later_prime (self, FALSE))
    {
      /* A second prime rules out a hidden term before a small bound is blamed. */
      gboolean full =
          lac_residues_are_full (&self->coefficients, limit) && self->coefficients.primes->len > 1;

      if (lac_residues_are_due (&self->coefficients, limit)
          && (status = lift_and_check (self, result, form)) != ATTEMPT_GOES_ON)
        return status;
      /* The coefficients may be large only because the shift is wrong. */
      if (full && self->query->unique && !lac_form_is_unique (form))
        return ATTEMPT_TOO_MANY_TERMS;
      if (full)
        {
          fail_on_coefficients (self->run, form);
          return ATTEMPT_ENDED;
        }
    }
  return status;
}

static Status
attempt (LacForm **result, LacRun *run, const LacTermsQuery *query, int coarseness)
{
  Attempt self = { run, query };
  g_autoptr (LacForm) form = NULL;
  Status status;

  lac_smooth_init (&self.primes, coarseness, run->rand);
  lac_run_emit_phase (run, LAC_PHASE_TERMS, (LacPhaseEvent){ run->bounds });
  status =
      use_first_prime (&self, coarseness == 0 && query->estimate >= MIN_TERMS_FOR_BINARY_PRIME);
  if (status == ATTEMPT_GOES_ON)
    status = settle_exponents (&self);
  if (status == ATTEMPT_GOES_ON)
    {
      form = sort_terms (&self);
      lac_run_emit_exponents (run, form->parts->exponents, form->parts->length, NULL);
      status = settle_coefficients (&self, result, form);
    }

  lac_residues_clear (&self.coefficients);
  lac_congruences_clear (&self.exponents);
  lac_smooth_clear (&self.primes);
  return status;
}

LacFastOutcome
lac_fast_find_terms (LacForm **form, LacRun *run, const LacTermsQuery *query)
{
  *form = NULL;
  for (int coarseness = 0; coarseness < MAX_ATTEMPTS; coarseness++)
    {
      Status status = attempt (form, run, query, coarseness);

      if (run->error != NULL)
        return LAC_FAST_FAILED;
      if (status == ATTEMPT_ENDED)
        return LAC_FAST_FOUND;
      if (status == ATTEMPT_TOO_MANY_TERMS)
        return LAC_FAST_TOO_MANY_TERMS;
      if (coarseness + 1 < MAX_ATTEMPTS)
        lac_run_emit_restart (run, status == ATTEMPT_HIDDEN_TERM ? LAC_RESTART_HIDDEN_TERM
                                                                 : LAC_RESTART_MORE_PRIMES);
    }
  lac_run_fail_box (
      run, _ ("The box’s values modulo different primes do not belong to one polynomial."));
  return LAC_FAST_FAILED;
}
