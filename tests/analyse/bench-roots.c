/* usage: bench-roots [WORD] */
#include "engine/analyse/real-roots.h"
#include "engine/form/random.h"
#include "tests/bench/measure.h"

#define REPEATS 5

int
main (int argc, char **argv)
{
  for (slong terms = 10; terms <= 100; terms *= 10)
    {
      g_autofree char *name = g_strdup_printf ("roots of %ld terms, 60-bit exponents", terms);
      double seconds[REPEATS];

      if (argc > 1 && strstr (name, argv[1]) == NULL)
        continue;
      for (int i = 0; i < REPEATS; i++)
        {
          g_autoptr (GRand) rand = g_rand_new_with_seed (i);
          g_autoptr (LacForm) form = lac_form_new_random (rand, terms, 32, 128, 60);
          double started = measure_now ();

          g_array_unref (lac_find_real_roots (form, NULL, NULL));
          seconds[i] = measure_now () - started;
        }
      g_print ("%-40s %9.1f ms\n", name, 1000 * measure_median (seconds, REPEATS));
    }
  return 0;
}
