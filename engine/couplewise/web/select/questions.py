"""What the families need to know before they can name a size."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from couplewise.model.values import Known
from couplewise.selecting.headroom import answer_of
from couplewise.selecting.result import Missing, Result
from couplewise.selecting.what_if import answers_by_choice


@dataclass
class Question:
    """Asked once, however many families need the answer."""

    missing: Missing
    results: list[Result] = field(default_factory=list)

    @property
    def reason(self) -> str:
        """The message without its "Give …", which the page's own controls say."""
        return re.sub(
            rf"Give {re.escape(self.missing.input)}\b.*?\.(?: |$)", "", self.missing.message
        ).strip()

    @property
    def answers(self) -> dict[Known, str]:
        """The size that each choice would give, where one family asks."""
        tried = answers_by_choice(self.results[0], self.missing) if len(self.results) == 1 else []
        return {choice: answer_of(r, r) for choice, r in tried} if any(r.found for _, r in tried) else {}


def questions_of(results: Iterable[Result]) -> list[Question]:
    questions: dict[Missing, Question] = {}
    for result in results:
        for missing in result.missing:
            questions.setdefault(missing, Question(missing)).results.append(result)
    return sorted(questions.values(), key=lambda question: -len(question.results))
