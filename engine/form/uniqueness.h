/* When a form can be seen to be the only sparsest one. */
#pragma once

#include "engine/form/form.h"

/* For one part in one variable: whether e_t ≥ 2t, which rules out other shifts even over C. */
gboolean lac_form_is_unique (const LacForm *form);
