#include "engine/parse/dialects/latex-commands.h"

#include "engine/parse/language/calls.h"
#include "engine/parse/language/lexer.h"
#include "engine/text/symbol.h"

#include <string.h>

/* So far ahead an index is looked for. */
#define LONGEST_TERM 2000

static const struct
{
  const char *names;
  LacLatexCommand command;
} commands[] = {
  { "frac dfrac tfrac cfrac nicefrac sfrac", { LAC_LATEX_FRACTION } },
  { "cdot times * ast", { LAC_LATEX_SIGN, "*" } },
  { "left right big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr mleft mright",
    { LAC_LATEX_DELIMITER } },
  { ", ; : ! > / quad qquad enspace thinspace displaystyle textstyle nonumber notag limits nolimits"
    " it rm bf noindent allowdisplaybreaks displaybreak begingroup endgroup ensuremath boxed"
    " mathstrut strut scriptstyle relax",
    { LAC_LATEX_SPACE } },
  { "allowbreak", { LAC_LATEX_JOIN } },
  { "\\ cr newline par", { LAC_LATEX_LINE_BREAK } },
  { "[ ] ( )", { LAC_LATEX_MATH_SHIFT } },
  { "label tag hspace vspace phantom hphantom vphantom color textcolor", { LAC_LATEX_LAYOUT } },
  { "mathit mathrm mathbf mathsf mathtt mathcal mathbb boldsymbol operatorname text textit textrm"
    " mbox",
    { LAC_LATEX_STYLE } },
  { "binom dbinom tbinom", { LAC_LATEX_BINOMIAL } },
  { "sum", { LAC_LATEX_LOOP, " sum(" } },
  { "prod", { LAC_LATEX_LOOP, " prod(" } },
  { "begin", { LAC_LATEX_BEGIN } },
  { "end", { LAC_LATEX_END } },
  { "div", { LAC_LATEX_SIGN, "/" } },
  { "{ lbrace", { LAC_LATEX_SIGN, "{" } },
  { "} rbrace", { LAC_LATEX_SIGN, "}" } },
  { "lbrack", { LAC_LATEX_SIGN, "[" } },
  { "rbrack", { LAC_LATEX_SIGN, "]" } },
  { "coloneqq coloneq", { LAC_LATEX_SIGN, "=" } },
  { "mod bmod pmod", { LAC_LATEX_SIGN, " mod " } },
  { "mapsto", { LAC_LATEX_SIGN, "->" } },
  { "_", { LAC_LATEX_SIGN, "_" } },
  { "dots ldots cdots dotsb dotsc vdots ddots", { LAC_LATEX_SIGN, "..." } },
};

LacLatexCommand
lac_latex_command_find (const char *name)
{
  const LacSymbol *symbol;

  if (g_ascii_isspace (*name))
    return (LacLatexCommand) { LAC_LATEX_SPACE };
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (lac_words_contain (commands[i].names, name))
      return commands[i].command;
  symbol = lac_symbol_for_name (name);
  if (symbol != NULL && symbol->kind == LAC_SYMBOL_LETTER)
    return (LacLatexCommand) { LAC_LATEX_NAME, symbol->text };
  if (lac_builtin_find (name) == LAC_BUILTIN_DET
      || lac_builtin_find (name) == LAC_BUILTIN_TRANSCENDENTAL)
    return (LacLatexCommand) { LAC_LATEX_NAME, name };
  return (LacLatexCommand) { LAC_LATEX_UNKNOWN };
}

const char *
lac_latex_skip_command (const char *at)
{
  if (!g_ascii_isalpha (*++at))
    return *at != '\0' ? g_utf8_next_char (at) : at;
  while (g_ascii_isalpha (*at))
    at++;
  return at;
}

const char *
lac_latex_skip_group (const char *at)
{
  const char *close = *(at = lac_skip_spaces (at)) == '{' ? lac_find_closing (at) : NULL;

  return close != NULL ? close + 1 : NULL;
}

gboolean
lac_latex_append_word (GString *word, const char *at, const char *end)
{
  while (at < end)
    if (*at == '\\')
      {
        g_autofree char *name = g_strndup (at + 1, lac_latex_skip_command (at) - at - 1);
        LacLatexCommand command = lac_latex_command_find (name);

        if (command.kind == LAC_LATEX_NAME || g_str_equal (name, "_"))
          g_string_append (word, command.text);
        else if (command.kind != LAC_LATEX_STYLE && command.kind != LAC_LATEX_SPACE)
          return FALSE;
        at += 1 + strlen (name);
      }
    else if (g_ascii_isalnum (*at) || *at == '_' || (guchar) *at >= 0x80)
      g_string_append_c (word, *at++);
    else if (*at == ',' && word->len > 0)
      {
        g_string_append_c (word, '_');
        at++;
      }
    else if (lac_is_one_of (*at, "{} "))
      at++;
    else
      return FALSE;
  return TRUE;
}

static const char *
skip_plain_number (const char *at)
{
  const char *digits = at + (*at == '{'), *end = digits + strspn (digits, LAC_DIGITS);

  if (end == digits || (*at == '{' && *end != '}'))
    return NULL;
  return *at == '{' ? end + 1 : digits + 1;
}

gboolean
lac_latex_is_mixed_number (const LacDraft *draft, const char *at, const char *arguments)
{
  const char *end = lac_rewind_spaces (draft->text, at), *whole = end;

  while (g_ascii_isdigit (lac_draft_before (draft, whole)))
    whole--;
  if (whole == end || lac_is_one_of (lac_draft_before (draft, whole), "^_"))
    return FALSE;
  arguments = skip_plain_number (lac_skip_spaces (arguments));
  return arguments != NULL && skip_plain_number (lac_skip_spaces (arguments)) != NULL;
}

static LacLatexKind
get_kind (const char *at)
{
  g_autofree char *name = g_strndup (at + 1, lac_latex_skip_command (at) - at - 1);

  return lac_latex_command_find (name).kind;
}

static const char *
skip_token (const char *at)
{
  return *at == '\\' ? lac_latex_skip_command (at) : g_utf8_next_char (at);
}

/* The first letter or command of the lower bound, after the command of a sum or product. */
static const char *
find_index (const char *at)
{
  at += strcspn (at, "_");
  return at + strspn (at, "_{ ");
}

static gboolean
is_same_token (const char *a, const char *b)
{
  return *a != '\0' && *b != '\0' && skip_token (a) - a == skip_token (b) - b
         && strncmp (a, b, skip_token (a) - a) == 0;
}

gboolean
lac_latex_starts_other_loop (const char *at, const char *product)
{
  const char *index;
  int depth = 0;

  for (at = lac_skip_spaces (at); *at == '\\' && get_kind (at) == LAC_LATEX_SPACE;)
    at = lac_skip_spaces (skip_token (at));
  if (*at != '\\' || get_kind (at) != LAC_LATEX_LOOP)
    return FALSE;
  index = find_index (product);
  if (is_same_token (find_index (at), index))
    return TRUE;
  for (const char *start = at;
       *at != '\0' && depth >= 0 && (depth > 0 || !lac_is_one_of (*at, "+-="));
       at = skip_token (at))
    {
      if (is_same_token (at, index) || at - start > LONGEST_TERM)
        return FALSE;
      depth += lac_is_one_of (*at, "([{") - lac_is_one_of (*at, ")]}");
    }
  return TRUE;
}
