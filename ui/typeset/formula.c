#include "ui/typeset/formula.h"

#include "engine/text/display.h"
#include "engine/text/markup.h"
#include "ui/typeset/fonts.h"
#include "ui/typeset/typeset.h"

#include <adwaita.h>
#include <math.h>

#define NARROWEST 6     /* ems */
#define GENEROSITY 1.08 /* of lac_display_measure () */

struct _LacFormula
{
  GtkWidget parent_instance;
  char *markup;
  GStrv choices; /* or NULL */
  GArray *parts; /* int: of each summand, −1 for the constant; or NULL */
  float xalign;
  LacTypeset *typeset;
  guint serial; /* of the Pango context that it was set in */
};

enum
{
  PROP_MARKUP = 1,
  PROP_XALIGN,
};

G_DEFINE_FINAL_TYPE (LacFormula, lac_formula, GTK_TYPE_WIDGET)

static LacTypeset *
get_typeset (LacFormula *self, int width)
{
  PangoContext *context = gtk_widget_get_pango_context (GTK_WIDGET (self));

  if (self->typeset == NULL || self->serial != pango_context_get_serial (context))
    {
      g_clear_pointer (&self->typeset, lac_typeset_free);
      self->typeset =
          lac_typeset_new (context, self->markup, LAC_MATH_SCALE * lac_context_get_em (context));
      if (self->parts != NULL)
        lac_typeset_mark_parts (self->typeset, self->parts);
      self->serial = pango_context_get_serial (context);
    }
  lac_typeset_set_width (self->typeset, width);
  return self->typeset;
}

static GtkSizeRequestMode
lac_formula_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
lac_formula_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                     int *natural, int *minimum_baseline, int *natural_baseline)
{
  LacFormula *self = LAC_FORMULA (widget);
  int line_height;
  double em = lac_context_get_em (gtk_widget_get_pango_context (widget));

  /* It takes the room it is given, and the style sheet its height. */
  if (self->choices != NULL)
    {
      *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? NARROWEST * em : em;
      return;
    }
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    {
      *natural = ceil (lac_typeset_get_width (get_typeset (self, -1)));
      *minimum = MIN (*natural, NARROWEST * em);
      return;
    }
  /* GTK takes the height for any width to be the least, but a shrunk formula can be lower. */
  line_height = ceil (lac_typeset_get_height (get_typeset (self, -1)));
  *minimum = *natural =
      fmax (line_height, ceil (lac_typeset_get_height (get_typeset (self, for_size))));
}

static void
keep_markup (LacFormula *self, const char *markup)
{
  g_autofree char *prose = g_strconcat ("$", markup, "$", NULL);
  g_autofree char *plain = lac_prose_to_plain (prose);

  g_free (self->markup);
  self->markup = g_strdup (markup);
  g_clear_pointer (&self->typeset, lac_typeset_free);
  g_clear_pointer (&self->parts, g_array_unref);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, plain, -1);
}

/* By an estimate of the widths, since setting each would be too slow for a drag. */
static void
choose (LacFormula *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  double room = gtk_widget_get_width (widget)
                / (LAC_MATH_SCALE * lac_context_get_em (gtk_widget_get_pango_context (widget)));
  const char *chosen = self->choices[0] != NULL ? self->choices[0] : "";

  for (guint i = 0;
       self->choices[i] != NULL && lac_display_measure (self->choices[i]) <= GENEROSITY * room; i++)
    chosen = self->choices[i];
  if (!g_str_equal (chosen, self->markup))
    keep_markup (self, chosen);
}

static void
lac_formula_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  if (LAC_FORMULA (widget)->choices != NULL)
    choose (LAC_FORMULA (widget));
}

static void
lac_formula_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LacFormula *self = LAC_FORMULA (widget);
  int width = gtk_widget_get_width (widget);
  int height = gtk_widget_get_height (widget);
  LacTypeset *typeset = get_typeset (self, self->choices != NULL ? -1 : width);
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, width, height));
  GdkRGBA colour;

  if (self->choices != NULL)
    lac_typeset_shrink (typeset, width);
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &colour);
  gdk_cairo_set_source_rgba (cr, &colour);
  lac_typeset_draw (typeset, cr, self->xalign * (width - lac_typeset_get_width (typeset)),
                    (height - lac_typeset_get_height (typeset)) / 2,
                    adw_style_manager_get_dark (
                        adw_style_manager_get_for_display (gtk_widget_get_display (widget))));
  cairo_destroy (cr);
}

static void
lac_formula_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  LacFormula *self = LAC_FORMULA (object);

  if (id == PROP_MARKUP)
    g_value_set_string (value, self->markup);
  else
    g_value_set_float (value, self->xalign);
}

static void
lac_formula_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  LacFormula *self = LAC_FORMULA (object);

  if (id == PROP_MARKUP)
    lac_formula_set_markup (self, g_value_get_string (value));
  else
    self->xalign = g_value_get_float (value);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
lac_formula_finalize (GObject *object)
{
  LacFormula *self = LAC_FORMULA (object);

  g_clear_pointer (&self->typeset, lac_typeset_free);
  g_clear_pointer (&self->parts, g_array_unref);
  g_strfreev (self->choices);
  g_free (self->markup);
  G_OBJECT_CLASS (lac_formula_parent_class)->finalize (object);
}

static void
lac_formula_class_init (LacFormulaClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  GParamFlags flags = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;

  object_class->get_property = lac_formula_get_property;
  object_class->set_property = lac_formula_set_property;
  object_class->finalize = lac_formula_finalize;
  widget_class->get_request_mode = lac_formula_get_request_mode;
  widget_class->measure = lac_formula_measure;
  widget_class->size_allocate = lac_formula_size_allocate;
  widget_class->snapshot = lac_formula_snapshot;

  g_object_class_install_property (
      object_class, PROP_MARKUP,
      g_param_spec_string ("markup", NULL, NULL, "", flags | G_PARAM_EXPLICIT_NOTIFY));
  g_object_class_install_property (object_class, PROP_XALIGN,
                                   g_param_spec_float ("xalign", NULL, NULL, 0, 1, 0, flags));
  gtk_widget_class_set_css_name (widget_class, "formula");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_MATH);
}

static void
lac_formula_init (LacFormula *self)
{
  self->markup = g_strdup ("");
}

GtkWidget *
lac_formula_new (void)
{
  return g_object_new (LAC_TYPE_FORMULA, NULL);
}

void
lac_formula_set_markup (LacFormula *self, const char *markup)
{
  if (markup == NULL)
    markup = "";
  if (g_str_equal (markup, self->markup) && self->choices == NULL)
    return;
  keep_markup (self, markup);
  g_clear_pointer (&self->choices, g_strfreev);
  gtk_widget_queue_resize (GTK_WIDGET (self));
  g_object_notify (G_OBJECT (self), "markup");
}

void
lac_formula_set_choices (LacFormula *self, const char *const *choices)
{
  if (self->choices == NULL)
    gtk_widget_queue_resize (GTK_WIDGET (self));
  g_strfreev (self->choices);
  self->choices = g_strdupv ((GStrv) choices);
  choose (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
lac_formula_mark_parts (LacFormula *self, const LacForm *form)
{
  g_clear_pointer (&self->parts, g_array_unref);
  g_clear_pointer (&self->typeset, lac_typeset_free);
  gtk_widget_queue_resize (GTK_WIDGET (self));
  if (form != NULL && form->n_parts > 1)
    self->parts = lac_list_summand_parts (form);
}

const char *
lac_formula_get_markup (LacFormula *self)
{
  return self->markup;
}
