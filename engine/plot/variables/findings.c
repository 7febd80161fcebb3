#include "engine/plot/variables/findings.h"

#define LISTED_SHIFTS 3

typedef gboolean (*Test) (const LacFinding *finding, gconstpointer data);

static const LacFinding *
find_latest (const LacSummary *summary, guint *index, Test test, gconstpointer data)
{
  while (*index > 0)
    {
      const LacEvent *event = lac_trace_get_event (summary->trace, --*index);

      if (event->kind == LAC_EVENT_FINDING && (test == NULL || test (&event->finding, data)))
        return &event->finding;
    }
  return NULL;
}

static gboolean
has_kind (const LacFinding *finding, gconstpointer kind)
{
  return finding->kind == *(const LacFindingKind *) kind;
}

static gboolean
is_same (const LacFinding *finding, gconstpointer other)
{
  return finding == other;
}

const LacFinding *
lac_summary_get_finding (const LacSummary *summary)
{
  return find_latest (summary, &(guint) { summary->length }, NULL, NULL);
}

const LacFinding *
lac_summary_find (const LacSummary *summary, LacFindingKind kind)
{
  return find_latest (summary, &(guint) { summary->length }, has_kind, &kind);
}

const LacForm *
lac_summary_get_form_before (const LacSummary *summary, const LacFinding *move)
{
  guint index = summary->length;

  find_latest (summary, &index, is_same, move);
  return find_latest (summary, &index, NULL, NULL)->form;
}

char *
lac_spell_shifts (const GArray *variables, LacVariableSet set, LacNames names)
{
  GString *out = g_string_new (NULL);
  int listed = 0;

  for (guint v = 0; v < variables->len && listed <= LISTED_SHIFTS; v++)
    if (lac_set_has (set, v))
      {
        g_autofree char *x = lac_spell_variable (names[v]);
        g_autofree char *shift =
            lac_spell_ratio (lac_variables_get (variables, v)->shift, LAC_LABEL_DIGITS);

        g_string_append (out, listed > 0 ? ",\\, " : "");
        if (listed++ < LISTED_SHIFTS)
          g_string_append_printf (out, "\\alpha_{%s} = %s", x, shift);
        else
          g_string_append (out, "\\ldots");
      }
  return g_string_free (out, FALSE);
}

char *
lac_spell_base (const fmpq_t shift, const char *name)
{
  g_autoptr (LacForm) form = lac_form_new (1);

  fmpz_one (form->parts->exponents);
  fmpq_one (form->parts->coefficients);
  fmpq_neg (form->constant, shift);
  return lac_spell_form (form, LAC_NAMES (name), 2, LAC_LABEL_DIGITS);
}

char *
lac_spell_term (const LacForm *form, slong index, LacNames names, gboolean coefficient)
{
  slong n = form->n_variables, factors = 0;
  g_autoptr (LacForm) term = lac_form_new_empty (n);
  LacPart *part = lac_form_add_part (term, 1);
  g_autofree char *markup = NULL;
  gboolean cut = FALSE;

  for (slong v = 0; v < n; v++)
    {
      const fmpz *exponent = form->parts->exponents + index * n + v;

      fmpq_set (part->shifts + v, form->parts->shifts + v);
      fmpq_set (part->scales + v, form->parts->scales + v);
      factors += fmpz_is_zero (exponent) ? 0 : fmpq_is_zero (part->shifts + v) ? 1 : 3;
      if (factors <= 3 * LISTED_SHIFTS)
        fmpz_set (part->exponents + v, exponent);
      else
        cut = TRUE;
    }
  if (coefficient)
    fmpq_set (part->coefficients, form->parts->coefficients + index);
  else
    fmpq_one (part->coefficients);
  markup = lac_spell_form (term, names, 1, LAC_LABEL_DIGITS);
  return g_strconcat (markup, cut ? " \\cdots" : "", NULL);
}
