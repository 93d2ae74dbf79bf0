"""Measures every speed target in one run, and prints the table that docs/performance.md holds."""

import argparse
import platform
import sys

from benchmarks import measures
from benchmarks.measures import Figure

PARTS = {
    "cold": measures.cold_start,
    "rivals": measures.against_rivals,
    "warm": measures.warm_selection,
    "families": measures.more_families,
    "batch": measures.plant_lists,
    "soak": measures.soak,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all if left out")
    names = parser.parse_args().parts or list(PARTS)
    if unknown := set(names) - set(PARTS):
        parser.error(f"there is no part '{min(unknown)}'")
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}\n")
    print("| Measure | Figure | Target | Met |\n|---|---|---|---|")
    figures: list[Figure] = []
    for figure in (figure for name in names for figure in PARTS[name]()):
        figures.append(figure)
        met = {True: "yes", False: "**no**", None: ""}[figure.met]
        print(f"| {figure.measure} | {figure.value} | {figure.target} | {met} |", flush=True)
    return int(any(figure.met is False for figure in figures))


if __name__ == "__main__":
    sys.exit(main())
