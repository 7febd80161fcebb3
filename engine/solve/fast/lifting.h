/* From the residues of the coefficients to a form, at whichever scale they are short. */
#pragma once

#include "engine/solve/steps/residues.h"

/* Starts as LAC_SCALE_SEARCH_INIT. */
typedef struct
{
  guint stage;  /* of the search for a small scale */
  fmpq_t scale; /* the one that it found, or 0 */
} LacScaleSearch;

// clang-format off
#define LAC_SCALE_SEARCH_INIT { 0, LAC_FMPQ_INIT }
// clang-format on

void lac_scale_search_clear (LacScaleSearch *search);

/* Tries lac_residues_lift () at the usual scales and, as the table grows, at small ones. The form
 * that comes out is written as it is to be reported. `last` tells that no more primes will come. */
gboolean lac_lift_at_some_scale (LacForm *form, LacScaleSearch *search, LacRun *run,
                                 LacResidues *table, slong margin, gboolean last);

/* Fails the run because the form's coefficients are too large, and gives what is known of it. */
void lac_fail_on_coefficients (LacRun *run, const LacForm *form);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacScaleSearch, lac_scale_search_clear)
