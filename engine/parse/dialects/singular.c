/* Singular prints 3x^15*y as 3x15y, and copying from a PDF does the same. But x15 is also a name.
 */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/lexer.h"
#include "engine/text/symbol.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* More letters than this before a digit are a word. */
#define LONGEST_RUN 3

typedef struct
{
  LacToken first;      /* the first name that may be a monomial */
  LacSpan head;        /* the name that the text starts by defining */
  gboolean named;      /* something shows that they are names: x1, x2 = …, x2^3, or 3*x2 */
  gboolean powered;    /* something shows that they are powers: 3x2, x2y, or x beside x2 */
  gboolean spaced;     /* which Singular's output never is */
  gboolean short_name; /* a letter with or without digits, beside which xy2 is no name */
} Evidence;

static const char *
skip_letters (const char *at, const char *end)
{
  while (at < end && !g_ascii_isdigit (*at))
    at++;
  return at;
}

/* How many letters stand before the first digit of a name that may be a monomial. Else 0. */
static glong
count_leading_letters (const LacDraft *draft, LacToken token)
{
  const char *start = draft->text + token.span.start, *end = draft->text + token.span.end;
  const char *digits = skip_letters (start, end);
  g_autofree char *letters = NULL;

  if (token.kind != LAC_TOKEN_NAME || digits == end || memchr (start, '_', end - start) != NULL
      || g_utf8_strlen (start, digits - start) > LONGEST_RUN
      || lac_draft_is_declared (draft, start, end))
    return 0;
  letters = g_strndup (start, digits - start);
  return lac_symbol_for_name (letters) == NULL ? g_utf8_strlen (letters, -1) : 0;
}

static void
weigh_monomial (Evidence *evidence, const char *text, LacToken before, LacToken token)
{
  const char *at = text + token.span.start, *end = text + token.span.end;

  if (evidence->first.kind == LAC_TOKEN_END)
    evidence->first = token;
  evidence->named |= lac_spans_agree (text, token.span, evidence->head);
  evidence->powered |= before.kind == LAC_TOKEN_NUMBER;
  while ((at = skip_letters (at, end)) < end)
    {
      /* Nobody prints the exponents 0 and 1. */
      evidence->named |= at[0] == '0' || (at[0] == '1' && !g_ascii_isdigit (at[1]));
      at += strspn (at, LAC_DIGITS);
      evidence->powered |= at < end;
      /* Nor a letter twice, as in x2x3. */
      evidence->named |= at < end && g_ascii_isalpha (*at) && *at == text[token.span.start];
    }
}

/* Whether "=" or "(x) =" starts with this token. */
static gboolean
starts_definition (const char *text, LacToken token)
{
  const char *close =
      token.kind == LAC_TOKEN_OPEN ? lac_find_closing (text + token.span.start) : NULL;

  return (close != NULL ? lac_token_at (text, close + 1 - text) : token).kind == LAC_TOKEN_EQUALS;
}

static Evidence
gather_evidence (LacDraft *draft)
{
  const char *text = draft->text;
  LacToken before = { 0 }, token = lac_token_at (text, 0);
  Evidence evidence = { 0 };
  gboolean bare[256] = { 0 }, numbered[256] = { 0 };

  while (token.kind != LAC_TOKEN_END && !evidence.named && lac_fault_tick (draft->fault))
    {
      LacToken after = lac_token_at (text, token.span.end);
      glong letters = count_leading_letters (draft, token);
      guchar initial = text[token.span.start];

      if (before.kind == LAC_TOKEN_END && starts_definition (text, after))
        evidence.head = token.span;
      else if (letters > 0)
        {
          weigh_monomial (&evidence, text, before, token);
          numbered[initial] = TRUE;
          evidence.short_name |= letters == 1;
        }
      else if (token.kind == LAC_TOKEN_NAME && token.span.end - token.span.start == 1)
        evidence.short_name = bare[initial] = TRUE;
      evidence.powered |= bare[initial] && numbered[initial];
      evidence.named |= token.kind == LAC_TOKEN_POWER || token.kind == LAC_TOKEN_TIMES
                        || (token.kind == LAC_TOKEN_EQUALS && evidence.first.kind != LAC_TOKEN_END);
      evidence.spaced |= (token.kind == LAC_TOKEN_PLUS || token.kind == LAC_TOKEN_MINUS)
                         && text[token.span.end] == ' ';
      before = token;
      token = after;
    }
  return evidence;
}

