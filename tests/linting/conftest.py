import pytest

from linting.seeding import SmallFolder


@pytest.fixture
def folder(tmp_path):
    return SmallFolder(tmp_path / "my-rules", ("desch-flex", "desch-hrc"))
