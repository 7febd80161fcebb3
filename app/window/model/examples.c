#include "app/window/model/examples.h"

#include "app/window/model/boxes.h"

#include <glib/gi18n.h>

static const LacExample examples[] = {
  { "paper", N_ ("The Paper’s Example"),
    N_ ("Modulo 7, one shift leaves two terms and every other leaves four or five. That is the first clue to the true shift."),
    "x^{15} - 45x^{14} + 945x^{13} - \\cdots", LAC_TOPIC_FIRST, LAC_VIEW_SHIFT, 7 },
  { "square", N_ ("Completing the Square"),
    N_ ("The oldest sparse shift there is. Drag the centre along the graph, and watch the middle term vanish at 3."),
    "x^2 - 6x + 11", LAC_TOPIC_FIRST, LAC_VIEW_EXPLORE, 0 },
  { "recurrence", N_ ("The Automatic Method by Hand"),
    N_ ("On primes of two digits, a class can follow the probes through their recurrence to the exponents 7, 20 and 50."),
    "v_k = \\sum c_i r_i^k", LAC_TOPIC_FIRST, LAC_VIEW_TERMS, 0 },
  { "huge-degree", N_ ("Degree 10³⁰"),
    N_ ("No computer could multiply this out. Its exponents come back from their residues modulo a few numbers of 19 digits."),
    "(x - 1)^{10^{30}} - \\cdots", LAC_TOPIC_FIRST, LAC_VIEW_TERMS, 0 },
  { "determinant", N_ ("A Determinant"),
    N_ ("It is only ever evaluated modulo primes, never expanded, and yet its closed form of degree 300 comes out."),
    "\\det A(x)", LAC_TOPIC_FIRST, LAC_VIEW_RESULT, 0 },
  { "tie", N_ ("A Tie"),
    N_ ("The shifts −1, 0 and 1 each leave two terms. Only a polynomial of low degree can have more than one sparsest shift."),
    "x^3 - 3x", LAC_TOPIC_FIRST, LAC_VIEW_RESULT, 0 },
  { "two-centres", N_ ("Two Centres"),
    N_ ("With one shift this takes 51 terms. Peeling each image from the top finds a shift for each power."),
    "(x + 1)^{50} + (x - 2)^{70}", LAC_TOPIC_SHIFTS, LAC_VIEW_SHIFT, 0 },
  { "cancelling-tops", N_ ("Leading Terms That Cancel"),
    N_ ("The degree is two below the exponent, yet a recurrence in the top coefficients still gives all three shifts."),
    "(x + 1)^n - 2x^n + (x - 1)^n", LAC_TOPIC_SHIFTS, LAC_VIEW_SHIFT, 0 },
  { "bipartite", N_ ("Colouring a Huge Graph"),
    N_ ("A Python program counts the colourings of K(3, 10¹⁸) modulo primes. Nine terms about three shifts come out."),
    "K_{3,\\,10^{18}}", LAC_TOPIC_SHIFTS, LAC_VIEW_RESULT, 0 },
  { "conic", N_ ("The Centre of a Conic"),
    N_ ("Completing the square in x or in y alone gains nothing here. Two linear equations move both at once."),
    "x^2 + xy + y^2 - \\cdots", LAC_TOPIC_VARIABLES, LAC_VIEW_EXPLORE, 0 },
  { "undone-expansion", N_ ("An Expansion Undone"),
    N_ ("Three terms in two variables were multiplied out. The highest terms give both shifts away."),
    "x^4 - 8x^3 + 2x^2y^3 + \\cdots", LAC_TOPIC_VARIABLES, LAC_VIEW_RESULT, 0 },
  { "huge-variables", N_ ("Huge Degree in Two Variables"),
    N_ ("With one variable fixed, the other shows its shift. Then a single new variable carries both exponents."),
    "x^{10^{18}} y^{10^{18}} + \\cdots", LAC_TOPIC_VARIABLES, LAC_VIEW_SHIFT, 0 },
  { "recurrence-box", N_ ("A Program in Two Variables"),
    N_ ("A Python program jumps a million million steps along a recurrence in x and y. Its closed form has two terms."),
    "V_{10^{12}}(x, y)", LAC_TOPIC_VARIABLES, LAC_VIEW_RESULT, 0 },
  { "fractional-shift", N_ ("A Fractional Shift"),
    N_ ("The shift is 3 modulo 7, 8 modulo 11 and 5 modulo 13. These whole numbers are all images of the one fraction 2/3."),
    "(x - 2/3)^{59} + 4(x - 2/3)^3", LAC_TOPIC_PRIMES, LAC_VIEW_SHIFT, 11 },
  { "collision", N_ ("Colliding Exponents"),
    N_ ("The exponents 29 and 9 agree modulo 10, so the prime 11 sees one term where there are two, and is set aside."),
    "(x - 2)^{29} + 3(x - 2)^9", LAC_TOPIC_PRIMES, LAC_VIEW_TERMS, 11 },
  { "unlucky-prime", N_ ("An Unlucky Prime"),
    N_ ("Modulo 11 this polynomial of degree 23 looks like a cubic, which is too low a degree to trust with the shift."),
    "(x + 2)^{23} + 5(x + 2)^{21}", LAC_TOPIC_PRIMES, LAC_VIEW_PRIMES, 11 },
  { "two-shifts", N_ ("Two Shifts Modulo 11"),
    N_ ("Over the rationals the best shift is unique. Modulo 11, both 0 and 1 leave four terms, so that prime cannot decide."),
    "x^9 + 2x^8 + 4x^5 + 10x", LAC_TOPIC_PRIMES, LAC_VIEW_SHIFT, 11 },
  { "small-bounds", N_ ("Bounds Too Small"),
    N_ ("There are three terms, and the bound allows two. The run names the bound at fault. Raise it to 3 and run again."),
    "t = 3 > B_T = 2", LAC_TOPIC_PRIMES, LAC_VIEW_SHIFT, 7 },
  { "no-sparse-shift", N_ ("No Sparse Shift"),
    N_ ("Each half is sparse, but around its own centre. No one shift suits both, so the run offers to allow several."),
    "(x - 1)^n + (x + 2)^n", LAC_TOPIC_PRIMES, LAC_VIEW_PRIMES, 0 },
};

