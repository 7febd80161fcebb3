/* How the shifts, the exponents and the coefficients come from the peeled images. */
#include "engine/form/size.h"
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/peeling/builders.h"
#include "engine/plot/peeling/peeled.h"

#define MOST_PRIMES 5
#define MOST_SHIFTS 3
#define MOST_TERMS 3
#define MOST_PARTS 6
#define LONGEST_MARKUP 72
/* Of shifts and exponents together, beyond which a table has a column fewer. */
#define ROOMY_BITS 80

static int
find_row (const LacSummary *summary, ulong p)
{
  int row = (int) summary->rows->len - 1;

  while (lac_summary_get_row (summary, row)->p != p)
    row--;
  return row;
}

static GArray *
dup_terms (const LacSummary *summary, ulong p)
{
  return lac_peeling_dup_terms (lac_row_get_peeling (summary, find_row (summary, p)), p);
}

/* Too long a polynomial would shrink the whole table. */
static const char *
spell_polynomial (LacBoard *board, const fmpq_poly_t f)
{
  const char *whole =
      lac_board_keep (board, lac_spell_polynomial (f, "z", MOST_SHIFTS + 1, LAC_LABEL_DIGITS));

  return strlen (whole) <= LONGEST_MARKUP || fmpq_poly_degree (f) < 2
             ? whole
             : lac_board_keep (board, g_strdup_printf ("z^{%ld} + \\cdots", fmpq_poly_degree (f)));
}

/* The residues stand in their own order, which is all that the prime tells. */
static void
write_residues (LacBoard *board, const GPtrArray *shifts, ulong p, int y, int product_column)
{
  g_autoptr (GArray) terms = dup_terms (board->plot->summary, p);
  g_auto (fmpq_poly_t) spelled;
  g_auto (nmod_poly_t) product;
  g_autofree ulong *residues = g_new0 (ulong, terms->len + 1);
  int count = 0;

  for (guint i = 0; i < terms->len; i++)
    if (count == 0 || g_array_index (terms, LacPower, i).shift != residues[count - 1])
      residues[count++] = g_array_index (terms, LacPower, i).shift;
  lac_board_write (board, 0, y, LAC_LOOK_PLAIN, "$%lu$", p);
  for (int k = 0; k < MIN (count, MOST_SHIFTS); k++)
    lac_board_write (board, k + 1, y,
                     lac_place_get_ink (lac_find_shift_modulo (shifts, residues[k], p)), "$%ld$",
                     lac_signed (residues[k], p));
  if (count > MOST_SHIFTS)
    lac_board_write (board, MOST_SHIFTS + 1, y, LAC_LOOK_HEADING, "$\\cdots$");

  nmod_poly_init (product, p);
  fmpq_poly_init (spelled);
  nmod_poly_product_roots_nmod_vec (product, residues, count);
  for (int k = 0; k <= count; k++)
    fmpq_poly_set_coeff_si (spelled, k, lac_signed (product->coeffs[k], p));
  lac_board_write (board, product_column, y, LAC_LOOK_PLAIN, "$%s$",
                   spell_polynomial (board, spelled));
}

