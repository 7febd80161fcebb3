#include "config.h"

#include "app/window/model/preferences.h"

#include "app/install.h"

#include <glib/gi18n.h>

#define MAX_RECENT 8

static GSettingsSchema *
find_schema (void)
{
  g_autofree char *built = lac_dup_nearby_path ("resources");
  g_autofree char *installed = lac_dup_nearby_path ("share/glib-2.0/schemas");
  const char *folders[] = { built, installed, DATADIR "/glib-2.0/schemas" };
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();

  for (gsize i = 0; i < G_N_ELEMENTS (folders); i++)
    {
      g_autoptr (GSettingsSchemaSource) source =
          g_settings_schema_source_new_from_directory (folders[i], NULL, FALSE, NULL);
      GSettingsSchema *schema =
          source != NULL ? g_settings_schema_source_lookup (source, APP_ID, FALSE) : NULL;

      if (schema != NULL)
        return schema;
    }
  return system != NULL ? g_settings_schema_source_lookup (system, APP_ID, TRUE) : NULL;
}

GSettings *
lac_preferences_open (void)
{
  g_autoptr (GSettingsSchema) schema = find_schema ();

  return schema != NULL ? g_settings_new_full (schema, NULL, NULL) : NULL;
}

static void
apply_zoom (GSettings *settings, const char *key, GtkCssProvider *provider)
{
  g_autofree char *css =
      g_strdup_printf (".zoomable { font-size: %d%%; }", g_settings_get_int (settings, "zoom"));

  gtk_css_provider_load_from_data (provider, css, -1);
}

static void
apply_color_scheme (GSettings *settings)
{
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_settings_get_enum (settings, "color-scheme"));
}

/* libadwaita would load a style-hc.css itself, but from 1.9 on it warns of one. */
static void
apply_contrast (AdwStyleManager *manager, GParamSpec *property, GtkCssProvider *provider)
{
  if (adw_style_manager_get_high_contrast (manager))
    gtk_css_provider_load_from_resource (provider, LAC_RESOURCES "/high-contrast.css");
  else
    gtk_css_provider_load_from_data (provider, "", -1);
}

/* The display keeps it. It overrides style.css. */
static GtkCssProvider *
add_provider (void)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION + 1);
  return provider;
}

void
lac_preferences_apply (GSettings *settings)
{
  AdwStyleManager *manager = adw_style_manager_get_default ();
  GtkCssProvider *zoom = add_provider ();
  GtkCssProvider *contrast = add_provider ();

  g_signal_connect_object (settings, "changed::zoom", G_CALLBACK (apply_zoom), zoom, 0);
  g_signal_connect_object (manager, "notify::high-contrast", G_CALLBACK (apply_contrast), contrast,
                           0);
  g_signal_connect (settings, "changed::color-scheme", G_CALLBACK (apply_color_scheme), NULL);
  apply_zoom (settings, NULL, zoom);
  apply_contrast (manager, NULL, contrast);
  apply_color_scheme (settings);
}

void
lac_preferences_zoom (GSettings *settings, int direction)
{
  static const int levels[] = { 70, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300 };
  int count = G_N_ELEMENTS (levels);
  int zoom = g_settings_get_int (settings, "zoom");

  if (direction == 0)
    {
      g_settings_reset (settings, "zoom");
      return;
    }
  for (int i = direction > 0 ? 0 : count - 1; i >= 0 && i < count; i += direction)
    if ((levels[i] - zoom) * direction > 0)
      {
        g_settings_set_int (settings, "zoom", levels[i]);
        return;
      }
}

static void
set_recent (GSettings *settings, GFile *file, gboolean listed)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_auto (GStrv) old = g_settings_get_strv (settings, "recent-files");
  const char *uris[MAX_RECENT + 1] = { NULL };
  int count = 0;

  if (listed)
    uris[count++] = uri;
  for (int i = 0; old[i] != NULL && count < MAX_RECENT; i++)
    if (!g_str_equal (old[i], uri))
      uris[count++] = old[i];
  g_settings_set_strv (settings, "recent-files", uris);
}

void
lac_preferences_add_recent (GSettings *settings, GFile *file)
{
  gboolean wanted;

  g_object_get (gtk_settings_get_default (), "gtk-recent-files-enabled", &wanted, NULL);
  set_recent (settings, file, wanted);
}

void
lac_preferences_remove_recent (GSettings *settings, GFile *file)
{
  set_recent (settings, file, FALSE);
}

static void
list_recent (GSettings *settings, const char *key, GMenu *menu)
{
  g_auto (GStrv) uris = g_settings_get_strv (settings, "recent-files");

  g_menu_remove_all (menu);
  for (char **uri = uris; *uri != NULL; uri++)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (*uri);
      g_autofree char *path = g_file_get_parse_name (file);
      g_autofree char *name = g_path_get_basename (path);
      g_autoptr (GString) label = g_string_new (name);
      g_autoptr (GMenuItem) item = NULL;

      g_string_replace (label, "_", "__", 0);
      item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target (item, "win.open-file", "s", *uri);
      g_menu_append_item (menu, item);
    }
  if (*uris == NULL)
    g_menu_append (menu, _ ("No Recent Files"), "win.none");
}

void
lac_preferences_bind_recent (GSettings *settings, GMenu *menu)
{
  g_signal_connect_object (settings, "changed::recent-files", G_CALLBACK (list_recent), menu, 0);
  list_recent (settings, NULL, menu);
}
