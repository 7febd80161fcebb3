/* A finished run in the export formats: their menus, and making a text in a worker thread. */
#pragma once

#include "app/window/model/runner.h"

/* Items for "win.copy", and for "win.export" and "win.export-figure". */
GMenuModel *lac_copy_menu_new (void);
GMenuModel *lac_export_menu_new (void);
/* Items for "win.copy-about" and "win.export-about". */
GMenuModel *lac_about_menu_new (void);

/* LAC_N_FORMATS when there is none of that name. */
LacFormat lac_format_find (const char *name);

/* All that an export needs of a run, detached from it. */
typedef struct
{
  LacFormat format;
  LacTrace *trace;
  GStrv variables;
  char *title;
  char *note;
  char *reading;
  char *command;
  LacForm *form;      /* what the formats of a formula write in place of the answer; or NULL */
  gboolean only_form; /* whether to offer only those */
} LacExportRequest;

/* The title and the note are the problem's while it is the one that was run, and else the run's. */
LacExportRequest *lac_export_request_new (LacFormat format, LacProblem *problem, LacRunner *runner);
LacExportRequest *lac_export_request_copy (const LacExportRequest *request);
void lac_export_request_free (gpointer data);

/* For LacWork: makes the text of a request. */
gpointer lac_export_request_run (gpointer data, GCancellable *cancellable, GError **error);
