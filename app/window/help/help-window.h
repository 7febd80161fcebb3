/* The manual: the pages of docs/, which are built into the program. */
#pragma once

#include <adwaita.h>

#define LAC_TYPE_HELP_WINDOW (lac_help_window_get_type ())
G_DECLARE_FINAL_TYPE (LacHelpWindow, lac_help_window, LAC, HELP_WINDOW, AdwWindow)

/* It starts on the guide. Its action "help.open" takes a link, such as "syntax.md#limits". */
GtkWindow *lac_help_window_new (void);
