"""What each name in a template stands for. All of it is settled before any page is made."""

from collections import ChainMap
from typing import NamedTuple

from jinja2 import nodes


class Unsupported(Exception):
    """Jinja must render this template itself."""


class Code(NamedTuple):
    """A Python expression. When it is the same on every page, `value` holds its value."""

    source: str
    is_constant: bool = False
    value: object = None


class Macro(NamedTuple):
    function: str
    parameters: tuple[str, ...]
    defaults: tuple[Code, ...]  # one for each parameter


class Module(NamedTuple):
    names: "Scope"


class Overridden(NamedTuple):
    """What `super()` leads to, the nearest first."""

    blocks: list[nodes.Block]


# `None` is for a name that has a meaning in Jinja and none here.
Scope = ChainMap[str, Code | Macro | Module | Overridden | None]
