/* The sections of the outline that the two methods for one shift go through. */
#pragma once

#include "engine/story/story.h"

typedef enum
{
  LAC_LINE_NONE = -1,
  LAC_LINE_SHIFT_PHASE,
  LAC_LINE_SHIFT_PRIME,
  LAC_LINE_SHIFT_IMAGE,
  LAC_LINE_DEGREE,
  LAC_LINE_DIP,
  LAC_LINE_SHIFT_LOOP,
  LAC_LINE_SHIFT,
  LAC_LINE_TERMS_PHASE,
  LAC_LINE_TERMS_IMAGE,
  LAC_LINE_COUNT,
  LAC_LINE_TERMS_LOOP,
  LAC_LINE_EXPONENTS,
  LAC_LINE_COEFFICIENTS,
  LAC_LINE_DENSE_PHASE,
  LAC_LINE_DENSE,
  LAC_LINE_SEARCH,
  LAC_LINE_CHECK_PHASE,
  LAC_LINE_CHECK,
  LAC_LINE_RESTART,
  LAC_N_LINES,
} LacLine;

/* Sets the step's section and line. */
void lac_outline_place (LacStep *step, LacLine line, LacMethod method);
