"""The errors that users meet. Each names the place and the cause."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple


class CouplewiseError(Exception):
    """A fault that the user can mend; shown as a message, never as a traceback."""

    exit_status = 2


class UnreadableError(CouplewiseError):
    """A file or value that cannot be read. The caller adds the file or key it came from."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


class Problem(NamedTuple):
    """What is wrong with one input; `field` is its key, or a file name."""

    field: str
    message: str

    def __str__(self) -> str:
        return f"{self.field}: {self.message}"


class InputError(CouplewiseError, ValueError):
    """An application that is refused, with every problem found in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    @classmethod
    def at(cls, field: str, message: str) -> "InputError":
        return cls([Problem(field, message)])

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Place(NamedTuple):
    """A spot in the rule base: a file, and the keys and list positions that lead to it."""

    file: str
    path: tuple[str | int, ...] = ()

    def at(self, *steps: str | int) -> "Place":
        return Place(self.file, self.path + steps)


@dataclass(frozen=True)
class Finding:
    """A mistake in the rule base. `line` and `text` are filled in from `place` once the file is at hand."""

    code: str
    place: Place
    message: str
    mend: str
    severity: Literal["error", "warning"] = "error"
    line: int = 0
    text: str = ""
    written_in: str = ""  # the layer's file, where `line` is one of its lines

    @property
    def file(self) -> str:
        return self.written_in or self.place.file

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        quoted = f"\n    {self.text}" if self.text else ""
        return f"{where}: {self.severity} [{self.code}] {self.message}{quoted}\n    To mend: {self.mend}"

    def to_json(self) -> dict[str, str | int]:
        return {
            "code": self.code,
            "severity": self.severity,
            "file": self.file,
            "line": self.line,
            "text": self.text,
            "message": self.message,
            "mend": self.mend,
        }


class RuleBaseError(CouplewiseError):
    """A rule base that must not be used for a selection."""

    exit_status = 3

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__(self.findings)

    def __str__(self) -> str:
        return "\n".join(map(str, self.findings))


class MistakeError(Exception):
    """A mistake in a piece of rule text. Whoever knows its place turns it into a finding."""

    def __init__(self, code: str, message: str, mend: str) -> None:
        super().__init__(code, message, mend)
        self.code, self.message, self.mend = code, message, mend

    def finding(self, place: Place) -> Finding:
        return Finding(self.code, place, self.message, self.mend)
