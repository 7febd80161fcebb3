/* Cuts a trace into steps. The words are in narrate-run.c and narrate-prime.c. */
#include "engine/story/outline.h"
#include "engine/story/script.h"
#include "engine/text/spell.h"

#include <glib/gi18n-lib.h>

/* A short telling keeps this many restarts. */
#define MAIN_RESTARTS 2
#define N_PHASES (LAC_PHASE_COEFFICIENTS + 1)

struct LacStory
{
  LacSummary *summary;
  GStrv variables;
  GArray *steps;   /* LacStep */
  GArray *outline; /* LacOutlineLine */
};

/* What has been told so far. */
typedef struct
{
  LacScript base;
  LacStory *story;
  gboolean in_full; /* whether the current prime is */
  const LacResidueEvent *residue[N_PHASES];
  slong richest;
  guint told[LAC_N_STEP_KINDS];
  gboolean phase_told[N_PHASES];
  gboolean image_told[N_PHASES];
  gboolean good_told[N_PHASES];
  gboolean verdict_told[N_PHASES][LAC_N_VERDICTS];
  /* The last of each in the whole run. */
  const LacResidueEvent *last_residue[N_PHASES];
  const LacEvent *last_shift;
} Script;

static LacStep *
add_step (Script *script, LacStepKind kind, LacView view, LacLine line, gboolean main)
{
  const LacScript *base = &script->base;
  gboolean of_prime = kind >= LAC_STEP_PRIME && kind <= LAC_STEP_RESIDUE;
  LacStep step = {
    .narrate = of_prime ? lac_narrate_prime : lac_narrate_run,
    .view = view,
    .main = main,
    .kind = kind,
    .residue = base->event != NULL ? script->residue[base->event->phase] : NULL,
    .richest = script->richest,
    .fresh = of_prime ? script->in_full : script->told[kind] == 0,
  };

  lac_outline_place (&step, line, lac_trace_get_settings (base->whole->trace)->method);
  script->told[kind]++;
  return (of_prime ? lac_script_add_for_prime : lac_script_add) (&script->base, step);
}

static const LacSettings *
get_settings (const Script *script)
{
  return lac_trace_get_settings (script->story->summary->trace);
}

static gboolean
has_given_bound (const LacSettings *settings)
{
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    if (settings->bounds.of[i] != LAC_AUTOMATIC)
      return TRUE;
  return FALSE;
}

static void
script_phase (Script *script)
{
  static const LacLine headings[] = { LAC_LINE_SHIFT_PHASE, LAC_LINE_TERMS_PHASE,
                                      LAC_LINE_DENSE_PHASE };
  const LacSettings *settings = get_settings (script);
  const LacEvent *event = script->base.event;
  gboolean fresh = !script->phase_told[event->phase];

  if (!event->start.resumed)
    script->residue[event->phase] = NULL;
  if (event->phase != LAC_PHASE_TERMS || !event->start.resumed)
    script->richest = -1;
  if (script->told[LAC_STEP_PHASE] == 0
      && (settings->method == LAC_METHOD_PAPER || has_given_bound (settings)))
    add_step (script, LAC_STEP_BOUNDS, LAC_VIEW_PRIMES, LAC_LINE_NONE, TRUE);
  add_step (script, LAC_STEP_PHASE, LAC_VIEW_PRIMES, headings[event->phase], fresh)->fresh = fresh;
  if (fresh && event->start.plan.n > 0)
    add_step (script, LAC_STEP_ORACLE, LAC_VIEW_PRIMES, headings[event->phase] + 1,
              script->told[LAC_STEP_ORACLE] == 0);
  script->phase_told[event->phase] = TRUE;
}

/* Told in full are the first prime of a phase, which brings in the symbols, and the first good one
 * that the answer rests on. */
