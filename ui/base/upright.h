/* A bin that never asks its child how wide it must be to fit a given height.
 *
 * A stack or a viewport does ask, and a box answers by a search that takes wider to mean no
 * taller. Wrapped prose breaks that rule, since a line with a formula is taller than one without,
 * and in GTK 4.8 the search may then never end. */
#pragma once

#include <adwaita.h>

#define LAC_TYPE_UPRIGHT (lac_upright_get_type ())
G_DECLARE_FINAL_TYPE (LacUpright, lac_upright, LAC, UPRIGHT, AdwBin)
