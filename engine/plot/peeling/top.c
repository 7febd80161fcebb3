/* How one group of powers is read off the top of an image, and taken away. */
#include "engine/plot/board.h"
#include "engine/plot/numbers.h"
#include "engine/plot/peeling/builders.h"
#include "engine/plot/peeling/peeled.h"

#define MOST_COLUMNS 7
#define END_COLUMNS 3
#define SPELLED_POWERS 3

typedef struct
{
  int row;
  nmod_t mod;
  const LacPeelingEvent *peeling;
  const LacGroup *group;
  int place; /* of its shift, or −1 if it has several */
  char *spelled;
} Top;

static void
top_clear (Top *top)
{
  g_free (top->spelled);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Top, top_clear)

/* Its group is NULL if the scene has none whose coefficients were kept. */
static Top
find_top (const LacScene *scene)
{
  g_autoptr (GPtrArray) shifts = NULL;
  Top top = { lac_scene_choose_peeled_row (scene) };
  const LacPower *powers;

  top.peeling = lac_row_get_peeling (scene->summary, top.row);
  if (top.peeling == NULL || scene->detail >= MIN (top.peeling->groups->len, LAC_KEPT_GROUPS))
    return top;
  nmod_init (&top.mod, lac_summary_get_row (scene->summary, top.row)->p);
  top.group = lac_peeling_get_group (top.peeling, scene->detail);
  powers = lac_group_get_power (top.peeling, top.group, 0);
  shifts = lac_list_coloured_shifts (scene->summary->trace);
  top.place = !lac_group_has_several_shifts (top.peeling, top.group)
                  ? lac_find_shift_modulo (shifts, powers->shift, top.mod.n)
                  : -1;
  top.spelled = lac_spell_powers (powers, top.group->count, top.mod.n,
                                  lac_scene_get_variable (scene), SPELLED_POWERS);
  return top;
}

/* Of x^k in what remained before the group, for a k among the kept ones or above them. */
static ulong
get_coefficient (const LacGroup *group, slong k)
{
  return k > group->degree ? 0 : group->kept[group->degree - k];
}

/* In c·(x − α)^e, the coefficient of x^k is that of x^(k + 1) times −α·(k + 1)/(e − k). FALSE if
 * the higher one is zero. */
static gboolean
suggest_shift (slong *shift, const Top *top, slong k)
{
  ulong above = nmod_mul (get_coefficient (top->group, k + 1), k + 1, top->mod);
  ulong here = nmod_mul (get_coefficient (top->group, k), top->group->top - k, top->mod);

  if (above != 0)
    *shift = lac_signed (nmod_neg (nmod_div (here, above, top->mod), top->mod), top->mod.n);
  return above != 0;
}

static ulong
get_binomial (ulong n, ulong k, nmod_t mod)
{
  ulong above = 1, below = 1;

  for (ulong i = 0; i < MIN (k, n - k); i++)
    {
      above = nmod_mul (above, n - i, mod);
      below = nmod_mul (below, i + 1, mod);
    }
  return nmod_div (above, below, mod);
}

void
lac_build_binomial_top (LacPlot *plot, const LacScene *scene)
{
  g_auto (LacBoard) board = lac_board_begin (
      plot, "binomial", g_strdup (_ ("The top of a power gives it away")),
      _ ("Lower powers do not reach up to these coefficients, whatever their shifts."));
  const char *const rows[][3] = {
    { "e", "c", _ ("gives $c$, and its place gives $e$") },
    { "e-1", "-e\\alpha c", _ ("gives $\\alpha$") },
    { "e-2", "\\binom{e}{2}\\alpha^2 c", _ ("must agree") },
    { "e-3", "-\\binom{e}{3}\\alpha^3 c", _ ("must agree") },
  };

  lac_board_write (&board, 1, 0, LAC_LOOK_HEADING, _ ("coefficient in $c(%s - \\alpha)^e$"),
                   plot->variable);
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      lac_board_write (&board, 0, i + 1, LAC_LOOK_HEADING, "$%s^{%s}$", plot->variable, rows[i][0]);
      lac_board_write (&board, 1, i + 1, LAC_LOOK_PLAIN, "$%s$", rows[i][1]);
      lac_board_write (&board, 2, i + 1, LAC_LOOK_PLAIN, "%s", rows[i][2]);
    }
  lac_board_lay_out (&board, 3);
}

/* Under a lone power stands the shift that each coefficient suggests. */
static void
write_suggestions (LacBoard *board, const Top *top, int columns)
{
  slong shift;

  lac_board_write (board, 0, 2, LAC_LOOK_HEADING, _ ("suggests the shift"));
  for (int j = 1; j < columns; j++)
    if (suggest_shift (&shift, top, top->group->top - j))
      lac_board_write (board, j + 1, 2, lac_place_get_ink (top->place) | (j == 1) * LAC_LOOK_BOXED,
                       "$%ld$", shift);
}

