/* Measures the longest stall of the main loop while the views switch, scrub and select. */
#include "tests/support/processor-time.h"
#include "tests/ui/stage.h"

#include <math.h>

#define SCRUB_STEPS 12
#define ROUNDS 2

typedef struct
{
  GSource source;
  gint64 woke;
  gint64 longest;
} Watch;

/* A turn of the loop runs from the end of one poll to the preparation of the next. */
static gboolean
end_turn (GSource *source, int *timeout)
{
  Watch *watch = (Watch *) source;

  if (watch->woke > 0)
    watch->longest = MAX (watch->longest, get_processor_time () - watch->woke);
  watch->woke = 0;
  return FALSE;
}

static gboolean
begin_turn (GSource *source)
{
  ((Watch *) source)->woke = get_processor_time ();
  return FALSE;
}

static double
take_longest (Watch *watch)
{
  double milliseconds;

  end_turn (&watch->source, NULL);
  milliseconds = watch->longest / 1000.0;
  watch->longest = 0;
  return milliseconds;
}

static void
scrub (Stage *stage, LacSummary *whole)
{
  for (guint i = 0; i <= SCRUB_STEPS; i++)
    {
      guint step = i % 2 == 0 ? i : SCRUB_STEPS - i;
      g_autoptr (LacSummary) summary =
          lac_summary_new (whole->trace, whole->length * step / SCRUB_STEPS);

      lac_views_set_summary (stage->views, summary);
      lac_views_select_prime (stage->views, (int) summary->rows->len - 1);
      stage_settle (stage);
    }
}

static void
press_keys (Stage *stage)
{
  g_autoptr (GPtrArray) charts = stage_list (stage, LAC_TYPE_CHART);

  for (guint i = 0; i < charts->len; i++)
    for (guint j = 0; j < 3; j++)
      stage_press (stage, charts->pdata[i],
                   (guint[]) { GDK_KEY_End, GDK_KEY_Left, GDK_KEY_Home }[j]);
}

static void
measure_round (Watch *watch, LacSummary *summary, LacView view, double best[3])
{
  g_auto (Stage) stage = stage_open (NULL, NULL, "x");

  take_longest (watch);
  lac_views_set_summary (stage.views, summary);
  stage_show (&stage, view);
  best[0] = fmin (best[0], take_longest (watch));
  scrub (&stage, summary);
  best[1] = fmin (best[1], take_longest (watch));
  press_keys (&stage);
  best[2] = fmin (best[2], take_longest (watch));
}

/* A virtual machine charges its own pauses to the thread, so the best round counts. */
static void
measure (Watch *watch, const char *name, LacSummary *summary)
{
  static const char *const views[] = { "Primes", "Shift", "Terms", "Result" };

  for (LacView view = 0; view < G_N_ELEMENTS (views); view++)
    {
      double best[] = { INFINITY, INFINITY, INFINITY };

      for (int i = 0; i < ROUNDS; i++)
        measure_round (watch, summary, view, best);
      g_print ("%-14s %-8s %8.0f %8.0f %8.0f\n", name, views[view], best[0], best[1], best[2]);
    }
}

int
main (void)
{
  static GSourceFuncs functions = { end_turn, begin_turn };
  g_autoptr (GSource) watch = g_source_new (&functions, sizeof (Watch));
  g_autofree char *sum = spell_long_sum (10000);
  g_autoptr (LacSummary) small = run_paper_example ();
  g_autoptr (LacSummary) terms = solving_run (sum, NULL, NULL);
  g_autoptr (LacSummary) primes = run_many_primes (4000);
  g_autoptr (LacSummary) digits =
      solving_run ("3^80000 (x - 1)^(7^14000) + (x - 1)^5/7^40000", NULL, NULL);

  adw_init ();
  g_source_set_priority (watch, G_MININT);
  g_source_attach (watch, NULL);
  g_print (
      "Longest turn of the main loop, in ms of processor time; the better of two rounds\n%-23s %8s %8s %8s\n",
      "", "switch", "scrub", "keys");
  measure ((Watch *) watch, "2 terms", small);
  measure ((Watch *) watch, "10,000 terms", terms);
  measure ((Watch *) watch, "4,000 primes", primes);
  measure ((Watch *) watch, "38,000 digits", digits);
  g_source_destroy (watch);
  return 0;
}
