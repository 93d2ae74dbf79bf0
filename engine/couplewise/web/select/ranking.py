"""The results at one position, in the order in which a page shows them."""

from markupsafe import Markup

from couplewise.presenting import answer, summary
from couplewise.presenting.figures import Figures
from couplewise.presenting.train import train_svg
from couplewise.selecting.result import Result
from couplewise.selecting.selection import Selection


class Ranking:
    def __init__(self, selection: Selection, position: str) -> None:
        self.position, self.title = position, selection.position_title(position)
        self.recommendation = next((one for one in selection.recommended if one.position == position), None)
        preferred = [one.family for one in self.recommendation.ranked] if self.recommendation else []

        def order(result: Result) -> tuple[bool, int]:
            return not result.safe, preferred.index(result.family) if result.family in preferred else len(
                preferred
            )

        self.results = sorted(selection.at(position), key=order)
        self.sized = [result for result in self.results if result.safe]
        self.unsized = [result for result in self.results if not result.safe]
        # Shown in full: the recommendation, or the only family that was asked.
        self.featured = self.results[0] if self.recommendation or len(self.results) == 1 else None

    def __getitem__(self, family: str) -> Result:
        return {result.family: result for result in self.results}[family]

    @property
    def best(self) -> list[Result]:
        """The best of each type. Rules without an order of preference have no best, so all that have a size."""
        if not self.recommendation:
            return self.sized
        return [self[one.family] for one in self.recommendation.best_of_each_type]

    def is_recommended(self, result: Result) -> bool:
        return bool(self.recommendation and self.recommendation.family == result.family)

    def standing(self, result: Result) -> str:
        """Why it is recommended, or why it is not. Empty if it was compared with no other."""
        if not self.recommendation or len(self.results) == 1:
            return ""
        if self.is_recommended(result):
            return self.recommendation.reasons[0]
        return self.recommendation.why_not(result.family)

    def to_confirm(self, result: Result) -> list[str]:
        """What is open about this coupling itself, where the recommendation tells that from the drive."""
        if self.recommendation:
            return self.recommendation.to_confirm(result)
        return answer.to_confirm(result) + result.exceptions

    @property
    def stopped(self) -> dict[tuple[str, str], list[Result]]:
        """The families without a size, by status and reason, so that a shared reason is given once."""
        groups: dict[tuple[str, str], list[Result]] = {}
        for result in self.unsized:
            groups.setdefault((result.status, summary.stop_text(result)), []).append(result)
        return groups


def rankings_of(selection: Selection) -> list[Ranking]:
    return [Ranking(selection, position) for position in selection.positions]


def train_drawing(results: list[Result], figures: Figures) -> Markup:
    """From one result for each position."""
    return Markup(train_svg({result.position: result.shown for result in results}, figures))
