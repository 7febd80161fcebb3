/* A user's own program as the box. docs/protocol.md has the protocol. */
#pragma once

#include "engine/box/box.h"

/* Splits `command` as a shell would. The first evaluation starts it, without a shell, in `folder`
 * and with `environment` (each NULL for our own); lac_box_close () or the last reference ends it.
 */
LacBox *lac_program_box_new (const char *command, const char *folder,
                             const char *const *environment, slong n_variables, GError **error);
