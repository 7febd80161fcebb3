#!/usr/bin/env python3
"""A box for Lacuna in two variables: a far term of a recurrence whose rule depends on x and y.

    lacuna-cli --variables x,y --box-command 'python3 lucas.py'

The sequence starts with V(0) = 2 and V(1) = P, and goes on by V(k + 1) = P·V(k) − Q·V(k − 1), where
P = x + y + 1 and Q = xy + 3x − 2y − 6. For the default n = 10^12, V(n) has two million million
terms multiplied out, yet doubling k reaches each of its values in forty steps.
"""
import sys


def lucas(n: int, x: int, y: int, p: int) -> int:
    total, product = x + y + 1, x * y + 3 * x - 2 * y - 6
    value, following, power = 2, total, 1  # V(k), V(k + 1) and Q^k
    for bit in bin(n)[2:]:
        middle = (value * following - total * power) % p
        if bit == "1":
            value, following = middle, (following * following - 2 * power * product) % p
            power = power * power * product % p
        else:
            value, following = (value * value - 2 * power) % p, middle
            power = power * power % p
    return value


def main() -> None:
    n = int(sys.argv[1]) if len(sys.argv) > 1 else 10**12
    for request in sys.stdin:
        p, *numbers = map(int, request.split())
        points = zip(numbers[::2], numbers[1::2], strict=True)
        print(*(lucas(n, x, y, p) for x, y in points), flush=True)


if __name__ == "__main__":
    main()
