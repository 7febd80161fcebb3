/* What came with one polynomial without being asked for: an example's title, note and settings, or
 * the bounds that Tighten found. It leaves with that polynomial and returns with it, unless the
 * user has changed it. */
#pragma once

#include "app/window/model/statement.h"

typedef struct LacPresets LacPresets;

/* Everything in the example is preset. */
LacPresets *lac_presets_new (const LacDocument *example);
/* Gives the document these bounds for as long as its polynomial stays. `presets` may hold NULL. */
void lac_presets_set_bounds (LacPresets **presets, LacDocument *document, const LacBounds *bounds);
/* Each accepts NULL. */
LacPresets *lac_presets_copy (const LacPresets *presets);
void lac_presets_free (LacPresets *presets);

/* To be called when the document's polynomial has changed. Returns whether more changed with it. */
gboolean lac_presets_follow (LacPresets *presets, LacDocument *document);
