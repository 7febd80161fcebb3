#include "engine/circuit/sums.h"

typedef struct
{
  guint32 gate;
  guint32 by; /* a scalar, or in a signed walk 1 for a minus */
} Multiple;

/* A power of an op: a term with a coefficient, or a factor with its place among the factors. */
typedef struct
{
  guint32 base; /* LAC_NONE for a constant, which so sorts last */
  guint32 exponent;
  guint32 tag;
} Power;

struct LacSums
{
  LacCompiler compiler;
  LacRole role;     /* that the sum at hand offers its operands */
  gint32 *tallies;  /* for each gate, how often the walk at hand has added it */
  GArray *walk;     /* Multiple */
  GArray *tallied;  /* guint32 */
  GArray *pending;  /* Multiple: gates that dissolve, and have yet to */
  GArray *summands; /* Power */
  GArray *factors;  /* Power */
  GArray *products; /* Multiple: the end of its factors, and its coefficient */
};

LacSums *
lac_sums_new (const LacCompiler *compiler)
{
  LacSums *self = g_new0 (LacSums, 1);

  self->compiler = *compiler;
  self->tallies = g_new0 (gint32, compiler->circuit->output + 1);
  self->walk = g_array_new (FALSE, FALSE, sizeof (Multiple));
  self->tallied = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->pending = g_array_new (FALSE, FALSE, sizeof (Multiple));
  self->summands = g_array_new (FALSE, FALSE, sizeof (Power));
  self->factors = g_array_new (FALSE, FALSE, sizeof (Power));
  self->products = g_array_new (FALSE, FALSE, sizeof (Multiple));
  return self;
}

void
lac_sums_free (LacSums *sums)
{
  g_free (sums->tallies);
  g_array_unref (sums->walk);
  g_array_unref (sums->tallied);
  g_array_unref (sums->pending);
  g_array_unref (sums->summands);
  g_array_unref (sums->factors);
  g_array_unref (sums->products);
  g_free (sums);
}

static const LacGate *
get_gate (const LacSums *self, guint32 index)
{
  return lac_circuit_get_gate (self->compiler.circuit, index);
}

static guint32
get_place (const LacSums *self, guint32 index)
{
  return lac_compiler_get_place (&self->compiler, index);
}

static LacRole
get_role (const LacSums *self, guint32 index, LacRole offer)
{
  return lac_role_take (self->compiler.circuit, self->compiler.uses, index, offer);
}

static void
push (const LacSums *self, GArray *stack, guint32 gate, guint32 by)
{
  LAC_PUSH (stack, Multiple) = (Multiple) { self->compiler.originals[gate], by };
}

static Multiple
pop (GArray *stack)
{
  return g_array_index (stack, Multiple, --stack->len);
}

/* A gate that is a power, or else has an op. */
static Power
as_power (const LacSums *self, guint32 index, guint32 tag)
{
  const LacGate *gate = get_gate (self, index);

  if (gate->kind == LAC_GATE_POWER)
    return (Power) { get_place (self, gate->left), gate->right, tag };
  return (Power) { get_place (self, index), LAC_EXPONENT_ONE, tag };
}

static void
add_product (LacSums *self, guint32 root, guint32 coefficient)
{
  LacCode *code = self->compiler.code;

  for (push (self, self->walk, root, 0); self->walk->len > 0;)
    {
      guint32 index = pop (self->walk).gate;
      const LacGate *gate = get_gate (self, index);

      if (gate->constant)
        coefficient =
            lac_code_add_scalar (code, LAC_GATE_MULTIPLY, coefficient, get_place (self, index));
      else if (gate->kind == LAC_GATE_POWER
               || get_role (self, index, LAC_ROLE_IN_PRODUCT) == LAC_ROLE_OP)
        {
          Power factor = as_power (self, index, self->factors->len);

          LAC_PUSH (self->factors, Power) = factor;
        }
      else
        {
          push (self, self->walk, gate->left, 0);
          if (gate->kind == LAC_GATE_MULTIPLY)
            push (self, self->walk, gate->right, 0);
          else
            coefficient = lac_code_add_scalar (
                code, gate->kind, coefficient,
                gate->kind == LAC_GATE_DIVIDE ? get_place (self, gate->right) : 0);
        }
    }
  LAC_PUSH (self->products, Multiple) = (Multiple) { self->factors->len, coefficient };
}

