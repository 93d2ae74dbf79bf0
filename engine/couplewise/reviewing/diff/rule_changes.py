"""Everything that differs between two rule bases. Comments, layout and which file holds what do not count."""

import ast
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from couplewise.model.catalogue import CatalogueTable
from couplewise.model.family import Family
from couplewise.model.formula import Formula
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import Rule
from couplewise.reviewing.diff.cell_changes import (
    Line,
    are_equally_sure,
    catalogue_lines,
    cell_changes,
    notes_text,
    rule_lines,
)
from couplewise.reviewing.diff.changes import NEW, OLD, Change, Focus, differences, in_words, kind_of
from couplewise.reviewing.diff.name_changes import name_changes
from couplewise.reviewing.diff.section_changes import PLANT_LISTS, section_changes
from couplewise.wording import as_sentence

DECIDING_EFFECTS = ("provisional", "refer", "not_applicable", "refuse", "exception")
_WORDING = ("title", "source", "remark", "advice", "about", "shown for rejected hubs", "names a size")
_Part = Rule | CatalogueTable
_Compared = dict[tuple[_Part, _Part], list[Change]]  # families share rules


def changes_between(old: RuleBase, new: RuleBase) -> list[Change]:
    """What bears on results comes first. A change to a shared rule is listed once, with its families."""
    bases, merged = (old, new), dict[tuple[Any, ...], Change]()
    compared: _Compared = {}
    for family in ["", *sorted({*old.families, *new.families})]:
        for change in _in_family(bases, family, compared):
            listed = merged.setdefault((change.file, change.id, change.text, change.focuses), change)
            listed.families += [family] * bool(family)
    changes = [*merged.values(), *section_changes(old, new), *name_changes(old, new)]
    for change in changes:
        if change.id == "units" and not change.wording:
            change.focuses += _converted(bases)
    return sorted(changes, key=lambda change: change.wording)


def changes_for(families: Collection[str], old: RuleBase, new: RuleBase) -> list[Change]:
    """Those that concern these families. Either rule base may lack the others, and the reading of plant lists."""
    own = [base.families[name] for base in (old, new) for name in families if name in base.families]
    files = {file for family in own for file in family.files}
    names = {name for family in own for rule in family.rules.values() for name in (*rule.reads, *rule.sets)}
    names.update(rule.source.document.id for family in own for rule in family.rules.values())
    names.update(name for family in own for name in family.catalogue.provides)

    def concerns_them(change: Change) -> bool:
        if change.is_an_example:
            return change.id.rpartition(" of ")[2] in families
        if change.families or not change.wording:
            return change.id != PLANT_LISTS and any(name in families for name in change.families)
        return change.file in files or change.id in names

    return list(filter(concerns_them, changes_between(old, new)))


def decides(rule: Rule) -> bool:
    """Whether a rule can stop a size or set a status by itself."""
    return rule.kind == "check" or rule.effect in DECIDING_EFFECTS


def _in_family(bases: Sequence[RuleBase], name: str, compared: _Compared) -> Iterator[Change]:
    """With no name, in the files that no family uses."""
    old, new = (base.families.get(name) for base in bases)
    if name and not (old and new):
        family = old or new
        assert family
        yield Change(kind_of(old, new), f"Family {family.name}", "", id=name, file=family.place.file)
        return
    if old and new:
        yield from _in_declaration(bases, old, new)
    parts = [_parts(base, name) for base in bases]
    for key in {**parts[OLD], **parts[NEW]}:
        before, after = parts[OLD].get(key), parts[NEW].get(key)
        part = after or before
        assert part
        if before and after:
            if (before, after) not in compared:
                is_alike = _written_alike(bases, before, after)
                compared[before, after] = [] if is_alike else list(_in_part(before, after))
            changes = compared[before, after]
        elif name or not any(part.place.file in base.files and _is_used(base, part) for base in bases):
            changes = [_whole(part, OLD if before else NEW)]
        else:
            changes = []  # taken up or given up by a family, which says so itself
        yield from (replace(change, id=part.id, file=part.place.file, families=[]) for change in changes)


def _is_used(base: RuleBase, part: _Part) -> bool:
    return any(part.place.file in family.files for family in base.families.values())


def _parts(base: RuleBase, family: str) -> dict[tuple[type, str, int], _Part]:
    used = {file for other in base.families.values() for file in other.files}
    parts: dict[tuple[type, str, int], _Part] = {}
    namesakes: Counter[tuple[type, str]] = Counter()
    for file in base.families[family].files if family else sorted(base.files.keys() - used):
        held: list[_Part] = [*base.rules[file], *base.tables[file]]
        for part in held:
            namesakes[type(part), part.id] += 1
            parts[type(part), part.id, namesakes[type(part), part.id]] = part
    return parts


def _written_alike(bases: Sequence[RuleBase], *parts: _Part) -> bool:
    files = [base.files[part.place.file] for base, part in zip(bases, parts, strict=True)]
    old, new = (
        (file.get("if_given"), file[str(part.place.path[0])][part.place.path[1]])
        for file, part in zip(files, parts, strict=True)
    )
    return old == new


def _focus(part: _Part, side: int) -> Focus:
    if isinstance(part, Rule):
        return Focus(side, part.place.file, rule=part.id, facts=part.sets)
    return Focus(
        side,
        part.place.file,
        table=part.id,
        facts=tuple(quantity.name for quantity in part.quantities.values()),
    )


