/* The problem that a window edits: its document, where it is saved, and what the parser made of it.
 *
 * Signals: "changed" after any change; "replaced", before "changed", when a whole other document
 * has come; "read" when a reading has come. */
#pragma once

#include "engine/box/box.h"
#include "engine/document/document.h"
#include "engine/parse/parse.h"

typedef enum
{
  LAC_TEXT_TITLE,
  LAC_TEXT_NOTE,
  LAC_TEXT_EXPRESSION,
  LAC_TEXT_COMMAND,
  LAC_TEXT_MYSTERY,
} LacTextField;

/* Of the expression or the mystery, whichever is the source: an expression, or an error. */
typedef struct
{
  LacExpression *expression;
  GError *error;
  LacPlace place;
} LacReading;

#define LAC_TYPE_PROBLEM (lac_problem_get_type ())
G_DECLARE_FINAL_TYPE (LacProblem, lac_problem, LAC, PROBLEM, GObject)

LacProblem *lac_problem_new (void);

const LacDocument *lac_problem_get_document (LacProblem *self);
/* NULL until the problem has a file of its own. */
GFile *lac_problem_get_file (LacProblem *self);
/* The title, else the file's name; NULL when it has neither. */
char *lac_problem_dup_name (LacProblem *self);
gboolean lac_problem_is_modified (LacProblem *self);

/* Takes the document. Its program may not start until lac_problem_approve_program (). */
void lac_problem_replace (LacProblem *self, LacDocument *document, GFile *file, gboolean modified);
/* Takes `saved`, the copy that was written to `file`. */
void lac_problem_mark_saved (LacProblem *self, LacDocument *saved, GFile *file);

void lac_problem_take_text (LacProblem *self, LacTextField field, char *text);
void lac_problem_set_source (LacProblem *self, LacSource source);
void lac_problem_set_settings (LacProblem *self, const LacSettings *settings);

/* NULL while the parser is at work, and when the source is a program. */
const LacReading *lac_problem_get_reading (LacProblem *self);
/* Parses without waiting for a pause in the typing. */
void lac_problem_read_now (LacProblem *self);

gboolean lac_problem_needs_approval (LacProblem *self);
void lac_problem_approve_program (LacProblem *self);

/* A fresh box for the source, which must have been read, or approved if it is a program. */
LacBox *lac_problem_new_box (LacProblem *self, GError **error);
/* "x" unless a reading tells better. */
LacNames lac_problem_get_variables (LacProblem *self);

/* Whether `other` has the same source with the same text; and whether also the same settings. */
gboolean lac_problem_has_polynomial_of (LacProblem *self, const LacDocument *other);
gboolean lac_problem_matches (LacProblem *self, const LacDocument *other);
