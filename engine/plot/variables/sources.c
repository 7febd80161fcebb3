/* Pictures of where the shifts come from before any term is known. */
#include "engine/box/adaptor.h"
#include "engine/plot/numbers.h"
#include "engine/plot/variables/findings.h"
#include "engine/text/display.h"

#define PAGE_ROWS 8
#define SLICE_ROWS 5
#define SLICE_TERMS 3
#define LISTED_ARGUMENTS 4

static const char *
get_source_words (const LacVariable *variable, gboolean ended)
{
  switch (variable->source)
    {
    case LAC_SHIFT_GIVEN:
      return C_ ("shift", "given");
    case LAC_SHIFT_FROM_SLICES:
      return _ ("from its slices");
    case LAC_SHIFT_FROM_LAYERS:
      return _ ("from the highest terms");
    case LAC_SHIFT_FROM_SEARCH:
      return _ ("from vanishing coefficients");
    default:
      if (ended)
        return _ ("no better one was found");
      return fmpz_sgn (variable->degree) < 0 ? _ ("to be sought in its slices")
                                             : _ ("to be sought from the terms");
    }
}

void
lac_build_centre (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "centre", g_strdup (_ ("Where does each shift come from?")),
      _ ("A variable of high degree shows its shift when the others are fixed. The shifts of low degree are found together, from the terms."));
  const LacFinding *finding = lac_summary_get_finding (scene->summary);
  const char *headings[] = { _ ("Variable"), _ ("Degree"), _ ("Shift") };
  guint first = lac_scene_get_slice (scene).variable / PAGE_ROWS * PAGE_ROWS;
  gboolean ended = lac_summary_get_form (scene->summary) != NULL;
  int y = 1;

  if (finding == NULL)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
    lac_board_write (&board, i, 0, LAC_LOOK_HEADING, "%s", headings[i]);
  if (first > 0)
    lac_board_write (&board, 0, y++, LAC_LOOK_HEADING, "$\\cdots$");
  for (guint v = first; v < MIN (first + PAGE_ROWS, finding->variables->len); v++, y++)
    {
      const LacVariable *variable = lac_variables_get (finding->variables, v);

      lac_board_write (&board, 0, y, LAC_LOOK_PLAIN, "$%s$",
                       lac_board_keep (&board, lac_spell_variable (scene->variables[v])));
      if (fmpz_sgn (variable->degree) < 0)
        lac_board_write (&board, 1, y, LAC_LOOK_PLAIN, _ ("above %d"), LAC_LOW_DEGREE);
      else
        lac_board_write (
            &board, 1, y, LAC_LOOK_PLAIN, "$%s$",
            lac_board_keep (&board, lac_spell_exponent (variable->degree, LAC_LABEL_DIGITS)));
      if (variable->source != LAC_SHIFT_DEFAULT || ended)
        lac_board_write (&board, 2, y, LAC_LOOK_CHOSEN, "$%s$",
                         lac_board_fraction (&board, variable->shift));
      else
        lac_board_write (&board, 2, y, LAC_LOOK_PLAIN, "?");
      lac_board_write (&board, 3, y, LAC_LOOK_HEADING | LAC_LOOK_LEFT, "%s",
                       get_source_words (variable, ended));
    }
  if (first + PAGE_ROWS < finding->variables->len)
    lac_board_write (&board, 0, y, LAC_LOOK_HEADING, "$\\cdots$");
  lac_board_lay_out (&board, 4);
}

/* "f(x, 47)": the slice that a prime probes. */
static char *
spell_slice (const LacScene *scene, int variable, ulong p)
{
  guint32 seed = lac_trace_get_settings (scene->summary->trace)->seed;
  g_autofree char *function = lac_display_dup_function (scene->variables);
  g_autofree char *x = lac_spell_variable (scene->variables[variable]);
  GString *out = g_string_new_len (function, (gssize) strcspn (function, "(") + 1);
  int n = (int) g_strv_length ((GStrv) scene->variables);

  for (int v = 0; v < n; v++)
    if (v == variable)
      g_string_append_printf (out, "%s, ", x);
    else if (n <= LISTED_ARGUMENTS || ABS (v - variable) == 1)
      g_string_append_printf (out, "%lu, ", lac_get_fixed_value (seed, v, p));
    else if (ABS (v - variable) == 2)
      g_string_append (out, "\\ldots, ");
  g_string_truncate (out, out->len - 2);
  return g_string_free (g_string_append_c (out, ')'), FALSE);
}

