/* A form as a reader looks at it, and the charts of that. Whatever takes a GCancellable may be
 * slow, and returns NULL once it is cancelled. */
#pragma once

#include "engine/analyse/interval.h"
#include "engine/plot/plot.h"

/* What all copies of an exploration share. */
typedef struct
{
  LacForm *form;
  GStrv variables;
  GStrv symbols;  /* the variables as math markup */
  char *function; /* "f(x)", likewise */
  gboolean steep; /* whether the degree is too high for a linear scale to show much */
} LacExplored;

typedef struct
{
  const LacExplored *of;
  GArray *roots;          /* LacRealRoot; NULL while they are not known */
  GArray *candidates;     /* fmpq: other centres that remove terms; or NULL */
  fmpq *centre;           /* one for each variable */
  LacInterval *intervals; /* likewise */
  slong axes[2];          /* the variables that run across and, if there are several, up */
  gboolean moved;         /* whether the reader has chosen the intervals */
  gboolean logarithmic;
  gboolean plain;     /* whether to write a scaled base as x − α, where that can be done */
  double aspect;      /* the width of the graph over its height */
  gboolean for_print; /* fewer points, and the centre is drawn */
  double tallest; /* the least reach of the coefficients' axis, which keeps it still in a drag */
} LacExploration;

/* Copies the form. The centre is its first shift, and the intervals are the overview. */
LacExploration *lac_exploration_new (const LacForm *form, LacNames variables);
/* Cheap, for handing to another thread. */
LacExploration *lac_exploration_copy (const LacExploration *other);
void lac_exploration_free (LacExploration *self);

/* Takes the roots, which may be NULL, and makes room for them unless the reader has moved. */
void lac_exploration_set_roots (LacExploration *self, GArray *roots);
void lac_exploration_show_all (LacExploration *self);
/* Both take shares of the graph's width and height. A zoom keeps the point that lies so far from
 * the middle, and a factor below 1 zooms in. */
void lac_exploration_pan (LacExploration *self, double right, double up);
void lac_exploration_zoom (LacExploration *self, double factor, double right, double up);
/* How much more than its interval an axis shows: the longer side of a sign map does. */
double lac_exploration_get_stretch (const LacExploration *self, int axis);

gboolean lac_exploration_is_at_shift (const LacExploration *self);
/* "5/2" or "(2, -3)", as math markup. */
char *lac_exploration_spell_centre (const LacExploration *self);

/* The graph, or with several variables the sign map. */
LacPlot *lac_exploration_plot_graph (const LacExploration *self, GCancellable *cancellable);

/* The form about the centre; NULL where that is too long. */
LacForm *lac_exploration_dup_about (const LacExploration *self);
/* A bar for each coefficient of `about`. If that is NULL, it says how many there would be. */
LacPlot *lac_exploration_plot_coefficients (const LacExploration *exploration,
                                            const LacForm *about);

/* For a document or a figure. It finds the roots if they are wanting and that is quickly done. */
void lac_exploration_prepare_print (LacExploration *self);
/* A sentence of prose; NULL unless the roots are known. */
char *lac_exploration_describe_roots (const LacExploration *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacExploration, lac_exploration_free)
