"""Selects a coupling for each position of a drive, or checks the one that is installed there."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from couplewise.batch.headers import INSTALLED, INSTALLED_FAMILY, INSTALLED_SIZE
from couplewise.errors import InputError
from couplewise.model.family import Family
from couplewise.model.rulebase import RuleBase
from couplewise.selecting.application import Application
from couplewise.selecting.enquiry import Enquiry
from couplewise.selecting.positions import at_each_position
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection, check_in, results_of, select_in, selection_of
from couplewise.wording import listing


class Enquirer(NamedTuple):
    rule_base: RuleBase
    families: Sequence[str]
    engine: str
    approved_only: bool

    @property
    def asked(self) -> list[Family]:
        return list(self.rule_base.families_named(self.families) or self.rule_base.families.values())

    def results_of(self, family: Family, application: Application) -> list[Result]:
        by_name = bool(self.families)
        return results_of(self.rule_base, family, application, self.engine, by_name, self.approved_only)

    def selection_of(self, application: Application, results: Iterable[Result]) -> Selection:
        named = self.rule_base.families_named(self.families)
        return selection_of(self.rule_base, application, list(results), named)

    def selections(self, application: Application, installed: Mapping[str, str]) -> list[Selection]:
        """One for the whole drive, or with installed couplings one for each position."""
        if not installed:
            return [self._select(application)]
        positions = self._positions(application)
        selections = []
        for position, at_position in positions.items():
            keys = [
                f"{key}_{position}" if f"{INSTALLED_SIZE}_{position}" in installed else key
                for key in INSTALLED
            ]
            family, size = installed.get(keys[0]), installed.get(keys[1])
            if size and keys[1] == INSTALLED_SIZE and len(positions) > 1:
                columns = listing(f"{INSTALLED_SIZE}_{name}" for name in positions)
                raise InputError.at(
                    INSTALLED_SIZE, f"this drive has several couplings; give position, or {columns}"
                )
            selections.append(
                self._check(at_position, family, size, keys[1]) if size else self._select(at_position)
            )
        used = {f"{INSTALLED_SIZE}_{position}" for position in positions}
        for key in installed:
            size_key = key.replace(INSTALLED_FAMILY, INSTALLED_SIZE)
            if size_key not in installed:
                raise InputError.at(
                    key, "a check needs the size too; leave both empty to have a size selected"
                )
            if size_key not in (INSTALLED_SIZE, *used):
                raise InputError.at(key, "this drive has no such position; give the ratio of its gearbox")
        return selections

    def _select(self, application: Application) -> Selection:
        return select_in(self.rule_base, application, self.families, self.engine, self.approved_only)

    def _check(self, application: Application, family: str | None, size: str, key: str) -> Selection:
        """Without a family, it is the only one asked for, or else the one that has a size so stamped."""
        family = family or (self.families[0] if len(self.families) == 1 else None)
        try:
            return check_in(self.rule_base, application, family, size, self.engine, self.approved_only)
        except InputError as error:
            raise InputError(
                problem._replace(field=key) if problem.field in ("size", "family") else problem
                for problem in error.problems
            ) from None

    def _positions(self, application: Application) -> dict[str, Application]:
        family = self.asked[0]
        names = [one.case.position for one in at_each_position(Enquiry(family, self.engine), application)]
        return {
            name: application.changed({family.positions.input: name})
            if name and family.positions
            else application
            for name in names
        }
