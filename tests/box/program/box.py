"""A box for x^3 + 1 that behaves as its first argument says, from its second request on."""
import os
import random
import signal
import subprocess
import sys
import time

mode = sys.argv[1]
print("starting as", mode, file=sys.stderr, flush=True)

if len(sys.argv) > 2:
    # The program and a child hold this FIFO open for as long as either lives.
    sign_of_life = open(sys.argv[2], "w")
    subprocess.Popen(["sleep", "600"], stdin=subprocess.DEVNULL, stdout=sign_of_life)
    print("!", end="", file=sign_of_life, flush=True)

if mode == "streams":
    # Answers each point as it arrives, with both pipes full.
    word, p = "", None
    while character := sys.stdin.read(1):
        if character.isdigit():
            word += character
            continue
        if p is None:
            p = int(word)
        else:
            print(f"{(int(word) ** 3 + 1) % p:30}", end=character, flush=character == "\n")
            print("working", file=sys.stderr)
        word, p = "", p if character == " " else None

for count, line in enumerate(sys.stdin):
    p, *points = map(int, line.split())
    reply = ["error"] if p == 3 else [(x**3 + 1) % p for x in points]
    if p == 5:
        time.sleep(600)
    if mode == "random":
        reply = [random.randrange(p) for _ in points]
    elif mode == "deaf":
        os.close(0)
        print(*reply, flush=True)
        time.sleep(600)
    elif count == 0:
        pass
    elif mode == "dies":
        sys.exit("\033[31mout of luck\033[0m")
    elif mode == "crashes":
        os.kill(os.getpid(), signal.SIGKILL)
    elif mode == "hangs":
        time.sleep(600)
    elif mode == "floods":
        while True:
            sys.stdout.write("1 " * 1000)
    elif mode == "complains":
        while True:
            sys.stderr.write("oh no " * 1000)
    else:
        reply = {
            "rubbish": ["hello"],
            "short": reply[:-1],
            "long": reply + [0],
            "twice": [" ".join(map(str, reply)) + "\n0"],
            "unreduced": [value + p for value in reply],
            "negative": [-1 for _ in reply],
            "drifts": reply if count < 9 else [(value + 1) % p for value in reply],
            "gives-up": ["error"] if count > 1 else reply,
            "windows": reply + ["\t\r"],
        }.get(mode, reply)
    os.write(1, (" ".join(map(str, reply)) + "\n").encode())
