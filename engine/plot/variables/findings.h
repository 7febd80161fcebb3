/* The pictures of a run in several variables, and the findings that they are made from. */
#pragma once

#include "engine/plot/board.h"

/* The latest finding that the summary knows, or NULL. */
const LacFinding *lac_summary_get_finding (const LacSummary *summary);
/* The latest of one kind, or NULL. */
const LacFinding *lac_summary_find (const LacSummary *summary, LacFindingKind kind);
/* The form from which a MOVE of this summary started. */
const LacForm *lac_summary_get_form_before (const LacSummary *summary, const LacFinding *move);

/* Math markup for the shifts of a set of variables, "\alpha_x = 2,\ \alpha_y = -3", cut if long. */
char *lac_spell_shifts (const GArray *variables, LacVariableSet set, LacNames names);
/* Math markup for "x - 2". */
char *lac_spell_base (const fmpq_t shift, const char *name);
/* Math markup for a term of the form, with its coefficient or without. */
char *lac_spell_term (const LacForm *form, slong index, LacNames names, gboolean coefficient);

/* sources.c: where each shift comes from. */
void lac_build_centre (LacPlot *plot, const LacScene *scene);
void lac_build_slicing (LacPlot *plot, const LacScene *scene);
void lac_build_slices (LacPlot *plot, const LacScene *scene);

/* top-terms.c */
void lac_build_layers (LacPlot *plot, const LacScene *scene);

/* kronecker.c: several exponents as the digits of one. */
void lac_build_packing (LacPlot *plot, const LacScene *scene);
void lac_build_unpacking (LacPlot *plot, const LacScene *scene);

/* vanishing.c: the coefficients that a move has made zero. */
void lac_build_vanishing (LacPlot *plot, const LacScene *scene);

/* plane.c: the exponents of two variables, before and after the latest move or the whole shift. */
void lac_build_moved_plane (LacPlot *plot, const LacScene *scene);
void lac_build_plane (LacPlot *plot, const LacScene *scene);
