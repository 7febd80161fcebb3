/* Displayed LaTeX formulas that fit the line. They need only amsmath. Widths are in em. */
#pragma once

#include "engine/form/form.h"

/* An estimate, on the generous side, of the width of math markup in display style. */
double lac_display_measure (const char *markup);

/* Whether every term of the right side fits on a line. */
gboolean lac_display_can_break (const char *left, const char *right, double width);

/* Sets left = right, breaking the right side between its terms. */
void lac_display_append_equation (GString *out, const char *left, const char *right, double width);

/* Sets f(x) = the form, with every digit: numbers too long for a line are named and set before. */
void lac_display_append_form (GString *out, const LacForm *form, LacNames variables, double width);

/* The names themselves if each makes a short symbol in pdflatex's fonts. Otherwise "x" for one, and
 * "x_1", "x_2", … for several. */
GStrv lac_display_choose_variables (LacNames variables);

/* "f(x, y)" as markup, with another letter if f is a variable. Of many it has the ends. */
char *lac_display_dup_function (LacNames variables);
