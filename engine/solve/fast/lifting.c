#include "engine/solve/fast/lifting.h"

#include "engine/arith/field.h"
#include "engine/form/scale.h"

#include <glib/gi18n-lib.h>

/* Below this exponent a small scale saves too little to matter. */
#define LEAST_SCALED_EXPONENT 1000

/* Each trial is a rational reconstruction, and there are 12,000 scales. So a stage waits until the
 * primes have cost about as much as it will, and looks at only some of them. */
static const struct
{
  double after_bits;
  ulong height; /* of the u/v tried */
  guint primes;
} stages[] = {
  { 400, 10, 4 },
  { 12000, 30, 4 },
  { 120000, LAC_MAX_SMALL_SCALE, 8 },
  { 1000000, 10, 1024 },
  { 2000000, LAC_MAX_SMALL_SCALE, 32 },
};

void
lac_scale_search_clear (LacScaleSearch *search)
{
  fmpq_clear (search->scale);
}

/* The top term of a form modulo the latest primes. */
typedef struct
{
  fmpz_t modulus;
  fmpz_t coefficient;
  fmpz_t scaled; /* the coefficient over b^e, for α = a/b */
  fmpz powers[LAC_MAX_SMALL_SCALE + 1];
  fmpz inverse_powers[LAC_MAX_SMALL_SCALE + 1];
} TopTerm;

static void
top_term_init (TopTerm *top, const LacForm *form, const LacResidues *table, guint count)
{
  slong index = form->parts->length - 1;
  g_auto (LacCongruences) system;

  *top = (TopTerm) { 0 };
  lac_congruences_init (&system, 2 * LAC_MAX_SMALL_SCALE + 2);
  for (guint k = table->primes->len; k-- > 0 && count > 0;)
    {
      ulong p = g_array_index (table->primes, ulong, k);
      ulong b = fmpz_fdiv_ui (fmpq_denref (form->parts->shifts), p);
      ulong exponent = lac_exponent_mod (form->parts->exponents + index, p);
      ulong row[LAC_MAX_SMALL_SCALE + 1][2];

      if (p <= LAC_MAX_SMALL_SCALE)
        continue;
      row[0][0] = g_array_index (table->residues, ulong, k * table->length + index);
      row[0][1] = n_mulmod2 (row[0][0], n_powmod2 (n_invmod (b, p), (slong) exponent, p), p);
      for (ulong u = 1; u <= LAC_MAX_SMALL_SCALE; u++)
        {
          row[u][0] = n_powmod2 (u, (slong) exponent, p);
          row[u][1] = n_invmod (row[u][0], p);
        }
      lac_congruences_add (&system, (const ulong *) row, p);
      count--;
    }
  fmpz_set (top->modulus, system.modulus);
  fmpz_set (top->coefficient, system.values);
  fmpz_set (top->scaled, system.values + 1);
  for (slong u = 1; u <= LAC_MAX_SMALL_SCALE; u++)
    {
      fmpz_set (top->powers + u, system.values + 2 * u);
      fmpz_set (top->inverse_powers + u, system.values + 2 * u + 1);
    }
}

static void
top_term_clear (TopTerm *top)
{
  fmpz_clear (top->modulus);
  fmpz_clear (top->coefficient);
  fmpz_clear (top->scaled);
  for (int u = 0; u <= LAC_MAX_SMALL_SCALE; u++)
    {
      fmpz_clear (top->powers + u);
      fmpz_clear (top->inverse_powers + u);
    }
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TopTerm, top_term_clear)

/* Whether the coefficient over (u/v)^e is a short fraction. */
static gboolean
is_short_at (const TopTerm *top, const fmpz_t coefficient, ulong u, ulong v)
{
  g_auto (fmpz_t) residue = LAC_FMPZ_INIT;
  g_auto (fmpq_t) q = LAC_FMPQ_INIT;

  fmpz_mul (residue, top->inverse_powers + u, top->powers + v);
  fmpz_mul (residue, residue, coefficient);
  fmpz_mod (residue, residue, top->modulus);
  return lac_reconstruct_rational (q, residue, top->modulus, LAC_COEFFICIENT_MARGIN);
}

