import errno
import os

import pytest

from couplewise.errors import CouplewiseError
from couplewise.writing import refuse_overwrite, whole_file, write_whole

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs modes, links and pipes")


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, "No space left"), CouplewiseError)],
)
def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path, fault, raised):
    target = tmp_path / "out.csv"
    write_whole(target, "młyn\r\n")
    with pytest.raises(raised), whole_file(target) as temporary:
        temporary.write_text("half")
        raise fault
    assert list(tmp_path.iterdir()) == [target]
    assert target.read_bytes() == "młyn\r\n".encode()


def test_errors_name_the_file(tmp_path):
    with pytest.raises(CouplewiseError, match=r"out\.csv: .*no folder"):
        write_whole(tmp_path / "absent" / "out.csv", b"")
    with pytest.raises(CouplewiseError, match="is a folder"):
        write_whole(tmp_path, b"")


@posix_only
def test_mode_and_link_are_kept(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.touch()
    target.chmod(0o640)
    link.symlink_to(target)
    write_whole(link, b"new")
    assert (link.is_symlink(), target.read_bytes(), target.stat().st_mode & 0o777) == (True, b"new", 0o640)


@posix_only
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_whole(pipe, b"rows")
        assert reader.read() == b"rows"
    assert pipe.is_fifo()


@posix_only
def test_the_input_is_known_under_any_name(tmp_path):
    (source := tmp_path / "in.csv").touch()
    (tmp_path / "soft").symlink_to(source)
    (tmp_path / "hard").hardlink_to(source)
    for name in ("in.csv", "soft", "hard"):
        with pytest.raises(CouplewiseError, match="overwrite the input"):
            refuse_overwrite(tmp_path / name, [tmp_path / "absent", source])
    refuse_overwrite(tmp_path / "out.csv", [source])
