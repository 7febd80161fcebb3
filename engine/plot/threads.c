/* Pictures that follow the terms from one prime of a terms phase to the next. */
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"
#include "engine/plot/primes.h"

#define MOST_PRIMES 6
#define SHOWN_TERMS 4
/* The row of the first term, below two of headings. */
#define TOP 2

static const LacPrimeRow *
get_row (const LacScene *scene, const GArray *rows, guint index)
{
  return lac_summary_get_row (scene->summary, g_array_index (rows, int, index));
}

static void
write_image_row (LacBoard *board, const LacScene *scene, int index, int y)
{
  const LacPrimeRow *row = lac_summary_get_row (scene->summary, index);
  const LacPrimeRow *before = lac_scene_find_prime (scene, LAC_PHASE_SHIFT, row->p);
  gboolean chosen = index == scene->selection.of[LAC_LINK_PRIME];

  lac_board_write (board, 0, y, chosen ? LAC_LOOK_CHOSEN : LAC_LOOK_PLAIN, "$%s$",
                   lac_board_word (board, row->p));
  if (row->image != NULL && row->image->terms != NULL)
    lac_board_write (
        board, 1, y, LAC_LOOK_PLAIN, "$%s$",
        lac_board_keep (board, lac_spell_signed_terms (
                                   row->image, row->p, lac_get_terms_variable (scene->variables),
                                   row->p < LAC_READABLE_PRIME ? SHOWN_TERMS : 3)));
  if (row->judged != NULL && row->judged->terms >= 0)
    lac_board_write (board, 2, y, LAC_LOOK_PLAIN, "$%ld$", row->judged->terms);
  if (before != NULL)
    lac_board_write (board, 3, y, lac_verdict_get_ink (lac_row_get_verdict (before)), "%s",
                     before->outvoted ? lac_row_get_label (before)
                                      : lac_get_verdict_words (lac_row_get_verdict (before)));
  lac_board_write (board, 4, y, lac_verdict_get_ink (lac_row_get_verdict (row)), "%s",
                   lac_get_verdict_words (lac_row_get_verdict (row)));
}

void
lac_build_images (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows = lac_scene_list_rows (scene, LAC_PHASE_TERMS);
  g_auto (LacBoard) board = lac_board_begin (
      plot, "images", g_strdup (_ ("The terms that each prime shows")),
      _ ("A prime has one verdict for the shift and another for the terms, which need every term to show."));
  gboolean twice = FALSE;

  while (rows->len > 0 && !get_row (scene, rows, 0)->current)
    g_array_remove_index (rows, 0);
  if (rows->len == 0)
    return;
  rows = lac_shorten_rows (rows, MOST_PRIMES);
  for (guint i = 0; i < rows->len; i++)
    if (g_array_index (rows, int, i) == LAC_GAP)
      lac_board_write (&board, 0, i + 1, LAC_LOOK_HEADING, "$\\cdots$");
    else
      {
        write_image_row (&board, scene, g_array_index (rows, int, i), i + 1);
        twice |= lac_scene_find_prime (scene, LAC_PHASE_SHIFT, get_row (scene, rows, i)->p) != NULL;
      }
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING, "$p$");
  lac_board_write (&board, 1, 0, LAC_LOOK_HEADING, "$%s$",
                   lac_board_keep (&board, lac_spell_phrase (LAC_PHRASE_IMAGE, scene->variables)));
  lac_board_write (&board, 2, 0, LAC_LOOK_HEADING, _ ("Terms"));
  if (twice)
    lac_board_write (&board, 3, 0, LAC_LOOK_HEADING, _ ("For the shift"));
  lac_board_write (&board, 4, 0, LAC_LOOK_HEADING, _ ("For the terms"));
  lac_board_lay_out (&board, 3);
}

/* The first accepted primes, as many as have room side by side. */
static GArray *
list_lanes (const LacScene *scene, guint most)
{
  GArray *rows = lac_scene_list_accepted (scene, LAC_PHASE_TERMS);

  if (rows->len > 0)
    g_array_set_size (rows,
                      MIN (rows->len, get_row (scene, rows, 0)->p < LAC_READABLE_PRIME ? most : 2));
  return rows;
}

static void
head_lane (LacBoard *board, int x, ulong p)
{
  lac_board_write (board, x, 0, LAC_LOOK_PLAIN, "$p = %s$", lac_board_word (board, p));
}

