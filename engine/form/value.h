/* The values of a form modulo a prime. */
#pragma once

#include "engine/form/form.h"

/* Each point is one number below p for each variable. FALSE if p divides a denominator. */
gboolean lac_form_evaluate (ulong *values, const LacForm *form, const ulong *points, slong count,
                            ulong p);
