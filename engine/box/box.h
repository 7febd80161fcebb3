/* A modular black box: all that a solver may know of the polynomial f. */
#pragma once

#include "engine/internal.h"

#define LAC_BOX_ERROR (lac_box_error_quark ())
GQuark lac_box_error_quark (void);

typedef enum
{
  LAC_BOX_ERROR_BAD_PRIME, /* the box cannot work modulo this prime; others may do */
  LAC_BOX_ERROR_FAILED,    /* the box is broken */
} LacBoxError;

typedef struct LacBox LacBox;

/* What a kind of box provides. `evaluate` and `close` are called from any thread, at any time. */
typedef struct
{
  gboolean (*evaluate) (gpointer data, ulong *values, const ulong *points, slong count, ulong p,
                        GCancellable *cancellable, GError **error);
  void (*close) (gpointer data);        /* optional */
  char *(*dup_remarks) (gpointer data); /* optional */
  GDestroyNotify free;
  gboolean concurrent; /* whether calls from several threads finish sooner than from one */
} LacBoxClass;

LacBox *lac_box_new (const LacBoxClass *class, slong n_variables, gpointer data);
LacBox *lac_box_ref (LacBox *box);
void lac_box_unref (LacBox *box);

/* Sets values[i] to f at the i-th point, modulo a prime p < 2^63. A point is one number below p for
 * each variable. The two arrays must not overlap. Thread-safe. */
gboolean lac_box_evaluate (LacBox *box, ulong *values, const ulong *points, slong count, ulong p,
                           GCancellable *cancellable, GError **error);

/* Ends at once whatever the box runs outside this process. Such a box fails from then on. */
void lac_box_close (LacBox *box);

/* What the box has said beside its values (a program's standard error), as a sentence to add to
 * an error message; NULL when it has said nothing. */
char *lac_box_dup_remarks (LacBox *box);

slong lac_box_count_variables (const LacBox *box);
gboolean lac_box_is_concurrent (const LacBox *box);

/* How many of `count` points to ask for in one evaluation. */
slong lac_box_get_request_size (const LacBox *box, slong count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacBox, lac_box_unref)
