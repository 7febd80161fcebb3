/* Sums of terms in any syntax, written as a mathematician would: no 1x, + -, x^1 or (x - 0). */
#pragma once

#include "engine/form/form.h"

typedef struct LacNotation LacNotation;

/* A syntax that needs state embeds this as its first member. */
struct LacNotation
{
  /* Both are given numbers that are not negative. */
  void (*append_number) (LacNotation *notation, GString *out, const fmpq_t number);
  void (*append_exponent) (LacNotation *notation, GString *out, const fmpz_t exponent);
  const char *times; /* between a coefficient and its power */
};

/* The form's scale·(variable − shift), multiplied out, and in brackets unless it is the variable
 * alone. */
char *lac_notation_dup_base (LacNotation *notation, const LacForm *form, const char *variable);

/* Appends coefficient·base^exponent with its sign, which for all but the first term is spaced as
 * an operator. */
void lac_notation_append_term (LacNotation *notation, GString *out, const fmpq_t coefficient,
                               const char *base, const fmpz_t exponent, gboolean first);

/* The terms that are written, highest power first: the constant is one of them unless it is zero
 * and there are others. */
slong lac_form_count_summands (const LacForm *form);
const fmpq *lac_form_get_summand (const LacForm *form, slong index, const fmpz **exponent);

/* A polynomial as the form with shift 0. */
LacForm *lac_form_new_from_polynomial (const fmpq_poly_t f);

/* Every decimal digit. Free with g_free (). */
char *lac_integer_to_text (const fmpz_t n);
char *lac_rational_to_text (const fmpq_t q);
