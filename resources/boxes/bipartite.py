#!/usr/bin/env python3
"""A box for Lacuna: the number of ways to colour the complete bipartite graph K(m, n) with x colours.

    lacuna-cli --shifts auto --box-command 'python3 bipartite.py'

Each of m vertices is joined to each of n others, and neighbours must differ. The defaults are m = 3
and n = 10^18; other sizes may be given as arguments.
"""
import sys


def colourings(m: int, n: int, x: int, p: int) -> int:
    """Colours the m vertices one by one. Each of the n others then avoids the colours in use."""
    ways = [1] + [0] * m  # by the number of colours in use
    for _ in range(m):
        ways = [0] + [(k * ways[k] + (x - k + 1) * ways[k - 1]) % p for k in range(1, m + 1)]
    return sum(count * pow(x - k, n, p) for k, count in enumerate(ways) if count) % p


def main() -> None:
    m = int(sys.argv[1]) if len(sys.argv) > 1 else 3
    n = int(sys.argv[2]) if len(sys.argv) > 2 else 10**18
    for request in sys.stdin:
        p, *points = map(int, request.split())
        print(*(colourings(m, n, x, p) for x in points), flush=True)


if __name__ == "__main__":
    main()
