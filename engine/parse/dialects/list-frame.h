/* What stands around a list of coefficients: a title, a name, and brackets. */
#pragma once

#include "engine/parse/dialects/draft.h"

typedef struct
{
  const char *start; /* of the entries */
  const char *end;
  gboolean bracketed;
  gboolean named;     /* as in "p =" */
  const char *header; /* the last line of the title, or NULL */
  gboolean labelled;  /* words were left out, above the entries or before them */
  gboolean doubtful;  /* the title could also be the start of a sum */
  const char *factor; /* the number by which MATLAB says to multiply them all, or NULL */
} LacListFrame;

/* Fails if the text does not lead up to a number as a list does. */
gboolean lac_list_frame_find (LacListFrame *frame, const LacDraft *draft);
