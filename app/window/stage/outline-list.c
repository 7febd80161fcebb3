#include "app/window/stage/outline-list.h"

#include "app/window/widgets/label-text.h"

#define INDENT 14
#define CONTEXT 48

struct _LacOutlineList
{
  AdwBin parent_instance;

  GtkAdjustment *scroll;
  GtkWidget *outline_lines;

  LacRunner *runner;
  GtkWidget *lit;
};

G_DEFINE_FINAL_TYPE (LacOutlineList, lac_outline_list, ADW_TYPE_BIN)

static void
scroll_to_lit_line (LacOutlineList *self)
{
  graphene_rect_t bounds;

  if (self->lit != NULL && gtk_widget_compute_bounds (self->lit, self->outline_lines, &bounds))
    gtk_adjustment_clamp_page (self->scroll, bounds.origin.y - CONTEXT,
                               bounds.origin.y + bounds.size.height + CONTEXT);
}

static void
light_line (LacOutlineList *self)
{
  int lit =
      lac_story_get_step (lac_runner_get_story (self->runner), lac_runner_get_step (self->runner))
          ->line;
  GtkWidget *line = gtk_widget_get_first_child (self->outline_lines);

  self->lit = NULL;
  for (int i = 0; line != NULL; line = gtk_widget_get_next_sibling (line), i++)
    {
      lac_widget_set_css_class (line, "lit", i == lit);
      if (i == lit)
        self->lit = line;
    }
  scroll_to_lit_line (self);
}

static void
clear_lines (LacOutlineList *self)
{
  GtkWidget *line;

  self->lit = NULL;
  while ((line = gtk_widget_get_first_child (self->outline_lines)) != NULL)
    gtk_box_remove (GTK_BOX (self->outline_lines), line);
}

static void
list_lines (LacOutlineList *self)
{
  guint count;
  const LacOutlineLine *lines = lac_story_get_outline (lac_runner_get_story (self->runner), &count);

  for (guint i = 0; i < count; i++)
    {
      int indent = INDENT * MAX ((int) lines[i].depth - 1, 0);
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                       PANGO_WRAP_WORD_CHAR, "margin-start", indent, NULL);

      lac_label_set_prose (GTK_LABEL (label), lines[i].prose);
      lac_widget_set_css_class (label, "section", lines[i].depth == 0);
      gtk_box_append (GTK_BOX (self->outline_lines), label);
    }
  light_line (self);
}

void
lac_outline_list_bind (LacOutlineList *self, LacRunner *runner)
{
  self->runner = runner;
  g_signal_connect_object (runner, "started", G_CALLBACK (clear_lines), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "finished", G_CALLBACK (list_lines), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "stepped", G_CALLBACK (light_line), self, G_CONNECT_SWAPPED);
}

static void
lac_outline_list_class_init (LacOutlineListClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/outline-list.ui");
  gtk_widget_class_bind_template_child (widget_class, LacOutlineList, scroll);
  gtk_widget_class_bind_template_child (widget_class, LacOutlineList, outline_lines);
}

static void
lac_outline_list_init (LacOutlineList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
