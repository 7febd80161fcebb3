/* Pictures of Kronecker's substitution. */
#include "engine/plot/numbers.h"
#include "engine/plot/variables/findings.h"

/* The highest exponents that the grid shows. */
#define GRID_WIDTH 6
#define GRID_HEIGHT 5
#define LISTED_ROWS 7
#define LISTED_DIGITS 3
/* The division of longer exponents is not written out. */
#define DIVIDED_BITS 32
#define BRIEF_BYTES 24

static const char *
spell_power (LacBoard *board, const char *base, const fmpz_t exponent)
{
  g_autofree char *digits = lac_spell_exponent (exponent, LAC_LABEL_DIGITS);

  return lac_board_keep (board, fmpz_is_one (exponent) ? g_strdup (base)
                                                       : g_strdup_printf ("%s^{%s}", base, digits));
}

static const char *
spell_substitution (LacBoard *board, const LacScene *scene, const LacFinding *packing,
                    const fmpz *strides, slong v)
{
  g_autofree char *base =
      lac_spell_base (lac_variables_get (packing->variables, v)->shift, scene->variables[v]);

  return lac_board_keep (
      board, g_strdup_printf (
                 "%s = %s", base,
                 spell_power (board, lac_get_terms_variable (scene->variables), strides + v)));
}

static const char *
spell_heading (LacBoard *board, const LacScene *scene, const LacFinding *packing, slong v,
               slong exponent)
{
  g_autoptr (LacForm) power = lac_form_new (1);

  fmpq_set (power->parts->shifts, lac_variables_get (packing->variables, v)->shift);
  fmpz_set_si (power->parts->exponents, exponent);
  return exponent == 0
             ? "1"
             : lac_board_keep (board,
                               lac_spell_term (power, 0, LAC_NAMES (scene->variables[v]), FALSE));
}

/* A multiplication table, in which every product has a number of its own. */
static void
write_grid (LacBoard *board, const LacScene *scene, const LacFinding *packing, const fmpz *strides)
{
  int width = (int) fmpz_get_si (lac_variables_get (packing->variables, 0)->degree);
  int height = (int) fmpz_get_si (lac_variables_get (packing->variables, 1)->degree);

  lac_board_remark (board, 0, "$%s,\\quad %s$",
                    spell_substitution (board, scene, packing, strides, 0),
                    spell_substitution (board, scene, packing, strides, 1));
  lac_board_write (board, 0, 1, LAC_LOOK_HEADING, "$\\times$");
  for (int i = 0; i <= width; i++)
    lac_board_write (board, i + 1, 1, LAC_LOOK_HEADING, "$%s$",
                     spell_heading (board, scene, packing, 0, i));
  for (int j = 0; j <= height; j++)
    {
      lac_board_write (board, 0, j + 2, LAC_LOOK_HEADING, "$%s$",
                       spell_heading (board, scene, packing, 1, j));
      for (int i = 0; i <= width; i++)
        lac_board_write (board, i + 1, j + 2, i + j == 1 ? LAC_LOOK_CHOSEN : LAC_LOOK_PLAIN,
                         "$%s^{%ld}$", lac_get_terms_variable (scene->variables),
                         i + j * fmpz_get_si (strides + 1));
    }
}

static void
write_list (LacBoard *board, const LacScene *scene, const LacFinding *packing, const fmpz *strides)
{
  g_autoptr (GArray) rows = lac_list_ends (packing->variables->len, LISTED_ROWS);

  lac_board_write (board, 0, 0, LAC_LOOK_HEADING, _ ("Substitution"));
  lac_board_write (board, 1, 0, LAC_LOOK_HEADING, _ ("Its exponent is a digit"));
  for (guint y = 0; y < rows->len; y++)
    {
      int v = g_array_index (rows, int, y);

      if (v == LAC_GAP)
        {
          lac_board_write (board, 0, y + 1, LAC_LOOK_HEADING, "$\\cdots$");
          continue;
        }
      lac_board_write (board, 0, y + 1, LAC_LOOK_CHOSEN, "$%s$",
                       spell_substitution (board, scene, packing, strides, v));
      lac_board_write (board, 1, y + 1, LAC_LOOK_PLAIN, _ ("from $0$ to $%s$"),
                       lac_board_keep (board, lac_spell_exponent (
                                                  lac_variables_get (packing->variables, v)->degree,
                                                  LAC_LABEL_DIGITS)));
    }
}

