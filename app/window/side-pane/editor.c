#include "app/window/side-pane/editor.h"

#include "app/window/side-pane/reading-view.h"
#include "app/window/widgets/label-text.h"
#include "ui/base/worker.h"

#include <glib/gi18n.h>

/* A text view lays out a whole line at each key, which sets these limits. */
#define MAX_TEXT_BYTES 100000
#define MAX_LINE_BYTES 12000
#define EXCERPT_LENGTH 160

struct _LacEditor
{
  GtkBox parent_instance;

  GtkStack *field;
  GtkTextView *expression_view;
  GtkWidget *placeholder;
  GtkLabel *summary_label;
  GtkLabel *excerpt_label;
  GtkWidget *remove_button;
  LacReadingView *reading_view;

  LacProblem *problem;
  GtkTextBuffer *buffer;
  GtkTextTag *error_tag;
  GCancellable *pasting;
  gboolean loading;
};

G_DEFINE_FINAL_TYPE (LacEditor, lac_editor, GTK_TYPE_BOX)

static gboolean
is_editable (const char *text)
{
  if (strnlen (text, MAX_TEXT_BYTES + 1) > MAX_TEXT_BYTES)
    return FALSE;
  for (const char *end; *text != '\0'; text = end + (*end != '\0'))
    {
      end = strchrnul (text, '\n');
      if (end - text > MAX_LINE_BYTES)
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_summarised (LacEditor *self)
{
  return g_str_equal (gtk_stack_get_visible_child_name (self->field), "summary");
}

static void
show_summary (LacEditor *self, const char *text)
{
  g_autofree char *size = g_format_size (strlen (text));
  /* Translators: %s is a size, such as "40 MB". */
  g_autofree char *summary = g_strdup_printf (_ ("%s of text, too large to edit here"), size);
  g_autofree char *excerpt = lac_abridge (text, EXCERPT_LENGTH);

  gtk_label_set_text (self->summary_label, summary);
  gtk_label_set_text (self->excerpt_label, g_strdelimit (excerpt, "\r\n\t", ' '));
  gtk_stack_set_visible_child_name (self->field, "summary");
}

static void
load (LacEditor *self)
{
  const char *text = lac_problem_get_document (self->problem)->expression;
  gboolean editable = is_editable (text);

  lac_work_cancel (&self->pasting);
  self->loading = TRUE;
  gtk_text_buffer_set_text (self->buffer, editable ? text : "", -1);
  self->loading = FALSE;
  if (editable)
    gtk_stack_set_visible_child_name (self->field, "text");
  else
    show_summary (self, text);
}

static void
store (LacEditor *self)
{
  g_autofree char *text = NULL;

  g_object_get (self->buffer, "text", &text, NULL);
  gtk_widget_set_visible (self->placeholder, *text == '\0');
  if (!self->loading && !is_summarised (self))
    lac_problem_take_text (self->problem, LAC_TEXT_EXPRESSION, g_steal_pointer (&text));
}

/* The field still holds what it did before the large text came. */
static void
on_remove_clicked (LacEditor *self)
{
  gtk_stack_set_visible_child_name (self->field, "text");
  store (self);
  lac_editor_focus (self);
}

/* If `text` in place of [from, to) is more than the field can hold, gives the outcome to the
 * problem alone and returns TRUE. It may then take `text`, since a copy would stall the window. */
static gboolean
divert (LacEditor *self, const GtkTextIter *from, const GtkTextIter *to, char **text)
{
  GtkTextIter start, end;
  g_autofree char *before = NULL;
  g_autofree char *after = NULL;
  g_autofree char *whole = NULL;

  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  before = gtk_text_iter_get_text (&start, from);
  after = gtk_text_iter_get_text (to, &end);
  if (*before == '\0' && *after == '\0' && !is_editable (*text))
    whole = g_steal_pointer (text);
  else
    whole = g_strconcat (before, *text, after, NULL);
  if (is_editable (whole))
    return FALSE;
  show_summary (self, whole);
  /* As when a smaller text replaces all of the old one, what was chosen for that one goes. */
  if (*before == '\0' && *after == '\0')
    lac_problem_take_text (self->problem, LAC_TEXT_EXPRESSION, g_strdup (""));
  lac_problem_take_text (self->problem, LAC_TEXT_EXPRESSION, g_steal_pointer (&whole));
  return TRUE;
}

/* Typing, the middle button and dropped text all come through here. */
static void
on_insert_text (LacEditor *self, GtkTextIter *where, const char *text, int length)
{
  g_autofree char *inserted = g_strndup (text, length);

  if (!self->loading && divert (self, where, where, &inserted))
    g_signal_stop_emission_by_name (self->buffer, "insert-text");
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  LacEditor *self = data;
  GtkTextIter from, to;

  /* There is no text either when the editor is gone. */
  if (text == NULL)
    return;
  gtk_text_buffer_get_selection_bounds (self->buffer, &from, &to);
  if (divert (self, &from, &to, &text))
    return;
  gtk_text_buffer_begin_user_action (self->buffer);
  gtk_text_buffer_delete (self->buffer, &from, &to);
  gtk_text_buffer_insert (self->buffer, &from, text, -1);
  gtk_text_buffer_end_user_action (self->buffer);
  gtk_text_view_scroll_mark_onscreen (self->expression_view,
                                      gtk_text_buffer_get_insert (self->buffer));
}

/* GTK's own paste would first load all the text into a second buffer. */
static void
on_paste (LacEditor *self)
{
  g_signal_stop_emission_by_name (self->expression_view, "paste-clipboard");
  lac_work_cancel (&self->pasting);
  self->pasting = g_cancellable_new ();
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), self->pasting,
                                 on_clipboard_read, self);
}

