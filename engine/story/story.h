/* A finished trace told step by step: the script of the playback and of the slides. */
#pragma once

#include "engine/trace/summary.h"

typedef enum
{
  LAC_VIEW_PRIMES,
  LAC_VIEW_SHIFT,
  LAC_VIEW_TERMS,
  LAC_VIEW_RESULT,
  LAC_VIEW_EXPLORE,
} LacView;

typedef enum
{
  LAC_STEP_PROBLEM,
  LAC_STEP_BOUNDS,
  LAC_STEP_PHASE,
  LAC_STEP_ORACLE,
  /* One prime. Most get only the last two. */
  LAC_STEP_PRIME,
  LAC_STEP_PROBES,
  LAC_STEP_IMAGE,
  LAC_STEP_TRIAL,
  LAC_STEP_VERDICT,
  LAC_STEP_RESIDUE,
  /* What the primes add up to. */
  LAC_STEP_SHIFT,
  LAC_STEP_PRODUCT,
  LAC_STEP_EXPONENTS,
  LAC_STEP_DENSE,
  LAC_STEP_SEARCH,
  LAC_STEP_CANDIDATE,
  LAC_STEP_CHECK,
  LAC_STEP_RESTART,
  LAC_STEP_RESULT,
  LAC_STEP_REMARKS,
  LAC_STEP_FAILURE,
  LAC_N_STEP_KINDS,
} LacStepKind;

typedef struct
{
  guint length;  /* the events known at this step, for lac_summary_new () */
  int row;       /* the prime it speaks of, or −1 */
  LacView view;  /* where to look */
  int line;      /* of the outline, or −1 */
  gboolean main; /* whether it belongs in a short telling */

  LacStepKind kind;
  const LacEvent *event;          /* NULL for the problem */
  const LacPrimeRow *prime;       /* that of `row`, or NULL */
  const LacResidueEvent *residue; /* the latest of the phase before this step, or NULL */
  slong richest;                  /* the most terms that a good prime had shown before, or −1 */
  gboolean fresh;                 /* the first of its kind, or a prime that is told in full */
} LacStep;

typedef struct
{
  guint depth;       /* 0 for a heading */
  const char *prose; /* translated */
} LacOutlineLine;

typedef struct LacStory LacStory;

/* Quick at any size: a step's words are made when they are asked for. */
LacStory *lac_story_new (LacTrace *trace, LacNames variables);
void lac_story_free (LacStory *story);

/* At least 1. */
guint lac_story_get_length (const LacStory *story);
const LacStep *lac_story_get_step (const LacStory *story, guint index);
/* One or two sentences of prose (markup.h) with the run's own numbers. */
char *lac_story_dup_narration (const LacStory *story, guint index);

/* The outline of the run's method. */
const LacOutlineLine *lac_story_get_outline (const LacStory *story, guint *n_lines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacStory, lac_story_free)
