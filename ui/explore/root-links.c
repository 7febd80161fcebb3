#include "ui/explore/root-links.h"

#include "engine/plot/explore/digits.h"
#include "ui/typeset/fonts.h"

#include <glib/gi18n-lib.h>

#define FIRST_SHOWN 8
#define MORE_SHOWN 100

struct _LacRootLinks
{
  GtkBox parent_instance;
  GtkLabel *label;
  GtkWidget *copy_button;
  LacExploration *exploration;
};

G_DEFINE_FINAL_TYPE (LacRootLinks, lac_root_links, GTK_TYPE_BOX)

static void
list_roots (LacRootLinks *self, guint most)
{
  const GArray *roots = self->exploration->roots;
  guint shown = roots->len > most + 1 ? most : roots->len;
  g_autofree char *heading =
      g_markup_escape_text (roots->len > 0 ? _ ("Real roots:") : _ ("There is no real root."), -1);
  g_autoptr (GString) markup = g_string_new (heading);

  for (guint i = 0; i < shown; i++)
    {
      g_autofree char *prose = lac_describe_root (self->exploration->of->form, roots, i);
      g_autofree char *root = lac_prose_to_markup (prose);

      g_string_append_printf (
          markup, "\u2003<a href=\"root:%u\"><span allow_breaks=\"false\">%s</span></a> ", i, root);
    }
  if (shown < roots->len)
    {
      g_autofree char *more = g_markup_printf_escaped (
          g_dngettext (GETTEXT_PACKAGE, "and %u more", "and %u more", roots->len - shown),
          roots->len - shown);

      g_string_append_printf (markup, "\u2003<a href=\"more:%u\"><u>%s</u></a>", shown + MORE_SHOWN,
                              more);
    }
  gtk_label_set_markup (self->label, markup->str);
}

/* The label still uses the link after its handler, so its text changes later. */
static gboolean
lengthen (GtkWidget *widget, GdkFrameClock *clock, gpointer most)
{
  LacRootLinks *self = LAC_ROOT_LINKS (widget);

  if (self->exploration->roots != NULL)
    list_roots (self, GPOINTER_TO_UINT (most));
  return G_SOURCE_REMOVE;
}

static gboolean
on_link (LacRootLinks *self, const char *address)
{
  int number = (int) g_ascii_strtoll (strchr (address, ':') + 1, NULL, 10);

  if (g_str_has_prefix (address, "root"))
    g_signal_emit_by_name (self, "chosen", number);
  else
    gtk_widget_add_tick_callback (GTK_WIDGET (self), lengthen, GINT_TO_POINTER (number), NULL);
  return GDK_EVENT_STOP;
}

static void
on_copy_clicked (LacRootLinks *self)
{
  g_autofree char *text = lac_roots_to_text (self->exploration->roots);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

static void
lac_root_links_finalize (GObject *object)
{
  g_clear_pointer (&LAC_ROOT_LINKS (object)->exploration, lac_exploration_free);
  G_OBJECT_CLASS (lac_root_links_parent_class)->finalize (object);
}

static void
lac_root_links_class_init (LacRootLinksClass *class)
{
  G_OBJECT_CLASS (class)->finalize = lac_root_links_finalize;
  g_signal_new ("chosen", LAC_TYPE_ROOT_LINKS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_INT);
}

static void
lac_root_links_init (LacRootLinks *self)
{
  const char *name = _ ("Copy the Roots With Every Known Digit");

  self->label = g_object_new (GTK_TYPE_LABEL, "name", "roots_label", "wrap", TRUE, "wrap-mode",
                              PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "hexpand", TRUE, NULL);
  self->copy_button =
      g_object_new (GTK_TYPE_BUTTON, "name", "copy_roots_button", "icon-name", "edit-copy-symbolic",
                    "has-frame", FALSE, "valign", GTK_ALIGN_START, "tooltip-text", name, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->copy_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
  g_signal_connect_swapped (self->label, "activate-link", G_CALLBACK (on_link), self);
  g_signal_connect_swapped (self->copy_button, "clicked", G_CALLBACK (on_copy_clicked), self);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->label));
  gtk_box_append (GTK_BOX (self), self->copy_button);
}

void
lac_root_links_show (LacRootLinks *self, const LacExploration *exploration, const char *absence)
{
  g_clear_pointer (&self->exploration, lac_exploration_free);
  self->exploration = lac_exploration_copy (exploration);
  gtk_widget_set_sensitive (self->copy_button,
                            exploration->roots != NULL && exploration->roots->len > 0);
  if (exploration->roots != NULL)
    list_roots (self, FIRST_SHOWN);
  else
    gtk_label_set_text (self->label, absence);
}
