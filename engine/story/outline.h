/* The sections of the outline that the two methods for one shift go through. */
#pragma once

#include "engine/story/story.h"

/* The lines of each section, after its heading. */
enum
{
  LAC_LINE_IMAGE = 1,
  LAC_LINE_DIP,
  LAC_LINE_DEGREE,
  LAC_LINE_FRACTION,
};

enum
{
  LAC_LINE_COUNT = 1,
  LAC_LINE_PRODUCT,
  LAC_LINE_BITS,
  LAC_LINE_EXPONENTS,
  LAC_LINE_PICKS,
};

enum
{
  LAC_LINE_RECURRENCE = 1,
  LAC_LINE_ROOTS,
  LAC_LINE_LABELS,
  LAC_LINE_JOIN,
};

enum
{
  LAC_LINE_RECOVERY = 1,
  LAC_LINE_SEARCH,
};

const char *const *lac_outline_get_phase (LacPhase phase, LacMethod method);
const char *const *lac_outline_get_check (void);
