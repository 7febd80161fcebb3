/* Singular prints 3x^15 as 3x15, and copying from a PDF does the same. But x15 is also a name. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  LacToken first;   /* the first name that may be a power */
  LacToken mixed;   /* a name such as x2y */
  LacSpan head;     /* the name that the text starts by defining */
  gboolean named;   /* something shows that they are names: x1, x2 = …, x2^3, or 3*x2 */
  gboolean powered; /* something shows that they are powers: 3x2, or x beside x2 */
  gboolean spaced;  /* which Singular's output never is */
  gboolean several;
} Evidence;

/* One letter, and then only digits. */
static gboolean
is_short_monomial (const char *text, LacToken token)
{
  const char *digits = g_utf8_next_char (text + token.span.start);

  return token.kind == LAC_TOKEN_NAME && text[token.span.start] != '_'
         && digits < text + token.span.end
         && digits + strspn (digits, LAC_DIGITS) == text + token.span.end;
}

static gboolean
is_mixed_monomial (const char *text, LacToken token)
{
  const char *name = text + token.span.start;

  return token.kind == LAC_TOKEN_NAME && g_ascii_isalpha (name[0]) && g_ascii_isdigit (name[1])
         && g_ascii_isalpha (name[1 + strspn (name + 1, LAC_DIGITS)]);
}

static gboolean
have_same_text (const char *text, LacSpan a, LacSpan b)
{
  return a.end - a.start == b.end - b.start
         && memcmp (text + a.start, text + b.start, a.end - a.start) == 0;
}

static void
weigh_monomial (Evidence *evidence, const char *text, LacToken before, LacToken token)
{
  const char *digits = g_utf8_next_char (text + token.span.start);

  if (evidence->first.kind == LAC_TOKEN_END)
    evidence->first = token;
  evidence->named |= digits[0] == '0' || (digits[0] == '1' && !g_ascii_isdigit (digits[1]))
                     || text[token.span.start] != text[evidence->first.span.start]
                     || have_same_text (text, token.span, evidence->head);
  evidence->powered |= before.kind == LAC_TOKEN_NUMBER;
  evidence->several |= !have_same_text (text, token.span, evidence->first.span);
}

static Evidence
gather_evidence (LacDraft *draft)
{
  const char *text = draft->text;
  LacToken before = { 0 }, token = lac_token_at (text, 0);
  Evidence evidence = { 0 };
  gboolean bare[256] = { 0 };

  while (token.kind != LAC_TOKEN_END && !evidence.named && lac_fault_tick (draft->fault))
    {
      LacToken after = lac_token_at (text, token.span.end);

      if (after.kind == LAC_TOKEN_EQUALS && before.kind == LAC_TOKEN_END)
        evidence.head = token.span;
      else if (is_short_monomial (text, token))
        weigh_monomial (&evidence, text, before, token);
      else if (is_mixed_monomial (text, token))
        evidence.mixed = token;
      else if (token.kind == LAC_TOKEN_NAME)
        bare[(guchar) text[token.span.start]] |= token.span.end - token.span.start == 1;
      evidence.named |= token.kind == LAC_TOKEN_POWER || token.kind == LAC_TOKEN_TIMES
                        || (token.kind == LAC_TOKEN_EQUALS && evidence.first.kind != LAC_TOKEN_END);
      evidence.spaced |= (token.kind == LAC_TOKEN_PLUS || token.kind == LAC_TOKEN_MINUS)
                         && text[token.span.end] == ' ';
      before = token;
      token = after;
    }
  evidence.powered |= bare[(guchar) text[evidence.first.span.start]];
  return evidence;
}

static void
raise_digits (LacDraft *draft, char letter)
{
  const char *text = draft->text;

  for (LacToken token = lac_token_at (text, 0);
       token.kind != LAC_TOKEN_END && lac_fault_tick (draft->fault);
       token = lac_token_at (text, token.span.end))
    if (is_short_monomial (text, token) && text[token.span.start] == letter)
      {
        const char *start = text + token.span.start, *end = text + token.span.end;
        const char *digits = g_utf8_next_char (start);

        lac_draft_replace (draft, start, start, "{");
        lac_draft_replace (draft, digits, digits, "^");
        lac_draft_replace (draft, end, end, "}");
      }
}

void
lac_pass_singular (LacDraft *draft)
{
  Evidence evidence;

  if (draft->ring_variable != '\0')
    {
      raise_digits (draft, draft->ring_variable);
      return;
    }
  evidence = gather_evidence (draft);
  if (!evidence.named && evidence.mixed.kind != LAC_TOKEN_END)
    lac_fail (draft->fault, evidence.mixed.span,
              _ ("This looks like a monomial in several variables."));
  if (evidence.named || evidence.first.kind == LAC_TOKEN_END)
    return;
  if (evidence.powered || !evidence.spaced)
    raise_digits (draft, draft->text[evidence.first.span.start]);
  else if (!evidence.several)
    lac_fail (
        draft->fault, evidence.first.span,
        _ ("This could be a variable, or a power whose exponent has lost its place: write x_2 or x^2."));
}
