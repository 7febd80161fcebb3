/* What the window's own files share. */
#pragma once

#include "app/window/model/examples.h"
#include "app/window/side-pane/problem-pane.h"
#include "app/window/stage/guess-bar.h"
#include "app/window/stage/probe-bar.h"
#include "app/window/stage/stage.h"
#include "app/window/window.h"

typedef void (*LacWindowFunc) (LacWindow *self);

struct _LacWindow
{
  AdwApplicationWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkWidget *header_bar;
  AdwWindowTitle *window_title;
  GMenu *recent_menu;
  GtkMenuButton *examples_button;
  GtkMenuButton *export_button;
  GtkWidget *notice;
  GtkLabel *notice_label;
  GtkWidget *notice_save_button;
  AdwFlap *problem_flap;
  LacProblemPane *problem_pane;
  GtkWidget *main_area;
  GtkRevealer *probe_revealer;
  LacProbeBar *probe_bar;
  LacGuessBar *guess_bar;
  AdwViewStack *pages;
  AdwStatusPage *waiting_page;
  LacStage *stage;

  GSettings *settings;
  LacProblem *problem;
  LacRunner *runner;
  LacHistory *history;
  AdwToast *toast; /* weak */
  gboolean presenting;

  /* window-run.c */
  LacWindowFunc when_ready;  /* waits for a reading, or for the user's leave to start a program */
  const LacExample *example; /* whose view and prime are to be shown when the run finishes */
  gboolean opens_explore;    /* whether the next answer is a new one, to be shown in Explore */

  /* window-mystery.c */
  char *revealed_mystery;

  /* window-problems.c */
  const LacExample *last_example;

  /* window-live.c */
  guint live_start;

  /* window-files.c */
  LacWindowFunc when_saved;
  GCancellable *loading;
  GCancellable *saving;

  /* window-export.c */
  GCancellable *copying;
};

/* window.c */
void lac_window_toast (LacWindow *self, const char *text);
void lac_window_enable (LacWindow *self, const char *action, gboolean enabled);
void lac_window_activate (LacWindow *self, const char *action);

/* Each adds the actions of its file, and keeps them enabled when they apply. */
void lac_window_init_run (LacWindow *self);
void lac_window_init_live (LacWindow *self);
void lac_window_init_problems (LacWindow *self);
void lac_window_init_files (LacWindow *self);
void lac_window_init_export (LacWindow *self);
void lac_window_init_playback (LacWindow *self);
void lac_window_init_layout (LacWindow *self);
void lac_window_init_mystery (LacWindow *self);
void lac_window_init_keys (LacWindow *self);

/* window-run.c: calls `then` once a box may be made, unless the problem changes first. */
void lac_window_prepare_box (LacWindow *self, LacWindowFunc then);
/* On an error, tells it and leads the user to the source. */
LacBox *lac_window_make_box (LacWindow *self);

/* window-layout.c: leaves the presentation and brings out the problem pane. */
void lac_window_show_problem (LacWindow *self);

/* window-problems.c: takes the document, and leaves the problem that it replaces in the history. */
void lac_window_replace_problem (LacWindow *self, LacDocument *document, GFile *file);

/* window-files.c: whether the window must stay open until the user has answered a question. */
gboolean lac_window_ask_before_closing (LacWindow *self);
/* Gives up any loading and saving, and what was to follow it. */
void lac_window_clear_files (LacWindow *self);
