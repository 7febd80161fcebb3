#include "engine/arith/berlekamp-massey.h"

/* So many steps are taken one by one. */
#define FEW_STEPS 64

/* Each step changes the connection and the correction linearly, and looks only at one coefficient
 * of their products with the sequence, the residuals. So k steps are a 2 × 2 matrix of polynomials
 * that k coefficients of each residual determine. */
typedef struct
{
  nmod_poly_struct entries[2][2];
} Steps;

typedef struct
{
  LacRecurrence *recurrence;
  LacMultiplier multiplier;
  slong done; /* the steps taken since the sequence began */
} Walk;

static void
steps_init (Steps *steps, const Walk *walk)
{
  for (int i = 0; i < 4; i++)
    nmod_poly_init_mod (&steps->entries[i / 2][i % 2], walk->multiplier.mod);
}

static void
steps_clear (Steps *steps)
{
  for (int i = 0; i < 4; i++)
    nmod_poly_clear (&steps->entries[i / 2][i % 2]);
}

/* Sets f to row[0]·upper + row[1]·lower. It must be neither of them. */
static void
combine (const Walk *walk, nmod_poly_t f, const nmod_poly_struct *row, const nmod_poly_t upper,
         const nmod_poly_t lower)
{
  slong length = MAX (row[0].length + upper->length, row[1].length + lower->length);

  nmod_poly_fit_length (f, length);
  _nmod_vec_zero (f->coeffs, length);
  lac_add_product (&walk->multiplier, f->coeffs, 0, length, row[0].coeffs, row[0].length,
                   upper->coeffs, upper->length);
  lac_add_product (&walk->multiplier, f->coeffs, 0, length, row[1].coeffs, row[1].length,
                   lower->coeffs, lower->length);
  _nmod_poly_set_length (f, length);
  _nmod_poly_normalise (f);
}

/* A row of the matrix with its two entries interleaved, and its residual. Each array starts in the
 * middle of its room, so that a step back multiplies by z. */
typedef struct
{
  ulong *entries;
  slong length;
  ulong *residual;
} Row;

static void
take_step (Walk *walk, Row *rows, slong step, slong count)
{
  LacRecurrence *recurrence = walk->recurrence;
  LacField field = recurrence->field;
  ulong discrepancy = lac_field_from_plain (field, rows[0].residual[step]);

  if (discrepancy != 0)
    {
      ulong factor = lac_field_mul (field, discrepancy, recurrence->inverse);
      gboolean grows = 2 * recurrence->length <= walk->done;
      /* When the recurrence grows the old connection is kept, and the rows change places. */
      Row *target = rows + grows;

      target->length = MAX (rows[0].length, rows[1].length);
      for (slong i = 0; i < target->length; i++)
        target->entries[i] = lac_field_sub (field, rows[0].entries[i],
                                            lac_field_mul (field, factor, rows[1].entries[i]));
      for (slong i = step + 1; i < count; i++)
        target->residual[i] = lac_field_sub (field, rows[0].residual[i],
                                             lac_field_mul (field, factor, rows[1].residual[i]));
      if (grows)
        {
          Row old = rows[0];

          rows[0] = rows[1];
          rows[1] = old;
          recurrence->length = walk->done + 1 - recurrence->length;
          recurrence->inverse = lac_field_inv (field, discrepancy);
        }
    }
  rows[1] = (Row) { rows[1].entries - 2, rows[1].length + 2, rows[1].residual - 1 };
  walk->done++;
}

static void
take_few_steps (Walk *walk, Steps *steps, const ulong *const *residuals, slong count)
{
  ulong entries[2][FEW_STEPS + FEW_STEPS + 1][2] = { 0 };
  ulong room[2][FEW_STEPS + FEW_STEPS] = { 0 };
  Row rows[2];

  for (int i = 0; i < 2; i++)
    {
      rows[i] = (Row) { (ulong *) (entries[i] + FEW_STEPS), 2, room[i] + FEW_STEPS };
      rows[i].entries[i] = 1;
      _nmod_vec_set (rows[i].residual, residuals[i], count);
    }
  for (slong step = 0; step < count; step++)
    take_step (walk, rows, step, count);
  for (int i = 0; i < 2; i++)
    for (slong k = rows[i].length - 1; k >= 0; k--)
      if (rows[i].entries[k] != 0)
        nmod_poly_set_coeff_ui (&steps->entries[i][k % 2], k / 2, rows[i].entries[k]);
}

