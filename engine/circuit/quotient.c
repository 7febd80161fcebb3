#include "engine/circuit/quotient.h"

#include "engine/circuit/laurent.h"

#define MAX_PRECISION 2048
/* The precision is not raised past so many coefficients in all the ops and terms together. */
#define MAX_WORK (1 << 22)

typedef struct
{
  const LacCircuit *circuit;
  const LacCode *code;
  LacField field;
  nmod_t mod;
  const ulong *coefficients;
  const ulong *point;
  GCancellable *cancellable;
  slong precision;
  LacLaurent *registers;
  LacLaurent *term; /* scratch, and one more after it */
  LacQuotient outcome;
} Machine;

/* In several variables the curve is a random one, since a divisor may vanish on a whole line. It
 * has no bearing on the value. */
static void
run_variable (const Machine *self, guint32 number, LacLaurent *out)
{
  g_autofree ulong *curve = g_new0 (ulong, self->precision);
  ulong state = (self->mod.n * MAX_PRECISION + self->precision) * LAC_MAX_VARIABLES + number;

  curve[0] = self->point[number];
  curve[1] = 1;
  for (slong k = 1; self->circuit->n_variables > 1 && k < self->precision; k++)
    {
      state = (state ^ state >> 29) * UWORD (0x9e3779b97f4a7c15) + 1;
      curve[k] = (state ^ state >> 32) % self->mod.n;
    }
  lac_laurent_set_coefficients (out, curve, self->precision);
}

static const fmpz *
get_exponent (const Machine *self, guint32 term)
{
  static const fmpz small[] = { 0, 1 };
  guint32 index = g_array_index (self->code->terms, LacOpTerm, term).exponent;

  if (index == LAC_EXPONENT_ZERO || index == LAC_EXPONENT_ONE)
    return small + (index == LAC_EXPONENT_ONE);
  return lac_circuit_get_integer (self->circuit, index);
}

static void
raise_base (const Machine *self, LacLaurent *out, const LacLaurent *base, const fmpz_t exponent)
{
  if (fmpz_is_one (exponent))
    lac_laurent_set (out, base);
  else if (!fmpz_is_zero (exponent))
    lac_laurent_pow (out, base, exponent);
  else
    {
      lac_laurent_set_coefficients (out, (ulong[]) { 1 }, 1);
      out->known = self->precision;
    }
}

/* Adds the scratch series to `out`, times the coefficient of one of the code's terms. */
static void
add_term (const Machine *self, LacLaurent *out, guint32 term)
{
  lac_laurent_scale (self->term, self->term,
                     lac_field_to_plain (self->field, self->coefficients[term]));
  lac_laurent_add (out, out, self->term);
}

static int
compare_terms (gconstpointer a, gconstpointer b, gpointer machine)
{
  return fmpz_cmp (get_exponent (machine, *(const guint32 *) a),
                   get_exponent (machine, *(const guint32 *) b));
}

/* Each power comes from the one before, which in an expanded polynomial takes one short product. */
static void
run_polynomial (Machine *self, const LacOp *op, LacLaurent *out)
{
  g_autoptr (GArray) terms = g_array_sized_new (FALSE, FALSE, sizeof (guint32), op->count);
  g_auto (fmpz_t) reached = LAC_FMPZ_INIT;
  LacLaurent *power = self->term + 1;

  for (guint32 i = 0; i < op->count; i++)
    LAC_PUSH (terms, guint32) = op->right + i;
  g_array_sort_with_data (terms, compare_terms, self);
  out->zero = TRUE;
  raise_base (self, power, self->registers + op->left, reached);
  for (guint32 i = 0; i < op->count && !g_cancellable_is_cancelled (self->cancellable); i++)
    {
      guint32 term = g_array_index (terms, guint32, i);

      fmpz_sub (reached, get_exponent (self, term), reached);
      raise_base (self, self->term, self->registers + op->left, reached);
      lac_laurent_mul (power, power, self->term);
      fmpz_set (reached, get_exponent (self, term));
      lac_laurent_set (self->term, power);
      add_term (self, out, term);
    }
}

static const LacLaurent *
get_entry (const Machine *self, const LacOp *op, guint32 i)
{
  return self->registers + g_array_index (self->code->entries, guint32, op->right + i);
}

