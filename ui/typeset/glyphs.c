#include "ui/typeset/glyphs.h"

#include "ui/typeset/fonts.h"

#include <math.h>

/* In ems. */
#define ASCENT 0.70
#define DESCENT 0.20
#define AXIS 0.255 /* the height of a minus sign, and so of a fraction bar */

typedef struct
{
  PangoLayout *layout; /* NULL for a rule */
  double x;
  double y; /* of the baseline, or of a rule's top; downwards */
  double width;
  double height; /* a rule's thickness, or the factor by which a glyph is stretched */
} Piece;

static void
clear_piece (gpointer piece)
{
  g_clear_object (&((Piece *) piece)->layout);
}

static LacGlyphs *
new_empty (void)
{
  LacGlyphs *glyphs = g_new0 (LacGlyphs, 1);

  glyphs->pieces = g_array_new (FALSE, FALSE, sizeof (Piece));
  g_array_set_clear_func (glyphs->pieces, clear_piece);
  return glyphs;
}

void
lac_glyphs_free (LacGlyphs *glyphs)
{
  g_array_unref (glyphs->pieces);
  g_free (glyphs);
}

/* Takes `part`, and puts its origin at (x, y). */
static void
place (LacGlyphs *glyphs, LacGlyphs *part, double x, double y)
{
  for (guint i = 0; i < part->pieces->len; i++)
    {
      Piece *piece = &g_array_index (part->pieces, Piece, i);

      piece->x += x;
      piece->y += y;
      g_array_append_val (glyphs->pieces, *piece);
      piece->layout = NULL;
    }
  glyphs->width = MAX (glyphs->width, x + part->width);
  glyphs->ascent = MAX (glyphs->ascent, part->ascent - y);
  glyphs->descent = MAX (glyphs->descent, part->descent + y);
  lac_glyphs_free (part);
}

