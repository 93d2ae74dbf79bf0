"""Rules that can never fire, and rules that can set one fact together."""

from collections.abc import Iterator
from functools import cache, partial
from itertools import combinations

from couplewise.errors import Finding
from couplewise.linting.conditions import (
    KNOWN,
    Condition,
    all_of,
    any_of,
    applies,
    has_value,
    matches,
    subjects,
)
from couplewise.linting.findings import doubt
from couplewise.linting.regions import NOTHING, common, example_of
from couplewise.linting.scope import Scope, within_limits
from couplewise.linting.solver import Case, Solver, TooIntricateError
from couplewise.model.catalogue import KEY_FACTS
from couplewise.model.family import Family
from couplewise.model.machine_list import MachineList
from couplewise.model.rules import Rule
from couplewise.model.tables import Table, TableRow
from couplewise.model.values import Unknown, Value
from couplewise.model.vocabulary import Vocabulary
from couplewise.wording import listing


def never_firing(scope: Scope) -> Iterator[Finding]:
    for rule in scope.users:
        yield from within_limits(rule, partial(_never_fires, rule, scope))


def conflicts(scope: Scope) -> Iterator[Finding]:
    # Families share most rules, and most pairs exclude each other whatever the family.
    may_clash = cache(partial(_may_clash, scope.declared))
    for family in scope.families:
        solver = scope.solver(family)
        for target, setters in family.setters.items():
            # A file that lost a part may have lost the `if_given` that keeps its rules apart.
            rules = [p.rule for p in setters if p.rule.place.file not in scope.rule_base.incomplete]
            for first, second in combinations(sorted(rules, key=lambda rule: rule.place), 2):
                if may_clash(first, second, target):
                    yield from within_limits(second, partial(_rivals, first, second, target, solver))
            for rule in rules if target in family.catalogue.provides else ():
                yield from within_limits(rule, partial(_against_catalogue, rule, target, family, solver))


def _never_fires(rule: Rule, scope: Scope) -> Iterator[Finding]:
    condition = any_of(*(applies(rule, scope.vocabulary, target) for target in rule.sets or ("",)))
    place = rule.place.at("when") if rule.when else rule.place
    if scope.declared.case(condition) is None:
        message = f"'{rule.id}' can never fire: no application meets its conditions."
        mend = "Look for an `and` that should be `or`, a turned < or >, or a limit outside the input's range."
        if any(name in subjects(applies(rule, scope.vocabulary)) for name in rule.sets):
            mend += " A rule never sets an input that was given."
        yield Finding("never-fires", place, message, mend)
    elif all(solver.case(condition) is None for solver in scope.solvers(rule)):
        message = f"'{rule.id}' can never fire: no rule or input gives the values that it waits for."
        yield doubt("never-fires", place, message, "Correct its conditions, or remove it.", rule.id)
    elif table := rule.table:
        possible = [scope.declared.values_of(key) for key in table.keys]
        is_narrowed = not subjects(condition).isdisjoint(key.name for key in table.keys if key.is_number)
        for row in table.rows:
            if NOTHING in map(common, row.conditions, possible) or (
                (is_narrowed or rule.when) and scope.declared.case(condition, matches(table, row)) is None
            ):
                message = "this row can never match: it lies outside the input's range or the rule's `when`."
                about = f"{rule.id}: {', '.join(cell.text for cell in row.row.cells)}"
                yield doubt("never-fires", row.row.place, message, "Correct the row, or remove it.", about)


def _may_clash(solver: Solver, first: Rule, second: Rule, target: str) -> bool:
    try:
        return any(_rivals(first, second, target, solver))
    except TooIntricateError:
        return True


def _rivals(first: Rule, second: Rule, target: str, solver: Solver) -> Iterator[Finding]:
    if (
        case := solver.case(*(_sets(rule, target, solver.vocabulary) for rule in (first, second)))
    ) is not None:
        message = (
            f"'{second.id}' and '{first.id}' ({first.place.file}) can both set {target}"
            f"{_where(case, solver.vocabulary, target)}."
        )
        yield Finding(
            "conflict", second.place, message, "Use `when` so that only one applies, or remove one."
        )


def _against_catalogue(rule: Rule, target: str, family: Family, solver: Solver) -> Iterator[Finding]:
    catalogue, of = family.catalogue, target.partition(".")[0]
    sets = _sets(rule, target, solver.vocabulary)
    read = subjects(sets)
    for keys in catalogue.each(of):
        figure = catalogue.figures(of, **keys).get(target)
        if not figure or isinstance(figure.value, Unknown):
            continue
        values: dict[str, Value] = {KEY_FACTS[key]: name for key, name in keys.items()}
        for owner in ("element", "coupling", "hub")[: len(keys)]:
            values |= {name: figure.value for name, figure in catalogue.figures(owner, **keys).items()}
        held = [
            has_value(name, frozenset([value]))
            for name, value in values.items()
            if name in read and not isinstance(value, Unknown)
        ]
        if solver.case(sets, *held) is not None:
            row = " ".join(keys[key] for key in figure.table.keys if key in keys) or "all sizes"
            message = (
                f"'{rule.id}' can set {target}, which the table '{figure.table.id}'"
                f" ({figure.table.place.file}) already gives for {row}."
            )
            yield Finding(
                "conflict", rule.place, message, "Keep the figure in one place, or narrow the `when`."
            )
            return


def _sets(rule: Rule, target: str, vocabulary: Vocabulary) -> Condition:
    """Where the rule gives an answer. A cell that only says what is lacking leaves room for another rule."""
    condition = applies(rule, vocabulary, target)
    if not (table := rule.table):
        return condition
    rows = [row for row in table.rows if _is_answer(row.matches[rule.sets.index(target)].value)]
    if isinstance(table, MachineList):
        rows = [_with_kinds(table, row) for row in rows]
    return all_of(condition, *_outline(table, rows), any_of(*(matches(table, row) for row in rows)))


def _is_answer(value: Value | None) -> bool:
    return (
        any(cause.kind == "refer" for cause in value.causes)
        if isinstance(value, Unknown)
        else value is not None
    )


def _with_kinds(table: MachineList, row: TableRow) -> TableRow:
    """A machine's row also answers for its kinds, and in any industry."""
    conditions = list(row.conditions)
    if isinstance(names := conditions[table.machine_key], frozenset):
        conditions[table.machine_key] = names.union(
            *(table.vocabulary.machines.narrower(str(n)) for n in names)
        )
    if table.narrowing_key is not None:
        conditions[table.narrowing_key] = None
    return row._replace(conditions=tuple(conditions))


def _outline(table: Table, rows: list[TableRow]) -> Iterator[Condition]:
    """The choices that any row names, which often settle the question without trying each row."""
    for index, key in enumerate(table.keys):
        cells = [cell for row in rows if isinstance(cell := row.conditions[index], frozenset)]
        if len(cells) == len(rows):
            yield has_value(key.name, frozenset().union(*cells))


def _where(case: Case, vocabulary: Vocabulary, target: str) -> str:
    said = []
    for name in sorted({name for _, name in case} & vocabulary.quantities.keys() - {target}):
        if case.get(("given", name)) == frozenset([False]):
            said.append(f"{name} is not given")
        elif case.get(("state", name)) == frozenset([KNOWN]):
            values = case.get(("value", name))
            said.append(f"{name} is {'known' if values is None else example_of(values)}")
    return f", for example when {listing(said)}" if said else ""
