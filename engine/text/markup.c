#include "engine/text/markup.h"

#include "engine/text/symbol.h"

/* Groups and brackets below this depth stay text, which bounds every walk of the tree. */
#define MAX_DEPTH 100
#define THIN_SPACE "\u2009"

typedef struct
{
  const char *at;
  guint depth;
} Reader;

static LacMath *read_row (Reader *reader, const char *closer);
static LacMath *read_atom (Reader *reader, gboolean *is_function);

static LacMath *
math_new (LacMathKind kind, const char *text)
{
  LacMath *math = g_new (LacMath, 1);

  math->kind = kind;
  math->text = g_strdup (text);
  math->children = g_ptr_array_new_with_free_func ((GDestroyNotify) lac_math_free);
  return math;
}

static LacMath *
math_add (LacMath *parent, LacMath *child)
{
  g_ptr_array_add (parent->children, child);
  return parent;
}

void
lac_math_free (LacMath *math)
{
  if (math == NULL)
    return;
  g_free (math->text);
  g_ptr_array_unref (math->children);
  g_free (math);
}

static gboolean
accept (Reader *reader, const char *word)
{
  gsize length = strlen (word);

  if (strncmp (reader->at, word, length) != 0)
    return FALSE;
  reader->at += length;
  return TRUE;
}

static void
skip_spaces (Reader *reader)
{
  while (g_ascii_isspace (*reader->at))
    reader->at++;
}

static char *
read_character (Reader *reader)
{
  const char *start = reader->at;

  if (*start != '\0')
    reader->at = g_utf8_next_char (start);
  return g_strndup (start, reader->at - start);
}

/* What follows a backslash: letters, or one other character. */
static char *
read_name (Reader *reader)
{
  const char *start = reader->at;

  while (g_ascii_isalpha (*reader->at))
    reader->at++;
  return reader->at > start ? g_strndup (start, reader->at - start) : read_character (reader);
}

static void
append_escape (GString *text, Reader *reader)
{
  static const char *const escapes[][2] = {
    { "textbackslash", "\\" }, { "textasciicircum", "^" }, { "textasciitilde", "~" },
    { "textless", "<" },       { "textgreater", ">" },     { "textbar", "|" },
    { ",", THIN_SPACE },
  };
  g_autofree char *name = read_name (reader);

  for (gsize i = 0; i < G_N_ELEMENTS (escapes); i++)
    if (g_str_equal (name, escapes[i][0]))
      {
        g_string_append (text, escapes[i][1]);
        return;
      }
  g_string_append_printf (text, "%s%s", g_ascii_isalpha (*name) ? "\\" : "", name);
}

/* The argument of \text and its like. */
static LacMath *
read_text (Reader *reader, LacMathKind kind)
{
  g_autoptr (GString) text = g_string_new (NULL);

  skip_spaces (reader);
  for (guint open = accept (reader, "{"); open > 0 && *reader->at != '\0';)
    if (accept (reader, "\\"))
      append_escape (text, reader);
    else if (accept (reader, "{"))
      open++;
    else if (accept (reader, "}"))
      open--;
    else
      g_string_append_c (text, *reader->at++);
  return math_new (kind, text->str);
}

/* Always a row: a group, or as in TeX a single token. */
static LacMath *
read_argument (Reader *reader)
{
  LacMath *row;
  gboolean is_function;

  skip_spaces (reader);
  if (accept (reader, "{"))
    return read_row (reader, "}");
  row = math_new (LAC_MATH_ROW, "");
  if (g_ascii_isdigit (*reader->at))
    {
      g_autofree char *digit = read_character (reader);

      return math_add (row, math_new (LAC_MATH_TEXT, digit));
    }
  if (*reader->at != '\0')
    {
      reader->depth++;
      math_add (row, read_atom (reader, &is_function));
      reader->depth--;
    }
  return row;
}

static LacMath *
read_pair (Reader *reader, LacMathKind kind)
{
  LacMath *pair = math_add (math_new (kind, ""), read_argument (reader));

  return math_add (pair, read_argument (reader));
}

static char *
read_delimiter (Reader *reader)
{
  skip_spaces (reader);
  accept (reader, "\\");
  return read_character (reader);
}

static LacMath *
read_fence (Reader *reader)
{
  g_autofree char *open = read_delimiter (reader);
  LacMath *inside = read_row (reader, "\\right");
  g_autofree char *close = read_delimiter (reader);
  g_autofree char *pair =
      g_strconcat (*open != '\0' ? open : "(", *close != '\0' ? close : ")", NULL);

  return math_add (math_new (LAC_MATH_FENCE, pair), inside);
}

static LacMath *
read_modulus (Reader *reader)
{
  LacMath *row = math_add (math_new (LAC_MATH_ROW, ""), math_new (LAC_MATH_TEXT, " (mod "));

  math_add (row, read_argument (reader));
  return math_add (row, math_new (LAC_MATH_TEXT, ")"));
}

static LacMath *
symbol_new (const LacSymbol *symbol, gboolean *is_function)
{
  *is_function = symbol->kind == LAC_SYMBOL_FUNCTION;
  if (symbol->kind == LAC_SYMBOL_LETTER)
    return math_new (LAC_MATH_VARIABLE, symbol->text);
  return math_new (symbol->kind == LAC_SYMBOL_OPERATOR ? LAC_MATH_OPERATOR : LAC_MATH_TEXT,
                   symbol->text);
}

