#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/lexer.h"
#include "engine/text/symbol.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const struct
{
  const char *characters;
  const char *plain;
} lookalikes[] = {
  { "−–‐‑‒—﹣➖", "-" },
  { "·×⋅∗∙•⨯✕✖⁢", "*" },
  { "÷∕⁄", "/" },
  { "ˆ↑", "^" },
  { "≔", ":=" },
  { "〖", "(" },
  { "〗", ")" },
  { "…⋯", "..." },
  { "→↦", "->" },
  { "‘’", "'" },
  { "“”", "\"" },
  { "«≪", "<<" },
  { "»≫", ">>" },
  { "─━", "--" },
  { "\u2028\u2029\xC2\x85", "\n" },
};

static gboolean
is_lowered (gunichar c)
{
  return (c >= L'₀' && c <= L'₉') || (c >= L'ₐ' && c <= L'ₜ') || (c >= L'ᵢ' && c <= L'ᵪ')
         || c == L'ⱼ';
}

/* Raised letters count as letters, and would otherwise pass for variables. */
static gboolean
is_raised (gunichar c)
{
  return c == L'¹' || c == L'²' || c == L'³' || (c >= L'⁰' && c <= L'ⁿ') || c == L'ᐟ'
         || (c >= L'ʰ' && c <= L'ʸ') || (c >= L'ˡ' && c <= L'ˣ') || (c >= L'ᴬ' && c <= L'ᵡ')
         || (c >= L'ᶛ' && c <= L'ᶿ');
}

static gboolean
is_vulgar_fraction (gunichar c)
{
  return (c >= L'¼' && c <= L'¾') || (c >= L'⅐' && c <= L'⅞');
}

/* Mathematical italic and bold, and the full-width forms of East Asian keyboards. */
static gboolean
is_styled (gunichar c)
{
  return (c >= 0x1D400 && c <= 0x1D7FF) || (c >= 0xFF01 && c <= 0xFF5E) || c == L'ℎ' || c == L'µ';
}

/* Appends the plain characters that `c` is a variant of. */
static void
append_plain (GString *out, gunichar c)
{
  gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
  gsize count = g_unichar_fully_decompose (c, TRUE, parts, G_N_ELEMENTS (parts));

  for (gsize i = 0; i < count; i++)
    g_string_append_unichar (out, parts[i] == L'−'                       ? '-'
                                  : parts[i] == L'⁄' || parts[i] == L'ᐟ' ? '/'
                                                                         : parts[i]);
}

static gboolean
is_invisible (gunichar c)
{
  return (g_unichar_type (c) == G_UNICODE_FORMAT && c != 0x2062) || (c >= 0xFE00 && c <= 0xFE0F);
}

static const char *
append_run (GString *out, const char *at, gboolean (*belongs) (gunichar))
{
  for (gunichar c; belongs (c = g_utf8_get_char (at)) || is_invisible (c);
       at = g_utf8_next_char (at))
    if (!is_invisible (c))
      append_plain (out, c);
  return at;
}

static const char *
replace_superscript (LacDraft *draft, const char *at, GString *plain)
{
  const char *end, *next = at;

  g_string_append (plain, "^{");
  /* Two runs with a space between them are two numbers in a row, not a tower. */
  do
    {
      next = end = append_run (plain, next, is_raised);
      while (g_unichar_isspace (g_utf8_get_char (next)))
        next = g_utf8_next_char (next);
      g_string_append_c (plain, is_raised (g_utf8_get_char (next)) ? ' ' : '}');
    }
  while (is_raised (g_utf8_get_char (next)));
  if (*next == '^')
    return lac_draft_refuse (draft, at, next + 1,
                             _ ("This could be a power of a power or a tower: add brackets."));
  return lac_draft_replace (draft, at, end, plain->str);
}

static const char *
find_lookalike (gunichar c)
{
  char bytes[8] = { 0 };

  g_unichar_to_utf8 (c, bytes);
  for (guint i = 0; i < G_N_ELEMENTS (lookalikes); i++)
    if (strstr (lookalikes[i].characters, bytes) != NULL)
      return lookalikes[i].plain;
  return NULL;
}

/* As in 2·5x, which is also an old way to write a decimal. */
static gboolean
is_between_plain_numbers (const LacDraft *draft, const char *start, const char *end)
{
  const char *first = start, *last = end + strspn (end, LAC_DIGITS);

  while (g_ascii_isdigit (lac_draft_before (draft, first)))
    first--;
  return first < start && lac_is_one_of (lac_draft_before (draft, first), "\n (+-=") && last > end
         && *last != '^' && !is_raised (g_utf8_get_char (last));
}

