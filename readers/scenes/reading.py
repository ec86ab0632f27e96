"""Finds satellite products, and hands each to its reader."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from ...common.errors import EvapoMapError
from ...common.feedback import Feedback, listed
from ...common.table import PathLike
from .landsat import reader as landsat
from .places import archive_files, display_name, is_archive
from .scene import ReadOptions, Scene

_ACCEPTED = "Give a Landsat MTL file, a downloaded archive, or any band file of a scene."


class Reader(Protocol):
    """One module a sensor."""

    def find(self, paths: list[str]) -> list[str]:
        """Return one path for each scene among these files."""

    def claims(self, path: str) -> bool:
        """Return whether this file belongs to a product of this sensor."""

    def read(self, path: str, options: ReadOptions, feedback: Feedback) -> Scene: ...


READERS: Sequence[Reader] = (landsat,)


def read_scene(source: PathLike, options: ReadOptions, feedback: Feedback) -> Scene:
    """source: a metadata file, a band file, an archive, or a folder that holds one scene."""
    path = os.fspath(source)
    if not path.startswith("/vsi") and ":" not in path[2:]:
        path = Path(path).absolute().as_posix()
        if not os.path.exists(path):
            raise EvapoMapError(f"{display_name(path)} does not exist at {path}. Check the path.")
    if os.path.isdir(path) or is_archive(path):
        found = find_scenes(path) if os.path.isdir(path) else _among(archive_files(path))
        if not found:
            raise EvapoMapError(f"{display_name(path)} holds no scene, or is cut short. {_ACCEPTED}")
        if len(found) > 1:
            names = listed(map(os.path.basename, found))
            raise EvapoMapError(f"{display_name(path)} holds {len(found)} scenes ({names}). Give one of them.")
        return read_scene(found[0], options, feedback)
    for reader in READERS:
        if reader.claims(path):
            return reader.read(path, options, feedback)
    raise EvapoMapError(f"{display_name(path)} is not part of a satellite product that EvapoMap knows. {_ACCEPTED}")


def find_scenes(folder: PathLike) -> list[str]:
    """Return one path for each scene in a folder and the folders below it. An archive counts as one scene."""
    if not os.path.isdir(folder):
        raise EvapoMapError(f"{folder} is not a folder. Give the folder that holds the scenes.")
    paths, visited = [], set()
    for parent, folders, names in os.walk(folder, followlinks=True):
        if os.path.realpath(parent) in visited:
            folders.clear()
            continue
        visited.add(os.path.realpath(parent))
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths += [Path(parent, name).absolute().as_posix() for name in names if not name.startswith(".")]
    return sorted(_among(paths) + [path for path in paths if is_archive(path)])


def _among(paths: list[str]) -> list[str]:
    return [path for reader in READERS for path in reader.find(paths)]
