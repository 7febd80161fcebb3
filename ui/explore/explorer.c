#include "ui/explore/explorer-private.h"

#include "engine/analyse/recentre.h"
#include "engine/arith/reconstruct.h"
#include "engine/plot/explore/digits.h"
#include "engine/text/markup.h"
#include "engine/text/spell.h"
#include "ui/base/upright.h"
#include "ui/explore/explore-resources.h"

#include <glib/gi18n-lib.h>

#define BUTTON_FACTOR 2.0
#define MOST_LISTED_PARTS 8
#define MOST_DIGITS 10

G_DEFINE_FINAL_TYPE (LacExplorer, lac_explorer, ADW_TYPE_BIN)

static void
renew_graph (LacExplorer *self)
{
  lac_explorer_renew (self, LAC_TASK_GRAPH);
}

static void
on_resized (LacExplorer *self)
{
  if (self->exploration->of->form->n_variables > 1)
    renew_graph (self);
}

static void
on_centred (LacExplorer *self)
{
  if (!lac_graph_view_is_dragging_centre (self->graph))
    self->exploration->tallest = 0;
  lac_centre_field_show (self->centre_field, self->exploration);
  gtk_widget_queue_draw (GTK_WIDGET (self->graph));
  lac_explorer_renew (self, LAC_TASK_ABOUT);
}

static void
on_centre_entered (LacExplorer *self, const fmpq *centre)
{
  for (slong v = 0; v < self->exploration->of->form->n_variables; v++)
    fmpq_set (self->exploration->centre + v, centre + v);
  on_centred (self);
  /* The variables that are not drawn are held at the centre. */
  if (self->exploration->of->form->n_variables > 2)
    renew_graph (self);
}

static void
on_centre_stepped (LacExplorer *self, int direction)
{
  lac_graph_view_step_centre (self->graph, direction);
}

static void
on_root_chosen (LacExplorer *self, int index)
{
  lac_interval_set_root (self->exploration->intervals, self->exploration->of->form,
                         self->exploration->roots, index);
  self->exploration->moved = TRUE;
  renew_graph (self);
}

static void
show_axes (LacExplorer *self)
{
  self->quiet = TRUE;
  gtk_drop_down_set_selected (self->across, self->exploration->axes[0]);
  gtk_drop_down_set_selected (self->up, self->exploration->axes[1]);
  self->quiet = FALSE;
}

/* Choosing the variable of the other axis swaps the two. */
static void
on_axis_chosen (LacExplorer *self, GParamSpec *property, GtkDropDown *choice)
{
  int axis = choice == self->up;
  slong variable = gtk_drop_down_get_selected (choice);

  if (self->quiet || self->exploration == NULL)
    return;
  if (self->exploration->axes[!axis] == variable)
    self->exploration->axes[!axis] = self->exploration->axes[axis];
  self->exploration->axes[axis] = variable;
  show_axes (self);
  lac_exploration_show_all (self->exploration);
  renew_graph (self);
}

static void
on_plain_toggled (LacExplorer *self)
{
  self->exploration->plain = gtk_check_button_get_active (self->plain_button);
  lac_explorer_renew (self, LAC_TASK_ABOUT);
  g_signal_emit_by_name (self, "rebased");
}

static void
zoom_in (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_graph_view_zoom (LAC_EXPLORER (self)->graph, 1 / BUTTON_FACTOR);
}

static void
zoom_out (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_graph_view_zoom (LAC_EXPLORER (self)->graph, BUTTON_FACTOR);
}

static void
show_all (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_exploration_show_all (LAC_EXPLORER (self)->exploration);
  renew_graph (self);
}

static void
show_sliver (GSimpleAction *action, GVariant *place, gpointer self)
{
  LacExploration *exploration = LAC_EXPLORER (self)->exploration;
  int part;
  int side;

  g_variant_get (place, "(ii)", &part, &side);
  lac_interval_set_sliver (exploration->intervals, exploration->of->form, part, side,
                           exploration->roots);
  exploration->moved = TRUE;
  renew_graph (self);
}

static void
centre_on_shift (GSimpleAction *action, GVariant *part, gpointer self)
{
  on_centre_entered (
      self, LAC_EXPLORER (self)->exploration->of->form->parts[g_variant_get_int32 (part)].shifts);
}

static void
set_logarithmic (GSimpleAction *action, GVariant *state, gpointer self)
{
  g_simple_action_set_state (action, state);
  LAC_EXPLORER (self)->exploration->logarithmic = g_variant_get_boolean (state);
  renew_graph (self);
}

