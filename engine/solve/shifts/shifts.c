#include "engine/solve/shifts/shifts.h"

#include "engine/solve/fast/fast.h"
#include "engine/solve/shifts/linear-system.h"
#include "engine/solve/shifts/peel.h"
#include "engine/solve/shifts/rest.h"
#include "engine/solve/shifts/rivals.h"
#include "engine/solve/shifts/search.h"
#include "engine/solve/steps/check.h"

#include <glib/gi18n-lib.h>

/* Enough to see past the terms of one shift, where those of the others are all lower. */
#define WATCHED_GROUPS 64

/* At a prime of so many times t, the first groups of t terms nearly always come off. */
#define TELLING_PLACES 40
#define REFUTING_PRIMES 3

/* What the images of the search for one shift have shown. */
typedef struct
{
  ulong p; /* the latest prime */
  gboolean has_several;
  guint refutations; /* the images that would have peeled if f had a form within the limits */
} Watch;

/* An image with a sparse shift can still hide a second one, in a dense run of low terms. */
static void
watch_image (LacRun *run, const nmod_poly_t image, LacVerdict verdict, gpointer data)
{
  Watch *watch = data;
  ulong p = nmod_poly_modulus (image);
  LacPeelingEvent record = { 0 };
  g_auto (LacPeeler) peeler;

  lac_peeler_init (&peeler, image,
                   verdict == LAC_VERDICT_GOOD ? (LacPeelEffort) { 3, 8, 0 }
                                               : lac_peel_effort_for_image (p));
  lac_peeling_event_init (&record);
  while (peeler.n_roots < 2 && record.groups->len < WATCHED_GROUPS
         && lac_peeler_take_group (&peeler, &record))
    continue;
  watch->p = p;
  watch->has_several = peeler.n_roots >= 2;
  watch->refutations += verdict != LAC_VERDICT_GOOD && record.groups->len == 0
                        && peeler.degree > LAC_MAX_DENSE_DEGREE
                        && p >= TELLING_PLACES * LAC_MAX_PEELED_TERMS;
  lac_peeling_event_clear (&record);
  if (watch->has_several)
    lac_run_fail (run, LAC_SOLVE_ERROR_NO_SPARSE_SHIFT, "%s", "");
}

static void
conclude (LacRun *run, LacEvent *event)
{
  event->result.sparsest =
      lac_form_has_no_rival (event->result.form) ? LAC_SPARSEST_UNIQUE : LAC_SPARSEST_FOUND;
  lac_conclude (run, event, FALSE);
}

static void
conclude_with_form (LacRun *run, LacForm *form)
{
  LacEvent *event = lac_event_new (LAC_EVENT_RESULT);

  event->result.form = form;
  conclude (run, event);
}

/* Returns the refusal, or NULL if the run has ended. With a watch, it is broken off at the first
 * image that shows several shifts. */
static GError *
try_one_shift (LacRun *run, Watch *watch)
{
  g_autoptr (LacForm) shorter = NULL;
  g_auto (LacRun) inner;

  lac_run_init_inner (&inner, run, run->box);
  inner.records_check = TRUE;
  inner.watch_image = watch != NULL ? watch_image : NULL;
  inner.watch_data = watch;
  lac_solve_fast (&inner);
  if (!lac_run_pass_fatal_error (&inner))
    return NULL;
  if (inner.result == NULL)
    return g_steal_pointer (&inner.error);

  shorter = lac_shorten_rest (run, inner.result->result.form, TRUE);
  if (shorter != NULL && lac_check_equal (run, shorter))
    conclude_with_form (run, g_steal_pointer (&shorter));
  else if (lac_run_goes_on (run))
    conclude (run, g_steal_pointer (&inner.result));
  return NULL;
}

/* The form has been checked. NULL if the run has failed. */
static LacForm *
peel_apart (LacRun *run, ulong first_prime)
{
  g_auto (LacPeelSearch) search;

  lac_peel_search_init (&search, run, first_prime);
  /* The shifts and the exponents, from peeled images. */
  while (lac_peel_search_propose (&search))
    {
      /* The coefficients, from large primes, unless a spare probe refutes the proposal. */
      g_autoptr (LacForm) form = lac_find_coefficients (run, search.proposed, search.proposed_rest);
      g_autoptr (LacForm) shorter = NULL;
      LacForm **best;

      if (form == NULL)
        continue;

      /* The terms of low degree, and the final check. */
      shorter = lac_shorten_rest (run, form, FALSE);
      best = shorter != NULL ? &shorter : &form;
      if (lac_run_goes_on (run) && (*best)->n_parts > run->settings->max_shifts)
        lac_run_fail (run, LAC_SOLVE_ERROR_LIMIT,
                      _ ("The form that was found needs %ld shifts, and only %ld are allowed."),
                      (*best)->n_parts, run->settings->max_shifts);
      else if (lac_run_goes_on (run) && lac_check_equal (run, *best))
        return g_steal_pointer (best);
    }
  return NULL;
}

/* Returns the refusal, or NULL. */
static GError *
try_several_shifts (LacForm **form, LacRun *run, const Watch *watch)
{
  g_auto (LacRun) inner;

  lac_run_init_inner (&inner, run, run->box);
  inner.records_check = TRUE;
  if (watch->has_several)
    *form = peel_apart (&inner, watch->p);
  else if (watch->refutations < REFUTING_PRIMES)
    *form = peel_apart (&inner, watch->p + watch->p / 2);
  else
    lac_fail_to_peel (&inner, watch->p);
  return lac_run_pass_fatal_error (&inner) ? g_steal_pointer (&inner.error) : NULL;
}

/* Where neither search saw a form, both say how far they went. Otherwise the one that did says
 * which limit it met. */
static void
refuse (LacRun *run, const GError *one, const GError *several)
{
  if (several->code != LAC_SOLVE_ERROR_NO_SPARSE_SHIFT && one->code != LAC_SOLVE_ERROR_BOUND)
    lac_run_fail (run, several->code, "%s", several->message);
  else if (one->code != LAC_SOLVE_ERROR_NO_SPARSE_SHIFT)
    lac_run_fail (run, one->code, "%s", one->message);
  else
    lac_run_fail (run, one->code, "%s %s", one->message, several->message);
}

void
lac_solve_shifts (LacRun *run)
{
  Watch watch = { 0 };
  g_autoptr (GError) one = try_one_shift (run, &watch);
  g_autoptr (GError) several = NULL;
  g_autoptr (LacForm) form = NULL;

  if (one == NULL)
    return;
  /* One shift was found, and its form is past a limit. */
  if (one->code == LAC_SOLVE_ERROR_LIMIT)
    {
      run->error = g_steal_pointer (&one);
      return;
    }

  several = try_several_shifts (&form, run, &watch);
  if (!lac_run_goes_on (run))
    return;

  /* If one shift is best after all, its own method knows the ties and the remarks. */
  if (watch.has_several && (form == NULL || (form->n_parts == 1 && !lac_form_has_no_rival (form))))
    {
      g_clear_error (&one);
      if ((one = try_one_shift (run, NULL)) == NULL)
        return;
    }
  if (form != NULL && (form->n_parts > 1 || lac_form_has_no_rival (form)))
    conclude_with_form (run, g_steal_pointer (&form));
  else if (form != NULL)
    run->error = g_steal_pointer (&one);
  else
    refuse (run, one, several);
}
