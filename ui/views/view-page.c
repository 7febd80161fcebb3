#include "ui/views/view-page.h"

#include "ui/base/upright.h"
#include "ui/charts/chart.h"
#include "ui/charts/table-view.h"
#include "ui/typeset/fonts.h"
#include "ui/typeset/formula.h"
#include "ui/views/notes.h"
#include "ui/views/panes.h"

#include <glib/gi18n-lib.h>

typedef enum
{
  CHART,
  TABLE,
  FACTS,
  FORM,
} Content;

typedef struct
{
  LacView view;
  Content content;
  int kind; /* LacPlotKind or LacTableKind */
  LacPaneSize size;
} Slot;

static const Slot slots[] = {
  { LAC_VIEW_PRIMES, CHART, LAC_PLOT_DEGREES, { 0, 22, 14 } },
  { LAC_VIEW_PRIMES, CHART, LAC_PLOT_COUNTS, { 0, 22, 14 } },
  { LAC_VIEW_PRIMES, TABLE, LAC_TABLE_PRIMES, { 1, 40, 9 } },
  { LAC_VIEW_SHIFT, CHART, LAC_PLOT_CANDIDATES, { 0, 22, 12 } },
  { LAC_VIEW_SHIFT, CHART, LAC_PLOT_PROBES, { 1, 22, 13 } },
  { LAC_VIEW_SHIFT, CHART, LAC_PLOT_PROFILE, { 1, 22, 13 } },
  { LAC_VIEW_SHIFT, CHART, LAC_PLOT_GRID, { 1, 22, 13 } },
  { LAC_VIEW_SHIFT, CHART, LAC_PLOT_SHIFT_RESIDUES, { 2, 20, 10 } },
  { LAC_VIEW_SHIFT, TABLE, LAC_TABLE_SHIFT_RESIDUES, { 2, 24, 9 } },
  { LAC_VIEW_TERMS, CHART, LAC_PLOT_LANES, { 0, 27, 15 } },
  { LAC_VIEW_TERMS, CHART, LAC_PLOT_BITS, { 0, 18, 13 } },
  { LAC_VIEW_TERMS, TABLE, LAC_TABLE_RESIDUES, { 1, 40, 7.5 } },
  { LAC_VIEW_RESULT, CHART, LAC_PLOT_SPECTRUM, { 0, 22, 12.5 } },
  { LAC_VIEW_RESULT, CHART, LAC_PLOT_SIZES, { 0, 22, 11 } },
  { LAC_VIEW_RESULT, TABLE, LAC_TABLE_TERMS, { 1, 22, 9 } },
  { LAC_VIEW_RESULT, FACTS, 0, { 1, 22, 4 } },
  { LAC_VIEW_RESULT, FORM, 0, { 2, 40, 1 } },
};

struct _LacViewPage
{
  AdwBin parent_instance;
  LacView view;

  AdwStatusPage *absence;
  LacFormula *goal;
  GtkWidget *head;
  GtkWidget *stepper;
  GtkWidget *previous;
  GtkWidget *next;
  LacFormula *first_heading;
  LacFormula *second_heading;
  GtkLabel *warning;
  LacPanes *panes;
  GtkWidget *widgets[G_N_ELEMENTS (slots)]; /* NULL for the slots of other views */
  int neighbours[2];                        /* the rows that the stepper leads to, or −1 */
};

G_DEFINE_FINAL_TYPE (LacViewPage, lac_view_page, ADW_TYPE_BIN)

LacView
lac_plot_kind_get_view (LacPlotKind kind)
{
  const Slot *slot = slots;

  while (slot->content != CHART || slot->kind != (int) kind)
    slot++;
  return slot->view;
}

static void
on_picked (LacViewPage *self, int link, int id, int row)
{
  g_signal_emit_by_name (self, "picked", link, id, row);
}

static void
on_step (LacViewPage *self, GtkWidget *button)
{
  on_picked (self, LAC_LINK_PRIME, self->neighbours[button == self->next], -1);
}

/* Takes the prose, which may be NULL. Returns whether there is any. */
static gboolean
show_prose (GtkLabel *label, char *prose)
{
  g_autofree char *owned = prose;
  g_autofree char *markup = lac_prose_to_markup (owned != NULL ? owned : "");
  g_autoptr (GString) spaced = g_string_new (markup);

  g_string_replace (spaced, "\n", "\n<span size=\"35%\"> \n</span>", 0);
  gtk_label_set_markup (label, spaced->str);
  gtk_widget_set_visible (GTK_WIDGET (label), owned != NULL);
  return owned != NULL;
}

