"""Puts a method together from the parts in method.yaml, or from the rules of a family that it is like."""

import re
from collections.abc import Collection, Iterable
from string import Template
from typing import Any

from couplewise.editing.catalogues.details import LIKE, Details
from couplewise.editing.catalogues.words import NAMES, packaged
from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.model.quantities import UNDER_TEST
from couplewise.model.rulebase import RuleBase
from couplewise.model.rules import Rule
from couplewise.reading.files.yaml_text import parse_yaml
from couplewise.wording import in_sentence, listing

_PARTS: dict[str, Any] = parse_yaml(packaged("method.yaml")).data
_TESTED = re.compile(r"(?:known|absent)\(([\w.]+)\)")


class Parts:
    def __init__(self, details: Details, rule_base: RuleBase) -> None:
        self._names, self._rule_base = {"id": details.prefix, "document": details.document}, rule_base
        self._by_stem = {name.rpartition(".")[0]: name for name in rule_base.files}
        self.uses: list[str] = []
        self.rules: list[dict[str, Any]] = []
        self.quantities: dict[str, dict[str, Any]] = {}
        self.borrows: dict[str, str] = {}
        self.symbols: dict[str, str] = {}

    def add(self, name: str, **names: str) -> None:
        """A shared file is left out where the method has its own rule for the matter."""
        part = _PARTS[name]
        for used in part.get("uses", ()):
            taken = self._files(self.uses)
            ids = {rule.id for rule in self._rules(taken)}
            if ids.isdisjoint(rule.id for rule in self._rules(self._files([used]) - taken)):
                self.uses += [used] * (self._by_stem[used] not in taken)
        self.rules += self._filled_in(part.get("rules", []), names)
        self.borrows |= part.get("borrows", {})

    def when(self, name: str) -> str:
        return str(self._filled_in(_PARTS["when"][name], {}))

    def add_stated_class(self) -> None:
        """The shared rules that read a load class or character; the rest of their file is for factors."""
        (used,) = _PARTS["factors_by_machine"]["uses"]
        file = self._by_stem[used]
        ids = {rule.id for rule in self._rule_base.rules[file] if NAMES["stated_class"] in rule.sets}
        self.rules += [entry for entry in self._rule_base.files[file]["rules"] if entry["id"] in ids]

    def add_method_of(self, other: Family, provided: Collection[str]) -> None:
        """The files behind its essential checks: its factors, its machine list and its formula."""
        essential = [check for check in other.checks if check.rule.essential]
        setters = [setter for name in other.rests_on(essential) for setter in other.setters.get(name, ())]
        own = [one for one in (*essential, *setters) if not one.target.startswith(("coupling.", "hub."))]
        stems = sorted({one.rule.place.file.rpartition(".")[0] for one in own})
        self.uses += [stem for stem in stems if self._by_stem[stem] not in self._files(set(stems) - {stem})]
        files = self._files(self.uses)
        has_sizes = [name for name in files for table in self._rule_base.tables[name] if "size" in table.keys]
        dimensions = [
            name for rule in self._rules(files) for name in rule.sets if name.startswith("coupling.")
        ]
        if other.place.file in files or has_sizes or dimensions:
            raise InputError.at(
                LIKE, f"the method of {other.name} is bound to its design. Give tables of factors."
            )
        figures = {name for check in essential for name in check.reads if "." in name} - {
            *provided,
            *other.setters,
        }
        if figures:
            titles = listing(
                f"'{self._rule_base.vocabulary.quantities[name].title}'" for name in sorted(figures)
            )
            raise InputError.at(LIKE, f"the method of {other.name} needs a column {titles}.")
        ids = {rule.id for rule in self._rules(files)}
        self.borrows |= {rule: reason for rule, reason in other.borrows.items() if rule in ids}
        self.symbols = dict(other.symbols)

    def not_on_file(self, provided: Collection[str]) -> dict[str, str]:
        """The figures that the rules need and the tables lack. A check on one leaves the result provisional."""
        files = self._files(self.uses)
        rules = self._rules(files)
        texts = [formula.text for rule in rules for formula in (rule.when, rule.formula) if formula]
        there = {*provided, *UNDER_TEST, *_TESTED.findall(" ".join(texts))}
        there.update(name for rule in rules for name in rule.sets)
        there.update(
            q.name
            for name in files
            for table in self._rule_base.tables[name]
            for q in table.quantities.values()
        )
        lacking = sorted({name for rule in rules for name in rule.reads if "." in name} - there)
        quantities = self._rule_base.vocabulary.quantities
        return {
            name: f"The tables on file give no {in_sentence(quantities[name].title)}." for name in lacking
        }

    def _files(self, stems: Iterable[str]) -> set[str]:
        """With all that they use."""
        found: set[str] = set()
        waiting = list(stems)
        while waiting:
            if (name := self._by_stem.get(stem := waiting.pop(), stem)) not in found:
                found.add(name)
                waiting += self._rule_base.files[name].get("uses", ())
        return found

    def _rules(self, files: Iterable[str]) -> list[Rule]:
        return [rule for name in files for rule in self._rule_base.rules[name]]

    def _filled_in(self, data: Any, names: dict[str, str]) -> Any:
        if isinstance(data, dict):
            return {key: self._filled_in(value, names) for key, value in data.items()}
        if isinstance(data, list):
            return [self._filled_in(item, names) for item in data]
        return re.sub(r"^\((\w+)\)", r"\1", Template(data).substitute(self._names | names))


def shared_files() -> set[str]:
    """All that the parts may use."""
    return {f"{stem}.yaml" for part in _PARTS.values() for stem in part.get("uses", ())}
