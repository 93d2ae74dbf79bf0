"""Follows docs/editing-rules.md from top to bottom, with the commands and snippets on the page."""

import re
import shlex
from pathlib import Path

import openpyxl
import pytest

import couplewise
from couplewise.editing.example_report import run_examples
from couplewise.editing.examples import examples_of, run_example
from couplewise.loading import load_rules
from layering import only_families, shipping
from support import ROOT

PAGE = (ROOT / "docs/editing-rules.md").read_text(encoding="utf-8")
STEP = re.compile(
    r"""```sh\n(?P<commands>[^`]*)```
    | \|\ Holds\ \|\ Type\ \|\n.*\n\|\ (?P<typing>.*)\ \|
    | (?:Save\s+as|Add\s+to\s+the\s+end\s+of)\s+`(?P<new_file>[^`]*)`:\s+```yaml\n(?P<content>[^`]*)```
    | [Ii]n\s+`(?P<file>[^`]*)`,\s+find\s+```yaml\n(?P<found>[^`]*)```\s+
      and\ (?:delete\ it | make\ it\s+```yaml\n(?P<snippet>[^`]*)```)""",
    re.VERBOSE,
)


def follow(section, cli):
    """Returns the outcome of each command."""
    outcomes = []
    for step in STEP.finditer(section):
        if step["commands"]:
            outcomes += [cli(*shlex.split(line)[1:]) for line in step["commands"].splitlines()]
        elif step["typing"]:
            sheet, cell, holds, typed = step["typing"].split(" | ")
            book = openpyxl.load_workbook("tables.xlsx")
            assert book[sheet][cell].value == holds
            book[sheet][cell] = typed
            book.save("tables.xlsx")
        elif step["new_file"]:
            with Path(step["new_file"]).open("a", encoding="utf-8") as file:
                file.write(step["content"])
        else:
            text, found = Path(step["file"]).read_text(encoding="utf-8"), "\n" + step["found"]
            assert text.count(found) == 1, f"{step['file']} must hold this once: {found}"
            Path(step["file"]).write_text(
                text.replace(found, "\n" + (step["snippet"] or "")), encoding="utf-8"
            )
    assert all(outcome.status == 0 for outcome in outcomes), outcomes
    return outcomes


def examples_pass(file):
    rule_base = load_rules("my-rules")
    return [run_example(rule_base, e).passed for e in examples_of(rule_base) if e.place.file == file]


def test_no_snippet_is_left_out_of_the_steps():
    assert "```" not in STEP.sub("", PAGE)


@pytest.fixture
def three_families():
    """Today's rules without the families that the guide does not touch, as each step loads them anew."""
    with shipping(only_families("desch-flex", "tschan-s", "pneumabloc")):
        yield


def test_the_guide_is_no_longer_than_it_was():
    assert len(PAGE.splitlines()) <= 329


def test_the_guide(cli, tmp_path, monkeypatch, three_families):
    monkeypatch.chdir(tmp_path)
    done = {section.partition("\n")[0]: follow(section, cli) for section in PAGE.split("\n## ")}

    assert [outcome.status for outcome in done["Make your layer"]] == [0, 0]

    _, imported, why, tested = done["Change a factor"]
    assert "was 0.75, now 1.25" in imported.out and "Wrote 1 change" in imported.out
    assert "D 140" in why.out  # 1432.5 Nm is above the 1330 of D 120
    assert "changed by Example Works (the maker's: 0.75): Our mixers start under load." in why.out
    assert re.search(r"0 failed, \d+ superseded", tested.out)

    assert "cork press" in done["Add a machine"][0].out
    assert examples_pass("facts/our-machines.yaml") == [True]

    # 9550 × 500 / 1480 × 1.8 × 1.25 = 7259 Nm
    assert re.search(
        r"DEMO-400, VkR +provisional\s+Torque +Required 7259 Nm, rated 9000", done["Add a size"][0].out
    )
    # 3 kW at 100 rpm, in the column for 1.5: size 80 has 2.80 and size 90 has 3.38
    assert re.search(r"PNEUMABLOC 90, .* provisional", done["Fill a gap"][0].out)
    assert "ade up for the guide" in done["Fill a gap"][0].out

    assert run_examples(load_rules("my-rules")).passed  # what these steps contradict is superseded

    _, placeholder, inputs, checked, _ = done["Add a family"]
    assert re.search(r"X2\b.* provisional", placeholder.out) and "placeholders" in placeholder.out
    assert "Dusty surroundings" in inputs.out
    assert checked.status == 0
    assert examples_pass("rules/acme/examples.yaml") == [True] * 5
    duty = {"torque": 100, "speed": 1500, "load_class": "M", "shaft_driver": 38, "shaft_driven": 40}
    settled = {"driver": "electric_motor", "temperature": 20, "starts_per_hour": 5, "dust": "yes"}
    result = couplewise.select(duty | settled, families=["acme"], rules="my-rules")["acme"]
    assert (result.status, result.size) == ("selected", "X3")
    assert result.value("required_torque") == pytest.approx(100 * 1.5 * 2.5)
