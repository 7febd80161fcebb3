#include "app/window/model/statement.h"

LacDocument *
lac_document_new_blank (void)
{
  LacDocument *document = lac_document_new ();

  document->settings.max_shifts = LAC_MAX_SHIFTS;
  return document;
}

const char *
lac_document_get_source_text (const LacDocument *document)
{
  const char *texts[] = { document->expression, document->command, document->mystery };

  return texts[document->source];
}

gboolean
lac_document_same_polynomial (const LacDocument *a, const LacDocument *b)
{
  g_autofree char *variables_a = lac_read_options_dup_variables (&a->reading);
  g_autofree char *variables_b = lac_read_options_dup_variables (&b->reading);

  return a->source == b->source && a->reading.coefficients == b->reading.coefficients
         && a->reading.rounded == b->reading.rounded && g_str_equal (variables_a, variables_b)
         && g_str_equal (lac_document_get_source_text (a), lac_document_get_source_text (b));
}

guint
lac_settings_count_limits (const LacSettings *settings)
{
  guint count = settings->max_terms != LAC_DEFAULT_MAX_TERMS;

  for (int i = 0; i < LAC_N_BOUNDS; i++)
    count += settings->bounds.of[i] != LAC_AUTOMATIC;
  return count;
}
