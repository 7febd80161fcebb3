/* What each column of each table holds. */
#include "engine/plot/build.h"
#include "engine/plot/numbers.h"
#include "engine/plot/primes.h"
#include "engine/plot/table.h"

/* Guesses at a coefficient are worked out for this many primes; each costs more than the last. */
#define MOST_GUESSES 64

static const LacPrimeRow *
get_row (const LacTable *table, guint line)
{
  return lac_summary_get_row (table->summary, lac_table_get_id (table, line));
}

/* Defines the cell of a column whose rank is its value, or negative where it has none. */
#define SPELL_RANK(name)                                                                           \
  static char *spell_##name (const LacTable *table, guint line, guint max_digits)                  \
  {                                                                                                \
    slong value = rank_##name (table, line);                                                       \
    return value >= 0 ? g_strdup_printf ("$%ld$", value) : NULL;                                   \
  }

static slong
rank_number (const LacTable *table, guint line)
{
  return lac_table_get_id (table, line) + 1;
}

static slong
rank_prime (const LacTable *table, guint line)
{
  return get_row (table, line)->p;
}

static slong
rank_degree (const LacTable *table, guint line)
{
  const LacPrimeRow *row = get_row (table, line);

  /* Once the shift is known, the degree of an image decides nothing. */
  return row->image != NULL && row->phase != LAC_PHASE_TERMS ? row->image->degree : -1;
}

static slong
rank_terms (const LacTable *table, guint line)
{
  const LacPrimeRow *row = get_row (table, line);

  return row->judged != NULL ? row->judged->terms : -1;
}

static slong
rank_shift (const LacTable *table, guint line)
{
  const LacPrimeRow *row = get_row (table, line);

  return row->judged != NULL && row->judged->has_shift ? (slong) row->judged->shift : -1;
}

static slong
rank_exponent_residue (const LacTable *table, guint line)
{
  slong length;
  const fmpz *exponents = lac_summary_get_exponents (table->summary, &length);

  return lac_exponent_mod (exponents + table->term, get_row (table, line)->p);
}

/* The coefficient of (s·(x − α))^e is that of (x − α)^e over s^e. */
static slong
rank_coefficient_residue (const LacTable *table, guint line)
{
  const LacPrimeRow *row = get_row (table, line);
  const LacForm *form = lac_summary_get_simple_form (table->summary);
  const LacTermImage *image = lac_row_find_term (row, rank_exponent_residue (table, line));
  ulong scale = 1;
  nmod_t mod;

  if (image == NULL || (form != NULL && !lac_rational_mod (&scale, form->parts->scales, row->p))
      || scale == 0)
    return -1;
  nmod_init (&mod, row->p);
  return nmod_mul (image->coefficient, nmod_pow_ui (nmod_inv (scale, mod), image->exponent, mod),
                   mod);
}

// clang-format off
SPELL_RANK (number)
SPELL_RANK (prime)
SPELL_RANK (degree)
SPELL_RANK (terms)
SPELL_RANK (exponent_residue)
// clang-format on

/* Of a residue modulo the line's prime, or of −1 for none. */
static char *
spell_signed (const LacTable *table, guint line, slong residue)
{
  return residue >= 0 ? g_strdup_printf ("$%ld$", lac_signed (residue, get_row (table, line)->p))
                      : NULL;
}

static char *
spell_shift (const LacTable *table, guint line, guint max_digits)
{
  return spell_signed (table, line, rank_shift (table, line));
}

static char *
spell_coefficient_residue (const LacTable *table, guint line, guint max_digits)
{
  return spell_signed (table, line, rank_coefficient_residue (table, line));
}

/* Signed residues sort by what they show, after the blank cells. */
static int
compare_signed (const LacTable *table, guint a, guint b, slong (*rank) (const LacTable *, guint))
{
  slong first = rank (table, a);
  slong second = rank (table, b);

  first = first < 0 ? WORD_MIN : lac_signed (first, get_row (table, a)->p);
  second = second < 0 ? WORD_MIN : lac_signed (second, get_row (table, b)->p);
  return (first > second) - (first < second);
}

static int
compare_shifts (const LacTable *table, guint a, guint b)
{
  return compare_signed (table, a, b, rank_shift);
}

static int
compare_coefficient_residues (const LacTable *table, guint a, guint b)
{
  return compare_signed (table, a, b, rank_coefficient_residue);
}

