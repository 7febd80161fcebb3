/* A finished trace told step by step: the script of the playback and of the slides. */
#pragma once

#include "engine/solve/summary.h"

typedef enum
{
  LAC_VIEW_PRIMES,
  LAC_VIEW_SHIFT,
  LAC_VIEW_TERMS,
  LAC_VIEW_RESULT,
} LacView;

typedef struct
{
  guint length;  /* the events known at this step, for lac_summary_new () */
  int row;       /* the prime it speaks of, or −1 */
  LacView view;  /* where to look */
  int line;      /* of the outline, or −1 */
  gboolean main; /* whether it belongs in a short telling */
} LacStep;

typedef struct
{
  guint depth;       /* 0 for a heading */
  const char *prose; /* translated */
} LacOutlineLine;

typedef struct LacStory LacStory;

/* Quick at any size: a step's words are made when they are asked for. */
LacStory *lac_story_new (LacTrace *trace, const char *variable);
void lac_story_free (LacStory *story);

/* At least 1. */
guint lac_story_get_length (const LacStory *story);
const LacStep *lac_story_get_step (const LacStory *story, guint index);
/* One or two sentences of prose (markup.h) with the run's own numbers. */
char *lac_story_dup_narration (const LacStory *story, guint index);

/* The outline of the run's method. */
const LacOutlineLine *lac_story_get_outline (const LacStory *story, guint *n_lines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacStory, lac_story_free)
