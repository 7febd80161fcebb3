/* A guess at a hidden polynomial, checked without giving the polynomial away. */
#pragma once

#include "engine/box/box.h"
#include "engine/form/form.h"

/* Numbers with commas between them are a guess at the shifts, or in several variables at the
 * centre. Any other text is one at the polynomial. Returns the verdict as prose (markup.h). Fails
 * when the text cannot be read, or the box or the solver fails. */
char *lac_judge_guess (gboolean *right, const char *text, LacBox *box, LacNames variables,
                       GCancellable *cancellable, GError **error);
