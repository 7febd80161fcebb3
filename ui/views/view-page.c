#include "ui/views/view-page.h"

#include "engine/plot/pictures.h"
#include "ui/base/upright.h"
#include "ui/charts/chart.h"
#include "ui/charts/table-view.h"
#include "ui/typeset/fonts.h"
#include "ui/typeset/formula.h"
#include "ui/views/notes.h"
#include "ui/views/slots.h"

#include <glib/gi18n-lib.h>

/* In ems. */
#define PICTURE_SIZE ((LacPaneSize) { -1, 40, 21 })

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
  GtkDropDown *variable_switch;
  GtkWidget *picture;
  GPtrArray *widgets; /* one for each slot; NULL for those of other views */
  GStrv variables;    /* those that the switch lists */
  gboolean updating;
  int neighbours[2]; /* the rows that the stepper leads to, or −1 */
};

G_DEFINE_FINAL_TYPE (LacViewPage, lac_view_page, ADW_TYPE_BIN)

GPtrArray *
lac_view_dup_plots (LacView view, const LacScene *scene)
{
  GPtrArray *plots = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_plot_unref);
  guint count;
  const LacSlot *slots = lac_get_slots (&count);

  for (guint i = 0; scene->summary != NULL && i < count; i++)
    if (slots[i].view == view && slots[i].content == LAC_SLOT_CHART)
      {
        LacPlot *plot = lac_slot_dup_plot (slots + i, scene);

        if (plot != NULL)
          g_ptr_array_add (plots, plot);
      }
  return plots;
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

static void
on_variable_chosen (LacViewPage *self)
{
  if (!self->updating)
    on_picked (self, LAC_LINK_VARIABLE, gtk_drop_down_get_selected (self->variable_switch), -1);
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

/* Returns whether there is a variable to choose. */
static gboolean
update_variable_switch (LacViewPage *self, const LacScene *scene)
{
  gboolean several = scene->variables[1] != NULL;

  self->updating = TRUE;
  if (self->variables == NULL || !g_strv_equal ((LacNames) self->variables, scene->variables))
    {
      g_autoptr (GtkStringList) names = gtk_string_list_new (scene->variables);

      g_strfreev (self->variables);
      self->variables = g_strdupv ((GStrv) scene->variables);
      gtk_drop_down_set_model (self->variable_switch, G_LIST_MODEL (names));
    }
  gtk_drop_down_set_selected (self->variable_switch, lac_scene_get_slice (scene).variable);
  self->updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->variable_switch), several);
  return several;
}

