/* Arrays that refer to each other by 32-bit indices, and grow by the million. */
#pragma once

#include "engine/internal.h"

/* No node, symbol, gate or op. */
#define LAC_NONE G_MAXUINT32

/* Appends an element to assign to, which is faster than g_array_append_val()'s copy. */
static inline gpointer
lac_array_push (GArray *array, gsize element_size)
{
  g_array_set_size (array, array->len + 1);
  return array->data + (array->len - 1) * element_size;
}

#define LAC_PUSH(array, type) (*(type *) lac_array_push (array, sizeof (type)))
