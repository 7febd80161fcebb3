#include "engine/format/beat.h"
#include "engine/format/spell.h"

/* The bytes of markup that a formula may take in a sentence. */
#define FORMULA_BYTES 110

void
lac_tell (LacTeller *teller, const char *format, ...)
{
  va_list arguments;

  if (teller->out->len > 0)
    g_string_append_c (teller->out, ' ');
  va_start (arguments, format);
  g_string_append_vprintf (teller->out, format, arguments);
  va_end (arguments);
}

const char *
lac_teller_keep (LacTeller *teller, char *text)
{
  g_ptr_array_add (teller->kept, text);
  return text;
}

const char *
lac_teller_spell_form (LacTeller *teller, const LacForm *form, const char *variable)
{
  const char *markup = NULL;

  for (guint terms = LAC_TOLD_TERMS;
       terms > 0 && (markup == NULL || strlen (markup) > FORMULA_BYTES); terms--)
    markup = lac_teller_keep (teller, lac_spell_form (form, variable, terms, LAC_TOLD_DIGITS));
  return markup;
}
