#include "engine/form/uniqueness.h"

/* The terms are those of f′, whose degree is d − 1. By Lakshman and Saunders, its numbers of terms
 * about two different shifts add up to more than d. */
gboolean
lac_form_is_unique (const LacForm *form)
{
  slong t = form->parts->length;

  return t > 0 && fmpz_cmp_si (form->parts->exponents + t - 1, 2 * t) >= 0;
}
