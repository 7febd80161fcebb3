/* Statements that only prepare a system for a polynomial, and the ways to start a definition. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/dialects/patterns.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef enum
{
  REWRITE,
  PATTERNS,      /* a head whose parameters end in "_" */
  SINGULAR_RING, /* the replacement is its variable */
  OTHER_RING,
} Action;

#define IS "\\s*:?=\\s*"
#define NAMES LAC_NAME "(?:\\s*,\\s*" LAC_NAME ")*,?"
#define MODULE "(?:\\w+\\.)?"
#define RATIONALS "(?:QQ?|ZZ?|RR|(?:Rationals|RationalField|Integers|IntegerRing)\\(\\s*\\))"
#define QUOTED "['\":]?" LAC_NAME "['\"]?"
#define RING_HEAD "(?:" LAC_NAME "\\.?<[^>]*>|" NAMES ")" IS
#define RING_MAKER MODULE "(?:PolynomialRing|polynomial_ring|polygen|ring)\\("
#define END "\\s*(?::(?!=)|$)"

static const LacPattern statements[] = {
  { "import", "(?:from\\s+[\\w.]+\\s+)?import\\s.*$", REWRITE, "" },
  { "ymbol", NAMES IS MODULE "(?:symbols|Symbol)\\(.*\\)" END, REWRITE, "" },
  { "var(", "(?:" NAMES IS ")?" MODULE "var\\(['\"].*\\)" END, REWRITE, "" },
  { "syms ", "syms [\\w ]+$", REWRITE, "" },
  { "'", "(" LAC_NAME ")" IS "'\\1'?" END, REWRITE, "" },
  { ".gen", LAC_NAME IS "\\w+\\.gens?\\(0?\\)" END, REWRITE, "" },
  { "restart", "restart" END, REWRITE, "" },
  { "(", "(?:with|kill|default|init_printing|interface|allocatemem)\\([^()]*\\)" END, REWRITE, "" },
  { "Clear", "Clear(?:All)?\\[.*\\]" END, REWRITE, "" },
  { ":", "(?:display2d|linel)\\s*:\\s*\\w+" END, REWRITE, "" },
  { "short", "short" IS "[01]" END, REWRITE, "" },

  { "(", "(?:QQ?|ZZ?)" IS RATIONALS END, REWRITE, "" },
  { "(", RING_HEAD RING_MAKER "\\s*(?:" QUOTED "\\s*,\\s*)?" RATIONALS "\\s*(?:,.*)?\\)" END,
    REWRITE, "" },
  { "[", RING_HEAD RATIONALS "\\[\\s*(?:" QUOTED ")?\\s*\\](?:\\.0|\\.gen\\(\\))?" END, REWRITE,
    "" },
  { "ring ",
    "ring \\w+" IS "\\(?(?:0|QQ|ZZ|integer)\\)?\\s*,\\s*\\(?\\s*([\\w]+)[\\w, ]*\\)?\\s*,.*$",
    SINGULAR_RING, "\\1" },
  { "ring ", "q?ring \\w+\\s*(?:=.*)?$", OTHER_RING },
  { "<", LAC_NAME "\\.?<[\\w, ]*>" IS ".*", OTHER_RING },
  { "(", RING_HEAD RING_MAKER ".*", OTHER_RING },

  { " ", "(?:poly|number|int|bigint|def)\\s+(?=" LAC_NAME "\\s*=)", REWRITE, "" },
  { "print ", "print\\s+(?=[\\w-])", REWRITE, "" },
  { "def ", "def\\s+(" LAC_NAME "\\(" NAMES "\\))\\s*:", REWRITE, "\\1 =" },
  { "return ", "return\\s", REWRITE, "" },
  { "lambda ", "(" LAC_NAME ")" IS "lambda\\s+(" NAMES ")\\s*:", REWRITE, "\\1(\\2) =" },
  { "->", "(" LAC_NAME ")\\s*(?::=?|=)\\s*\\(?(" NAMES ")\\)?\\s*(?:->|\\|-->)", REWRITE,
    "\\1(\\2) =" },
  { "->", "\\(?(" NAMES ")\\)?\\s*(?:->|\\|-->)", REWRITE, "_(\\1) =" },
  { "_", LAC_NAME "\\[\\s*" NAMES "(?<=_)\\s*\\]" IS, PATTERNS },
};

static const char *
strip_patterns (LacDraft *draft, const char *at, const char *end)
{
  for (; at < end; at++)
    if (*at == '_' && lac_is_one_of (at[1], ", ]"))
      lac_draft_replace (draft, at, at + 1, "");
  return end;
}

static const char *
act (LacDraft *draft, const char *at, const LacMatch *match)
{
  switch (match->pattern->kind)
    {
    case REWRITE:
      return lac_draft_replace (draft, at, match->end, match->replacement);
    case PATTERNS:
      return strip_patterns (draft, at, match->end);
    case SINGULAR_RING:
      draft->ring_variable = strlen (match->replacement) == 1 ? *match->replacement : '\0';
      return lac_draft_replace (draft, at, match->end, "");
    default:
      return lac_draft_refuse (
          draft, at, match->end,
          _ ("This declares a ring other than the polynomials with integer or rational coefficients."));
    }
}

/* PARI/GP puts statements of several lines between braces. */
void
lac_pass_braces (LacDraft *draft)
{
  const char *open = lac_skip_spaces (draft->text);
  const char *close = lac_rewind_spaces (open, draft->end) - 1;

  if (*open != '{' || strpbrk (open + 1, "{}") != close || *close != '}'
      || strchr (open, '=') == NULL)
    return;
  lac_draft_replace (draft, open, open + 1, "");
  lac_draft_replace (draft, close, close + 1, "");
}

void
lac_pass_declarations (LacDraft *draft)
{
  g_auto (LacPatterns) patterns;

  lac_patterns_init (&patterns, statements, G_N_ELEMENTS (statements));
  for (const char *at = draft->text; lac_draft_continues (draft, at = lac_skip_spaces (at));)
    {
      g_auto (LacMatch) match = { 0 };

      if (!lac_is_one_of (*at, "+-0123456789")
          && lac_patterns_match (&patterns, &match, at, "\n;$"))
        at = act (draft, at, &match);
      else
        {
          /* Maple's colon ends a statement too. */
          at += strcspn (at, "\n;$:");
          at += at < draft->end;
        }
    }
}
