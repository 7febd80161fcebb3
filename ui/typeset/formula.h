/* A widget that typesets math markup (engine/text/markup.h), breaking lines between terms. Its
 * size and colour follow the CSS font size and colour, so zoom and themes need no more. */
#pragma once

#include "engine/form/form.h"

#include <gtk/gtk.h>

#define LAC_TYPE_FORMULA (lac_formula_get_type ())
G_DECLARE_FINAL_TYPE (LacFormula, lac_formula, LAC, FORMULA, GtkWidget)

/* Properties: "markup" (string), "xalign" (float). */
GtkWidget *lac_formula_new (void);
void lac_formula_set_markup (LacFormula *self, const char *markup);
const char *lac_formula_get_markup (LacFormula *self);

/* Shows, on one line, the last that fits of these ever longer spellings. That is then its markup.
 */
void lac_formula_set_choices (LacFormula *self, const char *const *choices);

/* For a spelling of the form, after any equals sign: gives each term the colour and the shape of
 * its part, if there are several. It holds until the markup changes. */
void lac_formula_mark_parts (LacFormula *self, const LacForm *form);
