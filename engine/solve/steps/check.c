#include "engine/solve/steps/check.h"

#include "engine/arith/field.h"
#include "engine/form/value.h"

/* The first follows the seed, so that its probes can be shown. The others are fresh. */
#define CHECK_PRIMES 4
#define CHECK_POINTS 2

gboolean
lac_check_equal (LacRun *run, const LacForm *form)
{
  g_autoptr (GRand) seeded = g_rand_new_with_seed (run->settings->seed);
  g_autoptr (GRand) entropy = g_rand_new ();
  LacEvent *event = lac_event_new (LAC_EVENT_CANDIDATE);
  g_autofree ulong *points = g_new (ulong, CHECK_POINTS * form->n_variables);
  g_autoptr (GArray) probes = g_array_new (FALSE, FALSE, sizeof (LacProbe));
  gboolean equal = TRUE;

  event->candidate.form = lac_form_copy (form);
  lac_run_emit (run, event, 0);

  /* A difference does not end the loop, so that the probes spent do not depend on the entropy. */
  for (int done = 0; done < CHECK_PRIMES && lac_run_goes_on (run);)
    {
      GRand *rand = done == 0 ? seeded : entropy;
      ulong p = lac_random_safe_prime (rand);
      ulong expected[CHECK_POINTS], values[CHECK_POINTS];

      for (int k = 0; k < CHECK_POINTS * form->n_variables; k++)
        points[k] = lac_random_word (rand, p);
      if (lac_form_evaluate (expected, form, points, CHECK_POINTS, p)
          && lac_run_evaluate (run, values, points, CHECK_POINTS, p))
        {
          equal = equal && _nmod_vec_equal (values, expected, CHECK_POINTS);
          for (int k = 0; done == 0 && k < CHECK_POINTS; k++)
            {
              LacProbe probe = { p, .value = values[k] };

              _nmod_vec_set (probe.point, points + k * form->n_variables, form->n_variables);
              g_array_append_val (probes, probe);
            }
          done++;
        }
    }
  if (run->error != NULL)
    return FALSE;

  event = lac_event_new (LAC_EVENT_CHECK);
  event->check = (LacCheckEvent) { equal, CHECK_PRIMES, CHECK_POINTS, g_steal_pointer (&probes) };
  lac_run_emit (run, event, 0);
  if (!equal)
    run->evidence = LAC_EVIDENCE_CHECK_FAILED;
  return equal;
}

gboolean
lac_run_allows_form (const LacRun *run, const LacForm *form)
{
  LacBounds needed = lac_bounds_of_form (form);

  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    if (needed.of[bound] > lac_run_get_limit (run, bound))
      return FALSE;
  return TRUE;
}

void
lac_conclude (LacRun *run, LacEvent *event, gboolean guaranteed)
{
  LacBounds needed = lac_bounds_of_form (event->result.form);

  event->result.proved = guaranteed;
  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    if (needed.of[bound] > lac_run_get_limit (run, bound))
      {
        /* To the paper's method a bound is a promise, and a right answer outlives a broken one. */
        event->result.proved = FALSE;
        if (run->settings->method == LAC_METHOD_FAST
            || lac_run_get_limit (run, bound) != run->bounds.of[bound])
          lac_run_fail_limit (run, bound);
      }
  if (run->error == NULL)
    lac_run_emit (run, event, 0);
  else
    lac_event_free (event);
}

void
lac_conclude_unique (LacRun *run, LacForm *form, gboolean guaranteed)
{
  LacEvent *event = lac_event_new (LAC_EVENT_RESULT);

  event->result.form = form;
  event->result.sparsest = run->centre != NULL ? LAC_SPARSEST_GIVEN : LAC_SPARSEST_UNIQUE;
  lac_conclude (run, event, guaranteed);
}
