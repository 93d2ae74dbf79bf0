"""What differs in the inputs, quantities, machines, units, words, documents and examples of two rule bases."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from couplewise.editing.examples import examples_of
from couplewise.model.family import Family
from couplewise.model.quantities import Input
from couplewise.model.report import Report
from couplewise.model.rulebase import RuleBase
from couplewise.model.vocabulary import named_entries
from couplewise.reviewing.diff.cell_changes import moved_ends
from couplewise.reviewing.diff.changes import NEW, OLD, Change, Focus, differences, in_words, kind_of

SECTIONS = {
    "inputs": "Input",
    "quantities": "Quantity",
    "machines": "Machine",
    "units": "Units of",
    "words": "Words for",
    "documents": "Document",
    "examples": "Example",
    "audits": "Audit",
    "acknowledged": "Acknowledged warning",
}
_ONLY_SHOWN = ("title", "symbol", "group", "main", "help", "vary", "order", "source", "us", "names_the_drive")
_ONLY_LINTED = ("with_size", "at_least", "usual", "lightest_first")
_DECIDE_NOTHING = ("documents", "examples", "audits", "acknowledged")
_SPELLINGS = ("also", "name in", "printed as")
_PLAIN_KEYS = {"assume": "assumed when not given", "also": "other names", "kind_of": "kind of"}


def name_changes(old: RuleBase, new: RuleBase) -> Iterator[Change]:
    bases = old, new
    for section, label in SECTIONS.items():
        if _written(old, section) == _written(new, section):
            continue
        entries = [_entries(base, section) for base in bases]
        files = {name: file for listed in entries for name, (_, file) in listed.items()}
        plain = [{name: entry for name, (entry, _) in listed.items()} for listed in entries]
        for (name, *path), before, after in differences(plain[OLD], plain[NEW]):
            if isinstance(before, list) and isinstance(after, list):
                gone, come = [n for n in before if n not in after], [n for n in after if n not in before]
                if not gone and not come:
                    continue
                before, after = gone or None, come or None
            elif section == "inputs" and _means_the_same(bases, name, path):
                continue
            wording = section in _DECIDE_NOTHING or bool(
                {*path[:1], *path[2:]} & {*_ONLY_SHOWN, *_ONLY_LINTED}
            )
            what = " ".join(_PLAIN_KEYS.get(step, step) for step in path)
            focuses = () if wording else tuple(_focuses(bases, section, name, path, before, after))
            texts = in_words(_filled(before)), in_words(_filled(after))
            change = Change(kind_of(before, after), f"{label} {name}", what, *texts, focuses, wording)
            change.id, change.file = section if section == "units" else name, files[name]
            change.is_a_name = section == "machines" and (not path or path[0] in _SPELLINGS)
            if not wording:
                facts = [fact for focus in focuses for fact in focus.facts] if section != "units" else []
                change.families = [
                    f.id
                    for f in new.families.values()
                    if f.id in old.families and _reads(f, frozenset(facts))
                ]
            yield change


def _filled(entry: Any) -> Any:
    """A whole entry is shown without its empty parts."""
    return {key: part for key, part in entry.items() if part} if isinstance(entry, dict) else entry


def _written(base: RuleBase, section: str) -> list[Any]:
    return [(name, file[section]) for name, file in base.files.items() if section in file]


def _entries(base: RuleBase, section: str) -> dict[str, tuple[Any, str]]:
    if section == "examples":
        return {
            f"'{e.title}' of {e.family}": (
                {"given": e.given, "size": e.size, "expect": e.expect},
                e.place.file,
            )
            for e in examples_of(base)
        }
    if section in ("audits", "acknowledged"):
        listed = [(entry, file) for file, entries in _written(base, section) for entry in entries]
        if section == "audits":  # families use the same ids
            return {f"{entry['id']} in {file}": (entry, file) for entry, file in listed}
        return {f"{entry['code']} on {entry['about']}": (entry, file) for entry, file in listed}
    if section == "machines":
        return {
            name: (
                {
                    "kind_of": [*m.kind_of],
                    "group of": [*m.group],
                    "one of": [*m.one_of],
                    "printed as": [*m.printed],
                    "everyday": "yes" if m.everyday else None,
                    "also": [*m.also],
                    "name in": m.translations,
                },
                m.place.file,
            )
            for name, m in base.vocabulary.machines.by_name.items()
        }
    entries = named_entries(base.files, (section,), Report())
    return {name: (entry, place.file) for name, (entry, place) in entries.items()}


def _means_the_same(bases: Sequence[RuleBase], name: str, path: Sequence[str]) -> bool:
    attribute = {"assume": "assumed", "default": "default", "range": "range"}.get("".join(path))
    if not attribute:
        return False
    return bool(
        getattr(bases[OLD].vocabulary.inputs[name], attribute)
        == getattr(bases[NEW].vocabulary.inputs[name], attribute)
    )


@lru_cache(maxsize=256)  # hundreds of machines ask the same
def _reads(family: Family, facts: frozenset[str]) -> bool:
    inputs = family.vocabulary.inputs
    if not facts or any(name in inputs and (inputs[name].shaft or inputs[name].picks) for name in facts):
        return True
    read = {name for production in family.productions for name in (*production.reads, *production.asks_given)}
    # These act on a family that never reads them.
    demands = {
        name for name, given in inputs.items() if given.must_be_checked or given.is_demand or given.describes
    }
    return not facts.isdisjoint(read | demands | family.catalogue.provides)


def _focuses(
    bases: Sequence[RuleBase], section: str, name: str, path: Sequence[str], *values: Any
) -> Iterator[Focus]:
    for side, base in enumerate(bases):
        vocabulary = base.vocabulary
        if section == "machines":
            is_name = bool(path) and path[0] in _SPELLINGS
            names = (
                _texts(values[side]) if is_name else [name, *sorted(vocabulary.machines.narrower(name))[:3]]
            )
            if not is_name and path:  # its parents' kinds have changed too
                names += _texts(values[side])
            for given in (given for given in vocabulary.inputs.values() if given.type == "machine"):
                yield from _typed_as(side, given, names)
        elif section == "units" and path[:1] == ["units"] and path[1:] and path[1] in vocabulary.units:
            spellings = _texts(values[side]) if path[2:] == ["also"] else [path[1]]
            for given in vocabulary.inputs.values():
                if given.unit and vocabulary.units[given.unit].kind == vocabulary.units[path[1]].kind:
                    yield from (Focus(side, facts=(given.name,), unit=unit) for unit in spellings)
        elif section in ("inputs", "quantities") and name in vocabulary.quantities:
            focus = Focus(side, facts=(name,))
            if name not in vocabulary.inputs:
                yield focus
            elif path[:1] == ["choices"] and path[1:]:
                yield from _typed_as(side, vocabulary.inputs[name], _texts(values[side]) or [path[1]])
            elif path == ["range"]:
                ranges = [other.vocabulary.inputs[name].range for other in bases]
                yield focus._replace(ends=(name, moved_ends(*ranges)))
            else:
                yield focus._replace(given=((name, None),) if path in (["assume"], ["default"]) else ())


def _typed_as(side: int, given: Input, spellings: Iterable[str]) -> Iterator[Focus]:
    return (Focus(side, facts=(given.name,), given=((given.name, text),)) for text in spellings)


def _texts(value: Any) -> list[str]:
    return [value] if isinstance(value, str) else list(value or ())
