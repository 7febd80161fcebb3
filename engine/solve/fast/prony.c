#include "engine/solve/fast/prony.h"

#include "engine/arith/berlekamp-massey.h"
#include "engine/arith/roots.h"
#include "engine/arith/vandermonde.h"
#include "engine/solve/steps/small-primes.h"

/* Probes beyond 2t that must obey the recurrence before it is believed. */
#define CONFIRMATIONS 2

gboolean
lac_prony_init (LacProny *image, LacRun *run, const fmpq_t shift, ulong p, ulong label)
{
  ulong points[2], values[2];

  *image = (LacProny) { run, lac_field (p), .probes = 2 };
  lac_run_emit_prime (run, p, (LacPrimeEvent) { .label = label });
  if (!lac_run_reduce_shift (run, &image->shift, shift, p))
    return FALSE;
  image->spare_point = 1 + lac_random_word (run->rand, p - 1);
  points[0] = image->shift;
  points[1] = lac_field_add (image->field, image->shift, image->spare_point);
  if (!lac_run_probe (run, values, points, 2, p))
    return FALSE;
  image->constant = values[0];
  image->spare_value = lac_field_sub (image->field, values[1], values[0]);
  return TRUE;
}

void
lac_prony_clear (LacProny *image)
{
  g_free (image->exponents);
  g_free (image->coefficients);
  g_free (image->record);
}

static void
set_length (LacProny *image, slong length)
{
  image->length = length;
  image->exponents = g_new0 (ulong, length + 1);
  image->coefficients = g_new0 (ulong, length + 1);
}

/* sums[k] = f(α + first·ratio^k) − f(α), where `first` and `ratio` are in Montgomery form. */
static gboolean
probe_progression (LacProny *image, ulong *sums, ulong first, ulong ratio, slong count)
{
  LacField field = image->field;
  g_autofree ulong *points = g_new (ulong, count);

  lac_field_progression (field, points, ratio, count);
  first = lac_field_to_plain (field, first);
  for (slong k = 0; k < count; k++)
    points[k] = lac_field_add (field, image->shift, lac_field_mul (field, first, points[k]));
  if (!lac_run_probe (image->run, sums, points, count, field.p))
    return FALSE;
  for (slong k = 0; k < count; k++)
    sums[k] = lac_field_sub (field, sums[k], image->constant);
  image->probes += count;
  return TRUE;
}

/* A term that the labels do not account for spoils the value at a random point. */
static LacPronyOutcome
test_spare_probe (const LacProny *image)
{
  LacField field = image->field;
  g_autofree ulong *powers = g_new (ulong, image->length);

  lac_field_powers (field, powers, lac_field_from_plain (field, image->spare_point),
                    image->exponents, image->length);
  return lac_field_dot (field, image->coefficients, powers, image->length) == image->spare_value
             ? LAC_PRONY_FOUND
             : LAC_PRONY_TOO_MANY;
}

/* On small primes it is a power of the least generator, which is the easiest to follow by hand. */
static ulong
choose_of_order (const LacProny *image, const LacFactored *order)
{
  LacField field = image->field;

  if (field.p > LAC_MAX_SMALL_PRIME)
    return lac_random_of_order (field, order, image->run->rand);
  return lac_field_pow (field, lac_field_from_plain (field, n_primitive_root_prime (field.p)),
                        (field.p - 1) / order->value);
}

static void
record_sums (LacProny *image, ulong ratio, const ulong *sums, slong count)
{
  if (image->record == NULL)
    return;
  image->record->ratio = lac_field_to_plain (image->field, ratio);
  image->record->n_sums = count;
  _nmod_vec_set (image->record->sums, sums, MIN (count, LAC_KEPT_SUMS));
}

static void
record_recurrence (LacProny *image, const nmod_poly_t characteristic)
{
  LacPowerSums *record = image->record;
  g_auto (LacRecurrence) replay;

  lac_recurrence_init (&replay, image->field);
  if (record == NULL)
    return;
  record->first = TRUE;
  record->generator = record->ratio;
  for (slong k = 0; k < MIN (record->n_sums, LAC_KEPT_SUMS); k++)
    {
      lac_recurrence_add (&replay, record->sums + k, 1);
      record->lengths[k] = (guint8) replay.length;
    }
  if (nmod_poly_degree (characteristic) <= LAC_KEPT_TERMS)
    _nmod_vec_set (record->recurrence, characteristic->coeffs, characteristic->length);
}