/* Likewise for math markup. */
static gboolean
show_markup (LacFormula *formula, char *markup)
{
  g_autofree char *owned = markup;

  lac_formula_set_markup (formula, owned);
  gtk_widget_set_visible (GTK_WIDGET (formula), owned != NULL);
  return owned != NULL;
}

static void
update_stepper (LacViewPage *self, const LacScene *scene)
{
  int row = lac_notes_choose_row (scene, self->view);
  g_autoptr (GArray) rows = NULL;

  self->neighbours[0] = self->neighbours[1] = -1;
  if (row >= 0)
    rows = lac_scene_list_rows (scene, lac_summary_get_row (scene->summary, row)->phase);
  for (guint i = 0; rows != NULL && i < rows->len && self->neighbours[1] < 0; i++)
    if (g_array_index (rows, int, i) != row)
      self->neighbours[g_array_index (rows, int, i) > row] = g_array_index (rows, int, i);
  gtk_widget_set_sensitive (self->previous, self->neighbours[0] >= 0);
  gtk_widget_set_sensitive (self->next, self->neighbours[1] >= 0);
  gtk_widget_set_visible (self->stepper, rows != NULL && rows->len > 1);
}

static void
update_head (LacViewPage *self, const LacScene *scene)
{
  gboolean any = show_prose (self->warning, lac_notes_dup_warning (scene, self->view));

  any |= show_markup (self->first_heading, lac_notes_dup_heading (scene, self->view, 0));
  any |= show_markup (self->second_heading, lac_notes_dup_heading (scene, self->view, 1));
  update_stepper (self, scene);
  gtk_widget_set_visible (self->head, any || gtk_widget_get_visible (self->stepper));
}

/* The Shift and Terms views always speak of some prime and term, and show which. */
static int
get_selected (const LacViewPage *self, const LacScene *scene, LacLink link)
{
  int row = lac_notes_choose_row (scene, self->view);

  if (link == LAC_LINK_GAMMA)
    return lac_scene_choose_gamma (scene);
  if (link == LAC_LINK_PRIME && row >= 0)
    return row;
  if (link == LAC_LINK_TERM && self->view == LAC_VIEW_TERMS)
    return lac_scene_choose_term (scene);
  return scene->selection.of[link];
}

static gboolean
is_chart_wanted (LacPlotKind kind, const LacScene *scene, int row)
{
  const LacSummary *summary = scene->summary;
  gboolean dense = summary->phase == LAC_PHASE_DENSE;
  g_autoptr (GArray) accepted = NULL;

  /* The probes give way to the profile as soon as there is one. */
  if (kind == LAC_PLOT_PROBES)
    return row >= 0 && lac_summary_get_row (summary, row)->judged == NULL;
  if (kind == LAC_PLOT_PROFILE || kind == LAC_PLOT_GRID)
    return row >= 0;
  if (kind != LAC_PLOT_BITS || (!dense && summary->result == NULL))
    return TRUE;
  /* Where one prime is enough, nothing grows. */
  accepted = lac_scene_list_accepted (scene, dense ? LAC_PHASE_DENSE : LAC_PHASE_TERMS);
  return accepted->len > 1;
}

/* A step about one prime has no need of the residues, nor one about a residue of the grid. */
static gboolean
is_beside_the_step (LacPlotKind kind, LacEventKind step)
{
  if (step == LAC_EVENT_RESIDUE || step == LAC_EVENT_SHIFT)
    return kind == LAC_PLOT_GRID;
  return kind == LAC_PLOT_SHIFT_RESIDUES && (step == LAC_EVENT_IMAGE || step == LAC_EVENT_VERDICT);
}

/* While presenting, the other panes show only where no chart does. */
static gboolean
is_wanted (const LacViewPage *self, const Slot *slot, const LacScene *scene, gboolean crowded)
{
  if (scene->summary == NULL)
    return FALSE;
  if (slot->content != CHART)
    return !crowded;
  if (crowded && is_beside_the_step (slot->kind, scene->summary->last->kind))
    return FALSE;
  return is_chart_wanted (slot->kind, scene, lac_notes_choose_row (scene, self->view));
}

