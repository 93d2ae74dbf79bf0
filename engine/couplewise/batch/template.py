"""An empty plant list, with a column for each input and drop-downs for the choices."""

from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from couplewise.batch.headers import POSITIONS, column_letters
from couplewise.batch.workbook.worksheets import AS_TEXT, WRAPPED, Cell, Page, new_workbook
from couplewise.errors import CouplewiseError
from couplewise.model.quantities import Input
from couplewise.model.rulebase import RuleBase
from couplewise.wording import as_sentence
from couplewise.writing import whole_file

_ROWS = 5000
_PROMPT_TITLE, _PROMPT = 32, 255  # as long as Excel allows


class _Field(NamedTuple):
    header: str
    help: str
    choices: list[str]


def write_template(path: Path, rule_base: RuleBase) -> None:
    if path.suffix.lower() != ".xlsx":
        raise CouplewiseError(f"{path}: a template is a workbook; give it a name that ends in .xlsx")
    fields = _fields(rule_base)
    lists = [field for field in fields if field.choices]
    with whole_file(path) as temporary, new_workbook(temporary) as book:
        widths = (30 if len(field.choices) > 100 else 17 for field in fields)
        # As text, or 7.5 and 7/8 turn into dates.
        drives = Page(book, "Drives", [field.header for field in fields], widths, 1, AS_TEXT)
        for index, field in enumerate(fields):
            validation = {"validate": "any", "show_error": False}
            if field.help:
                validation |= {
                    "input_title": field.header[:_PROMPT_TITLE],
                    "input_message": field.help[:_PROMPT],
                }
            if field.choices:  # offered, not enforced: other languages and everyday words are read too
                letters = column_letters(lists.index(field))
                source = f"=Choices!${letters}$2:${letters}${len(field.choices) + 1}"
                validation |= {"validate": "list", "source": source}
            if field.help or field.choices:
                drives.sheet.data_validation(1, index, _ROWS - 1, index, validation)
        guide = Page(book, "Help", ["Column", "Leave a cell empty where you do not know"], [44, 110])
        for field in fields:
            guide.add([field.header, Cell(field.help, WRAPPED)])
        choices = Page(book, "Choices", [field.header for field in lists], [30] * len(lists))
        choices.sheet.hide()
        for row in zip_longest(*(field.choices for field in lists)):
            choices.add(row)


def _fields(rule_base: RuleBase) -> list[_Field]:
    """The name of the drive and the main inputs, the installed coupling, then all else."""
    families = rule_base.families.values()
    # An input that follows from the unit of another needs no column.
    inputs = [given for given in rule_base.vocabulary.inputs.values() if not given.set_by_units]
    first = [given for given in inputs if given.names_the_drive or given.main or given.describes]
    printed_rows = {
        name for name, machine in rule_base.vocabulary.machines.by_name.items() if machine.is_printed_row
    }
    sizes = dict.fromkeys(size for family in families for size in family.catalogue.sizes)
    return [
        *(_field(given, printed_rows) for given in first),
        _Field("Quantity", "How many such drives there are. It counts in the order list.", []),
        _Field("Installed family", "To check a coupling that is fitted.", [f.name for f in families]),
        _Field("Installed size", "Its size, as the maker prints it.", list(sizes)),
        *(_field(given, printed_rows) for given in inputs if given not in first),
        *(
            _Field(f"Installed size {position}", f"With a gearbox: the coupling at its {position}.", [])
            for position in POSITIONS
        ),
    ]


def _field(given: Input, left_out: set[str]) -> _Field:
    choices = (
        ["yes", "no"]
        if given.type == "yes/no"
        else [given.show(c) for c in given.choices if c not in left_out]
    )
    hints = [given.help]
    if given.unit:
        hints.append(f"A bare number is in {given.unit}; another unit may be typed after it.")
    if given.assumed is not None:
        hints.append(as_sentence(f"assumed if empty: {given.show(given.assumed)}"))
    return _Field(
        f"{given.title} [{given.unit}]" if given.unit else given.title,
        " ".join(filter(None, hints)),
        sorted(choices) if given.type == "machine" else choices,
    )
