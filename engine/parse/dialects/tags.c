/* HTML, and MathML as it is used for display. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/lexer.h"
#include "engine/text/symbol.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define LONGEST_NAME 20

typedef struct
{
  const char *names;
  const char *opening;
  const char *between; /* its children */
  const char *closing;
} Element;

static const Element elements[] = {
  { "i b em strong var span font code tt nobr a small big html body", "", "", "" },
  { "math mrow mstyle semantics mpadded mspace mo mi mn", "", "", "" },
  { "p div br pre", "\n", "", "\n" },
  { "sup", "^{", "", "}" },
  { "sub", "_", "", " " },
  { "msup", " {", "}^{", "}" },
  { "msub", " ", "_", " " },
  { "mfrac", " {{", "}/{", "}}" },
  { "mfenced", "(", ",", ")" },
};

/* MathJax raises only the closing bracket of a power. */
static const Element power_of_sign = { "", "", "^{", "}" };

static const struct
{
  const char *names;
  const char *text;
} entities[] = {
  { "minus ndash mdash", "-" },
  { "plus", "+" },
  { "times middot sdot CenterDot", "*" },
  { "divide frasl", "/" },
  { "nbsp ensp emsp InvisibleTimes it", " " },
  { "thinsp", "\u2009" },
  { "sup2", "²" },
  { "sup3", "³" },
  { "frac12", "½" },
  { "frac14", "¼" },
  { "frac34", "¾" },
  { "hellip", "..." },
};

typedef struct
{
  const Element *element;
  gboolean has_child;
} Open;

static const char *
read_entity (LacDraft *draft, const char *at)
{
  const char *end = at + 1 + (at[1] == '#');
  g_autofree char *name = NULL;
  const LacSymbol *letter;

  while (g_ascii_isalnum (*end) && end - at < LONGEST_NAME)
    end++;
  if (*end != ';')
    return at + 1;
  if (at[1] == '#')
    {
      gboolean hexadecimal = lac_is_one_of (at[2], "xX");
      guint64 code = g_ascii_strtoull (at + 2 + hexadecimal, NULL, hexadecimal ? 16 : 10);
      char bytes[8] = { 0 };

      if (code == 0 || code > G_MAXINT32 || !g_unichar_validate (code))
        return end;
      g_unichar_to_utf8 (code, bytes);
      return lac_draft_replace (draft, at, end + 1, bytes);
    }
  name = g_strndup (at + 1, end - at - 1);
  for (guint i = 0; i < G_N_ELEMENTS (entities); i++)
    if (lac_words_contain (entities[i].names, name))
      return lac_draft_replace (draft, at, end + 1, entities[i].text);
  letter = lac_symbol_for_name (name);
  if (letter == NULL || letter->kind != LAC_SYMBOL_LETTER)
    return end;
  return lac_draft_replace (draft, at, end + 1, letter->text);
}

static const char *
open_element (LacDraft *draft, GArray *open, const char *at, const char *end,
              const Element *element)
{
  Open opened = { element, FALSE };
  Open *parent = open->len > 0 ? &g_array_index (open, Open, open->len - 1) : NULL;

  if (parent != NULL)
    {
      lac_draft_replace (draft, at, at, parent->has_child ? parent->element->between : "");
      parent->has_child = TRUE;
    }
  if (end[-2] != '/' && !g_str_has_prefix (at, "<br"))
    g_array_append_val (open, opened);
  return lac_draft_replace (draft, at, end, element->opening);
}

static const Element *
find_element (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (elements); i++)
    if (lac_words_contain (elements[i].names, name))
      return &elements[i];
  return NULL;
}

static gboolean
is_mixed_number (const LacDraft *draft, const char *at, const char *end)
{
  const char *before = lac_rewind_spaces (draft->text, at);

  return g_str_has_prefix (at, "<mfrac") && g_str_has_prefix (lac_skip_spaces (end), "<mn>")
         && before - draft->text >= 5 && g_str_has_prefix (before - 5, "</mn>");
}

static const char *
read_tag (LacDraft *draft, GArray *open, const char *at)
{
  gboolean closes = at[1] == '/';
  const char *start = at + 1 + closes, *end = start + strcspn (start, "<>");
  g_autofree char *name = NULL;
  const Element *element;

  if (*end++ != '>' || !g_ascii_isalpha (*start))
    return at + 1;
  name = g_ascii_strdown (start, MIN (lac_skip_name (start) - start, LONGEST_NAME));
  /* The same formula again, in TeX. */
  if (g_str_equal (name, "annotation"))
    return lac_draft_replace (draft, at, closes ? end : strchrnul (end, '<'), "");
  element = find_element (name);
  /* With attributes, it may stand for bars or a binomial. */
  if (element == NULL || (*element->between != '\0' && *lac_skip_name (start) != '>'))
    {
      lac_fail (
          draft->fault, lac_draft_span (draft, at, end),
          _ ("This HTML or MathML element is not supported: paste the formula as text or LaTeX."));
      return draft->end;
    }
  if (is_mixed_number (draft, at, end))
    return lac_draft_refuse (draft, at, end, _ (lac_message_mixed_number));
  if (g_str_has_prefix (at, "</sup><sup>"))
    return lac_draft_replace (draft, at, strchr (end, '>') + 1, "");
  if (g_str_has_prefix (at, "<msup>") && g_str_has_prefix (lac_skip_spaces (end), "<mo"))
    element = &power_of_sign;
  if (!closes)
    return open_element (draft, open, at, end, element);
  if (open->len > 0)
    open->len--;
  return lac_draft_replace (draft, at, end, element->closing);
}

void
lac_pass_markup (LacDraft *draft)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (Open));
  /* Sage's R.<a> and Magma's P<b> are never closed. */
  gboolean tagged = strstr (draft->text, "</") != NULL;
  gboolean mathml = tagged && (strstr (draft->text, "</mi>") || strstr (draft->text, "</mn>"));
  const char *marks = mathml ? "&< \t\r\n" : tagged ? "&<" : "&";

  for (const char *at = draft->text; lac_draft_continues (draft, at += strcspn (at, marks));)
    if (*at == '&')
      at = read_entity (draft, at);
    else if (*at != '<')
      at = lac_draft_replace (draft, at, lac_skip_spaces (at), "");
    else
      {
        gboolean token = g_str_has_prefix (at, "</mi>") || g_str_has_prefix (at, "</mn>");
        gboolean subscript =
            open->len > 1 && *g_array_index (open, Open, open->len - 2).element->between == '_';

        at = read_tag (draft, open, at);
        /* Two tokens must not run together into one name or number. */
        if (token && !subscript)
          lac_draft_replace (draft, at, at, " ");
      }
}
