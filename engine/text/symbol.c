#include "engine/text/symbol.h"

static const LacSymbol symbols[] = {
  { "alpha", "α", LAC_SYMBOL_LETTER },
  { "beta", "β", LAC_SYMBOL_LETTER },
  { "gamma", "γ", LAC_SYMBOL_LETTER },
  { "delta", "δ", LAC_SYMBOL_LETTER },
  { "varepsilon", "ε", LAC_SYMBOL_LETTER },
  { "epsilon", "ϵ", LAC_SYMBOL_LETTER },
  { "zeta", "ζ", LAC_SYMBOL_LETTER },
  { "eta", "η", LAC_SYMBOL_LETTER },
  { "theta", "θ", LAC_SYMBOL_LETTER },
  { "vartheta", "ϑ", LAC_SYMBOL_LETTER },
  { "iota", "ι", LAC_SYMBOL_LETTER },
  { "kappa", "κ", LAC_SYMBOL_LETTER },
  { "lambda", "λ", LAC_SYMBOL_LETTER },
  { "mu", "μ", LAC_SYMBOL_LETTER },
  { "nu", "ν", LAC_SYMBOL_LETTER },
  { "xi", "ξ", LAC_SYMBOL_LETTER },
  { "pi", "π", LAC_SYMBOL_LETTER },
  { "rho", "ρ", LAC_SYMBOL_LETTER },
  { "sigma", "σ", LAC_SYMBOL_LETTER },
  { "varsigma", "ς", LAC_SYMBOL_LETTER },
  { "tau", "τ", LAC_SYMBOL_LETTER },
  { "upsilon", "υ", LAC_SYMBOL_LETTER },
  { "varphi", "φ", LAC_SYMBOL_LETTER },
  { "phi", "ϕ", LAC_SYMBOL_LETTER },
  { "chi", "χ", LAC_SYMBOL_LETTER },
  { "psi", "ψ", LAC_SYMBOL_LETTER },
  { "omega", "ω", LAC_SYMBOL_LETTER },
  { "Gamma", "Γ", LAC_SYMBOL_LETTER },
  { "Delta", "Δ", LAC_SYMBOL_LETTER },
  { "Theta", "Θ", LAC_SYMBOL_LETTER },
  { "Lambda", "Λ", LAC_SYMBOL_LETTER },
  { "Xi", "Ξ", LAC_SYMBOL_LETTER },
  { "Pi", "Π", LAC_SYMBOL_LETTER },
  { "Sigma", "Σ", LAC_SYMBOL_LETTER },
  { "Upsilon", "Υ", LAC_SYMBOL_LETTER },
  { "Phi", "Φ", LAC_SYMBOL_LETTER },
  { "Psi", "Ψ", LAC_SYMBOL_LETTER },
  { "Omega", "Ω", LAC_SYMBOL_LETTER },
  { "ell", "ℓ", LAC_SYMBOL_LETTER },
  { "ldots", "…", LAC_SYMBOL_SIGN },
  { "dots", "…", LAC_SYMBOL_SIGN },
  { "cdots", "⋯", LAC_SYMBOL_SIGN },
  { "vdots", "⋮", LAC_SYMBOL_SIGN },
  { "sum", "∑", LAC_SYMBOL_SIGN },
  { "prod", "∏", LAC_SYMBOL_SIGN },
  { "infty", "∞", LAC_SYMBOL_SIGN },
  { "prime", "′", LAC_SYMBOL_SIGN },
  { "lceil", "⌈", LAC_SYMBOL_SIGN },
  { "rceil", "⌉", LAC_SYMBOL_SIGN },
  { "lfloor", "⌊", LAC_SYMBOL_SIGN },
  { "rfloor", "⌋", LAC_SYMBOL_SIGN },
  { "langle", "⟨", LAC_SYMBOL_SIGN },
  { "rangle", "⟩", LAC_SYMBOL_SIGN },
  { "quad", "\u2003", LAC_SYMBOL_SIGN },
  { "qquad", "\u2003\u2003", LAC_SYMBOL_SIGN },
  { "cdot", "·", LAC_SYMBOL_OPERATOR },
  { "times", "×", LAC_SYMBOL_OPERATOR },
  { "pm", "±", LAC_SYMBOL_OPERATOR },
  { "le", "≤", LAC_SYMBOL_OPERATOR },
  { "leq", "≤", LAC_SYMBOL_OPERATOR },
  { "ge", "≥", LAC_SYMBOL_OPERATOR },
  { "geq", "≥", LAC_SYMBOL_OPERATOR },
  { "ne", "≠", LAC_SYMBOL_OPERATOR },
  { "neq", "≠", LAC_SYMBOL_OPERATOR },
  { "equiv", "≡", LAC_SYMBOL_OPERATOR },
  { "approx", "≈", LAC_SYMBOL_OPERATOR },
  { "to", "→", LAC_SYMBOL_OPERATOR },
  { "gets", "←", LAC_SYMBOL_OPERATOR },
  { "mid", "∣", LAC_SYMBOL_OPERATOR },
  { "in", "∈", LAC_SYMBOL_OPERATOR },
  { "bmod", "mod", LAC_SYMBOL_OPERATOR },
  { "det", "det", LAC_SYMBOL_FUNCTION },
  { "deg", "deg", LAC_SYMBOL_FUNCTION },
  { "log", "log", LAC_SYMBOL_FUNCTION },
  { "gcd", "gcd", LAC_SYMBOL_FUNCTION },
  { "max", "max", LAC_SYMBOL_FUNCTION },
  { "min", "min", LAC_SYMBOL_FUNCTION },
};

const LacSymbol *
lac_symbol_for_name (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (symbols); i++)
    if (g_str_equal (symbols[i].name, name))
      return &symbols[i];
  return NULL;
}

const LacSymbol *
lac_symbol_for_character (gunichar character)
{
  for (gsize i = 0; character >= 0x80 && i < G_N_ELEMENTS (symbols); i++)
    if (g_utf8_get_char (symbols[i].text) == character)
      return &symbols[i];
  return NULL;
}

const LacSymbol *
lac_symbol_for_variable (const char *name)
{
  for (const LacSymbol *symbol = symbols; symbol->kind == LAC_SYMBOL_LETTER; symbol++)
    if (g_str_equal (symbol->name, name) || g_str_equal (symbol->text, name))
      return symbol;
  return NULL;
}
