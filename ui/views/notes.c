#include "ui/views/notes.h"

#include "engine/box/adaptor.h"
#include "engine/plot/numbers.h"
#include "engine/plot/pictures.h"
#include "engine/plot/primes.h"
#include "engine/story/remark.h"
#include "engine/text/display.h"
#include "engine/text/markup.h"
#include "engine/text/spell.h"

#include <glib/gi18n-lib.h>

#define TERMS 7
#define DIGITS 16
#define HEADLINE_TERMS 3
#define FIXED_VALUES 3
#define FORM_TERMS 24
#define FORM_DIGITS 40
/* Residues of a large prime are long, so fewer of them fill a line. */
#define LARGE_PRIME 100000

int
lac_notes_choose_row (const LacScene *scene, LacView view)
{
  int row;

  if (view != LAC_VIEW_SHIFT && view != LAC_VIEW_TERMS)
    return -1;
  row = lac_scene_choose_row (scene, view == LAC_VIEW_SHIFT ? LAC_PHASE_SHIFT : LAC_PHASE_TERMS);
  /* Once f is known whole, a small prime is of interest only to a reader who asks for it. */
  return scene->summary->dense == NULL || row == scene->selection.of[LAC_LINK_PRIME] ? row : -1;
}

static const LacPrimeRow *
get_row (const LacScene *scene, LacView view)
{
  int index = lac_notes_choose_row (scene, view);

  return index >= 0 ? lac_summary_get_row (scene->summary, index) : NULL;
}

static char *
spell_image (const LacScene *scene, const char *x)
{
  const LacPrimeRow *row = get_row (scene, LAC_VIEW_SHIFT);
  g_autofree char *image = NULL;

  if (row == NULL || row->image == NULL)
    return NULL;
  if (row->image->coefficients == NULL)
    return row->image->degree < 0
               ? g_strdup_printf ("f^{(%lu)}(%s) = 0", row->p, x)
               : g_strdup_printf ("\\deg f^{(%lu)} = %ld", row->p, row->image->degree);
  image = lac_spell_signed_image (row->image->coefficients, row->p, lac_scene_get_variable (scene),
                                  TERMS);
  return g_strdup_printf ("f^{(%lu)}(%s) = %s", row->p, x, image);
}

/* With several variables, the image is that of a slice, which the other variables' values name. */
static char *
spell_slice (const LacScene *scene, const char *x)
{
  const LacPrimeRow *row = get_row (scene, LAC_VIEW_SHIFT);
  guint32 seed = lac_trace_get_settings (scene->summary->trace)->seed;
  g_autofree char *image = spell_image (scene, x);
  GString *text;

  if (image == NULL)
    return NULL;
  text = g_string_new (image);
  for (int v = 0, listed = 0; scene->variables[1] != NULL && scene->variables[v] != NULL; v++)
    if (v != row->slice.variable && listed++ < FIXED_VALUES)
      {
        g_autofree char *name = lac_spell_variable (scene->variables[v]);

        g_string_append_printf (text, ",\\quad %s = %lu", name,
                                lac_get_fixed_value (seed, v, row->p));
      }
    else if (v != row->slice.variable && listed == FIXED_VALUES + 1)
      g_string_append (text, ", \\ldots");
  return g_string_free (text, FALSE);
}

static char *
spell_shifted_image (const LacScene *scene, const char *x)
{
  const LacPrimeRow *row = get_row (scene, LAC_VIEW_SHIFT);
  const LacProfile *profile = scene->profile;
  int gamma = lac_scene_choose_gamma (scene);
  g_autofree char *image = NULL;

  if (gamma < 0)
    return NULL;
  if (profile == NULL || profile->grid == NULL)
    {
      if (!row->judged->has_shift || lac_row_is_withdrawn (row))
        return NULL;
      return g_strdup_printf ("\\alpha \\equiv %ld \\pmod{%lu}",
                              lac_signed (row->judged->shift, row->p), row->p);
    }
  image = lac_spell_signed_image (profile->grid + gamma * row->p, row->p,
                                  lac_scene_get_variable (scene), TERMS);
  return g_strdup_printf ("f^{(%lu)}(%s + %d) = %s", row->p, x, gamma, image);
}

static char *
spell_dense (const LacScene *scene)
{
  g_autofree char *name = lac_display_dup_function (scene->variables);
  g_autofree char *f = lac_spell_polynomial (scene->summary->dense->f,
                                             lac_scene_get_variable (scene), TERMS, DIGITS);

  return g_strdup_printf ("%s = %s", name, f);
}

