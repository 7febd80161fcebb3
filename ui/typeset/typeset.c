#include "ui/typeset/typeset.h"

#include "engine/text/notation.h"
#include "ui/typeset/glyphs.h"
#include "ui/typeset/shapes.h"

#include <math.h>

/* In ems. */
#define WIDEST_WHOLE_FENCE 10
#define LEADING 0.35
#define INDENT 1.5
#define MARGIN 0.12
#define SHAPE_RADIUS 0.13
#define SHAPE_DROP 0.27 /* below its term */

#define LONGEST_RUN 24 /* characters */

/* What a break before an atom costs. Each level of brackets adds NESTED. */
enum
{
  AFTER_COMMA,
  BETWEEN_TERMS,
  BETWEEN_FACTORS,
  NESTED,
  ANYWHERE = 1000,
  NEVER = 2000,
};

typedef struct
{
  LacGlyphs *glyphs;
  char *text;
  double gap; /* before it, unless it begins a line */
  int penalty;
  int part;
  gboolean shaped; /* whether the shape of its part is drawn below it */
} Atom;

typedef struct
{
  guint first;
  guint end;
  double x;
  double baseline;
} Line;

struct LacTypeset
{
  LacMathStyle style;
  GArray *atoms;
  GArray *lines;
  double width;
  double height;
  double scale;
};

static void add_node (LacTypeset *typeset, const LacMath *math, double gap, int penalty, int depth);

static Atom *
get_atom (const LacTypeset *typeset, guint index)
{
  return &g_array_index (typeset->atoms, Atom, index);
}

static void
clear_atom (gpointer data)
{
  Atom *atom = data;

  lac_glyphs_free (atom->glyphs);
  g_free (atom->text);
}

static void
add_atom (LacTypeset *typeset, LacGlyphs *glyphs, const char *text, double gap, int penalty)
{
  Atom atom = { glyphs, g_strdup (text != NULL ? text : ""), gap, penalty, -1 };

  g_array_append_val (typeset->atoms, atom);
}

static void
add_text (LacTypeset *typeset, const char *text, double gap, int penalty)
{
  do
    {
      const char *end = text;
      g_autofree char *run = NULL;

      for (int i = 0; i < LONGEST_RUN && *end != '\0'; i++)
        end = g_utf8_next_char (end);
      run = g_strndup (text, end - text);
      add_atom (typeset, lac_glyphs_new_text (run, typeset->style), run, gap, penalty);
      text = end;
      gap = 0;
      penalty = ANYWHERE;
    }
  while (*text != '\0');
}

/* Brackets that were written without \left and \right are mere text. */
static int
count_opened (const LacMath *math)
{
  int opened = 0;

  if (math->kind == LAC_MATH_SCRIPTS)
    return count_opened (math->children->pdata[0]);
  for (const char *c = math->kind == LAC_MATH_TEXT ? math->text : ""; *c != '\0'; c++)
    opened += (*c == '(' || *c == '[') - (*c == ')' || *c == ']');
  return opened;
}

static int
get_penalty (const LacMath *row, guint index, int depth)
{
  const LacMath *child = row->children->pdata[index];
  const LacMath *before = row->children->pdata[index - 1];

  if (lac_math_is_binary (row, index))
    return depth * NESTED + (strstr ("·⋅×", child->text) != NULL ? BETWEEN_FACTORS : BETWEEN_TERMS);
  if (before->kind == LAC_MATH_TEXT && strpbrk (before->text, ",;") != NULL)
    return depth * NESTED + AFTER_COMMA;
  return before->kind == LAC_MATH_OPERATOR || count_opened (child) < 0 ? NEVER : ANYWHERE;
}

static void
add_row (LacTypeset *typeset, const LacMath *row, double gap, int penalty, int depth)
{
  for (guint i = 0; i < row->children->len; i++)
    {
      if (i > 0)
        {
          gap = lac_math_get_gap (row, i, typeset->style);
          penalty = get_penalty (row, i, depth);
        }
      add_node (typeset, row->children->pdata[i], gap, penalty, depth);
      depth += count_opened (row->children->pdata[i]);
      depth = MAX (depth, 0);
    }
}

