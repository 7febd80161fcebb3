/* From the command line to a box and its settings. */
#pragma once

#include "app/cli/options.h"
#include "engine/box/box.h"
#include "engine/document/document.h"
#include "engine/parse/parse.h"

typedef struct
{
  LacDocument *document;     /* with the options applied */
  LacExpression *expression; /* NULL for a program */
  LacBox *box;
} CliProblem;

/* Says what is wrong on failure. `problem` must start as zeros. */
gboolean cli_problem_load (CliProblem *problem, const CliOptions *options);
void cli_problem_clear (CliProblem *problem);

/* Borrows from the problem. */
LacSubject cli_problem_get_subject (const CliProblem *problem);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CliProblem, cli_problem_clear)
