/* What the pictures and the words of a peeling look up in a run. */
#pragma once

#include "engine/plot/plot.h"

/* NULL unless the summary holds the peeling of this row. */
const LacPeelingEvent *lac_row_get_peeling (const LacSummary *summary, int row);

/* The row of the peeling phase that the charts speak of, if it has been peeled; or −1. */
int lac_scene_choose_peeled_row (const LacScene *scene);

/* The latest event of this kind, unless the run has since gone back to one shift. */
const LacEvent *lac_summary_find_latest (const LacSummary *summary, LacEventKind kind);

/* The shifts, as fmpq, in the order that gives each its colour and shape. It is that of the result
 * wherever the trace has one, so that no mark changes its look on the way there. */
GPtrArray *lac_list_coloured_shifts (LacTrace *trace);

/* A shift's place in that list, or −1. */
int lac_find_shift (const GPtrArray *shifts, const fmpq_t shift);
int lac_find_shift_modulo (const GPtrArray *shifts, ulong residue, ulong p);
/* The place −1 has the colour of text. */
LacInk lac_place_get_ink (int place);

static inline const LacGroup *
lac_peeling_get_group (const LacPeelingEvent *peeling, slong index)
{
  return &g_array_index (peeling->groups, LacGroup, index);
}

static inline const LacPower *
lac_group_get_power (const LacPeelingEvent *peeling, const LacGroup *group, guint index)
{
  return &g_array_index (peeling->powers, LacPower, group->first + index);
}

static inline gboolean
lac_group_has_several_shifts (const LacPeelingEvent *peeling, const LacGroup *group)
{
  return lac_group_get_power (peeling, group, 0)->shift
         != lac_group_get_power (peeling, group, group->count - 1)->shift;
}

/* The degree of what remains once so many groups are off. */
slong lac_peeling_get_degree (const LacPeelingEvent *peeling, guint groups);

/* Math markup for a sum of powers with signed residues, and for one bare power of a form. */
char *lac_spell_powers (const LacPower *powers, guint count, ulong p, const char *variable,
                        guint max_terms);
char *lac_spell_bare_power (const LacForm *form, slong index, const char *variable);
