"""Hashes of plain data and of files, by which work that is already done is known.

They are XXH3: SHA-256 would add a fifth to all the work on an uncompressed scan.
"""

import os
from pathlib import Path, PurePath
from types import FunctionType

import msgspec
from xxhash import xxh3_128


class Prehashed:
    """A value that goes to many jobs, and so carries a hash that stands for it in their keys."""

    __slots__ = ("content_hash",)
    content_hash: bytes


def hash_values(*values: object) -> str:
    """Hash plain data: structs, tuples, strings, numbers, paths, functions and `Prehashed`."""
    return xxh3_128(_ENCODER.encode(values)).hexdigest()


def hash_file(path: Path) -> str:
    """Hash a file's content, without holding all of it in memory."""
    digest = xxh3_128()
    with path.open("rb") as stream:
        while chunk := stream.read(1 << 18):
            digest.update(chunk)
    return digest.hexdigest()


def _as_plain(value: object) -> object:
    if isinstance(value, Prehashed):
        return value.content_hash
    if isinstance(value, PurePath):
        return os.fsencode(value)
    if isinstance(value, FunctionType):
        return f"{value.__module__}.{value.__qualname__}"
    if isinstance(value, str):  # a subclass, such as marked-up text
        return value.encode()
    raise TypeError(f"{type(value).__name__} is not plain data, so it cannot be a job's argument")


_ENCODER = msgspec.msgpack.Encoder(enc_hook=_as_plain)
