"""The zip of XML parts that an xlsx or ods file is, read within the limits."""

from collections.abc import Callable
from xml.parsers import expat
from zipfile import ZipFile

from couplewise import limits
from couplewise.errors import UnreadableError

Attributes = dict[str, str]


def check_package(package: ZipFile) -> None:
    parts = package.infolist()
    if len(parts) > limits.WORKBOOK_PARTS:
        raise UnreadableError(f"the workbook has more than {limits.WORKBOOK_PARTS} parts")
    if sum(part.file_size for part in parts) > limits.WORKBOOK_UNPACKED_BYTES:
        raise too_large_unpacked()
    # The sizes above are only claims until the checksums hold.
    if damaged := package.testzip():
        raise ValueError(f"{damaged} is damaged")


def too_large_unpacked() -> UnreadableError:
    megabytes = limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE
    return UnreadableError(f"the workbook unpacks to more than {megabytes} MB; save the list as CSV")


def local(name: str) -> str:
    return name.rpartition(":")[2] if ":" in name else name


def has_part(package: ZipFile, part: str) -> bool:
    return part.lower() in _part_names(package)


def parse_part(
    package: ZipFile,
    part: str,
    start: Callable[[str, Attributes], None],
    text: Callable[[str], None] | None = None,
    end: Callable[[str], None] | None = None,
) -> None:
    def refuse_doctype(*_: object) -> None:
        raise ValueError("it declares XML entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler, parser.EndElementHandler = start, text, end
    parser.StartDoctypeDeclHandler = refuse_doctype
    with package.open(_part_names(package)[part.lower()]) as file:
        while chunk := file.read(limits.MEGABYTE):
            parser.Parse(chunk)
        parser.Parse(b"", True)


def _part_names(package: ZipFile) -> dict[str, str]:
    # Some exporters differ from Excel in case and slashes.
    return {name.lower().replace("\\", "/"): name for name in package.namelist()}
