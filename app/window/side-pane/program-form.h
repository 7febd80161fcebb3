/* The command of a box program, and its variables. */
#pragma once

#include "app/window/model/runner.h"

#include <adwaita.h>

#define LAC_TYPE_PROGRAM_FORM (lac_program_form_get_type ())
G_DECLARE_FINAL_TYPE (LacProgramForm, lac_program_form, LAC, PROGRAM_FORM, GtkBox)

void lac_program_form_bind (LacProgramForm *self, LacProblem *problem, LacRunner *runner);

/* Makes the command the one that starts this file. */
void lac_program_form_choose (LacProgramForm *self, GFile *file);

/* The field of the variables if it cannot be read, and else NULL. */
GtkWidget *lac_program_form_get_fault (LacProgramForm *self);
void lac_program_form_focus (LacProgramForm *self);
