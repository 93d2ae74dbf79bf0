"""One size looked at closely: its checks, the hubs that fit, and what is still open about it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any

from couplewise.chaining.run import Run
from couplewise.justifying.checks import Check
from couplewise.justifying.support import Support
from couplewise.justifying.verdicts import CheckMade, Verdicts, bars_naming
from couplewise.model.layout import At
from couplewise.model.quantities import DUTY, HUB, SHAFT, SHAFT_DIAMETER, SIZE
from couplewise.model.values import Cause, Known, Unknown, first_unknown
from couplewise.selecting.advice import Advice, advice_at
from couplewise.wording import in_sentence, listing


class OpenPoints:
    """What keeps a set of checks from being the last word."""

    def __init__(
        self, run: Run, checks: Sequence[CheckMade], advice: Iterable[Advice], hub: str = ""
    ) -> None:
        self.run = run
        self.unchecked = (
            [f"No rule of this family checks that hub {hub} takes its shaft."] if hub and not checks else []
        )
        self.unmade = [made for made in checks if made.check.status == "not_checked"]
        made = [(m.production, m.at) for m in checks if m.production and m.check.status != "not_checked"]
        self.support = Support(run, made)
        self.advice = [item for item in advice if item.effect in ("provisional", "refer")]

    def __len__(self) -> int:
        assumed, uncertain = self.support.assumed, self.support.uncertain
        return len(self.unchecked) + len(self.unmade) + len(assumed) + len(uncertain) + len(self.advice)

    def __iter__(self) -> Iterator[str]:
        yield from self._texts(self.unmade)
        for name in self.support.assumed:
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
        for note, titles in self.support.uncertain.items():
            yield f"{note.basis.capitalize()} {listing(map(in_sentence, titles))}: {note.reason}"

    def _awaits_an_input(self, made: CheckMade) -> bool:
        causes = self.run.outcome(made.production, made.at).causes if made.production else ()
        return any(cause.kind == "input" for cause in causes)


class HubFit:
    """A hub that no check rules out for a shaft."""

    def __init__(self, verdicts: Verdicts, at: At) -> None:
        self._run = run = verdicts.run
        self.at, self.shaft, self.hub = at, run.layout.sides[at[SHAFT]], run.layout.hubs[at[HUB]]
        self.checks_made = verdicts.hub_checks(at)
        self.advice = advice_at(run, run.family.advice[HUB], at)
        self.open_points = OpenPoints(run, self.checks_made, self.advice, self.hub)

    @property
    def bore(self) -> float | None:
        bore = self._run.value(SHAFT_DIAMETER, self.at)
        return bore if isinstance(bore, float) else None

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
        self.run.detail(size)
        self.size = self.run.layout.sizes[size]
        self.at: At = (0, 0, size, 0)
        self.size_checks = verdicts.size_checks(size)
        self.advice = advice_at(self.run, self.run.family.advice[DUTY], self.at) + advice_at(
            self.run, self.run.family.advice[SIZE], self.at
        )
        self._fits: dict[At, HubFit] = {}

    @cached_property
    def best_hubs(self) -> list[HubFit]:
        """For each shaft that has one, the first hub with the fewest open_points. The size stands on these."""
        best = []
        for places in self.run.layout.fits_of[self.index]:
            fits = []
            for fit in self._fitting(places):
                fits.append(fit)
                if not fit.open_points or fit.bore is None:
                    break
            best += sorted(fits, key=lambda fit: len(fit.open_points))[:1]
        return best

    @cached_property
    def hubs(self) -> dict[str, list[HubFit]]:
        """Every hub that fits, best first; none for a shaft that is not known."""
        layout = self.run.layout
        return {
            side: sorted(
                (fit for fit in self._fitting(places) if fit.bore), key=lambda fit: len(fit.open_points)
            )
            for side, places in zip(layout.sides, layout.fits_of[self.index], strict=True)
        }

    @cached_property
    def checks_made(self) -> list[CheckMade]:
        """The checks on the size, on its best hubs, and on the nearest hub of a shaft that none fits."""
        best = [made for fit in self.best_hubs for made in fit.checks_made]
        return (
            self.size_checks
            + best
            + [made for hubs in self.verdicts.hub_failures(self.index) for made in hubs[0]]
        )

    @cached_property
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

    @cached_property
    def open_points(self) -> list[OpenPoints]:
        return [
            OpenPoints(self.run, self.size_checks, self.advice),
            *(fit.open_points for fit in self.best_hubs),
        ]

    @property
    def referrals(self) -> list[str]:
        return [
            item.text
            for open_points in self.open_points
            for item in open_points.advice
            if item.effect == "refer"
        ]

    @cached_property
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

    @cached_property
    def hub_advice(self) -> list[Advice]:
        found: list[Advice] = []
        for at in (at for places in self.run.layout.fits_of[self.index] for at in places):
            if self.verdicts.hub_fits(at):
                found += self._fit(at).advice
            else:
                found += [
                    a
                    for a in advice_at(self.run, self.run.family.advice[HUB], at)
                    if a.production.rule.also_for_rejected_hubs
                ]
        return found

    def hub_notes(self) -> list[tuple[str, str]]:
        """Each effect and text once, naming the shaft and the hubs that it is about."""
        layout = self.run.layout
        hubs: dict[tuple[str, str, str], list[str]] = {}
        for item in self.hub_advice:
            if item.effect in ("note", "warning"):
                key = (item.effect, layout.sides[item.at[SHAFT]], item.text)
                hubs.setdefault(key, []).append(layout.hubs[item.at[HUB]])
        return [
            (effect, f"{side.capitalize()} shaft, hub {listing(names, 'or')}: {text}")
            for (effect, side, text), names in hubs.items()
        ]

    def _fitting(self, places: Sequence[At]) -> Iterator[HubFit]:
        return (self._fit(at) for at in places if self.verdicts.hub_fits(at))

    def _fit(self, at: At) -> HubFit:
        return self._fits.get(at) or self._fits.setdefault(at, HubFit(self.verdicts, at))


def assumption_text(run: Run, name: str) -> str:
    given = run.family.vocabulary.inputs[name]
    return f"Assumed {in_sentence(given.title)}: {given.show(run.values[name])}."
