#include "engine/story/outline.h"

#include <glib/gi18n-lib.h>

const char *const *
lac_outline_get_phase (LacPhase phase, LacMethod method)
{
  static const char *const shift[] = {
    N_ ("Find the shift $\\alpha$"),       N_ ("Probe all $p$ points."),
    N_ ("Count the terms at each shift."), N_ ("Trust a dip if the degree is high."),
    N_ ("Join the dips into a fraction."), NULL,
  };
  static const char *const paper_terms[] = {
    N_ ("Find the terms"),
    N_ ("Keep primes that show all terms."),
    N_ ("Build $g$ from the remainders."),
    N_ ("Gather enough bits."),
    N_ ("Take the roots of $g$."),
    N_ ("Pick out the coefficients."),
    NULL,
  };
  static const char *const fast_terms[] = {
    N_ ("Find the terms"),
    N_ ("Find the probes’ recurrence."),
    N_ ("Take logarithms of its roots."),
    N_ ("Match terms by their labels."),
    N_ ("Join the remainders."),
    NULL,
  };
  static const char *const dense[] = {
    N_ ("If the degree stays low"),
    N_ ("Recover every coefficient of $f$."),
    N_ ("Try each shift that removes a term."),
    NULL,
  };

  if (phase == LAC_PHASE_TERMS)
    return method == LAC_METHOD_PAPER ? paper_terms : fast_terms;
  return phase == LAC_PHASE_SHIFT ? shift : phase == LAC_PHASE_DENSE ? dense : NULL;
}

const char *const *
lac_outline_get_check (void)
{
  static const char *const check[] = {
    N_ ("Make sure"),
    N_ ("Compare with the box."),
    NULL,
  };

  return check;
}
