/* What each view holds. */
#pragma once

#include "engine/story/story.h"
#include "ui/views/panes.h"

typedef enum
{
  LAC_SLOT_CHART,
  LAC_SLOT_TABLE,
  LAC_SLOT_FACTS,
  LAC_SLOT_FORM,
} LacSlotContent;

/* A pane, which takes no room while the scene has nothing for it. */
typedef struct
{
  LacView view;
  LacSlotContent content;
  int kind; /* LacTableKind, or LacPlotKind with LAC_N_PLOTS for the chart that `build` makes */
  LacPaneSize size;
  LacBuildFunc build;
} LacSlot;

/* Those of one view come in the order of their rows. */
const LacSlot *lac_get_slots (guint *count);

/* NULL when the scene has no data for the slot's chart. */
LacPlot *lac_slot_dup_plot (const LacSlot *slot, const LacScene *scene);