static char *
spell_return (const LacTable *table, guint line, guint max_digits)
{
  return lac_row_dup_return (get_row (table, line));
}

/* That a new phase starts from the same primes needs no column. */
static slong
rank_return (const LacTable *table, guint line)
{
  const LacPrimeRow *row = get_row (table, line);

  return row->origin->again && row->origin->earlier_phase == row->phase ? 0 : -1;
}

static char *
spell_named_prime (const LacTable *table, guint line, guint max_digits)
{
  if (max_digits == G_MAXUINT)
    return spell_prime (table, line, max_digits);
  return lac_math_to_prose (
      lac_spell_named_prime (get_row (table, line)->p, lac_table_get_id (table, line)));
}

static char *
spell_origin (const LacTable *table, guint line, guint max_digits)
{
  char *origin = lac_spell_origin (get_row (table, line));

  return origin != NULL ? lac_math_to_prose (origin) : NULL;
}

static slong
rank_origin (const LacTable *table, guint line)
{
  const LacPrimeEvent *origin = get_row (table, line)->origin;

  return (slong) MAX (origin->q, origin->label) - 1;
}

static slong
rank_phase (const LacTable *table, guint line)
{
  return get_row (table, line)->phase;
}

static char *
spell_phase (const LacTable *table, guint line, guint max_digits)
{
  return lac_row_dup_phase (get_row (table, line), (LacNames) table->variables);
}

static slong
rank_verdict (const LacTable *table, guint line)
{
  const LacPrimeRow *row = get_row (table, line);

  return lac_row_is_withdrawn (row) ? LAC_N_VERDICTS + 1 : lac_row_get_verdict (row);
}

static char *
spell_verdict (const LacTable *table, guint line, guint max_digits)
{
  return g_strdup (lac_row_get_label (get_row (table, line)));
}

static char *
spell_congruence (const LacTable *table, guint line, guint max_digits)
{
  return lac_math_to_prose (lac_spell_least (get_row (table, line)->residue, max_digits));
}

static char *
spell_modulus (const LacTable *table, guint line, guint max_digits)
{
  return lac_math_to_prose (
      lac_spell_exponent (get_row (table, line)->residue->modulus, max_digits));
}

static int
compare_congruences (const LacTable *table, guint a, guint b)
{
  const LacResidueEvent *first = get_row (table, a)->residue;
  const LacResidueEvent *second = get_row (table, b)->residue;
  g_auto (fmpz_t) left = LAC_FMPZ_INIT;
  g_auto (fmpz_t) right = LAC_FMPZ_INIT;

  fmpz_smod (left, first->residue, first->modulus);
  fmpz_smod (right, second->residue, second->modulus);
  return fmpz_cmp (left, right);
}

static char *
spell_shift_guess (const LacTable *table, guint line, guint max_digits)
{
  const LacPrimeRow *row = get_row (table, line);

  if (row->outvoted)
    return g_strdup (lac_row_get_label (row));
  return lac_math_to_prose (lac_spell_rational (row->residue->guess, max_digits));
}

/* Past the guesses that are worked out, the coefficient shows once the modulus determines it. */
static char *
spell_late_guess (const LacTable *table, guint line, guint max_digits)
{
  const LacForm *form = lac_summary_get_simple_form (table->summary);
  const fmpq *coefficient = form != NULL ? form->parts->coefficients + table->term : NULL;

  if (form == NULL || get_row (table, line)->residue->bits < 2.0 * fmpq_height_bits (coefficient))
    return NULL;
  return lac_math_to_prose (lac_spell_rational (coefficient, max_digits));
}

static char *
spell_coefficient_guess (const LacTable *table, guint line, guint max_digits)
{
  g_auto (fmpz_t) residue = LAC_FMPZ_INIT;
  g_auto (fmpz_t) modulus = { 1 };
  g_auto (fmpq_t) guess = LAC_FMPQ_INIT;

  if (line >= MOST_GUESSES)
    return spell_late_guess (table, line, max_digits);
  for (guint i = 0; i <= line; i++)
    {
      slong image = rank_coefficient_residue (table, i);
      ulong p = get_row (table, i)->p;

      if (image < 0 || fmpz_fdiv_ui (modulus, p) == 0)
        continue;
      fmpz_CRT_ui (residue, residue, modulus, image, p, FALSE);
      fmpz_mul_ui (modulus, modulus, p);
    }
  if (fmpz_cmp_ui (modulus, 2) <= 0 || !fmpq_reconstruct_fmpz (guess, residue, modulus))
    return NULL;
  return lac_math_to_prose (lac_spell_rational (guess, max_digits));
}

