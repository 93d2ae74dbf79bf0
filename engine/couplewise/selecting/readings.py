"""The readings of what a user left unsaid: each choice, each row of a machine list, a standard motor's shaft."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from couplewise.model.family import Family
from couplewise.model.machine_list import MachineList
from couplewise.model.machine_rows import alike, named_by, rows_that_apply
from couplewise.model.quantities import Input
from couplewise.model.remembering import remembered
from couplewise.model.rules import Rule
from couplewise.model.tables import Match
from couplewise.model.thresholds import bands_on, constants_against
from couplewise.model.values import Known, Unknown
from couplewise.selecting.application import Application
from couplewise.selecting.result import Missing, Result
from couplewise.wording import few, in_sentence, number

_MOST_CHOICES = 64


class Reading(NamedTuple):
    """One thing that the user may have meant."""

    about: Input
    label: str
    values: tuple[tuple[str, Known], ...] = ()  # inputs that it takes as given
    rule: Rule | None = None  # or else a machine list,
    rows: tuple[int, ...] = ()  # and the rows of it that all give the same
    is_likely: bool = False  # if the maker refers it, no size can be called safe
    is_any_machine: bool = False  # nothing that the user said points to these rows
    weight: int = 1

    def applied_to(self, application: Application) -> Application:
        case = application.case
        case = case._replace(
            readings=case.readings.union(name for name, _ in self.values),
            carried={name: fact for name, fact in case.carried.items() if name not in dict(self.values)},
            rows={**case.rows, self.rule.id: self.rows[0]} if self.rule else case.rows,
        )
        return application.with_values({**application.values, **dict(self.values)}, case)

    @property
    def machines(self) -> list[str]:
        table = self.rule.table if self.rule else None
        if not isinstance(table, MachineList):
            return []
        return [row_label(table, named_by(table, row), False) for row in self.rows]

    @property
    def phrase(self) -> str:
        return self.label if self.rule else f"{in_sentence(self.about.title)} {self.label}"


def standard_readings(result: Result) -> list[Reading]:
    """For each unknown input that has a standard value, such as a motor's shaft."""
    run, inputs, readings = result.run, result.method.vocabulary.inputs, []
    if not result.found and result.status != "needs_input":
        return []
    for given in result.method.vocabulary.with_standard:
        if type(run.values[given.name]) is not Unknown or given.name in run.case.carried:
            continue
        value = run.values.get(given.standard, run.values[given.name])
        if type(value) is not Unknown:
            flags = [
                (flag.name, True)
                for flag in inputs.values()
                if flag.set_by == given.name and flag.standard and run.values.get(flag.standard) is True
            ]
            readings.append(Reading(given, given.show(value, 6), ((given.name, value), *flags)))
    return readings


def readings_of(result: Result) -> list[Reading]:
    """Those of the first thing that a result asks for. None if it asks for anything that has no end of replies."""
    each = [_readings(missing, result) for missing in result.missing]
    return each[0] if each and all(each) else []


def _readings(missing: Missing, result: Result) -> list[Reading]:
    family, cause = result.method, missing.cause
    if not cause:
        return []
    asked = family.vocabulary.inputs[cause.name]
    if cause.kind == "choice":
        return _listed_rows(result, missing)
    if asked.name in result.run.given:
        return []
    inputs = family.vocabulary.inputs
    if asked.type == "machine":
        return list(_every_row(result, None))
    stands_for_machine = any(inputs[name].type == "machine" for name in asked.instead)
    return [*_choices(family, asked), *(_every_row(result, asked) if stands_for_machine else ())]


@remembered
def _choices(family: Family, asked: Input) -> tuple[Reading, ...]:
    if asked.type == "whole" and asked.name not in family.options:
        return tuple(_whole_numbers(family, asked))
    choices: Sequence[Known] = family.options.get(asked.name) or list(asked.choices)
    if asked.type == "yes/no":
        choices = [False, True]
    is_load = bool(asked.lightest_first) or asked.name in family.options
    return tuple(
        Reading(asked, asked.show(choice), ((asked.name, choice),), is_likely=is_load)
        for choice in choices
        if len(choices) <= _MOST_CHOICES
    )


def _whole_numbers(family: Family, asked: Input) -> Iterator[Reading]:
    """One reading for each stretch of numbers that the family's rules treat alike."""
    if not asked.range.high - asked.range.low <= _MOST_CHOICES:
        return
    bands, constants = bands_on(family, asked.name), constants_against(family, asked.name)
    numbers = [
        float(n) for n in range(int(asked.range.low), int(asked.range.high) + 1) if asked.range.holds(n)
    ]

    def treatment(value: float) -> list[bool]:
        return [band.holds(value) for band in bands] + [
            side for c in constants for side in (value < c, value > c)
        ]

    for _, stretch in groupby(numbers, treatment):
        first, *others = stretch
        until = "" if not others else " or more" if others[-1] == numbers[-1] else f" to {number(others[-1])}"
        yield Reading(asked, number(first) + until, ((asked.name, first),), weight=1 + len(others))


def _listed_rows(result: Result, missing: Missing) -> list[Reading]:
    """The machine has several rows in a maker's list."""
    for production, match in result.run.results.items():
        table = production.rule.table
        if (
            isinstance(table, MachineList)
            and type(match) is Match
            and missing.cause in getattr(match.value, "causes", ())
        ):
            machine = result.run.values[table.keys[table.machine_key].name]
            readings = list(_row_readings(production.rule, match.rows, machine))
            if len(readings) > 1:
                return readings
            # One listed kind of a machine says little about all its other kinds.
            return readings + list(
                _row_readings(production.rule, rows_that_apply(table, result.run.values), None)
            )
    return []


def _every_row(result: Result, stand_in: Input | None) -> Iterator[Reading]:
    """The machine may be any in the maker's lists. A list that only gives the stand-in's choices adds nothing."""
    family, run = result.method, result.run
    if run.case.rows:
        return
    for rule in family.machine_lists:
        table = rule.table
        assert isinstance(table, MachineList)
        if stand_in and all(column.choices is stand_in.choices for column in table.results):
            continue
        logic = next(p.logic for p in family.setters[rule.sets[0]] if p.rule is rule)
        machine = table.keys[table.machine_key].name
        if logic.is_open(run.given | {machine}) and logic.call.on(run.values) is not None:
            yield from _row_readings(rule, rows_that_apply(table, run.values), None)


@remembered
def _row_readings(rule: Rule, rows: tuple[int, ...], machine: str | None) -> tuple[Reading, ...]:
    table = rule.table
    assert isinstance(table, MachineList)
    about = table.vocabulary.inputs[table.keys[table.machine_key].name]
    readings = []
    for group in alike(table, rows):
        named = [named_by(table, row) for row in group]
        is_own = any(one.get(about.name) == machine for one in named)
        label = few(dict.fromkeys(row_label(table, one, is_own) for one in named), "or")
        readings.append(Reading(about, label, (), rule, group, is_own, machine is None, len(group)))
    return tuple(readings)


def row_label(table: MachineList, named: Mapping[str, Known], with_industry: bool) -> str:
    machine, *industry = [table.vocabulary.inputs[name].show(value) for name, value in named.items()] or [
        "any"
    ]
    return f"{machine} ({industry[0]})" if industry and with_industry else machine