/* Returns whether the pane has anything to show. A NULL scene empties it. */
static gboolean
update_pane (LacViewPage *self, const Slot *slot, GtkWidget *pane, const LacScene *scene)
{
  if (slot->content == CHART)
    {
      LacPlot *plot = scene != NULL ? lac_plot_new (slot->kind, scene) : NULL;
      LacHighlight highlight = { -1, -1 };

      if (plot != NULL)
        highlight = (LacHighlight){ get_selected (self, scene, plot->link),
                                    get_selected (self, scene, LAC_LINK_PRIME) };
      lac_chart_set_plot (LAC_CHART (pane), plot, highlight);
      return plot != NULL;
    }
  if (slot->content == TABLE)
    {
      LacTable *table = scene != NULL ? lac_table_new (slot->kind, scene) : NULL;

      lac_table_view_set_table (LAC_TABLE_VIEW (pane), table,
                                table != NULL ? get_selected (self, scene, table->info->link) : -1);
      return table != NULL;
    }
  if (slot->content == FORM)
    return show_markup (LAC_FORMULA (pane), scene != NULL ? lac_notes_dup_form (scene) : NULL);
  return show_prose (GTK_LABEL (pane), scene != NULL ? lac_notes_dup_facts (scene) : NULL);
}

void
lac_view_page_update (LacViewPage *self, const LacScene *scene, gboolean presenting)
{
  gboolean ended =
      scene->summary != NULL && (scene->summary->result != NULL || scene->summary->error != NULL);
  gboolean any = FALSE;
  g_autofree char *absence = lac_notes_dup_absence (scene, self->view);
  g_autofree char *markup = lac_prose_to_markup (absence);

  if (scene->summary != NULL)
    update_head (self, scene);
  else
    gtk_widget_set_visible (self->head, FALSE);
  for (guint i = 0; i < G_N_ELEMENTS (slots); i++)
    if (self->widgets[i] != NULL)
      {
        gboolean wanted = is_wanted (self, slots + i, scene, presenting && any);
        gboolean filled = update_pane (self, slots + i, self->widgets[i], wanted ? scene : NULL);

        gtk_widget_set_visible (self->widgets[i], filled);
        any |= filled;
      }
  lac_panes_set_abreast (self->panes, presenting);
  adw_status_page_set_description (self->absence, markup);
  if (show_markup (self->goal, lac_notes_dup_goal (scene, self->view)))
    adw_status_page_set_title (self->absence, _ ("What We Look For"));
  else
    adw_status_page_set_title (self->absence, ended ? _ ("Nothing to Chart") : _ ("Nothing Yet"));
  gtk_widget_set_visible (GTK_WIDGET (self->absence), !any);
  gtk_widget_set_visible (GTK_WIDGET (self->panes), any);
}

static void
lac_view_page_class_init (LacViewPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_signal_new ("picked", LAC_TYPE_VIEW_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                3, G_TYPE_INT, G_TYPE_INT, G_TYPE_INT);
  g_type_ensure (LAC_TYPE_FORMULA);
  g_type_ensure (LAC_TYPE_PANES);
  g_type_ensure (LAC_TYPE_UPRIGHT);
  gtk_widget_class_set_template_from_resource (widget_class, "/io/github/lacuna/ui/view-page.ui");

  gtk_widget_class_bind_template_child (widget_class, LacViewPage, absence);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, goal);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, head);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, stepper);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, previous);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, next);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, first_heading);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, second_heading);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, warning);
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, panes);
  gtk_widget_class_bind_template_callback (widget_class, on_step);
}

static void
lac_view_page_init (LacViewPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
new_pane (LacViewPage *self, const Slot *slot)
{
  GtkWidget *pane;

  if (slot->content == FACTS)
    pane = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign",
                         0.0, "yalign", 0.0, NULL);
  else if (slot->content == FORM)
    pane = lac_formula_new ();
  else
    {
      pane = slot->content == CHART ? lac_chart_new () : lac_table_view_new (slot->kind);
      g_signal_connect_swapped (pane, "picked", G_CALLBACK (on_picked), self);
    }
  gtk_widget_add_css_class (pane, "card");
  return pane;
}

GtkWidget *
lac_view_page_new (LacView view)
{
  LacViewPage *self = g_object_new (LAC_TYPE_VIEW_PAGE, NULL);

  self->view = view;
  for (guint i = 0; i < G_N_ELEMENTS (slots); i++)
    if (slots[i].view == view)
      {
        self->widgets[i] = new_pane (self, slots + i);
        lac_panes_add (self->panes, self->widgets[i], slots[i].size);
      }
  return GTK_WIDGET (self);
}
