/* Shows one export at a time, to be copied or saved. */
#pragma once

#include "app/window/exporting/formats.h"

#include <adwaita.h>

#define LAC_TYPE_EXPORT_DIALOG (lac_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (LacExportDialog, lac_export_dialog, LAC, EXPORT_DIALOG, AdwWindow)

/* Takes the request. The dialog offers every format that its run allows, and starts on its own. */
void lac_export_dialog_show_text (GtkWindow *parent, LacExportRequest *request);
/* Takes the array of LacFigure, which is not empty. The settings, which may be NULL, keep the
 * format. */
void lac_export_dialog_show_figures (GtkWindow *parent, GPtrArray *figures, guint first,
                                     GSettings *settings);

/* Writes what is on show, and closes the dialog if that works. */
void lac_export_dialog_save (LacExportDialog *self, GFile *file);
