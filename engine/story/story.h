/* A finished trace told step by step: the script of the playback and of the slides. */
#pragma once

#include "engine/plot/plot.h"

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
  LAC_STEP_WORK,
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

typedef struct LacNarrator LacNarrator;
typedef void (*LacNarrateFunc) (LacNarrator *narrator);

typedef struct
{
  LacNarrateFunc narrate;
  LacBuildFunc picture; /* NULL leaves it to the charts of the view */
  slong detail;         /* whatever else the words and the picture need */
  LacView view;         /* where to look */
  gboolean main;        /* whether it belongs in a short telling */
  /* A section of the outline: a heading and its lines, marked with N_ (), and then NULL. Whoever
   * adds the step counts `line` from that heading. In a story it counts through the whole outline,
   * and is −1 where there is no section. */
  const char *const *section;
  int line;

  guint length;          /* the events known at this step, for lac_summary_new () */
  const LacEvent *event; /* NULL for the opening */
  LacSlice slice;
  int row;                  /* the prime it speaks of, or −1 */
  const LacPrimeRow *prime; /* that of `row` at the end of the run, or NULL */

  LacStepKind kind;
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

/* The step's picture, or NULL. */
LacPlot *lac_story_dup_picture (const LacStory *story, guint index);

/* The sections of the outline that the run went through. */
const LacOutlineLine *lac_story_get_outline (const LacStory *story, guint *n_lines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacStory, lac_story_free)
