/* The run as data: JSON, and the table of primes as CSV. docs/command-line.md has the keys. */
#include "engine/analyse/real-roots.h"
#include "engine/export/writer.h"
#include "engine/text/notation.h"

#include <json-glib/json-glib.h>

static gboolean
has_degree (const LacPrimeRow *row)
{
  return row->image != NULL;
}

static void
add_string (JsonBuilder *json, const char *key, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  if (key != NULL)
    json_builder_set_member_name (json, key);
  json_builder_add_string_value (json, valid);
}

/* Frees the text. */
static void
take_string (JsonBuilder *json, const char *key, char *text)
{
  add_string (json, key, text);
  g_free (text);
}

static void
add_count (JsonBuilder *json, const char *key, gint64 count)
{
  json_builder_add_int_value (json_builder_set_member_name (json, key), count);
}

static void
begin_array (JsonBuilder *json, const char *key)
{
  json_builder_begin_array (json_builder_set_member_name (json, key));
}

static void
begin_object (JsonBuilder *json, const char *key)
{
  json_builder_begin_object (json_builder_set_member_name (json, key));
}

static void
add_rationals (JsonBuilder *json, const char *key, const fmpq *rationals, slong count)
{
  begin_array (json, key);
  for (slong i = 0; i < count; i++)
    take_string (json, NULL, lac_rational_to_text (rationals + i));
  json_builder_end_array (json);
}

static void
add_integers (JsonBuilder *json, const char *key, const fmpz *integers, slong count)
{
  begin_array (json, key);
  for (slong i = 0; i < count; i++)
    take_string (json, NULL, lac_integer_to_text (integers + i));
  json_builder_end_array (json);
}

/* With no number of variables, in the keys of a simple form. */
static void
add_terms (JsonBuilder *json, const LacPart *part, slong n_variables)
{
  begin_array (json, "terms");
  for (slong i = 0; i < part->length; i++)
    {
      json_builder_begin_object (json);
      if (n_variables == 0)
        take_string (json, "exponent", lac_integer_to_text (part->exponents + i));
      else
        add_integers (json, "exponents", part->exponents + i * n_variables, n_variables);
      take_string (json, "coefficient", lac_rational_to_text (part->coefficients + i));
      json_builder_end_object (json);
    }
  json_builder_end_array (json);
}

static void
add_form (JsonBuilder *json, const LacForm *form)
{
  if (lac_form_is_simple (form))
    {
      take_string (json, "shift", lac_rational_to_text (form->parts->shifts));
      take_string (json, "scale", lac_rational_to_text (form->parts->scales));
      add_terms (json, form->parts, 0);
    }
  take_string (json, "constant", lac_rational_to_text (form->constant));
  begin_array (json, "parts");
  for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
    {
      json_builder_begin_object (json);
      add_rationals (json, "shifts", part->shifts, form->n_variables);
      add_rationals (json, "scales", part->scales, form->n_variables);
      add_terms (json, part, form->n_variables);
      json_builder_end_object (json);
    }
  json_builder_end_array (json);
}

static void
add_variables (JsonBuilder *json, LacNames variables)
{
  if (variables[1] == NULL)
    add_string (json, "variable", variables[0]);
  begin_array (json, "variables");
  for (guint v = 0; variables[v] != NULL; v++)
    add_string (json, NULL, variables[v]);
  json_builder_end_array (json);
}

static void
add_irrational_shift (JsonBuilder *json, const LacResult *result)
{
  begin_object (json, "irrational_shift");
  add_integers (json, "minimal_polynomial", result->irrational_shift->coeffs,
                fmpz_poly_length (result->irrational_shift));
  add_count (json, "terms", result->irrational_terms);
  json_builder_end_object (json);
}

static void
add_result (JsonBuilder *json, const LacResult *result)
{
  add_form (json, result->form);
  add_rationals (json, "other_shifts", (const fmpq *) result->other_shifts->data,
                 result->other_shifts->len);
  if (!fmpz_poly_is_zero (result->irrational_shift))
    add_irrational_shift (json, result);
  add_string (json, "certainty", result->proved ? "proved" : "checked");
  add_string (json, "sparsest", lac_sparsest_get_name (result->sparsest));
}

static void
add_roots (JsonBuilder *json, const GArray *roots)
{
  begin_array (json, "roots");
  for (guint i = 0; i < roots->len; i++)
    {
      const LacRealRoot *root = &g_array_index (roots, LacRealRoot, i);

      json_builder_begin_object (json);
      if (root->rational)
        take_string (json, "value", lac_rational_to_text (root->value));
      else
        {
          begin_array (json, "between");
          add_string (json, NULL, root->low);
          add_string (json, NULL, root->high);
          json_builder_end_array (json);
        }
      if (fmpz_is_zero (root->multiplicity))
        json_builder_add_null_value (json_builder_set_member_name (json, "multiplicity"));
      else
        take_string (json, "multiplicity", lac_integer_to_text (root->multiplicity));
      json_builder_end_object (json);
    }
  json_builder_end_array (json);
}

