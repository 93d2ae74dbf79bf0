"""What one family answers to an application."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from couplewise.chaining.run import Run
from couplewise.justifying.checks import Check
from couplewise.justifying.verdicts import Verdicts
from couplewise.model.family import Family
from couplewise.model.layout import ANYWHERE
from couplewise.model.policy import Policy
from couplewise.model.quantities import DUTY
from couplewise.model.remembering import cached
from couplewise.model.rulebase import RATED_TORQUE, REQUIRED_PEAK, REQUIRED_TORQUE
from couplewise.model.values import Cause, Known, Unknown
from couplewise.selecting.advice import Advice, advice_at
from couplewise.selecting.application import Application
from couplewise.selecting.assessment import Assessment
from couplewise.selecting.heeding import not_used
from couplewise.selecting.hub_fit import HubFit
from couplewise.selecting.open_points import assumption_text
from couplewise.selecting.remarks import remarks_on
from couplewise.wording import listing, number

if TYPE_CHECKING:
    from couplewise.selecting.safe_size import EveryReading
    from couplewise.selecting.savings import Saving

Status = Literal["selected", "provisional", "needs_input", "refer", "no_fit", "not_applicable"]
STATUSES: tuple[Status, ...] = ("selected", "provisional", "needs_input", "refer", "no_fit", "not_applicable")
FOUND = ("selected", "provisional")


class Missing(NamedTuple):
    input: str
    message: str
    choices: tuple[Known, ...] = ()
    instead: tuple[str, ...] = ()  # other inputs that would do as well
    own_key: str = ""  # where the reply is for one family alone, as FAMILY.input
    cause: Cause | None = None

    @property
    def key(self) -> str:
        """What to reply with."""
        return self.own_key or self.input


class Result:
    """The size is settled at once. What only explains it is read from the run when it is asked for."""

    would_do: "Result | None" = None  # where an installed size fails
    makers_size: str | None = None  # where the user's factor or class is lighter than the maker's
    overridden = ""  # the open point that says so
    policy: Policy | None = None  # the company's, under which it was worked out
    not_stocked: str | None = None  # the smaller safe size that this one, being in stock, stands in for

    def __init__(
        self, application: Application, run: Run, passed_over: Sequence[Run], installed: bool
    ) -> None:
        self.application = application
        self.run = run  # with the element that was chosen
        self.method: Family = run.family
        self.family: str = run.family.id
        self.position = run.case.position
        self.passed_over = passed_over  # the runs with elements that do not suit
        self.installed = installed  # a size was checked, not selected
        self.missing: list[Missing] = []
        self.reservations: list[str] = []  # open points that no rule raises
        self.readings: list[str] = []  # of a safe result: what it takes for what was left unsaid
        self.found = True  # until it is stopped
        self.verdicts: Verdicts | None = None  # once the sizes were tried
        self.place: int | None = None  # among the sizes, of the first that no check fails
        self.refused = False  # its rules are not approved, so nothing that they worked out is given
        self.every_reading: EveryReading | None = (
            None  # if something was left unsaid; its safe result shares it
        )
        self._stop: tuple[Status, str | Callable[[Result], str]] | None = None

    def __repr__(self) -> str:
        return f"<Result {self.family}: {self.status}, {self.size}>"

    def stopped(self, status: Status, reason: "str | Callable[[Result], str]") -> "Result":
        """Marks it as giving no size."""
        self._stop, self.found = (status, reason), False
        return self

    def discard(self) -> None:
        """Ends its use. A result and its readings refer to each other, and would wait for the garbage collector."""
        if self.every_reading:
            vars(self.every_reading).clear()
        if self.would_do:
            self.would_do.discard()

    @property
    def key(self) -> str:
        """Tells it from the family's other results: at another position, or under a reading."""
        return self.run.key

    @property
    def safe(self) -> "Result | None":
        """The full result for the size that passes under every reading; itself where nothing is open."""
        return self.every_reading.safe if self.every_reading else self if self.found else None

    @property
    def safe_size(self) -> str | None:
        return self.safe.size if self.safe else None

    @property
    def shown(self) -> "Result":
        """What people see first. Where no reading gives a size or a pass, it is the lightest of them."""
        if self.every_reading and self.installed and not self.failures and self.verdict == "fail":
            return self.every_reading.without_standard.lightest
        return self.safe or self._without_a_size() or self

    @property
    def questions(self) -> list[Missing]:
        """What is missing, unless no reply would give a size."""
        return [] if self._without_a_size() else self.missing

    def _without_a_size(self) -> "Result | None":
        return (
            self.every_reading.dead_end
            if self.every_reading and self.missing and not self.installed
            else None
        )

    @property
    def exceptions(self) -> list[str]:
        """What the safe size does not cover."""
        if self.every_reading:
            return self.every_reading.exceptions
        return self.stated_exceptions if self.found else []

    @property
    def stated_exceptions(self) -> list[str]:
        return [item.text for item in self.advised("exception")]

    @cached
    def savings(self) -> "list[Saving]":
        from couplewise.selecting.savings import savings_of

        return savings_of(self)

    @cached
    def not_used(self) -> list[str]:
        return not_used(self.shown)

    @property
    def traits(self) -> dict[str, Known | None]:
        """What the family is like, by quantity; None where that is not known."""
        values = {q.name: self.run.values.get(q.name) for q in self.method.vocabulary.traits}
        return {
            name: value if isinstance(value, str | bool | float) else None for name, value in values.items()
        }

    @property
    def status(self) -> Status:
        if self._stop:
            return self._stop[0]
        if self.reservations or self.readings or (self.assessment and self.assessment.has_open_points):
            return "provisional"
        return "selected"

    @cached
    def reason(self) -> str:
        """Why there is no size."""
        status, reason = self._stop or ("", "")
        text = reason if isinstance(reason, str) else reason(self)
        needs = {"rated": self.required_torque_nm, "peak": self.required_peak_torque_nm}
        torques = [f"a {kind} torque of {number(nm)} Nm" for kind, nm in needs.items() if nm]
        # With these the maker can name a size that is not on file.
        return (
            f"{text} The duty needs {listing(torques)}."
            if status == "refer" and self.method.incomplete and torques
            else text
        )

    @cached
    def assessment(self) -> Assessment | None:
        """Of the chosen or installed size, or else of the nearest."""
        if not self.verdicts:
            return None
        return Assessment(self.verdicts, self.verdicts.nearest() if self.place is None else self.place)

    @cached
    def advice(self) -> list[Advice]:
        """What fired on the duty alone."""
        return [] if self.refused else advice_at(self.run, self.method.advice[DUTY], ANYWHERE)

    def advised(self, effect: str) -> list[Advice]:
        results, advice = self.run.results, self.run.agenda.advice.get(effect, ())
        if True not in map(results.get, advice):
            return []
        return advice_at(self.run, [one for one in advice if results.get(one) is True], ANYWHERE)

    @property
    def size(self) -> str | None:
        if self.verdicts and (self.found or self.installed):
            return self.run.layout.sizes[self.place or 0]
        return None

    @property
    def nearest(self) -> str | None:
        """The size that comes closest, where none passes."""
        return self.assessment.size if self.assessment and not self.size and self.failures else None

    @property
    def element(self) -> str | None:
        return self.run.layout.element if self.size or self.passed_over else None

    @property
    def verdict(self) -> Literal["pass", "fail", "undecided"]:
        """On an installed size."""
        if self.every_reading and self.installed:
            return self.every_reading.verdict
        return "pass" if self.found else "fail" if self.failures else "undecided"

    @property
    def hubs(self) -> dict[str, list[HubFit]]:
        return self.assessment.hubs if self.assessment and self.size else {}

    @property
    def checks(self) -> list[Check]:
        return self.assessment.checks if self.assessment else []

    @cached
    def failures(self) -> list[Check]:
        if self.found or not self.assessment:
            return []
        return [made.check for made in self.assessment.checks_made if made.check.status == "fail"]

    @cached
    def required_torque_nm(self) -> float | None:
        return self._number(REQUIRED_TORQUE)

    @property
    def duty_torques_nm(self) -> tuple[float, float]:
        """How heavy the duty is, whatever the size: the required rated and peak torque, or 0 if unknown."""
        reported, values = self.method.vocabulary.reported, self.run.values
        rated = values.get(reported.get(REQUIRED_TORQUE, ""))
        peak = values.get(reported.get(REQUIRED_PEAK, ""))
        return rated if isinstance(rated, float) else 0.0, peak if isinstance(peak, float) else 0.0

    @property
    def required_peak_torque_nm(self) -> float | None:
        return self._number(REQUIRED_PEAK)

    @cached
    def rated_torque_nm(self) -> float | None:
        return self._number(RATED_TORQUE) if self.size else None

    @property
    def resulting_service_factor(self) -> float | None:
        return self._number("resulting_service_factor") if self.size else None

    @cached
    def decided_by(self) -> Check | None:
        """What stops the next smaller size, or this one if it fails. None for the smallest size."""
        if not self.assessment or self.failures or self.installed:
            return next(iter(self.failures), None)
        smaller = self.assessment.index - 1
        return self.assessment.verdicts.first_failure(smaller) if self.found and smaller >= 0 else None

    @property
    def assumed(self) -> list[str]:
        """The assumed inputs that the answer rests on."""
        if not self.assessment or not self.assessment.has_open_points:
            return []
        return list(dict.fromkeys(name for points in self.assessment.open_points for name in points.assumed))

    @cached
    def open_points(self) -> list[str]:
        texts = self.reservations + self.readings
        if self.assessment and self.size and self.assessment.has_open_points:
            texts += [text for points in self.assessment.open_points for text in points]
        return list(dict.fromkeys(texts))

    @property
    def could_save(self) -> list[str]:
        """The open points that could only make the size smaller."""
        inputs = self.method.vocabulary.inputs
        worst = [assumption_text(self.run, name) for name in self.assumed if inputs[name].assumes_worst]
        return self.readings + worst

    @property
    def confirm(self) -> list[str]:
        """The open points that could make the size wrong."""
        harmless = self.could_save if self.open_points else ()
        return [text for text in self.open_points if text not in harmless]

    @property
    def assumptions(self) -> list[str]:
        """Those of the open points that state an assumed input."""
        return [assumption_text(self.run, name) for name in self.assumed]

    @property
    def notes(self) -> list[str]:
        """Warnings first, marked as such."""
        return [f"Warning: {text}" for text in self.remarks["warning"]] + self.remarks["note"]

    @cached
    def remarks(self) -> dict[str, list[str]]:
        """The texts of each `warning` and each `note`."""
        return remarks_on(self)

    @property
    def message(self) -> str:
        """The answer in a sentence or two."""
        if not self.found:
            if self.shown is not self and self.verdict == "fail" and self.installed:
                return f"Even under the lightest reading, {self.shown.message}"
            if self.safe:
                return f"{self.safe.size} passes whatever the reply. {self.reason}"
            if dead_end := self._without_a_size():
                return f"No reply would give a size. {dead_end.reason}"
            instead = self.would_do and (self.would_do.safe_size or self.would_do.size)
            return self.reason + f" {instead} would do." * bool(instead)
        return " ".join(
            [f"{self.size} passes every check{' that was made' * bool(self.open_points)}.", *self.open_points]
        )

    def value(self, name: str) -> Known | None:
        """Any fact, for the size that was assessed and its first hub; None if it is unknown."""
        level = self.run.levels.get(name)
        if level is None or self.refused or (self._stop and self._stop[0] == "not_applicable"):
            return None
        if level:
            return self.assessment.value(name) if self.assessment else None
        value = self.run.values[name]
        return None if type(value) is Unknown else value

    def reported(self, key: str) -> Known | None:
        """The fact that the rule base marks with `reported_as: key`."""
        name = self.method.vocabulary.reported.get(key, "")
        value = self.value(name)
        if value is None and (train := self.run.case.train) and name in self.method.of_the_train:
            return None if type(train.values[name]) is Unknown else train.values[name]
        return value

    def _number(self, key: str) -> float | None:
        value = self.reported(key)
        return value if type(value) is float else None