static LacPronyOutcome
find_recurrence (LacProny *image, LacRecurrence *recurrence, ulong g, slong estimate,
                 slong max_terms)
{
  slong most = 2 * max_terms + CONFIRMATIONS;
  slong have = 0;

  for (slong want = 2 * estimate + CONFIRMATIONS; have < most; want = have + 4 + have / 8)
    {
      slong count = MIN (want, most) - have;
      g_autofree ulong *sums = g_new (ulong, count);

      if (!probe_progression (image, sums, lac_field_pow (image->field, g, have), g, count))
        return LAC_PRONY_SKIPPED;
      lac_recurrence_add (recurrence, sums, count);
      have += count;
      if (2 * recurrence->length + CONFIRMATIONS <= have)
        return LAC_PRONY_FOUND;
    }
  return LAC_PRONY_TOO_MANY;
}

static LacPronyOutcome
solve_recurrence (LacProny *image, const LacRecurrence *recurrence, ulong g,
                  const LacFactored *order)
{
  const ulong *sums = (const ulong *) recurrence->values->data;
  g_auto (nmod_poly_t) characteristic;
  g_autoptr (GArray) roots = NULL;
  ulong *nodes;
  slong t = recurrence->length;
  LacVandermonde system;

  nmod_poly_init (characteristic, image->field.p);
  lac_recurrence_get_characteristic (characteristic, recurrence);
  roots = lac_roots_mod (characteristic);
  nodes = (ulong *) roots->data;
  if (!lac_run_goes_on (image->run))
    return LAC_PRONY_SKIPPED;
  if (roots->len != t || (t > 0 && nodes[0] == 0))
    return LAC_PRONY_NO_TERMS;
  for (slong i = 0; i < t; i++)
    nodes[i] = lac_field_from_plain (image->field, nodes[i]);
  record_sums (image, g, sums, recurrence->values->len);
  record_recurrence (image, characteristic);

  set_length (image, t);
  lac_logarithms (image->exponents, image->field, g, order, nodes, t);
  lac_vandermonde_init (&system, image->field, nodes, t, image->run->threads);
  lac_vandermonde_solve (&system, image->coefficients, sums);
  lac_vandermonde_clear (&system);
  return test_spare_probe (image) == LAC_PRONY_FOUND ? LAC_PRONY_FOUND : LAC_PRONY_NO_TERMS;
}

LacPronyOutcome
lac_prony_find_terms (LacProny *image, const LacFactored *order, slong estimate, slong max_terms)
{
  ulong g = choose_of_order (image, order);
  g_auto (LacRecurrence) recurrence;
  LacPronyOutcome outcome;

  lac_recurrence_init (&recurrence, image->field);
  outcome = find_recurrence (image, &recurrence, g, estimate, max_terms);
  return outcome == LAC_PRONY_FOUND ? solve_recurrence (image, &recurrence, g, order) : outcome;
}

/* Along g·ω^k the weights are c_i·g^e_i, and one logarithm each gives e_i. */
static LacPronyOutcome
find_exponents (LacProny *image, const LacVandermonde *system, ulong omega,
                const LacFactored *order)
{
  LacField field = image->field;
  slong t = image->length;
  ulong g = choose_of_order (image, order);
  g_autofree ulong *sums = g_new (ulong, t);
  g_autofree ulong *weights = g_new (ulong, t);
  g_autofree ulong *powers = g_new (ulong, t);

  if (!probe_progression (image, sums, g, omega, t))
    return LAC_PRONY_SKIPPED;
  if (image->record != NULL)
    {
      image->record->generator = lac_field_to_plain (field, g);
      _nmod_vec_set (image->record->twisted_sums, sums, MIN (t, LAC_KEPT_TERMS));
    }
  lac_vandermonde_solve (system, weights, sums);
  for (slong i = 0; i < t; i++)
    {
      if (weights[i] == 0)
        return LAC_PRONY_TOO_MANY;
      powers[i] = image->coefficients[i];
    }
  /* Both are plain, so the factors R cancel, and the quotient comes out in Montgomery form. */
  lac_field_inv_each (field, powers, t);
  for (slong i = 0; i < t; i++)
    powers[i] = lac_field_mul (field, powers[i], weights[i]);
  lac_logarithms (image->exponents, field, g, order, powers, t);
  return LAC_PRONY_FOUND;
}

