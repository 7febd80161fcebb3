#include "engine/solve/variables/equations.h"

#define TRIALS_A_PIVOT 2
#define SPARE_TRIALS 4

/* Equations in reduced echelon form: row j has its pivot in column j. */
typedef struct
{
  LacVariableSet pivots;
  slong rank;
  ulong rows[LAC_MAX_VARIABLES][LAC_MAX_VARIABLES + 1];
} Echelon;

void
lac_equations_init (LacEquations *equations, slong unknowns, nmod_t mod)
{
  *equations = (LacEquations) { mod, unknowns, g_array_new (FALSE, TRUE, sizeof (ulong)) };
}

void
lac_equations_clear (LacEquations *equations)
{
  g_array_unref (equations->rows);
}

static ulong *
get_row (const LacEquations *equations, slong index)
{
  return &g_array_index (equations->rows, ulong, index * (equations->unknowns + 1));
}

ulong *
lac_equations_add (LacEquations *equations)
{
  g_array_set_size (equations->rows, equations->rows->len + equations->unknowns + 1);
  return get_row (equations, lac_equations_count (equations) - 1);
}

static void
eliminate (ulong *row, const ulong *pivot_row, slong column, const LacEquations *equations)
{
  if (row[column] != 0)
    _nmod_vec_scalar_addmul_nmod (row, pivot_row, equations->unknowns + 1,
                                  nmod_neg (row[column], equations->mod), equations->mod);
}

static void
insert_if_independent (Echelon *echelon, const LacEquations *equations, slong index)
{
  slong k = equations->unknowns, pivot = 0;
  ulong row[LAC_MAX_VARIABLES + 1] = { 0 };

  _nmod_vec_set (row, get_row (equations, index), k + 1);
  for (slong j = 0; j < k; j++)
    if (lac_set_has (echelon->pivots, j))
      eliminate (row, echelon->rows[j], j, equations);
  while (pivot < k && row[pivot] == 0)
    pivot++;
  if (pivot == k)
    return;
  _nmod_vec_scalar_mul_nmod (echelon->rows[pivot], row, k + 1,
                             nmod_inv (row[pivot], equations->mod), equations->mod);
  for (slong j = 0; j < k; j++)
    if (lac_set_has (echelon->pivots, j))
      eliminate (echelon->rows[j], echelon->rows[pivot], pivot, equations);
  echelon->pivots |= LAC_VARIABLE_BIT (pivot);
  echelon->rank++;
}

static void
get_values (ulong *values, const Echelon *echelon, const LacEquations *equations)
{
  for (slong j = 0; j < equations->unknowns; j++)
    values[j] = lac_set_has (echelon->pivots, j)
                    ? nmod_neg (echelon->rows[j][equations->unknowns], equations->mod)
                    : 0;
}

static gboolean
holds (const LacEquations *equations, slong index, const ulong *values)
{
  const ulong *row = get_row (equations, index);
  ulong sum = row[equations->unknowns];

  for (slong j = 0; j < equations->unknowns; j++)
    if (row[j] != 0)
      sum = nmod_add (sum, nmod_mul (row[j], values[j], equations->mod), equations->mod);
  return sum == 0;
}

static void
swap (slong *order, slong i, slong j)
{
  slong kept = order[i];

  order[i] = order[j];
  order[j] = kept;
}

static void
shuffle (slong *order, slong count, GRand *rand)
{
  for (slong i = count - 1; i > 0; i--)
    swap (order, i, g_rand_int_range (rand, 0, (gint32) i + 1));
}

/* Moves the equations that hold to the front, and counts them. */
static slong
partition (slong *order, const LacEquations *equations, const ulong *values)
{
  slong satisfied = 0;

  for (slong i = 0; i < lac_equations_count (equations); i++)
    if (holds (equations, order[i], values))
      swap (order, i, satisfied++);
  return satisfied;
}

static void
describe (LacSolution *solution, const Echelon *echelon, const LacEquations *equations)
{
  slong k = equations->unknowns;

  get_values (solution->values, echelon, equations);
  solution->pivots = solution->determined = solution->involved = echelon->pivots;
  for (slong j = 0; j < k; j++)
    {
      if (lac_set_has (echelon->pivots, j))
        continue;
      _nmod_vec_zero (solution->directions[j], k);
      solution->directions[j][j] = 1;
      for (slong i = 0; i < k; i++)
        if (lac_set_has (echelon->pivots, i) && echelon->rows[i][j] != 0)
          {
            solution->directions[j][i] = nmod_neg (echelon->rows[i][j], equations->mod);
            solution->determined &= ~LAC_VARIABLE_BIT (i);
            solution->involved |= LAC_VARIABLE_BIT (j);
          }
    }
}

/* After the first, a trial forces one equation that fails, and keeps what it can of those that
 * hold. So a few wrong unknowns are mended one by one, however many the right ones are. */
LacSolution *
lac_equations_solve (const LacEquations *equations, GRand *rand)
{
  slong count = lac_equations_count (equations), rank = equations->unknowns;
  LacSolution *best = g_new (LacSolution, 1);
  g_autofree Echelon *echelon = g_new (Echelon, 1);
  g_autofree slong *best_order = g_new (slong, count + 1);
  g_autofree slong *order = g_new (slong, count + 1);

  for (slong i = 0; i < count; i++)
    best_order[i] = i;
  best->satisfied = 0;
  for (slong trial = 0;
       trial == 0 || (best->satisfied < count && trial < SPARE_TRIALS + TRIALS_A_PIVOT * rank);
       trial++)
    {
      ulong values[LAC_MAX_VARIABLES];
      slong satisfied = best->satisfied;

      memcpy (order, best_order, count * sizeof (slong));
      shuffle (order, satisfied, rand);
      shuffle (order + satisfied, count - satisfied, rand);
      echelon->pivots = 0;
      echelon->rank = 0;
      if (satisfied < count)
        insert_if_independent (echelon, equations, order[satisfied]);
      for (slong i = 0; i < count && echelon->rank < rank; i++)
        insert_if_independent (echelon, equations, order[i]);
      rank = echelon->rank;

      get_values (values, echelon, equations);
      satisfied = partition (order, equations, values);
      if (satisfied < best->satisfied)
        continue;
      best->satisfied = satisfied;
      memcpy (best_order, order, count * sizeof (slong));
      describe (best, echelon, equations);
    }
  return best;
}
