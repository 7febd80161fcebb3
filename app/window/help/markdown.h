/* A page of the manual as a flat list of blocks. */
#pragma once

#include <glib.h>

typedef enum
{
  LAC_BLOCK_PARAGRAPH,
  LAC_BLOCK_HEADING,
  LAC_BLOCK_CODE,
  LAC_BLOCK_CELL,
} LacBlockKind;

typedef struct
{
  LacBlockKind kind;
  GString *markup; /* Pango's, with the links of a label */
  GString *text;
  guint depth; /* how many lists it lies in */
  gboolean quoted;
  char *bullet; /* if it begins an item of a list */
  guint level;  /* of a heading, from 1 */
  guint row;    /* of a cell; 0 is the head, and each table begins with row and column 0 */
  guint column;
  float xalign;
} LacBlock;

/* CommonMark with tables, and the tags kbd, sub, sup and br. Only a link to the web, to a page
 * beside this one or to a heading stays a link. Returns an array of LacBlock. */
GPtrArray *lac_markdown_parse (const char *source);

/* The name by which a link finds this heading. */
char *lac_block_dup_anchor (const LacBlock *heading);
