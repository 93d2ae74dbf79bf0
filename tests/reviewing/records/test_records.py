"""Decision records, and `replay`."""

import json
import random
from functools import cache

import pytest

import couplewise
from couplewise import limits
from couplewise.chaining.matcher import installed_engines
from couplewise.errors import CouplewiseError
from couplewise.loading import load_texts
from couplewise.model.rulebase import digest_of
from couplewise.reviewing.records.record import content_digest, parse_record, read_record, record_json
from couplewise.reviewing.records.replay import replay
from linting.seeding import Seeded, SmallFolder
from support import EXAMPLES, MIXER, ROOT, as_arguments

FIXTURE = ROOT / "tests/fixtures/record-format-1.json"
SIZES = "facts/couplings/desch-flex.yaml"


@cache
def _mixer():
    return json.dumps(
        record_json(couplewise.select(MIXER, families="desch-flex", rules=load_texts(Seeded().texts)))
    )


@pytest.fixture
def folder(tmp_path):
    return SmallFolder(tmp_path / "my-rules")


@pytest.fixture
def record():
    return json.loads(_mixer())


@pytest.fixture
def replayed(cli, tmp_path, folder):
    def run(record, *arguments, redigest=False):
        if redigest:
            record["rules_digest"] = digest_of(record["rules"])
            record["digest"] = content_digest(record)
        (tmp_path / "record.json").write_text(json.dumps(record, indent=1))
        return cli("replay", tmp_path / "record.json", "--rules", folder, *arguments)

    return run


def rate_d_120(record, torque):
    table = record["rules"][SIZES]["catalogue"][0]
    next(row for row in table["rows"] if row[0] == "D 120")[table["columns"].index("rated_torque")] = torque


def test_a_record_of_format_1_replays_for_good():
    """Never write this file anew. If this fails, users' records no longer replay."""
    done = replay(read_record(FIXTURE))
    assert [(r["family"], r["size"], r["required_torque_nm"]) for r in done.record["results"]] == [
        ("desch-flex", "D 120", 1193.75)
    ]
    assert done.alterations == []
    assert [(rerun.engine, rerun.decision) for rerun in done.reruns] == [(e, []) for e in installed_engines()]


@pytest.mark.parametrize(
    "command",
    [
        [
            "select",
            EXAMPLES / "mixer.yaml",
            "power=100 hp",
            "Drehzahl=1480",
            "oil=ja",
            "--family=desch-flex",
            "--family=desch-hrc",
        ],
        ["select", *as_arguments(MIXER), "--approved-only", "--family=desch-flex"],
        ["select", "power=30", "poles=4", "ratio=20", "description=Ash belt conv 2", "--family=desch-flex"],
        ["select", "power=30", "speed=980", "machine=boiler feed pmp", "--family=desch-flex"],
        ["check", "power=30", "speed=980", "description=Thing 7", "--family=desch-flex", "--size=D 120"],
        ["check", *as_arguments(MIXER), "--family", "desch-flex", "--size", "110"],
        ["check", *as_arguments(MIXER), "--family", "desch-flex", "--size", "D 120", "--approved-only"],
        [
            "check",
            *as_arguments(MIXER),
            "--family=desch-flex",
            "--size=X",
            "coupling.rated_torque=2 kNm",
            "hub.bores=70 75",
        ],
    ],
)
def test_what_was_recorded_replays_on_each_matcher(cli, tmp_path, small_folder, command):
    assert cli(*command, "--record", tmp_path / "r.json", "--rules", small_folder).status in (0, 1)
    outcome = cli("replay", tmp_path / "r.json", "--rules", small_folder)
    assert outcome.status == 0, outcome
    for engine in installed_engines():
        assert f"reproduces on {engine}, with its wording and graph" in outcome.out
    assert "A digest is no signature" in outcome.out
    assert "Today's rule base is the recorded one" in outcome.out