/* Adds coefficient·gate to the sum: as a term if it is one, or else to the work that is left. */
static void
add_multiple (LacSums *self, guint32 index, guint32 coefficient)
{
  const LacGate *gate = get_gate (self, index);
  LacRole role = get_role (self, index, self->role);

  if (gate->constant)
    LAC_PUSH (self->summands, Power) =
        (Power) { LAC_NONE, LAC_EXPONENT_ZERO,
                  lac_code_add_scalar (self->compiler.code, LAC_GATE_MULTIPLY, coefficient,
                                       get_place (self, index)) };
  else if (role == LAC_ROLE_OP || gate->kind == LAC_GATE_POWER)
    LAC_PUSH (self->summands, Power) = as_power (self, index, coefficient);
  else if (role == LAC_ROLE_IN_PRODUCT)
    add_product (self, index, coefficient);
  else
    push (self, self->pending, index, coefficient);
}

static gboolean
only_signs (const LacGate *gate)
{
  return gate->kind == LAC_GATE_ADD || gate->kind == LAC_GATE_SUBTRACT
         || gate->kind == LAC_GATE_NEGATE;
}

/* A text of millions of short terms has few different ones, so they are counted first. */
static void
tally_terms (LacSums *self, guint32 root)
{
  for (push (self, self->walk, root, 0); self->walk->len > 0;)
    {
      Multiple next = pop (self->walk);
      const LacGate *gate = get_gate (self, next.gate);

      if (next.gate == root
          || (only_signs (gate) && !gate->constant
              && get_role (self, next.gate, self->role) != LAC_ROLE_OP))
        {
          push (self, self->walk, gate->left, next.by ^ (gate->kind == LAC_GATE_NEGATE));
          if (gate->kind != LAC_GATE_NEGATE)
            push (self, self->walk, gate->right, next.by ^ (gate->kind == LAC_GATE_SUBTRACT));
          continue;
        }
      if (self->tallies[next.gate] == 0)
        LAC_PUSH (self->tallied, guint32) = next.gate;
      self->tallies[next.gate] += next.by ? -1 : 1;
    }
}

static void
dissolve (LacSums *self, Multiple multiple)
{
  LacCode *code = self->compiler.code;
  const LacGate *gate = get_gate (self, multiple.gate);

  if (!only_signs (gate))
    {
      gboolean left_is_constant = get_gate (self, gate->left)->constant;

      add_multiple (
          self, self->compiler.originals[left_is_constant ? gate->right : gate->left],
          lac_code_add_scalar (code, gate->kind, multiple.by,
                               get_place (self, left_is_constant ? gate->left : gate->right)));
      return;
    }
  tally_terms (self, multiple.gate);
  while (self->tallied->len > 0)
    {
      guint32 index = g_array_index (self->tallied, guint32, --self->tallied->len);
      gint32 tally = self->tallies[index];
      guint32 by = multiple.by;

      self->tallies[index] = 0;
      if (ABS (tally) > 1)
        by = lac_code_add_scalar (code, LAC_GATE_MULTIPLY, by,
                                  lac_code_add_scalar (code, LAC_SCALAR_NUMBER, ABS (tally), 0));
      if (tally != 0)
        add_multiple (self, index,
                      tally > 0 ? by : lac_code_add_scalar (code, LAC_GATE_NEGATE, by, 0));
    }
}

