/* The expression's text field, with its typeset reading or its error below. A text that is too
 * large to edit is kept out of the field, and summarised. */
#pragma once

#include "app/window/model/problem.h"

#include <adwaita.h>

#define LAC_TYPE_EDITOR (lac_editor_get_type ())
G_DECLARE_FINAL_TYPE (LacEditor, lac_editor, LAC, EDITOR, GtkBox)

void lac_editor_bind (LacEditor *self, LacProblem *problem);

/* Takes the focus, with the cursor at the error if there is one. */
void lac_editor_focus (LacEditor *self);
