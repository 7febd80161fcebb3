/* Any | One | Given, with the field for a given centre. "changed" tells of each change by the user.
 */
#pragma once

#include "engine/trace/settings.h"

#include <adwaita.h>

#define LAC_TYPE_SHIFTS_CHOICE (lac_shifts_choice_get_type ())
G_DECLARE_FINAL_TYPE (LacShiftsChoice, lac_shifts_choice, LAC, SHIFTS_CHOICE, GtkBox)

void lac_shifts_choice_load (LacShiftsChoice *self, const LacSettings *settings);
/* Fills in the number of shifts and the centre. Fails if the centre is missing or cannot be read.
 */
gboolean lac_shifts_choice_read (LacShiftsChoice *self, LacSettings *settings, GError **error);

/* Says in the empty field how many numbers it needs. */
void lac_shifts_choice_set_variables (LacShiftsChoice *self, LacNames variables);
/* The centre's field when it is in use, and else the chosen button. */
GtkWidget *lac_shifts_choice_get_field (LacShiftsChoice *self);