static void
script_prime (Script *script)
{
  const LacPrimeRow *row = lac_summary_get_row (script->story->summary, script->base.row);
  gboolean counts = row->current && row->judged != NULL && row->verdict == LAC_VERDICT_GOOD;

  script->in_full =
      row->image != NULL && (row->phase == LAC_PHASE_SHIFT || row->image->terms != NULL)
      && (!script->image_told[row->phase] || (counts && !script->good_told[row->phase]));
  script->image_told[row->phase] |= script->in_full;
  script->good_told[row->phase] |= script->in_full && counts;
  if (script->in_full)
    add_step (script, LAC_STEP_PRIME, LAC_VIEW_PRIMES,
              row->phase == LAC_PHASE_SHIFT ? LAC_LINE_SHIFT_PRIME : LAC_LINE_TERMS_IMAGE, TRUE);
}

static void
script_image (Script *script)
{
  const LacPrimeRow *row = lac_summary_get_row (script->story->summary, script->base.row);

  if (row->phase == LAC_PHASE_TERMS)
    {
      add_step (script, LAC_STEP_IMAGE, LAC_VIEW_TERMS, LAC_LINE_TERMS_IMAGE, TRUE);
      return;
    }
  if (row->image->values != NULL)
    add_step (script, LAC_STEP_PROBES, LAC_VIEW_SHIFT, LAC_LINE_SHIFT_IMAGE, TRUE);
  add_step (script, LAC_STEP_IMAGE, LAC_VIEW_SHIFT, LAC_LINE_SHIFT_IMAGE, TRUE);
  if (row->judged != NULL && row->verdict != LAC_VERDICT_LOW_DEGREE)
    add_step (script, LAC_STEP_TRIAL, LAC_VIEW_SHIFT,
              get_settings (script)->method == LAC_METHOD_PAPER ? LAC_LINE_DEGREE : LAC_LINE_DIP,
              TRUE);
}

static void
script_verdict (Script *script)
{
  const LacEvent *event = script->base.event;
  LacVerdict verdict = event->verdict.verdict;
  gboolean good = verdict == LAC_VERDICT_GOOD;
  gboolean richer =
      good && event->phase == LAC_PHASE_TERMS && event->verdict.terms > script->richest;
  gboolean demotes = richer && script->richest >= 0;
  LacVerdict lesson = demotes ? LAC_VERDICT_FEWER_TERMS : verdict;
  gboolean main = script->in_full || !script->verdict_told[event->phase][lesson];
  LacView view = LAC_VIEW_PRIMES;
  LacLine line = LAC_LINE_DENSE;

  if (event->phase == LAC_PHASE_TERMS)
    {
      view = good || verdict == LAC_VERDICT_FEWER_TERMS ? LAC_VIEW_TERMS : LAC_VIEW_PRIMES;
      line = view == LAC_VIEW_TERMS ? LAC_LINE_COUNT : LAC_LINE_TERMS_IMAGE;
    }
  else if (event->phase == LAC_PHASE_SHIFT)
    {
      line = verdict == LAC_VERDICT_BOX_ERROR    ? LAC_LINE_SHIFT_IMAGE
             : verdict == LAC_VERDICT_LOW_DEGREE ? LAC_LINE_DEGREE
                                                 : LAC_LINE_DIP;
      view = line == LAC_LINE_DIP ? LAC_VIEW_SHIFT : LAC_VIEW_PRIMES;
    }
  add_step (script, LAC_STEP_VERDICT, view, line, main);
  script->verdict_told[event->phase][lesson] = TRUE;
  if (richer)
    {
      script->richest = event->verdict.terms;
      script->residue[LAC_PHASE_TERMS] = NULL;
    }
}

static void
script_residue (Script *script)
{
  const LacEvent *event = script->base.event;
  gboolean main = script->in_full || script->last_residue[event->phase] == &event->residue;

  if (event->phase == LAC_PHASE_SHIFT)
    add_step (script, LAC_STEP_RESIDUE, LAC_VIEW_SHIFT, LAC_LINE_SHIFT_LOOP, main);
  else if (event->phase == LAC_PHASE_TERMS)
    add_step (script, LAC_STEP_RESIDUE, LAC_VIEW_TERMS, LAC_LINE_TERMS_LOOP, main);
  script->residue[event->phase] = &event->residue;
}

/* Of the conclusions, a short telling keeps those that stood. Where one takes two steps, the first
 * leaves its event out, so that the views do not run ahead of the words. */
