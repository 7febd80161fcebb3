#include "engine/form/size.h"

slong
lac_size (const fmpq_t q)
{
  return (slong) (fmpz_bits (fmpq_numref (q)) + fmpz_bits (fmpq_denref (q)) + 1);
}

slong
lac_form_get_coefficient_size (const LacForm *form)
{
  slong size = 0;

  for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
    for (slong i = 0; i < part->length; i++)
      size += lac_size (part->coefficients + i);
  return size;
}

slong
lac_form_get_size (const LacForm *form)
{
  slong size = lac_size (form->constant) + lac_form_get_coefficient_size (form);

  for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
    {
      for (slong v = 0; v < form->n_variables; v++)
        size += lac_size (part->shifts + v) + lac_size (part->scales + v);
      for (slong i = 0; i < part->length * form->n_variables; i++)
        size += (slong) fmpz_bits (part->exponents + i);
    }
  return size;
}
