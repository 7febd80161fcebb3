/* Inexact numbers for reading, in no more digits than are certain. All but the last two return math
 * markup. */
#pragma once

#include "engine/analyse/evaluator.h"
#include "engine/analyse/real-roots.h"

/* n·10^power, exactly. */
char *lac_spell_decimal (const fmpz_t n, slong power);
/* One number, or a tuple. */
char *lac_spell_point (const fmpq *point, slong length);
/* With its relation, as in "\approx -1.25" and "= 0"; or NULL if it is not decided. */
char *lac_spell_magnitude (const LacMagnitude *magnitude);

/* Prose, with the multiplicity. An irrational root is cut off, not rounded, after enough digits to
 * tell it from its neighbours. */
char *lac_describe_root (const LacForm *form, const GArray *roots, guint index);
/* Plain text, with every known digit and a line for each root. */
char *lac_roots_to_text (const GArray *roots);
