/* PARI/GP, Maxima and SymPy evaluate the exported forms, and must agree with the box. */
#include "engine/form/random.h"
#include "tests/support/fixture.h"

#define P G_STRINGIFY (TEST_PRIME)
/* Maxima prints this first, because without its manual it may open with a warning. */
#define READY "ready_for_values"
#define THETA G_STRINGIFY (TEST_POINT)

typedef struct
{
  LacFormat format;
  const char *argv[4];
  const char *prelude;
  const char *statement; /* prints the value of FORM at the point NAME */
} System;

static const System systems[] = {
  { LAC_FORMAT_PARI,
    { "gp", "-qf", "-s64M" },
    "",
    "NAME = Mod(" THETA ", " P "); print(\"value \", lift(Mod(1, " P ") * (FORM)));\n" },
  { LAC_FORMAT_MAXIMA,
    { "maxima", "--very-quiet" },
    "print(\"" READY "\")$ display2d: false$ p: " P "$\n"
    "at_(e, v) := if ratnump(e) then mod(num(e) * inv_mod(denom(e), p), p) elseif e = v then " THETA
    "\n"
    "  elseif inpart(e, 0) = \"^\" then power_mod(at_(inpart(e, 1), v), inpart(e, 2), p)\n"
    "  else mod(apply(inpart(e, 0), block([inflag: true], map(lambda([u_], at_(u_, v)), args(e)))), p)$\n",
    "print(\"value\", at_(FORM, NAME))$\n" },
  { LAC_FORMAT_SYMPY,
    { PYTHON, "-" },
    "from sympy import *\nimport math\np = " P "\n"
    "def at(e):\n"
    "    if e.is_Rational: return e.p * pow(e.q, -1, p) % p\n"
    "    if e.is_Symbol: return " THETA "\n"
    "    if e.is_Pow: return pow(at(e.base), e.exp.p, p)\n"
    "    assert e.is_Add or e.is_Mul, e\n"
    "    return (sum if e.is_Add else math.prod)(map(at, e.args)) % p\n",
    "assert sympify('NAME').is_Symbol\nNAME = Symbol('NAME')\nprint('value', at(sympify(FORM)))\n" },
};

static void
add_case (GString *script, GString *expected, const System *system, const LacForm *form,
          const char *variable)
{
  g_autoptr (LacForm) bare = form_from_text ("0 1 0 1 1");
  g_autofree char *name = export_form (system->format, bare, LAC_NAMES (variable));
  g_autofree char *text = export_form (system->format, form, LAC_NAMES (variable));
  g_autofree char *own = lac_export_text (form, LAC_NAMES ("x"));
  g_autoptr (GString) statement = g_string_new (system->statement);

  g_string_replace (statement, "NAME", g_strchomp (name), 0);
  g_string_replace (statement, "FORM", g_strchomp (text), 0);
  g_string_append (script, statement->str);
  g_string_append_printf (expected, "value%lu", evaluate_text (own));
}

static void
test_system (gconstpointer data)
{
  static const char *const words[] = {
    "x1",    "x_1",  "E1",  "if",  "do", "for", "None", "sin", "Rational", "Euler",
    "numer", "true", "a b", "%pi", "é",  "ж",   "θ",    "Pi",  "ell",
  };
  const System *system = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) script = g_string_new (system->prelude);
  g_autoptr (GString) expected = g_string_new (NULL);
  g_autoptr (LacForm) many_terms = lac_form_new_random (rand, 450, 8, 16, 40);
  g_autoptr (LacForm) long_numbers = lac_form_new_random (rand, 1, 8, 30000, 15000);
  g_autofree char *output = NULL;
  g_autoptr (GString) printed = NULL;
  const char *ready;

  for (gsize i = 0; i < G_N_ELEMENTS (words); i++)
    g_ptr_array_add (names, g_strdup (words[i]));
  for (gunichar c = 'A'; c <= L'ω'; c = c == 'z' ? L'Α' : c + 1)
    if (g_unichar_isalpha (c) && c != 'p')
      g_ptr_array_add (names, g_ucs4_to_utf8 (&c, 1, NULL, NULL, NULL));
  for (guint i = 0; i < names->len; i++)
    {
      g_autoptr (LacForm) form = form_new_awkward (rand, i % 4 + (i > 0), 100);

      add_case (script, expected, system, form, g_ptr_array_index (names, i));
    }
  add_case (script, expected, system, many_terms, "x");
  add_case (script, expected, system, long_numbers, "x");

  output = run_program (system->argv, NULL, script->str);
  ready = strstr (output, READY);
  printed = g_string_new (ready != NULL ? ready + strlen (READY) : output);
  g_string_replace (printed, " ", "", 0);
  g_string_replace (printed, "\n", "", 0);
  g_assert_cmpstr (printed->str, ==, expected->str);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (systems); i++)
    {
      g_autofree char *path =
          g_strconcat ("/systems/", lac_format_get_info (systems[i].format)->name, NULL);

      g_test_add_data_func (path, &systems[i], test_system);
    }
  return g_test_run ();
}
