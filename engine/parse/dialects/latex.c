/* LaTeX to the typed language. Braces are brackets in both, so most of the work is to close what
 * LaTeX leaves open: a fraction after its second argument, and a sum at the end of its term. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/dialects/latex-commands.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define LONGEST_COMMAND 31

typedef enum
{
  ROLE_BRACKET,
  ROLE_GROUP,  /* braces that TeX does not show, but whose author meant brackets */
  ROLE_UNSEEN, /* braces around a function's brackets, or around a further term */
  ROLE_MATRIX,
  ROLE_NUMERATOR,
  ROLE_DENOMINATOR,
  ROLE_TOP,
  ROLE_BOTTOM,
  ROLE_FIRST,
  ROLE_LAST,
  ROLE_TERM, /* of a sum or product */
} Role;

/* What each argument of a command is followed by. */
static const struct
{
  const char *closing;
  Role next; /* ROLE_BRACKET for nothing */
  char mark; /* stands before the argument */
} roles[ROLE_TERM] = {
  [ROLE_UNSEEN] = { "" },
  [ROLE_NUMERATOR] = { "}/", ROLE_DENOMINATOR },
  [ROLE_DENOMINATOR] = { "}}" },
  [ROLE_TOP] = { "},", ROLE_BOTTOM },
  [ROLE_BOTTOM] = { "})" },
  [ROLE_FIRST] = { "},", ROLE_LAST, '_' },
  [ROLE_LAST] = { "},", ROLE_TERM, '^' },
};

typedef struct
{
  LacDraft *draft;
  GByteArray *open;       /* Role */
  GPtrArray *loops;       /* for each open \prod the end of its command, and NULL for a \sum */
  Role wanted;            /* the argument that must come next, or ROLE_BRACKET */
  gboolean after_operand; /* so a sign is a binary operator */
  gboolean after_name;
  gboolean in_math; /* between delimiters, where the end of a line is only a space */
} Reader;

static gboolean
is_inside (const Reader *reader, Role role)
{
  return reader->open->len > 0 && reader->open->data[reader->open->len - 1] == role;
}

static void
enter (Reader *reader, Role role)
{
  g_byte_array_append (reader->open, &(guint8) { role }, 1);
  reader->after_operand = reader->after_name = FALSE;
}

static void
end_term (Reader *reader, const char *at)
{
  lac_draft_replace (reader->draft, at, at, ")");
  reader->open->len--;
  reader->loops->len--;
}

static void
end_terms (Reader *reader, const char *at)
{
  if (is_inside (reader, ROLE_TERM) && lac_is_one_of (*at, "+-"))
    lac_draft_note (reader->draft, N_ ("A sum or product was taken to end at the next + or −."));
  while (is_inside (reader, ROLE_TERM))
    end_term (reader, at);
}

/* Two products side by side are not nested. For a sum it makes no difference. */
static void
end_products (Reader *reader, const char *at, const char *next)
{
  while (reader->after_operand && is_inside (reader, ROLE_TERM))
    {
      const char *product = reader->loops->pdata[reader->loops->len - 1];

      if (product == NULL || !lac_latex_starts_other_loop (next, product))
        return;
      lac_draft_note (
          reader->draft,
          N_ ("A product was taken to end at the next sum or product, which does not use its index."));
      end_term (reader, at);
    }
}

static const char *
leave (Reader *reader, const char *at, const char *end)
{
  Role role;

  end_terms (reader, at);
  role = reader->open->len > 0 ? reader->open->data[--reader->open->len] : ROLE_BRACKET;
  reader->after_operand = TRUE;
  reader->after_name = FALSE;
  if (roles[role].closing == NULL)
    return NULL;
  if (roles[role].next == ROLE_TERM)
    enter (reader, ROLE_TERM);
  else
    reader->wanted = roles[role].next;
  return lac_draft_replace (reader->draft, at, end, roles[role].closing);
}

/* An argument is a group, or a single character. */
static const char *
read_argument (Reader *reader, const char *at)
{
  Role role = reader->wanted;
  const char *start = lac_skip_spaces (at);

  if (g_str_has_prefix (start, "\\limits"))
    start = lac_skip_spaces (lac_latex_skip_command (start));
  if (roles[role].mark != '\0' && *start != roles[role].mark)
    return lac_draft_refuse (reader->draft, at - 1, at,
                             _ ("A sum or product needs both bounds, as in \\sum_{k=0}^{9}."));
  if (roles[role].mark != '\0')
    start = lac_skip_spaces (start + 1);
  if (*start != '{' && !g_ascii_isalnum (*start))
    return lac_draft_refuse (reader->draft, at - 1, at,
                             _ ("An argument in braces is missing after this."));
  reader->wanted = ROLE_BRACKET;
  enter (reader, role);
  if (*start == '{')
    return lac_draft_replace (reader->draft, at, start + 1, "{");
  lac_draft_replace (reader->draft, at, start, "{");
  /* Nobody who writes ^10 as a bound means 1. */
  at = role == ROLE_LAST ? start + MAX (strspn (start, LAC_DIGITS), 1) : start + 1;
  return leave (reader, at, at);
}

