#include "engine/plot/scene.h"

LacSlice
lac_scene_get_slice (const LacScene *scene)
{
  int last = (int) g_strv_length ((GStrv) scene->variables) - 1;

  return (LacSlice) { scene->selection.of[LAC_LINK_PART],
                      CLAMP (scene->selection.of[LAC_LINK_VARIABLE], 0, last) };
}

const char *
lac_scene_get_variable (const LacScene *scene)
{
  return scene->variables[lac_scene_get_slice (scene).variable];
}

static gboolean
is_shown (const LacScene *scene, guint index, LacPhase phase)
{
  const LacPrimeRow *row = lac_summary_get_row (scene->summary, index);

  return row->phase == phase && lac_slices_meet (row->slice, lac_scene_get_slice (scene));
}

static gboolean
is_good (const LacPrimeRow *row)
{
  return row->current && row->judged != NULL && row->verdict == LAC_VERDICT_GOOD;
}

static slong
count_most_terms (const LacScene *scene, LacPhase phase)
{
  const LacSummary *summary = scene->summary;
  slong most = -1;

  for (guint i = 0; i < summary->rows->len; i++)
    if (is_shown (scene, i, phase) && is_good (lac_summary_get_row (summary, i))
        && !lac_summary_get_row (summary, i)->outvoted)
      most = MAX (most, lac_summary_get_row (summary, i)->judged->terms);
  return most;
}

int
lac_scene_choose_row (const LacScene *scene, LacPhase phase)
{
  const LacSummary *summary = scene->summary;
  gboolean ended = summary->result != NULL || summary->error != NULL;
  gboolean live = !lac_trace_is_finished (summary->trace);
  int selected = scene->selection.of[LAC_LINK_PRIME];
  int latest = -1;
  slong richest = count_most_terms (scene, phase);

  if (selected >= 0 && (guint) selected < summary->rows->len && is_shown (scene, selected, phase))
    return selected;
  if (phase <= LAC_PHASE_DENSE && summary->phase > LAC_PHASE_DENSE)
    return -1;

  for (guint i = 0; i < summary->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, i);

      if (!is_shown (scene, i, phase))
        continue;
      if (ended && is_good (row) && !row->outvoted && row->judged->terms >= richest)
        return i;
      /* A prime that is still being probed, or was when the run stopped, has nothing to show. */
      if (latest < 0 || row->judged != NULL || !(live || ended))
        latest = i;
    }
  return latest;
}

const LacPrimeRow *
lac_scene_get_row (const LacScene *scene, LacPhase phase)
{
  int index = lac_scene_choose_row (scene, phase);

  return index >= 0 ? lac_summary_get_row (scene->summary, index) : NULL;
}

const LacPrimeRow *
lac_scene_find_prime (const LacScene *scene, LacPhase phase, ulong p)
{
  for (guint i = scene->summary->rows->len; i-- > 0;)
    if (is_shown (scene, i, phase) && lac_summary_get_row (scene->summary, i)->p == p)
      return lac_summary_get_row (scene->summary, i);
  return NULL;
}

int
lac_scene_choose_term (const LacScene *scene)
{
  int selected = scene->selection.of[LAC_LINK_TERM];
  slong length;

  lac_summary_get_exponents (scene->summary, &length);
  return selected >= 0 && selected < length ? selected : length - 1;
}

int
lac_scene_choose_gamma (const LacScene *scene)
{
  int selected = scene->selection.of[LAC_LINK_GAMMA];
  const LacPrimeRow *row = lac_scene_get_row (scene, LAC_PHASE_SHIFT);

  if (row == NULL || row->judged == NULL || row->p > G_MAXINT)
    return -1;
  if (selected >= 0 && (ulong) selected < row->p)
    return selected;
  return row->judged->has_shift ? (int) row->judged->shift : -1;
}

const LacForm *
lac_summary_get_form (const LacSummary *summary)
{
  return summary->result != NULL ? summary->result->form : summary->candidate;
}

const LacForm *
lac_summary_get_simple_form (const LacSummary *summary)
{
  const LacForm *form = lac_summary_get_form (summary);

  return form != NULL && lac_form_is_simple (form) ? form : NULL;
}

const fmpz *
lac_summary_get_exponents (const LacSummary *summary, slong *length)
{
  const LacForm *form = lac_summary_get_simple_form (summary);

  if (form != NULL)
    {
      *length = form->parts->length;
      return form->parts->exponents;
    }
  *length = summary->exponents != NULL ? summary->exponents->length : 0;
  return summary->exponents != NULL ? summary->exponents->exponents : NULL;
}

GArray *
lac_scene_list_rows (const LacScene *scene, LacPhase phase)
{
  const LacSummary *summary = scene->summary;
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < summary->rows->len; i++)
    if (is_shown (scene, i, phase))
      g_array_append_val (rows, i);
  return rows;
}

GArray *
lac_scene_list_accepted (const LacScene *scene, LacPhase phase)
{
  const LacSummary *summary = scene->summary;
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint i = 0; i < summary->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, i);

      if (is_shown (scene, i, phase) && is_good (row) && row->residue != NULL)
        g_array_append_val (rows, i);
    }
  return rows;
}
