/* A text on its way into the typed language. Each pass replaces pieces of it, from left to right,
 * and the draft remembers enough to point an error back into the original. */
#pragma once

#include "engine/parse/language/fault.h"
#include "engine/parse/language/read-options.h"

typedef struct
{
  const char *text; /* as the current pass reads it: its own replacements do not show */
  const char *end;
  LacFault *fault;
  const LacReadOptions *options; /* never NULL */
  gboolean latex;
  gboolean singular;    /* a ring of Singular's was declared */
  gboolean listed;      /* the coefficients were a list or table, in a known order */
  GPtrArray *notes;     /* static sentences, not yet translated */
  GHashTable *declared; /* the names that must stay whole */

  /* Private. */
  char *owned;
  GString *next;
  const char *copied; /* `next` holds the text up to here */
  GArray *edits;
  GPtrArray *history;
} LacDraft;

/* Sentences that several passes use, not yet translated. */
extern const char lac_message_truncated[];
extern const char lac_message_mixed_number[];
extern const char lac_note_shown_rounded[];

/* The text, and the options if there are any, must outlive the draft. */
void lac_draft_init (LacDraft *draft, const char *text, gsize length, const LacReadOptions *options,
                     LacFault *fault);
void lac_draft_clear (LacDraft *draft);

/* Replaces [start, end), which must not start before the end of the pass's previous replacement.
 * Returns `end`. */
const char *lac_draft_replace (LacDraft *draft, const char *start, const char *end,
                               const char *replacement);

/* Records an error, and returns the end of the text. */
const char *lac_draft_refuse (LacDraft *draft, const char *start, const char *end,
                              const char *message);

/* Records, once, a static sentence that tells which of several readings was chosen. */
void lac_draft_note (LacDraft *draft, const char *sentence);

/* Records that [start, end) is one name. */
void lac_draft_declare (LacDraft *draft, const char *start, const char *end);
gboolean lac_draft_is_declared (const LacDraft *draft, const char *start, const char *end);

/* The variable of a polynomial that names none. */
const char *lac_draft_get_variable (const LacDraft *draft);

static inline LacSpan
lac_draft_span (const LacDraft *draft, const char *start, const char *end)
{
  return (LacSpan) { start - draft->text, end - draft->text };
}

/* Whether a pass that has come to `at` has more to do. */
static inline gboolean
lac_draft_continues (LacDraft *draft, const char *at)
{
  return at < draft->end && lac_fault_tick (draft->fault);
}

/* Ends a pass: its replacements become the text. */
void lac_draft_commit (LacDraft *draft);

/* Where a span of the current text came from. */
LacSpan lac_draft_trace (const LacDraft *draft, LacSpan span);

/* Small steps that the passes share. Blanks are spaces within a line. */
const char *lac_skip_blanks (const char *at);
const char *lac_skip_spaces (const char *at);
const char *lac_skip_line (const char *at); /* to its "\n", or the end */
/* The start of the white space that ends at `at`, but not before `start`. */
const char *lac_rewind_spaces (const char *start, const char *at);
/* The bracket that closes the one at `open`, or NULL. Only brackets of its kind count. */
const char *lac_find_closing (const char *open);
gboolean lac_spans_agree (const char *text, LacSpan a, LacSpan b);
/* The character before `at`, or "\n" at the start of the text. */
char lac_draft_before (const LacDraft *draft, const char *at);
/* Whether a thin space from `start` to `end` only groups the digits of a number, as in 1 000. */
gboolean lac_draft_groups_digits (const LacDraft *draft, const char *start, const char *end);

static inline gboolean
lac_is_one_of (char c, const char *set)
{
  for (; *set != '\0'; set++)
    if (*set == c)
      return TRUE;
  return FALSE;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacDraft, lac_draft_clear)