static int
compare_powers (gconstpointer first, gconstpointer second)
{
  const Power *a = first, *b = second;

  if (a->base != b->base)
    return a->base < b->base ? -1 : 1;
  return (a->exponent > b->exponent) - (a->exponent < b->exponent);
}

static guint32
emit_monomials (LacSums *self)
{
  LacCode *code = self->compiler.code;
  const Power *factors = (const Power *) self->factors->data;
  guint32 count = self->factors->len, first_base = code->entries->len;
  LacMonomials monomials = {
    .first = code->terms->len,
    .n_products = self->products->len,
    .powers_from = g_new (guint32, count + 1),
    .factors_from = g_new0 (guint32, self->products->len + 1),
    .factors = g_new (guint32, count),
  };

  g_array_sort (self->factors, compare_powers);
  for (guint32 i = 0; i < count; i++)
    {
      if (i == 0 || factors[i].base != factors[i - 1].base)
        {
          monomials.powers_from[monomials.n_bases++] = monomials.n_powers;
          LAC_PUSH (code->entries, guint32) = factors[i].base;
        }
      if (i == 0 || compare_powers (factors + i, factors + i - 1) != 0)
        monomials.n_powers =
            lac_code_add_term (code, LAC_SCALAR_ONE, factors[i].exponent) + 1 - monomials.first;
      monomials.factors[factors[i].tag] = monomials.n_powers - 1;
    }
  monomials.powers_from[monomials.n_bases] = monomials.n_powers;
  for (guint32 i = 0; i < monomials.n_products; i++)
    {
      Multiple product = g_array_index (self->products, Multiple, i);

      monomials.factors_from[i + 1] = product.gate;
      lac_code_add_term (code, product.by, LAC_EXPONENT_ZERO);
    }
  g_array_append_val (code->monomials, monomials);
  return lac_code_add_op (code, LAC_OP_MONOMIALS, code->monomials->len - 1, first_base,
                          monomials.n_bases);
}

/* The polynomial in the base of summands[*at], with like terms merged. The constants join the last
 * base. */
static guint32
emit_polynomial (LacSums *self, guint32 *at)
{
  LacCode *code = self->compiler.code;
  const Power *summands = (const Power *) self->summands->data;
  guint32 base = summands[*at].base, first = code->terms->len, i = *at;

  while (i < self->summands->len && (summands[i].base == base || summands[i].base == LAC_NONE))
    {
      Power term = summands[i++];

      for (; i < self->summands->len && compare_powers (&term, summands + i) == 0; i++)
        term.tag = lac_code_add_scalar (code, LAC_GATE_ADD, term.tag, summands[i].tag);
      lac_code_add_term (code, term.tag, term.exponent);
    }
  *at = i;
  return lac_code_add_op (code, LAC_OP_POLYNOMIAL, base != LAC_NONE ? base : 0, first,
                          code->terms->len - first);
}

guint32
lac_sums_compile (LacSums *sums, guint32 gate)
{
  LacCode *code = sums->compiler.code;
  guint32 total = LAC_NONE;

  sums->role = lac_role_within (sums->compiler.uses + gate);
  sums->summands->len = sums->factors->len = sums->products->len = 0;
  if (get_gate (sums, gate)->kind == LAC_GATE_POWER)
    add_multiple (sums, gate, LAC_SCALAR_ONE);
  else
    push (sums, sums->pending, gate, LAC_SCALAR_ONE);
  while (sums->pending->len > 0)
    dissolve (sums, pop (sums->pending));

  if (sums->products->len > 0)
    total = emit_monomials (sums);
  g_array_sort (sums->summands, compare_powers);
  for (guint32 i = 0; i < sums->summands->len;)
    {
      guint32 part = emit_polynomial (sums, &i);

      total = total == LAC_NONE ? part : lac_code_add_op (code, LAC_OP_ADD, total, part, 0);
    }
  return total != LAC_NONE
             ? total
             : lac_code_add_constant (code, lac_code_add_scalar (code, LAC_SCALAR_NUMBER, 0, 0));
}
