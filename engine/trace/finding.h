/* What a run in several variables finds beside the usual events of its phases.
 *
 *   DEGREES
 *   for each variable of high degree:  its shift phase …  SLICE
 *   LAYERS …  PACKING  the terms phase …  FORM  MOVE …
 *
 * A terms phase that meets too many terms is followed by another centre, from LAYERS or PACKING on.
 * Its exponents are the packed ones. */
#pragma once

#include "engine/form/form.h"

/* A degree up to this is measured directly, and called low. */
#define LAC_LOW_DEGREE 64

/* A set of variables, with bit v for variable v. */
typedef guint64 LacVariableSet;
G_STATIC_ASSERT (LAC_MAX_VARIABLES <= 64);

#define LAC_VARIABLE_BIT(v) ((LacVariableSet) 1 << (v))

static inline gboolean
lac_set_has (LacVariableSet set, slong v)
{
  return (set >> v & 1) != 0;
}

/* Where a variable's shift comes from. */
typedef enum
{
  LAC_SHIFT_DEFAULT, /* it is 0 for want of a better one */
  LAC_SHIFT_GIVEN,
  LAC_SHIFT_FROM_SLICES, /* the shift phase, with the other variables fixed */
  LAC_SHIFT_FROM_LAYERS, /* the two highest homogeneous parts */
  LAC_SHIFT_FROM_SEARCH, /* a move on the explicit polynomial */
} LacShiftSource;

typedef struct
{
  fmpz_t degree; /* −1 while it is only known to be high */
  slong powers;  /* the distinct positive exponents about the shift, or −1 if not counted */
  fmpq_t shift;
  LacShiftSource source;
} LacVariable;

typedef enum
{
  LAC_FINDING_DEGREES,
  LAC_FINDING_SLICE,   /* one variable's degree, and its shift if the slices agree on one */
  LAC_FINDING_LAYERS,  /* the shifts of some variables of low degree */
  LAC_FINDING_PACKING, /* the centre about which the terms are sought next */
  LAC_FINDING_FORM,    /* f about that centre */
  LAC_FINDING_MOVE,    /* f about a better one */
} LacFindingKind;

typedef struct
{
  LacFindingKind kind;
  GArray *variables;        /* LacVariable: all that is known so far */
  LacVariableSet concerned; /* SLICE, LAYERS and MOVE: those that it is about */
  slong total_degree;       /* LAYERS: in the variables whose shifts were still unknown */
  /* FORM and MOVE: f, not yet checked. LAYERS: the monomial of that degree in those variables, if f
   * has only one such term; else NULL. */
  LacForm *form;
} LacFinding;

void lac_finding_clear (LacFinding *finding);

/* LacVariable, with nothing known. */
GArray *lac_variables_new (slong count);
GArray *lac_variables_copy (const GArray *variables);

static inline LacVariable *
lac_variables_get (const GArray *variables, slong v)
{
  return &g_array_index (variables, LacVariable, v);
}

/* Sets one stride D_v for each variable and then their limit, so that Σ e_v·D_v lies below the
 * limit and determines the e_v. Every degree must be known. */
void lac_variables_get_strides (fmpz *strides, const GArray *variables);

/* The reverse: the e_v of a packed exponent. */
void lac_unpack_exponent (fmpz *exponents, const fmpz_t packed, const fmpz *strides, slong count);
