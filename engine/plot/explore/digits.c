#include "engine/plot/explore/digits.h"

#include "engine/analyse/interval.h"
#include "engine/plot/build.h"
#include "engine/text/notation.h"

#include <math.h>

#define DIGITS 6
#define MOST_DIGITS 24
#define MOST_ZEROS 5 /* in a row, before a power of ten is written */
#define PRECISION 128
/* A root that shares this many digits with a landmark is written as their sum. */
#define SHARED_DIGITS 5

/* `more` stands after the last digit. */
static char *
spell_digits (const fmpz_t n, slong power, const char *more)
{
  g_autofree char *text = lac_integer_to_text (n);
  gssize sign = *text == '-';
  slong whole = (slong) strlen (text) - sign + power; /* the digits before the point */
  gboolean scientific =
      whole < -MOST_ZEROS + 1 || (power > 0 && (*more != '\0' || whole > MOST_ZEROS + 1));
  GString *out = g_string_new (text);
  slong point = scientific ? 1 : whole;

  for (; point < 1; point++)
    g_string_insert_c (out, sign, '0');
  while ((slong) out->len < sign + point)
    g_string_append_c (out, '0');
  if ((slong) out->len > sign + point)
    g_string_insert_c (out, sign + point, '.');
  g_string_append (out, more);
  if (scientific && g_str_equal (out->str + sign, "1"))
    g_string_append_printf (g_string_truncate (out, sign), "10^{%ld}", whole - 1);
  else if (scientific)
    g_string_append_printf (out, " \\cdot 10^{%ld}", whole - 1);
  return g_string_free (out, FALSE);
}

char *
lac_spell_decimal (const fmpz_t n, slong power)
{
  g_auto (fmpz_t) lead = LAC_FMPZ_INIT;

  if (fmpz_is_zero (n))
    return g_strdup ("0");
  for (fmpz_set (lead, n); fmpz_divisible_si (lead, 10); power++)
    fmpz_divexact_ui (lead, lead, 10);
  return spell_digits (lead, power, "");
}

char *
lac_spell_point (const fmpq *point, slong length)
{
  GString *out = g_string_new (length > 1 ? "(" : "");

  for (slong v = 0; v < length; v++)
    {
      g_autofree char *number = lac_spell_ratio (point + v, LAC_CELL_DIGITS);

      if (length <= 4 || v < 2 || v == length - 1)
        g_string_append_printf (out, "%s%s", v > 0 ? ", " : "", number);
      else if (v == 2)
        g_string_append (out, ", \\ldots");
    }
  return g_string_free (g_string_append (out, length > 1 ? ")" : ""), FALSE);
}

/* sign·10^decades, rounded to as many digits as the ball decides; NULL if that is none. */
static char *
spell_rounded (int sign, const arb_t decades)
{
  g_auto (arb_t) scaled = LAC_ARB_INIT;
  g_auto (arb_t) ten = LAC_ARB_INIT;
  g_auto (fmpz_t) n = LAC_FMPZ_INIT;

  if (arf_cmpabs_2exp_si (arb_midref (decades), 30) > 0)
    return NULL;
  arb_set_ui (ten, 10);
  for (int digits = DIGITS; digits > 0; digits--)
    {
      slong power = arf_get_si (arb_midref (decades), ARF_RND_FLOOR) + 1 - digits;

      arb_sub_si (scaled, decades, power, PRECISION);
      arb_pow (scaled, ten, scaled, PRECISION);
      arb_mul_2exp_si (scaled, scaled, 1);
      arb_add_ui (scaled, scaled, 1, PRECISION);
      arb_mul_2exp_si (scaled, scaled, -1);
      arb_floor (scaled, scaled, PRECISION);
      if (!arb_get_unique_fmpz (n, scaled))
        continue;
      fmpz_mul_si (n, n, sign);
      return lac_spell_decimal (n, power);
    }
  return NULL;
}

