/* The pictures that the steps of the story name. Each is worked in the numbers of the scene's run,
 * at the selected prime where it speaks of one, and shows nothing that the run learns later. */
#pragma once

#include "engine/plot/plot.h"

/* From this prime on, a picture has room for fewer residues. */
#define LAC_READABLE_PRIME 10000

/* The scene's picture. Where that has nothing to show, the primes so far, or else the problem. */
LacPlot *lac_scene_dup_picture (const LacScene *scene);

/* Math markup for the form that the run looks for, with every number a symbol. */
char *lac_spell_sought_form (LacTrace *trace, LacNames variables);

/* framing.c: the run as a whole. */
void lac_build_problem (LacPlot *plot, const LacScene *scene);
void lac_build_bounds (LacPlot *plot, const LacScene *scene);
void lac_build_oracle (LacPlot *plot, const LacScene *scene);
void lac_build_ledger (LacPlot *plot, const LacScene *scene);

/* values.c: a polynomial that is known in full. */
void lac_build_image (LacPlot *plot, const LacScene *scene);
void lac_build_dense (LacPlot *plot, const LacScene *scene);

/* comparison.c */
void lac_build_check (LacPlot *plot, const LacScene *scene);

/* clocks.c: exponents modulo p − 1. */
void lac_build_fermat (LacPlot *plot, const LacScene *scene);
void lac_build_collision (LacPlot *plot, const LacScene *scene);
void lac_build_logarithms (LacPlot *plot, const LacScene *scene);

/* bars.c: amounts beside what is needed. */
void lac_build_rivals (LacPlot *plot, const LacScene *scene);
void lac_build_shift_bits (LacPlot *plot, const LacScene *scene);
void lac_build_term_bits (LacPlot *plot, const LacScene *scene);

/* spread.c */
void lac_build_spread (LacPlot *plot, const LacScene *scene);

/* sieve.c */
void lac_build_sieve (LacPlot *plot, const LacScene *scene);

/* product.c: the paper's g(z). */
void lac_build_products (LacPlot *plot, const LacScene *scene);
void lac_build_joined_product (LacPlot *plot, const LacScene *scene);
void lac_build_product_roots (LacPlot *plot, const LacScene *scene);

/* recurrence.c: the automatic method's first prime of a terms phase. */
void lac_build_progression (LacPlot *plot, const LacScene *scene);
void lac_build_recurrence (LacPlot *plot, const LacScene *scene);
void lac_build_sequences (LacPlot *plot, const LacScene *scene);
/* For at most so many terms. */
#define LAC_WIPED_TERMS 4
void lac_build_wiping (LacPlot *plot, const LacScene *scene);

/* threads.c: the same terms at one prime after another. */
void lac_build_images (LacPlot *plot, const LacScene *scene);
void lac_build_pairings (LacPlot *plot, const LacScene *scene);
void lac_build_labels (LacPlot *plot, const LacScene *scene);
void lac_build_joined_exponents (LacPlot *plot, const LacScene *scene);
void lac_build_picks (LacPlot *plot, const LacScene *scene);
