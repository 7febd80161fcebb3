/* Lays out the panes of a view in rows. A row too narrow for its panes stacks them. */
#pragma once

#include <gtk/gtk.h>

#define LAC_TYPE_PANES (lac_panes_get_type ())
G_DECLARE_FINAL_TYPE (LacPanes, lac_panes, LAC, PANES, GtkWidget)

typedef struct
{
  int row;
  double width;  /* the least that serves, in ems; a row is shared in proportion */
  double height; /* likewise */
} LacPaneSize;

/* In the order of the rows. Panes that are not visible take no room. */
void lac_panes_add (LacPanes *self, GtkWidget *pane, LacPaneSize size);
/* Puts every pane in one row if they fit, for a screen that is wide and low. */
void lac_panes_set_abreast (LacPanes *self, gboolean abreast);
