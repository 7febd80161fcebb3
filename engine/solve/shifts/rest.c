#include "engine/solve/shifts/rest.h"

#include "engine/form/expansion.h"
#include "engine/form/scale.h"
#include "engine/form/size.h"
#include "engine/solve/shifts/exact-group.h"
#include "engine/solve/shifts/leading-power.h"
#include "engine/solve/shifts/rivals.h"
#include "engine/solve/shifts/sum.h"
#include "engine/solve/steps/check.h"
#include "engine/solve/steps/low-degree.h"

/* Above this degree only groups that a spare value confirms are tried. */
#define MAX_GUESSED_DEGREE 64
/* Up to this one it is cheap to search every rest for a shift of its own. */
#define MAX_SEARCHED_DEGREE 12
#define MAX_STEPS 200
#define MAX_GUESSES 4
/* Groups of this order are sought under a leading power, in the first few rests that call for it.
 * Every rest of a symmetric polynomial would. */
#define MAX_FOLLOWING_ORDER 6
#define MAX_DEEP_SEARCHES 2

typedef struct
{
  slong terms;
  slong shifts;
  slong bits;
} Cost;

/* A rest is held in powers of x − origin, which saves multiplying out a form with one shift. */
typedef struct
{
  LacRun *run;
  fmpq_t origin;
  LacForm *best; /* or NULL */
  Cost cost;
  Cost plain; /* of the best form whose rest has one centre; all 0 while that is sought */
  int steps;
  int deep_searches;
  int guesses; /* the lone powers on the way to the rest at hand */
} Search;

static Cost
get_cost (const LacForm *form)
{
  return (Cost) { lac_form_count_terms (form), form->n_parts, lac_form_get_size (form) };
}

static gboolean
is_cheaper (Cost a, Cost b)
{
  if (a.terms != b.terms)
    return a.terms < b.terms;
  return a.shifts != b.shifts ? a.shifts < b.shifts : a.bits < b.bits;
}

/* The top two coefficients define a power, and taking such powers off halves any polynomial. Only
 * the bits tell a true saving from that. */
static gboolean
is_affordable (const Search *self, Cost cost)
{
  return cost.shifts <= self->run->settings->max_shifts
         && (self->plain.bits == 0 || cost.shifts <= self->plain.shifts
             || cost.bits <= self->plain.bits);
}

static void
offer (Search *self, const LacForm *form)
{
  Cost cost = get_cost (form);

  if (!is_affordable (self, cost) || (self->best != NULL && !is_cheaper (cost, self->cost))
      || (self->best != NULL && !lac_run_allows_form (self->run, form)
          && lac_run_allows_form (self->run, self->best)))
    return;
  lac_form_free (self->best);
  self->best = lac_form_copy (form);
  self->cost = cost;
}

/* The powers are written from the origin. */
static LacForm *
dup_extended (const Search *self, const LacForm *form, const LacForm *powers)
{
  LacForm *sum = lac_form_copy (form);

  for (slong k = 0; k < powers->n_parts; k++)
    {
      g_autoptr (LacForm) part = lac_form_dup_part (powers, k);

      fmpq_add (part->parts->shifts, part->parts->shifts, self->origin);
      if (part->parts->length > 0)
        lac_form_shorten (part);
      lac_form_add (sum, part);
    }
  fmpq_add (sum->constant, sum->constant, powers->constant);
  return sum;
}

static void
finish_about (Search *self, const LacForm *taken, const fmpq_poly_t rest, const fmpq_t centre)
{
  g_autoptr (LacForm) powers = NULL;
  g_autoptr (LacForm) sum = NULL;

  if (!lac_run_goes_on (self->run))
    return;
  powers = lac_form_new_from_dense (rest, centre);
  if (self->best != NULL && lac_form_count_terms (powers) > self->cost.terms)
    return;
  sum = dup_extended (self, taken, powers);
  offer (self, sum);
}

/* Writes the whole rest about one centre: a shift in use, 0, or if `thorough` a sparsest shift of
 * its own. */