/* A name ends where its command does, unless a subscript follows. */
static const char *
write_name (Reader *reader, const char *at, const char *end, const char *prefix, const char *name)
{
  const char *next = lac_skip_blanks (end);
  g_autofree char *spaced = g_strconcat (prefix, name, *next == '_' ? "" : " ", NULL);

  reader->after_operand = reader->after_name = TRUE;
  return lac_draft_replace (reader->draft, at, *next == '_' ? next : end, spaced);
}

/* [at, end) is a name in the making, whose letters start at `word`. */
static const char *
read_word (Reader *reader, const char *at, const char *word, const char *end, const char *prefix)
{
  g_autoptr (GString) name = g_string_new (NULL);

  if (end == NULL || !lac_latex_append_word (name, word, end))
    return lac_draft_refuse (reader->draft, at, end != NULL ? end : word,
                             _ ("Only letters and digits can be part of a name."));
  if (g_str_has_prefix (at, "\\mathbb") && name->len == 1)
    g_string_append_c (name, name->str[0]);
  if (name->len == 0)
    return lac_draft_replace (reader->draft, at, end, " ");
  if (*prefix == ' ')
    lac_draft_declare (reader->draft, name->str, name->str + name->len);
  return write_name (reader, at, end, prefix, name->str);
}

static const char *
read_subscript (Reader *reader, const char *at)
{
  const char *end = at[1] == '\\' ? lac_latex_skip_command (at + 1) : lac_latex_skip_group (at + 1);

  if (g_ascii_isalnum (at[1]))
    end = at + 1 + MAX (strspn (at + 1, LAC_DIGITS), 1);
  return read_word (reader, at, at + 1, end, "_");
}

static const char *
read_sign (Reader *reader, const char *at, const char *end, char sign)
{
  const char *replaced = NULL;

  if (lac_is_one_of (sign, "([{"))
    enter (reader, ROLE_BRACKET);
  else if (lac_is_one_of (sign, ")]}"))
    replaced = leave (reader, at, end);
  else
    {
      if (lac_is_one_of (sign, ",;") || sign == '='
          || (lac_is_one_of (sign, "+-") && reader->after_operand))
        end_terms (reader, at);
      if (sign == '*')
        end_products (reader, at, end);
      if (lac_is_one_of (sign, "+-") && reader->after_operand && is_inside (reader, ROLE_GROUP))
        lac_draft_note (reader->draft, N_ ("Braces around a sum were read as brackets."));
      reader->after_operand = sign == '!';
      reader->after_name = FALSE;
    }
  return replaced;
}

static const char *
read_break (Reader *reader, const char *at, const char *end)
{
  /* As in \\[2pt]. */
  if (*end == '[' && (g_ascii_isdigit (end[1]) || lac_is_one_of (end[1], "-.")))
    {
      const char *unit = end + 1 + strspn (end + 1, LAC_DIGITS "-. ");

      if (g_ascii_islower (unit[0]) && g_ascii_islower (unit[1]) && unit[2] == ']')
        end = unit + 3;
    }
  if (reader->after_operand)
    end_terms (reader, at);
  if (!is_inside (reader, ROLE_MATRIX))
    return lac_draft_replace (reader->draft, at, end, "\n");
  reader->after_operand = FALSE;
  return lac_draft_replace (reader->draft, at, end,
                            g_str_has_prefix (lac_skip_spaces (end), "\\end") ? "" : "],[");
}

static const char *
read_shift (Reader *reader, const char *at, const char *end, gboolean in_math)
{
  reader->in_math = in_math;
  end_terms (reader, at);
  return lac_draft_replace (reader->draft, at, end, "\n");
}

