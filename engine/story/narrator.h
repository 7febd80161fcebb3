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
  const LacSummary *now;   /* of the run at this step */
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

const char *lac_narrator_spell_rational (LacNarrator *narrator, const fmpq_t q);
/* A prime or a residue, of which a long one shows only its ends. */
const char *lac_narrator_spell_word (LacNarrator *narrator, ulong n);
