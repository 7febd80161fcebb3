#include "engine/parse/dialects/latex-commands.h"

#include "engine/parse/language/calls.h"
#include "engine/parse/language/lexer.h"
#include "engine/text/symbol.h"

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
    return (LacLatexCommand){ LAC_LATEX_SPACE };
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (lac_words_contain (commands[i].names, name))
      return commands[i].command;
  symbol = lac_symbol_for_name (name);
  if (symbol != NULL && symbol->kind == LAC_SYMBOL_LETTER)
    return (LacLatexCommand){ LAC_LATEX_NAME, symbol->text };
  if (lac_builtin_find (name) == LAC_BUILTIN_DET
      || lac_builtin_find (name) == LAC_BUILTIN_TRANSCENDENTAL)
    return (LacLatexCommand){ LAC_LATEX_NAME, name };
  return (LacLatexCommand){ LAC_LATEX_UNKNOWN };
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
