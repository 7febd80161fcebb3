#include "engine/circuit/compile.h"

#include "engine/circuit/share.h"

/* How a gate that depends on x is used. */
enum
{
  UNUSED,
  INSIDE_A_SUM, /* it dissolves into the sum that uses it */
  ON_ITS_OWN,   /* an op computes it */
};

typedef struct
{
  guint32 gate;
  guint32 coefficient;
} Pending;

typedef struct
{
  guint32 base; /* an op */
  LacOpTerm term;
} Summand;

/* Until registers are allocated, the operands of an op are the indices of earlier ops. */
typedef struct
{
  const LacCircuit *circuit;
  LacCode *code;
  guint32 *originals;
  guint8 *uses;
  guint32 *places; /* for each gate, its scalar or its op */
  GArray *pending;
  GArray *summands;
} Compiler;

#define VARIABLE_OP 0

static const LacGate *
get_gate (const Compiler *self, guint32 index)
{
  return lac_circuit_get_gate (self->circuit, index);
}

static guint32
get_place (const Compiler *self, guint32 index)
{
  return self->places[self->originals[index]];
}

static gboolean
is_linear (const Compiler *self, const LacGate *gate)
{
  if (gate->kind == LAC_GATE_MULTIPLY)
    return get_gate (self, gate->left)->constant || get_gate (self, gate->right)->constant;
  return gate->kind == LAC_GATE_NEGATE || gate->kind == LAC_GATE_ADD
         || gate->kind == LAC_GATE_SUBTRACT || gate->kind == LAC_GATE_DIVIDE;
}

/* A power can dissolve into any number of sums, being one term in each. A sum can dissolve into
 * only one, or shared sums would be copied exponentially often. */
static void
find_uses (Compiler *self)
{
  self->uses[self->originals[self->circuit->output]] = ON_ITS_OWN;
  for (guint32 g = 0; g <= self->circuit->output; g++)
    {
      const LacGate *user = get_gate (self, g);
      guint32 pair[2], count;
      const guint32 *operands = lac_gate_get_operands (self->circuit, user, pair, &count);

      for (guint32 i = 0; self->originals[g] == g && i < count; i++)
        {
          guint32 used = self->originals[operands[i]];
          const LacGate *gate = get_gate (self, used);
          gboolean dissolves = gate->kind == LAC_GATE_POWER
                                   ? self->uses[used] != ON_ITS_OWN
                                   : is_linear (self, gate) && self->uses[used] == UNUSED;

          self->uses[used] = dissolves && is_linear (self, user) ? INSIDE_A_SUM : ON_ITS_OWN;
        }
    }
}

static guint32
emit_scalar (Compiler *self, LacGateKind kind, guint32 left, guint32 right)
{
  LacGate scalar = { kind, TRUE, left, right };

  if (kind == LAC_GATE_MULTIPLY && left == LAC_SCALAR_ONE)
    return right;
  g_array_append_val (self->code->scalars, scalar);
  return self->code->scalars->len - 1;
}

static guint32
emit_op (Compiler *self, LacOpKind kind, guint32 left, guint32 right, guint32 count)
{
  LacOp op = { kind, 0, left, right, count };

  g_array_append_val (self->code->ops, op);
  return self->code->ops->len - 1;
}

static guint32
emit_constant (Compiler *self, guint32 scalar)
{
  LacOpTerm term = { scalar, LAC_EXPONENT_ZERO };

  g_array_append_val (self->code->terms, term);
  return emit_op (self, LAC_OP_POLYNOMIAL, VARIABLE_OP, self->code->terms->len - 1, 1);
}

/* The entries of a determinant that depends on x are all ops, the constant ones too. */
static guint32
emit_entries (Compiler *self, const LacGate *det)
{
  guint32 first = self->code->entries->len;
  guint32 pair[2], count;
  const guint32 *operands = lac_gate_get_operands (self->circuit, det, pair, &count);

  for (guint32 i = 0; i < count; i++)
    {
      guint32 place = get_place (self, operands[i]);

      if (!det->constant && get_gate (self, operands[i])->constant)
        place = emit_constant (self, place);
      g_array_append_val (self->code->entries, place);
    }
  return first;
}

