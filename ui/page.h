/* One of the four views: its formulas, and its charts and tables in panes. */
#pragma once

#include "engine/format/story.h"
#include "engine/plot/plot.h"

#include <adwaita.h>

#define LAC_TYPE_PAGE (lac_page_get_type ())
G_DECLARE_FINAL_TYPE (LacPage, lac_page, LAC, PAGE, AdwBin)

/* Signal: "picked" (LacLink link, int id, int row), when the reader selects something. */
GtkWidget *lac_page_new (LacView view);

/* The scene's summary may be NULL. */
void lac_page_update (LacPage *self, const LacScene *scene, gboolean presenting);

/* The view in which a kind of chart belongs. */
LacView lac_plot_kind_get_view (LacPlotKind kind);
