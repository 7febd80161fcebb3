#include "engine/analyse/real-roots.h"

#include "engine/analyse/positive-roots.h"
#include "engine/form/expansion.h"
#include "engine/text/notation.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define LEAST_DIGITS 17
#define MOST_DIGITS 1000
/* A decimal that would need more zeros than this gets an exponent. */
#define MOST_ZEROS 30
/* Beyond the bits of its shift, a root that cancels with the shift is followed this far. */
#define MOST_BITS 12000

/* One root on its way to decimals: it lies from low·10^unit to high·10^unit. */
typedef struct
{
  LacPositiveRoot *found; /* NULL for the shift itself */
  slong digits;
  fmpz_t low;
  fmpz_t high;
  slong unit;
} Enclosure;

typedef struct
{
  const LacPart *part;
  GArray *roots;      /* LacRealRoot */
  GArray *enclosures; /* Enclosure, one for each */
  GCancellable *cancellable;
} Listing;

static void
clear_root (gpointer data)
{
  LacRealRoot *root = data;

  fmpq_clear (root->value);
  g_free (root->low);
  g_free (root->high);
  fmpz_clear (root->multiplicity);
  arb_clear (root->logarithm);
}

static void
clear_enclosure (gpointer data)
{
  Enclosure *enclosure = data;

  fmpz_clear (enclosure->low);
  fmpz_clear (enclosure->high);
}

/* The form in side·u over its lowest power, with whole coefficients. */
static LacPowerSum *
make_sum (const LacForm *form, int side)
{
  slong length = lac_count_summands (form);
  LacPowerSum *sum = lac_power_sum_new (length);
  g_auto (fmpz_t) common = { 1 };

  for (slong i = 0; i < length; i++)
    fmpz_lcm (common, common, fmpq_denref (lac_get_summand (form, i).coefficient));
  for (slong i = 0; i < length; i++)
    {
      LacTerm term = lac_get_summand (form, length - 1 - i);

      fmpz_divexact (sum->coefficients + i, common, fmpq_denref (term.coefficient));
      fmpz_mul (sum->coefficients + i, sum->coefficients + i, fmpq_numref (term.coefficient));
      if (term.exponents != NULL)
        fmpz_set (sum->exponents + i, term.exponents);
      if (side < 0 && fmpz_is_odd (sum->exponents + i))
        fmpz_neg (sum->coefficients + i, sum->coefficients + i);
    }
  for (slong i = length - 1; i >= 0; i--)
    fmpz_sub (sum->exponents + i, sum->exponents + i, sum->exponents);
  _fmpz_vec_content (common, sum->coefficients, length);
  _fmpz_vec_scalar_divexact_fmpz (sum->coefficients, sum->coefficients, length, common);
  return sum;
}

static void
add_root (Listing *listing, LacPositiveRoot *found, int side)
{
  LacRealRoot root = { found == NULL || found->bracket == NULL, LAC_FMPQ_INIT, .side = side };
  Enclosure enclosure = { found, LEAST_DIGITS };

  if (found == NULL)
    fmpz_set (root.multiplicity, listing->part->exponents);
  else
    fmpz_set_si (root.multiplicity, found->multiplicity);
  if (found != NULL && root.rational)
    {
      fmpq_mul_si (root.value, found->value, side);
      fmpq_div (root.value, root.value, listing->part->scales);
    }
  if (root.rational)
    fmpq_add (root.value, root.value, listing->part->shifts);
  g_array_append_val (listing->roots, root);
  g_array_append_val (listing->enclosures, enclosure);
}

/* Narrows the root until x has so many bits, as far as it can. Returns the precision used. */
static slong
locate (arb_t x, Listing *listing, LacRealRoot *root, LacPositiveRoot *found, slong bits)
{
  slong most = MOST_BITS + (slong) fmpq_height_bits (listing->part->shifts);
  g_auto (arb_t) number = LAC_ARB_INIT;

  for (slong least = bits + 64;;)
    {
      slong precision = lac_positive_root_get_logarithm (root->logarithm, found, least);

      arb_exp (x, root->logarithm, precision);
      arb_set_fmpq (number, listing->part->scales, precision);
      arb_div (x, x, number, precision);
      arb_mul_si (x, x, root->side, precision);
      arb_set_fmpq (number, listing->part->shifts, precision);
      arb_add (x, x, number, precision);
      if ((arb_rel_accuracy_bits (x) >= bits && arb_rel_accuracy_bits (root->logarithm) >= 60)
          || precision > most || g_cancellable_is_cancelled (listing->cancellable))
        return precision;
      if (!lac_positive_root_narrow (found))
        least = 2 * precision;
    }
}

