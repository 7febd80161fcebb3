/* A text in the typed language: definitions, and then the polynomial. */
#pragma once

#include "engine/parse/language/context.h"
#include "engine/parse/language/fault.h"
#include "engine/parse/language/parsed.h"

LacExpression *lac_statements_read (const char *text, const LacReadContext *context,
                                    LacFault *fault);
