/* A text in the typed language: definitions, and then the polynomial. */
#pragma once

#include "engine/parse/fault.h"

LacExpression *lac_statements_read (const char *text, LacFault *fault);
