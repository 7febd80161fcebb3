/* A sparse polynomial at a good share of the points of a small field, through a table of discrete
 * logarithms: a power is then one product of indices and a look-up. */
#pragma once

#include "engine/arith/field.h"

/* The products that a point costs, its share of the tables included; infinite for a large prime. */
double lac_small_field_cost (LacField field, slong length, slong count);

/* Σ coefficients[i]·x^exponents[i], with the conventions of evaluate.h. */
void lac_small_field_evaluate (LacField field, ulong *values, const ulong *coefficients,
                               const ulong *exponents, slong length, const ulong *points,
                               slong count);
