/* Pictures of the probes along α + w^k, which are a sum of geometric sequences. */
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"

#define SHOWN_TERMS 3
#define NAMED_PROBES 10
#define RULE_SIZE 1.4

static const LacPowerSums *
get_sums (const LacScene *scene, ulong *p)
{
  const LacPrimeRow *row = lac_scene_get_row (scene, LAC_PHASE_TERMS);

  if (row == NULL || row->image == NULL || row->image->sums == NULL || !row->image->sums->first)
    return NULL;
  *p = row->p;
  return row->image->sums;
}

static int
count_columns (const LacPowerSums *sums, ulong p)
{
  return MIN (sums->n_sums, p < LAC_READABLE_PRIME ? 8 : 4);
}

void
lac_build_progression (LacPlot *plot, const LacScene *scene)
{
  ulong p;
  const LacPowerSums *sums = get_sums (scene, &p);
  g_auto (LacBoard) board = { 0 };
  int left = LAC_LOOK_HEADING | LAC_LOOK_RIGHT;

  if (sums == NULL)
    return;
  board = lac_board_begin (
      plot, "progression", g_strdup (_ ("Probing along the powers of $w$")),
      _ ("Along these points every term is a geometric sequence, so the values $v_k$ are a sum of $t$ such sequences."));
  lac_board_write (&board, 0, 0, left, "$k$");
  lac_board_write (&board, 0, 1, left, "$w^k \\bmod %s$", lac_board_word (&board, p));
  lac_board_write (&board, 0, 2, left, "$v_k = %s$",
                   lac_board_keep (&board, lac_spell_phrase (LAC_PHRASE_PROBE, scene->variables)));
  for (int k = 0; k < count_columns (sums, p); k++)
    {
      lac_board_write (&board, k + 1, 0, LAC_LOOK_HEADING, "$%d$", k);
      lac_board_write (&board, k + 1, 1, LAC_LOOK_PLAIN, "$%s$",
                       lac_board_word (&board, n_powmod2 (sums->generator, k, p)));
      lac_board_write (&board, k + 1, 2, LAC_LOOK_CHOSEN, "$%s$",
                       lac_board_word (&board, sums->sums[k]));
    }
  lac_board_remark (&board, 3.5,
                    _ ("There a term $c%s^e$ is worth $c(w^k)^e = c \\cdot r^k$, with $r = w^e$:"),
                    lac_board_keep (&board, lac_spell_phrase (LAC_PHRASE_BASE, scene->variables)));
  lac_board_remark (
      &board, 4.5,
      _ ("the geometric sequence $c,\\, cr,\\, cr^2, \\ldots$ The $v_k$ add up $t$ of them."));
  lac_board_lay_out (&board, 3);
}

static void
append_signed (GString *text, LacBoard *board, slong number, gboolean first)
{
  g_string_append (text, number < 0 ? " - " : first ? "" : " + ");
  g_string_append (text, lac_board_word (board, FLINT_ABS (number)));
}

/* The right side of the recurrence: in symbols, or with the probes from `start` on. */
static const char *
spell_rule (LacBoard *board, const LacPowerSums *sums, ulong p, int start)
{
  GString *text = g_string_new (NULL);

  for (int i = sums->n_terms - 1; i >= 0; i--)
    {
      append_signed (text, board, -lac_signed (sums->recurrence[i], p), i == sums->n_terms - 1);
      if (start >= 0)
        g_string_append_printf (text, " \\cdot %s", lac_board_word (board, sums->sums[start + i]));
      else if (i > 0)
        g_string_append_printf (text, "\\,v_{k+%d}", i);
      else
        g_string_append (text, "\\,v_k");
    }
  return lac_board_keep (board, g_string_free (text, FALSE));
}

static void
write_rule (LacBoard *board, const LacPowerSums *sums, ulong p)
{
  int t = sums->n_terms;
  int last = MIN (sums->n_sums, LAC_KEPT_SUMS) - 1;
  int look = LAC_LOOK_PLAIN | LAC_LOOK_LEFT;

  if (t < 1 || t > SHOWN_TERMS)
    return;
  board->plot->y.max = 1.9 * t;
  lac_board_get_series (board, LAC_STYLE_TEXT, look)->size = p < LAC_READABLE_PRIME ? RULE_SIZE : 1;
  lac_board_write (board, 0, 1.75 * t, look, "$v_{k+%d} \\equiv %s \\pmod{%s}$", t,
                   spell_rule (board, sums, p, -1), lac_board_word (board, p));
  if (p < LAC_READABLE_PRIME && last >= t)
    lac_board_write (board, 0, 1.38 * t, look, _ ("It foretells the last probe: $%s \\equiv %lu$"),
                     spell_rule (board, sums, p, last - t), sums->sums[last]);
}

