/* Discrete logarithms modulo a prime with smooth p − 1, by Pohlig and Hellman's method. FLINT takes
 * them one at a time; here a batch shares its tables and its exponentiations. */
#pragma once

#include "engine/arith/field.h"

/* A number with its primes: repeats included, and equal ones together. */
typedef struct
{
  ulong value;
  ulong primes[FLINT_BITS];
  int length;
} LacFactored;

/* A random unit, in Montgomery form, of exactly this order, which must divide p − 1. */
ulong lac_random_of_order (LacField field, const LacFactored *order, GRand *rand);

/* Finds the plain logs[i] < order with g^logs[i] = units[i], where g has that order. It and the
 * units, which must be powers of it, are in Montgomery form. */
void lac_logarithms (ulong *logs, LacField field, ulong g, const LacFactored *order,
                     const ulong *units, slong count);