static gboolean
could_match (const LacPrimeRow *a, guint in_a, const LacPrimeRow *b, guint in_b)
{
  ulong shared = n_gcd (a->p - 1, b->p - 1);

  return g_array_index (a->image->terms, LacTermImage, in_a).exponent % shared
         == g_array_index (b->image->terms, LacTermImage, in_b).exponent % shared;
}

void
lac_build_pairings (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows = list_lanes (scene, 5);
  g_auto (LacBoard) board = lac_board_begin (
      plot, "pairings", g_strdup (_ ("Which remainders belong to one exponent?")),
      _ ("A line joins two remainders that agree modulo the factor that their moduli share, and so could be one exponent."));

  for (guint i = 0; i < rows->len; i++)
    {
      const LacPrimeRow *row = get_row (scene, rows, i);
      guint shown = MIN (row->image->terms->len, SHOWN_TERMS);

      head_lane (&board, i, row->p);
      lac_board_write (&board, i, 1, LAC_LOOK_HEADING, "$e \\bmod %lu$", row->p - 1);
      for (guint j = 0; j < shown; j++)
        {
          lac_board_write (&board, i, TOP + 1.3 * j, LAC_LOOK_PLAIN | LAC_LOOK_BOXED, "$%lu$",
                           g_array_index (row->image->terms, LacTermImage, j).exponent);
          for (guint k = 0; i > 0 && k < shown; k++)
            if (could_match (get_row (scene, rows, i - 1), k, row, j))
              lac_board_link (&board, LAC_STYLE_CURVE,
                              LAC_INK_RED | LAC_LOOK_DASHED | LAC_LOOK_THIN, i - 1, TOP + 1.3 * k,
                              i, TOP + 1.3 * j);
        }
      if (shown < row->image->terms->len)
        lac_board_write (&board, i, TOP + 1.3 * shown - 0.3, LAC_LOOK_HEADING, "$\\cdots$");
    }
  lac_board_lay_out (&board, 5);
}

/* Moves each thread to its row in lane x, where the residues ascend, and draws it there. */
static void
draw_threads (LacBoard *board, int x, const ulong *residues, const LacInk *inks, int count,
              int *places)
{
  for (int i = 0; i < count; i++)
    {
      int place = 0;

      for (int j = 0; j < count; j++)
        place += residues[j] < residues[i] || (residues[j] == residues[i] && j < i);
      lac_board_link (board, LAC_STYLE_CURVE, inks[i], x - 1, TOP + places[i], x, TOP + place);
      places[i] = place;
    }
}

void
lac_build_labels (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows = list_lanes (scene, 4);
  const LacPowerSums *first = rows->len > 0 ? get_row (scene, rows, 0)->image->sums : NULL;
  g_auto (LacBoard) board = { 0 };
  int places[SHOWN_TERMS];
  LacInk inks[SHOWN_TERMS];
  const char *label;
  int count;

  if (first == NULL || first->label == 0 || first->n_terms == 0)
    return;
  board = lac_board_begin (
      plot, "labels", g_strdup (_ ("The same labels at every prime")),
      _ ("Later probes repeat after $L$ steps, so the labels give their ratios, and a linear system each $c$. The same points times $w$ give $c w^e$, and so $e$."));
  label = lac_board_word (&board, first->label);
  count = MIN (first->n_terms, SHOWN_TERMS);
  lac_board_write (&board, 0, 0, LAC_LOOK_PLAIN, "$L = %s$", label);
  lac_board_write (&board, 0, 1, LAC_LOOK_HEADING, "$e \\bmod L$");
  for (int i = 0; i < count; i++)
    {
      places[i] = i;
      inks[i] = lac_term_get_ink (i);
      lac_board_write (&board, 0, TOP + i, inks[i], _ ("label $%s$"),
                       lac_board_word (&board, first->terms[i].exponent % first->label));
    }
  for (guint x = 1; x <= rows->len && get_row (scene, rows, x - 1)->image->sums != NULL; x++)
    {
      const LacPrimeRow *row = get_row (scene, rows, x - 1);
      ulong residues[SHOWN_TERMS];

      head_lane (&board, x, row->p);
      lac_board_write (&board, x, 1, LAC_LOOK_HEADING, "$e \\bmod (%s \\cdot L)$",
                       lac_board_word (&board, (row->p - 1) / first->label));
      for (int i = 0; i < count; i++)
        residues[i] = row->image->sums->terms[i].exponent;
      draw_threads (&board, x, residues, inks, count, places);
      for (int i = 0; i < count; i++)
        if (row->p >= LAC_READABLE_PRIME)
          lac_board_write (&board, x, TOP + places[i], inks[i] | LAC_LOOK_BOXED, "$%s$",
                           lac_board_word (&board, residues[i]));
        else
          lac_board_write (&board, x, TOP + places[i], inks[i] | LAC_LOOK_BOXED,
                           "$%s = %s \\cdot L + %s$", lac_board_word (&board, residues[i]),
                           lac_board_word (&board, residues[i] / first->label),
                           lac_board_word (&board, residues[i] % first->label));
    }
  lac_board_remark (
      &board, TOP + count + 0.3,
      _ ("Reducing modulo $p - 1$ removes only multiples of $L$, so the label stays."));
  lac_board_lay_out (&board, 6);
}

