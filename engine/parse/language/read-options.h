/* The choices in reading a text that are the user's to make. All zeros is the default. */
#pragma once

#include "engine/internal.h"

typedef enum
{
  LAC_ORDER_UNKNOWN,
  LAC_ORDER_ASCENDING, /* the constant comes first */
  LAC_ORDER_DESCENDING,
} LacOrder;

typedef struct
{
  GStrv variables;       /* in their order; NULL for those of the text, sorted naturally */
  LacOrder coefficients; /* if known, the text is a list of coefficients in this order */
  gboolean rounded;      /* whether a long decimal stands for a much shorter fraction */
} LacReadOptions;

void lac_read_options_init_copy (LacReadOptions *options, const LacReadOptions *other);
void lac_read_options_clear (LacReadOptions *options);

/* Each reads the spelling of `--variables` or `--coefficients`, where an empty text is the default.
 * A failure, always G_OPTION_ERROR_BAD_VALUE, leaves the options as they were. */
gboolean lac_read_options_parse_variables (LacReadOptions *options, const char *text,
                                           GError **error);
gboolean lac_read_options_parse_order (LacReadOptions *options, const char *text, GError **error);

char *lac_read_options_dup_variables (const LacReadOptions *options);
const char *lac_read_options_get_order_name (const LacReadOptions *options);

/* The variables of a box program: those that were given, or else x. */
const char *const *lac_read_options_get_box_variables (const LacReadOptions *options);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacReadOptions, lac_read_options_clear)
