#include "engine/trace/finding.h"

/* The first prime of a terms phase sees exponents modulo a multiple of this power of two. */
#define BINARY_BITS 52

void
lac_finding_clear (LacFinding *finding)
{
  g_clear_pointer (&finding->variables, g_array_unref);
  g_clear_pointer (&finding->form, lac_form_free);
}

static void
clear_variable (gpointer data)
{
  LacVariable *variable = data;

  fmpz_clear (variable->degree);
  fmpq_clear (variable->shift);
}

GArray *
lac_variables_new (slong count)
{
  GArray *variables = g_array_sized_new (FALSE, FALSE, sizeof (LacVariable), count);
  LacVariable unknown = { { -1 }, -1, LAC_FMPQ_INIT, LAC_SHIFT_DEFAULT };

  g_array_set_clear_func (variables, clear_variable);
  for (slong v = 0; v < count; v++)
    g_array_append_val (variables, unknown);
  return variables;
}

GArray *
lac_variables_copy (const GArray *variables)
{
  GArray *copy = lac_variables_new (variables->len);

  for (guint v = 0; v < variables->len; v++)
    {
      const LacVariable *from = lac_variables_get (variables, v);
      LacVariable *to = lac_variables_get (copy, v);

      fmpz_set (to->degree, from->degree);
      fmpq_set (to->shift, from->shift);
      to->powers = from->powers;
      to->source = from->source;
    }
  return copy;
}

static void
multiply_radices (fmpz *strides, const GArray *variables, gboolean odd)
{
  fmpz_one (strides);
  for (guint v = 0; v < variables->len; v++)
    {
      fmpz_add_ui (strides + v + 1, lac_variables_get (variables, v)->degree, 1);
      if (odd)
        fmpz_setbit (strides + v + 1, 0);
      fmpz_mul (strides + v + 1, strides + v + 1, strides + v);
    }
}

/* Long strides are kept odd, or that prime could be blind to the last variables. */
void
lac_variables_get_strides (fmpz *strides, const GArray *variables)
{
  multiply_radices (strides, variables, FALSE);
  if (fmpz_bits (strides + variables->len) > BINARY_BITS)
    multiply_radices (strides, variables, TRUE);
}

void
lac_unpack_exponent (fmpz *exponents, const fmpz_t packed, const fmpz *strides, slong count)
{
  fmpz_set (exponents, packed);
  for (slong v = count - 1; v > 0; v--)
    fmpz_fdiv_qr (exponents + v, exponents, exponents, strides + v);
}