static gboolean
is_at_most (const LacFinding *packing, slong v, slong degree)
{
  return fmpz_cmp_si (lac_variables_get (packing->variables, v)->degree, degree) <= 0;
}

void
lac_build_packing (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "packing", g_strdup (_ ("Several exponents in one")),
      _ ("Each step is longer than all that the earlier variables can add up to, so no two terms get the same power."));
  const LacFinding *packing = lac_summary_find (scene->summary, LAC_FINDING_PACKING);
  fmpz *strides;
  slong n;

  if (packing == NULL)
    return;
  n = packing->variables->len;
  strides = _fmpz_vec_init (n + 1);
  lac_variables_get_strides (strides, packing->variables);
  if (n == 2 && is_at_most (packing, 0, GRID_WIDTH) && is_at_most (packing, 1, GRID_HEIGHT))
    write_grid (&board, scene, packing, strides);
  else
    write_list (&board, scene, packing, strides);
  lac_board_lay_out (&board, 3);
  _fmpz_vec_clear (strides, n + 1);
}

static const char *
spell_briefly (LacBoard *board, const fmpz_t n)
{
  g_autofree char *markup = lac_spell_integer (n, LAC_LABEL_DIGITS);

  return strlen (markup) > BRIEF_BYTES ? lac_board_integer (board, n)
                                       : lac_board_keep (board, g_steal_pointer (&markup));
}

static void
write_unpacked (LacBoard *board, const LacScene *scene, const LacForm *form, const fmpz *strides,
                slong i, double y)
{
  const fmpz *exponents = form->parts->exponents + i * form->n_variables;
  g_autoptr (GString) digits = g_string_new (NULL);
  g_auto (fmpz_t) packed = LAC_FMPZ_INIT;

  _fmpz_vec_dot (packed, exponents, strides, form->n_variables);
  for (slong v = 0, listed = 0; v < form->n_variables && listed <= LISTED_DIGITS; v++)
    {
      if (fmpz_is_zero (exponents + v) && form->n_variables > LISTED_DIGITS)
        continue;
      g_string_append (digits, listed++ > 0 ? " + " : "");
      g_string_append (digits,
                       listed > LISTED_DIGITS ? "\\cdots" : spell_briefly (board, exponents + v));
      if (v > 0 && listed <= LISTED_DIGITS)
        g_string_append_printf (digits, " \\cdot %s", spell_briefly (board, strides + v));
    }
  lac_board_write (board, 0, y, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, "$%s$",
                   spell_briefly (board, packed));
  if (fmpz_bits (strides + form->n_variables) <= DIVIDED_BITS)
    lac_board_write (board, 1, y, LAC_LOOK_PLAIN | LAC_LOOK_LEFT, "$= %s$", digits->str);
  else
    lac_board_write (board, 1, y, LAC_LOOK_HEADING, "$\\to$");
  lac_board_write (board, 2, y, LAC_INK_BLUE | LAC_LOOK_LEFT, "$%s$",
                   lac_board_keep (board, lac_spell_term (form, i, scene->variables, TRUE)));
}

void
lac_build_unpacking (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "unpacking", g_strdup (_ ("Back to several variables")),
      _ ("Division with remainder takes each exponent apart into one for each variable."));
  const LacFinding *finding = lac_summary_find (scene->summary, LAC_FINDING_FORM);
  g_autoptr (GArray) rows = NULL;
  fmpz *strides;
  slong n;

  if (finding == NULL || finding->form->parts->length == 0)
    return;
  n = finding->variables->len;
  strides = _fmpz_vec_init (n + 1);
  lac_variables_get_strides (strides, finding->variables);
  rows = lac_list_ends (finding->form->parts->length, LISTED_ROWS);
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("Exponent of $%s$"),
                   lac_get_terms_variable (scene->variables));
  lac_board_write (&board, 2, 0, LAC_LOOK_HEADING | LAC_LOOK_LEFT, _ ("Term"));
  for (guint y = 0; y < rows->len; y++)
    if (g_array_index (rows, int, y) == LAC_GAP)
      lac_board_write (&board, 0, y + 1, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, "$\\cdots$");
    else
      write_unpacked (&board, scene, finding->form, strides,
                      finding->form->parts->length - 1 - g_array_index (rows, int, y), y + 1);
  lac_board_lay_out (&board, 1.5);
  _fmpz_vec_clear (strides, n + 1);
}