static void
add_length (LacSeries *series, slong k, slong length)
{
  lac_series_add (series, (LacMark) { k, length, -1, -1 });
  lac_series_set_tooltip (
      series, _ ("Up to $v_{%ld}$, the shortest recurrence has the length $%ld$"), k, length);
}

void
lac_build_recurrence (LacPlot *plot, const LacScene *scene)
{
  ulong p;
  const LacPowerSums *sums = get_sums (scene, &p);
  g_auto (LacBoard) board = { 0 };
  g_autofree char *level = NULL;
  LacSeries *lengths;

  if (sums == NULL)
    return;
  board = lac_board_begin (
      plot, "recurrence",
      g_strdup (_ ("How many earlier probes does it take to foretell the next?")),
      _ ("The length of the shortest linear recurrence that fits the probes so far. It levels off at the number of terms."));
  plot->x.hidden = plot->y.hidden = FALSE;
  plot->x.scale = plot->y.scale = LAC_SCALE_LINEAR;
  plot->x.label = g_strdup (_ ("Latest probe $v_k$"));
  plot->y.label = g_strdup (_ ("Length"));
  level = g_strdup_printf ("$t = %ld$", sums->n_terms);
  lac_series_add_level (
      lac_plot_add_series (plot, level, LAC_STYLE_RULE, LAC_SHAPE_DISC, LAC_INK_GREY), 0,
      sums->n_terms);
  lengths = lac_plot_add_series (plot, _ ("Shortest recurrence so far"), LAC_STYLE_LINE,
                                 LAC_SHAPE_DISC, LAC_INK_BLUE);
  for (int k = 0; k < MIN (sums->n_sums, LAC_KEPT_SUMS); k++)
    {
      add_length (lengths, k, sums->lengths[k]);
      if (sums->n_sums <= NAMED_PROBES && p < LAC_READABLE_PRIME)
        lac_axis_add_tick (
            &plot->x, k,
            lac_board_keep (&board, g_strdup_printf ("$v_{%d} = %lu$", k, sums->sums[k])));
    }
  /* Past the probes that were kept, this much is known: 2t of them fix the recurrence. */
  for (slong k = MAX (2 * sums->n_terms - 1, LAC_KEPT_SUMS); k < sums->n_sums; k++)
    if (k == 2 * sums->n_terms - 1 || k == sums->n_sums - 1)
      add_length (lengths, k, sums->n_terms);
  write_rule (&board, sums, p);
}

static void
write_factored (LacBoard *board, const LacPowerSums *sums, ulong p)
{
  g_autoptr (GString) text = g_string_new (NULL);

  if (sums->n_terms > (p < LAC_READABLE_PRIME ? SHOWN_TERMS : 1))
    {
      lac_board_remark (board, 0, _ ("The polynomial of the recurrence has $%ld$ roots $r$."),
                        sums->n_terms);
      return;
    }
  for (int i = sums->n_terms; i >= 0; i--)
    {
      if (i < sums->n_terms)
        append_signed (text, board, lac_signed (sums->recurrence[i], p), FALSE);
      if (i > 1)
        g_string_append_printf (text, "r^%d", i);
      else if (i == 1)
        g_string_append_c (text, 'r');
    }
  g_string_append (text, " \\equiv ");
  for (int i = 0; i < sums->n_terms; i++)
    g_string_append_printf (text, "(r - %s)", lac_board_word (board, sums->terms[i].node));
  lac_board_remark (board, 0, _ ("$r^k$ obeys the recurrence if $%s$ is $0$."), text->str);
}

static slong
get_value (const LacPowerSumTerm *term, ulong p, int k)
{
  return lac_signed (n_mulmod2 (term->coefficient, n_powmod2 (term->node, k, p), p), p);
}

/* A probe, after the sum of its column where a reader can add that up. */
static const char *
spell_sum (LacBoard *board, const LacPowerSums *sums, ulong p, int k)
{
  slong sum = 0;

  if (sums->n_terms > SHOWN_TERMS || p >= LAC_READABLE_PRIME)
    return lac_board_word (board, sums->sums[k]);
  for (int i = 0; i < sums->n_terms; i++)
    sum += get_value (sums->terms + i, p, k);
  if (sum == (slong) sums->sums[k])
    return lac_board_word (board, sum);
  return lac_board_keep (board, g_strdup_printf ("%ld \\equiv %lu", sum, sums->sums[k]));
}

