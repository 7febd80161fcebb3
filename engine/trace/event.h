/* The events of a run. Both methods emit the same kinds, and an event never changes.
 *
 * A phase opens with PHASE. Each prime then gives PRIME, IMAGE (unless none could be had),
 * VERDICT and, when it is accepted, RESIDUE; the events of two primes never interleave.
 *
 *   shift phase   primes …  SHIFT
 *   terms phase   primes …  EXPONENTS  CANDIDATE   (the automatic method may draw more primes
 * between) dense phase   primes …  DENSE      CANDIDATE   (in place of SHIFT and the terms phase)
 *
 * CHECK follows CANDIDATE. RESTART may come anywhere, and is followed by PHASE. The last event is
 * RESULT or FAILURE. */
#pragma once

#include "engine/trace/finding.h"
#include "engine/trace/peeling.h"
#include "engine/trace/power-sums.h"
#include "engine/trace/settings.h"

/* Images are kept whole for primes up to this. */
#define LAC_KEPT_IMAGE_PRIME 128

/* The part and the variable of the form that something concerns, each −1 for all of them. */
typedef struct
{
  int part;
  int variable;
} LacSlice;

#define LAC_WHOLE ((LacSlice) { -1, -1 })

static inline gboolean
lac_slices_meet (LacSlice a, LacSlice b)
{
  return (a.part < 0 || b.part < 0 || a.part == b.part)
         && (a.variable < 0 || b.variable < 0 || a.variable == b.variable);
}

typedef enum
{
  LAC_PHASE_SHIFT,
  LAC_PHASE_TERMS,
  LAC_PHASE_DENSE,
  LAC_PHASE_PEELING, /* these two are for several shifts: see peeling.h */
  LAC_PHASE_COEFFICIENTS,
} LacPhase;

typedef enum
{
  LAC_VERDICT_GOOD,
  LAC_VERDICT_LOW_DEGREE,      /* deg f^(p) is below the degree needed */
  LAC_VERDICT_AMBIGUOUS,       /* several γ are sparse enough */
  LAC_VERDICT_NO_SPARSE_SHIFT, /* no γ is sparse enough */
  LAC_VERDICT_FEWER_TERMS,     /* another prime shows more terms */
  LAC_VERDICT_DIVIDES_SHIFT,   /* p divides the denominator of α */
  LAC_VERDICT_BOX_ERROR,
  LAC_VERDICT_STUCK, /* the peeling left a rest of high degree */
  LAC_N_VERDICTS,
} LacVerdict;

typedef enum
{
  LAC_RESTART_BOUND,       /* an automatic bound proved too small, and is doubled */
  LAC_RESTART_NOT_DENSE,   /* f has no low degree after all: the shift phase goes on */
  LAC_RESTART_MORE_PRIMES, /* the answer did not hold: the phase goes on with more primes */
  LAC_RESTART_WRONG_SHIFT, /* fast: the small primes agreed on a shift that is not the sparsest */
  LAC_RESTART_HIDDEN_TERM, /* fast: a spare probe showed a term that the first prime hid */
} LacRestart;

/* What was seen that led to a restart. */
typedef enum
{
  LAC_EVIDENCE_NONE,
  LAC_EVIDENCE_CHECK_FAILED,
  LAC_EVIDENCE_HIGHER_DEGREE,     /* a spare probe left the polynomial of low degree */
  LAC_EVIDENCE_BAD_PRIMES,        /* more primes were of no use than the bounds allow */
  LAC_EVIDENCE_NO_SPARSE_SHIFT,   /* an image had no γ that leaves few enough terms */
  LAC_EVIDENCE_NO_FRACTION,       /* no shift within the bound or limit fits the residues */
  LAC_EVIDENCE_TOO_MANY_TERMS,    /* the shift left more terms than were looked for */
  LAC_EVIDENCE_NOT_UNIQUE,        /* the degree is too low to show that no shift does better */
  LAC_EVIDENCE_NO_RECURRENCE,     /* a recurrence held by accident, and gave no terms */
  LAC_EVIDENCE_TERMS_DISAGREE,    /* a later prime did not fit the first prime's terms */
  LAC_EVIDENCE_EXPONENTS_CHANGED, /* a later prime changed exponents that looked settled */
  LAC_EVIDENCE_NO_EXPONENTS,      /* the roots of g(z) were not exponents within the bound */
  LAC_EVIDENCE_NO_COEFFICIENTS,   /* no coefficients within the bound fit the residues */
  LAC_EVIDENCE_LOOSE_BOUND,       /* B_T was above half the degree, and is set lower, not doubled */
} LacEvidence;

