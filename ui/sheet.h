/* A table on the screen: sortable, and as quick with 10,000 lines as with ten. */
#pragma once

#include "engine/plot/table.h"

#include <gtk/gtk.h>

#define LAC_TYPE_SHEET (lac_sheet_get_type ())
G_DECLARE_FINAL_TYPE (LacSheet, lac_sheet, LAC, SHEET, GtkWidget)

/* Signal: "picked" (LacLink link, int id, int row), when the reader chooses a line.
 * Action: "sheet.copy" puts the selected line on the clipboard with every digit. */
GtkWidget *lac_sheet_new (LacTableKind kind);

/* Takes the table, which may be NULL, and selects the line with this id. */
void lac_sheet_set_table (LacSheet *self, LacTable *table, int id);
