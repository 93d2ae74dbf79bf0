import codecs
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.errors import UnreadableError
from couplewise.reading.files.text import decode, read_text

POLISH = """młyn|napęd|sprężarka|SPRĘŻARKA|PÓŁKA|przenośnik taśmowy|Prędkość|wał|Łódź|Gdańsk|ciągły
|żuraw|Ilość|pręt wał|piętro|mieszadło|dźwig|Ścieki|WAŁ|obciążenie|część|moment skrętny|pięć|Żory"""
WESTERN = """Ø60|ø 32|kg·m²|120 m³/h|1½ in|¾"|Rührwerk Größe 20 °C|arrêt|pompe à chaîne|diseño|£120
|Søren|Blæser|min-¹|manœuvre|Kühler Ø60 kgm²|São João|crème|tête"""


@pytest.mark.parametrize(
    ("text", "encoding"),
    [(text, "cp1250") for text in POLISH.split("|")] + [(text, "cp1252") for text in WESTERN.split("|")],
)
def test_one_word_tells_the_code_page(text, encoding):
    line = f"tag;{text};7,5\r\n"
    assert decode(line.encode(encoding)) == line
    assert decode(line.encode()) == line


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("text", ["a", "młyn: Ø60\r\nb: 2\rc\n"])
def test_unicode_with_or_without_a_mark(text, encoding, mark):
    assert decode((mark + text).encode(encoding)) == text


def test_a_stated_encoding_beats_the_guess_but_not_a_mark():
    assert decode(b"\xd8", "windows-1250") == "Ř"
    assert decode("ab".encode("utf-16-be"), "utf-16") == "ab"
    assert decode(codecs.BOM_UTF8 + "ł".encode(), "cp1252") == "ł"


@pytest.mark.parametrize("encoding", ["klingon", "zip", "rot13"])
def test_unknown_encoding(encoding):
    with pytest.raises(UnreadableError, match="not a known encoding"):
        decode(b"a", encoding)


def test_a_stray_byte_in_utf8_is_refused_at_its_line():
    with pytest.raises(UnreadableError, match="not utf-8") as caught:
        decode("młyn\n25 ".encode() + b"\xb0C")
    assert caught.value.line == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"x" * 101, "larger than"), (b"%PDF-1.7", "not a text file"), (b"ELF\0 and more", "not a text file")],
)
def test_files_that_are_refused(tmp_path, content, cause):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(UnreadableError, match=cause):
        read_text(tmp_path / "file", 100)


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(UnreadableError, match="no such file"):
        read_text(tmp_path / "absent", 100)
    with pytest.raises(UnreadableError, match="folder"):
        read_text(tmp_path, 100)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.binary(max_size=30), st.sampled_from([None, "utf-8", "utf-16", "utf-32", "cp1250"]))
def test_any_bytes_give_text_or_a_refusal(data, encoding):
    with suppress(UnreadableError):
        assert "\0" not in decode(data, encoding)
