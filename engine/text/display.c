#include "engine/text/display.h"

#include "engine/text/markup.h"
#include "engine/text/notation.h"
#include "engine/text/spell.h"
#include "engine/text/tex.h"

#define DIGIT_WIDTH 0.5
#define SCRIPT_SIZE 0.8
/* The room that the relation or the indent of a line takes. */
#define INDENT_WIDTH 1.6
#define WIDEST_VARIABLE 6.0
#define LISTED_VARIABLES 4
#define WIDEST_BASE 14.0
/* A number this short is never named. */
#define SHORT_DIGITS 5
/* amsmath holds a whole environment in TeX's memory. */
#define LINES_AT_ONCE 300
#define LINES_UNBROKEN 6

/* Writes numbers in full up to a length, and names those that are longer. */
typedef struct
{
  LacNotation notation;
  gsize number_digits;
  gsize exponent_digits;
  char number_letter;
  char exponent_letter;
  guint numbers;
  guint exponents;
  GString *definitions;
} Namer;

static double
measure_text (const char *text)
{
  double width = 0;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (g_ascii_isdigit (*at))
      width += DIGIT_WIDTH;
    else if (g_ascii_isupper (*at) || *at == 'm' || *at == 'w' || (guchar) *at >= 0x80)
      width += g_str_has_prefix (at, "…") || g_str_has_prefix (at, "⋯") ? 1.4 : 1;
    else
      width += 0.58;
  return width;
}

static double
measure (const LacMath *math)
{
  double parts[3] = { 0 };
  double sum = 0;

  for (guint i = 0; i < math->children->len; i++)
    sum += parts[MIN (i, 2)] = measure (g_ptr_array_index (math->children, i));
  switch (math->kind)
    {
    case LAC_MATH_ROW:
      return sum;
    case LAC_MATH_OPERATOR:
      return MAX (measure_text (math->text), 0.8) + 0.45;
    case LAC_MATH_FRACTION:
      return MAX (parts[0], parts[1]) + 0.3;
    case LAC_MATH_BINOMIAL:
      return MAX (parts[0], parts[1]) + 1.6;
    case LAC_MATH_SCRIPTS:
      return parts[0] + SCRIPT_SIZE * MAX (parts[1], parts[2]) + 0.1;
    case LAC_MATH_FENCE:
      return sum + 1.7;
    default:
      return measure_text (math->text);
    }
}

double
lac_display_measure (const char *markup)
{
  g_autoptr (LacMath) math = lac_math_parse (markup);

  return measure (math);
}

/* Cuts before each " + " and " - " that is outside all brackets. */
static GPtrArray *
split_sum (const char *markup)
{
  GPtrArray *pieces = g_ptr_array_new_with_free_func (g_free);
  const char *start = markup;
  int depth = 0;

  for (const char *at = markup; *at != '\0'; at++)
    if (*at == '\\' && at[1] != '\0')
      at++;
    else if (*at == '(' || *at == '[' || *at == '{')
      depth++;
    else if (*at == ')' || *at == ']' || *at == '}')
      depth--;
    else if (depth == 0 && at > start
             && (strncmp (at, " + ", 3) == 0 || strncmp (at, " - ", 3) == 0))
      {
        g_ptr_array_add (pieces, g_strndup (start, at - start));
        start = at;
      }
  g_ptr_array_add (pieces, g_strdup (start));
  return pieces;
}

/* The empty group keeps a leading sign an operator. */
static double
measure_piece (const char *piece)
{
  g_autofree char *continued = g_strconcat ("{}", piece, NULL);

  return lac_display_measure (continued);
}

static double
measure_room (const char *left, double width)
{
  return width - lac_display_measure (left) - INDENT_WIDTH;
}

gboolean
lac_display_can_break (const char *left, const char *right, double width)
{
  g_autoptr (GPtrArray) pieces = split_sum (right);

  for (guint i = 0; i < pieces->len; i++)
    if (measure_piece (g_ptr_array_index (pieces, i)) > measure_room (left, width))
      return FALSE;
  return TRUE;
}

