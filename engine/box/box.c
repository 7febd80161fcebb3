#include "engine/box/box.h"

/* A program gets requests of a length that any language reads in comfort. */
#define MAX_REQUEST 4096

struct LacBox
{
  const LacBoxClass *class;
  slong n_variables;
  gpointer data;
};

GQuark
lac_box_error_quark (void)
{
  return g_quark_from_static_string ("lac-box-error");
}

LacBox *
lac_box_new (const LacBoxClass *class, slong n_variables, gpointer data)
{
  LacBox *box = g_atomic_rc_box_new (LacBox);

  *box = (LacBox) { class, n_variables, data };
  return box;
}

LacBox *
lac_box_ref (LacBox *box)
{
  return g_atomic_rc_box_acquire (box);
}

static void
clear_box (gpointer data)
{
  LacBox *box = data;

  box->class->free (box->data);
}

void
lac_box_unref (LacBox *box)
{
  g_atomic_rc_box_release_full (box, clear_box);
}

gboolean
lac_box_evaluate (LacBox *box, ulong *values, const ulong *points, slong count, ulong p,
                  GCancellable *cancellable, GError **error)
{
  return !g_cancellable_set_error_if_cancelled (cancellable, error)
         && box->class->evaluate (box->data, values, points, count, p, cancellable, error);
}

void
lac_box_close (LacBox *box)
{
  if (box->class->close != NULL)
    box->class->close (box->data);
}

char *
lac_box_dup_remarks (LacBox *box)
{
  return box->class->dup_remarks != NULL ? box->class->dup_remarks (box->data) : NULL;
}

slong
lac_box_count_variables (const LacBox *box)
{
  return box->n_variables;
}

gboolean
lac_box_is_concurrent (const LacBox *box)
{
  return box->class->concurrent;
}

slong
lac_box_get_request_size (const LacBox *box, slong count)
{
  return box->class->concurrent ? count : MIN (count, MAX_REQUEST);
}
