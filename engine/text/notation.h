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
  const char *times; /* between the factors of a term */
};

/* Appends the number with its sign, which for all but the first summand is spaced as an operator.
 */
void lac_notation_append_signed (LacNotation *notation, GString *out, const fmpq_t number,
                                 gboolean first);

/* For each part and each variable its scale·(variable − shift), multiplied out, and in brackets
 * unless it is the variable alone. The names are already in the notation's syntax. */
GStrv lac_notation_dup_bases (LacNotation *notation, const LacForm *form, LacNames names);

/* The summands that are written: one part after another, each with its highest power first, and
 * then the constant, unless it is zero and there are others. The constant's exponents are NULL. */
slong lac_count_summands (const LacForm *form);
LacTerm lac_get_summand (const LacForm *form, slong index);

void lac_notation_append_summand (LacNotation *notation, GString *out, const LacForm *form,
                                  GStrv bases, slong index, gboolean first);

/* Every decimal digit. Free with g_free (). */
char *lac_integer_to_text (const fmpz_t n);
char *lac_rational_to_text (const fmpq_t q);

/* Reads an integer, a fraction a/b or a decimal, with either minus sign. */
gboolean lac_rational_from_text (fmpq_t q, const char *text);
