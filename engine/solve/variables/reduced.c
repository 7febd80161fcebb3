#include "engine/solve/variables/reduced.h"

#include "engine/arith/field.h"
#include "engine/arith/word-map.h"

#define KEY_MASK (UWORD_MAX >> 1)
#define KEY_PRIME ((UWORD (1) << 61) - 31)
/* Enough equations to outvote the misleading ones. */
#define MAX_CORNERS 96
#define MAX_EQUATIONS 512

static ulong
get_weight (slong v)
{
  ulong z = (ulong) (v + 1) * UWORD (0x9e3779b97f4a7c15);

  z = (z ^ z >> 29) * UWORD (0xd6e8feb86659fd93);
  return (z ^ z >> 32) | 1;
}

static ulong
move_key (ulong key, slong v, slong steps)
{
  return (key + (ulong) steps * get_weight (v)) & KEY_MASK;
}

static const guint32 *
get_exponents (const LacReduced *f, slong i)
{
  return f->exponents + i * f->n;
}

static LacReduced *
new_empty (nmod_t mod, slong n, slong room)
{
  LacReduced *f = g_new (LacReduced, 1);

  *f = (LacReduced) {
    mod, n, 0, g_new (ulong, room + 1), g_new (ulong, room + 1), g_new0 (guint32, (room + 1) * n)
  };
  return f;
}

LacReduced *
lac_reduced_new (const LacForm *form, LacVariableSet movable, const ulong *residues, ulong p)
{
  const LacPart *part = form->parts;
  slong n = form->n_variables;
  g_autoptr (LacReduced) f = NULL;
  nmod_t mod;

  nmod_init (&mod, p);
  f = new_empty (mod, n, part->length + 1);
  for (slong i = 0; i <= part->length; i++)
    {
      const fmpq *exact = i < part->length ? part->coefficients + i : form->constant;
      ulong coefficient = residues != NULL ? residues[i] : 0, key = 0;

      if (residues == NULL && !fmpq_is_zero (exact)
          && (!lac_rational_mod (&coefficient, exact, p) || coefficient == 0))
        return NULL;
      if (coefficient == 0)
        continue;
      for (slong v = 0; v < n && i < part->length; v++)
        {
          ulong exponent = fmpz_fdiv_ui (part->exponents + i * n + v, KEY_PRIME);

          key = move_key (key, v, (slong) exponent);
          if (lac_set_has (movable, v))
            f->exponents[f->length * n + v] = exponent;
        }
      f->keys[f->length] = key;
      f->coefficients[f->length++] = coefficient;
    }
  return g_steal_pointer (&f);
}

LacReduced *
lac_reduced_copy (const LacReduced *f)
{
  LacReduced *copy = new_empty (f->mod, f->n, f->length);

  copy->length = f->length;
  _nmod_vec_set (copy->keys, f->keys, f->length);
  _nmod_vec_set (copy->coefficients, f->coefficients, f->length);
  memcpy (copy->exponents, f->exponents, f->length * f->n * sizeof (guint32));
  return copy;
}

void
lac_reduced_free (LacReduced *f)
{
  if (f == NULL)
    return;
  g_free (f->keys);
  g_free (f->coefficients);
  g_free (f->exponents);
  g_free (f);
}

slong
lac_reduced_count_terms (const LacReduced *f)
{
  slong count = 0;

  for (slong i = 0; i < f->length; i++)
    count += f->keys[i] != 0;
  return count;
}

/* The terms that differ only in the exponent of one variable. */
typedef struct
{
  slong top; /* the highest of them */
  slong count;
  slong start; /* of their dense coefficients */
} Fibre;

static GArray *
find_fibres (slong *fibre_of, const LacReduced *f, slong v)
{
  GArray *fibres = g_array_new (FALSE, FALSE, sizeof (Fibre));
  g_auto (LacWordMap) places = lac_word_map (f->length);

  for (slong i = 0; i < f->length; i++)
    {
      ulong key = move_key (f->keys[i], v, -(slong) get_exponents (f, i)[v]);
      LacWordSlot *slot = lac_word_map_find (&places, key);
      Fibre *fibre, first = { i };

      if (slot->key == 0)
        {
          *slot = (LacWordSlot) { key + 1, fibres->len };
          g_array_append_val (fibres, first);
        }
      fibre_of[i] = (slong) slot->value;
      fibre = &g_array_index (fibres, Fibre, slot->value);
      fibre->count++;
      if (get_exponents (f, i)[v] > get_exponents (f, fibre->top)[v])
        fibre->top = i;
    }
  return fibres;
}

