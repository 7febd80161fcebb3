#include "engine/trace/summary.h"

#include "engine/arith/field.h"
#include "engine/box/box.h"

static LacPrimeRow *
get_row (LacSummary *summary, guint index)
{
  return &g_array_index (summary->rows, LacPrimeRow, index);
}

static LacPrimeRow *
get_last_row (LacSummary *summary)
{
  return get_row (summary, summary->rows->len - 1);
}

/* Whatever the phase concludes is withdrawn. A new shift withdraws the other phases too. */
static void
start_phase (LacSummary *summary, const LacEvent *event)
{
  gboolean shift_phase = event->phase == LAC_PHASE_SHIFT || event->phase == LAC_PHASE_PEELING;
  const LacEvent *before = summary->last;

  summary->phase = event->phase;
  summary->start = &event->start;
  summary->residue = NULL;
  summary->exponents = NULL;
  summary->dense = NULL;
  summary->candidate = NULL;
  summary->check = NULL;
  summary->terms = -1;
  if (event->phase != LAC_PHASE_TERMS)
    summary->shift = NULL;

  for (guint i = 0; i < summary->rows->len; i++)
    {
      LacPrimeRow *row = get_row (summary, i);

      if (!lac_slices_meet (row->slice, event->slice))
        continue;
      if (row->current && (row->phase == event->phase ? !event->start.resumed : shift_phase))
        {
          row->current = FALSE;
          row->cause = before->kind == LAC_EVENT_RESTART ? &before->restart : NULL;
        }
      if (row->current && shift_phase)
        row->outvoted = FALSE;
      if (row->current && row->phase == event->phase && row->residue != NULL)
        summary->residue = row->residue;
      if (row->current && row->judged != NULL && row->verdict == LAC_VERDICT_GOOD)
        summary->terms = MAX (summary->terms, row->judged->terms);
    }
}

static void
judge_prime (LacSummary *summary, const LacVerdictEvent *judged)
{
  LacPrimeRow *row = get_last_row (summary);

  row->judged = judged;
  row->verdict = judged->verdict;
  if (judged->verdict != LAC_VERDICT_GOOD)
    return;
  summary->terms = MAX (summary->terms, judged->terms);
}

static gboolean
agrees (const LacPrimeRow *row, const fmpq_t shift)
{
  ulong residue;

  return lac_rational_mod (&residue, shift, row->p) && residue == row->judged->shift;
}

/* A shift can be rebuilt in spite of a few wrong residues, with no restart to say so. The event is
 * SHIFT or CANDIDATE. */
static void
outvote_primes (LacSummary *summary, const LacEvent *event)
{
  const LacForm *form = event->kind == LAC_EVENT_CANDIDATE ? event->candidate.form : NULL;

  for (guint i = 0; i < summary->rows->len; i++)
    {
      LacPrimeRow *row = get_row (summary, i);

      if (!row->current || row->judged == NULL || !row->judged->has_shift
          || !lac_slices_meet (row->slice, event->slice))
        continue;
      row->outvoted = form != NULL || !agrees (row, event->shift.shift);
      for (slong k = 0; form != NULL && k < form->n_parts; k++)
        row->outvoted &= !agrees (row, form->parts[k].shifts + MAX (row->slice.variable, 0));
    }
}

static void
fail (LacSummary *summary, const LacEvent *event)
{
  const LacEvent *before = summary->last;

  summary->error = event->failure;
  if (before != NULL && before->kind == LAC_EVENT_VERDICT
      && before->verdict.verdict == LAC_VERDICT_BOX_ERROR
      && event->failure->domain == LAC_BOX_ERROR)
    get_last_row (summary)->broken_off = TRUE;
}

/* A good prime of the terms phase is demoted by any later one that shows more terms at the same
 * shift, so the walk goes backwards and starts over at each shift phase. */
static void
demote_poorer_primes (LacSummary *summary)
{
  slong richest = -1;

  for (guint i = summary->rows->len; i-- > 0;)
    {
      LacPrimeRow *row = get_row (summary, i);

      if (row->phase != LAC_PHASE_TERMS)
        richest = -1;
      else if (row->judged != NULL && row->verdict == LAC_VERDICT_GOOD)
        {
          if (row->judged->terms < richest)
            row->verdict = LAC_VERDICT_FEWER_TERMS;
          richest = MAX (richest, row->judged->terms);
        }
    }
}

static void
apply_event (LacSummary *summary, const LacEvent *event, guint index)
{
  LacPrimeRow row = { event->p,       event->phase,    index,
                      summary->start, .current = TRUE, .slice = event->slice };

  switch (event->kind)
    {
    case LAC_EVENT_PHASE:
      start_phase (summary, event);
      break;
    case LAC_EVENT_PRIME:
      row.origin = &event->prime;
      g_array_append_val (summary->rows, row);
      break;
    case LAC_EVENT_IMAGE:
      get_last_row (summary)->image = &event->image;
      break;
    case LAC_EVENT_VERDICT:
      judge_prime (summary, &event->verdict);
      break;
    case LAC_EVENT_RESIDUE:
      summary->residue = get_last_row (summary)->residue = &event->residue;
      break;
    case LAC_EVENT_SHIFT:
      summary->shift = event->shift.shift;
      outvote_primes (summary, event);
      break;
    case LAC_EVENT_EXPONENTS:
      summary->exponents = &event->exponents;
      break;
    case LAC_EVENT_DENSE:
      summary->dense = &event->dense;
      break;
    case LAC_EVENT_CANDIDATE:
      summary->candidate = event->candidate.form;
      if (lac_form_is_simple (summary->candidate))
        summary->shift = summary->candidate->parts->shifts;
      outvote_primes (summary, event);
      break;
    case LAC_EVENT_CHECK:
      summary->check = &event->check;
      break;
    case LAC_EVENT_RESULT:
      summary->result = &event->result;
      summary->terms = lac_form_count_terms (event->result.form);
      break;
    case LAC_EVENT_FAILURE:
      fail (summary, event);
      break;
    default:
      break;
    }
  summary->last = event;
}

LacSummary *
lac_summary_new (LacTrace *trace, guint length)
{
  LacSummary *summary = g_atomic_rc_box_new0 (LacSummary);
  guint available = lac_trace_get_length (trace);

  summary->trace = lac_trace_ref (trace);
  summary->length = MIN (length, available);
  summary->rows = g_array_new (FALSE, FALSE, sizeof (LacPrimeRow));
  summary->terms = -1;
  for (guint i = 0; i < summary->length; i++)
    apply_event (summary, lac_trace_get_event (trace, i), i);
  demote_poorer_primes (summary);
  return summary;
}

gboolean
lac_summary_has_shift (const LacSummary *summary, int variable, const fmpq_t shift)
{
  const LacForm *form = summary->result != NULL ? summary->result->form : summary->candidate;

  if (form == NULL)
    return variable >= 0 || (summary->shift != NULL && fmpq_equal (summary->shift, shift));
  for (slong k = 0; k < form->n_parts; k++)
    if (fmpq_equal (form->parts[k].shifts + MAX (variable, 0), shift))
      return TRUE;
  return FALSE;
}

LacSummary *
lac_summary_ref (LacSummary *summary)
{
  return g_atomic_rc_box_acquire (summary);
}

static void
clear_summary (gpointer data)
{
  LacSummary *summary = data;

  g_array_unref (summary->rows);
  lac_trace_unref (summary->trace);
}

void
lac_summary_unref (LacSummary *summary)
{
  g_atomic_rc_box_release_full (summary, clear_summary);
}
