"""The everyday machines that a family's machine lists cannot class."""

from collections.abc import Iterator
from functools import cache

from couplewise.errors import Finding
from couplewise.linting.findings import doubt
from couplewise.linting.scope import Scope
from couplewise.model.machine_list import MachineList
from couplewise.wording import few

_MOST_NAMED = 30


def unclassed_machines(scope: Scope) -> Iterator[Finding]:
    """A family whose rating depends on no machine list has nothing to class."""
    everyday = [machine.name for machine in scope.vocabulary.machines.by_name.values() if machine.everyday]

    @cache  # families share lists
    def lacking_in(table: MachineList) -> set[str]:
        return {machine for machine in everyday if not table.rows_for(machine)}

    for family in scope.whole_families:
        tables = [rule.table for rule in family.machine_lists if isinstance(rule.table, MachineList)]
        if tables and (unclassed := sorted(set.intersection(*map(lacking_in, tables)), key=str.casefold)):
            names = few((f"'{machine}'" for machine in unclassed), most=_MOST_NAMED)
            message = f"{family.id} cannot class {names}, and so sizes for its heaviest load."
            mend = "Add a row for each to its machine list, with a footnote of basis `reading`."
            about = f"{family.id}: {len(unclassed)} of the everyday machines"
            yield doubt("unclassed-machine", family.place, message, mend, about)
