#include "engine/solve/shifts/peel.h"

#include "engine/arith/roots.h"

#include <flint/nmod_mat.h>
#include <math.h>

#define MAX_ORDER 512
/* Known shifts stand in for spare values only if they are at most this share of Z_p. */
#define KNOWN_SHARE 100

/* Berlekamp and Massey's algorithm, one value at a time and in place. LacRecurrence works in
 * blocks, and its set-up would outweigh these short sequences. */
typedef struct
{
  slong count; /* of the values so far */
  slong order;
  ulong *reversed; /* v_j is reversed[−j] */
  ulong *current;  /* Σ current[i]·v_(j − i) = 0, up to a common factor */
  ulong *previous; /* as it was before the order last rose, `since` values ago */
  ulong *spare;
  slong previous_order;
  slong since;
  ulong previous_miss;
} Recurrence;

LacPeelEffort
lac_peel_effort_for_image (ulong p)
{
  return (LacPeelEffort) { 3, MIN (MAX_ORDER, lround (4 * sqrt ((double) p))), LAC_MAX_CANCELLED };
}

static slong
count_values (LacPeelEffort effort)
{
  return 2 * effort.max_order + effort.spare;
}

static void
find_degree (LacPeeler *self)
{
  while (self->degree > 0 && self->weighted[self->degree] == 0)
    self->degree--;
}

void
lac_peeler_init (LacPeeler *self, const nmod_poly_t h, LacPeelEffort effort)
{
  LacField field = lac_field (h->mod.n);
  slong degree = MAX (nmod_poly_degree (h), 0);
  slong top = (slong) MIN ((ulong) (degree + effort.max_cancelled), field.p - 1);
  ulong *memory = g_new0 (ulong, 3 * (top + 1) + 4 * (count_values (effort) + 1));
  ulong k = 0;

  *self = (LacPeeler) { field,
                        h->mod,
                        effort,
                        degree,
                        top,
                        memory,
                        memory + top + 1,
                        memory + 2 * (top + 1),
                        memory + 3 * (top + 1) };
  self->factorials[0] = field.one;
  for (slong i = 1; i <= top; i++)
    {
      k = lac_field_add (field, k, field.one);
      self->factorials[i] = lac_field_mul (field, self->factorials[i - 1], k);
    }
  self->inverse_factorials[top] = lac_field_inv (field, self->factorials[top]);
  for (slong i = top; i > 0; i--, k = lac_field_sub (field, k, field.one))
    self->inverse_factorials[i - 1] = lac_field_mul (field, self->inverse_factorials[i], k);
  for (slong i = 1; i < h->length; i++)
    self->weighted[i] =
        lac_field_mul (field, lac_field_from_plain (field, h->coeffs[i]), self->factorials[i]);
}

void
lac_peeler_clear (LacPeeler *self)
{
  g_free (self->weighted);
}

static Recurrence
start_recurrence (const LacPeeler *self)
{
  slong room = count_values (self->effort) + 1;
  Recurrence recurrence = { .reversed = self->scratch + room - 1,
                            .current = self->scratch + room,
                            .previous = self->scratch + 2 * room,
                            .spare = self->scratch + 3 * room,
                            .since = 1,
                            .previous_miss = self->field.one };

  recurrence.current[0] = recurrence.previous[0] = self->field.one;
  return recurrence;
}

/* Both sides are scaled, which is cheaper than an inversion at these lengths. */
static void
add_value (Recurrence *self, LacField field, ulong value)
{
  slong j = self->count++;
  slong order = MAX (self->order, j + 1 - self->order);
  ulong *next = self->spare;
  ulong miss;

  self->reversed[-j] = value;
  miss = lac_field_dot (field, self->current, self->reversed - j, self->order + 1);
  if (miss == 0)
    {
      self->since++;
      return;
    }
  for (slong i = 0; i <= order; i++)
    next[i] = i <= self->order ? lac_field_mul (field, self->current[i], self->previous_miss) : 0;
  for (slong i = 0; i <= self->previous_order; i++)
    next[i + self->since] = lac_field_sub (field, next[i + self->since],
                                           lac_field_mul (field, self->previous[i], miss));
  self->spare = self->current;
  self->since++;
  if (order > self->order)
    {
      self->spare = self->previous;
      self->previous = self->current;
      self->previous_order = self->order;
      self->previous_miss = miss;
      self->since = 1;
    }
  self->current = next;
  self->order = order;
}

