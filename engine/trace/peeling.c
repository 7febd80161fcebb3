#include "engine/trace/peeling.h"

#include "engine/arith/field.h"
#include "engine/arith/reconstruct.h"

static void
clear_group (gpointer group)
{
  g_free (((LacGroup *) group)->kept);
}

void
lac_peeling_event_init (LacPeelingEvent *event)
{
  event->groups = g_array_new (FALSE, FALSE, sizeof (LacGroup));
  g_array_set_clear_func (event->groups, clear_group);
  event->powers = g_array_new (FALSE, FALSE, sizeof (LacPower));
}

void
lac_shifts_event_init (LacShiftsEvent *event)
{
  fmpq_poly_init (event->product);
  event->shifts = lac_rational_array_new (sizeof (fmpq));
  event->primes = g_array_new (FALSE, FALSE, sizeof (ulong));
}

void
lac_peeling_event_clear (LacPeelingEvent *event)
{
  g_array_unref (event->groups);
  g_array_unref (event->powers);
}

void
lac_shifts_event_clear (LacShiftsEvent *event)
{
  fmpq_poly_clear (event->product);
  g_array_unref (event->shifts);
  g_array_unref (event->primes);
}

void
lac_powers_event_clear (LacPowersEvent *event)
{
  lac_form_free (event->form);
  g_clear_pointer (&event->primes, g_array_unref);
}

void
lac_rest_event_clear (LacRestEvent *event)
{
  lac_form_free (event->before);
  lac_form_free (event->after);
}

static int
compare_powers (gconstpointer a, gconstpointer b)
{
  const LacPower *first = a, *second = b;
  int order = lac_compare_words (&first->shift, &second->shift);

  return order != 0 ? order : lac_compare_words (&first->exponent, &second->exponent);
}

GArray *
lac_peeling_dup_terms (const LacPeelingEvent *peeling, ulong p)
{
  GArray *terms = g_array_copy (peeling->powers);
  LacPower *all = (LacPower *) terms->data;
  guint kept = 0;

  g_array_sort (terms, compare_powers);
  for (guint i = 0; i < terms->len; i++)
    if (i + 1 < terms->len && compare_powers (all + i, all + i + 1) == 0)
      all[i + 1].coefficient = n_addmod (all[i].coefficient, all[i + 1].coefficient, p);
    else if (all[i].coefficient != 0)
      all[kept++] = all[i];
  return g_array_set_size (terms, kept);
}
