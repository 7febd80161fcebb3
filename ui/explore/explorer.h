/* The Explore view: the graph of the answer, the form about a centre that moves, and the roots. It
 * computes in workers, and only while it is on screen. */
#pragma once

#include "engine/plot/explore/exploration.h"

#include <adwaita.h>

#define LAC_TYPE_EXPLORER (lac_explorer_get_type ())
G_DECLARE_FINAL_TYPE (LacExplorer, lac_explorer, LAC, EXPLORER, AdwBin)

/* Signal: "rebased", when the reader switches between a scaled base and a plain one. */

/* The summary may be NULL. What the reader has chosen stays for as long as the answer is the same.
 */
void lac_explorer_set_summary (LacExplorer *self, const LacSummary *summary, LacNames variables);
/* What can be done with the form about the centre. */
void lac_explorer_set_menu (LacExplorer *self, GMenuModel *menu);

/* Each is NULL while there is none. */
const LacExploration *lac_explorer_get_exploration (LacExplorer *self);
const LacForm *lac_explorer_get_about (LacExplorer *self);

/* The form with plain bases, if the reader has asked for that and it differs; otherwise NULL. */
LacForm *lac_explorer_dup_rebased (LacExplorer *self, const LacForm *form);
gboolean lac_explorer_is_busy (LacExplorer *self);