/* One power for each root and each exponent that its multiplicity allows, with the coefficients
 * still to be found. FALSE if the recurrence does not split. */
static gboolean
list_powers (LacPower *powers, const LacPeeler *self, const Recurrence *recurrence, slong top)
{
  g_auto (nmod_poly_t) polynomial;
  g_autoptr (GArray) roots = NULL;
  slong count = 0;

  nmod_poly_init_mod (polynomial, self->mod);
  for (slong i = 0; i <= recurrence->order; i++)
    nmod_poly_set_coeff_ui (polynomial, recurrence->order - i, recurrence->current[i]);
  if (self->effort.allows != NULL && !self->effort.allows (polynomial))
    return FALSE;
  roots = lac_roots_mod (polynomial);
  for (guint i = 0; i < roots->len; i++)
    {
      ulong root = g_array_index (roots, ulong, i);

      for (slong m = 0; nmod_poly_evaluate_nmod (polynomial, root) == 0; m++)
        {
          nmod_poly_div_root (polynomial, polynomial, root);
          powers[count++] = (LacPower) { nmod_neg (root, self->mod), top - m };
        }
    }
  return count == recurrence->order;
}

/* The column of a power holds C(j, m)·(−α)^(j − m), which Pascal's rule builds from the last. */
static void
find_coefficients (LacPower *powers, const LacPeeler *self, const Recurrence *recurrence, slong top)
{
  slong order = recurrence->order;
  g_autofree ulong *values = g_new (ulong, 2 * order);
  nmod_mat_t system;

  nmod_mat_init (system, order, order, self->field.p);
  for (slong i = 0; i < order; i++)
    {
      ulong root = nmod_neg (powers[i].shift, self->mod);
      gboolean highest = powers[i].exponent == (ulong) top;

      values[i] = lac_field_to_plain (self->field, recurrence->reversed[-i]);
      nmod_mat_entry (system, 0, i) = highest;
      for (slong j = 1; j < order; j++)
        nmod_mat_entry (system, j, i) =
            nmod_add (nmod_mul (nmod_mat_entry (system, j - 1, i), root, self->mod),
                      highest ? 0 : nmod_mat_entry (system, j - 1, i - 1), self->mod);
    }
  nmod_mat_solve_vec (values + order, system, values);
  for (slong i = 0; i < order; i++)
    powers[i].coefficient =
        lac_field_mul (self->field, values[order + i],
                       lac_field_mul (self->field, self->inverse_factorials[powers[i].exponent],
                                      self->inverse_factorials[top - powers[i].exponent]));
  nmod_mat_clear (system);
}

/* The power adds c·e!·(−α)^j/j! to weighted[e − j]. Four chains keep the multiplier busy. */
static void
subtract_power (LacPeeler *self, const LacPower *power)
{
  LacField field = self->field;
  slong e = (slong) power->exponent;
  ulong ratio = lac_field_from_plain (field, nmod_neg (power->shift, self->mod));
  ulong stride = lac_field_pow (field, ratio, 4);
  ulong *weighted = self->weighted;
  const ulong *inverses = self->inverse_factorials;
  ulong chains[4] = { lac_field_mul (field, lac_field_from_plain (field, power->coefficient),
                                     self->factorials[e]) };

  for (int i = 1; i < 4; i++)
    chains[i] = lac_field_mul (field, chains[i - 1], ratio);
  for (slong j = 0; j < e; j++)
    {
      ulong *chain = chains + (j & 3);

      weighted[e - j] =
          lac_field_sub (field, weighted[e - j], lac_field_mul (field, *chain, inverses[j]));
      *chain = lac_field_mul (field, *chain, stride);
    }
}

static void
keep_top (LacGroup *group, const LacPeeler *self)
{
  group->n_kept = MIN (LAC_KEPT_TOP, self->degree);
  group->kept = g_new (ulong, group->n_kept);
  for (slong j = 0, k = self->degree; j < group->n_kept; j++, k--)
    group->kept[j] = lac_field_to_plain (
        self->field, lac_field_mul (self->field, self->weighted[k], self->inverse_factorials[k]));
}

static void
note_root (LacPeeler *self, ulong shift)
{
  ulong root = lac_field_from_plain (self->field, nmod_neg (shift, self->mod));
  slong i = 0;

  while (i < self->n_roots && self->roots[i] != root)
    i++;
  if (i == self->n_roots && i < LAC_MAX_SHIFTS)
    self->roots[self->n_roots++] = root;
}

