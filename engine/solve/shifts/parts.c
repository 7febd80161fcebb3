#include "engine/solve/shifts/parts.h"

#include "engine/arith/field.h"
#include "engine/solve/shifts/exponents.h"

#include <math.h>

/* Wrong exponents cost only one linear system, whose spare probe refutes them. */
#define MARGIN 8
/* A number of terms is believed if its images are this fraction of those with the commonest. */
#define CREDIBLE_SHARE 4
#define LEAST_WORTH 0.5

typedef enum
{
  SHARE_UNUSED,
  SHARE_JOINED,
  SHARE_REJECTED,
} ShareState;

/* A part's terms in one image. */
typedef struct
{
  slong count; /* −1 if the prime does not tell this shift from the others */
  guint first;
  ShareState state;
} Share;

typedef struct
{
  fmpq_t shift;
  GArray *shares;          /* Share, one for each image */
  LacExponents *exponents; /* NULL while it has no terms */
  gboolean settled;
  slong credit; /* the images joined, less those that contradicted them */
} Part;

struct LacParts
{
  const GArray *images;
  GArray *rests; /* slong, one for each image */
  guint n_parts;
  Part *parts;
};

LacParts *
lac_parts_new (const GArray *shifts, const GArray *images)
{
  LacParts *self = g_new (LacParts, 1);

  *self = (LacParts) { images, g_array_new (FALSE, FALSE, sizeof (slong)), shifts->len,
                       g_new0 (Part, shifts->len) };
  for (guint k = 0; k < shifts->len; k++)
    {
      fmpq_set (self->parts[k].shift, &g_array_index (shifts, fmpq, k));
      self->parts[k].shares = g_array_new (FALSE, FALSE, sizeof (Share));
    }
  return self;
}

void
lac_parts_free (LacParts *self)
{
  if (self == NULL)
    return;
  for (Part *part = self->parts; part < self->parts + self->n_parts; part++)
    {
      fmpq_clear (part->shift);
      g_array_unref (part->shares);
      lac_exponents_free (part->exponents);
    }
  g_free (self->parts);
  g_array_unref (self->rests);
  g_free (self);
}

gboolean
lac_parts_have_shifts (const LacParts *self, const GArray *shifts)
{
  gboolean same = shifts->len == self->n_parts;

  for (guint k = 0; same && k < shifts->len; k++)
    same = fmpq_equal (self->parts[k].shift, &g_array_index (shifts, fmpq, k));
  return same;
}

static const LacPeeledImage *
get_image (const LacParts *self, guint index)
{
  return &g_array_index (self->images, LacPeeledImage, index);
}

static Share *
get_share (const Part *part, guint index)
{
  return &g_array_index (part->shares, Share, index);
}

static void
sort_image (LacParts *self, const LacPeeledImage *image)
{
  ulong residues[LAC_MAX_SHIFTS];
  Share shares[LAC_MAX_SHIFTS] = { { 0 } };
  slong rest = image->rest;

  for (guint k = 0; k < self->n_parts; k++)
    if (!lac_rational_mod (residues + k, self->parts[k].shift, image->p))
      residues[k] = image->p;
  for (guint i = 0; i < image->terms->len; i++)
    {
      const LacPower *term = &g_array_index (image->terms, LacPower, i);
      guint k = 0;

      while (k < self->n_parts && residues[k] != term->shift)
        k++;
      if (k == self->n_parts)
        rest = MAX (rest, (slong) term->exponent);
      else if (shares[k].count++ == 0)
        shares[k].first = i;
    }
  for (guint k = 0; k < self->n_parts; k++)
    {
      for (guint other = 0; other < self->n_parts; other++)
        if (residues[k] == image->p || (other != k && residues[other] == residues[k]))
          shares[k].count = -1;
      g_array_append_val (self->parts[k].shares, shares[k]);
    }
  g_array_append_val (self->rests, rest);
}

/* Exponents collide and coefficients vanish, so the images with the most terms are right. But one
 * odd image must not shut out all the others. */
static slong
choose_count (const Part *part)
{
  g_autofree guint *tally = NULL;
  guint commonest = 0;
  slong count = 0;

  for (guint i = 0; i < part->shares->len; i++)
    count = MAX (count, get_share (part, i)->count);
  tally = g_new0 (guint, count + 1);
  for (guint i = 0; i < part->shares->len; i++)
    if (get_share (part, i)->count >= 0)
      tally[get_share (part, i)->count]++;
  for (slong n = 0; n <= count; n++)
    commonest = MAX (commonest, tally[n]);
  while (count > 0 && tally[count] * CREDIBLE_SHARE < commonest)
    count--;
  return count;
}

/* The images that were joined are given up for good if they are `to_blame`. */
static void
start_over (Part *part, gboolean to_blame)
{
  for (guint i = 0; i < part->shares->len; i++)
    {
      Share *share = get_share (part, i);

      share->state = to_blame && share->state == SHARE_JOINED ? SHARE_REJECTED : SHARE_UNUSED;
    }
  g_clear_pointer (&part->exponents, lac_exponents_free);
  part->settled = FALSE;
  part->credit = 0;
}

