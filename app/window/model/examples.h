/* The bundled examples. Each is the document resources/examples/NAME.lacuna. */
#pragma once

#include "engine/document/document.h"
#include "engine/story/story.h"

typedef struct
{
  const char *name;
  const char *title; /* the document's own, here so that they are translated with _() */
  const char *note;
  const char *emblem; /* math markup for its card */
  LacView view;       /* where to see what the note says */
  ulong p;            /* the prime to select there, or 0 */
} LacExample;

const LacExample *lac_examples_get (guint *count);
/* NULL when there is none of that name. */
const LacExample *lac_example_find (const char *name);

/* With its title and note translated. */
LacDocument *lac_example_load (const LacExample *example);

/* Items for "win.example". */
GMenuModel *lac_examples_menu_new (void);