static gboolean
take_powers (LacPeeler *self, LacPeelingEvent *record, const Recurrence *recurrence, slong top)
{
  g_autofree LacPower *powers = g_new0 (LacPower, recurrence->order);
  LacGroup group = { self->degree, top, recurrence->order, recurrence->count, record->powers->len };

  if (!list_powers (powers, self, recurrence, top))
    return FALSE;
  find_coefficients (powers, self, recurrence, top);
  if (record->groups->len < LAC_KEPT_GROUPS)
    keep_top (&group, self);
  for (slong i = 0; i < recurrence->order; i++)
    if (powers[i].coefficient != 0)
      {
        subtract_power (self, powers + i);
        note_root (self, powers[i].shift);
        g_array_append_val (record->powers, powers[i]);
        group.count++;
      }
  g_array_append_val (record->groups, group);
  find_degree (self);
  return TRUE;
}

static gboolean
has_only_known_roots (const LacPeeler *self, const Recurrence *recurrence)
{
  ulong *polynomial = recurrence->spare;
  slong degree = recurrence->order;

  _nmod_vec_set (polynomial, recurrence->current, degree + 1);
  for (slong k = 0; k < self->n_roots && degree > 0;)
    {
      ulong value = 0;

      for (slong i = 0; i <= degree; i++)
        value = lac_field_add (self->field, lac_field_mul (self->field, value, self->roots[k]),
                               polynomial[i]);
      if (value != 0)
        {
          k++;
          continue;
        }
      for (slong i = 1; i < degree; i++)
        polynomial[i] =
            lac_field_add (self->field, polynomial[i],
                           lac_field_mul (self->field, polynomial[i - 1], self->roots[k]));
      degree--;
    }
  return degree == 0;
}

/* Roots that were all met before are as good as spare values, and need a shorter gap. The groups
 * that are shown to the reader keep to the plain rule. */
static gboolean
is_confirmed (const LacPeeler *self, const LacPeelingEvent *record, const Recurrence *recurrence)
{
  slong spare = recurrence->count - 2 * recurrence->order;

  return recurrence->order > 0
         && (spare == self->effort.spare
             || (spare == 0 && record->groups->len >= LAC_KEPT_GROUPS
                 && (ulong) self->n_roots * KNOWN_SHARE <= self->field.p
                 && has_only_known_roots (self, recurrence)));
}

/* The constant is free, so v_E tells nothing. */
static gboolean
try_top (LacPeeler *self, LacPeelingEvent *record, slong top, slong max_order)
{
  Recurrence recurrence = start_recurrence (self);
  slong available = MIN (top, 2 * max_order + self->effort.spare);

  for (slong j = 0; j < available && recurrence.order <= max_order; j++)
    {
      add_value (&recurrence, self->field,
                 lac_field_mul (self->field, self->weighted[top - j], self->factorials[j]));
      if (is_confirmed (self, record, &recurrence) && take_powers (self, record, &recurrence, top))
        return TRUE;
    }
  return FALSE;
}

/* The lowest top comes first, since a group also fits a higher one, and so may a look-alike. Deep
 * cancellation is rare, and is tried only with recurrences that are not much longer than it needs.
 */
gboolean
lac_peeler_take_group (LacPeeler *self, LacPeelingEvent *record)
{
  slong highest = MIN (self->max_top, self->degree + self->effort.max_cancelled);

  for (slong top = self->degree; self->degree > 0 && top <= highest; top++)
    {
      slong cancelled = top - self->degree;
      slong max_order = self->effort.max_order;

      if (2 * (cancelled + 1) + self->effort.spare > top || cancelled >= max_order)
        break;
      if (try_top (self, record, top,
                   MIN (max_order, cancelled + 4 + 2 * max_order / (cancelled + 1))))
        return TRUE;
    }
  return FALSE;
}

void
lac_peel (LacPeelingEvent *record, const nmod_poly_t h, LacPeelEffort effort,
          GCancellable *cancellable)
{
  g_auto (LacPeeler) peeler;
  g_autoptr (GArray) terms = NULL;

  lac_peeler_init (&peeler, h, effort);
  while (!g_cancellable_is_cancelled (cancellable) && lac_peeler_take_group (&peeler, record))
    continue;
  terms = lac_peeling_dup_terms (record, h->mod.n);
  record->rest = peeler.degree;
  record->n_terms = terms->len;
  for (guint i = 0; i < terms->len; i++)
    record->n_shifts +=
        i == 0
        || g_array_index (terms, LacPower, i).shift != g_array_index (terms, LacPower, i - 1).shift;
}
