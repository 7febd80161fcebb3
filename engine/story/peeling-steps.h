/* The steps of a search for several shifts. */
#pragma once

#include "engine/story/script.h"

gboolean lac_script_peeling (LacScript *script);