static char *
spell_terms_image (const LacScene *scene, const char *x)
{
  const LacPrimeRow *row = get_row (scene, LAC_VIEW_TERMS);
  const GArray *terms = row != NULL && row->image != NULL ? row->image->terms : NULL;
  g_autofree char *name = lac_spell_phrase (LAC_PHRASE_IMAGE, scene->variables);
  g_autofree char *image = NULL;

  if (terms == NULL)
    return NULL;
  image = lac_spell_signed_terms (row->image, row->p, lac_get_terms_variable (scene->variables),
                                  row->p > LARGE_PRIME ? (terms->len < 3 ? 3 : 2) : TERMS);
  if (row->p > LARGE_PRIME || scene->variables[1] != NULL)
    return g_strdup_printf ("%s = %s", name, image);
  return g_strdup_printf ("f^{(%lu)}(%s + \\alpha) = %s", row->p, x, image);
}

/* g(z), multiplied out and as the product that shows its roots. */
static char *
spell_roots (const LacExponentsEvent *found, const char *chosen)
{
  g_auto (fmpq_poly_t) g;
  g_autofree char *expanded = NULL;
  GString *text = g_string_new (NULL);

  fmpq_poly_init (g);
  fmpq_poly_set_fmpz_poly (g, found->g);
  expanded = lac_spell_polynomial (g, "z", 4, DIGITS);
  g_string_printf (text, "g(z) = %s", expanded);
  for (slong i = 0; found->length > 1 && i < found->length; i++)
    {
      g_autofree char *root = lac_spell_integer (found->exponents + i, DIGITS);

      g_string_append_printf (text, "%s(z - %s)", i == 0 ? " = " : "", root);
      if (i == 1 && found->length > 4)
        {
          g_string_append (text, " \\cdots ");
          i = found->length - 2;
        }
    }
  g_string_append_printf (text, ",\\quad %s", chosen);
  return g_string_free (text, FALSE);
}

static char *
spell_chosen_term (const LacScene *scene)
{
  const LacForm *form = lac_summary_get_simple_form (scene->summary);
  int term = lac_scene_choose_term (scene);
  slong length;
  const fmpz *exponents = lac_summary_get_exponents (scene->summary, &length);
  g_autofree char *exponent = NULL;
  g_autofree char *coefficient = NULL;

  if (term < 0)
    return NULL;
  exponent = lac_spell_exponent (exponents + term, 20);
  if (form == NULL)
    return g_strdup_printf ("e_{%d} = %s", term + 1, exponent);
  coefficient = lac_spell_rational (lac_form_get_term (form, term).coefficient, DIGITS);
  return g_strdup_printf ("e_{%d} = %s,\\quad c_{%d} = %s", term + 1, exponent, term + 1,
                          coefficient);
}

static char *
spell_exponents (const LacScene *scene)
{
  const LacExponentsEvent *found = scene->summary->exponents;
  g_autofree char *chosen = spell_chosen_term (scene);

  if (chosen != NULL && found != NULL && fmpz_poly_degree (found->g) > 0)
    return spell_roots (found, chosen);
  return g_steal_pointer (&chosen);
}

static char *
spell_result (const LacScene *scene, const char *x)
{
  const LacForm *form = scene->summary->result->form;
  g_autofree char *name = lac_display_dup_function (scene->variables);
  g_autofree char *shift = lac_spell_rational (form->parts->shifts, DIGITS);
  g_autofree char *scale = lac_spell_rational (form->parts->scales, DIGITS);

  if (lac_form_count_terms (form) == 0)
    {
      g_autofree char *constant = lac_spell_rational (form->constant, FORM_DIGITS);

      return g_strdup_printf ("%s = %s", name, constant);
    }
  if (!lac_form_is_simple (form))
    {
      g_autofree char *sought = lac_spell_sought_form (scene->summary->trace, scene->variables);

      return g_strdup_printf ("%s = %s,\\quad t = %ld", name, sought, lac_form_count_terms (form));
    }
  if (fmpq_is_one (form->parts->scales))
    return g_strdup_printf ("%s = c_0 + \\sum c_i (%s - \\alpha)^{e_i},\\quad \\alpha = %s,\\quad "
                            "t = %ld",
                            name, x, shift, lac_form_count_terms (form));
  return g_strdup_printf ("%s = c_0 + \\sum c_i (s(%s - \\alpha))^{e_i},\\quad \\alpha = %s,\\quad "
                          "s = %s,\\quad t = %ld",
                          name, x, shift, scale, lac_form_count_terms (form));
}

char *
lac_notes_dup_heading (const LacScene *scene, LacView view, guint index)
{
  const LacSummary *summary = scene->summary;
  g_autofree char *x = lac_spell_variable (lac_scene_get_variable (scene));

  if (view == LAC_VIEW_SHIFT && index == 0)
    return spell_slice (scene, x);
  if (view == LAC_VIEW_SHIFT)
    return summary->dense != NULL ? spell_dense (scene) : spell_shifted_image (scene, x);
  if (view == LAC_VIEW_TERMS && index == 0)
    return summary->dense != NULL ? spell_dense (scene) : spell_terms_image (scene, x);
  if (view == LAC_VIEW_TERMS && summary->dense == NULL)
    return spell_exponents (scene);
  if (view == LAC_VIEW_RESULT && index == 0 && summary->result != NULL)
    return spell_result (scene, x);
  return NULL;
}

