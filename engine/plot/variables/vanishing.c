/* The coefficients of f(x + γ) that a move makes zero, as polynomials in γ. */
#include "engine/plot/variables/findings.h"

/* The highest of the terms that vanish, among which the simplest equations are chosen. */
#define EXAMINED_TERMS 48
#define SHOWN_EQUATIONS 5
#define SHOWN_SUMMANDS 4
#define LISTED_STEPS 4

typedef struct
{
  slong term;   /* of the form before the move */
  slong degree; /* of the term in the variables that move, and later of its coefficient in γ */
  LacForm *coefficient;
  LacVariableSet unknowns;
} Equation;

static void
clear_equation (gpointer data)
{
  lac_form_free (((Equation *) data)->coefficient);
}

static int
compare_rows (const fmpz *a, const fmpz *b, slong n)
{
  for (slong v = 0; v < n; v++)
    if (!fmpz_equal (a + v, b + v))
      return fmpz_cmp (a + v, b + v);
  return 0;
}

static int
compare_degrees (gconstpointer a, gconstpointer b)
{
  const Equation *first = a, *second = b;

  return (int) (first->degree != second->degree ? first->degree - second->degree
                                                : second->term - first->term);
}

/* The terms of both forms ascend, so one pass finds those that are gone. */
static GArray *
list_vanished (const LacForm *before, const LacFinding *move)
{
  GArray *equations = g_array_new (FALSE, FALSE, sizeof (Equation));
  const LacPart *after = move->form->parts;
  slong n = before->n_variables;

  g_array_set_clear_func (equations, clear_equation);
  for (slong i = 0, j = 0; i < before->parts->length; i++)
    {
      const fmpz *exponents = before->parts->exponents + i * n;
      Equation equation = { i };

      while (j < after->length && compare_rows (after->exponents + j * n, exponents, n) < 0)
        j++;
      if (j < after->length && compare_rows (after->exponents + j * n, exponents, n) == 0)
        continue;
      for (slong v = 0; v < n; v++)
        equation.degree -= lac_set_has (move->concerned, v) ? fmpz_get_si (exponents + v) : 0;
      g_array_append_val (equations, equation);
    }
  g_array_sort (equations, compare_degrees);
  return g_array_set_size (equations, MIN (equations->len, EXAMINED_TERMS));
}

static gboolean
feeds (const fmpz *high, const fmpz *low, slong n, LacVariableSet moved)
{
  for (slong v = 0; v < n; v++)
    if (lac_set_has (moved, v) ? fmpz_cmp (high + v, low + v) < 0 : !fmpz_equal (high + v, low + v))
      return FALSE;
  return TRUE;
}

/* By the binomial theorem, c·(s·X)^e gives c·binomial(e, m)·(s·γ)^(e − m) to (s·X)^m. */
static void
expand_coefficient (Equation *equation, const LacForm *before, LacVariableSet moved)
{
  const LacPart *from = before->parts;
  slong n = before->n_variables, count = 0;
  const fmpz *low = from->exponents + equation->term * n;
  g_auto (fmpq_t) factor = LAC_FMPQ_INIT;
  g_auto (fmpz_t) binomial = LAC_FMPZ_INIT;
  LacPart *to;

  for (slong i = equation->term; i < from->length; i++)
    count += feeds (from->exponents + i * n, low, n, moved);
  equation->coefficient = lac_form_new_empty (n);
  to = lac_form_add_part (equation->coefficient, count);
  equation->degree = 0;
  for (slong i = equation->term, k = 0; k < count; i++)
    {
      const fmpz *high = from->exponents + i * n;
      slong degree = 0;

      if (!feeds (high, low, n, moved))
        continue;
      fmpq_set (to->coefficients + k, from->coefficients + i);
      _fmpz_vec_sub (to->exponents + k * n, high, low, n);
      for (slong v = 0; v < n; v++)
        {
          slong power = fmpz_get_si (to->exponents + k * n + v);

          if (power == 0)
            continue;
          fmpz_bin_uiui (binomial, fmpz_get_ui (high + v), power);
          fmpq_pow_si (factor, from->scales + v, power);
          fmpq_mul_fmpz (factor, factor, binomial);
          fmpq_mul (to->coefficients + k, to->coefficients + k, factor);
          equation->unknowns |= LAC_VARIABLE_BIT (v);
          degree += power;
        }
      equation->degree = MAX (equation->degree, degree);
      k++;
    }
  lac_form_normalise (equation->coefficient);
}

