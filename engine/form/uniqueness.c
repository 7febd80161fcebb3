#include "engine/form/uniqueness.h"

gboolean
lac_form_is_unique (const LacForm *form)
{
  slong t = form->parts->length;

  return t > 0 && fmpz_cmp_si (form->parts->exponents + t - 1, 2 * t) > 0;
}
