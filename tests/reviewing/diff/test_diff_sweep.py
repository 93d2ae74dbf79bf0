"""Changes each single figure by a small step, and needs `rules diff` to find a duty whose result changes.

Where it finds none, `why_inert` must prove from the catalogue alone that there is none. The rules are the first
release's, which never change. A seeded sample of each column is tried; with FULL_SWEEP=1, every cell.
"""

import copy
import math
import os
import random
from functools import cache, partial
from typing import NamedTuple

import pytest

from couplewise.model.bands import Band, parse_band
from couplewise.model.catalogue import CatalogueTable
from couplewise.model.citations import Library
from couplewise.model.report import Report
from couplewise.model.rules import compile_rules
from couplewise.reviewing.diff.impact import Impact
from couplewise.reviewing.diff.rule_changes import changes_between
from linting.seeding import released

FLEX = "desch-flex"
STEP = 0.02
DECIDING = ("provisional", "refer", "not_applicable", "refuse")


class Edit(NamedTuple):
    part: object  # a rule or a catalogue table
    column: str
    row: int
    cells: dict  # the new text of that column, by row; a band end belongs to two rows

    def __str__(self):
        return f"{self.part.id}, {self.column}, row {self.row + 1} {written(self.part)['rows'][self.row]}: {self.cells}"


def sampled(edits, count):
    return edits if os.environ.get("FULL_SWEEP") else random.Random(6).sample(edits, min(count, len(edits)))


@cache
def only(family):
    base = copy.copy(released()[1])
    base.families = {family: base.families[family]}
    base.files = {name: base.files[name] for name in base.families[family].files} | {
        name: {key: file[key] for key in ("examples",) if key in file}
        for name, file in base.files.items()
        if name not in base.families[family].files and "examples" in file
    }
    return base


def written(part, files=None):
    section, index = part.place.path
    entry = (files or released()[1].files)[part.place.file][section][index]
    return entry.get("table", entry)


def edited(family, edit):
    """Compiles only the edited table anew, as a thousand whole rule bases would take minutes."""
    old, report = only(family), Report()
    file, (section, index) = edit.part.place
    entry = copy.deepcopy(old.files[file][section][index])
    entries = [entry if i == index else other for i, other in enumerate(old.files[file][section])]
    new = copy.copy(old)
    new.files = {**old.files, file: {**old.files[file], section: entries}}
    table = written(edit.part, new.files)
    for row, text in edit.cells.items():
        _, mark, footnote = table["rows"][row][column := table["columns"].index(edit.column)].partition(" ^")
        table["rows"][row][column] = text + mark + footnote
    library = Library(report)
    library.documents = old.documents
    if section == "rules":
        alone = {**new.files[file], "rules": [other if other is entry else None for other in entries]}
        (part,) = compile_rules(file, alone, old.vocabulary, library, report)
        new.rules = {**old.rules, file: [part if rule is edit.part else rule for rule in old.rules[file]]}
    else:
        part = CatalogueTable(entry, edit.part.place, old.vocabulary, library, report)
        new.tables = {**old.tables, file: [part if t is edit.part else t for t in old.tables[file]]}
    new.families = {}
    place = old.families[family].place
    new._add_family(old.files[place.file]["family"], place, report)
    assert not report.findings, edit
    return new


def is_found(family, edit):
    old, new = only(family), edited(family, edit)
    changes = changes_between(old, new)
    assert [change.id for change in changes] == [edit.part.id] * len(edit.cells), edit
    impact = Impact((old, new), changes)
    for change in changes:
        if not impact.turns:
            impact.search(change)
    assert all(turn.causes and turn.old != turn.new for turn in impact.turns), edit
    return bool(impact.turns)


def texts(part, column):
    table = written(part)
    return [row[table["columns"].index(column)].partition(" ^")[0] for row in table["rows"]]


def stepped(value, sign, whole=False):
    return value + sign * (1 if whole else abs(value) * STEP or STEP)


def other_values(quantity, text, value, column):
    if isinstance(value, bool):
        return ["no" if value else "yes"]
    if isinstance(value, float):
        return [f"{stepped(value, sign):.8g}" for sign in (1, -1)]
    if isinstance(value, tuple):  # each bore in turn
        moved = [[n + sign * 0.5 * (n == bore) for n in value] for bore in value for sign in (1, -1)]
        return [" ".join(f"{n:g}" for n in bores) for bores in moved]
    if isinstance(value, str):  # the next class or bush either way
        among = [*quantity.choices] or list(dict.fromkeys(t for t in column if t != "-"))
        among = [choice for choice in among if choice != "any"]
        return list({among[(among.index(value) + sign) % len(among)] for sign in (1, -1)} - {value})
    return []