static const fmpq *
get_coefficient (const LacTable *table, guint line)
{
  const LacForm *form = table->summary->result->form;
  int term = lac_table_get_id (table, line);

  return term < 0 ? form->constant : lac_form_get_term (form, term).coefficient;
}

static char *
spell_exponent (const LacTable *table, guint line, guint max_digits)
{
  int term = lac_table_get_id (table, line);

  if (term < 0)
    return g_strdup ("$0$");
  return lac_math_to_prose (lac_spell_exponents (table->summary->result->form, term, max_digits));
}

static char *
spell_coefficient (const LacTable *table, guint line, guint max_digits)
{
  return lac_math_to_prose (lac_spell_rational (get_coefficient (table, line), max_digits));
}

static int
compare_coefficients (const LacTable *table, guint a, guint b)
{
  return fmpq_cmp (get_coefficient (table, a), get_coefficient (table, b));
}

static slong
rank_part (const LacTable *table, guint line)
{
  const LacForm *form = table->summary->result->form;
  int term = lac_table_get_id (table, line);

  return term < 0 || form->n_parts == 1 ? -1 : lac_form_get_term (form, term).part;
}

static char *
spell_part (const LacTable *table, guint line, guint max_digits)
{
  slong part = rank_part (table, line);

  if (part < 0)
    return NULL;
  return lac_math_to_prose (
      lac_spell_rational (table->summary->result->form->parts[part].shifts, max_digits));
}

static const LacColumn prime_columns[] = {
  /* Translators: the heading of a column of running numbers. */
  { N_ ("No."), spell_number },
  { N_ ("Prime $p$"), spell_prime, rank_prime },
  { N_ ("Origin"), spell_origin, rank_origin },
  { N_ ("Phase"), spell_phase, rank_phase },
  { N_ ("Degree"), spell_degree, rank_degree },
  { N_ ("Terms"), spell_terms, rank_terms },
  { N_ ("Shift $\\alpha_p$"), spell_shift, rank_shift, compare_shifts },
  { N_ ("Verdict"), spell_verdict, rank_verdict },
  { N_ ("Drawn before"), spell_return, rank_return },
};

static const LacColumn shift_columns[] = {
  { "$p$", spell_prime, rank_prime },
  { "$\\alpha_p$", spell_shift, rank_shift, compare_shifts },
  { N_ ("Product $P$"), spell_modulus },
  { "$\\alpha \\bmod P$", spell_congruence, NULL, compare_congruences },
  /* Translators: a noun, the heading of a narrow column of guesses at the shift. */
  { N_ ("Guess"), spell_shift_guess },
};

static const LacColumn residue_columns[] = {
  { N_ ("Prime $p$"), spell_named_prime, rank_prime },
  { N_ ("Exponent modulo $p - 1$"), spell_exponent_residue, rank_exponent_residue },
  { N_ ("Coefficient modulo $p$"), spell_coefficient_residue, rank_coefficient_residue,
    compare_coefficient_residues },
  { N_ ("Simplest fraction that fits so far"), spell_coefficient_guess },
};

static const LacColumn term_columns[] = {
  { "$i$", spell_number },
  { N_ ("Exponent $e_i$"), spell_exponent },
  { N_ ("Coefficient $c_i$"), spell_coefficient, NULL, compare_coefficients },
  { N_ ("Shift $\\alpha$"), spell_part, rank_part },
};

const LacTableInfo *
lac_table_get_info (LacTableKind kind)
{
  static const LacTableInfo tables[LAC_N_TABLES] = {
    { N_ ("Primes that were tried"), prime_columns, G_N_ELEMENTS (prime_columns), LAC_LINK_PRIME },
    { N_ ("Residues of the shift"), shift_columns, G_N_ELEMENTS (shift_columns), LAC_LINK_PRIME },
    { N_ ("Residues of the selected term"), residue_columns, G_N_ELEMENTS (residue_columns),
      LAC_LINK_PRIME },
    { N_ ("Terms of the result"), term_columns, G_N_ELEMENTS (term_columns), LAC_LINK_TERM },
  };

  return &tables[kind];
}
