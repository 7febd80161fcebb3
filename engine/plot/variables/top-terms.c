/* How the highest terms of f give shifts away. */
#include "engine/plot/variables/findings.h"

#define LISTED_VARIABLES 5

/* Each neighbour of a lone highest term is that term's coefficient times −e·α. */
static void
write_lone_term (LacBoard *board, const LacScene *scene, const LacFinding *finding)
{
  g_auto (fmpq_t) ratio = LAC_FMPQ_INIT;
  int y = 2;

  lac_board_remark (
      board, 0, _ ("The highest term is $%s$."),
      lac_board_keep (board, lac_spell_term (finding->form, 0, scene->variables, FALSE)));
  lac_board_write (board, 0, 1, LAC_LOOK_HEADING, _ ("Just below it"));
  lac_board_write (board, 1, 1, LAC_LOOK_HEADING, _ ("Binomial theorem"));
  lac_board_write (board, 2, 1, LAC_LOOK_HEADING, _ ("The box"));
  for (slong v = 0; v < finding->form->n_variables && y < 2 + LISTED_VARIABLES; v++)
    if (lac_set_has (finding->concerned, v))
      {
        g_autoptr (LacForm) below = lac_form_copy (finding->form);
        slong exponent = fmpz_get_si (below->parts->exponents + v);

        fmpz_set_si (below->parts->exponents + v, exponent - 1);
        fmpq_mul_si (ratio, lac_variables_get (finding->variables, v)->shift, -exponent);
        lac_board_write (
            board, 0, y, LAC_LOOK_PLAIN, "$%s$",
            finding->total_degree == 1
                ? "1"
                : lac_board_keep (board, lac_spell_term (below, 0, scene->variables, FALSE)));
        lac_board_write (board, 1, y, LAC_INK_ORANGE, "$-%s\\alpha_{%s}$",
                         exponent == 1 ? "" : lac_board_word (board, exponent),
                         lac_board_keep (board, lac_spell_variable (scene->variables[v])));
        lac_board_write (board, 2, y, LAC_INK_ORANGE, "$%s$", lac_board_fraction (board, ratio));
        lac_board_write (
            board, 3, y++, LAC_LOOK_CHOSEN, "$%s$",
            lac_board_keep (board, lac_spell_shifts (finding->variables, LAC_VARIABLE_BIT (v),
                                                     scene->variables)));
      }
  if (__builtin_popcountll (finding->concerned) > LISTED_VARIABLES)
    lac_board_write (board, 3, y, LAC_LOOK_HEADING, "$\\cdots$");
}

static void
write_any_terms (LacBoard *board, const LacScene *scene, const LacFinding *finding)
{
  const char *x[2] = { NULL };
  slong d = finding->total_degree;

  for (guint v = 0; v < finding->variables->len && x[1] == NULL; v++)
    if (lac_set_has (finding->concerned, v))
      x[x[0] != NULL] = lac_board_keep (board, lac_spell_variable (scene->variables[v]));

  lac_board_write (board, 1, 0, LAC_LOOK_HEADING, _ ("degree %ld"), d);
  lac_board_write (board, 2, 0, LAC_LOOK_HEADING, _ ("degree %ld"), d - 1);
  lac_board_write (board, 0, 1, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("a highest term"));
  if (x[1] != NULL)
    {
      lac_board_write (board, 1, 1, LAC_LOOK_PLAIN, "$%s^{e} %s^{e'}$", x[0], x[1]);
      lac_board_write (board, 2, 1, LAC_INK_ORANGE,
                       "$-e\\,\\alpha_{%s}\\,%s^{e-1} %s^{e'} - e'\\alpha_{%s}\\,%s^{e} %s^{e'-1}$",
                       x[0], x[0], x[1], x[1], x[0], x[1]);
    }
  else
    {
      lac_board_write (board, 1, 1, LAC_LOOK_PLAIN, "$%s^{e}$", x[0]);
      lac_board_write (board, 2, 1, LAC_INK_ORANGE, "$-e\\,\\alpha_{%s}\\,%s^{e-1}$", x[0], x[0]);
    }
  lac_board_write (board, 0, 2, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("from the box"));
  lac_board_write (board, 1, 2, LAC_LOOK_PLAIN, "$f_{%ld}$", d);
  lac_board_write (board, 2, 2, LAC_INK_ORANGE, "$f_{%ld}$", d - 1);
  lac_board_write (board, 0, 3.5, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("they match for"));
  lac_board_write (board, 2, 3.5, LAC_LOOK_CHOSEN, "$%s$",
                   lac_board_keep (board, lac_spell_shifts (finding->variables, finding->concerned,
                                                            scene->variables)));
}

void
lac_build_layers (LacPlot *plot, const LacScene *scene)
{
  const LacFinding *finding = lac_summary_get_finding (scene->summary);
  g_auto (LacBoard) board = { 0 };
  const char *caption;

  if (finding == NULL || finding->kind != LAC_FINDING_LAYERS)
    return;
  if (finding->form != NULL)
    caption = _ (
        "The coefficients one degree below the highest term, each divided by that of the highest.");
  else
    caption = _ (
        "Here $f_d$ is the sum of the terms of total degree $d$, which is the coefficient of $s^d$ when each variable is multiplied by $s$.");
  board =
      lac_board_begin (plot, "layers", g_strdup (_ ("A shift shows just below the top")), caption);
  if (finding->form != NULL)
    write_lone_term (&board, scene, finding);
  else
    write_any_terms (&board, scene, finding);
  lac_board_lay_out (&board, 4);
}
