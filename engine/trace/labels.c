#include "engine/trace/labels.h"

#include <glib/gi18n-lib.h>

#define LONGEST_NAMED_PRIME 99999999

const char *
lac_phase_get_label (LacPhase phase)
{
  static const char *const labels[] = {
    NC_ ("phase", "Shift"),   NC_ ("phase", "Terms"),        NC_ ("phase", "Dense"),
    NC_ ("phase", "Peeling"), NC_ ("phase", "Coefficients"),
  };

  return g_dpgettext2 (GETTEXT_PACKAGE, "phase", labels[phase]);
}

const char *
lac_verdict_get_label (LacVerdict verdict)
{
  static const char *const labels[] = {
    N_ ("Good"),       N_ ("Degree too low"),  N_ ("Several shifts"), N_ ("No sparse shift"),
    N_ ("Terms lost"), N_ ("Shift undefined"), N_ ("Box failed"),     N_ ("Peeling stuck"),
  };

  return _ (labels[verdict]);
}

const char *
lac_bound_get_label (LacBound bound)
{
  static const char *const labels[] = {
    N_ ("Shift bits at most"),
    N_ ("Terms at most"),
    N_ ("Coefficient bits at most"),
    N_ ("Exponent bits at most"),
  };

  return _ (labels[bound]);
}

const char *
lac_bound_get_symbol (LacBound bound)
{
  static const char *const symbols[] = { "B_A", "B_T", "B_H", "B_N" };

  return symbols[bound];
}

char *
lac_spell_prime (const LacSummary *summary, int row)
{
  ulong p = lac_summary_get_row (summary, row)->p;

  return p <= LONGEST_NAMED_PRIME ? g_strdup_printf ("%lu", p)
                                  : g_strdup_printf ("p_{%d}", row + 1);
}

char *
lac_spell_named_prime (ulong p, int row)
{
  return p <= LONGEST_NAMED_PRIME ? g_strdup_printf ("%lu", p)
                                  : g_strdup_printf ("p_{%d} = %lu", row + 1, p);
}
