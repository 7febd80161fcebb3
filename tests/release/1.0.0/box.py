"""(x - 2/3)^1000000 + 5 as a box that accepts nothing but the protocol of release 1.0.0."""
import re
import sys

manner = sys.argv[1] if len(sys.argv) > 1 else "honest"
for request in sys.stdin:
    if not re.fullmatch(r"[1-9]\d*( (0|[1-9]\d*))+\n", request):
        sys.exit(f"not a request: {request[:80]!r}")
    p, *points = map(int, request.split())
    if p >= 2**63 or max(points) >= p:
        sys.exit("a number is out of range")
    if manner == "silent":
        continue
    if p == 3 or (manner == "choosy" and p < 100):
        print("error", flush=True)
        continue
    values = [(pow(x - 2 * pow(3, -1, p), 10**6, p) + 5) % p for x in points]
    if manner == "loose":
        print("", *values, sep=" \t", end=" \r\n", flush=True)
    else:
        print(*values[manner == "short":], flush=True)