/* The terms that a picture follows, with the inks that their labels had. Returns how many. */
static int
choose_terms (const LacPrimeRow *first, const fmpz *exponents, slong length, int most, slong *terms,
              LacInk *inks)
{
  const LacPowerSums *sums = first->image->sums;
  int count = MIN (length, most);

  for (int i = 0; i < count; i++)
    {
      terms[i] = i + 1 < count ? i : length - 1;
      inks[i] = lac_term_get_ink (i);
      for (int j = 0; sums != NULL && length <= most && j < MIN (sums->n_terms, most); j++)
        if (sums->terms[j].exponent == fmpz_fdiv_ui (exponents + terms[i], first->p - 1))
          inks[i] = lac_term_get_ink (j);
    }
  return count;
}

void
lac_build_joined_exponents (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows = lac_scene_list_accepted (scene, LAC_PHASE_TERMS);
  g_autoptr (GArray) shown = lac_list_ends (rows->len, MOST_PRIMES - 1);
  g_auto (LacBoard) board = lac_board_begin (
      plot, "joined-exponents",
      g_strdup (rows->len > 1 ? _ ("Joining each exponent from its remainders")
                              : _ ("The exponents, from one prime")),
      _ ("The primes so far fix an exponent modulo $Q$, the least common multiple of their $p - 1$."));
  g_auto (fmpz_t) modulus = { 1 };
  g_auto (fmpz_t) value = LAC_FMPZ_INIT;
  slong length, terms[SHOWN_TERMS];
  const fmpz *exponents = lac_summary_get_exponents (scene->summary, &length);
  LacInk inks[SHOWN_TERMS];
  int count, y = 0;

  if (rows->len == 0 || length == 0)
    return;
  count = choose_terms (get_row (scene, rows, 0), exponents, length,
                        get_row (scene, rows, 0)->p < LAC_READABLE_PRIME ? 3 : 2, terms, inks);
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING, _ ("modulo $p - 1$"));
  lac_board_write (&board, count + 1, 0, LAC_LOOK_HEADING, _ ("so modulo $Q$"));
  for (int i = 0; i < count; i++)
    {
      lac_board_write (&board, i + 1, 0, LAC_LOOK_HEADING, "$e_{%ld} \\equiv$", terms[i] + 1);
      lac_board_write (&board, count + i + 2, 0, LAC_LOOK_HEADING, "$e_{%ld} \\equiv$",
                       terms[i] + 1);
    }
  for (guint k = 0; k < rows->len; k++)
    {
      ulong hours = get_row (scene, rows, k)->p - 1;

      fmpz_mul_ui (modulus, modulus, hours / n_gcd (hours, fmpz_fdiv_ui (modulus, hours)));
      if (g_array_index (shown, int, y) == LAC_GAP)
        lac_board_write (&board, 0, ++y, LAC_LOOK_HEADING, "$\\cdots$");
      if (g_array_index (shown, int, y) != (int) k)
        continue;
      lac_board_write (&board, 0, ++y, LAC_LOOK_PLAIN, "$%s$", lac_board_word (&board, hours));
      lac_board_write (&board, count + 1, y, LAC_LOOK_PLAIN, "$%s$",
                       lac_board_integer (&board, modulus));
      for (int i = 0; i < count; i++)
        {
          fmpz_mod (value, exponents + terms[i], modulus);
          lac_board_write (&board, i + 1, y, inks[i], "$%s$",
                           lac_board_word (&board, fmpz_fdiv_ui (value, hours)));
          lac_board_write (&board, count + i + 2, y,
                           inks[i] | (k + 1 == rows->len ? LAC_LOOK_BOXED : 0), "$%s$",
                           lac_board_integer (&board, value));
        }
    }
  if (fmpz_cmp_ui (modulus, LAC_READABLE_PRIME) > 0)
    lac_board_remark (&board, y + 1.3, _ ("Bits: $%lu$ in the largest exponent, and $%lu$ in $Q$."),
                      fmpz_bits (exponents + length - 1), fmpz_bits (modulus));
  lac_board_lay_out (&board, 3);
}