/* The factors z + α of the recurrence, each as often as its lowest power lies below the top. */
static char *
spell_recurrence (const Top *top)
{
  GString *text = g_string_new (NULL);
  int factors = 0;

  for (guint i = 0; i < top->group->count && factors <= SPELLED_POWERS; i++)
    {
      const LacPower *power = lac_group_get_power (top->peeling, top->group, i);
      slong shift = lac_signed (power->shift, top->mod.n);
      slong multiplicity = top->group->top - (slong) power->exponent + 1;

      if (i + 1 < top->group->count && power[1].shift == power->shift)
        continue;
      if (factors++ == SPELLED_POWERS)
        g_string_append (text, "\\cdots");
      else if (shift == 0)
        g_string_append (text, "z");
      else
        g_string_append_printf (text, "(z %c %ld)", shift < 0 ? '-' : '+', ABS (shift));
      if (multiplicity > 1 && factors <= SPELLED_POWERS)
        g_string_append_printf (text, "^{%ld}", multiplicity);
    }
  return g_string_free (text, FALSE);
}

/* Under a group stand the values that obey its recurrence. */
static void
write_values (LacBoard *board, const Top *top, int columns)
{
  slong e = top->group->top;

  lac_board_write (board, 0, 2, LAC_LOOK_HEADING, _ ("divided by $\\binom{%ld}{j}$"), e);
  for (int j = 0; j < columns; j++)
    lac_board_write (board, j + 1, 2, lac_place_get_ink (top->place), "$%ld$",
                     lac_signed (nmod_div (get_coefficient (top->group, e - j),
                                           get_binomial (e, j, top->mod), top->mod),
                                 top->mod.n));
  lac_board_remark (board, 3.2, _ ("These obey the recurrence with the polynomial $%s$."),
                    lac_board_keep (board, spell_recurrence (top)));
}

void
lac_build_group_reading (LacPlot *plot, const LacScene *scene)
{
  g_auto (Top) top = find_top (scene);
  g_auto (LacBoard) board = { 0 };
  const char *caption;
  gboolean lone;
  int columns;

  if (top.group == NULL)
    return;
  lone = top.group->order == 1;
  if (lone)
    caption = _ (
        "Each coefficient, against the one before it, suggests a shift. The first suggestion is taken when three more agree.");
  else
    caption = _ (
        "The coefficient $j$ places below the top is divided by a binomial. Each power then adds a geometric sequence with the ratio $-\\alpha$, times a polynomial in $j$ if it starts lower.");
  board = lac_board_begin (plot, "group-reading",
                           g_strdup_printf (_ ("Reading the top modulo %lu"), top.mod.n), caption);
  columns = (int) MIN (top.group->read, MOST_COLUMNS);
  lac_board_write (&board, 0, 1, LAC_LOOK_HEADING, _ ("coefficient"));
  for (int j = 0; j < columns; j++)
    {
      lac_board_write (&board, j + 1, 0, LAC_LOOK_HEADING, "$%s^{%ld}$", plot->variable,
                       top.group->top - j);
      lac_board_write (&board, j + 1, 1, LAC_LOOK_PLAIN, "$%ld$",
                       lac_signed (get_coefficient (top.group, top.group->top - j), top.mod.n));
    }
  lac_board_write (&board, columns + 1, 1, LAC_LOOK_HEADING, "$\\cdots$");
  (lone ? write_suggestions : write_values) (&board, &top, columns);
  lac_board_remark (&board, lone ? 3.5 : 4.2, _ ("So the top is that of $%s$."), top.spelled);
  lac_board_lay_out (&board, 3);
}

