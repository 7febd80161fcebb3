/* The small dialogs. Their texts are never markup, and none outlives its window. */
#pragma once

#include <adwaita.h>

/* Shows nothing yet. Its response "cancel" is also that of Escape.
 * The heading becomes the window's title; the dialog's own "heading" must stay empty. */
AdwMessageDialog *lac_question_new (gpointer parent, const char *heading, const char *body);
void lac_show_error (gpointer parent, const char *heading, const char *message);
void lac_show_about (GtkWindow *parent);

typedef void (*LacFileFunc) (gpointer parent, GFile *file);

/* Each calls `chosen` unless the user cancels. They go through the portal where there is one.
 * `folder` may be NULL. */
void lac_choose_file_to_open (gpointer parent, LacFileFunc chosen);
/* `owner` is any widget, and is what `chosen` gets. */
void lac_choose_program (gpointer owner, LacFileFunc chosen);
void lac_choose_file_to_save (gpointer parent, GFile *folder, const char *name, LacFileFunc chosen);

/* A name for a file that holds what is called `title`, which may be any text or NULL. */
char *lac_suggest_file_name (const char *title, const char *extension);