/* −1 if no unused image is worth joining. */
static int
choose_image (const LacParts *self, const Part *part, slong count)
{
  double best = LEAST_WORTH;
  int chosen = -1;

  for (guint i = 0; i < part->shares->len; i++)
    if (get_share (part, i)->state == SHARE_UNUSED && get_share (part, i)->count == count)
      {
        double worth;

        if (part->exponents == NULL)
          return (int) i;
        worth = lac_exponents_get_worth (part->exponents, get_image (self, i)->p);
        if (worth > best)
          {
            best = worth;
            chosen = (int) i;
          }
      }
  return chosen;
}

static void
join_image (Part *part, Share *share, const LacPeeledImage *image)
{
  g_autofree ulong *residues = g_new (ulong, share->count);
  LacJoin outcome = LAC_JOIN_DONE;

  for (slong i = 0; i < share->count; i++)
    residues[i] = g_array_index (image->terms, LacPower, share->first + i).exponent;
  if (part->exponents == NULL)
    part->exponents = lac_exponents_new (residues, share->count, image->p);
  else
    outcome = lac_exponents_join (part->exponents, residues, image->p);
  share->state = outcome == LAC_JOIN_DONE ? SHARE_JOINED : SHARE_REJECTED;
  part->credit += (outcome == LAC_JOIN_DONE) - (outcome == LAC_JOIN_CONTRADICTED);
  part->settled = lac_exponents_settle (part->exponents, NULL, MARGIN);
}

static void
update_part (const LacParts *self, Part *part, gboolean in_doubt)
{
  slong count = choose_count (part);
  int chosen;

  if (part->exponents != NULL && (part->exponents->n_terms != count || part->credit < 0))
    start_over (part, part->exponents->n_terms == count);
  if (part->exponents == NULL)
    part->settled = count == 0;
  while (count > 0 && (in_doubt || !part->settled)
         && (chosen = choose_image (self, part, count)) >= 0)
    join_image (part, get_share (part, chosen), get_image (self, chosen));
}

void
lac_parts_update (LacParts *self, gboolean in_doubt)
{
  while (self->rests->len < self->images->len)
    sort_image (self, get_image (self, self->rests->len));
  for (guint k = 0; k < self->n_parts; k++)
    update_part (self, self->parts + k, in_doubt);
}

slong
lac_parts_get_last_rest (const LacParts *self)
{
  return g_array_index (self->rests, slong, self->rests->len - 1);
}

static gboolean
are_settled (const LacParts *self)
{
  for (guint k = 0; k < self->n_parts; k++)
    if (!self->parts[k].settled)
      return FALSE;
  return TRUE;
}

double
lac_parts_get_worth (const LacParts *self, ulong p)
{
  gboolean all = are_settled (self);
  double worth = 0;
  guint counted = 0;

  for (const Part *part = self->parts; part < self->parts + self->n_parts; part++)
    if (part->exponents != NULL && (all || !part->settled))
      {
        worth += lac_exponents_get_worth (part->exponents, p);
        counted++;
      }
  return counted > 0 ? worth / counted : 1;
}

slong
lac_parts_get_unsettled_bits (const LacParts *self)
{
  slong bits = 0;

  for (const Part *part = self->parts; part < self->parts + self->n_parts; part++)
    if (part->exponents != NULL && !part->settled)
      bits = MAX (bits, (slong) fmpz_bits (part->exponents->modulus));
  return bits;
}

/* A true rest has one degree at most primes. −1 if no degree has come twice. */
static slong
choose_rest (const LacParts *self)
{
  guint tally[LAC_MAX_DENSE_DEGREE + 1] = { 0 };
  slong chosen = 0;

  for (guint i = 0; i < self->rests->len; i++)
    {
      slong rest = g_array_index (self->rests, slong, i);

      if (rest <= LAC_MAX_DENSE_DEGREE && ++tally[rest] >= tally[chosen])
        chosen = rest;
    }
  return tally[chosen] >= 2 ? chosen : -1;
}

static GArray *
list_joined_primes (const LacParts *self)
{
  GArray *primes = g_array_new (FALSE, FALSE, sizeof (ulong));

  for (guint i = 0; i < self->rests->len; i++)
    for (guint k = 0; k < self->n_parts; k++)
      if (get_share (self->parts + k, i)->state == SHARE_JOINED)
        {
          g_array_append_val (primes, get_image (self, i)->p);
          break;
        }
  return primes;
}

gboolean
lac_parts_settle (const LacParts *self, LacPowersEvent *powers)
{
  slong rest = are_settled (self) ? choose_rest (self) : -1;

  if (rest < 0)
    return FALSE;
  *powers = (LacPowersEvent) { lac_form_new_empty (1), rest, list_joined_primes (self) };
  for (const Part *part = self->parts; part < self->parts + self->n_parts; part++)
    if (part->exponents != NULL)
      {
        LacPart *added = lac_form_add_part (powers->form, part->exponents->n_terms);

        fmpq_set (added->shifts, part->shift);
        lac_exponents_settle (part->exponents, added->exponents, MARGIN);
        /* A power no higher than the rest is a part of it. */
        for (slong i = 0; i < added->length; i++)
          fmpq_set_si (added->coefficients + i, fmpz_cmp_si (added->exponents + i, rest) > 0, 1);
      }
  if (powers->form->n_parts == 0)
    lac_form_add_part (powers->form, 0);
  lac_form_normalise (powers->form);
  return TRUE;
}
