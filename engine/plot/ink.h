/* The colours and shapes of marks. Nothing is told by colour alone. */
#pragma once

#include "engine/trace/event.h"

#define LAC_REGION_OPACITY 0.2
#define LAC_STRUCK_OPACITY 0.5

typedef enum
{
  LAC_INK_GREY,
  LAC_INK_BLUE,
  LAC_INK_ORANGE,
  LAC_INK_PURPLE,
  LAC_INK_RED,
  LAC_INK_GREEN,
  LAC_INK_TEXT, /* the colour of text */
  LAC_N_INKS,
} LacInk;

typedef enum
{
  LAC_SHAPE_DISC,
  LAC_SHAPE_RING,
  LAC_SHAPE_DOWN,
  LAC_SHAPE_UP,
  LAC_SHAPE_DIAMOND,
  LAC_SHAPE_SQUARE,
  LAC_SHAPE_PLUS,
  LAC_SHAPE_CROSS,
} LacShape;

/* 0xRRGGBB, for paper or a light screen, or for a dark one. */
guint32 lac_ink_get_rgb (LacInk ink, gboolean dark);
const char *lac_ink_get_name (LacInk ink);

/* LAC_N_VERDICTS stands for a prime that is not judged yet. */
LacInk lac_verdict_get_ink (LacVerdict verdict);
LacShape lac_verdict_get_shape (LacVerdict verdict);

/* Of a part of a form, by its index. The first 35 parts all differ in one or the other. */
LacInk lac_part_get_ink (slong part);
LacShape lac_part_get_shape (slong part);
