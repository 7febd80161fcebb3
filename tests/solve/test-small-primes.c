/* The automatic method on small primes, and what the trace tells a class. */
#include "engine/export/export.h"
#include "engine/form/random.h"
#include "engine/form/value.h"
#include "tests/support/solving.h"

#define LESSON "(x - 2)^50 - (x - 2)^20 + 3*(x - 2)^7"

static LacSummary *
solve (const char *text, gboolean small)
{
  g_autoptr (LacBox) box = solving_box_new (text);
  g_auto (LacSettings) settings;

  solving_settings_init (&settings, NULL, NULL);
  if (small)
    settings.primes = LAC_PRIMES_SMALL;
  return solving_run_box (box, &settings);
}

/* f(α + u) − f(α), from the answer. */
static ulong
get_sum (const LacForm *form, const LacPowerSums *record, ulong u, ulong p)
{
  ulong points[] = { n_addmod (record->shift, u, p), record->shift }, values[2];

  g_assert_true (lac_form_evaluate (values, form, points, 2, p));
  return n_submod (values[0], values[1], p);
}

static void
check_record (const LacForm *form, const LacPowerSums *record, ulong p)
{
  slong kept = MIN (record->n_terms, LAC_KEPT_TERMS);

  g_assert_cmpint (record->n_terms, ==, form->parts->length);
  g_assert_cmpuint (record->spare_value, ==, get_sum (form, record, record->spare_point, p));
  for (slong k = 0; k < MIN (record->n_sums, LAC_KEPT_SUMS); k++)
    {
      ulong u = n_powmod2 (record->ratio, k, p);

      g_assert_cmpuint (record->sums[k], ==, get_sum (form, record, u, p));
      if (!record->first && record->generator != 0 && k < kept)
        g_assert_cmpuint (record->twisted_sums[k], ==,
                          get_sum (form, record, n_mulmod2 (u, record->generator, p), p));
    }
  for (const LacPowerSumTerm *term = record->terms; term < record->terms + kept; term++)
    {
      slong matches = 0;

      for (slong i = 0; i < form->parts->length; i++)
        matches += fmpz_fdiv_ui (form->parts->exponents + i, p - 1) == term->exponent;
      g_assert_cmpint (matches, ==, 1);
      g_assert_true (term == record->terms
                     || term[-1].exponent % record->label < term->exponent % record->label);
    }
}

/* Each restart says what was seen, and each prime that comes twice says why. */
static void
check_reasons (const LacSummary *summary)
{
  for (guint i = 0; i < summary->length; i++)
    {
      const LacEvent *event = lac_trace_get_event (summary->trace, i);

      g_assert_true (event->kind != LAC_EVENT_RESTART
                     || event->restart.evidence != LAC_EVIDENCE_NONE);
    }
  for (guint i = 0; i < summary->rows->len; i++)
    {
      const LacPrimeRow *row = lac_summary_get_row (summary, i), *earlier = NULL;

      for (guint k = 0; k < i; k++)
        if (lac_summary_get_row (summary, k)->p == row->p)
          earlier = lac_summary_get_row (summary, k);
      g_assert_true (row->origin->again == (earlier != NULL));
      g_assert_true (earlier == NULL || row->origin->earlier_phase == earlier->phase);
      g_assert_true ((earlier != NULL && earlier->phase == row->phase)
                     == (row->origin->cause.evidence != LAC_EVIDENCE_NONE));
    }
}

static void
check_same_answer (const char *text)
{
  g_autoptr (LacSummary) large = solve (text, FALSE);
  g_autoptr (LacSummary) small = solve (text, TRUE);

  g_test_message ("%s", text);
  g_assert_no_error (large->error);
  g_assert_no_error (small->error);
  g_assert_true (lac_form_equal (small->result->form, large->result->form));
  g_assert_cmpint (small->result->sparsest, ==, large->result->sparsest);
  g_assert_cmpuint (small->result->other_shifts->len, ==, large->result->other_shifts->len);
  check_reasons (small);
  check_reasons (large);
  for (guint i = 0; i < small->rows->len + large->rows->len; i++)
    {
      const LacSummary *summary = i < small->rows->len ? small : large;
      const LacPrimeRow *row =
          lac_summary_get_row (summary, summary == small ? i : i - small->rows->len);

      if (row->current && summary->dense == NULL && row->image != NULL && row->image->sums != NULL)
        check_record (summary->result->form, row->image->sums, row->p);
    }
}

