/* A user's own program as the box. docs/protocol.md has the protocol. */
#pragma once

#include "engine/box/box.h"

/* Splits `command` as a shell would. The first evaluation starts it, without a shell, in `folder`
 * (NULL for the current one); lac_box_close () or the last reference ends it. */
LacBox *lac_program_box_new (const char *command, const char *folder, slong n_variables,
                             GError **error);
