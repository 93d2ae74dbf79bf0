"""Copies of files and folders that were left in the rule base, where they would clash with their originals."""

import re
from collections.abc import Iterator, Mapping
from posixpath import dirname, splitext
from typing import Any

from couplewise.errors import Finding, Place

Files = Mapping[str, Mapping[str, Any]]
_MARK = re.compile(
    r"(?<![a-z])(?:copy|kopie|kopia|backup|bak|old|alt|orig|original|sicherung)(?![a-z])|\(\d+\)",
    re.IGNORECASE,
)
_DECLARED = ("inputs", "quantities", "documents", "units", "words")  # once in the whole rule base
_IN_A_FAMILY = ("rules", "catalogue")  # once in each family
_MOVE_OUT = "Move it out of the rule folder."


def backups(files: Files) -> Iterator[tuple[Finding, list[str]]]:
    """One finding for each copy, with the files that make it up."""
    used = {name for file in files.values() for name in file.get("uses", ())}
    left = [name for name in files if used.isdisjoint([name, splitext(name)[0]])]
    for folder, original in _copied_folders(files):
        inside = [name for name in files if name.startswith(f"{folder}/")]
        if inside and set(inside) <= set(left):
            left = [name for name in left if name not in inside]
            twins = [(name, original + name.removeprefix(folder)) for name in inside]
            clashes = any(_clash(files, name, twin) for name, twin in twins if twin in files)
            mend = f"{_MOVE_OUT} To start a family, use `couplewise rules new`, or give this one its own id."
            yield _finding(folder, "folder", original, mend, clashes), inside
    for name in left:
        for original in _namesakes(name, files):
            own, clashes = _entries(files[name]), _clash(files, name, original)
            is_alike = 2 * len(own & _entries(files[original])) > len(own) or not own
            if is_alike and (clashes or _is_marked(name, original)):
                mend = f"{_MOVE_OUT} If it holds changes that you want, make them in the original first."
                yield _finding(name, "file", original, mend, clashes or not own), [name]
                break


def _finding(name: str, kind: str, original: str, mend: str, clashes: bool) -> Finding:
    message = f"this {kind} looks like a backup of {original}."
    return Finding("backup-copy", Place(name), message, mend, "error" if clashes else "warning")


def _copied_folders(files: Files) -> Iterator[tuple[str, str]]:
    """Each with its original. A copy that has been given a family id of its own is a new family."""
    ids = {dirname(name): file["family"]["id"] for name, file in files.items() if "family" in file}
    folders = sorted({dirname(name) for name in files})
    for folder in folders:
        if folder in ids:
            twins = [other for other in ids if ids[other] == ids[folder] and other != folder]
            named = [other for other in twins if other.rpartition("/")[2] == ids[folder]]
            originals = [other for other in twins if _is_marked(folder, other) or _extends(folder, other)]
            originals += named * (folder.rpartition("/")[2] != ids[folder])
        else:
            originals = [other for other in folders if _extends(folder, other) and _is_marked(folder, other)]
        yield from [(folder, original) for original in originals[:1]]


def _namesakes(name: str, files: Files) -> list[str]:
    """The files whose name this one adds to; for a file in a folder such as old/, the one above it."""
    folder, _, own = name.rpartition("/")
    above = f"{dirname(folder)}/{own}"
    found = [other for other in files if _extends(splitext(name)[0], splitext(other)[0])]
    return found + [above] * (above in files and _is_marked(name, above))


def _extends(name: str, original: str) -> bool:
    (folder, _, own), (other_folder, _, other) = name.rpartition("/"), original.rpartition("/")
    return folder == other_folder and own != other and other in own


def _is_marked(name: str, original: str) -> bool:
    return len(_MARK.findall(name)) > len(_MARK.findall(original))


def _entries(file: Mapping[str, Any]) -> set[tuple[str, str]]:
    found = {(section, name) for section in _DECLARED for name in file.get(section, ())}
    for section in (*_IN_A_FAMILY, "audits", "examples"):
        found |= {(section, entry.get("id") or entry["title"]) for entry in file.get(section, ()) if entry}
    found |= {("machines", row[0]) for row in file.get("machines", {}).get("rows", ()) if row}
    return found | ({("family", file["family"]["id"])} if "family" in file else set())


def _clash(files: Files, name: str, original: str) -> bool:
    """Whether the two cannot both be read."""
    shared = {section for section, _ in _entries(files[name]) & _entries(files[original])}
    in_a_family = any("family" in file and dirname(other) == dirname(name) for other, file in files.items())
    return not shared.isdisjoint([*_DECLARED, "machines", "family", *_IN_A_FAMILY * in_a_family])