static LacMath *
read_command (Reader *reader, gboolean *is_function)
{
  const char *start = reader->at;
  g_autofree char *name = read_name (reader);
  const LacSymbol *symbol = lac_symbol_for_name (name);
  g_autoptr (GString) text = NULL;

  if (symbol != NULL)
    return symbol_new (symbol, is_function);
  *is_function = g_str_equal (name, "operatorname");
  if (*is_function || g_str_equal (name, "text") || g_str_equal (name, "mathrm"))
    return read_text (reader, LAC_MATH_TEXT);
  if (g_str_equal (name, "mathit"))
    return read_text (reader, LAC_MATH_VARIABLE);
  if (reader->depth < MAX_DEPTH)
    {
      if (g_str_equal (name, "frac"))
        return read_pair (reader, LAC_MATH_FRACTION);
      if (g_str_equal (name, "binom"))
        return read_pair (reader, LAC_MATH_BINOMIAL);
      if (g_str_equal (name, "left"))
        return read_fence (reader);
      if (g_str_equal (name, "pmod"))
        return read_modulus (reader);
    }
  reader->at = start;
  text = g_string_new (NULL);
  append_escape (text, reader);
  return math_new (LAC_MATH_TEXT, text->str);
}

/* Whether the bracket at `at` is closed by `close` within its group. */
static gboolean
is_closed (const char *at, char close)
{
  for (int open = 0; *at != '\0'; at++)
    if (*at == '\\' && at[1] != '\0')
      at++;
    else if (strchr ("([{", *at) != NULL)
      open++;
    else if (strchr (")]}", *at) != NULL && --open == 0)
      return *at == close;
  return FALSE;
}

static LacMath *
read_atom (Reader *reader, gboolean *is_function)
{
  const char *start = reader->at;
  const char *pair = *start == '(' ? "()" : *start == '[' ? "[]" : NULL;
  gsize digits = strspn (start, "0123456789");
  g_autofree char *text = NULL;

  *is_function = FALSE;
  if (accept (reader, "\\"))
    return read_command (reader, is_function);
  if (reader->depth < MAX_DEPTH && accept (reader, "{"))
    return read_row (reader, "}");
  if (reader->depth < MAX_DEPTH && pair != NULL && is_closed (start, pair[1]))
    {
      reader->at++;
      return math_add (math_new (LAC_MATH_FENCE, pair), read_row (reader, pair + 1));
    }
  if (accept (reader, "-"))
    return math_new (LAC_MATH_OPERATOR, "−");
  if (accept (reader, "'"))
    return math_new (LAC_MATH_TEXT, "′");
  if (accept (reader, ","))
    return math_new (LAC_MATH_TEXT, *reader->at == '}' ? "," : ", ");
  if (digits > 0)
    {
      reader->at += digits;
      text = g_strndup (start, digits);
      return math_new (LAC_MATH_TEXT, text);
    }
  text = read_character (reader);
  if (strchr ("+=<>", *text) != NULL)
    return math_new (LAC_MATH_OPERATOR, text);
  return math_new (g_unichar_isalpha (g_utf8_get_char (text)) ? LAC_MATH_VARIABLE : LAC_MATH_TEXT,
                   text);
}

static LacMath *
read_scripts (Reader *reader, LacMath *base)
{
  LacMath *below = NULL;
  LacMath *above = NULL;
  LacMath *scripts;

  for (skip_spaces (reader); reader->depth < MAX_DEPTH; skip_spaces (reader))
    if (below == NULL && accept (reader, "_"))
      below = read_argument (reader);
    else if (above == NULL && accept (reader, "^"))
      above = read_argument (reader);
    else
      break;
  if (below == NULL && above == NULL)
    return base;
  scripts = math_add (math_new (LAC_MATH_SCRIPTS, ""), base);
  math_add (scripts, below != NULL ? below : math_new (LAC_MATH_ROW, ""));
  return math_add (scripts, above != NULL ? above : math_new (LAC_MATH_ROW, ""));
}

/* A sign with no operand before it belongs to what follows, and takes no space. */
static gboolean
is_unary (const LacMath *atom, const LacMath *previous)
{
  if (!g_str_equal (atom->text, "−") && !g_str_equal (atom->text, "+")
      && !g_str_equal (atom->text, "±"))
    return FALSE;
  return previous == NULL || previous->kind == LAC_MATH_OPERATOR
         || g_str_has_suffix (previous->text, " ") || g_str_has_suffix (previous->text, "\u2003");
}

static LacMath *
read_row (Reader *reader, const char *closer)
{
  LacMath *row = math_new (LAC_MATH_ROW, "");
  const LacMath *previous = NULL;
  gboolean after_function = FALSE;

  reader->depth++;
  for (skip_spaces (reader); *reader->at != '\0'; skip_spaces (reader))
    {
      gboolean is_function = FALSE;
      LacMath *atom;

      if (closer != NULL && accept (reader, closer))
        break;
      if (strchr ("^_", *reader->at) != NULL && reader->depth < MAX_DEPTH)
        atom = math_new (LAC_MATH_ROW, "");
      else
        atom = read_atom (reader, &is_function);
      if (atom->kind == LAC_MATH_OPERATOR && is_unary (atom, previous))
        atom->kind = LAC_MATH_TEXT;
      if (after_function && atom->kind != LAC_MATH_FENCE && atom->kind != LAC_MATH_OPERATOR)
        math_add (row, math_new (LAC_MATH_TEXT, THIN_SPACE));
      after_function = is_function;
      previous = atom = read_scripts (reader, atom);
      math_add (row, atom);
    }
  reader->depth--;
  return row;
}

LacMath *
lac_math_parse (const char *markup)
{
  g_autofree char *valid = g_utf8_make_valid (markup, -1);
  Reader reader = { valid, 0 };

  return read_row (&reader, NULL);
}