LacReduced *
lac_reduced_shift (const LacReduced *f, slong v, ulong gamma, slong room)
{
  g_autofree slong *fibre_of = g_new (slong, f->length + 1);
  g_autoptr (GArray) array = find_fibres (fibre_of, f, v);
  Fibre *fibres = (Fibre *) array->data;
  g_autofree ulong *dense = NULL;
  LacReduced *shifted;
  slong total = 0;

  for (guint j = 0; j < array->len; j++)
    {
      fibres[j].start = total;
      total += get_exponents (f, fibres[j].top)[v] + 1;
    }
  if (total > room)
    return NULL;
  dense = g_new0 (ulong, total + 1);
  for (slong i = 0; i < f->length; i++)
    dense[fibres[fibre_of[i]].start + get_exponents (f, i)[v]] = f->coefficients[i];

  shifted = new_empty (f->mod, f->n, total);
  for (const Fibre *fibre = fibres; fibre < fibres + array->len; fibre++)
    {
      const guint32 *top = get_exponents (f, fibre->top);

      _nmod_poly_taylor_shift (dense + fibre->start, gamma, top[v] + 1, f->mod);
      for (slong e = 0; e <= top[v]; e++)
        if (dense[fibre->start + e] != 0)
          {
            guint32 *exponents = shifted->exponents + shifted->length * f->n;

            memcpy (exponents, top, f->n * sizeof (guint32));
            exponents[v] = e;
            shifted->keys[shifted->length] = move_key (f->keys[fibre->top], v, e - top[v]);
            shifted->coefficients[shifted->length++] = dense[fibre->start + e];
          }
    }
  return shifted;
}

/* About two centres, a polynomial of degree d ≥ 1 has at least d + 2 terms in all. */
slong
lac_reduced_bound_moved_terms (const LacReduced *f, slong v)
{
  g_autofree slong *fibre_of = g_new (slong, f->length + 1);
  g_autoptr (GArray) fibres = find_fibres (fibre_of, f, v);
  slong bound = 0;

  for (guint j = 0; j < fibres->len; j++)
    {
      const Fibre *fibre = &g_array_index (fibres, Fibre, j);
      slong degree = get_exponents (f, fibre->top)[v];

      bound += degree + 2 - fibre->count - (move_key (f->keys[fibre->top], v, -degree) == 0);
    }
  return bound;
}

/* A monomial as the variables that are free see it. */
typedef struct
{
  slong degree;
  ulong rest; /* the key of its other factors */
  slong term;
} Corner;

static Corner
get_corner (const LacReduced *f, slong i, LacVariableSet free)
{
  Corner corner = { 0, f->keys[i], i };

  for (slong v = 0; v < f->n; v++)
    if (lac_set_has (free, v) && get_exponents (f, i)[v] > 0)
      {
        corner.degree += get_exponents (f, i)[v];
        corner.rest = move_key (corner.rest, v, -(slong) get_exponents (f, i)[v]);
      }
  return corner;
}

static int
compare_corners (gconstpointer a, gconstpointer b)
{
  const Corner *first = a, *second = b;

  return (int) (first->degree != second->degree ? second->degree - first->degree
                                                : first->term - second->term);
}

/* Whether one of the corners, of a degree above that of `of`, is a multiple of `of` over x_lowered.
 * `lowered` is −1 for `of` itself. */
static gboolean
is_covered (const LacReduced *f, const Corner *of, slong lowered, const Corner *corners,
            slong count)
{
  const guint32 *low = get_exponents (f, of->term);

  for (const Corner *c = corners; c < corners + count && c->degree > of->degree; c++)
    {
      const guint32 *high = get_exponents (f, c->term);
      slong v = 0;

      while (c->rest == of->rest && v < f->n && high[v] + (v == lowered) >= low[v])
        v++;
      if (v == f->n)
        return TRUE;
    }
  return FALSE;
}

