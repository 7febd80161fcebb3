/* The workers of the Explore view, and the line that stops them. */
#include "ui/explore/explorer-private.h"

#include "engine/text/notation.h"
#include "engine/text/spell.h"

#include <glib/gi18n-lib.h>

/* In milliseconds. */
#define HEAD_START 120
#define GRACE 250
#define PATIENCE 500

#define MOST_TERMS 20
#define MOST_DIGITS 16

typedef struct
{
  LacForm *form; /* or NULL */
  LacPlot *bars;
  GStrv spellings; /* ever longer */
} About;

static void
show_status (LacExplorer *self)
{
  gboolean busy = lac_explorer_is_busy (self);

  gtk_widget_set_visible (self->status, self->stopped || (busy && self->patience == 0));
  gtk_spinner_set_spinning (self->spinner, busy && self->patience == 0);
  gtk_widget_set_visible (GTK_WIDGET (self->spinner), !self->stopped);
  gtk_label_set_text (self->status_label, self->stopped ? _ ("Stopped") : _ ("Computing…"));
  gtk_button_set_label (self->halt_button, self->stopped ? _ ("Resume") : _ ("Stop"));
  if (!busy)
    g_clear_handle_id (&self->patience, g_source_remove);
}

static gboolean
lose_patience (gpointer data)
{
  LacExplorer *self = data;

  self->patience = 0;
  /* A drag keeps the workers busy, though none of them is slow. */
  for (LacTask task = 0; task < LAC_N_TASKS; task++)
    if (lac_renewal_is_busy (self->renewals + task)
        && g_get_monotonic_time () - self->renewals[task].began
               > PATIENCE * G_TIME_SPAN_MILLISECOND / 2)
      {
        show_status (self);
        return G_SOURCE_REMOVE;
      }
  self->patience = g_timeout_add (PATIENCE, lose_patience, self);
  return G_SOURCE_REMOVE;
}

static gpointer
make_roots (const LacExploration *exploration, GCancellable *cancellable, GError **error)
{
  return lac_find_real_roots (exploration->of->form, cancellable, error);
}

static void
show_roots (gpointer owner, gpointer roots, const GError *error)
{
  LacExplorer *self = owner;

  g_clear_handle_id (&self->head_start, g_source_remove);
  if (roots != NULL)
    lac_exploration_set_roots (self->exploration, roots);
  lac_root_links_show (self->root_links, self->exploration, error != NULL ? error->message : NULL);
  if (roots != NULL || self->owed[LAC_TASK_GRAPH])
    lac_explorer_renew (self, LAC_TASK_GRAPH);
  show_status (self);
}

static gpointer
make_graph (const LacExploration *exploration, GCancellable *cancellable, GError **error)
{
  return lac_exploration_plot_graph (exploration, cancellable);
}

static void
show_graph (gpointer owner, gpointer plot, const GError *error)
{
  LacExplorer *self = owner;

  self->stale[LAC_TASK_GRAPH] = FALSE;
  lac_graph_view_set_plot (self->graph, plot);
  show_status (self);
}

static GStrv
spell_about (const LacForm *about, const LacExplored *of)
{
  GStrv spellings = g_new0 (char *, MOST_TERMS + 1);

  for (slong i = 0; about != NULL && i < MIN (lac_count_summands (about), MOST_TERMS); i++)
    {
      g_autofree char *sum = lac_spell_form (about, (LacNames) of->variables, i + 1, MOST_DIGITS);

      spellings[i] = g_strdup_printf ("%s = %s", of->function, sum);
    }
  return spellings;
}

static gpointer
make_about (const LacExploration *exploration, GCancellable *cancellable, GError **error)
{
  About *about = g_new (About, 1);

  about->form = lac_exploration_dup_about (exploration);
  about->bars = lac_exploration_plot_coefficients (exploration, about->form);
  about->spellings = spell_about (about->form, exploration->of);
  return about;
}

static void
free_about (gpointer data)
{
  About *about = data;

  g_clear_pointer (&about->form, lac_form_free);
  g_clear_pointer (&about->bars, lac_plot_unref);
  g_strfreev (about->spellings);
  g_free (about);
}

static void
show_about (gpointer owner, gpointer result, const GError *error)
{
  LacExplorer *self = owner;
  About *about = result;

  g_clear_pointer (&self->about, lac_form_free);
  self->stale[LAC_TASK_ABOUT] = FALSE;
  self->about = g_steal_pointer (&about->form);
  if (self->about != NULL)
    self->exploration->tallest = about->bars->y.max;
  lac_chart_set_plot (self->bars, g_steal_pointer (&about->bars), (LacHighlight) { -1, -1 });
  gtk_widget_set_sensitive (GTK_WIDGET (self->copy_button), self->about != NULL);
  lac_formula_set_choices (self->about_formula, (const char *const *) about->spellings);
  show_status (self);
  free_about (about);
}

