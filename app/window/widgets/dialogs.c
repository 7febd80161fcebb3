#include "config.h"

#include "app/window/widgets/dialogs.h"

#include "app/window/widgets/label-text.h"

#include <glib/gi18n.h>

#define MAX_MESSAGE_LENGTH 1000
#define MAX_NAME_LENGTH 50
#define HEADING_CHARS 20

/* A response may destroy the parent, which GTK would then touch when it frees the dialog. */
static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

/* The heading is our own label in the place of the title bar. That of libadwaita 1.7 is measured
 * at widths it cannot take, and GTK warns of it. */
static void
set_heading (GtkWindow *dialog, const char *heading)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", heading, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, "max-width-chars", HEADING_CHARS,
                                   "justify", GTK_JUSTIFY_CENTER, NULL);
  GtkWidget *bar = g_object_new (GTK_TYPE_WINDOW_HANDLE, "child", label, NULL);

  gtk_widget_add_css_class (label, "title-2");
  gtk_widget_add_css_class (bar, "message-heading");
  gtk_window_set_titlebar (dialog, bar);
  gtk_window_set_title (dialog, heading);
  gtk_accessible_update_property (GTK_ACCESSIBLE (dialog), GTK_ACCESSIBLE_PROPERTY_LABEL, heading,
                                  -1);
}

static AdwMessageDialog *
new_message (gpointer parent, const char *heading, const char *body)
{
  g_autofree char *text = lac_abridge (body, MAX_MESSAGE_LENGTH);
  GtkWidget *dialog = adw_message_dialog_new (parent, NULL, text);

  set_heading (GTK_WINDOW (dialog), heading);
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  g_signal_connect (dialog, "response", G_CALLBACK (leave_parent), NULL);
  return ADW_MESSAGE_DIALOG (dialog);
}

AdwMessageDialog *
lac_question_new (gpointer parent, const char *heading, const char *body)
{
  AdwMessageDialog *dialog = new_message (parent, heading, body);

  adw_message_dialog_add_response (dialog, "cancel", _ ("_Cancel"));
  adw_message_dialog_set_close_response (dialog, "cancel");
  adw_message_dialog_set_default_response (dialog, "cancel");
  return dialog;
}

void
lac_show_error (gpointer parent, const char *heading, const char *message)
{
  AdwMessageDialog *dialog = new_message (parent, heading, message);

  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  adw_message_dialog_set_default_response (dialog, "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

void
lac_show_about (GtkWindow *parent)
{
  const char *paper[] = { "Mark Giesbrecht", "Daniel S. Roche", NULL };
  AdwAboutWindow *about = g_object_new (
      ADW_TYPE_ABOUT_WINDOW, "transient-for", parent, "destroy-with-parent", TRUE,
      "application-name", "Lacuna", "application-icon", APP_ID, "version", VERSION, "license-type",
      GTK_LICENSE_MIT_X11, "translator-credits", _ ("translator-credits"), "comments",
      _ ("Lacuna finds the sparsest shifted form of a polynomial from its values modulo primes, "
         "and shows how.\n\nIt implements the algorithms of Mark Giesbrecht and Daniel S. Roche, "
         "“Interpolation of Shifted-Lacunary Polynomials”, arXiv:0810.5685."),
      NULL);

  adw_about_window_add_link (about, _ ("The Paper on arXiv"), "https://arxiv.org/abs/0810.5685");
  adw_about_window_add_acknowledgement_section (about, _ ("Algorithms by"), paper);
  gtk_window_present (GTK_WINDOW (about));
}

typedef struct
{
  GtkFileChooserNative *chooser;
  GtkWidget *owner;
  LacFileFunc chosen;
} Choice;

static void
end_choice (Choice *choice)
{
  g_signal_handlers_disconnect_by_data (choice->owner, choice);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->chooser));
  g_object_unref (choice->chooser);
  g_free (choice);
}

static void
on_chooser_response (Choice *choice, int response)
{
  g_autoptr (GFile) file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (choice->chooser));
  Choice made = *choice;

  end_choice (choice);
  if (response == GTK_RESPONSE_ACCEPT && file != NULL)
    made.chosen (made.owner, file);
}

/* GTK keeps no reference to a native dialog, so the choice does. */
static void
show_chooser (GtkFileChooserNative *chooser, GtkWidget *owner, LacFileFunc chosen)
{
  Choice *choice = g_new (Choice, 1);

  *choice = (Choice) { chooser, owner, chosen };
  g_signal_connect_swapped (chooser, "response", G_CALLBACK (on_chooser_response), choice);
  g_signal_connect_swapped (owner, "unrealize", G_CALLBACK (end_choice), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

static void
add_filter (GtkFileChooserNative *chooser, const char *name, const char *pattern)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  gtk_file_filter_add_pattern (filter, pattern);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
}

void
lac_choose_file_to_open (gpointer parent, LacFileFunc chosen)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _ ("Open a Problem or a Polynomial"), parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  /* Other systems save a polynomial under any name. */
  add_filter (chooser, _ ("All Files"), "*");
  add_filter (chooser, _ ("Lacuna Problems"), "*.lacuna");
  show_chooser (chooser, parent, chosen);
}

void
lac_choose_program (gpointer owner, LacFileFunc chosen)
{
  show_chooser (gtk_file_chooser_native_new (_ ("Choose a Program"),
                                             GTK_WINDOW (gtk_widget_get_root (owner)),
                                             GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL),
                owner, chosen);
}

void
lac_choose_file_to_save (gpointer parent, GFile *folder, const char *name, LacFileFunc chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (_ ("Save As"), parent, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);

  if (folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  show_chooser (chooser, parent, chosen);
}

char *
lac_suggest_file_name (const char *title, const char *extension)
{
  const char *name = title != NULL && *title != '\0' ? title : _ ("Untitled");
  g_autofree char *stem =
      g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), MAX_NAME_LENGTH));

  return g_strconcat (g_strdelimit (stem, "/\n", '-'), ".", extension, NULL);
}
