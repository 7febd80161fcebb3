/* Derivatives, as further gates. Nothing is expanded, and each order costs a few gates for each. */
#pragma once

#include "engine/parse/language/builder.h"

/* `variable` is the gate of one. Returns LAC_NONE on failure. */
guint32 lac_build_derivative (LacBuilder *builder, guint32 f, guint32 variable, LacOperand order);
