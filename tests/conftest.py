import gc
import json
import os
import tempfile
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from couplewise.chaining.matcher import installed_engines
from couplewise.cli import main
from couplewise.loading import cache
from support import RuleFolder

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Tests neither use the developer's rules nor touch their cache. The workers share one, with room for all.
if "PYTEST_XDIST_WORKER" not in os.environ:
    _CACHE = tempfile.TemporaryDirectory()
    os.environ["COUPLEWISE_CACHE"] = _CACHE.name
cache.KEPT = 1000
os.environ.pop("COUPLEWISE_RULES", None)


# The tests make hundreds of rule bases. Frequent searches for garbage among them would take a sixth of the time.
gc.set_threshold(500_000, 20)


def pytest_sessionfinish():
    # pytest ends with several garbage collections. If a worker takes over five seconds to end,
    # execnet interrupts it, and the KeyboardInterrupt lands in whichever finaliser is running.
    gc.freeze()


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    """Runs the command in this process."""

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return Outcome(stopped.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(params=installed_engines())
def engine(request):
    return request.param


@pytest.fixture
def folder(tmp_path):
    """A copy of the shipped rule base, to edit."""
    return RuleFolder(tmp_path / "my-rules")


@pytest.fixture
def released_folder(tmp_path):
    """A rule folder as the first release made it. It must keep working."""
    return RuleFolder(tmp_path / "old-rules", released=True)


@pytest.fixture
def small_folder(tmp_path):
    """Today's rules for the first eight families."""
    renold = [f"renold-{name}" for name in ("discflex", "spiderflex", "tyreflex")]
    families = ["desch-flex", "desch-hrc", "pneumabloc", "rotex-gs", "tschan-s", *renold]
    return RuleFolder(tmp_path / "few-rules").keep_only(*families)
