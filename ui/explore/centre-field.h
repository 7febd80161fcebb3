/* The centre as text, between buttons that step it. */
#pragma once

#include "engine/plot/explore/exploration.h"

#include <gtk/gtk.h>

#define LAC_TYPE_CENTRE_FIELD (lac_centre_field_get_type ())
G_DECLARE_FINAL_TYPE (LacCentreField, lac_centre_field, LAC, CENTRE_FIELD, GtkBox)

/* Signals: "entered" (const fmpq *centre), whenever what is typed is a centre; "stepped" (int
 * direction). */

/* Does nothing during "entered", so that what is being typed stays as it is. */
void lac_centre_field_show (LacCentreField *self, const LacExploration *exploration);
