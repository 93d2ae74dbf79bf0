import html
import re
from collections import Counter

import pytest

from couplewise.loading import load_rules
from couplewise.model.formula import parse_formula
from couplewise.reviewing.rulebook.book import rulebook_html
from couplewise.reviewing.rulebook.dependencies import diagrams_of
from couplewise.reviewing.rulebook.method import method_of
from couplewise.reviewing.rulebook.plain_words import in_words
from couplewise.reviewing.rulebook.register import register_of
from couplewise.reviewing.rulebook.rule_views import anchor
from couplewise.reviewing.sign_off import approve


@pytest.fixture(scope="module")
def book():
    return rulebook_html(load_rules())


@pytest.fixture
def flex():
    return load_rules().families["desch-flex"]


def text_of(page):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", re.sub(r"</?su[bp]>", "", page))).split())


def section(page, name):
    return text_of(re.search(rf'id="{re.escape(name)}">(.*?)</section>', page, re.DOTALL)[1])


def test_every_rule_and_table_stands_once_and_every_link_leads_somewhere(book):
    ids = Counter(re.findall(r' id="([^"]+)"', book))
    for family in load_rules().families.values():
        assert all(ids[anchor(thing)] == 1 for thing in (*family.rules.values(), *family.catalogue.tables))
    assert set(re.findall(r'href="([^"]*)"', book)) <= {f"#{name}" for name in ids}
    assert not re.search(r"<script|<link|<img|@import", book)


def test_a_formula_has_the_makers_symbols_a_legend_and_a_source(book):
    text = section(book, "rule.desch-flex.method.required-torque")
    assert "Treq = (fB + Δf) × T" in text
    assert "T Drive torque [Nm]" in text
    assert "Source: Sprzęgło oponowe DESCH Flex: calculating the torque" in text


def test_audit_findings_approval_and_digest_are_in_it(book):
    text = text_of(book)
    assert "motor frame 400 L, 3000 rpm, 400 kW D 140 fails on speed" in text
    assert "DESCH Flex Rules not reviewed." in text
    assert load_rules().digest in text


def test_the_method_has_each_rule_once_after_what_it_rests_on():
    for family in load_rules().families.values():
        rules = [rule for part in method_of(family) for rule in part.rules]
        assert sorted(rule.id for rule in rules) == list(family.rules)
        for index, rule in enumerate(rules):
            assert not set(rule.reads) & {name for later in rules[index + 1 :] for name in later.sets}


def test_diagrams_fit_a_page_and_show_all_that_the_checks_rest_on():
    for family in load_rules().families.values():
        drawn = "".join(diagram.svg for diagram in diagrams_of(family))
        assert max(map(float, re.findall(r'<svg[^>]* width="([\d.]+)"', drawn))) <= 800
        for name in family.rests_on_checks & family.setters.keys():
            assert any(f'"#{anchor(setter.rule)}"' in drawn for setter in family.setters[name]), name


def test_the_register():
    entries = register_of(load_rules().families.values())

    def misprints(family):
        notes = (entry.item.note for entry in entries if family in (f.id for f in entry.families))
        return {note.printed for note in notes if note.basis == "corrected"}

    assert misprints("desch-flex") >= {"2317", "3225", "10 to 28 only", "105 100 115"}
    assert misprints("rexnord-omega") >= {".025", ".050", "11.00 in"}

    def has(family, basis, words):
        return any(
            item.note.basis == basis and words in f"{item.where and item.where.title} {item.what}"
            for item in (entry.item for entry in entries if family in (f.id for f in entry.families))
        )

    assert has("desch-flex", "corrected", "D 110 (used: 2137)")
    assert has("desch-flex", "reading", "over 6")
    assert has("desch-hrc", "borrowed", "Surcharge for frequent starts")
    assert not has("desch-flex", "borrowed", "Surcharge for frequent starts")
    assert has("desch-hrc", "missing", "stiffness per degree: 70; 90")
    assert has("pneumabloc", "missing", "Service factor by driver and duty")
    assert has("rotex-gs", "missing", "Speed limit")
    assert has("rotex-gs", "missing", "Inertia of one coupling half: sizes")
    assert has("tschan-s", "missing", "Sizes other than")
    assert has("tschan-s", "assumed", "20 °C")
    assert not has("desch-flex", "missing", "Stocked bores")  # D 250 has no bush


def test_no_reason_in_the_rule_files_is_left_out_of_the_register():
    def reasons(data):
        if isinstance(data, dict):
            if data.get("basis", "printed") != "printed":
                yield data["reason"]
            data = list(data.values())
        for part in data if isinstance(data, list) else ():
            yield from reasons(part)

    rule_base = load_rules()
    listed = {entry.item.note.reason for entry in register_of(rule_base.families.values())}
    written = set(reasons(list(rule_base.files.values())))
    assert written
    assert written <= listed


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        ("speed < 100 or not given(torque)", "the speed is under 100 rpm or the torque is not given"),
        ("10 < speed <= 20", "the speed is over 10 rpm and at most 20 rpm"),
        ("given(power) and given(speed)", "the power and the speed are given"),
        (
            "oil and (speed > 1 or not oil)",
            "“Exposed to oil” is true and (the speed is over 1 rpm or “Exposed to oil” is false)",
        ),
        ("not (given(power) and given(speed))", "(the power is not given or the speed is not given)"),
        ("not speed > 1", "it is not so that (the speed is over 1 rpm)"),
        ("1 - (power - 2) / (3 * speed) >= 0", "1 − (the power − 2) / (3 × the speed) is at least 0"),
        ("driver in [turbine, piston_engine]", "the driver is “turbine” or “piston engine”"),
    ],
)
def test_conditions_in_words(flex, condition, words):
    assert in_words(parse_formula(condition, flex.vocabulary), flex.vocabulary) == words


def test_the_book_of_one_family_follows_the_users_rules(cli, folder, tmp_path):
    folder.edit("rules/common/desch-factors.yaml", "up to 120, 0.75]", "up to 120, 0.7]")
    folder.write(
        "rules/desch-flex/mine.yaml",
        "format: 1\nrules:\n  - id: mine\n    title: <script>x</script>\n"
        "    source: {document: couplewise, at: <img src=x>}\n    when: speed == 1234.5\n    advice: a <link>\n",
    )
    approve(load_rules(folder), "desch-flex", "<img>", "A trial", despite_failing_examples=True)
    output = tmp_path / "book.html"
    assert cli("rules", "book", "-o", output, "--family", "desch-flex", "--rules", folder).status == 0
    page = output.read_text(encoding="utf-8")
    assert not re.search(r"<script|<link|<img", page)
    assert "over 25 up to 120 0.7" in section(page, "rule.common.desch-factors.start-surcharge")
    assert "No example here exercises it" in section(page, "rule.desch-flex.mine.mine")
    assert "Examples: E" in section(page, "rule.desch-flex.method.required-torque")
    assert "FAILS" in page
    assert "Rules approved by <img>" in text_of(page)
    assert "family-desch-hrc" not in page


def test_only_html_is_written(cli, tmp_path):
    assert cli("rules", "book", "-o", tmp_path / "book.pdf").status == 2
    assert not list(tmp_path.iterdir())
