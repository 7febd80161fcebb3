#include "tests/plot/runs.h"

LacSummary *
run_paper_example (void)
{
  return solving_run (PAPER_EXAMPLE, "small", "4,2,4,4");
}

LacSummary *
rewind_to (const LacSummary *summary, LacEventKind kind)
{
  guint index = 0;

  while (lac_trace_get_event (summary->trace, index)->kind != kind)
    index++;
  return lac_summary_new (summary->trace, index + 1);
}

char *
spell_long_sum (guint terms)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (terms);
  GString *text = g_string_new ("0");

  for (guint i = 0; i < terms; i++)
    g_string_append_printf (text, " %c %d(x - 1)^%" G_GUINT64_FORMAT, i % 3 == 0 ? '-' : '+',
                            g_rand_int_range (rand, 1, 100000),
                            (guint64) g_rand_int (rand) << 28 | i);
  return g_string_free (text, FALSE);
}

static LacEvent *
new_prime_event (LacEventKind kind, ulong p)
{
  LacEvent *event = lac_event_new (kind);

  event->p = p;
  return event;
}

LacSummary *
run_many_primes (guint primes)
{
  g_autoptr (LacTrace) trace = NULL;
  g_auto (LacSettings) settings;
  ulong p = 1000;

  lac_settings_init (&settings);
  trace = lac_trace_new (&settings);
  lac_trace_append (trace, lac_event_new (LAC_EVENT_PHASE));
  for (guint i = 0; i < primes; i++)
    {
      LacEvent *image = new_prime_event (LAC_EVENT_IMAGE, p = n_nextprime (p, TRUE));
      LacEvent *verdict = new_prime_event (LAC_EVENT_VERDICT, p);
      gboolean good = i % 3 != 0;

      image->image.degree = good ? p / 2 + i % 400 : 2;
      verdict->verdict = (LacVerdictEvent) {
        good ? LAC_VERDICT_GOOD : LAC_VERDICT_LOW_DEGREE,  good ? 3 : -1, 7, good, 5,
        g_array_new (FALSE, FALSE, sizeof (LacCandidate)),
      };
      lac_trace_append (trace, new_prime_event (LAC_EVENT_PRIME, p));
      lac_trace_append (trace, image);
      lac_trace_append (trace, verdict);
    }
  lac_trace_fail (trace, g_error_new_literal (G_IO_ERROR, G_IO_ERROR_CANCELLED, "Stopped"));
  return lac_summary_new (trace, G_MAXUINT);
}

const LacSeries *
find_series (const LacPlot *plot, const char *label)
{
  for (guint i = 0; i < plot->series->len; i++)
    if (g_strcmp0 (((LacSeries *) plot->series->pdata[i])->label, label) == 0)
      return plot->series->pdata[i];
  g_error ("The chart “%s” has no series “%s”", plot->title, label);
}