typedef struct
{
  LacRestart reason;
  LacBound bound; /* LAC_RESTART_BOUND only, with its new value */
  slong value;
  LacEvidence evidence;
} LacRestartEvent;

/* Terms modulo one prime: the non-zero, non-constant terms of f^(p)(x + α_p). */
typedef struct
{
  ulong exponent; /* in 1 … p − 1 */
  ulong coefficient;
} LacTermImage;

/* A γ that was tried, and the non-constant terms that it leaves. */
typedef struct
{
  ulong shift;
  slong terms;
} LacCandidate;

typedef struct
{
  fmpq_t shift;
  slong terms;
} LacRationalCandidate;

/* The primes that §4 plans for one phase. */
typedef struct
{
  slong beta1;
  slong beta2;
  slong ell;
  ulong n; /* certified primes only: q runs from n */
  ulong mu;
} LacPlan;

typedef struct
{
  LacBounds bounds; /* those in force; the automatic method has only those that were given */
  LacPlan plan;     /* the paper's shift and terms phases only; else zero */
  gboolean resumed; /* whether the residues gathered when this phase last ran still count */
} LacPhaseEvent;

typedef struct
{
  ulong q;     /* the prime for which p = kq + 1 was chosen, or 0 */
  ulong label; /* fast terms phase: the divisor L of p − 1 that tells the terms apart, or 0 */
  /* Whether this run drew p before, and in which phase it last did. If that is this phase, `cause`
   * is the restart that withdrew it. */
  gboolean again;
  LacPhase earlier_phase;
  LacRestartEvent cause;
} LacPrimeEvent;

typedef struct
{
  guint64 probes; /* spent on this prime */
  slong degree;   /* of f^(p); −1 for the zero polynomial */
  /* Shift phase, p ≤ LAC_KEPT_IMAGE_PRIME: f(0) … f(p − 1), and the p coefficients of f^(p) from
   * the constant up. Otherwise NULL. */
  ulong *values;
  ulong *coefficients;
  /* Terms phase: f(α) mod p, and LacTermImage by ascending exponent. Otherwise 0 and NULL. */
  ulong constant;
  GArray *terms;
  LacPowerSums *sums; /* the first primes of the automatic method's terms phase; else NULL */
} LacImageEvent;

typedef struct
{
  LacVerdict verdict;
  /* Non-constant terms: at the best γ (shift phase), or at α (terms phase). −1 if not counted. */
  slong terms;
  /* Shift phase: 2·B_T + 1, or for the automatic method 2·terms + 1. 0 where there is none. */
  slong degree_needed;
  gboolean has_shift; /* whether `shift` holds α_p */
  ulong shift;
  GArray *candidates; /* shift phase: LacCandidate, sparsest first; else NULL */
} LacVerdictEvent;

/* What is gathered once a prime is accepted. Bits needed are 0 where no bound tells them. */
typedef struct
{
  double bits; /* log2 of the product P of the accepted primes */
  double bits_needed;
  /* Terms phase: log2 of the least common multiple Q of their p − 1. */
  double exponent_bits;
  double exponent_bits_needed;
  /* Shift phase: α ≡ residue modulo P, and the simplest rational that fits. */
  fmpz_t residue;
  fmpz_t modulus;
  fmpq_t guess;
} LacResidueEvent;

typedef struct
{
  fmpq_t shift;
} LacShiftEvent;

