/* Cutting a trace into steps. A method has its events told by a LacScriptFunc in special-steps.c.
 */
#pragma once

#include "engine/story/narrator.h"

/* A story in the making, at one event. */
typedef struct
{
  const LacSummary *whole; /* of the finished run, to look ahead */
  LacNames variables;
  const LacEvent *event; /* NULL for the opening, which comes before the first event */
  guint length;          /* the events up to and with this one */
  int row;               /* the latest prime, or −1 */
  GArray *steps;
  GHashTable *told;
} LacScript;

/* Adds the steps for the script's event, if any. Returns TRUE to keep the usual steps out. */
typedef gboolean (*LacScriptFunc) (LacScript *script);

/* Offers the event to the methods that tell their own. */
gboolean lac_script_offer (LacScript *script);

/* Fills in the step's event, length, slice and row. The result is valid until the next step is
 * added, and may be changed: `length--` keeps the event out of the views for one more step. */
LacStep *lac_script_add (LacScript *script, LacStep step);
/* The same for a step that speaks of the latest prime. */
LacStep *lac_script_add_for_prime (LacScript *script, LacStep step);

/* The steps so far that have these words. */
guint lac_script_count (const LacScript *script, LacNarrateFunc narrate);
