#include "app/window/application.h"

#include "app/window/help/help-window.h"
#include "app/window/model/autosave.h"
#include "app/window/model/preferences.h"
#include "app/window/widgets/dialogs.h"
#include "app/window/window.h"

#include <glib/gi18n.h>

struct _LacApplication
{
  AdwApplication parent_instance;

  GSettings *settings;
  GtkWindow *help;          /* weak */
  GStrv launch_environment; /* while a later launch of the program is being served */
};

G_DEFINE_FINAL_TYPE (LacApplication, lac_application, ADW_TYPE_APPLICATION)

/* Keys that text fields and charts also use are in window-keys.c. */
static const struct
{
  const char *action;
  const char *keys[4];
} accelerators[] = {
  { "app.help", { "F1" } },
  { "app.new-window", { "<Control><Shift>n" } },
  { "app.quit", { "<Control>q" } },
  { "app.zoom(1)", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
  { "app.zoom(-1)", { "<Control>minus", "<Control>KP_Subtract" } },
  { "app.zoom(0)", { "<Control>0", "<Control>KP_0" } },
  { "window.close", { "<Control>w" } },
  { "win.new", { "<Control>n" } },
  { "win.open", { "<Control>o" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.run", { "<Control>Return", "<Control>KP_Enter" } },
  { "win.edit", { "<Control>l" } },
  { "win.show-probe", { "<Control>b" } },
  { "win.show-problem", { "F9" } },
  { "win.show-outline", { "<Shift>F9" } },
  { "win.step-example(1)", { "<Alt>Page_Down" } },
  { "win.step-example(-1)", { "<Alt>Page_Up" } },
  { "win.present", { "F5" } },
  { "win.copy::latex", { "<Control><Shift>c" } },
  { "win.export::latex-report", { "<Control>e" } },
  { "win.export-figure", { "<Control><Shift>e" } },
  { "win.view(4)", { "<Alt>1" } },
  { "win.view(0)", { "<Alt>2" } },
  { "win.view(1)", { "<Alt>3" } },
  { "win.view(2)", { "<Alt>4" } },
  { "win.view(3)", { "<Alt>5" } },
};

/* Its programs start in the environment of the launch that asked for it, or of the window. */
static LacWindow *
open_window (LacApplication *self)
{
  GtkWindow *active = gtk_application_get_active_window (GTK_APPLICATION (self));
  const char *const *environment = (const char *const *) self->launch_environment;
  LacWindow *window = lac_window_new (GTK_APPLICATION (self), self->settings);

  if (environment == NULL && LAC_IS_WINDOW (active))
    environment = lac_problem_get_environment (lac_window_get_problem (LAC_WINDOW (active)));
  lac_problem_set_environment (lac_window_get_problem (window), environment);
  gtk_window_present (GTK_WINDOW (window));
  return window;
}

/* Returns whether there were any. */
static gboolean
recover_drafts (LacApplication *self)
{
  g_auto (GStrv) drafts = lac_autosave_list_orphans ();

  if (*drafts != NULL)
    lac_window_recover (open_window (self), drafts);
  return *drafts != NULL;
}

static void
lac_application_before_emit (GApplication *application, GVariant *platform_data)
{
  LacApplication *self = LAC_APPLICATION (application);

  G_APPLICATION_CLASS (lac_application_parent_class)->before_emit (application, platform_data);
  g_clear_pointer (&self->launch_environment, g_strfreev);
  g_variant_lookup (platform_data, "environ", "^aay", &self->launch_environment);
}

static void
lac_application_after_emit (GApplication *application, GVariant *platform_data)
{
  g_clear_pointer (&LAC_APPLICATION (application)->launch_environment, g_strfreev);
  G_APPLICATION_CLASS (lac_application_parent_class)->after_emit (application, platform_data);
}

static void
lac_application_activate (GApplication *application)
{
  GtkWindow *window = gtk_application_get_active_window (GTK_APPLICATION (application));

  if (recover_drafts (LAC_APPLICATION (application)))
    return;
  if (window != NULL)
    gtk_window_present (window);
  else
    open_window (LAC_APPLICATION (application));
}

static void
lac_application_open (GApplication *application, GFile **files, int count, const char *hint)
{
  recover_drafts (LAC_APPLICATION (application));
  for (int i = 0; i < count; i++)
    lac_window_open (open_window (LAC_APPLICATION (application)), files[i]);
}

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  open_window (self);
}

static void
zoom (GSimpleAction *action, GVariant *direction, gpointer self)
{
  lac_preferences_zoom (LAC_APPLICATION (self)->settings, g_variant_get_int32 (direction));
}

static void
about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  lac_show_about (gtk_application_get_active_window (self));
}

/* It serves every window, and so belongs to none. */
static void
help (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  LacApplication *self = data;

  if (self->help == NULL || !gtk_widget_get_visible (GTK_WIDGET (self->help)))
    g_set_weak_pointer (&self->help, lac_help_window_new ());
  gtk_window_present (self->help);
}

/* Each window asks about its own unsaved changes. */
static void
quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (GList *link = windows; link != NULL; link = link->next)
    gtk_window_close (link->data);
}

static void
lac_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new-window", new_window }, { "zoom", zoom, "i" }, { "help", help },
    { "about", about },           { "quit", quit },
  };
  LacApplication *self = LAC_APPLICATION (application);
  g_autoptr (GAction) color_scheme = g_settings_create_action (self->settings, "color-scheme");

  G_APPLICATION_CLASS (lac_application_parent_class)->startup (application);
  g_set_application_name ("Lacuna");
  gtk_window_set_default_icon_name (APP_ID);
  lac_preferences_apply (self->settings);
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_action_map_add_action (G_ACTION_MAP (self), color_scheme);
  for (gsize i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (self), accelerators[i].action,
                                           accelerators[i].keys);
}

static int
lac_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("lacuna %s\n", VERSION);
  return EXIT_SUCCESS;
}

static void
lac_application_finalize (GObject *object)
{
  g_clear_weak_pointer (&LAC_APPLICATION (object)->help);
  g_object_unref (LAC_APPLICATION (object)->settings);
  G_OBJECT_CLASS (lac_application_parent_class)->finalize (object);
}

static void
lac_application_class_init (LacApplicationClass *class)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = lac_application_finalize;
  application_class->startup = lac_application_startup;
  application_class->before_emit = lac_application_before_emit;
  application_class->after_emit = lac_application_after_emit;
  application_class->activate = lac_application_activate;
  application_class->open = lac_application_open;
  application_class->handle_local_options = lac_application_handle_local_options;
}

static void
lac_application_init (LacApplication *self)
{
  GApplication *application = G_APPLICATION (self);

  g_application_set_option_context_parameter_string (application, _ ("[FILE…]"));
  g_application_set_option_context_summary (
      application, _ ("Find the sparsest shifted form of a polynomial, and see how it is done."));
  g_application_add_main_option (application, "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Print the version and exit"), NULL);
}

LacApplication *
lac_application_new (GSettings *settings)
{
  LacApplication *self =
      g_object_new (LAC_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                    G_APPLICATION_HANDLES_OPEN | G_APPLICATION_SEND_ENVIRONMENT, NULL);

  self->settings = g_object_ref (settings);
  return self;
}
