"""What could replace an installed coupling, as the cells of a table."""

from collections import Counter
from itertools import count
from string import ascii_lowercase

from couplewise.presenting import answer, summary
from couplewise.presenting.comparison import type_of
from couplewise.presenting.figures import Figures
from couplewise.selecting.alternatives import Alternatives, Difference
from couplewise.wording import number

_HEADINGS = {
    "rated_torque_nm": "Rated",
    "outer_diameter_mm": "Diameter",
    "length_mm": "Length",
    "gap_mm": "Gap",
    "mass_kg": "Mass",
}


def alternatives_table(alternatives: Alternatives, figures: Figures) -> tuple[list[str], list[list[str]]]:
    """The header, and a row for the installed size and for each alternative. There must be one."""
    installed, first = alternatives.installed, alternatives.found[0].differences
    header = [
        "Coupling",
        "Type",
        *(f"{_HEADINGS[d.key]} {figures.unit(d.quantity.unit)}" for d in first),
        "Differs",
    ]
    letters = {text: letter for letter, text in caution_lines(alternatives)}
    own = [_figure(one.installed, one, figures) for one in first]
    rows = [[f"{answer.title_of(installed)} (installed)", type_of(installed), *own, ""]]
    for result, differences, cautions in alternatives.found:
        changes = [_with_change(one, figures) for one in differences]
        marks = " ".join(sorted(letters[text] for text in cautions))
        rows.append([answer.title_of(result), type_of(result), *changes, marks])
    return header, rows


def caution_lines(alternatives: Alternatives) -> list[summary.Line]:
    """What else differs, each once, with the letter that stands for it in the table. The commonest come first."""
    counts = Counter(text for one in alternatives.found for text in one.cautions)
    letters = (letter * times for times in count(1) for letter in ascii_lowercase)
    return [
        summary.Line(letter, text) for letter, (text, _) in zip(letters, counts.most_common(), strict=False)
    ]


def basis_text(alternatives: Alternatives) -> str:
    """What the alternatives were held against."""
    if not alternatives.has_duty:
        basis = "Each is rated at least as high, but makers rate differently: give the duty to check it."
    else:
        verdict = summary.verdict_text(alternatives.installed)
        basis = f"Each is rated at least as high, and passes the duty. The installed one {verdict}."
    return " ".join([basis, *alternatives.assumptions])


def _figure(value: float | None, difference: Difference, figures: Figures) -> str:
    return "-" if value is None else figures.bare(value, difference.quantity.unit, 3)


def _with_change(difference: Difference, figures: Figures) -> str:
    """The room that it takes is told as a change too."""
    shown = _figure(difference.other, difference, figures)
    if difference.change is None or difference.quantity.unit != "mm":
        return shown
    change = round(figures.value(difference.change, "mm"), 2 if figures.us else 0)
    return f"{shown} ({'+' * (change > 0)}{number(change)})" if change else shown
