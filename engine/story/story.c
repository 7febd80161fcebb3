#include "engine/plot/pictures.h"
#include "engine/story/usual.h"
#include "engine/text/spell.h"

#include <glib/gi18n-lib.h>

struct LacStory
{
  LacSummary *summary;
  GStrv variables;
  GArray *steps;   /* LacStep */
  GArray *outline; /* LacOutlineLine */
};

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
            g_array_append_vals (story->outline, &(LacOutlineLine) { k > 0, _ (step->section[k]) },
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
  LacScript script;
  LacUsual usual = { &script, .richest = -1, .folded = -1 };

  story->summary = lac_summary_new (trace, G_MAXUINT);
  story->variables = g_strdupv ((GStrv) variables);
  story->steps = g_array_new (FALSE, FALSE, sizeof (LacStep));
  story->outline = g_array_new (FALSE, FALSE, sizeof (LacOutlineLine));
  script =
      (LacScript) { story->summary, variables, .row = -1, .steps = story->steps, .told = told };

  for (;;)
    {
      if (lac_script_offer (&script))
        usual.folded = -1;
      else
        lac_script_usual (&usual);
      if (script.length == story->summary->length)
        break;
      script.event = lac_trace_get_event (trace, script.length++);
      script.row += script.event->kind == LAC_EVENT_PRIME;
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
  g_autoptr (LacSummary) now = lac_summary_new (story->summary->trace, step->length);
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
    now,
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
  return lac_scene_dup_picture (&scene);
}

const LacOutlineLine *
lac_story_get_outline (const LacStory *story, guint *n_lines)
{
  *n_lines = story->outline->len;
  return (const LacOutlineLine *) story->outline->data;
}
