/* Writing a file so that a failure leaves the old one as it was. */
#pragma once

#include "engine/internal.h"

/* The file keeps its permissions and its group, and a symbolic link to it stays a link. */
gboolean lac_save_bytes (GFile *file, const char *bytes, gsize length, GError **error);
