/* What the search for several shifts records.
 *
 *   peeling phase       primes …  SHIFTS  primes …  POWERS
 *   coefficient phase   primes …  REST  CANDIDATE
 *
 * A prime of the peeling phase gives PRIME, IMAGE, PEELING and VERDICT. REST comes only if the
 * terms of low degree were rewritten, and may also follow the CHECK of a form with one shift. */
#pragma once

#include "engine/form/form.h"

/* The first so many groups of an image keep so many of the coefficients that they were read from.
 */
#define LAC_KEPT_GROUPS 8
#define LAC_KEPT_TOP 64

/* coefficient·(x − shift)^exponent modulo a prime. */
typedef struct
{
  ulong shift;
  ulong exponent; /* in 1 … p − 1 */
  ulong coefficient;
} LacPower;

/* The powers that came off the top of an image together. */
typedef struct
{
  slong degree; /* of what remained before */
  slong top;    /* the highest exponent, which exceeds the degree where leading terms cancel */
  slong order;  /* of the recurrence */
  slong read;   /* the coefficients from x^top down that fixed the recurrence and confirmed it */
  guint first;  /* its powers, among those of all groups */
  guint count;
  slong n_kept;
  ulong *kept; /* the coefficients of what remained before, from x^degree down; or NULL */
} LacGroup;

typedef struct
{
  GArray *groups; /* LacGroup, from the top down */
  GArray *powers; /* LacPower, group after group */
  slong n_terms;  /* those that are left once like powers are merged */
  slong n_shifts;
  slong rest; /* the degree of what could not be peeled; 0 for a constant */
} LacPeelingEvent;

typedef struct
{
  fmpq_poly_t product; /* ∏ (z − α) over the shifts, irrational ones included */
  GArray *shifts;      /* fmpq: its rational roots, ascending */
  GArray *primes;      /* ulong: those that it was lifted from */
} LacShiftsEvent;

typedef struct
{
  LacForm *form;  /* a part for each shift, with every coefficient 1 */
  slong rest;     /* the degree of the polynomial that is to be added */
  GArray *primes; /* ulong: those whose exponents were joined, for one part or more */
} LacPowersEvent;

/* The terms of low degree, as they were and as they have been rewritten. */
typedef struct
{
  LacForm *before;
  LacForm *after;
} LacRestEvent;

/* Each takes a struct of zeros. */
void lac_peeling_event_init (LacPeelingEvent *event);
void lac_shifts_event_init (LacShiftsEvent *event);

void lac_peeling_event_clear (LacPeelingEvent *event);
void lac_shifts_event_clear (LacShiftsEvent *event);
void lac_powers_event_clear (LacPowersEvent *event);
void lac_rest_event_clear (LacRestEvent *event);

/* The powers with like ones merged, as LacPower, ascending by shift and then by exponent. */
GArray *lac_peeling_dup_terms (const LacPeelingEvent *peeling, ulong p);
