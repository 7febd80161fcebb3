#include "engine/plot/table.h"

#include "engine/plot/build.h"
#include "engine/text/markup.h"

static GArray *
list_range (int first, int end)
{
  GArray *ids = g_array_new (FALSE, FALSE, sizeof (int));

  for (int id = first; id < end; id++)
    g_array_append_val (ids, id);
  return ids;
}

static GArray *
list_ids (LacTableKind kind, const LacScene *scene)
{
  const LacSummary *summary = scene->summary;
  const LacForm *form = summary->result != NULL ? summary->result->form : NULL;

  if (kind == LAC_TABLE_PRIMES)
    return list_range (0, summary->rows->len);
  if (kind == LAC_TABLE_SHIFT_RESIDUES)
    return lac_scene_list_accepted (scene, LAC_PHASE_SHIFT);
  if (kind == LAC_TABLE_RESIDUES && lac_scene_choose_term (scene) >= 0)
    return lac_scene_list_accepted (scene, LAC_PHASE_TERMS);
  /* The constant comes before term 0. */
  if (kind == LAC_TABLE_TERMS && form != NULL)
    return list_range (fmpq_is_zero (form->constant) ? 0 : -1, lac_form_count_terms (form));
  return list_range (0, 0);
}

LacTable *
lac_table_new (LacTableKind kind, const LacScene *scene)
{
  g_autoptr (LacTable) table = g_new (LacTable, 1);

  table->info = lac_table_get_info (kind);
  table->ids = list_ids (kind, scene);
  table->summary = lac_summary_ref (scene->summary);
  table->variables = g_strdupv ((GStrv) scene->variables);
  table->term = lac_scene_choose_term (scene);
  return table->ids->len > 0 ? g_steal_pointer (&table) : NULL;
}

void
lac_table_free (LacTable *table)
{
  g_array_unref (table->ids);
  lac_summary_unref (table->summary);
  g_strfreev (table->variables);
  g_free (table);
}

char *
lac_table_dup_cell (const LacTable *table, guint line, guint column)
{
  char *cell = table->info->columns[column].spell (table, line, LAC_CELL_DIGITS);

  return cell != NULL ? cell : g_strdup ("–");
}

char *
lac_table_dup_line (const LacTable *table, guint line)
{
  GString *text = g_string_new (NULL);
  guint count = table->info->n_columns;

  /* The last column of a table may be one that most runs have no use for. */
  count -= lac_table_column_is_blank (table, count - 1);
  for (guint i = 0; i < count; i++)
    {
      g_autofree char *cell = table->info->columns[i].spell (table, line, G_MAXUINT);
      g_autofree char *plain = lac_prose_to_plain (cell != NULL ? cell : "");

      g_string_append_printf (text, "%s%s", i > 0 ? "\t" : "", plain);
    }
  g_string_replace (text, "−", "-", 0);
  g_string_replace (text, "·", "*", 0);
  return g_string_free (text, FALSE);
}

gboolean
lac_table_column_is_blank (const LacTable *table, guint column)
{
  const LacColumn *info = &table->info->columns[column];

  for (guint line = 0; line < table->ids->len; line++)
    if (info->rank == NULL || info->rank (table, line) >= 0)
      return FALSE;
  return TRUE;
}

int
lac_table_compare (const LacTable *table, guint column, guint a, guint b)
{
  const LacColumn *info = &table->info->columns[column];
  slong first = info->rank != NULL ? info->rank (table, a) : a;
  slong second = info->rank != NULL ? info->rank (table, b) : b;

  if (info->compare != NULL)
    return info->compare (table, a, b);
  return (first > second) - (first < second);
}
