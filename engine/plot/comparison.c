/* The picture of the box's values beside the form's. The final check keeps none of its own, which
 * are random, so these are answers that the box gave earlier in the run. */
#include "engine/form/value.h"
#include "engine/plot/board.h"
#include "engine/plot/pictures.h"

#define MOST_POINTS 7
#define MOST_MISSES 4

typedef struct
{
  ulong p;
  int count;
  ulong points[MOST_POINTS * LAC_MAX_VARIABLES];
  ulong values[MOST_POINTS];
} Sample;

/* Sets a point to where a terms phase in several variables probed for this u. */
static gboolean
unpack_point (ulong *point, const LacSummary *summary, const LacPrimeRow *row, ulong u)
{
  const GArray *variables = NULL;
  gboolean defined = TRUE;
  fmpz *strides;

  for (guint i = row->event; variables == NULL && i-- > 0;)
    {
      const LacEvent *event = lac_trace_get_event (summary->trace, i);

      if (event->kind == LAC_EVENT_FINDING && event->finding.kind == LAC_FINDING_PACKING)
        variables = event->finding.variables;
    }
  if (variables == NULL)
    return FALSE;
  strides = _fmpz_vec_init (variables->len + 1);
  lac_variables_get_strides (strides, variables);
  for (guint v = 0; defined && v < variables->len; v++)
    {
      defined = lac_rational_mod (point + v, lac_variables_get (variables, v)->shift, row->p);
      point[v] = n_addmod (defined ? point[v] : 0,
                           n_powmod2 (u, fmpz_fdiv_ui (strides + v, row->p - 1), row->p), row->p);
    }
  _fmpz_vec_clear (strides, variables->len + 1);
  return defined;
}

static gboolean
take_sums (Sample *sample, const LacSummary *summary, const LacPrimeRow *row, slong n)
{
  const LacPowerSums *sums = row->image->sums;

  sample->count = MIN (sums->n_sums, row->p >= LAC_READABLE_PRIME ? 3 : n > 1 ? 5 : MOST_POINTS);
  for (int k = 0; k < sample->count; k++)
    {
      ulong u = n_powmod2 (sums->ratio, k, row->p);

      sample->values[k] = n_addmod (sums->sums[k], row->image->constant, row->p);
      if (n == 1)
        sample->points[k] = n_addmod (sums->shift, u, row->p);
      else if (!unpack_point (sample->points + k * n, summary, row, u))
        return FALSE;
    }
  return sample->count > 0;
}

/* The paper's image of f(x + α) takes the box's values, since it was made from all of them. */
static gboolean
take_terms (Sample *sample, const LacSummary *summary, const LacPrimeRow *row)
{
  g_autoptr (LacForm) image = lac_image_dup_form (row->image);

  fmpq_set (image->parts->shifts, summary->shift);
  return lac_form_evaluate (sample->values, image, sample->points, sample->count, row->p);
}

static gboolean
take_sample (Sample *sample, const LacSummary *summary, const LacPrimeRow *row, slong n)
{
  gboolean paper = lac_trace_get_settings (summary->trace)->method == LAC_METHOD_PAPER;

  sample->p = row->p;
  if (row->image->sums != NULL && row->image->sums->first)
    return take_sums (sample, summary, row, n);
  sample->count = MIN (row->p, MOST_POINTS);
  for (int k = 0; k < sample->count; k++)
    {
      sample->points[k] = k;
      sample->values[k] = row->image->values != NULL ? row->image->values[k] : 0;
    }
  return n == 1
         && (row->image->values != NULL
             || (paper && row->current && row->image->terms != NULL && summary->shift != NULL
                 && take_terms (sample, summary, row)));
}

/* The last prime with answers at which the form has values, and a readable one if there is one. */
static gboolean
find_sample (Sample *sample, const LacSummary *summary, const LacForm *form)
{
  ulong values[MOST_POINTS];

  for (int readable = TRUE; readable >= FALSE; readable--)
    for (guint i = summary->rows->len; i-- > 0;)
      {
        const LacPrimeRow *row = lac_summary_get_row (summary, i);

        if (row->image != NULL && (row->p < LAC_READABLE_PRIME) == readable
            && take_sample (sample, summary, row, form->n_variables)
            && lac_form_evaluate (values, form, sample->points, sample->count, row->p))
          return TRUE;
      }
  return FALSE;
}

