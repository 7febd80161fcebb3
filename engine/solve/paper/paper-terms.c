#include "engine/solve/paper/paper.h"

#include "engine/arith/field.h"
#include "engine/arith/roots.h"
#include "engine/form/uniqueness.h"
#include "engine/solve/steps/check.h"
#include "engine/solve/steps/image.h"
#include "engine/solve/steps/sparse-shift.h"

#include <math.h>

typedef struct
{
  ulong p;
  ulong constant;
  GArray *terms; /* LacTermImage */
} Image;

typedef struct
{
  LacPaper *paper;
  const fmpq *shift;
  LacDraw draw;
  slong t;          /* f has at least this many terms */
  GArray *images;   /* Image: those with t terms */
  LacCongruences g; /* the coefficients of g(z) below its leading one, modulo Q */
  double bits;      /* log2 P */
  guint tried;      /* the number of images at the last attempt */
} Terms;

double
lac_paper_exponent_bits (slong t, slong degree_bound)
{
  return 1 + (double) t * ((double) degree_bound + log2 (1 + exp2 ((double) -degree_bound)));
}

static double
get_bits_needed (const Terms *self)
{
  return 2.0 * (double) self->paper->bounds.of[LAC_BOUND_HEIGHT] + 1;
}

static double
get_exponent_bits_needed (const Terms *self)
{
  return lac_paper_exponent_bits (self->t, self->paper->bounds.of[LAC_BOUND_DEGREE]);
}

static void
clear_image (gpointer image)
{
  g_array_unref (((Image *) image)->terms);
}

static void
start_over (Terms *self, slong t)
{
  self->t = t;
  self->bits = 0;
  self->tried = 0;
  g_array_set_size (self->images, 0);
  lac_congruences_clear (&self->g);
  lac_congruences_init (&self->g, t);
}

/* g modulo p − 1 does not depend on the order of the exponents, which is unknown. FALSE if it
 * contradicts the earlier images. */
static gboolean
add_image (Terms *self, Image image)
{
  g_autofree ulong *roots = g_new (ulong, self->t);
  g_autofree ulong *g = g_new0 (ulong, self->t + 1);
  LacEvent *event;
  nmod_t mod;

  nmod_init (&mod, image.p - 1);
  for (slong i = 0; i < self->t; i++)
    roots[i] = g_array_index (image.terms, LacTermImage, i).exponent % mod.n;
  if (mod.n > 1)
    _nmod_poly_product_roots_nmod_vec (g, roots, self->t, mod);
  if (!lac_congruences_add (&self->g, g, mod.n))
    return FALSE;
  g_array_ref (image.terms);
  g_array_append_val (self->images, image);
  self->bits += log2 ((double) image.p);

  lac_run_emit_verdict (self->paper->run, image.p, LAC_VERDICT_GOOD, self->t);
  event = lac_event_new (LAC_EVENT_RESIDUE);
  event->residue.bits = self->bits;
  event->residue.bits_needed = get_bits_needed (self);
  event->residue.exponent_bits = lac_log2 (self->g.modulus);
  event->residue.exponent_bits_needed = get_exponent_bits_needed (self);
  lac_run_emit (self->paper->run, event, image.p);
  return TRUE;
}

/* The image has more than B_T terms at α. If another shift has few enough, α is what is wrong. */
static LacPaperOutcome
explain_excess (Terms *self, const nmod_poly_t image)
{
  LacRun *run = self->paper->run;
  slong max_terms = self->paper->bounds.of[LAC_BOUND_TERMS];
  ulong p = nmod_poly_modulus (image);
  g_autoptr (GArray) candidates = NULL;
  LacEvent *event = lac_event_new (LAC_EVENT_IMAGE);

  /* All p terms of such an image would be too much to keep. */
  event->image.probes = p;
  event->image.degree = nmod_poly_degree (image);
  lac_run_emit (run, event, p);
  if (run->centre == NULL && nmod_poly_degree (image) <= 2 * max_terms
      && nmod_poly_degree (image) != self->paper->degree)
    {
      lac_run_emit_verdict (run, p, LAC_VERDICT_LOW_DEGREE, lac_image_count_terms (image));
      return LAC_PAPER_SHIFT_FOUND;
    }
  lac_run_emit_verdict (run, p, LAC_VERDICT_NO_SPARSE_SHIFT, lac_image_count_terms (image));
  run->evidence = LAC_EVIDENCE_TOO_MANY_TERMS;
  if (run->centre != NULL)
    return LAC_PAPER_TOO_MANY_TERMS;
  candidates = lac_find_sparse_shifts (image, max_terms, run->cancellable);
  return lac_count_sparse_shifts (candidates, max_terms) > 0 ? LAC_PAPER_SHIFT_WRONG
                                                             : LAC_PAPER_TOO_MANY_TERMS;
}

