/* The pictures of a search for several shifts. Those of one prime take the chosen prime of the
 * peeling phase, and those of one group the scene's detail as its index. */
#pragma once

#include "engine/plot/plot.h"

/* top.c: one group at the top of an image. */
void lac_build_binomial_top (LacPlot *plot, const LacScene *scene);
void lac_build_group_reading (LacPlot *plot, const LacScene *scene);
void lac_build_suggested_shifts (LacPlot *plot, const LacScene *scene);
void lac_build_group_subtraction (LacPlot *plot, const LacScene *scene);

/* stairs.c: all the powers of an image, and of all images. */
void lac_build_peeling (LacPlot *plot, const LacScene *scene);
void lac_build_peeled_lanes (LacPlot *plot, const LacScene *scene);

/* joining.c: from the images to the form. */
void lac_build_shift_product (LacPlot *plot, const LacScene *scene);
void lac_build_peeled_exponents (LacPlot *plot, const LacScene *scene);
void lac_build_linear_system (LacPlot *plot, const LacScene *scene);
void lac_build_parts (LacPlot *plot, const LacScene *scene);
void lac_build_rest (LacPlot *plot, const LacScene *scene);
