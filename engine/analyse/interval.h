/* A stretch of the real line, however short or far out, and those on which a form is worth seeing.
 */
#pragma once

#include "engine/analyse/real-roots.h"

typedef struct
{
  fmpq_t middle;
  double level; /* log10 of half its length */
} LacInterval;

/* mantissa·10^power, exactly. */
void lac_set_decimal (fmpq_t q, double mantissa, slong power);
/* log10|q| for q ≠ 0, roughly. */
double lac_count_decades (const fmpq_t q);

/* By a share of its length. */
void lac_interval_move (LacInterval *interval, double share);
/* Multiplies its length. */
void lac_interval_zoom (LacInterval *interval, double factor);

/* Where a variable's terms outweigh each other in turn, and where the shifts and the roots are.
 * `roots` may be NULL. */
void lac_interval_set_overview (LacInterval *interval, const LacForm *form, slong variable,
                                const GArray *roots);
/* Around the point where the base of a part in one variable is `side`, which is ±1. */
void lac_interval_set_sliver (LacInterval *interval, const LacForm *form, slong index, int side,
                              const GArray *roots);
/* Around one root, with room up to its neighbours. */
void lac_interval_set_root (LacInterval *interval, const LacForm *form, const GArray *roots,
                            guint index);

/* Where the base of a part is `side`, which is 0 or ±1. */
void lac_part_get_landmark (fmpq_t x, const LacPart *part, slong variable, int side);
/* The root less `origin`, as accurately as it is known. */
void lac_root_get_offset (arb_t offset, const LacRealRoot *root, const LacForm *form,
                          const fmpq_t origin);
