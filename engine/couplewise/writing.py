"""Output files, written whole or not at all."""

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from couplewise.errors import CouplewiseError


@contextmanager
def whole_file(path: Path) -> Iterator[Path]:
    """A temporary file, with the same extension, that takes the place of `path` if the block succeeds."""
    try:
        if path.is_dir():
            raise CouplewiseError(f"{path}: this is a folder; name a file to write")
        writer = _poured_into if path.exists() and not path.is_file() else _renamed_over
        with writer(path) as temporary:
            yield temporary
    except BrokenPipeError:
        raise  # the reader has left; that is no fault of the file
    except OSError as error:
        raise CouplewiseError(f"{path}: cannot be written ({_cause(path, error)})") from error


def write_whole(path: Path, content: str | bytes) -> None:
    """Text is written as UTF-8, with its line ends as they are."""
    with whole_file(path) as temporary:
        temporary.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)


def refuse_overwrite(output: Path, inputs: Iterable[Path]) -> None:
    """Raises if `output` is one of `inputs`, under any name or link."""
    for source in inputs:
        with suppress(OSError):  # a file that is not there cannot be overwritten
            if output.samefile(source):
                raise CouplewiseError(
                    f"{output}: this would overwrite the input {source}; choose another name"
                )


@contextmanager
def _renamed_over(path: Path) -> Iterator[Path]:
    target = Path(os.path.realpath(path))  # a link stays a link
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError  # a rename would get round the file's protection
    # Beside the target, since a rename is atomic only within one file system.
    temporary = target.with_name(f".couplewise-{os.urandom(6).hex()}{path.suffix}")
    try:
        temporary.touch(mode=0o600 if target.exists() else 0o666, exist_ok=False)
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())  # a full disk may show only now
        if target.exists():
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        temporary.replace(target)
    finally:
        with suppress(OSError):
            temporary.unlink()


@contextmanager
def _poured_into(path: Path) -> Iterator[Path]:
    """For a pipe or a device, which a rename would destroy."""
    import shutil  # these two would slow every start
    import tempfile

    with tempfile.TemporaryDirectory() as folder:
        temporary = Path(folder, path.name)
        temporary.touch()
        yield temporary
        with temporary.open("rb") as source, path.open("wb") as sink:
            shutil.copyfileobj(source, sink)


def _cause(path: Path, error: OSError) -> str:
    if isinstance(error, FileNotFoundError) and not path.parent.is_dir():
        return f"there is no folder {path.parent}"
    if isinstance(error, PermissionError):
        return "permission denied; it may be read-only, or open in another program"
    return error.strerror or str(error)
