#include "app/window/stage/gallery.h"

#include "app/window/model/examples.h"
#include "ui/typeset/formula.h"

#include <glib/gi18n.h>

/* A card's natural width, which decides how many go in a row. */
#define CARD_CHARACTERS 26

struct _LacGallery
{
  AdwBin parent_instance;

  GtkBox *cards;
};

G_DEFINE_FINAL_TYPE (LacGallery, lac_gallery, ADW_TYPE_BIN)

static void
add_text (GtkWidget *box, const char *text, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars",
                                   CARD_CHARACTERS, "max-width-chars", CARD_CHARACTERS, NULL);

  gtk_widget_add_css_class (label, style);
  gtk_box_append (GTK_BOX (box), label);
}

static GtkFlowBox *
add_topic (LacGallery *self, LacTopic topic)
{
  const char *title = lac_topic_get_title (topic);
  GtkWidget *heading = g_object_new (GTK_TYPE_LABEL, "accessible-role", GTK_ACCESSIBLE_ROLE_HEADING,
                                     "label", title, "xalign", 0.0, "wrap", TRUE, NULL);
  GtkWidget *cards =
      g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous", TRUE,
                    "column-spacing", 12, "row-spacing", 12, "max-children-per-line", 3, NULL);

  gtk_widget_add_css_class (heading, "topic");
  gtk_accessible_update_property (GTK_ACCESSIBLE (cards), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
  gtk_box_append (self->cards, heading);
  gtk_box_append (self->cards, cards);
  return GTK_FLOW_BOX (cards);
}

static void
add_card (GtkFlowBox *cards, const LacExample *example)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);
  GtkWidget *card = g_object_new (GTK_TYPE_BUTTON, "child", box, "name", example->name, NULL);
  GtkWidget *emblem =
      g_object_new (LAC_TYPE_FORMULA, "markup", example->emblem, "xalign", 0.0, NULL);

  gtk_widget_add_css_class (emblem, "emblem");
  gtk_box_append (GTK_BOX (box), emblem);
  add_text (box, _ (example->title), "strong");
  add_text (box, _ (example->note), "hint");
  gtk_widget_add_css_class (card, "card");
  gtk_actionable_set_action_target (GTK_ACTIONABLE (card), "s", example->name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (card), "win.example");
  gtk_accessible_update_property (GTK_ACCESSIBLE (card), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (example->title), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  _ (example->note), -1);
  gtk_flow_box_append (cards, card);
  gtk_widget_set_focusable (gtk_widget_get_parent (card), FALSE);
}

static void
lac_gallery_class_init (LacGalleryClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (LAC_TYPE_FORMULA);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/gallery.ui");
  gtk_widget_class_bind_template_child (widget_class, LacGallery, cards);
}

static void
lac_gallery_init (LacGallery *self)
{
  GtkFlowBox *cards = NULL;
  guint count;
  const LacExample *examples = lac_examples_get (&count);

  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < count; i++)
    {
      if (i == 0 || examples[i].topic != examples[i - 1].topic)
        cards = add_topic (self, examples[i].topic);
      add_card (cards, &examples[i]);
    }
}