static const char *
get_error_kind (const GError *error)
{
  static const char *const kinds[] = {
    [LAC_SOLVE_ERROR_BOUND] = "bound",
    [LAC_SOLVE_ERROR_LIMIT] = "limit",
    [LAC_SOLVE_ERROR_NO_SPARSE_SHIFT] = "no-sparse-shift",
    [LAC_SOLVE_ERROR_PRIMES] = "primes",
    [LAC_SOLVE_ERROR_TIME] = "time",
  };

  if (error->domain == LAC_SOLVE_ERROR)
    return (gsize) error->code < G_N_ELEMENTS (kinds) ? kinds[error->code] : "limit";
  return g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED) ? "stopped" : "box";
}

static void
add_settings (JsonBuilder *json, const LacSettings *settings)
{
  begin_object (json, "settings");
  add_string (json, "method", lac_settings_get_method_name (settings));
  take_string (json, "bounds", lac_settings_dup_bounds (settings));
  if (settings->method == LAC_METHOD_PAPER || settings->primes == LAC_PRIMES_SMALL)
    take_string (json, "primes", lac_settings_dup_primes (settings));
  take_string (json, "shifts", lac_settings_dup_shifts (settings));
  if (settings->about != NULL)
    take_string (json, "about", lac_settings_dup_about (settings));
  add_count (json, "max_terms", settings->max_terms);
  add_count (json, "seed", settings->seed);
  json_builder_end_object (json);
}

static void
add_prime (JsonBuilder *json, const LacPrimeRow *row)
{
  json_builder_begin_object (json);
  add_string (json, "phase", lac_phase_get_name (row->phase));
  take_string (json, "p", g_strdup_printf ("%lu", row->p));
  if (row->slice.variable >= 0)
    add_count (json, "variable", row->slice.variable);
  if (row->origin->q != 0)
    take_string (json, "q", g_strdup_printf ("%lu", row->origin->q));
  if (has_degree (row))
    take_string (json, "degree", g_strdup_printf ("%ld", row->image->degree));
  if (row->judged->terms >= 0)
    add_count (json, "terms", row->judged->terms);
  if (row->judged->has_shift)
    take_string (json, "shift", g_strdup_printf ("%lu", row->judged->shift));
  add_string (json, "verdict", lac_verdict_get_name (row->verdict));
  json_builder_end_object (json);
}

void
lac_write_json (GString *out, LacSummary *summary, const LacSubject *subject)
{
  g_autoptr (JsonBuilder) json = json_builder_new ();
  g_autoptr (JsonGenerator) generator = json_generator_new ();
  g_autoptr (JsonNode) root = NULL;

  json_builder_begin_object (json);
  add_variables (json, subject->variables);
  if (summary->result != NULL)
    add_result (json, summary->result);
  else
    {
      begin_object (json, "error");
      add_string (json, "kind", get_error_kind (summary->error));
      add_string (json, "message", summary->error->message);
      json_builder_end_object (json);
    }
  if (subject->roots != NULL)
    add_roots (json, subject->roots);
  add_count (json, "probes", lac_trace_get_probes (summary->trace));
  add_settings (json, lac_trace_get_settings (summary->trace));
  begin_array (json, "primes");
  for (guint i = 0; i < summary->rows->len; i++)
    if (lac_summary_get_row (summary, i)->judged != NULL)
      add_prime (json, lac_summary_get_row (summary, i));
  json_builder_end_array (json);
  json_builder_end_object (json);

  root = json_builder_get_root (json);
  json_generator_set_root (generator, root);
  json_generator_set_pretty (generator, TRUE);
  json_generator_to_gstring (generator, out);
  g_string_append_c (out, '\n');
}

static void
append_cell (GString *out, gboolean known, slong value)
{
  g_string_append_c (out, ',');
  if (known)
    g_string_append_printf (out, "%ld", value);
}

void
lac_write_csv (GString *out, LacSummary *summary, const LacSubject *subject)
{
  gboolean several = subject->variables[1] != NULL;

  g_string_append_printf (out, "phase,p,q,degree,terms,shift,verdict%s\n",
                          several ? ",variable" : "");
  for (guint i = 0; i < summary->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, i);

      if (row->judged == NULL)
        continue;
      g_string_append_printf (out, "%s,%lu", lac_phase_get_name (row->phase), row->p);
      append_cell (out, row->origin->q != 0, row->origin->q);
      append_cell (out, has_degree (row), has_degree (row) ? row->image->degree : 0);
      append_cell (out, row->judged->terms >= 0, row->judged->terms);
      append_cell (out, row->judged->has_shift, row->judged->shift);
      g_string_append_printf (out, ",%s", lac_verdict_get_name (row->verdict));
      if (several)
        append_cell (out, row->slice.variable >= 0, row->slice.variable);
      g_string_append_c (out, '\n');
    }
}