void
lac_build_suggested_shifts (LacPlot *plot, const LacScene *scene)
{
  g_auto (Top) top = find_top (scene);
  g_autofree char *label = NULL;
  LacSeries *alone, *mixed;
  slong next, shift;

  if (top.group == NULL || top.group->order > 1)
    return;
  next = lac_peeling_get_degree (top.peeling, scene->detail + 1);
  label = g_strdup_printf (_ ("Only $%s$ reaches up here"), top.spelled);
  mixed = lac_plot_add_series (plot, _ ("Lower terms join in"), LAC_STYLE_POINTS, LAC_SHAPE_RING,
                               LAC_INK_GREY);
  alone =
      lac_plot_add_series (plot, label, LAC_STYLE_POINTS, lac_part_get_shape (MAX (top.place, 0)),
                           lac_place_get_ink (top.place));
  for (slong k = top.group->degree - top.group->n_kept + 1; k < top.group->degree; k++)
    if (suggest_shift (&shift, &top, k))
      {
        LacSeries *series = k > next ? alone : mixed;

        lac_series_add (series, (LacMark) { k, shift, -1, top.row });
        lac_series_set_tooltip (series,
                                _ ("The coefficient of $%s^{%ld}$ suggests the shift $%ld$"),
                                plot->variable, k, shift);
      }
  plot->name = "suggested-shifts";
  plot->title =
      g_strdup_printf (_ ("The shift that each coefficient suggests, modulo %lu"), top.mod.n);
  plot->caption = g_strdup (_ (
      "From the top, on the right, all agree until the next power sets in. Below that the suggestions are noise."));
  plot->x.label = g_strdup_printf (_ ("Power of $%s$"), plot->variable);
  plot->x.scale = top.group->degree > LAC_KEPT_TOP ? LAC_SCALE_REAL : LAC_SCALE_LINEAR;
  plot->y.label = g_strdup (_ ("Suggested shift"));
  plot->y.max = (double) (top.mod.n - 1) / 2;
  plot->y.min = -plot->y.max;
}

static ulong
get_group_coefficient (const Top *top, ulong k)
{
  ulong sum = 0;

  for (guint i = 0; i < top->group->count; i++)
    {
      const LacPower *power = lac_group_get_power (top->peeling, top->group, i);

      if (power->exponent >= k)
        sum = nmod_add (sum,
                        nmod_mul (nmod_mul (power->coefficient,
                                            get_binomial (power->exponent, k, top->mod), top->mod),
                                  nmod_pow_ui (nmod_neg (power->shift, top->mod),
                                               power->exponent - k, top->mod),
                                  top->mod),
                        top->mod);
    }
  return sum;
}

static void
write_difference (LacBoard *board, const Top *top, int column, slong k, ulong left)
{
  ulong taken = get_group_coefficient (top, k), p = top->mod.n;

  lac_board_write (board, column, 0, LAC_LOOK_HEADING, "$%s^{%ld}$", board->plot->variable, k);
  lac_board_write (board, column, 1, LAC_LOOK_PLAIN, "$%ld$",
                   lac_signed (nmod_add (left, taken, top->mod), p));
  lac_board_write (board, column, 2, lac_place_get_ink (top->place), "$%ld$",
                   lac_signed (taken, p));
  lac_board_write (board, column, 3, left == 0 ? LAC_LOOK_HEADING : LAC_LOOK_PLAIN | LAC_LOOK_BOXED,
                   "$%ld$", lac_signed (left, p));
}

void
lac_build_group_subtraction (LacPlot *plot, const LacScene *scene)
{
  g_auto (Top) top = find_top (scene);
  g_auto (LacBoard) board = { 0 };
  const LacGroup *next = NULL;
  slong degree, k;
  int column = 1;

  if (top.group == NULL)
    return;
  board = lac_board_begin (
      plot, "group-subtraction", g_strdup_printf (_ ("Taking the top off, modulo %lu"), top.mod.n),
      _ ("The coefficients cancel from the top down, and lay bare whatever comes next."));
  degree = lac_peeling_get_degree (top.peeling, scene->detail + 1);
  if (scene->detail + 1 < MIN (top.peeling->groups->len, LAC_KEPT_GROUPS))
    next = top.group + 1;
  lac_board_write (&board, 0, 1, LAC_LOOK_HEADING, _ ("before"));
  if (top.group->count == 1)
    lac_board_write (&board, 0, 2, lac_place_get_ink (top.place), "$%s$", top.spelled);
  else
    lac_board_write (&board, 0, 2, lac_place_get_ink (top.place), _ ("the group"));
  lac_board_write (&board, 0, 3, LAC_LOOK_HEADING, _ ("what remains"));

  for (k = top.group->degree; k > degree && column <= END_COLUMNS; k--)
    write_difference (&board, &top, column++, k, 0);
  for (int y = 0; y < 4 && k > degree + 1; y++)
    lac_board_write (&board, column, y, LAC_LOOK_HEADING, "$\\cdots$");
  column += k > degree + 1;
  if (k > degree)
    write_difference (&board, &top, column++, degree + 1, 0);
  for (k = degree; next != NULL && k > degree - END_COLUMNS && k > 0; k--)
    write_difference (&board, &top, column++, k, get_coefficient (next, k));
  for (int y = 0; y < 4 && k > 0; y++)
    lac_board_write (&board, column, y, LAC_LOOK_HEADING, "$\\cdots$");
  lac_board_lay_out (&board, 4);
}
