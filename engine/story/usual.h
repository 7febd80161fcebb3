/* The usual steps: those of the two methods for one shift, and those that open and end any run. */
#pragma once

#include "engine/story/script.h"

/* What has been told so far. */
typedef struct
{
  LacScript *script;
  slong richest; /* the most terms that a good prime of this terms phase has shown, or −1 */
  int folded;    /* the first of the primes that have had no step yet, or −1 */
  guint verdicts[LAC_PHASE_COEFFICIENTS + 1][LAC_N_VERDICTS];
} LacUsual;

/* Each adds the steps for the script's event: any event, or one of a prime. */
void lac_script_usual (LacUsual *usual);
void lac_script_prime (LacUsual *usual);

/* A main step in the section of the event's phase. */
LacStep *lac_usual_add (LacUsual *usual, LacNarrateFunc narrate, LacBuildFunc picture, int line);

/* The event after the script's, or NULL. */
const LacEvent *lac_usual_peek (const LacUsual *usual);
gboolean lac_usual_is_paper (const LacUsual *usual);
