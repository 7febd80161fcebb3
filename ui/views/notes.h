/* What a view says in words and formulas, around its charts. */
#pragma once

#include "engine/plot/scene.h"
#include "engine/story/story.h"

/* Math markup for one of the two formulas at the head of a view, or NULL. */
char *lac_notes_dup_heading (const LacScene *scene, LacView view, guint index);

/* Prose on what will appear in a view that has nothing yet, or on why nothing will. */
char *lac_notes_dup_absence (const LacScene *scene, LacView view);

/* Math markup for the form that is sought, in the view that opens a run; NULL elsewhere. */
char *lac_notes_dup_goal (const LacScene *scene, LacView view);

/* Prose on why the prime of a view is of no use; NULL if it is. */
char *lac_notes_dup_warning (const LacScene *scene, LacView view);

/* Prose on the other shifts and on how the result was verified; NULL before there is one. */
char *lac_notes_dup_facts (const LacScene *scene);

/* Math markup for the result at some length; NULL if it is short enough for any headline. */
char *lac_notes_dup_form (const LacScene *scene);

/* The row of the prime that a view is about, or −1. */
int lac_notes_choose_row (const LacScene *scene, LacView view);
