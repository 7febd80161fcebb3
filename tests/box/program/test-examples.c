/* The boxes of resources/boxes against their closed forms. */
#include "engine/box/program.h"

#define POINTS 40

static const ulong primes[] = { 2, 3, 5, 61, 1000003, UWORD (9223372036854775783) };

/* (x − 1)^(10^18) + (x − 1) */
static ulong
colourings (ulong x, nmod_t mod)
{
  ulong u = nmod_sub (x, 1, mod);

  return nmod_add (nmod_pow_ui (u, UWORD (1000000000000000000), mod), u, mod);
}

/* (x + 1)^19 (x − 19) */
static ulong
determinant (ulong x, nmod_t mod)
{
  return nmod_mul (nmod_pow_ui (nmod_add (x, 1, mod), 19, mod), nmod_sub (x, 19 % mod.n, mod), mod);
}

/* (x − 1/3)^(2^100) + 1/3 */
static ulong
iterate (ulong x, nmod_t mod)
{
  ulong third = nmod_inv (3 % mod.n, mod), half = UWORD (1) << 50;

  return nmod_add (nmod_pow_ui (nmod_pow_ui (nmod_sub (x, third, mod), half, mod), half, mod),
                   third, mod);
}

static void
check (const char *command, const char *folder, ulong (*truth) (ulong, nmod_t), ulong bad_prime)
{
  g_autoptr (LacBox) box = lac_program_box_new (command, folder, NULL, 1, NULL);

  for (guint k = 0; k < G_N_ELEMENTS (primes); k++)
    {
      g_autoptr (GError) error = NULL;
      ulong points[POINTS], values[POINTS];
      nmod_t mod;

      nmod_init (&mod, primes[k]);
      for (ulong i = 0; i < POINTS; i++)
        points[i] = (i % 2 == 0 ? i / 2 : mod.n - 1 - i / 2) % mod.n;
      lac_box_evaluate (box, values, points, POINTS, mod.n, NULL, &error);
      if (mod.n == bad_prime)
        {
          g_assert_error (error, LAC_BOX_ERROR, LAC_BOX_ERROR_BAD_PRIME);
          continue;
        }
      g_assert_no_error (error);
      for (int i = 0; i < POINTS; i++)
        g_assert_cmpuint (values[i], ==, truth (points[i], mod));
    }
}

static const char *
get_examples (void)
{
  return g_test_get_filename (G_TEST_DIST, "..", "resources", "boxes", NULL);
}

static void
test_python (void)
{
  check ("python3 colourings.py", get_examples (), colourings, 0);
}

static void
test_c (void)
{
  check ("./determinant", g_test_get_filename (G_TEST_BUILT, "box", "program", NULL), determinant,
         0);
}

static void
test_gp (void)
{
  g_autofree char *gp = g_find_program_in_path ("gp");

  if (gp == NULL)
    g_test_skip ("PARI/GP is not installed");
  else
    check ("gp -q -f iterate.gp", get_examples (), iterate, 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/examples/python", test_python);
  g_test_add_func ("/examples/c", test_c);
  g_test_add_func ("/examples/gp", test_gp);
  return g_test_run ();
}
