/* The real roots in a line of text, each a link to its place on the graph. */
#pragma once

#include "engine/plot/explore/exploration.h"

#include <gtk/gtk.h>

#define LAC_TYPE_ROOT_LINKS (lac_root_links_get_type ())
G_DECLARE_FINAL_TYPE (LacRootLinks, lac_root_links, LAC, ROOT_LINKS, GtkBox)

/* Signal: "chosen" (int index). */

/* `absence` is plain text, for when the exploration has no roots. */
void lac_root_links_show (LacRootLinks *self, const LacExploration *exploration,
                          const char *absence);
