/* What TeX allows in another order than the pass for LaTeX reads it: {a \over b} and
 * {n \choose k}, as Maxima prints them, and an exponent before a subscript. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/dialects/latex-commands.h"
#include "engine/parse/language/lexer.h"

#include <string.h>

typedef struct
{
  const char *open;
  const char *infix; /* NULL until one is met */
} Group;

typedef struct
{
  const char *start;
  const char *end;
  const char *replacement;
} Change;

static gboolean
is_infix (const char *at)
{
  return (g_str_has_prefix (at, "\\over") && !g_ascii_isalpha (at[5]))
         || (g_str_has_prefix (at, "\\choose") && !g_ascii_isalpha (at[7]));
}

static void
note_changes (GArray *changes, const Group *group, const char *close)
{
  Change three[] = {
    { group->open, group->open + 1, group->infix[1] == 'o' ? "{\\frac{" : "{\\binom{" },
    { group->infix, lac_latex_skip_command (group->infix), "}{" },
    { close, close + 1, "}}" },
  };

  g_array_append_vals (changes, three, G_N_ELEMENTS (three));
}

static int
compare_changes (gconstpointer a, gconstpointer b)
{
  const char *left = ((const Change *) a)->start, *right = ((const Change *) b)->start;

  return (left > right) - (left < right);
}

/* Past a script without inner braces, or NULL. */
static const char *
skip_script (const char *at)
{
  const char *close = *at == '{' ? at + 1 + strcspn (at + 1, "{}") : NULL;

  if (close != NULL)
    return *close == '}' ? close + 1 : NULL;
  return g_ascii_isalnum (*at) ? at + MAX (strspn (at, LAC_DIGITS), 1) : NULL;
}

void
lac_pass_scripts (LacDraft *draft)
{
  if (strchr (draft->text, '_') == NULL)
    return;
  for (const char *at = draft->text; lac_draft_continues (draft, at = strchrnul (at, '^'));)
    {
      const char *mark = skip_script (at + 1);
      const char *end = mark != NULL && *mark == '_' ? skip_script (mark + 1) : NULL;
      g_autofree char *subscript = NULL;

      /* But x^1_000 is a large power, and x^n_1 one whose exponent has a name. */
      if (end == NULL
          || (at[1] != '{' && !draft->latex && (end - mark == 4 || g_ascii_isalpha (at[1]))))
        {
          at++;
          continue;
        }
      subscript = g_strndup (mark, end - mark);
      lac_draft_replace (draft, at, at, subscript);
      at = lac_draft_replace (draft, mark, end, " ");
    }
}

void
lac_pass_latex_over (LacDraft *draft)
{
  g_autoptr (GArray) groups = g_array_new (FALSE, FALSE, sizeof (Group));
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (Change));

  for (const char *at = draft->text;
       draft->latex && lac_draft_continues (draft, at += strcspn (at, "{}\\")); at++)
    {
      Group opened = { at, NULL };
      Group *group = groups->len > 0 ? &g_array_index (groups, Group, groups->len - 1) : NULL;

      if (*at == '{')
        g_array_append_val (groups, opened);
      else if (*at == '}' && group != NULL)
        {
          if (group->infix != NULL)
            note_changes (changes, group, at);
          groups->len--;
        }
      else if (group != NULL && group->infix == NULL && is_infix (at))
        group->infix = at;
      else if (*at == '\\' && at[1] != '\0')
        at++;
    }
  g_array_sort (changes, compare_changes);
  for (guint i = 0; i < changes->len && lac_fault_tick (draft->fault); i++)
    {
      const Change *change = &g_array_index (changes, Change, i);

      lac_draft_replace (draft, change->start, change->end, change->replacement);
    }
}
