/* The problem that a window edits: its document, where it is saved, and what the parser made of it.
 *
 * Signals: "changed" after any change; "replaced", before "changed", when a whole other document
 * has come; "adjusted", before "changed", when the settings, the title or the note may have
 * changed; "read" when a reading has come. */
#pragma once

#include "app/window/model/presets.h"
#include "engine/box/box.h"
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
  /* With LAC_PARSE_ERROR_ORDER, how each LacOrder would read: math markup, or NULL. */
  char *in_order[LAC_ORDER_DESCENDING + 1];
} LacReading;

/* All that is needed to come back to a problem. */
typedef struct
{
  LacDocument *document;
  GFile *file;
  LacPresets *presets;
  gboolean modified;
  gboolean approved;
  LacReadOptions options[LAC_N_SOURCES]; /* those of each source that is not in use */
} LacProblemState;

void lac_problem_state_free (LacProblemState *state);

#define LAC_TYPE_PROBLEM (lac_problem_get_type ())
G_DECLARE_FINAL_TYPE (LacProblem, lac_problem, LAC, PROBLEM, GObject)

LacProblem *lac_problem_new (void);

const LacDocument *lac_problem_get_document (LacProblem *self);
/* NULL until the problem has a file of its own. */
GFile *lac_problem_get_file (LacProblem *self);
/* The title, else the file's name; NULL when it has neither. */
char *lac_problem_dup_name (LacProblem *self);
gboolean lac_problem_is_modified (LacProblem *self);
/* Whether it has neither a file nor any text. */
gboolean lac_problem_is_blank (LacProblem *self);
/* Whether its answer follows the typing, without waiting for Run. */
gboolean lac_problem_is_live (LacProblem *self);

/* Takes the document. Its program may not start until lac_problem_approve_program (). */
void lac_problem_replace (LacProblem *self, LacDocument *document, GFile *file, gboolean modified);
/* Takes a document of Lacuna's own, whose program is trusted and whose settings are presets. */
void lac_problem_open_example (LacProblem *self, LacDocument *document);
LacProblemState *lac_problem_dup_state (LacProblem *self);
void lac_problem_restore (LacProblem *self, const LacProblemState *state);
/* Takes `saved`, the copy that was written to `file`. */
void lac_problem_mark_saved (LacProblem *self, LacDocument *saved, GFile *file);

void lac_problem_take_text (LacProblem *self, LacTextField field, char *text);
void lac_problem_set_source (LacProblem *self, LacSource source);
void lac_problem_set_settings (LacProblem *self, const LacSettings *settings);
/* Bounds that were found for this polynomial, and go when it changes. */
void lac_problem_preset_bounds (LacProblem *self, const LacBounds *bounds);
/* The choices go when the expression changes, and its variables when it is emptied. */
void lac_problem_set_read_options (LacProblem *self, const LacReadOptions *options);
/* That in which its program starts; NULL for Lacuna's own. It stays when the problem is replaced.
 */
void lac_problem_set_environment (LacProblem *self, const char *const *environment);
const char *const *lac_problem_get_environment (LacProblem *self);

/* NULL while the parser is at work, and when the source is a program. */
const LacReading *lac_problem_get_reading (LacProblem *self);
/* Parses without waiting for a pause in the typing. */
void lac_problem_read_now (LacProblem *self);

gboolean lac_problem_needs_approval (LacProblem *self);
void lac_problem_approve_program (LacProblem *self);

/* A fresh box for the source, which must have been read, or approved if it is a program. */
LacBox *lac_problem_new_box (LacProblem *self, GError **error);
/* Those of the reading or of the program, and else "x". */
LacNames lac_problem_get_variables (LacProblem *self);

/* Whether `other` has the same text, read in the same way; and whether also the same settings. */
gboolean lac_problem_has_polynomial_of (LacProblem *self, const LacDocument *other);
gboolean lac_problem_matches (LacProblem *self, const LacDocument *other);
