#include "engine/solve/solve.h"

#include "engine/solve/fast/fast.h"
#include "engine/solve/paper/paper.h"
#include "engine/solve/shifts/shifts.h"
#include "engine/solve/variables/variables.h"

void
lac_solve (LacTrace *trace, LacBox *box, GCancellable *cancellable)
{
  g_autoptr (GError) conflict = NULL;
  g_auto (LacRun) run;

  lac_run_init (&run, trace, box, cancellable);
  if (!lac_settings_check (run.settings, lac_box_count_variables (box), &conflict))
    lac_run_fail (&run, LAC_SOLVE_ERROR_LIMIT, "%s", conflict->message);
  else if (lac_box_count_variables (box) > 1)
    lac_solve_variables (&run);
  else if (run.settings->method == LAC_METHOD_PAPER)
    lac_solve_by_paper (&run);
  else if (run.settings->max_shifts > 1 && run.settings->about == NULL)
    lac_solve_shifts (&run);
  else
    lac_solve_fast (&run);
  if (run.error != NULL)
    lac_trace_fail (trace, g_steal_pointer (&run.error));
  g_assert (lac_trace_is_finished (trace));
}
