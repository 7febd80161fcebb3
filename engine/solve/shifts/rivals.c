#include "engine/solve/shifts/rivals.h"

slong
lac_form_get_open_degree (const LacForm *form, slong ceiling)
{
  slong highest = MIN (ceiling, 4 * lac_form_count_terms (form));
  g_autofree slong *tally = g_new0 (slong, highest + 1);
  slong open = 0, below = 0;

  for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
    for (slong i = 0; i < part->length && fmpz_cmp_si (part->exponents + i, highest) <= 0; i++)
      tally[fmpz_get_si (part->exponents + i)]++;
  for (slong e = 1; e <= highest; e++)
    {
      below += tally[e];
      if (tally[e] > 0 && e <= 4 * below - 3)
        open = e;
    }
  return open;
}

gboolean
lac_form_has_no_rival (const LacForm *form)
{
  return lac_form_get_open_degree (form, WORD_MAX) == 0;
}
