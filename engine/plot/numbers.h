/* Residues as people like to read them: −3, and not p − 3. What is spelled is math markup. */
#pragma once

#include "engine/trace/event.h"

/* The representative of least absolute value. */
static inline slong
lac_signed (ulong residue, ulong modulus)
{
  return residue > modulus / 2 ? -(slong) (modulus - residue) : (slong) residue;
}

/* The same, followed by the plain residue where they differ: "60 \equiv -1". */
char *lac_spell_residue (ulong residue, ulong modulus);

/* The shift modulo the product of the primes so far. */
char *lac_spell_least (const LacResidueEvent *residue, guint max_digits);

/* A number that fits a cell of a picture: a long one shows only its ends. */
char *lac_spell_briefly (const fmpz_t n);

/* Σ coefficients[k]·variable^k modulo p, for k below p. */
char *lac_spell_signed_image (const ulong *coefficients, ulong p, const char *variable,
                              guint max_terms);

/* The terms modulo one prime of a terms phase. */
char *lac_spell_signed_terms (const LacImageEvent *image, ulong p, const char *variable,
                              guint max_terms);

/* What the terms phase works on: f about α, or with several variables the packed F(u) about 0. */
typedef enum
{
  LAC_PHRASE_VARIABLE, /* x */
  LAC_PHRASE_BASE,     /* (x − α) */
  LAC_PHRASE_IMAGE,    /* f^(p)(x + α) */
  LAC_PHRASE_POINT,    /* α + w^k */
  LAC_PHRASE_PROBE,    /* f(α + w^k) − f(α) */
} LacPhrase;

char *lac_spell_phrase (LacPhrase phrase, LacNames variables);
/* That variable as plain text. For u another letter stands in if the problem has one. */
const char *lac_get_terms_variable (LacNames variables);
