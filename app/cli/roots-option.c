#include "app/cli/roots-option.h"

#include "app/cli/console.h"
#include "app/cli/terminal-run.h"
#include "engine/text/notation.h"

#include <glib/gi18n.h>

GArray *
cli_find_roots (const LacForm *form, double time_limit, gboolean *late)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  CliWatchdog *watchdog = cli_watchdog_arm (time_limit, cancellable);
  GArray *roots = lac_find_real_roots (form, cancellable, &error);

  cli_watchdog_disarm (watchdog);
  *late = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  if (roots == NULL)
    cli_say ("%s",
             *late ? _ ("The real roots were not found within the time limit.") : error->message);
  return roots;
}

char *
cli_list_roots (const GArray *roots)
{
  GString *text = g_string_new (roots->len > 0 ? _ ("Real roots:") : _ ("No real roots."));

  for (guint i = 0; i < roots->len; i++)
    {
      const LacRealRoot *root = &g_array_index (roots, LacRealRoot, i);
      g_autofree char *multiplicity = lac_integer_to_text (root->multiplicity);
      g_autofree char *place =
          root->rational ? lac_rational_to_text (root->value)
                         : g_strdup_printf (_ ("between %s and %s"), root->low, root->high);

      g_string_append (text, "\n  ");
      if (fmpz_is_one (root->multiplicity))
        g_string_append (text, place);
      else if (fmpz_is_zero (root->multiplicity))
        /* Translators: %s is “between 1.5 and 1.6”. */
        g_string_append_printf (text, _ ("%s (undecided: there may be several roots, or none)"),
                                place);
      else
        g_string_append_printf (text, _ ("%s (multiplicity %s)"), place, multiplicity);
    }
  return g_string_free (g_string_append_c (text, '\n'), FALSE);
}
