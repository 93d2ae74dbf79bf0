"""Works backwards from a rule, a row or a figure to inputs with which a selection uses it."""

import ast
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice, pairwise
from typing import Any, NamedTuple

from couplewise.model.bands import Band
from couplewise.model.family import Family
from couplewise.model.productions import Production
from couplewise.model.quantities import ELEMENT_NAME, SHAFT_DIAMETER, Input, Quantity
from couplewise.model.tables import Condition, TableRow
from couplewise.model.values import Known
from couplewise.reviewing.diff.changes import Focus
from couplewise.reviewing.diff.rule_changes import decides

Chain = tuple[Production, ...]  # each reads what the one before it sets; the last can stop a size
_MOST_CHAINS, _MOST_WAYS, _FEW = 40, 120, 3


class Sketch(NamedTuple):
    """A duty in the making. What is `fixed` has to stay as it is, or to stay out."""

    values: Mapping[str, Any]
    fixed: frozenset[str] = frozenset()

    def at(self, name: str, value: Any) -> "Sketch":
        values = {key: v for key, v in {**self.values, name: value}.items() if v is not None}
        return Sketch(values, self.fixed | {name})

    def offering(self, name: str, value: Any) -> "Sketch":
        """With a value that may yet be moved."""
        return Sketch({**self.values, name: value}, self.fixed)


Step = Callable[[Sketch], Iterable[Sketch]]


