"""One size looked at closely: its checks, the hubs that fit, and what is still open about it."""

from collections.abc import Sequence
from operator import attrgetter

from couplewise.chaining.facts import Facts
from couplewise.chaining.size_agenda import DETAIL, REMARKS
from couplewise.justifying.checks import Check
from couplewise.justifying.support import Support
from couplewise.justifying.verdicts import CheckMade, Verdicts, bars_naming
from couplewise.model.layout import At
from couplewise.model.productions import Production
from couplewise.model.quantities import DUTY, HUB, SHAFT, SIZE
from couplewise.model.remembering import cached
from couplewise.model.values import Cause, Known, Unknown, first_unknown
from couplewise.selecting.advice import Advice, advice_at, advice_in
from couplewise.selecting.hub_fit import HubFit
from couplewise.selecting.open_points import OpenPoints
from couplewise.wording import listing

_OPEN_POINTS = attrgetter("open_points.count")


class Assessment:
    def __init__(self, verdicts: Verdicts, size: int) -> None:
        self.verdicts, self.run, self.index = verdicts, (run := verdicts.run), size
        self.size = run.layout.sizes[size]
        self.at: At = (0, 0, size, 0)
        sizes, support = run.sizes, Support(run)
        self._facts, agenda = sizes.coupling(size, REMARKS), sizes.agenda
        on_size = OpenPoints(run)
        on_size.add_checks(agenda.checks_on_size, run.results | self._facts.results, self.at, support)
        if advice := self.advice_among(agenda.binding):
            on_size.add_advice(advice)
        self.open_points = [on_size]
        self.hubs: dict[str, list[HubFit]] = {}  # every one that fits, best first; none for an unknown shaft
        self.best_hubs: list[HubFit] = []  # for each shaft that has one. The size stands on these.
        self.has_open_points = on_size.count > 0
        for side, hubs in enumerate(sizes.hubs(size, REMARKS)):
            self._take_hubs(run.layout.sides[side], hubs, support)

    def _take_hubs(self, side: str, hubs: list[Facts], support: Support) -> None:
        """The best is the first with the fewest open points."""
        fits = []
        for hub in hubs:
            if self.verdicts.hub_fits(hub):
                fits.append(HubFit(self.verdicts, hub, support))
                if fits[0].bore is None:
                    break
        if len(fits) > 1:
            fits.sort(key=_OPEN_POINTS)
        self.hubs[side] = fits if fits and fits[0].bore else []
        if fits:
            self.best_hubs.append(fits[0])
            self.open_points.append(fits[0].open_points)
            self.has_open_points |= fits[0].open_points.count > 0

    @cached
    def size_checks(self) -> list[CheckMade]:
        return self.verdicts.size_checks(self.index)

    @cached
    def advice(self) -> list[Advice]:
        """On the duty and on the size."""
        run, advice = self.run, self.run.sizes.agenda.advice
        return advice_at(run, advice[DUTY], self.at) + advice_at(run, advice[SIZE], self.at)

    def value(self, name: str) -> Known | None:
        """Any fact, for this size and its first hub; None if it is unknown."""
        at, level = self.at, self.run.levels[name]
        if level == SIZE and name not in self.run.sizes.agenda.stage_of:  # the catalogue's
            value = self._facts.values[name]
            return None if type(value) is Unknown else value
        if level & SHAFT:
            if not self.best_hubs:
                return None
            at = self.best_hubs[0].at
        value = self.run.value(name, at)
        return None if type(value) is Unknown else value

    def advice_among(self, by_level: Sequence[Sequence[Production]]) -> list[Advice]:
        """Of what fires with the remarks."""
        run = self.run
        return advice_in(run, by_level[DUTY], run.duty) + advice_in(run, by_level[SIZE], self._facts)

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
        if not self._facts.results.keys() & self.run.sizes.agenda.essential and not any(
            made.production and made.production.rule.essential for made in self.checks_made
        ):
            unknowns.append(
                Unknown(Cause("refer", "", "None of the method's essential checks applies here."))
            )
        return first_unknown(*unknowns)

    @cached
    def hub_advice(self) -> list[Advice]:
        return self._on_hubs(self.run.sizes.agenda.advice[HUB], DETAIL)

    def hub_notes(self) -> list[tuple[str, str]]:
        """Each effect and text once, naming the shaft and the hubs that it is about."""
        if not (advice := self._on_hubs(self.run.sizes.agenda.remarks[HUB], REMARKS)):
            return []
        layout = self.run.layout
        hubs: dict[tuple[str, str, str], list[str]] = {}
        for item in advice:
            key = (item.effect, layout.sides[item.at[SHAFT]], item.text)
            hubs.setdefault(key, []).append(layout.hub_name(item.at))
        return [
            (effect, f"{side.capitalize()} shaft, hub {listing(names, 'or')}: {text}")
            for (effect, side, text), names in hubs.items()
        ]

    def _on_hubs(self, advice: Sequence[Production], stage: int) -> list[Advice]:
        run, found = self.run, []
        for hubs in run.sizes.hubs(self.index, stage):
            for hub in hubs:
                for item in advice_in(run, advice, hub):
                    if item.production.rule.also_for_rejected_hubs or self.verdicts.hub_fits(hub):
                        found.append(item)
        return found