static void
script_conclusion (Script *script)
{
  const LacEvent *event = script->base.event;
  const LacSummary *summary = script->story->summary;
  gboolean last = FALSE;
  gboolean dense = event->phase == LAC_PHASE_DENSE;

  switch (event->kind)
    {
    case LAC_EVENT_SHIFT:
      add_step (script, LAC_STEP_SHIFT, LAC_VIEW_SHIFT, LAC_LINE_SHIFT,
                script->last_shift == event);
      break;
    case LAC_EVENT_EXPONENTS:
      last = summary->exponents == &event->exponents;
      if (fmpz_poly_degree (event->exponents.g) > 0)
        add_step (script, LAC_STEP_PRODUCT, LAC_VIEW_TERMS, LAC_LINE_EXPONENTS, last)->length--;
      add_step (script, LAC_STEP_EXPONENTS, LAC_VIEW_TERMS, LAC_LINE_EXPONENTS, last);
      break;
    case LAC_EVENT_DENSE:
      last = summary->dense == &event->dense;
      add_step (script, LAC_STEP_DENSE, LAC_VIEW_PRIMES, LAC_LINE_DENSE, last)->length--;
      add_step (script, LAC_STEP_SEARCH, LAC_VIEW_SHIFT, LAC_LINE_SEARCH, last);
      break;
    case LAC_EVENT_CANDIDATE:
      add_step (script, LAC_STEP_CANDIDATE, dense ? LAC_VIEW_SHIFT : LAC_VIEW_TERMS,
                dense ? LAC_LINE_SEARCH : LAC_LINE_COEFFICIENTS,
                summary->candidate == event->candidate.form);
      break;
    default:
      add_step (script, LAC_STEP_CHECK, dense ? LAC_VIEW_SHIFT : LAC_VIEW_TERMS, LAC_LINE_CHECK,
                summary->check == &event->check);
      break;
    }
}

static void
script_event (Script *script)
{
  const LacEvent *event = script->base.event;

  switch (event->kind)
    {
    case LAC_EVENT_PHASE:
      script_phase (script);
      break;
    case LAC_EVENT_PRIME:
      script_prime (script);
      break;
    case LAC_EVENT_IMAGE:
      if (script->in_full)
        script_image (script);
      break;
    case LAC_EVENT_VERDICT:
      script_verdict (script);
      break;
    case LAC_EVENT_RESIDUE:
      script_residue (script);
      break;
    case LAC_EVENT_RESTART:
      add_step (script, LAC_STEP_RESTART, LAC_VIEW_PRIMES, LAC_LINE_RESTART,
                script->told[LAC_STEP_RESTART] < MAIN_RESTARTS);
      break;
    case LAC_EVENT_RESULT:
      add_step (script, LAC_STEP_RESULT, LAC_VIEW_RESULT, LAC_LINE_NONE, TRUE);
      if (event->result.other_shifts->len > 0
          || !fmpz_poly_is_zero (event->result.irrational_shift))
        add_step (script, LAC_STEP_REMARKS, LAC_VIEW_RESULT, LAC_LINE_NONE, TRUE);
      break;
    case LAC_EVENT_FAILURE:
      add_step (script, LAC_STEP_FAILURE, LAC_VIEW_PRIMES, LAC_LINE_NONE, TRUE);
      break;
    case LAC_EVENT_SHIFT:
    case LAC_EVENT_EXPONENTS:
    case LAC_EVENT_DENSE:
    case LAC_EVENT_CANDIDATE:
    case LAC_EVENT_CHECK:
      script_conclusion (script);
      break;
    default:
      break;
    }
}

/* Lists the sections in the order in which the steps come to them. */
static void
gather_outline (LacStory *story)
{
  g_autoptr (GHashTable) headings = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < story->steps->len; i++)
    {
      LacStep *step = &g_array_index (story->steps, LacStep, i);

      if (step->section == NULL)
        {
          step->line = -1;
          continue;
        }
      if (!g_hash_table_contains (headings, step->section))
        {
          g_hash_table_insert (headings, (gpointer) step->section,
                               GUINT_TO_POINTER (story->outline->len));
          for (guint k = 0; step->section[k] != NULL; k++)
            g_array_append_vals (story->outline, &(LacOutlineLine){ k > 0, _ (step->section[k]) },
                                 1);
        }
      step->line += GPOINTER_TO_UINT (g_hash_table_lookup (headings, step->section));
    }
}

