#include "engine/plot/explore/exploration.h"

#include "engine/analyse/recentre.h"
#include "engine/plot/build.h"
#include "engine/plot/explore/digits.h"
#include "engine/plot/explore/graph.h"
#include "engine/text/display.h"

#include <flint/fmpq_vec.h>
#include <math.h>

#define STEEP_DEGREE 64
#define PRINT_ASPECT 1.9
/* Intervals that differ by less than this many decades are drawn to one scale. */
#define SIMILAR_LEVELS 0.7
#define QUICK_ROOT_TERMS 40
#define QUICK_ROOT_DEGREE 200
#define MOST_LISTED_ROOTS 24

static void
clear_explored (gpointer data)
{
  LacExplored *explored = data;

  lac_form_free (explored->form);
  g_strfreev (explored->variables);
  g_strfreev (explored->symbols);
  g_free (explored->function);
}

static void
allocate (LacExploration *self)
{
  slong n = self->of->form->n_variables;

  self->centre = _fmpq_vec_init (n);
  self->intervals = g_new0 (LacInterval, n);
  for (slong v = 0; v < n; v++)
    fmpq_init (self->intervals[v].middle);
}

LacExploration *
lac_exploration_new (const LacForm *form, LacNames variables)
{
  LacExploration *self = g_new (LacExploration, 1);
  LacExplored *explored = g_atomic_rc_box_new (LacExplored);
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;

  lac_form_get_degree (degree, form, 0);
  *explored = (LacExplored) { lac_form_copy (form), g_strdupv ((GStrv) variables),
                              lac_spell_variables (variables), lac_display_dup_function (variables),
                              fmpz_cmp_ui (degree, STEEP_DEGREE) > 0 };
  *self = (LacExploration) { explored, .axes = { 0, form->n_variables > 1 },
                             .logarithmic = explored->steep, .aspect = PRINT_ASPECT };
  allocate (self);
  for (slong v = 0; v < form->n_variables; v++)
    fmpq_set (self->centre + v, form->parts->shifts + v);
  lac_exploration_show_all (self);
  return self;
}

LacExploration *
lac_exploration_copy (const LacExploration *other)
{
  LacExploration *self = g_memdup2 (other, sizeof *other);

  self->of = g_atomic_rc_box_acquire ((gpointer) other->of);
  if (self->roots != NULL)
    g_array_ref (self->roots);
  if (self->candidates != NULL)
    g_array_ref (self->candidates);
  allocate (self);
  for (slong v = 0; v < self->of->form->n_variables; v++)
    {
      fmpq_set (self->centre + v, other->centre + v);
      fmpq_set (self->intervals[v].middle, other->intervals[v].middle);
      self->intervals[v].level = other->intervals[v].level;
    }
  return self;
}

void
lac_exploration_free (LacExploration *self)
{
  for (slong v = 0; v < self->of->form->n_variables; v++)
    fmpq_clear (self->intervals[v].middle);
  g_free (self->intervals);
  _fmpq_vec_clear (self->centre, self->of->form->n_variables);
  g_clear_pointer (&self->roots, g_array_unref);
  g_clear_pointer (&self->candidates, g_array_unref);
  g_atomic_rc_box_release_full ((gpointer) self->of, clear_explored);
  g_free (self);
}

void
lac_exploration_show_all (LacExploration *self)
{
  LacInterval *across = self->intervals + self->axes[0];
  LacInterval *up = self->intervals + self->axes[1];

  self->moved = FALSE;
  lac_interval_set_overview (across, self->of->form, self->axes[0], self->roots);
  if (up == across)
    return;
  lac_interval_set_overview (up, self->of->form, self->axes[1], NULL);
  if (fabs (across->level - up->level) < SIMILAR_LEVELS)
    across->level = up->level = fmax (across->level, up->level);
}

double
lac_exploration_get_stretch (const LacExploration *self, int axis)
{
  return self->of->form->n_variables > 1 ? fmax (axis == 0 ? self->aspect : 1 / self->aspect, 1)
                                         : 1;
}

void
lac_exploration_pan (LacExploration *self, double right, double up)
{
  lac_interval_move (self->intervals + self->axes[0],
                     right * lac_exploration_get_stretch (self, 0));
  if (self->of->form->n_variables > 1)
    lac_interval_move (self->intervals + self->axes[1], up * lac_exploration_get_stretch (self, 1));
  self->moved = TRUE;
}

void
lac_exploration_zoom (LacExploration *self, double factor, double right, double up)
{
  lac_exploration_pan (self, right, up);
  lac_interval_zoom (self->intervals + self->axes[0], factor);
  if (self->of->form->n_variables > 1)
    lac_interval_zoom (self->intervals + self->axes[1], factor);
  lac_exploration_pan (self, -right, -up);
}

gboolean
lac_exploration_is_at_shift (const LacExploration *self)
{
  const LacForm *form = self->of->form;

  for (slong v = 0; v < form->n_variables; v++)
    if (!fmpq_equal (self->centre + v, form->parts->shifts + v))
      return FALSE;
  return form->n_parts == 1;
}

char *
lac_exploration_spell_centre (const LacExploration *self)
{
  return lac_spell_point (self->centre, self->of->form->n_variables);
}

LacPlot *
lac_exploration_plot_graph (const LacExploration *self, GCancellable *cancellable)
{
  g_autoptr (LacPlot) plot = lac_graph_new (self);

  if (self->of->form->n_variables == 1)
    lac_graph_draw_curves (plot, self, cancellable);
  else
    lac_graph_draw_signs (plot, self, cancellable);
  if (g_cancellable_is_cancelled (cancellable))
    return NULL;
  lac_plot_finish (plot);
  return g_steal_pointer (&plot);
}

LacForm *
lac_exploration_dup_about (const LacExploration *self)
{
  g_autoptr (LacForm) about = lac_form_recentre (self->of->form, self->centre);
  LacForm *plain = about != NULL && self->plain ? lac_form_dup_unscaled (about) : NULL;

  return plain != NULL ? plain : g_steal_pointer (&about);
}

char *
lac_exploration_describe_roots (const LacExploration *self)
{
  GString *text;

  if (self->roots == NULL)
    return NULL;
  if (self->roots->len == 0)
    return g_strdup (_ ("There is no real root."));
  text = g_string_new (_ ("Real roots:"));
  for (guint i = 0; i < MIN (self->roots->len, MOST_LISTED_ROOTS); i++)
    {
      g_autofree char *root = lac_describe_root (self->of->form, self->roots, i);

      g_string_append_printf (text, "%s %s", i > 0 ? ";" : "", root);
    }
  g_string_append (text, self->roots->len > MOST_LISTED_ROOTS ? "; $\\ldots$" : ".");
  return g_string_free (text, FALSE);
}

void
lac_exploration_prepare_print (LacExploration *self)
{
  const LacForm *form = self->of->form;
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;

  self->for_print = TRUE;
  self->aspect = PRINT_ASPECT;
  lac_form_get_degree (degree, form, 0);
  if (self->roots == NULL
      && (fmpz_cmp_ui (degree, QUICK_ROOT_DEGREE) <= 0
          || (form->n_parts == 1 && lac_form_count_terms (form) <= QUICK_ROOT_TERMS)))
    lac_exploration_set_roots (self, lac_find_real_roots (form, NULL, NULL));
}

void
lac_exploration_set_roots (LacExploration *self, GArray *roots)
{
  g_clear_pointer (&self->roots, g_array_unref);
  self->roots = roots;
  if (!self->moved)
    lac_exploration_show_all (self);
}