/* q = n·10^unit */
static void
set_decimal (fmpq_t q, const fmpz_t n, slong unit)
{
  fmpq_set_ui (q, 10, 1);
  fmpq_pow_si (q, q, unit);
  fmpq_mul_fmpz (q, q, n);
}

static void
enclose (Listing *listing, guint index)
{
  LacRealRoot *root = &g_array_index (listing->roots, LacRealRoot, index);
  Enclosure *enclosure = &g_array_index (listing->enclosures, Enclosure, index);
  g_auto (arb_t) x = LAC_ARB_INIT;
  g_auto (arb_t) power = LAC_ARB_INIT;
  g_auto (arf_t) end = LAC_ARF_INIT;
  slong precision = locate (x, listing, root, enclosure->found, enclosure->digits * 10 / 3 + 16);

  arb_get_abs_ubound_arf (end, x, 64);
  arb_set_arf (power, end);
  arb_log_base_ui (power, power, 10, 64);
  enclosure->unit = (slong) floor (arf_get_d (arb_midref (power), ARF_RND_FLOOR)) + 1
                    - (arb_contains_zero (x) ? 1 : enclosure->digits);
  arb_ui_pow_ui (power, 10, ABS (enclosure->unit), precision);
  (enclosure->unit < 0 ? arb_mul : arb_div) (x, x, power, precision);
  arb_get_lbound_arf (end, x, precision);
  arf_get_fmpz (enclosure->low, end, ARF_RND_FLOOR);
  arb_get_ubound_arf (end, x, precision);
  arf_get_fmpz (enclosure->high, end, ARF_RND_CEIL);
}

/* Whether all that is said of this root lies below all that is said of the next. */
static gboolean
is_told_from_next (const Listing *listing, guint index)
{
  const LacRealRoot *roots = &g_array_index (listing->roots, LacRealRoot, index);
  const Enclosure *enclosures = &g_array_index (listing->enclosures, Enclosure, index);
  g_auto (fmpq_t) top = LAC_FMPQ_INIT;
  g_auto (fmpq_t) bottom = LAC_FMPQ_INIT;

  set_decimal (top, enclosures[0].high, enclosures[0].unit);
  set_decimal (bottom, enclosures[1].low, enclosures[1].unit);
  return fmpq_cmp (roots[0].rational ? roots[0].value : top,
                   roots[1].rational ? roots[1].value : bottom)
         < 0;
}

static gboolean
add_digits (Listing *listing, guint index)
{
  Enclosure *enclosure = &g_array_index (listing->enclosures, Enclosure, index);

  if (g_array_index (listing->roots, LacRealRoot, index).rational
      || enclosure->digits == MOST_DIGITS)
    return FALSE;
  enclosure->digits = MIN (enclosure->digits + enclosure->digits / 4, MOST_DIGITS);
  enclose (listing, index);
  return TRUE;
}

static char *
spell_decimal (const fmpz_t n, slong unit)
{
  g_autofree char *digits = lac_integer_to_text (n);
  GString *text = g_string_new (digits + (*digits == '-'));
  slong point = (slong) text->len + unit; /* the digits before it */

  if (unit > 0 || point < -MOST_ZEROS)
    g_string_append_printf (text->len > 1 ? g_string_insert_c (text, 1, '.') : text, "e%ld",
                            point - 1);
  else if (unit < 0)
    {
      for (; point < 1; point++)
        g_string_prepend_c (text, '0');
      g_string_insert_c (text, point, '.');
    }
  return g_string_free (g_string_prepend (text, *digits == '-' ? "-" : ""), FALSE);
}

