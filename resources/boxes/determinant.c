/* A box for Lacuna: the characteristic polynomial of the complete graph on 20 vertices, by
 * Gaussian elimination modulo p.
 *
 *     cc -O2 determinant.c -o determinant
 *     lacuna-cli --box-command ./determinant
 */
#include <inttypes.h>
#include <stdio.h>

#define N 20

static uint64_t
multiply (uint64_t a, uint64_t b, uint64_t p)
{
  return (unsigned __int128) a * b % p;
}

/* a^(p − 2), by Fermat's little theorem. */
static uint64_t
invert (uint64_t a, uint64_t p)
{
  uint64_t inverse = 1;

  for (uint64_t e = p - 2; e > 0; e /= 2, a = multiply (a, a, p))
    if (e % 2 == 1)
      inverse = multiply (inverse, a, p);
  return inverse;
}

static void
add_row (uint64_t *to, const uint64_t *from, uint64_t factor, uint64_t p)
{
  for (int j = 0; j < N; j++)
    to[j] = (to[j] + multiply (factor, from[j], p)) % p;
}

static uint64_t
evaluate (uint64_t x, uint64_t p)
{
  uint64_t matrix[N][N], determinant = 1;

  for (int i = 0; i < N; i++)
    for (int j = 0; j < N; j++)
      matrix[i][j] = i == j ? x : p - 1;

  for (int k = 0; k < N; k++)
    {
      uint64_t inverse;

      for (int i = k + 1; i < N && matrix[k][k] == 0; i++)
        add_row (matrix[k], matrix[i], 1, p);
      determinant = multiply (determinant, matrix[k][k], p);
      inverse = invert (matrix[k][k], p);
      for (int i = k + 1; i < N; i++)
        add_row (matrix[i], matrix[k], multiply (p - matrix[i][k], inverse, p), p);
    }
  return determinant;
}

int
main (void)
{
  uint64_t p, x;

  /* One space stands before each point, so a line of any length needs no buffer. */
  while (scanf ("%" SCNu64, &p) == 1)
    {
      while (getchar () == ' ' && scanf ("%" SCNu64, &x) == 1)
        printf ("%" PRIu64 " ", evaluate (x, p));
      putchar ('\n');
      fflush (stdout);
    }
  return 0;
}