typedef struct
{
  slong length;
  fmpz *exponents; /* ascending */
  fmpz_poly_t g;   /* the paper's g(z) = ∏ (z − e_i); zero for the automatic method */
} LacExponentsEvent;

typedef struct
{
  fmpq_poly_t f;
  GArray *candidates; /* LacRationalCandidate: 0 and the shifts that remove a term, best first */
} LacDenseEvent;

typedef struct
{
  LacForm *form; /* not yet checked: never to be shown as the answer */
} LacCandidateEvent;

typedef struct
{
  ulong p;
  ulong point[LAC_MAX_VARIABLES];
  ulong value; /* the box's */
} LacProbe;

/* Only the probes of the first prime, which follows the seed, are recorded. */
typedef struct
{
  gboolean passed;
  guint primes;
  guint points;   /* for each prime */
  GArray *probes; /* LacProbe */
} LacCheckEvent;

/* What is known of shorter forms. */
typedef enum
{
  LAC_SPARSEST_SEARCHED, /* there is none: every rational candidate was tried */
  LAC_SPARSEST_UNIQUE,   /* there is none, nor one as short, by a theorem */
  LAC_SPARSEST_FOUND,    /* nothing: it is the shortest that was found */
  LAC_SPARSEST_GIVEN,    /* nothing: the centre was given */
} LacSparsest;

typedef struct
{
  LacForm *form;
  LacSparsest sparsest;
  gboolean proved;      /* if the given bounds hold; otherwise only checked */
  GArray *other_shifts; /* fmpq: those that are as sparse; may be empty */
  /* The roots of this irreducible polynomial are irrational shifts that leave only
   * `irrational_terms` terms. Zero when none is known to be sparser. */
  fmpz_poly_t irrational_shift;
  slong irrational_terms;
} LacResult;

typedef enum
{
  LAC_EVENT_PHASE,
  LAC_EVENT_PRIME,
  LAC_EVENT_IMAGE,
  LAC_EVENT_VERDICT,
  LAC_EVENT_RESIDUE,
  LAC_EVENT_SHIFT,
  LAC_EVENT_EXPONENTS,
  LAC_EVENT_DENSE,
  LAC_EVENT_PEELING,
  LAC_EVENT_SHIFTS,
  LAC_EVENT_POWERS,
  LAC_EVENT_REST,
  LAC_EVENT_FINDING, /* several variables: see finding.h */
  LAC_EVENT_CANDIDATE,
  LAC_EVENT_CHECK,
  LAC_EVENT_RESTART,
  LAC_EVENT_RESULT,
  LAC_EVENT_FAILURE,
} LacEventKind;

typedef struct
{
  LacEventKind kind;
  LacPhase phase;
  LacSlice slice;
  ulong p;        /* PRIME, IMAGE, VERDICT and RESIDUE; else 0 */
  guint64 probes; /* spent by the whole run so far */
  union
  {
    LacPhaseEvent start;
    LacPrimeEvent prime;
    LacImageEvent image;
    LacVerdictEvent verdict;
    LacResidueEvent residue;
    LacShiftEvent shift;
    LacExponentsEvent exponents;
    LacDenseEvent dense;
    LacPeelingEvent peeling;
    LacShiftsEvent shifts;
    LacPowersEvent powers;
    LacRestEvent rest;
    LacFinding finding;
    LacCandidateEvent candidate;
    LacCheckEvent check;
    LacRestartEvent restart;
    LacResult result;
    GError *failure; /* a stopped run has G_IO_ERROR_CANCELLED */
  };
} LacEvent;

/* An event with its numbers set to zero, and empty arrays where they are never NULL. */
LacEvent *lac_event_new (LacEventKind kind);
void lac_event_free (LacEvent *event);

/* The terms modulo one prime of a terms phase, as a form with shift 0. */
LacForm *lac_image_dup_form (const LacImageEvent *image);

/* The untranslated names that the JSON uses. */
const char *lac_phase_get_name (LacPhase phase);
const char *lac_verdict_get_name (LacVerdict verdict);
const char *lac_sparsest_get_name (LacSparsest sparsest);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LacEvent, lac_event_free)
