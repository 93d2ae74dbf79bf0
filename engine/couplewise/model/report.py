"""Gathers the mistakes in a rule base, so that one run reports them all."""

from collections.abc import Callable
from typing import ParamSpec, TypeVar

from couplewise.errors import Finding, MistakeError, Place

Arguments = ParamSpec("Arguments")
Made = TypeVar("Made")


class Report:
    def __init__(self) -> None:
        self.findings: list[Finding] = []

    def add(self, code: str, place: Place, message: str, mend: str) -> None:
        self.findings.append(Finding(code, place, message, mend))

    def attempt(
        self, place: Place, make: Callable[Arguments, Made], *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> Made | None:
        """What `make` returns, or None after noting its mistake at `place`."""
        try:
            return make(*args, **kwargs)
        except MistakeError as mistake:
            self.findings.append(mistake.finding(place))
            return None
