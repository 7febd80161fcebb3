#include "app/install.h"
#include "app/window/application.h"
#include "app/window/model/preferences.h"

#include <glib/gi18n.h>
#include <locale.h>

int
main (int argc, char **argv)
{
  g_autoptr (GSettings) settings = NULL;
  g_autoptr (LacApplication) application = NULL;

  setlocale (LC_ALL, "");
  lac_bind_translations ();
  settings = lac_preferences_open ();
  if (settings == NULL)
    {
      g_printerr ("%s\n",
                  _ ("Lacuna’s settings schema is not compiled. Run glib-compile-schemas on "
                     "the folder share/glib-2.0/schemas of the installation."));
      return EXIT_FAILURE;
    }
  application = lac_application_new (settings);
  return g_application_run (G_APPLICATION (application), argc, argv);
}
