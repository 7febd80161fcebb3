"""(x - 2)^1000 (y + 3)^77 + 1 as a box in two variables."""
import sys

for request in sys.stdin:
    p, *numbers = map(int, request.split())
    points = zip(numbers[::2], numbers[1::2], strict=True)
    print(*((pow(x - 2, 1000, p) * pow(y + 3, 77, p) + 1) % p for x, y in points), flush=True)
