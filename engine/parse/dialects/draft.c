#include "engine/parse/dialects/draft.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  LacSpan before;
  LacSpan after;
} Edit;

const char lac_message_truncated[] =
    N_ ("The text is truncated: this mark stands for terms or digits that were left out.");
const char lac_message_mixed_number[] = N_ (
    "A fraction after a whole number could be a sum or a product: put + or \\cdot between them.");
const char lac_note_shown_rounded[] =
    N_ ("The numbers may have lost digits when they were displayed; they were read as written.");

void
lac_draft_init (LacDraft *draft, const char *text, gsize length, const LacReadOptions *options,
                LacFault *fault)
{
  static const LacReadOptions defaults;

  *draft = (LacDraft) {
    .text = text,
    .end = text + length,
    .fault = fault,
    .options = options != NULL ? options : &defaults,
    .notes = g_ptr_array_new (),
    .declared = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
    .history = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
  };
  for (GStrv name = draft->options->variables; name != NULL && *name != NULL; name++)
    g_hash_table_add (draft->declared, g_strdup (*name));
}

void
lac_draft_clear (LacDraft *draft)
{
  if (draft->next != NULL)
    {
      g_string_free (draft->next, TRUE);
      g_array_unref (draft->edits);
    }
  g_ptr_array_unref (draft->notes);
  g_hash_table_unref (draft->declared);
  g_ptr_array_unref (draft->history);
  g_free (draft->owned);
}

const char *
lac_draft_replace (LacDraft *draft, const char *start, const char *end, const char *replacement)
{
  Edit edit = { .before = { start - draft->text, end - draft->text } };

  if (draft->next == NULL)
    {
      draft->next = g_string_sized_new (draft->end - draft->text);
      draft->edits = g_array_new (FALSE, FALSE, sizeof (Edit));
      draft->copied = draft->text;
    }
  g_assert (draft->copied <= start && start <= end && end <= draft->end);
  g_string_append_len (draft->next, draft->copied, start - draft->copied);
  edit.after.start = draft->next->len;
  g_string_append (draft->next, replacement);
  edit.after.end = draft->next->len;
  g_array_append_val (draft->edits, edit);
  return draft->copied = end;
}

const char *
lac_draft_refuse (LacDraft *draft, const char *start, const char *end, const char *message)
{
  lac_fail (draft->fault, lac_draft_span (draft, start, end), "%s", message);
  return draft->end;
}

void
lac_draft_note (LacDraft *draft, const char *sentence)
{
  if (!g_ptr_array_find (draft->notes, sentence, NULL))
    g_ptr_array_add (draft->notes, (gpointer) sentence);
}

void
lac_draft_declare (LacDraft *draft, const char *start, const char *end)
{
  g_hash_table_add (draft->declared, g_strndup (start, end - start));
}

gboolean
lac_draft_is_declared (const LacDraft *draft, const char *start, const char *end)
{
  g_autofree char *name = g_strndup (start, end - start);

  return g_hash_table_contains (draft->declared, name);
}

const char *
lac_draft_get_variable (const LacDraft *draft)
{
  return draft->options->variables != NULL ? draft->options->variables[0] : "x";
}

void
lac_draft_commit (LacDraft *draft)
{
  gsize length;

  if (draft->next == NULL)
    return;
  length = g_string_append_len (draft->next, draft->copied, draft->end - draft->copied)->len;
  g_free (draft->owned);
  draft->text = draft->owned = g_string_free (g_steal_pointer (&draft->next), FALSE);
  draft->end = draft->text + length;
  g_ptr_array_add (draft->history, g_steal_pointer (&draft->edits));
}

/* The bytes that gave the one at `offset`. */
static LacSpan
trace_byte (const GArray *edits, guint32 offset)
{
  const Edit *last = NULL;

  for (guint i = 0; i < edits->len && g_array_index (edits, Edit, i).after.start <= offset; i++)
    last = &g_array_index (edits, Edit, i);
  if (last != NULL && offset < last->after.end)
    return last->before;
  if (last != NULL)
    offset = offset - last->after.end + last->before.end;
  return (LacSpan) { offset, offset + 1 };
}

LacSpan
lac_draft_trace (const LacDraft *draft, LacSpan span)
{
  for (guint pass = draft->history->len; pass-- > 0;)
    {
      const GArray *edits = g_ptr_array_index (draft->history, pass);
      guint32 start = trace_byte (edits, span.start).start;

      span =
          (LacSpan) { start, span.end > span.start ? trace_byte (edits, span.end - 1).end : start };
    }
  return span;
}

const char *
lac_skip_blanks (const char *at)
{
  while (*at == ' ' || *at == '\t')
    at++;
  return at;
}

const char *
lac_skip_spaces (const char *at)
{
  while (g_ascii_isspace (*at))
    at++;
  return at;
}

const char *
lac_skip_line (const char *at)
{
  return strchrnul (at, '\n');
}

const char *
lac_rewind_spaces (const char *start, const char *at)
{
  while (at > start && g_ascii_isspace (at[-1]))
    at--;
  return at;
}

const char *
lac_find_closing (const char *open)
{
  const char *pair = *open == '(' ? "()" : *open == '[' ? "[]" : "{}";
  guint depth = 0;

  for (const char *at = open; *(at += strcspn (at, pair)) != '\0'; at++)
    if (*at == pair[0])
      depth++;
    else if (--depth == 0)
      return at;
  return NULL;
}

gboolean
lac_spans_agree (const char *text, LacSpan a, LacSpan b)
{
  return a.end - a.start == b.end - b.start
         && memcmp (text + a.start, text + b.start, a.end - a.start) == 0;
}

char
lac_draft_before (const LacDraft *draft, const char *at)
{
  return at > draft->text ? at[-1] : '\n';
}

gboolean
lac_draft_groups_digits (const LacDraft *draft, const char *start, const char *end)
{
  const char *group = start;

  while (start - group <= 3 && g_ascii_isdigit (lac_draft_before (draft, group)))
    group--;
  if (group == start || start - group > 3)
    return FALSE;
  if (g_ascii_isalpha (lac_draft_before (draft, group))
      || lac_is_one_of (lac_draft_before (draft, group), "^_"))
    return FALSE;
  return g_ascii_isdigit (end[0]) && g_ascii_isdigit (end[1]) && g_ascii_isdigit (end[2])
         && !g_ascii_isdigit (end[3]);
}
