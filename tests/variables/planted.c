#include "tests/variables/planted.h"

#include "engine/arith/field.h"
#include "engine/box/expression.h"
#include "engine/export/export.h"
#include "engine/form/value.h"
#include "engine/parse/parse.h"

#include <flint/fmpq_mpoly.h>

#define PRIME ((UWORD (1) << 61) - 1)

static void
draw_integer (fmpz_t n, GRand *rand, slong bits)
{
  fmpz_zero (n);
  for (slong i = 0; i < bits; i++)
    if (g_rand_boolean (rand))
      fmpz_setbit (n, i);
}

/* Not zero. Below 4 bits, an integer. */
static void
draw_rational (fmpq_t q, GRand *rand, slong bits)
{
  slong below = bits < 4 ? 0 : bits / 2;

  draw_integer (fmpq_numref (q), rand, bits - below);
  draw_integer (fmpq_denref (q), rand, below);
  fmpz_add_ui (fmpq_numref (q), fmpq_numref (q), 1);
  fmpz_add_ui (fmpq_denref (q), fmpq_denref (q), 1);
  fmpq_canonicalise (q);
  if (g_rand_boolean (rand))
    fmpq_neg (q, q);
}

LacForm *
planted_form_new (GRand *rand, const Planting *planting)
{
  slong n = planting->n_variables;
  LacForm *form = lac_form_new_empty (n);
  LacPart *part = lac_form_add_part (form, planting->terms);

  for (slong v = 0; v < n && planting->shift_bits > 0; v++)
    draw_rational (part->shifts + v, rand, planting->shift_bits);
  for (slong i = 0; i < part->length; i++)
    draw_rational (part->coefficients + i, rand, planting->coefficient_bits);
  for (slong k = 0; k < part->length * n; k++)
    if (planting->degree > 0)
      fmpz_set_si (part->exponents + k, g_rand_int_range (rand, 0, (gint32) planting->degree + 1));
    else
      draw_integer (part->exponents + k, rand, planting->exponent_bits);
  draw_rational (form->constant, rand, planting->coefficient_bits);
  lac_form_normalise (form);
  return form;
}

GStrv
planted_dup_names (slong n_variables)
{
  GStrv names = g_new0 (char *, n_variables + 1);

  for (slong v = 0; v < n_variables; v++)
    names[v] = g_strdup_printf ("x%ld", v + 1);
  return names;
}

char *
planted_dup_text (const LacForm *form)
{
  g_auto (GStrv) names = planted_dup_names (form->n_variables);

  return lac_export_text (form, (LacNames) names);
}

/* Initialises f to the form's polynomial at x + centre. */
static void
expand (fmpq_mpoly_t f, const LacForm *form, const slong *centre, const fmpq_mpoly_ctx_t context)
{
  const LacPart *part = form->parts;
  fmpq_mpoly_t term, power;

  fmpq_mpoly_init (f, context);
  fmpq_mpoly_init (term, context);
  fmpq_mpoly_init (power, context);
  fmpq_mpoly_set_fmpq (f, form->constant, context);
  for (slong i = 0; i < part->length; i++)
    {
      fmpq_mpoly_set_fmpq (term, part->coefficients + i, context);
      for (slong v = 0; v < form->n_variables; v++)
        {
          fmpq_mpoly_gen (power, v, context);
          fmpq_mpoly_add_si (power, power, centre != NULL ? centre[v] : 0, context);
          fmpq_mpoly_sub_fmpq (power, power, part->shifts + v, context);
          fmpq_mpoly_scalar_mul_fmpq (power, power, part->scales + v, context);
          g_assert_true (fmpq_mpoly_pow_fmpz (
              power, power, part->exponents + i * form->n_variables + v, context));
          fmpq_mpoly_mul (term, term, power, context);
        }
      fmpq_mpoly_add (f, f, term, context);
    }
  fmpq_mpoly_clear (term, context);
  fmpq_mpoly_clear (power, context);
}

static slong
count_terms (const fmpq_mpoly_t f, const fmpq_mpoly_ctx_t context)
{
  static const ulong zeros[LAC_MAX_VARIABLES];
  g_auto (fmpq_t) constant = LAC_FMPQ_INIT;

  fmpq_mpoly_get_coeff_fmpq_ui (constant, f, zeros, context);
  return fmpq_mpoly_length (f, context) - !fmpq_is_zero (constant);
}

char *
planted_dup_expanded (const LacForm *form, slong *terms)
{
  g_auto (GStrv) names = planted_dup_names (form->n_variables);
  fmpq_mpoly_ctx_t context;
  fmpq_mpoly_t f;
  char *printed, *text;

  fmpq_mpoly_ctx_init (context, form->n_variables, ORD_LEX);
  expand (f, form, NULL, context);
  if (terms != NULL)
    *terms = count_terms (f, context);
  printed = fmpq_mpoly_get_str_pretty (f, (const char **) names, context);
  text = g_strdup (printed);
  flint_free (printed);
  fmpq_mpoly_clear (f, context);
  fmpq_mpoly_ctx_clear (context);
  return text;
}

slong
planted_count_terms_about (const LacForm *form, const slong *centre)
{
  fmpq_mpoly_ctx_t context;
  fmpq_mpoly_t f;
  slong terms;

  fmpq_mpoly_ctx_init (context, form->n_variables, ORD_LEX);
  expand (f, form, centre, context);
  terms = count_terms (f, context);
  fmpq_mpoly_clear (f, context);
  fmpq_mpoly_ctx_clear (context);
  return terms;
}

LacBox *
planted_box_new (const char *text, slong n_variables)
{
  g_auto (GStrv) names = planted_dup_names (n_variables);
  g_autoptr (GError) error = NULL;
  g_autoptr (LacExpression) expression =
      lac_parse (text, &(LacReadOptions) { .variables = names }, NULL, NULL, &error);

  g_assert_no_error (error);
  return lac_expression_box_new (expression->circuit);
}

LacSummary *
planted_solve (const char *text, slong n_variables, guint32 seed)
{
  g_autoptr (LacBox) box = planted_box_new (text, n_variables);
  g_auto (LacSettings) settings;
  LacSummary *summary;

  lac_settings_init (&settings);
  settings.seed = seed;
  summary = solving_run_box (box, &settings);
  if (summary->error != NULL)
    g_error ("%s: %s", text, summary->error->message);
  return summary;
}

void
planted_assert_equal (const LacForm *a, const LacForm *b)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  ulong point[LAC_MAX_VARIABLES], first, second;

  g_assert_cmpint (a->n_variables, ==, b->n_variables);
  for (slong v = 0; v < a->n_variables; v++)
    point[v] = lac_random_word (rand, PRIME);
  g_assert_true (lac_form_evaluate (&first, a, point, 1, PRIME));
  g_assert_true (lac_form_evaluate (&second, b, point, 1, PRIME));
  g_assert_cmpuint (first, ==, second);
}
