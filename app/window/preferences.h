/* What Lacuna remembers between sessions, and the settings that restyle every window. */
#pragma once

#include <adwaita.h>

/* Finds the schema and the translations beside the program, wherever that was built or installed.
 * Without a schema there are no settings. */
GSettings *lac_preferences_open (void);
void lac_bind_translations (void);

/* Makes the display follow the zoom and the colour scheme from now on. */
void lac_preferences_apply (GSettings *settings);

/* One level in (1) or out (−1), or back to the normal size (0). */
void lac_preferences_zoom (GSettings *settings, int direction);

void lac_preferences_add_recent (GSettings *settings, GFile *file);
void lac_preferences_remove_recent (GSettings *settings, GFile *file);
/* Keeps the menu filled with the recent files, as items for "win.open-file". */
void lac_preferences_bind_recent (GSettings *settings, GMenu *menu);
