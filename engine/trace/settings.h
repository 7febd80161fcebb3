/* How a problem is to be solved, and the spellings that the command line and documents share. */
#pragma once

#include "engine/form/form.h"

typedef enum
{
  LAC_METHOD_FAST,
  LAC_METHOD_PAPER,
} LacMethod;

typedef enum
{
  LAC_BOUND_SHIFT,  /* B_A ≥ size(α) */
  LAC_BOUND_TERMS,  /* B_T ≥ t */
  LAC_BOUND_HEIGHT, /* B_H ≥ size(c_i) */
  LAC_BOUND_DEGREE, /* B_N ≥ log2 deg f */
  LAC_N_BOUNDS,
} LacBound;

/* The value of a bound that is left to be found. */
#define LAC_AUTOMATIC (-1)

typedef struct
{
  slong of[LAC_N_BOUNDS];
} LacBounds;

typedef enum
{
  LAC_PRIMES_CERTIFIED,
  LAC_PRIMES_SMALL,
  LAC_PRIMES_RANDOM,
  LAC_PRIMES_LIST,
} LacPrimeSource;

/* The paper's method probes all of Z_p, so its primes stay below this. */
#define LAC_MAX_IMAGE_PRIME (1 << 25)
/* The largest values of max_terms (and so of B_T) and of threads. */
#define LAC_MAX_TERMS 1000000
#define LAC_MAX_THREADS 256

typedef struct
{
  LacMethod method;
  LacBounds bounds;
  LacPrimeSource primes; /* the automatic method heeds only LAC_PRIMES_SMALL */
  GArray *prime_list;    /* ulong, for LAC_PRIMES_LIST; shared by copies, so never changed */
  slong max_terms;
  slong max_shifts; /* from 1 to LAC_MAX_SHIFTS, which is spelled "auto" */
  GArray *about;    /* fmpq: the given centre, or NULL; shared like the list of primes */
  guint32 seed;
  guint threads; /* 0 for one a core */
} LacSettings;

void lac_settings_init (LacSettings *settings);
void lac_settings_init_copy (LacSettings *settings, const LacSettings *other);
void lac_settings_clear (LacSettings *settings);

/* Each reads the spelling of its option, such as `--method`; an empty centre is none. A failure,
 * always G_OPTION_ERROR_BAD_VALUE, leaves the settings as they were. */
gboolean lac_settings_parse_method (LacSettings *settings, const char *text, GError **error);
gboolean lac_settings_parse_bounds (LacSettings *settings, const char *text, GError **error);
gboolean lac_settings_parse_primes (LacSettings *settings, const char *text, GError **error);
gboolean lac_settings_parse_shifts (LacSettings *settings, const char *text, GError **error);
gboolean lac_settings_parse_about (LacSettings *settings, const char *text, GError **error);

/* Fails likewise if the settings ask for what cannot be done together, or in so many variables.
 * Where one shift is all that can be had, "auto" means one. */
gboolean lac_settings_check (const LacSettings *settings, slong n_variables, GError **error);

const char *lac_settings_get_method_name (const LacSettings *settings);
char *lac_settings_dup_bounds (const LacSettings *settings);
char *lac_settings_dup_primes (const LacSettings *settings);
char *lac_settings_dup_shifts (const LacSettings *settings);
char *lac_settings_dup_about (const LacSettings *settings);

/* The largest value that a bound may have. */
slong lac_bound_get_limit (LacBound bound);

/* The least bounds that hold for the form, its coefficients taken as they are written. */
LacBounds lac_bounds_of_form (const LacForm *form);

gboolean lac_bounds_are_given (const LacBounds *bounds);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacSettings, lac_settings_clear)
