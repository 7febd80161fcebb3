#include "engine/story/outline.h"

#include <glib/gi18n-lib.h>

static const char *const paper_shift[] = {
  N_ ("Find the shift $\\alpha$"),
  N_ ("Take a new prime $p$."),
  N_ ("Probe all $p$ points to get the image $f^{(p)}$."),
  N_ ("Skip $p$ if $\\deg f^{(p)} < 2B_T + 1$."),
  N_ ("Keep the shift $\\alpha_p$ that leaves at most $B_T$ terms."),
  N_ ("Repeat until the primes give $2B_A + 1$ bits."),
  N_ ("Rebuild the fraction $\\alpha$ from the $\\alpha_p$."),
  NULL,
};

static const char *const paper_terms[] = {
  N_ ("Find the terms"),
  N_ ("Take a new prime, and shift its image by $\\alpha$."),
  N_ ("Keep only the primes that show the most terms."),
  N_ ("Repeat until the primes give enough bits."),
  N_ ("Rebuild $g$, whose roots are the exponents."),
  N_ ("Rebuild each coefficient from its remainders."),
  NULL,
};

static const char *const paper_dense[] = {
  N_ ("If the degree stays low"),
  N_ ("Recover every coefficient of $f$."),
  N_ ("Try each shift that removes a term."),
  NULL,
};

static const char *const paper_check[] = {
  N_ ("Make sure"),
  N_ ("Compare with the box at random points."),
  N_ ("On failure, raise a bound or add primes."),
  NULL,
};

static const char *const fast_shift[] = {
  N_ ("Find the shift $\\alpha$"),
  N_ ("Take a small prime $p$."),
  N_ ("Probe all $p$ points to get the image $f^{(p)}$."),
  N_ ("Skip $p$ if the degree of $f^{(p)}$ is low."),
  N_ ("Keep a shift $\\alpha_p$ that leaves very few terms."),
  N_ ("Repeat until one fraction keeps fitting."),
  N_ ("Rebuild the fraction $\\alpha$ from the $\\alpha_p$."),
  NULL,
};

static const char *const fast_terms[] = {
  N_ ("Find the terms"),
  N_ ("Probe a few points modulo a large prime."),
  N_ ("Keep only the primes that show the most terms."),
  N_ ("Repeat until the numbers stop changing."),
  N_ ("Rebuild each exponent from its remainders."),
  N_ ("Rebuild each coefficient from its remainders."),
  NULL,
};

static const char *const fast_dense[] = {
  N_ ("If the degree stays low"),
  N_ ("Recover every coefficient of $f$."),
  N_ ("Try each shift that removes a term."),
  NULL,
};

static const char *const fast_check[] = {
  N_ ("Make sure"),
  N_ ("Compare with the box at random points."),
  N_ ("On failure, go back with other primes."),
  NULL,
};

void
lac_outline_place (LacStep *step, LacLine line, LacMethod method)
{
  static const struct
  {
    LacLine heading;
    const char *const *of[2];
  } sections[] = {
    { LAC_LINE_SHIFT_PHASE, { fast_shift, paper_shift } },
    { LAC_LINE_TERMS_PHASE, { fast_terms, paper_terms } },
    { LAC_LINE_DENSE_PHASE, { fast_dense, paper_dense } },
    { LAC_LINE_CHECK_PHASE, { fast_check, paper_check } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (sections) && sections[i].heading <= line; i++)
    {
      step->section = sections[i].of[method];
      step->line = line - sections[i].heading;
    }
}