/* Returns LAC_PAPER_SHIFT_FOUND as long as nothing speaks against the shift or B_T. */
static LacPaperOutcome
use_prime (Terms *self, ulong p)
{
  LacRun *run = self->paper->run;
  slong max_terms = self->paper->bounds.of[LAC_BOUND_TERMS];
  g_auto (nmod_poly_t) image;
  g_autoptr (GArray) terms = NULL;
  ulong shift, constant;
  slong count;

  nmod_poly_init (image, p);
  if (!lac_run_reduce_shift (run, &shift, self->shift, p) || !lac_image_compute (image, run, shift))
    return LAC_PAPER_SHIFT_FOUND;
  self->draw.usable++;
  count = lac_image_count_terms (image);
  if (count > max_terms)
    return explain_excess (self, image);

  terms = lac_image_dup_terms (image);
  constant = nmod_poly_get_coeff_ui (image, 0);
  lac_run_emit_terms (run, p, p, constant, g_array_ref (terms));
  if (count > self->t)
    start_over (self, count);
  if (count == self->t && add_image (self, (Image) { p, constant, terms }))
    return LAC_PAPER_SHIFT_FOUND;

  /* Images with all the terms agree on g, so two that do not have each lost one. */
  lac_run_emit_verdict (run, p, LAC_VERDICT_FEWER_TERMS, count);
  if (count == self->t)
    start_over (self, count + 1);
  if (self->t <= max_terms)
    return LAC_PAPER_SHIFT_FOUND;
  run->evidence = LAC_EVIDENCE_TOO_MANY_TERMS;
  return LAC_PAPER_TOO_MANY_TERMS;
}

/* A prime that shows B_T terms is good for certain, which ends the wait for the guarantee. */
static gboolean
is_ready (const Terms *self)
{
  const LacPaper *paper = self->paper;

  return self->images->len > self->tried + self->tried / 4 && self->bits >= get_bits_needed (self)
         && lac_log2 (self->g.modulus) >= get_exponent_bits_needed (self)
         && (!paper->guaranteed || self->t == paper->bounds.of[LAC_BOUND_TERMS]
             || lac_draw_is_guaranteed (&self->draw));
}

/* The exponents are the roots of g, which must be t distinct integers from 1 to 2^B_N. A shift
 * phase saw a degree above 2t, so one of them must be that large: the form is then unique. */
static gboolean
find_exponents (const Terms *self, LacForm *form, fmpz_poly_t g)
{
  g_autoptr (GArray) roots = NULL;

  fmpz_poly_set_coeff_ui (g, self->t, 1);
  for (slong k = 0; k < self->t; k++)
    fmpz_smod (g->coeffs + k, self->g.values + k, self->g.modulus);
  roots = lac_rational_roots (g);
  if (roots->len < self->t)
    return FALSE;
  for (slong i = 0; i < self->t; i++)
    {
      const fmpz *root = fmpq_numref (&g_array_index (roots, fmpq, i));

      if (fmpz_sgn (root) <= 0 || fmpz_clog_ui (root, 2) > self->paper->bounds.of[LAC_BOUND_DEGREE])
        return FALSE;
      fmpz_set (form->parts->exponents + i, root);
    }
  return self->paper->run->centre != NULL || lac_form_is_unique (form);
}

