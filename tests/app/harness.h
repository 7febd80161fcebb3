/* Drives the real window. Any warning or critical, GTK's too, ends a test. */
#pragma once

#include "app/window/window.h"
#include "ui/views/views.h"

#define HEADING "[Lacuna]\nVersion=1\n"

#define PAPER_EXPANDED                                                                             \
  "x^15 - 45x^14 + 945x^13 - 12285x^12 + 110565x^11 - 729729x^10 + 3648645x^9 - 14073345x^8 "      \
  "+ 42220035x^7 - 98513415x^6 + 177324145x^5 - 241805625x^4 + 241805475x^3 - 167403375x^2 "       \
  "+ 71743725x - 14348421"

/* The limit only keeps a broken test from hanging. */
#define WAIT_UNTIL(condition)                                                                      \
  for (gint64 deadline = g_get_monotonic_time () + 120 * G_TIME_SPAN_SECOND; !(condition);         \
       g_main_context_iteration (NULL, TRUE))                                                      \
    if (g_get_monotonic_time () > deadline)                                                        \
  g_error ("%s: waited in vain for %s", G_STRLOC, #condition)

#define ASSERT_CONTAINS(text, part) assert_contains (G_STRLOC, text, part)
void assert_contains (const char *place, const char *text, const char *part);

/* Starts the application, for g_application_get_default (). */
void start_application (void);

typedef void (*WindowTest) (LacWindow *window);
/* The test gets a fresh window, which it may destroy. No window or draft is left after it. */
void add_window_test (const char *path, WindowTest test);
int run_window_tests (void);

LacWindow *open_window (void);
void close_windows (void);
GList *get_windows (void);
const LacDocument *get_document (LacWindow *window);
/* Whether a draft on disk holds this expression. */
gboolean has_draft_of (const char *expression);
/* Lets the window draw twice. */
void settle (gpointer window);

/* By its id in a template, or its widget name. */
gpointer find (gpointer root, const char *id);
gboolean is_shown (gpointer root, const char *id);
/* Of a label, a text field or a formula. Valid until the widget is asked again. */
const char *text_of (gpointer root, const char *id);
void enter (gpointer root, const char *id, const char *text);
void click (gpointer root, const char *id);
/* Such as "win.copy::latex". */
void activate (gpointer window, const char *detailed_action);
/* Real key presses, as xdotool spells them. */
void press (gpointer window, const char *keys);
void run_program (const char *const *argv);

/* Chooses the paper's method with the four bounds, such as "4,2,4,4". */
void choose_paper (LacWindow *window, const char *bounds);
void wait_for_reading (LacWindow *window);
void wait_for_run (LacWindow *window);
/* Enters an expression, and waits for the answer to come by itself. */
void type_and_wait (LacWindow *window, const char *expression);
/* Enters an expression, runs it and waits. */
void solve (LacWindow *window, const char *expression);
void open_example (LacWindow *window, const char *name);

/* A visible window of this type that belongs to `parent`, or NULL. */
gpointer find_dialog (gpointer parent, GType type);
/* Waits for a message, checks its heading, and gives the response. */
void answer (gpointer parent, const char *heading, const char *response);

char *read_clipboard (gpointer widget);
/* Copies in a format, and returns the clipboard's text. */
char *copy_as (LacWindow *window, const char *format);

/* A file in the test's own home folder. NULL `text` leaves it as it is. */
GFile *make_file (const char *name, const char *text);
char *read_file (GFile *file);
/* A random sparse polynomial with 64-bit exponents, as an expression. */
char *make_expression (slong terms);
