/* Numbers and polynomials as math markup for reading. What is long is abridged, so the result is
 * short and comes at once at any size. Exports that need every digit are in engine/export. */
#pragma once

#include "engine/form/form.h"

/* From 12 digits on, its short spelling if it has one (10^{30}). Else in full up to `max_digits`,
 * and beyond that its ends and digit count. G_MAXUINT always gives every digit.
 * A spelling that is a sum comes in brackets. To raise a number to a power, put it in braces. */
char *lac_spell_integer (const fmpz_t n, guint max_digits);
char *lac_spell_rational (const fmpq_t q, guint max_digits);
/* The same with a slash, for a line of a table. */
char *lac_spell_ratio (const fmpq_t q, guint max_digits);
/* For n ≥ 0 standing alone, as in a superscript or a table: a sum has no brackets. */
char *lac_spell_exponent (const fmpz_t n, guint max_digits);
/* A count, or after ≥ a lower bound on it. One of many digits is told by its first three, which
 * never overstate it. */
char *lac_spell_count (const fmpz_t count, gboolean exact);

/* A variable's name, which may be any text. */
char *lac_spell_variable (const char *name);
GStrv lac_spell_variables (LacNames variables);

/* The exponent of one term, or with several variables the tuple of them. */
char *lac_spell_exponents (const LacForm *form, slong index, guint max_digits);

/* The right-hand side, highest power first, with its middle left out past `max_terms`. */
char *lac_spell_form (const LacForm *form, LacNames variables, guint max_terms, guint max_digits);
char *lac_spell_polynomial (const fmpq_poly_t f, const char *variable, guint max_terms,
                            guint max_digits);
/* Σ coefficients[k]·variable^k, for k below `length`. */
char *lac_spell_image (const ulong *coefficients, slong length, const char *variable,
                       guint max_terms);