/* The matrix must be zero to begin with. */
static void
take_steps (Walk *walk, Steps *steps, const ulong *const *residuals, slong count)
{
  slong half, rest;
  g_autofree ulong *later = NULL;
  Steps first, second;

  if (count <= FEW_STEPS)
    {
      take_few_steps (walk, steps, residuals, count);
      return;
    }
  half = count / 2;
  rest = count - half;
  later = g_new0 (ulong, 2 * rest);
  steps_init (&first, walk);
  steps_init (&second, walk);

  take_steps (walk, &first, residuals, half);
  for (int i = 0; i < 2; i++)
    for (int j = 0; j < 2; j++)
      lac_add_product (&walk->multiplier, later + i * rest, half, count, residuals[j], count,
                       first.entries[i][j].coeffs, first.entries[i][j].length);
  take_steps (walk, &second, (const ulong *[]) { later, later + rest }, rest);
  for (int i = 0; i < 2; i++)
    for (int j = 0; j < 2; j++)
      combine (walk, &steps->entries[i][j], second.entries[i], &first.entries[0][j],
               &first.entries[1][j]);

  steps_clear (&first);
  steps_clear (&second);
}

void
lac_recurrence_init (LacRecurrence *recurrence, LacField field)
{
  *recurrence =
      (LacRecurrence) { field, g_array_new (FALSE, FALSE, sizeof (ulong)), .inverse = field.one };
  nmod_poly_init (recurrence->connection, field.p);
  nmod_poly_init (recurrence->correction, field.p);
  nmod_poly_set_coeff_ui (recurrence->connection, 0, 1);
  nmod_poly_set_coeff_ui (recurrence->correction, 1, 1);
}

void
lac_recurrence_clear (LacRecurrence *recurrence)
{
  g_array_unref (recurrence->values);
  nmod_poly_clear (recurrence->connection);
  nmod_poly_clear (recurrence->correction);
}

void
lac_recurrence_add (LacRecurrence *recurrence, const ulong *values, slong count)
{
  nmod_poly_struct *pair[] = { recurrence->connection, recurrence->correction };
  Walk walk = { recurrence, .done = recurrence->values->len };
  slong total = walk.done + count;
  g_autofree ulong *residuals = g_new0 (ulong, 2 * count + 1);
  g_auto (nmod_poly_t) connection;
  g_auto (nmod_poly_t) correction;
  Steps steps;

  g_array_append_vals (recurrence->values, values, count);
  lac_multiplier_init (&walk.multiplier, recurrence->field.p, total + 2);
  nmod_poly_init_mod (connection, walk.multiplier.mod);
  nmod_poly_init_mod (correction, walk.multiplier.mod);
  steps_init (&steps, &walk);

  for (int i = 0; i < 2; i++)
    lac_add_product (&walk.multiplier, residuals + i * count, walk.done, total,
                     (const ulong *) recurrence->values->data, total, pair[i]->coeffs,
                     pair[i]->length);
  take_steps (&walk, &steps, (const ulong *[]) { residuals, residuals + count }, count);
  combine (&walk, connection, steps.entries[0], pair[0], pair[1]);
  combine (&walk, correction, steps.entries[1], pair[0], pair[1]);
  nmod_poly_swap (connection, pair[0]);
  nmod_poly_swap (correction, pair[1]);

  steps_clear (&steps);
  lac_multiplier_clear (&walk.multiplier);
}

void
lac_recurrence_get_characteristic (nmod_poly_t f, const LacRecurrence *recurrence)
{
  nmod_poly_reverse (f, recurrence->connection, recurrence->length + 1);
}
