#!/usr/bin/env python3
"""Replays the recorded calls of each release, and compares what a program may rely on.

usage: replay.py CLI             every folder beside this file, as TAP
       replay.py CLI --record FOLDER   runs FOLDER/calls.txt and writes FOLDER/answers.json

Record a folder once, with the lacuna-cli of its own release, and never change it.
"""
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

Answer = dict[str, Any]

# A later release may choose other primes and other words, so only the types of these are kept.
FREE_KEYS = {"probes", "primes", "message"}
PRIME_TYPES = {"phase": str, "p": str, "q": str, "degree": str, "terms": int, "shift": str, "verdict": str}


def call(cli: Path, folder: Path, line: str) -> Answer:
    environment = os.environ | {"PATH": f"{cli.parent}:{os.environ['PATH']}", "PYTHON": sys.executable}
    done = subprocess.run(["sh", "-c", line], cwd=folder, env=environment, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, check=False)
    return {"call": line, "status": done.returncode, "output": digest(line, done.stdout)}


def digest(line: str, output: str) -> Any:
    """The part of an output that is promised."""
    if output and "--format json" in line:
        result = json.loads(output)
        keys = {key for prime in result["primes"] for key in prime}
        wrong = {key for prime in result["primes"] for key, kind in PRIME_TYPES.items()
                 if not isinstance(prime.get(key, kind()), kind)}
        result["keys of primes"] = {key: True for key in sorted(keys - wrong)}
        return forget_free_values(result)
    if output and "--format csv" in line:
        header, *rows = output.splitlines()
        return {"header": header, "even": all(row.count(",") == header.count(",") for row in rows)}
    if "--format latex-report" in line or "--format beamer" in line:
        return re.findall(r"\\documentclass(?:\[.*?\])?\{(\w+)\}|\\(end)\{document\}", output)
    if "--help" in line:
        return {option: True for option in re.findall(r"--[a-z-]+", output)}
    if "--version" in line:
        return re.sub(r"\d+(\.\d+)+", "N", output)
    return output


def forget_free_values(value: Any, within: str = "") -> Any:
    if not isinstance(value, dict):
        return value
    return {key: type(item).__name__ if key in FREE_KEYS and within != "settings"
            else forget_free_values(item, key) for key, item in value.items()}


def holds(old: Any, new: Any) -> bool:
    """Whether `new` says all that `old` did. An object may have gained keys."""
    if isinstance(old, dict):
        return isinstance(new, dict) and all(key in new and holds(old[key], new[key]) for key in old)
    if isinstance(old, list):
        return isinstance(new, (list, tuple)) and len(old) == len(new) and all(map(holds, old, new))
    return type(old) is type(new) and old == new


def record(cli: Path, folder: Path) -> None:
    lines = (folder / "calls.txt").read_text(encoding="utf-8").splitlines()
    answers = [call(cli, folder, line) for line in lines if line and not line.startswith("#")]
    rows = ",\n".join(json.dumps(answer, ensure_ascii=False) for answer in answers)
    (folder / "answers.json").write_text(f"[\n{rows}\n]\n", encoding="utf-8")


def replay(cli: Path) -> None:
    number = 0
    for path in sorted(Path(__file__).parent.glob("*/answers.json")):
        for old in json.loads(path.read_text(encoding="utf-8")):
            new = call(cli, path.parent, old["call"])
            number += 1
            print(f"{'ok' if holds(old, new) else 'not ok'} {number} {path.parent.name}: {old['call']}")
            if not holds(old, new):
                print(f"# was {json.dumps(old)}\n# is  {json.dumps(new)}")
    print(f"1..{number}")


if __name__ == "__main__":
    if sys.argv[2:3] == ["--record"]:
        record(Path(sys.argv[1]).resolve(), Path(sys.argv[3]))
    else:
        replay(Path(sys.argv[1]).resolve())
