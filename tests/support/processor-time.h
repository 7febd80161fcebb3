#pragma once

#include <glib.h>
#include <time.h>

/* Of this thread, in microseconds, so that other work on the machine does not count. */
static inline gint64
get_processor_time (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000;
}
