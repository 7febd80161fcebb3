#include "engine/solve/variables/scaling.h"

#include "engine/arith/field.h"
#include "engine/form/scale.h"
#include "engine/trace/finding.h"

/* The scale vectors tried on single terms: at every attempt, and at a few thorough ones. */
#define USUAL_TRIALS 729
#define THOROUGH_TRIALS 40000
#define MIN_THOROUGH_PRIMES 4
#define MAX_SEARCHED_PRIMES 1024

/* To one variable's scale, the terms are a form in that variable alone, in no order. */
void
lac_form_choose_scales (LacForm *form, slong max_size, gboolean plain)
{
  LacPart *part = form->parts;

  for (slong v = 0; v < form->n_variables; v++)
    {
      g_autoptr (LacForm) alone = lac_form_new (part->length);

      fmpq_set (alone->parts->shifts, part->shifts + v);
      fmpq_swap (alone->parts->scales, part->scales + v);
      for (slong i = 0; i < part->length; i++)
        {
          fmpz_set (alone->parts->exponents + i, part->exponents + i * form->n_variables + v);
          fmpq_swap (alone->parts->coefficients + i, part->coefficients + i);
        }
      lac_form_choose_scale (alone, max_size, plain);
      fmpq_swap (part->scales + v, alone->parts->scales);
      for (slong i = 0; i < part->length; i++)
        fmpq_swap (part->coefficients + i, alone->parts->coefficients + i);
    }
}

typedef struct
{
  LacForm *form;
  LacResidues *table;
  GCancellable *cancellable;
  slong primes;
  GArray *scales[LAC_MAX_VARIABLES]; /* fmpq: those to try, the likeliest first */
  slong trials;                      /* that are left */
} Search;

static ulong
get_prime (const LacResidues *table, slong k)
{
  return g_array_index (table->primes, ulong, k);
}

/* The residue of term i's coefficient at the form's scales. FALSE if p is a factor of a scale. */
static gboolean
get_scaled_residue (ulong *residue, const Search *self, slong i, slong k)
{
  const LacPart *part = self->form->parts;
  slong n = self->form->n_variables;
  ulong p = get_prime (self->table, k), power = 1, scale;

  *residue = g_array_index (self->table->residues, ulong, k * self->table->length + i);
  for (slong v = 0; v < n && i < part->length; v++)
    {
      if (fmpq_is_one (part->scales + v))
        continue;
      if (!lac_rational_mod (&scale, part->scales + v, p) || scale == 0)
        return FALSE;
      scale = n_powmod2 (scale, (slong) lac_exponent_mod (part->exponents + i * n + v, p), p);
      power = n_mulmod2 (power, scale, p);
    }
  if (power != 1)
    *residue = n_mulmod2 (*residue, n_invmod (power, p), p);
  return TRUE;
}

/* Lifts `count` terms from `first` on into the form. The constant is the term after the last. */
static gboolean
lift_terms (Search *self, slong first, slong count)
{
  LacPart *part = self->form->parts;
  g_autoptr (LacForm) lifted = lac_form_new (count - 1);
  g_autofree ulong *row = g_new (ulong, count);
  g_auto (LacResidues) scaled;

  lac_residues_init (&scaled, count);
  for (slong k = 0; k < self->primes; k++)
    {
      for (slong i = 0; i < count; i++)
        if (!get_scaled_residue (row + i, self, first + i, k))
          return FALSE;
      lac_residues_add (&scaled, row, get_prime (self->table, k));
    }
  if (!lac_residues_lift (lifted, &scaled, LAC_COEFFICIENT_MARGIN, self->cancellable))
    {
      if (count > 1 && fmpq_is_one (part->scales))
        self->table->hardest = scaled.hardest;
      return FALSE;
    }
  for (slong i = 0; i < count; i++)
    fmpq_swap (first + i < part->length ? part->coefficients + first + i : self->form->constant,
               i < count - 1 ? lifted->parts->coefficients + i : lifted->constant);
  return TRUE;
}

static gboolean
lift_all (Search *self)
{
  return (self->table->length == 1 || lift_terms (self, self->table->hardest, 1))
         && lift_terms (self, 0, self->table->length);
}

/* Every variable with 1, with b, or with −b/a, for its shift a/b. */
static gboolean
try_one_kind (Search *self, int kind)
{
  LacPart *part = self->form->parts;
  gboolean differs = kind == 0;

  for (slong v = 0; v < self->form->n_variables; v++)
    {
      g_auto (LacScales) scales;

      lac_scales_init (&scales, part->shifts + v);
      differs = differs || kind < scales.length;
      fmpq_set (part->scales + v, scales.values + MIN (kind, scales.length - 1));
    }
  return differs && lift_all (self);
}

static void
append_scale (GArray *scales, const fmpz_t factor, ulong u, ulong w)
{
  fmpq scale = { 0, 1 };

  fmpq_set_ui (&scale, u, w);
  fmpq_mul_fmpz (&scale, &scale, factor);
  g_array_append_val (scales, scale);
}

