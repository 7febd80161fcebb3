#include "engine/solve/shifts/search.h"

#include "engine/solve/shifts/peel.h"
#include "engine/solve/steps/image.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define LEAST_FLOOR 60
/* Most primes of this many times t leave enough gaps between t terms. */
#define PLACES_FOR_A_TERM 130
#define LEAST_SEARCHED_TERMS 50
#define MAX_PRIME (1 << 23)
/* A better prime is sought up to so many times the best one so far. */
#define LOOK_AHEAD 2
#define REFUTING_PRIMES 3
#define REFUSALS_BEFORE_GROWING 6
#define POORER_BEFORE_FORGETTING 8
#define SPARE_EXPONENT_BITS 48

/* What each outcome does to the floor. They balance where about one prime in six is stuck. */
#define AFTER_GOOD 0.97
#define AFTER_POOR 1.04
#define AFTER_STUCK 1.15
#define AFTER_DOUBT 1.4
/* At the ceiling, the search outlives a stuck prime but not a doubt. */
#define PAST_THE_CEILING 1.25

static void
clear_image (gpointer image)
{
  g_array_unref (((LacPeeledImage *) image)->terms);
}

void
lac_peel_search_init (LacPeelSearch *self, LacRun *run, ulong first)
{
  *self = (LacPeelSearch) { run, (double) MAX (first, LEAST_FLOOR), .failures = 1 };
  self->drawn = g_hash_table_new (NULL, NULL);
  self->images = g_array_new (FALSE, FALSE, sizeof (LacPeeledImage));
  g_array_set_clear_func (self->images, clear_image);
  lac_products_init (&self->products);
}

void
lac_peel_search_clear (LacPeelSearch *self)
{
  g_hash_table_unref (self->drawn);
  g_array_unref (self->images);
  lac_products_clear (&self->products);
  lac_parts_free (self->parts);
  lac_form_free (self->proposed);
}

slong
lac_get_peeled_term_limit (const LacRun *run)
{
  return MIN (LAC_MAX_PEELED_TERMS, lac_run_get_limit (run, LAC_BOUND_TERMS));
}

gboolean
lac_fail_to_peel (LacRun *run, ulong largest_prime)
{
  return lac_run_fail (
      run, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT,
      _ ("Nor was a form with up to %ld shifts found. That search went as far as the prime %lu, which is enough for about %ld terms."),
      run->settings->max_shifts, largest_prime, lac_get_peeled_term_limit (run));
}

static ulong
get_largest_factor (ulong n)
{
  ulong largest = 1;

  for (ulong d = 2; d * d <= n; d += 1 + d % 2)
    for (; n % d == 0; n /= d)
      largest = d;
  return MAX (largest, n);
}

/* The least prime that is allowed; or, for the exponents, the one that promises the most bits for
 * each probe. 0 if there is none. */
static ulong
choose_prime (const LacPeelSearch *self)
{
  double best = 0;
  ulong chosen = 0;

  for (ulong p = n_nextprime ((ulong) self->floor - 1, 1);
       p < MAX_PRIME && best * (double) p < log2 ((double) p / 2)
       && (chosen == 0 || p < LOOK_AHEAD * chosen);
       p = n_nextprime (p, 1))
    {
      double worth = self->parts ? lac_parts_get_worth (self->parts, p) : 1;

      if (worth <= best * (double) p || g_hash_table_contains (self->drawn, GSIZE_TO_POINTER (p))
          || get_largest_factor (p - 1) < self->least_factor)
        continue;
      if (self->parts == NULL)
        return p;
      best = worth / (double) p;
      chosen = p;
    }
  return chosen;
}

/* The step is random, so that no one number can spoil the primes of every seed. */
static void
grow (LacPeelSearch *self, double factor)
{
  self->floor *= 1 + (factor - 1) * g_rand_double_range (self->run->rand, 0.75, 1.25);
}

static void
note_failure (LacPeelSearch *self)
{
  grow (self, ++self->failures > 2 || self->images->len == 0 ? AFTER_DOUBT : AFTER_STUCK);
}

