/* Pictures of a run as a whole: what it is given, and the primes that it has been through. */
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"
#include "engine/plot/primes.h"
#include "engine/text/display.h"

#define SAMPLE_POINT 2
#define ORACLE_PRIMES 4
#define LEDGER_ROWS 7

LacPlot *
lac_scene_dup_picture (const LacScene *scene)
{
  LacPlot *plot = scene->picture != NULL ? lac_plot_build (scene->picture, scene) : NULL;

  if (plot == NULL)
    plot = lac_plot_build (lac_build_ledger, scene);
  return plot != NULL ? plot : lac_plot_build (lac_build_problem, scene);
}

char *
lac_spell_sought_form (LacTrace *trace, LacNames variables)
{
  const LacResult *result = trace != NULL ? lac_trace_get_result (trace) : NULL;
  g_auto (GStrv) x = lac_spell_variables (variables);
  guint n = g_strv_length (x);

  if (n > 1)
    return g_strdup_printf ("c_0 + \\sum c_i (%s - \\alpha_{%s})^{d_i} %s(%s - \\alpha_{%s})^{e_i}",
                            x[0], x[0], n > 2 ? "\\cdots " : "", x[n - 1], x[n - 1]);
  if (result != NULL && result->form->n_parts > 1)
    return g_strdup_printf ("c_0 + c_1(%s - \\alpha_1)^{e_1} + \\cdots + c_t(%s - \\alpha_t)^{e_t}",
                            x[0], x[0]);
  return g_strdup_printf ("c_0 + c_1(%s - \\alpha)^{e_1} + \\cdots + c_t(%s - \\alpha)^{e_t}", x[0],
                          x[0]);
}

/* The first event of this kind from `index` on, in the whole trace. */
static const LacEvent *
find_event (LacTrace *trace, guint *index, LacEventKind kind)
{
  while (*index < lac_trace_get_length (trace))
    {
      const LacEvent *event = lac_trace_get_event (trace, (*index)++);

      if (event->kind == kind)
        return event;
    }
  return NULL;
}

void
lac_build_problem (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "black-box", g_strdup (_ ("A black box, and what we want from it")),
      _ ("One question to the box is a probe. The method learns nothing of $f$ in any other way."));
  LacTrace *trace = scene->summary->trace;
  const LacEvent *first = find_event (trace, &(guint) { 0 }, LAC_EVENT_IMAGE);

  lac_series_add_rectangle (lac_board_get_series (&board, LAC_STYLE_REGION, LAC_LOOK_PLAIN), 0.42,
                            0, 0.58, 2);
  lac_board_write (&board, 0.5, 1, LAC_LOOK_PLAIN, "$f = {?}$");
  lac_board_link (&board, LAC_STYLE_ARROWS, LAC_LOOK_PLAIN, 0.05, 1, 0.41, 1);
  lac_board_link (&board, LAC_STYLE_ARROWS, LAC_LOOK_PLAIN, 0.59, 1, 0.95, 1);
  lac_board_write (&board, 0.22, 0.45, LAC_LOOK_PLAIN, _ ("a prime $p$, a point $\\theta$"));
  lac_board_write (&board, 0.78, 0.45, LAC_LOOK_PLAIN, "$f(\\theta) \\bmod p$");
  if (first != NULL && first->image.values != NULL && first->p > SAMPLE_POINT
      && scene->variables[1] == NULL)
    {
      lac_board_write (&board, 0.22, 1.55, LAC_INK_BLUE, "$p = %lu,\\quad \\theta = %d$", first->p,
                       SAMPLE_POINT);
      lac_board_write (&board, 0.78, 1.55, LAC_INK_BLUE, "$%lu$",
                       first->image.values[SAMPLE_POINT]);
    }
  lac_board_write (&board, 0.5, 3.4, LAC_LOOK_CHOSEN, "$%s = %s$",
                   lac_board_keep (&board, lac_display_dup_function (scene->variables)),
                   lac_board_keep (&board, lac_spell_sought_form (trace, scene->variables)));
  lac_board_write (&board, 0.5, 4.4, LAC_LOOK_HEADING,
                   _ ("shift $\\alpha$, exponents $e$, coefficients $c$, number of terms $t$"));
}

