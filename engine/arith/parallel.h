/* Spreads a loop over threads. */
#pragma once

#include "engine/internal.h"

/* Does the part [start, end) of a loop. Parts run at once, so they must write to separate places.
 */
typedef void (*LacRangeFunc) (slong start, slong end, gpointer data);

/* Runs `func` over [0, count) on up to `threads` threads, the caller's among them. `nanoseconds`
 * is a guess at the whole loop's time: a short loop is not worth starting a thread for. */
void lac_parallel_for (guint threads, slong count, double nanoseconds, LacRangeFunc func,
                       gpointer data);