void
lac_build_sequences (LacPlot *plot, const LacScene *scene)
{
  ulong p;
  const LacPowerSums *sums = get_sums (scene, &p);
  g_auto (LacBoard) board = { 0 };
  int shown, columns;
  double bottom;

  if (sums == NULL || sums->n_terms == 0)
    return;
  board = lac_board_begin (
      plot, "sequences", g_strdup (_ ("The probes, taken apart into geometric sequences")),
      _ ("Each root $r$ of the recurrence is the ratio of one sequence, and its first value is the coefficient $c$."));
  shown = MIN (sums->n_terms, SHOWN_TERMS);
  columns = MIN (count_columns (sums, p), p < LAC_READABLE_PRIME ? 6 : 3);
  bottom = 2.3 + shown + (shown < sums->n_terms);
  write_factored (&board, sums, p);
  for (int i = 0; i < shown; i++)
    {
      const LacPowerSumTerm *term = sums->terms + i;

      lac_board_write (&board, 0, 2.3 + i, lac_term_get_ink (i) | LAC_LOOK_BOXED,
                       "$%s \\times {%s}^k$",
                       lac_board_word (&board, lac_signed (term->coefficient, p)),
                       lac_board_word (&board, term->node));
      for (int k = 0; k < columns; k++)
        {
          lac_board_write (&board, k + 1, 2.3 + i, lac_term_get_ink (i), "$%s$",
                           lac_board_word (&board, get_value (term, p, k)));
          if (k > 0)
            lac_board_link (&board, LAC_STYLE_ARROWS, lac_term_get_ink (i) | LAC_LOOK_THIN, k,
                            2.3 + i, k + 1, 2.3 + i);
        }
    }
  if (shown < sums->n_terms)
    lac_board_write (&board, 0, bottom - 1, LAC_LOOK_HEADING, "$\\cdots$");
  lac_board_write (&board, 0, 1.3, LAC_LOOK_HEADING, "$c \\cdot r^k \\bmod %s$",
                   lac_board_word (&board, p));
  lac_board_write (&board, 0, bottom, LAC_LOOK_PLAIN, _ ("their sum $v_k$"));
  for (int k = 0; k < columns; k++)
    {
      lac_board_write (&board, k + 1, 1.3, LAC_LOOK_HEADING, "$k = %d$", k);
      lac_board_write (&board, k + 1, bottom, LAC_LOOK_PLAIN | LAC_LOOK_BOXED, "$%s$",
                       spell_sum (&board, sums, p, k));
    }
  lac_board_lay_out (&board, 3);
}

void
lac_build_wiping (LacPlot *plot, const LacScene *scene)
{
  ulong p;
  const LacPowerSums *sums = get_sums (scene, &p);
  g_auto (LacBoard) board = { 0 };
  ulong values[LAC_KEPT_SUMS];
  int count;

  if (sums == NULL || sums->n_terms > LAC_WIPED_TERMS)
    return;
  board = lac_board_begin (
      plot, "wiping", g_strdup (_ ("Wiping out one sequence after another")),
      _ ("Each row is made from the one above: the next value minus $r$ times this one, modulo $p$."));
  count = MIN (sums->n_sums, p < LAC_READABLE_PRIME ? 8 : sums->n_terms + 1);
  memcpy (values, sums->sums, sizeof (values));
  lac_board_write (&board, 0, 0, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, "$v_k$");
  for (int round = 0; round <= sums->n_terms; round++)
    {
      int left = sums->n_terms - round;
      int look = round == 0 ? LAC_INK_TEXT : lac_term_get_ink (round - 1);

      if (round > 0)
        lac_board_write (&board, 0, round, look | LAC_LOOK_RIGHT, "$r = %s$",
                         lac_board_word (&board, sums->terms[round - 1].node));
      for (int k = 0; k < count - round; k++)
        {
          if (round > 0)
            values[k] =
                n_submod (values[k + 1], n_mulmod2 (values[k], sums->terms[round - 1].node, p), p);
          lac_board_write (&board, k + 1, round, look | (left == 0 ? LAC_LOOK_BOXED : 0), "$%s$",
                           lac_board_word (&board, values[k]));
          if (round == 1 && k == 0 && p < LAC_READABLE_PRIME)
            lac_board_remark (
                &board, sums->n_terms + 1.3,
                _ ("The second row begins with $%lu - %lu \\cdot %lu \\equiv %lu \\pmod{%lu}$."),
                sums->sums[1], sums->terms->node, sums->sums[0], values[0], p);
        }
      lac_board_write (&board, count + 1, round, LAC_LOOK_HEADING | LAC_LOOK_LEFT,
                       g_dngettext (GETTEXT_PACKAGE, "%d sequence", "%d sequences", left), left);
    }
  lac_board_lay_out (&board, 3);
}
