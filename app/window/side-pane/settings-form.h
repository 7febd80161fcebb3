/* The shifts, the method, the bounds, the primes, the seed and the term limit. */
#pragma once

#include "app/window/model/problem.h"

#include <adwaita.h>

#define LAC_TYPE_SETTINGS_FORM (lac_settings_form_get_type ())
G_DECLARE_FINAL_TYPE (LacSettingsForm, lac_settings_form, LAC, SETTINGS_FORM, GtkBox)

void lac_settings_form_bind (LacSettingsForm *self, LacProblem *problem);

/* Unfolds the bounds if any is given, since they are about to decide a run. */
void lac_settings_form_show_bounds (LacSettingsForm *self);

/* The first field that cannot be read or is in conflict with another; NULL when all is well. */
GtkWidget *lac_settings_form_get_fault (LacSettingsForm *self);