void
lac_build_shift_product (LacPlot *plot, const LacScene *scene)
{
  const LacEvent *event = lac_summary_find_latest (scene->summary, LAC_EVENT_SHIFTS);
  g_autoptr (GPtrArray) shifts = lac_list_coloured_shifts (scene->summary->trace);
  g_autoptr (GArray) shown = NULL;
  g_auto (LacBoard) board = lac_board_begin (
      plot, "shift-product", g_strdup (_ ("The shifts are the roots of one polynomial")),
      _ ("A product is the same in any order. Its coefficients are joined over the primes, and its roots are the shifts."));
  const LacShiftsEvent *found = event != NULL ? &event->shifts : NULL;
  int last, y;

  if (found == NULL)
    return;
  shown = lac_list_ends (found->primes->len, MOST_PRIMES);
  last = 1 + (int) MIN (fmpq_poly_degree (found->product), MOST_SHIFTS + 1);
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING, "$p$");
  for (int k = 1; k < MIN (last, MOST_SHIFTS + 1); k++)
    lac_board_write (&board, k, 0, LAC_LOOK_HEADING, "$\\alpha$");
  lac_board_write (&board, last, 0, LAC_LOOK_HEADING, "$\\prod (z - \\alpha)$");
  for (y = 1; y <= (int) shown->len; y++)
    if (g_array_index (shown, int, y - 1) == LAC_GAP)
      lac_board_write (&board, 0, y, LAC_LOOK_HEADING, "$\\cdots$");
    else
      write_residues (&board, shifts,
                      g_array_index (found->primes, ulong, g_array_index (shown, int, y - 1)), y,
                      last);

  lac_board_write (&board, 0, y, LAC_LOOK_HEADING, _ ("joined"));
  lac_board_write (&board, last, y, LAC_LOOK_PLAIN | LAC_LOOK_BOXED, "$%s$",
                   spell_polynomial (&board, found->product));
  for (int k = 0; k < (int) MIN (found->shifts->len, MOST_SHIFTS); k++)
    {
      const fmpq *shift = &g_array_index (found->shifts, fmpq, k);

      lac_board_write (&board, k + 1, y,
                       lac_place_get_ink (lac_find_shift (shifts, shift)) | LAC_LOOK_BOXED, "$%s$",
                       lac_board_fraction (&board, shift));
    }
  if (found->shifts->len > MOST_SHIFTS)
    lac_board_write (&board, MOST_SHIFTS + 1, y, LAC_LOOK_HEADING, "$\\cdots$");
  lac_board_lay_out (&board, 5);
}

static LacInk
get_term_ink (const GPtrArray *shifts, const LacForm *form, slong index)
{
  return lac_place_get_ink (
      lac_find_shift (shifts, form->parts[lac_form_get_term (form, index).part].shifts));
}

/* The exponent that an image shows for a term, or 0 if it has lost it. */
static ulong
find_exponent (const GArray *terms, const LacForm *form, slong index, ulong p)
{
  LacTerm term = lac_form_get_term (form, index);
  ulong exponent = lac_exponent_mod (term.exponents, p), shift = p;

  lac_rational_mod (&shift, form->parts[term.part].shifts, p);
  for (guint i = 0; i < terms->len; i++)
    if (g_array_index (terms, LacPower, i).shift == shift
        && g_array_index (terms, LacPower, i).exponent == exponent)
      return exponent;
  return 0;
}

static int
count_columns (const LacForm *form)
{
  slong t = lac_form_count_terms (form);
  gboolean wide =
      t > 0
      && lac_size (form->parts->shifts) + (slong) fmpz_bits (form->parts->exponents) > ROOMY_BITS;

  return (int) MIN (t, MOST_TERMS - wide);
}

