"""What a catalogue holds and no selection would ever heed: limits without a check, sizes without a hub."""

from collections.abc import Iterator

from couplewise.errors import Finding
from couplewise.linting.conditions import applies, has_value
from couplewise.linting.findings import doubt
from couplewise.linting.scope import Scope
from couplewise.linting.solver import TooIntricateError
from couplewise.model.family import Family
from couplewise.model.values import Unknown
from couplewise.wording import in_sentence, listing


def unchecked_limits(scope: Scope) -> Iterator[Finding]:
    for family in scope.whole_families:
        for name in sorted(family.catalogue.provides):
            quantity = scope.vocabulary.quantities[name]
            if quantity.is_limit and (where := _unchecked(name, family, scope)) is not None:
                message = (
                    f"the catalogue gives the {in_sentence(quantity.title)} ({name}){where},"
                    f" but no check of {family.id} rests on it."
                )
                yield doubt(
                    "unchecked-limit", family.place, message, _mend(name, family, scope), name + where
                )


def sizes_without_hubs(scope: Scope) -> Iterator[Finding]:
    for family in scope.whole_families:
        catalogue, table = family.catalogue, family.catalogue.size_table
        if not table or not catalogue.hubs:
            continue
        for key, place in table.row_places.items():
            if not any(catalogue.hubs_of(key[0], element) for element in key[1:] or catalogue.elements):
                message = f"the size {' '.join(key)} has no hub, so it is never chosen."
                mend = "Add a row for each of its hubs to the table of hubs."
                yield doubt("no-hub", place, message, mend, f"{table.id}: {' '.join(key)}")


def _unchecked(name: str, family: Family, scope: Scope) -> str | None:
    """Empty if the limit is never checked, the kinds of hub if only for those it is not, else None."""
    catalogue = family.catalogue
    if name not in family.rests_on_checks:
        rows = (row for table in catalogue.tables for row in table.rows.values())
        return "" if any(name in row and not isinstance(row[name].value, Unknown) for row in rows) else None
    picker = scope.vocabulary.picker("hub")
    if not picker or not scope.vocabulary.quantities[name].limits_each_kind:
        return None
    kinds = {
        kind.value
        for keys in catalogue.each("hub")
        if name in (figures := catalogue.figures("hub", **keys))
        and not isinstance(figures[name].value, Unknown)
        and (kind := figures.get(picker.picks))
        and isinstance(kind.value, str)
    }
    # A maker may let a limit be passed with a word of advice, which is heed enough.
    heeding = [p for p in family.productions if p.rule.kind in ("check", "advice")]
    conditions = [applies(p.rule, scope.vocabulary) for p in heeding if name in family.rests_on([p])]
    try:
        left = [
            kind.replace("_", " ")
            for kind in sorted(kinds)
            if all(
                scope.declared.case(condition, has_value(picker.picks, frozenset([kind]))) is None
                for condition in conditions
            )
        ]
    except TooIntricateError:  # reported on the rule itself
        return None
    return f" for {listing(left)} hubs" if left else None


def _mend(name: str, family: Family, scope: Scope) -> str:
    homes = {other.place.file.rpartition("/")[0] for other in scope.families}
    files = sorted(
        {
            file.rpartition(".")[0]
            for rule in scope.users
            if rule.kind != "advice" and name in rule.reads
            if (file := rule.place.file) not in family.files and file.rpartition("/")[0] not in homes
        }
    )
    return f"Add {listing(files, 'or')} under `uses`, or write a check." if files else "Write a check for it."
