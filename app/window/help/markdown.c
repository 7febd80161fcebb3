#include "app/window/help/markdown.h"

#include <md4c.h>
#include <string.h>

#define TINT "bgcolor='gray' bgalpha='12%'"
#define CODE_SPAN "<span font_family='monospace' size='90%' insert_hyphens='false' " TINT ">"
/* Code that is this short is not broken across lines. */
#define SHORT_CODE_BYTES 24

typedef struct
{
  GPtrArray *blocks;
  LacBlock *block; /* that which takes the text, or NULL between blocks */
  GArray *lists;   /* int: the number of each open list's next item, or −1 if it has bullets */
  char *bullet;    /* for the next block */
  guint quotes;
  guint row;
  guint column;
  gboolean in_link;
  GRegex *subscript;
  GRegex *superscript;
} Reader;

static const struct
{
  const char *html;
  const char *markup;
} tags[] = {
  { "<kbd>", "<span weight='bold' size='88%' " TINT ">\u202f" },
  { "</kbd>", "\u202f</span>" },
  { "<sub>", "<sub>" },
  { "</sub>", "</sub>" },
  { "<sup>", "<sup>" },
  { "</sup>", "</sup>" },
  { "<br>", "\n" },
};

static void
free_block (gpointer data)
{
  LacBlock *block = data;

  g_string_free (block->markup, TRUE);
  g_string_free (block->text, TRUE);
  g_free (block->bullet);
  g_free (block);
}

static LacBlock *
add_block (Reader *reader, LacBlockKind kind)
{
  LacBlock block = { .kind = kind,
                     .markup = g_string_new (NULL),
                     .text = g_string_new (NULL),
                     .depth = reader->lists->len,
                     .quoted = reader->quotes > 0,
                     .bullet = g_steal_pointer (&reader->bullet) };

  reader->block = g_memdup2 (&block, sizeof block);
  g_ptr_array_add (reader->blocks, reader->block);
  return reader->block;
}

/* The text of a tight list's item comes with no paragraph around it. */
static GString *
get_markup (Reader *reader)
{
  return (reader->block != NULL ? reader->block : add_block (reader, LAC_BLOCK_PARAGRAPH))->markup;
}

static void
begin_item (Reader *reader)
{
  int *number = &g_array_index (reader->lists, int, reader->lists->len - 1);

  g_free (reader->bullet);
  reader->bullet = *number < 0 ? g_strdup ("•") : g_strdup_printf ("%d.", (*number)++);
}

static void
begin_cell (Reader *reader, const MD_BLOCK_TD_DETAIL *detail)
{
  LacBlock *cell = add_block (reader, LAC_BLOCK_CELL);

  cell->row = reader->row;
  cell->column = reader->column++;
  cell->xalign = detail->align == MD_ALIGN_RIGHT ? 1 : detail->align == MD_ALIGN_CENTER ? 0.5f : 0;
}

static int
enter_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  Reader *reader = data;

  reader->block = NULL;
  if (type == MD_BLOCK_UL || type == MD_BLOCK_OL)
    {
      int first = type == MD_BLOCK_OL ? (int) ((MD_BLOCK_OL_DETAIL *) detail)->start : -1;

      g_array_append_val (reader->lists, first);
    }
  else if (type == MD_BLOCK_LI)
    begin_item (reader);
  else if (type == MD_BLOCK_QUOTE)
    reader->quotes++;
  else if (type == MD_BLOCK_H)
    add_block (reader, LAC_BLOCK_HEADING)->level = ((MD_BLOCK_H_DETAIL *) detail)->level;
  else if (type == MD_BLOCK_CODE)
    add_block (reader, LAC_BLOCK_CODE);
  else if (type == MD_BLOCK_TABLE)
    reader->row = 0;
  else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
    begin_cell (reader, detail);
  return 0;
}

static int
leave_block (MD_BLOCKTYPE type, void *detail, void *data)
{
  Reader *reader = data;

  reader->block = NULL;
  if (type == MD_BLOCK_UL || type == MD_BLOCK_OL)
    g_array_set_size (reader->lists, reader->lists->len - 1);
  else if (type == MD_BLOCK_QUOTE)
    reader->quotes--;
  else if (type == MD_BLOCK_TR)
    {
      reader->row++;
      reader->column = 0;
    }
  return 0;
}

