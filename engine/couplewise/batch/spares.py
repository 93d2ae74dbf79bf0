"""How few spare sizes would cover a plant. Each spare is checked against every drive that it is said to cover."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from couplewise.batch.answers import Coupling, ResultRow
from couplewise.batch.ordering import Part
from couplewise.errors import InputError
from couplewise.model.rulebase import RuleBase
from couplewise.selecting.application import Application
from couplewise.selecting.selection import check_in

MOST_OVERSIZE = 4  # times the rating of a drive's own coupling; a larger one would hardly fit its guard


class Size(NamedTuple):
    family: str
    size: str
    element: str
    rated_torque_nm: float


class Spare(NamedTuple):
    size: Size
    drives: list[str]
    couplings: int


@dataclass(eq=False)
class _Duty:
    application: Application
    own: Size
    smallest: Mapping[str, str | None]  # the safe size in each family that was asked
    drives: list[str] = field(default_factory=list)
    couplings: int = 0


class Spares:
    def __init__(self, rule_base: RuleBase, engine: str) -> None:
        self._rule_base, self._engine = rule_base, engine
        self._free_text = rule_base.vocabulary.free_text
        self._duties: dict[object, _Duty] = {}

    def add(
        self, coupling: Coupling, part: Part, results: Iterable[ResultRow], quantity: int, drive: str
    ) -> None:
        if not coupling.application:
            return
        own = Size(part.family, part.size, part.element, part.rated_torque_nm)
        values = frozenset(
            item for item in coupling.application.understood.items() if item[0] not in self._free_text
        )
        if (values, own) not in self._duties:
            at_position = (result for result in results if result.position == coupling.answer.position)
            smallest = {result.family: result.safe_size for result in at_position if not result.verdict}
            self._duties[values, own] = _Duty(coupling.application, own, smallest)
        duty = self._duties[values, own]
        duty.drives.append(drive)
        duty.couplings += quantity

    def fewest(self) -> list[Spare]:
        """Of the sizes in the plant, always the one that covers the most of what is left."""
        duties = list(self._duties.values())
        sizes = sorted({duty.own for duty in duties}, key=lambda size: (size.rated_torque_nm, size))
        # A check takes several runs, so a size is only checked once it looks the best.
        covers = {size: [duty for duty in duties if self._may_cover(size, duty)] for size in sizes}
        checked: set[Size] = set()
        left, chosen = set(duties), list[Size]()
        while left:
            best = max(sizes, key=lambda size: len(left.intersection(covers[size])))
            if best in checked:
                chosen.append(best)
                left.difference_update(covers[best])
            else:
                covers[best] = [duty for duty in covers[best] if self._passes(best, duty)]
                checked.add(best)
        for size in chosen[:]:  # later choices may have made an early one needless
            if {duty for other in chosen if other != size for duty in covers[other]} >= set(covers[size]):
                chosen.remove(size)
        return self._shared_out(sorted(chosen, key=sizes.index), covers, duties)

    def _shared_out(
        self, chosen: list[Size], covers: Mapping[Size, list[_Duty]], duties: list[_Duty]
    ) -> list[Spare]:
        """Each drive goes to its own size if that is a spare, and else to the smallest that covers it."""
        covered = {size: set(covers[size]) for size in chosen}
        shares: dict[Size, list[_Duty]] = {size: [] for size in chosen}
        for duty in duties:
            shares[duty.own if duty.own in shares else next(s for s in chosen if duty in covered[s])].append(
                duty
            )
        return [
            Spare(
                size,
                [drive for duty in share for drive in duty.drives],
                sum(duty.couplings for duty in share),
            )
            for size, share in shares.items()
        ]

    def _may_cover(self, size: Size, duty: _Duty) -> bool:
        if size == duty.own:
            return True
        if size.rated_torque_nm > MOST_OVERSIZE * duty.own.rated_torque_nm:
            return False
        if size.family not in duty.smallest:  # of an installed coupling, only its own size is known
            return size.rated_torque_nm >= duty.own.rated_torque_nm
        sizes, smallest = self._rule_base.families[size.family].catalogue.sizes, duty.smallest[size.family]
        return (
            size.size in sizes and smallest in sizes and sizes.index(size.size) >= sizes.index(str(smallest))
        )

    def _passes(self, size: Size, duty: _Duty) -> bool:
        if size == duty.own:
            return True
        application, picker = duty.application, self._rule_base.vocabulary.picker("element")
        if picker and size.element:
            element = picker.choice(size.element)
            if application.values.get(picker.name, element) != element:
                return False
            application = application.changed({picker.name: element})
        try:
            (result,) = check_in(self._rule_base, application, size.family, size.size, self._engine)
        except InputError:  # the user's own figures belong to another size
            return False
        passes = result.verdict == "pass" and not application.figures
        result.discard()
        return passes