/* An exponent such as 200! + 1 looks like 1 whenever p − 1 has only small factors. */
static void
doubt_primes (LacPeelSearch *self)
{
  grow (self, AFTER_DOUBT);
  self->least_factor = MAX (self->least_factor, (ulong) self->floor / 8);
}

static LacVerdict
judge_terms (LacPeelSearch *self, slong terms, ulong p)
{
  self->failures = 0;
  if (terms >= self->richest || ++self->poorer == POORER_BEFORE_FORGETTING)
    {
      self->richest = terms;
      self->poorer = 0;
      self->floor = MAX (LEAST_FLOOR, self->floor * AFTER_GOOD);
      return LAC_VERDICT_GOOD;
    }
  /* A few terms are lost by chance, but many only to the factors of p − 1. */
  if (2 * terms <= self->richest && terms + 1 < self->richest)
    self->least_factor =
        MAX (self->least_factor, MIN (get_largest_factor (p - 1) + 1, (ulong) self->floor / 8));
  grow (self, AFTER_POOR);
  return LAC_VERDICT_FEWER_TERMS;
}

static slong
get_rest_limit (ulong p)
{
  return MIN (LAC_MAX_DENSE_DEGREE, (slong) p / 4);
}

static void
note_crowded (LacPeelSearch *self, const LacPeelingEvent *peeling)
{
  if (++self->crowded < REFUTING_PRIMES + self->images->len)
    return;
  if (peeling->n_shifts > LAC_MAX_SHIFTS)
    lac_run_fail (self->run, LAC_SOLVE_ERROR_LIMIT,
                  _ ("The polynomial seems to need about %ld shifts, and the limit is %d."),
                  peeling->n_shifts, LAC_MAX_SHIFTS);
  else
    lac_run_fail (
        self->run, LAC_SOLVE_ERROR_LIMIT,
        _ ("The polynomial seems to need about %ld terms, and the limit with several shifts is %ld."),
        peeling->n_terms, lac_get_peeled_term_limit (self->run));
}

/* Returns whether the image joined those that are kept. */
static gboolean
use_prime (LacPeelSearch *self, ulong p)
{
  LacRun *run = self->run;
  g_auto (nmod_poly_t) image;
  LacPeelingEvent peeling;
  LacPeeledImage peeled = { p };
  LacEvent *event;

  nmod_poly_init (image, p);
  lac_run_emit_prime (run, p, (LacPrimeEvent) { 0 });
  if (!lac_image_compute (image, run, 0))
    {
      if (run->refusals % REFUSALS_BEFORE_GROWING == 0)
        grow (self, AFTER_STUCK);
      return FALSE;
    }
  event = lac_event_new (LAC_EVENT_IMAGE);
  event->image = (LacImageEvent) { p, nmod_poly_degree (image) };
  lac_run_emit (run, event, p);

  event = lac_event_new (LAC_EVENT_PEELING);
  lac_peel (&event->peeling, image, lac_peel_effort_for_image (p), run->cancellable);
  peeling = event->peeling;
  if (peeling.rest <= get_rest_limit (p) && peeling.n_shifts <= LAC_MAX_SHIFTS
      && peeling.n_terms <= lac_get_peeled_term_limit (self->run))
    peeled = (LacPeeledImage) { p, lac_peeling_dup_terms (&peeling, p), peeling.rest };
  lac_run_emit (run, event, p);

  if (peeling.rest > get_rest_limit (p))
    {
      lac_run_emit_verdict (run, p, LAC_VERDICT_STUCK, -1);
      note_failure (self);
      return FALSE;
    }
  lac_run_emit_verdict (run, p, judge_terms (self, peeling.n_terms, p), peeling.n_terms);
  if (peeled.terms == NULL)
    {
      note_crowded (self, &peeling);
      return FALSE;
    }
  g_array_append_val (self->images, peeled);
  return lac_products_add (&self->products, peeled.terms, p)
         || lac_run_fail (run, LAC_SOLVE_ERROR_LIMIT,
                          _ ("The shifts are too large: the limit is %d bits for all together."),
                          LAC_MAX_PRODUCT_BITS);
}

