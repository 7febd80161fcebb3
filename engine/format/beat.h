/* What a step of a story tells. Not for use outside this folder. */
#pragma once

#include "engine/format/story.h"

typedef enum
{
  LAC_BEAT_PROBLEM,
  LAC_BEAT_BOUNDS,
  LAC_BEAT_PHASE,
  LAC_BEAT_ORACLE,
  /* One prime. Most get only the last two. */
  LAC_BEAT_PRIME,
  LAC_BEAT_PROBES,
  LAC_BEAT_IMAGE,
  LAC_BEAT_TRIAL,
  LAC_BEAT_VERDICT,
  LAC_BEAT_RESIDUE,
  /* What the primes add up to. */
  LAC_BEAT_SHIFT,
  LAC_BEAT_PRODUCT,
  LAC_BEAT_EXPONENTS,
  LAC_BEAT_DENSE,
  LAC_BEAT_SEARCH,
  LAC_BEAT_CANDIDATE,
  LAC_BEAT_CHECK,
  LAC_BEAT_RESTART,
  LAC_BEAT_RESULT,
  LAC_BEAT_REMARKS,
  LAC_BEAT_FAILURE,
  LAC_N_BEATS,
} LacBeatKind;

typedef struct
{
  LacStep step;
  LacBeatKind kind;
  const LacEvent *event;          /* NULL for the problem */
  const LacPrimeRow *row;         /* or NULL */
  const LacResidueEvent *residue; /* the latest of the phase before this beat, or NULL */
  slong richest;                  /* the most terms that a good prime had shown before, or −1 */
  gboolean fresh;                 /* the first of its kind, or a prime that is told in full */
} LacBeat;

/* One narration in the making. */
typedef struct
{
  const LacBeat *beat;
  const LacSettings *settings;
  gboolean paper;
  const char *variable; /* plain text */
  const char *x;        /* the same as markup */
  GString *out;
  GPtrArray *kept;
} LacTeller;

/* What fits in a sentence. */
#define LAC_TOLD_DIGITS 20
#define LAC_TOLD_TERMS 6

const LacBeat *lac_story_get_beat (const LacStory *story, guint index);

/* Adds a sentence. */
void lac_tell (LacTeller *teller, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Takes a string, which lasts as long as the teller. */
const char *lac_teller_keep (LacTeller *teller, char *text);
/* A form, with as many of its terms as fit in a sentence. */
const char *lac_teller_spell_form (LacTeller *teller, const LacForm *form, const char *variable);

/* The beats from LAC_BEAT_PRIME to LAC_BEAT_RESIDUE, and all the others. */
void lac_tell_prime (LacTeller *teller);
void lac_tell_run (LacTeller *teller);
