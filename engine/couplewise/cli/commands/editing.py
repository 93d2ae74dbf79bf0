"""rules init, new, export and import."""

import sys
from collections.abc import Callable, Iterable
from pathlib import Path

import click

from couplewise.chaining.matcher import Engine
from couplewise.cli.options import PATH, rules_and_engine_options
from couplewise.errors import CouplewiseError, Finding, InputError, RuleBaseError, UnreadableError
from couplewise.presenting.console import Screen, styled
from couplewise.reading.files.rule_folder import LAYER, chosen_folder, shipped_folder

company_option = click.option(
    "--company", default="", metavar="NAME", help="Who is credited with the layer's changes."
)


@click.command(epilog="DIR: A new or empty folder.")
@click.argument("folder", type=PATH, metavar="DIR")
@click.option(
    "--layer", is_flag=True, help="Hold only your changes, so that each release's corrections reach you."
)
@company_option
@rules_and_engine_options
def init(folder: Path, layer: bool, company: str, rules: Path | None, engine: Engine | None) -> None:
    """Make a rule folder of your own: a layer on the shipped rules, or a full copy."""
    from couplewise.editing.saving import open_folder
    from couplewise.editing.starting import copy_rule_base, start_layer

    folder, screen = folder.expanduser(), Screen()
    if layer and rules:
        raise CouplewiseError(
            "A layer lies on the shipped rules, so leave out --rules. `rules upgrade` turns a full copy into a layer."
        )
    if company and not layer:
        raise CouplewiseError("Only a layer credits its changes to a company; add --layer.")
    if layer:
        start_layer(open_folder(shipped_folder()), folder, company)
        screen.line(f"Made the layer {folder}. Your changes to the shipped rules go into {folder / LAYER}.")
    else:
        # COUPLEWISE_RULES may already name the folder that is still to be made.
        source = open_folder(
            shipped_folder() if chosen_folder(rules).resolve() == folder.resolve() else rules
        )
        copy_rule_base(source, folder)
        if source.is_layer:
            screen.line(f"Copied the layer {source.path} to {folder}.")
        else:
            screen.line(f"Copied {len(source.texts)} rule files to {folder}.")
            screen.line("A full copy gets no corrections from later releases; one made with --layer does.")
    screen.line(f"To use it, add --rules {as_argument(folder)} to a command, or set COUPLEWISE_RULES.")


@click.command(epilog="ID: Its name in commands, such as acme-jaw.")
@click.argument("family_id", metavar="ID")
@rules_and_engine_options
def new(family_id: str, rules: Path | None, engine: Engine | None) -> None:
    """Add a small working family, with placeholder figures to replace."""
    from couplewise.editing.saving import open_folder
    from couplewise.editing.starting import add_family

    saved = add_family(open_folder(rules), family_id)
    screen = Screen()
    screen.line(f"Added the family {family_id}:")
    screen.rows([str(saved.folder.path / name)] for name in saved.after)
    screen.line(
        "Its figures are made up. Its results stay provisional until you delete the mark in family.yaml."
    )
    screen.line(_next_step(saved.folder.path))


@click.command(epilog="FILE.xlsx: The workbook to write.")
@click.argument("file", type=PATH, metavar="[FILE.xlsx]", required=False)
@click.option("--output", "-o", type=PATH, metavar="FILE.xlsx", help="The same, as an option.")
@rules_and_engine_options
def export(file: Path | None, output: Path | None, rules: Path | None, engine: Engine | None) -> None:
    """Write every table to a workbook, to edit in Excel."""
    from couplewise.editing.exporting import export_workbook
    from couplewise.editing.saving import open_folder

    path = file or output
    if path is None or (file and output and file != output):
        raise CouplewiseError("Name one workbook to write, as in: couplewise rules export -o tables.xlsx")
    count = export_workbook(open_folder(rules), path)
    Screen().line(f"Wrote {count} tables to {path}. Bring changes back with `couplewise rules import`.")


@click.command("import", epilog="FILE.xlsx: A workbook from `rules export`.")
@click.argument("file", type=PATH, metavar="FILE.xlsx")
@click.option("--dry-run", is_flag=True, help="Show and check, but write nothing.")
@click.option(
    "--reason", default="", metavar="TEXT", help="Why. A layer needs it for a change to a shipped table."
)
@rules_and_engine_options
def import_(file: Path, dry_run: bool, reason: str, rules: Path | None, engine: Engine | None) -> None:
    """Bring the changes in a workbook back into the rule files."""
    from couplewise.editing.importing import WorkbookImport
    from couplewise.editing.saving import check_texts, open_folder, save

    folder, screen = open_folder(rules), Screen()
    try:
        incoming = WorkbookImport(folder, file, reason.strip() or "Not given yet.")
    except UnreadableError as error:
        raise InputError.at(str(file), f"{error}.") from None
    except InputError as error:
        raise CouplewiseError(f"{error}\nNothing was written.") from None
    for notice in incoming.notices:
        screen.line(styled(notice, "yellow"))
    if not incoming.changed:
        screen.line(f"No changes in {file}. Nothing was written.")
        return
    for merge in incoming.changed:
        heading = f"{merge.table.title} (sheet '{merge.sheet.name}', {merge.table.place.file})"
        screen.section(heading, [(change.address, change.text) for change in merge.changes])
    if not reason.strip() and not dry_run and incoming.texts.get(LAYER) != folder.texts.get(LAYER):
        raise CouplewiseError('Say why, as in: --reason "Our mixers start under load". Nothing was written.')
    try:
        warnings = check_texts(folder, incoming.texts) if dry_run else save(folder, incoming.texts).warnings
    except RuleBaseError as error:
        _show(screen, error.findings, incoming.where)
        screen.heading("Nothing was written. Mend this, and import again.")
        sys.exit(1)
    _show(screen, incoming.on_changed_tables(warnings), incoming.where)
    count = sum(len(merge.changes) for merge in incoming.changed)
    changes = f"{count} change{'s' * (count > 1)}"
    if dry_run:
        screen.heading(f"{changes}, and no errors. Nothing was written, as this is a dry run.")
    else:
        screen.heading(f"Wrote {changes} to {folder.path}.")
        screen.line(_next_step(folder.path))


def _show(screen: Screen, findings: Iterable[Finding], where: Callable[[Finding], str]) -> None:
    for finding in findings:
        screen.line()
        if place := where(finding):
            label = styled(finding.severity, "red" if finding.severity == "error" else "yellow")
            screen.line(f"{place}: ", label, f" [{finding.code}] {finding.message}")
            screen.line(f"    In {finding.file}. To mend: {finding.mend}")
        else:
            screen.line(str(finding))


def _next_step(folder: Path) -> str:
    return f"Next, run the examples: couplewise rules test --rules {as_argument(folder)}"


def as_argument(folder: Path) -> str:
    """Double quotes serve in every shell, those of Windows too."""
    return f'"{folder}"' if " " in str(folder) else str(folder)
