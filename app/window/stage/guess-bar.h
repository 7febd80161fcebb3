/* A guess at a mystery goes in, and its verdict comes out. Hidden for any other source. */
#pragma once

#include "app/window/model/problem.h"

#include <adwaita.h>

#define LAC_TYPE_GUESS_BAR (lac_guess_bar_get_type ())
G_DECLARE_FINAL_TYPE (LacGuessBar, lac_guess_bar, LAC, GUESS_BAR, GtkBox)

void lac_guess_bar_bind (LacGuessBar *self, LacProblem *problem);

/* Checks what is typed against a fresh box, in a worker thread. */
void lac_guess_bar_check (LacGuessBar *self, LacBox *box);
