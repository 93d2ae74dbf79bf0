"""What keeps the checks on a size, or on one of its hubs, from being the last word."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from couplewise.chaining.run import Run
from couplewise.justifying.support import Support
from couplewise.justifying.verdicts import CheckMade, Verdicts
from couplewise.model.citations import Note
from couplewise.model.layout import At
from couplewise.model.productions import Production
from couplewise.model.values import Unknown
from couplewise.selecting.advice import Advice
from couplewise.wording import in_sentence, listing


class OpenPoints:
    """Empty as it is made. Most sizes and hubs have none."""

    count = 0
    advice: Sequence[Advice] = ()
    unmade: Sequence[CheckMade] = ()
    unchecked: Sequence[str] = ()
    assumed: Sequence[str] = ()  # inputs that were assumed
    defaults: Sequence[str] = ()  # figures that were taken as 'no such demand'
    uncertain: Mapping[Note, list[str]] = {}  # with the titles of the rules or figures

    def __init__(self, run: Run) -> None:
        self.run = run

    def add_checks(
        self, checks: Sequence[Production], results: Mapping[Production, Any], at: At, support: Support
    ) -> bool:
        """Says whether any of them applies."""
        made: list[Production] = []
        unmade: list[Production] = []
        for check in checks:
            if check in results:
                (unmade if type(results[check]) is Unknown else made).append(check)
        if unmade:
            self.unmade = Verdicts(self.run).made(unmade, at)
        if grounds := support.of_checks(made, at):
            self.assumed = [name for kind, name, _ in grounds if kind == "assumed"]
            self.defaults = [name for kind, name, _ in grounds if kind == "default"]
            uncertain: dict[Note, list[str]] = {}
            for _, title, note in grounds:
                if note:
                    uncertain.setdefault(note, []).append(title)
            self.uncertain = uncertain
        if unmade or grounds:
            self.count += len(unmade) + len(self.assumed) + len(self.uncertain)
        return bool(made or unmade)

    def add_advice(self, advice: Sequence[Advice]) -> None:
        self.advice = [item for item in advice if item.effect != "not_applicable"]
        self.count += len(self.advice)

    def add_unchecked(self, text: str) -> None:
        self.unchecked = [text]
        self.count += 1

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


def assumption_text(run: Run, name: str) -> str:
    given = run.family.vocabulary.inputs[name]
    return f"Assumed {in_sentence(given.title)}: {given.show(run.values[name])}."
