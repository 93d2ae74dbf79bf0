"""What differs in the order of preference, the positions, the words for descriptions and any further section."""

from collections.abc import Iterator, Sequence
from typing import Any

from couplewise.model.rulebase import RuleBase
from couplewise.reviewing.diff.changes import NEW, OLD, Change, Focus, differences, in_words, kind_of
from couplewise.reviewing.diff.name_changes import SECTIONS
from couplewise.wording import few

PREFERENCE, PLANT_LISTS, POLICY = "preference", "plant_lists", "policy"
# Whatever is not named here is compared below, so that a section of a later release is never passed over.
_COMPARED_ELSEWHERE = (*SECTIONS, "format", "title", "uses", "if_given", "family", "rules", "catalogue")
_TITLES = {PREFERENCE: "Order of preference", PLANT_LISTS: "Plant lists"}
_ONLY_SHOWN = ("best", "worse", "because", "title", "otherwise", "source", "remark", "reason")
_WORDS_TRIED = 3
_LONGEST = 300


def section_changes(old: RuleBase, new: RuleBase) -> Iterator[Change]:
    bases = old, new
    files = {key: name for base in bases for name, file in base.files.items() for key in file}
    shared = [family for family in new.families if family in old.families]
    for section in (key for key in files if key not in _COMPARED_ELSEWHERE):
        title = _TITLES.get(section, section.replace("_", " ").capitalize())
        for path, before, after in differences(*(_content(base, section) for base in bases)):
            if section == "descriptions":
                before, after = _words(before), _words(after)
            if isinstance(before, list) and isinstance(after, list) and path[-1:] != ("order",):
                gone, come = [n for n in before if n not in after], [n for n in after if n not in before]
                if not (gone or come) and section in ("descriptions", PLANT_LISTS):
                    continue
                before, after = (gone or None, come or None) if gone or come else (before, after)
            texts = _in_short(before), _in_short(after)
            change = Change(kind_of(before, after), title, " ".join(path), *texts, id=section)
            change.file = _file_of(bases, section, path) or files[section]
            change.wording = section != PLANT_LISTS and bool(path) and path[-1] in _ONLY_SHOWN
            if not change.wording:
                change.families, change.is_a_name = shared, section == "descriptions"
                change.focuses = tuple(_focuses(bases, section, (before, after)))
            yield change


def _content(base: RuleBase, section: str) -> Any:
    """That of all files together. A list of entries is looked up by their ids."""
    merged: Any = None
    for file in base.files.values():
        content = file.get(section)
        if isinstance(content, list) and all(isinstance(entry, dict) and "id" in entry for entry in content):
            content = {"order": [entry["id"] for entry in content]} | {
                entry["id"]: entry for entry in content
            }
        merged = _merged(merged, content)
    return merged


def _merged(first: Any, second: Any) -> Any:
    if first is None or second is None:
        return second if first is None else first
    if isinstance(first, dict) and isinstance(second, dict):
        return {key: _merged(first.get(key), second.get(key)) for key in {**first, **second}}
    if isinstance(first, list) and isinstance(second, list):
        return first + second
    return f"{in_words(first)}, {in_words(second)}"


def _file_of(bases: Sequence[RuleBase], section: str, path: Sequence[str]) -> str:
    for name, content in (item for base in reversed(bases) for item in base.files.items()):
        for step in (section, *path):
            content = content.get(step) if isinstance(content, dict) else None  # type: ignore[assignment]
        if content is not None:
            return name
    return ""


def _words(value: Any) -> Any:
    return [word.strip() for word in value.split(",")] if isinstance(value, str) else value


def _in_short(value: Any) -> str:
    """A whole section would fill pages."""
    text = in_words(value)
    if len(text) <= _LONGEST or not isinstance(value, dict | list):
        return text
    return few(value, most=8) if isinstance(value, dict) else f"{len(value)} entries"


def _focuses(bases: Sequence[RuleBase], section: str, values: Sequence[Any]) -> Iterator[Focus]:
    for side in (OLD, NEW):
        base, words = bases[side], values[side]
        if section == "positions":
            each = (position for positions in base.positions.values() for position in positions.each)
            yield from (Focus(side, facts=tuple(position.takes.values())) for position in each)
        elif section == "descriptions" and isinstance(words, list):
            for given in (given for given in base.vocabulary.inputs.values() if given.describes):
                for word in words[:_WORDS_TRIED]:
                    yield Focus(side, facts=(given.name, given.describes), given=((given.name, word),))
