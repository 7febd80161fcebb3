/* libFuzzer's entry points. A target aborts when a contract is broken. */
#pragma once

#include "engine/internal.h"

#include <stdint.h>

int LLVMFuzzerInitialize (int *argc, char ***argv);
int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);
