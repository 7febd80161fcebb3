/* The methods that tell some events in their own way. The first to return TRUE has the event. */
#include "engine/story/script.h"
#include "engine/story/tell-peeling.h"
#include "engine/story/tell-variables.h"

static const LacTellFunc tellers[] = {
  lac_tell_variables,
  lac_tell_peeling,
  NULL,
};

gboolean
lac_script_offer (LacScript *script)
{
  for (const LacTellFunc *tell = tellers; *tell != NULL; tell++)
    if ((*tell) (script))
      return TRUE;
  return FALSE;
}
