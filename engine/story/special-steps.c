/* The methods that tell some events in their own way. The first to return TRUE has the event. */
#include "engine/story/peeling-steps.h"
#include "engine/story/script.h"
#include "engine/story/variable-steps.h"

static const LacScriptFunc methods[] = {
  lac_script_variables,
  lac_script_peeling,
  NULL,
};

gboolean
lac_script_offer (LacScript *script)
{
  for (const LacScriptFunc *method = methods; *method != NULL; method++)
    if ((*method) (script))
      return TRUE;
  return FALSE;
}
