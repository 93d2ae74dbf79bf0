from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from couplewise.errors import InputError
from couplewise.reading.files.application_file import read_application_file


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("applications")

    def read(text, name="drive.yaml", encoding="utf-8"):
        (folder / name).write_bytes(text.encode(encoding))
        return read_application_file(folder / name)

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_yaml_stays_text(read, encoding, end):
    lines = ["format: 1", "tag: 010", "oil:\tno", "machine:\u00a0młyn", "hub:", "atex: ~", "note: 'null'"]
    file = read(end.join([*lines, "coupling:", "\trated_torque: 1,5"]), encoding=encoding)
    assert file.values == {
        "tag": "010",
        "oil": "no",
        "machine": "młyn",
        "note": "null",
        "coupling.rated_torque": "1,5",
    }
    assert file.lines == {"tag": 2, "oil": 3, "machine": 4, "note": 7, "coupling.rated_torque": 9}


@pytest.mark.parametrize("name", ["drive.json", "drive.yaml", "drive.txt"])
def test_json_keeps_its_types(read, name):
    file = read(
        '{"format": 1, "tag": "a\\": b",\n"coupling": {"x": 0},\n"p": 1.500, "oil": false, "h": null}', name
    )
    assert file.values == {"tag": 'a": b', "coupling.x": 0, "p": 1.5, "oil": False}
    assert file.lines == {"tag": 1, "coupling.x": 2, "p": 3, "oil": 3}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a: 1\na: 2", 2, "twice"),
        ('{"a": null,\n"a": 2}', 2, "twice"),
        ("coupling.a: 1\ncoupling: {a: 2}", 2, "twice"),
        ("a: 1\nb:\n  c: 2", 2, "nested"),
        ('{"a": 1,\n"b": [{"c": 1}]}', 2, "list"),
        ('{"a": 1,\n"b": NaN}', 2, "finite"),
        ("a: 1\nb: .nan", 2, "finite"),
        pytest.param('{"a": ' + "9" * 5000 + "}", 1, "finite", id="digits"),
        pytest.param("[" * 100_000, 1, "nested", id="brackets"),
        ('{"a": "\\ud800"}', 1, "half a character"),
        ("a: 1\nformat: 2", 2, "format 2"),
        ('{\n"power": 7,5}', 2, "not valid JSON"),
        ('// pump\n{"power": 7}', 1, "not valid JSON"),
        ("{power: 7,5}", 1, "comma splits"),
        ("coupling: {a: 1,500 Nm}", 1, "comma splits"),
        ("power:45", 1, "space after the colon"),
        ("[1]", 1, "list"),
    ],
)
def test_refusals_name_the_line(read, text, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read(text)
    assert caught.value.problems[0].field.endswith(f"drive.yaml:{line}")


def test_missing_and_empty_files(read, tmp_path):
    with pytest.raises(InputError, match="absent: there is no such file"):
        read_application_file(tmp_path / "absent")
    with pytest.raises(InputError, match="empty"):
        read(" \n")


@settings(derandomize=True, max_examples=300, deadline=None)
@given(
    st.sampled_from(['{"a": 1.5,\n"coupling": {"b": "x"}}', "a: &n 1\ncoupling: {b: *n}\nc: 'x'\n"]),
    st.integers(0, 40),
    st.integers(0, 3),
    st.text("{}[]:,\"'\\\n\t\0-&*!?|>#%ł1 ", max_size=4),
)
def test_damaged_files_give_values_or_a_refusal(read, text, start, length, damage):
    with suppress(InputError):
        file = read(text[:start] + damage + text[start + length :])
        assert file.values.keys() == file.lines.keys()


@pytest.mark.parametrize(
    ("line", "tag"),
    [
        ("tag: Pump #3", "Pump #3"),
        ("tag: Pump # 3", "Pump # 3"),
        ("tag: #3", "#3"),
        ("tag: Młyn #2B north  # as built", "Młyn #2B north"),
        ("tag: P1 # as built", "P1"),
        ("tag: P1   #3 is the spare", "P1"),
        ("tag: 'P1' #3", "P1"),
    ],
)
def test_a_number_after_a_hash_stays_in_a_text(tmp_path, line, tag):
    (path := tmp_path / "drive.yaml").write_text(f"{line}\npower: 30 #2 was 22\n", encoding="utf-8")
    assert read_application_file(path, lambda key: key == "tag").values == {"tag": tag, "power": "30"}
