#include "app/window/exporting/export-dialog.h"

#include "app/window/widgets/dialogs.h"
#include "app/window/widgets/label-text.h"
#include "engine/document/storage.h"
#include "ui/base/worker.h"
#include "ui/views/figure.h"

#include <glib/gi18n.h>

#define MAX_PREVIEW_LINES 2000
#define MAX_PREVIEW_COLUMNS 1000

struct _LacExportDialog
{
  AdwWindow parent_instance;

  AdwToastOverlay *toasts;
  GtkDropDown *subject_choice;
  GtkDropDown *format_choice;
  GtkStack *preview;
  GtkTextView *source_view;
  GtkPicture *picture;
  GtkWidget *abridged_label;
  AdwStatusPage *problem_page;
  GtkWidget *copy_button;
  GtkWidget *save_button;

  /* Either a request and the LacFormat of each choice, or figures. */
  LacExportRequest *request;
  GArray *formats;
  GPtrArray *figures;

  GBytes *bytes;
  GCancellable *making;
  GCancellable *saving;
};

G_DEFINE_FINAL_TYPE (LacExportDialog, lac_export_dialog, ADW_TYPE_WINDOW)

/* By LacFigureFormat, as the template lists them. */
static const char *const figure_extensions[] = { "svg", "pdf", "png", "tex" };

/* For a worker: a text or a figure to make, or bytes to write. */
typedef struct
{
  LacExportRequest *request;
  GPtrArray *figures;
  guint figure;
  LacFigureFormat format;
  GBytes *bytes;
  GFile *file;
} Order;

typedef struct
{
  GBytes *bytes;
  GdkTexture *picture; /* NULL for a text */
} Product;

static void
free_order (gpointer data)
{
  Order *order = data;

  g_clear_pointer (&order->request, lac_export_request_free);
  g_clear_pointer (&order->figures, g_ptr_array_unref);
  g_clear_pointer (&order->bytes, g_bytes_unref);
  g_clear_object (&order->file);
  g_free (order);
}

static void
free_product (gpointer data)
{
  Product *product = data;

  g_bytes_unref (product->bytes);
  g_clear_object (&product->picture);
  g_free (product);
}

static gboolean
make_figure (Product *product, const LacFigure *figure, LacFigureFormat format, GError **error)
{
  g_autoptr (GBytes) png = NULL;

  product->bytes = lac_figure_export (figure, format, error);
  if (product->bytes == NULL || format == LAC_FIGURE_PGFPLOTS)
    return product->bytes != NULL;
  png = lac_figure_export (figure, LAC_FIGURE_PNG, error);
  if (png != NULL)
    product->picture = gdk_texture_new_from_bytes (png, error);
  return product->picture != NULL;
}

static gpointer
make (gpointer data, GCancellable *cancellable, GError **error)
{
  const Order *order = data;
  Product *product = g_new0 (Product, 1);

  if (order->request != NULL)
    {
      char *text = lac_export_request_run (order->request, cancellable, error);

      product->bytes = g_bytes_new_take (text, strlen (text));
    }
  else if (!make_figure (product, order->figures->pdata[order->figure], order->format, error))
    g_clear_pointer (&product, free_product);
  return product;
}

static char *
dup_text (GBytes *bytes)
{
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
show_source (LacExportDialog *self)
{
  g_autofree char *text = dup_text (self->bytes);
  g_autoptr (GString) shown = g_string_new (NULL);
  gboolean abridged = FALSE;
  char *rest = text;

  for (int count = 0; rest != NULL && count < MAX_PREVIEW_LINES; count++)
    {
      const char *line = strsep (&rest, "\n");
      g_autofree char *start = lac_abridge (line, MAX_PREVIEW_COLUMNS);

      abridged |= !g_str_equal (start, line);
      g_string_append_printf (shown, "%s%s", start, rest != NULL ? "\n" : "");
    }
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->source_view), shown->str, -1);
  gtk_widget_set_visible (self->abridged_label, abridged || rest != NULL);
  gtk_stack_set_visible_child_name (self->preview, "source");
}

static void
show_problem (LacExportDialog *self, const char *message)
{
  g_autofree char *markup = g_markup_escape_text (message, -1);

  adw_status_page_set_description (self->problem_page, markup);
  gtk_stack_set_visible_child_name (self->preview, "problem");
}

static void
set_bytes (LacExportDialog *self, GBytes *bytes)
{
  g_clear_pointer (&self->bytes, g_bytes_unref);
  self->bytes = bytes != NULL ? g_bytes_ref (bytes) : NULL;
  gtk_widget_set_sensitive (self->copy_button, bytes != NULL);
  gtk_widget_set_sensitive (self->save_button, bytes != NULL);
}

static void
show_product (gpointer owner, gpointer order, gpointer result, const GError *error)
{
  LacExportDialog *self = owner;
  Product *product = result;

  if (product == NULL)
    {
      show_problem (self, error->message);
      return;
    }
  set_bytes (self, product->bytes);
  gtk_picture_set_paintable (self->picture, GDK_PAINTABLE (product->picture));
  if (product->picture != NULL)
    gtk_stack_set_visible_child_name (self->preview, "picture");
  else
    show_source (self);
  free_product (product);
}

