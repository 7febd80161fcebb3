/* The box programs that come with Lacuna, and the commands that start a program from its file. */
#pragma once

#include "engine/document/document.h"

/* Chooses the interpreter by the file's extension. */
char *lac_command_for_file (const char *path);
/* The same for a file of resources/boxes, wherever those were installed. */
char *lac_command_for_bundled_box (const char *name);

/* A new problem for the bundled box of that file name, or NULL if there is none. */
LacDocument *lac_bundled_box_load (const char *name);
/* Items for "win.box". */
GMenuModel *lac_bundled_boxes_menu_new (void);
