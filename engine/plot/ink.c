#include "engine/plot/ink.h"

/* The hues of Okabe and Ito's palette for colour-blind readers, with the lightness moved until
 * each has a contrast of 3:1 against its background. */
static const struct
{
  const char *name;
  guint32 light;
  guint32 dark;
} inks[LAC_N_INKS] = {
  [LAC_INK_GREY] = { "Grey", 0x77767b, 0x9a9996 },
  [LAC_INK_BLUE] = { "Blue", 0x0072b2, 0x56b4e9 },
  [LAC_INK_ORANGE] = { "Orange", 0xc07f00, 0xf0b030 },
  [LAC_INK_PURPLE] = { "Purple", 0xb0568c, 0xdd99c0 },
  [LAC_INK_RED] = { "Red", 0xc84a00, 0xff8050 },
  [LAC_INK_GREEN] = { "Green", 0x008a64, 0x3cc9a0 },
  [LAC_INK_TEXT] = { "Black", 0x000000, 0xffffff },
};

static const struct
{
  LacInk ink;
  LacShape shape;
} verdicts[LAC_N_VERDICTS + 1] = {
  [LAC_VERDICT_GOOD] = { LAC_INK_BLUE, LAC_SHAPE_DISC },
  [LAC_VERDICT_LOW_DEGREE] = { LAC_INK_ORANGE, LAC_SHAPE_DOWN },
  [LAC_VERDICT_AMBIGUOUS] = { LAC_INK_PURPLE, LAC_SHAPE_DIAMOND },
  [LAC_VERDICT_NO_SPARSE_SHIFT] = { LAC_INK_RED, LAC_SHAPE_UP },
  [LAC_VERDICT_FEWER_TERMS] = { LAC_INK_RED, LAC_SHAPE_SQUARE },
  [LAC_VERDICT_DIVIDES_SHIFT] = { LAC_INK_GREEN, LAC_SHAPE_PLUS },
  [LAC_VERDICT_BOX_ERROR] = { LAC_INK_GREY, LAC_SHAPE_CROSS },
  [LAC_VERDICT_STUCK] = { LAC_INK_GREY, LAC_SHAPE_SQUARE },
  [LAC_N_VERDICTS] = { LAC_INK_GREY, LAC_SHAPE_RING },
};

guint32
lac_ink_get_rgb (LacInk ink, gboolean dark)
{
  return dark ? inks[ink].dark : inks[ink].light;
}

const char *
lac_ink_get_name (LacInk ink)
{
  return inks[ink].name;
}

LacInk
lac_verdict_get_ink (LacVerdict verdict)
{
  return verdicts[verdict].ink;
}

LacShape
lac_verdict_get_shape (LacVerdict verdict)
{
  return verdicts[verdict].shape;
}

LacInk
lac_part_get_ink (slong part)
{
  static const LacInk order[] = { LAC_INK_BLUE, LAC_INK_RED, LAC_INK_GREEN, LAC_INK_PURPLE,
                                  LAC_INK_ORANGE };

  return order[MAX (part, 0) % G_N_ELEMENTS (order)];
}

LacShape
lac_part_get_shape (slong part)
{
  static const LacShape order[] = { LAC_SHAPE_DISC,    LAC_SHAPE_SQUARE, LAC_SHAPE_UP,
                                    LAC_SHAPE_DIAMOND, LAC_SHAPE_DOWN,   LAC_SHAPE_PLUS,
                                    LAC_SHAPE_CROSS };

  return order[MAX (part, 0) % G_N_ELEMENTS (order)];
}
