"""Outputs appear whole or not at all, and never in place of an input."""

from __future__ import annotations

import contextlib
import functools
import os
import platform
import re
import shutil
import time
import uuid
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from .errors import CannotWrite, EvapoMapError
from .table import PathLike, Table, TableSource

_PARTIAL_FOLDER = re.compile(r"\.evapomap-([0-9a-f]{8})-(\d{1,9})-[0-9a-f]{12}\.partial")  # machine, process, run
_ABANDONED_AFTER_SECONDS = 24 * 3600


def check_outputs(outputs: Iterable[PathLike | None], inputs: Iterable[TableSource | None] = ()) -> None:
    """Refuse, before any work, outputs that are inputs, that coincide, or that cannot be written."""
    paths = (source.path if isinstance(source, Table) else source for source in inputs)
    protected = {_identity(path) for path in paths if path}
    taken = set()
    for output in filter(None, outputs):
        target, identity = Path(output), _identity(output)
        if identity in protected:
            raise EvapoMapError(f"{target.name} is an input of this run. Choose another name for the output.")
        if identity in taken:
            raise EvapoMapError(f"Two outputs are both named {target}. Give each its own name.")
        if target.is_dir():
            raise EvapoMapError(f"The output {target} is a folder. Give a file name.")
        taken.add(identity)
        _make_partial_folder(target).rmdir()


def check_free_space(folder: PathLike, needed_bytes: float) -> None:
    free = shutil.disk_usage(folder).free
    if free < needed_bytes:
        raise CannotWrite(
            f"{folder} has {free / 1e6:,.0f} MB free, and this run may need {needed_bytes / 1e6:,.0f} MB. "
            "Free some space, choose another folder, or use a smaller extent or a larger pixel size."
        )


@contextlib.contextmanager
def staged(target: PathLike) -> Iterator[Path]:
    """Yield a path to write to. It replaces `target`, with its sidecar files, only if the block succeeds."""
    target = Path(target)
    folder = _make_partial_folder(target)
    try:
        yield folder / target.name
        # The main file moves first: if that is refused, the old file keeps its old sidecars.
        for written in sorted(folder.iterdir(), key=lambda path: path.name != target.name):
            os.replace(written, target.parent / written.name)
    except OSError as error:
        raise _cannot_write(target, error) from error
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def write_text(target: PathLike, text: str) -> str:
    with staged(target) as path:
        path.write_text(text, encoding="utf-8")
    return os.fspath(target)


def _make_partial_folder(target: Path) -> Path:
    folder = target.parent / f".evapomap-{_machine()}-{os.getpid()}-{uuid.uuid4().hex[:12]}.partial"
    try:
        folder.mkdir(parents=True)
    except OSError as error:
        raise _cannot_write(target, error) from error
    _remove_abandoned(target.parent)
    return folder


def _remove_abandoned(parent: Path) -> None:
    """Clear what killed runs left: at once if the process is known to be gone, else after a day of silence."""
    for folder in parent.glob(".evapomap-*.partial"):
        with contextlib.suppress(OSError):
            newest = max(path.stat().st_mtime for path in (folder, *folder.iterdir()))
            owner = _PARTIAL_FOLDER.fullmatch(folder.name)
            if owner and (_is_gone(owner[1], int(owner[2])) or time.time() - newest > _ABANDONED_AFTER_SECONDS):
                shutil.rmtree(folder)


def _is_gone(machine: str, process: int) -> bool:
    return machine == _machine() and os.path.isdir("/proc/self") and not os.path.exists(f"/proc/{process}")


@functools.cache
def _machine() -> str:
    """Return a mark of this machine and its set of processes, as a folder may be shared with others."""
    processes = os.path.realpath("/proc/self/ns/pid").rpartition("/")[2]
    return f"{zlib.crc32(f'{platform.node()} {processes}'.encode()):08x}"


def _cannot_write(target: Path, error: OSError) -> CannotWrite:
    return CannotWrite(
        f"{target} cannot be written: {error.strerror or error}. Choose a folder that you may write to and that "
        "has free space, and close any program that has the file open."
    )


def _identity(path: PathLike) -> object:
    """Return the same value for every spelling of one file, links included."""
    name = os.fspath(path).split("|")[0]
    try:
        status = os.stat(name)
        if status.st_ino:
            return status.st_dev, status.st_ino
    except (OSError, ValueError):
        pass
    return os.path.normcase(os.path.realpath(name))