static void
finish (Search *self, const LacForm *taken, const fmpq_poly_t rest, gboolean thorough)
{
  g_autoptr (GArray) own = lac_rational_array_new (sizeof (LacRationalCandidate));
  g_auto (fmpq_t) centre = LAC_FMPQ_INIT;

  for (slong k = 0; k < taken->n_parts; k++)
    {
      fmpq_sub (centre, taken->parts[k].shifts, self->origin);
      finish_about (self, taken, rest, centre);
    }
  if (fmpq_poly_degree (rest) < 2 || taken->n_parts > self->run->settings->max_shifts)
    return;
  fmpq_neg (centre, self->origin);
  finish_about (self, taken, rest, centre);
  if (thorough)
    lac_find_rational_shifts (own, rest, self->run->cancellable);
  for (guint i = 0; i < own->len
                    && g_array_index (own, LacRationalCandidate, i).terms
                           == g_array_index (own, LacRationalCandidate, 0).terms;
       i++)
    finish_about (self, taken, rest, g_array_index (own, LacRationalCandidate, i).shift);
}

static slong
count_bits (const fmpq_poly_t f)
{
  g_autoptr (LacForm) form = lac_form_new_from_polynomial (f);

  return lac_form_get_size (form);
}

/* `finished` tells that there is no need to write this rest about one centre. */
static void explore (Search *self, const LacForm *taken, const fmpq_poly_t rest, gboolean finished);

/* A power that is only guessed is followed if what it leaves has hardly grown. One about a shift in
 * use merely uncovers the next. */
static gboolean
take_powers (Search *self, const LacForm *taken, const fmpq_poly_t rest, const LacForm *group,
             gboolean guessed)
{
  g_autoptr (LacForm) more = NULL;
  g_auto (fmpq_poly_t) left;
  Cost cost;

  fmpq_poly_init (left);
  more = dup_extended (self, taken, group);
  cost = get_cost (more);
  if (!is_affordable (self, cost) || (self->best != NULL && cost.terms > self->cost.terms)
      || (guessed && self->guesses == MAX_GUESSES))
    return FALSE;
  lac_form_expand (left, group);
  fmpq_poly_sub (left, rest, left);
  if (fmpq_poly_degree (left) >= fmpq_poly_degree (rest)
      || (guessed && count_bits (left) > count_bits (rest) * 5 / 4 + 16))
    return FALSE;
  self->guesses += guessed;
  explore (self, more, left,
           guessed && lac_form_count_terms (taken) > 0 && more->n_parts == taken->n_parts);
  self->guesses -= guessed;
  return TRUE;
}

static gboolean
take_group (Search *self, const LacForm *taken, const fmpq_poly_t rest, LacGroupShape shape,
            gboolean guessed)
{
  g_autoptr (LacForm) group = lac_find_exact_group (rest, shape);

  return group != NULL && take_powers (self, taken, rest, group, guessed);
}

static void
take_leading_powers (Search *self, const LacForm *taken, const fmpq_poly_t rest, slong order)
{
  g_autoptr (GPtrArray) powers = lac_list_leading_powers (rest, order);

  for (guint i = 0; i < powers->len; i++)
    take_powers (self, taken, rest, powers->pdata[i], FALSE);
}

static void
explore (Search *self, const LacForm *taken, const fmpq_poly_t rest, gboolean finished)
{
  slong degree = fmpq_poly_degree (rest);
  LacGroupShape shape, guesses[2] = { { degree, 1 } };
  gboolean peeled, deep, is_first = self->steps == 0;

  if (degree > 0 && self->best != NULL
      && lac_form_count_terms (taken) + 1 + (self->cost.shifts <= taken->n_parts)
             > self->cost.terms)
    return;
  if (degree < 2 || ++self->steps > MAX_STEPS || !lac_run_goes_on (self->run))
    {
      if (degree < 2)
        finish (self, taken, rest, FALSE);
      return;
    }
  shape = lac_find_group_shape (rest, FALSE);
  peeled = shape.order > 0 && take_group (self, taken, rest, shape, FALSE);
  if (!finished && (!peeled || degree <= MAX_GUESSED_DEGREE))
    finish (self, taken, rest,
            degree <= MAX_SEARCHED_DEGREE || (!peeled && self->guesses == 0 && !is_first));
  if (degree > MAX_GUESSED_DEGREE)
    return;
  deep = !peeled && self->guesses == 0 && self->deep_searches++ < MAX_DEEP_SEARCHES;
  guesses[1] = lac_find_group_shape (rest, TRUE);
  for (int i = 1; i >= 0; i--)
    if (guesses[i].order > 0 && (guesses[i].top != shape.top || guesses[i].order != shape.order))
      take_group (self, taken, rest, guesses[i], i == 0);
  if (deep || degree <= MAX_SEARCHED_DEGREE)
    take_leading_powers (self, taken, rest, deep ? MAX_FOLLOWING_ORDER : 1);
}

