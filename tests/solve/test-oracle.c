/* The sources of primes, and the estimate of what they cost. */
#include "engine/solve/paper/estimate.h"
#include "engine/solve/paper/oracle.h"
#include "tests/support/solving.h"

typedef struct
{
  LacSettings settings;
  GRand *rand;
  LacOracle oracle;
  LacPrimeEvent origin;
} Fixture;

static void
set_up (Fixture *self, gconstpointer primes)
{
  solving_settings_init (&self->settings, primes, "4,2,4,4");
  self->rand = g_rand_new_with_seed (1);
  lac_oracle_init (&self->oracle, &self->settings, 2, self->rand);
  lac_oracle_set_plan (&self->oracle, lac_plan_for_phase (LAC_PHASE_SHIFT, &self->settings.bounds));
}

static void
tear_down (Fixture *self, gconstpointer primes)
{
  lac_oracle_clear (&self->oracle);
  g_rand_free (self->rand);
  lac_settings_clear (&self->settings);
}

static ulong
draw (Fixture *self)
{
  return lac_oracle_draw (&self->oracle, &self->origin);
}

static void
test_certified (Fixture *self, gconstpointer primes)
{
  g_assert_cmpint (lac_plan_get_size (&self->oracle.plan), ==, 37);
  g_assert_cmpuint (self->oracle.plan.n, ==, 527);
  g_assert_cmpuint (draw (self), ==, 9739);
  g_assert_cmpuint (self->origin.q, ==, 541);

  /* It goes on past the planned set, and past 2n. */
  for (int i = 0; i < 200; i++)
    {
      ulong p = draw (self);

      g_assert_true (n_is_prime (p) && n_is_prime (self->origin.q) && p % self->origin.q == 1);
      for (ulong smaller = self->origin.q + 1; smaller < p; smaller += self->origin.q)
        g_assert_false (n_is_prime (smaller));
    }
  g_assert_cmpuint (self->origin.q, >, 2 * self->oracle.plan.n);
  g_assert_cmpuint (self->oracle.plan.mu, ==, 1);
}

/* No shortfall is known at the exponent 1.89, so this lowers it until most q are exceptions. */
static void
test_mu_doubles_on_shortfall (Fixture *self, gconstpointer primes)
{
  self->oracle.exponent = 1.15;
  for (int i = 0; i < 37; i++)
    g_assert_cmpuint (draw (self), ==, 2 * self->origin.q + 1);
  g_assert_cmpuint (self->oracle.plan.mu, >, 1);
  g_assert_cmpuint (self->oracle.plan.n, ==, lac_oracle_find_n (37, self->oracle.plan.mu));
  g_assert_cmpuint (self->oracle.plan.n, >, 527);
}

static void
test_small (Fixture *self, gconstpointer primes)
{
  g_assert_cmpuint (draw (self), ==, 7);
  g_assert_cmpuint (draw (self), ==, 11);
  g_assert_cmpuint (draw (self), ==, 13);
}

static void
test_random (Fixture *self, gconstpointer primes)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  ulong last_of_set = n_nth_prime (3 + 4 * 37);

  for (int i = 0; i < 400; i++)
    {
      ulong p = draw (self);

      g_assert_true (n_is_prime (p) && p > 5 && g_hash_table_add (seen, GSIZE_TO_POINTER (p)));
      g_assert_cmpint (p <= last_of_set, ==, i < 4 * 37);
    }
}

static void
test_list (Fixture *self, gconstpointer primes)
{
  g_assert_cmpuint (draw (self), ==, 13);
  g_assert_cmpuint (draw (self), ==, 2);
  g_assert_cmpuint (draw (self), ==, 0);
}

static void
check_estimate (const char *text, const char *primes, const char *bounds, gboolean tight)
{
  g_autoptr (LacSummary) summary = solving_run (text, primes, bounds);
  LacEstimate estimate;
  double ratio;

  g_assert_no_error (summary->error);
  g_assert_true (lac_estimate_probes (&estimate, lac_trace_get_settings (summary->trace)));
  ratio = (double) lac_trace_get_probes (summary->trace) / (tight ? estimate.least : estimate.most);
  g_test_message ("%s %s: %g", primes, bounds, ratio);
  g_assert_cmpfloat (ratio, >, 0.4);
  g_assert_cmpfloat (ratio, <, 2.5);
}

static void
test_estimate (void)
{
  const char *larger = "3*(x + 2/3)^1000 - 7/2*(x + 2/3)^777777 + (x + 2/3)^999983";
  g_auto (LacSettings) automatic;
  LacEstimate estimate;

  check_estimate (PAPER_EXAMPLE, "certified", "4,2,4,4", TRUE);
  check_estimate (PAPER_EXAMPLE, "certified", "4,3,4,4", FALSE);
  check_estimate (PAPER_EXAMPLE, "small", "4,2,4,4", TRUE);
  check_estimate (larger, "certified", "5,3,6,20", TRUE);
  check_estimate (larger, "small", "5,3,6,20", TRUE);
  check_estimate (larger, "random", "5,3,6,20", TRUE);

  solving_settings_init (&automatic, "certified", "4,,4,4");
  g_assert_false (lac_estimate_probes (&estimate, &automatic));
  g_assert_true (lac_settings_parse_bounds (&automatic, "4096,1000000,1048576,65536", NULL));
  g_assert_true (lac_estimate_probes (&estimate, &automatic));
  g_assert_cmpfloat (estimate.least, >, 1e20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/oracle/certified", Fixture, "certified", set_up, test_certified, tear_down);
  g_test_add ("/oracle/mu", Fixture, "certified", set_up, test_mu_doubles_on_shortfall, tear_down);
  g_test_add ("/oracle/small", Fixture, "small", set_up, test_small, tear_down);
  g_test_add ("/oracle/random", Fixture, "random", set_up, test_random, tear_down);
  g_test_add ("/oracle/list", Fixture, "13,2", set_up, test_list, tear_down);
  g_test_add_func ("/oracle/estimate", test_estimate);
  return g_test_run ();
}