/* Seeks s = u/v or b·u/v, simplest first, at which the top coefficient is short. */
static void
find_small_scale (fmpq_t scale, LacRun *run, const LacForm *form, const TopTerm *top, ulong height)
{
  const fmpz *b = fmpq_denref (form->parts->shifts);

  for (ulong larger = 1; larger <= height && lac_run_goes_on (run); larger++)
    for (ulong smaller = 1; smaller <= larger; smaller++)
      for (int i = 0; i < (fmpz_is_one (b) ? 2 : 4) && n_gcd (larger, smaller) == 1; i++)
        {
          ulong u = i % 2 == 0 ? larger : smaller, v = larger + smaller - u;

          if (!is_short_at (top, i < 2 ? top->coefficient : top->scaled, u, v))
            continue;
          fmpq_set_ui (scale, u, v);
          if (i >= 2)
            fmpq_mul_fmpz (scale, scale, b);
          return;
        }
}

static void
search_small_scales (LacScaleSearch *search, LacRun *run, const LacForm *form,
                     const LacResidues *table, gboolean last)
{
  slong t = form->parts->length;

  if (t == 0 || fmpz_cmp_si (form->parts->exponents + t - 1, LEAST_SCALED_EXPONENT) < 0)
    return;
  for (; fmpq_is_zero (search->scale) && search->stage < G_N_ELEMENTS (stages)
         && (last || table->bits >= stages[search->stage].after_bits);
       search->stage++)
    {
      g_auto (TopTerm) top;

      top_term_init (&top, form, table, stages[search->stage].primes);
      find_small_scale (search->scale, run, form, &top, stages[search->stage].height);
    }
}

static gboolean
lift_at (LacForm *form, const fmpq_t scale, LacRun *run, LacResidues *table, slong margin)
{
  fmpq_set (form->parts->scales, scale);
  if (!lac_residues_lift (form, table, margin, run->cancellable))
    return FALSE;
  lac_form_choose_scale (form, lac_run_get_limit (run, LAC_BOUND_HEIGHT), run->centre != NULL);
  return TRUE;
}

gboolean
lac_lift_at_some_scale (LacForm *form, LacScaleSearch *search, LacRun *run, LacResidues *table,
                        slong margin, gboolean last)
{
  g_auto (LacScales) scales;

  lac_scales_init (&scales, form->parts->shifts);
  for (int i = 0; i < scales.length; i++)
    if (lift_at (form, scales.values + i, run, table, margin))
      return TRUE;
  search_small_scales (search, run, form, table, last);
  return !fmpq_is_zero (search->scale) && !lac_scales_contain (&scales, search->scale)
         && lift_at (form, search->scale, run, table, margin);
}

static void
append_abridged (GString *text, char *digits)
{
  gsize length = strlen (digits);

  if (length <= 120)
    g_string_append (text, digits);
  else
    g_string_append_printf (text, "%.20s…%s", digits, digits + length - 20);
  flint_free (digits);
}

/* The trace's SHIFT and EXPONENTS events hold what the message has no room for. */
void
lac_fail_on_coefficients (LacRun *run, const LacForm *form)
{
  g_autoptr (GString) shift = g_string_new (NULL);
  g_autoptr (GString) exponents = g_string_new (NULL);

  if (run->bounds.of[LAC_BOUND_HEIGHT] != LAC_AUTOMATIC)
    lac_run_fail_limit (run, LAC_BOUND_HEIGHT);
  append_abridged (shift, fmpq_get_str (NULL, 10, form->parts->shifts));
  for (slong i = 0; i < form->parts->length; i++)
    if (i < 12 || i == form->parts->length - 1)
      {
        g_string_append (exponents, i == 0 ? "" : i > 12 ? ", …, " : ", ");
        append_abridged (exponents, fmpz_get_str (NULL, 10, form->parts->exponents + i));
      }
  lac_run_fail (
      run, LAC_SOLVE_ERROR_LIMIT,
      /* Translators: the first %s is a number, the second a list of numbers. */
      _ ("The coefficients are too large: the limits are %d bits for one and 64 MiB for all. The shift is %s. Exponents: %s."),
      LAC_MAX_COEFFICIENT_BITS, shift->str, exponents->str);
}