def test_an_approval_is_history(cli, folder, tmp_path):
    cli("rules", "approve", "desch-flex", "--by", "A reviewer", "--rules", folder)
    cli("select", *as_arguments(MIXER), "--approved-only", "--rules", folder, "--record", tmp_path / "r.json")
    assert read_record(tmp_path / "r.json")["results"][0]["approval"]["state"] == "approved"
    assert cli("replay", tmp_path / "r.json", "--rules", folder).status == 0


def test_today_decides_otherwise_and_says_why(record, replayed, folder):
    folder.edit(SIZES, "[D 120, 2050, 1330,", "[D 120, 2000, 1190,")
    outcome = replayed(record, "--rules", folder)
    assert outcome.status == 0
    today = outcome.out.partition("Today's rule base decides otherwise")[2]
    assert "D 120 (selected) → D 140 (selected)" in today
    assert "1330 Nm → 1190 Nm" in today
    assert "2000" not in today


def test_one_edited_cell_is_one_change(record, replayed, folder):
    folder.edit(SIZES, "[D 50, 4500, 66,", "[D 50, 4500, 60,")
    assert "has 1 change for these families, and decides the same" in replayed(record).out


def test_a_required_torque_that_has_moved_is_not_the_same(record, replayed, folder):
    folder.edit(
        "rules/common/desch-factors.yaml", "M, 1.75]", "M, 1.85]"
    )  # (1.85 + 0.75) * 477.5 = 1241.5 Nm
    out = replayed(record).out
    assert "decides the same" not in out
    assert "required torque 1194 Nm → 1242 Nm" in out and "1.75 → 1.85" in out
    today = replayed(record, "--json").json["today"]
    assert (today["findings"], [moved["family"] for moved in today["moved"]]) == ([], ["desch-flex"])


@pytest.mark.parametrize("name", ["format-1-check-with-a-question", "format-1-all-families"])
def test_records_of_the_first_release_replay_for_good(name):
    """Never write these files anew."""
    done = replay(read_record(ROOT / f"tests/fixtures/record-{name}.json.gz"), ["builtin"])
    assert (done.alterations, done.reproduces, done.misread) == ([], True, [])


def test_a_record_may_be_compressed(cli, folder, tmp_path):
    path = tmp_path / "r.json.gz"
    cli("select", *as_arguments(MIXER), "--rules", folder, "--record", path)
    assert read_record(path)["format"] == 1
    assert path.stat().st_size < len(json.dumps(read_record(path))) / 4
    assert cli("replay", path, "--rules", folder).status == 0
    path.write_bytes(path.read_bytes()[:-100])
    assert "cannot be unpacked" in cli("replay", path).err


def test_faulty_rules_of_today_do_not_stop_the_reproduction(record, replayed, tmp_path):
    outcome = replayed(record, "--rules", tmp_path, "--json")
    assert (outcome.status, outcome.json["reproduces"], outcome.json["today"]) == (3, True, None)


@pytest.mark.parametrize("redigest", [False, True])
@pytest.mark.parametrize(
    "alter",
    [
        lambda record: record["results"][0].update(size="D 110"),
        lambda record: record["results"][0]["checks"][0].update(permitted=2000),
        lambda record: record["results"][0]["hubs"]["driver"].pop(),
        lambda record: record["results"].append(record["results"][0]),
        lambda record: record["inputs"]["understood"].update(power=74),
        lambda record: rate_d_120(record, "1331"),
    ],
)
def test_an_altered_decision_is_caught_even_with_a_fresh_digest(record, alter, redigest):
    alter(record)
    if redigest:
        record["rules_digest"] = digest_of(record["rules"])
        record["digest"] = content_digest(record)
    done = replay(record, ["builtin"])
    assert (done.passed, done.reproduces, bool(done.alterations)) == (False, False, not redigest)