class Reach:
    """Each method yields the ways in which a sketch can be made to meet a demand, nearest first."""

    def __init__(self, family: Family, samples: Mapping[str, Known]) -> None:
        self.family, self._inputs, self._samples = family, family.vocabulary.inputs, samples

    def chains(self, focus: Focus) -> list[Chain]:
        """From the changed thing to each check, or advice that sets a status, which rests on it."""
        if focus.rule:
            own = [p for p in self.family.productions if p.rule.id == focus.rule]
            starts = [p for p in own if p.target in (*focus.facts, "")]
        else:
            starts = list(dict.fromkeys(p for fact in focus.facts for p in self._readers(fact)))
        found, waiting = list[Chain](), [(start,) for start in starts]
        chain: Chain
        for chain in islice(waiting, _MOST_CHAINS * 50):
            if decides(chain[-1].rule):
                found.append(chain)
            elif chain[-1].target:
                waiting += [(*chain, reader) for reader in self._readers(chain[-1].target)]  # type: ignore[misc]
        found.sort(key=lambda chain: (not chain[-1].rule.essential, chain[-1].rule.kind != "check"))
        return found[:_MOST_CHAINS]

    def sketches(self, seed: Sketch, focus: Focus, chain: Chain) -> Iterator[Sketch]:
        for name, value in focus.given:
            seed = self.put(seed, name, value)
        for production in chain:  # what the user gives would win over the rule
            if production.target in self._inputs:
                seed = seed.at(production.target, None)
        steps: list[Step] = []
        if focus.ends:
            steps.append(partial(self._around, *focus.ends))
        passed = {*focus.facts, *(production.target for production in chain)} - {""}
        for index, production in enumerate(chain):
            is_whole_rule = focus.rule and focus.row is None and not index
            steps.append(partial(self._opened_or_shut if is_whole_rule else self._opened, production))
            if (table := production.rule.table) and focus.rule and not index:
                rows = table.rows if focus.row is None else [table.rows[focus.row]]
                steps.append(
                    partial(self._in_rows, production, rows, {focus.ends[0]} if focus.ends else set())
                )
            elif table:
                steps.append(partial(self._through, production, passed))
        return islice(_all(steps, seed), _MOST_WAYS)

    def put(self, sketch: Sketch, name: str, value: Any) -> Sketch:
        """Without the inputs that only stood in for this one, or narrowed its old value."""
        given = self._inputs[name]
        if value is not None and sketch.values.get(name) != value:
            rivals = {*given.instead, given.narrowed_by} - sketch.fixed
            sketch = sketch._replace(values={k: v for k, v in sketch.values.items() if k not in rivals})
        return sketch.at(name, value)

    def sample(self, given: Input, sketch: Sketch) -> Known:
        """A value for an input that has to be there. No two numbers are alike, lest a ratio hide a change."""
        if not given.is_number:
            first = True if given.type == "yes/no" else next(iter(given.choices), given.name)
            return self._samples.get(given.name, first)
        usual: Any = self._samples.get(given.name, 1.0)
        values = [
            *filter(given.range.holds, (usual, usual * 3, usual / 2)),
            *_inside(given.range, given),
            usual,
        ]
        return float(next((value for value in values if value not in sketch.values.values()), values[0]))

    def _readers(self, fact: str) -> list[Production]:
        names = {fact, SHAFT_DIAMETER} if fact in self.family.vocabulary.shafts.values() else {fact}
        # A figure such as the bush reaches the rules through the table that is looked up by it.
        for table in self.family.catalogue.tables:
            if table.by and fact == f"{table.of}.{table.by}":
                names |= {quantity.name for quantity in table.quantities.values()}
        return [p for p in self.family.productions if names.intersection((*p.reads, *p.asks_given))]

    def _around(self, name: str, ends: Sequence[float], sketch: Sketch) -> Iterator[Sketch]:
        """Between the old and the new end of a band, on each, and just outside."""
        whole = self.family.vocabulary.quantities[name].type == "whole"
        nudges = [(end, 1 if whole else 10 ** math.floor(math.log10(abs(end) or 1) - 2)) for end in ends]
        points = [between(low, high, whole) for low, high in pairwise(ends)]
        points += [round(end + sign * nudge, 12) for sign in (0, -1, 1) for end, nudge in nudges]
        for point in dict.fromkeys(points):
            if name in self._inputs:  # even out of range, which may be what changed
                yield self.put(sketch, name, point)
            else:
                yield from self._having(name, Band(point, point, True, True), sketch)

    def _opened(self, production: Production, sketch: Sketch) -> Iterator[Sketch]:
        rule = production.rule
        conditions = [formula.tree for formula in (*rule.if_given, rule.when) if formula]
        return _all([partial(self._holding, tree, True) for tree in conditions], sketch)

    def _opened_or_shut(self, production: Production, sketch: Sketch) -> Iterator[Sketch]:
        """It may be the condition that changed, so each part of it is also made to fail."""
        when = production.rule.when
        is_and = when and isinstance(when.tree, ast.BoolOp) and isinstance(when.tree.op, ast.And)
        parts: list[ast.expr] = [] if not when else when.tree.values if is_and else [when.tree]  # type: ignore[attr-defined]
        for opened in self._opened(production, sketch):
            yield opened
            for part in (*parts, *(gate.tree for gate in production.rule.if_given)):
                yield from self._holding(part, False, opened._replace(fixed=sketch.fixed))

    def _in_rows(
        self, production: Production, rows: Iterable[TableRow], apart_from: set[str], sketch: Sketch
    ) -> Iterator[Sketch]:
        keys = production.rule.table.keys if production.rule.table else ()
        for row in rows:
            demands = [(key.name, c) for key, c in zip(keys, row.conditions, strict=True)]
            steps: list[Step] = [partial(self._having, *d) for d in demands if d[0] not in apart_from]
            yield from _all(steps, sketch)

    def _through(self, production: Production, passed: set[str], sketch: Sketch) -> Iterator[Sketch]:
        """A table further down the chain: as the duty stands, then by each row that minds what came in."""
        yield sketch
        table = production.rule.table
        assert table
        keys = [index for index, key in enumerate(table.keys) if key.name in passed]
        rows = [row for row in table.rows if any(row.conditions[key] is not None for key in keys)]
        yield from self._in_rows(production, rows, passed, sketch)

    def _holding(self, tree: ast.expr, wanted: bool, sketch: Sketch) -> Iterator[Sketch]:
        match tree:
            case ast.UnaryOp(op=ast.Not()):
                yield from self._holding(tree.operand, not wanted, sketch)
            case ast.BoolOp():
                steps: list[Step] = [partial(self._holding, part, wanted) for part in tree.values]
                if isinstance(tree.op, ast.And) == wanted:
                    yield from _all(steps, sketch)
                else:
                    ways = [way for step in steps for way in step(sketch)]
                    yield from _nearest_first(ways, sketch)
            case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)]):
                if name in self._inputs:
                    yield from self._given(name, wanted, sketch)
                elif not wanted:  # a figure of the user's own is for checks, never for a selection
                    yield sketch
            case ast.Name(id=name):
                yield from self._having(name, frozenset([wanted]), sketch)
            case ast.Compare(left=ast.Name(id=name), ops=[op], comparators=[other]):
                condition = self._condition(name, op, other, wanted)
                free = {name} - sketch.fixed if isinstance(condition, Band) else set()
                for way in self._having(name, condition, sketch):
                    yield way._replace(fixed=way.fixed - free)
            case _:
                yield sketch  # moving an input may yet get there

    def _given(self, name: str, wanted: bool, sketch: Sketch) -> Iterator[Sketch]:
        if (name in sketch.values) == wanted:
            yield sketch if wanted else sketch.at(name, None)
        elif name not in sketch.fixed:  # it only has to be there, so its value stays free
            given = self._inputs[name]
            yield sketch.offering(name, self.sample(given, sketch)) if wanted else sketch.at(name, None)

    def _condition(self, name: str, op: ast.cmpop, other: ast.expr, wanted: bool) -> Condition:
        try:
            value = ast.literal_eval(other)
        except ValueError:
            return None
        if isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE):
            closed = isinstance(op, ast.LtE | ast.GtE) == wanted
            below = isinstance(op, ast.Lt | ast.LtE) == wanted
            return Band(high=value, has_high=closed) if below else Band(low=value, has_low=closed)
        listed = frozenset(value if isinstance(value, list) else [value])
        if isinstance(op, ast.Eq | ast.In) == wanted:
            return listed
        return frozenset(self.family.vocabulary.quantities[name].choices) - listed or None

    def _having(self, name: str, condition: Condition, sketch: Sketch) -> Iterator[Sketch]:
        if name == SHAFT_DIAMETER:
            name, *others = self.family.vocabulary.shafts.values()
            for other in set(others) - sketch.fixed:  # or it might ask for another size
                sketch = sketch.at(other, None)
        if condition is None:
            yield sketch
        elif name in self._inputs and (name in sketch.values or name not in sketch.fixed):
            yield from self._as_input(self._inputs[name], condition, sketch)
        elif setters := self.family.setters.get(name):
            ways = [
                way
                for production in setters
                for opened in islice(self._opened(production, sketch), _FEW)
                for way in islice(self._derived(production, condition, opened), _FEW)
            ]
            yield from _nearest_first(ways, sketch)
        elif name not in self._inputs:  # of a size or a hub, all of which are tried
            pickers = (given for given in self._inputs.values() if given.picks == name)
            picker = next((p for p in pickers if name == ELEMENT_NAME or p.name in sketch.values), None)
            yield from self._as_input(picker, condition, sketch) if picker else [sketch]

    def _as_input(self, given: Input, condition: Band | frozenset[Known], sketch: Sketch) -> Iterator[Sketch]:
        held = sketch.values.get(given.name, given.default if given.assumed is None else given.assumed)
        values: list[Any] = [held] * _meets(held, condition)
        if given.name not in sketch.fixed:
            values += (
                _inside(condition, given)
                if isinstance(condition, Band)
                else sorted(condition, key=str)[:_FEW]
            )
        for value in dict.fromkeys(values):
            yield self.put(sketch, given.name, value)

    def _derived(
        self, production: Production, condition: Band | frozenset[Known], sketch: Sketch
    ) -> Iterator[Sketch]:
        rule = production.rule
        if rule.table:
            column = rule.sets.index(production.target)
            rows = [row for row in rule.table.rows if _meets(row.matches[column].value, condition)]
            yield from self._in_rows(production, rows[:_FEW], set(), sketch)
        elif rule.formula and isinstance(rule.formula.tree, ast.Name):
            yield from self._having(rule.formula.tree.id, condition, sketch)
        elif rule.formula and isinstance(condition, Band):
            yield from self._solved(production, condition, sketch)
        else:
            yield sketch

    def _solved(self, production: Production, band: Band, sketch: Sketch) -> Iterator[Sketch]:
        """A formula of inputs is taken to grow or fall in step with one of them."""
        quantity = self.family.vocabulary.quantities[production.target]
        free = [name for name in production.rule.body_reads if name not in sketch.fixed]
        try:
            now = production.logic.call.on(sketch.values)
        except (KeyError, ArithmeticError, ValueError):
            now = None
        for target in _inside(band, quantity) if isinstance(now, float) and now else ():
            for name in (name for name in free if isinstance(sketch.values[name], float) and target):
                for value in (sketch.values[name] * target / now, sketch.values[name] * now / target):
                    if _meets(production.logic.call.on({**sketch.values, name: value}), band):
                        yield sketch.at(name, value)
        yield sketch


