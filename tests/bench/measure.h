/* Clocks and child processes for the benchmark. */
#pragma once

#include <glib.h>

double measure_now (void);

/* Sorts the samples. */
double measure_median (double *samples, int count);

typedef struct
{
  double seconds;   /* from the start, or from the interrupt, to the exit */
  double megabytes; /* peak resident memory */
  int status;       /* as from wait () */
} MeasuredProcess;

/* Runs a command, its standard output going to the file `output`. With `interrupt_after` above
 * zero, sends it SIGINT after that many seconds. */
MeasuredProcess measure_process (const char *const *argv, const char *output,
                                 double interrupt_after);

/* Calls the function in a child process, so that its memory stays out of later measurements: a
 * child's peak starts from the size of its parent. */
void measure_apart (void (*func) (gconstpointer data), gconstpointer data);
