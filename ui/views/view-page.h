/* One of the four views: its formulas, and its charts and tables in panes. */
#pragma once

#include "engine/plot/plot.h"
#include "engine/story/story.h"

#include <adwaita.h>

#define LAC_TYPE_VIEW_PAGE (lac_view_page_get_type ())
G_DECLARE_FINAL_TYPE (LacViewPage, lac_view_page, LAC, VIEW_PAGE, AdwBin)

/* Signal: "picked" (LacLink link, int id, int row), when the reader selects something. */
GtkWidget *lac_view_page_new (LacView view);

/* The scene's summary may be NULL. */
void lac_view_page_update (LacViewPage *self, const LacScene *scene, gboolean presenting);

/* Every LacPlot of a view that the scene has data for. */
GPtrArray *lac_view_dup_plots (LacView view, const LacScene *scene);
