/* The part of the compiler that flattens a sum into polynomials and monomials. */
#pragma once

#include "engine/circuit/code.h"
#include "engine/circuit/roles.h"

typedef struct
{
  const LacCircuit *circuit;
  const guint32 *originals;
  const LacGateUse *uses;
  guint32 *places; /* for each original gate so far, its scalar or its op */
  LacCode *code;
} LacCompiler;

static inline guint32
lac_compiler_get_place (const LacCompiler *compiler, guint32 gate)
{
  return compiler->places[compiler->originals[gate]];
}

typedef struct LacSums LacSums;

LacSums *lac_sums_new (const LacCompiler *compiler);
void lac_sums_free (LacSums *sums);

/* Returns the op for an original gate that is linear or a power. */
guint32 lac_sums_compile (LacSums *sums, guint32 gate);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacSums, lac_sums_free)
