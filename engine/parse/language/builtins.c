#include "engine/parse/language/builtins.h"

#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define LONGEST_NAME 32

static const char rewriting_names[] =
    "expand Expand ExpandAll ratexpand simplify Simplify FullSimplify ratsimp"
    " rat normal Together factor Factor horner HornerForm print Print lprint"
    " InputForm latex printtex tex grind string Integer S QQ ZZ"
    " cancel Cancel fullratsimp radcan together float64 float32 int64 int32";
static const char transcendental_names[] =
    "sin cos tan cot sec csc sinh cosh tanh asin acos atan arcsin arccos arctan exp log ln sqrt"
    " cbrt abs floor ceil Sin Cos Tan Sinh Cosh Tanh ArcSin ArcCos ArcTan Exp Log Sqrt Abs Floor";
static const char cyclotomic_names[] =
    "cyclotomic Cyclotomic cyclotomic_poly cyclotomic_polynomial CyclotomicPolynomial polcyclo";

static const char *const builtin_names[] = {
  [LAC_BUILTIN_NONE] = "",
  [LAC_BUILTIN_SUM] = "sum Sum add summation",
  [LAC_BUILTIN_PRODUCT] = "prod product Product mul",
  [LAC_BUILTIN_DET] = "det Det matdet determinant Determinant",
  [LAC_BUILTIN_MATRIX] = "matrix Matrix",
  [LAC_BUILTIN_BINOMIAL] = "binomial Binomial binom comb",
  [LAC_BUILTIN_FACTORIAL] = "factorial Factorial",
  [LAC_BUILTIN_QUOTIENT] = "Rational Fraction",
  [LAC_BUILTIN_POWER] = "pow Pow Power",
  [LAC_BUILTIN_ADD] = "Add Plus",
  [LAC_BUILTIN_MULTIPLY] = "Mul Times",
  [LAC_BUILTIN_SAME] = rewriting_names,
  [LAC_BUILTIN_POLY] = "Poly PurePoly collect Collect sort",
  [LAC_BUILTIN_DESCENDING] = "Pol",
  [LAC_BUILTIN_ASCENDING] = "Polrev fmpz_poly fmpq_poly",
  [LAC_BUILTIN_DERIVATIVE] = "diff Diff D deriv derivn derivative Derivative",
  [LAC_BUILTIN_CHEBYSHEV] = "polchebyshev",
  [LAC_BUILTIN_CHEBYSHEV_T] =
      "chebyshevt ChebyshevT chebyshevT chebyshev_t chebyshev_T chebyshevt_poly poltchebi",
  [LAC_BUILTIN_CHEBYSHEV_U] =
      "chebyshevu ChebyshevU chebyshevU chebyshev_u chebyshev_U chebyshevu_poly",
  [LAC_BUILTIN_LEGENDRE] =
      "legendre LegendreP legendreP legendre_p legendre_P legendre_poly pollegendre",
  [LAC_BUILTIN_HERMITE] = "hermite HermiteH hermiteH hermite_poly polhermite",
  [LAC_BUILTIN_HERMITE_E] = "hermite_prob hermite_prob_poly",
  [LAC_BUILTIN_CYCLOTOMIC] = cyclotomic_names,
  [LAC_BUILTIN_SERIES] = "O Order SeriesData",
  [LAC_BUILTIN_MODULAR] = "Mod mod modulo modp PolynomialMod",
  [LAC_BUILTIN_TRANSCENDENTAL] = transcendental_names,
};

LacBuiltin
lac_builtin_find (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (builtin_names); i++)
    if (lac_words_contain (builtin_names[i], name))
      return i;
  return LAC_BUILTIN_NONE;
}

/* The edits that turn one name into the other, where a change of case is none and a swap is one. */
static gsize
distance (const char *a, const char *b)
{
  guint8 edits[LONGEST_NAME + 1][LONGEST_NAME + 1] = { 0 };
  gsize m = MIN (strlen (a), LONGEST_NAME), n = MIN (strlen (b), LONGEST_NAME);

  for (gsize i = 0; i <= m; i++)
    for (gsize j = 0; j <= n; j++)
      {
        guint8 *best = &edits[i][j];

        *best = i + j;
        if (i == 0 || j == 0)
          continue;
        *best = MIN (edits[i - 1][j], edits[i][j - 1]) + 1;
        *best = MIN (*best, edits[i - 1][j - 1]
                                + (g_ascii_tolower (a[i - 1]) != g_ascii_tolower (b[j - 1])));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
          *best = MIN (*best, edits[i - 2][j - 2] + 1);
      }
  return edits[m][n];
}

/* The supported function that the name may be a slip for, or NULL. */
static char *
dup_nearest (const char *name)
{
  gsize least = (strlen (name) + 1) / 4 + 1;
  char *nearest = NULL;

  for (LacBuiltin builtin = LAC_BUILTIN_SUM; builtin < LAC_BUILTIN_SERIES; builtin++)
    {
      g_auto (GStrv) names = g_strsplit (builtin_names[builtin], " ", -1);

      for (char **known = names; *known != NULL; known++)
        if (distance (name, *known) < least)
          {
            least = distance (name, *known);
            g_free (nearest);
            nearest = g_strdup (*known);
          }
    }
  return nearest;
}

gboolean
lac_refuse_function (const LacTree *tree, guint32 name, LacFault *fault)
{
  const LacName *symbol = lac_tree_symbol (tree, name);
  LacSpan span = lac_tree_node (tree, name)->span;
  g_autofree char *quote = lac_name_quote (symbol->name);
  g_autofree char *nearest = NULL;

  if (symbol->builtin == LAC_BUILTIN_MODULAR)
    return lac_fail (
        fault, span,
        _ ("The coefficients must be rational numbers, not residues modulo something."));
  if (symbol->called)
    return lac_fail (fault, span,
                     _ ("“%s” is a known function, so it cannot be a variable as well."), quote);
  if (*lac_skip_letter (symbol->name) == '\0' || g_utf8_strlen (symbol->name, -1) == 2)
    return lac_fail (
        fault, span,
        _ ("The function “%s” is not defined: define it first, or write * if it is a factor."),
        quote);
  nearest = dup_nearest (quote);
  if (nearest != NULL)
    return lac_fail (fault, span, _ ("The function “%s” is not supported. Did you mean “%s”?"),
                     quote, nearest);
  return lac_fail (
      fault, span,
      _ ("The function “%s” is not supported. Those that are include sum, prod, binomial, det, diff, chebyshevt, chebyshevu, legendre, hermite and cyclotomic."),
      quote);
}
