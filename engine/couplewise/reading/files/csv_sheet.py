"""Rows from CSV and TSV, streamed, whatever the encoding and the separator."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from couplewise import limits
from couplewise.errors import UnreadableError
from couplewise.reading.files.rows import Row, cell_text, check_extent
from couplewise.reading.files.text import decode_chunks, detect_encoding, read_chunks

_SEPARATORS = "\t;|,"  # on a tie the first wins: it is the least likely to be part of a value
_SAMPLE_LINES, _SAMPLE_WIDTH = 200, 5_000
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[\t;|, ]*\r?\n?', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^\t;|,\r\n]) ?"(?:[^"]|"")*+"')
_AS_IN_TEXT = re.compile(r"(?<=\d),(?=\d)|[,;|](?= )|(?<=[,;])\t")


class CsvSheet:
    """Rows keep their length as written, so that a row split by a decimal comma can be noticed."""

    hidden = False

    def __init__(self, path: Path, encoding: str | None = None) -> None:
        self.name, self._path = path.stem, path
        self.encoding = detect_encoding(self._chunks, encoding)
        sample = [line[:_SAMPLE_WIDTH] for line in islice(filter(str.strip, self._lines()), _SAMPLE_LINES)]
        stated = _SEPARATOR_LINE.fullmatch(next(self._lines(), ""))
        self.separator = stated[1] if stated else _likeliest_separator("".join(sample))
        self._skipped_lines = 1 if stated else 0  # a spreadsheet does not show that line either

    def __iter__(self) -> Iterator[Row]:
        for number, texts in enumerate(self._records(), 1):
            check_extent(number, len(texts))
            cells = tuple([cell_text(text, number) for text in texts])
            if any(cells):
                yield Row(number, cells)

    def _chunks(self) -> Iterator[bytes]:
        return read_chunks(self._path, limits.CSV_BYTES)

    def _lines(self) -> Iterator[str]:
        last = ""  # held back: it may go on in the next piece
        for text in decode_chunks(self._chunks(), self.encoding):
            *lines, last = io.StringIO(last + text, newline="").readlines() or [""]
            yield from lines
            if len(last) > limits.CSV_ROW_LENGTH:
                raise UnreadableError(f"a line is over {limits.CSV_ROW_LENGTH} characters long")
        if last := last.rstrip("\x1a"):  # the end-of-file mark of old exports
            yield last

    def _records(self) -> Iterator[list[str]]:
        taken: list[str] = []  # the lines of the record being read
        line, width = 1 + self._skipped_lines, 0

        def feed() -> Iterator[str]:
            length = 0
            for text in islice(self._lines(), self._skipped_lines, None):
                length = len(text) + (length if taken else 0)
                if taken and length > limits.CSV_ROW_LENGTH:
                    raise _unclosed_quote(line)
                taken.append(text)
                yield text

        # Strict, or a quote left open would silently swallow the rows below it.
        reader = csv.reader(feed(), delimiter=self.separator, skipinitialspace=True, strict=True)
        while True:
            try:
                texts = next(reader)
            except StopIteration:
                return
            except csv.Error:
                if len(taken) > 1:
                    raise _unclosed_quote(line) from None
                texts = self._loose_record(taken[0], line)
            # An inch sign further down closes an open quote; then each line is a full row by itself.
            if len(taken) > 1 and width > 2 and all(self._fills(text, width) for text in taken):
                raise _unclosed_quote(line)
            yield texts
            line, width = line + len(taken), len(texts) or width
            taken.clear()

    def _fills(self, line: str, width: int) -> bool:
        return not line.strip() or line.count(self.separator) == width - 1

    def _loose_record(self, text: str, line: int) -> list[str]:
        """A line with text after a closing quote, as in `"Big" pump`, read as spreadsheets read it."""
        try:
            texts = next(csv.reader([text.rstrip() + "\n"], delimiter=self.separator, skipinitialspace=True))
        except csv.Error:
            raise UnreadableError(
                f"a cell is over {limits.CELL_LENGTH} characters long; shorten it", line
            ) from None
        if texts[-1].endswith("\n"):
            raise _unclosed_quote(line)
        return texts


def _unclosed_quote(line: int) -> UnreadableError:
    return UnreadableError('a quote (") opens a cell and is not closed; close it or remove it', line)


def _likeliest_separator(sample: str) -> str:
    """The sign that is frequent and on most lines. A title, a note or decimal commas do not outvote it."""
    lines = [line for line in _QUOTED.sub("x", sample).splitlines() if line.strip()]
    plain = _AS_IN_TEXT.sub("", "\n".join(lines))

    def evidence(sign: str) -> float:
        counts = [line.count(sign) for line in lines if sign in line]
        sure = plain.count(sign)
        return len(counts) * (sure + (sum(counts) - sure) / 5)

    return max(_SEPARATORS, key=evidence) if any(map(evidence, _SEPARATORS)) else ";"
