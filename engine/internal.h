/* What every engine header builds on. The headers are internal: they are not installed, and may
 * change in any release. The stable interfaces are the command line, its JSON, the box protocol
 * and the document format. */
#pragma once

#ifndef LACUNA_INTERNAL
#error "Lacuna's engine headers are internal. Use lacuna-cli."
#endif

#include "config.h"

#include <gio/gio.h>
#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#define LAC_MAX_INPUT_BYTES (64 << 20)
#define LAC_MAX_NESTING 10000
#define LAC_MAX_EXPONENT_BITS 65536
#define LAC_MAX_COEFFICIENT_BITS (1 << 20)
#define LAC_MAX_SHIFT_BITS 4096
#define LAC_MAX_SHIFTS 64
#define LAC_MAX_VARIABLES 64
#define LAC_MAX_DENSE_DEGREE 1000
#define LAC_DEFAULT_MAX_TERMS 20000

/* Lets FLINT's types be declared with g_auto (). */
#define LAC_DEFINE_CLEANUP(name)                                                                   \
  static inline void lac_##name##_cleanup (name##_t *value) { name##_clear (*value); }             \
  G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (name##_t, lac_##name##_cleanup)

LAC_DEFINE_CLEANUP (fmpz)
LAC_DEFINE_CLEANUP (fmpq)
LAC_DEFINE_CLEANUP (fmpz_poly)
LAC_DEFINE_CLEANUP (fmpq_poly)
LAC_DEFINE_CLEANUP (nmod_poly)

/* Zero, as in `g_auto (fmpq_t) q = LAC_FMPQ_INIT;`. */
// clang-format off
#define LAC_FMPZ_INIT { 0 }
#define LAC_FMPQ_INIT { { 0, 1 } }
// clang-format on
