/* The titles of a table view, which hold the order of its lines and the widths of its columns. */
#pragma once

#include "engine/plot/table.h"

#include <gtk/gtk.h>

#define LAC_TYPE_TABLE_HEADER (lac_table_header_get_type ())
G_DECLARE_FINAL_TYPE (LacTableHeader, lac_table_header, LAC, TABLE_HEADER, GtkBox)

/* A title that takes the focus is scrolled into view along `sideways`.
 * Signal: "sorted", when the reader has chosen another order. */
LacTableHeader *lac_table_header_new (const LacTableInfo *info, GtkAdjustment *sideways);

GtkWidget *lac_table_header_get_title (LacTableHeader *self, guint column);

/* Whether the reader has chosen an order, and how two lines compare in it. */
gboolean lac_table_header_is_sorted (LacTableHeader *self);
int lac_table_header_compare (LacTableHeader *self, const LacTable *table, guint a, guint b);

/* Sizes the columns for a table, which may be NULL, in the font of the header's parent. */
void lac_table_header_fit (LacTableHeader *self, const LacTable *table);

/* Gives those sizes to the children of a row, one for each column. */
void lac_table_header_fit_row (LacTableHeader *self, GtkWidget *row);