/* The end of "10−3" or "103" after the sign in "2.5 × 10−3", as a PDF file gives it, or NULL. */
static const char *
skip_flattened_power (const LacDraft *draft, const char *sign, const char *end)
{
  const char *last = lac_rewind_spaces (draft->text, sign), *first = last;
  const char *ten = lac_skip_blanks (end), *digits;
  gsize length;

  while (g_ascii_isdigit (lac_draft_before (draft, first)))
    first--;
  if (first == last || !g_str_has_prefix (ten, "10"))
    return NULL;
  digits = ten + 2;
  if (*digits == '-' || g_str_has_prefix (digits, "−") || g_str_has_prefix (digits, "–"))
    digits = g_utf8_next_char (digits);
  length = strspn (digits, LAC_DIGITS);
  /* After a whole number, 103 is an ordinary factor, and so is 10 in 2×10−3. */
  if (lac_draft_before (draft, first) != '.' && (digits == ten + 2 || last == sign))
    return NULL;
  return length > 0 && length <= 3 && *digits != '0' && digits[length] != '.' ? digits + length
                                                                              : NULL;
}

/* What is not known stays, for a comment may hold anything. */
static const char *
replace_character (LacDraft *draft, const char *at, GString *plain)
{
  gunichar c = g_utf8_get_char (at);
  const char *end = g_utf8_next_char (at), *lookalike, *power;

  if (is_raised (c))
    return replace_superscript (draft, at, plain);
  if ((c == L'×' || c == L'·' || c == L'⋅')
      && (power = skip_flattened_power (draft, at, end)) != NULL)
    return lac_draft_refuse (
        draft, at, power,
        _ ("This looks like a power of ten whose exponent has lost its place: write it with ^, as in 10^-3."));
  lookalike = find_lookalike (c);
  if (lookalike != NULL)
    {
      g_string_append (plain, lookalike);
      if (c == L'·' && is_between_plain_numbers (draft, at, end))
        lac_draft_note (draft, N_ ("A raised point between digits was read as a product."));
    }
  else if (is_lowered (c))
    {
      /* Python would take 2_345 for one number. */
      if (g_ascii_isdigit (lac_draft_before (draft, at)))
        return end;
      end = append_run (g_string_append_c (plain, '_'), at, is_lowered);
      g_string_append_c (plain, ' ');
    }
  else if (is_vulgar_fraction (c))
    {
      /* 2½ becomes two numbers in a row: it may be a sum or a product. */
      gboolean mixed =
          g_ascii_isdigit (lac_draft_before (draft, lac_rewind_spaces (draft->text, at)));

      append_plain (g_string_append (plain, mixed ? " " : "{"), c);
      g_string_append (plain, mixed ? "" : "}");
    }
  else if (is_styled (c))
    append_plain (plain, c);
  else if (g_unichar_isspace (c))
    {
      if ((c != 0x2009 && c != 0x202F) || !lac_draft_groups_digits (draft, at, end))
        g_string_append_c (plain, ' ');
    }
  else if (!is_invisible (c))
    return end;
  return lac_draft_replace (draft, at, end, plain->str);
}

static const char *
replace_control (LacDraft *draft, const char *at)
{
  if (at[0] == '\033' && at[1] == '[')
    {
      const char *last = at + 2 + strspn (at + 2, "0123456789;?");

      if (g_ascii_isalpha (*last))
        return lac_draft_replace (draft, at, last + 1, "");
    }
  if (at[0] == '\r')
    return lac_draft_replace (draft, at, at + 1, at[1] == '\n' ? "" : "\n");
  /* DOS ends a file with Ctrl+Z. */
  if (lac_is_one_of (*at, "\f\v") || (*at == '\032' && at[1] == '\0'))
    return lac_draft_replace (draft, at, at + 1, " ");
  return at + 1;
}

/* Mathematica's \[Alpha] and \[FormalX]. */
static const char *
replace_named_letter (LacDraft *draft, const char *at)
{
  const char *end = at[1] == '[' && g_ascii_isupper (at[2]) ? lac_skip_name (at + 2) : at;
  g_autofree char *name = *end == ']' ? g_ascii_strdown (at + 2, end - at - 2) : NULL;
  const LacSymbol *letter = name != NULL ? lac_symbol_for_name (name) : NULL;

  if (name != NULL && g_str_has_prefix (name, "formal") && strlen (name) == strlen ("formalx"))
    return lac_draft_replace (draft, at, end + 1, name + strlen ("formal"));
  if (letter == NULL || letter->kind != LAC_SYMBOL_LETTER)
    return at + 1;
  return lac_draft_replace (draft, at, end + 1, letter->text);
}

void
lac_pass_characters (LacDraft *draft)
{
  g_autoptr (GString) plain = g_string_new (NULL);

  for (const char *at = draft->text; lac_draft_continues (draft, at);)
    if ((guchar) *at >= 0x80)
      at = replace_character (draft, at, g_string_truncate (plain, 0));
    else if (*at < ' ')
      at = replace_control (draft, at);
    else if (*at == '\\')
      at = replace_named_letter (draft, at);
    else
      while ((gint8) *at >= ' ' && *at != '\\')
        at++;
}