static const char *
read_environment (Reader *reader, const char *at, const char *group, gboolean begins)
{
  const char *end = lac_latex_skip_group (group);
  g_autofree char *name = end != NULL ? g_strndup (group, end - group) : NULL;

  if (name == NULL || strstr (name, "cases") != NULL)
    return lac_draft_refuse (reader->draft, at, end != NULL ? end : group,
                             _ ("This LaTeX environment cannot be part of a polynomial."));
  if (strstr (name, "matrix") != NULL && begins)
    {
      enter (reader, ROLE_MATRIX);
      return lac_draft_replace (reader->draft, at, end, strchr (name, 'v') ? " det([[" : "([[");
    }
  if (strstr (name, "matrix") != NULL)
    {
      leave (reader, at, at);
      return lac_draft_replace (reader->draft, at, end, "]])");
    }
  /* These describe their columns next. */
  if (begins && (strstr (name, "{array") != NULL || strstr (name, "{alignat") != NULL)
      && *end == '{')
    {
      end += 1 + strspn (end + 1, LAC_DIGITS "lcr| ");
      end += *end == '}';
    }
  return read_shift (reader, at, end, begins && strstr (name, "flush") == NULL);
}

static const char *
start_arguments (Reader *reader, const char *at, const char *end, Role role, const char *opening)
{
  reader->wanted = role;
  return lac_draft_replace (reader->draft, at, end, opening);
}

static const char *
open_unseen (Reader *reader, const char *at, const char *brace)
{
  gboolean after_operand = reader->after_operand;

  enter (reader, ROLE_UNSEEN);
  reader->after_operand = after_operand;
  return lac_draft_replace (reader->draft, at, brace + 1, "");
}

static const char *
read_styled (Reader *reader, const char *at, const char *brace)
{
  const char *inside = *brace == '{' ? lac_skip_blanks (brace + 1) : brace;

  /* NumPy's \text{1.0}, and wxMaxima's \operatorname{+}. */
  if (*brace == '{' && *inside != 'e' && inside[strspn (inside, LAC_DIGITS "+-=().,e ")] == '}')
    return open_unseen (reader, at, brace);
  if (g_str_has_prefix (at, "\\text{") && *lac_skip_name (inside) == ' '
      && lac_skip_name (inside) > inside)
    return lac_draft_refuse (reader->draft, at, lac_skip_name (inside),
                             _ ("Words cannot be part of a polynomial: remove them."));
  return read_word (reader, at, brace, lac_latex_skip_group (brace), " ");
}

static const char *
read_command (Reader *reader, const char *at)
{
  LacDraft *draft = reader->draft;
  const char *end = lac_latex_skip_command (at), *next;
  char name[LONGEST_COMMAND + 1] = { 0 };
  LacLatexCommand command;

  memcpy (name, at + 1, MIN (end - at - 1, LONGEST_COMMAND));
  command = lac_latex_command_find (name);
  switch (command.kind)
    {
    case LAC_LATEX_SPACE:
      return lac_draft_replace (
          draft, at, end, *name == ',' && lac_draft_groups_digits (draft, at, end) ? "" : " ");
    case LAC_LATEX_LAYOUT:
      next = lac_latex_skip_group (end + (*end == '*'));
      if (next == NULL)
        break;
      return lac_draft_replace (draft, at, next, " ");
    case LAC_LATEX_DELIMITER:
      next = lac_skip_spaces (end);
      return lac_draft_replace (draft, at, next + (*next == '.'), "");
    case LAC_LATEX_JOIN:
      return lac_draft_replace (draft, at, lac_skip_spaces (end), "");
    case LAC_LATEX_SIGN:
      next = read_sign (reader, at, end, *command.text);
      return next != NULL ? next : lac_draft_replace (draft, at, end, command.text);
    case LAC_LATEX_NAME:
      return write_name (reader, at, end, " ", command.text);
    case LAC_LATEX_STYLE:
      return read_styled (reader, at, end);
    case LAC_LATEX_FRACTION:
      if (lac_latex_is_mixed_number (draft, at, end))
        return lac_draft_refuse (draft, at, end, _ (lac_message_mixed_number));
      return start_arguments (reader, at, end, ROLE_NUMERATOR, " {");
    case LAC_LATEX_BINOMIAL:
      return start_arguments (reader, at, end, ROLE_TOP, " binomial(");
    case LAC_LATEX_LOOP:
      end_products (reader, at, at);
      g_ptr_array_add (reader->loops, *name == 'p' ? (gpointer) end : NULL);
      return start_arguments (reader, at, end, ROLE_FIRST, command.text);
    case LAC_LATEX_BEGIN:
    case LAC_LATEX_END:
      return read_environment (reader, at, end, command.kind == LAC_LATEX_BEGIN);
    case LAC_LATEX_LINE_BREAK:
      return read_break (reader, at, end);
    case LAC_LATEX_MATH_SHIFT:
      return read_shift (reader, at, end, lac_is_one_of (*name, "(["));
    default:
      break;
    }
  lac_fail (draft->fault, (LacSpan) { at - draft->text, end - draft->text },
            _ ("The LaTeX command “\\%s” cannot be part of a polynomial."), name);
  return draft->end;
}

