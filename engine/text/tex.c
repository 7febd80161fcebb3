#include "engine/text/tex.h"

#include "engine/text/symbol.h"

/* Words longer than this may break anywhere. */
#define LONGEST_WORD 24

typedef struct
{
  gunichar character;
  const char *latex;
} Glyph;

static const Glyph glyphs[] = {
  { '#', "\\#" },
  { '$', "\\$" },
  { '%', "\\%" },
  { '&', "\\&" },
  { '_', "\\_" },
  { '{', "\\{" },
  { '}', "\\}" },
  { '[', "{[}" },
  { ']', "{]}" },
  { '\\', "\\textbackslash{}" },
  { '^', "\\textasciicircum{}" },
  { '~', "\\textasciitilde{}" },
  { '<', "\\textless{}" },
  { '>', "\\textgreater{}" },
  { '|', "\\textbar{}" },
  { '"', "\\textquotedbl{}" },
  { '`', "\\textasciigrave{}" },
  { '\'', "\\textquotesingle{}" },
  { L'‘', "{`}" },
  { L'’', "{'}" },
  { L'“', "{``}" },
  { L'”', "{''}" },
  { L'‚', "\\quotesinglbase{}" },
  { L'„', "\\quotedblbase{}" },
  { L'«', "\\guillemotleft{}" },
  { L'»', "\\guillemotright{}" },
  { L'‹', "\\guilsinglleft{}" },
  { L'›', "\\guilsinglright{}" },
  { L'–', "{--}" },
  { L'—', "{---}" },
  { L'‑', "\\mbox{-}" },
  { L'−', "\\ensuremath{-}" },
  { L'…', "\\dots{}" },
  { L'¡', "{!`}" },
  { L'¿', "{?`}" },
  { L'§', "\\S{}" },
  { L'¶', "\\P{}" },
  { L'©', "\\copyright{}" },
  { L'°', "\\textdegree{}" },
  { L'•', "\\textbullet{}" },
  { L'€', "\\texteuro{}" },
  { L'£', "\\pounds{}" },
  { L'÷', "\\ensuremath{\\div}" },
  { L'√', "\\ensuremath{\\surd}" },
  { L'ß', "\\ss{}" },
  { L'æ', "\\ae{}" },
  { L'Æ', "\\AE{}" },
  { L'œ', "\\oe{}" },
  { L'Œ', "\\OE{}" },
  { L'ø', "\\o{}" },
  { L'Ø', "\\O{}" },
  { L'ł', "\\l{}" },
  { L'Ł', "\\L{}" },
  { L'ı', "\\i{}" },
  { L'ð', "\\dh{}" },
  { L'Ð', "\\DH{}" },
  { L'þ', "\\th{}" },
  { L'Þ', "\\TH{}" },
  { L'đ', "\\dj{}" },
  { L'Đ', "\\DJ{}" },
  { 0x00A0, "~" },
  { 0x2009, "\\," },
  { 0x202F, "\\," },
  { 0x00AD, "\\-" },
};

static const Glyph accents[] = {
  { 0x0300, "`" }, { 0x0301, "'" }, { 0x0302, "^" },  { 0x0303, "~" }, { 0x0304, "=" },
  { 0x0306, "u" }, { 0x0307, "." }, { 0x0308, "\"" }, { 0x030A, "r" }, { 0x030B, "H" },
  { 0x030C, "v" }, { 0x0323, "d" }, { 0x0327, "c" },  { 0x0328, "k" },
};

static const char *
find_glyph (const Glyph *table, gsize length, gunichar character)
{
  for (gsize i = 0; i < length; i++)
    if (table[i].character == character)
      return table[i].latex;
  return NULL;
}

static gboolean
is_raised (gunichar c)
{
  return c == L'¹' || c == L'²' || c == L'³' || (c >= L'⁰' && c <= L'ⁿ') || c == L'ᵖ';
}

static gboolean
is_lowered (gunichar c)
{
  return (c >= L'₀' && c <= L'ₜ') || c == L'ᵢ';
}

static void append_character (GString *out, gunichar character);

/* An accented letter, or a variant such as a superscript or a ligature. */
static gboolean
append_decomposed (GString *out, gunichar character)
{
  gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
  const char *accent = NULL;
  gsize length;

  if (g_unichar_decompose (character, &parts[0], &parts[1]) && parts[1] != 0)
    {
      accent = find_glyph (accents, G_N_ELEMENTS (accents), parts[1]);
      if (accent == NULL || g_unichar_get_script (character) != G_UNICODE_SCRIPT_LATIN)
        return FALSE;
      g_string_append_printf (out, "\\%s{", accent);
      append_character (out, parts[0]);
      g_string_append_c (out, '}');
      return TRUE;
    }
  length = g_unichar_fully_decompose (character, TRUE, parts, G_N_ELEMENTS (parts));
  if (parts[0] == character)
    return FALSE;
  g_string_append (out, is_raised (character)    ? "\\textsuperscript{"
                        : is_lowered (character) ? "\\textsubscript{"
                                                 : "{");
  for (gsize i = 0; i < length; i++)
    append_character (out, parts[i]);
  g_string_append_c (out, '}');
  return TRUE;
}

static void
append_character (GString *out, gunichar character)
{
  const char *glyph = find_glyph (glyphs, G_N_ELEMENTS (glyphs), character);
  const LacSymbol *symbol = lac_symbol_for_character (character);

  if (glyph != NULL)
    g_string_append (out, glyph);
  else if (g_unichar_isspace (character))
    g_string_append_c (out, ' ');
  else if (character < 0x80 && g_ascii_isprint (character))
    g_string_append_c (out, character);
  else if (symbol != NULL)
    g_string_append_printf (out, "\\ensuremath{\\%s}", symbol->name);
  else if (!append_decomposed (out, character))
    g_string_append_printf (out, "{\\footnotesize[U+%04X]}\\allowbreak{}", character);
}

static glong
measure_word (const char *at)
{
  return g_utf8_strlen (at, strcspn (at, " \t\n"));
}

void
lac_tex_append_text (GString *out, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *composed = g_utf8_normalize (valid, -1, G_NORMALIZE_NFC);
  gboolean breakable = measure_word (composed) > LONGEST_WORD;

  for (const char *at = composed; *at != '\0'; at = g_utf8_next_char (at))
    {
      append_character (out, g_utf8_get_char (at));
      if (strchr (" \t\n", *at) != NULL)
        breakable = measure_word (at + 1) > LONGEST_WORD;
      else if (breakable)
        g_string_append (out, "\\allowbreak\n{}");
      else if ((*at == '-' || *at == ',') && at[1] == *at)
        g_string_append (out, "{}"); /* or the pair would be one glyph */
    }
}

char *
lac_tex_escape (const char *text)
{
  GString *out = g_string_new (NULL);

  lac_tex_append_text (out, text);
  return g_string_free (out, FALSE);
}

void
lac_tex_append_math (GString *out, const char *markup)
{
  g_autofree char *valid = g_utf8_make_valid (markup, -1);

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    if ((guchar) *at < 0x80)
      g_string_append_c (out, *at);
    else
      {
        g_string_append (out, "\\text{");
        append_character (out, g_utf8_get_char (at));
        g_string_append_c (out, '}');
      }
}
