/* The Flatpak manifest, as far as it can be checked without building it. */
#include "engine/internal.h"

#include <json-glib/json-glib.h>

static JsonObject *
load_manifest (JsonParser *parser)
{
  g_autoptr (GError) error = NULL;

  json_parser_load_from_file (
      parser, g_test_get_filename (G_TEST_DIST, "..", "flatpak", APP_ID ".json", NULL), &error);
  g_assert_no_error (error);
  return json_node_get_object (json_parser_get_root (parser));
}

static void
test_permissions (void)
{
  static const char *const allowed[] = { "--device=dri", "--share=ipc", "--socket=fallback-x11",
                                         "--socket=wayland", NULL };
  g_autoptr (JsonParser) parser = json_parser_new ();
  JsonObject *manifest = load_manifest (parser);
  JsonArray *granted = json_object_get_array_member (manifest, "finish-args");

  g_assert_cmpstr (json_object_get_string_member (manifest, "id"), ==, APP_ID);
  g_assert_cmpuint (json_array_get_length (granted), >, 0);
  for (guint i = 0; i < json_array_get_length (granted); i++)
    g_assert_true (g_strv_contains (allowed, json_array_get_string_element (granted, i)));
}

static void
test_libraries_are_pinned (void)
{
  g_autoptr (JsonParser) parser = json_parser_new ();
  JsonArray *modules = json_object_get_array_member (load_manifest (parser), "modules");

  g_assert_cmpuint (json_array_get_length (modules), >, 1);
  for (guint i = 0; i + 1 < json_array_get_length (modules); i++)
    {
      JsonObject *library = json_array_get_object_element (modules, i);
      JsonObject *source =
          json_array_get_object_element (json_object_get_array_member (library, "sources"), 0);

      g_assert_true (g_regex_match_simple ("^[0-9a-f]{40}$",
                                           json_object_get_string_member (source, "commit"), 0, 0));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/flatpak/permissions", test_permissions);
  g_test_add_func ("/flatpak/libraries-are-pinned", test_libraries_are_pinned);
  return g_test_run ();
}
