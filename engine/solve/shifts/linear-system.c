#include "engine/solve/shifts/linear-system.h"

#include "engine/arith/field.h"
#include "engine/solve/fast/lifting.h"
#include "engine/solve/shifts/sum.h"

#include <glib/gi18n-lib.h>
#include <flint/nmod_mat.h>

/* The probes lie in arithmetic progression, so that differences remove the rest. */
typedef struct
{
  LacField field;
  nmod_t mod;
  slong n_terms;
  slong rest;
  slong n_points; /* one for each unknown, and a spare */
  ulong *points;
  ulong *columns; /* the values of each power, and then those of f */
} System;

/* A part, or the rest, on its way to Q. */
typedef struct
{
  LacForm *form;
  LacResidues table;
  LacScaleSearch scales;
  gboolean lifted;
} Piece;

static ulong *
get_column (const System *self, slong index)
{
  return self->columns + index * self->n_points;
}

static gboolean
fill_columns (System *self, LacRun *run, const LacForm *powers)
{
  LacField field = self->field;
  ulong step = 1 + lac_random_word (run->rand, field.p - 1);
  g_autofree ulong *bases = g_new (ulong, self->n_points);
  ulong *column = self->columns;

  self->points[0] = lac_random_word (run->rand, field.p);
  for (slong j = 1; j < self->n_points; j++)
    self->points[j] = lac_field_add (field, self->points[j - 1], step);
  for (const LacPart *part = powers->parts; part < powers->parts + powers->n_parts; part++)
    {
      ulong shift;

      if (!lac_run_reduce_shift (run, &shift, part->shifts, field.p))
        return FALSE;
      for (slong j = 0; j < self->n_points; j++)
        bases[j] = lac_field_from_plain (field, lac_field_sub (field, self->points[j], shift));
      for (slong i = 0; i < part->length && lac_run_goes_on (run); i++, column += self->n_points)
        {
          lac_field_pow_each (field, column, bases, self->n_points,
                              lac_exponent_mod (part->exponents + i, field.p));
          for (slong j = 0; j < self->n_points; j++)
            column[j] = lac_field_to_plain (field, column[j]);
        }
    }
  return lac_run_probe (run, get_column (self, self->n_terms), self->points, self->n_points,
                        field.p);
}

/* Leaves n_terms + 1 differences of the order rest + 1. */
static void
take_differences (ulong *differences, const System *self, slong index)
{
  _nmod_vec_set (differences, get_column (self, index), self->n_points);
  for (slong length = self->n_points - 1; length > self->n_terms; length--)
    for (slong j = 0; j < length; j++)
      differences[j] = lac_field_sub (self->field, differences[j + 1], differences[j]);
}

/* Puts the powers' coefficients in `solution`, and after them the rest's from the constant up.
 * FALSE if the spare probe disagrees, or if the powers are not independent. */
static gboolean
solve (ulong *solution, const System *self, GCancellable *cancellable)
{
  slong t = self->n_terms;
  g_autofree ulong *differences = g_new0 (ulong, self->n_points);
  g_autofree ulong *spare = g_new0 (ulong, t + 1);
  ulong *values = get_column (self, t);
  gboolean solved;
  nmod_mat_t matrix;

  nmod_mat_init (matrix, t, t, self->mod.n);
  for (slong i = 0; i < t && !g_cancellable_is_cancelled (cancellable); i++)
    {
      take_differences (differences, self, i);
      for (slong j = 0; j < t; j++)
        nmod_mat_entry (matrix, j, i) = differences[j];
      spare[i] = lac_field_from_plain (self->field, differences[t]);
    }
  take_differences (differences, self, t);
  solved = !g_cancellable_is_cancelled (cancellable)
           && (t == 0 || nmod_mat_solve_vec (solution, matrix, differences))
           && lac_field_dot (self->field, spare, solution, t) == differences[t];
  nmod_mat_clear (matrix);
  if (!solved)
    return FALSE;

  for (slong i = 0; i < t; i++)
    _nmod_vec_scalar_addmul_nmod (values, get_column (self, i), self->rest + 1,
                                  nmod_neg (solution[i], self->mod), self->mod);
  _nmod_poly_interpolate_nmod_vec (solution + t, self->points, values, self->rest + 1, self->mod);
  return TRUE;
}

/* A table wants a constant after its coefficients. The rest has the only one. */
static void
distribute (Piece *pieces, slong n_pieces, const ulong *solution, ulong p)
{
  for (Piece *piece = pieces; piece < pieces + n_pieces; piece++)
    {
      slong length = piece->form->parts->length;
      g_autofree ulong *row = g_new0 (ulong, length + 1);

      if (piece == pieces + n_pieces - 1)
        row[length] = *solution++;
      _nmod_vec_set (row, solution, length);
      solution += length;
      lac_residues_add (&piece->table, row, p);
    }
}

