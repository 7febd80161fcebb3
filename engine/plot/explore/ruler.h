/* Positions on a chart's axis for the numbers of an interval, which no double may be able to hold:
 *
 *   position = (x − origin) / 10^power */
#pragma once

#include "engine/analyse/interval.h"
#include "engine/plot/axis.h"

typedef struct
{
  fmpq_t origin; /* 0 unless the ticks would have too many digits */
  char *origin_text;
  slong power;
  fmpq_t unit; /* 10^power */
} LacRuler;

void lac_ruler_init (LacRuler *ruler, const LacInterval *interval, const LacForm *form,
                     slong variable);
void lac_ruler_clear (LacRuler *ruler);

double lac_ruler_measure (const LacRuler *ruler, const fmpq_t x);
void lac_ruler_locate (fmpq_t x, const LacRuler *ruler, double position);

/* The positions count·lead·10^power, for whole counts. */
typedef struct
{
  slong lead;
  slong power;
  double length;
} LacPitch;

/* The least round pitch that cuts the axis into at most so many parts. */
LacPitch lac_pitch_choose (const LacAxis *axis, guint most);
/* Exactly, where lac_ruler_locate () would round. */
void lac_ruler_locate_step (fmpq_t x, const LacRuler *ruler, LacPitch pitch, slong count);
char *lac_ruler_spell_step (const LacRuler *ruler, LacPitch pitch, slong count);

/* What the positions are, in terms of a variable, as prose. */
char *lac_ruler_dup_label (const LacRuler *ruler, const char *symbol);
