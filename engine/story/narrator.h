/* Puts one step of a story into words. Not for use outside this folder. */
#pragma once

#include "engine/story/story.h"

/* One narration in the making. */
struct LacNarrator
{
  const LacStep *step;
  const LacSettings *settings;
  gboolean paper;
  LacNames variables;
  const char *variable; /* the one that the step concerns, as plain text */
  const char *x;        /* the same as markup */
  GString *out;
  GPtrArray *kept;
  const LacSummary *whole; /* of the finished run: say nothing of it that comes later */
};

/* What fits in a sentence. */
#define LAC_TOLD_DIGITS 20
#define LAC_TOLD_TERMS 6

/* Adds a sentence. */
void lac_narrate (LacNarrator *narrator, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Takes a string, which lasts as long as the narrator. */
const char *lac_narrator_keep (LacNarrator *narrator, char *text);
/* A form, with as many of its terms as fit in a sentence. */
const char *lac_narrator_spell_form (LacNarrator *narrator, const LacForm *form,
                                     LacNames variables);

/* The steps from LAC_STEP_PRIME to LAC_STEP_RESIDUE, and all the others. */
void lac_narrate_prime (LacNarrator *narrator);
void lac_narrate_run (LacNarrator *narrator);
