#include "app/window/widgets/label-text.h"

#include "engine/text/markup.h"
#include "ui/typeset/fonts.h"

#include <glib/gi18n.h>

void
lac_label_set_prose (GtkLabel *label, const char *prose)
{
  g_autofree char *markup = lac_prose_to_markup (prose);
  g_autofree char *plain = lac_prose_to_plain (prose);

  gtk_label_set_markup (label, markup);
  lac_widget_set_accessible_name (label, plain);
}

void
lac_label_set_or_hide (GtkLabel *label, const char *text)
{
  gtk_label_set_text (label, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL && *text != '\0');
}

void
lac_widget_set_css_class (gpointer widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

void
lac_widget_set_accessible_name (gpointer widget, const char *name)
{
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

/* A text view has no call for this, but lays out what is on show whenever it is scrolled. */
static gboolean
lay_out (GtkWidget *view, GdkFrameClock *clock, gpointer data)
{
  g_signal_emit_by_name (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view)), "value-changed");
  return G_SOURCE_REMOVE;
}

static void
queue_layout (GtkWidget *view)
{
  /* Before its first allocation it would scroll within a height of nothing, and stay there. */
  if (gtk_widget_get_mapped (view) && gtk_widget_get_height (view) > 0)
    gtk_widget_add_tick_callback (view, lay_out, NULL, NULL);
}

void
lac_text_view_lay_out_early (GtkTextView *view)
{
  g_signal_connect_object (gtk_text_view_get_buffer (view), "changed", G_CALLBACK (queue_layout),
                           view, G_CONNECT_SWAPPED);
}

char *
lac_describe_probes (guint64 probes)
{
  g_autofree char *number = g_strdup_printf ("%'" G_GUINT64_FORMAT, probes);

  /* Translators: a probe is one evaluation of the black box; %s is their number. */
  return g_strdup_printf (ngettext ("%s probe", "%s probes", probes), number);
}

char *
lac_abridge (const char *text, glong max_characters)
{
  const char *end = text;

  for (glong i = 0; i < max_characters && *end != '\0'; i++)
    end = g_utf8_next_char (end);
  return g_strdup_printf ("%.*s%s", (int) (end - text), text, *end != '\0' ? "…" : "");
}