/* A wide fence is laid out bracket by bracket, so that lines can break inside it. */
static void
add_fence (LacTypeset *typeset, const LacMath *fence, double gap, int penalty, int depth)
{
  guint first = typeset->atoms->len;
  LacGlyphs inside = { 0 };
  Atom open = { NULL, g_strdup (fence->text), gap, penalty, -1 };

  add_node (typeset, fence->children->pdata[0], 0, NEVER, depth + 1);
  for (guint i = first; i < typeset->atoms->len; i++)
    {
      const Atom *atom = get_atom (typeset, i);

      inside.width += atom->gap + atom->glyphs->width;
      inside.ascent = MAX (inside.ascent, atom->glyphs->ascent);
      inside.descent = MAX (inside.descent, atom->glyphs->descent);
    }
  if (inside.width < WIDEST_WHOLE_FENCE * typeset->style.em)
    for (guint i = first; i < typeset->atoms->len; i++)
      get_atom (typeset, i)->penalty = MAX (get_atom (typeset, i)->penalty, ANYWHERE + 1);

  open.glyphs = lac_glyphs_new_bracket (fence, 0, &inside, typeset->style);
  g_array_insert_val (typeset->atoms, first, open);
  add_atom (typeset, lac_glyphs_new_bracket (fence, 1, &inside, typeset->style), NULL, 0, NEVER);
}

static void
add_node (LacTypeset *typeset, const LacMath *math, double gap, int penalty, int depth)
{
  guint first = typeset->atoms->len;

  switch (math->kind)
    {
    case LAC_MATH_ROW:
      add_row (typeset, math, gap, penalty, depth);
      break;
    case LAC_MATH_TEXT:
      add_text (typeset, math->text, gap, penalty);
      break;
    case LAC_MATH_FENCE:
      add_fence (typeset, math, gap, penalty, depth);
      break;
    case LAC_MATH_SCRIPTS:
      add_node (typeset, math->children->pdata[0], gap, penalty, depth);
      if (typeset->atoms->len == first)
        add_text (typeset, "", gap, penalty);
      lac_glyphs_add_scripts (get_atom (typeset, typeset->atoms->len - 1)->glyphs, math,
                              typeset->style);
      break;
    default:
      add_atom (typeset, lac_glyphs_new (math, typeset->style), math->text, gap, penalty);
      break;
    }
}

LacTypeset *
lac_typeset_new (PangoContext *context, const char *markup, double em)
{
  g_autoptr (LacMath) math = lac_math_parse (markup);
  LacTypeset *typeset = g_new0 (LacTypeset, 1);

  typeset->style = (LacMathStyle) { context, em };
  typeset->atoms = g_array_new (FALSE, FALSE, sizeof (Atom));
  typeset->lines = g_array_new (FALSE, FALSE, sizeof (Line));
  g_array_set_clear_func (typeset->atoms, clear_atom);
  add_node (typeset, math, 0, NEVER, 0);
  lac_typeset_set_width (typeset, -1);
  return typeset;
}

void
lac_typeset_free (LacTypeset *typeset)
{
  g_array_unref (typeset->atoms);
  g_array_unref (typeset->lines);
  g_free (typeset);
}

/* Where the line that begins at `first` ends: at the last of the cheapest breaks that fit. */
static guint
find_break (const LacTypeset *typeset, guint first, double room)
{
  double width = get_atom (typeset, first)->glyphs->width;
  int cheapest = NEVER - 1;
  guint best = 0;

  for (guint i = first + 1; i < typeset->atoms->len; i++)
    {
      const Atom *atom = get_atom (typeset, i);

      if (atom->penalty <= cheapest)
        {
          cheapest = atom->penalty;
          best = i;
        }
      width += atom->gap + atom->glyphs->width;
      if (width > room && best > 0)
        return best;
    }
  return typeset->atoms->len;
}

static double
get_shape_depth (const LacTypeset *typeset, const Atom *atom)
{
  return fmax (atom->glyphs->descent, 0.2 * typeset->style.em) + SHAPE_DROP * typeset->style.em;
}

static void
add_line (LacTypeset *typeset, Line line)
{
  double x = line.x - get_atom (typeset, line.first)->gap;
  double ascent = 0;
  double descent = 0;

  for (guint i = line.first; i < line.end; i++)
    {
      const Atom *atom = get_atom (typeset, i);

      x += atom->gap + atom->glyphs->width;
      ascent = MAX (ascent, atom->glyphs->ascent);
      descent = MAX (descent, atom->shaped ? get_shape_depth (typeset, atom)
                                                 + 1.4 * SHAPE_RADIUS * typeset->style.em
                                           : atom->glyphs->descent);
    }
  line.baseline =
      ceil (typeset->height + (line.first > 0 ? LEADING : MARGIN) * typeset->style.em + ascent);
  typeset->height = line.baseline + descent;
  typeset->width = MAX (typeset->width, x);
  g_array_append_val (typeset->lines, line);
}

void
lac_typeset_set_width (LacTypeset *typeset, double width)
{
  double room = width < 0 ? G_MAXDOUBLE : MAX (width, 1);

  g_array_set_size (typeset->lines, 0);
  typeset->width = 0;
  typeset->height = 0;
  for (Line line = { 0 }; line.first < typeset->atoms->len; line.first = line.end)
    {
      line.x = line.first > 0 ? INDENT * typeset->style.em : 0;
      line.end = find_break (typeset, line.first, room - line.x);
      add_line (typeset, line);
    }
  if (typeset->lines->len > 0)
    typeset->height += MARGIN * typeset->style.em;
  typeset->scale = typeset->width > room ? room / typeset->width : 1;
}

