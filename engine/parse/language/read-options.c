#include "engine/parse/language/read-options.h"

#include <glib/gi18n-lib.h>

static const char *const order_names[] = { "", "ascending", "descending" };

void
lac_read_options_init_copy (LacReadOptions *options, const LacReadOptions *other)
{
  *options = *other;
  options->variables = g_strdupv (other->variables);
}

void
lac_read_options_clear (LacReadOptions *options)
{
  g_clear_pointer (&options->variables, g_strfreev);
}

static gboolean
refuse (GError **error, const char *message, const char *text)
{
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, message, text);
  return FALSE;
}

gboolean
lac_read_options_parse_variables (LacReadOptions *options, const char *text, GError **error)
{
  g_auto (GStrv) names = g_strsplit (text, ",", -1);

  if (g_strv_length (names) > LAC_MAX_VARIABLES)
    {
      g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                   _ ("There are too many variables: the limit is %d."), LAC_MAX_VARIABLES);
      return FALSE;
    }
  for (guint v = 0; names[v] != NULL; v++)
    {
      if (!g_regex_match_simple ("^\\pL[\\pL\\pN_]*$", g_strstrip (names[v]), 0, 0))
        return refuse (error, _ ("“%s” is not the name of a variable. List them as in x,y,z."),
                       names[v]);
      for (guint w = 0; w < v; w++)
        if (g_str_equal (names[v], names[w]))
          return refuse (error, _ ("The variable “%s” is listed twice."), names[v]);
    }
  g_strfreev (options->variables);
  options->variables = names[0] != NULL ? g_steal_pointer (&names) : NULL;
  return TRUE;
}

gboolean
lac_read_options_parse_order (LacReadOptions *options, const char *text, GError **error)
{
  for (LacOrder order = 0; order <= LAC_ORDER_DESCENDING; order++)
    if (g_ascii_strcasecmp (text, order_names[order]) == 0)
      {
        options->coefficients = order;
        return TRUE;
      }
  return refuse (
      error, _ ("“%s” is not an order of coefficients: choose “ascending” or “descending”."), text);
}

char *
lac_read_options_dup_variables (const LacReadOptions *options)
{
  return options->variables != NULL ? g_strjoinv (",", options->variables) : g_strdup ("");
}

const char *
lac_read_options_get_order_name (const LacReadOptions *options)
{
  return order_names[options->coefficients];
}

const char *const *
lac_read_options_get_box_variables (const LacReadOptions *options)
{
  static const char *const only_x[] = { "x", NULL };

  return options->variables != NULL ? (const char *const *) options->variables : only_x;
}
