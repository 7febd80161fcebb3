/* What Lacuna remembers between sessions, and the settings that restyle every window. */
#pragma once

#include <adwaita.h>

/* NULL if the schema is found neither beside the program nor in the system. */
GSettings *lac_preferences_open (void);

/* Makes the display follow the zoom, the colour scheme and the contrast from now on. */
void lac_preferences_apply (GSettings *settings);

/* One level in (1) or out (−1), or back to the normal size (0). */
void lac_preferences_zoom (GSettings *settings, int direction);

void lac_preferences_add_recent (GSettings *settings, GFile *file);
void lac_preferences_remove_recent (GSettings *settings, GFile *file);
/* Keeps the menu filled with the recent files, as items for "win.open-file". */
void lac_preferences_bind_recent (GSettings *settings, GMenu *menu);
