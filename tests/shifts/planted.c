#include "tests/shifts/planted.h"

#include "engine/export/export.h"
#include "engine/form/random.h"
#include "engine/form/value.h"
#include "engine/solve/shifts/sum.h"

LacForm *
planted_form_new (GRand *rand, slong terms, slong shifts, slong shift_size, slong coefficient_size,
                  slong exponent_bits)
{
  LacForm *form = lac_form_new (0);

  for (slong k = 0; k < shifts; k++)
    {
      g_autoptr (LacForm) part = lac_form_new_random (rand, (terms + k) / shifts, shift_size,
                                                      coefficient_size, exponent_bits);

      if (k > 0)
        fmpq_zero (part->constant);
      lac_form_add (form, part);
    }
  return form;
}

LacSummary *
planted_solve (const char *text, slong max_shifts, guint32 seed)
{
  g_autoptr (LacBox) box = solving_box_new (text);
  g_auto (LacSettings) settings;

  lac_settings_init (&settings);
  settings.max_shifts = max_shifts;
  settings.seed = seed;
  return solving_run_box (box, &settings);
}

void
planted_assert_found (const LacSummary *summary, const char *text, slong max_terms)
{
  const ulong p = (UWORD (1) << 61) - 1;
  const ulong points[] = { 123456789, 987654321987 };
  const LacSettings *settings = lac_trace_get_settings (summary->trace);
  const LacForm *form = summary->result != NULL ? summary->result->form : NULL;
  g_autoptr (LacBox) box = solving_box_new (text);
  ulong expected[2], values[2];

  g_assert_true (lac_box_evaluate (box, expected, points, 2, p, NULL, NULL));
  if (form == NULL || lac_form_count_terms (form) > max_terms
      || form->n_parts > settings->max_shifts || !lac_form_evaluate (values, form, points, 2, p)
      || !_nmod_vec_equal (values, expected, 2))
    g_error ("%s, which has %ld terms, gave with the seed %u: %s", text, max_terms, settings->seed,
             form != NULL ? lac_export_text (form, LAC_NAMES ("x")) : summary->error->message);
}
