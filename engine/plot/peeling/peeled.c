#include "engine/plot/peeling/peeled.h"

#include "engine/plot/build.h"
#include "engine/plot/numbers.h"

/* After PRIME and IMAGE. */
#define PEELING_OFFSET 2

const LacPeelingEvent *
lac_row_get_peeling (const LacSummary *summary, int row)
{
  guint index = row >= 0 ? lac_summary_get_row (summary, row)->event + PEELING_OFFSET : G_MAXUINT;
  const LacEvent *event =
      index < summary->length ? lac_trace_get_event (summary->trace, index) : NULL;

  return event != NULL && event->kind == LAC_EVENT_PEELING ? &event->peeling : NULL;
}

/* Without a selection it is the first prime with the most terms, or the latest if all are stuck. */
int
lac_scene_choose_peeled_row (const LacScene *scene)
{
  const LacSummary *summary = scene->summary;
  int selected = scene->selection.of[LAC_LINK_PRIME], chosen = -1;
  slong most = -1;

  if (selected >= 0 && selected < (int) summary->rows->len
      && lac_row_get_peeling (summary, selected) != NULL)
    return selected;
  for (int i = 0; i < (int) summary->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, i);

      if (row->phase == LAC_PHASE_PEELING && row->current && row->judged != NULL
          && lac_row_get_peeling (summary, i) != NULL && (most < 0 || row->judged->terms > most))
        {
          most = row->judged->terms;
          chosen = i;
        }
    }
  return chosen;
}

const LacEvent *
lac_summary_find_latest (const LacSummary *summary, LacEventKind kind)
{
  for (guint i = summary->length; i-- > 0;)
    {
      const LacEvent *event = lac_trace_get_event (summary->trace, i);

      if (event->kind == kind)
        return event;
      if (event->phase == LAC_PHASE_SHIFT)
        break;
    }
  return NULL;
}

GPtrArray *
lac_list_coloured_shifts (LacTrace *trace)
{
  const LacResult *result = lac_trace_get_result (trace);
  GPtrArray *shifts = g_ptr_array_new ();

  for (slong k = 0; result != NULL && k < result->form->n_parts; k++)
    g_ptr_array_add (shifts, result->form->parts[k].shifts);
  for (guint i = lac_trace_get_length (trace); i-- > 0;)
    {
      const LacEvent *event = lac_trace_get_event (trace, i);

      if (event->kind != LAC_EVENT_SHIFTS)
        continue;
      for (guint k = 0; k < event->shifts.shifts->len; k++)
        if (lac_find_shift (shifts, &g_array_index (event->shifts.shifts, fmpq, k)) < 0)
          g_ptr_array_add (shifts, &g_array_index (event->shifts.shifts, fmpq, k));
      break;
    }
  return shifts;
}

int
lac_find_shift (const GPtrArray *shifts, const fmpq_t shift)
{
  for (int k = 0; k < (int) shifts->len; k++)
    if (fmpq_equal (shifts->pdata[k], shift))
      return k;
  return -1;
}

int
lac_find_shift_modulo (const GPtrArray *shifts, ulong residue, ulong p)
{
  ulong reduced;

  for (int k = 0; k < (int) shifts->len; k++)
    if (lac_rational_mod (&reduced, shifts->pdata[k], p) && reduced == residue)
      return k;
  return -1;
}

LacInk
lac_place_get_ink (int place)
{
  return place >= 0 ? lac_part_get_ink (place) : LAC_INK_TEXT;
}

slong
lac_peeling_get_degree (const LacPeelingEvent *peeling, guint groups)
{
  return groups < peeling->groups->len ? lac_peeling_get_group (peeling, groups)->degree
                                       : peeling->rest;
}

char *
lac_spell_powers (const LacPower *powers, guint count, ulong p, const char *variable,
                  guint max_terms)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (count, max_terms); i++)
    {
      g_autoptr (LacForm) form = lac_form_new (1);
      g_autofree char *term = NULL;
      slong coefficient = lac_signed (powers[i].coefficient, p);

      fmpq_set_si (form->parts->shifts, lac_signed (powers[i].shift, p), 1);
      fmpz_set_ui (form->parts->exponents, powers[i].exponent);
      fmpq_set_si (form->parts->coefficients, i > 0 ? ABS (coefficient) : coefficient, 1);
      term = lac_spell_form (form, LAC_NAMES (variable), 1, LAC_LABEL_DIGITS);
      g_string_append_printf (text, "%s%s", i == 0 ? "" : coefficient < 0 ? " - " : " + ", term);
    }
  if (count > max_terms)
    g_string_append (text, " + \\cdots");
  return g_string_free (text, FALSE);
}

char *
lac_spell_bare_power (const LacForm *form, slong index, const char *variable)
{
  LacTerm term = lac_form_get_term (form, index);
  g_autoptr (LacForm) power = lac_form_new (1);

  fmpq_set (power->parts->shifts, form->parts[term.part].shifts);
  fmpz_set (power->parts->exponents, term.exponents);
  fmpq_one (power->parts->coefficients);
  return lac_spell_form (power, LAC_NAMES (variable), 1, LAC_LABEL_DIGITS);
}