static const char *
get_promise (LacView view)
{
  switch (view)
    {
    case LAC_VIEW_PRIMES:
      return _ (
          "The shift $\\alpha$, the exponents $e_i$ and the coefficients $c_i$ are unknown, and the number $t$ of terms should be as small as it can be.");
    case LAC_VIEW_SHIFT:
      return _ ("Once the box has been probed modulo a prime, this shows which shift leaves the "
                "fewest terms.");
    case LAC_VIEW_TERMS:
      return _ (
          "Once the box has been probed around the shift $\\alpha$, this shows how the exponents "
          "and coefficients come out of their residues.");
    default:
      return _ ("The form appears here once it has passed the check.");
    }
}

char *
lac_notes_dup_absence (const LacScene *scene, LacView view)
{
  const LacSummary *summary = scene->summary;

  if (summary != NULL && view == LAC_VIEW_SHIFT
      && lac_trace_get_settings (summary->trace)->about != NULL)
    return g_strdup (_ ("The centre was given, so there is no shift to look for."));
  if (summary != NULL && summary->dense != NULL && view == LAC_VIEW_SHIFT)
    return g_strdup (_ ("Below degree 2 no shift can remove a term, so the shift is 0."));
  if (summary != NULL && summary->dense != NULL && view == LAC_VIEW_TERMS)
    return g_strdup (_ ("The degree is so low that $f$ was recovered whole. No exponent had to be "
                        "pieced together from residues."));
  if (summary == NULL || (summary->result == NULL && summary->error == NULL))
    return g_strdup (get_promise (view));
  if (summary->result != NULL)
    return g_strdup (lac_form_count_terms (summary->result->form) == 0
                         ? _ ("The polynomial is a constant, so it has no terms to find.")
                         : _ ("The degree is so low that the run had no need of this step."));
  if (g_error_matches (summary->error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return g_strdup (_ ("The run was stopped before it came this far."));
  if (view == LAC_VIEW_RESULT)
    return g_strdup (_ ("The run ended without a form. The other views show how far it came."));
  return g_strdup (_ ("The run ended before it came this far."));
}

char *
lac_notes_dup_goal (const LacScene *scene, LacView view)
{
  const LacSummary *summary = scene->summary;
  g_autofree char *name = NULL;
  g_autofree char *form = NULL;

  if (view != LAC_VIEW_PRIMES
      || (summary != NULL && (summary->result != NULL || summary->error != NULL)))
    return NULL;
  name = lac_display_dup_function (scene->variables);
  form = lac_spell_sought_form (NULL, scene->variables);
  return g_strdup_printf ("%s = %s", name, form);
}

char *
lac_notes_dup_warning (const LacScene *scene, LacView view)
{
  const LacPrimeRow *row = get_row (scene, view);
  g_autofree char *reason = NULL;

  if (row == NULL || row->judged == NULL || row->broken_off
      || (row->verdict == LAC_VERDICT_GOOD && !lac_row_is_withdrawn (row)))
    return NULL;
  reason = lac_row_dup_reason (row);
  return g_strdup_printf (
      /* Translators: in all three, a prime, and a sentence that gives the reason. */
      lac_row_is_withdrawn (row) ? _ ("The prime $%lu$ has been withdrawn. %s")
      : view == LAC_VIEW_SHIFT   ? _ ("The prime $%lu$ is of no use for the shift. %s")
                                 : _ ("The prime $%lu$ is of no use for the terms. %s"),
      row->p, reason);
}

char *
lac_notes_dup_facts (const LacScene *scene)
{
  const LacResult *result = scene->summary->result;
  const LacCheckEvent *check = scene->summary->check;
  g_autoptr (GPtrArray) facts = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  char *fact;

  if (result == NULL)
    return NULL;
  g_ptr_array_add (facts, lac_remark_dup_sparsest (result));
  fact = lac_remark_dup_ties (result);
  if (fact != NULL)
    g_ptr_array_add (facts, fact);
  fact = lac_remark_dup_irrational (result);
  if (fact != NULL)
    g_ptr_array_add (facts, fact);
  g_ptr_array_add (facts, g_strdup (lac_remark_get_certainty (result)));
  if (check != NULL)
    g_ptr_array_add (
        facts,
        /* Translators: the number of points in all, then the number of primes. */
        g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "The check took %u points modulo %u prime.",
                                      "The check took %u points modulo %u primes.", check->primes),
                         check->primes * check->points, check->primes));
  return g_strjoinv ("\n", (char **) facts->pdata);
}

char *
lac_notes_dup_form (const LacScene *scene)
{
  const LacResult *result = scene->summary->result;
  g_autofree char *name = lac_display_dup_function (scene->variables);
  g_autofree char *form = NULL;

  if (result == NULL || lac_form_count_terms (result->form) <= HEADLINE_TERMS)
    return NULL;
  form = lac_spell_form (result->form, scene->variables, FORM_TERMS, FORM_DIGITS);
  return g_strdup_printf ("%s = %s", name, form);
}
