"""Places where YAML reads something else than what the writer meant."""

import re
from collections.abc import Iterator
from contextlib import suppress

from couplewise.errors import Finding, Place, UnreadableError
from couplewise.reading.files.yaml_text import Path, Span, YamlText, parse_yaml

_TAB = ("there is a tab in this line.", "Indent with spaces, and separate cells with commas.")
_SIGN = (
    "a value that starts with > is not read as written.",
    "Write a band in words, such as 'over 5' or 'from 5'. Put other text in quotes.",
)
_HASH = (
    "the # starts a comment, so the rest of the line is lost.",
    "Put the text in quotes. For a comment, write two spaces before the #.",
)
_COMMA = (
    "a comma between two digits starts a new cell.",
    "Write 1.75 for 1,75 and 1500 for 1,500. If two cells are meant, put a space after the comma.",
)
_SYNTAX_MEND = (
    "Check the indentation and that brackets and quotes are closed. Put text in quotes if it has a colon."
)
_BREAKERS = (
    (re.compile(r"^ *(?:- *)?\t"), _TAB),
    (re.compile(r"(?:[\[,]|: |- ) *>=? ?[-.\d]"), _SIGN),
    (re.compile(r"[\[{][^\]}]* #.*[\]}]"), _HASH),
)
# A file that is saved as ANSI gets a ? for each letter that its code page lacks.
_LOST_LETTER = (
    "a ? stands where a letter such as Δ seems lost, as happens when a file is saved as ANSI.",
    "Type the letter again, or go back to a copy. Then save as UTF-8: in Notepad, under Save as, Encoding.",
)
_MARK_FOR_LETTER = re.compile(r"\?(?=\w)|(?<=_)\?|(?<=[:,\[] )\?(?=[,}\]])")
_BRACKETS = (
    "the brackets in '{}' are read as the start of a list or mapping.",
    "Leave them out of a name; a unit is declared under `unit:`. Put a title or other text in quotes.",
)
# What to look for, what would mend it, and what to say.
_IN_NAMES = (
    (re.compile(r"[\w.][\w. ]*[\[{][^\[\]{}]*[\]}]"), "name", *_BRACKETS),
    (re.compile(r"[\[{][^\[\]{}]*[\]}] *\w[\w ]*"), "name", *_BRACKETS),
    (
        re.compile(r"(?<![^\s{,])([a-z][\w.]*):([^\s/]\S*)"),
        r"\1: \2",
        "in '{}' there is no space after the colon, so it is all read as one name.",
        "Put a space after the colon.",
    ),
)
_LINES_AHEAD = 3
_CUT_SHORT = re.compile(r" #[^\s#]| # \d")
_TIGHT_COMMA = re.compile(r"\d,\d")


def syntax_finding(name: str, text: str, error: UnreadableError) -> Finding:
    """Names the trap that broke the file, where the line shows one."""
    line = error.line or 1
    written = "".join(text.splitlines()[line - 1 : line])
    for pattern, trap in _BREAKERS:
        if pattern.search(written):
            return Finding("yaml-trap", Place(name), *trap, line=line)
    if lost := _MARK_FOR_LETTER.search(text, sum(map(len, text.splitlines(keepends=True)[: line - 1]))):
        with suppress(UnreadableError):
            parse_yaml(text.replace("?", "x"))  # so nothing else is wrong
            return Finding(
                "lost-letter", Place(name), *_LOST_LETTER, line=text.count("\n", 0, lost.start()) + 1
            )
    is_a_limit = "more than" in str(error)  # which the error names better than any guess at the syntax
    if not is_a_limit and (fault := _in_a_name(text, line)):
        return Finding("yaml-syntax", Place(name), *fault[:2], line=fault[2])
    return Finding("yaml-syntax", Place(name), f"{error}.", _SYNTAX_MEND, line=line)


def _in_a_name(text: str, line: int) -> tuple[str, str, int] | None:
    """The message, mend and line, if the file can be read past a name once its brackets or spaces are mended."""
    lines = text.splitlines(keepends=True)
    for number in range(line, min(line + _LINES_AHEAD, len(lines)) + 1):  # a list may run over several
        written = lines[number - 1]
        for pattern, mended, message, mend in _IN_NAMES:
            if not (found := pattern.search(written)):
                continue
            try:
                parse_yaml("".join([*lines[: number - 1], pattern.sub(mended, written), *lines[number:]]))
            except UnreadableError as error:
                if (error.line or 0) <= number:
                    continue
            return message.format(found[0].strip()), mend, number
    return None


def trap_findings(name: str, text: str, parsed: YamlText) -> Iterator[Finding]:
    lines = [*text.splitlines(), ""]
    for path, span in parsed.spans.items():
        if span.end[0] < len(lines) and (trap := _trap(path, span, lines, parsed)):
            line = span.end[0] + 1 if trap is _HASH else span.line
            yield Finding("yaml-trap", Place(name, path), *trap, line=line)
    if "?" in text:
        for path in _with_lost_letters(parsed.data, ()):
            yield Finding("lost-letter", Place(name, path), *_LOST_LETTER, "warning")


def _with_lost_letters(data: object, path: Path) -> Iterator[Path]:
    """Symbols and units never ask a question; other text may end in one."""
    if isinstance(data, dict | list):
        for step, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _with_lost_letters(part, (*path, step))
    elif isinstance(data, str) and "?" in data and "://" not in data:
        is_sign = not {"symbol", "symbols", "unit", "units"}.isdisjoint(path)
        yield from [path] if is_sign or _MARK_FOR_LETTER.search(data) else []


def _trap(path: Path, span: Span, lines: list[str], parsed: YamlText) -> tuple[str, str] | None:
    first, last = lines[span.start[0]], lines[span.end[0]]
    if span.style == ">" and re.match(r">[-+]?\d", first[span.start[1] :]):
        return _SIGN
    if span.style == "flow" and _TIGHT_COMMA.search(first) and _splits_a_number(path, lines, parsed):
        return _COMMA
    if span.style == "" and _CUT_SHORT.match(last, span.end[1]):
        return _HASH
    is_cell = span.style == "" and path[-3:-2] == ("rows",)
    return _TAB if is_cell and "\t" in first[span.start[1] : span.end[1]] else None


def _splits_a_number(path: Path, lines: list[str], parsed: YamlText) -> bool:
    """A longer list that has no space after any comma is only written tightly."""
    ends: list[tuple[int, int]] = []
    while item := parsed.spans.get((*path, len(ends))):
        ends.append(item.end)
    around = [lines[line][max(column - 1, 0) : column + 2] for line, column in ends[:-1]]
    is_tight = len(around) > 1 and not any(text.endswith(" ") for text in around)
    return not is_tight and any(map(_TIGHT_COMMA.fullmatch, around))