static void
write_values (LacBoard *board, const Sample *sample, const LacForm *form, int y, const char *name)
{
  ulong values[MOST_POINTS];
  gboolean agrees = TRUE;

  lac_form_evaluate (values, form, sample->points, sample->count, sample->p);
  lac_board_write (board, 0, y, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, "%s", name);
  for (int k = 0; k < sample->count; k++)
    {
      agrees &= values[k] == sample->values[k];
      lac_board_write (board, k + 1, y,
                       values[k] == sample->values[k] ? LAC_LOOK_CHOSEN : LAC_INK_RED, "$%s$",
                       lac_board_word (board, values[k]));
    }
  lac_board_write (board, sample->count + 1, y,
                   (agrees ? LAC_INK_BLUE : LAC_INK_RED) | LAC_LOOK_LEFT, "%s",
                   agrees ? _ ("agrees") : _ ("fails"));
}

static const char *
spell_point (LacBoard *board, const Sample *sample, int k, slong n)
{
  const ulong *point = sample->points + k * n;

  if (n == 1)
    return lac_board_word (board, *point);
  if (n > 2 || sample->p >= LAC_READABLE_PRIME)
    return lac_board_keep (board, g_strdup_printf ("\\theta_{%d}", k + 1));
  return lac_board_keep (board, g_strdup_printf ("(%lu, %lu)", point[0], point[1]));
}

/* Raising an exponent changes nothing if p divides its coefficient, so a few are tried. */
static void
write_near_miss (LacBoard *board, const Sample *sample, const LacForm *form)
{
  g_autoptr (LacForm) miss = lac_form_copy (form);
  LacPart *last = miss->parts + miss->n_parts - 1;
  ulong values[MOST_POINTS];

  for (slong i = last->length - 1; i >= MAX (last->length - MOST_MISSES, 0); i--)
    {
      fmpz *exponent = last->exponents + i * miss->n_variables;

      fmpz_add_ui (exponent, exponent, 1);
      lac_form_evaluate (values, miss, sample->points, sample->count, sample->p);
      if (!_nmod_vec_equal (values, sample->values, sample->count))
        {
          write_values (board, sample, miss, 3, _ ("a near miss"));
          lac_board_remark (board, 4.4,
                            _ ("The near miss is our form with one exponent raised by $1$."));
          return;
        }
      fmpz_sub_ui (exponent, exponent, 1);
    }
}

void
lac_build_check (LacPlot *plot, const LacScene *scene)
{
  const LacForm *form = lac_summary_get_form (scene->summary);
  const LacCheckEvent *check = scene->summary->check;
  g_auto (LacBoard) board = { 0 };
  Sample sample;

  if (form == NULL || check == NULL || !find_sample (&sample, scene->summary, form))
    return;
  board = lac_board_begin (
      plot, "check", NULL,
      _ ("Two different polynomials seldom have the same value, however alike they look."));
  plot->title = g_strdup_printf (_ ("The box’s earlier answers and the form, modulo $%s$"),
                                 lac_board_word (&board, sample.p));
  lac_board_write (&board, 0, 0, LAC_LOOK_HEADING | LAC_LOOK_RIGHT, _ ("Point $\\theta$"));
  lac_board_write (&board, 0, 1, LAC_LOOK_PLAIN | LAC_LOOK_RIGHT, _ ("the box"));
  for (int k = 0; k < sample.count; k++)
    {
      lac_board_write (&board, k + 1, 0, LAC_LOOK_HEADING, "$%s$",
                       spell_point (&board, &sample, k, form->n_variables));
      lac_board_write (&board, k + 1, 1, LAC_LOOK_PLAIN, "$%s$",
                       lac_board_word (&board, sample.values[k]));
    }
  write_values (&board, &sample, form, 2, _ ("our form"));
  if (check->passed)
    write_near_miss (&board, &sample, form);
  lac_board_lay_out (&board, 3);
}