void
lac_typeset_shrink (LacTypeset *typeset, double width)
{
  typeset->scale = fmin (typeset->scale, width / fmax (typeset->width, 1));
}

GArray *
lac_list_summand_parts (const LacForm *form)
{
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (int));

  for (slong i = 0; i < lac_count_summands (form); i++)
    {
      LacTerm term = lac_get_summand (form, i);
      int part = term.exponents != NULL ? (int) term.part : -1;

      g_array_append_val (parts, part);
    }
  return parts;
}

/* The first atom of each summand after its sign, and then one past the end. */
static GArray *
find_summands (const LacTypeset *typeset)
{
  GArray *starts = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i <= typeset->atoms->len + 1; i++)
    {
      const Atom *before = i > 0 && i <= typeset->atoms->len ? get_atom (typeset, i - 1) : NULL;

      if (before != NULL && before->penalty != BETWEEN_TERMS)
        continue;
      if (before != NULL && g_str_equal (before->text, "="))
        g_array_set_size (starts, 0);
      g_array_append_val (starts, i);
    }
  return starts;
}

void
lac_typeset_mark_parts (LacTypeset *typeset, const GArray *parts)
{
  g_autoptr (GArray) starts = find_summands (typeset);
  guint shown = starts->len - 1;
  guint skipped = 0;

  for (guint i = 0; i < shown && shown <= parts->len && typeset->atoms->len > 0; i++)
    {
      guint first = g_array_index (starts, guint, i);
      guint end = g_array_index (starts, guint, i + 1) - 1;
      int part = g_array_index (parts, int, i + skipped);

      if (end == first + 1 && g_str_equal (get_atom (typeset, first)->text, "⋯"))
        {
          skipped = parts->len - shown;
          continue;
        }
      for (guint j = first; j < end; j++)
        get_atom (typeset, j)->part = part;
      /* Under the last variable, which is that of the base. */
      for (guint j = end; part >= 0 && j-- > first;)
        if (j == first || g_unichar_isalpha (g_utf8_get_char (get_atom (typeset, j)->text)))
          {
            get_atom (typeset, j)->shaped = TRUE;
            break;
          }
    }
  lac_typeset_set_width (typeset, -1);
}

int
lac_typeset_get_part (const LacTypeset *typeset, guint summand)
{
  g_autoptr (GArray) starts = find_summands (typeset);

  return get_atom (typeset, g_array_index (starts, guint, summand))->part;
}

double
lac_typeset_get_width (const LacTypeset *typeset)
{
  return typeset->width * typeset->scale;
}

double
lac_typeset_get_height (const LacTypeset *typeset)
{
  return typeset->height * typeset->scale;
}

guint
lac_typeset_count_lines (const LacTypeset *typeset)
{
  return typeset->lines->len;
}

const char *
lac_typeset_get_line_start (const LacTypeset *typeset, guint line)
{
  return get_atom (typeset, g_array_index (typeset->lines, Line, line).first)->text;
}

static void
draw_atom (const LacTypeset *typeset, const Atom *atom, cairo_t *cr, double x, double baseline,
           gboolean dark)
{
  guint32 rgb = lac_ink_get_rgb (lac_part_get_ink (atom->part), dark);

  cairo_save (cr);
  if (atom->part >= 0)
    cairo_set_source_rgb (cr, (rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
  lac_glyphs_draw (atom->glyphs, cr, x, baseline);
  cairo_new_path (cr);
  if (atom->shaped)
    lac_paint_shape (cr, lac_part_get_shape (atom->part), x + atom->glyphs->width / 2,
                     baseline + get_shape_depth (typeset, atom), SHAPE_RADIUS * typeset->style.em);
  cairo_restore (cr);
}

void
lac_typeset_draw (const LacTypeset *typeset, cairo_t *cr, double x, double y, gboolean dark)
{
  cairo_save (cr);
  cairo_translate (cr, round (x), round (y));
  cairo_scale (cr, typeset->scale, typeset->scale);
  for (guint i = 0; i < typeset->lines->len; i++)
    {
      const Line *line = &g_array_index (typeset->lines, Line, i);
      double pen = line->x - get_atom (typeset, line->first)->gap;

      for (guint j = line->first; j < line->end; j++)
        {
          const Atom *atom = get_atom (typeset, j);

          draw_atom (typeset, atom, cr, pen + atom->gap, line->baseline, dark);
          pen += atom->gap + atom->glyphs->width;
        }
    }
  cairo_restore (cr);
}
