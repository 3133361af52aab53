"""Legajo's own installation: where its theme is, and which version of the code it holds."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]


def default_theme() -> Path:
    """Inside the package in a wheel; at the top of the repository in a checkout."""
    packaged = _PACKAGE / "templates"
    return packaged if packaged.is_dir() else _PACKAGE.parents[1] / "templates"
