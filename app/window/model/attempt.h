/* One run of the solver, with all that is needed to show it again. It is reference-counted, and the
 * last reference stops it. */
#pragma once

#include "app/job.h"
#include "app/window/model/problem.h"

typedef struct
{
  LacDocument *document;
  GStrv variables;
  char *reading; /* NULL unless the source is an expression: a mystery keeps its secret */
  char *remarks; /* what the box had said when the run was stopped, or NULL */
  LacBox *box;
  LacJob *job;
} LacAttempt;

/* Solves the problem as it stands. */
LacAttempt *lac_attempt_start (LacProblem *problem, LacBox *box, LacJobFunc finished,
                               gpointer user_data);
void lac_attempt_stop (LacAttempt *attempt);

LacAttempt *lac_attempt_ref (LacAttempt *attempt);
void lac_attempt_unref (LacAttempt *attempt);
