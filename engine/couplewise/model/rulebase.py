"""The whole rule base, compiled from the plain data of its files."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from couplewise.errors import Finding, InputError, Place, Problem
from couplewise.model.catalogue import Catalogue, CatalogueTable
from couplewise.model.citations import Document, Library
from couplewise.model.family import Family
from couplewise.model.policy import compile_policy
from couplewise.model.policy_rules import with_policy_quantities
from couplewise.model.positions import Positions
from couplewise.model.preference import compile_preference
from couplewise.model.quantities import UNDER_TEST
from couplewise.model.report import Report
from couplewise.model.rules import compile_rules
from couplewise.model.vocabulary import Files, Vocabulary, named_entries, sections
from couplewise.reading.values.names import did_you_mean, name_key, similar

RATED_TORQUE, REQUIRED_TORQUE = "rated_torque_nm", "required_torque_nm"  # keys of a result
REQUIRED_PEAK = "required_peak_torque_nm"


class RuleBase:
    """`files` must have passed the schema. Use it only if `findings` is empty; `loading` sees to that."""

    def __init__(
        self,
        files: Files,
        folder: Path | None = None,
        incomplete: Iterable[str] = (),
        warnings: Iterable[Finding] = (),
    ) -> None:
        files = with_policy_quantities(files)
        self.files, self.folder = files, folder
        self.warnings = tuple(warnings)  # of `rules check`, neither mended nor acknowledged
        self.packed = b""  # as it was before its first use, if `loading` has kept that
        self.incomplete = set(incomplete)  # files that lost more than single rules to a mistake
        report = Report()
        self.findings = report.findings
        self.vocabulary = vocabulary = Vocabulary(files, report)
        library = Library(report)
        for name, (entry, _) in named_entries(files, ("documents",), report).items():
            library.documents[name] = Document(name, **entry)
        self.documents = library.documents
        for kind, place in named_entries(files, ("units",), Report()).values():
            library.citation(kind, place)
        self.rules = {
            name: compile_rules(name, file, vocabulary, library, report) for name, file in files.items()
        }
        self.incomplete.update(f.place.file for f in report.findings if f.place.path == ("if_given",))
        self.tables: dict[str, list[CatalogueTable]] = {name: [] for name in files}
        for entries, place in sections(files, "catalogue"):
            for index, entry in enumerate(entries):
                if entry is not None:  # else refused by the schema
                    self._add_table(
                        CatalogueTable(entry, place.at(index), vocabulary, library, report), report
                    )
        self.positions = {
            place.file: Positions(entry, place, vocabulary, report)
            for entry, place in sections(files, "positions")
        }
        self.preference = compile_preference(files, vocabulary, report)
        self.families: dict[str, Family] = {}
        # Families that lost a rule or file to a mistake; what then seems to be lacking is no news.
        self.damaged: set[str] = set()
        if all(name in vocabulary.quantities for name in UNDER_TEST):
            for entry, place in sections(files, "family"):
                self._add_family(entry, place, report)
        if not self.families and not report.findings and not self.incomplete:
            report.add(
                "no-family", Place("rules"), "there is no family.", "Add one with `couplewise rules new`."
            )
        self.families = dict(sorted(self.families.items()))
        self.policy = compile_policy(files, vocabulary, self.families, report)
        self.findings[:] = dict.fromkeys(self.findings)  # a shared file is looked at once for each family

    @cached_property
    def digest(self) -> str:
        return digest_of(self.files)

    def warnings_of(self, family: Family) -> list[Finding]:
        """Those on its files, and on a file in its folder that is not read."""
        folder = family.place.file.rpartition("/")[0]
        return [
            warning
            for warning in self.warnings
            if (file := warning.place.file) in family.files or file.rpartition("/")[0] == folder
        ]

    def families_named(self, names: Iterable[str]) -> list[Family]:
        """By id or name, in any case."""
        found, problems = {}, []
        for name in names:
            if family := self.families.get(name) or self._by_name.get(name_key(name)):
                found[family.id] = family
            else:
                hint = f"{did_you_mean(similar(name, self.families))}The families are {', '.join(self.families)}."
                problems.append(Problem("family", f"there is no family '{name}'. {hint}"))
        if problems:
            raise InputError(problems)
        return list(found.values())

    def _add_table(self, table: CatalogueTable, report: Report) -> None:
        tables = self.tables[table.place.file]
        if any(other.id == table.id for other in tables):
            message = f"the id '{table.id}' is already used by another table in this file."
            report.add("repeated-id", table.place.at("id"), message, "Give one of the two tables another id.")
        tables.append(table)

    @cached_property
    def _by_name(self) -> dict[str, Family]:
        return {
            name_key(text): family for family in self.families.values() for text in (family.name, family.id)
        }

    def _add_family(self, entry: Mapping[str, Any], place: Place, report: Report) -> None:
        if other := self.families.get(entry["id"]):
            message = f"the family '{other.id}' is already declared in {other.place.file}."
            report.add("repeated-id", place.at("id"), message, "Give each family an id of its own.")
            return
        before = len(report.findings)
        files = self._files_of(place.file, report)
        rules = [rule for name in files for rule in self.rules[name]]
        tables = [table for name in files for table in self.tables[name]]
        written = sum(len(self.files[name].get("rules", ())) for name in files)
        damaged = (
            len(report.findings) > before
            or len({rule.id for rule in rules}) < written
            or not all(table.is_whole for table in tables)
            or not self.incomplete.isdisjoint(files)
        )
        rating = self.vocabulary.reported.get(RATED_TORQUE, "")
        catalogue = Catalogue(tables, rating, report)
        for element in catalogue.elements:
            self.vocabulary.offer_element(element)
        family = self.families[entry["id"]] = Family(
            entry, place, files, rules, catalogue, self.vocabulary, report
        )
        family.positions = next((self.positions[name] for name in files if name in self.positions), None)
        if damaged:
            self.damaged.add(family.id)
        else:
            catalogue.check_complete(place, report)
            family.check_references(report)

    def _files_of(self, family_file: str, report: Report) -> list[str]:
        """The files in the family's folder, and all that they use."""
        folder = family_file.rpartition("/")[0]
        found = [name for name in self.files if name.rpartition("/")[0] == folder]
        by_stem = {name.rpartition(".")[0]: name for name in self.files}
        for name in found:
            for index, used in enumerate(self.files[name].get("uses", ())):
                file = by_stem.get(used) or (used if used in self.files else None)
                if not file:
                    mend = did_you_mean(similar(used, by_stem)) + "Name it from the top of the rule folder."
                    report.add(
                        "unknown-file", Place(name, ("uses", index)), f"there is no file '{used}'.", mend
                    )
                elif file not in found:
                    found.append(file)
        return sorted(found)


def digest_of(files: Files) -> str:
    """Of what files say: comments, layout, line ends, rule order, examples and acknowledgements do not count."""
    content = {}
    for name, file in files.items():
        said = {key: value for key, value in file.items() if key not in ("examples", "acknowledged")}
        if "rules" in said:
            said["rules"] = sorted(said["rules"], key=lambda rule: rule["id"])
        if "uses" in said:
            said["uses"] = sorted(said["uses"])
        if "examples" not in file or said.keys() - {"format", "title"}:
            content[name] = said
    return "sha256:" + hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
