#include "engine/form/form.h"

static fmpq *
new_rationals (slong count, slong value)
{
  fmpq *rationals = g_new (fmpq, count);

  for (slong i = 0; i < count; i++)
    rationals[i] = (fmpq) { value, 1 };
  return rationals;
}

static void
free_rationals (fmpq *rationals, slong count)
{
  for (slong i = 0; i < count; i++)
    fmpq_clear (rationals + i);
  g_free (rationals);
}

static void
copy_rationals (fmpq *to, const fmpq *from, slong count)
{
  for (slong i = 0; i < count; i++)
    fmpq_set (to + i, from + i);
}

static int
compare_rationals (const fmpq *a, const fmpq *b, slong count)
{
  for (slong i = 0; i < count; i++)
    if (!fmpq_equal (a + i, b + i))
      return fmpq_cmp (a + i, b + i);
  return 0;
}

static int
compare_exponents (const fmpz *a, const fmpz *b, slong count)
{
  for (slong i = 0; i < count; i++)
    if (!fmpz_equal (a + i, b + i))
      return fmpz_cmp (a + i, b + i);
  return 0;
}

LacForm *
lac_form_new_empty (slong n_variables)
{
  LacForm *form = g_new0 (LacForm, 1);

  form->n_variables = n_variables;
  fmpq_init (form->constant);
  return form;
}

LacPart *
lac_form_add_part (LacForm *form, slong length)
{
  slong n = form->n_variables;

  form->parts = g_renew (LacPart, form->parts, form->n_parts + 1);
  form->parts[form->n_parts] = (LacPart) { new_rationals (n, 0), new_rationals (n, 1), length,
                                           g_new0 (fmpz, length * n), new_rationals (length, 0) };
  return form->parts + form->n_parts++;
}

LacForm *
lac_form_new (slong length)
{
  LacForm *form = lac_form_new_empty (1);

  lac_form_add_part (form, length);
  return form;
}

LacForm *
lac_form_copy (const LacForm *form)
{
  slong n = form->n_variables;
  LacForm *copy = lac_form_new_empty (n);

  fmpq_set (copy->constant, form->constant);
  for (const LacPart *from = form->parts; from < form->parts + form->n_parts; from++)
    {
      LacPart *to = lac_form_add_part (copy, from->length);

      copy_rationals (to->shifts, from->shifts, n);
      copy_rationals (to->scales, from->scales, n);
      copy_rationals (to->coefficients, from->coefficients, from->length);
      _fmpz_vec_set (to->exponents, from->exponents, from->length * n);
    }
  return copy;
}

static void
clear_terms (LacPart *part, slong n)
{
  for (slong i = 0; i < part->length * n; i++)
    fmpz_clear (part->exponents + i);
  g_free (part->exponents);
  free_rationals (part->coefficients, part->length);
}

static void
clear_part (LacPart *part, slong n)
{
  free_rationals (part->shifts, n);
  free_rationals (part->scales, n);
  clear_terms (part, n);
}

void
lac_form_free (LacForm *form)
{
  if (form == NULL)
    return;
  for (slong k = 0; k < form->n_parts; k++)
    clear_part (form->parts + k, form->n_variables);
  g_free (form->parts);
  fmpq_clear (form->constant);
  g_free (form);
}

static int
compare_terms (gconstpointer a, gconstpointer b, gpointer n)
{
  return compare_exponents (((const LacTerm *) a)->exponents, ((const LacTerm *) b)->exponents,
                            *(slong *) n);
}

static int
compare_parts (gconstpointer a, gconstpointer b, gpointer n)
{
  return compare_rationals (((const LacPart *) a)->shifts, ((const LacPart *) b)->shifts,
                            *(slong *) n);
}

static void
normalise_part (LacPart *part, fmpq_t constant, slong n)
{
  g_autofree LacTerm *terms = g_new (LacTerm, part->length);
  g_auto (fmpq_t) sum = LAC_FMPQ_INIT;
  LacPart old = *part;

  for (slong i = 0; i < old.length; i++)
    terms[i] = (LacTerm) { 0, old.exponents + i * n, old.coefficients + i };
  g_qsort_with_data (terms, old.length, sizeof (LacTerm), compare_terms, &n);
  part->exponents = g_new0 (fmpz, old.length * n);
  part->coefficients = new_rationals (old.length, 0);
  part->length = 0;
  for (slong i = 0; i < old.length; i++)
    {
      fmpq_add (sum, sum, terms[i].coefficient);
      if (i + 1 < old.length && compare_terms (terms + i, terms + i + 1, &n) == 0)
        continue;
      if (_fmpz_vec_is_zero (terms[i].exponents, n))
        fmpq_add (constant, constant, sum);
      else if (!fmpq_is_zero (sum))
        {
          _fmpz_vec_set (part->exponents + part->length * n, terms[i].exponents, n);
          fmpq_swap (part->coefficients + part->length++, sum);
        }
      fmpq_zero (sum);
    }
  clear_terms (&old, n);
}

void
lac_form_normalise (LacForm *form)
{
  slong kept = 0;

  for (slong k = 0; k < form->n_parts; k++)
    {
      normalise_part (form->parts + k, form->constant, form->n_variables);
      if (form->parts[k].length > 0 || (kept == 0 && k == form->n_parts - 1))
        form->parts[kept++] = form->parts[k];
      else
        clear_part (form->parts + k, form->n_variables);
    }
  form->n_parts = kept;
  g_qsort_with_data (form->parts, kept, sizeof (LacPart), compare_parts, &form->n_variables);
}

static gboolean
parts_are_equal (const LacPart *a, const LacPart *b, slong n)
{
  return a->length == b->length && compare_rationals (a->shifts, b->shifts, n) == 0
         && compare_rationals (a->scales, b->scales, n) == 0
         && compare_exponents (a->exponents, b->exponents, a->length * n) == 0
         && compare_rationals (a->coefficients, b->coefficients, a->length) == 0;
}

gboolean
lac_form_equal (const LacForm *a, const LacForm *b)
{
  gboolean equal = a->n_variables == b->n_variables && a->n_parts == b->n_parts
                   && fmpq_equal (a->constant, b->constant);

  for (slong k = 0; equal && k < a->n_parts; k++)
    equal = parts_are_equal (a->parts + k, b->parts + k, a->n_variables);
  return equal;
}

slong
lac_form_count_terms (const LacForm *form)
{
  slong count = 0;

  for (slong k = 0; k < form->n_parts; k++)
    count += form->parts[k].length;
  return count;
}

LacTerm
lac_form_get_term (const LacForm *form, slong index)
{
  slong k = 0;

  for (; index >= form->parts[k].length; k++)
    index -= form->parts[k].length;
  return (LacTerm) { k, form->parts[k].exponents + index * form->n_variables,
                     form->parts[k].coefficients + index };
}

void
lac_form_get_degree (fmpz_t degree, const LacForm *form, slong variable)
{
  fmpz_zero (degree);
  for (const LacPart *part = form->parts; part < form->parts + form->n_parts; part++)
    for (slong i = 0; i < part->length; i++)
      if (fmpz_cmp (part->exponents + i * form->n_variables + variable, degree) > 0)
        fmpz_set (degree, part->exponents + i * form->n_variables + variable);
}

gboolean
lac_form_is_shifted (const LacForm *form)
{
  for (slong k = 0; k < form->n_parts; k++)
    for (slong v = 0; v < form->n_variables; v++)
      if (!fmpq_is_zero (form->parts[k].shifts + v))
        return TRUE;
  return FALSE;
}