static GPtrArray *
break_lines (const char *markup, double width)
{
  g_autoptr (GPtrArray) pieces = split_sum (markup);
  g_autoptr (GString) line = g_string_new (NULL);
  GPtrArray *lines = g_ptr_array_new_with_free_func (g_free);
  double used = 0;

  for (guint i = 0; i < pieces->len; i++)
    {
      double needed = measure_piece (g_ptr_array_index (pieces, i));

      if (i > 0 && used + needed > width)
        {
          g_ptr_array_add (lines, g_strdup (line->str));
          g_string_truncate (line, 0);
          used = 0;
        }
      lac_tex_append_math (line, g_ptr_array_index (pieces, i));
      used += needed;
    }
  g_ptr_array_add (lines, g_strdup (line->str));
  return lines;
}

void
lac_display_append_equation (GString *out, const char *left, const char *right, double width)
{
  g_autoptr (GPtrArray) lines = break_lines (right, measure_room (left, width));
  gboolean long_display = lines->len > LINES_UNBROKEN;

  if (lines->len == 1)
    {
      g_string_append_printf (out, "\\[ %s = %s \\]\n", left, (char *) lines->pdata[0]);
      return;
    }
  if (long_display)
    g_string_append (out, "\\begingroup\\allowdisplaybreaks\n");
  g_string_append_printf (out, "\\begin{align*}\n  %s &= %s", left, (char *) lines->pdata[0]);
  for (guint i = 1; i < lines->len; i++)
    g_string_append_printf (out, "%s\n  &\\quad%s",
                            i % LINES_AT_ONCE == 0 ? "\n\\end{align*}\n\\begin{align*}" : " \\\\",
                            (char *) lines->pdata[i]);
  g_string_append (out, "\n\\end{align*}\n");
  if (long_display)
    g_string_append (out, "\\endgroup\n");
}

/* The digits may break after every tenth, so they fill a column of any width. */
static void
append_name (Namer *namer, GString *out, char letter, guint index, const char *digits)
{
  GString *text = namer->definitions;

  g_string_append_printf (out, "%c_{%u}", letter, index);
  g_string_append_printf (text, "%s$%c_{%u} = ", text->len > 0 ? "\\\\\n" : "", letter, index);
  for (gsize i = 0; digits[i] != '\0'; i++)
    {
      if (i > 0 && i % 10 == 0)
        g_string_append (text, i % 40 == 0 ? "\\allowbreak\n" : "\\allowbreak ");
      g_string_append_c (text, digits[i]);
    }
  g_string_append_c (text, '$');
}

static gsize
count_digits (const fmpq_t q)
{
  return MAX (fmpz_sizeinbase (fmpq_numref (q), 10), fmpz_sizeinbase (fmpq_denref (q), 10));
}

static void
append_number (LacNotation *notation, GString *out, const fmpq_t q)
{
  Namer *namer = (Namer *) notation;
  gboolean named = count_digits (q) > namer->number_digits;
  g_autofree char *text = named ? lac_rational_to_text (q) : lac_spell_rational (q, G_MAXUINT);

  if (named)
    append_name (namer, out, namer->number_letter, ++namer->numbers, text);
  else
    g_string_append (out, text);
}

static void
append_exponent (LacNotation *notation, GString *out, const fmpz_t exponent)
{
  Namer *namer = (Namer *) notation;
  g_autofree char *digits = lac_integer_to_text (exponent);

  g_string_append (out, "^{");
  if (fmpz_sizeinbase (exponent, 10) > namer->exponent_digits)
    append_name (namer, out, namer->exponent_letter, ++namer->exponents, digits);
  else
    g_string_append (out, digits);
  g_string_append_c (out, '}');
}

/* Shares the room for digits between a coefficient and its exponents, naming the longer first. */
static void
share_room (Namer *namer, LacTerm term, slong n, double room)
{
  const double name = 2.5;
  double number = DIGIT_WIDTH * count_digits (term.coefficient);
  double power = term.exponents == NULL ? DIGIT_WIDTH * SCRIPT_SIZE : 0;
  gboolean name_longer, name_both;

  for (slong v = 0; v < n && term.exponents != NULL; v++)
    power += DIGIT_WIDTH * SCRIPT_SIZE * fmpz_sizeinbase (term.exponents + v, 10);
  name_longer = number + power > room;
  name_both = name_longer && MIN (number, power) + name * n > room;
  namer->number_digits = name_both || (name_longer && number >= power) ? SHORT_DIGITS : G_MAXSIZE;
  namer->exponent_digits = name_both || (name_longer && number < power) ? SHORT_DIGITS : G_MAXSIZE;
}

