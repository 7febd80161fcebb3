/* The steps of a run in several variables. */
#pragma once

#include "engine/story/script.h"

gboolean lac_tell_variables (LacScript *script);
