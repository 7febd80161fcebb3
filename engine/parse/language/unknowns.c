#include "engine/parse/language/unknowns.h"

#include "engine/parse/language/builtins.h"
#include "engine/parse/language/doubts.h"
#include "engine/parse/language/lexer.h"
#include "engine/text/symbol.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define NO_NUMBERS "inf Inf infinity Infinity oo zoo nan NaN NA Indeterminate ComplexInfinity"
#define MAX_NOTED_RUNS 3

static const LacUnknown *
unknown_at (const GArray *unknowns, guint i)
{
  return &g_array_index (unknowns, LacUnknown, i);
}

static gboolean
is_listed (const char *const *names, const char *name)
{
  return names != NULL && g_strv_contains (names, name);
}

static gboolean
is_declared (const LacReadContext *context, const char *name)
{
  return is_listed (context->declared, name)
         || is_listed (lac_read_context_get_variables (context), name);
}

static gboolean
is_one_letter (const char *name)
{
  return *lac_skip_letter (name) == '\0';
}

/* As alpha and theta_1 are. */
static gboolean
is_greek (const char *name)
{
  g_autofree char *stem = g_strndup (name, strcspn (name, "_" LAC_DIGITS));

  return lac_symbol_for_variable (stem) != NULL;
}

static gboolean
each_letter_stands_alone (const LacTree *tree, const LacReadContext *context, const char *name)
{
  for (const char *end; *name != '\0'; name = end)
    {
      const LacName *symbol = lac_tree_find_symbol (tree, name, end = lac_skip_letter (name));
      g_autofree char *letter = g_strndup (name, end - name);

      if ((symbol == NULL || !symbol->mentioned) && !is_declared (context, letter))
        return FALSE;
    }
  return TRUE;
}

/* As in "Solve x + 1 for x". Monomials seldom have these vowels. */
static gboolean
is_prose (const LacName *symbol)
{
  return symbol->apart && strlen (symbol->name) > 2
         && (strpbrk (symbol->name, "eiou") != NULL || g_str_equal (symbol->name, "and"))
         && strpbrk (symbol->name, "_" LAC_DIGITS) == NULL && !is_greek (symbol->name)
         && !symbol->bound;
}

