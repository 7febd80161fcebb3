/* Arb's balls, wherever this FLINT keeps them. */
#pragma once

#include "engine/internal.h"

#if __FLINT_VERSION >= 3
#include <flint/arb.h>
#else
#include <arb.h>
#endif

LAC_DEFINE_CLEANUP (arb)
LAC_DEFINE_CLEANUP (arf)

/* Zero, as in `g_auto (arb_t) x = LAC_ARB_INIT;`. */
// clang-format off
#define LAC_ARF_INIT { { 0 } }
#define LAC_ARB_INIT { { { 0 } } }
// clang-format on
