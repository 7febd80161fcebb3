/* A problem as a .lacuna file. docs/documents.md has the format. */
#pragma once

#include "engine/parse/language/read-options.h"
#include "engine/trace/settings.h"

#define LAC_DOCUMENT_ERROR (lac_document_error_quark ())
GQuark lac_document_error_quark (void);

typedef enum
{
  LAC_DOCUMENT_ERROR_DAMAGED,
  LAC_DOCUMENT_ERROR_NEWER,
} LacDocumentError;

typedef enum
{
  LAC_SOURCE_EXPRESSION,
  LAC_SOURCE_PROGRAM,
  LAC_SOURCE_MYSTERY,
} LacSource;

#define LAC_N_SOURCES (LAC_SOURCE_MYSTERY + 1)

/* No string is NULL. All three sources are kept, so switching between them loses nothing. */
typedef struct
{
  char *title;
  char *note;
  LacSource source;
  char *expression;
  char *command;
  char *mystery; /* the hidden polynomial, as an expression */
  LacReadOptions reading;
  LacSettings settings; /* all but `threads` is saved */
} LacDocument;

LacDocument *lac_document_new (void);
LacDocument *lac_document_copy (const LacDocument *document);
gboolean lac_document_equal (const LacDocument *a, const LacDocument *b);
void lac_document_free (LacDocument *document);

/* Whether decoded text claims to be a document, sound or not, and so is no expression. */
gboolean lac_text_is_document (const char *text);
LacDocument *lac_document_parse (const char *text, GError **error);
char *lac_document_to_text (const LacDocument *document);

/* Reads a document, or any other text as the expression of a new one; `is_document`, which may be
 * NULL, tells which. A file named *.lacuna is always read as a document. Starts no program. */
LacDocument *lac_document_load (GFile *file, gboolean *is_document, GCancellable *cancellable,
                                GError **error);

/* Atomic: a failure leaves the old file as it was. */
gboolean lac_document_save (const LacDocument *document, GFile *file, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacDocument, lac_document_free)
