"""The calculation sheet: one self-contained HTML page, or a PDF with the same content."""

import json
from importlib.resources import files
from pathlib import Path

from couplewise.errors import CouplewiseError, InputError
from couplewise.presenting.pages import legal, render
from couplewise.presenting.sheet_content import sheet_content
from couplewise.selecting.selection import Selection
from couplewise.writing import write_whole


def write_sheet(
    selection: Selection, path: Path, us: bool = False, *, full: bool = False, every_family: bool = False
) -> None:
    suffix = path.suffix.lower()
    if suffix not in (".html", ".htm", ".pdf"):
        raise InputError.at(str(path), "the name of a calculation sheet must end in .html or .pdf.")
    sheet = sheet_pdf if suffix == ".pdf" else sheet_html
    write_whole(path, sheet(selection, us, full=full, every_family=every_family))


def sheet_html(
    selection: Selection, us: bool = False, *, full: bool = False, every_family: bool = False
) -> str:
    return render("sheet.html", **sheet_content(selection, us, full=full, every_family=every_family))


def sheet_pdf(
    selection: Selection, us: bool = False, *, full: bool = False, every_family: bool = False
) -> bytes:
    try:
        import typst
    except ImportError:
        mend = "Run `pip install '.[pdf]'` in the checkout, or write an .html sheet and print it."
        raise CouplewiseError(f"A PDF needs the pdf extra. {mend}") from None
    # The content goes in as data, so no text in it can be taken for Typst markup.
    content = legal(
        json.dumps(sheet_content(selection, us, full=full, every_family=every_family), ensure_ascii=False)
    )
    template = (files("couplewise.presenting") / "templates/sheet.typ").read_bytes()
    pdf: bytes = typst.compile(template, sys_inputs={"content": content})
    return pdf