def between(low: float, high: float, whole: bool = False) -> float:
    """A short figure near the middle, so that a generated duty is easy to read."""
    low, high = sorted((low, high))
    middle = math.sqrt(low * high) if 0 < 3 * low < high else (low + high) / 2
    if whole:
        return float(math.floor(middle))
    shorts = (float(f"{middle:.{digits}g}") for digits in range(1, 16))
    return next(
        (short for short in shorts if abs(short - middle) < min(middle - low, high - middle) / 2), middle
    )


def ladder(lever: Input, start: float, sign: int) -> Iterator[float]:
    """Ever longer steps, and at last the end of the range."""
    reach = lever.range
    values = [start * 4.0**step for step in range(-12, 13)]
    if reach.low < 0 or not start:
        values += [start + sign * 4.0**step / 16 for step in range(9)]
    values = sorted((value for value in values if (value - start) * sign > 0), reverse=sign < 0)
    values = [float(round(v)) if lever.type == "whole" else float(f"{v:.3g}") for v in values]
    return (
        v
        for v in dict.fromkeys([*values, reach.high if sign > 0 else reach.low])
        if reach.holds(v) and abs(v) < 1e15
    )


def _inside(band: Band, quantity: Quantity) -> Iterator[float]:
    """In the middle and near each end, as another table may leave only a part of the band open."""
    low, high = max(band.low, quantity.range.low), min(band.high, quantity.range.high)
    if not math.isfinite(band.high):
        high = min(high, low + max(abs(low) / 2, 10)) if math.isfinite(low) else 10
    if not math.isfinite(band.low) and low != 0:
        low = max(low, high - max(abs(high) / 2, 10))
    whole, step = quantity.type == "whole", (high - low) / 20
    points = (between(low, high, whole), between(low, low + step, whole), low + whole, high)
    return (float(p) for p in dict.fromkeys(points) if band.holds(p) and quantity.range.holds(p))


def _meets(value: Any, condition: Band | frozenset[Known]) -> bool:
    if isinstance(condition, Band):
        return isinstance(value, float) and condition.holds(value)
    return value in condition


def _nearest_first(ways: Iterable[Sketch], sketch: Sketch) -> list[Sketch]:
    return sorted(ways, key=lambda way: (len(way.values.items() ^ sketch.values.items()), len(way.fixed)))


def _all(steps: Sequence[Step], sketch: Sketch) -> Iterator[Sketch]:
    if not steps:
        yield sketch
        return
    for way in steps[0](sketch):
        yield from _all(steps[1:], way)
