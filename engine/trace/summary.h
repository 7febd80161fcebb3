/* What a run knew after its first `length` events: the input of every view and exporter. */
#pragma once

#include "engine/trace/trace.h"

/* One prime in one phase. The events that have not come yet are NULL. */
typedef struct
{
  ulong p;
  LacPhase phase;
  guint event; /* the index of its PRIME event; its other events follow */
  const LacPhaseEvent *start;
  const LacPrimeEvent *origin;
  const LacImageEvent *image;
  const LacVerdictEvent *judged;
  const LacResidueEvent *residue;
  LacVerdict verdict; /* once judged; a later, richer prime turns GOOD into FEWER_TERMS */
  gboolean current;   /* FALSE once its phase has started afresh */
  LacSlice slice;
  const LacRestartEvent *cause; /* the restart that led to that, if any did */
  gboolean outvoted;            /* whether its α_p disagrees with the shift that was then taken */
  gboolean broken_off;          /* whether the box broke down, which is not this prime's fault */
} LacPrimeRow;

/* A summary never changes, and holds a reference to its trace. Pointers are NULL until their event
 * has come, and again when a restart has withdrawn it. */
typedef struct
{
  LacTrace *trace;
  guint length;
  const LacEvent *last;
  GArray *rows; /* LacPrimeRow, in the order drawn; a longer summary only adds rows */
  LacPhase phase;
  const LacPhaseEvent *start;     /* the latest */
  const LacResidueEvent *residue; /* the latest of this phase */
  slong terms;                    /* the most at a current good prime; −1 before one */
  const fmpq *shift;              /* the latest, in whichever variable */
  const LacExponentsEvent *exponents;
  const LacDenseEvent *dense;
  const LacForm *candidate;
  const LacCheckEvent *check;
  const LacResult *result;
  const GError *error;
} LacSummary;

/* `length` is cut to the trace's, so G_MAXUINT means "all so far". Linear in `length`. */
LacSummary *lac_summary_new (LacTrace *trace, guint length);
LacSummary *lac_summary_ref (LacSummary *summary);
void lac_summary_unref (LacSummary *summary);

static inline const LacPrimeRow *
lac_summary_get_row (const LacSummary *summary, guint index)
{
  return &g_array_index (summary->rows, LacPrimeRow, index);
}

/* Whether the prime was accepted, and the run has since taken that back. */
static inline gboolean
lac_row_is_withdrawn (const LacPrimeRow *row)
{
  return row->judged != NULL && row->judged->verdict == LAC_VERDICT_GOOD
         && (!row->current || row->outvoted);
}

/* Whether the run stands by this shift in a variable, which is −1 if there is only one. */
gboolean lac_summary_has_shift (const LacSummary *summary, int variable, const fmpq_t shift);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacSummary, lac_summary_unref)
