"""The columns of the output, the same in every format."""

from collections.abc import Iterable, Iterator, Sequence

from couplewise.batch.drives import Plain
from couplewise.batch.headers import DESCRIPTION, INSTALLED, INSTALLED_AT, MACHINE_KIND, OWN_KEYS
from couplewise.batch.plant_list import PlantList
from couplewise.batch.shape import Shape
from couplewise.batch.sizing import Options, ResultRow, SizedDrive
from couplewise.describing.list_words import list_words
from couplewise.model.quantities import Quantity
from couplewise.model.vocabulary import Vocabulary
from couplewise.reading.values.names import name_key, words_of
from couplewise.selecting.application import figure_key, resolve_key

FORMAT = 1
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_TORQUE_UNIT, _TORQUE_ENDING = "Nm", "_nm"
_FIRST_ADDED = ResultRow._fields.index("safe_size")  # the columns before it keep their places


class ResultTable:
    """A row per drive, position and family: the answer, the inputs as understood, then the columns carried through."""

    def __init__(self, plant_list: PlantList, options: Options) -> None:
        self.plant_list, self.options = plant_list, options
        vocabulary, shape = plant_list.rule_base.vocabulary, plant_list.shape
        self._units = vocabulary.units
        given = _keys_of(shape, vocabulary)
        keys = [*(name for name in vocabulary.inputs if name in given), *sorted(given - {*vocabulary.inputs})]
        self._installed = [key for key in (*INSTALLED, *INSTALLED_AT) if key in keys]
        self._echoes: list[tuple[str, Quantity, str]] = []  # each with the unit to show it in
        for key in (key for key in keys if key not in (*OWN_KEYS, *ResultRow._fields)):
            quantity, _ = resolve_key(key, vocabulary)
            if not getattr(quantity, "names_the_drive", False):
                units = [quantity.unit, *(self._us_unit(quantity.unit) if quantity.is_number else ())]
                self._echoes += [(key, quantity, unit) for unit in units]
        self._answers: list[tuple[str, str]] = []  # a field of the row, and for a US torque its unit
        for fields in (ResultRow._fields[:_FIRST_ADDED], ResultRow._fields[_FIRST_ADDED:]):
            torques = [field for field in fields if field.endswith(_TORQUE_ENDING)]
            self._answers += [(field, "") for field in fields]
            self._answers += [(field, unit) for unit in self._us_unit(_TORQUE_UNIT) for field in torques]
        self.answer_headers = [
            "_".join([field.removesuffix(_TORQUE_ENDING), *words_of(unit)]) if unit else field
            for field, unit in self._answers
        ]
        own = [
            *["report"] * bool(options.reports),
            *(f"{key} [{unit}]" if unit else key for key, _, unit in self._echoes),
            *self._installed,
        ]
        taken = ["format", "row", "tag", *self.answer_headers, *own]
        self.drive_headers = own + distinct((column.header for column in shape.carried), taken)
        self.headers = ["row", "tag", *self.answer_headers, *self.drive_headers]

    def rows(self, drive: SizedDrive) -> Iterator[list[Plain]]:
        about = self.drive_cells(drive)
        return ([drive.row, drive.tag, *self.answer_cells(result), *about] for result in drive.results)

    def answer_cells(self, result: ResultRow) -> Sequence[Plain]:
        if len(self._answers) == len(result):  # no torque is given twice
            return result
        cells = ((getattr(result, field), unit) for field, unit in self._answers)
        return [
            self._units.convert(cell, _TORQUE_UNIT, unit) if unit and cell else cell for cell, unit in cells
        ]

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


def _keys_of(shape: Shape, vocabulary: Vocabulary) -> set[str]:
    """Of the columns, of --set, and the machine where it is read from words."""
    keys = {column.key for column in shape.columns if column.key}
    keys.update(
        figure_key(quantity.name, whose)
        for quantity, whose in (resolve_key(key, vocabulary) for key in shape.for_all)
    )
    if keys & {DESCRIPTION, MACHINE_KIND}:
        keys.update(name for name, given in vocabulary.inputs.items() if given.type == "machine")
    # So does the input that another may stand in for.
    return keys | {stands_for for key in keys if (stands_for := list_words(vocabulary).cells(key).stands_for)}


def distinct(headers: Iterable[str], taken: Iterable[str]) -> list[str]:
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