static void
test_random_forms (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < solving_count_cases (300); i++)
    {
      slong length = g_rand_int_range (rand, 1, i % 10 == 0 ? 60 : 6);
      int most = i % 3 == 0 ? 150 : 10;
      slong shift_size = g_rand_int_range (rand, 3, most),
            height = g_rand_int_range (rand, 3, most);
      g_autoptr (LacForm) form =
          lac_form_new_random (rand, length, shift_size, height, g_rand_int_range (rand, 8, most));
      g_autofree char *text = lac_export_text (form, LAC_NAMES ("x"));

      check_same_answer (text);
    }
}

static void
test_low_degrees (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int i = 0; i < solving_count_cases (300); i++)
    {
      g_autoptr (GString) text = g_string_new ("0");
      int shift = g_rand_int_range (rand, -3, 4), most = i % 4 == 0 ? 1000 : 2;

      for (int k = g_rand_int_range (rand, 0, 14); k >= 0; k--)
        g_string_append_printf (text, " + (%d)*(x + (%d)/%d)^%d",
                                g_rand_int_range (rand, 1 - most, most), shift, 1 + i % 3, k);
      check_same_answer (text->str);
    }
}

static void
test_hostile_numbers (void)
{
  static const char *const cases[] = {
    "(x - 7)^(200! + 1) + 2*(x - 7)",
    "100!*x^(10^6) + (x - 1)^9",
    "sum((x - 1)^(100!*k), k, 1, 40)",
    "(x - 1)^99/300! + 300!*(x - 1)^5",
    "(6*x - 4)^(10^18) + 5*(6*x - 4)^77",
    "(13*29*x - 1)^1000 + 7",
    "x^13 - x",
    "(x^2 + 2*x)^29",
    "x^720720 - x^1441440",
    "(x + 1)^50 + (x - 2)^70",
    "1000!*(x - 1)^2 + 1/1000!",
    "sum((x - 1/3)^(k^5), k, 1, 1100)",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    check_same_answer (cases[i]);
}

/* Modulo 13, 2 is a generator, and the exponents are 2, 8 and 7. */
static void
test_lesson_by_hand (void)
{
  static const ulong recurrence[] = { 7, 10, 2, 1 }; /* (z − 4)(z − 9)(z − 11) */
  static const guint8 lengths[] = { 1, 1, 2, 2, 3, 3, 3, 3 };
  g_autoptr (LacSummary) summary = solve (LESSON, TRUE);
  const LacPowerSums *first = solving_find_row (summary, LAC_PHASE_TERMS, 13)->image->sums;

  solving_assert_answer (summary, LESSON);
  for (guint i = 0; i < summary->rows->len; i++)
    g_assert_cmpuint (lac_summary_get_row (summary, i)->p, <, 50);
  g_assert_true (first->first && first->generator == 2 && first->label == 4);
  g_assert_cmpmem (first->recurrence, sizeof recurrence, recurrence, sizeof recurrence);
  g_assert_cmpmem (first->lengths, first->n_sums, lengths, sizeof lengths);
  g_assert_true (first->terms[0].node == 9 && first->terms[0].power == 9);
  g_assert_true (first->terms[0].exponent == 8 && first->terms[0].coefficient == 12);
}

static void
test_paper_says_why (void)
{
  g_autoptr (LacSummary) summary =
      solving_run ("1000*(x - 1/30)^900 + (x - 1/30)^77 + x", "small", NULL);
  guint doubled = 0;

  check_reasons (summary);
  for (guint i = 0; i < summary->rows->len; i++)
    doubled += lac_summary_get_row (summary, i)->origin->cause.bound == LAC_BOUND_TERMS;
  g_assert_cmpuint (doubled, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/small-primes/random-forms", test_random_forms);
  g_test_add_func ("/small-primes/low-degrees", test_low_degrees);
  g_test_add_func ("/small-primes/hostile-numbers", test_hostile_numbers);
  g_test_add_func ("/small-primes/lesson-by-hand", test_lesson_by_hand);
  g_test_add_func ("/small-primes/paper-says-why", test_paper_says_why);
  return g_test_run ();
}