/* x2y3 becomes {x^2 y^3}. */
static void
raise_digits (LacDraft *draft, const char *start, const char *end)
{
  lac_draft_replace (draft, start, start, "{");
  for (const char *at = g_utf8_next_char (start); at < end; at = g_utf8_next_char (at))
    if (!g_ascii_isdigit (*at) || !g_ascii_isdigit (at[-1]))
      lac_draft_replace (draft, at, at, g_ascii_isdigit (*at) ? "^" : " ");
  lac_draft_replace (draft, end, end, "}");
}

static gboolean
is_ring_monomial (const LacDraft *draft, const char *start, const char *end)
{
  for (const char *at = start; at < end; at++)
    if (!g_ascii_isdigit (*at) && !lac_draft_is_declared (draft, at, at + 1))
      return FALSE;
  return end - start > 1;
}

/* A ring in x(1..3) has the variables x(1), x(2) and x(3). */
static void
lower_index (LacDraft *draft, const char *open)
{
  const char *close = open + 1 + strspn (open + 1, LAC_DIGITS);

  if (*close == ')' && close > open + 1)
    {
      lac_draft_replace (draft, open, open + 1, "_");
      lac_draft_replace (draft, close, close + 1, " ");
    }
}

static void
rewrite_monomials (LacDraft *draft, LacSpan head)
{
  const char *text = draft->text;

  for (LacToken token = lac_token_at (text, 0);
       token.kind != LAC_TOKEN_END && lac_fault_tick (draft->fault);
       token = lac_token_at (text, token.span.end))
    {
      const char *start = text + token.span.start, *end = text + token.span.end;

      if (token.kind != LAC_TOKEN_NAME || token.span.end == head.end)
        continue;
      if (draft->singular && *end == '(' && lac_draft_is_declared (draft, start, end))
        lower_index (draft, end);
      else if (draft->singular ? is_ring_monomial (draft, start, end)
                               : count_leading_letters (draft, token) > 0)
        raise_digits (draft, start, end);
    }
}

static void
refuse_ambiguous (LacDraft *draft, LacSpan span)
{
  g_autofree char *name = lac_span_quote (draft->text, span);
  const char *digits = skip_letters (name, name + strlen (name));
  g_autofree char *lowered = g_strdup_printf ("%.*s_%s", (int) (digits - name), name, digits);
  g_autofree char *raised = g_strdup_printf ("%.*s^%s", (int) (digits - name), name, digits);

  lac_fail (
      draft->fault, span,
      _ ("This could be a variable, or a power whose exponent has lost its place: write %s or %s."),
      lowered, raised);
}

void
lac_pass_singular (LacDraft *draft)
{
  Evidence evidence;
  const char *first;

  if (draft->singular)
    {
      rewrite_monomials (draft, (LacSpan) { 0 });
      return;
    }
  evidence = gather_evidence (draft);
  first = draft->text + evidence.first.span.start;
  if (evidence.named || evidence.first.kind == LAC_TOKEN_END || !evidence.short_name)
    return;
  /* 0x10 is sixteen to a programmer. */
  if ((!evidence.powered && evidence.spaced)
      || (lac_draft_before (draft, first) == '0'
          && !g_ascii_isdigit (lac_draft_before (draft, first - 1))
          && lac_draft_before (draft, first - 1) != '.' && *first == 'x' && !evidence.spaced))
    refuse_ambiguous (draft, evidence.first.span);
  else
    {
      rewrite_monomials (draft, evidence.head);
      lac_draft_note (draft, N_ ("Digits after a letter were read as exponents."));
    }
}