/* Spelled in stand-in names, since a name cannot have another's markup for its index. */
static char *
spell_in_gammas (const LacForm *form, LacNames variables)
{
  g_auto (GStrv) names = g_new0 (char *, form->n_variables + 1);
  g_autofree char *markup = NULL;
  GString *out = g_string_new (NULL);
  const char *rest, *mark;

  for (slong v = 0; v < form->n_variables; v++)
    names[v] = g_strdup_printf ("gamma_%ld", v);
  rest = markup = lac_spell_form (form, (LacNames) names, SHOWN_SUMMANDS, LAC_LABEL_DIGITS);
  while ((mark = strstr (rest, "\\gamma_{")) != NULL)
    {
      const char *index = strchr (mark, '{') + 1;
      g_autofree char *x = lac_spell_variable (variables[g_ascii_strtoull (index, NULL, 10)]);

      g_string_append_len (out, rest, index - rest);
      g_string_append (out, x);
      rest = strchr (index, '}');
    }
  return g_string_free (g_string_append (out, rest), FALSE);
}

static char *
spell_step (const LacForm *before, const LacFinding *move, LacNames variables)
{
  g_auto (fmpq_t) step = LAC_FMPQ_INIT;
  GString *out = g_string_new (NULL);
  int listed = 0;

  for (slong v = 0; v < before->n_variables && listed <= LISTED_STEPS; v++)
    if (lac_set_has (move->concerned, v))
      {
        g_autofree char *x = lac_spell_variable (variables[v]);
        g_autofree char *length = NULL;

        fmpq_sub (step, move->form->parts->shifts + v, before->parts->shifts + v);
        length = lac_spell_ratio (step, LAC_LABEL_DIGITS);
        g_string_append (out, listed > 0 ? ",\\quad " : "");
        if (listed++ < LISTED_STEPS)
          g_string_append_printf (out, "\\gamma_{%s} = %s", x, length);
        else
          g_string_append (out, "\\ldots");
      }
  return g_string_free (out, FALSE);
}

/* The simplest come first, and among them those that bring in another unknown. */
static void
put_best_first (GArray *equations)
{
  Equation *all = (Equation *) equations->data;
  LacVariableSet known = 0;
  guint front = 0;

  g_array_sort (equations, compare_degrees);
  for (guint i = 0; i < equations->len; i++)
    if ((all[i].unknowns & ~known) != 0)
      {
        Equation chosen = all[i];

        known |= chosen.unknowns;
        memmove (all + front + 1, all + front, (i - front) * sizeof (Equation));
        all[front++] = chosen;
      }
}

void
lac_build_vanishing (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "vanishing", g_strdup (_ ("Which coefficients can vanish?")),
      _ ("Moving the centre by $\\gamma$ makes each coefficient a polynomial in $\\gamma$. Those just below the highest terms are linear."));
  const LacFinding *move = lac_summary_find (scene->summary, LAC_FINDING_MOVE);
  g_autoptr (GArray) equations = NULL;
  const LacForm *before;
  guint y = 0;

  if (move == NULL)
    return;
  before = lac_summary_get_form_before (scene->summary, move);
  equations = list_vanished (before, move);
  if (equations->len == 0)
    return;
  for (guint i = 0; i < equations->len; i++)
    expand_coefficient (&g_array_index (equations, Equation, i), before, move->concerned);
  put_best_first (equations);

  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING, _ ("Term"));
  lac_board_write (&board, 1, 0, LAC_LOOK_HEADING, _ ("Its coefficient after the move"));
  for (; y < MIN (equations->len, SHOWN_EQUATIONS); y++)
    {
      const Equation *equation = &g_array_index (equations, Equation, y);

      lac_board_write (&board, 0, y + 1, LAC_LOOK_PLAIN, "$%s$",
                       lac_board_keep (&board, lac_spell_term (before, equation->term,
                                                               scene->variables, FALSE)));
      lac_board_write (
          &board, 1, y + 1, equation->degree == 1 ? LAC_INK_BLUE : LAC_LOOK_PLAIN, "$%s$",
          lac_board_keep (&board, spell_in_gammas (equation->coefficient, scene->variables)));
    }
  lac_board_write (&board, 0, y + 1.4, LAC_LOOK_HEADING, _ ("zero for"));
  lac_board_write (&board, 1, y + 1.4, LAC_LOOK_CHOSEN, "$%s$",
                   lac_board_keep (&board, spell_step (before, move, scene->variables)));
  lac_board_lay_out (&board, 4);
}
