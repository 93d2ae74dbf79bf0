"""What a company's policy did to a result, and what its stock list adds to an order list."""

from collections.abc import Sequence
from typing import Protocol

from couplewise.model.policy import Policy, StockItem
from couplewise.model.policy_rules import MAKERS_TORQUE
from couplewise.presenting.figures import Figures
from couplewise.presenting.summary import Line
from couplewise.selecting.result import Result
from couplewise.selecting.standing import standing_in
from couplewise.wording import as_sentence, in_sentence, listing, number


class Ordered(Protocol):
    family: str
    size: str
    element: str
    quantity: int


def policy_lines(result: Result, figures: Figures) -> list[Line]:
    policy, shown = result.policy, result.shown
    if not policy or shown.status == "not_applicable":
        return []
    said = [*_minimum_factor(policy, shown, figures), *_standing(result, figures)]
    lines = [Line("Policy", f"{policy.company}: {'; '.join(said)}.")] if said else []
    if policy.stock and shown.found:
        text = as_sentence(stock_text(policy, policy.item(shown.family, shown.size, shown.element)))
        smaller = f" {result.not_stocked} would do too, but is not in stock." * bool(result.not_stocked)
        lines.append(Line("Stock", text + smaller))
    return lines


def stock_text(policy: Policy, item: StockItem | None) -> str:
    held = "in stock" if item and item.is_stocked else "not in stock"
    count = f"{number(item.quantity)} " if item and item.quantity else ""
    return count + held + (f", at {policy.money(item.price)}" if item and item.price else "")


class Pricing:
    """What a stock list adds to an order list; nothing, where there is none. A price covers the hubs."""

    def __init__(self, policy: Policy | None) -> None:
        self._policy = policy if policy and policy.stock else None
        currency = f" ({policy.currency})" if policy and policy.currency else ""
        self.headers = ["in stock", "to buy", f"unit price{currency}", f"price{currency}"] * bool(
            self._policy
        )

    def cells(self, line: Ordered) -> list[str | int | float]:
        """Under `headers`. A price that is not listed stays empty."""
        if not self._policy:
            return []
        held, price = self._item(line)
        prices: list[str | float] = [price, round(line.quantity * price, 2)] if price else ["", ""]
        if held is None:
            return ["yes", "", *prices]
        return [int(held), max(line.quantity - int(held), 0), *prices]

    def text(self, line: Ordered) -> str:
        return stock_text(self._policy, self._item(line)) if self._policy else ""

    def total(self, lines: Sequence[Ordered]) -> str:
        """It never hides that some have no price."""
        priced = [(line.quantity, price) for line in lines if (price := self._item(line).price)]
        if not self._policy or not priced:
            return ""
        total = self._policy.money(sum(quantity * price for quantity, price in priced))
        count, with_price = sum(line.quantity for line in lines), sum(quantity for quantity, _ in priced)
        if with_price == count:
            return f"Total: {total}."
        return f"Total: {total} for {with_price} of the {count} couplings. The rest have no price."

    def _item(self, line: Ordered) -> StockItem:
        item = self._policy.item(line.family, line.size, line.element) if self._policy else None
        return item or StockItem(0.0, None)


def _minimum_factor(policy: Policy, result: Result, figures: Figures) -> list[str]:
    makers, required = result.reported(MAKERS_TORQUE), result.required_torque_nm
    if not policy.minimum_factor or not isinstance(makers, float) or not required:
        return []
    factor = f"the minimum factor of {number(policy.minimum_factor)}"
    if required > makers:
        return [f"{factor} raises the required torque from the maker's {figures.number(makers, 'Nm')}"]
    return [f"the maker's method already meets {factor}"]


def _standing(result: Result, figures: Figures) -> list[str]:
    by_place: dict[str, list[str]] = {}
    for name, value in standing_in(result).items():
        title = in_sentence(figures.vocabulary.inputs[name].title)
        text = title if value is True else f"{title}{':' * (value is False)} {figures.fact(name, value)}"
        by_place.setdefault(result.run.case.standing[name].at, []).append(text)
    return [f"from its {place}, {listing(texts)}" for place, texts in by_place.items()]
