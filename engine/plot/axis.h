/* An axis of a chart, and its round ticks. Every quantity that Lacuna charts is a whole number or
 * is read in whole units, so no tick is a fraction. */
#pragma once

#include "engine/internal.h"

/* On a longer axis, the ticks are at the slots with round ordinals. */
#define LAC_MOST_NAMED_SLOTS 60

typedef enum
{
  LAC_SCALE_LINEAR,
  LAC_SCALE_LOG,   /* a position is log10 of the value, which may be far beyond a double */
  LAC_SCALE_SLOTS, /* things side by side at 0, 1, …; on the y axis, from the top down */
} LacScale;

typedef struct
{
  char *label; /* prose */
  LacScale scale;
  double min;
  double max;
  GArray *slots; /* int: a key for each slot; NULL for slots that are named 0, 1, … */
  char *(*name_slot) (gconstpointer data, int key);
  gconstpointer data;
  const char *missing; /* if not NULL, names the position `min`, where marks with no value lie */
  double least;        /* the least position of a value */
} LacAxis;

typedef struct
{
  double position;
  char *label; /* prose */
} LacTick;

/* At most about `most` LacTick, ascending. */
GArray *lac_axis_dup_ticks (const LacAxis *axis, guint most);

/* Positions on a logarithmic axis. Zero is given a place a little below 1. */
double lac_log_position (double value);
double lac_log_position_fmpz (const fmpz_t value);
