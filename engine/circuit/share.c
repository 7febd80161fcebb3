#include "engine/circuit/share.h"

const guint32 *
lac_gate_get_operands (const LacCircuit *circuit, const LacGate *gate, guint32 pair[2],
                       guint32 *count)
{
  pair[0] = gate->left;
  pair[1] = gate->right;
  switch (gate->kind)
    {
    case LAC_GATE_INTEGER:
    case LAC_GATE_VARIABLE:
      *count = 0;
      return pair;
    case LAC_GATE_NEGATE:
    case LAC_GATE_POWER:
      *count = 1;
      return pair;
    case LAC_GATE_DET:
      *count = gate->right * gate->right;
      return &g_array_index (circuit->entries, guint32, gate->left);
    default:
      *count = 2;
      return pair;
    }
}

static const fmpz *
get_integer (const LacCircuit *circuit, const LacGate *gate)
{
  if (gate->kind != LAC_GATE_INTEGER && gate->kind != LAC_GATE_POWER)
    return NULL;
  return lac_circuit_get_integer (circuit,
                                  gate->kind == LAC_GATE_INTEGER ? gate->left : gate->right);
}

static guint64
mix (guint64 hash, guint64 word)
{
  hash = (hash ^ word) * UWORD (0x9e3779b97f4a7c15);
  return hash ^ hash >> 32;
}

/* A long integer is hashed by a few of its limbs: equal hashes only cost a comparison. */
static guint64
hash_integer (const fmpz *n)
{
  mpz_srcptr big;
  guint64 hash;
  slong size;

  if (!COEFF_IS_MPZ (*n))
    return (guint64) *n;
  big = COEFF_TO_PTR (*n);
  size = (slong) mpz_size (big);
  hash = (guint64) size;
  for (slong i = size - 1; i >= 0; i -= 1 + size / 32)
    hash = mix (hash, mpz_getlimbn (big, i));
  return mix (hash, mpz_getlimbn (big, 0));
}

static guint64
hash_gate (const LacCircuit *circuit, const guint32 *originals, const LacGate *gate)
{
  guint32 pair[2], count;
  const guint32 *operands = lac_gate_get_operands (circuit, gate, pair, &count);
  const fmpz *integer = get_integer (circuit, gate);
  guint64 hash = mix (gate->kind == LAC_GATE_VARIABLE ? gate->left << 8 : 0, gate->kind + 1);

  for (guint32 i = 0; i < count; i++)
    hash = mix (hash, originals[operands[i]]);
  return mix (hash, integer != NULL ? hash_integer (integer) : 0);
}

static gboolean
gates_agree (const LacCircuit *circuit, const guint32 *originals, const LacGate *a,
             const LacGate *b)
{
  guint32 pair_a[2], pair_b[2], count_a, count_b;
  const guint32 *operands_a = lac_gate_get_operands (circuit, a, pair_a, &count_a);
  const guint32 *operands_b = lac_gate_get_operands (circuit, b, pair_b, &count_b);

  if (a->kind != b->kind || count_a != count_b
      || (a->kind == LAC_GATE_VARIABLE && a->left != b->left))
    return FALSE;
  for (guint32 i = 0; i < count_a; i++)
    if (originals[operands_a[i]] != originals[operands_b[i]])
      return FALSE;
  return get_integer (circuit, a) == NULL
         || fmpz_equal (get_integer (circuit, a), get_integer (circuit, b));
}

static gboolean
is_place_for (const LacCircuit *circuit, const guint32 *originals, const LacGate *gate,
              guint32 slot)
{
  return slot == 0
         || gates_agree (circuit, originals, gate, lac_circuit_get_gate (circuit, slot - 1));
}

/* Leaves 0 at the gates that the output reaches. */
static guint32 *
find_reached (const LacCircuit *circuit)
{
  guint32 *marks = g_new (guint32, circuit->gates->len);

  memset (marks, 0xff, circuit->gates->len * sizeof (guint32));
  marks[circuit->output] = 0;
  for (guint32 g = circuit->output + 1; g-- > 0;)
    if (marks[g] != LAC_UNREACHED)
      {
        guint32 pair[2], count;
        const guint32 *operands =
            lac_gate_get_operands (circuit, lac_circuit_get_gate (circuit, g), pair, &count);

        for (guint32 i = 0; i < count; i++)
          marks[operands[i]] = 0;
      }
  return marks;
}

/* The latest of the gate's operands, or LAC_NONE. */
static guint32
latest_operand (const LacCircuit *circuit, const guint32 *originals, const LacGate *gate)
{
  guint32 pair[2], count, latest = 0;
  const guint32 *operands = lac_gate_get_operands (circuit, gate, pair, &count);

  for (guint32 i = 0; i < count; i++)
    latest = MAX (latest, originals[operands[i]]);
  return count > 0 ? latest : LAC_NONE;
}

/* Most gates are the first user of their latest operand. They are filed beside that operand, and
 * the hash table, where each look is a miss of the cache, is left to the others. */
guint32 *
lac_circuit_dup_originals (const LacCircuit *circuit, GCancellable *cancellable)
{
  g_autofree guint32 *originals = find_reached (circuit);
  gsize mask = ((gsize) 2 << g_bit_storage (circuit->output)) - 1;
  g_autofree guint32 *slots = g_new0 (guint32, mask + 1);                  /* a gate plus one */
  g_autofree guint32 *first_users = g_new0 (guint32, circuit->output + 1); /* the same */

  for (guint32 g = 0; g <= circuit->output; g++)
    {
      const LacGate *gate = lac_circuit_get_gate (circuit, g);
      guint32 latest, *slot;

      if (g % 65536 == 0 && g_cancellable_is_cancelled (cancellable))
        return NULL;
      if (originals[g] == LAC_UNREACHED)
        continue;
      latest = latest_operand (circuit, originals, gate);
      slot = latest != LAC_NONE ? first_users + latest : NULL;
      if (slot == NULL || !is_place_for (circuit, originals, gate, *slot))
        for (gsize i = hash_gate (circuit, originals, gate);
             !is_place_for (circuit, originals, gate, *(slot = slots + (i & mask)));)
          i++;
      if (*slot == 0)
        *slot = g + 1;
      originals[g] = *slot - 1;
    }
  return g_steal_pointer (&originals);
}
