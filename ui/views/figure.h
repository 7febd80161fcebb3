/* A chart or a formula, detached from the screen to be exported in print colours. */
#pragma once

#include "ui/views/views.h"

typedef enum
{
  LAC_FIGURE_SVG,
  LAC_FIGURE_PDF,
  LAC_FIGURE_PNG,
  LAC_FIGURE_PGFPLOTS, /* charts only */
} LacFigureFormat;

typedef struct LacFigure LacFigure;

LacFigure *lac_figure_new_for_formula (const char *markup);
void lac_figure_free (LacFigure *figure);

/* Every chart that the views have data for, as they stand, those of the visible view first. */
GPtrArray *lac_views_dup_figures (LacViews *self);

/* Translated plain text. */
const char *lac_figure_get_title (const LacFigure *figure);
/* An untranslated stem for a file name. */
const char *lac_figure_get_name (const LacFigure *figure);
gboolean lac_figure_supports (const LacFigure *figure, LacFigureFormat format);
GBytes *lac_figure_export (const LacFigure *figure, LacFigureFormat format, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacFigure, lac_figure_free)
