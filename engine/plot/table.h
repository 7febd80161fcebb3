/* A table as data. Its cells are prose (text/markup.h), made when they are asked for. */
#pragma once

#include "engine/plot/scene.h"

typedef enum
{
  LAC_TABLE_PRIMES,         /* every prime, with its verdict */
  LAC_TABLE_SHIFT_RESIDUES, /* the α_p becoming α */
  LAC_TABLE_RESIDUES, /* the residues of the chosen term becoming its exponent and coefficient */
  LAC_TABLE_TERMS,    /* the terms of the result */
  LAC_N_TABLES,
} LacTableKind;

typedef struct LacTable LacTable;

typedef struct
{
  const char *heading; /* to be translated with _() */

  char *(*spell) (const LacTable *table, guint line, guint max_digits);
  /* Columns sort by `rank`, which is negative for a blank cell; by `compare` where a word cannot
   * hold the value; and with neither, as the lines came. */
  slong (*rank) (const LacTable *table, guint line);
  int (*compare) (const LacTable *table, guint a, guint b);
} LacColumn;

typedef struct
{
  const char *title; /* to be translated with _() */
  const LacColumn *columns;
  guint n_columns;
  LacLink link;
} LacTableInfo;

struct LacTable
{
  const LacTableInfo *info;
  GArray *ids; /* int: what each line selects */
  LacSummary *summary;
  GStrv variables;
  int term;
};

const LacTableInfo *lac_table_get_info (LacTableKind kind);

/* NULL when the scene has no lines for it. The table outlives the scene. */
LacTable *lac_table_new (LacTableKind kind, const LacScene *scene);
void lac_table_free (LacTable *table);

/* Long numbers are abridged. */
char *lac_table_dup_cell (const LacTable *table, guint line, guint column);
/* A line for the clipboard: plain cells between tabs, with every digit. */
char *lac_table_dup_line (const LacTable *table, guint line);
/* Whether no line has a value in the column. */
gboolean lac_table_column_is_blank (const LacTable *table, guint column);
int lac_table_compare (const LacTable *table, guint column, guint a, guint b);

static inline int
lac_table_get_id (const LacTable *table, guint line)
{
  return g_array_index (table->ids, int, line);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacTable, lac_table_free)