static void
write_decimals (Listing *listing)
{
  guint count = listing->roots->len;

  for (guint i = 0; i < count; i++)
    {
      LacRealRoot *root = &g_array_index (listing->roots, LacRealRoot, i);
      const Enclosure *enclosure = &g_array_index (listing->enclosures, Enclosure, i);

      if (!root->rational)
        enclose (listing, i);
      else if (enclosure->found != NULL)
        lac_positive_root_get_logarithm (root->logarithm, enclosure->found, 128);
    }
  for (guint i = 0; i + 1 < count; i++)
    while (!is_told_from_next (listing, i) && add_digits (listing, i) + add_digits (listing, i + 1))
      continue;
  for (guint i = 0; i < count; i++)
    {
      LacRealRoot *root = &g_array_index (listing->roots, LacRealRoot, i);
      const Enclosure *enclosure = &g_array_index (listing->enclosures, Enclosure, i);

      if (root->rational)
        continue;
      root->low = spell_decimal (enclosure->low, enclosure->unit);
      root->high = spell_decimal (enclosure->high, enclosure->unit);
    }
}

static GArray *
list_roots (const LacForm *form, GCancellable *cancellable)
{
  int rising = fmpq_sgn (form->parts->scales); /* the side on which x is above the shift */
  g_autoptr (LacPowerSum) left_sum = make_sum (form, -rising);
  g_autoptr (LacPowerSum) right_sum = make_sum (form, rising);
  g_autoptr (GPtrArray) left = lac_find_positive_roots (left_sum, cancellable);
  g_autoptr (GPtrArray) right = lac_find_positive_roots (right_sum, cancellable);
  g_autoptr (GArray) enclosures = g_array_new (FALSE, FALSE, sizeof (Enclosure));
  Listing listing = { form->parts, g_array_new (FALSE, FALSE, sizeof (LacRealRoot)), enclosures,
                      cancellable };

  g_array_set_clear_func (listing.roots, clear_root);
  g_array_set_clear_func (enclosures, clear_enclosure);
  for (guint i = left->len; i-- > 0;)
    add_root (&listing, left->pdata[i], -rising);
  if (fmpq_is_zero (form->constant))
    add_root (&listing, NULL, 0);
  for (guint i = 0; i < right->len; i++)
    add_root (&listing, right->pdata[i], rising);
  if (!g_cancellable_is_cancelled (cancellable))
    write_decimals (&listing);
  return listing.roots;
}

/* Once the lowest power and a common divisor of the exponents are taken out. */
static gboolean
has_low_degree (const LacForm *form)
{
  g_autoptr (LacPowerSum) sum = make_sum (form, 1);
  g_auto (fmpz_t) most = LAC_FMPZ_INIT;

  _fmpz_vec_content (most, sum->exponents, sum->length);
  fmpz_mul_ui (most, most, LAC_MAX_ROOT_DEGREE);
  return fmpz_cmp (lac_power_sum_get_degree (sum), most) <= 0;
}

static gboolean
is_within_limits (const LacForm *form)
{
  g_auto (fmpz_t) degree = LAC_FMPZ_INIT;
  slong t = lac_form_count_terms (form);

  lac_form_get_degree (degree, form, 0);
  if (form->n_parts > 1)
    return fmpz_cmp_si (degree, LAC_MAX_ROOT_DEGREE) <= 0;
  return t <= LAC_MAX_ROOT_TERMS || (t <= LAC_MAX_ROOT_DEGREE + 1 && has_low_degree (form));
}

static LacForm *
dup_one_part (const LacForm *form)
{
  g_auto (fmpq_poly_t) f;

  fmpq_poly_init (f);
  if (form->n_parts == 1)
    return lac_form_copy (form);
  lac_form_expand (f, form);
  return lac_form_new_from_polynomial (f);
}

GArray *
lac_find_real_roots (const LacForm *form, GCancellable *cancellable, GError **error)
{
  const int code = G_IO_ERROR_NOT_SUPPORTED;
  g_autoptr (LacForm) simple = NULL;
  g_autoptr (GArray) roots = NULL;

  if (form->n_variables > 1)
    g_set_error_literal (error, G_IO_ERROR, code,
                         _ ("Real roots are not computed in several variables."));
  else if (!is_within_limits (form))
    g_set_error (
        error, G_IO_ERROR, code,
        _ ("Real roots are not computed here. The limits are %d terms about one shift, or degree %d."),
        LAC_MAX_ROOT_TERMS, LAC_MAX_ROOT_DEGREE);
  else
    simple = dup_one_part (form);
  if (simple == NULL)
    return NULL;
  if (simple->parts->length == 0 && fmpq_is_zero (simple->constant))
    g_set_error_literal (error, G_IO_ERROR, code,
                         _ ("Every number is a root of the zero polynomial."));
  else
    roots = list_roots (simple, cancellable);
  if (roots == NULL || g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  return g_steal_pointer (&roots);
}