static const char *
read_brace (Reader *reader, const char *at)
{
  const char *inside = lac_skip_spaces (at + 1);
  gboolean call = reader->after_name && g_str_has_prefix (inside, "\\left(");
  gboolean script =
      lac_draft_before (reader->draft, lac_rewind_spaces (reader->draft->text, at)) == '^';

  if (*inside == '}')
    return lac_draft_replace (reader->draft, at, inside + 1, " ");
  /* Maxima's {\it foo}_{1}. */
  if (g_str_has_prefix (inside, "\\it "))
    return read_word (reader, at, at, lac_latex_skip_group (at), " ");
  /* In x{-}1 and x{+1}, nothing is multiplied. Nor is it in 1{,}5, which the grammar explains. */
  if (call || g_str_has_prefix (inside, "\\begin{align")
      || (reader->after_operand && !script && lac_is_one_of (*inside, "+-,"))
      || (lac_is_one_of (*inside, "+-") && inside[1] == '}'))
    return open_unseen (reader, at, at);
  enter (reader,
         script || is_inside (reader, ROLE_NUMERATOR) || is_inside (reader, ROLE_DENOMINATOR)
             ? ROLE_BRACKET
             : ROLE_GROUP);
  return at + 1;
}

/* Whether the comma or point at `at` is punctuation after a formula. */
static gboolean
ends_sentence (const Reader *reader, const char *at)
{
  static const char *const followers[] = {
    "$", "\\\\", "\\]", "\\)", "\\end", "\\quad", "\\qquad"
  };

  if (lac_draft_before (reader->draft, at) == '.' || is_inside (reader, ROLE_BRACKET)
      || is_inside (reader, ROLE_GROUP))
    return FALSE;
  at = lac_skip_spaces (at + 1);
  while (at[0] == '\\' && lac_is_one_of (at[1], ",;! "))
    at = lac_skip_spaces (at + 2);
  for (guint i = 0; i < G_N_ELEMENTS (followers); i++)
    if (g_str_has_prefix (at, followers[i]))
      return TRUE;
  return FALSE;
}

static const char *
read_next (Reader *reader, const char *at)
{
  LacDraft *draft = reader->draft;
  const char *end;

  switch (*at)
    {
    case '\\':
      return read_command (reader, at);
    case '{':
      return read_brace (reader, at);
    case '_':
      return read_subscript (reader, at);
    case '$':
      return read_shift (reader, at, at + (at[1] == '$' ? 2 : 1), !reader->in_math);
    case '%':
      return lac_draft_replace (draft, at, lac_skip_line (at), "");
    case '&':
      end_terms (reader, at);
      reader->after_operand &= !is_inside (reader, ROLE_MATRIX);
      return lac_draft_replace (draft, at, at + 1, is_inside (reader, ROLE_MATRIX) ? "," : " ");
    case ',':
    case '.':
      if (!ends_sentence (reader, at))
        break;
      end_terms (reader, at);
      return lac_draft_replace (draft, at, at + 1, ";");
    case '\n':
    case '~':
      return lac_draft_replace (draft, at, at + 1, *at == '~' || reader->in_math ? " " : "\n");
    case '^':
      if (g_ascii_isdigit (at[1]) && g_ascii_isdigit (at[2]))
        lac_draft_note (
            draft,
            N_ ("All the digits after “^” were read as the exponent, where TeX raises only the first."));
      break;
    case ' ':
    case '\t':
      return at + 1;
    default:
      break;
    }
  if (g_ascii_isalnum (*at) || (guchar) *at >= 0x80 || *at == '.')
    {
      reader->after_operand = TRUE;
      reader->after_name = !g_ascii_isdigit (*at);
      return g_ascii_isdigit (*at) ? at + strspn (at, LAC_DIGITS) : at + 1;
    }
  end = read_sign (reader, at, at + 1, *at);
  return end != NULL ? end : at + 1;
}

void
lac_pass_latex (LacDraft *draft)
{
  g_autoptr (GByteArray) open = g_byte_array_new ();
  g_autoptr (GPtrArray) loops = g_ptr_array_new ();
  Reader reader = { draft, open, loops, ROLE_BRACKET };
  const char *at = draft->text;

  if (!draft->latex)
    return;
  while (lac_fault_tick (draft->fault) && (at < draft->end || reader.wanted != ROLE_BRACKET))
    at = reader.wanted != ROLE_BRACKET ? read_argument (&reader, at) : read_next (&reader, at);
  end_terms (&reader, draft->end);
}
