"""Bytes to text, in the encodings that editors and spreadsheets save. Line ends are left alone."""

import codecs
import re
import stat
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from couplewise import limits
from couplewise.errors import UnreadableError

_CHUNK = 256 * 1024
# UTF-32 first: its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_NOT_TEXT = "this is not a text file; save it as text in UTF-8"
_BINARY_STARTS = (b"PK\x03\x04", b"%PDF-", b"\xd0\xcf\x11\xe0", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")

# Accented Latin letters, signs and punctuation in UTF-8; no word in a code page has these bytes.
_SURELY_UTF8 = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x8c][\x80-\xbf]")
# ĘŻ and ÓŁ in Windows-1250 (SPRĘŻARKA, PÓŁKA) happen to be valid UTF-8.
_POLISH_CAPITALS = re.compile(rb"[A-Z][\xca\xd3][\x8c\x8f\xa3\xaf]")
# Each pattern looks only at the bytes on which the two code pages differ, in their usual company.
_POLISH = re.compile(
    r"""ź | ż(?=\w) | (?<=\w)ż | (?<=\w)ą | ł(?=[^\W\d]) | (?<=[aeiouyóąę])ł
      | ś(?![aeiouy]) | (?<=[aeiouyśźąę])ć | ć(?=wi) | ń(?![aeiouyáéíó]) | (?<=\w)ę(?![tmnlv]|ch)
      | (?<=[ijkwz])ę | ę(?=\w*[kwyz])""",
    re.VERBOSE | re.IGNORECASE,
)
_WESTERN = re.compile(
    r"""[ø²¼½¾àèìòùûåãõ] | (?<=m)³(?![^\W\d]) | (?<=-)¹ | (?<!\w)[£¥](?![^\W\d]) | ñ(?=[aeiouáéíó])
      | œ(?=[iu]) | (?<![ijkwz])(?<!pr)ê(?=[tmnlv]|ch)(?!\w*[kwyz]) | (?<![aeiouyœÿ¹ê])æ(?=[^\Ww])""",
    re.VERBOSE | re.IGNORECASE,
)


def read_text(path: Path, limit: int) -> str:
    """The whole of a file of at most `limit` bytes."""
    return decode(b"".join(read_chunks(path, limit)))


def decode(data: bytes, encoding: str | None = None) -> str:
    """A byte-order mark decides, then `encoding`, then the look of the bytes."""
    return "".join(decode_chunks([data], detect_encoding(lambda: [data], encoding)))


def read_chunks(path: Path, limit: int) -> Iterator[bytes]:
    too_large = f"the file is larger than {limit / limits.MEGABYTE:.3g} MB"
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise UnreadableError("this is a folder; name a file")
        if status.st_size > limit:
            raise UnreadableError(too_large)
        with path.open("rb") as file:
            # Counted as well, because a pipe has no size.
            while chunk := file.read(_CHUNK):
                limit -= len(chunk)
                if limit < 0:
                    raise UnreadableError(too_large)
                yield chunk
    except FileNotFoundError:
        raise UnreadableError("there is no such file") from None
    except OSError as error:
        raise UnreadableError(f"the file cannot be read ({error.strerror})") from None
    except ValueError:
        raise UnreadableError("this is not a possible file name") from None


def detect_encoding(chunks: Callable[[], Iterable[bytes]], stated: str | None = None) -> str:
    """`chunks` gives the bytes afresh at each call: the one telling letter may be on the last line."""
    start = next(iter(chunks()), b"")[:4096]
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    if start.startswith(_BINARY_STARTS):
        raise UnreadableError(_NOT_TEXT)
    if stated:
        name = _codec_name(stated)
        # Without a mark, these two leave the byte order open.
        return (_wide_encoding(start) or f"{name}-le") if name in ("utf-16", "utf-32") else name
    return _wide_encoding(start) or ("utf-8" if _is_utf8(chunks) else _code_page(chunks()))


def decode_chunks(chunks: Iterable[bytes], encoding: str) -> Iterator[str]:
    """The text piece by piece, without its byte-order mark."""
    decoder = codecs.getincrementaldecoder(encoding)()
    line, at_start = 1, True
    try:
        for chunk in chunks:
            text = decoder.decode(chunk)
            if at_start:
                text, at_start = text.lstrip("\ufeff"), False
            if "\0" in text:
                raise UnreadableError(_NOT_TEXT)
            line += text.count("\n")
            yield text
        yield decoder.decode(b"", final=True)
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):
            line += error.object[: error.start].decode(encoding, "replace").count("\n")
        raise UnreadableError(
            f"the file holds bytes that are not {encoding} text; save it again as UTF-8", line
        ) from None


def _codec_name(stated: str) -> str:
    try:
        b"text".decode(stated, "replace")  # refuses codecs such as zip, which give no text
        return codecs.lookup(stated).name
    except (LookupError, ValueError):
        raise UnreadableError(
            f"'{stated}' is not a known encoding; use utf-8, utf-16, cp1250 or cp1252"
        ) from None


def _wide_encoding(start: bytes) -> str | None:
    """UTF-16 or -32 without a mark, told by where the zero bytes of its Latin letters fall."""
    zeros = tuple(start[place::4].count(0) * 2 > len(start[place::4]) for place in range(4))
    if zeros == (False, True, True, True):
        return "utf-32-le"
    if zeros == (True, True, True, False):
        return "utf-32-be"
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) * 4 >= len(start) and even != odd:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _is_utf8(chunks: Callable[[], Iterable[bytes]]) -> bool:
    # UTF-8 with a stray byte is then refused at its line, not garbled as a code page.
    if any(not chunk.isascii() and _SURELY_UTF8.search(chunk) for chunk in chunks()):
        return True
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for chunk in chunks():
            if not decoder.decode(chunk).isascii() and _POLISH_CAPITALS.search(chunk):
                return False
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _code_page(chunks: Iterable[bytes]) -> str:
    """German, ° and ó are the same in both pages, so a tie does no harm."""
    lead_of_polish = 0
    for chunk in chunks:
        if not chunk.isascii():
            lead_of_polish += len(_POLISH.findall(chunk.decode("cp1250", "replace")))
            lead_of_polish -= len(_WESTERN.findall(chunk.decode("cp1252", "replace")))
        if abs(lead_of_polish) > 1000:  # settled; spare the rest of a long file
            break
    return "cp1250" if lead_of_polish > 0 else "cp1252"