const LacExample *
lac_examples_get (guint *count)
{
  *count = G_N_ELEMENTS (examples);
  return examples;
}

const LacExample *
lac_example_find (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    if (g_str_equal (examples[i].name, name))
      return &examples[i];
  return NULL;
}

const char *
lac_topic_get_title (LacTopic topic)
{
  const char *const titles[] = { _ ("First Steps"), _ ("Several Shifts"), _ ("Several Variables"),
                                 _ ("What the Primes Can See") };

  return titles[topic];
}

LacDocument *
lac_example_load (const LacExample *example)
{
  g_autofree char *path = g_strdup_printf (LAC_RESOURCES "/examples/%s.lacuna", example->name);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  LacDocument *document = lac_document_parse (g_bytes_get_data (bytes, NULL), NULL);
  char *title = g_strdup (_ (document->title));
  char *note = g_strdup (_ (document->note));

  g_free (document->title);
  g_free (document->note);
  document->title = title;
  document->note = note;
  if (document->source == LAC_SOURCE_PROGRAM)
    {
      g_autofree char *command = document->command;

      document->command = lac_command_for_bundled_box (strrchr (command, '/') + 1);
    }
  return document;
}

GMenuModel *
lac_examples_menu_new (void)
{
  GMenu *menu = g_menu_new ();
  g_autoptr (GMenu) topic = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *action = g_strconcat ("win.example::", examples[i].name, NULL);

      if (i == 0 || examples[i].topic != examples[i - 1].topic)
        {
          g_clear_object (&topic);
          topic = g_menu_new ();
          if (i == 0)
            g_menu_append_section (menu, NULL, G_MENU_MODEL (topic));
          else
            g_menu_append_submenu (menu, lac_topic_get_title (examples[i].topic),
                                   G_MENU_MODEL (topic));
        }
      g_menu_append (topic, _ (examples[i].title), action);
    }
  return G_MENU_MODEL (menu);
}
