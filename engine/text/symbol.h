/* The commands of math markup that stand for one sign. */
#pragma once

#include "engine/internal.h"

typedef enum
{
  LAC_SYMBOL_LETTER,
  LAC_SYMBOL_SIGN,
  LAC_SYMBOL_OPERATOR,
  LAC_SYMBOL_FUNCTION,
} LacSymbolKind;

typedef struct
{
  const char *name; /* without its backslash */
  const char *text; /* Unicode */
  LacSymbolKind kind;
} LacSymbol;

/* Each gives NULL when there is no such symbol. */
const LacSymbol *lac_symbol_for_name (const char *name);
const LacSymbol *lac_symbol_for_character (gunichar character);

/* The Greek letter that a whole variable name is or spells, or NULL. */
const LacSymbol *lac_symbol_for_variable (const char *name);