def band_edits(rule, key):
    """Each end, either way; the row that shares it gives way, so that the table stays sound."""
    rows, at = rule.table.rows, rule.table.keys.index(key)
    for index, row in enumerate(rows):
        band = row.conditions[at]
        for end, facing, outward in (("low", "high", -1), ("high", "low", 1)) if band else ():
            if not math.isfinite(value := getattr(band, end)):
                continue
            whole = key.type == "whole"
            for sign in (1, -1):
                moved = {index: band._replace(**{end: stepped(value, sign, whole)})}
                if moved[index].low > moved[index].high:  # a single value moves as a whole
                    moved[index] = Band(*[getattr(moved[index], end)] * 2, True, True)
                for other, neighbour in enumerate(rows):
                    same = [c for i, c in enumerate(neighbour.conditions) if i != at] == [
                        c for i, c in enumerate(row.conditions) if i != at
                    ]
                    shared = same and other != index and getattr(neighbour.conditions[at], facing)
                    if shared is not False and shared in (value, value + outward * whole):
                        shifted = shared + getattr(moved[index], end) - value
                        moved[other] = neighbour.conditions[at]._replace(**{facing: shifted})
                if min(moved) == index:
                    yield Edit(rule, key.name, index, {i: str(band) for i, band in moved.items()})


def edits_of(family):
    """Every cell, by whether any check or status can rest on it."""
    method, deciding, idle = only(family).families[family], [], set()
    ends = [p for p in method.productions if p.rule.kind == "check" or p.rule.effect in DECIDING]
    used = method.rests_on(ends)
    if "shaft.diameter" in used:
        shafts = method.vocabulary.shafts.values()
        used |= method.rests_on([p for name in shafts for p in method.setters.get(name, ())])
    used |= {f"{table.of}.{table.by}" for table in method.catalogue.tables if table.by}
    for rule in (rule for rule in method.rules.values() if rule.table):
        for index, result in enumerate(rule.table.results):
            if result.name not in used:
                idle.add(result.name)
                continue
            column = texts(rule, result.name)
            for at, row in enumerate(rule.table.rows):
                others = other_values(result, column[at], row.matches[index].value, column)
                deciding += [Edit(rule, result.name, at, {at: text}) for text in sorted(others)]
        if used & set(rule.sets):
            deciding += [edit for key in rule.table.keys if key.is_number for edit in band_edits(rule, key)]
    for table in method.catalogue.tables:
        for index, quantity in table.quantities.items():
            if quantity.name not in used:
                idle.add(quantity.name)
                continue
            column = texts(table, name := table.grid.columns[index])
            for at, figures in enumerate(table.rows.values()):
                others = other_values(quantity, column[at], figures[quantity.name].value, column)
                deciding += [Edit(table, name, at, {at: text}) for text in sorted(others)]
    return deciding, idle


# The proofs read the catalogue as it is written, and run no selection.
@cache
def flex_rows(table_id):
    method = only(FLEX).families[FLEX]
    part = next(p for p in (*method.catalogue.tables, *method.rules.values()) if p.id == table_id)
    table = written(part)
    return [
        dict(zip(table["columns"], (c.partition(" ^")[0] for c in row), strict=True)) for row in table["rows"]
    ]


def stocked(flange):
    bush = next(row for row in flex_rows("bushes") if row["bush"] == flange["bush"])
    return {bore for bore in map(float, bush["bores"].split()) if bore <= float(flange["max_bore"])}


@cache
def flanges_taking(shaft, speed_class=None):
    """Of the sizes that may run as fast as the slowest motor of that class."""
    classes = [row for row in flex_rows("nominal-speed") if row["nominal_speed"] == speed_class]
    slowest = parse_band(classes[0]["speed"]).low if classes else 0
    fast_enough = [row["size"] for row in flex_rows("technical-data") if float(row["max_speed"]) > slowest]
    return {
        (flange["size"], flange["hub"])
        for flange in flex_rows("flanges")
        if flange["size"] in fast_enough
        if (
            float(flange["min_bore"]) <= shaft <= float(flange["max_bore"])
            if flange["bush"] == "-"
            else any(math.isclose(shaft, bore) for bore in stocked(flange))
        )
    }


def millimetres(text):
    return float(text.removesuffix(" in")) * (25.4 if text.endswith(" in") else 1)


def frame_shafts(speed_class):
    rows = flex_rows("iec-shaft")
    return [
        r["frame_shaft"]
        for r in rows
        if r["nominal_speed"] == "any" or parse_band(r["nominal_speed"]).holds(speed_class)
    ]


def values_moved(edit):
    """For a band: a value on each stretch, and at each end, that now falls into another row or none."""
    before = [parse_band(texts(edit.part, edit.column)[row]) for row in edit.cells]
    after = [parse_band(text) for text in edit.cells.values()]
    ends = sorted({end for band in (*before, *after) for end in band[:2] if math.isfinite(end)})
    points = [*ends, *((low + high) / 2 for low, high in zip(ends, ends[1:]))]  # noqa: B905, RUF007
    return [p for p in points if [band.holds(p) for band in before] != [band.holds(p) for band in after]]


