"""What to order, and how the size compares with the maker's first pick."""

from typing import Any, NamedTuple

from couplewise.model.quantities import Quantity
from couplewise.model.values import Known, Unknown
from couplewise.selecting.assessment import Assessment
from couplewise.selecting.remarks import failures_text
from couplewise.selecting.result import Result


class Order(NamedTuple):
    hubs: list[str]  # the first on each shaft, for which the figures hold; `Result.hubs` has them all
    figures: list[tuple[Quantity, Known]]
    lacking: list[str]  # titles of figures that other families have
    notes: list[str]

    def to_json(self) -> dict[str, Any]:
        figures = [{"title": q.title, "value": value, "unit": q.unit} for q, value in self.figures]
        return {"hubs": self.hubs, "figures": figures, "not_on_file": self.lacking, "notes": self.notes}


class FirstPick(NamedTuple):
    size: str
    comment: str


def order_of(result: Result) -> Order | None:
    assessment = result.assessment
    if not assessment or not result.found:
        return None
    quantities = [quantity for quantity in result.method.vocabulary.ordered if quantity.order != "each hub"]
    found = {q.title: (q, value) for q in quantities if (value := _figure(assessment, q)) is not None}
    titles = list(dict.fromkeys(quantity.title for quantity in quantities))
    notes = [item.text for item in assessment.advice if item.effect == "order"]
    hubs = [fit.hub for fit in assessment.best_hubs]
    return Order(hubs, [found[t] for t in titles if t in found], [t for t in titles if t not in found], notes)


def first_pick_of(result: Result) -> FirstPick | None:
    pick, assessment = result.reported("first_pick"), result.assessment
    if not isinstance(pick, str) or result.status == "not_applicable":
        return None
    sizes = result.run.layout.sizes
    if pick == result.size and result.found:
        return FirstPick(pick, f"The maker's first pick for this motor is {pick} too.")
    opening = f"The maker's first pick for this motor is {pick}"
    if not assessment or pick not in sizes:
        return FirstPick(pick, f"{opening}. That is for normal duty, and is not checked here.")
    if failures := [made.check for made in assessment.verdicts.failures(sizes.index(pick))]:
        return FirstPick(
            pick,
            f"{opening}, but here it fails on {failures_text(failures)}. That table looks at the motor alone.",
        )
    return FirstPick(pick, f"{opening}. It fails no check either, but is larger than this duty needs.")


def figure_of(result: Result, name: str) -> Known | None:
    """A fact of the size. Some makers give a length or a mass by hub, under the same title."""
    if (value := result.value(name)) is not None or not result.assessment:
        return value
    vocabulary = result.method.vocabulary
    title = vocabulary.quantities[name].title if name in vocabulary.quantities else ""
    alike = (_figure(result.assessment, q) for q in vocabulary.ordered if q.title == title)
    return next((value for value in alike if value is not None), None)


def _figure(assessment: Assessment, quantity: Quantity) -> Known | None:
    run = assessment.run
    if quantity.name not in run.levels:
        return None
    if quantity.order == "coupling":
        return assessment.value(quantity.name)
    values = [run.value(quantity.name, fit.at) for fit in assessment.best_hubs]
    return sum(values) / len(values) if values and Unknown not in map(type, values) else None
