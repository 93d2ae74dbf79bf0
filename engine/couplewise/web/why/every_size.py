"""Every size of a family, with what stops it."""

from typing import NamedTuple

from couplewise.model.rulebase import RATED_TORQUE
from couplewise.presenting.reasoning import Reasoning, SizeVerdict
from couplewise.selecting.result import Result


class SizeRow(NamedTuple):
    size: SizeVerdict
    rated_torque: float | None
    utilisation: float | None  # of that rating


def all_sizes(result: Result) -> tuple[str, ...]:
    return tuple(result.run.layout.sizes) if result.assessment else ()


def size_rows(reasoning: Reasoning) -> list[SizeRow]:
    """`reasoning` must hold all sizes in full."""
    result = reasoning.result
    name, required = result.method.vocabulary.reported.get(RATED_TORQUE, ""), result.required_torque_nm
    essential = {rule.id for rule in result.method.rules.values() if rule.essential}
    rows = []
    for size in reasoning.sizes:
        rating = result.run.value(name, (0, 0, result.run.layout.sizes.index(size.name), 0))
        rated = rating if isinstance(rating, float) else None
        # The essential checks are those on the rating, which some makers state as a power.
        checks = (reasoning.nodes[node].get("check") for node in reasoning.graph.predecessors(size.node))
        shares = [c.utilisation for c in checks if c and c.id in essential and c.utilisation is not None]
        rows.append(SizeRow(size, rated, max(shares) if shares and required else None))
    return rows