def why_inert(edit):
    table, column, rows = edit.part.id, edit.column, flex_rows(edit.part.id)
    row, text = rows[edit.row], edit.cells[edit.row]
    hottest = max(float(tyre["max_temperature"]) for tyre in flex_rows("tyres"))
    referred = next(r for r in flex_rows("start-surcharge") if r["start_surcharge"] == "refer")
    most_starts = parse_band(referred["starts_per_hour"]).low
    is_band = column in [key.name for key in edit.part.table.keys] if hasattr(edit.part, "table") else False
    for key, limit, reason in (
        ("temperature", hottest, "no tyre stands that heat"),
        ("starts_per_hour", most_starts, "the start surcharge refers that many starts to the maker"),
    ):
        if key not in row or table == "start-surcharge":
            continue
        if min(values_moved(edit)) > limit if is_band else parse_band(row[key]).low >= limit:
            return reason
    if column == "frame_shaft":
        old, new = (
            flanges_taking(millimetres(shaft), row.get("nominal_speed")) for shaft in (row[column], text)
        )
        return "the same flanges take the old and the new shaft" if old == new else None
    if table == "flanges" and row["bush"] != "-" and stocked(row) == stocked(row | {column: text}):
        return "the flange takes the same stocked bores"
    if table == "nominal-speed":
        classes = [rows[index]["nominal_speed"] for index in edit.cells] + [text] * (not is_band)
        if all(c[0].isdigit() for c in classes) and len({str(frame_shafts(float(c))) for c in classes}) == 1:
            return "every frame has the same shaft in both speed classes"
    if table == "iec-shaft" and is_band:
        classes = [
            float(r["nominal_speed"]) for r in flex_rows("nominal-speed") if r["nominal_speed"].isdigit()
        ]
        if all(parse_band(row[column]).holds(c) == parse_band(text).holds(c) for c in classes):
            return "no speed class lies between the old and the new end"
    if column == "cylinders":
        if len(edit.cells) == 2 and len({rows[index]["table_factor"] for index in edit.cells}) == 1:
            return "the rows on both sides have the same factor"
        if not any(value >= 1 and value % 1 == 0 for value in values_moved(edit)):
            return "no engine has fewer than one cylinder"
    return None


FLEX_EDITS, FLEX_IDLE = edits_of(FLEX)


@pytest.mark.parametrize("table", sorted({edit.part.id for edit in FLEX_EDITS}))
def test_every_flex_figure_is_felt_or_proved_inert(table):
    in_table = [edit for edit in FLEX_EDITS if edit.part.id == table]
    edits = sampled([edit for edit in in_table if why_inert(edit)], 1 if table == "flanges" else 0)
    for column in sorted({edit.column for edit in in_table}):
        edits += sampled([edit for edit in in_table if edit.column == column and not why_inert(edit)], 2)
    wrong = [
        f"{edit}: {f'found, though {reason}' if reason else 'no duty found'}"
        for edit in edits
        if is_found(FLEX, edit) == bool(reason := why_inert(edit))
    ]
    assert not wrong, "\n".join(wrong)


def test_each_frame_shaft_is_felt_at_the_nearest_step_that_another_flange_takes():
    """Most shafts lie well inside their bores, so a step of 2 % alone would show little."""
    for edit in sampled([edit for edit in FLEX_EDITS if edit.column == "frame_shaft"], 3):
        if why_inert(edit):
            old, new = millimetres(texts(edit.part, edit.column)[edit.row]), float(edit.cells[edit.row])
            steps = range(math.ceil(old), 200) if new > old else range(math.floor(old), 0, -1)
            taking = partial(
                flanges_taking, speed_class=flex_rows(edit.part.id)[edit.row].get("nominal_speed")
            )
            shaft = next((n for n in steps if taking(n) != taking(old)), None)
            if shaft is None:
                assert not taking(old), edit  # and no flange takes any shaft beyond it
            else:
                assert is_found(FLEX, edit._replace(cells={edit.row: str(shaft)})), edit


def test_the_sweep_leaves_out_only_what_no_check_or_status_reads():
    swept = {edit.column for edit in FLEX_EDITS}
    assert swept >= {
        *("rated_torque", "max_torque", "alternating_torque", "max_speed", "inertia", "min_bore", "max_bore"),
        *("bush", "bores", "max_radial", "max_axial", "max_angular", "min_temperature", "max_temperature"),
        *("table_factor", "start_surcharge", "listed_class", "shock_factor", "start_factor", "frame_shaft"),
        *("table_temperature_factor", "starts_per_hour", "cylinders", "temperature", "speed"),
    }
    assert len({edit.row for edit in FLEX_EDITS if edit.column == "listed_class"}) == 140
    assert {"coupling.mass", "coupling.stiffness", "first_pick", "hub.shallow_bores"} <= FLEX_IDLE


@pytest.mark.parametrize("family", sorted(released()[1].families.keys() - {FLEX}))
def test_a_sample_of_the_other_families(family):
    limits = {"max_speed", "max_radial", "table_factor", "start_factor", "power_per_100"}
    limits |= (
        {"rated_torque"} if family in ("desch-hrc", "rotex-gs", "tschan-s") else set()
    )  # the rest rate power
    shared = only(FLEX).families[FLEX].files
    edits = [
        edit for edit in edits_of(family)[0] if edit.column in limits and edit.part.place.file not in shared
    ]
    sample = sampled(edits, 2)
    assert sample
    assert not [str(edit) for edit in sample if not is_found(family, edit)]
