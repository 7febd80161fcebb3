#include "engine/text/markup.h"

#include "engine/text/tex.h"

typedef void (*AppendFunc) (GString *out, const char *piece);

/* Mathematics on one line of running text. */
typedef struct
{
  GString *out;
  gboolean pango;
  gboolean in_script;
} Line;

static void append_math (Line line, const LacMath *math);

static const LacMath *
get_child (const LacMath *math, guint index)
{
  return g_ptr_array_index (math->children, index);
}

static void
append_plain_text (GString *out, const char *text)
{
  g_string_append (out, text);
}

static void
append_pango_text (GString *out, const char *text)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  g_string_append (out, escaped);
}

static void
append_text (Line line, const char *text)
{
  (line.pango ? append_pango_text : append_plain_text) (line.out, text);
}

/* Whether it needs brackets beside a slash. */
static gboolean
is_compound (const LacMath *math, gboolean is_divisor)
{
  if (math->kind != LAC_MATH_ROW)
    return math->kind == LAC_MATH_OPERATOR || math->kind == LAC_MATH_FRACTION
           || (is_divisor && math->kind == LAC_MATH_VARIABLE);
  for (guint i = 0; i < math->children->len; i++)
    if (is_compound (get_child (math, i), is_divisor && math->children->len > 1))
      return TRUE;
  return FALSE;
}

static void
append_operand (Line line, const LacMath *math, gboolean bracketed)
{
  append_text (line, bracketed ? "(" : "");
  append_math (line, math);
  append_text (line, bracketed ? ")" : "");
}

/* Rewrites `text` with the characters of `to` for those of `from`; NULL if one is missing. */
static char *
map_characters (const char *text, const char *from, const char *to)
{
  g_autoptr (GString) out = g_string_new (NULL);

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      const char *found = g_utf8_strchr (from, -1, g_utf8_get_char (at));

      if (found == NULL)
        return NULL;
      found = g_utf8_offset_to_pointer (to, g_utf8_pointer_to_offset (from, found));
      g_string_append_unichar (out, g_utf8_get_char (found));
    }
  return g_strdup (out->str);
}

