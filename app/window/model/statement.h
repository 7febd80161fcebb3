/* What the window asks of a document: which polynomial it states, and under which limits. */
#pragma once

#include "engine/document/document.h"

/* Unlike a version 1 document, it allows any number of shifts. */
LacDocument *lac_document_new_blank (void);

/* The expression, the command or the mystery, whichever is the source. */
const char *lac_document_get_source_text (const LacDocument *document);
gboolean lac_document_same_polynomial (const LacDocument *a, const LacDocument *b);

/* How many of the four bounds and the term limit are not left to Lacuna. */
guint lac_settings_count_limits (const LacSettings *settings);
