#include "engine/story/narrator.h"

#include "engine/plot/numbers.h"
#include "engine/text/spell.h"

/* The bytes of markup that a formula may take in a sentence. */
#define FORMULA_BYTES 110

void
lac_narrate (LacNarrator *narrator, const char *format, ...)
{
  va_list arguments;

  if (narrator->out->len > 0)
    g_string_append_c (narrator->out, ' ');
  va_start (arguments, format);
  g_string_append_vprintf (narrator->out, format, arguments);
  va_end (arguments);
}

const char *
lac_narrator_keep (LacNarrator *narrator, char *text)
{
  g_ptr_array_add (narrator->kept, text);
  return text;
}

const char *
lac_narrator_spell_form (LacNarrator *narrator, const LacForm *form, LacNames variables)
{
  const char *markup = NULL;

  for (guint terms = LAC_TOLD_TERMS;
       terms > 0 && (markup == NULL || strlen (markup) > FORMULA_BYTES); terms--)
    markup = lac_narrator_keep (narrator, lac_spell_form (form, variables, terms, LAC_TOLD_DIGITS));
  return markup;
}

const char *
lac_narrator_spell_rational (LacNarrator *narrator, const fmpq_t q)
{
  return lac_narrator_keep (narrator, lac_spell_ratio (q, LAC_TOLD_DIGITS));
}

const char *
lac_narrator_spell_word (LacNarrator *narrator, ulong n)
{
  g_auto (fmpz_t) number = LAC_FMPZ_INIT;

  fmpz_set_ui (number, n);
  return lac_narrator_keep (narrator, lac_spell_briefly (number));
}
