"""rules catalogue."""

import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import PATH, rules_and_engine_options
from couplewise.errors import CouplewiseError, InputError, RuleBaseError
from couplewise.presenting.console import Screen, styled
from couplewise.wording import few, listing

if TYPE_CHECKING:
    from couplewise.editing.catalogues.drafting import Draft

_MOST_SHOWN = 12


@click.command(
    epilog="ID: Its name in commands, such as acme-jaw. FILE: A workbook, or a CSV file for each table."
)
@click.argument("family_id", metavar="ID")
@click.argument("files", type=PATH, metavar="FILE...", nargs=-1, required=True)
@click.option("--name", help="Its name in reports.")
@click.option("--maker", help="Who makes it.")
@click.option("--document", metavar="TITLE", help="The catalogue, which every figure cites.")
@click.option("--type", "type_", metavar="TYPE", help="Such as jaw, tyre, pin, grid, gear or disc.")
@click.option("--like", metavar="FAMILY", help="Share this family's factors and machine list.")
@click.option(
    "--answers", type=PATH, metavar="FILE.xlsx", help="For questions and replies; else ID-answers.xlsx."
)
@click.option("--replace", is_flag=True, help="Make anew a family that this command made.")
@click.option("--dry-run", is_flag=True, help="Show and check, but write no rules.")
@rules_and_engine_options
def catalogue(
    family_id: str,
    files: tuple[Path, ...],
    answers: Path | None,
    replace: bool,
    dry_run: bool,
    rules: Path | None,
    engine: Engine | None,
    **details: str | None,
) -> None:
    """Make a family from a maker's tables in a workbook or CSV files."""
    from couplewise.editing.catalogues.drafting import Draft
    from couplewise.editing.saving import check_texts, open_folder, save

    folder, screen = open_folder(rules), Screen()
    answers = answers or files[0].with_name(f"{family_id}-answers.xlsx")
    if answers.suffix.lower() != ".xlsx":
        raise CouplewiseError(f"{answers}: the name of a workbook must end in .xlsx")
    tables = [file for file in files if file.resolve() != answers.resolve()]
    given = {key.strip("_").capitalize(): text for key, text in details.items() if text}
    try:
        draft = Draft(folder, family_id, tables, answers, given, replace)
    except InputError as error:
        raise CouplewiseError(f"{error}\nNothing was written.") from None
    draft.answers.write(answers)
    if draft.answers.open:
        _show_questions(screen, draft, answers)
        sys.exit(1)
    try:
        warnings = check_texts(folder, draft.texts)
        if draft.settle_unlisted(warnings) or not dry_run:
            warnings = check_texts(folder, draft.texts) if dry_run else save(folder, draft.texts).warnings
    except RuleBaseError as error:
        screen.line(str(error))
        screen.heading("Nothing was written. Mend this in your tables, and run the command again.")
        sys.exit(1)
    _show_family(screen, draft)
    for warning in warnings:
        if warning.place.file.startswith(draft.home):
            screen.line()
            screen.line(str(warning))
    if dry_run:
        screen.heading("No errors. No rules were written, as this is a dry run.")
    else:
        screen.heading(f"Added {family_id} in {folder.path / draft.home}. {answers} shows how it was read.")
        screen.line("Next, hold it against the maker's worked example with `couplewise why` or `rules test`.")


def _show_questions(screen: Screen, draft: "Draft", answers: Path) -> None:
    counts = Counter(question.sheet for question in draft.answers.open)
    for sheet, count in counts.items():
        asked = [question for question in draft.answers.open if question.sheet == sheet]
        rows = [
            (one.about, f"{one.proposal}? " * bool(one.proposal) + one.note) for one in asked[:_MOST_SHOWN]
        ]
        screen.section(sheet, rows + [("", f"And {count - _MOST_SHOWN} more.")] * (count > _MOST_SHOWN))
    total = sum(counts.values())
    screen.heading(f"{total} question{'s' * (total > 1)}, so no rules were written yet.")
    screen.line(f"Reply in the yellow cells of {answers}, save it, and run the same command again.")


def _show_family(screen: Screen, draft: "Draft") -> None:
    sizes, machines, details = draft.sizes, draft.machines, draft.details
    lacking = draft.files["family"]["family"].get("not_on_file", ())
    quantities = draft.rule_base.vocabulary.quantities
    rows = {
        "Sizes": f"{len(sizes.sizes)}, from {sizes.sizes[0]} to {sizes.sizes[-1]}",
        "Elements": listing(sizes.elements),
        "Hubs": listing(sizes.hubs),
        "Method": f"that of {details.like.name}" if details.like else draft.formula,
        "Machines": f"{len(machines.matches)} rows; {len(machines.new)} new names"
        if machines.matches
        else "",
        "Not checked": few(
            (column.header for column in draft.columns if not column.figure and not column.role), most=8
        ),
        "Not on file": "; ".join(quantities[name].title for name in lacking),
    }
    screen.section(details.name, [(label, text) for label, text in rows.items() if text])
    for notice in draft.notices:
        screen.line(styled(notice, "yellow"))