/* The highest terms that divide no other. */
static GArray *
find_corners (const LacReduced *f, LacVariableSet free)
{
  GArray *array = g_array_sized_new (FALSE, FALSE, sizeof (Corner), f->length);
  Corner *corners;
  slong count = 0;

  for (slong i = 0; i < f->length; i++)
    {
      Corner corner = get_corner (f, i, free);

      if (corner.degree > 0)
        g_array_append_val (array, corner);
    }
  g_array_sort (array, compare_corners);
  corners = (Corner *) array->data;
  for (guint i = 0; i < array->len && count < MAX_CORNERS; i++)
    if (!is_covered (f, corners + i, -1, corners, count))
      corners[count++] = corners[i];
  return g_array_set_size (array, count);
}

static LacWordMap
map_coefficients (const LacReduced *f)
{
  LacWordMap map = lac_word_map (f->length);

  for (slong i = 0; i < f->length; i++)
    lac_word_map_insert (&map, f->keys[i], f->coefficients[i]);
  return map;
}

static ulong
look_up (const LacWordMap *map, ulong key)
{
  return lac_word_map_find (map, key)->value;
}

/* The coefficient of x^m in ∂f/∂x_u, where m is term i over x_lowered. */
static ulong
get_slope (const LacReduced *f, const LacWordMap *coefficients, slong i, slong lowered, slong u)
{
  ulong key = move_key (move_key (f->keys[i], lowered, -1), u, 1);

  return nmod_mul (look_up (coefficients, key), get_exponents (f, i)[u] + (u != lowered), f->mod);
}

/* The coefficient of x^m in f(x + γ) gathers the multiples of x^m in f, and is linear in γ when
 * none of them lies two degrees higher. The constant is not a term, so it gives no equation. */
void
lac_reduced_add_equations (LacEquations *equations, const LacReduced *f, LacVariableSet free,
                           gboolean top_only)
{
  g_autoptr (GArray) array = find_corners (f, free);
  const Corner *corners = (Corner *) array->data;
  g_auto (LacWordMap) coefficients = map_coefficients (f);
  g_auto (LacWordMap) seen = lac_word_map (array->len * f->n);

  for (guint j = 0; j < array->len && !(top_only && corners[j].degree < corners[0].degree); j++)
    for (slong v = 0; v < f->n; v++)
      {
        slong i = corners[j].term;
        ulong key = move_key (f->keys[i], v, -1);
        ulong *row;

        if (!lac_set_has (free, v) || get_exponents (f, i)[v] == 0 || key == 0
            || !lac_word_map_insert (&seen, key, 0) || is_covered (f, corners + j, v, corners, j))
          continue;
        row = lac_equations_add (equations);
        for (slong u = 0; u < f->n; u++)
          if (lac_set_has (free, u))
            row[u] = get_slope (f, &coefficients, i, v, u);
        row[f->n] = look_up (&coefficients, key);
      }
}

/* The highest terms of the first derivatives lie above every term of the second ones. */
void
lac_reduced_add_equations_along (LacEquations *equations, const LacReduced *f,
                                 const ulong *directions)
{
  slong n = f->n, count = equations->unknowns;
  g_auto (LacWordMap) coefficients = map_coefficients (f);
  g_auto (LacWordMap) seen = lac_word_map (f->length * n);
  LacVariableSet free = 0;
  slong top = 0;

  for (slong k = 0; k < count * n; k++)
    if (directions[k] != 0)
      free |= LAC_VARIABLE_BIT (k % n);
  for (slong i = 0; i < f->length; i++)
    for (slong v = 0, degree = get_corner (f, i, free).degree; v < n && degree >= top; v++)
      {
        ulong key = move_key (f->keys[i], v, -1);
        ulong row[LAC_MAX_VARIABLES + 1] = { 0 };

        if (!lac_set_has (free, v) || get_exponents (f, i)[v] == 0 || key == 0
            || !lac_word_map_insert (&seen, key, 0))
          continue;
        for (slong u = 0; u < n; u++)
          {
            ulong slope = lac_set_has (free, u) ? get_slope (f, &coefficients, i, v, u) : 0;

            for (slong j = 0; j < count && slope != 0; j++)
              row[j] = nmod_add (row[j], nmod_mul (slope, directions[j * n + u], f->mod), f->mod);
          }
        if (_nmod_vec_is_zero (row, count))
          continue;
        if (degree > top)
          g_array_set_size (equations->rows, 0);
        top = degree;
        row[count] = look_up (&coefficients, key);
        if (lac_equations_count (equations) < MAX_EQUATIONS)
          _nmod_vec_set (lac_equations_add (equations), row, count + 1);
      }
}