/* The most that the bases of one part take together. */
static double
measure_bases (GStrv bases, const LacForm *form)
{
  double widest = 0;

  for (slong k = 0; k < form->n_parts; k++)
    {
      double width = 0;

      for (slong v = 0; v < form->n_variables; v++)
        width += lac_display_measure (bases[k * form->n_variables + v]);
      widest = MAX (widest, width);
    }
  return widest;
}

static GStrv
dup_bases (Namer *namer, const LacForm *form, LacNames variables)
{
  g_auto (GStrv) names = lac_spell_variables (variables);
  g_auto (GStrv) in_full = NULL;

  namer->number_digits = G_MAXSIZE;
  in_full = lac_notation_dup_bases (&namer->notation, form, (LacNames) names);
  if (measure_bases (in_full, form) <= WIDEST_BASE)
    return g_steal_pointer (&in_full);
  namer->number_digits = SHORT_DIGITS;
  return lac_notation_dup_bases (&namer->notation, form, (LacNames) names);
}

/* The first of the letters that no variable starts with, or else the last. */
static char
choose_letter (const char *letters, LacNames variables)
{
  for (guint v = 0; letters[1] != '\0' && variables[v] != NULL; v++)
    if (*variables[v] == *letters)
      return choose_letter (letters + 1, variables);
  return *letters;
}

void
lac_display_append_form (GString *out, const LacForm *form, LacNames variables, double width)
{
  g_autoptr (GString) definitions = g_string_new (NULL);
  g_autoptr (GString) sum = g_string_new (NULL);
  Namer namer = {
    { append_number, append_exponent, "" },
    .number_letter = choose_letter ("abcdABC", variables),
    .exponent_letter = choose_letter ("nmkNMK", variables),
    .definitions = definitions,
  };
  g_autofree char *left = lac_display_dup_function (variables);
  g_auto (GStrv) bases = dup_bases (&namer, form, variables);
  double room = measure_room (left, width) - measure_bases (bases, form) - INDENT_WIDTH - 0.3;

  for (slong i = 0; i < lac_count_summands (form); i++)
    {
      share_room (&namer, lac_get_summand (form, i), form->n_variables, room);
      lac_notation_append_summand (&namer.notation, sum, form, bases, i, i == 0);
    }
  if (definitions->len > 0)
    g_string_append_printf (out, "\\begin{flushleft}\n%s\n\\end{flushleft}\n", definitions->str);
  lac_display_append_equation (out, left, sum->str, width);
}

static gboolean
is_short_symbol (const char *name)
{
  g_autofree char *markup = lac_spell_variable (name);

  return *name != '\0' && g_str_is_ascii (markup) && strstr (markup, "\\text") == NULL
         && lac_display_measure (markup) <= WIDEST_VARIABLE;
}

GStrv
lac_display_choose_variables (LacNames variables)
{
  guint n = g_strv_length ((GStrv) variables);
  g_auto (GStrv) spelled = lac_spell_variables (variables);
  GStrv chosen = g_new0 (char *, n + 1);
  gboolean fit = TRUE;

  /* x1 and x_1 are spelled alike. */
  for (guint v = 0; v < n; v++)
    fit = fit && is_short_symbol (variables[v])
          && !g_strv_contains ((LacNames) spelled + v + 1, spelled[v]);
  for (guint v = 0; v < n; v++)
    chosen[v] = fit      ? g_strdup (variables[v])
                : n == 1 ? g_strdup ("x")
                         : g_strdup_printf ("x_%u", v + 1);
  return chosen;
}

char *
lac_display_dup_function (LacNames variables)
{
  g_auto (GStrv) names = lac_spell_variables (variables);
  guint n = g_strv_length (names);
  g_autofree char *list = n <= LISTED_VARIABLES
                              ? g_strjoinv (", ", names)
                              : g_strconcat (names[0], ", \\ldots, ", names[n - 1], NULL);
  char letter[] = "f";

  for (const char *next = "ghFGP"; *next != '\0' && g_strv_contains (variables, letter); next++)
    *letter = *next;
  return g_strdup_printf ("%s(%s)", letter, list);
}