/* FALSE if the powers are refuted. */
static gboolean
use_prime (Piece *pieces, LacRun *run, const LacForm *powers, slong rest, ulong p)
{
  slong t = lac_form_count_terms (powers), n = t + rest + 2;
  g_autofree ulong *memory = g_new0 (ulong, (t + 3) * n);
  System system = { lac_field (p), { 0 }, t, rest, n, memory, memory + 2 * n };
  ulong *solution = memory + n;
  LacEvent *event;

  nmod_init (&system.mod, p);
  lac_run_emit_prime (run, p, (LacPrimeEvent) { 0 });
  if (!fill_columns (&system, run, powers))
    return TRUE;
  event = lac_event_new (LAC_EVENT_IMAGE);
  event->image = (LacImageEvent) { n, -1 };
  lac_run_emit (run, event, p);
  if (!solve (solution, &system, run->cancellable))
    {
      if (lac_run_goes_on (run))
        lac_run_emit_verdict (run, p, LAC_VERDICT_FEWER_TERMS, -1);
      return FALSE;
    }
  distribute (pieces, powers->n_parts + 1, solution, p);
  lac_run_emit_verdict (run, p, LAC_VERDICT_GOOD, t);
  event = lac_event_new (LAC_EVENT_RESIDUE);
  event->residue.bits = pieces->table.bits;
  lac_run_emit (run, event, p);
  return TRUE;
}

static Piece *
new_pieces (const LacForm *powers, slong rest)
{
  Piece *pieces = g_new0 (Piece, powers->n_parts + 1);

  for (slong k = 0; k < powers->n_parts; k++)
    pieces[k].form = lac_form_dup_part (powers, k);
  pieces[powers->n_parts].form = lac_form_new (rest);
  for (slong i = 0; i < rest; i++)
    fmpz_set_si (pieces[powers->n_parts].form->parts->exponents + i, i + 1);
  for (slong k = 0; k <= powers->n_parts; k++)
    {
      pieces[k].scales = (LacScaleSearch) LAC_SCALE_SEARCH_INIT;
      lac_residues_init (&pieces[k].table, pieces[k].form->parts->length + 1);
    }
  return pieces;
}

static gboolean
lift_pieces (Piece *pieces, slong n_pieces, LacRun *run, slong limit)
{
  gboolean all = TRUE;

  for (Piece *piece = pieces; piece < pieces + n_pieces; piece++)
    {
      LacResidues *table = &piece->table;

      if (!piece->lifted && lac_residues_are_due (table, limit))
        piece->lifted =
            piece == pieces + n_pieces - 1 || piece->form->parts->length == 0
                ? lac_residues_lift (piece->form, table, LAC_COEFFICIENT_MARGIN, run->cancellable)
                : lac_lift_at_some_scale (piece->form, &piece->scales, run, table,
                                          LAC_COEFFICIENT_MARGIN,
                                          lac_residues_are_full (table, limit));
      all = all && piece->lifted;
    }
  return all;
}

LacForm *
lac_find_coefficients (LacRun *run, const LacForm *powers, slong rest)
{
  slong n_pieces = powers->n_parts + 1;
  slong given = lac_run_get_limit (run, LAC_BOUND_HEIGHT);
  slong limit =
      MIN (given, LAC_MAX_PEELED_COEFFICIENT_BITS / MAX (2, lac_form_count_terms (powers)));
  ulong p = (UWORD (1) << 61) + lac_random_word (run->rand, UWORD (1) << 60);
  Piece *pieces = new_pieces (powers, rest);
  LacForm *form = NULL;

  lac_run_emit_phase (run, LAC_PHASE_COEFFICIENTS, (LacPhaseEvent) { run->bounds });
  while (form == NULL && lac_run_goes_on (run)
         && use_prime (pieces, run, powers, rest, p = n_nextprime (p, 1)))
    if (lift_pieces (pieces, n_pieces, run, limit))
      {
        form = lac_form_new (0);
        for (slong k = 0; k < n_pieces; k++)
          lac_form_add (form, pieces[k].form);
      }
    else if (lac_residues_are_full (&pieces[n_pieces - 1].table, limit) && limit == given)
      lac_run_fail_limit (run, LAC_BOUND_HEIGHT);
    else if (lac_residues_are_full (&pieces[n_pieces - 1].table, limit))
      lac_run_fail (
          run, LAC_SOLVE_ERROR_LIMIT,
          _ ("The coefficients are too large: with several shifts and this many terms, the limit is %ld bits."),
          limit);

  for (slong k = 0; k < n_pieces; k++)
    {
      lac_form_free (pieces[k].form);
      lac_residues_clear (&pieces[k].table);
      lac_scale_search_clear (&pieces[k].scales);
    }
  g_free (pieces);
  return form;
}
