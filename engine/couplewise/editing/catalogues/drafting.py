"""From a technician's files to the rule files of a new family. Writing is left to `saving`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from couplewise.editing.catalogues.answers import FAMILY, SHEETS, Answers
from couplewise.editing.catalogues.columns import read_columns
from couplewise.editing.catalogues.details import LIKE, Details
from couplewise.editing.catalogues.factors import FactorTable
from couplewise.editing.catalogues.machine_names import MachineNames
from couplewise.editing.catalogues.own_method import OwnMethod
from couplewise.editing.catalogues.parts import Parts, shared_files
from couplewise.editing.catalogues.sizes import Sizes
from couplewise.editing.catalogues.tables import Table, input_of, tables_in
from couplewise.editing.catalogues.words import in_brackets
from couplewise.editing.catalogues.yaml_writing import file_text
from couplewise.editing.contents import EditError
from couplewise.editing.saving import OpenFolder
from couplewise.errors import Finding, InputError, UnreadableError
from couplewise.linting.findings import Doubt
from couplewise.loading import load_texts
from couplewise.model.rulebase import RuleBase
from couplewise.reading.files.sheets import Row, Sheet, open_sheets
from couplewise.reading.values.names import name_key

MARK = "Made by `couplewise rules catalogue`."
_FAMILY_ID = re.compile(r"[a-z0-9][a-z0-9_-]{0,59}")
_UNCLASSED = "unclassed-machine"


class Draft:
    """Raises InputError or EditError for a mistake. While `answers` has open questions there are no files."""

    def __init__(
        self,
        folder: OpenFolder,
        family_id: str,
        paths: Sequence[Path],
        answers: Path,
        given: Mapping[str, str],
        replace: bool,
    ) -> None:
        """`given` are rows of the Family sheet. They win over the replies in the workbook `answers`."""
        self.home = f"rules/{family_id}/"
        self._others = _without_made_files(folder, family_id, replace)
        # Files that the editor added to the family lean on it, so they only rejoin it at the end.
        apart = {name: text for name, text in self._others.items() if not name.startswith(self.home)}
        self.rule_base = rule_base = load_texts(apart, folder.path)
        _require_place(rule_base, family_id)
        self.answers, self.notices = Answers(), list[str]()
        self.files: dict[str, dict[str, Any]] = {}
        tables = [table for path in paths for table in self._read(path)]
        if answers.exists():
            self._read_answers(answers)
        for about, reply in given.items():
            self.answers.give(FAMILY, "", about, reply)
        self.details = details = Details(family_id, self.answers, rule_base)
        examples = [table for table in tables if table.column("expected") is not None]
        tables = [table for table in tables if table not in examples]
        sized = [
            table
            for table in tables
            if table.column("size") is not None or table.column("element") is not None
        ]
        if not sized:
            raise InputError.at("The tables", "none has a column headed Size.")
        for table in tables:
            details.ask_for_page(table)
        checked = (
            tuple(name for name in sorted(details.like.rests_on_checks) if "." in name)
            if details.like
            else ()
        )
        self.columns = read_columns(sized, self.answers, rule_base.vocabulary, checked)
        factors = [
            FactorTable(table, self.answers, rule_base.vocabulary) for table in tables if table not in sized
        ]
        # In a machine list, a line of text is a heading.
        lists = [one.table for one in factors if one.machines]
        self.notices += [text for table in tables for text in table.unread(with_rows=table not in lists)]
        listed = [machine for table in factors for machine in table.machines]
        self.machines = MachineNames(listed, self.answers, rule_base.vocabulary)
        if bool(factors) == bool(details.like):
            cause = "give either tables of factors, or with --like a family whose factors this one shares."
            raise InputError.at(LIKE, cause)
        if not self.answers.open:
            self.sizes = Sizes(self.columns, details, rule_base.vocabulary)
            self.notices += self.sizes.notices
            self._make(factors, examples)

    @property
    def texts(self) -> dict[str, str]:
        """The whole rule base, as it is to be."""
        own = {f"{self.home}{name}.yaml": file_text(MARK, data) for name, data in self.files.items()}
        return {**self._others, **own}

    def settle_unlisted(self, warnings: Sequence[Finding]) -> bool:
        """No maker lists every machine, and one that is not listed gets the size for the heaviest."""
        for warning in warnings:
            if (
                isinstance(warning, Doubt)
                and warning.code == _UNCLASSED
                and warning.place.file.startswith(self.home)
            ):
                reason = "The maker's list lacks them, so they are sized for its heaviest load."
                self.files["family"]["acknowledged"] = [
                    {"code": _UNCLASSED, "about": warning.about, "reason": reason}
                ]
                count = warning.about.partition(": ")[2]
                self.notices.append(f"The list lacks {count}. Each of those is sized for its heaviest load.")
                return True
        return False

    def _read(self, path: Path) -> Iterator[Table]:
        for sheet, rows in _sheets(path):
            own = next((name for name in SHEETS if name_key(name) == name_key(sheet.name)), None)
            if own:
                self.answers.read(own, rows)
            elif sheet.hidden:
                self.notices.append(f"'{sheet.name}' is hidden, and is not read.")
            elif tables := tables_in(sheet.name, rows, self.rule_base.vocabulary):
                yield from tables
            elif sum(len(set(row.cells) - {None}) > 1 for row in rows) > 1:
                # It may hold a factor, which must not be lost.
                cause = "no header names a size, a machine or an input such as Driver. Add one, or hide the sheet."
                raise InputError.at(f"'{sheet.name}'", cause)
            elif rows:
                self.notices.append(f"'{sheet.name}' holds no table, and is not read.")

    def _read_answers(self, path: Path) -> None:
        """It is written anew each time, so it must hold nothing else."""
        sheets = _sheets(path)
        if others := [sheet.name for sheet, rows in sheets if rows and sheet.name not in SHEETS]:
            raise EditError(
                f"{path}: its sheet '{others[0]}' would be lost. Name another file with --answers."
            )
        for sheet, rows in sheets:
            self.answers.read(sheet.name, rows)

    def _make(self, factors: Sequence[FactorTable], examples: Sequence[Table]) -> None:
        details, sizes, parts = self.details, self.sizes, Parts(self.details, self.rule_base)
        provided = {*sizes.figures, "hub.kind"}
        if details.like:
            parts.add_method_of(details.like, provided)
        else:
            self.formula = OwnMethod(factors, self.machines, details, parts, self.rule_base).in_words
        parts.add("every_family")
        has_range = any(
            self.rule_base.vocabulary.quantities[name].is_limit
            for name in provided
            if _is_elements(name, sizes)
        )
        parts.add("with_temperatures" if has_range else "without_temperatures")
        if sizes.has_bushes:
            parts.add("with_bushes")
        family = {
            "id": details.id,
            "name": details.name,
            "description": f"{details.type.capitalize()} coupling",
        }
        more = {
            "symbols": parts.symbols,
            "borrows": parts.borrows,
            "not_on_file": parts.not_on_file(provided),
        }
        document = _filled({"title": details.title, "publisher": details.maker})
        self.files["family"] = {
            "family": family | _filled(more),
            "uses": parts.uses,
            "documents": {details.document: document},
        }
        self.files["catalogue"] = sizes.file()
        if parts.rules:
            self.files["method"] = _filled(
                {"title": "Selection", "quantities": parts.quantities, "rules": parts.rules}
            )
        self.files |= self.machines.files()
        if cases := [case for table in examples for case in self._examples(table)]:
            self.files["examples"] = {"examples": cases}

    def _examples(self, table: Table) -> Iterator[dict[str, Any]]:
        """A row for each: its inputs under their names, and the size that the maker arrives at."""
        vocabulary, expected = self.rule_base.vocabulary, table.column("expected") or 0
        for number, row in enumerate(table.rows, 1):
            given = {}
            for index, (header, entry) in enumerate(zip(table.headers, row, strict=True)):
                if index == expected or not entry.text:
                    continue
                if not (name := input_of(header, vocabulary)):
                    raise InputError.at(
                        entry.where, f"'{header}' is no input. `couplewise inputs` lists them."
                    )
                unit = next(iter(in_brackets(header)), "") if entry.is_figure else ""
                figure = f"{table.figure(entry, '', vocabulary)[0]:.12g}" if entry.is_figure else entry.text
                given[name] = f"{figure} {unit}".strip()
            if given and row[expected].text:
                yield {
                    "title": f"{table.name}, case {number}",
                    "given": given,
                    "expect": {"size": row[expected].text},
                }


def _sheets(path: Path) -> list[tuple[Sheet, list[Row]]]:
    try:
        return [(sheet, list(sheet)) for sheet in open_sheets(path)]
    except UnreadableError as error:
        raise InputError.at(f"{path}:{error.line}" if error.line else str(path), f"{error}.") from None


def _is_elements(name: str, sizes: Sizes) -> bool:
    return name.startswith("element.") and name not in sizes.quantities


def _filled(data: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value}


def _without_made_files(folder: OpenFolder, family_id: str, replace: bool) -> dict[str, str]:
    folder.require_writable()
    if not _FAMILY_ID.fullmatch(family_id):
        cause = "Use up to 60 small letters, digits and hyphens, such as acme-jaw, and then name the files."
        raise EditError(f"'{family_id[:80]}' cannot be a family's id. {cause}")
    own = {name: text for name, text in folder.texts.items() if name.startswith(f"rules/{family_id}/")}
    made = {name for name, text in own.items() if MARK in text}
    if own and not made:
        raise EditError(f"There is a folder rules/{family_id} already; choose another id.")
    if made and not replace:
        raise EditError(
            f"{family_id} has been made already. --replace makes it anew, without later edits to its files."
        )
    return {name: text for name, text in folder.texts.items() if name not in made}


def _require_place(rule_base: RuleBase, family_id: str) -> None:
    if family_id in rule_base.families:
        raise EditError(f"There is a family '{family_id}' already; choose another id.")
    if lacking := sorted(shared_files() - rule_base.files.keys()):
        raise EditError(
            f"This rule folder has no {lacking[0]}. `couplewise rules upgrade` brings it up to date."
        )
