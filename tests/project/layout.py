#!/usr/bin/env python3
"""The includes among folders point one way, and a file's name tells it from every other."""
import graphlib
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Each may include only those before it. docs/architecture.md has the same list.
ROOMS = ["engine", *(f"engine/{name}" for name in
                     "arith form text circuit parse box trace solve analyse document plot story export".split()),
         "ui", "app"]

Graph = dict[str, set[str]]


def find_circle(graph: Graph) -> list[str]:
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as circle:
        return list(circle.args[1])
    return []


def get_rank(folder: str) -> int:
    parts = folder.split("/")
    return ROOMS.index("/".join(parts[:2]) if parts[0] == "engine" else parts[0])


def find_backward_edges(graph: Graph) -> list[str]:
    return [f"{folder} includes {other}" for folder, others in graph.items() for other in others
            if get_rank(other) > get_rank(folder)]


def read_includes(sources: list[Path]) -> Graph:
    graph: Graph = {}
    for source in sources:
        headers = re.findall(r'^#include "(.+/.+)"', (ROOT / source).read_text(encoding="utf-8"), re.M)
        folders = {str(Path(header).parent) for header in headers if (ROOT / header).exists()}
        graph.setdefault(str(source.parent), set()).update(folders - {str(source.parent)})
    return graph


def find_namesakes(sources: list[Path]) -> list[str]:
    folders: Graph = {}
    for source in sources:
        folders.setdefault(source.stem, set()).add(str(source.parent))
    return [f"{name} is in {sorted(places)}" for name, places in folders.items()
            if len(places) > 1 and name != "main"]


def main() -> None:
    sources = [path.relative_to(ROOT) for top in ("engine", "ui", "app") for path in (ROOT / top).rglob("*.[ch]")]
    graph = read_includes(sources)
    planted = graph | {"engine/solve/steps": graph["engine/solve/steps"] | {"engine/solve/fast"}}
    faults = {
        "no circle of includes runs through the folders": find_circle(graph),
        "a planted circle is noticed": [] if find_circle(planted) else ["it was not"],
        "each room includes only those before it": find_backward_edges(graph),
        "no two files share a name": find_namesakes(sources),
    }
    for number, (name, found) in enumerate(faults.items(), 1):
        print(f"{'not ok' if found else 'ok'} {number} {name}")
        for fault in found:
            print(f"# {fault}")
    print(f"1..{len(faults)}")


if __name__ == "__main__":
    main()
