"""A rule base from a folder, or as it stood in a git revision. Nothing is checked out."""

import os
import subprocess
from dataclasses import replace
from pathlib import Path

from couplewise import limits
from couplewise.editing.examples import examples_of
from couplewise.errors import Finding, InputError, Place, RuleBaseError, UnreadableError
from couplewise.loading import load_rules, load_texts
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.rule_folder import LAYER, PARTS, is_layer, is_rule_file
from couplewise.reading.files.text import decode
from couplewise.reviewing.records.extracts import extract
from couplewise.reviewing.records.record import read_kept_rules

_PLAIN_FILES = ("100644", "100755")  # git modes
_DEEPEST = 4  # folders down; an installed Couplewise keeps its own rules deeper than that


def load_versions(old: str, new: str, home: Path) -> tuple[RuleBase, RuleBase]:
    """A file keeps only the families that it is about, so the other side is cut down to those."""
    kept = {name: read_kept_rules(Path(name)) for name in (old, new) if _is_kept_copy(name)}
    bases = [kept.get(name) or load_version(name, home) for name in (old, new)]
    if kept:
        families = {family for base in kept.values() for family in base.families}
        with_examples = all(examples_of(base) for base in kept.values())
        bases = [RuleBase(extract(base, families, with_examples)) for base in bases]
    return bases[0], bases[1]


def _is_kept_copy(name: str) -> bool:
    return name.lower().endswith((".json", ".json.gz")) and not _is_folder(name)


def load_version(name: str, home: Path) -> RuleBase:
    """`name` is a folder, or a revision of the repository that holds `home`, or REVISION:FOLDER."""
    try:
        if _is_folder(name):
            return load_rules(_rule_folder(name, home))
        return load_texts(_texts_at(name, home))
    except RuleBaseError as error:  # which of the two rule bases is at fault?
        named = (
            f if f.place.file == name else replace(f, place=f.place._replace(file=f"{name}: {f.place.file}"))
            for f in error.findings
        )
        raise RuleBaseError(named) from None


def _is_folder(name: str) -> bool:
    try:
        return bool(name) and Path(name).is_dir()
    except (OSError, ValueError):
        return False


def _rule_folder(name: str, home: Path) -> Path:
    """As in a revision: the folder itself, else the nearest at or above `home`, else the only one within."""
    folder, home = Path(name).resolve(), home.resolve()
    if _holds_parts(folder):
        return Path(name)
    is_here = folder == Path.cwd().resolve()
    for above in (home, *home.parents) if is_here or home.is_relative_to(folder) else ():
        if _holds_parts(above) and (is_here or above.is_relative_to(folder)):
            return above
    found = []
    for parent, folders, _ in os.walk(name):
        if is_found := _holds_parts(Path(parent)):
            found.append(parent)
        goes_on = not is_found and len(Path(parent).relative_to(name).parts) < _DEEPEST
        folders[:] = sorted(inner for inner in folders if goes_on and not inner.startswith("."))
    if len(found) > 1:
        raise InputError.at(name, f"this holds several rule folders: {', '.join(found)}. Name one.")
    return Path(found[0] if found else name)


def _holds_parts(folder: Path) -> bool:
    return is_layer(folder) or all(_is_folder(str(folder / part)) for part in PARTS)


def _texts_at(name: str, home: Path) -> dict[str, str]:
    def git(*arguments: str, fed: bytes = b"") -> bytes:
        try:
            done = subprocess.run(["git", *arguments], cwd=home, input=fed, capture_output=True, check=False)
        except (OSError, ValueError) as error:
            cause = f"git cannot be run ({error})" if home.is_dir() else f"neither is there a folder {home}"
            raise InputError.at(name, f"there is no such folder, and {cause}.") from None
        if done.returncode:
            said = " ".join(done.stderr.decode(errors="replace").split()) or f"exit status {done.returncode}"
            raise InputError.at(
                name,
                f"there is no such folder, and git cannot read it as a revision at {home}. Git says: {said}",
            )
        return done.stdout

    prefix = git("rev-parse", "--show-prefix")
    # Fed as data, so that no name can be taken for an option.
    tree = name if ":" in name else f"{name}^{{tree}}"
    found = git("cat-file", "--batch-check", fed=tree.encode(errors="replace") + b"\n").split()
    if not name.isprintable() or len(found) != 3 or found[1] != b"tree":
        raise InputError.at(
            name, f"there is no such folder, and no such revision in the repository at {home}."
        )
    listed = git("ls-tree", "-r", "-l", "-z", "--full-tree", found[0].decode())
    lines = (line.decode(errors="replace").split("\t", 1) for line in listed.split(b"\0") if line)
    entries = {path: facts.split() for facts, path in lines}
    top = "" if ":" in name else _top(name, entries, prefix.decode(errors="replace").rstrip("\n"))
    files = {
        inner: facts
        for path, facts in sorted(entries.items())
        if path.startswith(top) and is_rule_file(inner := path.removeprefix(top))
    }
    _refuse_unfit(name, files)
    stream = git("cat-file", "--batch", fed="".join(f"{facts[2]}\n" for facts in files.values()).encode())
    texts, start = {}, 0
    for file, facts in files.items():
        start = stream.index(b"\n", start) + 1
        try:
            texts[file] = decode(stream[start : start + int(facts[3])])
        except UnreadableError as error:
            finding = Finding("unreadable", Place(file), f"{error}.", "Save it as a UTF-8 text file.")
            raise RuleBaseError([finding]) from None
        start += int(facts[3]) + 1
    return texts


def _top(name: str, paths: dict[str, list[str]], prefix: str) -> str:
    """The rule folder within the repository: the nearest at or above `prefix`, or else the only one."""
    parents = [
        {
            f"/{path}"[: f"/{path}".index(mark) + 1][1:]
            for path in paths
            if (mark := f"/{part}/") in f"/{path}"
        }
        for part in PARTS
    ]
    layers = {path.removesuffix(LAYER) for path in paths if path.rpartition("/")[2] == LAYER}
    tops = sorted(set.intersection(*parents) | layers)
    near = [top for top in tops if prefix.startswith(top)][-1:] or [t for t in tops if t.startswith(prefix)]
    if len(near) != 1:
        cause = f"several rule folders: {', '.join(near)}" if near else f"no rule folder at '{prefix or '.'}'"
        raise InputError.at(
            name, f"this revision has {cause}. Name one, as in {name}:FOLDER, or with --rules."
        )
    return near[0]


def _refuse_unfit(name: str, files: dict[str, list[str]]) -> None:
    if not 0 < len(files) <= limits.RULE_FILES:
        raise InputError.at(
            name, f"a rule folder has 1 to {limits.RULE_FILES} rule files; this has {len(files)}."
        )
    for file, (mode, _, _, size) in files.items():
        if mode not in _PLAIN_FILES or not size.isdigit() or int(size) > limits.YAML_BYTES:
            message = (
                f"this is a link, is missing, or is larger than {limits.YAML_BYTES // limits.MEGABYTE} MB."
            )
            mend = "Check the revision out, and name its folder."
            raise RuleBaseError([Finding("unreadable", Place(file), message, mend)])