void
lac_build_picks (LacPlot *plot, const LacScene *scene)
{
  g_autoptr (GArray) rows = list_lanes (scene, 4);
  const LacForm *form = lac_summary_get_simple_form (scene->summary);
  g_auto (LacBoard) board = lac_board_begin (
      plot, "coefficients", g_strdup (_ ("Each exponent picks its term at each prime")),
      _ ("The term of an exponent $e$ is the one whose power is $e$ modulo $p - 1$. Along a line are the remainders of one coefficient."));
  slong terms[SHOWN_TERMS];
  int places[SHOWN_TERMS];
  LacInk inks[SHOWN_TERMS];
  ulong residues[SHOWN_TERMS];
  const fmpz *exponents;
  int count, x = 1;

  if (rows->len == 0 || form == NULL || form->parts->length == 0)
    return;
  exponents = form->parts->exponents;
  count = choose_terms (get_row (scene, rows, 0), exponents, form->parts->length, SHOWN_TERMS,
                        terms, inks);
  for (int i = 0; i < count; i++)
    {
      places[i] = i;
      lac_board_write (&board, 0, TOP + i, inks[i], "$e_{%ld} = %s$", terms[i] + 1,
                       lac_board_integer (&board, exponents + terms[i]));
    }
  for (; x <= (int) rows->len; x++)
    {
      const LacPrimeRow *row = get_row (scene, rows, x - 1);

      head_lane (&board, x, row->p);
      lac_board_write (&board, x, 1, LAC_LOOK_HEADING, "$e \\bmod %s$",
                       lac_board_word (&board, row->p - 1));
      for (int i = 0; i < count; i++)
        residues[i] = lac_exponent_mod (exponents + terms[i], row->p);
      draw_threads (&board, x, residues, inks, count, places);
      for (int i = 0; i < count; i++)
        {
          const LacTermImage *term = lac_row_find_term (row, residues[i]);

          lac_board_write (
              &board, x, TOP + places[i], inks[i] | LAC_LOOK_BOXED, "$%s\\,%s^{%s}$",
              lac_board_word (&board, term != NULL ? lac_signed (term->coefficient, row->p) : 0),
              plot->variable, lac_board_word (&board, residues[i]));
        }
    }
  for (int i = 0; i < count; i++)
    {
      const char *coefficient = lac_board_fraction (&board, form->parts->coefficients + terms[i]);

      lac_board_link (&board, LAC_STYLE_ARROWS, inks[i], x - 1, TOP + places[i], x, TOP + i);
      lac_board_write (&board, x, TOP + i, inks[i], "$c_{%ld} = %s$", terms[i] + 1, coefficient);
    }
  if (fmpq_is_one (form->parts->scales))
    {
      ulong p = get_row (scene, rows, 0)->p;
      const char *power =
          lac_board_word (&board, lac_exponent_mod (exponents + terms[count - 1], p));

      lac_board_remark (
          &board, TOP + count + 0.3,
          _ ("$%s \\equiv %s \\pmod{%s}$, so at the first prime $e_{%ld}$ picks $%s^{%s}$."),
          lac_board_integer (&board, exponents + terms[count - 1]), power,
          lac_board_word (&board, p - 1), terms[count - 1] + 1, plot->variable, power);
    }
  else
    lac_board_remark (&board, TOP + count + 0.3,
                      _ ("The primes show $c_i \\cdot s^{e_i}$, for the scale $s = %s$."),
                      lac_board_fraction (&board, form->parts->scales));
  lac_board_lay_out (&board, 4);
}
