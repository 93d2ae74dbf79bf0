"""A warning that is neither mended nor acknowledged reaches whoever relies on the rules."""

import json
import re
import shlex
import subprocess
import sys

import jsonschema
import pytest

from linting.seeding import SmallFolder
from support import MIXER, ROOT, as_arguments

FLEX, DUTY = "facts/couplings/desch-flex.yaml", as_arguments(MIXER)


@pytest.fixture
def folder(tmp_path):
    return SmallFolder(tmp_path / "my-rules", ("desch-flex", "desch-hrc"))


@pytest.fixture
def slip(folder):
    line = folder.edit(FLEX, "2300, 875,", "2300, 8750,")
    return f"{FLEX}:{line}: coupling.rated_torque 8750 for D 110"


def test_results_sheets_and_the_rulebook_show_it(cli, folder, slip, tmp_path):
    sheet, book, record = (tmp_path / name for name in ("sheet.html", "book.html", "record.json"))
    flex = ["--family", "desch-flex", "--rules", folder]
    assert slip in " ".join(cli("select", *DUTY, *flex, "--report", sheet, "--record", record).out.split())
    cli("rules", "book", "-o", book, *flex)
    assert slip in sheet.read_text(encoding="utf-8")
    assert slip in book.read_text(encoding="utf-8").partition('id="warnings"')[2].partition("</table>")[0]
    assert cli("replay", record, "--rules", folder).status == 0
    output = cli("select", *DUTY, "--rules", folder, "--json").json
    jsonschema.validate(output, json.loads((ROOT / "rules/schemas/result.schema.json").read_bytes()))
    assert [r["family"] for r in output["results"] if r["approval"]["warnings"]] == ["desch-flex"]


def test_it_comes_through_the_cache(folder, slip, tmp_path, monkeypatch):
    monkeypatch.setenv("COUPLEWISE_CACHE", str(tmp_path / "cache"))
    script = (
        "import sys, couplewise\n"
        "print(*couplewise.load_rules(sys.argv[1]).warnings, 'jsonschema' in sys.modules)"
    )

    def start():
        return subprocess.check_output([sys.executable, "-c", script, folder], text=True).split()

    first, second = start(), start()
    assert (first[-1], second[-1]) == ("True", "False")
    assert first[:-1] == second[:-1] and "8750" in second


def test_a_file_that_is_not_read_shows_on_the_family_of_its_folder(cli, folder):
    select = ["select", *DUTY, "--family", "desch-flex", "--rules", folder, "--json"]
    assert cli(*select).json["results"][0]["approval"]["warnings"] == []
    folder.write("rules/desch-flex/mine.yaml.txt", "format: 1\n")
    (warning,) = cli(*select).json["results"][0]["approval"]["warnings"]
    assert warning.startswith("rules/desch-flex/mine.yaml.txt: ")


def test_approval_waits_until_it_is_acknowledged(cli, folder, slip):
    def approve(family):
        despite = ["--despite-failing-examples", "--reason", "As printed"]  # the slip turns an example too
        return cli("rules", "approve", family, "--by", "Design office", "--rules", folder, *despite)

    refused = approve("desch-flex")
    assert refused.status == 1 and "8750" in refused.err
    assert not (folder.path / "approvals.json").exists()
    assert approve("desch-hrc").status == 0
    entry = re.search(r"- \{code.*reason: ", refused.err)[0] + "As printed.}"
    folder.write(FLEX, f"{folder.read(FLEX)}\nacknowledged:\n  {entry}\n")
    assert approve("desch-flex").status == 0


@pytest.mark.parametrize("page", ["reviewing.md", "changes-and-records.md"])
def test_the_reviewers_pages_need_no_checkout(page):
    commands = re.findall(r"(?m)^couplewise .*", (ROOT / "docs" / page).read_text(encoding="utf-8"))
    made = set()
    for words in map(shlex.split, commands):
        made.update(words[3:4] if words[1:3] == ["rules", "init"] else ())
        assert all(word.partition("/")[0] in made for word in words if "/" in word), words
    assert made
