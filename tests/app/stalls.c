/* Measures how long the main loop goes without turning, drawing included, in large runs,
 * and how soon a live answer comes. */
#include "tests/app/harness.h"
#include "tests/support/processor-time.h"

#define SCRUB_STOPS 40
#define MANY_PRIMES 4000
#define KEYSTROKES 21

typedef struct
{
  gint64 last;
  gint64 longest;
} Gaps;

/* The main thread's own processor time tells a slow window from a busy machine. */
typedef struct
{
  Gaps clock;
  Gaps processor;
} Pulse;

static void
end_gap (Gaps *gaps, gint64 now)
{
  *gaps = (Gaps) { now, MAX (gaps->longest, now - gaps->last) };
}

static gboolean
beat (gpointer data)
{
  Pulse *pulse = data;

  end_gap (&pulse->clock, g_get_monotonic_time ());
  end_gap (&pulse->processor, get_processor_time ());
  return G_SOURCE_CONTINUE;
}

static void
restart (Pulse *pulse)
{
  *pulse = (Pulse) { { g_get_monotonic_time () }, { get_processor_time () } };
}

static void
report (Pulse *pulse, const char *subject, const char *activity)
{
  beat (pulse);
  g_print ("%-14s %-14s %7.1f ms (%.1f ms of processor time)\n", subject, activity,
           (double) pulse->clock.longest / 1000, (double) pulse->processor.longest / 1000);
  restart (pulse);
}

static void
measure_run (LacWindow *window, Pulse *pulse, const char *subject)
{
  LacRunner *runner = lac_window_get_runner (window);
  guint steps;

  wait_for_reading (window);
  restart (pulse);
  activate (window, "win.run");
  wait_for_run (window);
  g_assert_no_error ((GError *) lac_runner_get_summary (runner)->error);
  report (pulse, subject, "run");

  for (int i = 1; i <= 5; i++)
    {
      lac_views_show (find (window, "views"), i % 5);
      settle (window);
    }
  report (pulse, subject, "view switches");

  steps = lac_story_get_length (lac_runner_get_story (runner));
  for (guint i = 0; i <= SCRUB_STOPS; i++)
    {
      gtk_range_set_value (find (window, "scrubber"), 1 + (steps - 1.0) * i / SCRUB_STOPS);
      settle (window);
    }
  report (pulse, subject, "scrub");
}

static void
measure_stop (LacWindow *window, const char *subject, double after_seconds)
{
  LacRunner *runner = lac_window_get_runner (window);
  gint64 asked;

  activate (window, "win.run");
  WAIT_UNTIL (!lac_runner_is_running (runner)
              || lac_trace_get_seconds (lac_runner_get_trace (runner)) > after_seconds);
  g_assert_true (lac_runner_is_running (runner));
  asked = g_get_monotonic_time ();
  activate (window, "win.stop");
  WAIT_UNTIL (!lac_runner_is_running (runner));
  settle (window);
  g_print ("%-14s %-14s %7.1f ms until the window is ready and drawn\n", subject, "Stop",
           (double) (g_get_monotonic_time () - asked) / 1000);
}

static void
measure_many_terms (Pulse *pulse)
{
  LacWindow *window = open_window ();
  g_autofree char *expression = make_expression (10000);

  enter (window, "expression_view", expression);
  measure_run (window, pulse, "10,000 terms");
  measure_stop (window, "10,000 terms",
                lac_trace_get_seconds (lac_runner_get_trace (lac_window_get_runner (window))) / 3);
  close_windows ();
}

/* Small primes, and bounds so loose that thousands of them are needed. */
static void
measure_many_primes (Pulse *pulse)
{
  LacWindow *window = open_window ();

  enter (window, "expression_view", "(x - 3)^15 - 2(x - 3)^5");
  choose_paper (window, "4096,2,21700,4");
  gtk_expander_set_expanded (find (window, "more_settings"), TRUE);
  gtk_drop_down_set_selected (find (window, "primes_choice"), LAC_PRIMES_SMALL);
  measure_run (window, pulse, "4,000 primes");
  g_assert_cmpuint (lac_runner_get_summary (lac_window_get_runner (window))->rows->len, >=,
                    MANY_PRIMES);
  close_windows ();
}

static void
measure_paste (Pulse *pulse, const char *subject, gsize bytes)
{
  LacWindow *window = open_window ();
  GtkWidget *view = find (window, "expression_view");
  g_autoptr (GString) text = g_string_new ("1");

  for (int exponent = 1; text->len < bytes; exponent++)
    g_string_append_printf (text, " + 123456789123456789123456789x^%d", exponent);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (view), text->str);
  restart (pulse);
  gtk_widget_activate_action (view, "clipboard.paste", NULL);
  WAIT_UNTIL (lac_problem_is_modified (lac_window_get_problem (window)));
  wait_for_reading (window);
  settle (window);
  report (pulse, subject, "paste");
  close_windows ();
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const gint64 *) a > *(const gint64 *) b) - (*(const gint64 *) a < *(const gint64 *) b);
}

static void
note_painting (GdkFrameClock *clock, gboolean *painted)
{
  *painted = TRUE;
}

/* From the last key, so the wait for a pause counts too, to the end of the answer's first frame. */
static void
measure_typing (void)
{
  LacWindow *window = open_window ();
  LacRunner *runner = lac_window_get_runner (window);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (find (window, "expression_view"));
  gint64 times[KEYSTROKES], median;
  gint64 processor = 0;
  gboolean painted = FALSE;

  type_and_wait (window, PAPER_EXPANDED);
  g_signal_connect (gtk_widget_get_frame_clock (GTK_WIDGET (window)), "after-paint",
                    G_CALLBACK (note_painting), &painted);
  for (int i = 0; i < KEYSTROKES; i++)
    {
      gint64 typed = g_get_monotonic_time ();

      processor -= get_processor_time ();
      gtk_text_buffer_insert_at_cursor (buffer, "+1", -1);
      WAIT_UNTIL (lac_runner_get_result (runner) != NULL
                  && lac_problem_matches (lac_window_get_problem (window),
                                          lac_runner_get_document (runner)));
      painted = FALSE;
      WAIT_UNTIL (painted);
      times[i] = g_get_monotonic_time () - typed;
      processor += get_processor_time ();
      settle (window);
    }
  qsort (times, KEYSTROKES, sizeof *times, compare_times);
  median = times[KEYSTROKES / 2];
  g_print ("Median time from the last key to the answer on screen (target: under 150 ms)\n");
  g_print ("%-14s %-14s %7.1f ms (%.1f ms of processor time; the slowest of %d took %.1f ms)\n",
           "16 terms", "live answer", (double) median / 1000,
           (double) processor / KEYSTROKES / 1000, KEYSTROKES,
           (double) times[KEYSTROKES - 1] / 1000);
  close_windows ();
}

int
main (void)
{
  Pulse pulse = { { 0 } };

  start_application ();
  measure_typing ();
  g_timeout_add_full (G_PRIORITY_HIGH, 1, beat, &pulse, NULL);
  g_print ("Longest stall of the main loop (target: under 100 ms)\n");
  measure_paste (&pulse, "11 kB of text", 11000);
  measure_paste (&pulse, "40 MB of text", 40000000);
  measure_many_terms (&pulse);
  measure_many_primes (&pulse);
  return 0;
}
