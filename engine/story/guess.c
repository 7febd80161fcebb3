#include "engine/story/guess.h"

#include "engine/arith/field.h"
#include "engine/box/expression.h"
#include "engine/parse/parse.h"
#include "engine/solve/solve.h"

#include <glib/gi18n-lib.h>

/* A class can check a difference modulo a prime up to this by hand. */
#define SMALL_PRIME 50
#define LARGE_PRIMES 4

static gboolean
is_among (const fmpq_t q, const GArray *rationals)
{
  for (guint i = 0; i < rationals->len; i++)
    if (fmpq_equal (q, &g_array_index (rationals, fmpq, i)))
      return TRUE;
  return FALSE;
}

static char *
judge_one_shift (gboolean *right, const GArray *guess, const LacResult *result)
{
  const fmpq *shift = (const fmpq *) guess->data;

  if (guess->len > 1)
    return g_strdup (_ ("No: there is only one shift."));
  *right =
      fmpq_equal (shift, result->form->parts->shifts) || is_among (shift, result->other_shifts);
  return g_strdup (*right ? _ ("Yes, that is the shift. Now for the terms.")
                          : _ ("No, that is not the shift."));
}

static char *
judge_shifts (gboolean *right, const GArray *guess, const LacResult *result)
{
  const LacForm *form = result->form;
  slong count = form->n_parts * form->n_variables, found = 0;

  if (count == 1)
    return judge_one_shift (right, guess, result);
  for (slong k = 0; k < count; k++)
    found += form->n_parts > 1
                 ? is_among (form->parts[k].shifts, guess)
                 : k < guess->len
                       && fmpq_equal (form->parts->shifts + k, &g_array_index (guess, fmpq, k));
  *right = found == count && guess->len == count;
  if (*right)
    return g_strdup (_ ("Yes, those are the shifts. Now for the terms."));
  return g_strdup_printf (_ ("Right so far: %ld of the %ld shifts. Numbers guessed: %u."), found,
                          count, guess->len);
}

static char *
solve_and_judge (gboolean *right, const GArray *guess, LacBox *box, GCancellable *cancellable,
                 GError **error)
{
  g_auto (LacSettings) settings;
  g_autoptr (LacTrace) trace = NULL;

  lac_settings_init (&settings);
  settings.max_shifts = LAC_MAX_SHIFTS;
  trace = lac_trace_new (&settings);
  lac_solve (trace, box, cancellable);
  if (lac_trace_get_result (trace) != NULL)
    return judge_shifts (right, guess, lac_trace_get_result (trace));
  g_propagate_error (error, g_error_copy (lac_trace_get_error (trace)));
  return NULL;
}

typedef struct
{
  LacBox *boxes[2]; /* the hidden one and the guess */
  ulong p;
  ulong point[LAC_MAX_VARIABLES];
  ulong values[2];
  GCancellable *cancellable;
  GError *error;
} Comparison;

/* FALSE if either box has no value there. */
static gboolean
evaluate_both (Comparison *at)
{
  for (int k = 0; k < 2; k++)
    if (at->error != NULL
        || !lac_box_evaluate (at->boxes[k], at->values + k, at->point, 1, at->p, at->cancellable,
                              &at->error))
      {
        if (g_error_matches (at->error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME))
          g_clear_error (&at->error);
        return FALSE;
      }
  return TRUE;
}

/* Leaves the comparison at the first place where they differ, trying small primes first. */
static gboolean
find_difference (Comparison *at, slong n, int *agreements)
{
  g_autoptr (GRand) entropy = g_rand_new ();

  for (at->p = 7; at->p < SMALL_PRIME; at->p = n_nextprime (at->p, 1))
    for (ulong theta = 0; theta < at->p; theta++)
      {
        for (slong v = 0; v < n; v++)
          at->point[v] = v == 0 ? theta : lac_random_word (entropy, at->p);
        if (evaluate_both (at) && at->values[0] != at->values[1])
          return TRUE;
      }
  for (int k = 0; k < LARGE_PRIMES; k++)
    {
      at->p = lac_random_safe_prime (entropy);
      for (slong v = 0; v < n; v++)
        at->point[v] = lac_random_word (entropy, at->p);
      if (!evaluate_both (at))
        continue;
      if (at->values[0] != at->values[1])
        return TRUE;
      ++*agreements;
    }
  return FALSE;
}

static char *
judge_polynomial (gboolean *right, LacBox *guess, LacBox *box, GCancellable *cancellable,
                  GError **error)
{
  Comparison at = { { box, guess }, .cancellable = cancellable };
  g_autoptr (GString) point = g_string_new (NULL);
  slong n = lac_box_count_variables (box);
  int agreements = 0;

  if (!find_difference (&at, n, &agreements))
    {
      *right = at.error == NULL && agreements > 0;
      if (at.error == NULL)
        return g_strdup (*right ? _ ("Yes! That is the hidden polynomial.")
                                : _ ("No: your guess has no values to compare with the box’s."));
      g_propagate_error (error, at.error);
      return NULL;
    }
  for (slong v = 0; v < n; v++)
    g_string_append_printf (point, "%s%lu", v > 0 ? ", " : "", at.point[v]);
  return g_strdup_printf (
      _ ("No: the box gives $f(%s) \\equiv %lu \\pmod{%lu}$, and your guess gives $%lu$."),
      point->str, at.values[0], at.p, at.values[1]);
}

char *
lac_judge_guess (gboolean *right, const char *text, LacBox *box, LacNames variables,
                 GCancellable *cancellable, GError **error)
{
  const LacReadOptions options = { (GStrv) variables };
  g_autoptr (LacExpression) expression = NULL;
  g_autoptr (LacBox) guess = NULL;
  g_auto (LacSettings) numbers;

  *right = FALSE;
  lac_settings_init (&numbers);
  if (lac_settings_parse_about (&numbers, text, NULL) && numbers.about != NULL)
    return solve_and_judge (right, numbers.about, box, cancellable, error);
  expression = lac_parse (text, &options, NULL, cancellable, error);
  if (expression == NULL)
    return NULL;
  guess = lac_expression_box_new (expression->circuit);
  return judge_polynomial (right, guess, box, cancellable, error);
}
