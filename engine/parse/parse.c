#include "engine/parse/parse.h"

#include "engine/parse/dialects/dialect.h"
#include "engine/parse/language/statements.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static LacPlace
locate (const char *text, LacSpan span)
{
  LacPlace place = { span.start, span.end, 1, 1 };

  for (const char *at = text; at < text + span.start; at++)
    if (*at == '\n' || (*at == '\r' && at[1] != '\n'))
      {
        place.line++;
        place.column = 1;
      }
    else if ((*at & 0xC0) != 0x80)
      place.column++;
  return place;
}

static LacExpression *
read_draft (LacDraft *draft)
{
  g_autofree const char **declared =
      (const char **) g_hash_table_get_keys_as_array (draft->declared, NULL);
  LacReadContext context = {
    .options = draft->options,
    .latex = draft->latex,
    .declared = declared,
  };
  LacExpression *expression = lac_statements_read (draft->text, &context, draft->fault);

  for (guint i = 0; expression != NULL && i < draft->notes->len; i++)
    g_ptr_array_insert (expression->notes, (int) i, g_strdup (_ (draft->notes->pdata[i])));
  return expression;
}

static LacExpression *
read_valid (const char *text, gsize length, const LacReadOptions *options, LacFault *fault)
{
  g_auto (LacDraft) draft;
  LacExpression *expression = NULL;

  lac_draft_init (&draft, text, length, options, fault);
  if (lac_dialect_translate (&draft))
    expression = read_draft (&draft);
  if (fault->placed)
    fault->span = lac_draft_trace (&draft, fault->span);
  return expression;
}

LacExpression *
lac_parse (const char *text, const LacReadOptions *options, LacPlace *place,
           GCancellable *cancellable, GError **error)
{
  LacFault fault = { .cancellable = cancellable };
  gsize length = strlen (text);
  LacExpression *expression = NULL;

  if (lac_check_input_size (length, &fault.error) && lac_fault_poll (&fault))
    {
      if (lac_is_utf8 (text, length))
        expression = read_valid (text, length, options, &fault);
      else
        g_set_error_literal (&fault.error, LAC_PARSE_ERROR, LAC_PARSE_ERROR_ENCODING,
                             _ ("The text is not valid UTF-8."));
    }
  if (place != NULL)
    *place = fault.placed ? locate (text, fault.span) : (LacPlace) { 0 };
  if (fault.error != NULL)
    g_propagate_error (error, fault.error);
  return expression;
}
