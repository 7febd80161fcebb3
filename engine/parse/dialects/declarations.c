/* Statements that only prepare a system for a polynomial, and the ways to start a definition. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef enum
{
  REWRITE,
  PATTERNS,      /* a head whose parameters end in "_" */
  VARIABLES,     /* they are among the names in the replacement */
  SINGULAR_RING, /* the same */
  OTHER_SINGULAR_RING,
  OTHER_RING,
} Action;

#define IS "\\s*:?=\\s*"
#define NAMES LAC_NAME "(?:\\s*,\\s*" LAC_NAME ")*,?"
#define MODULE "(?:\\w+\\.)?"
#define RATIONALS "(?:QQ?|ZZ?|RR|(?:Rationals|RationalField|Integers|IntegerRing)(?:\\(\\s*\\))?)"
#define QUOTED "(?:['\"][\\w, ]*['\"]|:?" LAC_NAME ")"
#define RING_HEAD "(?:" LAC_NAME "\\.?<[^>]*>|[\\w, ()]+)" IS
#define RING_MAKER                                                                                 \
  MODULE                                                                                           \
  "(?:(?:Univariate)?PolynomialRing|polynomial_ring|polygens?|ring|Indeterminate|X(?=\\((?:GF|Rationals|Integers)))\\("
#define RING_VARIABLES "(\\((?:[\\w, ]|\\([\\d.]*\\))*\\)|\\w+(?:\\([\\d.]*\\))?)"
#define END "\\s*(?::(?!=)|$)"