def test_an_altered_rule_that_the_decision_never_used_is_caught(record, replayed):
    record["rules"]["rules/common/vibration.yaml"]["rules"][0]["title"] = "Other"
    record["digest"] = content_digest(record)
    outcome = replayed(record)
    assert (outcome.status, "Its rules do not match their digest" in outcome.out) == (1, True)


@pytest.mark.parametrize(("version", "status"), [(couplewise.__version__, 1), ("0.0.1", 0)])
def test_other_wording_fails_only_within_one_release(record, replayed, version, status):
    record["product_version"] = version
    record["results"][0]["message"] = "It will do."
    record["graph"]["edges"].pop()
    record["inputs"]["typed"]["power"] = "75 hp"
    outcome = replayed(record, "--json", redigest=True)
    assert (outcome.status, outcome.json["reproduces"]) == (status, True)
    assert outcome.json["matchers"][0]["wording"] == ["desch-flex: message", "the graph"]
    assert outcome.json["typed_inputs_misread"] == ["power=75 hp does not give the recorded 75.0"]


def test_rules_that_a_stricter_release_would_refuse_still_replay(record, replayed):
    record["rules"][SIZES]["dropped_key"] = "since"
    outcome = replayed(record, "--json", redigest=True)
    assert outcome.status == 0
    assert "dropped_key" in outcome.json["remarks"][0]


def test_reformatting_is_no_alteration(record):
    text = json.dumps(dict(reversed(record.items())), indent=3).replace(".0,\n", ",\n").replace("\n", "\r\n")
    assert replay(parse_record(text), ["builtin"]).passed


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "not valid JSON"),
        ("[1]", "not a decision record"),
        ('{"kind": "couplewise decision record", "format": 2}', "update Couplewise"),
        ('{"kind": "couplewise decision record"}', "'format' is a required property"),
        ('{"a": 1, "a": 2}', "stands twice"),
        ('{"a": NaN}', "not a finite number"),
        ('{"a": ' + "9" * 5000 + "}", "not a finite number"),
        ("[" * 100_000, "nested more than"),
    ],
    ids=range(8),
)
def test_what_is_no_record_is_refused(cli, tmp_path, text, said):
    (tmp_path / "r.json").write_text(text)
    outcome = cli("replay", tmp_path / "r.json")
    assert (outcome.status, said in outcome.err, "r.json" in outcome.err) == (2, True, True)


def test_a_record_past_the_limit_is_refused(cli, tmp_path):
    with (tmp_path / "r.json").open("wb") as file:
        file.truncate(limits.RECORD_BYTES + 1)
    assert "larger than 50 MB" in cli("replay", tmp_path / "r.json").err


@pytest.mark.parametrize("seed", range(20))
def test_a_damaged_record_gives_a_clear_error_or_fails(cli, tmp_path, folder, seed):
    chance, record = random.Random(seed), json.loads(_mixer())
    holder, key = record, chance.choice([*record, *["rules", "results", "inputs", "asked"] * 4])
    while isinstance(holder[key], dict | list) and holder[key] and chance.random() < 0.85:
        holder = holder[key]
        key = chance.choice([*holder] if isinstance(holder, dict) else range(len(holder)))
    junk = [None, [], {}, "", "\x1b[2J\ud800", -1, 1e300, True, [[]], {"a": {}}, "open('x')"]
    holder[key] = chance.choice([value for value in junk if value != holder[key]])
    if redigest := seed % 2:
        record["digest"] = content_digest(record)
    (tmp_path / "r.json").write_text(json.dumps(record))
    outcome = cli("replay", tmp_path / "r.json", "--engine", "builtin", "--rules", folder)
    assert outcome.status in ((0, 1, 2) if redigest else (1, 2))
    assert (outcome.err if outcome.status == 2 else outcome.out).strip()
    assert "\x1b[2J" not in outcome.out + outcome.err


def test_a_record_cut_short_is_refused():
    text = FIXTURE.read_text().strip()
    for end in random.Random(1).sample(range(len(text)), 30):
        with pytest.raises(CouplewiseError):
            parse_record(text[:end])
