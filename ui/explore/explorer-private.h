/* What explorer.c, which follows the reader, shares with explorer-work.c, which computes. */
#pragma once

#include "ui/explore/centre-field.h"
#include "ui/explore/explorer.h"
#include "ui/explore/graph-view.h"
#include "ui/explore/renewal.h"
#include "ui/explore/root-links.h"
#include "ui/typeset/formula.h"

typedef enum
{
  LAC_TASK_ROOTS,
  LAC_TASK_GRAPH,
  LAC_TASK_ABOUT,
  LAC_N_TASKS,
} LacTask;

struct _LacExplorer
{
  AdwBin parent_instance;

  GtkStack *pages;
  AdwStatusPage *absence;
  GtkWidget *content;
  LacGraphView *graph;
  LacChart *bars;
  LacCentreField *centre_field;
  GtkWidget *axes;
  GtkDropDown *across;
  GtkDropDown *up;
  GtkMenuButton *view_button;
  LacFormula *about_formula;
  GtkCheckButton *plain_button;
  GtkMenuButton *copy_button;
  LacRootLinks *root_links;
  GtkWidget *status;
  GtkSpinner *spinner;
  GtkLabel *status_label;
  GtkButton *halt_button;

  GSimpleActionGroup *actions;
  LacExploration *exploration; /* of the latest answer, which may be hidden at this step */
  LacForm *about;
  gboolean quiet; /* while the controls are set, and not used */

  LacRenewal renewals[LAC_N_TASKS];
  gboolean owed[LAC_N_TASKS];  /* what is out of date, and not being made */
  gboolean stale[LAC_N_TASKS]; /* what is on show although it is of the answer before */
  guint grace;      /* the timer until which it may stay, so that typing does not flicker */
  guint head_start; /* the timer during which the graph waits for the roots */
  guint patience;   /* the timer after which work shows, and can be stopped */
  gboolean stopped;
};

void lac_explorer_init_work (LacExplorer *self);
/* Everything anew, for another answer. */
void lac_explorer_begin_work (LacExplorer *self);
void lac_explorer_renew (LacExplorer *self, LacTask task);
/* What is unfinished stays owed until the work resumes. */
void lac_explorer_pause_work (LacExplorer *self);
void lac_explorer_resume_work (LacExplorer *self);
/* For the reader's button. */
void lac_explorer_stop_or_resume (LacExplorer *self);
