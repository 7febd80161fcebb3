/* What charts and tables are made from: a run at some step, and what the reader has selected. */
#pragma once

#include "engine/solve/steps/profile.h"

typedef enum
{
  LAC_LINK_NONE,
  LAC_LINK_PRIME, /* a row of the summary */
  LAC_LINK_TERM,  /* counted from 0 by ascending exponent */
  LAC_LINK_GAMMA, /* a γ modulo the chosen prime */
  LAC_LINK_PART,
  LAC_LINK_VARIABLE,
  LAC_N_LINKS,
} LacLink;

/* −1 where nothing is selected. */
typedef struct
{
  int of[LAC_N_LINKS];
} LacSelection;

// clang-format off
#define LAC_SELECTION_INIT { { -1, -1, -1, -1, -1, -1 } }
// clang-format on

typedef struct LacPlot LacPlot;
typedef struct LacScene LacScene;

/* Fills in an empty plot, and leaves it without marks if the scene has no data for it. */
typedef void (*LacBuildFunc) (LacPlot *plot, const LacScene *scene);

/* Borrows everything: `LacScene scene = { summary, LAC_NAMES ("x"), LAC_SELECTION_INIT };`. */
struct LacScene
{
  LacSummary *summary;
  LacNames variables;
  LacSelection selection;
  const LacProfile *profile; /* of the chosen prime; NULL to make do with what the trace holds */

  /* At a step of the story, what that step says of itself. Otherwise zero. */
  LacBuildFunc picture;
  const LacEvent *event;
  slong detail;
};

/* What the charts show: the selected part, and the selected variable or else the first. */
LacSlice lac_scene_get_slice (const LacScene *scene);
const char *lac_scene_get_variable (const LacScene *scene);

/* The prime that the charts of a phase speak of: the selected one if it is of that phase; else
 * the first good one with the most terms, once the run has ended; else the latest. −1 if the
 * phase has none, or has been left for the peeling. */
int lac_scene_choose_row (const LacScene *scene, LacPhase phase);

/* That prime itself, or NULL. */
const LacPrimeRow *lac_scene_get_row (const LacScene *scene, LacPhase phase);
/* The last time that a phase drew p, or NULL. */
const LacPrimeRow *lac_scene_find_prime (const LacScene *scene, LacPhase phase, ulong p);

/* The selected term, or else the highest. −1 while no exponent is known. */
int lac_scene_choose_term (const LacScene *scene);

/* The selected γ, or else α_p of the chosen prime. −1 if there is neither. */
int lac_scene_choose_gamma (const LacScene *scene);

/* The result or else the candidate, or NULL. */
const LacForm *lac_summary_get_form (const LacSummary *summary);

/* The same if it has one shift in one variable, so that its terms are those of the terms phase. */
const LacForm *lac_summary_get_simple_form (const LacSummary *summary);

/* The ascending exponents about one shift in one variable, once known. Otherwise NULL and a length
 * of 0. */
const fmpz *lac_summary_get_exponents (const LacSummary *summary, slong *length);

/* The indices of the rows of a phase in the slice; of those that have added to the modulus in
 * force. */
GArray *lac_scene_list_rows (const LacScene *scene, LacPhase phase);
GArray *lac_scene_list_accepted (const LacScene *scene, LacPhase phase);