/* Takes the prose, and the target if it floats. */
static void
add_item (GMenu *menu, char *prose, const char *action, GVariant *target)
{
  g_autofree char *owned = prose;
  g_autofree char *label = lac_prose_to_plain (owned);
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target_value (item, action, target);
  g_menu_append_item (menu, item);
}

static void
add_slivers (GMenu *menu, const LacForm *form, int part)
{
  g_auto (fmpq_t) x = LAC_FMPQ_INIT;

  for (int direction = -1; direction <= 1; direction += 2)
    {
      int side = direction * fmpq_sgn (form->parts[part].scales);
      g_autofree char *place = NULL;

      lac_part_get_landmark (x, form->parts + part, 0, side);
      place = lac_spell_ratio (x, MOST_DIGITS);
      add_item (menu, g_strdup_printf (_ ("Zoom to the Sliver Around $%s$"), place),
                "explore.sliver", g_variant_new ("(ii)", part, side));
    }
}

static void
fill_menu (LacExplorer *self)
{
  const LacExplored *of = self->exploration->of;
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) slivers = g_menu_new ();
  g_autoptr (GMenu) shifts = g_menu_new ();

  if (of->form->n_variables == 1)
    g_menu_append (menu, _ ("Signed _Logarithmic Scale"), "explore.logarithmic");
  for (int k = 0; k < MIN (of->form->n_parts, MOST_LISTED_PARTS); k++)
    {
      g_autofree char *shift = lac_spell_point (of->form->parts[k].shifts, of->form->n_variables);

      if (of->steep && of->form->n_variables == 1)
        add_slivers (slivers, of->form, k);
      add_item (shifts, g_strdup_printf (_ ("Put the Centre at $%s$"), shift), "explore.centre",
                g_variant_new_int32 (k));
    }
  g_menu_append_section (menu, NULL, G_MENU_MODEL (slivers));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (shifts));
  gtk_menu_button_set_menu_model (self->view_button, G_MENU_MODEL (menu));
}

static void
set_up_controls (LacExplorer *self)
{
  const LacExplored *of = self->exploration->of;
  g_autoptr (GtkStringList) names = gtk_string_list_new ((LacNames) of->variables);
  g_autoptr (LacForm) plain = lac_form_dup_unscaled (of->form);

  self->quiet = TRUE;
  gtk_drop_down_set_model (self->across, G_LIST_MODEL (names));
  gtk_drop_down_set_model (self->up, G_LIST_MODEL (names));
  show_axes (self);
  gtk_widget_set_visible (self->axes, of->form->n_variables > 2);
  gtk_widget_set_visible (GTK_WIDGET (self->plain_button), plain != NULL);
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), "logarithmic")),
      g_variant_new_boolean (self->exploration->logarithmic));
  lac_centre_field_show (self->centre_field, self->exploration);
  fill_menu (self);
}

static void
add_candidate (GArray *candidates, const fmpq_t shift)
{
  g_array_append_vals (candidates, (fmpq_t) LAC_FMPQ_INIT, 1);
  fmpq_set (&g_array_index (candidates, fmpq, candidates->len - 1), shift);
}

static GArray *
list_candidates (const LacSummary *summary)
{
  GArray *candidates = lac_rational_array_new (sizeof (fmpq));
  const GArray *others = summary->result->other_shifts;

  for (guint i = 0; i < others->len; i++)
    add_candidate (candidates, &g_array_index (others, fmpq, i));
  for (guint i = 0; summary->dense != NULL && i < summary->dense->candidates->len; i++)
    add_candidate (candidates,
                   g_array_index (summary->dense->candidates, LacRationalCandidate, i).shift);
  return candidates;
}

static void
explore (LacExplorer *self, const LacSummary *summary, LacNames variables)
{
  g_autoptr (LacExploration) old = self->exploration;

  self->exploration = lac_exploration_new (summary->result->form, variables);
  self->exploration->plain = gtk_check_button_get_active (self->plain_button);
  if (summary->result->form->n_variables == 1)
    self->exploration->candidates = list_candidates (summary);
  lac_graph_view_set_exploration (self->graph, self->exploration);
  set_up_controls (self);
  lac_explorer_begin_work (self);
}

