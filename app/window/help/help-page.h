/* One page of the manual, set in labels. A link to another page or to a heading activates
 * "help.open" with its target. */
#pragma once

#include <gtk/gtk.h>

/* From an array of LacBlock (markdown.h). */
GtkWidget *lac_help_page_new (const GPtrArray *blocks);

/* NULL if the page has no heading with that anchor. */
GtkWidget *lac_help_page_find_heading (GtkWidget *page, const char *anchor);
