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

/* The steps that stand apart from the work of the phases. */
typedef enum
{
  LAC_STEP_WORK,
  LAC_STEP_PROBLEM,
  LAC_STEP_RESTART,
  LAC_STEP_RESULT,
  LAC_STEP_FAILURE,
} LacStepKind;

typedef struct LacNarrator LacNarrator;
typedef void (*LacNarrateFunc) (LacNarrator *narrator);

typedef struct
{
  LacNarrateFunc narrate;
  LacBuildFunc picture; /* where it is NULL or has no data, the primes so far stand in */
  slong detail;         /* whatever else the words and the picture need */
  LacView view;         /* where to look */
  gboolean main;        /* whether it belongs in a short telling */
  /* A section of the outline: a heading and its lines, marked with N_ (), and then NULL. Whoever
   * adds the step counts `line` from that heading. In a story it counts through the whole outline,
   * and is −1 where there is no section. */
  const char *const *section;
  int line;
  LacStepKind kind;
  gboolean withdrawn; /* whether the run later takes back what the step concludes */

  guint length;          /* the events known at this step, for lac_summary_new () */
  const LacEvent *event; /* NULL for the opening */
  LacSlice slice;
  int row;                  /* the prime it speaks of, or −1 */
  const LacPrimeRow *prime; /* that of `row` at the end of the run, or NULL */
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
/* A few sentences of prose (markup.h) with the run's own numbers. */
char *lac_story_dup_narration (const LacStory *story, guint index);

/* Never NULL. */
LacPlot *lac_story_dup_picture (const LacStory *story, guint index);

/* The sections of the outline that the run went through. */
const LacOutlineLine *lac_story_get_outline (const LacStory *story, guint *n_lines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacStory, lac_story_free)
