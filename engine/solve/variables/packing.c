#include "engine/solve/variables/packing.h"

#include "engine/box/adaptor.h"
#include "engine/solve/variables/fibres.h"
#include "engine/solve/variables/joint.h"
#include "engine/solve/variables/scaling.h"

#include <glib/gi18n-lib.h>
#include <flint/fmpq_vec.h>

#define MAX_CLASS_BITS 32
/* From so many terms and primes on, a better centre is worth seeking before any more primes. */
#define MANY_TERMS 500
#define MANY_PRIMES 3
#define EARLY_STARTS 6

typedef struct
{
  LacRun *run;
  slong n;
  fmpq *centre;
  fmpz *strides;
  LacUnpackedFunc func;
  gpointer data;
} Packing;

static LacForm *
unpack (const LacForm *powers, LacResidues *table, gpointer data)
{
  const Packing *self = data;
  g_autoptr (LacForm) form = lac_form_new_empty (self->n);
  LacPart *part = lac_form_add_part (form, powers->parts->length);

  for (slong v = 0; v < self->n; v++)
    fmpq_set (part->shifts + v, self->centre + v);
  for (slong i = 0; i < part->length; i++)
    lac_unpack_exponent (part->exponents + i * self->n, powers->parts->exponents + i, self->strides,
                         self->n);
  return self->func (self->run, form, table, self->data) ? g_steal_pointer (&form) : NULL;
}

LacForm *
lac_run_packed (LacRun *run, const GArray *variables, slong estimate, slong max_terms,
                LacUnpackedFunc func, gpointer data)
{
  slong n = variables->len;
  g_auto (fmpq_t) zero = LAC_FMPQ_INIT;
  g_autoptr (LacBox) packed = NULL;
  g_auto (LacRun) inner;
  Packing self = { &inner, n, _fmpq_vec_init (n), _fmpz_vec_init (n + 1), func, data };
  LacForm *form = NULL;

  for (slong v = 0; v < n; v++)
    fmpq_set (self.centre + v, lac_variables_get (variables, v)->shift);
  lac_variables_get_strides (self.strides, variables);
  packed = lac_packed_box_new (run->box, self.centre, self.strides);
  lac_run_init_inner (&inner, run, packed);
  /* Small primes are for a class, which has no use for long exponents either. */
  inner.small_primes =
      run->small_primes && !run->quiet && fmpz_bits (self.strides + n) <= MAX_CLASS_BITS;
  for (LacBound bound = 0; bound < LAC_N_BOUNDS; bound++)
    inner.bounds.of[bound] = LAC_AUTOMATIC;
  lac_fast_find_terms (&form, &inner,
                       &(LacTermsQuery) { zero, MIN (estimate, max_terms), max_terms,
                                          .exponent_limit = self.strides + n, .lift = unpack,
                                          .data = &self });
  run->phase = inner.quiet ? run->phase : inner.phase;
  lac_run_pass_error (&inner);
  _fmpq_vec_clear (self.centre, n);
  _fmpz_vec_clear (self.strides, n + 1);
  return form;
}

typedef struct
{
  GArray *variables;
  gboolean *moved;
  slong thorough_at;
  guint search_at; /* the primes at which a better centre is sought next */
} Lifting;

static gboolean
move_early (Lifting *self, LacRun *run, const LacForm *form, const LacResidues *table)
{
  slong n = form->n_variables, t = form->parts->length;
  fmpq *step;

  if (self->moved == NULL || t < MANY_TERMS || table->primes->len < self->search_at)
    return FALSE;
  self->search_at *= 3;
  step = _fmpq_vec_init (n);
  *self->moved =
      2 * lac_find_joint_move (step, run, form, table, lac_form_get_movable (form), EARLY_STARTS)
      < t;
  for (slong v = 0; v < n && *self->moved; v++)
    if (!fmpq_is_zero (step + v))
      {
        LacVariable *variable = lac_variables_get (self->variables, v);

        fmpq_add (variable->shift, variable->shift, step + v);
        variable->source = LAC_SHIFT_FROM_SEARCH;
        variable->powers = -1;
      }
  _fmpq_vec_clear (step, n);
  return *self->moved;
}

static gboolean
lift_exactly (LacRun *run, LacForm *form, LacResidues *table, gpointer data)
{
  Lifting *self = data;

  if (lac_lift_with_scales (form, table, &self->thorough_at, run->cancellable)
      || move_early (self, run, form, table))
    return TRUE;
  if (lac_residues_are_full (table, LAC_MAX_COEFFICIENT_BITS))
    lac_run_fail (
        run, LAC_SOLVE_ERROR_LIMIT,
        _ ("The coefficients are too large: the limits are %d bits for one and 64 MiB for all."),
        LAC_MAX_COEFFICIENT_BITS);
  return FALSE;
}

LacForm *
lac_find_form_about (LacRun *run, GArray *variables, slong estimate, slong max_terms,
                     gboolean *moved)
{
  Lifting lifting = { variables, moved, 0, MANY_PRIMES };
  LacForm *form = lac_run_packed (run, variables, estimate, max_terms, lift_exactly, &lifting);

  if (moved != NULL && *moved)
    g_clear_pointer (&form, lac_form_free);
  if (form != NULL)
    {
      lac_form_normalise (form);
      lac_form_choose_scales (form, lac_run_get_limit (run, LAC_BOUND_HEIGHT),
                              run->settings->about != NULL);
    }
  return form;
}
