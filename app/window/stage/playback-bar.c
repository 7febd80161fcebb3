#include "app/window/stage/playback-bar.h"

#include "app/window/widgets/label-text.h"
#include "engine/text/markup.h"
#include "ui/typeset/fonts.h"

#include <glib/gi18n.h>
#include <math.h>

/* A phase gets a mark, and its name, from these shares of the story. */
#define MARKED_SHARE 0.02
#define NAMED_SHARE 0.22
/* About so many letters fit under the scrubber of a narrow window. */
#define LETTERS_ACROSS 72.0

struct _LacPlaybackBar
{
  GtkBox parent_instance;

  GtkLabel *narration;
  GtkButton *play_button;
  GtkRange *scrubber;
  GtkLabel *step_label;
  GtkWidget *leave_button;
  GtkWidget *game_buttons;

  LacRunner *runner;
  gboolean loading;
};

G_DEFINE_FINAL_TYPE (LacPlaybackBar, lac_playback_bar, GTK_TYPE_BOX)

static void
on_scrubbed (LacPlaybackBar *self)
{
  if (!self->loading && lac_runner_get_story (self->runner) != NULL)
    lac_runner_seek (self->runner, lround (gtk_range_get_value (self->scrubber)) - 1);
}

static void
show_step (LacPlaybackBar *self, guint step, guint length, const char *prose)
{
  g_autofree char *count = g_strdup_printf ("%u / %u", step + 1, length);
  g_autofree char *widest = g_strdup_printf ("%u / %u", length, length);
  g_autofree char *words = lac_prose_to_plain (prose);

  self->loading = TRUE;
  gtk_range_set_range (self->scrubber, 1, length);
  gtk_range_set_value (self->scrubber, step + 1);
  self->loading = FALSE;
  /* A screen reader speaks a slider's text at each move. */
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->scrubber),
                                  GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, words, -1);
  gtk_label_set_text (self->step_label, count);
  gtk_label_set_width_chars (self->step_label, strlen (widest));
  lac_label_set_prose (self->narration, prose);
}

/* Each where it first begins. A name is centred under its mark, so it needs room on both sides. */
static void
mark_phases (LacPlaybackBar *self)
{
  const LacStory *story = lac_runner_get_story (self->runner);
  guint length = story != NULL ? lac_story_get_length (story) : 0;
  g_autoptr (GHashTable) sections = g_hash_table_new (NULL, NULL);
  double marked = -G_MAXDOUBLE, named = -G_MAXDOUBLE, named_end = -G_MAXDOUBLE;

  gtk_scale_clear_marks (GTK_SCALE (self->scrubber));
  for (guint i = 0; i < length; i++)
    {
      const LacStep *step = lac_story_get_step (story, i);
      double place = (double) i / length;
      g_autofree char *name = NULL;
      g_autofree char *words = NULL;
      double reach;

      if (step->section == NULL || place - marked < MARKED_SHARE
          || !g_hash_table_add (sections, (gpointer) step->section))
        continue;
      marked = place;
      words = lac_prose_to_plain (_ (step->section[0]));
      reach = (double) g_utf8_strlen (words, -1) / LETTERS_ACROSS / 2;
      if (place - named >= NAMED_SHARE && place - reach >= named_end)
        {
          name = lac_prose_to_markup (_ (step->section[0]));
          named = place;
          named_end = place + reach;
        }
      gtk_scale_add_mark (GTK_SCALE (self->scrubber), i + 1, GTK_POS_BOTTOM, name);
    }
}

static char *
dup_narration (LacRunner *runner)
{
  g_autofree char *prose =
      lac_story_dup_narration (lac_runner_get_story (runner), lac_runner_get_step (runner));

  if (!lac_runner_is_secret (runner) || !lac_runner_is_at_end (runner))
    return g_steal_pointer (&prose);
  return g_strconcat (prose, " ",
                      _ ("The next step would give the answer away: guess, or reveal it."), NULL);
}

static void
show_run (LacPlaybackBar *self)
{
  const LacStory *story = lac_runner_get_story (self->runner);
  gboolean playing = lac_runner_is_playing (self->runner);
  const char *verb = playing ? _ ("Pause") : _ ("Play");

  gtk_button_set_icon_name (self->play_button, playing ? "media-playback-pause-symbolic"
                                                       : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->play_button), verb);
  lac_widget_set_accessible_name (self->play_button, verb);
  lac_widget_set_css_class (self->narration, "dim-label", story == NULL);
  if (story == NULL)
    show_step (self, 0, 1, _ ("When the run has ended, you can go through it here step by step."));
  else
    {
      guint step = lac_runner_get_step (self->runner);
      g_autofree char *prose = dup_narration (self->runner);

      show_step (self, step, lac_story_get_length (story), prose);
    }
  gtk_widget_set_visible (self->game_buttons, story != NULL
                                                  && lac_runner_get_document (self->runner)->source
                                                         == LAC_SOURCE_MYSTERY);
  gtk_widget_set_opacity (GTK_WIDGET (self->step_label), story != NULL);
}

void
lac_playback_bar_set_presenting (LacPlaybackBar *self, gboolean presenting)
{
  gtk_widget_set_visible (self->leave_button, presenting);
}

void
lac_playback_bar_set_narrating (LacPlaybackBar *self, gboolean narrating)
{
  gtk_widget_set_visible (GTK_WIDGET (self->narration), narrating);
}

void
lac_playback_bar_focus (LacPlaybackBar *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->scrubber));
}

void
lac_playback_bar_bind (LacPlaybackBar *self, LacRunner *runner)
{
  self->runner = runner;
  g_signal_connect_object (runner, "changed", G_CALLBACK (show_run), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "started", G_CALLBACK (mark_phases), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (runner, "finished", G_CALLBACK (mark_phases), self, G_CONNECT_SWAPPED);
  show_run (self);
}

static void
lac_playback_bar_class_init (LacPlaybackBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, LAC_RESOURCES "/ui/playback-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, LacPlaybackBar, narration);
  gtk_widget_class_bind_template_child (widget_class, LacPlaybackBar, play_button);
  gtk_widget_class_bind_template_child (widget_class, LacPlaybackBar, scrubber);
  gtk_widget_class_bind_template_child (widget_class, LacPlaybackBar, step_label);
  gtk_widget_class_bind_template_child (widget_class, LacPlaybackBar, leave_button);
  gtk_widget_class_bind_template_child (widget_class, LacPlaybackBar, game_buttons);
  gtk_widget_class_bind_template_callback (widget_class, on_scrubbed);
}

static void
lac_playback_bar_init (LacPlaybackBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