static int
compare_descending (gconstpointer a, gconstpointer b)
{
  return fmpz_cmp (*(const fmpz *const *) b, *(const fmpz *const *) a);
}

/* The degree up to which terms must be rewritten to leave only so many shifts; −1 if too high. */
static slong
get_surplus_degree (const LacForm *form, slong max_shifts)
{
  g_autofree const fmpz **degrees = NULL;

  if (form->n_parts <= max_shifts)
    return 0;
  degrees = g_new (const fmpz *, form->n_parts);
  for (slong k = 0; k < form->n_parts; k++)
    degrees[k] = form->parts[k].exponents + form->parts[k].length - 1;
  qsort (degrees, form->n_parts, sizeof (const fmpz *), compare_descending);
  return fmpz_cmp_si (degrees[max_shifts], LAC_MAX_DENSE_DEGREE) <= 0
             ? fmpz_get_si (degrees[max_shifts])
             : -1;
}

static void
emit_rest (LacRun *run, const LacForm *before, const LacForm *after, const LacForm *kept)
{
  LacEvent *event = lac_event_new (LAC_EVENT_REST);
  g_autoptr (LacForm) minus = lac_form_copy (kept);

  for (LacPart *part = minus->parts; part < minus->parts + minus->n_parts; part++)
    for (slong i = 0; i < part->length; i++)
      fmpq_neg (part->coefficients + i, part->coefficients + i);
  event->rest = (LacRestEvent) { lac_form_copy (before), lac_form_copy (after) };
  lac_form_add (event->rest.after, minus);
  lac_run_emit (run, event, 0);
}

LacForm *
lac_shorten_rest (LacRun *run, const LacForm *form, gboolean sparsest)
{
  slong surplus = get_surplus_degree (form, run->settings->max_shifts);
  slong open = lac_form_get_open_degree (form, sparsest ? LAC_MAX_DENSE_DEGREE : WORD_MAX);
  Search self = { run, LAC_FMPQ_INIT };
  g_autoptr (LacForm) high = NULL;
  g_autoptr (LacForm) low = NULL;
  g_auto (fmpq_poly_t) rest;

  fmpq_poly_init (rest);
  if (surplus < 0 || MAX (open, surplus) <= sparsest)
    return NULL;
  high = lac_form_dup_above (form, MAX (open, surplus));
  low = lac_form_dup_up_to (form, MAX (open, surplus));
  if (low->n_parts == 1)
    fmpq_swap (self.origin, low->parts->shifts);
  lac_form_expand (rest, low);
  fmpq_add (low->parts->shifts, low->parts->shifts, self.origin);

  if (sparsest)
    offer (&self, form);
  else
    finish (&self, high, rest, TRUE);
  self.plain = self.cost;
  offer (&self, form);
  explore (&self, high, rest,
           !sparsest || lac_form_count_terms (high) == 0
               || fmpq_poly_degree (rest) > MAX_GUESSED_DEGREE);

  fmpq_clear (self.origin);
  if (self.best != NULL
      && (lac_form_equal (self.best, form) || (sparsest && self.cost.terms == self.plain.terms)))
    g_clear_pointer (&self.best, lac_form_free);
  if (self.best != NULL)
    emit_rest (run, low, self.best, high);
  return self.best;
}