/* Nobody writes a monomial with a letter twice, or one that starts as sinx does. */
static gboolean
is_word (const char *name)
{
  g_autofree char *start = g_strndup (name, 3);

  if (lac_builtin_find (start) == LAC_BUILTIN_TRANSCENDENTAL || g_str_has_prefix (name, "ln")
      || lac_words_contain (NO_NUMBERS, name))
    return TRUE;
  for (const char *at = name; strpbrk (name, "_" LAC_DIGITS) == NULL && g_ascii_isalpha (*at); at++)
    if (strchr (at + 1, *at) != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
may_split (const LacName *symbol, const LacReadContext *context)
{
  return !symbol->bound && symbol->builtin == LAC_BUILTIN_NONE && *symbol->name != '_'
         && !is_one_letter (symbol->name) && !is_greek (symbol->name)
         && !is_declared (context, symbol->name);
}

/* Whether the style of the text, `starless` or LaTeX, makes a product of this name. */
static gboolean
is_product_by_style (const char *name, const LacReadContext *context, gboolean starless)
{
  const char *index = name + strcspn (name, "_" LAC_DIGITS);
  gboolean letters_first = index > g_utf8_next_char (name);

  if (context->latex)
    return letters_first;
  /* The names var1 and x_max stay whole, but not x1x2. */
  return starless && (*index == '\0' || !letters_first);
}

/* As in f(x) = ax, where the x is a second name though it has no other mention. */
static gboolean
holds_parameter (const LacTree *tree, const char *name)
{
  const LacNode *list =
      tree->parameters != LAC_NONE ? lac_tree_node (tree, tree->parameters) : NULL;

  for (guint32 i = 0; list != NULL && i < list->right; i++)
    if (strstr (name, lac_tree_symbol (tree, lac_tree_item (tree, list, i))->name) != NULL)
      return TRUE;
  return FALSE;
}

gboolean
lac_unknowns_split (const GArray *unknowns, LacTree *tree, const LacReadContext *context)
{
  gboolean starless = strchr (tree->text, '*') == NULL;
  gboolean several =
      unknowns->len > 1 || tree->has_runs || lac_read_context_get_variables (context) != NULL;
  gboolean changed = FALSE;

  for (guint i = 0; i < unknowns->len; i++)
    {
      LacName *symbol = lac_tree_symbol (tree, unknown_at (unknowns, i)->node);

      if (!may_split (symbol, context) || !(several || holds_parameter (tree, symbol->name)))
        continue;
      symbol->split = each_letter_stands_alone (tree, context, symbol->name)
                      || (symbol->stands_alone && !is_word (symbol->name) && !is_prose (symbol)
                          && is_product_by_style (symbol->name, context, starless));
      changed |= symbol->split;
    }
  tree->has_runs |= changed;
  return changed;
}

/* As the a of a(x − h)² + k does. */
static gboolean
looks_like_factor (const LacName *symbol)
{
  return is_one_letter (symbol->name) && !symbol->applied && !lac_is_function_letter (symbol->name);
}

static void
check_unknown (const LacUnknown *unknown, const LacTree *tree, const LacReadContext *context,
               gboolean several, gboolean starless, LacFault *fault)
{
  const LacName *symbol = lac_tree_symbol (tree, unknown->node);
  LacSpan span = lac_tree_node (tree, unknown->node)->span;
  g_autofree char *name = lac_tree_quote_name (tree, unknown->node);

  if (is_declared (context, symbol->name))
    return;
  if (symbol->called || (several && symbol->builtin == LAC_BUILTIN_MODULAR)
      || (!symbol->stands_alone && !(several && looks_like_factor (symbol))))
    lac_refuse_function (tree, unknown->node, fault);
  else if (several && lac_words_contain (NO_NUMBERS, symbol->name))
    lac_fail (fault, span, _ ("“%s” cannot be part of a polynomial."), name);
  else if (several && is_prose (symbol))
    lac_fail (fault, span, _ ("“%s” looks like a word: remove it, or write * between the factors."),
              name);
  else if (several && symbol->body != LAC_NONE && !unknown->is_parameter)
    lac_fail (
        fault, span,
        _ ("“%s” is a variable here, but is also defined. Put definitions first, and move all of an equation to one side."),
        name);
  else if ((unknown->may_be_product && !(several && is_greek (symbol->name)))
           || (several && may_split (symbol, context) && is_word (symbol->name)
               && is_product_by_style (symbol->name, context, starless)))
    lac_fail (fault, span,
              _ ("“%s” could be one name or a product: put * or a space between the factors."),
              name);
}

static void
check_given (guint32 name, const LacTree *tree, const char *const *given, LacFault *fault)
{
  g_autofree char *quote = NULL, *list = NULL;

  if (given == NULL || g_strv_contains (given, lac_tree_symbol (tree, name)->name))
    return;
  quote = lac_tree_quote_name (tree, name);
  list = g_strjoinv (", ", (GStrv) given);
  lac_fail (fault, lac_tree_node (tree, name)->span,
            _ ("“%s” is not among the variables that were given: %s."), quote, list);
}

gboolean
lac_unknowns_check (const GArray *unknowns, const LacTree *tree, const LacReadContext *context,
                    LacFault *fault)
{
  gboolean starless = strchr (tree->text, '*') == NULL;
  LacFault own = { .cancellable = fault->cancellable };

  if (fault->error != NULL
      && !g_error_matches (fault->error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_SYNTAX))
    return FALSE;
  for (guint i = 0; i < unknowns->len && own.error == NULL; i++)
    if (i == LAC_MAX_VARIABLES)
      lac_fail_limit (&own, lac_tree_node (tree, unknown_at (unknowns, i)->node)->span,
                      _ ("There are too many variables: the limit is %d."), LAC_MAX_VARIABLES);
    else
      {
        check_unknown (unknown_at (unknowns, i), tree, context, unknowns->len > 1, starless, &own);
        check_given (unknown_at (unknowns, i)->node, tree, lac_read_context_get_variables (context),
                     &own);
      }
  if (own.error != NULL)
    {
      g_clear_error (&fault->error);
      *fault = own;
    }
  return fault->error == NULL;
}

/* Digits count as numbers, so x2 comes before x10. No locale plays a part. */
static int
compare_naturally (const void *first, const void *second)
{
  const char *a = *(char *const *) first, *b = *(char *const *) second;

  for (; *a != '\0' || *b != '\0'; a++, b++)
    {
      gsize digits_a = strspn (a, LAC_DIGITS), digits_b = strspn (b, LAC_DIGITS);

      if (digits_a > 0 && digits_b > 0 && digits_a != digits_b)
        return digits_a < digits_b ? -1 : 1;
      if (*a != *b)
        return (guchar) *a - (guchar) *b;
    }
  return 0;
}

static void
note_runs (const LacTree *tree, GPtrArray *notes)
{
  g_autoptr (GString) runs = g_string_new (NULL);
  guint count = 0;

  for (guint i = 0; i < tree->symbols->len && count <= MAX_NOTED_RUNS; i++)
    {
      const LacName *symbol = g_ptr_array_index (tree->symbols, i);
      g_autofree char *name = symbol->split ? lac_name_quote (symbol->name) : NULL;

      if (name == NULL)
        continue;
      g_string_append (runs, count > 0 ? ", " : "");
      g_string_append (runs, count++ < MAX_NOTED_RUNS ? name : "…");
    }
  if (count > 0)
    g_ptr_array_add (
        notes, g_strdup_printf (_ ("Letters in a row are read as a product: %s."), runs->str));
}

static void
note_variables (GStrv variables, gboolean given, GPtrArray *notes)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint v = 0; variables[v] != NULL; v++)
    {
      g_autofree char *name = lac_name_quote (variables[v]);

      g_string_append_printf (names, v > 0 ? ", %s" : "%s", name);
    }
  if (variables[1] != NULL)
    g_ptr_array_add (notes, g_strdup_printf (_ ("The variables are %s."), names->str));
  else if (!given && !is_one_letter (names->str) && !is_greek (names->str))
    g_ptr_array_add (notes,
                     g_strdup_printf (_ ("“%s” is read as the name of one variable."), names->str));
}

void
lac_unknowns_name (const GArray *unknowns, const LacTree *tree, const LacReadContext *context,
                   LacExpression *expression)
{
  const char *const *given = lac_read_context_get_variables (context);
  GStrv names = given != NULL ? g_strdupv ((GStrv) given) : g_new0 (char *, unknowns->len + 2);
  LacCircuit *circuit = expression->circuit;

  if (given == NULL)
    {
      for (guint i = 0; i < MAX (unknowns->len, 1); i++)
        names[i] = g_strdup (
            lac_tree_symbol (tree, unknowns->len > 0 ? unknown_at (unknowns, i)->node : tree->x)
                ->name);
      qsort (names, unknowns->len, sizeof (char *), compare_naturally);
    }
  circuit->n_variables = g_strv_length (names);
  for (guint i = 0; i < unknowns->len; i++)
    for (guint32 v = 0; v < circuit->n_variables; v++)
      if (g_str_equal (names[v], lac_tree_symbol (tree, unknown_at (unknowns, i)->node)->name))
        g_array_index (circuit->gates, LacGate, unknown_at (unknowns, i)->gate).left = v;
  expression->variables = names;
  note_variables (names, given != NULL, expression->notes);
  note_runs (tree, expression->notes);
}
