"""What each job left in the site, which is the store: a job is done while its files stand."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec import Struct

from legajo.publish.folder import KEPT, STAGING

Stamp = tuple[int, int]  # a file's size and time


class Value(Struct, frozen=True, array_like=True):
    """A struct that a job yielded, with the name of its type."""

    module: str
    name: str
    content: bytes

    @classmethod
    def of(cls, value: object) -> "Value":
        return cls(type(value).__module__, type(value).__name__, msgspec.msgpack.encode(value))

    def restored(self) -> object:
        shape = getattr(sys.modules[self.module], self.name)
        return msgspec.msgpack.decode(self.content, type=shape)


class Part(Struct, frozen=True, array_like=True):
    """A `Section`, known by the hash of its content."""

    path: str
    key: str
    size: int


class Done(Struct, frozen=True, array_like=True):
    files: dict[str, Stamp]
    values: list[Value]
    parts: list[Part]


class Joined(Struct, frozen=True, array_like=True):
    """A file that was made of sections."""

    stamp: Stamp
    parts: list[Part]


class SiteState(Struct):
    """`inputs` is the key of everything that the site was made from, and `report` what was said."""

    jobs: dict[str, Done] = {}
    joined: dict[str, Joined] = {}
    inputs: str = ""
    report: bytes = b""

    def stamps(self) -> Iterator[tuple[str, Stamp]]:
        for done in self.jobs.values():
            yield from done.files.items()
        for path, each in self.joined.items():
            yield path, each.stamp


class Differences(NamedTuple):
    """Between the site and what the last build left."""

    damaged: set[str]  # changed, or gone
    gone: set[str]
    foreign: set[str]
    is_empty: bool


def decoded(stored: bytes) -> SiteState:
    try:
        return msgspec.msgpack.decode(stored, type=SiteState)
    except msgspec.DecodeError:
        return SiteState()


def differences(stored: bytes, out: Path) -> Differences:
    found, left = _stamps_in(out), list(decoded(stored).stamps())
    damaged = {path for path, stamp in left if found.get(path) != stamp}
    gone = {path for path in damaged if path not in found}
    return Differences(damaged, gone, found.keys() - dict(left).keys(), not found)


def _stamps_in(out: Path) -> dict[str, Stamp]:
    """Every file that is a build's to keep or to remove."""
    found = {}
    waiting = [""] if out.is_dir() else []
    while waiting:
        prefix = waiting.pop()
        with os.scandir(out / prefix) as entries:
            for entry in entries:
                path = prefix + entry.name
                if not prefix and (path in KEPT or path.startswith(STAGING)):
                    continue
                if entry.is_dir(follow_symlinks=False):
                    waiting.append(f"{path}/")
                else:
                    status = entry.stat(follow_symlinks=False)
                    found[path] = (status.st_size, status.st_mtime_ns)
    return found
