#include "engine/parse/dialects/draft.h"

#include <string.h>

typedef struct
{
  LacSpan before;
  LacSpan after;
} Edit;

void
lac_draft_init (LacDraft *draft, const char *text, gsize length, LacFault *fault)
{
  *draft = (LacDraft){
    .text = text,
    .end = text + length,
    .fault = fault,
    .history = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
  };
}

void
lac_draft_clear (LacDraft *draft)
{
  if (draft->next != NULL)
    {
      g_string_free (draft->next, TRUE);
      g_array_unref (draft->edits);
    }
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
  lac_fail (draft->fault, (LacSpan){ start - draft->text, end - draft->text }, "%s", message);
  return draft->end;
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
  return (LacSpan){ offset, offset + 1 };
}

LacSpan
lac_draft_trace (const LacDraft *draft, LacSpan span)
{
  for (guint pass = draft->history->len; pass-- > 0;)
    {
      const GArray *edits = g_ptr_array_index (draft->history, pass);
      guint32 start = trace_byte (edits, span.start).start;

      span =
          (LacSpan){ start, span.end > span.start ? trace_byte (edits, span.end - 1).end : start };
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
