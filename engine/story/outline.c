#include "engine/story/outline.h"

#include <glib/gi18n-lib.h>

static const struct
{
  guint depth;
  const char *paper;
  const char *fast; /* NULL where it is the same */
} outline[LAC_N_LINES] = {
  [LAC_LINE_SHIFT_PHASE] = { 0, N_ ("Find the shift $\\alpha$") },
  [LAC_LINE_SHIFT_PRIME] = { 1, N_ ("Take a new prime $p$."), N_ ("Take a small prime $p$.") },
  [LAC_LINE_SHIFT_IMAGE] = { 1, N_ ("Probe all $p$ points to get the image $f^{(p)}$.") },
  [LAC_LINE_DEGREE] = { 1, N_ ("Skip $p$ if $\\deg f^{(p)} < 2B_T + 1$."),
                        N_ ("Skip $p$ if the degree of $f^{(p)}$ is low.") },
  [LAC_LINE_DIP] = { 1, N_ ("Keep the shift $\\alpha_p$ that leaves at most $B_T$ terms."),
                     N_ ("Keep a shift $\\alpha_p$ that leaves very few terms.") },
  [LAC_LINE_SHIFT_LOOP] = { 1, N_ ("Repeat until the primes give $2B_A + 1$ bits."),
                            N_ ("Repeat until one fraction keeps fitting.") },
  [LAC_LINE_SHIFT] = { 1, N_ ("Rebuild the fraction $\\alpha$ from the $\\alpha_p$.") },
  [LAC_LINE_TERMS_PHASE] = { 0, N_ ("Find the terms") },
  [LAC_LINE_TERMS_IMAGE] = { 1, N_ ("Take a new prime, and shift its image by $\\alpha$."),
                             N_ ("Probe a few points modulo a large prime.") },
  [LAC_LINE_COUNT] = { 1, N_ ("Keep only the primes that show the most terms.") },
  [LAC_LINE_TERMS_LOOP] = { 1, N_ ("Repeat until the primes give enough bits."),
                            N_ ("Repeat until the numbers stop changing.") },
  [LAC_LINE_EXPONENTS] = { 1, N_ ("Rebuild $g$, whose roots are the exponents."),
                           N_ ("Rebuild each exponent from its remainders.") },
  [LAC_LINE_COEFFICIENTS] = { 1, N_ ("Rebuild each coefficient from its remainders.") },
  [LAC_LINE_DENSE_PHASE] = { 0, N_ ("If the degree stays low") },
  [LAC_LINE_DENSE] = { 1, N_ ("Recover every coefficient of $f$.") },
  [LAC_LINE_SEARCH] = { 1, N_ ("Try each shift that removes a term.") },
  [LAC_LINE_CHECK_PHASE] = { 0, N_ ("Make sure") },
  [LAC_LINE_CHECK] = { 1, N_ ("Compare with the box at random points.") },
  [LAC_LINE_RESTART] = { 1, N_ ("On failure, raise a bound or add primes."),
                         N_ ("On failure, go back with other primes.") },
};

void
lac_outline_init (LacOutlineLine *lines, LacMethod method)
{
  for (int i = 0; i < LAC_N_LINES; i++)
    {
      gboolean differs = method == LAC_METHOD_FAST && outline[i].fast != NULL;

      lines[i] =
          (LacOutlineLine){ outline[i].depth, _ (differs ? outline[i].fast : outline[i].paper) };
    }
}
