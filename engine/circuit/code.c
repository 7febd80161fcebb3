#include "engine/circuit/code.h"

static void
clear_monomials (gpointer data)
{
  LacMonomials *monomials = data;

  g_free (monomials->powers_from);
  g_free (monomials->factors_from);
  g_free (monomials->factors);
}

LacCode *
lac_code_new (void)
{
  LacCode *code = g_new0 (LacCode, 1);

  code->scalars = g_array_new (FALSE, FALSE, sizeof (LacGate));
  code->ops = g_array_new (FALSE, FALSE, sizeof (LacOp));
  code->terms = g_array_new (FALSE, FALSE, sizeof (LacOpTerm));
  code->monomials = g_array_new (FALSE, FALSE, sizeof (LacMonomials));
  code->entries = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_array_set_clear_func (code->monomials, clear_monomials);
  lac_code_add_scalar (code, LAC_SCALAR_NUMBER, 1, 0);
  lac_code_add_op (code, LAC_OP_VARIABLE, 0, 0, 0);
  return code;
}

void
lac_code_free (LacCode *code)
{
  g_array_unref (code->scalars);
  g_array_unref (code->ops);
  g_array_unref (code->terms);
  g_array_unref (code->monomials);
  g_array_unref (code->entries);
  g_free (code);
}

guint32
lac_code_add_scalar (LacCode *code, LacGateKind kind, guint32 left, guint32 right)
{
  if (kind == LAC_GATE_MULTIPLY && (left == LAC_SCALAR_ONE || right == LAC_SCALAR_ONE))
    return left == LAC_SCALAR_ONE ? right : left;
  LAC_PUSH (code->scalars, LacGate) = (LacGate) { kind, TRUE, left, right };
  return code->scalars->len - 1;
}

guint32
lac_code_add_op (LacCode *code, LacOpKind kind, guint32 left, guint32 right, guint32 count)
{
  LAC_PUSH (code->ops, LacOp) = (LacOp) { kind, 0, left, right, count };
  return code->ops->len - 1;
}

guint32
lac_code_add_term (LacCode *code, guint32 coefficient, guint32 exponent)
{
  LAC_PUSH (code->terms, LacOpTerm) = (LacOpTerm) { coefficient, exponent };
  return code->terms->len - 1;
}

guint32
lac_code_add_constant (LacCode *code, guint32 scalar)
{
  return lac_code_add_op (code, LAC_OP_POLYNOMIAL, 0,
                          lac_code_add_term (code, scalar, LAC_EXPONENT_ZERO), 1);
}

static guint32 *
get_operand (LacCode *code, LacOp *op, guint32 i)
{
  if (op->kind == LAC_OP_DET || op->kind == LAC_OP_MONOMIALS)
    return i < op->count * (op->kind == LAC_OP_DET ? op->count : 1)
               ? &g_array_index (code->entries, guint32, op->right + i)
               : NULL;
  if (op->kind == LAC_OP_VARIABLE || i > (op->kind == LAC_OP_POLYNOMIAL ? 0U : 1U))
    return NULL;
  return i == 0 ? &op->left : &op->right;
}

void
lac_code_allocate_registers (LacCode *code)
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
