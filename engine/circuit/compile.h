/* Circuit to code. */
#pragma once

#include "engine/circuit/code.h"

/* Linear time, but for sorting the distinct terms of each sum. NULL when cancelled. */
LacCode *lac_code_compile (const LacCircuit *circuit, GCancellable *cancellable);