/* Each exponent picks its coefficient out of each image. The constant goes last. */
static gboolean
match_coefficients (const Terms *self, LacResidues *table, const LacForm *form)
{
  g_autofree ulong *row = g_new (ulong, self->t + 1);

  for (guint k = 0; k < self->images->len; k++)
    {
      const Image *image = &g_array_index (self->images, Image, k);

      for (slong i = 0; i < self->t; i++)
        {
          ulong exponent = lac_exponent_mod (form->parts->exponents + i, image->p);
          const LacTermImage *term = bsearch (&exponent, image->terms->data, self->t,
                                              sizeof (LacTermImage), lac_compare_words);

          if (term == NULL)
            return FALSE;
          row[i] = term->coefficient;
        }
      row[self->t] = image->constant;
      lac_residues_add (table, row, image->p);
    }
  return TRUE;
}

/* Ends the run if the images give a form that passes the check. Otherwise sets the bound that
 * looks too small. */
static gboolean
reconstruct (Terms *self, LacBound *blamed)
{
  LacPaper *paper = self->paper;
  g_autoptr (LacForm) form = lac_form_new (self->t);
  g_auto (LacResidues) table;
  g_auto (fmpz_poly_t) g;
  slong height;

  lac_residues_init (&table, self->t + 1);
  fmpz_poly_init (g);
  fmpq_set (form->parts->shifts, self->shift);
  self->tried = self->images->len;

  *blamed = LAC_BOUND_DEGREE;
  paper->run->evidence = LAC_EVIDENCE_NO_EXPONENTS;
  if (!find_exponents (self, form, g) || !match_coefficients (self, &table, form))
    return FALSE;
  lac_run_emit_exponents (paper->run, form->parts->exponents, self->t, g);

  *blamed = LAC_BOUND_HEIGHT;
  paper->run->evidence = LAC_EVIDENCE_NO_COEFFICIENTS;
  if (!lac_residues_lift (form, &table, 0, paper->run->cancellable))
    return FALSE;
  height = lac_bounds_of_form (form).of[LAC_BOUND_HEIGHT];
  if (height > paper->bounds.of[LAC_BOUND_HEIGHT])
    return FALSE;

  if (lac_check_equal (paper->run, form))
    {
      lac_conclude_unique (paper->run, g_steal_pointer (&form), paper->guaranteed);
      return TRUE;
    }
  /* Whichever half came closer to filling its modulus is the likelier accident. */
  if (lac_log2 (self->g.modulus) - (double) FLINT_ABS (fmpz_poly_max_bits (g))
      < self->bits - (double) height)
    *blamed = LAC_BOUND_DEGREE;
  return FALSE;
}

static LacPaperOutcome
interpolate (Terms *self)
{
  LacPaper *paper = self->paper;
  ulong p;

  lac_draw_start (&self->draw, paper, FALSE);
  if (paper->run->centre != NULL)
    lac_run_emit_shift (paper->run, self->shift);
  while ((p = lac_draw_next (&self->draw, paper)) != 0)
    {
      LacPaperOutcome outcome = use_prime (self, p);
      LacBound blamed = LAC_BOUND_DEGREE;

      if (outcome != LAC_PAPER_SHIFT_FOUND)
        return outcome;
      if (is_ready (self))
        {
          if (reconstruct (self, &blamed) || !lac_paper_retry (paper, &self->draw, blamed))
            break;
          if (lac_paper_is_automatic (paper, blamed))
            self->tried = 0;
        }
      else if (self->images->len == 0 && lac_draw_is_spent (&self->draw))
        {
          paper->run->evidence = LAC_EVIDENCE_BAD_PRIMES;
          lac_paper_retry (paper, &self->draw,
                           lac_paper_blame_bad_primes (paper, self->t == 1 ? LAC_BOUND_HEIGHT
                                                                           : LAC_BOUND_DEGREE));
        }
    }
  return LAC_PAPER_ENDED;
}

LacPaperOutcome
lac_paper_find_terms (LacPaper *paper, const fmpq_t shift)
{
  g_autoptr (GArray) images = g_array_new (FALSE, FALSE, sizeof (Image));
  /* If there was a shift phase, it saw a term. */
  Terms terms = { paper, shift, .t = paper->run->centre == NULL, .images = images };
  LacPaperOutcome outcome;

  g_array_set_clear_func (images, clear_image);
  lac_draw_init (&terms.draw, paper, LAC_PHASE_TERMS);
  lac_congruences_init (&terms.g, terms.t);
  outcome = interpolate (&terms);
  lac_congruences_clear (&terms.g);
  lac_oracle_clear (&terms.draw.oracle);
  return outcome;
}
