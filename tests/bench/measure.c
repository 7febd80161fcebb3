#include "tests/bench/measure.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

double
measure_now (void)
{
  return (double) g_get_monotonic_time () / G_USEC_PER_SEC;
}

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

double
measure_median (double *samples, int count)
{
  qsort (samples, count, sizeof (double), compare_doubles);
  return samples[count / 2];
}

MeasuredProcess
measure_process (const char *const *argv, const char *output, double interrupt_after)
{
  MeasuredProcess measured = { 0 };
  posix_spawn_file_actions_t actions;
  struct rusage usage;
  double started = measure_now ();
  pid_t child;

  posix_spawn_file_actions_init (&actions);
  posix_spawn_file_actions_addopen (&actions, STDOUT_FILENO, output, O_WRONLY | O_CREAT | O_TRUNC,
                                    0600);
  posix_spawn_file_actions_addopen (&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  if (posix_spawn (&child, argv[0], &actions, NULL, (char **) argv, environ) != 0)
    g_error ("Could not start %s", argv[0]);
  if (interrupt_after > 0)
    {
      g_usleep ((gulong) (interrupt_after * G_USEC_PER_SEC));
      started = measure_now ();
      kill (child, SIGINT);
    }
  wait4 (child, &measured.status, 0, &usage);
  measured.seconds = measure_now () - started;
  measured.megabytes = (double) usage.ru_maxrss * 1024 / 1e6;
  posix_spawn_file_actions_destroy (&actions);
  return measured;
}

void
measure_apart (void (*func) (gconstpointer data), gconstpointer data)
{
  int status = -1;
  pid_t child;

  fflush (stdout);
  child = fork ();
  if (child == 0)
    {
      func (data);
      exit (EXIT_SUCCESS);
    }
  if (child < 0 || waitpid (child, &status, 0) < 0 || status != 0)
    g_error ("A measurement failed");
}