static void
begin_link (Reader *reader, const MD_ATTRIBUTE *href)
{
  g_autofree char *target = g_markup_escape_text (href->text, href->size);

  reader->in_link = g_regex_match_simple ("^(https?://|#|[-\\w]+\\.md(#|$))", target, 0, 0);
  if (reader->in_link)
    g_string_append_printf (get_markup (reader), "<a href='%s'>", target);
}

static int
enter_span (MD_SPANTYPE type, void *detail, void *reader)
{
  if (type == MD_SPAN_A)
    begin_link (reader, &((MD_SPAN_A_DETAIL *) detail)->href);
  else
    g_string_append (get_markup (reader), type == MD_SPAN_CODE     ? CODE_SPAN
                                          : type == MD_SPAN_STRONG ? "<span weight='bold'>"
                                                                   : "<span style='italic'>");
  return 0;
}

static int
leave_span (MD_SPANTYPE type, void *detail, void *data)
{
  Reader *reader = data;

  g_string_append (get_markup (reader), type != MD_SPAN_A ? "</span>"
                                        : reader->in_link ? "</a>"
                                                          : "");
  return 0;
}

/* The pages write B_T and x^(n − 1), so as to read well as plain text too. */
static void
append_prose (const Reader *reader, GString *markup, const char *escaped)
{
  g_autofree char *lowered =
      g_regex_replace (reader->subscript, escaped, -1, 0, "\\1<sub>\\2</sub>", 0, NULL);
  g_autofree char *raised =
      g_regex_replace (reader->superscript, lowered, -1, 0, "<sup>\\1</sup>", 0, NULL);
  g_autofree char *nested =
      g_regex_replace (reader->superscript, raised, -1, 0, "<sup>\\1</sup>", 0, NULL);

  g_string_append (markup, nested);
}

static int
add_text (MD_TEXTTYPE type, const MD_CHAR *bytes, MD_SIZE length, void *data)
{
  Reader *reader = data;
  GString *markup = get_markup (reader);
  g_autofree char *text = type == MD_TEXT_SOFTBR ? g_strdup (" ") : g_strndup (bytes, length);
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  for (gsize i = 0; type == MD_TEXT_HTML && i < G_N_ELEMENTS (tags); i++)
    if (g_str_equal (text, tags[i].html))
      {
        g_string_append (markup, tags[i].markup);
        return 0;
      }
  /* Pango knows the entities of XML. */
  if (type == MD_TEXT_ENTITY && g_regex_match_simple ("^&(#.*|amp|lt|gt|quot);$", text, 0, 0))
    g_string_append (markup, text);
  else if (type == MD_TEXT_NORMAL)
    append_prose (reader, markup, escaped);
  else if (type == MD_TEXT_CODE && length > 1 && length <= SHORT_CODE_BYTES)
    g_string_append_printf (markup, "<span allow_breaks='false'>%s</span>", escaped);
  else
    g_string_append (markup, escaped);
  g_string_append (reader->block->text, text);
  return 0;
}

GPtrArray *
lac_markdown_parse (const char *source)
{
  static const MD_PARSER parser = { .flags = MD_FLAG_TABLES | MD_FLAG_NOHTMLBLOCKS,
                                    .enter_block = enter_block,
                                    .leave_block = leave_block,
                                    .enter_span = enter_span,
                                    .leave_span = leave_span,
                                    .text = add_text };
  g_autoptr (GArray) lists = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GRegex) subscript =
      g_regex_new ("(?<![\\pL_])(\\pL)_(\\pL|\\d+)(?![\\pL_])", 0, 0, NULL);
  g_autoptr (GRegex) superscript = g_regex_new (
      "(?<=\\S)\\^(?|\\(([^()]*)\\)|((?:\\d+|\\pL)[₀-ₜᵢⱼ]*(?:<sub>[^<]*</sub>)?)(?!\\pL))", 0, 0,
      NULL);
  Reader reader = { .blocks = g_ptr_array_new_with_free_func (free_block),
                    .lists = lists,
                    .subscript = subscript,
                    .superscript = superscript };

  md_parse (source, strlen (source), &parser, &reader);
  g_free (reader.bullet);
  return reader.blocks;
}

char *
lac_block_dup_anchor (const LacBlock *heading)
{
  GString *anchor = g_string_new (NULL);

  for (const char *at = heading->text->str; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar letter = g_utf8_get_char (at);

      if (letter == ' ' || letter == '-')
        g_string_append_c (anchor, '-');
      else if (g_unichar_isalnum (letter) || letter == '_')
        g_string_append_unichar (anchor, g_unichar_tolower (letter));
    }
  return g_string_free (anchor, FALSE);
}
