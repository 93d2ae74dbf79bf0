import pytest

from layering import Layer, shipping, small_release


@pytest.fixture
def layer(tmp_path):
    with shipping(small_release()) as shipped:
        yield Layer(tmp_path / "ours", shipped)