LacStory *
lac_story_new (LacTrace *trace, LacNames variables)
{
  LacStory *story = g_new (LacStory, 1);
  g_autoptr (GHashTable) told = g_hash_table_new (NULL, NULL);
  Script script = { .story = story, .richest = -1 };

  story->summary = lac_summary_new (trace, G_MAXUINT);
  story->variables = g_strdupv ((GStrv) variables);
  story->steps = g_array_new (FALSE, FALSE, sizeof (LacStep));
  story->outline = g_array_new (FALSE, FALSE, sizeof (LacOutlineLine));
  script.base =
      (LacScript){ story->summary, variables, .row = -1, .steps = story->steps, .told = told };

  for (guint i = 0; i < story->summary->length; i++)
    {
      const LacEvent *event = lac_trace_get_event (trace, i);

      if (event->kind == LAC_EVENT_SHIFT)
        script.last_shift = event;
      if (event->kind == LAC_EVENT_RESIDUE)
        script.last_residue[event->phase] = &event->residue;
    }
  if (!lac_script_offer (&script.base))
    add_step (&script, LAC_STEP_PROBLEM, LAC_VIEW_PRIMES, LAC_LINE_NONE, TRUE);
  while (script.base.length < story->summary->length)
    {
      script.base.event = lac_trace_get_event (trace, script.base.length++);
      script.base.row += script.base.event->kind == LAC_EVENT_PRIME;
      if (!lac_script_offer (&script.base))
        script_event (&script);
    }
  gather_outline (story);
  return story;
}

void
lac_story_free (LacStory *story)
{
  if (story == NULL)
    return;
  lac_summary_unref (story->summary);
  g_strfreev (story->variables);
  g_array_unref (story->steps);
  g_array_unref (story->outline);
  g_free (story);
}

guint
lac_story_get_length (const LacStory *story)
{
  return story->steps->len;
}

const LacStep *
lac_story_get_step (const LacStory *story, guint index)
{
  return &g_array_index (story->steps, LacStep, index);
}

char *
lac_story_dup_narration (const LacStory *story, guint index)
{
  const LacSettings *settings = lac_trace_get_settings (story->summary->trace);
  g_autoptr (GPtrArray) kept = g_ptr_array_new_with_free_func (g_free);
  const LacStep *step = lac_story_get_step (story, index);
  const char *variable = story->variables[MAX (step->slice.variable, 0)];
  g_autofree char *x = lac_spell_variable (variable);
  LacNarrator narrator = {
    step,
    settings,
    settings->method == LAC_METHOD_PAPER,
    (LacNames) story->variables,
    variable,
    x,
    g_string_new (NULL),
    kept,
    story->summary,
  };

  step->narrate (&narrator);
  return g_string_free (narrator.out, FALSE);
}

LacPlot *
lac_story_dup_picture (const LacStory *story, guint index)
{
  const LacStep *step = lac_story_get_step (story, index);
  g_autoptr (LacSummary) summary = lac_summary_new (story->summary->trace, step->length);
  LacScene scene = {
    summary,
    (LacNames) story->variables,
    LAC_SELECTION_INIT,
    .picture = step->picture,
    .event = step->event,
    .detail = step->detail,
  };

  scene.selection.of[LAC_LINK_PRIME] = step->row;
  scene.selection.of[LAC_LINK_PART] = step->slice.part;
  scene.selection.of[LAC_LINK_VARIABLE] = step->slice.variable;
  return step->picture != NULL ? lac_plot_build (step->picture, &scene) : NULL;
}

const LacOutlineLine *
lac_story_get_outline (const LacStory *story, guint *n_lines)
{
  *n_lines = story->outline->len;
  return (const LacOutlineLine *) story->outline->data;
}
