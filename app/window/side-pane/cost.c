#include "app/window/side-pane/cost.h"

#include "engine/solve/paper/estimate.h"
#include "engine/story/remark.h"

#include <glib/gi18n.h>

/* Rough figures, which only decide whether to warn. A probe costs its share of the solver's
 * transform, and the box's own work: so much a gate, or a program's reply. */
#define PROBE_SECONDS 5e-7
#define GATE_SECONDS 1e-8
#define PROGRAM_SECONDS 5e-6
#define LONG_RUN_SECONDS 60

char *
lac_cost_describe (LacProblem *problem)
{
  LacEstimate estimate;
  g_autofree char *least = NULL;
  g_autofree char *most = NULL;

  if (!lac_estimate_probes (&estimate, &lac_problem_get_document (problem)->settings))
    return NULL;
  least = lac_spell_amount (estimate.least);
  most = lac_spell_amount (estimate.most);
  if (estimate.most < 2 * estimate.least)
    /* Translators: %s is a large round number. */
    return g_strdup_printf (_ ("About $%s$ probes."), least);
  /* Translators: each %s is a large round number. */
  return g_strdup_printf (_ ("About $%s$ probes, and up to $%s$ if the bounds are loose."), least,
                          most);
}

gboolean
lac_cost_is_minutes (LacProblem *problem)
{
  const LacDocument *document = lac_problem_get_document (problem);
  const LacReading *reading = lac_problem_get_reading (problem);
  double seconds = PROBE_SECONDS;
  LacEstimate estimate;

  if (document->source == LAC_SOURCE_PROGRAM)
    seconds += PROGRAM_SECONDS;
  else if (reading != NULL && reading->expression != NULL)
    seconds += GATE_SECONDS * reading->expression->circuit->gates->len;
  return lac_estimate_probes (&estimate, &document->settings)
         && estimate.most * seconds > LONG_RUN_SECONDS;
}
