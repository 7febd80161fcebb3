#include "engine/solve/shifts/exponents.h"

#include "engine/arith/field.h"

#include <math.h>

#define MAX_CANDIDATES (1 << 16)

static void
clear_integer (gpointer n)
{
  fmpz_clear (n);
}

static GArray *
new_candidates (void)
{
  GArray *candidates = g_array_new (FALSE, FALSE, sizeof (fmpz));

  g_array_set_clear_func (candidates, clear_integer);
  return candidates;
}

static const fmpz *
get_candidate (const LacExponents *self, slong index)
{
  return &g_array_index (self->candidates, fmpz, index);
}

LacExponents *
lac_exponents_new (const ulong *residues, slong n_terms, ulong p)
{
  LacExponents *self = g_new (LacExponents, 1);

  *self = (LacExponents) { n_terms, LAC_FMPZ_INIT, new_candidates (), g_new (slong, n_terms + 1) };
  self->prices = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  fmpz_set_ui (self->modulus, p - 1);
  for (slong i = 0; i < n_terms; i++)
    {
      fmpz residue = (slong) (residues[i] % (p - 1));

      self->starts[i] = i;
      g_array_append_val (self->candidates, residue);
    }
  self->starts[n_terms] = n_terms;
  return self;
}

void
lac_exponents_free (LacExponents *self)
{
  if (self == NULL)
    return;
  fmpz_clear (self->modulus);
  g_array_unref (self->candidates);
  g_hash_table_unref (self->prices);
  g_free (self->starts);
  g_free (self);
}

static ulong
get_common_factor (const LacExponents *self, ulong p)
{
  return n_gcd (p - 1, fmpz_fdiv_ui (self->modulus, p - 1));
}

/* A residue's class modulo the common factor, and what goes with it. */
typedef struct
{
  ulong label;
  ulong value;
} Labelled;

static int
compare_labelled (gconstpointer a, gconstpointer b)
{
  const Labelled *first = a, *second = b;

  return first->label != second->label ? lac_compare_words (&first->label, &second->label)
                                       : lac_compare_words (&first->value, &second->value);
}

/* Each term's first candidate stands for it: a term that shares its label with m − 1 others has its
 * candidates multiplied by m. */
static double
predict_candidates (const LacExponents *self, ulong common)
{
  slong n = self->n_terms;
  g_autofree Labelled *terms = g_new (Labelled, n);
  double total = 0;

  for (slong i = 0; i < n; i++)
    terms[i] = (Labelled) { fmpz_fdiv_ui (get_candidate (self, self->starts[i]), common),
                            self->starts[i + 1] - self->starts[i] };
  qsort (terms, n, sizeof (Labelled), compare_labelled);
  for (slong start = 0, end = 0; start < n; start = end)
    {
      ulong candidates = 0;

      for (; end < n && terms[end].label == terms[start].label; end++)
        candidates += terms[end].value;
      total += (double) candidates * (double) (end - start);
    }
  return total;
}

/* The longer the exponents prove to be, the more primes are still to multiply the candidates. */
static double
compute_price (const LacExponents *self, ulong common)
{
  double then = predict_candidates (self, common);
  double excess = log2 (then / (double) self->n_terms);
  double rate = 1 + excess * excess / 16 + excess * (double) fmpz_bits (self->modulus) / 256;

  return then > MAX_CANDIDATES ? INFINITY : rate * log2 (then / self->candidates->len);
}

double
lac_exponents_get_worth (LacExponents *self, ulong p)
{
  ulong common = get_common_factor (self, p);
  double *price;

  if (common == p - 1)
    return 0;
  if ((price = g_hash_table_lookup (self->prices, GSIZE_TO_POINTER (common))) == NULL)
    {
      price = g_new (double, 1);
      *price = compute_price (self, common);
      g_hash_table_insert (self->prices, GSIZE_TO_POINTER (common), price);
    }
  return fmax (0, log2 ((double) (p - 1) / (double) common) - *price);
}

/* The first of the sorted residues whose label is not below this one. */
static slong
find_label (const Labelled *residues, slong count, ulong label)
{
  slong low = 0;

  while (low < count)
    {
      slong middle = (low + count) / 2;

      if (residues[middle].label < label)
        low = middle + 1;
      else
        count = middle;
    }
  return low;
}

LacJoin
lac_exponents_join (LacExponents *self, const ulong *residues, ulong p)
{
  slong n = self->n_terms;
  ulong common = get_common_factor (self, p);
  ulong gained = (p - 1) / common;
  ulong inverse = gained > 1 ? n_invmod (fmpz_fdiv_ui (self->modulus, p - 1) / common, gained) : 0;
  g_autofree Labelled *sorted = g_new (Labelled, n);
  g_autofree slong *starts = g_new (slong, n + 1);
  g_autoptr (GArray) joined = new_candidates ();

  g_assert (p > 1);
  for (slong i = 0; i < n; i++)
    sorted[i] = (Labelled) { residues[i] % common, residues[i] % (p - 1) };
  qsort (sorted, n, sizeof (Labelled), compare_labelled);
  for (slong i = 0; i < n; i++)
    {
      starts[i] = joined->len;
      for (slong c = self->starts[i]; c < self->starts[i + 1]; c++)
        {
          ulong known = fmpz_fdiv_ui (get_candidate (self, c), p - 1);

          for (slong r = find_label (sorted, n, known % common);
               r < n && sorted[r].label == known % common; r++)
            {
              ulong gap = n_submod (sorted[r].value, known, p - 1) / common;
              fmpz candidate = 0;

              fmpz_set (&candidate, get_candidate (self, c));
              fmpz_addmul_ui (&candidate, self->modulus, gap * inverse % gained);
              g_array_append_val (joined, candidate);
            }
          if (joined->len > MAX_CANDIDATES)
            return LAC_JOIN_TOO_MANY;
        }
      if (starts[i] == joined->len)
        return LAC_JOIN_CONTRADICTED;
    }
  starts[n] = joined->len;
  memcpy (self->starts, starts, (n + 1) * sizeof (slong));
  g_array_unref (self->candidates);
  self->candidates = g_steal_pointer (&joined);
  fmpz_mul_ui (self->modulus, self->modulus, gained);
  g_hash_table_remove_all (self->prices);
  return LAC_JOIN_DONE;
}

static int
compare_integers (gconstpointer a, gconstpointer b)
{
  return fmpz_cmp (a, b);
}

gboolean
lac_exponents_settle (const LacExponents *self, fmpz *settled, slong margin)
{
  for (slong i = 0; i < self->n_terms; i++)
    {
      const fmpz *least = NULL;
      slong chance = g_bit_storage (self->starts[i + 1] - self->starts[i]) - 1;

      for (slong c = self->starts[i]; c < self->starts[i + 1]; c++)
        if (!fmpz_is_zero (get_candidate (self, c))
            && (least == NULL || fmpz_cmp (get_candidate (self, c), least) < 0))
          least = get_candidate (self, c);
      if (least == NULL
          || (slong) fmpz_bits (least) + chance + margin > (slong) fmpz_bits (self->modulus))
        return FALSE;
      if (settled != NULL)
        fmpz_set (settled + i, least);
    }
  if (settled != NULL)
    qsort (settled, self->n_terms, sizeof (fmpz), compare_integers);
  return TRUE;
}