static void
refresh (LacExportDialog *self)
{
  static const LacWork work = { make, show_product, free_order, free_product };
  guint subject = gtk_drop_down_get_selected (self->subject_choice);
  Order order = { .figure = subject, .format = gtk_drop_down_get_selected (self->format_choice) };

  lac_work_cancel (&self->making);
  set_bytes (self, NULL);
  if (self->request != NULL)
    {
      order.request = lac_export_request_copy (self->request);
      order.request->format = g_array_index (self->formats, LacFormat, subject);
      self->request->format = order.request->format;
    }
  else if (lac_figure_supports (self->figures->pdata[subject], order.format))
    order.figures = g_ptr_array_ref (self->figures);
  else
    {
      show_problem (self, _ ("Only a chart can be a pgfplots snippet. The formula’s own source is "
                             "under Export, LaTeX Formula."));
      return;
    }
  gtk_stack_set_visible_child_name (self->preview, "waiting");
  lac_work_start (&work, self, &self->making, g_memdup2 (&order, sizeof order));
}

static void
on_copy_clicked (LacExportDialog *self)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self));
  GdkPaintable *picture = gtk_picture_get_paintable (self->picture);
  g_autofree char *text = picture == NULL ? dup_text (self->bytes) : NULL;

  if (picture != NULL)
    gdk_clipboard_set_texture (clipboard, GDK_TEXTURE (picture));
  else
    gdk_clipboard_set_text (clipboard, text);
  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (_ ("Copied")));
}

static gpointer
write_file (gpointer data, GCancellable *cancellable, GError **error)
{
  const Order *order = data;

  lac_save_bytes (order->file, g_bytes_get_data (order->bytes, NULL),
                  g_bytes_get_size (order->bytes), error);
  return NULL;
}

static void
on_written (gpointer self, gpointer order, gpointer result, const GError *error)
{
  if (error != NULL)
    lac_show_error (self, _ ("Could Not Export"), error->message);
  else
    gtk_window_destroy (self);
}

void
lac_export_dialog_save (LacExportDialog *self, GFile *file)
{
  static const LacWork work = { write_file, on_written, free_order };
  Order order = { .bytes = g_bytes_ref (self->bytes), .file = g_object_ref (file) };

  lac_work_start (&work, self, &self->saving, g_memdup2 (&order, sizeof order));
}

static void
on_save_clicked (LacExportDialog *self)
{
  g_autofree char *name = NULL;

  if (self->request != NULL)
    name = lac_suggest_file_name (self->request->title,
                                  lac_format_get_info (self->request->format)->extension);
  else
    name = lac_suggest_file_name (
        lac_figure_get_name (
            self->figures->pdata[gtk_drop_down_get_selected (self->subject_choice)]),
        figure_extensions[gtk_drop_down_get_selected (self->format_choice)]);
  lac_choose_file_to_save (self, NULL, name, (LacFileFunc) lac_export_dialog_save);
}

static void
present (LacExportDialog *self, GtkStringList *subjects, guint selected)
{
  gtk_drop_down_set_model (self->subject_choice, G_LIST_MODEL (subjects));
  gtk_drop_down_set_selected (self->subject_choice, selected);
  gtk_widget_set_visible (GTK_WIDGET (self->format_choice), self->figures != NULL);
  g_signal_connect_swapped (self->subject_choice, "notify::selected", G_CALLBACK (refresh), self);
  g_signal_connect_swapped (self->format_choice, "notify::selected", G_CALLBACK (refresh), self);
  refresh (self);
  gtk_window_present (GTK_WINDOW (self));
}

void
lac_export_dialog_show_text (GtkWindow *parent, LacExportRequest *request)
{
  LacExportDialog *self = g_object_new (LAC_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  g_autoptr (GtkStringList) subjects = gtk_string_list_new (NULL);
  guint selected = 0;

  self->request = request;
  self->formats = g_array_new (FALSE, FALSE, sizeof (LacFormat));
  for (LacFormat format = 0; format < LAC_N_FORMATS; format++)
    {
      const LacFormatInfo *info = lac_format_get_info (format);

      if (info->needs_result ? lac_trace_get_result (request->trace) == NULL : request->only_form)
        continue;
      if (format == request->format)
        selected = self->formats->len;
      g_array_append_val (self->formats, format);
      gtk_string_list_append (subjects, _ (info->label));
    }
  present (self, subjects, selected);
}

void
lac_export_dialog_show_figures (GtkWindow *parent, GPtrArray *figures, guint first,
                                GSettings *settings)
{
  LacExportDialog *self = g_object_new (LAC_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  g_autoptr (GtkStringList) subjects = gtk_string_list_new (NULL);

  self->figures = figures;
  for (guint i = 0; i < figures->len; i++)
    gtk_string_list_append (subjects, lac_figure_get_title (figures->pdata[i]));
  if (settings != NULL)
    g_settings_bind (settings, "figure-format", self->format_choice, "selected",
                     G_SETTINGS_BIND_DEFAULT);
  present (self, subjects, first);
}

static void
lac_export_dialog_dispose (GObject *object)
{
  LacExportDialog *self = LAC_EXPORT_DIALOG (object);

  if (self->subject_choice != NULL)
    g_signal_handlers_disconnect_by_data (self->subject_choice, self);
  self->subject_choice = NULL;
  lac_work_cancel (&self->making);
  lac_work_cancel (&self->saving);
  g_clear_pointer (&self->request, lac_export_request_free);
  g_clear_pointer (&self->formats, g_array_unref);
  g_clear_pointer (&self->figures, g_ptr_array_unref);
  g_clear_pointer (&self->bytes, g_bytes_unref);
  G_OBJECT_CLASS (lac_export_dialog_parent_class)->dispose (object);
}

static void
lac_export_dialog_class_init (LacExportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_export_dialog_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, toasts);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, subject_choice);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, format_choice);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, source_view);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, picture);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, abridged_label);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, problem_page);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, copy_button);
  gtk_widget_class_bind_template_child (widget_class, LacExportDialog, save_button);
  gtk_widget_class_bind_template_callback (widget_class, on_copy_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_save_clicked);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
lac_export_dialog_init (LacExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
