/* A text on its way into the typed language. Each pass replaces pieces of it, from left to right,
 * and the draft remembers enough to point an error back into the original. */
#pragma once

#include "engine/parse/language/fault.h"

typedef struct
{
  const char *text; /* as the current pass reads it: its own replacements do not show */
  const char *end;
  LacFault *fault;
  gboolean latex;
  char ring_variable; /* the letter that a Singular ring declares, or 0 */

  /* Private. */
  char *owned;
  GString *next;
  const char *copied; /* `next` holds the text up to here */
  GArray *edits;
  GPtrArray *history;
} LacDraft;

/* The text must outlive the draft. */
void lac_draft_init (LacDraft *draft, const char *text, gsize length, LacFault *fault);
void lac_draft_clear (LacDraft *draft);

/* Replaces [start, end), which must not start before the end of the pass's previous replacement.
 * Returns `end`. */
const char *lac_draft_replace (LacDraft *draft, const char *start, const char *end,
                               const char *replacement);

/* Records an error, and returns the end of the text. */
const char *lac_draft_refuse (LacDraft *draft, const char *start, const char *end,
                              const char *message);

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
