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

/* If the markup spells a form, that may be given to mark its parts. */
LacFigure *lac_figure_new_for_formula (const char *title, const char *markup, const LacForm *form);
void lac_figure_free (LacFigure *figure);

/* Every chart that the views have data for, as they stand, those of the visible view first. */
GPtrArray *lac_views_dup_figures (LacViews *self);
/* The index among those of the chart that the reader is looking at. */
guint lac_views_find_figure (LacViews *self, const GPtrArray *figures);

/* Translated plain text. */
const char *lac_figure_get_title (const LacFigure *figure);
/* An untranslated stem for a file name. */
const char *lac_figure_get_name (const LacFigure *figure);
gboolean lac_figure_supports (const LacFigure *figure, LacFigureFormat format);
GBytes *lac_figure_export (const LacFigure *figure, LacFigureFormat format, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacFigure, lac_figure_free)
