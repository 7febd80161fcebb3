/* The top of a run: its progress, its answer, or why it has none. */
#pragma once

#include "app/window/model/runner.h"
#include "ui/explore/explorer.h"

#include <adwaita.h>

#define LAC_TYPE_HEADLINE (lac_headline_get_type ())
G_DECLARE_FINAL_TYPE (LacHeadline, lac_headline, LAC, HEADLINE, GtkBox)

void lac_headline_bind (LacHeadline *self, LacProblem *problem, LacRunner *runner,
                        LacExplorer *explorer);

/* "f(x) = …" as math markup, abridged as lac_spell_form () does. NULL gives "f(x) = ?". */
char *lac_spell_equation (const LacForm *form, LacNames variables, guint max_terms,
                          guint max_digits);