static void
forget_about (LacExplorer *self)
{
  g_clear_pointer (&self->about, lac_form_free);
  lac_chart_set_plot (self->bars, NULL, (LacHighlight) { -1, -1 });
  lac_formula_set_markup (self->about_formula, NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self->copy_button), FALSE);
}

void
lac_explorer_init_work (LacExplorer *self)
{
  static const LacRenewalClass classes[LAC_N_TASKS] = {
    [LAC_TASK_ROOTS] = { make_roots, show_roots, (GDestroyNotify) g_array_unref },
    [LAC_TASK_GRAPH] = { make_graph, show_graph, (GDestroyNotify) lac_plot_unref },
    [LAC_TASK_ABOUT] = { make_about, show_about, free_about },
  };

  for (LacTask task = 0; task < LAC_N_TASKS; task++)
    self->renewals[task] = (LacRenewal) { classes + task, self };
}

void
lac_explorer_renew (LacExplorer *self, LacTask task)
{
  self->owed[task] =
      !gtk_widget_get_mapped (self->content) || (task == LAC_TASK_GRAPH && self->head_start != 0);
  if (self->owed[task])
    return;
  if (!lac_explorer_is_busy (self) && self->patience == 0)
    self->patience = g_timeout_add (PATIENCE, lose_patience, self);
  lac_renewal_request (self->renewals + task, self->exploration);
  self->stopped &=
      self->owed[LAC_TASK_ROOTS] || self->owed[LAC_TASK_GRAPH] || self->owed[LAC_TASK_ABOUT];
  show_status (self);
}

static gboolean
drop_stale (gpointer data)
{
  LacExplorer *self = data;

  g_clear_handle_id (&self->grace, g_source_remove);
  if (self->stale[LAC_TASK_GRAPH])
    lac_graph_view_set_plot (self->graph, NULL);
  if (self->stale[LAC_TASK_ABOUT])
    forget_about (self);
  return G_SOURCE_REMOVE;
}

static gboolean
draw_without_roots (gpointer data)
{
  LacExplorer *self = data;

  self->head_start = 0;
  lac_explorer_renew (self, LAC_TASK_GRAPH);
  return G_SOURCE_REMOVE;
}

void
lac_explorer_resume_work (LacExplorer *self)
{
  self->stopped = FALSE;
  if (self->owed[LAC_TASK_ROOTS] && gtk_widget_get_mapped (self->content))
    {
      lac_root_links_show (self->root_links, self->exploration, _ ("Finding the real roots…"));
      if (self->owed[LAC_TASK_GRAPH] && self->head_start == 0)
        self->head_start = g_timeout_add (HEAD_START, draw_without_roots, self);
    }
  for (LacTask task = 0; task < LAC_N_TASKS; task++)
    if (self->owed[task])
      lac_explorer_renew (self, task);
}

void
lac_explorer_pause_work (LacExplorer *self)
{
  g_clear_handle_id (&self->head_start, g_source_remove);
  g_clear_handle_id (&self->patience, g_source_remove);
  for (LacTask task = 0; task < LAC_N_TASKS; task++)
    {
      self->owed[task] |= lac_renewal_is_busy (self->renewals + task);
      lac_renewal_stop (self->renewals + task);
    }
}

void
lac_explorer_begin_work (LacExplorer *self)
{
  g_clear_handle_id (&self->grace, g_source_remove);
  lac_explorer_pause_work (self);
  g_clear_pointer (&self->about, lac_form_free);
  self->stale[LAC_TASK_GRAPH] = self->stale[LAC_TASK_ABOUT] = TRUE;
  if (!gtk_widget_get_mapped (self->content))
    drop_stale (self);
  else
    self->grace = g_timeout_add (GRACE, drop_stale, self);
  self->owed[LAC_TASK_ROOTS] = self->exploration->of->form->n_variables == 1;
  self->owed[LAC_TASK_GRAPH] = self->owed[LAC_TASK_ABOUT] = TRUE;
  lac_root_links_show (self->root_links, self->exploration,
                       _ ("Real roots are not computed in several variables."));
  lac_explorer_resume_work (self);
}

void
lac_explorer_stop_or_resume (LacExplorer *self)
{
  if (self->stopped)
    {
      lac_explorer_resume_work (self);
      return;
    }
  lac_explorer_pause_work (self);
  self->stopped = TRUE;
  if (self->owed[LAC_TASK_ROOTS])
    lac_root_links_show (self->root_links, self->exploration,
                         _ ("The real roots were not computed."));
  if (self->owed[LAC_TASK_ABOUT])
    forget_about (self);
  show_status (self);
}

gboolean
lac_explorer_is_busy (LacExplorer *self)
{
  for (LacTask task = 0; task < LAC_N_TASKS; task++)
    if (lac_renewal_is_busy (self->renewals + task))
      return TRUE;
  return FALSE;
}