static LacPronyOutcome
solve_labelled (LacProny *image, const LacVandermonde *system, ulong omega,
                const LacFactored *order)
{
  slong t = image->length;
  g_autofree ulong *sums = g_new (ulong, t);
  LacPronyOutcome outcome = LAC_PRONY_FOUND;
  slong present = 0;

  if (!probe_progression (image, sums, image->field.one, omega, t))
    return LAC_PRONY_SKIPPED;
  record_sums (image, omega, sums, t);
  lac_vandermonde_solve (system, image->coefficients, sums);
  for (slong i = 0; i < t; i++)
    present += image->coefficients[i] != 0;

  /* A coefficient that p divides takes its exponent with it. */
  if (present < t)
    {
      lac_run_emit_verdict (image->run, image->field.p, LAC_VERDICT_FEWER_TERMS, present);
      return LAC_PRONY_VANISHED;
    }
  if (order != NULL)
    outcome = find_exponents (image, system, omega, order);
  return outcome == LAC_PRONY_FOUND ? test_spare_probe (image) : outcome;
}

LacPronyOutcome
lac_prony_follow_terms (LacProny *image, const LacFactored *label, const LacCongruences *exponents,
                        const LacFactored *order)
{
  LacField field = image->field;
  slong t = exponents->length;
  ulong omega = choose_of_order (image, label);
  g_autofree ulong *nodes = g_new (ulong, t);
  g_autofree ulong *labels = g_new (ulong, t);
  LacVandermonde system;
  LacPronyOutcome outcome;

  set_length (image, t);
  for (slong i = 0; i < t; i++)
    {
      /* Right modulo p − 1 if the exponents are the true ones, and modulo the label in any case. */
      image->exponents[i] = fmpz_fdiv_ui (exponents->values + i, field.p - 1);
      labels[i] = image->exponents[i] % label->value;
    }
  lac_field_powers (field, nodes, omega, labels, t);
  lac_vandermonde_init (&system, field, nodes, t, image->run->threads);
  outcome = solve_labelled (image, &system, omega, order);
  lac_vandermonde_clear (&system);
  return outcome;
}

/* Keeps the terms with the least labels, by insertion. */
static void
record_terms (const LacProny *image, LacPowerSums *record)
{
  ulong p = image->field.p;
  LacPowerSumTerm kept[LAC_KEPT_TERMS + 1];
  slong count = 0;

  for (slong i = 0; i < image->length; i++)
    {
      ulong label = image->exponents[i] % record->label;
      slong place = count;

      for (; place > 0 && kept[place - 1].exponent % record->label > label; place--)
        kept[place] = kept[place - 1];
      kept[place] = (LacPowerSumTerm) { 0, 0, image->exponents[i], image->coefficients[i] };
      count = MIN (count + 1, LAC_KEPT_TERMS);
    }
  for (slong i = 0; i < count; i++)
    {
      record->terms[i] = kept[i];
      record->terms[i].node = n_powmod2 (record->ratio, (slong) kept[i].exponent, p);
      if (record->generator != 0)
        record->terms[i].power = n_powmod2 (record->generator, (slong) kept[i].exponent, p);
    }
  record->n_terms = image->length;
  record->shift = image->shift;
  record->spare_point = image->spare_point;
  record->spare_value = image->spare_value;
}

void
lac_prony_emit (LacProny *image, ulong label)
{
  LacEvent *event;
  GArray *terms = g_array_sized_new (FALSE, FALSE, sizeof (LacTermImage), image->length);
  ulong p = image->field.p;

  for (slong i = 0; i < image->length; i++)
    {
      LacTermImage term = { image->exponents[i] != 0 ? image->exponents[i] : p - 1,
                            image->coefficients[i] };

      g_array_append_val (terms, term);
    }
  g_array_sort (terms, lac_compare_words);
  if (image->record != NULL)
    {
      image->record->label = label;
      record_terms (image, image->record);
    }
  event = lac_terms_event_new (image->probes, image->constant, terms);
  event->image.sums = g_steal_pointer (&image->record);
  lac_run_emit (image->run, event, p);
}