static const LacPattern statements[] = {
  { "import", "(?:from\\s+[\\w.]+\\s+)?import\\s.*$", REWRITE, "" },
  { "using ", "using [A-Z][\\w, ]*$", REWRITE, "" },
  { "ymbol", "\\(?(" NAMES ")\\)?" IS MODULE "(?:symbols|Symbol)\\(.*\\)" END, VARIABLES, "\\1" },
  { "var(", "(?:" NAMES IS ")?" MODULE "var\\((['\"].*)\\)" END, VARIABLES, "\\1" },
  { " ", "(?:syms|@syms|@variables|@polyvar) ([\\w, ]+)$", VARIABLES, "\\1" },
  { "'", "(" LAC_NAME ")" IS "'\\1'?" END, REWRITE, "" },
  { ".gen", "(" NAMES ")" IS "\\w+\\.gens?\\(0?\\)" END, VARIABLES, "\\1" },
  { "restart", "restart" END, REWRITE, "" },
  { "(",
    "(?:with|kill|default|init_printing|interface|allocatemem|AssignGeneratorVariables)\\([^()]*\\)" END,
    REWRITE, "" },
  { "Clear", "Clear(?:All)?\\[.*\\]" END, REWRITE, "" },
  { ":", "(?:display2d|linel)\\s*:\\s*\\w+" END, REWRITE, "" },
  /* Under a spreadsheet's trend line. */
  { "R^", "R\\^\\{?2\\}?\\s*=\\s*(?:0[.,]\\d+|1)\\s*$", REWRITE, "" },
  { "short", "short" IS "[01]" END, REWRITE, "" },

  { "(", "(?:QQ?|ZZ?)" IS RATIONALS END, REWRITE, "" },
  { "(", RING_HEAD RING_MAKER "\\s*(?:" QUOTED "\\s*,\\s*)?" RATIONALS "\\s*(?:,.*)?\\)" END,
    VARIABLES, "\\0" },
  { "[", RING_HEAD RATIONALS "\\s*\\[[\\w\\s,.:'\"]*\\](?:\\.0|\\.gens?\\(\\))?" END, VARIABLES,
    "\\0" },
  { "ring ", "ring \\w+" IS "\\(?(?:0|QQ|ZZ|integer)\\)?\\s*,\\s*" RING_VARIABLES "\\s*,.*$",
    SINGULAR_RING, "\\1" },
  { "ring ", "ring \\w+" IS "[^,]*,\\s*" RING_VARIABLES ".*$", OTHER_SINGULAR_RING, "\\1" },
  { "ring ", "q?ring \\w+\\s*(?:=.*)?$", OTHER_RING },
  { "modulus", "modulus\\s*:\\s*\\d.*", OTHER_RING },
  { "<", LAC_NAME "\\.?<[\\w, ]*>" IS ".*", OTHER_RING },
  { "(", RING_HEAD RING_MAKER ".*", OTHER_RING },
  { "[", RING_HEAD "\\(?(?:ZZ\\s*/\\s*\\d+|GF ?\\(?\\d+|CC)\\)?\\s*\\[.*", OTHER_RING },

  { " ", "(?:poly|number|int|bigint|def)\\s+(?=" LAC_NAME "\\s*=)", REWRITE, "" },
  { "print ", "print\\s+(?=[\\w-])", REWRITE, "" },
  { "def ", "def\\s+(" LAC_NAME "\\(" NAMES "\\))\\s*:", REWRITE, "\\1 =" },
  { "return ", "return\\s", REWRITE, "" },
  { "lambda ", "(" LAC_NAME ")" IS "lambda\\s+(" NAMES ")\\s*:", REWRITE, "\\1(\\2) =" },
  { "->", "(" LAC_NAME ")\\s*(?::=?|=)\\s*\\(?(" NAMES ")\\)?\\s*(?:->|\\|-->)", REWRITE,
    "\\1(\\2) =" },
  { "->", "\\(?(" NAMES ")\\)?\\s*(?:->|\\|-->)", REWRITE, "_(\\1) =" },
  { "@", "(" LAC_NAME ")" IS "@\\s*\\((" NAMES ")\\)", REWRITE, "\\1(\\2) =" },
  { "@", "@\\s*\\((" NAMES ")\\)", REWRITE, "_(\\1) =" },
  { "...", "(" LAC_NAME ")\\s*\\([\\w\\s,]*,\\s*\\.{3}[\\w\\s,]*\\)" IS, REWRITE, "\\1 =" },
  /* As in p'(x), L_2^{(1)}(x) and P(G - e, k). */
  { "'", LAC_NAME "'+\\s*\\((" NAMES ")\\)" IS, REWRITE, "_(\\1) =" },
  { "^{(", LAC_NAME "\\s*\\^\\{\\([\\w, ]+\\)\\}\\s*\\((" NAMES ")\\)" IS, REWRITE, "_(\\1) =" },
  { ",", LAC_NAME "\\s*\\(\\p{Lu}\\s*[-+/]\\s*\\w+,\\s*(" LAC_NAME ")\\s*\\)" IS, REWRITE,
    "_(\\1) =" },
  { "(sym)", "(" LAC_NAME ")" IS "\\(sym\\)", REWRITE, "\\1 =" },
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

/* The R and the QQ of R = QQ[x] must not pass for variables, lest R(x + 1) be a product. */
static gboolean
names_ring (const LacMatch *match, const char *name)
{
  return g_str_equal (match->pattern->replacement, "\\0") && g_ascii_isupper (*name)
         && (name == match->replacement || g_ascii_isalpha (name[1]));
}

static void
declare (LacDraft *draft, const LacMatch *match)
{
  Action action = match->pattern->kind;

  draft->singular |= action == SINGULAR_RING || action == OTHER_SINGULAR_RING;
  for (const char *at = match->replacement; at != NULL && *at != '\0';)
    if (lac_skip_name (at) == at)
      at = g_utf8_next_char (at);
    else
      {
        if (!names_ring (match, at))
          lac_draft_declare (draft, at, lac_skip_name (at));
        at = lac_skip_name (at);
      }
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
    case VARIABLES:
    case SINGULAR_RING:
      declare (draft, match);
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
lac_declarations_init (LacPatterns *patterns)
{
  lac_patterns_init (patterns, statements, G_N_ELEMENTS (statements));
}

void
lac_declarations_recall (LacDraft *draft, LacPatterns *patterns, const char *start, const char *end)
{
  for (const char *at = start; (at = lac_skip_spaces (at)) < end && lac_fault_tick (draft->fault);
       at += strcspn (at, "\n;"), at += *at == ';')
    {
      g_auto (LacMatch) match = { 0 };

      if (!lac_patterns_match (patterns, &match, at, "\n;$") || match.pattern->kind < VARIABLES)
        continue;
      declare (draft, &match);
      if (match.pattern->kind >= OTHER_SINGULAR_RING)
        lac_draft_note (
            draft,
            N_ ("The session declares another ring, but the coefficients were read as rational numbers."));
    }
}

void
lac_pass_declarations (LacDraft *draft)
{
  g_auto (LacPatterns) patterns;

  lac_declarations_init (&patterns);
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
