"""Reads from a run which sizes pass, which fail, and on what."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from couplewise.chaining.facts import Facts
from couplewise.chaining.run import Run
from couplewise.chaining.size_agenda import SizeAgenda
from couplewise.justifying.checks import Check, check_at, check_on
from couplewise.model.layout import At
from couplewise.model.productions import Production
from couplewise.model.quantities import DUTY, HUB, SHAFT, SIZE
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
        self._on_hubs: dict[At, list[CheckMade]] = {}
        # First the one that stopped the last size, as it may well stop the next.
        self._shafts: Sequence[Facts] = ()
        self._size_failures: dict[int, list[CheckMade]] = {}
        self._hub_failures: dict[int, list[list[list[CheckMade]]]] = {}

    def duty_failures(self) -> list[CheckMade]:
        """What fails whatever the size: mostly, that the element does not suit the surroundings."""
        return self._failed(self.run.agenda.checks, self.run.duty)

    def fitting(self, start: int = 0, stop: int | None = None) -> Iterator[int]:
        """The sizes that no check fails, leaving aside what fails whatever the size.

        Most sizes are only passed over, so their checks stop at the first failure and record nothing.
        """
        sizes = self.run.sizes
        duty, on_size, has_to_fire = self.run.values, sizes.agenda.tests[SIZE], sizes.has_to_fire(SIZE)
        for coupling in self.layout.couplings[start:stop]:
            values = sizes.coupling(coupling.at[SIZE]).values if has_to_fire else coupling.values
            if _passes(on_size, duty, None, values, None) and self._has_hubs(coupling.at[SIZE], values):
                yield coupling.at[SIZE]

    def fits(self, size: int) -> bool:
        return next(self.fitting(size, size + 1), None) is not None

    def hub_fits(self, hub: Facts) -> bool:
        results = hub.results
        for check in self.run.sizes.agenda.checks[HUB]:  # noqa: SIM110 (a generator is slower)
            if results.get(check) is False:
                return False
        return True

    def can_be_named(self, size: int) -> bool:
        """A quick yes for a size that fits: an essential check was made, and nothing refers it to the maker."""
        run, agenda = self.run, self.run.sizes.agenda
        on_size = run.sizes.coupling(size).results
        if _refers(run.results, agenda, DUTY) or _refers(on_size, agenda, SIZE):
            return False
        for hubs in run.sizes.hubs(size):
            for hub in hubs:
                if _refers(hub.results, agenda, HUB):
                    return False
        return not on_size.keys().isdisjoint(agenda.essential)

    def size_checks(self, size: int) -> list[CheckMade]:
        return self.made(self.run.sizes.agenda.checks_on_size, (0, 0, size, 0))

    def hub_checks(self, at: At) -> list[CheckMade]:
        if at not in self._on_hubs:
            self._on_hubs[at] = self.made(self.run.sizes.agenda.checks[HUB], at)
        return self._on_hubs[at]

    def size_failures(self, size: int) -> list[CheckMade]:
        if size not in self._size_failures:
            sizes = self.run.sizes
            self._size_failures[size] = self._failed(sizes.agenda.checks[SIZE], sizes.coupling(size))
        return self._size_failures[size]

    def hub_failures(self, size: int) -> list[list[list[CheckMade]]]:
        """For each shaft that no hub fits, the failures of each hub, nearest hub first."""
        if size in self._hub_failures:
            return self._hub_failures[size]
        shafts = self._hub_failures[size] = []
        for side, hubs in zip(self.layout.sides, self.run.sizes.hubs(size), strict=True):
            if not hubs:
                check = Check(
                    NO_HUB, "Hub", "fail", reason="this size has no hub of the kind asked for", shaft=side
                )
                shafts.append([[CheckMade(check, None, (0, 0, size, 0))]])
            elif not self._any_fits(hubs):
                failures = [self._failed(self.run.sizes.agenda.checks[HUB], hub) for hub in hubs]
                shafts.append(sorted(failures, key=excess))
        return shafts

    def failures(self, size: int) -> list[CheckMade]:
        """Every check that stops this size; of hubs that do not fit, only the nearest on each shaft."""
        nearest_hubs = [made for hubs in self.hub_failures(size) for made in hubs[0]]
        return self.size_failures(size) + self.duty_failures() + nearest_hubs

    def first_failures(self, size: int) -> list[CheckMade]:
        """Enough to reject the size: its hubs are only looked at if nothing else stops it."""
        return self.size_failures(size) or self.failures(size)

    def first_failure(self, size: int) -> Check | None:
        """The first of those."""
        facts = self.run.sizes.coupling(size)
        for check in self.run.sizes.agenda.checks[SIZE]:
            if facts.results.get(check) is False:
                return check_on(self.run, check, facts)
        return next((made.check for made in self.failures(size)), None)

    def nearest(self) -> int:
        """The size that fails by the least."""
        if len(self.layout.sizes) == 1:
            return 0
        by_size = sorted((excess(self.size_failures(size)), size) for size in range(len(self.layout.sizes)))
        best = (float("inf"), 0)
        for so_far, size in by_size:
            if so_far > best[0]:
                break
            best = min(best, (so_far + sum(excess(hubs[0]) for hubs in self.hub_failures(size)), size))
        return best[1]

    def made(self, checks: Iterable[Production], at: At) -> list[CheckMade]:
        """Those of them that apply there."""
        run = self.run
        return [CheckMade(check, one, at) for one in checks if (check := check_at(run, one, at))]

    def _failed(self, checks: list[Production], facts: Facts) -> list[CheckMade]:
        failed = []
        for check in checks:
            if facts.results.get(check) is False:
                failed.append(CheckMade(check_on(self.run, check, facts), check, facts.at))
        return failed

    def _any_fits(self, hubs: list[Facts]) -> bool:
        return any(map(self.hub_fits, hubs))

    def _has_hubs(self, size: int, coupling: Mapping[str, Any]) -> bool:
        sizes = self.run.sizes
        if sizes.has_to_fire(HUB) or sizes.lasting.has_hubs_of(size):
            return all(map(self._any_fits, sizes.hubs(size)))
        duty, on_hub, hubs = self.run.values, sizes.agenda.tests[HUB], self.layout.hubs_of(size)
        shafts = self._shafts or sizes.shafts()
        for shaft in shafts:
            for hub in hubs[shaft.at[SHAFT]]:
                if _passes(on_hub, duty, shaft.values, coupling, hub.values):
                    break
            else:
                self._shafts = shafts if shaft is shafts[0] else shafts[::-1]
                return False
        return True


def _refers(results: Mapping[Production, Any], agenda: SizeAgenda, level: int) -> bool:
    for referral in agenda.referrals[level]:
        if results.get(referral) is True:
            return True
    for check in agenda.checks[level]:
        if type(outcome := results.get(check)) is Unknown and bars_naming(check, outcome):
            return True
    return False


def _passes(tests: list[Callable[..., Any]], duty: Any, shaft: Any, size: Any, hub: Any) -> bool:
    for test in tests:
        try:
            if test(duty, shaft, size, hub) is False:
                return False
        except (ArithmeticError, ValueError):  # the check is unknown, as a run will record
            continue
    return True


def excess(failures: list[CheckMade]) -> float:
    return sum(made.check.excess for made in failures)


def bars_naming(check: Production, outcome: object) -> bool:
    """Whether a check that could not be made is essential, or lies beyond the method."""
    return type(outcome) is Unknown and (
        check.rule.essential or any(c.kind == "refer" for c in outcome.causes)
    )
