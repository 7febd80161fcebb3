/* The picture of the final check: the box's values beside the form's. */
#include "engine/form/value.h"
#include "engine/plot/board.h"
#include "engine/plot/pictures.h"

static const LacProbe *
get_probe (const GArray *probes, guint index)
{
  return &g_array_index (probes, LacProbe, index);
}

static void
write_number (LacBoard *board, guint index, int y, int look, ulong number)
{
  lac_board_write (board, index + 1, y, look, "$%lu$", number);
}

static void
write_values (LacBoard *board, const GArray *probes, const LacForm *form, int y, const char *name)
{
  gboolean agrees = TRUE;

  lac_board_write (board, 0, y, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, "%s", name);
  for (guint k = 0; k < probes->len; k++)
    {
      const LacProbe *probe = get_probe (probes, k);
      ulong value = 0;

      lac_form_evaluate (&value, form, probe->point, 1, probe->p);
      agrees &= value == probe->value;
      write_number (board, k, y, value == probe->value ? LAC_LOOK_CHOSEN : LAC_INK_RED, value);
    }
  lac_board_write (board, probes->len + 1, y, (agrees ? LAC_INK_BLUE : LAC_INK_RED) | LAC_LOOK_LEFT,
                   "%s", agrees ? _ ("agrees") : _ ("fails"));
}

static void
write_near_miss (LacBoard *board, const GArray *probes, const LacForm *form)
{
  g_autoptr (LacForm) miss = lac_form_copy (form);
  LacPart *last = miss->parts + miss->n_parts - 1;
  fmpz *exponent = last->exponents + (last->length - 1) * miss->n_variables;

  fmpz_add_ui (exponent, exponent, 1);
  write_values (board, probes, miss, 4, _ ("a near miss"));
  lac_board_remark (board, 5.3, _ ("The near miss is our form with one exponent raised by $1$."));
}

void
lac_build_check (LacPlot *plot, const LacScene *scene)
{
  const LacForm *form = lac_summary_get_form (scene->summary);
  const LacCheckEvent *check = scene->summary->check;
  g_auto (LacBoard) board = { 0 };

  if (form == NULL || check == NULL || check->probes == NULL)
    return;
  board = lac_board_begin (
      plot, "check", g_strdup (_ ("The box and the form at fresh random points")),
      _ ("These are the first points of the check. The others are taken modulo further primes, drawn anew in every run."));
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("Prime $p$"));
  lac_board_write (&board, 0, 1, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("Point $\\theta$"));
  lac_board_write (&board, 0, 2, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, _ ("the box"));
  for (guint k = 0; k < check->probes->len; k++)
    {
      const LacProbe *probe = get_probe (check->probes, k);

      write_number (&board, k, 0, LAC_LOOK_HEADING, probe->p);
      if (form->n_variables == 1)
        write_number (&board, k, 1, LAC_LOOK_HEADING, probe->point[0]);
      else
        lac_board_write (&board, k + 1, 1, LAC_LOOK_HEADING, "$\\theta_{%u}$", k + 1);
      write_number (&board, k, 2, LAC_LOOK_PLAIN, probe->value);
    }
  write_values (&board, check->probes, form, 3, _ ("our form"));
  if (check->passed && lac_form_count_terms (form) > 0)
    write_near_miss (&board, check->probes, form);
  lac_board_lay_out (&board, 3);
}
