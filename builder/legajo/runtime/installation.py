"""Legajo's own installation: where its theme is, and which version of the code it holds."""

import re
import sys
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

from legajo.runtime.hashing import hash_values
from legajo.version import __version__

_PACKAGE = Path(__file__).resolve().parents[1]


def default_theme() -> Path:
    """Return Legajo's own theme: inside the package in a wheel, at the top of a checkout."""
    packaged = _PACKAGE / "templates"
    return packaged if packaged.is_dir() else _PACKAGE.parents[1] / "templates"


@cache  # every entry of the cache asks, and the code does not change while it runs
def program_hash() -> str:
    """Hash Legajo's code, vocabulary and libraries. One version may span many commits."""
    sources = sorted(path for path in _PACKAGE.rglob("*") if path.suffix in (".py", ".toml"))
    contents = [path.read_bytes() for path in sources]
    return hash_values(__version__, sys.version, contents, _library_versions())


def _library_versions() -> list[str]:
    versions = []
    with suppress(metadata.PackageNotFoundError):  # run from a checkout that is not installed
        for requirement in metadata.requires("legajo") or ():
            if "extra ==" not in requirement:
                versions.append(metadata.version(re.split(r"[^\w.-]", requirement)[0]))
    return versions
