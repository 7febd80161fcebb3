#include "engine/story/script.h"

guint
lac_script_count (const LacScript *script, LacNarrateFunc narrate)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (script->told, (gpointer) (guintptr) narrate));
}

LacStep *
lac_script_add (LacScript *script, LacStep step)
{
  guint told = lac_script_count (script, step.narrate);

  step.event = script->event;
  step.length = script->length;
  step.slice = script->event != NULL ? script->event->slice : LAC_WHOLE;
  step.row = -1;
  g_hash_table_insert (script->told, (gpointer) (guintptr) step.narrate,
                       GUINT_TO_POINTER (told + 1));
  g_array_append_val (script->steps, step);
  return &g_array_index (script->steps, LacStep, script->steps->len - 1);
}

LacStep *
lac_script_add_for_prime (LacScript *script, LacStep step)
{
  LacStep *added = lac_script_add (script, step);

  added->row = script->row;
  added->prime = lac_summary_get_row (script->whole, script->row);
  return added;
}
