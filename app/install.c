#include "config.h"

#include "app/install.h"

#include <glib/gi18n.h>

char *
lac_dup_nearby_path (const char *relative)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : DATADIR "/lacuna");

  return g_build_filename (folder, "..", relative, NULL);
}

void
lac_bind_translations (void)
{
  g_autofree char *built = lac_dup_nearby_path ("po");

  bindtextdomain (GETTEXT_PACKAGE, g_file_test (built, G_FILE_TEST_IS_DIR) ? built : LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
