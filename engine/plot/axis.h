/* An axis of a chart, and its round ticks. */
#pragma once

#include "engine/internal.h"

/* On a longer axis, the ticks are at the slots with round ordinals. */
#define LAC_MOST_NAMED_SLOTS 60

typedef enum
{
  LAC_SCALE_LINEAR, /* whole numbers; its range holds 0 */
  LAC_SCALE_REAL,   /* its ticks may be fractions */
  LAC_SCALE_LOG,    /* a position is log10 of the value, which may be far beyond a double */
  LAC_SCALE_SLOTS,  /* things side by side at 0, 1, …; on the y axis, from the top down */
} LacScale;

typedef struct LacAxis LacAxis;

struct LacAxis
{
  char *label; /* prose, or NULL */
  LacScale scale;
  double min;
  double max;
  GArray *slots; /* int: a key for each slot; NULL for slots that are named 0, 1, … */
  char *(*name_slot) (gconstpointer data, int key);
  gconstpointer data;
  const char *missing; /* if not NULL, names the position `min`, where marks with no value lie */
  double least;        /* the least position of a value */
  gboolean hidden;
  gboolean marks_zero; /* with a line across the plot, as a y axis does anyway */
  gboolean fixed;      /* the range is not fitted to the marks, and what lies outside is cut off */
  GArray *ticks;       /* LacTick, in place of the round ones; or NULL */
  /* Likewise, where they depend on the room. It fills in `ticks`. */
  void (*add_ticks) (GArray *ticks, const LacAxis *axis, guint most);
};

typedef struct
{
  double position;
  char *label; /* prose */
} LacTick;

/* At most about `most` LacTick, ascending. */
GArray *lac_axis_dup_ticks (const LacAxis *axis, guint most);
/* Gives the axis a tick of the builder's own, above the earlier ones. */
void lac_axis_add_tick (LacAxis *axis, double position, const char *label);
/* Takes the label. */
void lac_ticks_add (GArray *ticks, double position, char *label);

/* The least of …, 0.5, 1, 2, 5, 10, … that cuts `span` into at most `most` parts. */
double lac_round_step (double span, guint most);

/* Positions on a logarithmic axis. Zero is given a place a little below 1. */
double lac_log_position (double value);
double lac_log_position_fmpz (const fmpz_t value);
