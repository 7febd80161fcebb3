/* Runs and forms for the tests of the exports. */
#pragma once

#include "engine/document/document.h"
#include "engine/export/export.h"
#include "engine/parse/parse.h"
#include "tests/support/solving.h"

typedef struct
{
  LacDocument *document;
  LacExpression *expression;
  LacTrace *trace;
  LacSubject subject;
} Run;

/* The settings are those of solving_settings_init (). */
Run *run_expression (const char *text, const char *primes, const char *bounds);
Run *run_document (const char *path);
void run_free (Run *run);

/* The paths of the bundled examples. */
GPtrArray *list_examples (void);

/* Numbers as text: shift, scale, constant, then coefficient and exponent by ascending exponent. */
LacForm *form_from_text (const char *numbers);
/* The same with a shift, a scale and an exponent for each variable. Further parts follow " | ", and
 * have no constant. */
LacForm *form_from_text_in (slong n_variables, const char *numbers);

/* A form with the numbers that writers get wrong: 0, ±1, fractions, and up to `bits` bits. */
LacForm *form_new_awkward (GRand *rand, slong length, slong bits);

/* The export of a run that did nothing but find the form. */
char *export_form (LacFormat format, const LacForm *form, LacNames variables);

/* Values at TEST_POINT modulo TEST_PRIME. The first is worked out here, the second by the box. */
#define TEST_PRIME 2305843009213693951
#define TEST_POINT 123456789123456789
ulong evaluate_form (const LacForm *form);
ulong evaluate_text (const char *text);

/* Runs a program in `folder`, which must succeed, and returns what it prints. */
char *run_program (const char *const *argv, const char *folder, const char *input);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Run, run_free)