char *
lac_spell_magnitude (const LacMagnitude *magnitude)
{
  g_auto (arb_t) tower = LAC_ARB_INIT;
  g_autofree char *text = NULL;

  if (magnitude->sign == 0)
    return magnitude->decided ? g_strdup ("= 0") : NULL;
  text = spell_rounded (magnitude->sign, magnitude->decades);
  if (text != NULL)
    return g_strconcat ("\\approx ", text, NULL);

  arb_abs (tower, magnitude->decades);
  arb_log_base_ui (tower, tower, 10, PRECISION);
  if (arb_is_finite (tower))
    text = spell_rounded (arf_sgn (arb_midref (magnitude->decades)), tower);
  if (text == NULL)
    return g_strdup (magnitude->sign < 0 ? "< 0" : "> 0");
  return g_strdup_printf ("\\approx %s10^{%s}", magnitude->sign < 0 ? "-" : "", text);
}

/* A number that lies strictly between two others, written as a landmark and the rest. */
typedef struct
{
  fmpq_t landmark;
  fmpq_t low;
  fmpq_t high;
} Enclosure;

static void
read_decimal (fmpq_t q, const char *text)
{
  g_autoptr (GString) digits = g_string_new_len (text, (gssize) strcspn (text, "e"));
  const char *point = strchr (digits->str, '.');
  slong power = text[digits->len] == 'e' ? g_ascii_strtoll (text + digits->len + 1, NULL, 10) : 0;
  g_auto (fmpz_t) n = LAC_FMPZ_INIT;

  if (point != NULL)
    power -= (slong) strlen (point + 1);
  g_string_replace (digits, ".", "", 1);
  fmpz_set_str (n, digits->str, 10);
  lac_set_decimal (q, 1, power);
  fmpq_mul_fmpz (q, q, n);
}

/* Measures the root from the shift, or from where the base is ±1, if the two would look alike. */
static gboolean
enclose_beside (Enclosure *place, const LacForm *form, const LacRealRoot *root)
{
  int side =
      arf_cmpabs_2exp_si (arb_midref (root->logarithm), -3 * SHARED_DIGITS) < 0 ? root->side : 0;
  g_auto (arb_t) offset = LAC_ARB_INIT;
  g_auto (arf_t) end = LAC_ARF_INIT;

  lac_part_get_landmark (place->landmark, form->parts, 0, side);
  lac_root_get_offset (offset, root, form, place->landmark);
  if (arb_rel_accuracy_bits (offset) < 4 * DIGITS
      || arf_cmpabs_2exp_si (arb_midref (offset), -2 * LAC_MAX_COEFFICIENT_BITS) < 0)
    return FALSE;
  arb_get_lbound_arf (end, offset, PRECISION);
  arf_get_fmpq (place->low, end);
  arb_get_ubound_arf (end, offset, PRECISION);
  arf_get_fmpq (place->high, end);
  return fmpq_is_zero (place->landmark)
         || lac_count_decades (place->low) < lac_count_decades (place->landmark) - SHARED_DIGITS;
}

/* The first digits of every number in the enclosure, or NULL if they differ. */
static char *
spell_cut (const Enclosure *place, int digits)
{
  gboolean negative = fmpq_sgn (place->low) < 0;
  const fmpq *inner = negative ? place->high : place->low;
  g_auto (fmpq_t) unit = LAC_FMPQ_INIT;
  g_auto (fmpq_t) scaled = LAC_FMPQ_INIT;
  g_auto (fmpz_t) n = LAC_FMPZ_INIT;
  slong power;

  if (fmpq_sgn (place->low) * fmpq_sgn (place->high) <= 0)
    return NULL;
  power = (slong) floor (lac_count_decades (inner)) + 1 - digits;
  /* Some decimals are shown of a number of moderate size. */
  if (power >= 0 && power < MOST_ZEROS && digits >= DIGITS)
    power = -1;
  lac_set_decimal (unit, negative ? -1 : 1, power);
  fmpq_div (scaled, inner, unit);
  fmpz_fdiv_q (n, fmpq_numref (scaled), fmpq_denref (scaled));
  fmpq_div (scaled, negative ? place->low : place->high, unit);
  fmpq_sub_fmpz (scaled, scaled, n);
  if (fmpq_cmp_ui (scaled, 1) > 0 || fmpz_is_zero (n))
    return NULL;
  fmpz_mul_si (n, n, negative ? -1 : 1);
  return spell_digits (n, power, "\\ldots");
}

