#include "app/window/model/presets.h"

struct LacPresets
{
  LacDocument *origin;
  LacDocument *current; /* what the document holds where the user has not touched it */
};

static LacPresets *
new_presets (const LacDocument *origin, const LacDocument *current)
{
  LacPresets presets = { lac_document_copy (origin), lac_document_copy (current) };

  return g_memdup2 (&presets, sizeof presets);
}

LacPresets *
lac_presets_new (const LacDocument *example)
{
  return new_presets (example, example);
}

LacPresets *
lac_presets_copy (const LacPresets *presets)
{
  return presets != NULL ? new_presets (presets->origin, presets->current) : NULL;
}

void
lac_presets_free (LacPresets *presets)
{
  if (presets == NULL)
    return;
  lac_document_free (presets->origin);
  lac_document_free (presets->current);
  g_free (presets);
}

void
lac_presets_set_bounds (LacPresets **presets, LacDocument *document, const LacBounds *bounds)
{
  if (*presets == NULL || !lac_document_same_polynomial ((*presets)->origin, document))
    {
      g_autoptr (LacDocument) untouched =
          *presets != NULL ? lac_document_copy ((*presets)->current) : lac_document_new_blank ();
      LacDocument origin = *document;

      origin.title = untouched->title;
      origin.note = untouched->note;
      origin.settings = untouched->settings;
      lac_presets_free (*presets);
      *presets = new_presets (&origin, untouched);
    }
  document->settings.bounds = *bounds;
  (*presets)->origin->settings.bounds = (*presets)->current->settings.bounds = *bounds;
}

static gboolean
follow_text (char **text, const char *from, const char *to)
{
  if (!g_str_equal (*text, from) || g_str_equal (from, to))
    return FALSE;
  g_free (*text);
  *text = g_strdup (to);
  return TRUE;
}

static void
share_array (GArray **array, GArray *other)
{
  g_clear_pointer (array, g_array_unref);
  *array = other != NULL ? g_array_ref (other) : NULL;
}

static char *
dup_spelling (const LacSettings *settings)
{
  g_autofree char *bounds = lac_settings_dup_bounds (settings);
  g_autofree char *primes = lac_settings_dup_primes (settings);
  g_autofree char *about = lac_settings_dup_about (settings);

  return g_strdup_printf ("%d %s %s %ld %ld %s %u", settings->method, bounds, primes,
                          settings->max_terms, settings->max_shifts, about, settings->seed);
}

static gboolean
spelled_alike (char *(*spell) (const LacSettings *), const LacSettings *a, const LacSettings *b)
{
  g_autofree char *text_a = spell (a);
  g_autofree char *text_b = spell (b);

  return g_str_equal (text_a, text_b);
}

static gboolean
follow_settings (LacSettings *settings, const LacSettings *from, const LacSettings *to)
{
  g_auto (LacSettings) before;

  lac_settings_init_copy (&before, settings);
  for (int i = 0; i < LAC_N_BOUNDS; i++)
    if (settings->bounds.of[i] == from->bounds.of[i])
      settings->bounds.of[i] = to->bounds.of[i];
  if (settings->max_terms == from->max_terms)
    settings->max_terms = to->max_terms;
  if (settings->seed == from->seed)
    settings->seed = to->seed;
  if (settings->method == from->method)
    settings->method = to->method;
  if (spelled_alike (lac_settings_dup_primes, settings, from))
    {
      settings->primes = to->primes;
      share_array (&settings->prime_list, to->prime_list);
    }
  if (settings->max_shifts == from->max_shifts
      && spelled_alike (lac_settings_dup_about, settings, from))
    {
      settings->max_shifts = to->max_shifts;
      share_array (&settings->about, to->about);
    }
  return !spelled_alike (dup_spelling, &before, settings);
}

/* Whoever varies an example wants to see the same method at work. An empty text starts afresh. */
static LacDocument *
dup_next (const LacPresets *presets, const LacDocument *document)
{
  const LacSettings *current = &presets->current->settings;
  LacDocument *next;

  if (lac_document_same_polynomial (presets->origin, document))
    return lac_document_copy (presets->origin);
  next = lac_document_new_blank ();
  if (document->source == presets->origin->source
      && *lac_document_get_source_text (document) == '\0')
    return next;
  next->settings.method = current->method;
  next->settings.primes = current->primes;
  next->settings.max_shifts = current->max_shifts;
  share_array (&next->settings.prime_list, current->prime_list);
  share_array (&next->settings.about, current->about);
  return next;
}

gboolean
lac_presets_follow (LacPresets *presets, LacDocument *document)
{
  g_autoptr (LacDocument) from = presets->current;
  LacDocument *to = dup_next (presets, document);
  gboolean changed = follow_settings (&document->settings, &from->settings, &to->settings);

  changed |= follow_text (&document->title, from->title, to->title);
  changed |= follow_text (&document->note, from->note, to->note);
  presets->current = to;
  return changed;
}
