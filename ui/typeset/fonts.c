#include "ui/typeset/fonts.h"

#include "engine/text/markup.h"

#include <pango/pangocairo.h>

#define LONGEST_UNBROKEN 24 /* bytes of math markup */

/* The next dollar sign that is not escaped, or the end. */
static const char *
find_dollar (const char *text)
{
  for (; *text != '\0' && *text != '$'; text++)
    if (text[0] == '\\' && text[1] != '\0')
      text++;
  return text;
}

static void
append_stretch (GString *markup, const char *start, const char *end)
{
  g_autofree char *stretch = g_strndup (start, end - start);
  g_autofree char *converted = lac_prose_to_pango (stretch);

  g_string_append (markup, converted);
}

char *
lac_prose_to_markup (const char *prose)
{
  GString *markup = g_string_new (NULL);

  while (*prose != '\0')
    {
      const char *open = find_dollar (prose);
      const char *close = *open != '\0' ? find_dollar (open + 1) : open;

      if (*close == '\0')
        {
          append_stretch (markup, prose, close);
          break;
        }
      append_stretch (markup, prose, open);
      /* STIX leaves room for tall accents, which would push the lines apart. */
      g_string_append_printf (markup, "<span face=\"%s\" size=\"%d%%\" line_height=\"0.8\"%s>",
                              LAC_MATH_FAMILY, (int) (100 * LAC_MATH_SCALE),
                              close - open <= LONGEST_UNBROKEN ? " allow_breaks=\"false\"" : "");
      append_stretch (markup, open, close + 1);
      g_string_append (markup, "</span>");
      prose = close + 1;
    }
  /* An italic f leans into its neighbours. */
  g_string_replace (markup, "<i>f</i>", "\u2009<i>f</i>\u200A\u2060", 0);
  /* The scripts that the font asks for are too small to read in a label. */
  g_string_replace (markup, "<sup>", "<span size=\"82%\" baseline_shift=\"superscript\">", 0);
  g_string_replace (markup, "<sub>", "<span size=\"82%\" baseline_shift=\"subscript\">", 0);
  g_string_replace (markup, "</sup>", "</span>", 0);
  g_string_replace (markup, "</sub>", "</span>", 0);
  return g_string_free (markup, FALSE);
}

double
lac_context_get_em (PangoContext *context)
{
  const PangoFontDescription *font = pango_context_get_font_description (context);
  double size = (double) pango_font_description_get_size (font) / PANGO_SCALE;
  double dpi = pango_cairo_context_get_resolution (context);

  if (pango_font_description_get_size_is_absolute (font))
    return size;
  return size * (dpi > 0 ? dpi : 96) / 72;
}
