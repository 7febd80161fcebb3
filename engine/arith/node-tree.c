#include "engine/arith/node-tree.h"

#include "engine/arith/parallel.h"

/* Two neighbouring runs of one level, which make one run of the next. */
typedef struct
{
  const LacMultiplier *multiplier;
  const ulong *products;
  slong left, right; /* their lengths; the last pair may have no right run */
} Pair;

typedef void (*PairFunc) (const Pair *pair, ulong *out, const ulong *in);

typedef struct
{
  const LacNodeTree *tree;
  int level;
  PairFunc func;
  ulong *out;
  const ulong *in;
} Pass;

static void
visit_pairs (slong first, slong end, gpointer data)
{
  const Pass *pass = data;
  const LacNodeTree *tree = pass->tree;
  slong run = WORD (1) << pass->level;

  for (slong start = 2 * run * first; start < 2 * run * end; start += 2 * run)
    {
      slong left = MIN (run, tree->length - start);
      Pair pair = { tree->multiplier, tree->levels + pass->level * tree->length + start, left,
                    MIN (run, tree->length - start - left) };

      if (pair.right == 0)
        _nmod_vec_set (pass->out + start, pass->in + start, left);
      else
        pass->func (&pair, pass->out + start, pass->in + start);
    }
}

static void
visit_level (const LacNodeTree *tree, int level, PairFunc func, ulong *out, const ulong *in)
{
  Pass pass = { tree, level, func, .in = in };

  pass.out = out;
  lac_parallel_for (tree->threads, ((tree->length - 1) >> (level + 1)) + 1,
                    20.0 * (double) tree->length, visit_pairs, &pass);
}

static void
add_halves (const Pair *pair, ulong *out, const ulong *in)
{
  for (slong i = 0; i < pair->right; i++)
    {
      out[i] = lac_field_add (pair->multiplier->field, in[i], in[pair->left + i]);
      out[pair->left + i] = 0;
    }
  for (slong i = pair->right; i < pair->left; i++)
    out[i] = in[i];
}

static void
multiply_pair (const Pair *pair, ulong *out, const ulong *in)
{
  add_halves (pair, out, in);
  lac_add_product (pair->multiplier, out + 1, 0, pair->left + pair->right - 1, in, pair->left,
                   in + pair->left, pair->right);
}

/* The numerators of Σ w_i / (1 − v_i·z). */
static void
add_fractions (const Pair *pair, ulong *out, const ulong *in)
{
  slong left = pair->left, right = pair->right;

  add_halves (pair, out, in);
  lac_add_product (pair->multiplier, out + 1, 0, left + right - 1, in, left, pair->products + left,
                   right);
  lac_add_product (pair->multiplier, out + 1, 0, left + right - 1, pair->products, left, in + left,
                   right);
}

/* Each run's product, used as a recurrence, removes its own nodes from the power sums. */
static void
separate_pair (const Pair *pair, ulong *out, const ulong *in)
{
  slong left = pair->left, right = pair->right, last = left + right - 1;

  _nmod_vec_set (out, in + right, left);
  lac_add_product (pair->multiplier, out, right - 1, last, in, last, pair->products + left, right);
  _nmod_vec_set (out + left, in + left, right);
  lac_add_product (pair->multiplier, out + left, left - 1, last, in, last, pair->products, left);
}

void
lac_node_tree_init (LacNodeTree *tree, const LacMultiplier *multiplier, const ulong *nodes,
                    slong length, guint threads)
{
  int height = length > 1 ? (int) g_bit_storage (length - 1) : 0;

  *tree = (LacNodeTree) { multiplier, length, threads, height };
  tree->levels = g_new (ulong, (height + 1) * length + 1);
  _nmod_vec_neg (tree->levels, nodes, length, multiplier->mod);
  for (int k = 0; k < height; k++)
    visit_level (tree, k, multiply_pair, tree->levels + (k + 1) * length,
                 tree->levels + k * length);
}

void
lac_node_tree_clear (LacNodeTree *tree)
{
  g_free (tree->levels);
}

void
lac_node_tree_sum_powers (const LacNodeTree *tree, ulong *sums, slong count, const ulong *weights)
{
  g_autofree ulong *scratch = g_new (ulong, 2 * tree->length + 1);

  for (int k = 0; k < tree->height; k++)
    {
      ulong *next = scratch + k % 2 * tree->length;

      visit_level (tree, k, add_fractions, next, weights);
      weights = next;
    }
  lac_divide_series (tree->multiplier, sums, count, weights, tree->length,
                     lac_node_tree_get_product (tree), tree->length);
}

void
lac_node_tree_separate (const LacNodeTree *tree, ulong *values, const ulong *sums)
{
  g_autofree ulong *scratch = g_new (ulong, 2 * tree->length + 1);

  for (int k = tree->height - 1; k >= 0; k--)
    {
      ulong *next = scratch + k % 2 * tree->length;

      visit_level (tree, k, separate_pair, next, sums);
      sums = next;
    }
  _nmod_vec_set (values, sums, tree->length);
}