static LacGlyphs *
new_run (const char *text, gboolean italic, LacMathStyle style)
{
  PangoFontDescription *font = pango_font_description_new ();
  LacGlyphs *glyphs = new_empty ();
  Piece piece = { pango_layout_new (style.context), .height = 1 };
  PangoRectangle ink;
  PangoRectangle logical;

  pango_font_description_set_family_static (font, LAC_MATH_FAMILY);
  pango_font_description_set_style (font, italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  pango_font_description_set_weight (font, PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size (font, style.em * PANGO_SCALE);
  pango_layout_set_font_description (piece.layout, font);
  pango_font_description_free (font);
  pango_layout_set_single_paragraph_mode (piece.layout, TRUE);
  pango_layout_set_text (piece.layout, text, -1);
  pango_layout_get_extents (piece.layout, &ink, &logical);

  /* An italic f leans out of its box on both sides. */
  piece.x = italic ? MAX (0, -pango_units_to_double (ink.x)) : 0;
  glyphs->width = piece.x + pango_units_to_double (MAX (logical.width, ink.x + ink.width));
  glyphs->ascent = ASCENT * style.em;
  glyphs->descent = DESCENT * style.em;
  g_array_append_val (glyphs->pieces, piece);
  return glyphs;
}

LacGlyphs *
lac_glyphs_new_text (const char *text, LacMathStyle style)
{
  return new_run (text, FALSE, style);
}

static LacGlyphs *
new_bracket (const char *bracket, const LacGlyphs *inside, LacMathStyle style)
{
  LacGlyphs *glyphs = new_run (bracket, FALSE, style);
  Piece *piece = &g_array_index (glyphs->pieces, Piece, 0);
  double axis = AXIS * style.em;
  double reach = MAX (inside->ascent - axis, inside->descent + axis);

  /* An exponent alone does not call for larger brackets. */
  if (inside->descent < 0.4 * style.em && inside->ascent < 1.1 * style.em)
    return glyphs;
  piece->height = reach / (0.43 * style.em);
  piece->y = axis * (piece->height - 1);
  glyphs->ascent = reach + axis;
  glyphs->descent = reach - axis;
  glyphs->width += 0.03 * style.em;
  return glyphs;
}

LacGlyphs *
lac_glyphs_new_bracket (const LacMath *fence, int side, const LacGlyphs *inside, LacMathStyle style)
{
  g_autofree char *bracket = NULL;

  if (g_utf8_strlen (fence->text, -1) <= side)
    return new_empty ();
  bracket = g_utf8_substring (fence->text, side, side + 1);
  return g_str_equal (bracket, ".") ? new_empty () : new_bracket (bracket, inside, style);
}

/* Takes all three. */
static LacGlyphs *
enclose (LacGlyphs *open, LacGlyphs *inside, LacGlyphs *close)
{
  place (open, inside, open->width, 0);
  place (open, close, open->width, 0);
  return open;
}

static LacMathStyle
shrink (LacMathStyle style, double factor)
{
  style.em *= style.level < 3 ? factor : 1;
  style.level++;
  return style;
}

static LacGlyphs *
new_stack (const LacMath *math, LacMathStyle style)
{
  LacMathStyle inner = shrink (style, 0.8);
  LacGlyphs *top = lac_glyphs_new (math->children->pdata[0], inner);
  LacGlyphs *bottom = lac_glyphs_new (math->children->pdata[1], inner);
  LacGlyphs *glyphs = new_empty ();
  double margin = 0.08 * style.em;
  double width = MAX (top->width, bottom->width) + 4 * margin;
  double axis = AXIS * style.em;
  Piece bar = { NULL, margin, -axis, width - 2 * margin, 0.05 * style.em };

  place (glyphs, top, (width - top->width) / 2, -axis - top->descent - 0.02 * style.em);
  place (glyphs, bottom, (width - bottom->width) / 2, -axis + bottom->ascent + 0.16 * style.em);
  glyphs->width = width;
  if (math->kind == LAC_MATH_BINOMIAL)
    return enclose (new_bracket ("(", glyphs, style), glyphs, new_bracket (")", glyphs, style));
  bar.y -= bar.height / 2;
  g_array_append_val (glyphs->pieces, bar);
  return glyphs;
}

void
lac_glyphs_add_scripts (LacGlyphs *base, const LacMath *scripts, LacMathStyle style)
{
  LacMathStyle inner = shrink (style, 0.7);
  LacGlyphs *below = lac_glyphs_new (scripts->children->pdata[1], inner);
  LacGlyphs *above = lac_glyphs_new (scripts->children->pdata[2], inner);
  gboolean both = below->width > 0 && above->width > 0;
  double x = base->width + 0.02 * style.em;
  double drop = base->descent + (both ? 0.1 : -0.02) * style.em;
  double rise = MAX (base->ascent - 0.3 * style.em, above->descent + 0.2 * style.em);

  place (base, below, x, below->width > 0 ? drop : 0);
  place (base, above, x, above->width > 0 ? -rise : 0);
  base->width += 0.03 * style.em;
}

gboolean
lac_math_is_binary (const LacMath *row, guint index)
{
  const LacMath *child = row->children->pdata[index];
  const LacMath *before = index > 0 ? row->children->pdata[index - 1] : NULL;

  if (child->kind != LAC_MATH_OPERATOR || before == NULL || before->kind == LAC_MATH_OPERATOR)
    return FALSE;
  return before->kind != LAC_MATH_TEXT
         || !(g_str_has_suffix (before->text, "(") || g_str_has_suffix (before->text, "["));
}

double
lac_math_get_gap (const LacMath *row, guint index, LacMathStyle style)
{
  if (index == 0 || !(lac_math_is_binary (row, index) || lac_math_is_binary (row, index - 1)))
    return 0;
  return (style.level == 0 ? 0.23 : 0.06) * style.em;
}

static LacGlyphs *
new_row (const LacMath *row, LacMathStyle style)
{
  LacGlyphs *glyphs = new_empty ();

  for (guint i = 0; i < row->children->len; i++)
    place (glyphs, lac_glyphs_new (row->children->pdata[i], style),
           glyphs->width + lac_math_get_gap (row, i, style), 0);
  return glyphs;
}

LacGlyphs *
lac_glyphs_new (const LacMath *math, LacMathStyle style)
{
  LacGlyphs *glyphs;

  switch (math->kind)
    {
    case LAC_MATH_ROW:
      return new_row (math, style);
    case LAC_MATH_FRACTION:
    case LAC_MATH_BINOMIAL:
      return new_stack (math, style);
    case LAC_MATH_SCRIPTS:
      glyphs = lac_glyphs_new (math->children->pdata[0], style);
      lac_glyphs_add_scripts (glyphs, math, style);
      return glyphs;
    case LAC_MATH_FENCE:
      glyphs = lac_glyphs_new (math->children->pdata[0], style);
      return enclose (lac_glyphs_new_bracket (math, 0, glyphs, style), glyphs,
                      lac_glyphs_new_bracket (math, 1, glyphs, style));
    default:
      return new_run (math->text, math->kind == LAC_MATH_VARIABLE, style);
    }
}

/* A rule that covers whole pixels stays crisp. */
static void
draw_rule (const Piece *rule, cairo_t *cr, double x, double y)
{
  double thickness = rule->height < 1.5 ? MIN (1, 2 * rule->height) : round (rule->height);

  cairo_rectangle (cr, x, round (y), rule->width, thickness);
  cairo_fill (cr);
}

void
lac_glyphs_draw (const LacGlyphs *glyphs, cairo_t *cr, double x, double baseline)
{
  for (guint i = 0; i < glyphs->pieces->len; i++)
    {
      const Piece *piece = &g_array_index (glyphs->pieces, Piece, i);

      if (piece->layout == NULL)
        {
          draw_rule (piece, cr, x + piece->x, baseline + piece->y);
          continue;
        }
      cairo_save (cr);
      cairo_translate (cr, x + piece->x, baseline + piece->y);
      cairo_scale (cr, 1, piece->height);
      cairo_move_to (cr, 0, 0);
      /* Shown as text, a stretched glyph would keep the shape that Pango's font gives it. */
      if (piece->height == 1)
        pango_cairo_show_layout_line (cr, pango_layout_get_line_readonly (piece->layout, 0));
      else
        {
          pango_cairo_layout_line_path (cr, pango_layout_get_line_readonly (piece->layout, 0));
          cairo_fill (cr);
        }
      cairo_restore (cr);
    }
  cairo_new_path (cr);
}