static void
run_monomials (const Machine *self, const LacOp *op, LacLaurent *out)
{
  const LacMonomials *shape = &g_array_index (self->code->monomials, LacMonomials, op->left);
  LacLaurent *powers = lac_laurent_new_vector (shape->n_powers, self->mod);

  for (guint32 b = 0; b < shape->n_bases; b++)
    for (guint32 j = shape->powers_from[b];
         j < shape->powers_from[b + 1] && !g_cancellable_is_cancelled (self->cancellable); j++)
      raise_base (self, powers + j, get_entry (self, op, b), get_exponent (self, shape->first + j));
  out->zero = TRUE;
  for (guint32 i = 0; i < shape->n_products && !g_cancellable_is_cancelled (self->cancellable); i++)
    {
      lac_laurent_set (self->term, powers + shape->factors[shape->factors_from[i]]);
      for (guint32 j = shape->factors_from[i] + 1; j < shape->factors_from[i + 1]; j++)
        lac_laurent_mul (self->term, self->term, powers + shape->factors[j]);
      add_term (self, out, shape->first + shape->n_powers + i);
    }
  lac_laurent_free_vector (powers, shape->n_powers);
}

static void
run_det (const Machine *self, const LacOp *op, LacLaurent *out)
{
  guint32 size = op->count * op->count;
  LacLaurent *matrix = lac_laurent_new_vector (size, self->mod);

  for (guint32 i = 0; i < size; i++)
    lac_laurent_set (matrix + i, get_entry (self, op, i));
  lac_laurent_det (out, matrix, op->count, self->cancellable);
  lac_laurent_free_vector (matrix, size);
}

static gboolean
run_division (Machine *self, const LacOp *op, LacLaurent *out)
{
  const LacLaurent *divisor = self->registers + op->right;

  if (!lac_laurent_is_divisor (divisor))
    {
      self->outcome.gate = op->count;
      return FALSE;
    }
  lac_laurent_div (out, self->registers + op->left, divisor);
  if (fmpz_sgn (divisor->valuation) > 0
      && (self->outcome.gate == LAC_NONE || (!out->zero && fmpz_sgn (out->valuation) < 0)))
    self->outcome.gate = op->count;
  return TRUE;
}

/* The result, or NULL if a divisor cannot be told from zero. */
static const LacLaurent *
run (Machine *self)
{
  LacLaurent *out = NULL;

  self->outcome.gate = LAC_NONE;
  for (guint32 i = 0; i < self->code->ops->len; i++)
    {
      const LacOp *op = &g_array_index (self->code->ops, LacOp, i);

      out = self->registers + op->target;
      if (op->kind == LAC_OP_VARIABLE)
        run_variable (self, op->left, out);
      else if (op->kind == LAC_OP_POLYNOMIAL)
        run_polynomial (self, op, out);
      else if (op->kind == LAC_OP_MONOMIALS)
        run_monomials (self, op, out);
      else if (op->kind == LAC_OP_DET)
        run_det (self, op, out);
      else if (op->kind != LAC_OP_DIVIDE)
        (op->kind == LAC_OP_ADD ? lac_laurent_add : lac_laurent_mul) (
            out, self->registers + op->left, self->registers + op->right);
      else if (!run_division (self, op, out))
        return NULL;
      if (g_cancellable_is_cancelled (self->cancellable))
        return NULL;
    }
  return out;
}

static LacQuotientKind
read_value (ulong *value, const LacLaurent *result)
{
  *value = 0;
  if (result != NULL && (result->zero || fmpz_sgn (result->valuation) > 0))
    return LAC_QUOTIENT_FOUND;
  if (result == NULL || result->known == 0)
    return LAC_QUOTIENT_UNDECIDED;
  *value = nmod_poly_get_coeff_ui (result->unit, 0);
  return fmpz_is_zero (result->valuation) ? LAC_QUOTIENT_FOUND : LAC_QUOTIENT_POLE;
}

LacQuotient
lac_quotient_find (ulong *value, const LacCircuit *circuit, const LacCode *code, LacField field,
                   const ulong *coefficients, const ulong *point, GCancellable *cancellable)
{
  Machine self = { circuit, code, field, { 0 }, coefficients, point, cancellable, 2 };
  slong size = (slong) code->ops->len + code->terms->len + code->entries->len;

  nmod_init (&self.mod, field.p);
  self.registers = lac_laurent_new_vector (code->n_registers + 2, self.mod);
  self.term = self.registers + code->n_registers;
  do
    {
      self.outcome.kind = read_value (value, run (&self));
      self.outcome.work += self.precision * size;
      self.precision *= 2;
    }
  while (self.outcome.kind == LAC_QUOTIENT_UNDECIDED && self.precision <= MAX_PRECISION
         && (self.precision <= 8 || self.precision * size <= MAX_WORK));
  lac_laurent_free_vector (self.registers, code->n_registers + 2);
  return self.outcome;
}
