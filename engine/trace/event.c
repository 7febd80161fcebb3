#include "engine/trace/event.h"

#include "engine/arith/reconstruct.h"

LacEvent *
lac_event_new (LacEventKind kind)
{
  LacEvent *event = g_new0 (LacEvent, 1);

  event->kind = kind;
  event->slice = LAC_WHOLE;
  switch (kind)
    {
    case LAC_EVENT_RESIDUE:
      fmpq_init (event->residue.guess);
      break;
    case LAC_EVENT_SHIFT:
      fmpq_init (event->shift.shift);
      break;
    case LAC_EVENT_EXPONENTS:
      fmpz_poly_init (event->exponents.g);
      break;
    case LAC_EVENT_PEELING:
      lac_peeling_event_init (&event->peeling);
      break;
    case LAC_EVENT_SHIFTS:
      lac_shifts_event_init (&event->shifts);
      break;
    case LAC_EVENT_DENSE:
      fmpq_poly_init (event->dense.f);
      event->dense.candidates = lac_rational_array_new (sizeof (LacRationalCandidate));
      break;
    case LAC_EVENT_RESULT:
      fmpz_poly_init (event->result.irrational_shift);
      event->result.other_shifts = lac_rational_array_new (sizeof (fmpq));
      break;
    default:
      break;
    }
  return event;
}

void
lac_event_free (LacEvent *event)
{
  switch (event->kind)
    {
    case LAC_EVENT_IMAGE:
      g_free (event->image.values);
      g_free (event->image.sums);
      g_free (event->image.coefficients);
      g_clear_pointer (&event->image.terms, g_array_unref);
      break;
    case LAC_EVENT_VERDICT:
      g_clear_pointer (&event->verdict.candidates, g_array_unref);
      break;
    case LAC_EVENT_RESIDUE:
      fmpz_clear (event->residue.residue);
      fmpz_clear (event->residue.modulus);
      fmpq_clear (event->residue.guess);
      break;
    case LAC_EVENT_SHIFT:
      fmpq_clear (event->shift.shift);
      break;
    case LAC_EVENT_EXPONENTS:
      for (slong i = 0; i < event->exponents.length; i++)
        fmpz_clear (event->exponents.exponents + i);
      g_free (event->exponents.exponents);
      fmpz_poly_clear (event->exponents.g);
      break;
    case LAC_EVENT_PEELING:
      lac_peeling_event_clear (&event->peeling);
      break;
    case LAC_EVENT_SHIFTS:
      lac_shifts_event_clear (&event->shifts);
      break;
    case LAC_EVENT_POWERS:
      lac_powers_event_clear (&event->powers);
      break;
    case LAC_EVENT_REST:
      lac_rest_event_clear (&event->rest);
      break;
    case LAC_EVENT_DENSE:
      fmpq_poly_clear (event->dense.f);
      g_array_unref (event->dense.candidates);
      break;
    case LAC_EVENT_FINDING:
      lac_finding_clear (&event->finding);
      break;
    case LAC_EVENT_CHECK:
      g_clear_pointer (&event->check.probes, g_array_unref);
      break;
    case LAC_EVENT_CANDIDATE:
      lac_form_free (event->candidate.form);
      break;
    case LAC_EVENT_RESULT:
      lac_form_free (event->result.form);
      g_array_unref (event->result.other_shifts);
      fmpz_poly_clear (event->result.irrational_shift);
      break;
    case LAC_EVENT_FAILURE:
      g_clear_error (&event->failure);
      break;
    default:
      break;
    }
  g_free (event);
}

const char *
lac_phase_get_name (LacPhase phase)
{
  static const char *const names[] = { "shift", "terms", "dense", "peeling", "coefficients" };

  return names[phase];
}

const char *
lac_verdict_get_name (LacVerdict verdict)
{
  static const char *const names[] = {
    "good",        "low-degree",    "ambiguous", "no-sparse-shift",
    "fewer-terms", "divides-shift", "box-error", "stuck",
  };

  return names[verdict];
}

const char *
lac_sparsest_get_name (LacSparsest sparsest)
{
  static const char *const names[] = { "searched", "unique", "found", "given" };

  return names[sparsest];
}

LacForm *
lac_image_dup_form (const LacImageEvent *image)
{
  LacForm *form = lac_form_new (image->terms->len);

  fmpq_set_ui (form->constant, image->constant, 1);
  for (slong i = 0; i < form->parts->length; i++)
    {
      const LacTermImage *term = &g_array_index (image->terms, LacTermImage, i);

      fmpz_set_ui (form->parts->exponents + i, term->exponent);
      fmpq_set_ui (form->parts->coefficients + i, term->coefficient, 1);
    }
  return form;
}
