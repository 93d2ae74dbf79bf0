"""A packed rule base gives the same answers as a compiled one, and its bytes cannot run code."""

import ast
import pickle
import zlib

import pytest

import couplewise
from couplewise.loading import cache, for_another_process
from couplewise.loading.packing import pack, unpack
from support import MIXER, files_for

FLEX = "desch-flex"
KEY = "0" * 64


@pytest.fixture(scope="module")
def packed():
    return pack(couplewise.RuleBase(files_for(FLEX)))


def test_it_gives_the_same_answer_for_the_same_reasons(packed, engine):
    bases = couplewise.RuleBase(files_for(FLEX)), unpack(packed, None, ())
    compiled, unpacked = (couplewise.select(MIXER, rules=base, engine=engine) for base in bases)
    assert unpacked[FLEX].size == "D 120"
    assert unpacked.to_json() == compiled.to_json()
    assert list(unpacked.graph.edges) == list(compiled.graph.edges)


@pytest.mark.parametrize("is_packed", [True, False])
def test_a_rule_base_in_use_can_be_sent_to_another_process(packed, is_packed, tmp_path):
    base = unpack(packed, tmp_path, ()) if is_packed else couplewise.RuleBase(files_for(FLEX), tmp_path)
    couplewise.select(MIXER, rules=base)
    there = pickle.loads(pickle.dumps(for_another_process(base)))()
    assert (there.folder, there.digest) == (tmp_path, base.digest)
    assert couplewise.select(MIXER, rules=there)[FLEX].size == "D 120"


@pytest.fixture
def recalled(tmp_path, monkeypatch):
    """What the cache makes of these bytes behind a right checksum."""
    monkeypatch.setenv("COUPLEWISE_CACHE", str(tmp_path))
    monkeypatch.chdir(tmp_path)

    def recall(body):
        checksum = zlib.crc32(KEY.encode() + b"[]" + body)
        (tmp_path / f"{KEY}.rules").write_bytes(b"%d\n[]\n%s" % (checksum, body))
        return cache.recall(KEY, None)

    return recall


def test_an_entry_counts_only_if_it_is_whole(recalled, packed):
    assert list(recalled(packed).families) == [FLEX]
    assert recalled(packed[:-100]) is None


@pytest.mark.parametrize(
    "body",
    [
        b"",
        pickle.dumps({"families": {}}),
        b"cos\nmkdir\n(Vmade\ntR.",  # calls a function
        b"ccouplewise.loading.cache\nos.mkdir\n(Vmade\ntR.",  # by way of one of our modules
        b"ccouplewise.model.rules\nRule\n(N}Vmade\nI1\nstb.",  # alters a class
    ],
)
def test_a_foreign_entry_does_nothing(recalled, body, tmp_path):
    assert recalled(body) is None
    assert not (tmp_path / "made").exists()
    assert not hasattr(couplewise.model.rules.Rule, "made")


def test_no_text_in_a_packed_formula_becomes_code():
    base = couplewise.RuleBase(files_for(FLEX))
    formula = base.preference[0].prefer_formula or base.preference[0].when_formula
    vars(formula)["tree"] = ast.Call(ast.Name("().__class__"), [], [])
    step = unpack(pack(base), None, ()).preference[0]
    with pytest.raises(AssertionError, match="the formula reader"):
        _ = step.prefer, step.when
