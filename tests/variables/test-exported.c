/* A form in several variables is the same polynomial in every export: to Lacuna's own reader, and
 * to PARI/GP, Maxima and SymPy. */
#include "engine/arith/field.h"
#include "engine/box/expression.h"
#include "engine/form/value.h"
#include "tests/support/fixture.h"
#include "tests/variables/planted.h"

#define READY "ready_for_values"

/* Each is in the order in which the reader sorts it. */
static const char *const name_lists[] = {
  "x,y",    "a,b,c,d",     "x1,x2,x10", "x_1,x_2", "alpha,beta,theta",
  "s,size", "u,v,w,x,y,z", "f,g",       "n,x",
};

static gboolean
has_every_variable (const LacForm *form)
{
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;

  for (slong v = 0; v < form->n_variables; v++)
    {
      lac_form_get_degree (degree, form, v);
      if (fmpz_is_zero (degree))
        return FALSE;
    }
  return TRUE;
}

/* With shifts of 0, scales, and small or long numbers. */
static LacForm *
draw_form (GRand *rand, slong n, gboolean huge)
{
  for (;;)
    {
      Planting planting = {
        n, g_rand_int_range (rand, 1, 9), huge ? 0 : 2, 100, 6, g_rand_boolean (rand) ? 1 : 70,
      };
      g_autoptr (LacForm) form = planted_form_new (rand, &planting);

      for (slong v = 0; v < n; v++)
        if (g_rand_boolean (rand))
          fmpq_zero (form->parts->shifts + v);
        else if (g_rand_boolean (rand))
          fmpq_set_si (form->parts->scales + v, g_rand_boolean (rand) ? -2 : 3, 5);
      if (has_every_variable (form))
        return g_steal_pointer (&form);
    }
}

static void
assert_reads_back (const char *text, const LacForm *form, GRand *rand)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LacExpression) expression = lac_parse (text, NULL, NULL, NULL, &error);
  g_autoptr (LacBox) box = expression != NULL ? lac_expression_box_new (expression->circuit) : NULL;
  ulong point[LAC_MAX_VARIABLES], expected, value = 0;

  for (slong v = 0; v < form->n_variables; v++)
    point[v] = lac_random_word (rand, TEST_PRIME);
  g_assert_true (lac_form_evaluate (&expected, form, point, 1, TEST_PRIME));
  if (box == NULL || lac_box_count_variables (box) != form->n_variables
      || !lac_box_evaluate (box, &value, point, 1, TEST_PRIME, NULL, &error) || value != expected)
    {
      g_test_message ("%s: %s", error != NULL ? error->message : "Another polynomial", text);
      g_test_fail ();
    }
}

static void
test_pasted_back (void)
{
  static const LacFormat formats[] = {
    LAC_FORMAT_TEXT,  LAC_FORMAT_LATEX,       LAC_FORMAT_PARI,  LAC_FORMAT_MAXIMA,
    LAC_FORMAT_MAPLE, LAC_FORMAT_MATHEMATICA, LAC_FORMAT_SYMPY,
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < solving_count_cases (72); i++)
    {
      g_auto (GStrv) names = g_strsplit (name_lists[i % G_N_ELEMENTS (name_lists)], ",", -1);
      g_autoptr (LacForm) form = draw_form (rand, g_strv_length (names), i % 4 == 0);

      for (gsize k = 0; k < G_N_ELEMENTS (formats); k++)
        {
          g_autofree char *text = export_form (formats[k], form, (LacNames) names);

          assert_reads_back (text, form, rand);
        }
    }
}

typedef struct
{
  LacFormat format;
  const char *argv[4];
  const char *prelude;
  const char *statement; /* prints FORM minus EXPANDED, multiplied out */
} System;

static const System systems[] = {
  { LAC_FORMAT_PARI,
    { "gp", "-qf", "-s64M" },
    "print(\"" READY "\");\n",
    "print((FORM) - (EXPANDED));\n" },
  { LAC_FORMAT_MAXIMA,
    { "maxima", "--very-quiet" },
    "display2d: false$ print(\"" READY "\")$\n",
    "print(expand((FORM) - (EXPANDED)))$\n" },
  { LAC_FORMAT_SYMPY,
    { PYTHON, "-" },
    "from sympy import *\nx1, x2, x3 = symbols('x1:4')\nprint('" READY "')\n",
    "print(expand((FORM) - sympify('EXPANDED')))\n" },
};

/* The forms are the solver's own, and the last is off by one on purpose. */
static void
test_system (gconstpointer data)
{
  const System *system = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autoptr (GString) script = g_string_new (system->prelude);
  g_autoptr (GString) printed = NULL;
  g_autofree char *output = NULL;

  for (int i = 0; i < 8; i++)
    {
      g_autoptr (LacForm) form = draw_form (rand, 2 + i % 2, FALSE);
      g_auto (GStrv) names = planted_dup_names (form->n_variables);
      g_autofree char *expanded = planted_dup_expanded (form, NULL);
      g_autoptr (LacSummary) summary = planted_solve (expanded, form->n_variables, i);
      g_autoptr (LacForm) found = lac_form_copy (summary->result->form);
      g_autoptr (GString) statement = g_string_new (system->statement);
      g_autofree char *text = NULL;

      fmpq_add_si (found->constant, found->constant, i == 7);
      text = export_form (system->format, found, (LacNames) names);
      g_string_replace (statement, "FORM", g_strchomp (text), 0);
      g_string_replace (statement, "EXPANDED", expanded, 0);
      g_string_append (script, statement->str);
    }
  output = run_program (system->argv, NULL, script->str);
  g_assert_nonnull (strstr (output, READY));
  printed = g_string_new (strstr (output, READY) + strlen (READY));
  g_string_replace (printed, " ", "", 0);
  g_string_replace (printed, "\n", "", 0);
  g_assert_cmpstr (printed->str, ==, "00000001");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/exported/pasted-back", test_pasted_back);
  for (gsize i = 0; i < G_N_ELEMENTS (systems); i++)
    {
      g_autofree char *path =
          g_strconcat ("/exported/", lac_format_get_info (systems[i].format)->name, NULL);

      g_test_add_data_func (path, &systems[i], test_system);
    }
  return g_test_run ();
}
