"""Hashes of content, by which work that is already done is known.

XXH3, since SHA-256 takes a fifth as long as all the work on an uncompressed scan.
"""

import re
import sys
from functools import cache
from importlib import metadata
from pathlib import Path, PurePath

import msgspec
from xxhash import xxh3_128

from legajo.version import __version__


def _as_plain(value: object) -> object:
    if key := getattr(value, "key", None):  # it has been hashed already
        return key
    if isinstance(value, PurePath):
        return str(value)
    if isinstance(value, str):  # marked-up text
        return str.__str__(value)[:]
    raise TypeError(f"{type(value).__name__} is not plain data, so it cannot be a job's argument")


_ENCODER = msgspec.msgpack.Encoder(enc_hook=_as_plain)


def key_of(*values: object) -> str:
    """Of plain data: structs, tuples, strings, numbers, paths, and objects with a `key`."""
    return xxh3_128(_ENCODER.encode(values)).hexdigest()


def file_key(path: Path) -> str:
    with path.open("rb") as stream:
        key = xxh3_128()
        while chunk := stream.read(1 << 18):
            key.update(chunk)
    return key.hexdigest()


@cache
def program_key() -> str:
    """Legajo's version, its code (an install from git changes under one version), its libraries."""
    package = Path(__file__).resolve().parents[1]
    sources = [
        path.read_bytes() for path in sorted((*package.rglob("*.py"), *package.rglob("*.toml")))
    ]
    return key_of(__version__, sys.version, sources, _library_versions())


def _library_versions() -> list[str]:
    versions = []
    try:
        for requirement in metadata.requires("legajo") or ():
            if "extra ==" not in requirement:
                versions.append(metadata.version(re.split(r"[^\w.-]", requirement)[0]))
    except metadata.PackageNotFoundError:  # run from a checkout that is not installed
        pass
    return versions
