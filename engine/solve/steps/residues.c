#include "engine/solve/steps/residues.h"

#include "engine/arith/field.h"

#include <math.h>

/* 64 MiB of residues, as much as the largest input. */
#define MAX_RESIDUES (1 << 23)
#define MANY_PRIMES 1024

void
lac_shift_residues_init (LacShiftResidues *residues)
{
  *residues = (LacShiftResidues) { 0 };
  lac_congruences_init (&residues->system, 1);
  fmpq_init (residues->guess);
}

void
lac_shift_residues_clear (LacShiftResidues *residues)
{
  lac_congruences_clear (&residues->system);
  fmpq_clear (residues->guess);
}

void
lac_shift_residues_judge (LacShiftResidues *residues, LacRun *run, ulong p, LacVerdictEvent verdict,
                          double bits_needed)
{
  LacEvent *event = lac_event_new (LAC_EVENT_VERDICT);

  if (verdict.candidates == NULL)
    verdict.candidates = g_array_new (FALSE, FALSE, sizeof (LacCandidate));
  verdict.has_shift = verdict.verdict == LAC_VERDICT_GOOD;
  verdict.shift = verdict.has_shift ? g_array_index (verdict.candidates, LacCandidate, 0).shift : 0;
  event->verdict = verdict;
  lac_run_emit (run, event, p);
  if (!verdict.has_shift)
    return;

  lac_congruences_add (&residues->system, &verdict.shift, p);
  residues->margin =
      lac_guess_rational (residues->guess, residues->system.values, residues->system.modulus);
  residues->bits = lac_log2 (residues->system.modulus);

  event = lac_event_new (LAC_EVENT_RESIDUE);
  event->residue.bits = residues->bits;
  event->residue.bits_needed = bits_needed;
  fmpz_set (event->residue.residue, residues->system.values);
  fmpz_set (event->residue.modulus, residues->system.modulus);
  fmpq_set (event->residue.guess, residues->guess);
  lac_run_emit (run, event, p);
}

void
lac_residues_init (LacResidues *table, slong length)
{
  *table = (LacResidues) { .length = length };
  table->primes = g_array_new (FALSE, FALSE, sizeof (ulong));
  table->residues = g_array_new (FALSE, FALSE, sizeof (ulong));
}

void
lac_residues_clear (LacResidues *table)
{
  g_clear_pointer (&table->primes, g_array_unref);
  g_clear_pointer (&table->residues, g_array_unref);
}

void
lac_residues_add (LacResidues *table, const ulong *residues, ulong p)
{
  g_array_append_val (table->primes, p);
  g_array_append_vals (table->residues, residues, table->length);
  table->bits += log2 ((double) p);
}

/* All of a rational's size may lie in its numerator, and the reconstruction is symmetric. */
gboolean
lac_residues_are_full (const LacResidues *table, slong size)
{
  return table->bits > 2.0 * (double) size + LAC_COEFFICIENT_MARGIN
         || table->residues->len > MAX_RESIDUES;
}

gboolean
lac_residues_are_due (LacResidues *table, slong size)
{
  gboolean slow = table->tried >= MANY_PRIMES;
  guint wait = slow ? table->tried : table->tried / 8;

  /* A slow attempt is not made shortly before the last one, which is made in any case. */
  if (!lac_residues_are_full (table, size)
      && (table->primes->len <= table->tried + wait || (slow && table->bits > 1.2 * (double) size)))
    return FALSE;
  table->tried = table->primes->len;
  return TRUE;
}

static void
get_column (ulong *column, const LacResidues *table, slong index, const ulong *inverse_scales,
            const fmpz *exponents)
{
  for (guint k = 0; k < table->primes->len; k++)
    {
      ulong p = g_array_index (table->primes, ulong, k);

      column[k] = g_array_index (table->residues, ulong, k * table->length + index);
      if (inverse_scales != NULL)
        column[k] = n_mulmod2 (
            column[k], n_powmod2 (inverse_scales[k], lac_exponent_mod (exponents + index, p), p),
            p);
    }
}

static ulong *
dup_inverse_scales (const LacResidues *table, const fmpq_t scale)
{
  g_autofree ulong *inverses = g_new (ulong, table->primes->len);
  g_auto (fmpq_t) inverse = LAC_FMPQ_INIT;

  fmpq_inv (inverse, scale);
  for (guint k = 0; k < table->primes->len; k++)
    if (!lac_rational_mod (inverses + k, inverse, g_array_index (table->primes, ulong, k))
        || inverses[k] == 0)
      return NULL;
  return g_steal_pointer (&inverses);
}

static void
multiply_words (fmpz_t product, const ulong *words, slong count)
{
  g_auto (fmpz_t) half = LAC_FMPZ_INIT;

  if (count == 1)
    {
      fmpz_set_ui (product, words[0]);
      return;
    }
  multiply_words (product, words, count / 2);
  multiply_words (half, words + count / 2, count - count / 2);
  fmpz_mul (product, product, half);
}

gboolean
lac_residues_lift (LacForm *form, LacResidues *table, slong margin, GCancellable *cancellable)
{
  const ulong *primes = (const ulong *) table->primes->data;
  slong count = table->primes->len;
  g_autofree ulong *inverse_scales = NULL;
  g_autofree ulong *column = g_new (ulong, count);
  g_auto (fmpz_t) modulus = LAC_FMPZ_INIT;
  g_auto (fmpz_t) residue = LAC_FMPZ_INIT;
  gboolean lifted = TRUE;
  fmpz_comb_t comb;
  fmpz_comb_temp_t scratch;

  if (!fmpq_is_one (form->parts->scales)
      && (inverse_scales = dup_inverse_scales (table, form->parts->scales)) == NULL)
    return FALSE;
  multiply_words (modulus, primes, count);
  fmpz_comb_init (comb, primes, count);
  fmpz_comb_temp_init (scratch, comb);

  for (slong done = 0, first = table->hardest; lifted && done < table->length; done++)
    {
      slong i = (first + done) % table->length;

      get_column (column, table, i, i < form->parts->length ? inverse_scales : NULL,
                  form->parts->exponents);
      fmpz_multi_CRT_ui (residue, column, comb, scratch, 0);
      lifted = !g_cancellable_is_cancelled (cancellable)
               && lac_reconstruct_rational (i < form->parts->length ? form->parts->coefficients + i
                                                                    : form->constant,
                                            residue, modulus, margin);
      if (!lifted)
        table->hardest = i;
    }

  fmpz_comb_temp_clear (scratch);
  fmpz_comb_clear (comb);
  return lifted;
}