static char *
spell_inexact (const LacForm *form, const LacRealRoot *root, int digits)
{
  Enclosure place = { LAC_FMPQ_INIT, LAC_FMPQ_INIT, LAC_FMPQ_INIT };
  g_autofree char *rest = NULL;
  g_autofree char *landmark = NULL;
  char *text = NULL;

  if (form->n_parts == 1 && enclose_beside (&place, form, root))
    rest = spell_cut (&place, digits);
  if (rest != NULL && fmpq_is_zero (place.landmark))
    text = g_steal_pointer (&rest);
  else if (rest != NULL)
    {
      landmark = lac_spell_ratio (place.landmark, LAC_CELL_DIGITS);
      text =
          g_strdup_printf ("%s %c %s", landmark, *rest == '-' ? '-' : '+', rest + (*rest == '-'));
    }
  else
    {
      read_decimal (place.low, root->low);
      read_decimal (place.high, root->high);
      text = spell_cut (&place, digits);
    }
  fmpq_clear (place.landmark);
  fmpq_clear (place.low);
  fmpq_clear (place.high);
  return text;
}

static gboolean
looks_like (const LacForm *form, const GArray *roots, guint index, int digits, const char *text)
{
  const LacRealRoot *root = index < roots->len ? &g_array_index (roots, LacRealRoot, index) : NULL;
  g_autofree char *other =
      root != NULL && !root->rational ? spell_inexact (form, root, digits) : NULL;

  return g_strcmp0 (other, text) == 0;
}

/* Where the enclosure holds a round number, no digit of the root is certain. */
static char *
spell_straddling (const LacRealRoot *root)
{
  g_auto (arb_t) ball = LAC_ARB_INIT;
  g_auto (arb_t) high = LAC_ARB_INIT;
  g_autofree char *text = NULL;
  int sign;

  arb_set_str (ball, root->low, PRECISION);
  arb_set_str (high, root->high, PRECISION);
  arb_union (ball, ball, high, PRECISION);
  sign = arf_sgn (arb_midref (ball));
  arb_abs (ball, ball);
  arb_log_base_ui (ball, ball, 10, PRECISION);
  if (arb_is_finite (ball))
    text = spell_rounded (sign, ball);
  return text != NULL ? g_strconcat ("\\approx ", text, NULL) : g_strdup ("?");
}

static char *
spell_root (const LacForm *form, const GArray *roots, guint index)
{
  const LacRealRoot *root = &g_array_index (roots, LacRealRoot, index);
  char *text = NULL;

  if (root->rational)
    return lac_spell_ratio (root->value, LAC_CELL_DIGITS);
  for (int digits = DIGITS; digits <= MOST_DIGITS; digits += 2)
    {
      char *longer = spell_inexact (form, root, digits);

      if (longer == NULL)
        break;
      g_free (text);
      text = longer;
      if (!looks_like (form, roots, index - 1, digits, text)
          && !looks_like (form, roots, index + 1, digits, text))
        break;
    }
  return text != NULL ? text : spell_straddling (root);
}

char *
lac_describe_root (const LacForm *form, const GArray *roots, guint index)
{
  const fmpz *multiplicity = g_array_index (roots, LacRealRoot, index).multiplicity;
  g_autofree char *root = spell_root (form, roots, index);
  g_autofree char *count = lac_spell_exponent (multiplicity, LAC_LABEL_DIGITS);

  if (fmpz_is_zero (multiplicity))
    /* Translators: a place where there may be roots, or none. */
    return g_strdup_printf (_ ("$%s$ (undecided)"), root);
  if (fmpz_is_one (multiplicity) && g_str_has_prefix (root, "\\approx"))
    return g_strdup_printf (_ ("$%s$ (irrational)"), root);
  if (fmpz_is_one (multiplicity))
    return g_strdup_printf ("$%s$", root);
  return g_strdup_printf (_ ("$%s$ (multiplicity $%s$)"), root, count);
}

char *
lac_roots_to_text (const GArray *roots)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < roots->len; i++)
    {
      const LacRealRoot *root = &g_array_index (roots, LacRealRoot, i);
      g_autofree char *count = lac_integer_to_text (root->multiplicity);
      g_autofree char *place = root->rational ? lac_rational_to_text (root->value)
                                              : g_strdup_printf ("[%s, %s]", root->low, root->high);

      lac_add_line (text, "%s\t%s", place, fmpz_is_zero (root->multiplicity) ? "?" : count);
    }
  return g_string_free (text, FALSE);
}
