"""Legajo publishes an archive's descriptions as a static website.

`build` and `check` are the whole public API; every submodule is private.
"""

from legajo.api import build, check
from legajo.version import __version__

__all__ = ["__version__", "build", "check"]