static void
update_head (LacViewPage *self, const LacScene *scene)
{
  gboolean any = show_prose (self->warning, lac_notes_dup_warning (scene, self->view));

  any |= show_markup (self->first_heading, lac_notes_dup_heading (scene, self->view, 0));
  any |= show_markup (self->second_heading, lac_notes_dup_heading (scene, self->view, 1));
  any |= update_variable_switch (self, scene);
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

/* A step's picture stands in for the charts. While presenting, the other panes show only where no
 * chart does. */
static gboolean
is_wanted (const LacViewPage *self, const LacSlot *slot, const LacScene *scene, gboolean crowded)
{
  if (scene->summary == NULL)
    return FALSE;
  if (slot->content != LAC_SLOT_CHART)
    return !crowded;
  if (gtk_widget_get_visible (self->picture))
    return FALSE;
  return is_chart_wanted (slot->kind, scene, lac_notes_choose_row (scene, self->view));
}

/* Takes the plot. Returns whether there is one. */
static gboolean
show_plot (LacViewPage *self, GtkWidget *chart, LacPlot *plot, const LacScene *scene)
{
  LacHighlight highlight = { -1, -1 };

  if (plot != NULL)
    highlight = (LacHighlight) { get_selected (self, scene, plot->link),
                                 get_selected (self, scene, LAC_LINK_PRIME) };
  lac_chart_set_plot (LAC_CHART (chart), plot, highlight);
  return plot != NULL;
}

/* Returns whether the pane has anything to show. A NULL scene empties it. */
static gboolean
update_pane (LacViewPage *self, const LacSlot *slot, GtkWidget *pane, const LacScene *scene)
{
  if (slot->content == LAC_SLOT_CHART)
    return show_plot (self, pane, scene != NULL ? lac_slot_dup_plot (slot, scene) : NULL, scene);
  if (slot->content == LAC_SLOT_TABLE)
    {
      LacTable *table = scene != NULL ? lac_table_new (slot->kind, scene) : NULL;

      lac_table_view_set_table (LAC_TABLE_VIEW (pane), table,
                                table != NULL ? get_selected (self, scene, table->info->link) : -1);
      return table != NULL;
    }
  if (slot->content == LAC_SLOT_FORM)
    {
      if (!show_markup (LAC_FORMULA (pane), scene != NULL ? lac_notes_dup_form (scene) : NULL))
        return FALSE;
      lac_formula_mark_parts (LAC_FORMULA (pane), scene->summary->result->form);
      return TRUE;
    }
  return show_prose (GTK_LABEL (pane), scene != NULL ? lac_notes_dup_facts (scene) : NULL);
}

void
lac_view_page_update (LacViewPage *self, const LacScene *scene, gboolean presenting)
{
  gboolean ended =
      scene->summary != NULL && (scene->summary->result != NULL || scene->summary->error != NULL);
  gboolean pictured = scene->summary != NULL && scene->picture != NULL;
  gboolean any =
      show_plot (self, self->picture, pictured ? lac_scene_dup_picture (scene) : NULL, scene);
  guint count;
  const LacSlot *slots = lac_get_slots (&count);
  g_autofree char *absence = lac_notes_dup_absence (scene, self->view);
  g_autofree char *markup = lac_prose_to_markup (absence);

  gtk_widget_set_visible (self->picture, any);
  if (scene->summary != NULL && !any)
    update_head (self, scene);
  else
    gtk_widget_set_visible (self->head, FALSE);
  for (guint i = 0; i < count; i++)
    if (self->widgets->pdata[i] != NULL)
      {
        gboolean wanted = is_wanted (self, slots + i, scene, presenting && any);
        gboolean filled =
            update_pane (self, slots + i, self->widgets->pdata[i], wanted ? scene : NULL);

        gtk_widget_set_visible (self->widgets->pdata[i], filled);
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
lac_view_page_finalize (GObject *object)
{
  g_ptr_array_unref (LAC_VIEW_PAGE (object)->widgets);
  g_strfreev (LAC_VIEW_PAGE (object)->variables);
  G_OBJECT_CLASS (lac_view_page_parent_class)->finalize (object);
}

static void
lac_view_page_class_init (LacViewPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_signal_new ("picked", LAC_TYPE_VIEW_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                3, G_TYPE_INT, G_TYPE_INT, G_TYPE_INT);
  g_type_ensure (LAC_TYPE_FORMULA);
  G_OBJECT_CLASS (class)->finalize = lac_view_page_finalize;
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
  gtk_widget_class_bind_template_child (widget_class, LacViewPage, variable_switch);
  gtk_widget_class_bind_template_callback (widget_class, on_variable_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_step);
}

static void
lac_view_page_init (LacViewPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
new_pane (LacViewPage *self, const LacSlot *slot)
{
  GtkWidget *pane;

  if (slot->content == LAC_SLOT_FACTS)
    pane = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign",
                         0.0, "yalign", 0.0, NULL);
  else if (slot->content == LAC_SLOT_FORM)
    pane = lac_formula_new ();
  else
    {
      pane = slot->content == LAC_SLOT_CHART ? lac_chart_new () : lac_table_view_new (slot->kind);
      g_signal_connect_swapped (pane, "picked", G_CALLBACK (on_picked), self);
    }
  gtk_widget_add_css_class (pane, "card");
  return pane;
}

GtkWidget *
lac_view_page_new (LacView view)
{
  LacViewPage *self = g_object_new (LAC_TYPE_VIEW_PAGE, NULL);
  guint count;
  const LacSlot *slots = lac_get_slots (&count);

  self->view = view;
  self->widgets = g_ptr_array_new ();
  g_ptr_array_set_size (self->widgets, count);
  self->picture = new_pane (self, &(LacSlot) { view, LAC_SLOT_CHART });
  lac_panes_add (self->panes, self->picture, PICTURE_SIZE);
  for (guint i = 0; i < count; i++)
    if (slots[i].view == view)
      {
        self->widgets->pdata[i] = new_pane (self, slots + i);
        lac_panes_add (self->panes, self->widgets->pdata[i], slots[i].size);
      }
  return GTK_WIDGET (self);
}
