/* The five views with their switcher. Primes, Shift, Terms and Result share one selection. */
#pragma once

#include "engine/box/box.h"
#include "engine/plot/scene.h"
#include "engine/story/story.h"
#include "ui/explore/explorer.h"

#include <adwaita.h>

#define LAC_TYPE_VIEWS (lac_views_get_type ())
G_DECLARE_FINAL_TYPE (LacViews, lac_views, LAC, VIEWS, GtkWidget)

/* Signal: "view-changed". */

/* Begins a run, and forgets the selection. The box, which may be NULL, serves to recompute one
 * prime in a worker thread. */
void lac_views_set_problem (LacViews *self, LacBox *box, LacNames variables);

/* Shows the run as it stood at this summary: live, finished, or at a step of the playback. */
void lac_views_set_summary (LacViews *self, LacSummary *summary);

void lac_views_show (LacViews *self, LacView view);
LacView lac_views_get_view (LacViews *self);

/* A row of the summary, or −1 to let each view choose. */
void lac_views_select_prime (LacViews *self, int row);

/* Turns to what a step of the story speaks of, and shows its picture in its view. */
void lac_views_set_step (LacViews *self, const LacStep *step);

/* While presenting, tables and secondary panes give their room to the charts. */
void lac_views_set_presenting (LacViews *self, gboolean presenting);

/* What the views show as they stand; its summary is NULL before a run. It is valid until the next
 * call on the views or the next turn of the main loop. */
LacScene lac_views_get_scene (LacViews *self);

LacExplorer *lac_views_get_explorer (LacViews *self);
