/* The words of the usual steps. Not for use outside this folder. */
#pragma once

#include "engine/story/narrator.h"

/* narrate-run.c */
void lac_narrate_problem (LacNarrator *narrator);
void lac_narrate_bounds (LacNarrator *narrator);
void lac_narrate_oracle (LacNarrator *narrator);
void lac_narrate_fold (LacNarrator *narrator); /* the detail is the first row of the fold */
void lac_narrate_refusal (LacNarrator *narrator);
void lac_narrate_dense_opening (LacNarrator *narrator);
void lac_narrate_dense_verdict (LacNarrator *narrator);
void lac_narrate_dense (LacNarrator *narrator);
void lac_narrate_search (LacNarrator *narrator);
void lac_narrate_check (LacNarrator *narrator);
void lac_narrate_restart (LacNarrator *narrator);
void lac_narrate_result (LacNarrator *narrator);
void lac_narrate_remarks (LacNarrator *narrator);
void lac_narrate_failure (LacNarrator *narrator);

/* narrate-shift.c */
void lac_narrate_probes (LacNarrator *narrator);
void lac_narrate_image (LacNarrator *narrator);
void lac_narrate_fermat (LacNarrator *narrator);
void lac_narrate_dip (LacNarrator *narrator);
void lac_narrate_spread (LacNarrator *narrator);
void lac_narrate_rivals (LacNarrator *narrator);
void lac_narrate_shift_rejection (LacNarrator *narrator);
void lac_narrate_first_remainder (LacNarrator *narrator);
void lac_narrate_next_remainder (LacNarrator *narrator);
void lac_narrate_shift (LacNarrator *narrator);
void lac_narrate_outvoted (LacNarrator *narrator); /* says nothing if no prime is */
void lac_narrate_centre (LacNarrator *narrator);

/* narrate-terms.c. The detail of a verdict is the most terms that a prime had shown, or −1. */
void lac_narrate_terms_verdict (LacNarrator *narrator);
void lac_narrate_bits (LacNarrator *narrator);
void lac_narrate_pairings (LacNarrator *narrator);
void lac_narrate_products (LacNarrator *narrator);
void lac_narrate_joined_product (LacNarrator *narrator);
void lac_narrate_progression (LacNarrator *narrator);
void lac_narrate_recurrence (LacNarrator *narrator);
void lac_narrate_sequences (LacNarrator *narrator);
void lac_narrate_wiping (LacNarrator *narrator);
void lac_narrate_logarithms (LacNarrator *narrator);
void lac_narrate_labels (LacNarrator *narrator);
void lac_narrate_exponents (LacNarrator *narrator);
void lac_narrate_collision (LacNarrator *narrator);
void lac_narrate_candidate (LacNarrator *narrator);