static guint32
compile_constant (Compiler *self, const LacGate *gate)
{
  switch (gate->kind)
    {
    case LAC_GATE_INTEGER:
      return emit_scalar (self, gate->kind, gate->left, 0);
    case LAC_GATE_NEGATE:
    case LAC_GATE_POWER:
      return emit_scalar (self, gate->kind, get_place (self, gate->left), gate->right);
    case LAC_GATE_DET:
      return emit_scalar (self, gate->kind, emit_entries (self, gate), gate->right);
    default:
      return emit_scalar (self, gate->kind, get_place (self, gate->left),
                          get_place (self, gate->right));
    }
}

static void
add_summand (Compiler *self, guint32 base, guint32 coefficient, guint32 exponent)
{
  Summand summand = { base, { coefficient, exponent } };

  g_array_append_val (self->summands, summand);
}

/* Adds coefficient·gate to the sum: as a term if it is one, or else to the work that is left. */
static void
add_multiple (Compiler *self, guint32 index, guint32 coefficient)
{
  Pending next = { self->originals[index], coefficient };
  const LacGate *gate = get_gate (self, next.gate);

  if (gate->constant)
    add_summand (self, G_MAXUINT32,
                 emit_scalar (self, LAC_GATE_MULTIPLY, coefficient, get_place (self, index)),
                 LAC_EXPONENT_ZERO);
  else if (self->uses[next.gate] == ON_ITS_OWN && gate->kind != LAC_GATE_POWER)
    add_summand (self, get_place (self, index), coefficient, LAC_EXPONENT_ONE);
  else
    g_array_append_val (self->pending, next);
}

static void
dissolve (Compiler *self, const LacGate *gate, guint32 coefficient)
{
  gboolean left_is_constant = get_gate (self, gate->left)->constant;

  switch (gate->kind)
    {
    case LAC_GATE_POWER:
      add_summand (self, get_place (self, gate->left), coefficient, gate->right);
      break;
    case LAC_GATE_NEGATE:
      add_multiple (self, gate->left, emit_scalar (self, LAC_GATE_NEGATE, coefficient, 0));
      break;
    case LAC_GATE_ADD:
    case LAC_GATE_SUBTRACT:
      add_multiple (self, gate->left, coefficient);
      if (gate->kind == LAC_GATE_SUBTRACT)
        coefficient = emit_scalar (self, LAC_GATE_NEGATE, coefficient, 0);
      add_multiple (self, gate->right, coefficient);
      break;
    default: /* a product or quotient with a constant */
      add_multiple (self, left_is_constant ? gate->right : gate->left,
                    emit_scalar (self, gate->kind, coefficient,
                                 get_place (self, left_is_constant ? gate->left : gate->right)));
    }
}

static int
compare_bases (gconstpointer a, gconstpointer b)
{
  const Summand *first = a, *second = b;

  return (first->base > second->base) - (first->base < second->base);
}

static guint32
compile_sum (Compiler *self, const LacGate *gate)
{
  GArray *terms = self->code->terms;
  const Summand *summands;
  guint32 total = G_MAXUINT32;

  g_array_set_size (self->summands, 0);
  dissolve (self, gate, LAC_SCALAR_ONE);
  while (self->pending->len > 0)
    {
      Pending next = g_array_index (self->pending, Pending, self->pending->len - 1);

      g_array_set_size (self->pending, self->pending->len - 1);
      dissolve (self, get_gate (self, next.gate), next.coefficient);
    }

  /* The constants sort last, and join the last base. */
  g_array_sort (self->summands, compare_bases);
  summands = (const Summand *) self->summands->data;
  for (guint32 i = 0; i < self->summands->len;)
    {
      guint32 base = summands[i].base;
      guint32 first = terms->len;
      guint32 part;

      for (;
           i < self->summands->len && (summands[i].base == base || summands[i].base == G_MAXUINT32);
           i++)
        g_array_append_val (terms, summands[i].term);
      part = emit_op (self, LAC_OP_POLYNOMIAL, base, first, terms->len - first);
      total = total == G_MAXUINT32 ? part : emit_op (self, LAC_OP_ADD, total, part, 0);
    }
  return total;
}

