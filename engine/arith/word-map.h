/* A hash table of fixed capacity from words below 2^63 to words, for inner loops. */
#pragma once

#include "engine/internal.h"

typedef struct
{
  ulong key; /* plus one, so that 0 marks a free slot */
  ulong value;
} LacWordSlot;

typedef struct
{
  LacWordSlot *slots;
  guint bits;
} LacWordMap;

static inline LacWordMap
lac_word_map (slong capacity)
{
  guint bits = g_bit_storage (capacity) + 1;

  return (LacWordMap) { g_new0 (LacWordSlot, (gsize) 1 << bits), bits };
}

static inline void
lac_word_map_clear (LacWordMap *map)
{
  g_free (map->slots);
}

/* The key's slot, or the free one where it would go. */
static inline LacWordSlot *
lac_word_map_find (const LacWordMap *map, ulong key)
{
  ulong i = key * UWORD (0x9e3779b97f4a7c15) >> (64 - map->bits);

  while (map->slots[i].key != 0 && map->slots[i].key != key + 1)
    i = (i + 1) & ((UWORD (1) << map->bits) - 1);
  return map->slots + i;
}

/* FALSE if the key was there already. */
static inline gboolean
lac_word_map_insert (LacWordMap *map, ulong key, ulong value)
{
  LacWordSlot *slot = lac_word_map_find (map, key);
  gboolean fresh = slot->key == 0;

  *slot = (LacWordSlot) { key + 1, value };
  return fresh;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacWordMap, lac_word_map_clear)