void
lac_build_peeled_exponents (LacPlot *plot, const LacScene *scene)
{
  const LacEvent *event = lac_summary_find_latest (scene->summary, LAC_EVENT_POWERS);
  g_autoptr (GPtrArray) shifts = lac_list_coloured_shifts (scene->summary->trace);
  g_autoptr (GArray) shown = NULL;
  g_auto (LacBoard) board = lac_board_begin (
      plot, "peeled-exponents", g_strdup (_ ("Joining the exponents")),
      _ ("A column holds one term. Its remainders agree modulo whatever factors the numbers $p - 1$ share, and together they fix the exponent."));
  const LacForm *form = event != NULL ? event->powers.form : NULL;
  int columns = form != NULL ? count_columns (form) : 0, y;

  if (columns == 0)
    return;
  shown = lac_list_ends (event->powers.primes->len, MOST_PRIMES);
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING, "$p - 1$");
  for (y = 1; y <= (int) shown->len; y++)
    {
      int index = g_array_index (shown, int, y - 1);
      ulong p = index != LAC_GAP ? g_array_index (event->powers.primes, ulong, index) : 0;
      g_autoptr (GArray) terms = p != 0 ? dup_terms (scene->summary, p) : NULL;

      if (p == 0)
        lac_board_write (&board, 0, y, LAC_LOOK_HEADING, "$\\cdots$");
      else
        lac_board_write (&board, 0, y, LAC_LOOK_PLAIN, "$%lu$", p - 1);
      for (int i = 0; p != 0 && i < columns; i++)
        if (find_exponent (terms, form, i, p) != 0)
          lac_board_write (&board, i + 1, y, get_term_ink (shifts, form, i), "$%lu$",
                           find_exponent (terms, form, i, p));
        else
          lac_board_write (&board, i + 1, y, LAC_LOOK_HEADING, _ ("not seen"));
    }
  lac_board_write (&board, 0, y, LAC_LOOK_HEADING, _ ("joined"));
  for (int i = 0; i < columns; i++)
    {
      LacTerm term = lac_form_get_term (form, i);

      lac_board_write (&board, i + 1, 0, LAC_LOOK_HEADING, "$\\alpha = %s$",
                       lac_board_fraction (&board, form->parts[term.part].shifts));
      lac_board_write (
          &board, i + 1, y, get_term_ink (shifts, form, i) | LAC_LOOK_BOXED, "$%s$",
          lac_board_keep (&board, lac_spell_exponent (term.exponents, LAC_CELL_DIGITS)));
    }
  if (columns < lac_form_count_terms (form))
    lac_board_write (&board, columns + 1, 0, LAC_LOOK_HEADING, "$\\cdots$");
  lac_board_lay_out (&board, 5);
}

/* One equation, at the probe with this number. */
static void
write_equation (LacBoard *board, const GPtrArray *shifts, const LacPowersEvent *powers, slong probe,
                int y)
{
  slong t = lac_form_count_terms (powers->form);
  int columns = t <= 2 ? (int) t : 2;
  g_autofree char *name = g_strdup_printf ("theta_%ld", probe);
  g_autofree char *point = lac_spell_variable (name);

  lac_board_write (board, 0, y, LAC_LOOK_PLAIN, "$f(%s) = c_0$", point);
  for (int i = 0; i < columns; i++)
    lac_board_write (board, i + 1, y, get_term_ink (shifts, powers->form, i), "$+\\,c_{%d}\\,%s$",
                     i + 1, lac_board_keep (board, lac_spell_bare_power (powers->form, i, name)));
  if (t > columns || powers->rest > 0)
    lac_board_write (board, columns + 1, y, LAC_LOOK_PLAIN, "$+\\,\\cdots$");
  if (probe == t + powers->rest + 2)
    lac_board_write (board, columns + 1 + (t > columns || powers->rest > 0), y,
                     LAC_LOOK_PLAIN | LAC_LOOK_BOXED, _ ("spare"));
}

void
lac_build_linear_system (LacPlot *plot, const LacScene *scene)
{
  const LacEvent *event = lac_summary_find_latest (scene->summary, LAC_EVENT_POWERS);
  g_autoptr (GPtrArray) shifts = lac_list_coloured_shifts (scene->summary->trace);
  g_autoptr (GArray) shown = NULL;
  g_auto (LacBoard) board = lac_board_begin (
      plot, "linear-system", g_strdup (_ ("Each probe is a linear equation for the coefficients")),
      _ ("Modulo a large prime everything here is a known number, except the coefficients. One equation is to spare, and tests the shifts and exponents."));

  if (event == NULL)
    return;
  shown = lac_list_ends (lac_form_count_terms (event->powers.form) + event->powers.rest + 2,
                         MOST_PRIMES);
  for (int y = 0; y < (int) shown->len; y++)
    if (g_array_index (shown, int, y) == LAC_GAP)
      lac_board_write (&board, 0, y, LAC_LOOK_HEADING, "$\\cdots$");
    else
      write_equation (&board, shifts, &event->powers, g_array_index (shown, int, y) + 1, y);
  lac_board_lay_out (&board, 1);
}

