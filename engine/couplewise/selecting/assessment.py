"""One size looked at closely: its checks, the hubs that fit, and what is still open about it."""

from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter
from typing import Any

from couplewise.chaining.run import Run
from couplewise.chaining.size_agenda import DETAIL, REMARKS
from couplewise.justifying.checks import Check
from couplewise.justifying.support import Support
from couplewise.justifying.verdicts import CheckMade, Verdicts, bars_naming
from couplewise.model.citations import Note
from couplewise.model.layout import At
from couplewise.model.productions import Production
from couplewise.model.quantities import DUTY, HUB, HUB_NAME, SHAFT, SHAFT_DIAMETER, SHAFT_SIDE, SIZE
from couplewise.model.remembering import cached
from couplewise.model.values import Cause, Known, Unknown, first_unknown
from couplewise.selecting.advice import Advice, advice_at
from couplewise.wording import in_sentence, listing

_OPEN_POINTS = attrgetter("open_points.count")


class OpenPoints:
    """What keeps the checks on a size, or on one of its hubs, from being the last word."""

    def __init__(
        self, assessment: "Assessment", checks: Iterable[Production], at: At, advice: list[Advice]
    ) -> None:
        self.run = run = assessment.run
        self.advice = [item for item in advice if item.effect != "not_applicable"] if advice else advice
        self.made: list[Production] = []
        unmade: list[Production] = []
        for check in checks:
            if (outcome := run.outcome(check, at)) is not None:
                (unmade if type(outcome) is Unknown else self.made).append(check)
        self.unmade = assessment.verdicts.made(unmade, at) if unmade else []
        self.unchecked: list[str] = []
        self.assumed: list[str] = []  # inputs that were assumed
        self.defaults: list[str] = []  # figures that were taken as 'no such demand'
        self.uncertain: dict[Note, list[str]] = {}  # with the titles of the rules or figures
        for kind, name, note in assessment.support.of_checks(self.made, at):
            if note:
                self.uncertain.setdefault(note, []).append(name)
            else:
                (self.assumed if kind == "assumed" else self.defaults).append(name)
        self.count = len(unmade) + len(self.assumed) + len(self.uncertain) + len(self.advice)

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[str]:
        yield from self._texts(self.unmade)
        for name in self.assumed:
            yield assumption_text(self.run, name)

    @property
    def about_the_coupling(self) -> list[str]:
        """Without what the user has yet to say about the drive."""
        return list(self._texts([made for made in self.unmade if not self._awaits_an_input(made)]))

    def _texts(self, unmade: Iterable[CheckMade]) -> Iterator[str]:
        yield from self.unchecked
        for check, _, _ in unmade:
            shaft = f" on the {check.shaft} shaft" if check.shaft else ""
            yield f"{check.title}{shaft} is not checked: {check.reason}."
        yield from (item.text for item in self.advice)
        for note, titles in self.uncertain.items():
            yield f"{note.basis.capitalize()} {listing(map(in_sentence, titles))}: {note.reason}"

    def _awaits_an_input(self, made: CheckMade) -> bool:
        causes = self.run.outcome(made.production, made.at).causes if made.production else ()
        return any(cause.kind == "input" for cause in causes)


class HubFit:
    """A hub that no check rules out for a shaft."""

    def __init__(self, assessment: "Assessment", at: At) -> None:
        self._verdicts, self._run = assessment.verdicts, assessment.run
        run, agenda = self._run, self._run.size_agenda
        _, shaft, _, hub = run.facts(HUB, at).scope
        self.at = at
        self.shaft: str = shaft[SHAFT_SIDE]
        self.hub: str = hub[HUB_NAME]
        self.bore: float | None = shaft[SHAFT_DIAMETER] if type(shaft[SHAFT_DIAMETER]) is float else None
        binding = advice_at(run, agenda.binding[HUB], at, REMARKS)
        self.open_points = points = OpenPoints(assessment, agenda.checks[HUB], at, binding)
        if not points.made and not points.unmade:
            points.unchecked.append(f"No rule of this family checks that hub {self.hub} takes its shaft.")
            points.count += 1

    @property
    def checks_made(self) -> list[CheckMade]:
        return self._verdicts.hub_checks(self.at)

    @cached
    def advice(self) -> list[Advice]:
        return advice_at(self._run, self._run.size_agenda.advice[HUB], self.at)

    @property
    def details(self) -> dict[str, Known]:
        """Its kind, and the figures marked for ordering, as far as they are on file."""
        run, vocabulary = self._run, self._run.family.vocabulary
        picker = vocabulary.picker("hub")
        names = [picker.picks] if picker else []
        names += [quantity.name for quantity in vocabulary.ordered if quantity.order == "each hub"]
        values = {name: run.value(name, self.at) for name in names if name in run.levels}
        return {name: value for name, value in values.items() if type(value) is not Unknown}

    def to_json(self) -> dict[str, Any]:
        details = {name.rpartition(".")[2]: value for name, value in self.details.items()}
        notes = [item.text for item in self.advice if item not in self.open_points.advice]
        return {
            **details,
            "hub": self.hub,
            "bore_mm": self.bore,
            "open_points": list(self.open_points),
            "notes": notes,
        }


