#include "ui/views/slots.h"

#include "engine/plot/peeling/builders.h"
#include "engine/plot/table.h"
#include "engine/plot/variables/findings.h"

static const LacSlot slots[] = {
  { LAC_VIEW_PRIMES, LAC_SLOT_CHART, LAC_PLOT_DEGREES, { 0, 22, 14 } },
  { LAC_VIEW_PRIMES, LAC_SLOT_CHART, LAC_PLOT_COUNTS, { 0, 22, 14 } },
  { LAC_VIEW_PRIMES, LAC_SLOT_TABLE, LAC_TABLE_PRIMES, { 1, 40, 9 } },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_N_PLOTS, { 0, 22, 10 }, lac_build_centre },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_N_PLOTS, { 0, 22, 10 }, lac_build_vanishing },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_PLOT_CANDIDATES, { 0, 22, 12 } },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_PLOT_PROBES, { 1, 22, 13 } },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_PLOT_PROFILE, { 1, 22, 13 } },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_PLOT_GRID, { 1, 22, 13 } },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_N_PLOTS, { 1, 22, 13 }, lac_build_peeling },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_N_PLOTS, { 1, 22, 13 }, lac_build_suggested_shifts },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_N_PLOTS, { 2, 24, 11 }, lac_build_group_subtraction },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_N_PLOTS, { 2, 22, 11 }, lac_build_shift_product },
  { LAC_VIEW_SHIFT, LAC_SLOT_CHART, LAC_PLOT_SHIFT_RESIDUES, { 2, 20, 10 } },
  { LAC_VIEW_SHIFT, LAC_SLOT_TABLE, LAC_TABLE_SHIFT_RESIDUES, { 2, 24, 9 } },
  { LAC_VIEW_TERMS, LAC_SLOT_CHART, LAC_PLOT_LANES, { 0, 27, 15 } },
  { LAC_VIEW_TERMS, LAC_SLOT_CHART, LAC_PLOT_BITS, { 0, 18, 13 } },
  { LAC_VIEW_TERMS, LAC_SLOT_CHART, LAC_N_PLOTS, { 0, 24, 15 }, lac_build_peeled_lanes },
  { LAC_VIEW_TERMS, LAC_SLOT_CHART, LAC_N_PLOTS, { 0, 22, 15 }, lac_build_peeled_exponents },
  { LAC_VIEW_TERMS, LAC_SLOT_CHART, LAC_N_PLOTS, { 1, 40, 8 }, lac_build_rest },
  { LAC_VIEW_TERMS, LAC_SLOT_TABLE, LAC_TABLE_RESIDUES, { 1, 40, 7.5 } },
  { LAC_VIEW_TERMS, LAC_SLOT_CHART, LAC_N_PLOTS, { 2, 22, 16 }, lac_build_packing },
  { LAC_VIEW_TERMS, LAC_SLOT_CHART, LAC_N_PLOTS, { 2, 22, 16 }, lac_build_unpacking },
  { LAC_VIEW_RESULT, LAC_SLOT_CHART, LAC_N_PLOTS, { 0, 40, 17 }, lac_build_plane },
  { LAC_VIEW_RESULT, LAC_SLOT_CHART, LAC_PLOT_SPECTRUM, { 0, 22, 12.5 } },
  { LAC_VIEW_RESULT, LAC_SLOT_CHART, LAC_PLOT_SIZES, { 0, 22, 11 } },
  { LAC_VIEW_RESULT, LAC_SLOT_TABLE, LAC_TABLE_TERMS, { 1, 22, 9 } },
  { LAC_VIEW_RESULT, LAC_SLOT_FACTS, 0, { 1, 22, 4 } },
  { LAC_VIEW_RESULT, LAC_SLOT_FORM, 0, { 2, 40, 1 } },
};

const LacSlot *
lac_get_slots (guint *count)
{
  *count = G_N_ELEMENTS (slots);
  return slots;
}

LacPlot *
lac_slot_dup_plot (const LacSlot *slot, const LacScene *scene)
{
  return slot->build != NULL ? lac_plot_build (slot->build, scene)
                             : lac_plot_new (slot->kind, scene);
}
