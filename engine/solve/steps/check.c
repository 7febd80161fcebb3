#include "engine/solve/steps/check.h"

#include "engine/arith/field.h"

#define CHECK_PRIMES 3
#define CHECK_POINTS 2

/* This is FLINT's arithmetic on purpose: a fault in the box's own must not repeat itself here. */
gboolean
lac_form_evaluate (ulong *values, const LacForm *form, const ulong *points, slong count, ulong p)
{
  ulong shift, scale, constant;
  nmod_t mod;

  if (!lac_rational_mod (&shift, form->shift, p) || !lac_rational_mod (&scale, form->scale, p)
      || !lac_rational_mod (&constant, form->constant, p))
    return FALSE;
  nmod_init (&mod, p);
  for (slong k = 0; k < count; k++)
    values[k] = constant;
  for (slong i = 0; i < form->length; i++)
    {
      ulong exponent = lac_exponent_mod (form->exponents + i, p);
      ulong coefficient;

      if (!lac_rational_mod (&coefficient, form->coefficients + i, p))
        return FALSE;
      for (slong k = 0; k < count; k++)
        {
          ulong base = nmod_mul (scale, nmod_sub (points[k], shift, mod), mod);

          values[k] = nmod_add (
              values[k], nmod_mul (coefficient, nmod_pow_ui (base, exponent, mod), mod), mod);
        }
    }
  return TRUE;
}

gboolean
lac_form_is_unique (const LacForm *form)
{
  return form->length > 0 && fmpz_cmp_si (form->exponents + form->length - 1, 2 * form->length) > 0;
}

static gboolean
passes_sieve (ulong q)
{
  static const guint8 primes[] = { 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61 };

  for (gsize i = 0; i < G_N_ELEMENTS (primes); i++)
    if (q % primes[i] == 0 || q % primes[i] == primes[i] / 2U)
      return FALSE;
  return TRUE;
}

/* Modulo p = 2q + 1, two exponents look alike only if the 61-bit prime q divides their difference.
 * For an ordinary prime it is enough that a number with many small factors does. */
static ulong
random_safe_prime (GRand *entropy)
{
  for (;;)
    {
      ulong q =
          ((UWORD (1) << 60) + lac_random_word (entropy, (UWORD (1) << 60) - 12)) / 6 * 6 + 11;

      if (passes_sieve (q) && n_is_prime (q) && n_is_prime (2 * q + 1))
        return 2 * q + 1;
    }
}

gboolean
lac_check_equal (LacRun *run, const LacForm *form)
{
  g_autoptr (GRand) entropy = g_rand_new ();
  LacEvent *event = lac_event_new (LAC_EVENT_CANDIDATE);
  gboolean equal = TRUE;

  event->candidate.form = lac_form_copy (form);
  lac_run_emit (run, event, 0);

  /* A difference does not end the loop, so that the probes spent do not depend on the entropy. */
  for (int done = 0; done < CHECK_PRIMES && lac_run_goes_on (run);)
    {
      ulong p = random_safe_prime (entropy);
      ulong points[CHECK_POINTS], expected[CHECK_POINTS], values[CHECK_POINTS];

      for (int k = 0; k < CHECK_POINTS; k++)
        points[k] = lac_random_word (entropy, p);
      if (lac_form_evaluate (expected, form, points, CHECK_POINTS, p)
          && lac_run_evaluate (run, values, points, CHECK_POINTS, p))
        {
          equal = equal && _nmod_vec_equal (values, expected, CHECK_POINTS);
          done++;
        }
    }
  if (run->error != NULL)
    return FALSE;

  event = lac_event_new (LAC_EVENT_CHECK);
  event->check = (LacCheckEvent){ equal, CHECK_PRIMES, CHECK_POINTS };
  lac_run_emit (run, event, 0);
  return equal;
}

gboolean
lac_form_is_within_limits (const LacForm *form, const LacRun *run)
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
            || lac_run_get_limit (run, bound) != run->settings->bounds.of[bound])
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
  event->result.unique = TRUE;
  lac_conclude (run, event, guaranteed);
}
