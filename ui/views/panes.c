#include "ui/views/panes.h"

#include "ui/typeset/fonts.h"

#include <math.h>

/* In ems. */
#define GAP 0.7
#define NARROWEST 14
/* Abreast, panes make do with this share of their width and height. */
#define SQUEEZE 0.64

typedef struct
{
  GtkWidget *widget;
  LacPaneSize size;
  int line; /* the row as laid out */
  int x;
  int width;
  int height; /* the least, of its whole line */
} Pane;

struct _LacPanes
{
  GtkWidget parent_instance;
  GArray *panes;
  gboolean abreast;
};

G_DEFINE_FINAL_TYPE (LacPanes, lac_panes, GTK_TYPE_WIDGET)

static double
get_em (LacPanes *self)
{
  return lac_context_get_em (gtk_widget_get_pango_context (GTK_WIDGET (self)));
}

static double
add_widths (const Pane *panes, guint count)
{
  double sum = 0;

  for (guint i = 0; i < count; i++)
    sum += panes[i].size.width;
  return sum;
}

/* Shares a line among panes, and returns its least height. */
static int
fill_line (LacPanes *self, Pane *panes, guint count, int line, int width)
{
  double em = get_em (self);
  int gap = round (GAP * em);
  double share = (width - gap * (count - 1.0)) / add_widths (panes, count);
  int height = 0;

  for (guint i = 0; i < count; i++)
    {
      Pane *pane = panes + i;
      int least;

      pane->line = line;
      pane->x = i > 0 ? pane[-1].x + pane[-1].width + gap : 0;
      pane->width = i + 1 < count ? share * pane->size.width : width - pane->x;
      gtk_widget_measure (pane->widget, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
      pane->width = MAX (pane->width, least);
      gtk_widget_measure (pane->widget, GTK_ORIENTATION_VERTICAL, pane->width, &least, NULL, NULL,
                          NULL);
      height = fmax (MAX (height, least), pane->size.height * em * (self->abreast ? SQUEEZE : 1));
    }
  for (guint i = 0; i < count; i++)
    panes[i].height = height;
  return height;
}

/* The visible panes in their lines, and the sum of the lines' least heights. */
static GArray *
arrange (LacPanes *self, int width, int *height, int *lines)
{
  GArray *visible = g_array_new (FALSE, FALSE, sizeof (Pane));
  double room = width / get_em (self);
  gboolean abreast;
  Pane *panes;

  for (guint i = 0; i < self->panes->len; i++)
    if (gtk_widget_get_visible (g_array_index (self->panes, Pane, i).widget))
      g_array_append_val (visible, g_array_index (self->panes, Pane, i));
  panes = (Pane *) visible->data;
  abreast = self->abreast && SQUEEZE * add_widths (panes, visible->len) <= room;

  *height = *lines = 0;
  for (guint first = 0, count = 1; first < visible->len; first += count, count = 1)
    {
      while (first + count < visible->len
             && (abreast
                 || (panes[first + count].size.row == panes[first].size.row
                     && add_widths (panes + first, count + 1) <= room)))
        count++;
      *height += fill_line (self, panes + first, count, (*lines)++, width);
    }
  return visible;
}

static GtkSizeRequestMode
lac_panes_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
lac_panes_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                   int *natural, int *minimum_baseline, int *natural_baseline)
{
  LacPanes *self = LAC_PANES (widget);
  int lines;

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = NARROWEST * get_em (self);
  else
    {
      g_array_unref (arrange (self, for_size < 0 ? G_MAXINT16 : for_size, minimum, &lines));
      *minimum += MAX (lines - 1, 0) * round (GAP * get_em (self));
    }
  *natural = *minimum;
}

static void
lac_panes_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LacPanes *self = LAC_PANES (widget);
  int gap = round (GAP * get_em (self));
  int least;
  int lines;
  g_autoptr (GArray) visible = arrange (self, width, &least, &lines);
  double stretch = fmax (1, (double) (height - (lines - 1) * gap) / MAX (least, 1));
  int y = 0;

  for (guint i = 0; i < visible->len; i++)
    {
      const Pane *pane = &g_array_index (visible, Pane, i);

      if (i > 0 && pane->line != pane[-1].line)
        y += (int) (pane[-1].height * stretch) + gap;
      gtk_widget_size_allocate (
          pane->widget, &(GtkAllocation) { pane->x, y, pane->width, pane->height * stretch }, -1);
    }
}

static void
lac_panes_dispose (GObject *object)
{
  LacPanes *self = LAC_PANES (object);

  for (guint i = 0; i < self->panes->len; i++)
    gtk_widget_unparent (g_array_index (self->panes, Pane, i).widget);
  g_array_set_size (self->panes, 0);
  G_OBJECT_CLASS (lac_panes_parent_class)->dispose (object);
}

static void
lac_panes_finalize (GObject *object)
{
  g_array_unref (LAC_PANES (object)->panes);
  G_OBJECT_CLASS (lac_panes_parent_class)->finalize (object);
}

static void
lac_panes_class_init (LacPanesClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = lac_panes_dispose;
  G_OBJECT_CLASS (class)->finalize = lac_panes_finalize;
  widget_class->get_request_mode = lac_panes_get_request_mode;
  widget_class->measure = lac_panes_measure;
  widget_class->size_allocate = lac_panes_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "panes");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
lac_panes_init (LacPanes *self)
{
  self->panes = g_array_new (FALSE, FALSE, sizeof (Pane));
}

void
lac_panes_add (LacPanes *self, GtkWidget *pane, LacPaneSize size)
{
  Pane added = { pane, size };

  g_array_append_val (self->panes, added);
  gtk_widget_set_parent (pane, GTK_WIDGET (self));
}

void
lac_panes_set_abreast (LacPanes *self, gboolean abreast)
{
  if (self->abreast != abreast)
    gtk_widget_queue_resize (GTK_WIDGET (self));
  self->abreast = abreast;
}
