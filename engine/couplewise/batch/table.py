"""The columns of the output, the same in every format."""

from collections.abc import Iterable, Iterator

from couplewise.batch.drives import Plain
from couplewise.batch.headers import INSTALLED
from couplewise.batch.plant_list import PlantList
from couplewise.batch.sizing import Options, ResultRow, SizedDrive
from couplewise.model.quantities import Quantity
from couplewise.reading.values.names import name_key, words_of
from couplewise.selecting.application import resolve_key

FORMAT = 1
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_TORQUE_UNIT, _TORQUE_ENDING = "Nm", "_nm"
_TORQUES = [field for field in ResultRow._fields if field.endswith(_TORQUE_ENDING)]


class ResultTable:
    """A row per drive and family: the answer, the inputs as understood, then the columns carried through."""

    def __init__(self, plant_list: PlantList, options: Options) -> None:
        self.plant_list, self.options = plant_list, options
        vocabulary, columns = plant_list.rule_base.vocabulary, plant_list.shape.columns
        self._units = vocabulary.units
        given = {column.key for column in columns if column.key}
        keys = [*(name for name in vocabulary.inputs if name in given), *sorted(given - {*vocabulary.inputs})]
        self._installed = [key for key in INSTALLED if key in keys]
        self._echoes: list[tuple[str, Quantity, str]] = []  # each with the unit to show it in
        for key in (key for key in keys if key not in INSTALLED):
            quantity, _ = resolve_key(key, vocabulary)
            if not getattr(quantity, "names_the_drive", False):
                units = [quantity.unit, *(self._us_unit(quantity.unit) if quantity.is_number else ())]
                self._echoes += [(key, quantity, unit) for unit in units]
        self._us_torque = self._us_unit(_TORQUE_UNIT)
        self.answer_headers = [
            *ResultRow._fields,
            *(
                "_".join([field.removesuffix(_TORQUE_ENDING), *words_of(unit)])
                for unit in self._us_torque
                for field in _TORQUES
            ),
        ]
        own = [
            *["report"] * bool(options.reports),
            *(f"{key} [{unit}]" if unit else key for key, _, unit in self._echoes),
            *self._installed,
        ]
        taken = ["format", "row", "tag", *self.answer_headers, *own]
        self.drive_headers = own + _distinct((column.header for column in columns if not column.key), taken)
        self.headers = ["row", "tag", *self.answer_headers, *self.drive_headers]

    def rows(self, drive: SizedDrive) -> Iterator[list[Plain]]:
        about = self.drive_cells(drive)
        return ([drive.row, drive.tag, *self.answer_cells(result), *about] for result in drive.results)

    def answer_cells(self, result: ResultRow) -> list[Plain]:
        in_us = [
            None if (nm := getattr(result, field)) is None else self._units.convert(nm, _TORQUE_UNIT, unit)
            for unit in self._us_torque
            for field in _TORQUES
        ]
        return [*result, *in_us]

    def drive_cells(self, drive: SizedDrive) -> list[Plain]:
        understood = drive.application.understood
        cells: list[Plain] = [drive.report] if self.options.reports else []
        for key, quantity, unit in self._echoes:
            value = understood.get(key)
            if isinstance(value, float):
                cells.append(self._units.convert(value, quantity.unit, unit))
            else:
                cells.append(value if value is None or isinstance(value, str) else quantity.show(value))
        return [*cells, *map(drive.installed.get, self._installed), *drive.carried]

    def _us_unit(self, unit: str) -> list[str]:
        other = self._units[unit].us if self.options.us and unit in self._units else None
        return [other] if other else []


def _distinct(headers: Iterable[str], taken: Iterable[str]) -> list[str]:
    """A list's own Status column must not pass for ours."""
    used, names = {name_key(name) for name in taken}, []
    for header in headers:
        name, count = header, 0
        while (name_key(name) or name) in used:
            count += 1
            name = f"{header} (list{f' {count}' * (count > 1)})"
        used.add(name_key(name) or name)
        names.append(name)
    return names
