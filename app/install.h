/* Finds the program's files beside it, wherever it was built or installed. */
#pragma once

#include <glib.h>

/* A path relative to the folder that holds the program's own: the prefix, or the build folder. */
char *lac_dup_nearby_path (const char *relative);

void lac_bind_translations (void);
