"""Every command and Python snippet in the docs runs, and every link leads somewhere."""

import re
import shlex
import shutil

import pytest

from couplewise import limits
from support import EXAMPLES, ROOT, RuleFolder

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# The guide's commands depend on its edits, so tests/editing/test_guide.py runs them.
WITH_EDITS = "editing-rules.md"


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL
    )


RUNNABLE = [page for page in PAGES if blocks(page, "(?:sh|python)") and page.name != WITH_EDITS]


@pytest.fixture
def workplace(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "facts/examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_the_commands_and_snippets_run(page, cli, workplace, monkeypatch, tmp_path):
    if page.name == "rule-examples.md":  # tests/editing runs the examples of all families
        few = RuleFolder(tmp_path / "few").keep_only("desch-flex", "falk-steelflex")
        monkeypatch.setenv("COUPLEWISE_RULES", str(few))
    # Serving never ends, so it stops here just before it would listen; tests/web runs the real thing.
    monkeypatch.setattr("uvicorn.Server.run", lambda *_, **__: None)
    makefile = (ROOT / "Makefile").read_text()
    for line in "".join(blocks(page, "sh")).splitlines():
        program, *arguments = shlex.split(line, comments=True)
        if program == "make":
            assert f"\n{arguments[0]}:" in makefile
            continue
        assert program == "couplewise", line
        outcome = cli(*arguments, *["--port", "0"] * (arguments[0] == "serve"))
        assert outcome.status in (0, 1), f"{line}\n{outcome.err}"
        assert outcome.out, line
    for snippet in blocks(page, "python"):
        exec(snippet, {"__name__": "__main__"})


def test_the_demo_runs(cli, workplace):
    commands = re.findall(
        r"^\t\$\(BIN\)/couplewise ((?:select|why) .*)", (ROOT / "Makefile").read_text(), re.MULTILINE
    )
    outcomes = [cli(*shlex.split(command)) for command in commands]
    assert [(outcome.status, "Recommended" in outcome.out) for outcome in outcomes] == [(0, True)] * 2


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    for target, heading in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if heading:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_stated_limits_are_those_in_force():
    stated = dict(
        re.findall(
            r"\| `([A-Z_]+)` \| ([\d,]+(?: [Mk]B)?) ", (ROOT / "docs/limits.md").read_text(encoding="utf-8")
        )
    )
    scale = {"": 1, "kB": 1024, "MB": limits.MEGABYTE}
    read = {
        name: int(text.partition(" ")[0].replace(",", "")) * scale[text.partition(" ")[2]]
        for name, text in stated.items()
    }
    assert read == {
        name: value for name, value in vars(limits).items() if name.isupper() and name != "MEGABYTE"
    }
