/* A lone power at the top of a polynomial over Q, with further powers just below it. */
#pragma once

#include "engine/form/form.h"

/* For f of degree d: each power c(x − a)^d, as a LacForm, that leaves leading coefficients like
 * those of a group of the degree d − 1 and at most that order. One recurrence for both would need
 * two more values for each shift below, which a low degree does not have. */
GPtrArray *lac_list_leading_powers (const fmpq_poly_t f, slong max_order);