/* The error's characters in the field: at least one, even at the end of a line. */
static gboolean
locate_error (LacEditor *self, GtkTextIter *start, GtkTextIter *end)
{
  const LacReading *reading = lac_problem_get_reading (self->problem);
  const LacDocument *document = lac_problem_get_document (self->problem);
  const char *text = document->expression;

  if (document->source != LAC_SOURCE_EXPRESSION || reading == NULL
      || !lac_reading_is_mistake (reading) || reading->place.line == 0 || is_summarised (self))
    return FALSE;
  gtk_text_buffer_get_iter_at_offset (self->buffer, start,
                                      g_utf8_strlen (text, reading->place.start));
  gtk_text_buffer_get_iter_at_offset (self->buffer, end, g_utf8_strlen (text, reading->place.end));
  if (gtk_text_iter_equal (start, end) && gtk_text_iter_ends_line (end))
    gtk_text_iter_backward_char (start);
  else if (gtk_text_iter_equal (start, end))
    gtk_text_iter_forward_char (end);
  return TRUE;
}

static void
mark_error (LacEditor *self)
{
  const LacReading *reading = lac_problem_get_reading (self->problem);
  GtkTextIter start, end;

  if (reading == NULL || lac_problem_get_document (self->problem)->source != LAC_SOURCE_EXPRESSION)
    return;
  gtk_text_buffer_get_bounds (self->buffer, &start, &end);
  gtk_text_buffer_remove_tag (self->buffer, self->error_tag, &start, &end);
  if (locate_error (self, &start, &end))
    gtk_text_buffer_apply_tag (self->buffer, self->error_tag, &start, &end);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->expression_view), GTK_ACCESSIBLE_STATE_INVALID,
                               lac_reading_is_mistake (reading) ? GTK_ACCESSIBLE_INVALID_TRUE
                                                                : GTK_ACCESSIBLE_INVALID_FALSE,
                               -1);
}

void
lac_editor_focus (LacEditor *self)
{
  GtkTextIter start, end;

  gtk_widget_grab_focus (is_summarised (self) ? self->remove_button
                                              : GTK_WIDGET (self->expression_view));
  if (locate_error (self, &start, &end))
    {
      gtk_text_buffer_place_cursor (self->buffer, &end);
      gtk_text_view_scroll_mark_onscreen (self->expression_view,
                                          gtk_text_buffer_get_insert (self->buffer));
    }
}

void
lac_editor_bind (LacEditor *self, LacProblem *problem)
{
  self->problem = problem;
  g_signal_connect_object (problem, "replaced", G_CALLBACK (load), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (problem, "read", G_CALLBACK (mark_error), self, G_CONNECT_SWAPPED);
  lac_reading_view_bind (self->reading_view, problem);
  load (self);
}

static void
lac_editor_dispose (GObject *object)
{
  lac_work_cancel (&LAC_EDITOR (object)->pasting);
  G_OBJECT_CLASS (lac_editor_parent_class)->dispose (object);
}

static void
lac_editor_class_init (LacEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_editor_dispose;
  g_type_ensure (LAC_TYPE_READING_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/editor.ui");
  gtk_widget_class_bind_template_child (widget_class, LacEditor, field);
  gtk_widget_class_bind_template_child (widget_class, LacEditor, expression_view);
  gtk_widget_class_bind_template_child (widget_class, LacEditor, placeholder);
  gtk_widget_class_bind_template_child (widget_class, LacEditor, summary_label);
  gtk_widget_class_bind_template_child (widget_class, LacEditor, excerpt_label);
  gtk_widget_class_bind_template_child (widget_class, LacEditor, remove_button);
  gtk_widget_class_bind_template_child (widget_class, LacEditor, reading_view);
  gtk_widget_class_bind_template_callback (widget_class, on_paste);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_clicked);
}

static void
lac_editor_init (LacEditor *self)
{
  /* A translucent tint leaves the text in its theme's own colour. */
  const GdkRGBA red = { 0.93f, 0.2f, 0.23f, 1 };
  const GdkRGBA tint = { 0.93f, 0.2f, 0.23f, 0.22f };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->buffer = gtk_text_view_get_buffer (self->expression_view);
  self->error_tag =
      gtk_text_buffer_create_tag (self->buffer, "error", "underline", PANGO_UNDERLINE_ERROR,
                                  "underline-rgba", &red, "background-rgba", &tint, NULL);
  g_signal_connect_object (self->buffer, "changed", G_CALLBACK (store), self, G_CONNECT_SWAPPED);
  lac_text_view_lay_out_early (self->expression_view);
  g_signal_connect_object (self->buffer, "insert-text", G_CALLBACK (on_insert_text), self,
                           G_CONNECT_SWAPPED);
}
