#include "engine/trace/settings.h"

#include "engine/arith/reconstruct.h"
#include "engine/form/size.h"
#include "engine/text/notation.h"

#include <glib/gi18n-lib.h>

static const char *const method_names[] = { "fast", "paper" };
static const char *const source_names[] = { "certified", "small", "random" };

void
lac_settings_init (LacSettings *settings)
{
  *settings = (LacSettings) {
    .bounds = { { LAC_AUTOMATIC, LAC_AUTOMATIC, LAC_AUTOMATIC, LAC_AUTOMATIC } },
    .max_terms = LAC_DEFAULT_MAX_TERMS,
    .max_shifts = 1,
    .seed = 1,
  };
}

void
lac_settings_init_copy (LacSettings *settings, const LacSettings *other)
{
  *settings = *other;
  if (other->prime_list != NULL)
    g_array_ref (other->prime_list);
  if (other->about != NULL)
    g_array_ref (other->about);
}

void
lac_settings_clear (LacSettings *settings)
{
  g_clear_pointer (&settings->prime_list, g_array_unref);
  g_clear_pointer (&settings->about, g_array_unref);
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
  g_clear_pointer (&settings->prime_list, g_array_unref);
  settings->primes = source;
  settings->prime_list = list;
  return TRUE;
}

gboolean
lac_settings_parse_shifts (LacSettings *settings, const char *text, GError **error)
{
  guint64 count = LAC_MAX_SHIFTS;

  if (g_ascii_strcasecmp (text, "auto") != 0
      && !g_ascii_string_to_unsigned (text, 10, 1, LAC_MAX_SHIFTS, &count, NULL))
    {
      g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                   _ ("“%s” is not “auto” or a number of shifts from 1 to the limit of %d."), text,
                   LAC_MAX_SHIFTS);
      return FALSE;
    }
  settings->max_shifts = count;
  return TRUE;
}

gboolean
lac_settings_parse_about (LacSettings *settings, const char *text, GError **error)
{
  g_auto (GStrv) fields = g_strsplit (text, ",", -1);
  g_autoptr (GArray) centre = lac_rational_array_new (sizeof (fmpq));

  for (guint v = 0; fields[v] != NULL; v++)
    {
      fmpq *shift;

      g_array_append_vals (centre, (fmpq_t) LAC_FMPQ_INIT, 1);
      shift = &g_array_index (centre, fmpq, v);
      if (!lac_rational_from_text (shift, fields[v]))
        {
          g_set_error (
              error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
              _ ("“%s” is not a centre. Write a number such as -3, 5/2 or 0.25 for each variable, with commas between them."),
              text);
          return FALSE;
        }
      if (lac_size (shift) > LAC_MAX_SHIFT_BITS)
        {
          g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                       _ ("The shift is too large: the limit is %ld bits."),
                       (slong) LAC_MAX_SHIFT_BITS);
          return FALSE;
        }
    }
  g_clear_pointer (&settings->about, g_array_unref);
  settings->about = centre->len > 0 ? g_steal_pointer (&centre) : NULL;
  return TRUE;
}

gboolean
lac_settings_check (const LacSettings *settings, slong n_variables, GError **error)
{
  gboolean paper = settings->method == LAC_METHOD_PAPER;
  gboolean several = settings->max_shifts > 1 && settings->max_shifts < LAC_MAX_SHIFTS;
  const char *conflict = NULL;

  if (settings->about != NULL && settings->about->len != n_variables)
    {
      g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                   _ ("The centre needs one number for each variable: %ld, not %u."), n_variables,
                   settings->about->len);
      return FALSE;
    }
  if (paper && n_variables > 1)
    conflict = _ ("The paper’s method keeps to one variable. Use the automatic method.");
  else if (paper && several)
    conflict = _ ("The paper’s method keeps to one shift. Use the automatic method for more.");
  else if (several && n_variables > 1)
    conflict = _ (
        "Several shifts are found in one variable only. With several variables, each gets one shift.");
  else if (several && settings->about != NULL)
    conflict = _ ("A given centre is one shift, so it cannot be combined with several shifts.");
  if (conflict != NULL)
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, conflict);
  return conflict == NULL;
}

char *
lac_settings_dup_shifts (const LacSettings *settings)
{
  return settings->max_shifts == LAC_MAX_SHIFTS ? g_strdup ("auto")
                                                : g_strdup_printf ("%ld", settings->max_shifts);
}

char *
lac_settings_dup_about (const LacSettings *settings)
{
  GString *text = g_string_new (NULL);

  for (guint v = 0; settings->about != NULL && v < settings->about->len; v++)
    {
      g_autofree char *shift = lac_rational_to_text (&g_array_index (settings->about, fmpq, v));

      g_string_append_printf (text, "%s%s", v > 0 ? "," : "", shift);
    }
  return g_string_free (text, FALSE);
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
  return (LacBounds) { { shift, t, height, degree_bits } };
}
