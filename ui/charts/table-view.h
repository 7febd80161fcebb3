/* A table on the screen: sortable, and as quick with 10,000 lines as with ten. */
#pragma once

#include "engine/plot/table.h"

#include <gtk/gtk.h>

#define LAC_TYPE_TABLE_VIEW (lac_table_view_get_type ())
G_DECLARE_FINAL_TYPE (LacTableView, lac_table_view, LAC, TABLE_VIEW, GtkWidget)

/* Signal: "picked" (LacLink link, int id, int row), when the reader chooses a line.
 * Action: "table.copy" puts the selected line on the clipboard with every digit. */
GtkWidget *lac_table_view_new (LacTableKind kind);

/* Takes the table, which may be NULL, and selects the line with this id. */
void lac_table_view_set_table (LacTableView *self, LacTable *table, int id);