static const char *
spell_part (LacBoard *board, const LacForm *form, slong part, const LacScene *scene)
{
  LacForm alone = { 1, 1, form->parts + part, LAC_FMPQ_INIT };

  return lac_board_keep (board,
                         lac_spell_form (&alone, scene->variables, MOST_TERMS, LAC_LABEL_DIGITS));
}

/* Returns the next free row. */
static int
write_parts (LacBoard *board, const LacForm *form, const LacScene *scene, int y)
{
  g_autoptr (GPtrArray) shifts = lac_list_coloured_shifts (scene->summary->trace);
  g_autoptr (GArray) shown = lac_list_ends (form->n_parts, MOST_PARTS);

  for (guint i = 0; i < shown->len; i++)
    {
      int k = g_array_index (shown, int, i);

      if (k == LAC_GAP)
        lac_board_write (board, 1, y++, LAC_LOOK_HEADING, "$\\cdots$");
      else if (form->parts[k].length > 0)
        {
          lac_board_write (board, 0, y, LAC_LOOK_HEADING, "$\\alpha = %s$",
                           lac_board_fraction (board, form->parts[k].shifts));
          lac_board_write (board, 1, y++,
                           lac_place_get_ink (lac_find_shift (shifts, form->parts[k].shifts)),
                           "$%s$", spell_part (board, form, k, scene));
        }
    }
  return y;
}

void
lac_build_parts (LacPlot *plot, const LacScene *scene)
{
  const LacForm *form = lac_summary_get_form (scene->summary);
  g_auto (LacBoard) board =
      lac_board_begin (plot, "parts", g_strdup (_ ("The form, shift by shift")),
                       _ ("These lines add up to the form that goes to the final check."));
  int y;

  if (form == NULL)
    return;
  y = write_parts (&board, form, scene, 0);
  lac_board_write (&board, 0, y, LAC_LOOK_HEADING, _ ("constant"));
  lac_board_write (&board, 1, y, LAC_LOOK_PLAIN, "$%s$",
                   lac_board_fraction (&board, form->constant));
  lac_board_lay_out (&board, 5);
}

void
lac_build_rest (LacPlot *plot, const LacScene *scene)
{
  const LacEvent *event = lac_summary_find_latest (scene->summary, LAC_EVENT_REST);
  g_auto (LacBoard) board = lac_board_begin (
      plot, "rest", g_strdup (_ ("Rewriting the terms of low degree")),
      _ ("Both lines are the same polynomial. Only terms of low degree can be traded for others."));

  if (event == NULL)
    return;
  lac_board_write (&board, 2, 0, LAC_LOOK_HEADING, _ ("terms"));
  lac_board_write (&board, 3, 0, LAC_LOOK_HEADING, _ ("bits"));
  for (int y = 1; y <= 2; y++)
    {
      const LacForm *form = y == 1 ? event->rest.before : event->rest.after;

      lac_board_write (&board, 0, y, LAC_LOOK_HEADING, "%s", y == 1 ? _ ("before") : _ ("after"));
      lac_board_write (&board, 1, y, LAC_LOOK_PLAIN | (y == 2) * LAC_LOOK_BOXED, "$%s$",
                       lac_board_keep (&board, lac_spell_form (form, scene->variables, MOST_TERMS,
                                                               LAC_LABEL_DIGITS)));
      lac_board_write (&board, 2, y, LAC_LOOK_PLAIN, "$%ld$", lac_form_count_terms (form));
      lac_board_write (&board, 3, y, LAC_LOOK_PLAIN, "$%ld$", lac_form_get_size (form));
    }
  lac_board_lay_out (&board, 3);
}
