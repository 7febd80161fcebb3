#!/usr/bin/env python3
"""A box for Lacuna: the number of ways to colour a ring of n beads with x colours.

    lacuna-cli --box-command 'python3 colourings.py'

Neighbours must differ. For the default n = 10^18 this polynomial has 10^18 terms, so it can never
be written out, yet each value costs only about a hundred products of 2 × 2 matrices.
"""
import sys

Matrix = tuple[int, int, int, int]


def multiply(left: Matrix, right: Matrix, p: int) -> Matrix:
    a, b, c, d = left
    e, f, g, h = right
    return (a * e + b * g) % p, (a * f + b * h) % p, (c * e + d * g) % p, (c * f + d * h) % p


def colourings(n: int, x: int, p: int) -> int:
    """Walks round the ring, noting only whether the current bead has the first bead's colour."""
    step: Matrix = (0, x - 1, 1, x - 2)
    walk: Matrix = (1, 0, 0, 1)
    for bit in bin(n)[2:]:
        walk = multiply(walk, walk, p)
        if bit == "1":
            walk = multiply(walk, step, p)
    return x * walk[0] % p


def main() -> None:
    n = int(sys.argv[1]) if len(sys.argv) > 1 else 10**18
    for request in sys.stdin:
        p, *points = map(int, request.split())
        print(*(colourings(n, x, p) for x in points), flush=True)


if __name__ == "__main__":
    main()