void
lac_explorer_set_summary (LacExplorer *self, const LacSummary *summary, LacNames variables)
{
  gboolean failed = summary != NULL && summary->error != NULL;

  if (summary == NULL || summary->result == NULL)
    {
      adw_status_page_set_title (self->absence,
                                 failed ? _ ("Nothing to Explore") : _ ("Nothing Yet"));
      adw_status_page_set_description (
          self->absence,
          failed ? _ ("The graph and the roots come from the form, and this run found none.")
                 : _ ("The graph and the roots appear with the answer."));
      gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->absence));
      return;
    }
  if (self->exploration == NULL
      || !lac_form_equal (self->exploration->of->form, summary->result->form)
      || !g_strv_equal ((LacNames) self->exploration->of->variables, variables))
    explore (self, summary, variables);
  gtk_stack_set_visible_child (self->pages, self->content);
}

void
lac_explorer_set_menu (LacExplorer *self, GMenuModel *menu)
{
  gtk_menu_button_set_menu_model (self->copy_button, menu);
}

const LacExploration *
lac_explorer_get_exploration (LacExplorer *self)
{
  return gtk_stack_get_visible_child (self->pages) == self->content ? self->exploration : NULL;
}

const LacForm *
lac_explorer_get_about (LacExplorer *self)
{
  return lac_explorer_get_exploration (self) != NULL ? self->about : NULL;
}

LacForm *
lac_explorer_dup_rebased (LacExplorer *self, const LacForm *form)
{
  return gtk_check_button_get_active (self->plain_button) ? lac_form_dup_unscaled (form) : NULL;
}

static void
lac_explorer_dispose (GObject *object)
{
  LacExplorer *self = LAC_EXPLORER (object);

  self->quiet = TRUE;
  lac_explorer_pause_work (self);
  g_clear_handle_id (&self->grace, g_source_remove);
  G_OBJECT_CLASS (lac_explorer_parent_class)->dispose (object);
  g_clear_object (&self->actions);
  g_clear_pointer (&self->about, lac_form_free);
  g_clear_pointer (&self->exploration, lac_exploration_free);
}

static void
lac_explorer_class_init (LacExplorerClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();

  G_OBJECT_CLASS (class)->dispose = lac_explorer_dispose;
  g_signal_new ("rebased", LAC_TYPE_EXPLORER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  gtk_widget_class_set_css_name (widget_class, "explorer");

  /* Naming the resource makes the linker take it from the static library. */
  g_resources_register (lac_explore_get_resource ());
  gtk_css_provider_load_from_resource (style, "/io/github/lacuna/ui/explore.css");
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);

  g_type_ensure (LAC_TYPE_CENTRE_FIELD);
  g_type_ensure (LAC_TYPE_CHART);
  g_type_ensure (LAC_TYPE_FORMULA);
  g_type_ensure (LAC_TYPE_GRAPH_VIEW);
  g_type_ensure (LAC_TYPE_ROOT_LINKS);
  g_type_ensure (LAC_TYPE_UPRIGHT);
  gtk_widget_class_set_template_from_resource (widget_class, "/io/github/lacuna/ui/explorer.ui");
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, pages);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, absence);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, content);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, graph);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, bars);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, centre_field);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, axes);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, across);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, up);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, view_button);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, about_formula);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, plain_button);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, copy_button);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, root_links);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, status);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, spinner);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, status_label);
  gtk_widget_class_bind_template_child (widget_class, LacExplorer, halt_button);
  gtk_widget_class_bind_template_callback (widget_class, renew_graph);
  gtk_widget_class_bind_template_callback (widget_class, on_resized);
  gtk_widget_class_bind_template_callback (widget_class, on_centred);
  gtk_widget_class_bind_template_callback (widget_class, on_centre_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_centre_stepped);
  gtk_widget_class_bind_template_callback (widget_class, on_root_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_axis_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_plain_toggled);
  gtk_widget_class_bind_template_callback (widget_class, lac_explorer_stop_or_resume);
}

static void
lac_explorer_init (LacExplorer *self)
{
  static const GActionEntry actions[] = {
    { "zoom-in", zoom_in },
    { "zoom-out", zoom_out },
    { "show-all", show_all },
    { "sliver", show_sliver, "(ii)" },
    { "centre", centre_on_shift, "i" },
    { "logarithmic", NULL, NULL, "false", set_logarithmic },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  lac_explorer_init_work (self);
  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), actions, G_N_ELEMENTS (actions),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "explore", G_ACTION_GROUP (self->actions));
  g_signal_connect_swapped (self->content, "map", G_CALLBACK (lac_explorer_resume_work), self);
  g_signal_connect_swapped (self->content, "unmap", G_CALLBACK (lac_explorer_pause_work), self);
}
