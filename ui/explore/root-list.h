/* The real roots in a line of text, each a link to its place on the graph. */
#pragma once

#include "engine/plot/explore/exploration.h"

#include <gtk/gtk.h>

#define LAC_TYPE_ROOT_LIST (lac_root_list_get_type ())
G_DECLARE_FINAL_TYPE (LacRootList, lac_root_list, LAC, ROOT_LIST, GtkBox)

/* Signal: "chosen" (int index). */

/* `absence` is plain text, for when the exploration has no roots. */
void lac_root_list_show (LacRootList *self, const LacExploration *exploration, const char *absence);
