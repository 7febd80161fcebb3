/* The method, the bounds, the primes, the seed and the term limit. */
#pragma once

#include "app/window/model/problem.h"

#include <adwaita.h>

#define LAC_TYPE_SETTINGS_FORM (lac_settings_form_get_type ())
G_DECLARE_FINAL_TYPE (LacSettingsForm, lac_settings_form, LAC, SETTINGS_FORM, GtkBox)

void lac_settings_form_bind (LacSettingsForm *self, LacProblem *problem);

/* Shows the problem's settings again, after something else has changed them. */
void lac_settings_form_load (LacSettingsForm *self);

/* The first field that cannot be read, and so is not in the problem; NULL when all can be. */
GtkWidget *lac_settings_form_get_fault (LacSettingsForm *self);
