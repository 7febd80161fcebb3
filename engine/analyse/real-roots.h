/* The real roots of a form in one variable, at any degree. docs/real-roots.md has the method. */
#pragma once

#include "engine/analyse/ball.h"
#include "engine/form/form.h"

/* Roots are found for this many terms about one shift, and for any form up to this degree. */
#define LAC_MAX_ROOT_TERMS 300
#define LAC_MAX_ROOT_DEGREE 2000

typedef struct
{
  gboolean rational;
  fmpq_t value; /* if it is rational */
  /* Otherwise it lies between these two decimals, such as "-1.25" or "1.25e-400". They agree to 16
   * digits or more, and tell it from its neighbours, as far as 1,000 digits can. */
  char *low;
  char *high;
  fmpz_t multiplicity; /* 0 for an undecided place, which may hold any number of roots, or none */
  /* With one part log|s(x − α)|, and else log|x|. Its relative accuracy tells apart the roots that
   * crowd around 1. Zero when `side` is. */
  arb_t logarithm;
  int side; /* the sign of s(x − α), or of x */
} LacRealRoot;

/* LacRealRoot, ascending. Fails when cancelled, and with G_IO_ERROR_NOT_SUPPORTED and a sentence
 * for the user where roots are not computed: several variables, past the limits, and for 0. */
GArray *lac_find_real_roots (const LacForm *form, GCancellable *cancellable, GError **error);
