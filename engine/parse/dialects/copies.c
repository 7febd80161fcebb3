/* Copying a formula from a web page gives it two or three times over: as it is shown, as it is
 * spoken, and as TeX. Read in a row, the copies would be another polynomial. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/dialects/latex-commands.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define LONGEST_COPY (256 << 10)
#define MAX_COPIES 3
#define FULL_STOP "{\\text{.}}"

static const char note_copies[] = N_ ("The formula was repeated, and one copy of it was read.");

/* A character that every spelling of a formula has. */
typedef struct
{
  gunichar character;
  const char *start;
  const char *end;
} Glyph;

static GArray *
find_glyphs (const char *at, const char *end)
{
  GArray *glyphs = g_array_new (FALSE, FALSE, sizeof (Glyph));

  while (at < end)
    {
      Glyph glyph = { g_utf8_get_char (at), at, g_utf8_next_char (at) };

      if (*at == '\\')
        {
          g_autofree char *name = NULL;
          LacLatexCommand command;

          glyph.end = lac_latex_skip_command (at);
          name = g_strndup (at + 1, glyph.end - at - 1);
          command = lac_latex_command_find (name);
          glyph.character = command.kind == LAC_LATEX_NAME ? g_utf8_get_char (command.text) : ' ';
        }
      if (glyph.character >= 0x80 || !lac_is_one_of ((char) glyph.character, " \t\n^_*{}$&"))
        g_array_append_val (glyphs, glyph);
      at = glyph.end;
    }
  return glyphs;
}

/* A page may show a denominator before its numerator, so the order need not be the same. */
static gboolean
have_same_characters (const Glyph *a, guint a_length, const Glyph *b, guint b_length,
                      const char *characters)
{
  int excess[128] = { 0 };

  for (guint i = 0; i < a_length; i++)
    excess[MIN (a[i].character, 127)]++;
  for (guint i = 0; i < b_length; i++)
    excess[MIN (b[i].character, 127)]--;
  for (guint c = 0; c < G_N_ELEMENTS (excess); c++)
    if (excess[c] != 0 && (characters == NULL || lac_is_one_of ((char) c, characters)))
      return FALSE;
  return TRUE;
}

/* Whether the plain text from `start` shows the TeX between `open` and `close`, perhaps with some
 * words before it. */
static gboolean
shows (const char *start, const char *open, const char *close)
{
  g_autoptr (GArray) plain = find_glyphs (start, open);
  g_autoptr (GArray) tex = find_glyphs (open, close);

  return start + strcspn (start, "\\{}$") == open
         && have_same_characters ((Glyph *) plain->data, plain->len, (Glyph *) tex->data, tex->len,
                                  LAC_DIGITS "+-=");
}

/* Wikipedia follows each formula with its source, as {\displaystyle …}. */
void
lac_pass_wikipedia (LacDraft *draft)
{
  for (const char *at = draft->text, *open;
       lac_draft_continues (draft, at) && (open = strstr (at, "{\\")) != NULL;)
    {
      gboolean styled =
          g_str_has_prefix (open, "{\\displaystyle") || g_str_has_prefix (open, "{\\textstyle");
      const char *close = styled ? lac_find_closing (open) : NULL;
      gboolean alone = lac_skip_spaces (at) == open;

      if (close == NULL || close - at > LONGEST_COPY
          || (alone ? close[1 + strspn (close + 1, " \t\n.,;")] != '\0' : !shows (at, open, close)))
        return;
      if (!alone)
        lac_draft_note (draft, note_copies);
      lac_draft_replace (draft, at, open + 1, "$");
      at = close + 1 + strspn (close + 1, ".,");
      if (g_str_has_prefix (close - strlen (FULL_STOP), FULL_STOP))
        close -= strlen (FULL_STOP);
      lac_draft_replace (draft, close, at, "$");
    }
}

