#include "tests/support/solving.h"

#include "engine/box/expression.h"
#include "engine/export/export.h"
#include "engine/form/value.h"
#include "engine/parse/parse.h"
#include "engine/solve/steps/check.h"

int
solving_count_cases (int quick)
{
  const char *multiplier = g_getenv ("LACUNA_TEST_MULTIPLIER");

  return multiplier != NULL ? quick * (int) g_ascii_strtoll (multiplier, NULL, 10) : quick;
}

LacBox *
solving_box_new (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LacExpression) expression = lac_parse (text, NULL, NULL, NULL, &error);

  g_assert_no_error (error);
  return lac_expression_box_new (expression->circuit);
}

void
solving_settings_init (LacSettings *settings, const char *primes, const char *bounds)
{
  lac_settings_init (settings);
  settings->method = primes != NULL ? LAC_METHOD_PAPER : LAC_METHOD_FAST;
  g_assert_true (primes == NULL || lac_settings_parse_primes (settings, primes, NULL));
  g_assert_true (bounds == NULL || lac_settings_parse_bounds (settings, bounds, NULL));
}

LacSummary *
solving_run_box (LacBox *box, const LacSettings *settings)
{
  g_autoptr (LacTrace) trace = lac_trace_new (settings);

  lac_solve (trace, box, NULL);
  return lac_summary_new (trace, G_MAXUINT);
}

LacSummary *
solving_run (const char *text, const char *primes, const char *bounds)
{
  g_autoptr (LacBox) box = solving_box_new (text);
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, primes, bounds);
  return solving_run_box (box, &settings);
}

void
solving_assert_answer (const LacSummary *summary, const char *expected)
{
  g_autofree char *text = NULL;

  g_assert_no_error (summary->error);
  text = lac_export_text (summary->result->form, LAC_NAMES ("x"));
  g_assert_cmpstr (text, ==, expected);
}

static gboolean
is_same_polynomial (const LacForm *a, const LacForm *b)
{
  const ulong p = (UWORD (1) << 61) - 1;
  const ulong points[] = { 12345, 987654321 };
  ulong values_a[2], values_b[2];
  gboolean same =
      a->parts->length == b->parts->length && fmpq_equal (a->parts->shifts, b->parts->shifts);

  for (slong i = 0; same && i < a->parts->length; i++)
    same = fmpz_equal (a->parts->exponents + i, b->parts->exponents + i);
  return same && lac_form_evaluate (values_a, a, points, 2, p)
         && lac_form_evaluate (values_b, b, points, 2, p)
         && _nmod_vec_equal (values_a, values_b, 2);
}

void
solving_assert_form (const LacSummary *summary, const LacForm *expected)
{
  if (summary->result == NULL || !is_same_polynomial (summary->result->form, expected))
    {
      const LacSettings *settings = lac_trace_get_settings (summary->trace);

      g_error ("%s with method %s, primes %s, bounds %s and seed %u gave: %s",
               lac_export_text (expected, LAC_NAMES ("x")), lac_settings_get_method_name (settings),
               lac_settings_dup_primes (settings), lac_settings_dup_bounds (settings),
               settings->seed,
               summary->result != NULL ? lac_export_text (summary->result->form, LAC_NAMES ("x"))
                                       : summary->error->message);
    }
}

void
solving_assert_failure (const LacSummary *summary, GQuark domain, int code, const char *words)
{
  g_assert_error (summary->error, domain, code);
  if (strstr (summary->error->message, words) == NULL)
    g_error ("“%s” lacks “%s”", summary->error->message, words);
}

const LacPrimeRow *
solving_find_row (const LacSummary *summary, LacPhase phase, ulong p)
{
  for (guint i = 0; i < summary->rows->len; i++)
    if (lac_summary_get_row (summary, i)->phase == phase
        && lac_summary_get_row (summary, i)->p == p)
      return lac_summary_get_row (summary, i);
  g_error ("The %s phase never drew %lu", lac_phase_get_name (phase), p);
}

guint
solving_count_restarts (const LacSummary *summary, LacRestart reason)
{
  guint count = 0;

  for (guint i = 0; i < summary->length; i++)
    {
      const LacEvent *event = lac_trace_get_event (summary->trace, i);

      count += event->kind == LAC_EVENT_RESTART && event->restart.reason == reason;
    }
  return count;
}
