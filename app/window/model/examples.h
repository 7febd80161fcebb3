/* The bundled examples. Each is the document resources/examples/NAME.lacuna. */
#pragma once

#include "engine/document/document.h"
#include "engine/story/story.h"

typedef enum
{
  LAC_TOPIC_FIRST,
  LAC_TOPIC_SHIFTS,
  LAC_TOPIC_VARIABLES,
  LAC_TOPIC_PRIMES,
} LacTopic;

typedef struct
{
  const char *name;
  const char *title; /* the document's own, here so that they are translated with _() */
  const char *note;
  const char *emblem; /* math markup for its card */
  LacTopic topic;
  LacView view; /* where to see what the note says */
  ulong p;      /* the prime to select there, or 0 */
} LacExample;

/* Those of one topic come together. */
const LacExample *lac_examples_get (guint *count);
/* NULL when there is none of that name. */
const LacExample *lac_example_find (const char *name);

const char *lac_topic_get_title (LacTopic topic);

/* With its title and note translated, and a command that finds its bundled box from anywhere. */
LacDocument *lac_example_load (const LacExample *example);

/* Items for "win.example". */
GMenuModel *lac_examples_menu_new (void);
