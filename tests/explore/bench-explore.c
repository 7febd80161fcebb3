/* Times a redraw of the Explore view in the real window: from a change to the end of the frame that
 * shows what the worker made of it. Run it under tests/support/headless. */
#include "tests/app/harness.h"

#include "ui/explore/graph-view.h"

#include <time.h>

#define REDRAWS 61
#define TARGET 33

static double
read_clock (clockid_t id)
{
  struct timespec now;

  clock_gettime (id, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
note_frame (gboolean *painted)
{
  *painted = TRUE;
}

static void
finish_redraw (LacWindow *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  gboolean painted = FALSE;
  gulong handler;

  WAIT_UNTIL (!lac_explorer_is_busy (lac_views_get_explorer (find (window, "views"))));
  handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (note_frame), &painted);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  WAIT_UNTIL (painted);
  g_signal_handler_disconnect (clock, handler);
}

static void
move_centre (LacWindow *window, int step)
{
  g_autofree char *centre = g_strdup_printf ("%d/37", 80 + step);

  enter (window, "centre_entry", centre);
}

static void
pan (LacWindow *window, int step)
{
  lac_graph_view_pan (find (window, "graph"), step % 20 < 10 ? 0.01 : -0.01, 0);
}

static void
measure (const char *name, const char *expression, void (*change) (LacWindow *window, int step))
{
  LacWindow *window = open_window ();
  double wall[REDRAWS];
  double processor[REDRAWS];

  solve (window, expression);
  lac_views_show (find (window, "views"), LAC_VIEW_EXPLORE);
  settle (window);
  finish_redraw (window);
  for (int i = 0; i < REDRAWS; i++)
    {
      wall[i] = -read_clock (CLOCK_MONOTONIC);
      processor[i] = -read_clock (CLOCK_PROCESS_CPUTIME_ID);
      change (window, i);
      finish_redraw (window);
      wall[i] += read_clock (CLOCK_MONOTONIC);
      processor[i] += read_clock (CLOCK_PROCESS_CPUTIME_ID);
    }
  qsort (wall, REDRAWS, sizeof *wall, compare_times);
  qsort (processor, REDRAWS, sizeof *processor, compare_times);
  g_print ("%-40s %7.1f %7.1f %10.1f %7d\n", name, wall[REDRAWS / 2], wall[REDRAWS - 1],
           processor[REDRAWS / 2], TARGET);
  close_windows ();
}

int
main (void)
{
  start_application ();
  g_print ("%-40s %7s %7s %10s %7s\n", "A redraw, in ms", "median", "worst", "processor", "target");
  measure ("moving the centre, degree 100", "(x - 3)^100 - 7(x - 3)^41 + 2(x - 3)^5 - 1",
           move_centre);
  measure (
      "panning 10 terms of degree 10^18",
      "u = x - 3\nu^(10^18) - 9u^(9*10^17 + 1) + 4u^(7*10^17 + 2) - 6u^(5*10^17 + 3) + 8u^(10^17 + 5)"
      " - 3u^(10^15) + 5u^(10^9 + 7) - 7u^1001 + 2u^12 - 11u^3 + 1",
      pan);
  return 0;
}
