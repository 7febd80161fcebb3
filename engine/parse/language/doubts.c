#include "engine/parse/language/doubts.h"

#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Names that are numbers in some system. */
#define CONSTANT_NAMES "I E Pi pi π i j e"
#define FUNCTION_LETTERS "fgDFGHLNPTUΓΦζ"
#define OEIS_DIGITS 6

void
lac_doubts_add (LacTree *tree, LacDoubt kind, LacSpan span)
{
  if (tree->doubts[kind].end == 0)
    tree->doubts[kind] = span;
}

/* The end of 1_000, 0x1F, 1.5d0 or 1.5D+03, or NULL. */
static const char *
skip_foreign_number (const char *start, const char *end, gboolean has_point)
{
  const char *name_end = lac_skip_name (end);

  if (end[0] == '_' && g_ascii_isdigit (end[1]))
    return name_end;
  if (end == start + 1 && *start == '0' && *end == 'x' && name_end > end + 2
      && end + 1 + strspn (end + 1, LAC_DIGITS "abcdefABCDEF") == name_end)
    return name_end;
  if (has_point && g_ascii_tolower (*end) == 'd' && end[1] == '0')
    return name_end;
  if (has_point && *end == 'D' && (end[1] == '+' || end[1] == '-')
      && strspn (end + 2, LAC_DIGITS) == 2)
    return end + 4;
  return NULL;
}

gboolean
lac_doubts_check_number (LacTree *tree, LacSpan span, LacFault *fault)
{
  const char *start = tree->text + span.start, *end = tree->text + span.end, *foreign;
  gboolean has_point = FALSE;

  /* Only a short number with no point is a likely coefficient of e. */
  for (const char *at = start; at < end && at < start + 20 && !has_point; at++)
    if (*at == 'e' || *at == 'E')
      lac_doubts_add (tree, *at == 'e' ? LAC_DOUBT_SMALL_E : LAC_DOUBT_CAPITAL_E, span);
    else
      has_point = *at == '.';
  if (has_point && *end == '(' && g_ascii_isdigit (end[1])
      && end[1 + strspn (end + 1, LAC_DIGITS)] == ')')
    return lac_fail (
        fault, (LacSpan) { span.start, strchr (end, ')') + 1 - tree->text },
        _ ("This looks like a repeating decimal: write it as a fraction, or write * for a product."));
  foreign = strchr ("_xdD", *end) != NULL ? skip_foreign_number (start, end, has_point) : NULL;
  return foreign == NULL
         || lac_fail (
             fault, (LacSpan) { span.start, foreign - tree->text },
             _ ("This looks like a number in another notation: write plain decimal digits, or * for a product."));
}

gboolean
lac_is_function_letter (const char *name)
{
  return *lac_skip_letter (name) == '\0'
         && (g_utf8_strchr (FUNCTION_LETTERS, -1, g_utf8_get_char (name)) != NULL
             || (*name == 'A' && strspn (name + 1, LAC_DIGITS) == OEIS_DIGITS));
}

gboolean
lac_doubts_refuse_applied (const LacTree *tree, LacSpan span, LacFault *fault)
{
  g_autofree char *quote = lac_span_quote (tree->text, span);

  return lac_fail (
      fault, span,
      _ ("“%s…)” could be a substitution or a product: define a function, as in f(x) = x^2, or write *."),
      quote);
}

gboolean
lac_doubts_check_applied (LacTree *tree, guint32 name, LacFault *fault)
{
  LacSpan span = lac_tree_node (tree, name)->span;
  const char *text = tree->text;
  LacToken inside;

  if ((text[span.end] != '(' && text[span.end] != '[') || strchr ("([{", text[span.start]) != NULL)
    return TRUE;
  inside = lac_token_at (text, ++span.end);
  if (lac_is_function_letter (lac_tree_symbol (tree, name)->name)
      || (inside.kind == LAC_TOKEN_NAME
          && lac_token_at (text, inside.span.end).kind == LAC_TOKEN_CLOSE))
    return lac_doubts_refuse_applied (tree, span, fault);
  lac_doubts_add (tree, LAC_DOUBT_FACTOR, span);
  return TRUE;
}

G_GNUC_PRINTF (4, 0)
static void
note (const LacTree *tree, LacDoubt kind, GPtrArray *notes, const char *format)
{
  g_autofree char *quote = lac_span_quote (tree->text, tree->doubts[kind]);

  if (*quote != '\0')
    g_ptr_array_add (notes, g_strdup_printf (format, quote));
}

gboolean
lac_doubts_settle (const LacTree *tree, const char *const *variables, GPtrArray *notes,
                   LacFault *fault)
{
  for (LacDoubt kind = LAC_DOUBT_SMALL_E; kind <= LAC_DOUBT_CAPITAL_E; kind++)
    if (tree->doubts[kind].end > 0
        && g_strv_contains (variables, kind == LAC_DOUBT_SMALL_E ? "e" : "E"))
      return lac_fail (
          fault, tree->doubts[kind],
          _ ("This could be one number or hold the variable: put spaces in it, or write the power of ten."));
  note (tree, LAC_DOUBT_DIVISOR, notes,
        _ ("In “%s” only the first factor after the slash divides."));
  note (tree, LAC_DOUBT_ROOT, notes,
        _ ("In “%s” the exponent is 1, and the power is then divided."));
  note (tree, LAC_DOUBT_TOWER, notes, _ ("In “%s” the powers are taken from the right."));
  note (tree, LAC_DOUBT_FACTOR, notes, _ ("“%s…)” is read as a product, not as a substitution."));
  for (guint v = 0; variables[1] != NULL && variables[v] != NULL; v++)
    if (lac_words_contain (CONSTANT_NAMES, variables[v]))
      g_ptr_array_add (
          notes, g_strdup_printf (_ ("“%s” is a variable here, not a number."), variables[v]));
  return TRUE;
}
