"""Which reply would allow which smaller size. A question whose replies all give the same size is not put."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from couplewise.model.machine_list import MachineList
from couplewise.model.machine_rows import named_by
from couplewise.model.quantities import Input
from couplewise.model.values import Known
from couplewise.selecting.readings import Reading, row_label
from couplewise.selecting.result import Result
from couplewise.selecting.safe_size import EveryReading, Outcome
from couplewise.wording import few, in_sentence


class Reply(NamedTuple):
    inputs: Mapping[str, Known]  # to add to the application
    label: str
    size: str | None  # the safe size with this reply; None if there is none
    steps: int  # how many sizes below the present safe size that is

    def to_json(self) -> dict[str, Any]:
        return {"inputs": dict(self.inputs), "label": self.label, "size": self.size}


class Saving(NamedTuple):
    input: str  # the key to reply with
    question: str
    replies: list[Reply]  # smallest size first

    @property
    def text(self) -> str:
        """The replies that help, in a sentence."""
        by_size: dict[str, list[str]] = {}
        for reply in self.replies:
            if reply.steps and reply.size:
                by_size.setdefault(reply.size, []).append(reply.label)
        sizes = "; ".join(f"{size} with {few(labels, 'or')}" for size, labels in by_size.items())
        return f"Give {self.input}: {sizes}."

    def to_json(self) -> dict[str, Any]:
        return {
            "input": self.input,
            "question": self.question,
            "replies": [r.to_json() for r in self.replies],
        }


def savings_of(result: Result) -> list[Saving]:
    """Where no size is safe, the replies that would give one."""
    every = result.every_reading
    if not every or result.installed:
        return []
    asked = dict.fromkeys(
        r.about for outcome in every.outcomes for r in outcome.readings if not r.is_any_machine
    )
    savings = [_saving(about, list(_replies(every, about)), every) for about in asked]
    savings += [_saving(r.about, list(_thinner(every, r)), every) for r in every.standard if r.about.shaft]
    return [saving for saving in savings if any(reply.steps for reply in saving.replies)]


def _saving(about: Input, replies: list[Reply], every: EveryReading) -> Saving:
    replies.sort(key=lambda reply: (reply.size is None, -reply.steps))
    keys = [key for reply in replies for key in reply.inputs]
    # The rows of one machine are told apart by its industry.
    if about.narrowed_by in keys and len({reply.inputs[about.name] for reply in replies}) == 1:
        about = every.result.method.vocabulary.inputs[about.narrowed_by]
    return Saving(_key(about, every), f"What is the {in_sentence(about.title)}?", replies)


def _key(about: Input, every: EveryReading) -> str:
    return f"{every.result.family}.{about.name}" if about.per_family else about.name


def _replies(every: EveryReading, about: Input) -> Iterator[Reply]:
    by_reading: dict[Reading, list[Outcome]] = {}
    for outcome in every.outcomes:
        for reading in outcome.readings:
            if reading.about is about and not reading.is_any_machine:
                by_reading.setdefault(reading, []).append(outcome)
    rows: list[tuple[dict[str, Known], MachineList, list[Outcome]]] = []
    for reading, outcomes in by_reading.items():
        if reading.rule and isinstance(table := reading.rule.table, MachineList):
            rows += [(named_by(table, row), table, outcomes) for row in reading.rows]
        else:
            yield _reply(every, {_key(about, every): reading.values[0][1]}, reading.label, outcomes)
    by_machine: dict[Known | None, list[tuple[dict[str, Known], MachineList, list[Outcome]]]] = {}
    for row in rows:
        by_machine.setdefault(row[0].get(about.name), []).append(row)
    for machine, listed in by_machine.items():
        told_apart = len({id(outcomes) for _, _, outcomes in listed}) > 1
        said = []
        for named, table, _ in listed if machine else ():
            named = named if told_apart else {about.name: named[about.name]}
            if named not in said:
                said.append(named)
                # A reply may fit several rows, and must be safe for them all.
                fitting = [
                    o for other, _, outcomes in listed if named.items() <= other.items() for o in outcomes
                ]
                yield _reply(every, named, row_label(table, named, True), fitting)


def _reply(every: EveryReading, inputs: Mapping[str, Known], label: str, outcomes: list[Outcome]) -> Reply:
    place = every.place_for(outcomes)
    if place is None:
        return Reply(inputs, label, None, 0)
    sizes = next(outcome.result for outcome in outcomes if outcome.result.found).run.layout.sizes
    now = every.safe.place if every.safe and every.safe.place is not None else len(sizes)
    return Reply(inputs, label, sizes[place], max(0, now - place))


def _thinner(every: EveryReading, standard: Reading) -> Iterator[Reply]:
    """The size that the load alone needs, and the thickest shaft that it takes."""
    about, free = standard.about, every.without_standard.safe
    if not free or free.place is None or (every.safe and every.safe.place == free.place):
        return
    tried = every.covered[0].result.verdicts if every.covered else None
    failures = (
        [made.check for hubs in tried.hub_failures(free.place) for hub in hubs for made in hub]
        if tried
        else []
    )
    units = free.method.vocabulary.units
    bores = {
        units.convert(bore, check.unit, about.unit)
        for check in failures
        if check.shaft == about.shaft and check.unit and units[check.unit].kind == units[about.unit].kind
        for bore in (*check.permitted_values[-1:], check.permitted)
        if bore
    }
    for bore in sorted(bores, reverse=True):
        application = every.result.application.changed({about.name: bore})
        answer = EveryReading(every.enquiry, every.enquiry.select(application))
        if answer.safe and answer.safe.place == free.place:
            yield _reply(every, {about.name: bore}, f"up to {about.show(bore, 6)}", answer.outcomes)
            return
