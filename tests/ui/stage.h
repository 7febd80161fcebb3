/* The views in a window of their own, and a reader's hand on them. */
#pragma once

#include "tests/plot/runs.h"
#include "ui/charts/chart.h"
#include "ui/views/views.h"

typedef struct
{
  GtkWindow *window;
  LacViews *views;
} Stage;

/* Shows the run in a window of 900×480. The box may be NULL. */
Stage stage_open (LacSummary *summary, LacBox *box, const char *variable);
void stage_close (Stage *stage);

/* Runs the main loop until it is idle, the tables are full and a frame has been drawn. */
void stage_settle (Stage *stage);
void stage_show (Stage *stage, LacView view);

/* The widgets of a type that are on screen, in reading order. */
GPtrArray *stage_list (Stage *stage, GType type);
/* The first of them; fails if there is none. */
gpointer stage_find (Stage *stage, GType type);
/* NULL if that chart is not on screen. */
LacChart *stage_find_chart (Stage *stage, LacPlotKind kind);

/* At a position on the chart's axes. */
void stage_click (Stage *stage, LacChart *chart, double x, double y);
/* Returns whether the chart took the key. */
gboolean stage_press (Stage *stage, LacChart *chart, guint key);

int stage_get_selected (Stage *stage, LacLink link);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Stage, stage_close)