def _only_shown(part: _Part) -> bool:
    return isinstance(part, Rule) and part.kind == "advice" and not decides(part)


def _whole(part: _Part, side: int) -> Change:
    if isinstance(part, Rule) and not part.table:
        content = as_sentence(f"{part.kind}: {part.formula.text if part.formula else part.advice}")
        content += f" When: {part.when.text}" if part.when else ""
    else:
        content = f"table of {len(_lines(part, side))} rows"
    focuses = (_focus(part, side),)
    if side == OLD:
        return Change("removed", part.title, "", content, "", focuses, _only_shown(part))
    return Change("added", part.title, "", "", content, focuses, _only_shown(part))


def _lines(part: _Part, side: int) -> list[Line]:
    return rule_lines(part, side) if isinstance(part, Rule) else catalogue_lines(part, side)


def _in_part(old: _Part, new: _Part) -> Iterator[Change]:
    focuses = (_focus(old, OLD), _focus(new, NEW))
    said = _said(old), _said(new)
    for key in {**said[OLD], **said[NEW]}:
        (meant, before), (meaning, after) = (fields.get(key, ("", "")) for fields in said)
        if meant != meaning:
            wording = key in _WORDING or (_only_shown(old) and _only_shown(new))
            wording |= key == "basis" and are_equally_sure(old.notes, new.notes)
            yield Change("changed", new.title, key, before, after, focuses, wording)
    yield from cell_changes(new.title, _lines(old, OLD), _lines(new, NEW))


def _said(part: _Part) -> dict[str, tuple[str, str]]:
    """Each thing that it states apart from its rows: what that means, and how it is written."""
    source = f"{part.source.document.id}, {part.source.at}"
    plain = {"title": part.title, "source": source, "remark": part.remark}
    plain["basis"] = notes_text(part.notes) or "printed"
    formulas: dict[str, Sequence[Formula | None]] = {}
    if isinstance(part, Rule):
        formulas = {"condition": [part.when], "runs if given": part.if_given, part.kind: [part.formula]}
        plain |= {
            "kind": part.kind,
            "sets": ", ".join(sorted(part.sets)),
            "essential": "yes" if part.essential else "no",
            "advice": part.advice,
            "effect": part.effect,
            "about": part.about,
            "shown for rejected hubs": "yes" if part.also_for_rejected_hubs else "no",
            "names a size": "yes" if part.names_size else "no",
            "when no row matches": part.table.otherwise if part.table else "",
        }
    else:
        plain |= {"figures of": part.of, "rows found by": part.by}
    said = {
        key: (
            " ".join(sorted(ast.dump(formula.tree) for formula in parts if formula)),
            " and ".join(formula.text for formula in parts if formula),
        )
        for key, parts in formulas.items()
    }
    return said | {key: (" ".join(text.split()), text) for key, text in plain.items()}


def _in_declaration(bases: Sequence[RuleBase], old: Family, new: Family) -> Iterator[Change]:
    def change(what: str, before: Any, after: Any, *focuses: Focus, wording: bool = False) -> Change:
        texts = in_words(before), in_words(after)
        subject = f"Family {new.name}"
        return Change(kind_of(before, after), subject, what, *texts, focuses, wording, new.id, new.place.file)

    for path, before, after in differences(_declared(bases[OLD], old), _declared(bases[NEW], new)):
        focuses = [_focus(new.rules[path[1]], NEW)] if _borrows(new, path) else []
        wording = path[0] not in ("borrows", "incomplete") or None not in (before, after)
        wording &= path[0] != "options"  # the safe size covers each of them
        yield change(
            " ".join(path).replace("not_on_file", "not on file:"), before, after, *focuses, wording=wording
        )
    for file in sorted(set(old.files) ^ set(new.files)):
        if all(file in base.files for base in bases):  # a new or removed file shows in its rules
            side = OLD if file in old.files else NEW
            parts: list[_Part] = [*bases[side].rules[file], *bases[side].tables[file]]
            texts = (file, None) if side == OLD else (None, file)
            yield change("uses", *texts, *(_focus(part, side) for part in parts))
    for names in ("sizes", "elements"):
        lists = [getattr(family.catalogue, names) for family in (old, new)]
        before, after = ([name for name in own if all(name in other for other in lists)] for own in lists)
        if before != after:
            tables = [table for table in new.catalogue.tables if table is new.catalogue.size_table]
            yield change(f"order of the {names}", before, after, *(_focus(table, NEW) for table in tables))


def _borrows(family: Family, path: Sequence[str]) -> bool:
    return path[0] == "borrows" and path[1] in family.rules


def _declared(base: RuleBase, family: Family) -> Mapping[str, Any]:
    empty: dict[str, Any] = {key: {} for key in ("symbols", "borrows", "not_on_file", "options")}
    return {**empty, **base.files[family.place.file]["family"]}


def _converted(bases: Sequence[RuleBase]) -> tuple[Focus, ...]:
    """Cells that are written alike, but in a unit that now stands for something else."""
    focuses: dict[Focus, None] = {}
    for family in bases[OLD].families.keys() & bases[NEW].families.keys():
        old, new = (_parts(base, family) for base in bases)
        for key in old.keys() & new.keys():
            if _written_alike(bases, old[key], new[key]):
                changes = cell_changes("", _lines(old[key], OLD), _lines(new[key], NEW))
                focuses |= {change.focuses[0]: None for change in changes}
    return tuple(sorted(focuses, key=repr))