static void
append_script (Line line, const LacMath *script, gboolean raised)
{
  g_autoptr (GString) inside = g_string_new (NULL);
  g_autofree char *small = NULL;

  append_math ((Line) { inside, line.pango, TRUE }, script);
  if (inside->len == 0)
    return;
  if (line.pango)
    {
      g_string_append_printf (line.out, raised ? "<sup>%s</sup>" : "<sub>%s</sub>", inside->str);
      return;
    }
  small = raised ? map_characters (inside->str, "0123456789+−()npik", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵖⁱᵏ")
                 : map_characters (inside->str, "0123456789+−()npikt", "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₚᵢₖₜ");
  if (small != NULL)
    g_string_append (line.out, small);
  else
    g_string_append_printf (line.out, g_utf8_strlen (inside->str, -1) > 1 ? "%c(%s)" : "%c%s",
                            raised ? '^' : '_', inside->str);
}

static void
append_row (Line line, const LacMath *row)
{
  for (guint i = 0; i < row->children->len; i++)
    {
      const LacMath *child = get_child (row, i);
      const LacMath *next = i + 1 < row->children->len ? get_child (row, i + 1) : NULL;
      gboolean is_factor = next != NULL && next->kind != LAC_MATH_OPERATOR
                           && next->kind != LAC_MATH_TEXT && next->kind != LAC_MATH_ROW;

      append_operand (line, child, child->kind == LAC_MATH_FRACTION && is_factor);
    }
}

static void
append_fence (Line line, const LacMath *fence)
{
  const char *close = g_utf8_next_char (fence->text);
  g_autofree char *open = g_strndup (fence->text, close - fence->text);

  append_text (line, open);
  append_math (line, get_child (fence, 0));
  append_text (line, close);
}

static void
append_math (Line line, const LacMath *math)
{
  const char *space = line.in_script || g_str_equal (math->text, "·") ? "" : " ";

  switch (math->kind)
    {
    case LAC_MATH_ROW:
      append_row (line, math);
      break;
    case LAC_MATH_VARIABLE:
      g_string_append (line.out, line.pango ? "<i>" : "");
      append_text (line, math->text);
      g_string_append (line.out, line.pango ? "</i>" : "");
      break;
    case LAC_MATH_TEXT:
      append_text (line, math->text);
      break;
    case LAC_MATH_OPERATOR:
      /* A label breaks after an operator, never before it. */
      append_text (line, line.pango && *space != '\0' ? "\u00A0" : space);
      append_text (line, math->text);
      append_text (line, space);
      break;
    case LAC_MATH_FRACTION:
      append_operand (line, get_child (math, 0), is_compound (get_child (math, 0), FALSE));
      append_text (line, "/");
      append_operand (line, get_child (math, 1), is_compound (get_child (math, 1), TRUE));
      break;
    case LAC_MATH_BINOMIAL:
      append_text (line, "C(");
      append_math (line, get_child (math, 0));
      append_text (line, ", ");
      append_math (line, get_child (math, 1));
      append_text (line, ")");
      break;
    case LAC_MATH_SCRIPTS:
      append_operand (line, get_child (math, 0), is_compound (get_child (math, 0), FALSE));
      append_script (line, get_child (math, 1), FALSE);
      append_script (line, get_child (math, 2), TRUE);
      break;
    case LAC_MATH_FENCE:
      append_fence (line, math);
      break;
    }
}

static void
append_pango_math (GString *out, const char *markup)
{
  g_autoptr (LacMath) math = lac_math_parse (markup);

  append_math ((Line) { out, TRUE, FALSE }, math);
}

static void
append_plain_math (GString *out, const char *markup)
{
  g_autoptr (LacMath) math = lac_math_parse (markup);

  append_math ((Line) { out, FALSE, FALSE }, math);
}

static void
append_latex_math (GString *out, const char *markup)
{
  g_string_append (out, *markup != '\0' ? "$" : "${}");
  lac_tex_append_math (out, markup);
  g_string_append_c (out, '$');
}

/* The dollar sign that closes the mathematics at `at`, or NULL. */
static const char *
find_math_end (const char *at)
{
  for (; *at != '\0' && *at != '$'; at++)
    if (*at == '\\' && at[1] != '\0')
      at++;
  return *at == '$' ? at : NULL;
}

static char *
convert (const char *prose, AppendFunc text_func, AppendFunc math_func)
{
  g_autofree char *valid = g_utf8_make_valid (prose, -1);
  g_autoptr (GString) text = g_string_new (NULL);
  GString *out = g_string_new (NULL);

  for (const char *at = valid; *at != '\0'; at++)
    {
      const char *end = *at == '$' ? find_math_end (at + 1) : NULL;

      if (end != NULL)
        {
          g_autofree char *markup = g_strndup (at + 1, end - at - 1);

          text_func (out, text->str);
          g_string_truncate (text, 0);
          math_func (out, markup);
          at = end;
          continue;
        }
      if (*at == '\\' && (at[1] == '$' || at[1] == '\\'))
        at++;
      g_string_append_c (text, *at);
    }
  text_func (out, text->str);
  return g_string_free (out, FALSE);
}

char *
lac_prose_to_pango (const char *prose)
{
  return convert (prose, append_pango_text, append_pango_math);
}

char *
lac_prose_to_plain (const char *prose)
{
  return convert (prose, append_plain_text, append_plain_math);
}

char *
lac_prose_to_latex (const char *prose)
{
  return convert (prose, lac_tex_append_text, append_latex_math);
}

char *
lac_prose_escape (const char *text)
{
  GString *out = g_string_new (text);

  g_string_replace (out, "\\", "\\\\", 0);
  g_string_replace (out, "$", "\\$", 0);
  return g_string_free (out, FALSE);
}
