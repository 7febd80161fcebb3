/* Putting mathematics and numbers into labels. */
#pragma once

#include <gtk/gtk.h>

/* Shows prose (engine/text/markup.h), and gives a screen reader its plain reading. */
void lac_label_set_prose (GtkLabel *label, const char *prose);
/* Shows plain text, or hides the label when the text is NULL or empty. */
void lac_label_set_or_hide (GtkLabel *label, const char *text);

void lac_widget_set_css_class (gpointer widget, const char *name, gboolean present);
void lac_widget_set_accessible_name (gpointer widget, const char *name);

/* A key can reach a text view within a frame, which then lays its new text out only as it paints.
 * That moves the scrollbar after its allocation, and GTK warns of a GtkGizmo that has none. This
 * has the text laid out before the window is. */
void lac_text_view_lay_out_early (GtkTextView *view);

/* "12,345 probes". */
char *lac_describe_probes (guint64 probes);
/* The start of a text that may be too long to lay out. */
char *lac_abridge (const char *text, glong max_characters);