class Assessment:
    def __init__(self, verdicts: Verdicts, size: int) -> None:
        self.verdicts, self.run, self.index = verdicts, verdicts.run, size
        self.size = self.run.layout.sizes[size]
        self.at: At = (0, 0, size, 0)
        self.support = Support(self.run)
        self._fits: dict[At, HubFit] = {}

    @cached
    def size_checks(self) -> list[CheckMade]:
        return self.verdicts.size_checks(self.index)

    @cached
    def advice(self) -> list[Advice]:
        """On the duty and on the size."""
        return self.advice_among(self.run.size_agenda.advice, DETAIL)

    def value(self, name: str) -> Known | None:
        """Any fact, for this size and its first hub; None if it is unknown."""
        at = self.at
        if self.run.levels[name] & SHAFT:
            if not self.best_hubs:
                return None
            at = self.best_hubs[0].at
        value = self.run.value(name, at)
        return None if type(value) is Unknown else value

    def advice_among(self, by_level: Sequence[Sequence[Production]], stage: int = REMARKS) -> list[Advice]:
        run, at = self.run, self.at
        return advice_at(run, by_level[DUTY], at) + advice_at(run, by_level[SIZE], at, stage)

    @cached
    def best_hubs(self) -> list[HubFit]:
        """For each shaft that has one, the first hub with the fewest open points. The size stands on these."""
        best = []
        for places in self._fitting:
            found = None
            for at in places:
                fit = self._fit(at)
                if not found or fit.open_points.count < found.open_points.count:
                    found = fit
                if not fit.open_points.count or fit.bore is None:
                    break
            if found:
                best.append(found)
        return best

    @cached
    def hubs(self) -> dict[str, list[HubFit]]:
        """Every hub that fits, best first; none for a shaft that is not known."""
        return {
            side: sorted([fit for fit in map(self._fit, places) if fit.bore], key=_OPEN_POINTS)
            for side, places in zip(self.run.layout.sides, self._fitting, strict=True)
        }

    @cached
    def checks_made(self) -> list[CheckMade]:
        """The checks on the size, on its best hubs, and on the nearest hub of a shaft that none fits."""
        best = [made for fit in self.best_hubs for made in fit.checks_made]
        return (
            self.size_checks
            + best
            + [made for hubs in self.verdicts.hub_failures(self.index) for made in hubs[0]]
        )

    @cached
    def checks(self) -> list[Check]:
        given, skipped = self.run.given, []
        for production in self.run.family.checks:
            if not production.logic.was_asked(given):
                rule = production.rule
                needs = " and ".join(gate.text for gate in rule.if_given)
                skipped.append(
                    Check(
                        rule.id,
                        rule.title,
                        "not_checked",
                        reason=f"runs only if given {needs}",
                        optional=True,
                    )
                )
        return [made.check for made in self.checks_made] + skipped

    @cached
    def open_points(self) -> list[OpenPoints]:
        agenda = self.run.size_agenda
        on_size = OpenPoints(self, agenda.checks_on_size, self.at, self.advice_among(agenda.binding))
        return [on_size, *[fit.open_points for fit in self.best_hubs]]

    @property
    def referrals(self) -> list[str]:
        return [
            item.text
            for open_points in self.open_points
            for item in open_points.advice
            if item.effect == "refer"
        ]

    @cached
    def lacking(self) -> Unknown | None:
        """What keeps this size from being named at all: an essential check, or the end of the method."""
        unmade = [
            (check, at) for open_points in self.open_points for _, check, at in open_points.unmade if check
        ]
        unknowns = [
            outcome for check, at in unmade if bars_naming(check, outcome := self.run.outcome(check, at))
        ]
        if not any(made.production and made.production.rule.essential for made in self.checks_made):
            unknowns.append(
                Unknown(Cause("refer", "", "None of the method's essential checks applies here."))
            )
        return first_unknown(*unknowns)

    @cached
    def hub_advice(self) -> list[Advice]:
        return self._on_hubs(self.run.size_agenda.advice[HUB], DETAIL)

    def hub_notes(self) -> list[tuple[str, str]]:
        """Each effect and text once, naming the shaft and the hubs that it is about."""
        layout = self.run.layout
        hubs: dict[tuple[str, str, str], list[str]] = {}
        for item in self._on_hubs(self.run.size_agenda.remarks[HUB], REMARKS):
            key = (item.effect, layout.sides[item.at[SHAFT]], item.text)
            hubs.setdefault(key, []).append(layout.hub_name(item.at))
        return [
            (effect, f"{side.capitalize()} shaft, hub {listing(names, 'or')}: {text}")
            for (effect, side, text), names in hubs.items()
        ]

    def _on_hubs(self, advice: Sequence[Production], stage: int) -> list[Advice]:
        run, found = self.run, []
        if_rejected = [production for production in run.size_agenda.on_rejected_hubs if production in advice]
        for hubs, fitting in zip(run.layout.hubs_of(self.index), self._fitting, strict=True):
            for hub in hubs:
                found += advice_at(run, advice if hub.at in fitting else if_rejected, hub.at, stage)
        return found

    @cached
    def _fitting(self) -> list[list[At]]:
        """For each shaft, the hubs that no check rules out."""
        fits = self.verdicts.hub_fits
        return [[hub.at for hub in hubs if fits(hub.at)] for hubs in self.run.layout.hubs_of(self.index)]

    def _fit(self, at: At) -> HubFit:
        return self._fits.get(at) or self._fits.setdefault(at, HubFit(self, at))


def assumption_text(run: Run, name: str) -> str:
    given = run.family.vocabulary.inputs[name]
    return f"Assumed {in_sentence(given.title)}: {given.show(run.values[name])}."
