/* The steps of a search for several shifts. */
#pragma once

#include "engine/story/script.h"

gboolean lac_tell_peeling (LacScript *script);