/* The usual scales, and then for a thorough search u/w and b·u/w by growing u and w. */
static GArray *
list_scales (const fmpq_t shift, gboolean thorough)
{
  GArray *list = lac_rational_array_new (sizeof (fmpq));
  const fmpz factors[] = { 1, *fmpq_denref (shift) };
  g_auto (LacScales) usual;

  lac_scales_init (&usual, shift);
  for (int i = 0; i < usual.length; i++)
    {
      fmpq scale = { 0, 1 };

      fmpq_set (&scale, usual.values + i);
      g_array_append_val (list, scale);
    }
  for (ulong u = 2; thorough && u <= LAC_MAX_SMALL_SCALE; u++)
    for (ulong w = 1; w < u; w++)
      for (int i = 0; n_gcd (u, w) == 1 && i < (fmpz_is_one (factors + 1) ? 1 : 2); i++)
        {
          append_scale (list, factors + i, u, w);
          append_scale (list, factors + i, w, u);
        }
  return list;
}

/* The variables outside `chosen` whose wrong scale would be too long for the primes in term i. */
static LacVariableSet
get_open (const Search *self, slong i, LacVariableSet chosen)
{
  slong n = self->form->n_variables;
  LacVariableSet open = 0;

  for (slong v = 0; v < n; v++)
    if (fmpz_cmp_si (self->form->parts->exponents + i * n + v, (slong) self->table->bits) > 0)
      open |= LAC_VARIABLE_BIT (v);
  return open & ~chosen;
}

/* Steps through the tuples of scales for `open` whose places in their lists are below `width`. */
static gboolean
advance (const Search *self, guint *places, LacVariableSet open, guint width)
{
  for (slong v = 0; v < self->form->n_variables; v++)
    if (lac_set_has (open, v))
      {
        if (++places[v] < MIN (width, self->scales[v]->len))
          return TRUE;
        places[v] = 0;
      }
  return FALSE;
}

/* Settles the scales of the term with the fewest open ones, and goes on from each choice that fits.
 * The lists are entered ever deeper, so that small scales for all come before a large one. */
static gboolean
choose_scales (Search *self, LacVariableSet chosen)
{
  LacVariableSet open = 0;
  slong term = 0;
  guint longest = 0;

  for (slong i = 0; i < self->form->parts->length; i++)
    {
      LacVariableSet its = get_open (self, i, chosen);

      if (its != 0 && (open == 0 || __builtin_popcountll (its) < __builtin_popcountll (open)))
        {
          open = its;
          term = i;
        }
    }
  if (open == 0)
    return chosen != 0 && lift_all (self);

  for (slong v = 0; v < self->form->n_variables; v++)
    if (lac_set_has (open, v))
      longest = MAX (longest, self->scales[v]->len);
  for (guint done = 0, width = 1; done < longest; done = width, width += 1 + width / 4)
    {
      guint places[LAC_MAX_VARIABLES] = { 0 };

      do
        {
          guint deepest = 0;

          for (slong v = 0; v < self->form->n_variables; v++)
            if (lac_set_has (open, v))
              {
                fmpq_set (self->form->parts->scales + v,
                          &g_array_index (self->scales[v], fmpq, places[v]));
                deepest = MAX (deepest, places[v]);
              }
          if (deepest < done)
            continue;
          if (self->trials-- <= 0 || g_cancellable_is_cancelled (self->cancellable))
            return FALSE;
          if (lift_terms (self, term, 1) && choose_scales (self, chosen | open))
            return TRUE;
        }
      while (advance (self, places, open, width));
    }
  for (slong v = 0; v < self->form->n_variables; v++)
    if (lac_set_has (open, v))
      fmpq_one (self->form->parts->scales + v);
  return FALSE;
}

static gboolean
search_scales (Search *self, gboolean thorough)
{
  slong n = self->form->n_variables;
  LacVariableSet large = 0;
  gboolean found;

  for (slong i = 0; i < self->form->parts->length; i++)
    large |= get_open (self, i, 0);
  self->trials = (thorough ? THOROUGH_TRIALS : USUAL_TRIALS) * MIN_THOROUGH_PRIMES
                 / MAX (self->primes, MIN_THOROUGH_PRIMES);
  for (slong v = 0; v < n; v++)
    {
      fmpq_one (self->form->parts->scales + v);
      self->scales[v] =
          list_scales (self->form->parts->shifts + v, thorough && lac_set_has (large, v));
    }
  found = choose_scales (self, 0);
  for (slong v = 0; v < n; v++)
    g_array_unref (self->scales[v]);
  return found;
}

gboolean
lac_lift_with_scales (LacForm *form, LacResidues *table, slong *thorough_at,
                      GCancellable *cancellable)
{
  Search search = { form, table, cancellable, table->primes->len };
  gboolean thorough = search.primes >= MAX (*thorough_at, MIN_THOROUGH_PRIMES);

  for (int kind = 0; kind < LAC_MAX_SCALES; kind++)
    if (try_one_kind (&search, kind))
      return TRUE;
  if (thorough)
    *thorough_at = 3 * search.primes;
  return search.primes <= MAX_SEARCHED_PRIMES && search_scales (&search, thorough);
}