static void
emit_shifts (LacRun *run, const LacShiftsEvent *lifted)
{
  LacEvent *event = lac_event_new (LAC_EVENT_SHIFTS);

  fmpq_poly_set (event->shifts.product, lifted->product);
  for (guint k = 0; k < lifted->shifts->len; k++)
    {
      fmpq shift = { 0, 1 };

      fmpq_set (&shift, &g_array_index (lifted->shifts, fmpq, k));
      g_array_append_val (event->shifts.shifts, shift);
    }
  g_array_append_vals (event->shifts.primes, lifted->primes->data, lifted->primes->len);
  lac_run_emit (run, event, 0);
}

static void
update_parts (LacPeelSearch *self, ulong p)
{
  const LacShiftsEvent *lifted = lac_products_get_best (&self->products);
  slong limit = MIN (LAC_MAX_PEELED_EXPONENT_BITS, lac_run_get_limit (self->run, LAC_BOUND_DEGREE));

  if (self->parts != NULL
      && (lifted == NULL || !lac_parts_have_shifts (self->parts, lifted->shifts)))
    g_clear_pointer (&self->parts, lac_parts_free);
  if (lifted == NULL)
    return;
  if (self->parts == NULL)
    {
      self->parts = lac_parts_new (lifted->shifts, self->images);
      emit_shifts (self->run, lifted);
    }
  lac_parts_update (self->parts, self->proposed != NULL);

  /* High powers about irrational shifts peel well at some primes, and lead nowhere. */
  if (fmpq_poly_degree (lifted->product) > lifted->shifts->len
      && lac_parts_get_last_rest (self->parts) > get_rest_limit (p))
    grow (self, AFTER_DOUBT);
  if (lac_parts_get_unsettled_bits (self->parts) <= limit + SPARE_EXPONENT_BITS)
    return;
  if (limit < LAC_MAX_PEELED_EXPONENT_BITS)
    lac_run_fail_limit (self->run, LAC_BOUND_DEGREE);
  lac_run_fail (self->run, LAC_SOLVE_ERROR_LIMIT,
                _ ("An exponent is too large: the limit with several shifts is %ld bits."), limit);
}

/* Returns whether there is a new proposal. */
static gboolean
propose (LacPeelSearch *self)
{
  g_autoptr (LacEvent) event = lac_event_new (LAC_EVENT_POWERS);
  const LacPeeledImage *last = &g_array_index (self->images, LacPeeledImage, self->images->len - 1);
  const LacPowersEvent *powers = &event->powers;

  if (self->parts == NULL || !lac_parts_settle (self->parts, &event->powers))
    return FALSE;
  if (self->proposed != NULL && self->proposed_rest == powers->rest
      && lac_form_equal (self->proposed, powers->form))
    {
      /* An image that shows more than the wrong proposal has yet to be believed. */
      if (last->terms->len <= lac_form_count_terms (powers->form) && last->rest <= powers->rest)
        doubt_primes (self);
      return FALSE;
    }
  lac_form_free (self->proposed);
  self->proposed = lac_form_copy (powers->form);
  self->proposed_rest = powers->rest;
  lac_run_emit (self->run, g_steal_pointer (&event), 0);
  return TRUE;
}

gboolean
lac_peel_search_propose (LacPeelSearch *self)
{
  LacRun *run = self->run;
  double ceiling = PLACES_FOR_A_TERM
                   * (double) MAX (LEAST_SEARCHED_TERMS, lac_get_peeled_term_limit (self->run));

  lac_run_emit_phase (run, LAC_PHASE_PEELING,
                      (LacPhaseEvent) { run->bounds, .resumed = self->proposed != NULL });
  if (self->proposed != NULL)
    doubt_primes (self);
  while (lac_run_goes_on (run))
    {
      gboolean last = self->floor >= ceiling;
      ulong p;

      self->floor = MIN (self->floor, ceiling);
      if ((p = choose_prime (self)) == 0)
        return lac_fail_to_peel (run, self->largest);
      g_hash_table_add (self->drawn, GSIZE_TO_POINTER (p));
      self->largest = MAX (self->largest, p);
      if (use_prime (self, p))
        {
          update_parts (self, p);
          if (run->error == NULL && propose (self))
            return TRUE;
        }
      if (last && self->floor > ceiling * PAST_THE_CEILING)
        lac_fail_to_peel (run, self->largest);
    }
  return FALSE;
}
