/* A chart as editable LaTeX. */
#pragma once

#include "engine/plot/plot.h"

/* A tikzpicture in ASCII and print colours that needs only amsmath and pgfplots. `width` and
 * `height` are TeX lengths, such as "\\linewidth"; the legend hangs below that height. A figure
 * with a caption of its own wants no `title`. Crowded series are thinned, with a comment. */
char *lac_plot_to_pgfplots (const LacPlot *plot, const char *width, const char *height,
                            gboolean title);
