"""Reads from a run which sizes pass, which fail, and on what."""

from collections.abc import Iterator
from typing import NamedTuple

from couplewise.chaining.run import Run
from couplewise.justifying.checks import Check, check_at
from couplewise.model.layout import ANYWHERE, At
from couplewise.model.productions import Production
from couplewise.model.quantities import DUTY, HUB, SIZE
from couplewise.model.values import Unknown

NO_HUB = "hub"  # the id of the one check that no rule makes: a hub of the kind asked for must exist


class CheckMade(NamedTuple):
    """A check, and where in the run it was made."""

    check: Check
    production: Production | None
    at: At


class Verdicts:
    """A size passes if no check fails for it, and each shaft has a hub for which none fails."""

    def __init__(self, run: Run) -> None:
        self.run, self.layout = run, run.layout
        results, checks = run.results, run.family.checks_at
        self._checks = {level: [p for p in checks[level] if results.get(p) is not None] for level in checks}
        self._on_hubs: dict[At, list[CheckMade]] = {}
        self._size_outcomes = [results[production] for production in self._checks[SIZE]]
        self._hub_outcomes = [results[production] for production in self._checks[HUB]]

    def duty_failures(self) -> list[CheckMade]:
        """What fails whatever the size: mostly, that the element does not suit the surroundings."""
        return list(self._made([p for p in self._checks[DUTY] if self.run.results[p] is False], ANYWHERE))

    def fits(self, size: int) -> bool:
        """Leaving aside what fails whatever the size."""
        for outcomes in self._size_outcomes:
            if outcomes[size] is False:
                return False
        for hubs in self.layout.fits_of[size]:
            for at in hubs:
                if self.hub_fits(at):
                    break
            else:
                return False
        return True

    def hub_fits(self, at: At) -> bool:
        for outcomes in self._hub_outcomes:  # noqa: SIM110 (a generator would cost more than the test)
            if outcomes[at[HUB]] is False:
                return False
        return True

    def can_be_named(self, size: int) -> bool:
        """A quick yes for a size that fits: an essential check was made, and nothing refers it to the maker."""
        results, spans, made = self.run.results, self.layout.spans[size], False
        if any(results.get(advice) is True for advice in self.run.family.duty_advice.get("refer", ())):
            return False
        for advice in self.run.family.referrals:
            if advice in results and True in results[advice][spans[advice.level]]:
                return False
        for level, checks in self._checks.items():
            for check in checks:
                outcomes = results[check][spans[level]] if level else [results[check]]
                if Unknown in map(type, outcomes) and any(
                    bars_naming(check, outcome) for outcome in outcomes
                ):
                    return False
                made = made or (check.rule.essential and None not in outcomes)
        return made

    def size_checks(self, size: int) -> list[CheckMade]:
        return list(
            self._made(
                [p for p in self.run.family.checks if p.level != HUB and p in self.run.results],
                (0, 0, size, 0),
            )
        )

    def hub_checks(self, at: At) -> list[CheckMade]:
        if at not in self._on_hubs:
            self._on_hubs[at] = list(self._made(self._checks[HUB], at))
        return self._on_hubs[at]

    def size_failures(self, size: int) -> list[CheckMade]:
        failed = [
            p
            for p, column in zip(self._checks[SIZE], self._size_outcomes, strict=True)
            if column[size] is False
        ]
        return list(self._made(failed, (0, 0, size, 0)))

    def hub_failures(self, size: int) -> list[list[list[CheckMade]]]:
        """For each shaft that no hub fits, the failures of each hub, nearest hub first."""
        shafts = []
        for side, hubs in zip(self.layout.sides, self.layout.fits_of[size], strict=True):
            if not hubs:
                check = Check(
                    NO_HUB, "Hub", "fail", reason="this size has no hub of the kind asked for", shaft=side
                )
                shafts.append([[CheckMade(check, None, (0, 0, size, 0))]])
            elif not any(map(self.hub_fits, hubs)):
                failures = [
                    [made for made in self.hub_checks(at) if made.check.status == "fail"] for at in hubs
                ]
                shafts.append(sorted(failures, key=excess))
        return shafts

    def failures(self, size: int) -> list[CheckMade]:
        """Every check that stops this size; of hubs that do not fit, only the nearest on each shaft."""
        nearest_hubs = [made for hubs in self.hub_failures(size) for made in hubs[0]]
        return self.size_failures(size) + self.duty_failures() + nearest_hubs

    def first_failures(self, size: int) -> list[CheckMade]:
        """Enough to reject the size: its hubs are only looked at if nothing else stops it."""
        return self.size_failures(size) or self.failures(size)

    def nearest(self) -> int:
        """The size that fails by the least."""
        by_size = sorted((excess(self.size_failures(size)), size) for size in range(len(self.layout.sizes)))
        best = (float("inf"), 0)
        for so_far, size in by_size:
            if so_far > best[0]:
                break
            best = min(best, (so_far + sum(excess(hubs[0]) for hubs in self.hub_failures(size)), size))
        return best[1]

    def _made(self, productions: list[Production], at: At) -> Iterator[CheckMade]:
        for production in productions:
            if check := check_at(self.run, production, at):
                yield CheckMade(check, production, at)


def excess(failures: list[CheckMade]) -> float:
    return sum(made.check.excess for made in failures)


def fails_whatever_the_size(run: Run) -> bool:
    return False in map(run.results.get, run.family.checks_at[DUTY])


def bars_naming(check: Production, outcome: object) -> bool:
    """Whether a check that could not be made is essential, or lies beyond the method."""
    return type(outcome) is Unknown and (
        check.rule.essential or any(c.kind == "refer" for c in outcome.causes)
    )