void
lac_build_bounds (LacPlot *plot, const LacScene *scene)
{
  static const char *const meanings[] = {
    N_ ("bits of $\\alpha$: numerator, denominator and sign together"),
    N_ ("terms $t$, not counting the constant"),
    N_ ("bits of a coefficient $c_i$"),
    N_ ("bits of an exponent $e_i$"),
  };
  g_auto (LacBoard) board =
      lac_board_begin (plot, "bounds", g_strdup (_ ("How large may the answer be?")),
                       _ ("Upper bounds on the four sizes of the answer."));
  const LacBounds *given = &lac_trace_get_settings (scene->summary->trace)->bounds;
  const LacPhaseEvent *start = scene->summary->start;
  int y = 0;

  for (LacBound bound = 0; start != NULL && bound < LAC_N_BOUNDS; bound++)
    if (start->bounds.of[bound] != LAC_AUTOMATIC)
      {
        gboolean guessed = given->of[bound] == LAC_AUTOMATIC;

        lac_board_write (&board, 0, y, guessed ? LAC_INK_ORANGE | LAC_LOOK_BOXED : LAC_LOOK_CHOSEN,
                         "$%s = %ld$", lac_bound_get_symbol (bound), start->bounds.of[bound]);
        lac_board_write (&board, 1, y, LAC_LOOK_PLAIN | LAC_LOOK_LEFT, "%s", _ (meanings[bound]));
        lac_board_write (&board, 2, y++, LAC_LOOK_HEADING, "%s",
                         guessed ? C_ ("bound", "a guess") : C_ ("bound", "given"));
      }
  lac_board_lay_out (&board, 3);
}

void
lac_build_oracle (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "oracle", g_strdup (_ ("The first primes of the oracle")),
      _ ("Each $p - 1$ has a large prime factor $q$ of its own, so that no exponents can spoil many of them."));
  guint index = scene->summary->length;
  int y = 0;

  while (y < ORACLE_PRIMES)
    {
      const LacEvent *event = find_event (scene->summary->trace, &index, LAC_EVENT_PRIME);

      if (event == NULL || event->phase != scene->summary->phase || event->prime.q == 0)
        break;
      lac_board_write (&board, 0, y, LAC_LOOK_PLAIN, "$q = %lu$", event->prime.q);
      lac_board_link (&board, LAC_STYLE_ARROWS, LAC_LOOK_HEADING, 0, y, 1, y);
      lac_board_write (&board, 1, y++, LAC_LOOK_CHOSEN, "$p = %lu \\cdot %lu + 1 = %lu$",
                       (event->p - 1) / event->prime.q, event->prime.q, event->p);
    }
  lac_board_lay_out (&board, 8);
}

static void
write_ledger_row (LacBoard *board, const LacScene *scene, int index, int y)
{
  const LacPrimeRow *row = lac_summary_get_row (scene->summary, index);
  int struck = lac_row_is_withdrawn (row) ? LAC_LOOK_STRUCK : 0;
  int look = LAC_LOOK_PLAIN | struck;

  lac_board_write (board, 0, y,
                   index == scene->selection.of[LAC_LINK_PRIME] ? LAC_LOOK_CHOSEN : look, "$%s$",
                   lac_board_word (board, row->p));
  if (row->image != NULL && row->image->degree >= 0 && row->phase != LAC_PHASE_TERMS)
    lac_board_write (board, 1, y, look, "$%ld$", row->image->degree);
  if (row->judged != NULL && row->judged->terms >= 0)
    lac_board_write (board, 2, y, look, "$%ld$", row->judged->terms);
  if (row->judged != NULL && row->judged->has_shift)
    lac_board_write (board, 3, y, look, "$%ld$", lac_signed (row->judged->shift, row->p));
  lac_board_write (board, 4, y,
                   LAC_LOOK_LEFT
                       | (struck ? LAC_INK_TEXT : lac_verdict_get_ink (lac_row_get_verdict (row))),
                   "%s", lac_row_get_label (row));
}

void
lac_build_ledger (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "ledger", g_strdup (_ ("The primes so far")),
      _ ("What each prime showed, and its verdict. What is struck out has been withdrawn."));
  const char *headings[] = { _ ("Prime $p$"), _ ("Degree"), _ ("Terms"), "$\\alpha_p$" };
  g_autoptr (GArray) rows = lac_list_ends (scene->summary->rows->len, LEDGER_ROWS);

  if (rows->len == 0)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
    lac_board_write (&board, i, 0, LAC_LOOK_HEADING, "%s", headings[i]);
  lac_board_write (&board, 4, 0, LAC_LOOK_HEADING | LAC_LOOK_LEFT, _ ("Verdict"));
  for (guint i = 0; i < rows->len; i++)
    if (g_array_index (rows, int, i) == LAC_GAP)
      lac_board_write (&board, 0, i + 1, LAC_LOOK_HEADING, "$\\cdots$");
    else
      write_ledger_row (&board, scene, g_array_index (rows, int, i), i + 1);
  lac_board_lay_out (&board, 4);
}
