#!/usr/bin/env python3
"""A box that asks for a password on the terminal. usage: terminal.py CLI"""
import os
import pty
import shlex
import sys
import termios

BOX = """
import getpass, sys
power = int(getpass.getpass("Password: "))
for request in sys.stdin:
    p, *points = map(int, request.split())
    print(*(pow(x - 1, power, p) for x in points), flush=True)
"""


def converse(script: str, answer: bytes) -> tuple[str, bool]:
    """Runs a shell line on a terminal. Returns all that it showed, and whether the echo is on."""
    line = shlex.join([sys.argv[1], "--box-command", shlex.join([sys.executable, "-c", BOX])])
    pid, terminal = pty.fork()
    if pid == 0:
        os.execvp("bash", ["bash", "-c", script.format(line) + "; echo status $?; read"])
    shown = b""
    while b"status" not in shown or not shown.endswith(b"\n"):
        shown += os.read(terminal, 4096)
        if shown.endswith(b"Password: "):
            os.write(terminal, answer)
    echoes = bool(termios.tcgetattr(terminal)[3] & termios.ECHO)
    os.close(terminal)
    os.waitpid(pid, 0)
    return shown.decode(), echoes


CASES = [
    ("it gets its answer", "{}", b"77\n", ["(x - 1)^77", "status 0"]),
    ("it is left waiting", "LACUNA_BOX_TIMEOUT=5 {}", b"", ["perhaps a password", "status 3"]),
    ("Lacuna is in the background", "set -m; {} & wait $!", b"", ["in the background", "status 3"]),
]

for number, (name, script, answer, words) in enumerate(CASES, 1):
    shown, echoes = converse(script, answer)
    passed = echoes and all(word in shown for word in words)
    print(f"ok {number} {name}" if passed else f"not ok {number} {name}\n# {shown!r}", flush=True)
print(f"1..{len(CASES)}")