/* The step comes just before the first prime is drawn. */
void
lac_build_slicing (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "slicing", g_strdup (_ ("One variable at a time")),
      _ ("Numbers in place of the other variables change the coefficients, but neither the shift nor the exponents of the one that is left."));
  LacTrace *trace = scene->summary->trace;
  guint next = MIN (scene->summary->length, lac_trace_get_length (trace) - 1);
  ulong p = lac_trace_get_event (trace, next)->p;
  int v = lac_scene_get_slice (scene).variable, w = v == 0 ? 1 : 0;
  const char *x = lac_board_keep (&board, lac_spell_variable (scene->variables[v]));
  const char *y = lac_board_keep (&board, lac_spell_variable (scene->variables[w]));
  const char *more = scene->variables[2] != NULL ? " \\cdots" : "";
  ulong fixed;

  if (p == 0)
    return;
  fixed = lac_get_fixed_value (lac_trace_get_settings (trace)->seed, w, p);
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("a term of $%s$"),
                   lac_board_keep (&board, lac_display_dup_function (scene->variables)));
  lac_board_write (&board, 1, 0, LAC_LOOK_PLAIN, "$c\\,(%s - \\alpha_{%s})^{e'}%s$", y, y, more);
  lac_board_write (&board, 0, 2, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("a term of $%s$"),
                   lac_board_keep (&board, spell_slice (scene, v, p)));
  lac_board_write (&board, 1, 2, LAC_INK_ORANGE, "$c\\,(%lu - \\alpha_{%s})^{e'}%s$", fixed, y,
                   more);
  for (int row = 0; row <= 2; row += 2)
    lac_board_write (&board, 2, row, LAC_LOOK_CHOSEN, "$(%s - \\alpha_{%s})^{e}$", x, x);
  for (int column = 1; column <= 2; column++)
    lac_board_link (&board, LAC_STYLE_ARROWS, LAC_LOOK_HEADING, column, 0, column, 2);
  lac_board_write (&board, 1, 3, LAC_LOOK_HEADING, _ ("just a number"));
  lac_board_write (&board, 2, 3, LAC_LOOK_HEADING, _ ("as it was"));
  lac_board_lay_out (&board, 3);
}

/* A kept image in powers of x − α_p. */
static char *
spell_shifted_image (const LacPrimeRow *row, const char *name)
{
  g_autoptr (LacForm) form = lac_form_new (row->image->degree);
  g_autofree ulong *shifted = g_memdup2 (row->image->coefficients, row->p * sizeof (ulong));
  nmod_t mod;

  nmod_init (&mod, row->p);
  _nmod_poly_taylor_shift (shifted, row->judged->shift, row->image->degree + 1, mod);
  fmpq_set_ui (form->parts->shifts, row->judged->shift, 1);
  fmpq_set_si (form->constant, lac_signed (shifted[0], row->p), 1);
  for (slong i = 0; i < form->parts->length; i++)
    {
      fmpz_set_si (form->parts->exponents + i, i + 1);
      fmpq_set_si (form->parts->coefficients + i, lac_signed (shifted[i + 1], row->p), 1);
    }
  lac_form_normalise (form);
  fmpq_set_si (form->parts->shifts, lac_signed (row->judged->shift, row->p), 1);
  return lac_spell_form (form, LAC_NAMES (name), SLICE_TERMS, LAC_LABEL_DIGITS);
}

void
lac_build_slices (LacPlot *plot, const LacScene *scene)
{
  int v = lac_scene_get_slice (scene).variable;
  g_autofree char *x = lac_spell_variable (scene->variables[v]);
  g_auto (LacBoard) board = lac_board_begin (
      plot, "slices", g_strdup_printf (_ ("The slices in $%s$"), x),
      _ ("Each prime fixes the other variables anew, so the coefficients may change from slice to slice. Only the shifts are combined."));
  g_autoptr (GArray) rows = lac_scene_list_accepted (scene, LAC_PHASE_SHIFT);
  const LacFinding *finding = lac_summary_get_finding (scene->summary);
  guint y = 0;

  for (; y < MIN (rows->len, SLICE_ROWS); y++)
    {
      const LacPrimeRow *row = lac_summary_get_row (scene->summary, g_array_index (rows, int, y));
      const char *slice = lac_board_keep (&board, spell_slice (scene, v, row->p));

      lac_board_write (&board, 0, y, LAC_LOOK_HEADING, "$p = %lu$", row->p);
      if (row->image->coefficients != NULL)
        lac_board_write (&board, 1, y, LAC_LOOK_PLAIN | LAC_LOOK_LEFT, "$%s \\equiv %s$", slice,
                         lac_board_keep (&board, spell_shifted_image (row, scene->variables[v])));
      else
        lac_board_write (&board, 1, y, LAC_LOOK_PLAIN | LAC_LOOK_LEFT, "$%s$", slice);
      lac_board_write (&board, 2, y, LAC_INK_BLUE, "$\\alpha_p = %ld$",
                       lac_signed (row->judged->shift, row->p));
    }
  if (y == 0)
    return;
  if (rows->len > y)
    lac_board_write (&board, 2, y++, LAC_LOOK_HEADING, "$\\cdots$");
  if (finding != NULL && lac_variables_get (finding->variables, v)->source == LAC_SHIFT_FROM_SLICES)
    lac_board_write (
        &board, 2, y, LAC_LOOK_CHOSEN, "$%s$",
        lac_board_keep (
            &board, lac_spell_shifts (finding->variables, LAC_VARIABLE_BIT (v), scene->variables)));
  lac_board_lay_out (&board, 3);
}