static guint32
compile_gate (Compiler *self, const LacGate *gate)
{
  if (gate->kind == LAC_GATE_VARIABLE)
    return gate->left == 0 ? VARIABLE_OP : emit_op (self, LAC_OP_VARIABLE, gate->left, 0, 0);
  if (gate->kind == LAC_GATE_DET)
    return emit_op (self, LAC_OP_DET, 0, emit_entries (self, gate), gate->right);
  if (gate->kind == LAC_GATE_POWER || is_linear (self, gate))
    return compile_sum (self, gate);
  return emit_op (self, LAC_OP_MULTIPLY, get_place (self, gate->left),
                  get_place (self, gate->right), 0);
}

static guint32 *
get_operand (LacCode *code, LacOp *op, guint32 i)
{
  if (op->kind == LAC_OP_DET)
    return i < op->count * op->count ? &g_array_index (code->entries, guint32, op->right + i)
                                     : NULL;
  if (op->kind == LAC_OP_VARIABLE || i > (op->kind == LAC_OP_POLYNOMIAL ? 0U : 1U))
    return NULL;
  return i == 0 ? &op->left : &op->right;
}

/* Gives each op a register, and takes it back after the op's last use. */
static void
allocate_registers (LacCode *code)
{
  LacOp *ops = (LacOp *) code->ops->data;
  g_autofree guint32 *uses_left = g_new0 (guint32, code->ops->len);
  g_autofree guint32 *spare = g_new (guint32, code->ops->len);
  guint32 n_spare = 0;
  guint32 *operand;

  for (guint32 k = 0; k < code->ops->len; k++)
    for (guint32 i = 0; (operand = get_operand (code, ops + k, i)) != NULL; i++)
      uses_left[*operand]++;

  for (guint32 k = 0; k < code->ops->len; k++)
    {
      ops[k].target = n_spare > 0 ? spare[--n_spare] : code->n_registers++;
      for (guint32 i = 0; (operand = get_operand (code, ops + k, i)) != NULL; i++)
        {
          if (--uses_left[*operand] == 0)
            spare[n_spare++] = ops[*operand].target;
          *operand = ops[*operand].target;
        }
    }
}

static gboolean
compile_gates (Compiler *self, GCancellable *cancellable)
{
  guint32 output = self->circuit->output;

  emit_scalar (self, LAC_GATE_VARIABLE, 0, 0); /* holds the place of LAC_SCALAR_ONE */
  emit_op (self, LAC_OP_VARIABLE, 0, 0, 0);
  find_uses (self);
  for (guint32 g = 0; g <= output; g++)
    {
      const LacGate *gate = get_gate (self, g);

      if (g % 65536 == 0 && g_cancellable_is_cancelled (cancellable))
        return FALSE;
      if (self->originals[g] != g)
        continue;
      if (gate->constant)
        self->places[g] = compile_constant (self, gate);
      else if (self->uses[g] == ON_ITS_OWN)
        self->places[g] = compile_gate (self, gate);
    }
  if (get_gate (self, output)->constant)
    emit_constant (self, get_place (self, output));
  allocate_registers (self->code);
  return TRUE;
}

LacCode *
lac_code_compile (const LacCircuit *circuit, GCancellable *cancellable)
{
  g_autofree guint32 *originals = lac_circuit_dup_originals (circuit, cancellable);
  g_autofree guint8 *uses = g_new0 (guint8, circuit->gates->len);
  g_autofree guint32 *places = g_new0 (guint32, circuit->gates->len);
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (Pending));
  g_autoptr (GArray) summands = g_array_new (FALSE, FALSE, sizeof (Summand));
  LacCode *code = g_new0 (LacCode, 1);
  Compiler compiler = { circuit, code, originals, uses, places, pending, summands };

  code->scalars = g_array_new (FALSE, FALSE, sizeof (LacGate));
  code->ops = g_array_new (FALSE, FALSE, sizeof (LacOp));
  code->terms = g_array_new (FALSE, FALSE, sizeof (LacOpTerm));
  code->entries = g_array_new (FALSE, FALSE, sizeof (guint32));
  if (originals == NULL || !compile_gates (&compiler, cancellable))
    g_clear_pointer (&code, lac_code_free);
  return code;
}

void
lac_code_free (LacCode *code)
{
  g_array_unref (code->scalars);
  g_array_unref (code->ops);
  g_array_unref (code->terms);
  g_array_unref (code->entries);
  g_free (code);
}