static gboolean
is_repeated (const Glyph *glyphs, guint length, guint copies)
{
  for (guint i = 0; i < length; i++)
    if (glyphs[i].character != glyphs[length + i].character)
      return FALSE;
  for (const Glyph *copy = glyphs + length; copy < glyphs + (gsize) copies * length; copy += length)
    {
      g_autofree char *joint = g_strndup (copy[-1].end, copy->start - copy[-1].end);

      if (!have_same_characters (glyphs, length, copy, length, NULL)
          || strpbrk (joint, "*^_") != NULL || strstr (joint, "\\cdot") != NULL
          || strstr (joint, "\\times") != NULL || strstr (joint, "}{") != NULL)
        return FALSE;
    }
  return TRUE;
}

typedef struct
{
  gboolean letter;
  guint signs;    /* outside brackets, and not at the start */
  guint brackets; /* the outermost */
  gboolean digit_after_base;
} Shape;

static Shape
find_shape (const Glyph *glyphs, guint length)
{
  Shape shape = { 0 };
  int depth = 0;

  for (guint i = 0; i < length; i++)
    {
      gunichar c = glyphs[i].character, before = i > 0 ? glyphs[i - 1].character : ' ';

      if (c == ';' || (c == ',' && depth == 0 && i + 1 < length))
        return (Shape) { 0 };
      depth += (c == '(' || c == '[') - (c == ')' || c == ']');
      shape.letter |= g_unichar_isalpha (c) && c != 'e' && c != 'E';
      shape.signs += i > 0 && depth == 0 && (c == '+' || c == '-' || c == '=');
      shape.brackets += depth == 0 && c == ')';
      shape.digit_after_base |=
          (c >= '2' && c <= '9') && (g_unichar_isalpha (before) || before == ')');
    }
  return shape;
}

/* How much of a copy says what is an exponent, a subscript or a fraction. */
static guint
count_markup (const char *at, const char *end)
{
  guint count = 0;

  for (; at < end; at++)
    count +=
        *at == '^' || *at == '_' || g_str_has_prefix (at, "frac") || g_str_has_prefix (at, "dot");
  return count;
}

static void
choose_copy (LacDraft *draft, const Glyph *glyphs, guint length, guint copies)
{
  Shape shape = find_shape (glyphs, length);
  /* As in 2x + 12x + 1, which may well be an exercise in adding them. */
  gboolean like_terms = shape.signs == 1 && !shape.digit_after_base && copies == 2
                        && glyphs[length - 1].end == glyphs[length].start
                        && strchr (draft->text, ' ') != NULL;
  const char *bounds[MAX_COPIES + 1] = { draft->text };
  guint best = 0, most = 0, least = G_MAXUINT;

  for (guint i = 0; i < copies; i++)
    {
      const char *end = glyphs[(i + 1) * length - 1].end;
      guint markup;

      bounds[i + 1] = i + 1 < copies ? end + strspn (end, "}$ ") : draft->end;
      markup = count_markup (bounds[i], bounds[i + 1]);
      best = markup > most ? i : best;
      most = MAX (most, markup);
      least = MIN (least, markup);
    }
  if (!shape.letter)
    return;
  if (most > least || (most == 0 && shape.digit_after_base && strchr (draft->text, '*') == NULL))
    {
      lac_draft_replace (draft, draft->text, bounds[best], "");
      lac_draft_replace (draft, bounds[best + 1], draft->end, "");
      lac_draft_note (draft, note_copies);
    }
  else if (shape.signs > 0 && !like_terms)
    lac_draft_refuse (
        draft, glyphs[length].start, glyphs[2 * length - 1].end,
        _ ("The formula seems to be repeated, as when it is pasted twice: delete the copy, or put brackets around the whole if it is meant."));
  else if (like_terms || shape.brackets > 1)
    lac_draft_note (draft, N_ ("The text repeats itself, and all of it was read."));
}

void
lac_pass_copies (LacDraft *draft)
{
  g_autoptr (GArray) glyphs = NULL;

  if (draft->end - draft->text > LONGEST_COPY)
    return;
  glyphs = find_glyphs (draft->text, draft->end);
  for (guint copies = 2; copies <= MAX_COPIES; copies++)
    if (glyphs->len > 0 && glyphs->len % copies == 0
        && is_repeated ((Glyph *) glyphs->data, glyphs->len / copies, copies))
      {
        choose_copy (draft, (Glyph *) glyphs->data, glyphs->len / copies, copies);
        return;
      }
}
