#include "engine/trace/settings.h"

#include "engine/form/size.h"

#include <glib/gi18n-lib.h>

static const char *const method_names[] = { "fast", "paper" };
static const char *const source_names[] = { "certified", "small", "random" };

void
lac_settings_init (LacSettings *settings)
{
  *settings = (LacSettings){
    .bounds = { { LAC_AUTOMATIC, LAC_AUTOMATIC, LAC_AUTOMATIC, LAC_AUTOMATIC } },
    .max_terms = LAC_DEFAULT_MAX_TERMS,
    .seed = 1,
  };
}

void
lac_settings_init_copy (LacSettings *settings, const LacSettings *other)
{
  *settings = *other;
  if (other->prime_list != NULL)
    g_array_ref (other->prime_list);
}

void
lac_settings_clear (LacSettings *settings)
{
  g_clear_pointer (&settings->prime_list, g_array_unref);
}

static int
find_name (const char *const *names, int count, const char *text)
{
  for (int i = 0; i < count; i++)
    if (g_ascii_strcasecmp (names[i], text) == 0)
      return i;
  return -1;
}

gboolean
lac_settings_parse_method (LacSettings *settings, const char *text, GError **error)
{
  int method = find_name (method_names, G_N_ELEMENTS (method_names), text);

  if (method < 0)
    {
      g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                   _ ("“%s” is not a method: choose “fast” or “paper”."), text);
      return FALSE;
    }
  settings->method = method;
  return TRUE;
}

gboolean
lac_settings_parse_bounds (LacSettings *settings, const char *text, GError **error)
{
  g_auto (GStrv) fields = g_strsplit (text, ",", -1);
  LacBounds bounds;

  if (g_strv_length (fields) != LAC_N_BOUNDS)
    {
      g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                   _ ("“%s” is not four bounds, such as 4,2,4,4 or 4,,,20."), text);
      return FALSE;
    }
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    {
      const char *field = g_strstrip (fields[i]);
      gint64 value = LAC_AUTOMATIC;

      if (*field != '\0'
          && !g_ascii_string_to_signed (field, 10, 0, lac_bound_get_limit (i), &value, NULL))
        {
          g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                       _ ("The bound “%s” must be a whole number from 0 to the limit of %ld."),
                       field, lac_bound_get_limit (i));
          return FALSE;
        }
      bounds.of[i] = value;
    }
  settings->bounds = bounds;
  return TRUE;
}

static GArray *
parse_prime_list (const char *text, GError **error)
{
  g_auto (GStrv) fields = g_strsplit_set (text, ", \t", -1);
  g_autoptr (GArray) list = g_array_new (FALSE, FALSE, sizeof (ulong));
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (char **field = fields; *field != NULL; field++)
    {
      guint64 p = 0;

      if (**field == '\0')
        continue;
      if (!g_ascii_string_to_unsigned (*field, 10, 2, LAC_MAX_IMAGE_PRIME, &p, NULL)
          || !n_is_prime (p))
        {
          g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                       _ ("“%s” is not “certified”, “small”, “random” or a prime below %d."),
                       *field, LAC_MAX_IMAGE_PRIME);
          return NULL;
        }
      if (!g_hash_table_add (seen, GSIZE_TO_POINTER (p)))
        {
          g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                       _ ("The prime %s is listed twice."), *field);
          return NULL;
        }
      g_array_append_val (list, p);
    }
  if (list->len == 0)
    {
      g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                           _ ("The list of primes is empty."));
      return NULL;
    }
  return g_steal_pointer (&list);
}

gboolean
lac_settings_parse_primes (LacSettings *settings, const char *text, GError **error)
{
  int source = find_name (source_names, G_N_ELEMENTS (source_names), text);
  GArray *list = NULL;

  if (source < 0)
    {
      list = parse_prime_list (text, error);
      if (list == NULL)
        return FALSE;
      source = LAC_PRIMES_LIST;
    }
  lac_settings_clear (settings);
  settings->primes = source;
  settings->prime_list = list;
  return TRUE;
}

const char *
lac_settings_get_method_name (const LacSettings *settings)
{
  return method_names[settings->method];
}

char *
lac_settings_dup_bounds (const LacSettings *settings)
{
  GString *text = g_string_new (NULL);

  for (int i = 0; i < LAC_N_BOUNDS; i++)
    {
      if (i > 0)
        g_string_append_c (text, ',');
      if (settings->bounds.of[i] != LAC_AUTOMATIC)
        g_string_append_printf (text, "%ld", settings->bounds.of[i]);
    }
  return g_string_free (text, FALSE);
}

char *
lac_settings_dup_primes (const LacSettings *settings)
{
  GString *text;

  if (settings->primes != LAC_PRIMES_LIST)
    return g_strdup (source_names[settings->primes]);
  text = g_string_new (NULL);
  for (guint i = 0; i < settings->prime_list->len; i++)
    g_string_append_printf (text, "%s%lu", i > 0 ? "," : "",
                            g_array_index (settings->prime_list, ulong, i));
  return g_string_free (text, FALSE);
}

slong
lac_bound_get_limit (LacBound bound)
{
  static const slong limits[] = { LAC_MAX_SHIFT_BITS, LAC_MAX_TERMS, LAC_MAX_COEFFICIENT_BITS,
                                  LAC_MAX_EXPONENT_BITS };

  return limits[bound];
}

gboolean
lac_bounds_are_given (const LacBounds *bounds)
{
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    if (bounds->of[i] == LAC_AUTOMATIC)
      return FALSE;
  return TRUE;
}

LacBounds
lac_bounds_of_form (const LacForm *form)
{
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  slong t = lac_form_count_terms (form);
  slong shift = 0, height = lac_size (form->constant), degree_bits = 0;

  for (slong i = 0; i < t; i++)
    height = MAX (height, lac_size (lac_form_get_term (form, i).coefficient));
  for (slong v = 0; v < form->n_variables; v++)
    {
      for (slong k = 0; k < form->n_parts; k++)
        shift = MAX (shift, lac_size (form->parts[k].shifts + v));
      lac_form_get_degree (degree, form, v);
      if (!fmpz_is_zero (degree))
        degree_bits = MAX (degree_bits, fmpz_clog_ui (degree, 2));
    }
  return (LacBounds){ { shift, t, height, degree_bits } };
}
