/* What the typed language is told beside the text. All zeros is the default. */
#pragma once

#include "engine/parse/language/read-options.h"

typedef struct
{
  const LacReadOptions *options; /* may be NULL */
  gboolean latex;                /* whether the text was LaTeX */
  const char *const *declared;   /* NULL, or names that the text has shown to be whole */
} LacReadContext;

/* The variables that the user has listed, or NULL. */
static inline const char *const *
lac_read_context_get_variables (const LacReadContext *context)
{
  return context->options != NULL ? (const char *const *) context->options->variables : NULL;
}
