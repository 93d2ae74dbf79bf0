"""What a whole list comes to: its open questions, its order list and its spares."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from couplewise.batch.ordering import OrderList
from couplewise.batch.questions import Questions
from couplewise.batch.sizing import Options, SizedDrive
from couplewise.batch.spares import Spare, Spares
from couplewise.model.rulebase import RuleBase
from couplewise.presenting.policy import Pricing

ORDER_HEADERS = ("item", "quantity", "family", "size", "element", "hub", "bore", "drives")


class PlantSummary:
    """Without `orders` it keeps next to nothing of each drive."""

    def __init__(self, rule_base: RuleBase, options: Options, *, orders: bool = True) -> None:
        self.questions, self.order = Questions(rule_base.vocabulary), OrderList()
        self.left_out: list[int] = []  # the rows of drives that have no size to order
        self.pricing = Pricing(rule_base.policy)
        self._spares, self._orders = Spares(rule_base, options.engine), orders

    def gathering(self, drives: Iterable[SizedDrive]) -> Iterator[SizedDrive]:
        for drive in drives:
            self._add(drive)
            yield drive

    @cached_property
    def spares(self) -> list[Spare]:
        """Ask once all drives are in."""
        return self._spares.fewest()

    @property
    def order_headers(self) -> list[str]:
        return [*ORDER_HEADERS, *self.pricing.headers]

    @property
    def total(self) -> str:
        return self.pricing.total([line for line in self.order if not line.hub])

    def _add(self, drive: SizedDrive) -> None:
        for coupling in drive.couplings:
            self.questions.add(drive.row, drive.description, coupling.asked, drive.quantity)
            if not self._orders or not drive.quantity:
                continue
            position = coupling.answer.position
            name = (drive.tag or f"row {drive.row}") + f" ({position})" * bool(position)
            if part := coupling.part:
                self._spares.add(coupling, part, drive.results, drive.quantity, name)
                if coupling.outcome != "pass":
                    self.order.add(part, drive.quantity, name)
            elif coupling.outcome != "not_applicable" and drive.row not in self.left_out[-1:]:
                self.left_out.append(drive.row)


def order_rows(rule_base: RuleBase, summary: PlantSummary) -> Iterator[list[str | int | float]]:
    for line in summary.order:
        item, hub = ("hub", line.hub.name) if line.hub else ("coupling", "")
        name = rule_base.families[line.family].name
        prices = [""] * len(summary.pricing.headers) if line.hub else summary.pricing.cells(line)
        yield [
            item,
            line.quantity,
            name,
            line.size,
            line.element,
            hub,
            line.bore,
            ", ".join(line.drives),
            *prices,
        ]


def spare_rows(rule_base: RuleBase, summary: PlantSummary) -> Iterator[list[str | int | float]]:
    for size, drives, _ in summary.spares:
        yield [
            "spare",
            1,
            rule_base.families[size.family].name,
            size.size,
            size.element,
            "",
            "",
            ", ".join(drives),
            *[""] * len(summary.pricing.headers),
        ]
