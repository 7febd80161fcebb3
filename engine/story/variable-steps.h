/* The steps of a run in several variables. */
#pragma once

#include "engine/story/script.h"

gboolean lac_script_variables (LacScript *script);
